/* The chip's AC table, as it applies to this bus now. */
#include "base/units.h"
#include "bus/internal.h"

#include <stdio.h>

static const char *const names[AC_KINDS] = {
    [AC_WRITE_CYCLE] = "write cycle",
    [AC_WRITE_ACTIVE] = "write pulse",
    [AC_WRITE_IDLE] = "time between write pulses",
    [AC_WRITE_DC_SETUP] = "D/C setup",
    [AC_WRITE_CS_SETUP] = "CS setup",
    [AC_READ_CYCLE] = "read cycle",
    [AC_READ_ACTIVE] = "read pulse",
    [AC_READ_IDLE] = "time between read pulses",
    [AC_READ_DC_SETUP] = "D/C setup for a read",
    [AC_READ_CS_SETUP] = "CS setup for a read",
    [AC_DC_HOLD] = "D/C hold",
    [AC_DATA_SETUP] = "data setup",
    [AC_DATA_HOLD] = "data hold",
    [AC_VLD_SETUP] = "VLD setup",
    [AC_VLD_HOLD] = "VLD hold",
    [AC_CS_LEAD] = "CS setup",
    [AC_CS_HOLD] = "CS hold",
    [AC_CS_LAG] = "time from the clock's fall to CS rising",
    [AC_CS_HIGH] = "CS high time",
    [AC_CS_WAIT] = "wait before CS falls",
    [AC_START_SETUP] = "START setup",
    [AC_START_HOLD] = "START hold",
    [AC_STOP_SETUP] = "STOP setup",
    [AC_BUS_FREE] = "time between STOP and START",
    [AC_RESET_LOW] = "reset pulse",
    [AC_DOT_CYCLE] = "DOTCLK cycle",
    [AC_DOT_LOW] = "DOTCLK low time",
    [AC_DOT_HIGH] = "DOTCLK high time",
    [AC_ENABLE_SETUP] = "ENABLE setup",
    [AC_ENABLE_HOLD] = "ENABLE hold",
    [AC_PD_SETUP] = "PD setup",
    [AC_PD_HOLD] = "PD hold",
    [AC_DOT_VLD_SETUP] = "VLD setup to DOTCLK",
    [AC_DOT_VLD_HOLD] = "VLD hold after DOTCLK",
};

static const char *const serial_names[AC_KINDS] = {
    [AC_WRITE_CYCLE] = "clock period",
    [AC_WRITE_ACTIVE] = "clock low time",
    [AC_WRITE_IDLE] = "clock high time",
    [AC_READ_CYCLE] = "clock period in a read",
    [AC_READ_ACTIVE] = "clock low time in a read",
    [AC_READ_IDLE] = "clock high time in a read",
};

static bool applies(const bus *b, const ac_row *row)
{
    return row->families & b->family && (row->when & b->limits.mode) == row->when;
}

void limits_load(bus *b)
{
    limits *l = &b->limits;
    *l = (limits){.mode = b->chip->ac_mode};
    for (const ac_row *row = b->chip->model->ac.rows; row->symbol; row++) {
        if (applies(b, row)) {
            lcdemu_time minimum = row->ns * LCDEMU_NS;
            l->row[row->kind] = row;
            l->minimum[row->kind] = minimum;
            l->alarm[row->kind] = minimum > b->sample_period ? minimum - b->sample_period : 0;
        }
    }
    for (const ac_row *row = b->chip->model->ac_maxima; row && row->symbol; row++) {
        if (applies(b, row)) {
            l->maximum[row->kind] = row;
        }
    }
}

static const char *name_of(const bus *b, ac_kind kind)
{
    return b->family & BUS_PARALLEL || !serial_names[kind] ? names[kind] : serial_names[kind];
}

static const ac_leeway *find_leeway(const bus *b, ac_kind kind)
{
    bool reading = kind >= AC_READ_CYCLE && kind <= AC_READ_CS_SETUP;
    for (const ac_leeway *l = b->chip->model->ac_leeway; l && l->families; l++) {
        if (l->families & b->family && l->cycle == (reading ? AC_READ_CYCLE : AC_WRITE_CYCLE)) {
            return kind < AC_RESET_LOW ? l : NULL;
        }
    }
    return NULL;
}

/* A host with a faster clock shortens every other interval alike. Guess: each may shrink as the
 * cycle does, or to a third of a cycle, as one half of an uneven clock. */
static bool is_within(const bus *b, const ac_leeway *l, ac_kind kind, lcdemu_time seen)
{
    lcdemu_time period = LCDEMU_S / l->hertz;
    lcdemu_time scaled = b->limits.minimum[kind] * period / longer(b->limits.minimum[l->cycle], 1);
    lcdemu_time least = kind == l->cycle ? period : (scaled < period / 3 ? scaled : period / 3);
    return seen + b->sample_period >= least;
}

