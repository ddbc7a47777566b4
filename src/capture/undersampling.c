#include "capture/undersampling.h"

#include "base/units.h"

#include <string.h>

enum { PULSES_TRIED = 32, LEAST_SIGNS = 2, LEAST_FRAMES = 4 };

/* Looks at a few places only, so that a healthy capture costs nothing. */
static bool has_narrow_pulses(const sample *samples, size_t count, lcdemu_time period)
{
    unsigned narrow = 0;
    size_t stride = count / PULSES_TRIED / 2 * 2 + 1;
    for (size_t i = 2; i < count; i += stride) {
        const sample *s = samples + i;
        narrow += (s->levels ^ s[-1].levels) & (s[-1].levels ^ s[-2].levels) & WRITE_STROBES &&
                  2 * (s->time - s[-1].time) < 3 * period;
    }
    return narrow >= PULSES_TRIED / 8;
}

static void count_stretch(stretches *s, bool is_broken)
{
    s->all++;
    s->broken += is_broken;
}

static lcdemu_time cycle_until(const undersampling *u, const sample *s, lcdemu_time period)
{
    return (s->time - u->now.last_rise + period / 2) / period;
}

static void take_clock(undersampling *u, const sample *s, lcdemu_time period, unsigned length)
{
    lcdemu_time cycle = cycle_until(u, s, period);
    u->now.since_slip++;
    if (cycle > u->now.last_cycle) { /* a pause after each word is the driver's */
        u->slips += cycle == 3 && u->now.last_cycle == 2 && u->now.since_slip % length;
        u->now.since_slip = 0;
    }
    u->missed += u->now.data_moves > 1 && u->now.clocks % length;
    u->now.data_moves = 0;
    u->now.last_cycle = cycle;
    u->now.last_rise = s->time;
    u->now.clocks++;
}

static void end_frame(undersampling *u, unsigned length, unsigned spare)
{
    if (u->now.aligned && u->now.clocks > spare) {
        count_stretch(&u->framed, u->now.clocks % length != spare);
    }
    u->now.aligned = true;
    u->now.clocks = 0;
}

/* A driver that moves D/C too early, or has sent a stray clock, is off by the same each time. */
static void take_serial(undersampling *u, const sample *s, lcdemu_pins before, lcdemu_time period,
                        bool is_i2c, unsigned length)
{
    lcdemu_pins moved = s->levels ^ before;
    if (is_i2c ? moved == LCDEMU_PIN_SDA && s->levels & LCDEMU_PIN_SCK
               : moved & ~s->levels & LCDEMU_PIN_CS) {
        end_frame(u, length, is_i2c);
    }
    if (moved & LCDEMU_PIN_DC) {
        unsigned at = u->now.clocks % length;
        count_stretch(&u->by_dc, at && at != u->now.dc_at);
        u->now.dc_at = at ? at : u->now.dc_at;
    }
    u->now.data_moves += (moved & LCDEMU_PIN_SDA) != 0;
    if (moved & s->levels & LCDEMU_PIN_SCK && !(s->levels & before & LCDEMU_PIN_CS)) {
        take_clock(u, s, period, length);
    }
}

/* D/C goes low for a command, so there must be a strobe before it rises. */
static void take_parallel(undersampling *u, lcdemu_pins levels, lcdemu_pins moved)
{
    u->now.clocks += (moved & (WRITE_STROBES | LCDEMU_PIN_RD)) != 0;
    u->now.aligned |= !(levels & (LCDEMU_PIN_DC | LCDEMU_PIN_CS));
    if (moved & levels & LCDEMU_PIN_DC && u->now.aligned) {
        count_stretch(&u->by_dc, !u->now.clocks);
        u->missed += !u->now.clocks;
    }
    if (moved & LCDEMU_PIN_DC) {
        u->now.clocks = (moved & WRITE_STROBES) != 0;
        u->now.aligned = !(levels & (LCDEMU_PIN_DC | LCDEMU_PIN_CS));
    }
}

