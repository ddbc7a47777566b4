/* Sitronix ST7796S: 320 x 480 TFT controller with 18-bit RAM and MIPI DCS commands.
 *
 * Pins: RESET CSX DCX WRX RDX DB17..0 SCL SDA SDO TE VSYNC HSYNC DOTCLK ENABLE.
 * Follows datasheet V1.0, sections 7.4 and 8 to 11, and a register dump of a real chip.
 * Not modelled: the charge pumps, the backlight, digital gamma, dithering, the NV memory, DSI, and
 * RGB without ENABLE. See docs/chips/st7796.md. */
#include "families/dcs_table.h"

enum { PWR1 = 0xc0, VCM_OFFSET = 0xc6, PGC = 0xe0, DOCA = 0xe8, HIGHEST_VRH = 0x27 };
enum { ENABLE_PART_1 = 0xc3, ENABLE_PART_2 = 0x96, DISABLE_PART_1 = 0x3c, DISABLE_PART_2 = 0x69 };
enum { STATUS_MH = 1 << 25 };

typedef struct registers {
    dcs_registers dcs;
    uint16_t SPI_EN, FRS, DIVA, RTNA, RTNB, RTNC, DINV, VFP, HBP, PTG, ISC;
    uint16_t AVDDS, AVCLS, VGHS, VGLS, VRH, SOP, GOP, VCMP, VMFSEL, VMF_REG, PROG_ADDR, PROG_DATA;
    uint16_t S_END, G_START, G_EQ, G_END, CSCON;
    bool part_1, part_2; /* of command table 2 are enabled */
} registers;

#define REGISTER_FILE registers
#define DCS "9.2"

static void set_command_table(chip *c)
{
    registers *r = c->registers;
    r->part_1 = r->CSCON == ENABLE_PART_1 || (r->part_1 && r->CSCON != DISABLE_PART_1);
    r->part_2 = r->CSCON == ENABLE_PART_2 || (r->part_2 && r->CSCON != DISABLE_PART_2);
}

/* clang-format off */

#define PORCH (VALUE(0) | VALUE(1)) /* the forbidden values */

