#include "hosts/avr/mcu.h"

#include "base/text.h"

#include <avr_uart.h>
#include <avr_watchdog.h>
#include <ctype.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum { DATA_SPACE = 1 << 16, PROGRAM_SPACE = (1 << 24) + 4, UARTS = 4 };
enum { JUMP_TO_ITSELF = 0xcfff };

#ifdef __SANITIZE_ADDRESS__
/* libsimavr has no way to free all that it allocates. */
LCDEMU_API int __lsan_is_turned_off(void);

int __lsan_is_turned_off(void)
{
    return 1;
}
#endif

/* simavr would only mention an invalid opcode, and run on. */
static void on_message(avr_t *avr, const int level, const char *format, va_list arguments)
{
    (void)arguments;
    if (avr && level == LOG_ERROR && strstr(format, "Invalid Opcode")) {
        avr->state = cpu_Crashed;
    }
}

static void skip_sleep(avr_t *avr, avr_cycle_count_t cycles)
{
    (void)avr, (void)cycles;
}

static void print_byte(avr_irq_t *irq, uint32_t byte, void *stream)
{
    (void)irq;
    fputc((int)byte, stream);
}

static void connect_uarts(avr_t *avr)
{
    for (uint32_t name = '0'; name < '0' + UARTS; name++) {
        avr_irq_t *output = avr_io_getirq(avr, AVR_IOCTL_UART_GETIRQ(name), UART_IRQ_OUTPUT);
        if (output) {
            avr_ioctl(avr, AVR_IOCTL_UART_SET_FLAGS(name), &(uint32_t){0}); /* nor sleep in polls */
            avr_irq_register_notify(output, print_byte, stdout);
        }
    }
}

/* simavr follows a wild pointer past the end of its memories, so each gets its whole space. */
static bool enlarge(uint8_t **memory, size_t size, size_t space)
{
    uint8_t *larger = calloc(space, 1);
    if (larger) {
        memcpy(larger, *memory, size);
        free(*memory);
        *memory = larger;
    }
    return larger != NULL;
}

avr_t *mcu_create(const char *name, uint32_t hertz, lcdemu_error *error)
{
    char lower[32] = "";
    for (size_t i = 0; name[i] && i + 1 < sizeof lower; i++) {
        lower[i] = (char)tolower((unsigned char)name[i]);
    }
    avr_global_logger_set(on_message);
    avr_t *avr = avr_make_mcu_by_name(lower);
    if (!avr) {
        fail(error, "simavr knows no MCU '%.40s'; names are like atmega328p or attiny85", name);
        return NULL;
    }
    avr_init(avr);
    avr->frequency = hertz;
    avr->sleep = skip_sleep;
    connect_uarts(avr);
    if (!enlarge(&avr->data, avr->ramend + 1U, DATA_SPACE) ||
        !enlarge(&avr->flash, avr->flashend + 1U, PROGRAM_SPACE)) {
        mcu_destroy(avr);
        fail(error, "out of memory");
        return NULL;
    }
    return avr;
}

void mcu_destroy(avr_t *avr)
{
    if (avr) {
        avr_terminate(avr);
        free(avr);
    }
}

void *mcu_find_unit(avr_t *avr, const char *kind, void *unit)
{
    avr_io_t *io = unit ? ((avr_io_t *)unit)->next : avr->io_port;
    while (io && strcmp(io->kind, kind) != 0) {
        io = io->next;
    }
    return io;
}

void mcu_take_reads(avr_t *avr, avr_io_addr_t address, avr_io_read_t handler, void *context)
{
    avr->io[AVR_DATA_TO_IO(address)].r.c = handler;
    avr->io[AVR_DATA_TO_IO(address)].r.param = context;
}

void mcu_take_writes(avr_t *avr, avr_io_addr_t address, avr_io_write_t handler, void *context)
{
    avr->io[AVR_DATA_TO_IO(address)].w.c = handler;
    avr->io[AVR_DATA_TO_IO(address)].w.param = context;
}

unsigned mcu_opcode(const avr_t *avr)
{
    return avr->pc < avr->flashend ? avr->flash[avr->pc] | (unsigned)avr->flash[avr->pc + 1] << 8
                                   : 0;
}

bool mcu_has_stopped(avr_t *avr)
{
    if (avr->sreg[S_I] || mcu_opcode(avr) != JUMP_TO_ITSELF) {
        return avr->state == cpu_Done;
    }
    const avr_watchdog_t *watchdog = mcu_find_unit(avr, "watchdog", NULL);
    return !watchdog || !avr_regbit_get(avr, watchdog->wde);
}
