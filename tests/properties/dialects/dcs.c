/* MIPI DCS chips. */
#include "properties/dialects/dialect.h"

static void st7773_wake(script *s)
{
    command(s, 0x11, 0, 0);
    command(s, 0x29, 0, 0);
}

static void st7773_setting(script *s)
{
    static const choice list[] = {
        {0x36, 1, 0, 0xfc},      {0x36, 1, 0, 0xfc}, {0x3a, 1, 3, 0},        {0x3a, 1, 5, 0},
        {0x3a, 1, 6, 0},         {0x10, 0, 0, 1},    {0x12, 0, 0, 1},        {0x20, 0, 0, 1},
        {0x28, 0, 0, 1},         {0x38, 0, 0, 1},    {0x35, 1, 0, 1},        {0x34, 0, 0, 0},
        {0x26, 1, 0, 6},         {0x37, 2, 0, 0xff}, {0x30, 4, 0, 0xff00ff}, {0x01, 0, 0, 0},
        {0x2d, 4, 0, 0x3f3f3f3f}};
    if (script_random(s, 12) == 0) {
        uint64_t top = script_random(s, 100);
        command(s, 0x33, 6, top << 32 | (200 - top) << 16 | 20);
    }
    command_of(s, PICK(s, list));
}

static void st7773_draw(script *s)
{
    span x = any_span(s, 176);
    span y = any_span(s, 220);
    command(s, 0x2a, 4, x.first << 16 | x.last);
    command(s, 0x2b, 4, y.first << 16 | y.last);
    command(s, 0x2c, 0, 0);
    script_pixels(s);
}

static void st7773_read(script *s)
{
    static const unsigned codes[] = {0x04, 0x09, 0x0a, 0x0b, 0xda, 0x2e, 0x2e, 0x2e};
    unsigned code = PICK(s, codes);
    command(s, code, 0, 0);
    add_reads(s, LCDEMU_DATA, code == 0x2e ? 20 : 5)->dummy_clock =
        has_one_data_line(s) && code < 0x0a;
}

const dialect dcs_dialects[] = {
    {"st7773", st7773_wake, st7773_setting, st7773_draw, st7773_read, NULL},
    {0},
};
