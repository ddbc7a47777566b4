/* ILITEK ILI9488: 320 x 480 TFT controller with 18-bit RAM and MIPI DCS commands.
 *
 * Pins: RESX CSX D/CX WRX RDX DB17..0 SCL SDA SDO TE VSYNC HSYNC DOTCLK ENABLE.
 * Its datasheet is not available. Follows that of its elder sibling, ILI9486L V0.06, sections 7 to
 * 11, 14, 16 and 17, corrected by its drivers and by a register dump of a real chip.
 * Not modelled: the charge pumps, the backlight, digital gamma, the NV memory, DSI, the 24-bit
 * buses, and RGB without ENABLE. See docs/chips/ili9488.md. */
#include "families/ilitek.h"

enum { FASTEST_FRS = 13 };

typedef struct registers {
    dcs_registers dcs;
    uint16_t SDA_EN, FRS, DIVA, RTNA, DIVB, RTNB, DIVC, RTNC, ZINV, DINV, VFP, HFP, HBP;
    uint16_t PTG, ISC, GAS, VRH1, VRH2, BT, DCA1, DCA0, DCB1, DCB0, DCC1, DCC0, VCM_REG, VCM_REG_EN;
    uint16_t SCD_VLINE, LEDONR, LEDONPOL, PWMPOL, THRES_MOV, THRES_STILL, THRES_UI;
    uint16_t DTH_MOV, DTH_STILL, DTH_UI, DIM_MOV, DIM_STILL, DIM_MIN, DIM_UI, PWM_DIV;
    uint16_t PGM_ADR, PGM_DATA;
} registers;

#define REGISTER_FILE registers
#define SIBLING_SHEET(section) "ILI9486L " section
#define S(number) SIBLING_SHEET("8.2." #number)
#define DCS SIBLING_SHEET("8.2")

/* clang-format off */

/* E0h or E1h with the 15 reset bytes. */
#define GAMMA(code, name, s, sign, a, b, c, d, e, f, g, h, i, j, k, l, m, n, o) \
    DCS_VENDOR(code, name, s, 15, \
        DCS_TAP(sign, 0, 1, 3, 0, .reset = (a)), DCS_TAP(sign, 1, 2, 5, 0, .reset = (b)), \
        DCS_TAP(sign, 2, 3, 5, 0, .reset = (c)), DCS_TAP(sign, 4, 4, 3, 0, .reset = (d)), \
        DCS_TAP(sign, 6, 5, 4, 0, .reset = (e)), DCS_TAP(sign, 13, 6, 3, 0, .reset = (f)), \
        DCS_TAP(sign, 20, 7, 6, 0, .reset = (g)), DCS_TAP(sign, 36, 8, 7, 4, .reset = (h) >> 4), \
        DCS_TAP(sign, 27, 8, 3, 0, .reset = (h) & 15), DCS_TAP(sign, 43, 9, 6, 0, .reset = (i)), \
        DCS_TAP(sign, 50, 10, 3, 0, .reset = (j)), DCS_TAP(sign, 57, 11, 4, 0, .reset = (k)), \
        DCS_TAP(sign, 59, 12, 3, 0, .reset = (l)), DCS_TAP(sign, 61, 13, 5, 0, .reset = (m)), \
        DCS_TAP(sign, 62, 14, 5, 0, .reset = (n)), DCS_TAP(sign, 63, 15, 3, 0, .reset = (o)))

#define ANSWER(word, byte) FIXED(word, 7, 0, byte)
#define STEP_UP(letter) BITS(DC##letter##1, 6, 4, .reset = 3), BITS(DC##letter##0, 2, 0, .reset = 3)
#define CABC(code, number, s, ...) DCS_STORED(code, "CABCCTRL" #number, s, 1, __VA_ARGS__)

