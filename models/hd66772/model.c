/* The HD66772 as a whole: buses, AC limits, straps and reset. */
#include "hd66772.h"

#define LOW AC_BELOW_2V4

/* clang-format off */
static const ac_row ac_rows[] = {
    /* Tables 72 and 73 */
    {BUS_8080, AC_WRITE_CYCLE, "tCYCW", 250, 0},
    {BUS_8080, AC_WRITE_CYCLE, "tCYCW", 100, AC_HWM},
    {BUS_8080, AC_WRITE_ACTIVE, "PWLW", 40, 0},
    {BUS_8080, AC_WRITE_IDLE, "PWHW", 70, 0},
    {BUS_8080, AC_WRITE_IDLE, "PWHW", 40, AC_HWM},
    {BUS_8080, AC_READ_CYCLE, "tCYCR", 500, 0},
    {BUS_8080, AC_READ_ACTIVE, "PWLR", 250, 0},
    {BUS_8080, AC_READ_IDLE, "PWHR", 200, 0},
    {BUS_8080, AC_WRITE_DC_SETUP, "tAS", 0, 0},
    {BUS_8080, AC_READ_DC_SETUP, "tAS", 10, 0},
    {BUS_8080, AC_DC_HOLD, "tAH", 2, 0},
    {BUS_8080, AC_VLD_SETUP, "tVS", 25, 0},
    {BUS_8080, AC_VLD_HOLD, "tVH", 2, 0},
    {BUS_8080, AC_DATA_SETUP, "tDSW", 25, 0},
    {BUS_8080, AC_DATA_HOLD, "tH", 2, 0},
    /* Tables 70 and 71 */
    {BUS_8080, AC_WRITE_CYCLE, "tCYCW", 600, LOW},
    {BUS_8080, AC_WRITE_CYCLE, "tCYCW", 200, LOW | AC_HWM},
    {BUS_8080, AC_WRITE_ACTIVE, "PWLW", 90, LOW},
    {BUS_8080, AC_WRITE_IDLE, "PWHW", 300, LOW},
    {BUS_8080, AC_WRITE_IDLE, "PWHW", 90, LOW | AC_HWM},
    {BUS_8080, AC_READ_CYCLE, "tCYCR", 800, LOW},
    {BUS_8080, AC_READ_ACTIVE, "PWLR", 350, LOW},
    {BUS_8080, AC_READ_IDLE, "PWHR", 400, LOW},
    {BUS_8080, AC_DC_HOLD, "tAH", 5, LOW},
    {BUS_8080, AC_VLD_SETUP, "tVS", 60, LOW},
    {BUS_8080, AC_VLD_HOLD, "tVH", 15, LOW},
    {BUS_8080, AC_DATA_SETUP, "tDSW", 60, LOW},
    {BUS_8080, AC_DATA_HOLD, "tH", 15, LOW},
    /* Tables 75 and 74 */
    {BUS_SPI, AC_WRITE_CYCLE, "tSCYC", 100, 0},
    {BUS_SPI, AC_WRITE_ACTIVE, "tSCL", 40, 0},
    {BUS_SPI, AC_WRITE_IDLE, "tSCH", 40, 0},
    {BUS_SPI, AC_READ_CYCLE, "tSCYC", 350, 0},
    {BUS_SPI, AC_READ_ACTIVE, "tSCL", 150, 0},
    {BUS_SPI, AC_READ_IDLE, "tSCH", 150, 0},
    {BUS_SPI, AC_WRITE_CS_SETUP, "tCSU", 20, 0},
    {BUS_SPI, AC_CS_HOLD, "tCH", 60, 0},
    {BUS_SPI, AC_DATA_SETUP, "tSISU", 30, 0},
    {BUS_SPI, AC_DATA_HOLD, "tSIH", 30, 0},
    {BUS_SPI, AC_READ_CYCLE, "tSCYC", 500, LOW},
    {BUS_SPI, AC_READ_ACTIVE, "tSCL", 230, LOW},
    {BUS_SPI, AC_READ_IDLE, "tSCH", 230, LOW},
    /* Table 76 */
    {BUS_ANY, AC_RESET_LOW, "tRES", 1000000, 0},
    /* Table 78 */
    {BUS_ANY, AC_ENABLE_SETUP, "tENS", 10, 0},
    {BUS_ANY, AC_ENABLE_HOLD, "tENH", 20, 0},
    {BUS_ANY, AC_DOT_VLD_SETUP, "tVLS", 10, 0},
    {BUS_ANY, AC_DOT_VLD_HOLD, "tVLH", 40, 0},
    {BUS_ANY, AC_DOT_LOW, "PWDL", 40, 0},
    {BUS_ANY, AC_DOT_HIGH, "PWDH", 40, 0},
    {BUS_ANY, AC_DOT_CYCLE, "tCYCD", 100, 0},
    {BUS_ANY, AC_PD_SETUP, "tPDS", 10, 0},
    {BUS_ANY, AC_PD_HOLD, "tPDH", 40, 0},
    /* Table 80 */
    {BUS_ANY, AC_DOT_VLD_HOLD, "tVLH", 30, AC_RGB_6},
    {BUS_ANY, AC_DOT_VLD_HOLD, "tVLH", 40, AC_RGB_6 | AC_BELOW_2V7},
    {BUS_ANY, AC_DOT_LOW, "PWDL", 30, AC_RGB_6},
    {BUS_ANY, AC_DOT_HIGH, "PWDH", 30, AC_RGB_6},
    {BUS_ANY, AC_DOT_CYCLE, "tCYCD", 70, AC_RGB_6},
    {BUS_ANY, AC_PD_HOLD, "tPDH", 30, AC_RGB_6},
    {BUS_ANY, AC_PD_HOLD, "tPDH", 40, AC_RGB_6 | AC_BELOW_2V7},
    /* Table 77 */
    {BUS_ANY, AC_ENABLE_SETUP, "tENS", 20, LOW},
    {BUS_ANY, AC_ENABLE_HOLD, "tENH", 80, LOW},
    {BUS_ANY, AC_DOT_VLD_SETUP, "tVLS", 20, LOW},
    {BUS_ANY, AC_DOT_VLD_HOLD, "tVLH", 80, LOW},
    {BUS_ANY, AC_DOT_LOW, "PWDL", 90, LOW},
    {BUS_ANY, AC_DOT_HIGH, "PWDH", 90, LOW},
    {BUS_ANY, AC_DOT_CYCLE, "tCYCD", 200, LOW},
    {BUS_ANY, AC_PD_SETUP, "tPDS", 20, LOW},
    {BUS_ANY, AC_PD_HOLD, "tPDH", 80, LOW},
    /* Table 79 */
    {BUS_ANY, AC_ENABLE_HOLD, "tENH", 50, LOW | AC_RGB_6},
    {BUS_ANY, AC_DOT_VLD_HOLD, "tVLH", 65, LOW | AC_RGB_6},
    {BUS_ANY, AC_DOT_LOW, "PWDL", 50, LOW | AC_RGB_6},
    {BUS_ANY, AC_DOT_HIGH, "PWDH", 50, LOW | AC_RGB_6},
    {BUS_ANY, AC_DOT_CYCLE, "tCYCD", 120, LOW | AC_RGB_6},
    {BUS_ANY, AC_PD_HOLD, "tPDH", 65, LOW | AC_RGB_6},
    {.symbol = NULL},
};

