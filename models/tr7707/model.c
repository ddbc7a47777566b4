/* The TR7707 as a whole: buses, AC limits, straps and reset. */
#include "tr7707.h"

/* clang-format off */
static const ac_row ac_rows[] = {
    {BUS_8080, AC_WRITE_CYCLE, "tCYCW", 350, 0},
    {BUS_8080, AC_WRITE_ACTIVE, "PWLW", 170, 0},
    {BUS_8080, AC_WRITE_IDLE, "PWHW", 180, 0},
    {BUS_8080, AC_READ_CYCLE, "tCYCR", 500, 0},
    {BUS_8080, AC_READ_ACTIVE, "PWLR", 250, 0},
    {BUS_8080, AC_READ_IDLE, "PWHR", 250, 0},
    {BUS_8080, AC_WRITE_DC_SETUP, "tAS", 50, 0},
    {BUS_8080, AC_READ_DC_SETUP, "tAS", 50, 0},
    {BUS_8080, AC_DC_HOLD, "tAH", 20, 0},
    {BUS_8080, AC_DATA_SETUP, "tDSW", 70, 0},
    {BUS_8080, AC_DATA_HOLD, "tH", 60, 0},

    {BUS_6800, AC_WRITE_CYCLE, "tCYCE", 350, 0},
    {BUS_6800, AC_WRITE_ACTIVE, "PWEH", 170, 0},
    {BUS_6800, AC_WRITE_IDLE, "PWEL", 180, 0},
    {BUS_6800, AC_READ_CYCLE, "tCYCE", 500, 0},
    {BUS_6800, AC_READ_ACTIVE, "PWEH", 250, 0},
    {BUS_6800, AC_READ_IDLE, "PWEL", 250, 0},
    {BUS_6800, AC_WRITE_DC_SETUP, "tASE", 50, 0},
    {BUS_6800, AC_READ_DC_SETUP, "tASE", 50, 0},
    {BUS_6800, AC_DC_HOLD, "tAHE", 20, 0},
    {BUS_6800, AC_DATA_SETUP, "tDSWE", 70, 0},
    {BUS_6800, AC_DATA_HOLD, "tHE", 60, 0},

    {BUS_SPI4, AC_WRITE_CYCLE, "tCYS", 250, 0},
    {BUS_SPI4, AC_WRITE_IDLE, "tWHS", 125, 0},
    {BUS_SPI4, AC_WRITE_ACTIVE, "tWLS", 125, 0},
    {BUS_SPI4, AC_WRITE_DC_SETUP, "tASS", 110, 0},
    {BUS_SPI4, AC_DC_HOLD, "tAHS", 110, 0},
    {BUS_SPI4, AC_DATA_SETUP, "tDSS", 110, 0},
    {BUS_SPI4, AC_DATA_HOLD, "tDHS", 110, 0},
    {BUS_SPI4, AC_WRITE_CS_SETUP, "tCSS", 110, 0},
    {BUS_SPI4, AC_CS_HOLD, "tCHS", 110, 0},

    {BUS_ANY, AC_RESET_LOW, "tRW", 2000, 0},
    {.symbol = NULL},
};

static const setting own_settings[] = {
    {{"osc", "an external clock on CL (default: the internal one that CTN selects)"},
     SETTING_HERTZ, SETTING_UNSET, 1e4, 1e8, {0}},
    {{"vcc", "the booster's input VCI in volts (default 3.0)"}, SETTING_NUMBER, 3.0, 2.4, 3.3, {0}},
    {{"supply", "external: the board supplies what VC, VR and VF leave off (default internal)"},
     SETTING_CHOICE, .choices = {"internal", "external"}},
    {{"v0", "V0 in volts from an external supply, while VR=0 (default 19.2)"},
     SETTING_NUMBER, 19.2, 0, 40, {0}},
    {.entry.name = NULL},
};

static const lookalike lookalikes[] = {
    {0x81, 0x81, "; 81h sets the contrast on 8-bit controllers, but this chip has R05h", false},
    {0xa0, 0xaf, "; this looks like a driver for an 8-bit controller such as the ST7565", false},
    {0x20, 0x22, LOOKS_LIKE_INDEXED, false},
    {0x2b, 0x2c, LOOKS_LIKE_DCS, false},
    {.text = NULL},
};
/* clang-format on */

static void power_on(chip *c)
{
    c->register_files[0] = &tr7707_of(c)->r;
}

/* Guess: reset loads CTO from the OTP. */
static void reset(chip *c)
{
    tr7707 *t = tr7707_of(c);
    registers_reset(c, &t->r);
    t->bus = (indexed){0};
    t->read_latch_full = false;
    t->otp.busy_until = 0;
    t->r.CTO = t->otp.offset;
}

static void resume(chip *c)
{
    tr7707_select(c, R_RAM);
}

const model tr7707_model = {
    .entry = {"tr7707", "320x240 STN controller, 16 greys or mono; also named ist3088"},
    .title = "TR7707",
    .aliases = "ist3088",
    .family = "tr77 ist3",
    .default_panel = "qvga-negative",
    .size = sizeof(tr7707),

    .families = BUS_PARALLEL | BUS_SPI4,
    .widths = WIDTH(16),
    .ac = {ac_rows, "AC Characters", NULL},
    .reset_time = 10 * LCDEMU_MS,

    .columns = COLUMNS,
    .rows = ROWS,
    .levels = 16,

    .indexed = true,
    .registers = tr7707_table,
    .lookalikes = lookalikes,
    .settings = own_settings,
    .sections = {.bus = "System Interface",
                 .commands = "Command Table",
                 .window = "RAM Addressing Mapping",
                 .scan = "Display Timing Generator Circuit",
                 .display_on = "Power On Sequence",
                 .reset = "Reset Input Timing",
                 .voltage = "Voltage Regulator Circuits"},
    .causes = {[LCDEMU_MIRRORED_X] = "SGS (R01h bit 4)",
               [LCDEMU_MIRRORED_Y] = "SHL (R01h bit 5) or ID1 (R06h bit 1)",
               [LCDEMU_TRANSPOSED] = "AM (R06h bit 2)",
               [LCDEMU_SHIFTED_X] = "AX (R08h), which counts words and not pixels",
               [LCDEMU_SHIFTED_Y] = "VL (R0Ah) or AY (R08h)",
               [LCDEMU_INVERTED] = "REV (R07h bit 1)",
               [LCDEMU_BYTES_SWAPPED] = INDEXED_BYTE_ORDER,
               [LCDEMU_PIXEL_FORMAT] = "DSPM (R23h)",
               [LCDEMU_SHEARED] = "HEA or HSA (R0Dh), which count words and not pixels"},

    .power_on = power_on,
    .reset = reset,
    .resume = resume,
    .write = tr7707_write,
    .stream = tr7707_stream,
    .read = tr7707_read,
    .deselect = tr7707_deselect,
    .finish = tr7707_finish,
    .timing = tr7707_timing,
    .line = tr7707_line,
    .why_blank = tr7707_why_blank,
    .voltages = tr7707_voltages,
    .figures = tr7707_figures,
    .describe_drive = tr7707_describe_drive,
    .review = tr7707_review,
};
