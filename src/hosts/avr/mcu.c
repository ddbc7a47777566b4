#include "hosts/avr/mcu.h"

#include "base/text.h"
#include "hosts/avr/firmware/firmware.h"
#include "hosts/avr/terminal.h"

#include <avr_eeprom.h>
#include <ctype.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum { DATA_SPACE = 1 << 16, PROGRAM_SPACE = (1 << 24) + 4 };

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

bool mcu_load(avr_t *avr, const char *path, lcdemu_error *error)
{
    uint8_t eeprom[DATA_SPACE];
    size_t eeprom_size = mcu_find_unit(avr, "eeprom", NULL) ? (uint16_t)avr->e2end + 1U : 0;
    image i = {avr->mmcu, avr->flash, eeprom, avr->flashend + 1U, eeprom_size, false};
    memset(eeprom, UINT8_MAX, eeprom_size);
    if (!firmware_load(path, &i, error)) {
        return false;
    }
    avr->codeend = avr->flashend;
    avr_ioctl(avr, AVR_IOCTL_EEPROM_SET, &(avr_eeprom_desc_t){eeprom, 0, (uint32_t)eeprom_size});
    return true;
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

write_handler mcu_write_handler(const avr_t *avr, avr_io_addr_t address)
{
    return (write_handler){avr->io[AVR_DATA_TO_IO(address)].w.c,
                           avr->io[AVR_DATA_TO_IO(address)].w.param};
}

void mcu_pass_write(avr_t *avr, write_handler handler, avr_io_addr_t address, uint8_t value)
{
    if (handler.write) {
        handler.write(avr, address, value, handler.context);
    } else {
        avr->data[address] = value;
    }
}

/* simavr leaves a withdrawn request in its queue, which fills up while interrupts are off. */
static void withdraw(avr_t *avr, avr_int_vector_t *vector)
{
    avr_int_pending_t *queue = &avr->interrupts.pending;
    unsigned kept = queue->read;
    for (unsigned i = kept; i != queue->write; i = (i + 1) % COUNT_OF(queue->buffer)) {
        if (queue->buffer[i] != vector) {
            queue->buffer[kept] = queue->buffer[i];
            kept = (kept + 1) % COUNT_OF(queue->buffer);
        }
    }
    queue->write = (uint16_t)kept;
    vector->pending = 0;
    if (avr->interrupt_state > 0 && kept == queue->read) {
        avr->interrupt_state = 0;
    }
}

void mcu_set_flag(avr_t *avr, avr_int_vector_t *vector, bool set)
{
    uint8_t *flags = &avr->data[vector->raised.reg];
    unsigned flag = vector->raised.reg ? 1U << vector->raised.bit : 0;
    *flags = (uint8_t)(set ? *flags | flag : *flags & ~flag);
    if (set && avr_regbit_get(avr, vector->enable)) {
        avr_raise_interrupt(avr, vector);
    } else if (vector->pending) {
        withdraw(avr, vector);
    }
}

bool mcu_is_powered(avr_t *avr, avr_regbit_t stopped, const char *unit, bool *warned)
{
    if (!avr_regbit_get(avr, stopped)) {
        return true;
    }
    warn_once(warned, "%s is written to at %#x while its bit in PRR stops its clock", unit,
              avr->pc);
    return false;
}
