/* The ST75256 as a whole: buses, AC limits, straps and reset. */
#include "st75256.h"

enum { FIRST_ADDRESS = 0x3c, LAST_ADDRESS = 0x3f };

/* clang-format off */
static const ac_row ac_rows[] = {
    {BUS_8080, AC_WRITE_DC_SETUP, "tAW8", 20, 0},
    {BUS_8080, AC_READ_DC_SETUP, "tAW8", 20, 0},
    {BUS_8080, AC_WRITE_CYCLE, "tCYC8", 160, 0},
    {BUS_8080, AC_WRITE_ACTIVE, "tCCLW", 70, 0},
    {BUS_8080, AC_WRITE_IDLE, "tCCHW", 70, 0},
    {BUS_8080, AC_READ_CYCLE, "tCYC8", 400, 0},
    {BUS_8080, AC_READ_ACTIVE, "tCCLR", 180, 0},
    {BUS_8080, AC_READ_IDLE, "tCCHR", 180, 0},
    {BUS_8080, AC_DATA_SETUP, "tDS8", 15, 0},
    {BUS_8080, AC_DATA_HOLD, "tDH8", 15, 0},

    {BUS_6800, AC_WRITE_DC_SETUP, "tAW6", 20, 0},
    {BUS_6800, AC_READ_DC_SETUP, "tAW6", 20, 0},
    {BUS_6800, AC_WRITE_CYCLE, "tCYC6", 160, 0},
    {BUS_6800, AC_WRITE_ACTIVE, "tEWHW", 70, 0},
    {BUS_6800, AC_WRITE_IDLE, "tEWLW", 70, 0},
    {BUS_6800, AC_READ_CYCLE, "tCYC6", 400, 0},
    {BUS_6800, AC_READ_ACTIVE, "tEWHR", 180, 0},
    {BUS_6800, AC_READ_IDLE, "tEWLR", 180, 0},
    {BUS_6800, AC_DATA_SETUP, "tDS6", 15, 0},
    {BUS_6800, AC_DATA_HOLD, "tDH6", 15, 0},

    {BUS_SPI, AC_WRITE_CYCLE, "tSCYC", 80, 0},
    {BUS_SPI, AC_WRITE_IDLE, "tSHW", 30, 0},
    {BUS_SPI, AC_WRITE_ACTIVE, "tSLW", 30, 0},
    {BUS_SPI, AC_READ_CYCLE, "tSCYC", 80, 0},
    {BUS_SPI, AC_READ_IDLE, "tSHW", 30, 0},
    {BUS_SPI, AC_READ_ACTIVE, "tSLW", 30, 0},
    {BUS_SPI4, AC_WRITE_DC_SETUP, "tSAS", 20, 0},
    {BUS_SPI4, AC_DC_HOLD, "tSAH", 20, 0},
    {BUS_SPI, AC_DATA_SETUP, "tSDS", 20, 0},
    {BUS_SPI, AC_DATA_HOLD, "tSDH", 20, 0},
    {BUS_SPI, AC_WRITE_CS_SETUP, "tCSS", 20, 0},
    {BUS_SPI, AC_CS_HOLD, "tCSH", 20, 0},

    {BUS_I2C, AC_WRITE_CYCLE, "1/fSCL", 2500, 0},
    {BUS_I2C, AC_WRITE_ACTIVE, "tLOW", 1300, 0},
    {BUS_I2C, AC_WRITE_IDLE, "tHIGH", 600, 0},
    {BUS_I2C, AC_DATA_SETUP, "tSU;Data", 100, 0},
    {BUS_I2C, AC_START_SETUP, "tSU;STA", 600, 0},
    {BUS_I2C, AC_START_HOLD, "tHD;STA", 600, 0},
    {BUS_I2C, AC_STOP_SETUP, "tSU;STO", 600, 0},
    {BUS_I2C, AC_BUS_FREE, "tBUF", 100, 0},

    {BUS_ANY, AC_RESET_LOW, "tRW", 1000000, 0},
    {.symbol = NULL},
};

static const ac_row ac_maxima[] = {{BUS_I2C, AC_DATA_HOLD, "tHD;Data", 900, 0}, {.symbol = NULL}};

static const setting own_settings[] = {
    {{"osc", "clock that all frame rates scale with (default 378.432kHz)"},
     SETTING_HERTZ, NOMINAL_OSC, 1e3, 1e7, {0}},
    {{"comscn", "COMSCN pin: 1 scans the COMs backwards (default: the panel's)"},
     SETTING_CHOICE, .choices = {"0", "1"}},
    {{"address", "7-bit I2C address, 3c to 3f (default: answers to all four)"},
     SETTING_HEX, SETTING_UNSET, FIRST_ADDRESS, LAST_ADDRESS, {0}},
    {{"vcc", "analog supply in volts, which limits the booster and VG (default 3.3)"},
     SETTING_NUMBER, 3.3, 2.6, 3.6, {0}},
    {.entry.name = NULL},
};

