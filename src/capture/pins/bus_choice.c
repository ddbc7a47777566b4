#include "capture/pins/bus_choice.h"

#include "capture/formats/matching.h"

#include <stdlib.h>
#include <string.h>

#define PARALLEL (LCDEMU_PIN_DC | LCDEMU_PINS_DATA)
#define RGB_LINES (LCDEMU_PIN_HSYNC | LCDEMU_PIN_DOTCLK | LCDEMU_PIN_ENABLE | LCDEMU_PINS_PD)
#define ON_ANY_BUS (LCDEMU_PIN_RST | LCDEMU_PIN_VLD | LCDEMU_PIN_VSYNC)

typedef struct bus_pins {
    const char *name; /* a parallel bus adds its width */
    lcdemu_pins needed, optional;
} bus_pins;

enum { KIND_8080, KIND_6800, KIND_SPI4, KIND_I2C, KIND_IN_BAND };

static const bus_pins kinds[] = {
    [KIND_8080] = {"8080-", PARALLEL | LCDEMU_PIN_WR, LCDEMU_PIN_CS | LCDEMU_PIN_RD},
    [KIND_6800] = {"6800-", PARALLEL | LCDEMU_PIN_E, LCDEMU_PIN_CS | LCDEMU_PIN_RW},
    [KIND_SPI4] = {"spi4", SERIAL_LINES | LCDEMU_PIN_DC, LCDEMU_PIN_CS | LCDEMU_PIN_SDO},
    [KIND_I2C] = {"i2c", SERIAL_LINES, 0},
    [KIND_IN_BAND] = {"spi", SERIAL_LINES, LCDEMU_PIN_CS | LCDEMU_PIN_SDO},
};

/* D0, D1... are also what analysers call any channel, so they alone make no parallel bus. */
static const bus_pins *kind_of(const recording *r, const pin_choice *choice)
{
    for (size_t i = 0; r->bus && i < COUNT_OF(kinds); i++) {
        if (text_after(r->bus, kinds[i].name)) {
            return &kinds[i];
        }
    }
    lcdemu_pins found = r->wiring.pins | choice->ambiguous;
    lcdemu_pins given = r->wiring.pins & choice->given;
    lcdemu_pins strobes = LCDEMU_PIN_WR | LCDEMU_PIN_E;
    bool parallel =
        found & strobes && (found & LCDEMU_PINS_DATA || (found & SERIAL_LINES) != SERIAL_LINES);
    if (!(given & SERIAL_LINES) && (parallel || given & (strobes | LCDEMU_PINS_DATA))) {
        lcdemu_pins strobe = given & strobes ? given : found;
        return &kinds[(strobe & strobes) == LCDEMU_PIN_E ? KIND_6800 : KIND_8080];
    }
    bool in_band = chip_has_bus(r, "spi3") || chip_has_bus(r, "spi-start");
    bool wants_dc = found & LCDEMU_PIN_DC || !in_band || !(found & SERIAL_LINES);
    return &kinds[wants_dc && chip_has_bus(r, "spi4") ? KIND_SPI4 : KIND_IN_BAND];
}

static void list_pins(lcdemu_pins pins, char *text, size_t size)
{
    for (size_t i = 0; pin_name_at(i); i++) {
        if (pin_name_at(i)->mask & pins) {
            text_list(text, size, pin_name_at(i)->name);
        }
    }
}

static bool check_complete(recording *r, const bus_pins *kind, const pin_choice *choice,
                           lcdemu_pins used, question *q)
{
    lcdemu_pins found = r->wiring.pins | (r->wiring.pins & LCDEMU_PINS_DATA ? LCDEMU_PINS_DATA : 0);
    lcdemu_pins unclear = choice->ambiguous & used;
    lcdemu_pins missing = kind->needed & ~found & ~unclear;
    if (!missing && !unclear) {
        return true;
    }
    char pins[96] = "";
    list_pins(unclear ? unclear : missing, pins, sizeof pins);
    bool is_open = !r->bus && missing == kind->needed;
    snprintf(q->cause, sizeof q->cause, "%s %s%s",
             unclear ? "several channels could be"
                     : "neither the channels' names nor the traffic tell of",
             pins, is_open ? " (or of dc, wr and data, on a parallel bus)" : "");
    q->wanted = missing | unclear | (is_open ? LCDEMU_PIN_CS & ~found : 0);
    return false;
}

/* Lines beyond the bus that was asked for are spare, unless they make a wider one. */
static bool settle_width(recording *r, const bus_pins *kind, const pin_choice *choice, question *q)
{
    uint64_t lines = (r->wiring.pins & LCDEMU_PINS_DATA) >> LCDEMU_DATA_SHIFT;
    unsigned count = count_bits(lines);
    char name[32];
    snprintf(name, sizeof name, "%s%u", kind->name, count);
    const char *fitting = lines & (lines + 1) ? NULL : listed_bus(NULL, name);
    unsigned asked = r->bus ? (unsigned)strtoul(r->bus + strlen(kind->name), NULL, 10) : count;
    if (asked < count && !fitting && !(choice->given & LCDEMU_PINS_DATA)) {
        r->wiring.pins &= ~(LCDEMU_PINS_DATA << asked & LCDEMU_PINS_DATA);
        return true;
    }
    if (fitting && asked == count) {
        r->bus = fitting;
        return true;
    }
    snprintf(q->cause, sizeof q->cause, "%u data lines do not make %s%s", count,
             r->bus ? "bus " : "a bus of 8, 9, 16 or 18", r->bus ? r->bus : "");
    q->wanted = LCDEMU_PINS_DATA;
    return false;
}

