/* MIPI DCS chips. */
#include "properties/dialects/dialect.h"

#include <string.h>

static void wake(script *s)
{
    command(s, 0x11, 0, 0);
    command(s, 0x29, 0, 0);
}

static void standard_setting(script *s, unsigned rows)
{
    static const choice list[] = {
        {0x36, 1, 0, 0xfc}, {0x36, 1, 0, 0xfc}, {0x3a, 1, 3, 0},        {0x3a, 1, 5, 0},
        {0x3a, 1, 6, 0},    {0x10, 0, 0, 1},    {0x12, 0, 0, 1},        {0x20, 0, 0, 1},
        {0x28, 0, 0, 1},    {0x38, 0, 0, 1},    {0x35, 1, 0, 1},        {0x34, 0, 0, 0},
        {0x26, 1, 0, 6},    {0x37, 2, 0, 0xff}, {0x30, 4, 0, 0xff00ff}, {0x01, 0, 0, 0}};
    if (script_random(s, 12) == 0) {
        uint64_t top = script_random(s, 100);
        command(s, 0x33, 6, top << 32 | (rows - 20 - top) << 16 | 20);
    }
    command_of(s, PICK(s, list));
}

/* One in three is the vendor's. */
static void setting_among(script *s, unsigned rows, const choice *own, size_t count)
{
    if (script_random(s, 3)) {
        standard_setting(s, rows);
    } else {
        command_of(s, own[script_random(s, (uint32_t)count)]);
    }
}

static void draw_in(script *s, unsigned columns, unsigned rows, bool can_continue)
{
    span x = any_span(s, columns);
    span y = any_span(s, rows);
    command(s, 0x2a, 4, x.first << 16 | x.last);
    command(s, 0x2b, 4, y.first << 16 | y.last);
    command(s, 0x2c, 0, 0);
    script_pixels(s);
    if (can_continue && script_random(s, 4) == 0) {
        command(s, 0x3c, 0, 0);
        script_pixels(s);
    }
}

static void read_command(script *s, unsigned code, bool ram_clock)
{
    command(s, code, 0, 0);
    add_reads(s, LCDEMU_DATA, code == 0x2e ? 20 : 5)->dummy_clock =
        has_one_data_line(s) && (code < 0x0a || (code == 0x2e && ram_clock));
}

static const unsigned read_codes[] = {0x04, 0x09, 0x0a, 0x0b, 0xda, 0x2e, 0x2e, 0x2e};

static void read_any(script *s)
{
    read_command(s, PICK(s, read_codes), false);
}

/* ---- ST7773 ---- */

static void st7773_setting(script *s)
{
    static const choice own[] = {
        {0x2d, 4, 0, 0x3f3f3f3f}, {0x36, 1, 0, 0xfc}, {0xc5, 2, 0, 0xffff}};
    setting_among(s, 220, own, COUNT_OF(own));
}

static void st7773_draw(script *s)
{
    draw_in(s, 176, 220, false);
}

/* ---- ST7735 ---- */

static void st7735_setting(script *s)
{
    static const choice own[] = {{0x2d, 4, 0, 0x3f3f3f3f},  {0xb1, 3, 0, 0x0f3f3f},
                                 {0xb2, 3, 0, 0x0f3f3f},    {0xb4, 1, 0, 7},
                                 {0xc0, 3, 0x84, 0xff1f03}, {0xe0, 4, 0, 0x3f3f3f3f}};
    setting_among(s, 160, own, COUNT_OF(own));
}

static void st7735_draw(script *s)
{
    draw_in(s, 132, 162, false);
}

static void st7735_read(script *s)
{
    read_command(s, PICK(s, read_codes), true);
}

/* ---- ST7789 ---- */

static void st7789_wake(script *s)
{
    command(s, 0xb0, 2, 0x00f0);
    wake(s);
}

static void st7789_setting(script *s)
{
    static const choice own[] = {{0xb0, 2, 0xc0, 0x3b},
                                 {0xc0, 1, 0, 0x7f},
                                 {0xc6, 1, 0, 0x1f},
                                 {0xb2, 3, 0, 0x1f1f01},
                                 {0xb3, 3, 0, 0x131f1f},
                                 {0xb5, 1, 0, 0x80},
                                 {0xe4, 3, 0x200000, 0x070315},
                                 {0x44, 2, 0, 0x1ff},
                                 {0xc3, 1, 0, 0x1f},
                                 {0x3a, 1, 0x57, 0}};
    setting_among(s, 320, own, COUNT_OF(own));
}

