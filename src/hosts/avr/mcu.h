/* A simavr processor, set up to run as fast as it can, and ways into its registers. */
#ifndef LCDEMU_HOSTS_AVR_MCU_H
#define LCDEMU_HOSTS_AVR_MCU_H

#include <lcdemu/lcdemu.h>
#include <sim_avr.h>

avr_t *mcu_create(const char *name, uint32_t hertz, lcdemu_error *error);
void mcu_destroy(avr_t *avr);

/* Fills flash and EEPROM. Messages name the path. */
bool mcu_load(avr_t *avr, const char *path, lcdemu_error *error);

/* The next unit of a kind ("port", "spi", "twi") after `unit`, or the first for NULL. */
void *mcu_find_unit(avr_t *avr, const char *kind, void *unit);

/* These replace simavr's own handling of a register. With NULL it is plain memory. */
void mcu_take_reads(avr_t *avr, avr_io_addr_t address, avr_io_read_t handler, void *context);
void mcu_take_writes(avr_t *avr, avr_io_addr_t address, avr_io_write_t handler, void *context);

/* simavr's own handler of a register's writes, to call from the one that replaces it. */
typedef struct write_handler {
    avr_io_write_t write;
    void *context;
} write_handler;

write_handler mcu_write_handler(const avr_t *avr, avr_io_addr_t address);
void mcu_pass_write(avr_t *avr, write_handler handler, avr_io_addr_t address, uint8_t value);

/* simavr runs many instructions in one go. This makes the present one the last. */
static inline void mcu_yield(avr_t *avr)
{
    avr->run_cycle_count = avr->run_cycle_limit = 1;
}

/* Until a timer is due, or until `cycle` if that is sooner; 1 at least. */
static inline uint64_t mcu_cycles_to_next_event(const avr_t *avr, uint64_t cycle)
{
    const avr_cycle_timer_slot_t *timer = avr->cycle_timers.timer;
    uint64_t next = timer && timer->when < cycle ? timer->when : cycle;
    return next > avr->cycle ? next - avr->cycle : 1;
}

/* Sets or clears an interrupt's flag, and its request with it. */
void mcu_set_flag(avr_t *avr, avr_int_vector_t *vector, bool set);

/* Whether a unit has its clock; if PRR has stopped that, warns once. */
bool mcu_is_powered(avr_t *avr, avr_regbit_t stopped, const char *unit, bool *warned);

/* The instruction at an address. */
static inline unsigned mcu_opcode_at(const avr_t *avr, avr_flashaddr_t pc)
{
    return pc < avr->flashend ? avr->flash[pc] | (unsigned)avr->flash[pc + 1] << 8 : 0;
}

/* SBI and CBI, which simavr runs as a read and a write of the whole register. */
static inline bool opcode_changes_one_bit(unsigned opcode)
{
    return (opcode & 0xfd00) == 0x9800;
}

#endif
