#include "hosts/avr/ports.h"

#include "base/bits.h"
#include "base/text.h"
#include "hosts/avr/terminal.h"

/* Firmware often makes a pin an output just before it sets it high. The line floated until then, so
 * nobody knows whether that is a pulse. On these lines it counts only if it lasts. */
#define SETTLING_PINS (LCDEMU_PIN_RST | LCDEMU_PIN_WR | LCDEMU_PIN_RD)
#define SETTLING_TIME (20 * LCDEMU_US)

/* A display works if these are only pulled up. */
#define MAY_STAY_HIGH (LCDEMU_PIN_RST | LCDEMU_PIN_RD)

/* Evidence that firmware needs a pin which a unit has taken. Setting a port up gives a little. */
enum { A_VAIN_MOVE = 1, HALF_A_PROOF = 4, PROOF = 8 };

#define STROBES (LCDEMU_PIN_WR | LCDEMU_PIN_E | LCDEMU_PIN_SCK)

enum { SBI_BIT = 0x0200 };

short_name ports_name(const ports *p, unsigned line)
{
    return p->map->names.name(p->map->names.context, line);
}

uint8_t port_pull_ups(const port *p)
{
    const control_bits *bits = &p->all->circuit->family->bits;
    const uint8_t *data = p->unit->io.avr->data;
    return data[bits->pud_register] & bits->pud ? 0 : data[p->unit->r_port];
}

/* ---- Pins that a unit has taken ---- */

void ports_lend(ports *p, unit_pin *pin, pin_use use)
{
    port *lender = ports_watch(p, pin->line);
    if (lender && (use || pin->use)) {
        uint8_t mask = line_mask(pin->line);
        circuit_catch_up(p->circuit);
        pin->use = use;
        pin->reaches = use ? pin->reaches : 0;
        lender->owners[pin->line % 8] = pin;
        lender->taken = use ? lender->taken | mask : lender->taken & (uint8_t)~mask;
        p->changed = true;
        mcu_yield(p->circuit->avr);
    }
}

/* The firmware has wanted another level on these bits than their owners give. */
static void overrule(port *p, unsigned bits, unsigned weight)
{
    for (; bits; bits &= bits - 1) {
        unsigned bit = lowest_bit(bits);
        unit_pin *owner = p->owners[bit];
        lcdemu_pins pins = p->pins[1U << bit] & p->all->wired;
        owner->overruled += pins & LCDEMU_PIN_RST ? HALF_A_PROOF : weight;
        if (pins && owner->overruled >= PROOF) {
            warn_once(
                &p->warned[bit],
                "%s does not follow its port, so the display's %s is wrong: %s is on, and has "
                "that pin as %s. Switch the unit off, or use another pin",
                ports_name(p->all, owner->line).text, pin_label(pins).text, owner->unit,
                owner->name);
        }
    }
}

/* A unit may well serve a clock or the serial data. No other pin should be wrong in a transfer. */
static void check_taken_pins(ports *p, unsigned weight)
{
    lcdemu_pins levels = p->circuit->wires.levels;
    for (port *each = p->list; each < p->list + p->count; each++) {
        for (unsigned bits = each->taken & each->wired & each->ddr; bits; bits &= bits - 1) {
            unsigned mask = bits & (0 - bits);
            lcdemu_pins pins = each->pins[mask] & p->wired & ~(STROBES | LCDEMU_PIN_SDA);
            overrule(each, pins && !(levels & pins) != !(each->out & mask) ? mask : 0, weight);
        }
    }
}

void ports_note_spi_byte(ports *p)
{
    check_taken_pins(p, PROOF);
}

/* Changes the bits that are driven, and their levels, as the units want them. */
static void apply_owners(const port *p, unsigned *driven, unsigned *out)
{
    for (unsigned bits = p->taken & p->wired; bits; bits &= bits - 1) {
        unit_pin *owner = p->owners[lowest_bit(bits)];
        unsigned mask = line_mask(owner->line);
        bool drives = owner->use == AS_OUTPUT || (owner->use == IF_OUTPUT && p->ddr & mask);
        owner->reaches = drives ? p->pins[mask] & p->all->wired : 0;
        *driven = drives ? *driven | mask : *driven & ~mask;
        *out = owner->level ? *out | mask : *out & ~mask;
    }
}

