#include "chip/scan.h"

#include "chip/chip.h"

#include <stdlib.h>
#include <string.h>

/* Guess: the pulse at the end of each line takes an eighth of it. */
enum { LINE_PULSE_FRACTION = 8 };

bool scan_create(chip *c)
{
    c->scan.next_time = NEVER;
    c->scan.last_vsync = NEVER;
    c->scan.cells = calloc((size_t)c->ram.width * c->ram.height, sizeof(cell));
    return c->scan.cells != NULL;
}

void scan_destroy(scan *s)
{
    free(s->cells);
}

static unsigned slots(const scan_timing *t)
{
    return t->back_porch + t->lines + t->front_porch;
}

static void latch_line(chip *c, unsigned bank, const scan_line *line, lcdemu_time time)
{
    scan *s = &c->scan;
    latch *l = &s->latches[bank][line->output];
    uint64_t version = line_shows_ram(line) ? c->ram.version[line->row] : 0;
    if (l->version == version && l->line.row == line->row && l->line.style == line->style) {
        return;
    }
    *l = (latch){*line, version};
    if (line_shows_ram(line)) {
        unsigned columns = c->model->columns;
        memcpy(s->cells + line->output * c->ram.width + bank * columns,
               ram_row(&c->ram, line->row) + bank * columns, columns * sizeof(cell));
    }
    if (s->watcher.latched) {
        s->watcher.latched(s->watcher.context, bank, line->output, time);
    }
}

/* Glass that is no longer driven goes blank at once; its slow leak is not modelled. */
static void blank_unused(chip *c, lcdemu_time time)
{
    for (unsigned bank = 0; bank < c->banks; bank++) {
        for (unsigned output = 0; output < c->ram.height; output++) {
            if (!(c->scan.settled[bank][output].style & LINE_DRIVEN)) {
                latch_line(c, bank, &(scan_line){.output = output}, time);
            }
        }
    }
    c->scan.unused_are_stale = false;
}

static void run_slot(chip *c, lcdemu_time time)
{
    scan *s = &c->scan;
    s->slot = s->next_slot++;
    if (s->slot == 0) {
        s->frame++;
        if (s->unused_are_stale) {
            blank_unused(c, time);
        }
    }
    unsigned n = s->slot - s->timing.back_porch;
    for (unsigned bank = 0; n < s->timing.lines && bank < c->banks; bank++) {
        const scan_line *line = &s->plan[bank][n];
        if (line->output < c->ram.height) {
            latch_line(c, bank, line, time);
            if (line_shows_ram(line)) {
                c->ram.due[line->row] = s->frame + 1;
            }
        }
    }
}

/* After a frame's last slot, a free scan starts again and the others wait for VSYNC. */
static void wrap(scan *s)
{
    if (s->next_slot < slots(&s->timing)) {
        return;
    }
    if (s->timing.mode == SCAN_FREE) {
        s->next_slot = 0;
    } else {
        s->next_time = NEVER;
    }
}

/* Frames in which nothing can differ from the one before are only counted. */
static void skip_frames(chip *c)
{
    scan *s = &c->scan;
    unsigned lines = slots(&s->timing);
    uint64_t frames = lines ? (c->now - s->next_time) / s->timing.line_period / lines : 0;
    s->next_time += frames * lines * s->timing.line_period;
    s->frame += frames;
    for (unsigned row = 0; frames && row < c->ram.height; row++) {
        c->ram.due[row] += c->ram.due[row] ? frames : 0;
    }
}

void scan_catch_up(chip *c)
{
    scan *s = &c->scan;
    for (unsigned run = 0; s->next_time <= c->now; run++) {
        if (run >= slots(&s->timing) && s->next_slot == 0) {
            skip_frames(c);
        }
        run_slot(c, s->next_time);
        s->next_time += s->timing.line_period;
        wrap(s);
    }
}

static void find_due_rows(chip *c)
{
    scan *s = &c->scan;
    memset(c->ram.due, 0, sizeof c->ram.due);
    for (unsigned bank = 0; bank < c->banks; bank++) {
        for (unsigned n = 0; n < s->timing.lines; n++) {
            const scan_line *line = &s->plan[bank][n];
            bool passed = s->next_slot == 0 || s->timing.back_porch + n < s->next_slot;
            if (line->output < c->ram.height && line_shows_ram(line)) {
                c->ram.due[line->row] = s->frame + passed;
            }
        }
    }
}

