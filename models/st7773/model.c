/* Sitronix ST7773: 176 x 220 TFT controller with 18-bit RAM and MIPI DCS commands.
 *
 * Pins: RESX CSX D/CX WRX RDX D17..0 SCL SDA TE.
 * Follows datasheet 2.0, sections 8 and 9. Its command chapter is lost, so the commands are those
 * of its drivers and of the ST7735. Not modelled: the supplies. See docs/chips/st7773.md. */
#include "families/dcs_table.h"

/* Guess: the scan is laid out like the ST7775R's, its successor in the same module. */
enum { LINE_CLOCKS = 16, BLANK_LINES = 16 };

typedef struct registers {
    dcs_registers dcs;
    uint16_t PWCTR1, PWCTR2, PWCTR3, PWCTR4, PWCTR5, VMCTR1_1, VMCTR1_2, VMOFCTR;
    uint16_t STEP_1, STEP_2, STEP_3, DETECT, PWCTR6_1, PWCTR6_2, PWCTR6_3;
} registers;

#define REGISTER_FILE registers
#define DCS "9; MIPI DCS"

/* clang-format off */

/* Guesses: each takes as many parameters as the module's sample code sends, and resets to 0. */
#define VENDOR(code, name, count, ...) \
    {code, name, "Appendix B", FIELDS(__VA_ARGS__), .flags = REG_QUIET, .parameters = (count)}
#define BYTE(parameter, name) PARAM(parameter, name, 7, 0)

static const reg table[] = {
    DCS_COMMANDS(DCS),
    DCS_WINDOW(DCS, DCS_WORD, "RASET"),
    DCS_SCROLL(DCS, DCS_WORD, "SCRLAR", "VSCSAD"),
    DCS_COLMOD(DCS, IGNORED(1, 6, 4)),
    DCS_READS(DCS),
    DCS_GAMSET(DCS),
    DCS_LOOK_UP_TABLE(DCS),
    VENDOR(0xc0, "PWCTR1", 1, BYTE(1, PWCTR1)),
    VENDOR(0xc1, "PWCTR2", 1, BYTE(1, PWCTR2)),
    VENDOR(0xc2, "PWCTR3", 1, BYTE(1, PWCTR3)),
    VENDOR(0xc3, "PWCTR4", 1, BYTE(1, PWCTR4)),
    VENDOR(0xc4, "PWCTR5", 1, BYTE(1, PWCTR5)),
    VENDOR(0xc5, "VMCTR1", 2, BYTE(1, VMCTR1_1), BYTE(2, VMCTR1_2)),
    VENDOR(0xc7, "VMOFCTR", 1, BYTE(1, VMOFCTR)),
    VENDOR(0xc9, "STEP CTR", 3, BYTE(1, STEP_1), BYTE(2, STEP_2), BYTE(3, STEP_3)),
    VENDOR(0xf8, "8-color detect", 1, BYTE(1, DETECT)),
    VENDOR(0xfc, "PWCTR6", 3, BYTE(1, PWCTR6_1), BYTE(2, PWCTR6_2), BYTE(3, PWCTR6_3)),
    {.name = NULL},
};

/* Guess: the 4-wire bus has the limits of the 3-wire one. */
static const ac_row ac_rows[] = {
    {BUS_ANY, AC_RESET_LOW, "tRESW", 10000, 0}, /* the ST7735S's */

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

static void doubt_command(chip *c, unsigned code)
{
    problem doubt = NOTE(DIAG_HINT, code, "9.1", "try it on the real module");
    if (code == DCS_SCRLAR || code == DCS_VSCSAD || code == DCS_RGBSET) {
        report(c, doubt, "%s is in one edition of the datasheet, but not in version 2.0",
               command_name(&dcs_of(c)->bus));
    }
    if (c->bus->family == BUS_SPI4 && c->transfers == 1) {
        report(c, doubt,
               "the 4-wire bus is in one edition of the datasheet, but not in version 2.0");
    }
}

static dcs_pace pace(const chip *c, dcs_mode mode)
{
    (void)c;
    (void)mode;
    return (dcs_pace){LINE_CLOCKS, 0, BLANK_LINES};
}

/* Guesses: both quirks; and the curves of the ST7735S with GS low, so that both known drivers pick
 * gamma 2.2. */
static const dcs_chip description = {
    .quirks = DCS_COUNTS_PAST_RAM | DCS_READS_565_ON_16_BITS,
    .serial_depths = DCS_DEPTHS_12_16_18,
    .parallel_depths = DCS_DEPTHS_12_16_18,
    .gammas = {1.0, 2.5, 2.2, 1.8},
    .command_wait = 5 * LCDEMU_MS,
    .wake_wait = 120 * LCDEMU_MS,
    .pace = pace,
    .command = doubt_command,
};

static void power_on(chip *c)
{
    dcs_power_on(c, &description);
}

const model st7773_model = {
    DCS_MODEL(0),
    DCS_CAUSES("", "", "", "", "", ""),
    .entry = {"st7773", "Sitronix 176x220 TFT controller with MIPI DCS commands, 262,144 colours"},
    .title = "ST7773",
    .default_panel = "cfaf176220m",

    .families = BUS_8080 | BUS_SPI4 | BUS_SPI3,
    .widths = WIDTH(9) | WIDTH(16) | WIDTH(18),
    .ac = {ac_rows, "8.1, 8.3", NULL},
    .reset_spike = 5 * LCDEMU_US,
    .reset_time = 10 * LCDEMU_MS,

    .columns = 176,
    .rows = 220,
    .registers = table,
    .lookalikes = lookalikes,
    .settings = own_settings,
    .sections = {.bus = "9.2 to 9.5",
                 .commands = DCS,
                 .window = "MIPI DCS: CASET, RASET",
                 .scan = "MIPI DCS: TEON",
                 .display_on = "Appendix B",
                 .reset = "9.5; MIPI DCS: SLPOUT",
                 .voltage = "MIPI DCS: GAMSET"},

    .power_on = power_on,
};
