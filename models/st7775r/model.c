/* The ST7775R as a whole: buses, AC limits, straps and reset. */
#include "st7775r.h"

enum { RGB_6_BIT = 1 }; /* the ac_mode */

/* clang-format off */
static const ac_row ac_rows[] = {
    {BUS_8080, AC_WRITE_CYCLE, "tCYCW", 100, 0},
    {BUS_8080, AC_WRITE_ACTIVE, "PWLW", 50, 0},
    {BUS_8080, AC_WRITE_IDLE, "PWHW", 50, 0},
    {BUS_8080, AC_WRITE_DC_SETUP, "tAS", 10, 0},
    {BUS_8080, AC_READ_CYCLE, "tCYCR", 300, 0},
    {BUS_8080, AC_READ_ACTIVE, "PWLR", 150, 0},
    {BUS_8080, AC_READ_IDLE, "PWHR", 150, 0},
    {BUS_8080, AC_READ_DC_SETUP, "tAS", 5, 0},
    {BUS_8080, AC_DC_HOLD, "tAH", 5, 0},
    {BUS_8080, AC_DATA_SETUP, "tDSW", 10, 0},
    {BUS_8080, AC_DATA_HOLD, "tH", 15, 0},

    {BUS_6800, AC_WRITE_CYCLE, "tCYCEW", 100, 0},
    {BUS_6800, AC_WRITE_ACTIVE, "PWEHW", 50, 0},
    {BUS_6800, AC_WRITE_IDLE, "PWELW", 50, 0},
    {BUS_6800, AC_WRITE_DC_SETUP, "tASE", 10, 0},
    {BUS_6800, AC_READ_CYCLE, "tCYCER", 300, 0},
    {BUS_6800, AC_READ_ACTIVE, "PWEHR", 150, 0},
    {BUS_6800, AC_READ_IDLE, "PWELR", 150, 0},
    {BUS_6800, AC_READ_DC_SETUP, "tASE", 10, 0},
    {BUS_6800, AC_DC_HOLD, "tAHE", 5, 0},
    {BUS_6800, AC_DATA_SETUP, "tDSWE", 10, 0},
    {BUS_6800, AC_DATA_HOLD, "tHE", 15, 0},

    {BUS_SPI, AC_WRITE_CYCLE, "tSCYC", 20, 0},
    {BUS_SPI, AC_WRITE_ACTIVE, "tSCL", 8, 0},
    {BUS_SPI, AC_WRITE_IDLE, "tSCH", 8, 0},
    {BUS_SPI, AC_READ_CYCLE, "tSCYC", 40, 0},
    {BUS_SPI, AC_READ_ACTIVE, "tSCL", 18, 0},
    {BUS_SPI, AC_READ_IDLE, "tSCH", 18, 0},
    {BUS_SPI, AC_WRITE_CS_SETUP, "tCSU", 10, 0},
    {BUS_SPI, AC_CS_LEAD, "tCSU", 10, 0},
    {BUS_SPI, AC_CS_HOLD, "tCH", 10, 0},
    {BUS_SPI, AC_DATA_SETUP, "tSISU", 5, 0},
    {BUS_SPI, AC_DATA_HOLD, "tSIH", 5, 0},

    {BUS_ANY, AC_DOT_CYCLE, "tCYCD", 100, 0},
    {BUS_ANY, AC_DOT_LOW, "PWDL", 40, 0},
    {BUS_ANY, AC_DOT_HIGH, "PWDH", 40, 0},
    {BUS_ANY, AC_ENABLE_SETUP, "tENS", 10, 0},
    {BUS_ANY, AC_ENABLE_HOLD, "tENH", 10, 0},
    {BUS_ANY, AC_PD_SETUP, "tPDS", 10, 0},
    {BUS_ANY, AC_PD_HOLD, "tPDH", 40, 0},
    {BUS_ANY, AC_DOT_CYCLE, "tCYCD", 80, RGB_6_BIT},
    {BUS_ANY, AC_DOT_LOW, "PWDL", 30, RGB_6_BIT},
    {BUS_ANY, AC_DOT_HIGH, "PWDH", 30, RGB_6_BIT},
    {BUS_ANY, AC_PD_HOLD, "tPDH", 30, RGB_6_BIT},

    {BUS_ANY, AC_RESET_LOW, "TRESL", 1000000, 0},
    {.symbol = NULL},
};