/* Lowers an error to a warning where real chips bear the fault, and says why. */
static remark excuse(const bus *b, ac_kind kind, lcdemu_time seen, problem *p)
{
    const model *m = b->chip->model;
    const ac_leeway *l = find_leeway(b, kind);
    remark why = {""};
    if (kind == AC_RESET_LOW) { /* real drivers get away with short pulses */
        *p = WARNING(DIAG_BUS_TIMING, kind, m->sections.reset, "hold the reset pin low for longer");
        if (seen + b->sample_period < m->reset_spike) {
            p->key = AC_KINDS;
            snprintf(why.text, sizeof why.text, "; the chip ignores a pulse under %s",
                     format_time(m->reset_spike).text);
        }
    } else if (m->ac.borrowed_from) {
        p->severity = LCDEMU_WARNING;
        snprintf(why.text, sizeof why.text, " (the %s's limit: the %s's table says TBD)",
                 m->ac.borrowed_from, m->title);
    } else if (l && (kind == l->cycle || is_within(b, l, kind, seen))) {
        p->severity = is_within(b, l, kind, seen) ? LCDEMU_WARNING : LCDEMU_ERROR;
        snprintf(why.text, sizeof why.text, "; real chips are expected to work %s %g MHz",
                 p->severity == LCDEMU_WARNING ? "at up to" : "only up to", l->hertz / 1e6);
    }
    return why;
}

/* A chip in reset minds no other pin, and firmware often sets its ports up then. */
static void report_limit(bus *b, ac_kind kind, bool negative, lcdemu_time seen)
{
    if (b->chip->in_reset && kind != AC_RESET_LOW) {
        return;
    }
    problem p = ERROR(DIAG_BUS_TIMING, kind, b->chip->model->ac.section,
                      "lower the bus clock, or put a delay between the two edges");
    remark why = excuse(b, kind, negative ? 0 : seen, &p);
    report(b->chip, p, "%s: the %s is %s%s, below the minimum of %s%s", b->limits.row[kind]->symbol,
           name_of(b, kind), negative ? "-" : "", format_time(seen).text,
           format_time(b->limits.minimum[kind]).text, why.text);
}

/* Only a note, since drivers that move the pins by hand exceed these and work. */
void limit_exceeded(bus *b, ac_kind kind, lcdemu_time seen)
{
    const ac_row *row = b->limits.maximum[kind];
    lcdemu_time maximum = row->ns * LCDEMU_NS;
    if (seen > maximum + b->sample_period && !b->chip->in_reset) {
        report(b->chip, NOTE(DIAG_BUS_TIMING, kind, b->chip->model->ac.section, "speed the bus up"),
               "%s: the %s is %s, above the maximum of %s", row->symbol, name_of(b, kind),
               format_time(seen).text, format_time(maximum).text);
    }
}

void limit_broken(bus *b, ac_kind kind, lcdemu_time seen)
{
    report_limit(b, kind, false, seen);
}

void limit_check_late(bus *b, ac_kind kind, lcdemu_time edge)
{
    lcdemu_time late = b->chip->now - edge;
    if (b->limits.row[kind] && late + b->limits.minimum[kind] > b->sample_period) {
        report_limit(b, kind, late != 0, late);
    }
}

/* Making a pin an output often pulses it. That is no fault if a whole reset still follows. */
void limits_check_reset(bus *b)
{
    lcdemu_time pulse = b->chip->now - b->last.reset;
    b->reset_was_short = pulse < b->limits.alarm[AC_RESET_LOW];
    b->short_reset = pulse;
    if (b->chip->transfers || !b->host_sets_reset) {
        bus_review(b);
    }
}

void bus_review(bus *b)
{
    if (b->reset_was_short) {
        b->reset_was_short = false;
        limit_broken(b, AC_RESET_LOW, b->short_reset);
    }
}

void limits_check_cs(bus *b, bool rose)
{
    if (rose) {
        limit_check(b, AC_CS_HOLD, b->last.any_latch);
        if (b->last.any_lead != b->chip->now) { /* else it is no edge of this transaction */
            limit_check(b, AC_CS_LAG, b->last.any_lead);
        }
        b->last.cs_rise = b->chip->now;
    } else {
        limit_check(b, AC_CS_HIGH, b->last.cs_rise);
        limit_check(b, AC_CS_WAIT, b->last.strobe);
        b->last.cs_fall = b->chip->now;
        b->chip->selects++;
    }
}