/* A host that sends a new word every second sample has no time to move a data line there and back
 * between two strobes, or to select the chip for nothing. A read with no probe on RD looks like
 * that, though. */
static void take_data_lines(undersampling *u, const sample *s, lcdemu_pins moved,
                            const recording *r)
{
    lcdemu_pins lines = moved & LCDEMU_PINS_DATA;
    bool sees_reads = r->wiring.pins & (LCDEMU_PIN_RD | LCDEMU_PIN_E);
    bool is_selected = !(s->levels & LCDEMU_PIN_CS);
    if (moved & ((s->levels & (LCDEMU_PIN_WR | LCDEMU_PIN_RD)) | (~s->levels & LCDEMU_PIN_E))) {
        u->fast_words += u->now.lines && cycle_until(u, s, r->sample_period) == 2;
        u->now.last_rise = s->time;
        u->now.lines = 0;
    } else if (lines || moved & s->levels & LCDEMU_PIN_CS) {
        bool is_soon = s->time - u->now.lines_moved_at < 3 * r->sample_period;
        u->lost_words += sees_reads && is_soon && is_selected && lines & u->now.lines;
        u->empty_frames += sees_reads && is_soon && !is_selected && u->now.lines;
        u->now.lines = is_selected ? lines : 0;
        u->now.lines_moved_at = s->time;
    }
}

static bool has_lost_words(const undersampling *u)
{
    return u->empty_frames + (u->fast_words >= u->lost_words ? u->lost_words : 0) >= LEAST_SIGNS;
}

/* A short capture has too few stretches for a share, so it must show both other signs. */
static bool has_lost_edges(const undersampling *u)
{
    bool is_short = u->framed.all < LEAST_FRAMES && u->by_dc.all < LEAST_FRAMES;
    if (has_lost_words(u) ||
        (is_short && u->framed.broken + u->by_dc.broken && u->slips >= LEAST_SIGNS && u->missed)) {
        return true;
    }
    const stretches *s = u->framed.all >= LEAST_FRAMES ? &u->framed : &u->by_dc;
    return s->broken >= LEAST_SIGNS && 6 * s->broken >= s->all &&
           u->slips + u->missed >= LEAST_SIGNS;
}

void undersampling_examine(undersampling *u, const recording *r, const sample *samples,
                           size_t count, fault_queue *faults)
{
    if (u->reported || r->sample_period == PERIOD_UNTIMED ||
        !has_narrow_pulses(samples, count, r->sample_period)) {
        memset(&u->now, 0, sizeof u->now);
        return;
    }
    bool is_i2c = text_same(r->bus, "i2c");
    bool is_serial = is_i2c || text_starts(r->bus, "spi");
    unsigned length = is_i2c || text_same(r->bus, "spi3") ? 9 : 8;
    lcdemu_pins before = u->now.has_last ? u->now.last : samples[0].levels;
    for (const sample *s = samples; s < samples + count; before = s++->levels) {
        if (is_serial) {
            take_serial(u, s, before, r->sample_period, is_i2c, length);
        } else {
            take_parallel(u, s->levels, s->levels ^ before);
            take_data_lines(u, s, s->levels ^ before, r);
        }
    }
    u->now.last = before;
    u->now.has_last = true;
    u->reported = has_lost_edges(u);
    if (u->reported) {
        input_fault what = {.kind = INPUT_UNDERSAMPLED,
                            .severity = LCDEMU_WARNING,
                            .advice = "sample at four times the bus clock or more, or slow the bus "
                                      "down for the capture; the driver may well be right"};
        fault_queue_add(faults, what, samples[0].place,
                        "clock edges are lost: the %s has pulses as short as one sample (%s), so "
                        "the words are not the driver's",
                        is_serial ? "clock" : "strobe", format_time(r->sample_period).text);
    }
}
