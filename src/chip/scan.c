#include "chip/scan.h"

#include "chip/chip.h"

#include <stdlib.h>
#include <string.h>

enum { PAST_THE_FRAME = 1 << 16 }; /* a slot that no timing reaches */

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

static scan_line line_at(const chip *c, bool lit, unsigned bank, unsigned n)
{
    scan_line line = c->model->line(c, bank, n);
    return lit && line.row < c->ram.height ? line : (scan_line){.output = line.output};
}

static void lines_by_output(const chip *c, bool lit, unsigned lines, unsigned bank, scan_line *out)
{
    memset(out, 0, c->ram.height * sizeof *out);
    for (unsigned n = 0; n < lines; n++) {
        scan_line line = line_at(c, lit, bank, n);
        if (line.output < c->ram.height) {
            out[line.output] = line;
        }
    }
}

void scan_settle(chip *c)
{
    for (unsigned bank = 0; bank < c->banks; bank++) {
        lines_by_output(c, chip_is_lit(c), c->model->timing(c).lines, bank, c->scan.settled[bank]);
    }
}

/* ---- Fields that wait for the next frame ---- */

/* NOLINTNEXTLINE(readability-non-const-parameter): it is kept, to be written through */
void scan_hold(chip *c, uint16_t *value)
{
    scan *s = &c->scan;
    if (s->timing.mode != SCAN_HALTED && s->held_count < SCAN_MAX_HELD && !scan_holds(s, value)) {
        s->held[s->held_count++] = (held_field){value, *value};
    }
}

void scan_swap_held(scan *s)
{
    for (held_field *h = s->held; h < s->held + s->held_count; h++) {
        uint16_t other = *h->field;
        *h->field = h->scanned;
        h->scanned = other;
    }
}

/* ---- Slots. From here to scan_run(), the held fields have the values being scanned. ---- */

static void latch_line(chip *c, unsigned bank, const scan_line *line, lcdemu_time time)
{
    scan *s = &c->scan;
    latch *l = &s->latches[bank][line->output];
    uint64_t version = line_shows_ram(line) ? c->ram.version[line->row] : 0;
    uint64_t setup = line->style & LINE_DRIVEN ? s->setup : 0;
    if (l->version == version && l->setup == setup && l->line.row == line->row &&
        l->line.style == line->style) {
        return;
    }
    *l = (latch){*line, version, setup};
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
    scan *s = &c->scan;
    scan_line lines[SCAN_MAX_LINES];
    for (unsigned bank = 0; bank < c->banks; bank++) {
        lines_by_output(c, s->lit, s->lit ? s->timing.lines : 0, bank, lines);
        for (unsigned output = 0; output < c->ram.height; output++) {
            if (!(lines[output].style & LINE_DRIVEN)) {
                latch_line(c, bank, &(scan_line){.output = output}, time);
            }
        }
    }
    s->setup_of_blanking = s->setup;
}

static void begin_frames(chip *c, uint64_t count)
{
    scan *s = &c->scan;
    s->frame += count;
    if (count && c->model->frames_began && c->model->frames_began(c, count)) {
        s->setup++;
    }
}

static void run_slot(chip *c, lcdemu_time time)
{
    scan *s = &c->scan;
    s->slot = s->next_slot++;
    if (s->slot == 0) {
        begin_frames(c, 1);
        if (s->setup_of_blanking != s->setup) {
            blank_unused(c, time);
        }
    }
    unsigned n = s->slot - s->timing.back_porch;
    for (unsigned bank = 0; n < s->timing.lines && bank < c->banks; bank++) {
        planned_line *plan = &s->plan[bank][n];
        if (plan->setup != s->setup) {
            *plan = (planned_line){line_at(c, s->lit, bank, n), s->setup};
        }
        if (plan->line.output < c->ram.height) {
            latch_line(c, bank, &plan->line, time);
            if (line_shows_ram(&plan->line)) {
                c->ram.due[plan->line.row] = s->frame + 1;
            }
        }
    }
}

/* After a frame's last slot, a free scan starts again and the others wait for VSYNC. */
static void wrap(scan *s)
{
    if (s->next_slot < scan_slots(&s->timing)) {
        return;
    }
    if (s->timing.mode == SCAN_FREE) {
        s->next_slot = 0;
    } else {
        s->next_time = NEVER;
    }
}

/* Frames in which nothing can differ from the one before are only counted. Where the model moves
 * with the frames, the last whole one is still scanned. */
