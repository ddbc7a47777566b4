/* Minimal drivers, written from the datasheets, whose bus is a text trace. */
#include "sample.h"

/* One `data` statement, with repeats folded. */
typedef struct data_line {
    FILE *trace;
    int digits;
    unsigned value, count;
} data_line;

static data_line begin_data(FILE *trace, int digits)
{
    fputs("data", trace);
    return (data_line){.trace = trace, .digits = digits};
}

static void flush_run(const data_line *line)
{
    if (line->count) {
        fprintf(line->trace, " %0*x", line->digits, line->value);
    }
    if (line->count > 1) {
        fprintf(line->trace, "*%u", line->count);
    }
}

static void add(data_line *line, unsigned value)
{
    if (value != line->value) {
        flush_run(line);
        line->count = 0;
    }
    line->value = value;
    line->count++;
}

static void end_data(const data_line *line)
{
    flush_run(line);
    fputc('\n', line->trace);
}

static void send_rgb565(FILE *trace, const canvas *art, area a, bool in_bytes)
{
    for (int y = a.y; y < a.y + a.height; y++) {
        data_line line = begin_data(trace, in_bytes ? 2 : 4);
        for (int x = a.x; x < a.x + a.width; x++) {
            const uint8_t *p = art_at(art, x, y);
            unsigned word = (p[0] & 0xf8U) << 8 | (p[1] & 0xfcU) << 3 | p[2] >> 3;
            if (in_bytes) {
                add(&line, word >> 8);
            }
            add(&line, in_bytes ? word & 0xff : word);
        }
        end_data(&line);
    }
}

static int right(area a)
{
    return a.x + a.width - 1;
}

static int bottom(area a)
{
    return a.y + a.height - 1;
}

static void st7775r_set(FILE *trace, unsigned index, int value, const char *name)
{
    fprintf(trace, "cmd 00 %02x  # %s\ndata 00 %02x\n", index, name, (unsigned)value);
}

static void st7775r_put(FILE *trace, const canvas *art, area a)
{
    st7775r_set(trace, 0x36, right(a), "HEA");
    st7775r_set(trace, 0x37, a.x, "HSA");
    st7775r_set(trace, 0x38, bottom(a), "VEA");
    st7775r_set(trace, 0x39, a.y, "VSA");
    st7775r_set(trace, 0x20, a.x, "address x");
    st7775r_set(trace, 0x21, a.y, "address y");
    fputs("cmd 00 22  # pixels, RGB565\n", trace);
    send_rgb565(trace, art, a, true);
}

static void st7775r_scroll(FILE *trace, area band, int by)
{
    if (by == 0) {
        st7775r_set(trace, 0x31, bottom(band), "SEA");
        st7775r_set(trace, 0x32, band.y, "SSA");
    }
    st7775r_set(trace, 0x33, by, "SST");
}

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

static void hd66772_put(FILE *trace, const canvas *art, area a)
{
    fprintf(trace, "cmd 0044  # HEA, HSA\ndata %04x\n", (unsigned)(right(a) << 8 | a.x));
    fprintf(trace, "cmd 0045  # VEA, VSA\ndata %04x\n", (unsigned)(bottom(a) << 8 | a.y));
    fprintf(trace, "cmd 0021  # address\ndata %04x\ncmd 0022\n", (unsigned)(a.y << 8 | a.x));
    send_rgb565(trace, art, a, false);
}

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

/* The area starts and ends on whole words of four pixels. */
static void tr7707_put(FILE *trace, const canvas *art, area a)
{
    fprintf(trace, "cmd 000d  # HEA, HSA\ndata %04x\n", (unsigned)(right(a) / 4 << 8 | a.x / 4));
    fprintf(trace, "cmd 000e  # VEA, VSA\ndata %04x\n", (unsigned)(bottom(a) << 8 | a.y));
    fprintf(trace, "cmd 0008  # address\ndata %04x\ncmd 0009\n", (unsigned)(a.y << 8 | a.x / 4));
    for (int y = a.y; y <= bottom(a); y++) {
        data_line line = begin_data(trace, 4);
        for (int x = a.x; x <= right(a); x += 4) {
            unsigned word = 0;
            for (int i = 0; i < 4; i++) {
                word = word << 4 | *art_at(art, x + i, y) / 17U;
            }
            add(&line, word);
        }
        end_data(&line);
    }
}