/* Where the dump differs from the sibling's datasheet, the reset values are the dump's. */
static const reg table[] = {
    DCS_COMMANDS(DCS),
    DCS_WINDOW(DCS, DCS_WORD, "PASET"),
    DCS_SCROLL(DCS, DCS_WORD, "VSCRDEF", "VSCRSADD"),
    DCS_COLMOD(S(32), DCS_PARAM(1, DPI, 6, 4)),
    DCS_READS(DCS),
    DCS_READ(0x05, "RDNUMED", S(4)),
    DCS_WRITE_CONTINUE(S(33), "RAMWRC"),
    DCS_READ_CONTINUE(S(34), "RAMRDRC"),
    DCS_TEAR_LINE(S(35), "TESLWR"),
    DCS_READ(DCS_GSCAN, "TESLRD", S(36)),
    DCS_CABC(DCS, 0, "WRCABC", DCS_PARAM(1, C, 1, 0)),
    DCS_READ(0xaa, "RDFCS", S(45)),
    DCS_READ(0xaf, "RDCFCS", S(46)),

    DCS_VENDOR(0xb0, "IFMODE", S(50), 1, BIT(SDA_EN, 7), ILITEK_POLARITIES),
    DCS_ROW(0xb1, "FRMCTR1", S(51), 2, COMMAND_OPTIONAL,
            BITS(FRS, 7, 4, .reset = 11, .most = FASTEST_FRS), ILITEK_RATE(A, 17)),
    DCS_VENDOR(0xb2, "FRMCTR2", S(52), 2, ILITEK_RATE(B, 17)),
    DCS_VENDOR(0xb3, "FRMCTR3", S(53), 2, ILITEK_RATE(C, 17)),
    DCS_STORED(0xb4, "INVTR", S(54), 1, BIT(ZINV, 4), BITS(DINV, 1, 0, .reset = 2)),
    DCS_VENDOR(0xb5, "PRCTR", S(55), 4, BITS(VFP, 7, 0, .reset = 2, .forbidden = ILITEK_PORCH),
               DCS_PARAM(2, VBP, 7, 0, .reset = 2, .forbidden = ILITEK_PORCH),
               PARAM(3, HFP, 4, 0, .reset = 10, .forbidden = ILITEK_PORCH),
               PARAM(4, HBP, 7, 0, .reset = 4, .forbidden = ILITEK_PORCH)),
    DCS_ROW(0xb6, "DISCTRL", S(56), 3, COMMAND_OPTIONAL,
            DCS_BIT(1, BYPASS, 7), DCS_BIT(1, RCM, 6), DCS_BIT(1, RM, 5), DCS_BIT(1, DM, 4),
            BITS(PTG, 3, 2, .forbidden = VALUE(1) | VALUE(3)),
            DCS_PARAM(1, PT, 1, 0, .reset = 2), DCS_BIT(2, GS, 6), DCS_BIT(2, SS, 5),
            DCS_BIT(2, SM, 4), PARAM(2, ISC, 3, 0, .reset = 2),
            DCS_PARAM(3, NL, 5, 0, .reset = 59, .most = 59)),
    DCS_VENDOR(0xb7, "ETMOD", S(57), 1, DCS_PARAM(1, EPF, 7, 6), DCS_BIT(1, DSTB, 3), ILITEK_GATES),
    DCS_VENDOR(0xc0, "PWCTRL1", S(58), 2, BITS(VRH1, 4, 0, .reset = 14),
               PARAM(2, VRH2, 4, 0, .reset = 14)),
    DCS_STORED(0xc1, "PWCTRL2", S(59), 1, FIXED(1, 6, 6, 1), BITS(BT, 2, 0, .reset = 3)),
    DCS_STORED(0xc2, "PWCTRL3", S(60), 1, STEP_UP(A)),
    DCS_STORED(0xc3, "PWCTRL4", S(61), 1, STEP_UP(B)),
    DCS_STORED(0xc4, "PWCTRL5", S(62), 1, STEP_UP(C)),
    DCS_ROW(0xc5, "VMCTRL", S(63), 4, REG_QUIET | COMMAND_OPTIONAL, IGNORED(1, 0, 0),
            PARAM(2, VCM_REG, 7, 0, .reset = 0x40, .most = 0x80), PARAM(3, VCM_REG_EN, 7, 7),
            FIXED(4, 7, 0, 0x40)),
    DCS_STORED(0xc6, "CABCCTRL9", S(64), 2, BITS(SCD_VLINE, 7, 0, .reset = 480 & 0xff),
               PARAM(2, SCD_VLINE, 2, 0, .at = 8, .reset = 480 >> 8)),
    DCS_ROW(0xc8, "CABCCTRL1", S(65), 1, REG_QUIET | DCS_KEPT, FIXED(1, 7, 4, 0xb),
            BIT(LEDONR, 2), BIT(LEDONPOL, 1), BIT(PWMPOL, 0)),
    CABC(0xc9, 2, S(66), BITS(THRES_MOV, 7, 4, .reset = 11), BITS(THRES_STILL, 3, 0, .reset = 11)),
    CABC(0xca, 3, S(67), BITS(THRES_UI, 3, 0, .reset = 11)),
    CABC(0xcb, 4, S(68), BITS(DTH_MOV, 7, 4, .reset = 10), BITS(DTH_STILL, 3, 0, .reset = 8)),
    CABC(0xcc, 5, S(69), BITS(DTH_UI, 3, 0, .reset = 3)),
    CABC(0xcd, 6, S(70), BITS(DIM_MOV, 6, 4, .reset = 4), BITS(DIM_STILL, 2, 0, .reset = 3)),
    CABC(0xce, 7, S(71), BITS(DIM_MIN, 7, 4), BITS(DIM_UI, 2, 0, .reset = 2)),
    CABC(0xcf, 8, S(72), BITS(PWM_DIV, 7, 0, .reset = 0x18)),
    DCS_STORED(0xd0, "NVMWR", S(73), 2, BITS(PGM_ADR, 4, 0), PARAM(2, PGM_DATA, 7, 0)),
    DCS_OPAQUE(0xd1, "NVMPKEY", S(74), 3),
    DCS_CONSTANT(0xd2, "RDNVM", S(75), FIXED(4, 7, 0, 0x05)),
    DCS_CONSTANT(0xd3, "RDID4", S(76), FIXED(2, 7, 0, 0x94), FIXED(3, 7, 0, 0x88)),
    GAMMA(0xe0, "PGAMCTRL", S(77), P,
          0x00, 0x07, 0x0c, 0x05, 0x13, 0x09, 0x36, 0xaa, 0x46, 0x09, 0x10, 0x0d, 0x1a, 0x1e, 0x0f),
    GAMMA(0xe1, "NGAMCTRL", S(78), N,
          0x00, 0x20, 0x23, 0x04, 0x10, 0x06, 0x37, 0x56, 0x49, 0x04, 0x0c, 0x0a, 0x33, 0x37, 0x0f),
    DCS_OPAQUE(0xe2, "DGAMCTRL1", S(79), 16),
    DCS_OPAQUE(0xe3, "DGAMCTRL2", S(80), 64),
    DCS_ROW(0xfb, "SPI Read Command Setting", S(81), 1, REG_QUIET | DCS_SELECTS_READ,
            DCS_AS(SPI_READ, 1, SPI_READ_EN, 7, 7), DCS_AS(SPI_INDEX, 1, SPI_CNT, 3, 0)),

    /* Not in the sibling's datasheet; the names are those in drivers. Guess: the lengths, but for
     * BEh, E9h, F2h and F7h. */
    {0x22, "ALLPOFF", DCS, FIELDS(DCS_BIT(0, ALLPON, 0), DCS_FLAG(ALLP)), .flags = REG_NEXT_FRAME,
     .name_if_set = "ALLPON"},
    DCS_READ(DCS_RDABCSDR, "RDABCSDR", DCS),
    DCS_OPAQUE(0xb9, "Color Enhancement Control 1", DCS, 12),
    DCS_OPAQUE(0xba, "Color Enhancement Control 2", DCS, 12),
    DCS_OPAQUE(0xbe, "HS Lanes Control", DCS, 2),
    DCS_OPAQUE(0xd7, "Adjust Control 1", DCS, 1),
    DCS_READ(0xd8, "Read ID Version", DCS),
    DCS_OPAQUE(0xe9, "Set Image Function", DCS, 1),
    DCS_STORED(0xf2, "Adjust Control 2", DCS, 11, ANSWER(1, 0x58), ANSWER(2, 0x04),
               ANSWER(3, 0x12), ANSWER(4, 0x02), ANSWER(5, 0x22), ANSWER(6, 0x22), ANSWER(7, 0xff),
               ANSWER(8, 0x0a), ANSWER(9, 0x90), ANSWER(10, 0x14), ANSWER(11, 0x88)),
    DCS_OPAQUE(0xf7, "Adjust Control 3", DCS, 4),
    DCS_OPAQUE(0xf8, "Adjust Control 4", DCS, 2),
    DCS_OPAQUE(0xf9, "Adjust Control 5", DCS, 1),
    DCS_OPAQUE(0xfc, "Adjust Control 6", DCS, 2),
    DCS_OPAQUE(0xff, "Adjust Control 7", DCS, 1),
    {.name = NULL},
};