/* Tables 74 and 75 */
static const ac_row ac_maxima[] = {
    {BUS_SPI, AC_WRITE_CYCLE, "tSCYC", 20000, 0},
    {BUS_SPI, AC_READ_CYCLE, "tSCYC", 20000, 0},
    {.symbol = NULL},
};

static const setting own_settings[] = {
    {{"osc", "oscillator frequency (default 305kHz)"}, SETTING_HERTZ, 305000, 1e3, 1e7, {0}},
    {{"id", "ID pin on spi-start: 0 or 1 (default: answers to both)"},
     SETTING_HEX, SETTING_UNSET, 0, 1, {0}},
    {{"vcc", "logic supply in volts, which picks the AC table (default 3.0)"},
     SETTING_NUMBER, 3.0, 1.8, 3.7, {0}},
    {{"vdh", "top of the gamma ladders in volts (default: by VC and VRH)"},
     SETTING_NUMBER, SETTING_UNSET, 1, 6, {0}},
    {{"gate", "strict: the gate driver knows only what R0Ah sent it (default lenient)"},
     SETTING_CHOICE, .choices = {"lenient", "strict"}},
    {{"gates", "outputs of the gate driver, from which GS=1 counts down (default 240)"},
     SETTING_NUMBER, ROWS, 8, ROWS, {0}},
    {{"spi-dummy", "dummy bytes of a serial RAM read: 4 or 5 (default 4)"},
     SETTING_NUMBER, 4, 4, 5, {0}},
    {{"vci", "the companion's supply in volts, which VC and VRH scale to VDH (default 3.17)"},
     SETTING_NUMBER, 3.17, 2.5, 3.3, {0}},
    FEEDTHROUGH_SETTING(1.0),
    {.entry.name = NULL},
};