const driver drivers[] = {
    {"st7775r", "ST7775R", "176x220 TFT", 176, 220, 0, false,
     "bus 8080-8\nreset 10ms\nwait 10ms\n"
     "cmd 00 00  # device code\nread data 2 = 77 75\n"
     "cmd 00 01  # SS, 220 lines\ndata 01 1c\n"
     "cmd 00 03  # BGR, rows from the top left\ndata 10 30\n"
     "cmd 00 11  # boosters\ndata 10 00\nwait 100ms\n"
     "cmd 00 50  # gamma, as the module's vendor sets it\ndata 02 03\n"
     "cmd 00 51\ndata 0a 09\ncmd 00 52\ndata 00 05\ncmd 00 53\ndata 10 21\ncmd 00 54\ndata 06 02\n"
     "cmd 00 55\ndata 00 03\ncmd 00 56\ndata 07 03\ncmd 00 57\ndata 05 07\ncmd 00 58\ndata 10 21\n"
     "cmd 00 59\ndata 07 03\n",
     "cmd 00 07  # FMARK, gates, REV, display on\ndata 10 17\n", st7775r_put, st7775r_scroll},
    {"st7773", "ST7773", "176x220 TFT", 176, 220, 0, false,
     "bus 8080-8\nreset 1ms\nwait 120ms\n"
     "cmd 11  # SLPOUT\nwait 120ms\n"
     "cmd 26  # GAMSET\ndata 04\n"
     "cmd 3a  # COLMOD: 16 bits\ndata 05\n"
     "cmd 35  # TEON\ndata 00\n",
     "cmd 29  # DISPON\n", st7773_put, st7773_scroll},
    {"hd66772", "HD66772", "176x240 TFT", 176, 240, 0, false,
     "bus 8080-16\nreset 10ms\nwait 10ms\n"
     "cmd 0000  # device code, and oscillator start\nread data 1 = 0772\ndata 0001\nwait 10ms\n"
     "cmd 0010  # SAP, AP\ndata 1810\ncmd 000a  # send to the gate driver\ndata 0100\nwait 40ms\n"
     "cmd 0013  # PON\ndata 0010\ncmd 000a\ndata 0101\nwait 40ms\n"
     "cmd 0011  # gamma\ndata 0505\n"
     "cmd 0030\ndata 0003\ncmd 0031\ndata 0404\ncmd 0032\ndata 0303\ncmd 0033\ndata 0406\n"
     "cmd 0034\ndata 0404\ncmd 0035\ndata 0303\ncmd 0036\ndata 0407\ncmd 0037\ndata 0604\n",
     "cmd 0007  # display on, in steps\ndata 0005\nwait 40ms\n"
     "data 0025\ncmd 000a\ndata 0100\nwait 1ms\ncmd 0007\ndata 0027\nwait 40ms\ndata 0037\n",
     hd66772_put, NULL},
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
    {"tr7707", "TR7707", "320x240 STN, 16 greys", 320, 240, 16, false,
     "bus 8080-16\nreset 1ms\nwait 10ms\n"
     "cmd 0001  # duty 240\ndata 0000\n"
     "cmd 0004  # bias 1/13, booster x10, high range\ndata 0461\n"
     "cmd 0005  # contrast\ndata 006a\n"
     "cmd 0003  # power on\ndata 0070\nwait 100ms\n",
     "cmd 0007  # display on\ndata 0001\n", tr7707_put, NULL},
    {.chip = NULL},
};
