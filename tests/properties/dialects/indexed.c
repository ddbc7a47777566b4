/* Chips with an index and 16-bit registers. */
#include "properties/dialects/dialect.h"

static void word(script *s, lcdemu_dc dc, unsigned value)
{
    unsigned gap = s->bits % 9 == 0; /* the lowest of each nine lines is left out */
    unsigned high = value >> 8 << gap;
    unsigned low = (value & 0xff) << gap;
    if (s->bits < 16) {
        script_write(s, dc, high);
    }
    script_write(s, dc, s->bits < 16 ? low : high << s->bits / 2 | low);
}

static void reg(script *s, unsigned index, unsigned value)
{
    word(s, LCDEMU_COMMAND, index);
    word(s, LCDEMU_DATA, value);
}

static void reg_of(script *s, choice c)
{
    reg(s, c.code, value_of(s, c));
}

static void resynchronise(script *s)
{
    script_add(s, (step){.kind = STEP_DESELECT});
    word(s, LCDEMU_COMMAND, 0);
    word(s, LCDEMU_COMMAND, 0);
}

static void indexed_read(script *s, unsigned ram, unsigned other)
{
    word(s, LCDEMU_COMMAND, script_random(s, 3) ? ram : other);
    add_reads(s, has_one_data_line(s) || script_random(s, 4) ? LCDEMU_DATA : LCDEMU_COMMAND, 20);
}

static void indexed_video(script *s, unsigned display_mode)
{
    reg(s, 0x0c, display_mode | script_random(s, 2) << 8 | script_random(s, 3));
    word(s, LCDEMU_COMMAND, 0x22);
    script_video(s);
    script_video(s);
    reg(s, 0x0c, 0);
}

static void st7775r_wake(script *s)
{
    reg(s, 0x10, 0);
    reg(s, 0x0f, 1);
    reg(s, 0x11, 0x1000);
    reg(s, 0x07, 0x1017);
}

static void qcif_setting(script *s)
{
    static const choice list[] = {
        {0x01, 2, 0x1c, 0x0700}, {0x01, 2, 0, 0x071f},  {0x03, 2, 0, 0x1338},  {0x03, 2, 0, 0x1238},
        {0x07, 2, 0x13, 0x100c}, {0x07, 2, 0, 0x101f},  {0x08, 2, 0, 0x0f0f},  {0x0b, 2, 0, 0x000f},
        {0x10, 2, 0, 0x0003},    {0x30, 2, 0, 0x000f},  {0x31, 2, 0x80, 0x7f}, {0x32, 2, 0, 0x7f},
        {0x33, 2, 0, 0xff},      {0x34, 2, 0x80, 0x7f}, {0x35, 2, 0, 0x3f},    {0x51, 2, 0, 0x0f0f},
        {0x28, 2, 0xcc, 0x02}};
    reg_of(s, PICK(s, list));
}

static void qcif_draw(script *s)
{
    span x = any_span(s, 176);
    span y = any_span(s, 220);
    reg(s, 0x36, x.last);
    reg(s, 0x37, x.first);
    reg(s, 0x38, y.last);
    reg(s, 0x39, y.first);
    reg(s, 0x20, x.first);
    reg(s, 0x21, y.first);
    word(s, LCDEMU_COMMAND, 0x22);
    script_pixels(s);
}

static void qcif_read(script *s)
{
    reg(s, 0x10, 0);
    reg(s, 0x66, 1);
    indexed_read(s, 0x22, 0x00);
    reg(s, 0x66, 0);
}

static void qcif_video(script *s)
{
    indexed_video(s, script_random(s, 2) << 4);
}

static void ili9225_wake(script *s)
{
    reg(s, 0x10, 0x0800);
    reg(s, 0x0f, 0x0d01);
    reg(s, 0x11, 0x103b);
    reg(s, 0x12, 0x6121);
    reg(s, 0x07, 0x1017);
}