static const lookalike lookalikes[] = {
    {0x09, 0x09, "; this looks like a driver for the related HD66789R", false},
    {0x38, 0x39, "; this looks like a driver for the related HD66789R", false},
    {0x56, 0x56, "; this looks like a driver for the related HD66789R", false},
    {0x16, 0x17, "; this looks like a driver for the HD66773, which has its window there", false},
    {0x20, 0x20, "; this looks like a driver for the ILI9225 or ST7775R", false},
    {0x50, 0x59, "; this looks like a driver for the ILI9225 or ST7775R", false},
    {0x28, 0x2e, LOOKS_LIKE_DCS, false},
    {0x3a, 0x3a, LOOKS_LIKE_DCS, false},
    {.text = NULL},
};
/* clang-format on */

static void power_on(chip *c)
{
    c->register_files[0] = &hd66772_of(c)->r;
    indexed_set_id(c, c->settings.value[SET_ID]);
}

/* Guess: the companion shares the reset line. */
static void reset(chip *c)
{
    hd66772 *h = hd66772_of(c);
    registers_reset(c, &h->r);
    h->bus = (indexed){.selected = reg_find(c, R_OSCILLATOR)};
    h->address = (counter){0};
    h->zero_indexes = h->grouped = 0;
    h->read_latch_full = h->needs_address = false;
    h->oscillating = true;
    h->gate = (hd66772_gate){.has = h->r};
    h->standby = (hd66772_standby){0};
    hd66772_set_ports(c);
}

static void resume(chip *c)
{
    hd66772 *h = hd66772_of(c);
    h->gate.has = h->r;
    h->gate.vdh_set = h->gate.vcom_set = true;
    hd66772_set_ports(c);
    hd66772_select(c, R_RAM);
    counter_home(&h->address);
}

const model hd66772_model = {
    .entry = {"hd66772", "Renesas 176x240 TFT source driver, 262,144 colours"},
    .title = "HD66772",
    .family = "hd667 r615",
    .default_panel = "tft176240",
    .size = sizeof(hd66772),

    .families = BUS_8080 | BUS_SPI_START,
    .widths = WIDTH(9) | WIDTH(16) | WIDTH(18),
    .extra_pins = VIDEO_PINS | LCDEMU_PIN_VLD,
    .ac = {ac_rows, "AC Characteristics", NULL},
    .ac_maxima = ac_maxima,
    .reset_time = 10 * LCDEMU_MS,

    .columns = COLUMNS,
    .rows = ROWS,
    .color = true,
    .levels = 64,

    .indexed = true,
    .registers = hd66772_table,
    .lookalikes = lookalikes,
    .settings = own_settings,
    .sections = {.bus = "System Interface",
                 .commands = "Instruction List",
                 .window = "Window Address Function",
                 .scan = "VSYNC Interface",
                 .display_on = "Instruction Setting Flow",
                 .reset = "Reset Function",
                 .voltage = "Gamma-Correction Function"},
    .causes = {[LCDEMU_MIRRORED_X] = "SS (R01h bit 8) or I/D0 (R03h bit 4)",
               [LCDEMU_MIRRORED_Y] = "GS (R01h bit 9) or I/D1 (R03h bit 5)",
               [LCDEMU_TRANSPOSED] = "AM (R03h bit 3)",
               [LCDEMU_SHIFTED_X] = "the start address (R21h), HSA (R44h) or the padding for HWM",
               [LCDEMU_SHIFTED_Y] = "SCN (R40h), VL (R41h) or the start address (R21h)",
               [LCDEMU_RED_BLUE_SWAPPED] = "BGR (R03h bit 12)",
               [LCDEMU_INVERTED] = "REV (R07h bit 2)",
               [LCDEMU_BYTES_SWAPPED] = INDEXED_BYTE_ORDER,
               [LCDEMU_PIXEL_FORMAT] = "the width of the bus, which the IM pins set",
               [LCDEMU_SHEARED] = "HEA or HSA (R44h), or the padding for HWM"},

    .power_on = power_on,
    .reset = reset,
    .resume = resume,
    .write = hd66772_write,
    .stream = hd66772_stream,
    .read = hd66772_read,
    .deselect = hd66772_deselect,
    .catch_up = hd66772_gate_catch_up,
    .finish = hd66772_finish,
    .video_frame = hd66772_video_frame,
    .video_pixel = hd66772_video_pixel,
    .timing = hd66772_timing,
    .line = hd66772_line,
    .why_blank = hd66772_why_blank,
    .voltages = hd66772_voltages,
    .figures = hd66772_figures,
    .review = hd66772_review,
};
