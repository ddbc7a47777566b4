/* GalaxyCore GC9A01A: 240 x 240 TFT controller for round glass, with MIPI DCS commands.
 *
 * Pins: RESX CSX D/CX WRX RDX D17..0 SCL SDA TE VSYNC HSYNC DOTCLK DE.
 * Follows the preliminary datasheet 1.0, sections 4 to 7. Not modelled: the backlight, two data
 * lanes, RGB without DE, and what the datasheet leaves out. See docs/chips/gc9a01.md. */
#include "families/dcs_table.h"

enum { UNLOCK_1 = 0xfe, UNLOCK_2 = 0xef };
enum { INTER = DCS_FLAGS_END }; /* a row that needs the unlock */

/* Guess: no oscillator is given. */
enum { LINE_CLOCKS = 16 };

typedef struct registers {
    dcs_registers dcs;
    uint16_t VFP, HBP, VCIRE, vdd_ad, vreg1_vbp_d, vreg1_vbn_d, vrh, DINV, RTN1;
    uint16_t RTN2, data2_en, data2_mdt, avdd_clk_ad, avee_clk_ad, vcl_clk_ad, vgh_clk_ad,
        vgl_clk_ad;
    bool unlocked, had_caset, had_raset; /* the last two since the last RAMWR */
} registers;

#define REGISTER_FILE registers