static void ili9225_setting(script *s)
{
    static const choice list[] = {{0x00, 2, 0, 1},      {0x02, 2, 0, 0x0101}, {0x0f, 2, 1, 0x0f00},
                                  {0x10, 2, 0, 0x0801}, {0x13, 2, 0, 0x7f},   {0x14, 2, 0, 0xff7f}};
    if (script_random(s, 3)) {
        qcif_setting(s);
    } else {
        reg_of(s, PICK(s, list));
    }
}

static void hd66772_wake(script *s)
{
    resynchronise(s);
    reg(s, 0x00, 1);
    reg(s, 0x10, 0x1810);
    reg(s, 0x0c, 0);
    reg(s, 0x07, 0x0037);
}

static void hd66772_setting(script *s)
{
    static const choice list[] = {
        {0x01, 2, 0x1d, 0x0300},   {0x01, 2, 0, 0x031f},      {0x02, 2, 0x0400, 0x0800},
        {0x03, 2, 0, 0x1038},      {0x03, 2, 0x0200, 0x1030}, {0x03, 2, 6, 0x1039},
        {0x07, 2, 0x33, 0x1f0c},   {0x07, 2, 0, 0x003f},      {0x08, 2, 0, 0x0f0f},
        {0x0b, 2, 0, 0x030f},      {0x10, 2, 0x1810, 0x03},   {0x23, 2, 0, 0x2121},
        {0x31, 2, 0, 0x0707},      {0x40, 2, 0, 0x07},        {0x41, 2, 0, 0xff},
        {0x42, 2, 0x4000, 0x3f3f}, {0x43, 2, 0xc080, 0x3f3f}};
    reg_of(s, PICK(s, list));
}

/* The HD66772 and the TR7707 have the same four registers, at other indexes. */
static void draw_packed(script *s, span x, span y, unsigned window, unsigned address)
{
    reg(s, window, x.last << 8 | x.first);
    reg(s, window + 1, y.last << 8 | y.first);
    reg(s, address, y.first << 8 | x.first);
    word(s, LCDEMU_COMMAND, address + 1);
    script_pixels(s);
}

static void hd66772_draw(script *s)
{
    span x = any_span(s, 176);
    draw_packed(s, x, any_span(s, 240), 0x44, 0x21);
}

static void hd66772_read(script *s)
{
    indexed_read(s, 0x22, 0x00);
}

static void hd66772_video(script *s)
{
    indexed_video(s, script_random(s, 3) << 4);
}

static void tr7707_wake(script *s)
{
    reg(s, 0x03, 0x0070);
    reg(s, 0x04, 0x0561);
    reg(s, 0x05, 0x0080);
    reg(s, 0x07, 0x0001);
}

static void tr7707_setting(script *s)
{
    static const choice list[] = {{0x01, 2, 0, 0x33}, {0x03, 2, 0x70, 0x03}, {0x05, 2, 0, 0xff},
                                  {0x06, 2, 0, 0x07}, {0x06, 2, 0, 0x07},    {0x07, 2, 1, 0x06},
                                  {0x07, 2, 0, 0x07}, {0x0a, 2, 0, 0xff},    {0x23, 2, 0, 0x07},
                                  {0x23, 2, 4, 0x01}, {0x28, 2, 8, 0x01f0}};
    reg_of(s, PICK(s, list));
}

static void tr7707_draw(script *s)
{
    span x = any_span(s, script_random(s, 2) ? 80 : 20);
    draw_packed(s, x, any_span(s, 240), 0x0d, 0x08);
}

static void tr7707_read(script *s)
{
    if (!has_one_data_line(s)) {
        indexed_read(s, 0x09, 0x08);
    }
}

const dialect indexed_dialects[] = {
    {"st7775r", st7775r_wake, qcif_setting, qcif_draw, qcif_read, qcif_video},
    {"ili9225", ili9225_wake, ili9225_setting, qcif_draw, qcif_read, qcif_video},
    {"hd66772", hd66772_wake, hd66772_setting, hd66772_draw, hd66772_read, hd66772_video},
    {"tr7707", tr7707_wake, tr7707_setting, tr7707_draw, tr7707_read, NULL},
    {0},
};
