#include "capture/search/hookup.h"

static const struct {
    const char *name; /* a parallel bus adds its width */
    lcdemu_pins as[AS_RESET];
} kinds[KINDS] = {
    [KIND_SPI4] = {"spi4", {LCDEMU_PIN_SCK, LCDEMU_PIN_SDA, LCDEMU_PIN_DC, LCDEMU_PIN_CS}},
    [KIND_SPI3] = {"spi3", {LCDEMU_PIN_SCK, LCDEMU_PIN_SDA, 0, LCDEMU_PIN_CS}},
    [KIND_SPI_START] = {"spi-start", {LCDEMU_PIN_SCK, LCDEMU_PIN_SDA, 0, LCDEMU_PIN_CS}},
    [KIND_I2C] = {"i2c", {LCDEMU_PIN_SCK, LCDEMU_PIN_SDA}},
    [KIND_8080] = {"8080-",
                   {LCDEMU_PIN_WR, LCDEMU_PINS_DATA, LCDEMU_PIN_DC, LCDEMU_PIN_CS, LCDEMU_PIN_RD}},
    [KIND_6800] = {"6800-",
                   {LCDEMU_PIN_E, LCDEMU_PINS_DATA, LCDEMU_PIN_DC, LCDEMU_PIN_CS, LCDEMU_PIN_RW}},
};

lcdemu_pins role_pins(bus_kind kind, role r)
{
    return r == AS_RESET ? LCDEMU_PIN_RST : kinds[kind].as[r];
}

bus_kind kind_of_bus(const char *bus)
{
    bus_kind kind = KIND_SPI4;
    while (kind < KINDS && !(bus && text_starts(bus, kinds[kind].name))) {
        kind++;
    }
    return kind;
}

const char *hookup_bus(const hookup *h)
{
    char name[32];
    snprintf(name, sizeof name, "%s%u", kinds[h->kind].name, count_bits(h->as[AS_DATA]));
    return is_parallel(h->kind) ? listed_bus(NULL, name) : kinds[h->kind].name;
}

lanes hookup_lanes(const hookup *h)
{
    lanes all = 0;
    for (role r = AS_CLOCK; r < ROLES; r++) {
        all |= h->as[r];
    }
    return all;
}

typedef struct framer {
    framing *out;
    unsigned bits; /* of the word in hand */
    bool aligned;  /* it is known where words begin */
    size_t words;  /* of the stretch in hand */
} framer;

/* The clock that leads into an I2C STOP is a `spare` bit. Words before the first boundary count
 * only if they end at it. */
static void end_stretch(framer *f, unsigned spare)
{
    if (f->aligned) {
        f->out->whole += f->words && f->bits == spare;
        f->out->broken += f->bits > spare || (f->words && f->bits != spare);
        f->out->spoiled += f->bits != spare ? f->words : 0;
    } else if (f->bits != spare) {
        f->out->count = 0;
    }
    *f = (framer){.out = f->out, .aligned = true};
}

static bool is_boundary(const hookup *h, const framer *f, const tick *t)
{
    if (h->kind == KIND_I2C) {
        return t->while_high & h->as[AS_DATA];
    }
    bool hints = t->paused || (!f->aligned && t->moved & h->as[AS_DC]);
    return t->moved & h->as[AS_CS] || (hints && !(h->as[AS_CS] && f->aligned));
}

void hookup_frame(const hookup *h, const tick *ticks, size_t count, framing *f)
{
    unsigned length = word_length(h->kind);
    lanes silencing = h->as[AS_CS] | (h->kind == KIND_6800 ? h->as[AS_READ] : 0);
    framer at = {.out = f};
    f->count = f->spoiled = f->whole = f->broken = 0;
    for (size_t i = 0; i <= count && f->count < MOST_WORDS; i++) {
        if (is_boundary(h, &at, &ticks[i])) {
            end_stretch(&at, h->kind == KIND_I2C);
        }
        if (i < count && !(ticks[i].levels & silencing) && ++at.bits == length) {
            f->opens[f->count] = !at.words;
            f->first_tick[f->count++] = (uint32_t)(i + 1 - length);
            at.bits = 0;
            at.words++;
        }
    }
}

uint32_t serial_byte(const tick *first, lanes data)
{
    uint32_t byte = 0;
    for (const tick *t = first; t < first + 8; t++) {
        byte = byte << 1 | ((t->levels & data) != 0);
    }
    return byte;
}

static uint32_t parallel_word(const tick *t, lanes data)
{
    uint32_t word = 0;
    for (unsigned bit = 0; data; data &= data - 1, bit++) {
        word |= (uint32_t)(t->levels >> lowest_bit(data) & 1) << bit;
    }
    return word;
}

static const bus_type *type_of(const hookup *h)
{
    size_t i = 0;
    while (!text_same(bus_type_at(i)->entry.name, hookup_bus(h))) {
        i++;
    }
    return bus_type_at(i);
}

void hookup_decode(hookup *h, const tick *ticks, const framing *f, word_sketch *words)
{
    lanes data = h->as[AS_DATA];
    bool is_raw = h->kind == KIND_I2C || h->kind == KIND_SPI_START;
    sketch_begin(words, type_of(h));
    h->digest = 0;
    for (size_t i = 0; i < f->count && words->run_count < MOST_RUNS; i++) {
        const tick *t = &ticks[f->first_tick[i]];
        bool dc = h->kind == KIND_SPI3 ? t->levels & data
                                       : t[word_length(h->kind) - 1].levels & h->as[AS_DC];
        uint32_t value = is_parallel(h->kind) ? parallel_word(t, data)
                                              : serial_byte(t + (h->kind == KIND_SPI3), data);
        h->digest = h->digest * 1000003 + 2 * value + dc + 1;
        if (is_raw && f->opens[i]) {
            sketch_close_run(words);
        }
        sketch_word(words, is_raw ? RUN_RAW : dc ? RUN_DATA : RUN_COMMAND, value, false);
    }
}
