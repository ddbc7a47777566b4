/* Each word of a table is played as a legal waveform at its time. The edges are made up, so their
 * timing is not checked. */
#include "capture/formats/table.h"

#include "capture/formats/glimpse.h"

#include <string.h>

enum { ROWS_AHEAD = 4096, MOST_STEPS = 96 };

#define SHORTEST_STEP LCDEMU_NS

typedef struct table {
    table_reader reader;
    radix base;
    bool is_i2c, shifted; /* addresses are of 8 bits */
    unsigned word_bits;
    bool selected, has_left_out;

    table_row rows[ROWS_AHEAD]; /* the first ones, which tell what the table is */
    size_t row_count, rows_played;

    sample now; /* and the steps of the row in hand */
    lcdemu_time step;
    sample steps[MOST_STEPS];
    size_t step_count, steps_given;
} table;

/* What the first rows hold. */
typedef struct census {
    size_t words, wide, miso_low, miso_high, beginnings, start_bytes;
    bool high_address, odd_write_address;
    lcdemu_time shortest_gap, longest_gap; /* between the words of a transaction */
} census;

static void count_gap(census *c, lcdemu_time gap)
{
    c->shortest_gap = !c->shortest_gap || gap < c->shortest_gap ? gap : c->shortest_gap;
    c->longest_gap = gap > c->longest_gap ? gap : c->longest_gap;
}

static census take_census(const table *t)
{
    census c = {0};
    bool first = true;
    for (const table_row *row = t->rows; row < t->rows + t->row_count; row++) {
        uint32_t value = 0;
        first |= row->begins;
        if (table_value(&row->address, t->base, &value)) {
            c.high_address |= value >= 0x78; /* reserved, or impossible, in 7 bits */
            c.odd_write_address |= value & 1 && !row->reads;
        }
        if (!table_value(&row->word, t->base, &value)) {
            continue;
        }
        c.words++;
        c.wide += value > 0xff;
        c.beginnings += first;
        c.start_bytes += first && is_start_byte(value);
        if (!first) {
            count_gap(&c, row->time - row[-1].time);
        }
        first = false;
        if (table_value(&row->miso, t->base, &value)) {
            c.miso_low += value == 0;
            c.miso_high += value == 0xff;
        }
    }
    return c;
}

static void look_ahead(recording *r, table *t)
{
    while (t->row_count < ROWS_AHEAD && table_read_row(r, &t->reader, &t->rows[t->row_count])) {
        const table_row *row = &t->rows[t->row_count++];
        const value_text *values[] = {&row->address, &row->word, &row->miso};
        for (size_t i = 0; i < COUNT_OF(values); i++) {
            t->base = table_radix_of(values[i]) > t->base ? table_radix_of(values[i]) : t->base;
        }
        t->is_i2c |= *row->address.text != '\0';
    }
}

static bool refuse(recording *r, const char *cause)
{
    r->place = r->failed ? r->place : 0;
    return recording_fail(r, "%s", cause);
}

#define ENDS_ARE_LOST                                                                              \
    "the table does not show where transactions end; in Logic 2 export the data table instead "    \
    "(Data, Export Table), or else " EXPORT_RAW

/* A new transaction would show as a gap of two bytes, for its address. */
static bool open_i2c(recording *r, table *t, const census *c)
{
    r->bus = "i2c";
    r->wiring.pins = t->now.levels = LCDEMU_PIN_SCK | LCDEMU_PIN_SDA;
    t->shifted = c->high_address && !c->odd_write_address && !table_has(&t->reader, COLUMN_TYPE);
    return t->reader.framed || c->longest_gap / 19 <= c->shortest_gap / 10 ||
           refuse(r, ENDS_ARE_LOST);
}

static const char *spi_bus(const recording *r, const census *c, bool dc_on_miso)
{
    if (r->options.setup->bus) {
        return r->options.setup->bus;
    }
    if (c->wide) {
        return "spi3";
    }
    bool starts = 2 * c->start_bytes > c->beginnings;
    return starts || (!dc_on_miso && !chip_has_bus(r, "spi4")) ? "spi-start" : "spi4";
}

static bool open_spi(recording *r, table *t, const census *c)
{
    bool dc_on_miso =
        (c->miso_low && c->miso_high && 10 * (c->miso_low + c->miso_high) >= 9 * c->words) ||
        (r->options.pins && text_find(r->options.pins, "dc=miso") && c->miso_low + c->miso_high);
    r->bus = spi_bus(r, c, dc_on_miso);
    r->wiring.pins = LCDEMU_PIN_CS | LCDEMU_PIN_SCK | LCDEMU_PIN_SDA;
    t->now.levels = LCDEMU_PIN_CS;
    t->word_bits = text_same(r->bus, "spi3") ? 9 : 8;
    if (text_same(r->bus, "spi-start")) {
        r->wiring.pins |= c->miso_low + c->miso_high ? LCDEMU_PIN_SDO : 0;
        return t->reader.framed || c->words <= 3 || refuse(r, ENDS_ARE_LOST);
    }
    if (text_same(r->bus, "spi4") && dc_on_miso) {
        r->wiring.pins |= LCDEMU_PIN_DC;
        return true;
    }
    return (t->word_bits == 9 && c->wide) ||
           refuse(r, "this SPI table has no D/C, so commands cannot be told from data; " EXPORT_RAW
                     ", or give the analyser D/C as its MISO, or on spi3 9 bits per transfer. If "
                     "MISO is D/C already, give --pins dc=MISO");
}