#define LOOKS_LIKE_SSD "; this looks like a driver for an SSD1306, ST7565 or the like"

static const lookalike lookalikes[] = {
    {0x11, 0x11, LOOKS_LIKE_DCS, false},
    {0x29, 0x2c, LOOKS_LIKE_DCS, false},
    {0x36, 0x3a, LOOKS_LIKE_DCS, false},
    {0x8d, 0x8d, LOOKS_LIKE_SSD, false},
    {0xa0, 0xa5, LOOKS_LIKE_SSD, false},
    {0xb0, 0xb7, LOOKS_LIKE_SSD, false},
    {0xc0, 0xc8, LOOKS_LIKE_SSD, false},
    {0xd3, 0xdb, LOOKS_LIKE_SSD, false},
    {.text = NULL},
};
/* clang-format on */

static void power_on(chip *c)
{
    st75256 *s = (st75256 *)c;
    double address = c->settings.value[SET_ADDRESS];
    c->register_files[MASTER] = &s->units[MASTER];
    c->register_files[SLAVE] = &s->units[SLAVE];
    c->address = address == SETTING_UNSET ? FIRST_ADDRESS : (unsigned)address;
    c->address_mask = address == SETTING_UNSET ? 0x7c : 0x7f;
}

/* Reset enables the auto read, which loads the OTP. Guess: XARD does not undo that. */
static void reset(chip *c)
{
    st75256 *s = (st75256 *)c;
    for (st75256_unit *u = s->units; u < s->units + COUNT_OF(s->units); u++) {
        *u = (st75256_unit){.otp_programmed = u->otp_programmed,
                            .otp_steps = u->otp_steps,
                            .vop_steps = u->otp_steps};
        registers_reset(c, &u->r);
        u->address.x.mask = u->address.y.mask = 0xff;
    }
    s->bus = (commands){0};
}

static void resume(chip *c)
{
    st75256 *s = (st75256 *)c;
    for (st75256_unit *u = s->units; u < s->units + COUNT_OF(s->units); u++) {
        u->was_on = u->r.DSP;
        u->was_awake = !u->r.SLP;
    }
    st75256_write(c, LCDEMU_COMMAND, WRITE_DATA);
}

static void finish(chip *c)
{
    command_finish(c, &((st75256 *)c)->bus);
}

const model st75256_model = {
    .entry = {"st75256", "Sitronix 256x162 STN controller, mono or 4 greys"},
    .title = "ST75256",
    .family = "st752 st751 st753",
    .default_panel = "jlx256128",
    .size = sizeof(st75256),

    .families = BUS_PARALLEL | BUS_SPI4 | BUS_SPI3 | BUS_I2C,
    .ac = {ac_rows, "14", NULL},
    .ac_maxima = ac_maxima,
    .reset_time = LCDEMU_MS,

    .columns = COLUMNS,
    .rows = ROWS,
    .icon_row = true,
    .cascades = true,
    .levels = 4,
    .ram_is_ink = true,

    .registers = st75256_table,
    .lookalikes = lookalikes,
    .settings = own_settings,
    .sections = {.bus = "7.1",
                 .commands = "9.1",
                 .window = "9.2.7, 9.2.8",
                 .scan = "7.3.4",
                 .display_on = "10.1",
                 .reset = "8, 14.6",
                 .voltage = "7.4.2"},
    .causes = {[LCDEMU_MIRRORED_X] = "MX (BCh bit 1)",
               [LCDEMU_MIRRORED_Y] =
                   "MY (BCh bit 0) together with DO (08h, 0Ch), or the COMSCN pin",
               [LCDEMU_TRANSPOSED] = "MV (BCh bit 2)",
               [LCDEMU_SHIFTED_X] = "the column address (15h); MX counts from column 255",
               [LCDEMU_SHIFTED_Y] =
                   "the page address (75h) or the start line (ABh); MY counts from the last page",
               [LCDEMU_INVERTED] = "INV (A6h, A7h)",
               [LCDEMU_BANDS_TURNED] = "DO: swap 08h and 0Ch",
               [LCDEMU_PIXEL_FORMAT] = "DM (F0h): mono or grey",
               [LCDEMU_SHEARED] = "XS or XE (15h)"},

    .power_on = power_on,
    .reset = reset,
    .resume = resume,
    .write = st75256_write,
    .stream = st75256_stream,
    .read = st75256_read,
    .finish = finish,
    .timing = st75256_timing,
    .line = st75256_line,
    .why_blank = st75256_why_blank,
    .voltages = st75256_voltages,
    .figures = st75256_figures,
    .describe_drive = st75256_describe_drive,
    .review = st75256_review,
    .explain_unwritten = st75256_explain_unwritten,
};