static void plan_lines(chip *c)
{
    scan *s = &c->scan;
    bool lit = chip_is_lit(c);
    memset(s->settled, 0, sizeof s->settled);
    for (unsigned bank = 0; bank < c->banks; bank++) {
        for (unsigned n = 0; n < s->timing.lines; n++) {
            scan_line line = c->model->line(c, bank, n);
            if (!lit || line.row >= c->ram.height) {
                line = (scan_line){.output = line.output};
            }
            s->plan[bank][n] = line;
            if (line.output < c->ram.height) {
                s->settled[bank][line.output] = line;
                /* The voltages may have changed, so the line is taken anew. */
                s->latches[bank][line.output].version = NEVER;
            }
        }
    }
    s->unused_are_stale = true;
}

static void change_mode(chip *c, scan_mode before)
{
    scan *s = &c->scan;
    scan_mode mode = s->timing.mode;
    if (mode == SCAN_FREE && s->next_time == NEVER) {
        s->next_slot = 0;
        s->next_time = c->now;
    } else if (mode != before && (before != SCAN_FREE || mode != SCAN_VSYNC || s->next_slot == 0)) {
        /* Only from the free scan to VSYNC mode does the frame under way run to its end. */
        s->next_slot = mode == SCAN_FREE ? s->next_slot : SCAN_MAX_LINES * 2;
    }
    wrap(s);
}

void scan_replan(chip *c)
{
    scan *s = &c->scan;
    scan_mode before = s->timing.mode;
    s->timing = c->model->timing(c);
    change_mode(c, before);
    plan_lines(c);
    if (s->watcher.replanned) {
        s->watcher.replanned(s->watcher.context);
    }
    if (s->timing.mode == SCAN_HALTED) {
        blank_unused(c, c->now);
    }
    find_due_rows(c);
    scan_catch_up(c);
}

void scan_vsync(chip *c)
{
    scan *s = &c->scan;
    if (s->timing.mode != SCAN_VSYNC && s->timing.mode != SCAN_RGB) {
        return;
    }
    s->vsync_period = s->last_vsync == NEVER ? 0 : c->now - s->last_vsync;
    s->last_vsync = c->now;
    s->next_slot = 0;
    s->next_time = s->timing.mode == SCAN_VSYNC ? c->now : NEVER;
    find_due_rows(c);
    scan_catch_up(c);
}

void scan_hsync(chip *c)
{
    if (c->scan.timing.mode == SCAN_RGB && c->scan.next_slot < slots(&c->scan.timing)) {
        run_slot(c, c->now);
    }
}

unsigned scan_position(const scan *s)
{
    unsigned n = s->slot - s->timing.back_porch;
    return s->timing.mode != SCAN_HALTED && n < s->timing.lines ? n : 0;
}

lcdemu_time scan_next_frame(const scan *s)
{
    if (s->timing.mode != SCAN_FREE) {
        return NEVER;
    }
    unsigned slots_left = s->next_slot ? slots(&s->timing) - s->next_slot : 0;
    return s->next_time + slots_left * s->timing.line_period;
}

static lcdemu_time line_pulse_start(const scan *s)
{
    return s->next_time - s->timing.line_period / LINE_PULSE_FRACTION;
}

bool scan_pulse(const scan *s, lcdemu_time now)
{
    switch (s->timing.mode == SCAN_HALTED ? PULSE_OFF : s->timing.pulse) {
    case PULSE_LAST_SLOT:
        return s->slot + 1 == slots(&s->timing);
    case PULSE_BACK_PORCH:
        return s->slot < s->timing.back_porch;
    case PULSE_BACK_PORCH_AND_LINES:
        return s->slot < s->timing.back_porch || now >= line_pulse_start(s);
    default:
        return false;
    }
}

lcdemu_time scan_pulse_steady_until(const scan *s, lcdemu_time now)
{
    if (s->timing.pulse == PULSE_OFF) {
        return NEVER;
    }
    bool line_pulse_next =
        s->timing.pulse == PULSE_BACK_PORCH_AND_LINES && now < line_pulse_start(s);
    return line_pulse_next ? line_pulse_start(s) : s->next_time;
}

double scan_frame_rate(const scan *s)
{
    bool external = s->timing.mode == SCAN_VSYNC || s->timing.mode == SCAN_RGB;
    lcdemu_time period =
        external && s->vsync_period ? s->vsync_period : slots(&s->timing) * s->timing.line_period;
    return (double)LCDEMU_S / (double)period;
}