static void draw_240x320(script *s)
{
    draw_in(s, 240, 320, true);
}

static void st7789_video(script *s)
{
    command(s, 0xb1, 1, 0x41);
    command_of(s, (choice){0xb0, 2, 0xf0, 0x1304});
    script_video(s);
    command(s, 0xb0, 2, 0x00f0);
}

/* ---- GC9A01 ---- */

static void gc9a01_wake(script *s)
{
    command(s, 0xfe, 0, 0);
    command(s, 0xef, 0, 0);
    command(s, 0xf6, 1, 0xc0);
    wake(s);
}

static void gc9a01_setting(script *s)
{
    static const choice own[] = {{0xb6, 2, 0, 0x70},     {0xb6, 3, 0x18, 0x7007},
                                 {0xb5, 3, 0, 0x1f1f1f}, {0xc9, 1, 0, 0x3f},
                                 {0x44, 2, 0, 0xff},     {0xf2, 4, 0, 0x3f3f1f1f}};
    setting_among(s, 240, own, COUNT_OF(own));
}

static void gc9a01_draw(script *s)
{
    draw_in(s, 240, 240, true);
}

static void gc9a01_read(script *s)
{
    static const unsigned codes[] = {0x04, 0x09, 0xda, 0xdb};
    read_command(s, PICK(s, codes), false);
}

static void gc9a01_video(script *s)
{
    command_of(s, (choice){0xf6, 1, 0xc0, 0x0f});
    script_video(s);
    command(s, 0xf6, 1, 0xc0);
}

/* ---- ILI9341 ---- */

static void ili9341_wake(script *s)
{
    command(s, 0xf6, 3, 0x010000);
    wake(s);
}

static void ili9341_setting(script *s)
{
    static const choice own[] = {
        {0xf6, 3, 0, 0xe93320},   {0xf6, 3, 0, 0xe93320},    {0xb6, 3, 0x20, 0x03f007},
        {0xb1, 2, 0x10, 0x10f},   {0xb5, 2, 0x0202, 0x1f1f}, {0xb7, 1, 4, 2},
        {0x2d, 4, 0, 0x3f3f3f3f}, {0x44, 2, 0, 0x1ff},       {0xc5, 2, 0x2020, 0x1f1f}};
    setting_among(s, 320, own, COUNT_OF(own));
}

static void ilitek_read(script *s)
{
    read_command(s, PICK(s, read_codes), strcmp(s->bus, "spi3") == 0);
}

static void ili9341_video(script *s)
{
    command_of(s, (choice){0xf6, 3, 0x010002, 0x05});
    script_video(s);
    command(s, 0xf6, 3, 0x010000);
}

/* ---- ILI9488 and ST7796 ---- */

static void large_wake(script *s)
{
    command(s, 0xb6, 1, 0x02);
    wake(s);
}

static void large_setting(script *s)
{
    static const choice own[] = {{0xb6, 3, 0x38, 0x037003}, {0xb7, 1, 6, 0xc0}, {0xb7, 1, 4, 0xc2},
                                 {0xb1, 2, 0x8010, 0x710f}, {0x3a, 1, 1, 0},    {0x3a, 1, 0x57, 0},
                                 {0xb5, 2, 0x0202, 0x1f1f}, {0x44, 2, 0, 0x1ff}};
    setting_among(s, 480, own, COUNT_OF(own));
}

static void large_draw(script *s)
{
    draw_in(s, 320, 480, true);
}

static void large_video(script *s)
{
    command_of(s, (choice){0xb6, 1, 0x22, 0x10});
    script_video(s);
    command(s, 0xb6, 1, 0x02);
}

const dialect dcs_dialects[] = {
    {"st7773", wake, st7773_setting, st7773_draw, read_any, NULL},
    {"st7735", wake, st7735_setting, st7735_draw, st7735_read, NULL},
    {"st7789", st7789_wake, st7789_setting, draw_240x320, read_any, st7789_video},
    {"gc9a01", gc9a01_wake, gc9a01_setting, gc9a01_draw, gc9a01_read, gc9a01_video},
    {"ili9341", ili9341_wake, ili9341_setting, draw_240x320, ilitek_read, ili9341_video},
    {"ili9488", large_wake, large_setting, large_draw, ilitek_read, large_video},
    {"st7796", large_wake, large_setting, large_draw, read_any, large_video},
    {0},
};