/* Both twc are quoted from the chip's own datasheet. Guess: the rest is as on the sibling. */
static const ac_row ac_rows[] = {
    ILITEK_LIMITS,
    {BUS_8080, AC_WRITE_CYCLE, "twc", 40, 0},

    {BUS_SPI3, AC_WRITE_CYCLE, "tscycw", 66, 0},
    {BUS_SPI3, AC_WRITE_IDLE, "tshw", 15, 0},
    {BUS_SPI3, AC_WRITE_ACTIVE, "tslw", 15, 0},
    {BUS_SPI3, AC_DATA_SETUP, "tsds", 10, 0},
    {BUS_SPI3, AC_DATA_HOLD, "tsdh", 10, 0},
    {BUS_SPI3, AC_CS_LAG, "tscc", 15, 0},

    {BUS_SPI4, AC_WRITE_CYCLE, "twc", 50, 0},
    {BUS_SPI4, AC_WRITE_IDLE, "twrh", 15, 0},
    {BUS_SPI4, AC_WRITE_ACTIVE, "twrl", 15, 0},
    {BUS_SPI4, AC_DATA_SETUP, "tds", 10, 0},
    {BUS_SPI4, AC_DATA_HOLD, "tdh", 10, 0},
    {BUS_SPI4, AC_WRITE_CS_SETUP, "tcss", 15, 0},
    {BUS_SPI4, AC_CS_HOLD, "tcsh", 60, DCS_AC_SERIAL_READ},

    {BUS_ANY, AC_DOT_CYCLE, "tCYCD", 66, 0},
    {.symbol = NULL},
};