/* The datasheet gives no reset values for gamma, so they are the dump's. Guess: C2h is A5h. */
static const reg table[] = {
    DCS_COMMANDS(DCS),
    DCS_WINDOW(DCS, DCS_WORD, "RASET"),
    DCS_SCROLL(DCS, DCS_WORD, "VSCRDEF", "VSCSAD"),
    DCS_COLMOD("9.2.32", DCS_PARAM(1, DPI, 6, 4, .reset = DCS_18_BIT)),
    DCS_READS(DCS),
    DCS_READ(0x05, "RDNUMED", "9.2.4"),
    DCS_WRITE_CONTINUE("9.2.33", "WRMEMC"),
    DCS_READ_CONTINUE("9.2.34", "RDMEMC"),
    DCS_TEAR_LINE("9.2.35", "STE"),
    DCS_READ(DCS_GSCAN, "GSCAN", "9.2.36"),
    DCS_CABC(DCS, 0, "WRCABC", DCS_BIT(1, CECTRL, 7), DCS_PARAM(1, CE, 5, 4),
             DCS_PARAM(1, C, 1, 0)),
    DCS_READ(0xaa, "RDFCS", "9.2.45"),
    DCS_READ(0xaf, "RDCFCS", "9.2.46"),

    DCS_VENDOR(0xb0, "IFMODE", "9.3.1", 1, BIT(SPI_EN, 7), DCS_AS(VSPL, 1, VSCP, 3, 3),
               DCS_AS(HSPL, 1, HSCP, 2, 2), DCS_AS(DPL, 1, PKP, 1, 1), DCS_AS(EPL, 1, DEP, 0, 0)),
    DCS_VENDOR(0xb1, "FRMCTR1", "9.3.2", 2, BITS(FRS, 7, 4, .reset = 10), BITS(DIVA, 1, 0),
               PARAM(2, RTNA, 4, 0, .reset = 16)),
    DCS_VENDOR(0xb2, "FRMCTR2", "9.3.3", 2, PARAM(2, RTNB, 4, 0, .reset = 16)),
    DCS_VENDOR(0xb3, "FRMCTR3", "9.3.4", 2, PARAM(2, RTNC, 4, 0, .reset = 16)),
    DCS_STORED(0xb4, "DIC", "9.3.5", 1, BITS(DINV, 1, 0, .reset = 1, .most = 2)),
    DCS_VENDOR(0xb5, "BPC", "9.3.6", 4, BITS(VFP, 7, 0, .reset = 2, .forbidden = PORCH),
               DCS_PARAM(2, VBP, 7, 0, .reset = 2, .forbidden = PORCH),
               PARAM(4, HBP, 7, 0, .reset = 4, .forbidden = PORCH)),
    DCS_VENDOR(0xb6, "DFC", "9.3.7", 3, DCS_PARAM(1, BYPASS, 7, 7, .reset = 1), DCS_BIT(1, RCM, 6),
               DCS_BIT(1, RM, 5), BITS(PTG, 3, 2, .forbidden = VALUE(1) | VALUE(3)),
               DCS_PARAM(1, PT, 1, 0), DCS_BIT(2, GS, 6), DCS_BIT(2, SS, 5), DCS_BIT(2, SM, 4),
               PARAM(2, ISC, 3, 0, .reset = 2), DCS_PARAM(3, NL, 5, 0, .reset = 59, .most = 59)),
    DCS_VENDOR(0xb7, "EM", "9.3.8", 1, DCS_PARAM(1, EPF, 7, 6), DCS_BIT(1, DSTB, 3),
               DCS_PARAM(1, GON, 2, 2, .reset = 1), DCS_PARAM(1, DTE, 1, 1, .reset = 1)),
    DCS_STORED(PWR1, "PWR1", "9.3.9", 2, BITS(AVDDS, 7, 6, .reset = 2), BITS(AVCLS, 5, 4),
               PARAM(2, VGHS, 6, 4, .reset = 2), PARAM(2, VGLS, 2, 0, .reset = 5)),
    DCS_VENDOR(0xc1, "PWR2", "9.3.10", 1, BITS(VRH, 6, 0, .reset = 0x13, .most = HIGHEST_VRH)),
    DCS_STORED(0xc2, "PWR3", "9.3.11", 1, FIXED(1, 7, 4, 0xa), BITS(SOP, 3, 2, .reset = 1),
               BITS(GOP, 1, 0, .reset = 1)),
    DCS_STORED(0xc5, "VCMPCTL", "9.3.12", 1, IGNORED(1, 7, 6), BITS(VCMP, 5, 0, .reset = 0x1c)),
    DCS_STORED(VCM_OFFSET, "VCM Offset", "9.3.13", 1, BIT(VMFSEL, 7), IGNORED(1, 6, 6),
               BITS(VMF_REG, 5, 0)),
    DCS_STORED(0xd0, "NVMADW", "9.3.14", 2, BITS(PROG_ADDR, 4, 0), PARAM(2, PROG_DATA, 7, 0)),
    DCS_OPAQUE(0xd1, "NVMBPROG", "9.3.15", 3),
    DCS_CONSTANT(0xd2, "NVMSTRD", "9.3.16", FIXED(4, 7, 0, 0)),
    DCS_CONSTANT(0xd3, "RDID4", "9.3.17", FIXED(2, 7, 0, 0x77), FIXED(3, 7, 0, 0x96)),
    DCS_SITRONIX_GAMMA(PGC, "PGC", "9.3.18", P,
        0xf0, 0x03, 0x05, 0x09, 0x0c, 0x0f, 0x3e, 0x77, 0x4f, 0x0f, 0x17, 0x17, 0x21, 0x23),
    DCS_SITRONIX_GAMMA(0xe1, "NGC", "9.3.19", N,
        0xf0, 0x03, 0x05, 0x09, 0x0c, 0x0f, 0x3e, 0x77, 0x4f, 0x0f, 0x17, 0x17, 0x21, 0x23),
    DCS_OPAQUE(0xe2, "DGC1", "9.3.20", 64),
    DCS_OPAQUE(0xe3, "DGC2", "9.3.21", 64),
    DCS_STORED(DOCA, "DOCA", "9.3.22", 8, FIXED(1, 7, 0, 0x40), FIXED(2, 7, 0, 0x8a),
               FIXED(5, 7, 4, 2), PARAM(5, S_END, 3, 0, .reset = 5),
               PARAM(6, G_START, 5, 0, .reset = 0x0a), PARAM(7, G_EQ, 7, 7),
               PARAM(7, G_END, 5, 0, .reset = 0x38), FIXED(8, 7, 0, 0x33)),
    {0xf0, "CSCON", "9.3.23", FIELDS(BITS(CSCON, 7, 0)), .flags = DCS_VENDOR_FLAGS | REG_QUIET,
     .parameters = 1, .written = set_command_table},
    DCS_ROW(0xfb, "SPIRC", "9.3.24", 1, REG_QUIET | DCS_SELECTS_READ,
            DCS_AS(SPI_READ, 1, SPI_REN, 4, 4), DCS_AS(SPI_INDEX, 1, SPI_CNT, 3, 0)),
    {.name = NULL},
};

