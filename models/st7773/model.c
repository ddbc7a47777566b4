/* Sitronix ST7773: 176 x 220 TFT controller with 18-bit RAM and MIPI DCS commands.
 *
 * Pins: RESX CSX D/CX WRX RDX D17..0 SCL SDA TE.
 * Follows datasheet 2.0, sections 8 and 9. Its command chapter is lost, so the commands are those
 * of its drivers and of the ST7735. Not modelled: the supplies. See docs/chips/st7773.md. */
#include "families/dcs.h"

#include <math.h>

enum { COLUMNS = 176, ROWS = 220 };
enum { SET_OSC = SET_OWN, SET_ID };

/* Guess: the scan is laid out like the ST7775R's, its successor in the same module. */
enum { LINE_CLOCKS = 16, BLANK_LINES = 16 };

/* Guesses: each takes as many parameters as the module's sample code sends, and resets to 0. */
#define VENDOR(code, name, count, ...)                                                             \
    {                                                                                              \
        code, name, "Appendix B", FIELDS(__VA_ARGS__), .flags = REG_QUIET, .parameters = (count)   \
    }

/* clang-format off */
static const reg table[] = {
    DCS_COMMANDS(COLUMNS, ROWS, "9; MIPI DCS"),
    VENDOR(0xc0, "PWCTR1", 1, DCS_VENDOR(1, "PWCTR1", 0)),
    VENDOR(0xc1, "PWCTR2", 1, DCS_VENDOR(1, "PWCTR2", 1)),
    VENDOR(0xc2, "PWCTR3", 1, DCS_VENDOR(1, "PWCTR3", 2)),
    VENDOR(0xc3, "PWCTR4", 1, DCS_VENDOR(1, "PWCTR4", 3)),
    VENDOR(0xc4, "PWCTR5", 1, DCS_VENDOR(1, "PWCTR5", 4)),
    VENDOR(0xc5, "VMCTR1", 2, DCS_VENDOR(1, "VMCTR1_1", 5), DCS_VENDOR(2, "VMCTR1_2", 6)),
    VENDOR(0xc7, "VMOFCTR", 1, DCS_VENDOR(1, "VMOFCTR", 7)),
    VENDOR(0xc9, "STEP CTR", 3, DCS_VENDOR(1, "STEP_1", 8), DCS_VENDOR(2, "STEP_2", 9),
           DCS_VENDOR(3, "STEP_3", 10)),
    VENDOR(0xf8, "8-color detect", 1, DCS_VENDOR(1, "DETECT", 11)),
    VENDOR(0xfc, "PWCTR6", 3, DCS_VENDOR(1, "PWCTR6_1", 12), DCS_VENDOR(2, "PWCTR6_2", 13),
           DCS_VENDOR(3, "PWCTR6_3", 14)),
    {.name = NULL},
};

/* Guess: the 4-wire bus has the limits of the 3-wire one. */
static const ac_row ac_rows[] = {
    {BUS_8080, AC_WRITE_DC_SETUP, "TAST", 10, 0},
    {BUS_8080, AC_READ_DC_SETUP, "TAST", 10, 0},
    {BUS_8080, AC_DC_HOLD, "TAHT", 15, 0},
    {BUS_8080, AC_WRITE_CS_SETUP, "TCS", 30, 0},
    {BUS_8080, AC_READ_CS_SETUP, "TRCS", 150, 0},
    {BUS_8080, AC_READ_CS_SETUP, "TRCSFM", 250, DCS_AC_RAM_READ},
    {BUS_8080, AC_CS_WAIT, "TCSF", 10, 0},
    {BUS_8080, AC_CS_HOLD, "TCSH", 10, 0},
    {BUS_8080, AC_WRITE_CYCLE, "TWC", 100, 0},
    {BUS_8080, AC_WRITE_IDLE, "TWRH", 40, 0},
    {BUS_8080, AC_WRITE_ACTIVE, "TWRL", 30, 0},
    {BUS_8080, AC_READ_CYCLE, "TRC", 160, 0},
    {BUS_8080, AC_READ_IDLE, "TRDH", 40, 0},
    {BUS_8080, AC_READ_ACTIVE, "TRDL", 100, 0},
    {BUS_8080, AC_READ_CYCLE, "TRCFM", 400, DCS_AC_RAM_READ},
    {BUS_8080, AC_READ_IDLE, "TRDHFM", 40, DCS_AC_RAM_READ},
    {BUS_8080, AC_READ_ACTIVE, "TRDLFM", 300, DCS_AC_RAM_READ},
    {BUS_8080, AC_DATA_SETUP, "TDST", 10, 0},
    {BUS_8080, AC_DATA_HOLD, "TDHT", 15, 0},

    {BUS_SPI, AC_WRITE_CS_SETUP, "TCSS", 60, 0},
    {BUS_SPI, AC_CS_HOLD, "TCSH", 60, 0},
    {BUS_SPI, AC_CS_WAIT, "TSCC", 10, 0},
    {BUS_SPI, AC_CS_HIGH, "TCHW", 10, 0},
    {BUS_SPI, AC_WRITE_CYCLE, "TSCYCW", 65, 0},
    {BUS_SPI, AC_WRITE_IDLE, "TSHW", 20, 0},
    {BUS_SPI, AC_WRITE_ACTIVE, "TSLW", 40, 0},
    {BUS_SPI, AC_READ_CYCLE, "TSCYCR", 150, 0},
    {BUS_SPI, AC_READ_IDLE, "TSHR", 60, 0},
    {BUS_SPI, AC_READ_ACTIVE, "TSLR", 80, 0},
    {BUS_SPI, AC_DATA_SETUP, "TSDS", 10, 0},
    {BUS_SPI, AC_DATA_HOLD, "TSDH", 15, 0},
    {.symbol = NULL},
};

