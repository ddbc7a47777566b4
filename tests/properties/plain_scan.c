#include "properties/plain_scan.h"

static const chip *chip_of(const plain_scan *p)
{
    return p->display->chip;
}

static uint8_t tone(const plain_scan *p, unsigned level)
{
    unsigned levels = chip_of(p)->model->levels;
    unsigned value = levels == 64 ? level * 4 + level / 16 : level * (255 / (levels - 1));
    return (uint8_t)(p->display->glass.panel.normally_white ? 255 - value : value);
}

static unsigned level_at(const chip *c, scan_line line, unsigned x, unsigned channel)
{
    unsigned top = c->model->levels - 1;
    unsigned level = 0;
    if (!(line.style & LINE_DRIVEN)) {
        return 0;
    }
    if (!(line.style & LINE_FLAT)) {
        cell v = ram_row(&c->ram, line.row)[line.style & LINE_MIRROR ? c->ram.width - 1 - x : x];
        unsigned place = line.style & LINE_SWAP ? channel : 2 - channel;
        level = v >> (c->model->color ? 6 * place : 0) & top;
    }
    if (line.style & LINE_TOP_BIT) {
        level = 2 * level > top ? top : 0;
    }
    return line.style & LINE_INVERT ? top - level : level;
}

static void paint(plain_scan *p, unsigned bank, scan_line line)
{
    const chip *c = chip_of(p);
    unsigned columns = c->model->columns;
    for (unsigned x = bank * columns; line.output < c->ram.height && x < (bank + 1) * columns;
         x++) {
        for (unsigned channel = 0; channel < 3; channel++) {
            p->rgb[(line.output * c->ram.width + x) * 3 + channel] =
                tone(p, level_at(c, line, x, channel));
        }
    }
}

static scan_line line_at(const chip *c, unsigned bank, unsigned n)
{
    scan_line line = c->model->line(c, bank, n);
    line.style = chip_is_lit(c) && line.row < c->ram.height ? line.style : 0;
    return line;
}

static void blank_undriven(plain_scan *p)
{
    const chip *c = chip_of(p);
    unsigned lines = c->model->timing(c).lines;
    for (unsigned bank = 0; bank < c->banks; bank++) {
        bool driven[RAM_MAX_ROWS] = {false};
        for (unsigned n = 0; n < lines; n++) {
            scan_line line = line_at(c, bank, n);
            if (line.output < c->ram.height) {
                driven[line.output] = line.style & LINE_DRIVEN;
            }
        }
        for (unsigned output = 0; output < c->ram.height; output++) {
            if (!driven[output]) {
                paint(p, bank, (scan_line){.output = output});
            }
        }
    }
}

static void end_frame_if_over(plain_scan *p, scan_timing t)
{
    if (p->slot >= t.back_porch + t.lines + t.front_porch) {
        p->slot = 0;
        p->in_frame = p->mode == SCAN_FREE;
    }
}

/* Only the emulator can release held fields and step the model, so it is let run to this slot. */
static void let_frame_begin(const plain_scan *p)
{
    chip *c = p->display->chip;
    lcdemu_time now = c->now;
    scan_swap_held(&c->scan);
    c->now = p->when;
    scan_catch_up(c);
    c->now = now;
    scan_swap_held(&c->scan);
}

/* A frame on the oscillator goes on between the free scan and VSYNC mode; other changes end it. */
static void follow_mode(plain_scan *p, scan_timing t)
{
    if (t.mode != p->mode) {
        bool goes_on = (p->mode == SCAN_VSYNC && t.mode == SCAN_FREE) ||
                       (p->mode == SCAN_FREE && t.mode == SCAN_VSYNC && p->slot > 0);
        p->in_frame &= goes_on;
        p->mode = t.mode;
        if (t.mode == SCAN_HALTED) {
            blank_undriven(p);
        }
    }
}

static void run_slot(plain_scan *p)
{
    const chip *c = chip_of(p);
    if (p->slot == 0 && p->mode == SCAN_FREE && (c->scan.held_count || c->model->frames_began)) {
        let_frame_begin(p);
        follow_mode(p, c->model->timing(c));
    }
    if (!p->in_frame) {
        return;
    }
    scan_timing t = c->model->timing(c);
    if (p->slot == 0) {
        p->frames++;
        blank_undriven(p);
    }
    bool is_line = p->slot >= t.back_porch && p->slot < t.back_porch + t.lines;
    for (unsigned bank = 0; is_line && bank < c->banks; bank++) {
        paint(p, bank, line_at(c, bank, p->slot - t.back_porch));
    }
    p->slot++;
    p->when += t.line_period;
    end_frame_if_over(p, t);
}

void plain_scan_run(plain_scan *p, lcdemu_time time)
{
    scan_swap_held(&p->display->chip->scan);
    while (p->in_frame && p->mode != SCAN_RGB && p->when <= time) {
        run_slot(p);
    }
    scan_swap_held(&p->display->chip->scan);
}

static void begin_frame(plain_scan *p)
{
    p->in_frame = true;
    p->slot = 0;
    p->when = lcdemu_now(p->display);
}

void plain_scan_follow(plain_scan *p)
{
    chip *c = display_flush(p->display);
    scan_swap_held(&c->scan);
    scan_timing t = c->model->timing(c);
    follow_mode(p, t);
    scan_swap_held(&c->scan);
    if (t.mode == SCAN_FREE && !p->in_frame) {
        begin_frame(p);
    }
    end_frame_if_over(p, t);
    plain_scan_run(p, lcdemu_now(p->display));
}

void plain_scan_video(plain_scan *p, lcdemu_pins levels)
{
    lcdemu_pins begun = (levels ^ p->video) & ~(levels ^ chip_of(p)->video.active_high);
    p->video = levels;
    if (begun & LCDEMU_PIN_VSYNC && (p->mode == SCAN_VSYNC || p->mode == SCAN_RGB)) {
        begin_frame(p);
    }
    if (begun & LCDEMU_PIN_HSYNC && p->mode == SCAN_RGB && p->in_frame) {
        scan_swap_held(&p->display->chip->scan);
        run_slot(p);
        scan_swap_held(&p->display->chip->scan);
    }
}

void plain_scan_begin(plain_scan *p, lcdemu_display *display)
{
    const lcdemu_info *info = lcdemu_get_info(display);
    p->display = display;
    p->mode = SCAN_HALTED;
    p->in_frame = false;
    p->frames = p->when = p->slot = 0;
    p->video = LCDEMU_PIN_VSYNC | LCDEMU_PIN_HSYNC;
    p->picture = (lcdemu_picture){info->width, info->height, p->rgb};
    blank_undriven(p);
    plain_scan_follow(p);
}
