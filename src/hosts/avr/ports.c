#include "hosts/avr/ports.h"

#include "base/text.h"

#include <stdio.h>

/* Guess: a control line that floats rests at its idle level, and any other keeps its last. */
#define IDLE_HIGH                                                                                  \
    (LCDEMU_PIN_RST | LCDEMU_PIN_CS | LCDEMU_PIN_WR | LCDEMU_PIN_RD | LCDEMU_PIN_VSYNC |           \
     LCDEMU_PIN_HSYNC | LCDEMU_PIN_ENABLE)

/* Firmware often makes a pin an output just before it sets it high. The line floated until then, so
 * nobody knows whether that is a pulse. On these lines it counts only if it lasts. */
#define SETTLING_PINS (LCDEMU_PIN_RST | LCDEMU_PIN_WR | LCDEMU_PIN_RD)
#define SETTLING_TIME (20 * LCDEMU_US)

#define CHIP_MAY_DRIVE (LCDEMU_PINS_DATA | LCDEMU_PIN_SDA | PINS_OUTPUT_ONLY)

/* Traffic may switch the pulse on, so it is looked at this often at least. */
#define LONGEST_PULSE_WATCH LCDEMU_MS

enum { SBI_OR_CBI_MASK = 0xfd00, SBI_OR_CBI = 0x9800, SBI_BIT = 0x0200 };

/* ---- From the processor ---- */

static lcdemu_pins pins_of(const port *p, unsigned bits)
{
    lcdemu_pins pins = 0;
    for (; bits; bits &= bits - 1) {
        pins |= p->pins[__builtin_ctz(bits)];
    }
    return pins;
}

static uint8_t bits_of(const port *p, lcdemu_pins pins)
{
    unsigned bits = 0;
    for (unsigned i = 0; i < 8; i++) {
        bits |= p->pins[i] & pins ? 1U << i : 0;
    }
    return (uint8_t)bits;
}

static void settle(ports *p, lcdemu_pins high, lcdemu_pins low)
{
    p->settling &= ~high;
    if (low & p->settling & ~p->once_low) {
        p->once_low |= low & p->settling;
        p->settled_at = p->avr->cycle + cycles_in_time(SETTLING_TIME, p->wires->hertz);
    } else if (p->avr->cycle >= p->settled_at) {
        p->settling &= ~p->once_low;
        p->settled_at = UINT64_MAX;
    }
}

static void name_frame(ports *p)
{
    char name[16];
    snprintf(name, sizeof name, "%03u", ++p->frames);
    wires_pass_time(p->wires, p->avr->cycle);
    lcdemu_client_frame(&p->wires->client, name);
}

/* PORTx high is an output or a pull-up: high either way. */
static void drive(ports *p)
{
    lcdemu_pins high = 0;
    lcdemu_pins low = 0;
    for (const port *each = p->list; each < p->list + p->count; each++) {
        high |= pins_of(each, each->out);
        low |= pins_of(each, each->ddr & ~(unsigned)each->out);
    }
    settle(p, high, low);
    lcdemu_pins before = p->levels;
    p->levels = ((before | IDLE_HIGH | p->pulled_up | high) & ~low) | p->settling;
    wires_set(p->wires, p->avr->cycle, p->wired & ~(p->unit_is_on ? PINS_SERIAL : 0), p->levels);
    if (p->levels & ~before & PIN_FRAME) {
        name_frame(p);
    }
}

void ports_follow(ports *p, bool unit_is_on)
{
    const uint8_t *data = p->avr->data;
    bool changed = unit_is_on != p->unit_is_on || p->avr->cycle >= p->settled_at;
    for (port *each = p->list; each < p->list + p->count; each++) {
        uint8_t out = data[each->unit->r_port];
        uint8_t ddr = data[each->unit->r_ddr];
        changed |= out != each->out || ddr != each->ddr;
        each->out = out;
        each->ddr = ddr;
    }
    if (changed) {
        p->unit_is_on = unit_is_on;
        drive(p);
    }
}

static bool changes_one_bit(const avr_t *avr)
{
    return (mcu_opcode(avr) & SBI_OR_CBI_MASK) == SBI_OR_CBI;
}

/* SBI on PINx toggles one pin. simavr would also toggle each that reads high. */
static void on_pin_write(avr_t *avr, avr_io_addr_t address, uint8_t value, void *context)
{
    const port *p = context;
    if (changes_one_bit(avr)) {
        value = (uint8_t)(mcu_opcode(avr) & SBI_BIT ? 1U << (mcu_opcode(avr) & 7) : 0);
    }
    p->write(avr, address, value, p->unit);
}

