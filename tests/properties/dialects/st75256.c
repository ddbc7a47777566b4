#include "properties/dialects/dialect.h"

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

const dialect st75256_dialects[] = {
    {"st75256", st75256_wake, st75256_setting, st75256_draw, st75256_read, NULL},
    {0},
};