/* Guess: the oscillator is what gives the datasheet's 60 Hz at reset values. */
static const setting own_settings[] = {
    {{"osc", "oscillator frequency (default 226.56kHz)"}, SETTING_HERTZ, 226560, 1e3, 1e7, {0}},
    {{"id", "ID pin on spi-start: 0 or 1 (default: answers to both)"},
     SETTING_HEX, SETTING_UNSET, 0, 1, {0}},
    {.entry.name = NULL},
};

static const lookalike lookalikes[] = {
    {0x12, 0x15, "; it is the ILI9225's, and does no harm here", true},
    {0x20, 0x21, "; 20h and 21h are MIPI DCS inversion commands, but this chip inverts with REV in "
                 "R07h", false},
    {0x01, 0x01, LOOKS_LIKE_DCS, false},
    {0x10, 0x11, LOOKS_LIKE_DCS, false},
    {0x26, 0x2e, LOOKS_LIKE_DCS, false},
    {0x3a, 0x3a, LOOKS_LIKE_DCS, false},
    {0xc0, 0xcf, LOOKS_LIKE_DCS, false},
    {0xe0, 0xe1, LOOKS_LIKE_DCS, false},
    {0xf0, 0xfc, "; it is undocumented, and working drivers write it", true},
    {.text = NULL},
};
/* clang-format on */

static void power_on(chip *c)
{
    c->register_files[0] = &st7775r_of(c)->r;
    indexed_set_id(c, c->settings.value[SET_ID]);
}

static void reset(chip *c)
{
    st7775r *s = st7775r_of(c);
    registers_reset(c, &s->r);
    s->bus = (indexed){.selected = reg_find(c, R_DEVICE_CODE)};
    s->address = (counter){0};
    s->zero_index_pending = s->read_latch_full = false;
    s->oscillating = true;
    st7775r_load_nvm(c);
    st7775r_set_video_port(c);
}

static void resume(chip *c)
{
    st7775r_set_video_port(c);
    st7775r_select(c, R_RAM);
    counter_home(&st7775r_of(c)->address);
}

const model st7775r_model = {
    .entry = {"st7775r", "Sitronix 176x220 TFT controller, 262,144 colours"},
    .title = "ST7775R",
    .default_panel = "cfaf176220u",
    .size = sizeof(st7775r),

    .families = BUS_PARALLEL | BUS_SPI,
    .widths = WIDTH(9) | WIDTH(16) | WIDTH(18),
    .extra_pins = VIDEO_PINS | LCDEMU_PIN_TE,
    .ac = {ac_rows, "7.4; ILI9225 14.6", "ILI9225"},
    .reset_time = LCDEMU_MS,

    .columns = COLUMNS,
    .rows = ROWS,
    .color = true,
    .levels = 64,

    .indexed = true,
    .registers = st7775r_table,
    .lookalikes = lookalikes,
    .settings = own_settings,
    .sections = {.bus = "8",
                 .commands = "9.1",
                 .window = "12",
                 .scan = "9.2.7",
                 .display_on = "9.2.6, 9.2.11, 9.2.12",
                 .reset = "10",
                 .voltage = "13"},
    .causes = {[LCDEMU_MIRRORED_X] = "SS (R01h bit 8) or I/D0 (R03h bit 4)",
               [LCDEMU_MIRRORED_Y] = "GS (R01h bit 9) or I/D1 (R03h bit 5)",
               [LCDEMU_TRANSPOSED] = "AM (R03h bit 3)",
               [LCDEMU_SHIFTED_X] = "the start address (R20h) or HSA (R37h)",
               [LCDEMU_SHIFTED_Y] = "SST (R33h), SCN (R30h) or the start address (R21h)",
               [LCDEMU_RED_BLUE_SWAPPED] = "BGR (R03h bit 12)",
               [LCDEMU_INVERTED] = "REV (R07h bit 2)"},

    .power_on = power_on,
    .reset = reset,
    .resume = resume,
    .write = st7775r_write,
    .stream = st7775r_stream,
    .read = st7775r_read,
    .deselect = st7775r_deselect,
    .finish = st7775r_finish,
    .video_frame = st7775r_video_frame,
    .video_pixel = st7775r_video_pixel,
    .timing = st7775r_timing,
    .line = st7775r_line,
    .why_blank = st7775r_why_blank,
    .voltages = st7775r_voltages,
    .figures = st7775r_figures,
    .review = st7775r_review,
};
