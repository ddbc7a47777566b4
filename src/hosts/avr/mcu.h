/* A simavr processor, set up to run as fast as it can, and ways into its registers. */
#ifndef LCDEMU_HOSTS_AVR_MCU_H
#define LCDEMU_HOSTS_AVR_MCU_H

#include <lcdemu/lcdemu.h>
#include <sim_avr.h>

/* What its UARTs send goes to standard output. */
avr_t *mcu_create(const char *name, uint32_t hertz, lcdemu_error *error);
void mcu_destroy(avr_t *avr);

/* The next unit of a kind ("port", "spi", "twi") after `unit`, or the first for NULL. */
void *mcu_find_unit(avr_t *avr, const char *kind, void *unit);

/* These replace simavr's own handling of a register. */
void mcu_take_reads(avr_t *avr, avr_io_addr_t address, avr_io_read_t handler, void *context);
void mcu_take_writes(avr_t *avr, avr_io_addr_t address, avr_io_write_t handler, void *context);

/* The instruction being run, or the next. */
unsigned mcu_opcode(const avr_t *avr);

/* Whether only a reset could get it going again: it sleeps, or jumps to itself as it does after
 * main(), with interrupts off. */
bool mcu_has_stopped(avr_t *avr);

#endif