/* ---- To the processor ---- */

static void warn_of_contention(ports *p, char port_name)
{
    if (!p->warned) {
        fprintf(stderr,
                "lcdemu-avr: warning: PIN%c is read at %#x while both the port and the display "
                "drive the data lines; clear DDR%c first\n",
                port_name, p->avr->pc, port_name);
    }
    p->warned = true;
}

static uint8_t on_pin_read(avr_t *avr, avr_io_addr_t address, void *context)
{
    const port *p = context;
    wires *w = p->all->wires;
    unsigned value = p->read(avr, address, p->unit);
    unsigned inputs = (uint8_t)~p->ddr;
    value |= inputs & (bits_of(p, p->all->pulled_up) | (bits_of(p, CHIP_MAY_DRIVE) & p->out));
    bool reading = w->known & ~w->levels & LCDEMU_PIN_RD || w->levels & LCDEMU_PIN_RW;
    if (changes_one_bit(avr) || !(pins_of(p, reading ? UINT8_MAX : inputs) & CHIP_MAY_DRIVE)) {
        return (uint8_t)value;
    }
    const lcdemu_wires *seen = wires_look(w, avr->cycle);
    if (p->ddr & bits_of(p, seen->driven & LCDEMU_PINS_DATA)) {
        warn_of_contention(p->all, p->unit->name);
    }
    unsigned driven = inputs & bits_of(p, seen->driven);
    return (uint8_t)((value & ~driven) | (bits_of(p, seen->levels) & driven));
}

/* TE may raise an interrupt, so it cannot wait until the firmware reads it. */
static avr_cycle_count_t on_pulse_timer(avr_t *avr, avr_cycle_count_t when, void *context)
{
    ports *p = context;
    avr_ioport_t *unit = p->te_port->unit;
    bool high = wires_look(p->wires, when)->levels & LCDEMU_PIN_TE;
    unit->external.pull_mask = (uint8_t)(1U << p->te_bit); /* stronger than the pull-up */
    unit->external.pull_value = high ? unit->external.pull_mask : 0;
    avr_raise_irq(unit->io.irq + p->te_bit, high);

    lcdemu_time latest = time_of_cycles(when, avr->frequency) + LONGEST_PULSE_WATCH;
    lcdemu_time until = p->wires->seen_until < latest ? p->wires->seen_until : latest;
    uint64_t next = cycles_in_time(until, avr->frequency);
    return next > when ? next : when + 1;
}

void ports_watch_pulse(ports *p)
{
    if (p->te_port && !avr_cycle_timer_status(p->avr, on_pulse_timer, p)) {
        avr_cycle_timer_register(p->avr, 1, on_pulse_timer, p);
    }
}

/* ---- Wiring ---- */

static port *add_port(ports *p, avr_ioport_t *unit)
{
    avr_t *avr = p->avr;
    port *added = &p->list[p->count++];
    *added = (port){.all = p,
                    .unit = unit,
                    .read = avr->io[AVR_DATA_TO_IO(unit->r_pin)].r.c,
                    .write = avr->io[AVR_DATA_TO_IO(unit->r_pin)].w.c};
    mcu_take_reads(avr, unit->r_pin, on_pin_read, added);
    mcu_take_writes(avr, unit->r_pin, on_pin_write, added);
    return added;
}

static port *find_port(ports *p, char name)
{
    for (size_t i = 0; i < p->count; i++) {
        if (p->list[i].unit->name == name) {
            return &p->list[i];
        }
    }
    for (avr_ioport_t *unit = NULL; (unit = mcu_find_unit(p->avr, "port", unit));) {
        if (unit->name == name) {
            return add_port(p, unit);
        }
    }
    return NULL;
}

bool ports_attach(ports *p, avr_t *avr, wires *w, const pin_map *map, bool is_i2c,
                  lcdemu_error *error)
{
    *p = (ports){.avr = avr,
                 .wires = w,
                 .wired = map->named & ~(map->tied | PINS_OUTPUT_ONLY | PIN_FRAME),
                 .pulled_up = is_i2c ? PINS_SERIAL : 0,
                 .settling = SETTLING_PINS};
    for (const connection *c = map->connections; c < map->connections + map->count; c++) {
        port *found = find_port(p, c->port);
        if (!found) {
            return fail(error, "an %s has no port %c", avr->mmcu, c->port);
        }
        found->pins[c->bit] |= c->pin;
        if (c->pin == LCDEMU_PIN_TE) {
            p->te_port = found;
            p->te_bit = c->bit;
        }
    }
    return true;
}