static void skip_frames(chip *c)
{
    scan *s = &c->scan;
    unsigned lines = scan_slots(&s->timing);
    uint64_t frames = lines ? (c->now - s->next_time) / s->timing.line_period / lines : 0;
    frames -= frames && c->model->frames_began;
    s->next_time += frames * lines * s->timing.line_period;
    begin_frames(c, frames);
    for (unsigned row = 0; frames && row < c->ram.height; row++) {
        c->ram.due[row] += c->ram.due[row] ? frames : 0;
    }
}

static void change_mode(scan *s, scan_mode before, lcdemu_time time)
{
    scan_mode mode = s->timing.mode;
    if (mode == SCAN_FREE && s->next_time == NEVER) {
        s->next_slot = 0;
        s->next_time = time;
    } else if (mode != before && (before != SCAN_FREE || mode != SCAN_VSYNC || s->next_slot == 0)) {
        /* Only from the free scan to VSYNC mode does the frame under way run to its end. */
        s->next_slot = mode == SCAN_FREE ? s->next_slot : PAST_THE_FRAME;
    }
    wrap(s);
}

static void follow_model(chip *c, lcdemu_time time)
{
    scan *s = &c->scan;
    scan_mode before = s->timing.mode;
    s->timing = c->model->timing(c);
    s->lit = chip_is_lit(c);
    s->setup++;
    change_mode(s, before, time);
    if (s->timing.mode == SCAN_HALTED) {
        blank_unused(c, time);
    }
}

static void release_held(chip *c, lcdemu_time time)
{
    scan_swap_held(&c->scan);
    c->scan.held_count = 0;
    follow_model(c, time);
}

void scan_run(chip *c)
{
    scan *s = &c->scan;
    scan_swap_held(s);
    for (unsigned run = 0; s->next_time <= c->now;) {
        if (s->next_slot == 0 && s->held_count) {
            release_held(c, s->next_time);
            run = 0;
            continue;
        }
        if (run++ >= scan_slots(&s->timing) && s->next_slot == 0) {
            skip_frames(c);
        }
        run_slot(c, s->next_time);
        s->next_time += s->timing.line_period;
        wrap(s);
    }
    scan_swap_held(s);
}

void scan_replan(chip *c)
{
    scan *s = &c->scan;
    scan_swap_held(s);
    follow_model(c, c->now);
    if (s->timing.mode == SCAN_HALTED && s->held_count) { /* no frame will come to release them */
        release_held(c, c->now);
    }
    scan_swap_held(s);
    scan_catch_up(c);
}

void scan_find_due_rows(chip *c)
{
    scan *s = &c->scan;
    memset(c->ram.due, 0, c->ram.height * sizeof *c->ram.due);
    scan_swap_held(s);
    for (unsigned bank = 0; s->lit && bank < c->banks; bank++) {
        for (unsigned n = 0; n < s->timing.lines; n++) {
            scan_line line = line_at(c, true, bank, n);
            bool passed = s->next_slot == 0 || s->timing.back_porch + n < s->next_slot;
            if (line.output < c->ram.height && line_shows_ram(&line)) {
                c->ram.due[line.row] = s->frame + passed;
            }
        }
    }
    scan_swap_held(s);
    s->setup_of_due = s->setup;
}

/* ---- External syncs ---- */

static bool waits_for_vsync(const scan *s)
{
    return s->timing.mode == SCAN_VSYNC || s->timing.mode == SCAN_RGB;
}

void scan_vsync(chip *c)
{
    scan *s = &c->scan;
    if (waits_for_vsync(s) && s->held_count) {
        s->held_count = 0;
        scan_replan(c);
    }
    if (!waits_for_vsync(s)) {
        return;
    }
    s->vsync_period = s->last_vsync == NEVER ? 0 : c->now - s->last_vsync;
    s->last_vsync = c->now;
    s->next_slot = 0;
    s->next_time = s->timing.mode == SCAN_VSYNC ? c->now : NEVER;
    scan_find_due_rows(c);
    scan_catch_up(c);
}

void scan_hsync(chip *c)
{
    scan *s = &c->scan;
    if (s->timing.mode == SCAN_RGB && s->next_slot < scan_slots(&s->timing)) {
        scan_swap_held(s);
        run_slot(c, c->now);
        scan_swap_held(s);
    }
}

double scan_frame_rate(const chip *c)
{
    scan_timing t = c->model->timing(c);
    bool external = waits_for_vsync(&c->scan) && c->scan.vsync_period;
    return (double)LCDEMU_S /
           (double)(external ? c->scan.vsync_period : scan_slots(&t) * t.line_period);
}