static const setting own_settings[] = {
    {{"osc", "oscillator frequency (default 226.56kHz, which gives 60 Hz)"},
     SETTING_HERTZ, 226560, 1e3, 1e7, {0}},
    {{"id", "the three ID bytes in hex; a real chip's are not known (default 5c8000)"},
     SETTING_HEX, 0x5c8000, 0, 0xffffff, {0}},
    {.entry.name = NULL},
};

/* The chip has more vendor commands than its two drivers send. */
#define SIBLINGS " that is known; this looks like a driver for the ST7735, ST7789 or the like"

static const lookalike lookalikes[] = {
    {0x02, 0x08, LOOKS_LIKE_INDEXED, false},
    {0x22, 0x22, LOOKS_LIKE_INDEXED, false},
    {0xb0, 0xff, SIBLINGS, false},
    {.text = NULL},
};
/* clang-format on */

static void power_on(chip *c)
{
    dcs_power_on(c, (uint32_t)c->settings.value[SET_ID]);
}

static void write(chip *c, lcdemu_dc dc, uint32_t value)
{
    problem doubt = NOTE(DIAG_HINT, value & 0xff, "9.1", "try it on the real module");
    dcs_write(c, dc, value);
    if (dc == LCDEMU_DATA) {
        return;
    }
    if (doubt.key == DCS_SCRLAR || doubt.key == DCS_VSCSAD || doubt.key == DCS_RGBSET) {
        report(c, doubt, "%s is in one edition of the datasheet, but not in version 2.0",
               command_name(&dcs_of(c)->bus));
    }
    if (c->bus->family == BUS_SPI4 && c->transfers == 1) {
        report(c, doubt,
               "the 4-wire bus is in one edition of the datasheet, but not in version 2.0");
    }
}

static scan_timing timing(const chip *c)
{
    return dcs_timing(c, clocks_at(LINE_CLOCKS, c->settings.value[SET_OSC]), BLANK_LINES);
}

/* Guess: the order is that in which the sources list them; both known drivers then pick 2.2. */
static double gamma_of(const chip *c)
{
    static const double by_curve[] = {1.0, 1.8, 2.2, 2.5};
    return by_curve[dcs_curve(dcs_regs(c))];
}

/* An approximation: the ladder is not known. The voltages are those that give the selected gamma on
 * glass that goes evenly from white at 1 V to black at 4 V. */
static void voltages(const chip *c, double *volts)
{
    for (unsigned drive = 0; drive < 64; drive++) {
        volts[drive] = 4 - 3 * pow((63 - drive) / 63.0, gamma_of(c) / 2.2);
    }
}

static void add_figures(const chip *c, figures *f)
{
    figures_add(f, "gamma", gamma_of(c));
}

const model st7773_model = {
    DCS_MODEL,
    .entry = {"st7773", "Sitronix 176x220 TFT controller with MIPI DCS commands, 262,144 colours"},
    .title = "ST7773",
    .default_panel = "cfaf176220m",

    .families = BUS_8080 | BUS_SPI4 | BUS_SPI3,
    .widths = WIDTH(9) | WIDTH(16) | WIDTH(18),
    .ac = {ac_rows, "8.1, 8.3", NULL},
    .reset_time = 10 * LCDEMU_MS,

    .columns = COLUMNS,
    .rows = ROWS,
    .registers = table,
    .lookalikes = lookalikes,
    .settings = own_settings,
    .sections = {.bus = "9.2 to 9.5",
                 .commands = "9; MIPI DCS",
                 .window = "MIPI DCS: CASET, RASET",
                 .scan = "MIPI DCS: TEON",
                 .display_on = "Appendix B",
                 .reset = "9.5; MIPI DCS: SLPOUT",
                 .voltage = "MIPI DCS: GAMSET"},

    .power_on = power_on,
    .write = write,
    .timing = timing,
    .voltages = voltages,
    .figures = add_figures,
};
