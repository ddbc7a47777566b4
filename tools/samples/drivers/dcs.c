#include "writing.h"

static void st7773_put(FILE *trace, const canvas *art, area a)
{
    fprintf(trace, "cmd 2a  # CASET\ndata 00 %02x 00 %02x\n", (unsigned)a.x, (unsigned)right(a));
    fprintf(trace, "cmd 2b  # RASET\ndata 00 %02x 00 %02x\n", (unsigned)a.y, (unsigned)bottom(a));
    fputs("cmd 2c  # RAMWR\n", trace);
    send_rgb565(trace, art, a, true);
}

static void st7773_scroll(FILE *trace, area band, int by)
{
    if (by == 0) {
        fprintf(trace, "cmd 33  # SCRLAR\ndata 00 %02x 00 %02x 00 00\n", (unsigned)band.y,
                (unsigned)band.height);
    }
    fprintf(trace, "cmd 37  # VSCSAD\ndata 00 %02x\n", (unsigned)(band.y + by));
}

const driver dcs_drivers[] = {
    {"st7773", "ST7773", "176x220 TFT", 176, 220, 0, false,
     "bus 8080-8\nreset 1ms\nwait 120ms\n"
     "cmd 11  # SLPOUT\nwait 120ms\n"
     "cmd 26  # GAMSET\ndata 04\n"
     "cmd 3a  # COLMOD: 16 bits\ndata 05\n"
     "cmd 35  # TEON\ndata 00\n",
     "cmd 29  # DISPON\n", st7773_put, st7773_scroll},
    {.chip = NULL},
};