bool settle_bus(recording *r, const pin_choice *choice, question *q)
{
    const bus_pins *kind = kind_of(r, choice);
    lcdemu_pins used = kind->needed | kind->optional | ON_ANY_BUS |
                       (r->wiring.pins & LCDEMU_PIN_DOTCLK ? RGB_LINES : 0);
    r->wiring.pins &= used;
    r->wiring.inverted &= r->wiring.pins;
    if (!check_complete(r, kind, choice, used, q)) {
        return false;
    }
    r->bus = kind == &kinds[KIND_SPI4] ? kind->name : r->bus;
    return !(kind->needed & LCDEMU_PINS_DATA) || settle_width(r, kind, choice, q);
}

/* Counts of the transactions that the first samples hold whole. */
typedef struct census {
    unsigned all, of_eight_bits, of_nine_bits, with_start_byte, of_i2c;
    bool open;
    unsigned clocks, first_byte;
} census;

static void end_transaction(census *c, bool opens_next)
{
    if (c->open && c->clocks > 1) {
        c->all++;
        c->of_eight_bits += c->clocks % 8 == 0;
        c->of_nine_bits += c->clocks % 9 == 0;
        c->with_start_byte += c->clocks % 8 == 0 && is_start_byte(c->first_byte);
        c->of_i2c += c->clocks % 9 == 1; /* the last leads into the STOP */
    }
    c->open = opens_next;
    c->clocks = c->first_byte = 0;
}

/* Without CS, a transaction is what would be one on I2C. */
static census take_census(bool has_cs, lcdemu_pins clock, const sample *samples, size_t count)
{
    lcdemu_pins data = SERIAL_LINES & ~clock;
    census c = {0};
    for (size_t i = 1; i < count; i++) {
        lcdemu_pins now = samples[i].levels;
        lcdemu_pins changed = now ^ samples[i - 1].levels;
        if (has_cs) {
            if (changed & LCDEMU_PIN_CS) {
                end_transaction(&c, !(now & LCDEMU_PIN_CS));
            }
        } else if ((changed & SERIAL_LINES) == data && now & clock) {
            end_transaction(&c, !(now & data));
        }
        if (changed & now & clock && c.clocks++ < 8) {
            c.first_byte = c.first_byte << 1 | ((now & data) != 0);
        }
    }
    return c;
}

/* The clock, even if the two lines are exchanged. The display then says that they are. */
static lcdemu_pins busier_line(const sample *samples, size_t count)
{
    size_t clock = 0;
    size_t data = 0;
    for (size_t i = 1; i < count; i++) {
        lcdemu_pins changed = samples[i].levels ^ samples[i - 1].levels;
        clock += (changed & LCDEMU_PIN_SCK) != 0;
        data += (changed & LCDEMU_PIN_SDA) != 0;
    }
    return data > 2 * clock && clock ? LCDEMU_PIN_SDA : LCDEMU_PIN_SCK;
}

/* Where clock edges are lost, the lengths do not speak for a missing D/C. */
static bool is_ragged(const recording *r, const census *c)
{
    return 4 * c->of_eight_bits < 3 * c->all &&
           (chip_has_bus(r, "spi3") || chip_has_bus(r, "spi-start"));
}

bool choose_serial_bus(recording *r, lcdemu_pins wired, const sample *samples, size_t count)
{
    bool has_cs = wired & LCDEMU_PIN_CS;
    census c = take_census(has_cs, busier_line(samples, count), samples, count);
    bool rests_high = count && (samples[0].levels & SERIAL_LINES) == SERIAL_LINES;
    bool may_be_i2c = chip_has_bus(r, "i2c") && (c.all ? c.all > 2 && rests_high : c.open);
    if (!has_cs && (2 * c.of_i2c > c.all || may_be_i2c)) {
        r->bus = "i2c";
    } else if (has_cs && 2 * c.with_start_byte > c.all) {
        r->bus = "spi-start";
    } else if (has_cs && 2 * c.of_nine_bits > c.all) {
        r->bus = "spi3";
    } else if (has_cs && c.all && chip_has_bus(r, "spi4") && !is_ragged(r, &c)) {
        return wiring_ask(r,
                          "the words have neither 9 bits nor a start byte, and neither the "
                          "channels' names nor the traffic tell of dc",
                          LCDEMU_PIN_DC);
    } else {
        bool starts = is_start_byte(c.first_byte) && chip_has_bus(r, "spi-start");
        r->bus = starts || !chip_has_bus(r, "spi3") ? "spi-start" : "spi3";
        recording_note(r,
                       "the bus is taken for %s; if it is another, give --bus or --pins "
                       "dc=CHANNEL",
                       r->bus);
    }
    return true;
}
