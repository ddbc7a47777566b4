#include "writing.h"

static void send_words(FILE *trace, const char *command, const int *words, int count)
{
    fprintf(trace, "cmd %s\ndata", command);
    for (int i = 0; i < count; i++) {
        fprintf(trace, " %02x %02x", (unsigned)words[i] >> 8, (unsigned)words[i] & 0xff);
    }
    fputc('\n', trace);
}

static void begin_write(FILE *trace, area a)
{
    send_words(trace, "2a  # CASET", (int[]){a.x, right(a)}, 2);
    send_words(trace, "2b  # RASET", (int[]){a.y, bottom(a)}, 2);
    fputs("cmd 2c  # RAMWR\n", trace);
}

static void put_16_bits(FILE *trace, const canvas *art, area a)
{
    begin_write(trace, a);
    send_rgb565(trace, art, a, true);
}

static void put_18_bits(FILE *trace, const canvas *art, area a)
{
    begin_write(trace, a);
    for (int y = a.y; y <= bottom(a); y++) {
        data_line line = begin_data(trace, 2);
        for (int i = 0; i < 3 * a.width; i++) {
            add(&line, art_at(art, a.x, y)[i] & 0xfcU);
        }
        end_data(&line);
    }
}

/* `below` is the RAM's rows beyond the glass. */
static void scroll_above(FILE *trace, area band, int by, int below)
{
    if (by == 0) {
        send_words(trace, "33  # SCRLAR", (int[]){band.y, band.height, below}, 3);
    }
    send_words(trace, "37  # VSCSAD", (int[]){band.y + by}, 1);
}

static void scroll(FILE *trace, area band, int by)
{
    scroll_above(trace, band, by, 0);
}

static void scroll_240_of_320(FILE *trace, area band, int by)
{
    scroll_above(trace, band, by, 80);
}

#define WAKE "reset 1ms\nwait 120ms\ncmd 11  # SLPOUT\nwait 120ms\n"
#define COLMOD_16 "cmd 3a  # COLMOD: 16 bits\ndata 05\n"
#define MADCTL_48 "cmd 36  # MADCTL: MX, BGR\ndata 48\n"
#define TEON "cmd 35  # TEON\ndata 00\n"
#define INVON "cmd 21  # INVON, for IPS glass\n"
#define DISPON "cmd 29  # DISPON\n"

const driver dcs_drivers[] = {
    {"st7773", "ST7773", "176x220 TFT", 176, 220, 0, false,
     "bus 8080-8\n" WAKE "cmd 26  # GAMSET\ndata 04\n" COLMOD_16 TEON, DISPON, put_16_bits, scroll},
    {"st7735", "ST7735", "128x160", 128, 160, 0, false,
     "bus spi4\n" WAKE "cmd c0  # PWCTR1: 4.6 V\ndata a2 02 84\n"
     "cmd 36  # MADCTL: upright; ML makes the scroll areas count from the top\ndata d0\n" TEON,
     DISPON, put_18_bits, scroll},
    {"st7789", "ST7789", "240x240 IPS", 240, 240, 0, false,
     "bus spi4\n" WAKE "cmd b0  # RAMCTRL: widen by the top bit\ndata 00 e0\n" COLMOD_16 INVON TEON,
     DISPON, put_16_bits, scroll_240_of_320},
    {"gc9a01", "GC9A01", "240x240 round", 240, 240, 0, false,
     "bus spi4\n" WAKE "cmd fe ef  # unlock\n"
     "cmd c9  # vrh\ndata 22\n"
     "cmd f0  # gamma\ndata 45 09 08 08 26 2a\ncmd f1\ndata 43 70 72 36 37 6f\n"
     "cmd f2\ndata 45 09 08 08 26 2a\ncmd f3\ndata 43 70 72 36 37 6f\n" MADCTL_48 COLMOD_16 INVON
         TEON,
     DISPON, put_16_bits, scroll},
    {"ili9341", "ILI9341", "240x320 TFT", 240, 320, 0, false,
     "bus spi4\n" WAKE "cmd c0  # PWCTRL1: 4.6 V\ndata 23\n"
     "cmd c5  # VMCTRL1: 4.25 V, -1.5 V\ndata 3e 28\n"
     "cmd e0  # gamma\ndata 0f 31 2b 0c 0e 08 4e f1 37 07 10 03 0e 09 00\n"
     "cmd e1\ndata 00 0e 14 03 11 07 31 c1 48 08 0f 0c 31 36 0f\n" MADCTL_48 COLMOD_16 TEON,
     DISPON, put_16_bits, scroll},
    {"ili9488", "ILI9488", "320x480 TFT", 320, 480, 0, false,
     "bus spi4\n" WAKE "cmd c0  # PWCTRL1: 5 V, -4.875 V\ndata 17 15\n"
     "cmd e0  # gamma\ndata 00 03 09 08 16 0a 3f 78 4c 09 0a 08 16 1a 0f\n"
     "cmd e1\ndata 00 16 19 03 0f 05 32 45 46 04 0e 0d 35 37 0f\n" MADCTL_48
     "cmd 3a  # COLMOD: its serial bus has no 16-bit pixels\ndata 66\n" TEON,
     DISPON, put_18_bits, scroll},
    {"st7796", "ST7796S", "320x480 TFT", 320, 480, 0, false,
     "bus spi4\n" WAKE "cmd f0  # CSCON: unlock\ndata c3\ncmd f0\ndata 96\n"
     "cmd b7  # EM: widen by the top bit\ndata 86\n"
     "cmd c1  # PWR2: 3.85 V\ndata 06\n"
     "cmd e0  # gamma\ndata f0 09 0b 06 04 15 2f 54 42 3c 17 14 18 1b\n"
     "cmd e1\ndata e0 09 0b 06 04 03 2b 43 42 3b 16 14 17 1b\n" MADCTL_48 COLMOD_16 TEON,
     DISPON, put_16_bits, scroll},
    {.chip = NULL},
};