/* ---- Driving ---- */

static avr_cycle_count_t on_settled(avr_t *avr, avr_cycle_count_t when, void *context)
{
    (void)avr, (void)when;
    ((ports *)context)->changed = true;
    return 0;
}

static void settle(ports *p, lcdemu_time now, lcdemu_pins high, lcdemu_pins low)
{
    avr_t *avr = p->circuit->avr;
    p->settling &= ~high;
    if (low & p->settling & ~p->once_low) {
        p->once_low |= low & p->settling;
        p->settled_at = clock_cycle(&p->circuit->clock, now + SETTLING_TIME);
        avr_cycle_timer_register(avr, p->settled_at - avr->cycle, on_settled, p);
    } else if (avr->cycle >= p->settled_at) {
        p->settling &= ~p->once_low;
    }
}

static void add_levels(port *p, lcdemu_pins *high, lcdemu_pins *low)
{
    unsigned driven = p->ddr;
    unsigned out = p->out;
    apply_owners(p, &driven, &out);
    unsigned pulled_up = port_pull_ups(p) & ~driven;
    *high |= p->pins[(driven & out) | pulled_up];
    *low |= p->pins[driven & ~out];
    p->was_let_go |= (uint8_t)(p->was_pulled_up & ~pulled_up);
    p->was_pulled_up |= (uint8_t)pulled_up;
    p->was_driven |= (uint8_t)driven;
}

static void drive(ports *p)
{
    wires *w = &p->circuit->wires;
    lcdemu_time now = circuit_catch_up(p->circuit);
    lcdemu_pins high = 0;
    lcdemu_pins low = 0;
    for (port *each = p->list; each < p->list + p->count; each++) {
        add_levels(each, &high, &low);
    }
    settle(p, now, high, low);
    lcdemu_pins before = (p->levels & PIN_FRAME) | w->levels;
    p->levels = ((before | PINS_IDLE_HIGH | p->pulled_up | high) & ~low) | p->settling;
    wires_set(w, now, p->wired, p->levels);
    if (p->levels & ~before & p->wired & STROBES && p->circuit->avr->cycle) {
        check_taken_pins(p, HALF_A_PROOF);
    }
    if (p->levels & ~before & PIN_FRAME) {
        wires_name_frame(w, now);
    }
}

/* A timer's compare output moves a pin with no write, so the registers are compared. */
bool ports_follow(ports *p)
{
    const uint8_t *data = p->circuit->avr->data;
    bool changed = p->changed;
    for (port *each = p->list; each < p->list + p->count; each++) {
        uint8_t out = data[each->unit->r_port];
        uint8_t ddr = data[each->unit->r_ddr];
        if (out != each->out || ddr != each->ddr) {
            unsigned moved = (ddr & ~(unsigned)out) ^ (each->ddr & ~(unsigned)each->out);
            overrule(each, moved & each->taken & each->wired, A_VAIN_MOVE);
            each->out = out;
            each->ddr = ddr;
            changed = true;
        }
    }
    if (changed) {
        p->changed = false;
        drive(p);
    }
    return changed;
}

/* ---- Registers ---- */

/* simavr tells its units of all eight pins. Where only outputs move, it is faster to tell of those.
 */
static void on_port_write(avr_t *avr, avr_io_addr_t address, uint8_t value, void *context)
{
    const port *p = context;
    unsigned moved = avr->data[address] ^ value;
    if (moved & ~(unsigned)avr->data[p->unit->r_ddr]) {
        mcu_pass_write(avr, p->write_port, address, value);
    } else {
        for (avr->data[address] = value; moved; moved &= moved - 1) {
            avr_raise_irq(p->unit->io.irq + lowest_bit(moved), value >> lowest_bit(moved) & 1);
        }
    }
    mcu_yield(avr);
}

static void on_ddr_write(avr_t *avr, avr_io_addr_t address, uint8_t value, void *context)
{
    mcu_pass_write(avr, ((const port *)context)->write_ddr, address, value);
    mcu_yield(avr);
}

