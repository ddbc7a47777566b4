#include "writing.h"

/* The area starts and ends on whole pages of four rows. */
static void st75256_put(FILE *trace, const canvas *art, area a)
{
    fprintf(trace, "cmd 15  # columns\ndata %02x %02x\n", (unsigned)a.x, (unsigned)right(a));
    fprintf(trace, "cmd 75  # pages\ndata %02x %02x\ncmd 5c\n", (unsigned)a.y / 4,
            (unsigned)bottom(a) / 4);
    for (int y = a.y; y <= bottom(a); y += 4) {
        data_line line = begin_data(trace, 2);
        for (int x = a.x; x <= right(a); x++) {
            unsigned byte = 0;
            for (int row = 0; row < 4; row++) {
                byte = byte << 2 | (3U - *art_at(art, x, y + row) / 85U);
            }
            add(&line, byte);
        }
        end_data(&line);
    }
}

static void st75256_scroll(FILE *trace, area band, int by)
{
    if (by == 0) {
        fprintf(trace, "cmd aa  # Scroll Area, centre mode\ndata %02x %02x %02x 00\n",
                (unsigned)band.y, (unsigned)bottom(band), (unsigned)bottom(band));
    }
    fprintf(trace, "cmd ab  # start line\ndata %02x\n", (unsigned)(band.y + by));
}

const driver st75256_drivers[] = {
    {"st75256", "ST75256", "256x128 STN, 4 greys", 256, 128, 4, true,
     "bus spi4\nreset 10ms\nwait 10ms\n"
     "cmd 30 94  # table 1, sleep out\nwait 50ms\n"
     "cmd 31 32  # table 2, bias 1/13\ndata 00 01 01\n"
     "cmd 20  # grey levels\ndata 00 00 00 0a 0a 0a 00 00 15 00 00 15 15 15 00 00\n"
     "cmd 30 ca  # table 1, duty 128\ndata 00 7f 00\n"
     "cmd f0  # four greys\ndata 11\n"
     "cmd 81  # V0 = 17.92 V\ndata 26 05\n"
     "cmd 20  # power on\ndata 0b\nwait 100ms\n",
     "cmd af  # display on\n", st75256_put, st75256_scroll},
    {.chip = NULL},
};
