#include "hosts/avr/inputs.h"

#include "hosts/avr/terminal.h"

#define CHIP_MAY_DRIVE (LCDEMU_PINS_DATA | LCDEMU_PIN_SDA | PINS_OUTPUT_ONLY)

/* Traffic may switch the pulse on, so it is looked at this often at least. */
#define LONGEST_PULSE_WATCH LCDEMU_MS

enum { IN_MASK = 0xf800, IN = 0xb000 };

/* ---- Reads of PINx ---- */

static unsigned bits_of(const port *p, lcdemu_pins pins)
{
    unsigned bits = 0;
    for (unsigned mask = 1; mask <= UINT8_MAX; mask <<= 1) {
        bits |= p->pins[mask] & pins ? mask : 0;
    }
    return bits;
}

static const port *port_at(const inputs *i, avr_io_addr_t pin_register)
{
    const port *p = i->ports->list;
    while (p->unit->r_pin != pin_register) {
        p++;
    }
    return p;
}

/* The port's synchroniser shows the pins as they were one cycle before. */
static bool comes_too_early(inputs *i, const avr_t *avr)
{
    bool early = i->was_reading && avr->cycle == i->reading_since &&
                 (mcu_opcode_at(avr, avr->pc) & IN_MASK) == IN;
    i->too_early = early ? avr->pc : 0;
    return early;
}

static unsigned add_chips_levels(inputs *i, const port *p, unsigned value)
{
    circuit *c = i->ports->circuit;
    unsigned heard = wires_are_reading(&c->wires) ? UINT8_MAX : (uint8_t)~p->ddr;
    lcdemu_pins wanted = p->pins[heard] & CHIP_MAY_DRIVE;
    if (!wanted) {
        return value;
    }
    lcdemu_wires seen = wires_look(&c->wires, circuit_catch_up(c), wanted);
    if (p->ddr & bits_of(p, seen.driven & LCDEMU_PINS_DATA)) {
        warn_once(&i->warned_of_contention,
                  "PIN%c is read at %#x while both the port and the display drive the data lines; "
                  "clear DDR%c first",
                  p->unit->name, c->avr->pc, p->unit->name);
    }
    if (wanted & LCDEMU_PINS_DATA && comes_too_early(i, c->avr)) {
        seen.driven &= ~LCDEMU_PINS_DATA;
    }
    unsigned driven = bits_of(p, seen.driven) & ~(unsigned)p->ddr;
    return (value & ~driven) | (bits_of(p, seen.levels) & driven);
}

static uint8_t on_pin_read(avr_t *avr, avr_io_addr_t address, void *context)
{
    inputs *i = context;
    const port *p = port_at(i, address);
    unsigned pulled_up = bits_of(p, i->ports->pulled_up) | (p->wired & port_pull_ups(p));
    unsigned value = i->read(avr, address, p->unit) | (pulled_up & ~(unsigned)p->ddr);
    bool only_writes = opcode_changes_one_bit(mcu_opcode_at(avr, avr->pc));
    return (uint8_t)(only_writes ? value : add_chips_levels(i, p, value));
}

/* Some drivers read twice for just this reason, so only the last look counts. */
void inputs_follow(inputs *i)
{
    const circuit *c = i->ports->circuit;
    bool reading = wires_are_reading(&c->wires);
    if (reading && !i->was_reading) {
        i->reading_since = c->avr->cycle;
        i->too_early = 0;
    } else if (i->too_early && !reading) {
        warn_once(&i->warned_of_haste,
                  "the data lines are read at %#x, in the cycle after the read strobe began, when "
                  "the port still shows their old levels; wait before the read",
                  i->too_early);
    }
    i->was_reading = reading;
}

/* ---- Lines that may raise an interrupt, and so cannot wait until they are read ---- */

static void hold(const inputs *i, unsigned line, bool high)
{
    avr_ioport_t *unit = ports_watch(i->ports, line)->unit;
    uint8_t mask = line_mask(line);
    unit->external.pull_mask |= mask; /* stronger than the pull-up */
    unit->external.pull_value = (uint8_t)((unit->external.pull_value & ~mask) | (high ? mask : 0));
    avr_irq_t *irq = unit->io.irq + line % 8;
    uint8_t *pins = &unit->io.avr->data[unit->r_pin];
    if (!(unit->io.avr->data[unit->r_ddr] & mask)) {
        avr_raise_irq(irq, high);
        *pins = (uint8_t)((*pins & ~mask) | (high ? mask : 0)); /* also after a reset */
    }
}

static avr_cycle_count_t on_pulse_timer(avr_t *avr, avr_cycle_count_t when, void *context)
{
    (void)when;
    const inputs *i = context;
    circuit *c = i->ports->circuit;
    lcdemu_time now = circuit_catch_up(c);
    hold(i, pin_map_find(i->ports->map, LCDEMU_PIN_TE)->line,
         wires_look(&c->wires, now, LCDEMU_PIN_TE).levels & LCDEMU_PIN_TE);

    lcdemu_time latest = now + LONGEST_PULSE_WATCH;
    uint64_t next =
        clock_cycle(&c->clock, c->wires.seen_until < latest ? c->wires.seen_until : latest);
    return next > avr->cycle ? next : avr->cycle + 1;
}

/* Guess: each button has a resistor, so that it needs no pull-up of the port's. */
static void follow_keys(const inputs *i, uint64_t keys)
{
    const pin_map *map = i->ports->map;
    for (const button *b = map->buttons; b < map->buttons + map->button_count; b++) {
        hold(i, b->line, pin_map_is_pressed(map, b->line, keys) == b->active_high);
    }
    i->ports->changed = true;
}

void inputs_tend(inputs *i)
{
    circuit *c = i->ports->circuit;
    const pin_map *map = i->ports->map;
    if (map->named & LCDEMU_PIN_TE && !avr_cycle_timer_status(c->avr, on_pulse_timer, i)) {
        avr_cycle_timer_register(c->avr, 1, on_pulse_timer, i);
    }
    if (map->button_count) {
        follow_keys(i, wires_keys(&c->wires));
    }
}

line_level inputs_level(const inputs *i, unsigned line)
{
    const port *p = ports_watch(i->ports, line);
    uint8_t mask = line_mask(line);
    if (p->unit->external.pull_mask & mask) {
        return p->unit->external.pull_value & mask ? LINE_HIGH : LINE_LOW;
    }
    return port_pull_ups(p) & mask || p->pins[mask] & PINS_IDLE_HIGH ? LINE_HIGH : LINE_FLOATS;
}

void inputs_attach(inputs *i, ports *p)
{
    avr_t *avr = p->circuit->avr;
    *i = (inputs){.ports = p};
    for (const port *each = p->list; each < p->list + p->count; each++) {
        i->read = avr->io[AVR_DATA_TO_IO(each->unit->r_pin)].r.c;
        mcu_take_reads(avr, each->unit->r_pin, on_pin_read, i);
    }
}
