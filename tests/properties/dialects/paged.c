/* Page-addressed mono chips. */
#include "properties/dialects/dialect.h"

/* Parameters go with D/C low. */
static void instruction(script *s, unsigned code, unsigned bytes, uint64_t parameters)
{
    script_write(s, LCDEMU_COMMAND, code);
    while (bytes--) {
        script_write(s, LCDEMU_COMMAND, parameters >> 8 * bytes & 0xff);
    }
}

static void instruction_of(script *s, choice c)
{
    uint32_t value = value_of(s, c);
    instruction(s, c.bytes ? c.code : c.code | value, c.bytes, value);
}

static void common_setting(script *s)
{
    static const choice list[] = {{0xa0, 0, 0, 1}, {0xc0, 0, 0, 8},    {0x40, 0, 0, 0x3f},
                                  {0xa6, 0, 0, 1}, {0xa4, 0, 0, 1},    {0xae, 0, 0, 1},
                                  {0xe0, 0, 0, 0}, {0x81, 1, 0, 0xff}, {0xee, 0, 0, 0}};
    instruction_of(s, PICK(s, list));
}

static void point(script *s)
{
    unsigned column = any_span(s, 132).first;
    instruction(s, 0xb0 | script_random(s, 10), 0, 0);
    instruction(s, 0x10 | column >> 4, 0, 0);
    instruction(s, column & 15, 0, 0);
}

static void draw(script *s)
{
    point(s);
    script_pixels(s);
}

static void read_back(script *s)
{
    if (!has_one_data_line(s)) {
        point(s);
        add_reads(s, script_random(s, 3) ? LCDEMU_DATA : LCDEMU_COMMAND, 20);
    }
}

static void oled_setting(script *s)
{
    static const choice list[] = {{0xa8, 1, 0, 0x3f}, {0xa8, 1, 0x1f, 0x20}, {0xd3, 1, 0, 0x3f},
                                  {0xda, 1, 2, 0x30}, {0xd5, 1, 0, 0xf1},    {0xd9, 1, 0, 0xff},
                                  {0xad, 1, 0x8a, 1}, {0x30, 0, 0, 3}};
    if (script_random(s, 2)) {
        common_setting(s);
    } else {
        instruction_of(s, PICK(s, list));
    }
}

static void sh1106_wake(script *s)
{
    instruction(s, 0xad, 1, 0x8b);
    instruction(s, 0xa4, 0, 0);
    instruction(s, 0xaf, 0, 0);
}

static void ssd1306_wake(script *s)
{
    instruction(s, 0x8d, 1, 0x14);
    instruction(s, 0xa4, 0, 0);
    instruction(s, 0xaf, 0, 0);
}

static void ssd1306_scroll(script *s)
{
    static const unsigned codes[] = {0x26, 0x27, 0x29, 0x2a, 0x2c, 0x2d};
    unsigned code = PICK(s, codes);
    span pages = any_span(s, 8);
    span columns = any_span(s, 128);
    uint64_t head = pages.first << 16 | (script_random(s, 2) ? 7U : 4U) << 8 | pages.last;
    if (code == 0x29 || code == 0x2a) {
        instruction(s, code, 5, head << 8 | script_random(s, 64));
    } else {
        instruction(s, code, 6, head << 16 | columns.first << 8 | columns.last);
    }
    instruction(s, s->timeless ? 0x2e : 0x2f, 0, 0);
}

static void ssd1306_setting(script *s)
{
    static const choice list[] = {{0x20, 1, 0, 3},      {0x20, 1, 0, 1},    {0x2e, 0, 0, 0},
                                  {0xa3, 2, 0, 0x1f7f}, {0x23, 1, 0, 0x30}, {0xd6, 1, 0, 1},
                                  {0x8d, 1, 0x10, 0x85}};
    unsigned kind = script_random(s, 5);
    if (kind == 0) {
        ssd1306_scroll(s);
    } else if (kind <= 2) {
        instruction_of(s, PICK(s, list));
    } else {
        oled_setting(s);
    }
}

static void ssd1306_draw(script *s)
{
    span columns = any_span(s, 128);
    span pages = any_span(s, 8);
    instruction(s, 0x21, 2, columns.first << 8 | columns.last);
    instruction(s, 0x22, 2, pages.first << 8 | pages.last);
    if (script_random(s, 3) == 0) {
        point(s);
    }
    script_pixels(s);
}

static void lcd_wake(script *s)
{
    instruction(s, 0x2f, 0, 0);
    instruction(s, 0xa4, 0, 0);
    instruction(s, 0xaf, 0, 0);
}

static void lcd_setting(script *s)
{
    static const choice list[] = {
        {0xa2, 0, 0, 1}, {0x20, 0, 0, 7}, {0x2e, 0, 0, 1}, {0xf8, 1, 0, 3}, {0xe2, 0, 0, 0}};
    if (script_random(s, 3)) {
        common_setting(s);
    } else {
        instruction_of(s, PICK(s, list));
    }
}

static void st7567_read(script *s)
{
    bool ram = script_random(s, 3);
    read_back(s);
    if (has_one_data_line(s)) {
        point(s);
        instruction(s, ram ? 0xfd : 0xfc, 0, 0);
        add_reads(s, ram ? LCDEMU_DATA : LCDEMU_COMMAND, 20)->dummy_clock = ram;
    }
}

const dialect paged_dialects[] = {
    {"ssd1306", ssd1306_wake, ssd1306_setting, ssd1306_draw, read_back, NULL},
    {"sh1106", sh1106_wake, oled_setting, draw, read_back, NULL},
    {"st7565", lcd_wake, lcd_setting, draw, read_back, NULL},
    {"st7567", lcd_wake, lcd_setting, draw, st7567_read, NULL},
    {0},
};
