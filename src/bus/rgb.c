/* The RGB and VSYNC interfaces, and the VLD pin. */
#include "bus/internal.h"

static bool is_active(const bus *b, lcdemu_pins pin)
{
    return !((b->pins ^ b->chip->video.active_high) & pin);
}

static void take_dot(bus *b)
{
    chip *c = b->chip;
    unsigned value = (unsigned)(b->pins >> LCDEMU_PD_SHIFT) & ((1U << c->video.bits) - 1);
    limit_check(b, AC_PD_SETUP, b->last.pd);
    limit_check(b, AC_DOT_VLD_SETUP, b->last.vld);
    b->last.dot_written = c->now;
    if (c->video.bits == 6) {
        b->rgb_pixel = (b->rgb_pixel << 6 | value) & CELL_COLOR;
        b->rgb_phase = (b->rgb_phase + 1) % 3;
    } else {
        b->rgb_pixel = c->video.bits == 16 ? cell_from_565(value) : value;
        b->rgb_phase = 0;
    }
    if (b->rgb_phase == 0) {
        chip_expect_pixels(c);
        c->model->video_pixel(c, b->rgb_pixel);
    }
}

static void dot_clock(bus *b)
{
    ac_kind level_ended = b->pins & LCDEMU_PIN_DOTCLK ? AC_DOT_LOW : AC_DOT_HIGH;
    if (!is_active(b, LCDEMU_PIN_DOTCLK)) {
        limit_check(b, level_ended, b->last.dot_latch);
        b->last.dot_return = b->chip->now;
        return;
    }
    limit_check(b, level_ended, b->last.dot_return);
    limit_check(b, AC_DOT_CYCLE, b->last.dot_latch);
    limit_check(b, AC_ENABLE_SETUP, b->last.enable);
    b->last.dot_latch = b->chip->now;
    if (b->chip->video.writes && is_active(b, LCDEMU_PIN_ENABLE)) {
        take_dot(b);
    }
}

static void begin_frame(bus *b)
{
    chip *c = b->chip;
    if (b->rgb_phase) {
        report(c,
               WARNING(DIAG_INCOMPLETE, 0, c->model->sections.bus,
                       "keep ENABLE active for three DOTCLKs a pixel"),
               "VSYNC came after %u of the 3 dots of a pixel, which is lost", b->rgb_phase);
    }
    b->rgb_phase = 0;
    if (c->video.writes) {
        c->model->video_frame(c);
    }
    scan_vsync(c);
}

static void check_holds(bus *b, lcdemu_pins changed)
{
    if (changed & LCDEMU_PIN_VLD) {
        limit_check(b, AC_DOT_VLD_HOLD, b->last.dot_written);
        b->last.vld = b->chip->now;
        b->chip->vld_high = b->pins & LCDEMU_PIN_VLD;
    }
    if (changed & LCDEMU_PIN_ENABLE) {
        limit_check(b, AC_ENABLE_HOLD, b->last.dot_latch);
        b->last.enable = b->chip->now;
    }
    if (changed & LCDEMU_PINS_PD) {
        limit_check(b, AC_PD_HOLD, b->last.dot_written);
        b->last.pd = b->chip->now;
    }
}

void rgb_pins(bus *b, lcdemu_pins changed)
{
    chip *c = b->chip;
    changed &= c->model->extra_pins;
    scan_catch_up(c);
    check_holds(b, changed);
    if (changed & LCDEMU_PIN_VSYNC && is_active(b, LCDEMU_PIN_VSYNC)) {
        begin_frame(b);
    }
    if (changed & LCDEMU_PIN_HSYNC && is_active(b, LCDEMU_PIN_HSYNC)) {
        scan_hsync(c);
    }
    if (changed & LCDEMU_PIN_DOTCLK && (c->video.writes || c->scan.timing.mode == SCAN_RGB)) {
        dot_clock(b);
    }
}
