/* What each chip's drivers say, with the values left to chance. */
#include "properties/script.h"

#include "base/text.h"

#include <string.h>

/* A command with its parameters, or a register with its word: `fixed` plus any of `free`. */
typedef struct choice {
    unsigned code, bytes;
    uint32_t fixed, free;
} choice;

#define PICK(s, list) ((list)[script_random(s, COUNT_OF(list))])

static uint32_t value_of(script *s, choice c)
{
    return c.fixed | (script_random(s, UINT32_MAX) & c.free);
}

typedef struct span {
    unsigned first, last;
} span;

/* Now and then it reaches past the RAM, or is inside out. */
static span any_span(script *s, unsigned size)
{
    if (script_random(s, 16) == 0) {
        return (span){script_random(s, 256), script_random(s, 256)};
    }
    unsigned first = script_random(s, 3) ? script_random(s, size) : 0;
    return (span){first, script_random(s, 4) ? first + script_random(s, size - first) : size - 1};
}

static bool has_one_data_line(const script *s)
{
    return strcmp(s->bus, "spi3") == 0 || strcmp(s->bus, "spi4") == 0;
}

static step *add_reads(script *s, lcdemu_dc dc, unsigned most)
{
    step *read = script_add(s, (step){STEP_READ, dc, .count = 1 + script_random(s, most)});
    script_add(s, (step){.kind = STEP_DESELECT});
    return read;
}

/* ---- Chips with an index ---- */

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

static void st7775r_setting(script *s)
{
    static const choice list[] = {
        {0x01, 2, 0x1c, 0x0700}, {0x01, 2, 0, 0x071f},  {0x03, 2, 0, 0x1338},  {0x03, 2, 0, 0x1238},
        {0x07, 2, 0x13, 0x100c}, {0x07, 2, 0, 0x101f},  {0x08, 2, 0, 0x0f0f},  {0x0b, 2, 0, 0x000f},
        {0x10, 2, 0, 0x0003},    {0x30, 2, 0, 0x000f},  {0x31, 2, 0x80, 0x7f}, {0x32, 2, 0, 0x7f},
        {0x33, 2, 0, 0xff},      {0x34, 2, 0x80, 0x7f}, {0x35, 2, 0, 0x3f},    {0x51, 2, 0, 0x0f0f},
        {0x28, 2, 0xcc, 0x02}};
    reg_of(s, PICK(s, list));
}

static void st7775r_draw(script *s)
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

static void st7775r_read(script *s)
{
    reg(s, 0x10, 0);
    reg(s, 0x66, 1);
    indexed_read(s, 0x22, 0x00);
    reg(s, 0x66, 0);
}

static void st7775r_video(script *s)
{
    indexed_video(s, script_random(s, 2) << 4);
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

/* ---- Chips with commands and parameters ---- */

static void command(script *s, unsigned code, unsigned bytes, uint64_t parameters)
{
    script_write(s, LCDEMU_COMMAND, code);
    while (bytes--) {
        script_write(s, LCDEMU_DATA, parameters >> 8 * bytes & 0xff);
    }
}

/* Without parameters, the free bits are the command's own. */
static void command_of(script *s, choice c)
{
    uint32_t value = value_of(s, c);
    command(s, c.bytes ? c.code : c.code | value, c.bytes, value);
}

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

static void st75256_wake(script *s)
{
    command(s, 0x30, 0, 0);
    command(s, 0xee, 0, 0);
    for (unsigned code = 0x6f; code >= 0x6e; code--) { /* the slave, then the master */
        command(s, code, 0, 0);
        command(s, 0x94, 0, 0);
        command(s, 0x20, 1, 0x0b);
        command(s, 0x81, 2, 0x3604);
        command(s, 0xca, 3, 0x009f20);
        command(s, 0xaf, 0, 0);
    }
}

static void st75256_setting(script *s)
{
    static const choice list[] = {{0xbc, 1, 0, 7},
                                  {0xbc, 1, 0, 7},
                                  {0xf0, 1, 0x10, 1},
                                  {0xf0, 1, 0x10, 1},
                                  {0x08, 0, 0, 4},
                                  {0xa6, 0, 0, 1},
                                  {0xae, 0, 0, 1},
                                  {0x94, 0, 0, 1},
                                  {0x22, 0, 0, 1},
                                  {0xa9, 0, 0, 0},
                                  {0x76, 0, 0, 1},
                                  {0x6e, 0, 0, 1},
                                  {0xab, 1, 0, 0x7f},
                                  {0xa8, 2, 0x40, 0x3f3f},
                                  {0xd6, 0, 0, 1},
                                  {0xe0, 0, 0, 0},
                                  {0xee, 0, 0, 0},
                                  {0xca, 3, 0x1000, 0x048f3f},
                                  {0xaa, 4, 0x00404000, 0x3f3f3f03}};
    command_of(s, PICK(s, list));
}

static void st75256_draw(script *s)
{
    span x = any_span(s, 256);
    span y = any_span(s, script_random(s, 2) ? 41 : 21);
    command(s, 0x15, 2, x.first << 8 | x.last);
    command(s, 0x75, 2, y.first << 8 | y.last);
    command(s, 0x5c, 0, 0);
    script_pixels(s);
}

static void st75256_read(script *s)
{
    bool status = has_one_data_line(s) || script_random(s, 3) == 0;
    command(s, status ? 0xfe : 0x5d, 0, 0);
    add_reads(s, status ? LCDEMU_COMMAND : LCDEMU_DATA, status ? 2 : 20);
}

const dialect *dialect_of(const char *chip)
{
    static const dialect all[] = {
        {"st7775r", st7775r_wake, st7775r_setting, st7775r_draw, st7775r_read, st7775r_video},
        {"hd66772", hd66772_wake, hd66772_setting, hd66772_draw, hd66772_read, hd66772_video},
        {"tr7707", tr7707_wake, tr7707_setting, tr7707_draw, tr7707_read, NULL},
        {"st7773", st7773_wake, st7773_setting, st7773_draw, st7773_read, NULL},
        {"st75256", st75256_wake, st75256_setting, st75256_draw, st75256_read, NULL}};
    for (size_t i = 0; i < COUNT_OF(all); i++) {
        if (strcmp(all[i].chip, chip) == 0) {
            return &all[i];
        }
    }
    return NULL;
}