static bool open_table(recording *r)
{
    table *t = r->state;
    if (!table_open(r, &t->reader)) {
        return false;
    }
    look_ahead(r, t);
    census c = take_census(t);
    r->sample_period = PERIOD_UNTIMED;
    if (!c.words && !t->is_i2c) {
        return refuse(r, "the table holds no SPI or I2C words; " EXPORT_RAW);
    }
    if (!(t->is_i2c ? open_i2c : open_spi)(r, t, &c)) {
        return false;
    }
    t->steps[t->step_count++] = t->now;
    const char *asked = r->options.setup->bus;
    return !asked || text_same(asked, r->bus) ||
           refuse(r, "this is a table of I2C; give --bus i2c");
}

static void step(table *t, lcdemu_pins mask, lcdemu_pins levels)
{
    t->now.levels = (t->now.levels & ~mask) | (levels & mask);
    t->now.time += t->step;
    t->steps[t->step_count++] = t->now;
}

static void clock_bit(table *t, lcdemu_pins mask, lcdemu_pins levels)
{
    step(t, LCDEMU_PIN_SCK, 0);
    step(t, mask, levels);
    step(t, LCDEMU_PIN_SCK, LCDEMU_PIN_SCK);
}

/* `other` goes out beside the word, on D/C or SDO. */
static void clock_word(const recording *r, table *t, unsigned bits, uint32_t word, uint32_t other)
{
    lcdemu_pins beside = r->wiring.pins & (LCDEMU_PIN_DC | LCDEMU_PIN_SDO);
    while (bits--) {
        clock_bit(t, LCDEMU_PIN_SDA | beside,
                  (word >> bits & 1 ? LCDEMU_PIN_SDA : 0) | (other >> bits & 1 ? beside : 0));
    }
}

static void select_chip(table *t, bool selected)
{
    if (!t->is_i2c) {
        step(t, LCDEMU_PIN_CS, selected ? 0 : LCDEMU_PIN_CS);
    } else {
        if (!selected) {
            clock_bit(t, LCDEMU_PIN_SDA, 0);
        }
        step(t, LCDEMU_PIN_SDA, selected ? 0 : LCDEMU_PIN_SDA);
    }
    t->selected = selected;
}

static bool read_value(recording *r, const value_text *value, unsigned bits, uint32_t *number)
{
    const table *t = r->state;
    *number = 0;
    if (*value->text && !table_value(value, t->base, number)) {
        return recording_fail(r, "'%s' is not a value; export the table in hex", value->text);
    }
    return !(*number >> bits) || recording_fail(r, "%s does not fit a word of %u bits on bus %s",
                                                value->text, bits, r->bus);
}

static void leave_out(recording *r, table *t, const table_row *row)
{
    input_fault what = DAMAGED_INPUT;
    what.advice = "mend the row, or " EXPORT_RAW;
    if (!t->has_left_out) {
        fault_queue_add(&r->faults, what, row->place,
                        "this row is left out, and so are any like it: %s",
                        row->is_unknown ? "it is neither a word nor a transaction's start or end"
                                        : "no address came before it");
    }
    t->has_left_out = true;
}

static bool play_row(recording *r, table *t, const table_row *row)
{
    unsigned bits = t->is_i2c ? 8 : t->word_bits;
    uint32_t address = 0;
    uint32_t word = 0;
    uint32_t miso = 0;
    uint64_t read_up_to = r->place;
    r->place = row->place;
    if (!read_value(r, &row->address, t->shifted ? 8 : 7, &address) ||
        !read_value(r, &row->word, bits, &word) || !read_value(r, &row->miso, bits, &miso)) {
        return false;
    }
    r->place = read_up_to;
    t->now.time = row->time > t->now.time ? row->time : t->now.time;
    t->now.place = row->place;
    t->step = row->duration / (4 * 9) > SHORTEST_STEP ? row->duration / (4 * 9) : SHORTEST_STEP;
    if (t->selected && (row->begins || row->ends)) {
        select_chip(t, false);
    }
    if (!t->selected && *(t->is_i2c ? row->address : row->word).text) {
        select_chip(t, true);
        uint32_t first = (t->shifted ? address & ~1U : address << 1) | row->reads;
        clock_word(r, t, t->is_i2c ? 9 : 0, first << 1 | (row->refused && !*row->word.text), 0);
    }
    if (row->is_unknown || (!t->selected && *row->word.text)) {
        leave_out(r, t, row);
    } else if (*row->word.text) {
        clock_word(r, t, bits + t->is_i2c, t->is_i2c ? word << 1 | row->refused : word, miso);
    }
    return true;
}

static bool next(recording *r, sample *s)
{
    table *t = r->state;
    while (t->steps_given == t->step_count) {
        table_row row;
        t->steps_given = t->step_count = 0;
        if (t->rows_played < t->row_count) {
            row = t->rows[t->rows_played++];
        } else if (r->failed || !table_read_row(r, &t->reader, &row)) {
            return false;
        }
        if (!play_row(r, t, &row)) {
            return false;
        }
    }
    *s = t->steps[t->steps_given++];
    return true;
}

static size_t read_samples(recording *r, sample *batch)
{
    return recording_gather(r, batch, next);
}

static bool knows(const glimpse *line)
{
    return !line->is_remark && table_is_heading(&line->row);
}

const capture_format table_format = {
    .knows = knows, .state_size = sizeof(table), .open = open_table, .read = read_samples};
