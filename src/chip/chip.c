#include "chip/chip.h"

#include "base/bits.h"
#include "base/units.h"
#include "chip/vector.h"

#include <stdlib.h>

chip *chip_create(const model *m, const bus_type *bus, const settings *s, unsigned banks)
{
    chip *c = calloc(1, m->size);
    if (!c) {
        return NULL;
    }
    c->model = m;
    c->bus = bus;
    c->settings = *s;
    c->banks = banks;
    c->reset_ended = c->reset_due = NEVER;
    c->vector = s->value[SET_VECTOR] == 0 && vector_available();
    if (!ram_create(c, m->columns * banks, m->rows + m->icon_row) || !scan_create(c)) {
        chip_destroy(c);
        return NULL;
    }
    registers_index(c);
    m->power_on(c);
    chip_reset_now(c);
    return c;
}

void chip_destroy(chip *c)
{
    if (c) {
        ram_destroy(&c->ram);
        scan_destroy(&c->scan);
        free(c);
    }
}

void chip_reset_now(chip *c)
{
    chip_end_ram_access(c);
    c->talk = TALK_NEVER;
    c->dummy_clocks = 0;
    c->hold_off.length = 0;
    c->scan.held_count = 0;
    c->registers = c->register_files[0];
    c->model->reset(c);
    scan_replan(c);
}

void chip_hold_off(chip *c, lcdemu_time length, const char *after, const char *section)
{
    c->hold_off = (hold_off){c->now, length, after, section, false};
}

void chip_take_reset(chip *c)
{
    scan_catch_up(c);
    c->reset_due = NEVER;
    chip_reset_now(c);
}

/* Guess: accesses are dropped while the pin is low, even in a pulse that the chip rejects. */
void chip_set_reset(chip *c, bool low, lcdemu_time spike)
{
    scan_catch_up(c);
    c->in_reset = low;
    c->started = true;
    if (low && spike) {
        c->reset_due = c->now + spike;
    } else if (low) {
        chip_take_reset(c);
    } else if (c->reset_due != NEVER) {
        c->reset_due = NEVER;
    } else {
        c->reset_ended = c->now;
        chip_hold_off(c, c->model->reset_time, "reset", c->model->sections.reset);
    }
    CHIP_NOTIFY(c, LCDEMU_SAW_RESET, .value = !low);
}

/* Real drivers cut these waits short and work, so the access is reported and still served. */
static void check_hold_off(chip *c)
{
    hold_off *h = &c->hold_off;
    if (c->now - h->since < h->length) {
        problem p = {DIAG_TOO_SOON, h->harmless ? LCDEMU_NOTE : LCDEMU_WARNING, text_hash(h->after),
                     h->section, "wait longer; what comes too early may be lost on a cold start"};
        report(c, p, "an access came %s after %s; the chip needs %s",
               format_time(c->now - h->since).text, h->after, format_time(h->length).text);
    }
    h->length = 0;
}

/* Returns false if the chip cannot be reached. */
static bool begin_access(chip *c)
{
    scan_catch_up(c);
    if (c->in_reset) {
        report(c,
               WARNING(DIAG_IGNORED_ASLEEP, 0, c->model->sections.reset,
                       "release the reset pin, and wait, before the first command"),
               "the chip dropped an access while its reset pin was low");
        return false;
    }
    bool resets_itself = c->model->emits && c->bus->family == BUS_I2C; /* the 4-pin modules */
    if (!c->started && !resets_itself) {
        report(
            c,
            NOTE(DIAG_START_UP_ORDER, 0, c->model->sections.reset,
                 "pulse the reset pin first; for traffic that begins after the init, set start=on"),
            "no reset came before the first access; reset values are assumed");
    }
    c->started = true;
    if (c->hold_off.length) {
        check_hold_off(c);
    }
    if (c->model->catch_up) {
        c->model->catch_up(c);
    }
    c->transfers++;
    c->cut_off = false;
    return true;
}

void chip_write(chip *c, lcdemu_dc dc, uint32_t value)
{
    if (!begin_access(c)) {
        return;
    }
    if (dc == LCDEMU_DATA && c->streaming) {
        uint8_t bytes[3] = {(uint8_t)(value >> 16), (uint8_t)(value >> 8), (uint8_t)value};
        chip_expect_pixels(c);
        c->streamed++;
        c->model->stream(c, bytes + sizeof bytes - c->bus->bytes, 1);
    } else {
        c->model->write(c, dc, value & ((1U << c->bus->bits) - 1));
    }
}

/* The block is cut where a scan line falls between two of its transfers. */
void chip_stream(chip *c, const uint8_t *transfers, size_t count, lcdemu_time period)
{
    while (count) {
        chip_pass_time(c, period);
        begin_access(c);
        chip_expect_pixels(c);
        lcdemu_time limit =
            c->scan.next_time <= LCDEMU_TIME_MAX ? c->scan.next_time - 1 : LCDEMU_TIME_MAX;
        uint64_t needed = 0;
        bool all_fit = !multiply_overflows(count - 1, period, &needed) && needed <= limit - c->now;
        size_t n = all_fit ? count : (size_t)((limit - c->now) / period) + 1;
        c->streamed += n;
        c->model->stream(c, transfers, n);
        c->now += (n - 1) * period;
        c->transfers += n - 1;
        transfers += n * c->bus->bytes;
        count -= n;
    }
}

uint32_t chip_read(chip *c, lcdemu_dc dc)
{
    c->answer_unknown = false;
    bool served = (dc == LCDEMU_COMMAND && c->model->status_in_reset && chip_is_resetting(c)) ||
                  begin_access(c);
    uint32_t value = served ? c->model->read(c, dc) : 0;
    CHIP_NOTIFY(c, LCDEMU_SAW_READ, .dc = dc, .value = value);
    return value;
}

void chip_deselect(chip *c)
{
    if (c->talk == TALK_NOW) {
        c->talk = TALK_NEVER;
        c->dummy_clocks = 0;
    }
    if (c->model->deselect) {
        c->model->deselect(c);
    }
}