static const ac_row ac_rows[] = {
    {BUS_ANY, AC_RESET_LOW, "TRW", 10000, 0}, /* the ST7789's */
    DCS_SITRONIX_PARALLEL_AC,
    DCS_SITRONIX_SERIAL_AC(66, 15, 10),
    {BUS_SPI, AC_CS_HOLD, "TSCC", 65, DCS_AC_SERIAL_READ},
    {BUS_ANY, AC_DOT_CYCLE, "TCYCD", 66, 0},
    {BUS_ANY, AC_DOT_HIGH, "PWDH", 30, 0},
    {BUS_ANY, AC_DOT_LOW, "PWDL", 30, 0},
    {BUS_ANY, AC_ENABLE_SETUP, "TENS", 15, 0},
    {BUS_ANY, AC_ENABLE_HOLD, "TENH", 15, 0},
    {BUS_ANY, AC_PD_SETUP, "TPDS", 15, 0},
    {BUS_ANY, AC_PD_HOLD, "TPDH", 15, 0},
    {.symbol = NULL},
};

/* Guess: reads hold to 20 MHz; at 40 MHz they are known to slip by a bit. */
static const ac_leeway leeway[] = {
    {BUS_SPI, AC_WRITE_CYCLE, 80000000}, {BUS_SPI, AC_READ_CYCLE, 20000000},
    {BUS_8080, AC_WRITE_CYCLE, 40000000}, /* a guess, from what drivers set */
    {.families = 0},
};

static const setting own_settings[] = {
    {{"osc", "oscillator frequency (default 10MHz)"}, SETTING_HERTZ, 10e6, 1e4, 1e8, {0}},
    {{"id", "the module's three ID bytes in hex (default 6bffff)"},
     SETTING_HEX, 0x6bffff, 0, 0xffffff, {0}},
    {.entry.name = NULL},
};

static const lookalike lookalikes[] = {
    {0x26, 0x26, "; drivers for the ILI9341 send it", true},
    DCS_LOOKALIKES,
};
/* clang-format on */

static void lock(chip *c)
{
    registers *r = c->registers;
    r->part_1 = r->part_2 = false;
}

/* B6h is known to work while locked, and the datasheet does not say what the lock guards. Guess:
 * nothing, but the supplies and the gamma get a note. */
static void doubt_locked(chip *c)
{
    const registers *r = c->registers;
    unsigned code = dcs_of(c)->bus.code;
    bool guarded = (code >= PWR1 && code <= VCM_OFFSET) || (code >= PGC && code <= DOCA);
    if (guarded && !(r->part_1 && r->part_2)) {
        report(c, NOTE(DIAG_HINT, 0, "9.3.23", "first send F0h with C3h, then F0h with 96h"),
               "%s came while command table 2 was disabled; a real chip may ignore its parameters",
               command_name(&dcs_of(c)->bus));
    }
}

/* Guess: FRS and DIVA count in every mode. */
static dcs_pace pace(const chip *c, dcs_mode mode)
{
    const registers *r = c->registers;
    const unsigned rtn[] = {r->RTNA, r->RTNB, r->RTNC};
    return (dcs_pace){(168 + rtn[mode] + 32 * (15U - r->FRS)) << r->DIVA, r->VFP, r->dcs.VBP};
}

/* Guess: the NV memory holds no offset. */
static double vcom(const registers *r)
{
    int offset = r->VMFSEL ? (r->VMF_REG ^ 32) - 32 : 0;
    return 0.3 + 0.025 * (r->VCMP + offset);
}

/* How far VAP lies above VCOM, and VAN below it. Guess: a reserved VRH counts as the highest. */
static double swing(const registers *r)
{
    return 3.55 + 0.05 * (r->VRH < HIGHEST_VRH ? r->VRH : HIGHEST_VRH);
}

/* VBP and VBN, the ladders' weak ends, lie at VCOM (11.6). */
static void ladders(const chip *c, dcs_ladders *l)
{
    dcs_sitronix_ladder(c, DCS_POSITIVE, swing(c->registers), 0, l->volts[DCS_POSITIVE]);
    dcs_sitronix_ladder(c, DCS_NEGATIVE, swing(c->registers), 0, l->volts[DCS_NEGATIVE]);
}

