#include "writing.h"

static void qcif_set(FILE *trace, unsigned index, int value, const char *name)
{
    fprintf(trace, "cmd 00 %02x  # %s\ndata 00 %02x\n", index, name, (unsigned)value);
}

static void qcif_put(FILE *trace, const canvas *art, area a)
{
    qcif_set(trace, 0x36, right(a), "HEA");
    qcif_set(trace, 0x37, a.x, "HSA");
    qcif_set(trace, 0x38, bottom(a), "VEA");
    qcif_set(trace, 0x39, a.y, "VSA");
    qcif_set(trace, 0x20, a.x, "address x");
    qcif_set(trace, 0x21, a.y, "address y");
    fputs("cmd 00 22  # pixels, RGB565\n", trace);
    send_rgb565(trace, art, a, true);
}

static void qcif_scroll(FILE *trace, area band, int by)
{
    if (by == 0) {
        qcif_set(trace, 0x31, bottom(band), "SEA");
        qcif_set(trace, 0x32, band.y, "SSA");
    }
    qcif_set(trace, 0x33, by, "SST");
}

static void hd66772_put(FILE *trace, const canvas *art, area a)
{
    fprintf(trace, "cmd 0044  # HEA, HSA\ndata %04x\n", (unsigned)(right(a) << 8 | a.x));
    fprintf(trace, "cmd 0045  # VEA, VSA\ndata %04x\n", (unsigned)(bottom(a) << 8 | a.y));
    fprintf(trace, "cmd 0021  # address\ndata %04x\ncmd 0022\n", (unsigned)(a.y << 8 | a.x));
    send_rgb565(trace, art, a, false);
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

const driver indexed_drivers[] = {
    {"st7775r", "ST7775R", "176x220 TFT", 176, 220, 0, false,
     "bus 8080-8\nreset 10ms\nwait 10ms\n"
     "cmd 00 00  # device code\nread data 2 = 77 75\n"
     "cmd 00 01  # SS, 220 lines\ndata 01 1c\n"
     "cmd 00 03  # BGR, rows from the top left\ndata 10 30\n"
     "cmd 00 11  # boosters\ndata 10 00\nwait 100ms\n"
     "cmd 00 50  # gamma, as the module's vendor sets it\ndata 02 03\n"
     "cmd 00 51\ndata 0a 09\ncmd 00 52\ndata 00 05\ncmd 00 53\ndata 10 21\ncmd 00 54\ndata 06 02\n"
     "cmd 00 55\ndata 00 03\ncmd 00 56\ndata 07 03\ncmd 00 57\ndata 05 07\ncmd 00 58\ndata 10 21\n"
     "cmd 00 59\ndata 07 03\ncmd 00 b0  # VCOM\ndata 25 01\n",
     "cmd 00 07  # FMARK, gates, REV, display on\ndata 10 17\n", qcif_put, qcif_scroll},
    {"ili9225", "ILI9225", "176x220 TFT", 176, 220, 0, false,
     "bus spi4\nclock 20MHz\nreset 10ms\nwait 10ms\n"
     "cmd 00 0f  # oscillator at 266.6 kHz\ndata 07 01\nwait 10ms\n"
     "cmd 00 12  # VGH = 6 x VCI1, VGL = -4 x VCI1\ndata 61 21\n"
     "cmd 00 13  # GVDD = 4.68 V\ndata 00 6f\n"
     "cmd 00 14  # VCOM\ndata 49 5f\n"
     "cmd 00 10  # source amplifiers\ndata 08 00\n"
     "cmd 00 11  # boosters, VCI1 = 2.70 V\ndata 10 3a\nwait 40ms\n"
     "cmd 00 01  # SS, 220 lines\ndata 01 1c\n"
     "cmd 00 03  # BGR, rows from the top left\ndata 10 30\n"
     "cmd 00 51  # gamma\ndata 08 08\n"
     "cmd 00 52\ndata 08 0a\ncmd 00 53\ndata 00 0a\ncmd 00 54\ndata 0a 08\ncmd 00 55\ndata 08 08\n"
     "cmd 00 57\ndata 0a 00\ncmd 00 58\ndata 07 10\ncmd 00 59\ndata 07 10\n",
     "cmd 00 07  # FLM, gates, REV, display on\ndata 10 17\n", qcif_put, qcif_scroll},
    {"hd66772", "HD66772", "176x240 TFT", 176, 240, 0, false,
     "bus 8080-16\nreset 10ms\nwait 10ms\n"
     "cmd 0000  # device code, and oscillator start\nread data 1 = 0772\ndata 0001\nwait 10ms\n"
     "cmd 0012  # VC\ndata 0001\ncmd 0014  # Vcom\ndata 2c0f\ncmd 000a\ndata 0102\nwait 1ms\n"
     "cmd 0010  # SAP, AP\ndata 1810\ncmd 000a  # send to the gate driver\ndata 0100\nwait 40ms\n"
     "cmd 0013  # PON, VRH\ndata 0016\ncmd 000a\ndata 0101\nwait 40ms\n"
     "cmd 0011  # gamma\ndata 0505\n"
     "cmd 0030\ndata 0003\ncmd 0031\ndata 0404\ncmd 0032\ndata 0303\ncmd 0033\ndata 0406\n"
     "cmd 0034\ndata 0404\ncmd 0035\ndata 0303\ncmd 0036\ndata 0407\ncmd 0037\ndata 0604\n",
     "cmd 0007  # display on, in steps\ndata 0005\nwait 40ms\n"
     "data 0025\ncmd 000a\ndata 0100\nwait 1ms\ncmd 0007\ndata 0027\nwait 40ms\ndata 0037\n",
     hd66772_put, NULL},
    {"tr7707", "TR7707", "320x240 STN, 16 greys", 320, 240, 16, false,
     "bus 8080-16\nreset 1ms\nwait 10ms\n"
     "cmd 0001  # duty 240\ndata 0000\n"
     "cmd 0004  # bias 1/13, booster x10, high range\ndata 0461\n"
     "cmd 0005  # contrast\ndata 006a\n"
     "cmd 0003  # power on\ndata 0070\nwait 100ms\n",
     "cmd 0007  # display on\ndata 0001\n", tr7707_put, NULL},
    {.chip = NULL},
};