static const ac_leeway leeway[] = {
    {BUS_SPI, AC_WRITE_CYCLE, 40000000}, {BUS_SPI, AC_READ_CYCLE, 16000000},
    {BUS_8080, AC_WRITE_CYCLE, 40000000}, /* a guess, from what drivers set */
    {.families = 0},
};

static const setting own_settings[] = {
    {{"osc", "oscillator frequency (default 18MHz)"}, SETTING_HERTZ, 18e6, 1e4, 1e8, {0}},
    {{"id", "the module's three ID bytes in hex (default 548066)"},
     SETTING_HEX, 0x548066, 0, 0xffffff, {0}},
    {.entry.name = NULL},
};

static const lookalike lookalikes[] = {
    {0x26, 0x26, "; drivers for the ILI9341 send it", true},
    DCS_LOOKALIKES,
};
/* clang-format on */

/* The known rates all fit 546.9 Hz / (19 - FRS), which is what this gives at the 18 MHz of the
 * sibling's section 7.3. Guesses: RTN and DIV scale it, and FRS counts in every mode. */
static dcs_pace pace(const chip *c, dcs_mode mode)
{
    const registers *r = c->registers;
    const unsigned rtn[] = {r->RTNA, r->RTNB, r->RTNC};
    const unsigned div[] = {r->DIVA, r->DIVB, r->DIVC};
    unsigned prescale = 4 * (19U - (r->FRS < FASTEST_FRS ? r->FRS : FASTEST_FRS));
    return (dcs_pace){prescale * ilitek_line_clocks(rtn[mode], div[mode]), r->VFP, r->dcs.VBP};
}