/* clang-format off */
#define GAMMA_HIGH(code, name, section, sign, j0, v6, v13, v20) \
    DCS_ROW(code, name, section, 6, INTER, \
        DCS_AS(J[DCS_POLARITY_##sign][0], 1, J##sign##0, 7, 6, .reset = (j0)), \
        DCS_TAP(sign, 1, 1, 5, 0), DCS_AS(J[DCS_POLARITY_##sign][1], 2, J##sign##1, 7, 6), \
        DCS_TAP(sign, 2, 2, 5, 0, .reset = 3), DCS_TAP(sign, 4, 3, 4, 0, .reset = 8), \
        DCS_TAP(sign, 6, 4, 4, 0, .reset = (v6)), DCS_TAP(sign, 0, 5, 7, 4), \
        DCS_TAP(sign, 13, 5, 3, 0, .reset = (v13)), DCS_TAP(sign, 20, 6, 6, 0, .reset = (v20)))
#define GAMMA_LOW(code, name, section, sign, v43, v57, v36, v59, v61, v62) \
    DCS_ROW(code, name, section, 6, INTER, \
        DCS_TAP(sign, 43, 1, 6, 0, .reset = (v43)), DCS_TAP(sign, 27, 2, 7, 5, .reset = 4), \
        DCS_TAP(sign, 57, 2, 4, 0, .reset = (v57)), DCS_TAP(sign, 36, 3, 7, 5, .reset = (v36)), \
        DCS_TAP(sign, 59, 3, 4, 0, .reset = (v59)), DCS_TAP(sign, 61, 4, 5, 0, .reset = (v61)), \
        DCS_TAP(sign, 62, 5, 5, 0, .reset = (v62)), DCS_TAP(sign, 50, 6, 7, 4, .reset = 12), \
        DCS_TAP(sign, 63, 6, 3, 0, .reset = 13))

/* In every driver's init, and in no datasheet. */
#define SECRET(code, count) DCS_OPAQUE(code, "undocumented", "6.1", count)

static const reg table[] = {
    DCS_COMMANDS("6.2"),
    DCS_WINDOW("6.2.11, 6.2.12", DCS_WORD, "PASET"),
    {DCS_SCRLAR, "VSCRDEF", "6.2.15",
     FIELDS(DCS_WORD(1, TFA), DCS_WORD(3, VSA), IGNORED(5, 7, 0), IGNORED(6, 7, 0)),
     .flags = REG_NEXT_FRAME | COMMAND_MAY_BE_SHORT | 2 * COMMAND_OPTIONAL, .parameters = 6,
     .written = dcs_scroll_area},
    DCS_SCROLL_START("6.2.19", DCS_WORD, "VSCRSADD"),
    DCS_COLMOD("6.2.22", DCS_PARAM(1, DPI, 6, 4, .reset = DCS_18_BIT)),
    DCS_WRITE_CONTINUE("6.2.23", "RAMWRC"),
    DCS_TEAR_LINE("6.2.24", "STE"),
    DCS_READ_BACK(DCS_GSCAN, "GSCAN", "6.2.25"),
    DCS_BRIGHTNESS("6.2.26, 6.2.27"),
    DCS_VENDOR(0xb0, "RGB Interface Signal Control", "6.3.1", 1, DCS_PARAM(1, RCM, 6, 5),
               DCS_BIT(1, VSPL, 3), DCS_BIT(1, HSPL, 2), DCS_BIT(1, DPL, 1),
               DCS_PARAM(1, EPL, 0, 0, .reset = 1)),
    DCS_VENDOR(0xb5, "Blanking Porch Control", "6.3.2", 3,
               PARAM(1, VFP, 7, 0, .reset = 8, .forbidden = VALUE(0) | VALUE(1)),
               DCS_PARAM(2, VBP, 6, 0, .reset = 8, .forbidden = VALUE(0) | VALUE(1)),
               PARAM(3, HBP, 4, 0, .reset = 0x14)),
    DCS_ROW(0xb6, "Display Function Control", "6.3.3", 3, COMMAND_OPTIONAL, IGNORED(1, 7, 0),
            DCS_BIT(2, GS, 6), DCS_BIT(2, SS, 5), DCS_BIT(2, SM, 4),
            DCS_PARAM(3, NL, 5, 0, .reset = 0x1d, .most = 0x1d, .forbidden = VALUE(0))),
    /* Guess: a width of 0 gives both porches, for table 38's 1 ms, and not 6.3.4's one line. */
    DCS_VENDOR(0xba, "TE Control", "6.3.4", 1, DCS_BIT(1, te_pol, 7), DCS_PARAM(1, te_width, 6, 0)),
    DCS_VENDOR(0xf6, "Interface Control", "6.3.5", 1, FIXED(1, 7, 4, 12),
               DCS_PARAM(1, DM, 3, 2, .most = 2), DCS_BIT(1, RM, 1), DCS_BIT(1, RIM, 0)),
    DCS_ROW(0xe8, "Frame Rate", "6.4.1", 2, INTER | REG_QUIET | COMMAND_OPTIONAL,
            BITS(DINV, 7, 4, .reset = 1, .most = 4), BITS(RTN1, 3, 0, .reset = 4),
            PARAM(2, RTN2, 7, 0, .reset = 0x40)),
    DCS_ROW(0xe9, "SPI 2DATA Control", "6.4.2", 1, INTER | REG_QUIET, BIT(data2_en, 3),
            BITS(data2_mdt, 2, 0)),
    DCS_ROW(0xc1, "Power Control 1", "6.4.3", 1, INTER | REG_QUIET, BIT(VCIRE, 1)),
    DCS_ROW(0xc3, "Power Control 2", "6.4.4", 1, INTER, BITS(vreg1_vbp_d, 6, 0, .reset = 0x3c)),
    DCS_ROW(0xc4, "Power Control 3", "6.4.5", 1, INTER, BITS(vreg1_vbn_d, 6, 0, .reset = 0x3c)),
    DCS_ROW(0xc9, "Power Control 4", "6.4.6", 1, INTER, BITS(vrh, 5, 0, .reset = 0x28)),
    DCS_ROW(0xa7, "Power Control 7", "6.4.7", 1, INTER | REG_QUIET, FIXED(1, 7, 4, 4),
            BITS(vdd_ad, 3, 0, .reset = 8)),
    DCS_ROW(0xec, "Charge Pump Frequency Control", "6.1", 3, INTER | REG_QUIET,
            BITS(avdd_clk_ad, 6, 4, .reset = 3), BITS(avee_clk_ad, 2, 0, .reset = 3),
            PARAM(2, vcl_clk_ad, 2, 0, .reset = 2), PARAM(3, vgh_clk_ad, 7, 4, .reset = 8),
            PARAM(3, vgl_clk_ad, 3, 0, .reset = 8)),
    DCS_OPAQUE(UNLOCK_1, "Inter Register Enable 1", "6.4.8", 0),
    DCS_OPAQUE(UNLOCK_2, "Inter Register Enable 2", "6.4.9", 0),
    GAMMA_HIGH(0xf0, "SET_GAMMA1", "6.4.10", N, 2, 0x06, 5, 0x2b),
    GAMMA_LOW(0xf1, "SET_GAMMA2", "6.4.11", N, 0x41, 0x17, 4, 0x18, 0x13, 0x17),
    GAMMA_HIGH(0xf2, "SET_GAMMA3", "6.4.12", P, 1, 0x0b, 8, 0x2e),
    GAMMA_LOW(0xf3, "SET_GAMMA4", "6.4.13", P, 0x3f, 0x18, 5, 0x14, 0x14, 0x18),
    SECRET(0x62, 12), SECRET(0x63, 12), SECRET(0x64, 7), SECRET(0x66, 10), SECRET(0x67, 10),
    SECRET(0x70, 9), SECRET(0x74, 7), SECRET(0x84, 1), SECRET(0x85, 1), SECRET(0x86, 1),
    SECRET(0x87, 1), SECRET(0x88, 1), SECRET(0x89, 1), SECRET(0x8a, 1), SECRET(0x8b, 1),
    SECRET(0x8c, 1), SECRET(0x8d, 1), SECRET(0x8e, 1), SECRET(0x8f, 1), SECRET(0x90, 4),
    SECRET(0x98, 2), SECRET(0xae, 1), SECRET(0xbc, 1), SECRET(0xbd, 1), SECRET(0xbe, 1),
    SECRET(0xcd, 1), SECRET(0xdf, 3), SECRET(0xe1, 2), SECRET(0xeb, 1), SECRET(0xed, 2),
    SECRET(0xff, 3),
    {.name = NULL},
};

static const ac_row ac_rows[] = {
    {BUS_ANY, AC_RESET_LOW, "tRW", 10000, 0}, /* guess: as on its relatives */

    {BUS_8080, AC_WRITE_DC_SETUP, "tast", 0, 0}, {BUS_8080, AC_READ_DC_SETUP, "tast", 0, 0},
    {BUS_8080, AC_WRITE_CS_SETUP, "tcs", 15, 0}, {BUS_8080, AC_READ_CS_SETUP, "trcs", 45, 0},
    {BUS_8080, AC_CS_WAIT, "tcsf", 10, 0}, {BUS_8080, AC_WRITE_CYCLE, "twc", 66, 0},
    {BUS_8080, AC_WRITE_IDLE, "twrh", 15, 0}, {BUS_8080, AC_WRITE_ACTIVE, "twrl", 15, 0},
    {BUS_8080, AC_READ_CYCLE, "trc", 160, 0}, {BUS_8080, AC_READ_IDLE, "trdh", 90, 0},
    {BUS_8080, AC_READ_ACTIVE, "trdl", 70, 0}, {BUS_8080, AC_DATA_SETUP, "tdst", 10, 0},
    {BUS_8080, AC_DATA_HOLD, "tdht", 10, 0},

    {BUS_SPI, AC_WRITE_CS_SETUP, "tcss", 20, 0}, {BUS_SPI3, AC_CS_HOLD, "tcsh", 40, 0},
    {BUS_SPI4, AC_CS_HOLD, "tcsh", 40, DCS_AC_SERIAL_READ},
    {BUS_SPI3, AC_CS_LAG, "tscc", 10, 0}, {BUS_SPI3, AC_CS_HIGH, "tchw", 10, 0},
    {BUS_SPI3, AC_WRITE_CYCLE, "tscycw", 10, 0}, {BUS_SPI4, AC_WRITE_CYCLE, "twc", 10, 0},
    {BUS_SPI3, AC_WRITE_IDLE, "tshw", 5, 0}, {BUS_SPI4, AC_WRITE_IDLE, "twrh", 5, 0},
    {BUS_SPI3, AC_WRITE_ACTIVE, "tslw", 5, 0}, {BUS_SPI4, AC_WRITE_ACTIVE, "twrl", 5, 0},
    {BUS_SPI3, AC_READ_CYCLE, "tscycr", 150, 0}, {BUS_SPI4, AC_READ_CYCLE, "trc", 150, 0},
    {BUS_SPI3, AC_READ_IDLE, "tshr", 60, 0}, {BUS_SPI4, AC_READ_IDLE, "trdh", 60, 0},
    {BUS_SPI3, AC_READ_ACTIVE, "tslr", 60, 0}, {BUS_SPI4, AC_READ_ACTIVE, "trdl", 60, 0},
    {BUS_SPI3, AC_DATA_SETUP, "tsds", 5, 0}, {BUS_SPI4, AC_DATA_SETUP, "tds", 5, 0},
    {BUS_SPI3, AC_DATA_HOLD, "tsdh", 5, 0}, {BUS_SPI4, AC_DATA_HOLD, "tdh", 5, 0},
    {BUS_SPI4, AC_WRITE_DC_SETUP, "tas", 10, 0}, {BUS_SPI4, AC_DC_HOLD, "tah", 10, 0},

    {BUS_ANY, AC_ENABLE_SETUP, "tens", 15, 0}, {BUS_ANY, AC_ENABLE_HOLD, "tenh", 15, 0},
    {BUS_ANY, AC_PD_SETUP, "tpds", 15, 0}, {BUS_ANY, AC_PD_HOLD, "tpdh", 15, 0},
    {BUS_ANY, AC_DOT_HIGH, "PWDH", 15, 0}, {BUS_ANY, AC_DOT_LOW, "PWDL", 15, 0},
    {BUS_ANY, AC_DOT_CYCLE, "tcycd", 100, 0},
    {.symbol = NULL},
};

/* A host's SPI unit at these rates cannot keep the times of CS and D/C. M5GFX reads the ID at 8 MHz;
 * the 16 MHz that it then sets are a guess. */
static const ac_leeway leeway[] = {
    {BUS_SPI, AC_WRITE_CYCLE, 100000000}, {BUS_SPI, AC_READ_CYCLE, 16000000}, {.families = 0}};

static const setting own_settings[] = {
    {{"osc", "oscillator frequency; the real one is not known (default 245.76kHz, which gives 60 Hz)"},
     SETTING_HERTZ, 245760, 1e3, 1e7, {0}},
    {{"id", "the three ID bytes in hex (default 009a01)"}, SETTING_HEX, 0x009a01, 0, 0xffffff, {0}},
    {.entry.name = NULL},
};

#define UNLISTED " in its datasheet; drivers send it all the same"

static const lookalike lookalikes[] = {
    {DCS_RAMRD, DCS_RAMRD, " (RAMRD): its RAM cannot be read back", false},
    {DCS_RAMRDC, DCS_RAMRDC, " (RAMRDC): its RAM cannot be read back", false},
    {DCS_RDDPM, DCS_RDDSDR, UNLISTED, true},
    {0x26, 0x26, UNLISTED, true},
    {0x60, 0xaf, UNLISTED, true},
    DCS_LOOKALIKES,
};
/* clang-format on */

static void reset(chip *c)
{
    registers *r = c->registers;
    r->unlocked = c->settings.value[SET_START] != 0 && !c->started; /* as an init leaves it */
    r->had_caset = r->had_raset = false;
    r->dcs.TMG = 0;
}

/* Both hints rest on reports from real modules, with no known mechanism. */
static void hint_at_trouble(chip *c, unsigned code)
{
    registers *r = c->registers;
    if (code == DCS_NOP && dcs_of(c)->awake) {
        report(c, NOTE(DIAG_HINT, 0, "6.1", "leave it out"),
               "NOP is not in the GC9A01's datasheet, and has been seen to break the picture");
    }
    if (code == DCS_RAMWR && r->had_caset != r->had_raset) {
        report(c, NOTE(DIAG_HINT, 0, "6.2.11", "send both before each RAMWR"),
               "only one of CASET and PASET (RASET) came before RAMWR; on real modules, pixels "
               "have then gone astray");
    }
    r->had_caset = code == DCS_CASET || (r->had_caset && code != DCS_RAMWR);
    r->had_raset = code == DCS_RASET || (r->had_raset && code != DCS_RAMWR);
}

static void follow_command(chip *c, unsigned code)
{
    registers *r = c->registers;
    const reg *row = dcs_of(c)->bus.current;
    r->unlocked |= code == UNLOCK_2 && dcs_of(c)->previous == UNLOCK_1;
    if (row && row->flags & INTER && !r->unlocked) {
        dcs_refuse(c, "the inter registers are locked", "send FEh and then EFh first");
    }
    hint_at_trouble(c, code);
}

static dcs_pace pace(const chip *c, dcs_mode mode)
{
    (void)mode;
    const registers *r = c->registers;
    return (dcs_pace){LINE_CLOCKS, r->VFP, r->dcs.VBP};
}

/* ---- Voltages ---- */

static double vreg1a(const registers *r)
{
    return 4 + 0.02 * (r->vrh + r->vreg1_vbp_d);
}

static double vreg2a(const registers *r)
{
    return -3.4 + 0.02 * (r->vreg1_vbn_d - r->vrh);
}

static double inner_end(unsigned vb_d)
{
    return 0.3 + 0.02 * vb_d;
}

/* Guess: the taps are the ST7789's, and so are taken to be the resistors. The pixel's own middle
 * is taken to lie between VREG1B and VREG2B. */
static void ladders(const chip *c, dcs_ladders *l)
{
    const registers *r = c->registers;
    double gap = (inner_end(r->vreg1_vbp_d) - inner_end(r->vreg1_vbn_d)) / 2;
    double middle = inner_end(r->vreg1_vbp_d) - gap;
    dcs_sitronix_ladder(c, DCS_POSITIVE, vreg1a(r) - middle, gap, l->volts[DCS_POSITIVE]);
    dcs_sitronix_ladder(c, DCS_NEGATIVE, middle - vreg2a(r), gap, l->volts[DCS_NEGATIVE]);
}

static void add_figures(const chip *c, figures *f)
{
    const registers *r = c->registers;
    figures_add(f, "vreg1a_v", vreg1a(r));
    figures_add(f, "vreg1b_v", inner_end(r->vreg1_vbp_d));
    figures_add(f, "vreg2a_v", vreg2a(r));
    figures_add(f, "vreg2b_v", inner_end(r->vreg1_vbn_d));
}

/* Guess: VCORE is the supply that 7.1 calls DVDD. */
static void review_core(chip *c)
{
    static const double by_vdd_ad[16] = {[9] = 2.109, 2.193, 2.286, 2.385}; /* the rest are lower */
    double volts = by_vdd_ad[((const registers *)c->registers)->vdd_ad];
    if (volts > 0) {
        report(c, WARNING(DIAG_OVER_VOLTAGE, 0, "6.4.7, 7.1", "set vdd_ad in A7h to 8 or less"),
               "VCORE = %.3f V exceeds the rating of 2 V", volts);
    }
}

static void review(chip *c)
{
    const registers *r = c->registers;
    review_core(c);
    dcs_review_vsync_interface(c, "4.3");
    if (r->data2_en) {
        report(c, NOTE(DIAG_HINT, 0, "6.4.2", "send the pixels on one lane"),
               "E9h selects two data lanes, which are not modelled");
    }
}

/* ---- The chip ---- */

/* Guess: SWRESET's wait, and all that waits for the next frame but 37h, are as on its relatives. */
static const dcs_chip description = {
    .quirks = DCS_NO_PARTIAL_SCROLL | DCS_NO_BOTTOM_AREA,
    .serial_depths = DCS_DEPTHS_12_16_18,
    .parallel_depths = VALUE(DCS_16_BIT) | VALUE(DCS_18_BIT),
    .status_zeros = DCS_STATUS_SCROLLING | DCS_STATUS_INVERTED,
    .command_wait = 5 * LCDEMU_MS,
    .pace = pace,
    .reset = reset,
    .command = follow_command,
    .ladders = ladders,
    .figures = add_figures,
    .review = review,
};

static void power_on(chip *c)
{
    dcs_power_on(c, &description);
}

const model gc9a01_model = {
    DCS_MODEL(VIDEO_PINS),
    DCS_CAUSES(" or SS (B6h)", " or GS (B6h)", "", "", "", ""),
    .entry = {"gc9a01", "GalaxyCore 240x240 TFT controller for round glass, 262,144 colours"},
    .title = "GC9A01",
    .aliases = "gc9a01a",
    .family = "gc9",
    .default_panel = "round240",
    .default_bus = "spi4",

    .families = BUS_8080 | BUS_SPI4 | BUS_SPI3,
    .widths = WIDTH(9) | WIDTH(16) | WIDTH(18),
    .ac = {ac_rows, "7.3", NULL},
    .ac_leeway = leeway,
    .reset_spike = 5 * LCDEMU_US,
    .reset_time = 10 * LCDEMU_US,

    .columns = 240,
    .rows = 240,
    .registers = table,
    .lookalikes = lookalikes,
    .settings = own_settings,
    .sections = {.bus = "4",
                 .commands = "6",
                 .window = "5.2, 6.2.11",
                 .scan = "5.4",
                 .display_on = "6.2.4, 6.2.10",
                 .reset = "4.1.11, 6.2.3, 6.2.4",
                 .voltage = "6.4"},
    .power_on = power_on,
};
