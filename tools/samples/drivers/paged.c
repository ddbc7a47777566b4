#include "writing.h"

static void send_page(FILE *trace, const canvas *art, area a, int page, bool dark_ink)
{
    data_line line = begin_data(trace, 2);
    for (int x = a.x; x <= right(a); x++) {
        unsigned byte = 0;
        for (int row = 0; row < 8; row++) {
            byte |= (unsigned)((*art_at(art, x, 8 * page + row) != 0) != dark_ink) << row;
        }
        add(&line, byte);
    }
    end_data(&line);
}

/* Whole pages are sent. The glass begins at column `offset`. */
static void put_pages(FILE *trace, const canvas *art, area a, int offset, bool dark_ink)
{
    unsigned column = (unsigned)(a.x + offset);
    for (int page = a.y / 8; page <= bottom(a) / 8 && a.width; page++) {
        fprintf(trace, "cmd b%d 1%x 0%x  # page, column\n", page, column >> 4, column & 15);
        send_page(trace, art, a, page, dark_ink);
    }
}

static void ssd1306_put(FILE *trace, const canvas *art, area a)
{
    if (a.width) {
        fprintf(trace, "cmd 21 %02x %02x 22 %02x %02x  # columns, pages\n", (unsigned)a.x,
                (unsigned)right(a), (unsigned)a.y / 8, (unsigned)bottom(a) / 8);
    }
    for (int page = a.y / 8; page <= bottom(a) / 8 && a.width; page++) {
        send_page(trace, art, a, page, false);
    }
}

static void sh1106_put(FILE *trace, const canvas *art, area a)
{
    put_pages(trace, art, a, 2, false);
}

static void st7565_put(FILE *trace, const canvas *art, area a)
{
    put_pages(trace, art, a, 0, true);
}

static void st7567_put(FILE *trace, const canvas *art, area a)
{
    put_pages(trace, art, a, 4, true);
}

const driver paged_drivers[] = {
    {"ssd1306", "SSD1306", "OLED", 128, 64, 2, false,
     "bus i2c\nreset 1ms\nwait 1ms\n"
     "cmd a1 c8  # upright on this module\n"
     "cmd 20 00  # horizontal mode\n"
     "cmd 81 cf d9 f1  # contrast, pre-charge\n"
     "cmd 8d 14  # charge pump\n",
     "cmd af  # display on\n", ssd1306_put, NULL},
    {"sh1106", "SH1106", "OLED", 128, 64, 2, false,
     "bus i2c\nreset 1ms\nwait 1ms\n"
     "read status 1 = 48  # off\n"
     "cmd a1 c8  # upright on this module\n"
     "cmd ad 8b 32  # pump on, at 8 V\nwait 100ms\n",
     "cmd af  # display on\n", sh1106_put, NULL},
    {"st7565", "ST7565", "STN", 128, 64, 2, true,
     "bus spi4\nreset 1ms\nwait 1ms\n"
     "cmd a2 a1 c0  # bias 1/9; upright on this module\n"
     "cmd 27 81 18  # V0 = 10.36 V\n"
     "cmd 2f  # power on\nwait 50ms\n",
     "cmd af  # display on\n", st7565_put, NULL},
    {"st7567", "ST7567", "STN", 128, 64, 2, true,
     "bus spi4\nreset 1ms\nwait 1ms\n"
     "cmd a3 a1 c0  # bias 1/7; upright on this module\n"
     "cmd 23 81 28  # V0 = 8.11 V\n"
     "cmd 2f  # power on\nwait 50ms\n",
     "cmd af  # display on\n", st7567_put, NULL},
    {.chip = NULL},
};