/* SBI on PINx toggles one pin. simavr would also toggle each that reads high. */
static void on_pin_write(avr_t *avr, avr_io_addr_t address, uint8_t value, void *context)
{
    (void)address;
    const port *p = context;
    unsigned opcode = mcu_opcode_at(avr, avr->pc);
    if (opcode_changes_one_bit(opcode)) {
        value = (uint8_t)(opcode & SBI_BIT ? 1U << (opcode & 7) : 0);
    }
    if (p->all->circuit->family->bits.clkpr) {
        on_port_write(avr, p->unit->r_port, avr->data[p->unit->r_port] ^ value, context);
    }
}

static void on_pud_write(avr_t *avr, avr_io_addr_t address, uint8_t value, void *context)
{
    ports *p = context;
    mcu_pass_write(avr, p->write_pud, address, value);
    p->changed = true;
    mcu_yield(avr);
}

/* ---- Wiring ---- */

static port *add_port(ports *p, avr_ioport_t *unit)
{
    avr_t *avr = p->circuit->avr;
    port *added = &p->list[p->count++];
    *added = (port){.all = p,
                    .unit = unit,
                    .write_port = mcu_write_handler(avr, unit->r_port),
                    .write_ddr = mcu_write_handler(avr, unit->r_ddr)};
    mcu_take_writes(avr, unit->r_port, on_port_write, added);
    mcu_take_writes(avr, unit->r_ddr, on_ddr_write, added);
    mcu_take_writes(avr, unit->r_pin, on_pin_write, added);
    return added;
}

port *ports_watch(ports *p, unsigned line)
{
    for (size_t i = 0; i < p->count; i++) {
        if (p->list[i].unit->name == line_port(line)) {
            return &p->list[i];
        }
    }
    for (avr_ioport_t *unit = NULL; (unit = mcu_find_unit(p->circuit->avr, "port", unit));) {
        if (unit->name == line_port(line) && p->count < MOST_PORTS) {
            return add_port(p, unit);
        }
    }
    return NULL;
}

static bool add_line(ports *p, unsigned line, lcdemu_pins pin, lcdemu_error *error)
{
    port *found = ports_watch(p, line);
    if (!found) {
        return fail(error, "an %s has no port %c", p->circuit->avr->mmcu, line_port(line));
    }
    for (unsigned bits = 0; bits < COUNT_OF(found->pins); bits++) {
        found->pins[bits] |= bits & line_mask(line) ? pin : 0;
    }
    found->wired |= pin ? line_mask(line) : 0;
    return true;
}

bool ports_attach(ports *p, circuit *c, const pin_map *map, lcdemu_error *error)
{
    *p = (ports){.circuit = c,
                 .map = map,
                 .wired = map->named & ~(map->tied | PINS_OUTPUT_ONLY | PIN_FRAME),
                 .pulled_up = c->wires.kind == I2C_BUS ? PINS_SERIAL : 0,
                 .changed = true,
                 .write_pud = mcu_write_handler(c->avr, c->family->bits.pud_register),
                 .settling = SETTLING_PINS};
    mcu_take_writes(c->avr, c->family->bits.pud_register, on_pud_write, p);
    bool good = true;
    for (size_t i = 0; i < map->count && good; i++) {
        good = add_line(p, map->connections[i].line, map->connections[i].pin, error);
    }
    for (size_t i = 0; i < map->button_count && good; i++) {
        good = add_line(p, map->buttons[i].line, 0, error);
    }
    return good;
}

void ports_review(ports *p)
{
    char list[300] = "";
    bool warned = false;
    for (const connection *c = p->map->connections; c < p->map->connections + p->map->count; c++) {
        const port *its = ports_watch(p, c->line);
        unsigned served = its->was_driven;
        served |= c->pin & MAY_STAY_HIGH ? its->was_pulled_up & ~its->was_let_go : 0U;
        if (c->pin & p->wired && !(served & line_mask(c->line))) {
            text_list(list, sizeof list, ports_name(p, c->line).text);
            text_append(list, sizeof list, " for %s", pin_label(c->pin).text);
        }
    }
    if (list[0]) {
        warn_once(&warned,
                  "the firmware never made these outputs: %s. Check --pins, and DDRx or pinMode()",
                  list);
    }
}