static void add_figures(const chip *c, figures *f)
{
    static const double vgh[] = {12.541, 12.889, 13.257, 13.647, 14.061, 14.5, 14.968, 15.467};
    static const double vgl[] = {-7.158, -7.667, -8.235, -8.875, -9.6, -10.429, -11.385, -12.5};
    const registers *r = c->registers;
    figures_add(f, "vgh_v", vgh[r->VGHS]);
    figures_add(f, "vgl_v", vgl[r->VGLS]);
    figures_add(f, "vcom_v", vcom(r));
    figures_add(f, "vap_v", vcom(r) + swing(r));
    figures_add(f, "van_v", vcom(r) - swing(r));
}

/* Only a note, since working drivers send the values of the ILI9486. */
static void check_reference(chip *c, const char *name, double volts, double rating)
{
    if (volts > rating + 1e-6) {
        report(c,
               NOTE(DIAG_OVER_VOLTAGE, text_hash(name), "7.2.2",
                    "lower VRH (C1h), or move VCMP (C5h)"),
               "%s = %.3f V exceeds the rating of %.1f V", name, volts, rating);
    }
}

static void review(chip *c)
{
    const registers *r = c->registers;
    check_reference(c, "VAP", swing(r) + vcom(r), 6.4);
    check_reference(c, "-VAN", swing(r) - vcom(r), 4.6);
    if (vcom(r) > 1.875 + 1e-6) {
        report(c, WARNING(DIAG_OVER_VOLTAGE, 0, "9.3.12", "lower VCMP in C5h, or VMF_REG in C6h"),
               "VCOM with its offset is %.3f V, above the limit of 1.875 V", vcom(r));
    }
}

static const dcs_chip description = {
    .quirks = DCS_RM_SELECTS_CLOCK | DCS_READS_565_AS_WRITTEN | DCS_READS_BACK |
              DCS_READS_BACK_AT_ONCE | DCS_DUMMY_IS_ANSWER | DCS_INDEXED_SPI_READ |
              DCS_RGB_NEEDS_SERIAL | DCS_ONLY_666_ON_18_BITS | DCS_QUICK_SLPOUT,
    .status_zeros = STATUS_MH,
    .serial_depths = VALUE(DCS_16_BIT) | VALUE(DCS_18_BIT) | VALUE(DCS_24_BIT),
    .parallel_depths = VALUE(DCS_16_BIT) | VALUE(DCS_18_BIT) | VALUE(DCS_24_BIT),
    .widening = {WIDEN_ZERO, WIDEN_ONE, WIDEN_TOP_BIT, WIDEN_GREEN},
    .command_wait = 5 * LCDEMU_MS,
    .wake_wait = 120 * LCDEMU_MS,
    .pace = pace,
    .reset = lock,
    .first_parameter = doubt_locked,
    .ladders = ladders,
    .figures = add_figures,
    .review = review,
};

static void power_on(chip *c)
{
    dcs_power_on(c, &description);
}

/* Guess: the reset pin is timed like the ST7789's; this datasheet has no table for it. */
const model st7796_model = {
    DCS_MODEL(VIDEO_PINS),
    DCS_CAUSES(" or SS (B6h)", " or GS (B6h)", "", "", "", ""),
    .entry = {"st7796", "Sitronix 320x480 TFT controller with MIPI DCS commands, 262,144 colours"},
    .title = "ST7796S",
    .aliases = "st7796s st7796u",
    .family = "st779",
    .default_panel = "tn320x480",
    .default_bus = "spi4",

    .families = BUS_8080 | BUS_SPI4 | BUS_SPI3,
    .widths = WIDTH(9) | WIDTH(16) | WIDTH(18),
    .ac = {ac_rows, "7.4", NULL},
    .ac_leeway = leeway,
    .reset_spike = 5 * LCDEMU_US,
    .reset_time = 5 * LCDEMU_MS,

    .columns = 320,
    .rows = 480,
    .registers = table,
    .lookalikes = lookalikes,
    .settings = own_settings,
    .sections = {.bus = "8.2, 8.4",
                 .commands = "9",
                 .window = "9.2.20, 9.2.21, 10.2",
                 .scan = "10.8",
                 .display_on = "9.2.13, 9.2.19",
                 .reset = "9.2.2, 9.2.12, 9.2.13",
                 .voltage = "10.9"},

    .power_on = power_on,
};
