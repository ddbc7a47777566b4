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

void limits_load(bus *b)
{
    limits *l = &b->limits;
    *l = (limits){.mode = b->chip->ac_mode};
    for (const ac_row *row = b->chip->model->ac.rows; row->symbol; row++) {
        if (row->families & b->family && (row->when & l->mode) == row->when) {
            lcdemu_time minimum = row->ns * LCDEMU_NS;
            l->row[row->kind] = row;
            l->minimum[row->kind] = minimum;
            l->alarm[row->kind] = minimum > b->sample_period ? minimum - b->sample_period : 0;
        }
    }
}

/* A chip in reset minds no other pin, and firmware often sets its ports up then. */
static void report_limit(bus *b, ac_kind kind, const char *sign, lcdemu_time seen)
{
    const model *m = b->chip->model;
    if (b->chip->in_reset && kind != AC_RESET_LOW) {
        return;
    }
    problem p = ERROR(DIAG_BUS_TIMING, kind, m->ac.section,
                      "lower the bus clock, or put a delay between the two edges");
    const char *borrowed_from = m->ac.borrowed_from;
    if (kind == AC_RESET_LOW) { /* real drivers get away with short pulses */
        p = WARNING(DIAG_BUS_TIMING, kind, m->sections.reset, "hold the reset pin low for longer");
        borrowed_from = NULL;
    }
    char doubt[100] = "";
    if (borrowed_from) {
        p.severity = LCDEMU_WARNING;
        snprintf(doubt, sizeof doubt, " (the %s's limit: the %s's table says TBD)", borrowed_from,
                 m->title);
    }
    const char *name =
        b->family & BUS_PARALLEL || !serial_names[kind] ? names[kind] : serial_names[kind];
    report(b->chip, p, "%s: the %s is %s%s, below the minimum of %s%s", b->limits.row[kind]->symbol,
           name, sign, format_time(seen).text, format_time(b->limits.minimum[kind]).text, doubt);
}

void limit_broken(bus *b, ac_kind kind, lcdemu_time seen)
{
    report_limit(b, kind, "", seen);
}

void limit_check_late(bus *b, ac_kind kind, lcdemu_time edge)
{
    lcdemu_time late = b->chip->now - edge;
    if (b->limits.row[kind] && late + b->limits.minimum[kind] > b->sample_period) {
        report_limit(b, kind, late ? "-" : "", late);
    }
}

void limits_check_cs(bus *b, bool rose)
{
    if (rose) {
        limit_check(b, AC_CS_HOLD, b->last.any_latch);
        b->last.cs_rise = b->chip->now;
    } else {
        limit_check(b, AC_CS_HIGH, b->last.cs_rise);
        limit_check(b, AC_CS_WAIT, b->last.strobe);
        b->last.cs_fall = b->chip->now;
    }
}