/* The size of VREG1OUT or VREG2OUT; 0 halts the regulator. */
static double vreg(unsigned vrh)
{
    return vrh ? 1.25 * (2.85 + 0.05 * vrh) : 0;
}

/* Guess: VCOM only cancels the offset that the gates kick into the pixels, so it is left out. */
static void ladders(const chip *c, dcs_ladders *l)
{
    const registers *r = c->registers;
    ilitek_ladder(r->dcs.tap[DCS_POSITIVE], DCS_POSITIVE, (ilitek_ends){vreg(r->VRH1), 0}, l);
    ilitek_ladder(r->dcs.tap[DCS_NEGATIVE], DCS_NEGATIVE, (ilitek_ends){vreg(r->VRH2), 0}, l);
}

static void add_figures(const chip *c, figures *f)
{
    const registers *r = c->registers;
    figures_add(f, "vreg1out_v", vreg(r->VRH1));
    figures_add(f, "vreg2out_v", 0 - vreg(r->VRH2));
}

static void review(chip *c)
{
    const registers *r = c->registers;
    forbid(c, !r->VRH1 || !r->VRH2, S(58), "VRH1=0 or VRH2=0 in C0h halts a grey-scale supply",
           "send values from 01h to 1Fh, such as 17h and 15h");
}

static const dcs_chip description = {
    .quirks = DCS_QUICK_SWRESET | DCS_READS_BACK | DCS_REPEATS_LAST_BYTE | DCS_INDEXED_SPI_READ |
              DCS_ONE_SPI_READ,
    .serial_depths = VALUE(DCS_3_BIT) | VALUE(DCS_18_BIT),
    .parallel_depths = VALUE(DCS_16_BIT) | VALUE(DCS_18_BIT) | VALUE(DCS_24_BIT),
    .widening = {WIDEN_ZERO, WIDEN_ONE, WIDEN_TOP_BIT, WIDEN_GREEN_IF_GREY},
    .spi3_read_clock = true,
    .command_wait = 5 * LCDEMU_MS,
    .wake_wait = 120 * LCDEMU_MS,
    .pace = pace,
    .ladders = ladders,
    .figures = add_figures,
    .review = review,
};

static void power_on(chip *c)
{
    dcs_power_on(c, &description);
}

const model ili9488_model = {
    DCS_MODEL(VIDEO_PINS),
    DCS_CAUSES(" or SS (B6h)", " or GS (B6h)", "", "", "", ""),
    .entry = {"ili9488", "ILITEK 320x480 TFT controller with MIPI DCS commands, 262,144 colours"},
    .title = "ILI9488",
    .family = "ili94 hx8357 r61581 rm6814",
    .default_panel = "tn320x480",
    .default_bus = "spi4",

    .families = BUS_8080 | BUS_SPI4 | BUS_SPI3,
    .widths = WIDTH(9) | WIDTH(16) | WIDTH(18),
    .ac = {ac_rows, SIBLING_SHEET("14.4, 17.3"), NULL},
    .ac_leeway = leeway,
    .reset_spike = 5 * LCDEMU_US,
    .reset_time = 5 * LCDEMU_MS,

    .columns = 320,
    .rows = 480,
    .registers = table,
    .lookalikes = lookalikes,
    .settings = own_settings,
    .sections = {.bus = SIBLING_SHEET("7.1, 7.5"),
                 .commands = SIBLING_SHEET("8"),
                 .window = SIBLING_SHEET("8.2.20 to 8.2.22"),
                 .scan = SIBLING_SHEET("10"),
                 .display_on = SIBLING_SHEET("8.2.13, 8.2.19"),
                 .reset = SIBLING_SHEET("8.2.2, 8.2.12, 8.2.13, 14.4"),
                 .voltage = SIBLING_SHEET("16")},

    .power_on = power_on,
};
