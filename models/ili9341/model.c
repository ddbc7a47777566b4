/* ILITEK ILI9341: 240 x 320 TFT controller with 18-bit RAM and MIPI DCS commands.
 *
 * Pins: RESX CSX D/CX WRX RDX D17..0 SCL SDA SDO TE VSYNC HSYNC DOTCLK DE; EXTC counts as high.
 * Follows datasheet V1.11, sections 7 to 11, 14, 15 and 18, and register dumps of real chips.
 * Not modelled: the charge pumps, the backlight, digital gamma, the NV memory, and RGB without DE.
 * See docs/chips/ili9341.md. */
#include "families/ilitek.h"

typedef struct registers {
    dcs_registers dcs;
    uint16_t ByPass_MODE, DIVA, RTNA, DIVB, RTNB, DIVC, RTNC, NLA, NLB, NLC, VFP, HFP, HBP;
    uint16_t PTG, ISC, PCDIV, GAS, TH_UI, TH_MV, TH_ST, DTH_UI, DTH_MV, DTH_ST, DIM2, DIM1;
    uint16_t PWM_DIV, LEDONR, LEDONPOL, LEDPWMPOL, VRH, SAP, BT, VMH, VML, nVM, VMF;
    uint16_t PGM_ADR, PGM_DATA, REG_VD, VBC, PCEQ, DRV_ena, Power_control, DRV_vml, DC_ena, DRV_vmh;
    uint16_t NOW, EQ, CR, PC, NOWE, EQE, CRE, PCE, VG_SW_T4, VG_SW_T3, VG_SW_T2, VG_SW_T1;
    uint16_t CP1, CP23, En_vcl, En_ddvdh, En_vgh, En_vgl, DDVDH_ENH, Enable_3G, Ratio;
} registers;

#define REGISTER_FILE registers
#define DCS "8.2"

/* Here it is 0 that sends the RGB port's pixels past the RAM. */
static void set_bypass(chip *c)
{
    registers *r = c->registers;
    r->dcs.BYPASS = !r->ByPass_MODE;
}

/* clang-format off */

/* E0h or E1h with the 15 reset bytes. The eighth holds the levels `high` and `low`. */
#define GAMMA(code, name, s, sign, high, low, a, b, c, d, e, f, g, h, i, j, k, l, m, n, o) \
    DCS_VENDOR(code, name, s, 15, \
        DCS_TAP(sign, 63, 1, 3, 0, .reset = (a)), DCS_TAP(sign, 62, 2, 5, 0, .reset = (b)), \
        DCS_TAP(sign, 61, 3, 5, 0, .reset = (c)), DCS_TAP(sign, 59, 4, 3, 0, .reset = (d)), \
        DCS_TAP(sign, 57, 5, 4, 0, .reset = (e)), DCS_TAP(sign, 50, 6, 3, 0, .reset = (f)), \
        DCS_TAP(sign, 43, 7, 6, 0, .reset = (g)), DCS_TAP(sign, high, 8, 7, 4, .reset = (h) >> 4), \
        DCS_TAP(sign, low, 8, 3, 0, .reset = (h) & 15), DCS_TAP(sign, 20, 9, 6, 0, .reset = (i)), \
        DCS_TAP(sign, 13, 10, 3, 0, .reset = (j)), DCS_TAP(sign, 6, 11, 4, 0, .reset = (k)), \
        DCS_TAP(sign, 4, 12, 3, 0, .reset = (l)), DCS_TAP(sign, 2, 13, 5, 0, .reset = (m)), \
        DCS_TAP(sign, 1, 14, 5, 0, .reset = (n)), DCS_TAP(sign, 0, 15, 3, 0, .reset = (o)))

#define BACKLIGHT(code, number, s, ...) \
    DCS_ROW(code, "Backlight Control " number, s, 1, REG_QUIET | DCS_KEPT, __VA_ARGS__)

#define DRIVER_TIMING(code, name, s, now, eq, cr, pc) \
    DCS_STORED(code, name, s, 3, FIXED(1, 7, 1, 0x42), BIT(now, 0), \
               PARAM(2, eq, 4, 4, .reset = 1), PARAM(2, cr, 0, 0, .reset = 1), \
               FIXED(3, 7, 2, 0x1e), PARAM(3, pc, 1, 0, .reset = 2, .most = 2))

/* Where a real chip's dump differs from the datasheet, the reset values are the dump's. */
static const reg table[] = {
    DCS_COMMANDS_INVERTING(DCS, 0), /* 8.1, note 3 */
    DCS_WINDOW(DCS, DCS_WORD, "PASET"),
    DCS_SCROLL(DCS, DCS_WORD, "VSCRDEF", "VSCRSADD"),
    DCS_COLMOD("8.2.33", DCS_PARAM(1, DPI, 6, 4, .reset = DCS_18_BIT)),
    DCS_READS(DCS),
    DCS_GAMSET("8.2.17"),
    DCS_LOOK_UP_TABLE("8.2.23"),
    DCS_WRITE_CONTINUE("8.2.34", "Write_Memory_Continue"),
    DCS_READ_CONTINUE("8.2.35", "Read_Memory_Continue"),
    DCS_TEAR_LINE("8.2.36", "Set_Tear_Scanline"),
    DCS_READ(DCS_GSCAN, "Get_Scanline", "8.2.37"),
    DCS_CABC(DCS, DCS_KEPT, "WRCABC", DCS_PARAM(1, C, 1, 0)),

    {0xb0, "IFMODE", "8.3.1",
     FIELDS(BIT(ByPass_MODE, 7), DCS_PARAM(1, RCM, 6, 5, .reset = 2), ILITEK_POLARITIES),
     .flags = DCS_VENDOR_FLAGS, .parameters = 1, .written = set_bypass},
    DCS_VENDOR(0xb1, "FRMCTR1", "8.3.2", 2, ILITEK_RATE(A, 27)),
    DCS_VENDOR(0xb2, "FRMCTR2", "8.3.3", 2, ILITEK_RATE(B, 27)),
    DCS_VENDOR(0xb3, "FRMCTR3", "8.3.4", 2, ILITEK_RATE(C, 27)),
    DCS_STORED(0xb4, "INVTR", "8.3.5", 1, BIT(NLA, 2), BITS(NLB, 1, 1, .reset = 1), BIT(NLC, 0)),
    DCS_VENDOR(0xb5, "PRCTR", "8.3.6", 4, BITS(VFP, 6, 0, .reset = 2, .forbidden = ILITEK_PORCH),
               DCS_PARAM(2, VBP, 6, 0, .reset = 2, .forbidden = ILITEK_PORCH),
               PARAM(3, HFP, 4, 0, .reset = 10, .forbidden = ILITEK_PORCH),
               PARAM(4, HBP, 4, 0, .reset = 20, .forbidden = ILITEK_PORCH)),
    DCS_ROW(0xb6, "DISCTRL", "8.3.7", 4, 2 * COMMAND_OPTIONAL,
            BITS(PTG, 3, 2, .reset = 2, .forbidden = VALUE(1) | VALUE(3)),
            DCS_PARAM(1, PT, 1, 0, .reset = 2), DCS_PARAM(2, REV, 7, 7, .reset = 1),
            DCS_BIT(2, GS, 6), DCS_BIT(2, SS, 5), DCS_BIT(2, SM, 4),
            PARAM(2, ISC, 3, 0, .reset = 2),
            DCS_PARAM(3, NL, 5, 0, .reset = 39, .most = 39, .forbidden = VALUE(0)),
            PARAM(4, PCDIV, 5, 0, .reset = 4)),
    DCS_VENDOR(0xb7, "ETMOD", "8.3.8", 1, ILITEK_GATES),
    BACKLIGHT(0xb8, "1", "8.3.9", BITS(TH_UI, 3, 0, .reset = 12)),
    BACKLIGHT(0xb9, "2", "8.3.10", BITS(TH_MV, 7, 4, .reset = 12), BITS(TH_ST, 3, 0, .reset = 12)),
    BACKLIGHT(0xba, "3", "8.3.11", BITS(DTH_UI, 3, 0, .reset = 4)),
    BACKLIGHT(0xbb, "4", "8.3.12", BITS(DTH_MV, 7, 4, .reset = 6), BITS(DTH_ST, 3, 0, .reset = 5)),
    BACKLIGHT(0xbc, "5", "8.3.13", BITS(DIM2, 7, 4, .reset = 4), BITS(DIM1, 2, 0, .reset = 4)),
    BACKLIGHT(0xbe, "7", "8.3.14", BITS(PWM_DIV, 7, 0, .reset = 15)),
    BACKLIGHT(0xbf, "8", "8.3.15", BIT(LEDONR, 2), BIT(LEDONPOL, 1), BIT(LEDPWMPOL, 0)),
    DCS_VENDOR(0xc0, "PWCTRL1", "8.3.16", 1,
               BITS(VRH, 5, 0, .reset = 0x21, .forbidden = VALUE(0) | VALUE(1) | VALUE(2)),
               FIXED(2, 7, 0, 0)),
    DCS_STORED(0xc1, "PWCTRL2", "8.3.17", 1, BITS(SAP, 6, 4, .reset = 1), /* as drivers call it */
               BITS(BT, 2, 0, .most = 3)),
    DCS_VENDOR(0xc5, "VMCTRL1", "8.3.18", 2, BITS(VMH, 6, 0, .reset = 0x31),
               PARAM(2, VML, 6, 0, .reset = 0x3c, .most = 100)),
    DCS_VENDOR(0xc7, "VMCTRL2", "8.3.19", 1, BITS(nVM, 7, 7, .reset = 1),
               BITS(VMF, 6, 0, .reset = 64)),
    DCS_STORED(0xcb, "Power control A", "8.4.1", 5, FIXED(1, 7, 0, 0x39), FIXED(2, 7, 0, 0x2c),
               FIXED(4, 7, 3, 6), PARAM(4, REG_VD, 2, 0, .reset = 4, .most = 5),
               PARAM(5, VBC, 2, 0, .reset = 2, .most = 6)),
    DCS_STORED(0xcf, "Power control B", "8.4.2", 3, FIXED(2, 7, 7, 1), PARAM(2, PCEQ, 6, 6),
               PARAM(2, DRV_ena, 5, 5), PARAM(2, Power_control, 4, 3), FIXED(2, 2, 0, 1),
               PARAM(3, DRV_vml, 7, 6, .at = 1), FIXED(3, 5, 5, 1),
               PARAM(3, DC_ena, 4, 4, .reset = 1), PARAM(3, DRV_vml, 3, 3),
               PARAM(3, DRV_vmh, 2, 0)),
    DCS_STORED(0xd0, "NVMWR", "8.3.20", 2, BITS(PGM_ADR, 2, 0), PARAM(2, PGM_DATA, 7, 0)),
    DCS_OPAQUE(0xd1, "NVMPKEY", "8.3.21", 3),
    DCS_CONSTANT(0xd2, "RDNVM", "8.3.22", FIXED(3, 7, 0, 0x03)),
    DCS_CONSTANT(0xd3, "RDID4", "8.3.23", FIXED(2, 7, 0, 0x93), FIXED(3, 7, 0, 0x41)),
    GAMMA(0xe0, "PGAMCTRL", "8.3.24", P, 27, 36,
          0x0f, 0x16, 0x14, 0x0a, 0x0d, 0x06, 0x43, 0x75, 0x33, 0x06, 0x0e, 0x00, 0x0c, 0x09, 0x08),
    GAMMA(0xe1, "NGAMCTRL", "8.3.25", N, 36, 27,
          0x08, 0x2b, 0x2d, 0x04, 0x10, 0x04, 0x3e, 0x24, 0x4e, 0x04, 0x0f, 0x0e, 0x35, 0x38, 0x0f),
    DCS_OPAQUE(0xe2, "DGAMCTRL1", "8.3.26", 16),
    DCS_OPAQUE(0xe3, "DGAMCTRL2", "8.3.27", 64),
    DRIVER_TIMING(0xe8, "Driver timing control A", "8.4.3", NOW, EQ, CR, PC),
    DRIVER_TIMING(0xe9, "Driver timing control A, external", "8.4.4", NOWE, EQE, CRE, PCE),
    DCS_STORED(0xea, "Driver timing control B", "8.4.5", 2, BITS(VG_SW_T4, 7, 6, .reset = 1),
               BITS(VG_SW_T3, 5, 4, .reset = 2), BITS(VG_SW_T2, 3, 2, .reset = 1),
               BITS(VG_SW_T1, 1, 0, .reset = 2), IGNORED(2, 7, 2)),
    DCS_STORED(0xed, "Power on sequence control", "8.4.6", 4, FIXED(1, 6, 6, 1),
               BITS(CP1, 5, 4, .reset = 1), FIXED(1, 2, 2, 1), BITS(CP23, 1, 0, .reset = 1),
               PARAM(2, En_vcl, 5, 4), PARAM(2, En_ddvdh, 1, 0, .reset = 1),
               PARAM(3, En_vgh, 5, 4, .reset = 2), PARAM(3, En_vgl, 1, 0, .reset = 3),
               PARAM(4, DDVDH_ENH, 7, 7), FIXED(4, 0, 0, 1)),
    DCS_STORED(0xf2, "Enable_3G", "8.4.7", 1, BITS(Enable_3G, 1, 0, .reset = 2)),
    DCS_VENDOR(0xf6, "IFCTL", "8.3.28", 3, DCS_AS(XMY, 1, MY_EOR, 7, 7),
               DCS_AS(XMX, 1, MX_EOR, 6, 6), DCS_AS(XMV, 1, MV_EOR, 5, 5),
               DCS_AS(XBGR, 1, BGR_EOR, 3, 3), DCS_PARAM(1, WEMODE, 0, 0, .reset = 1),
               DCS_PARAM(2, EPF, 5, 4), DCS_PARAM(2, MDT, 1, 0), DCS_BIT(3, ENDIAN, 5),
               DCS_PARAM(3, DM, 3, 2, .most = 2), DCS_BIT(3, RM, 1), DCS_BIT(3, RIM, 0)),
    DCS_STORED(0xf7, "Pump ratio control", "8.4.8", 1, BITS(Ratio, 5, 4, .reset = 1)),

    /* In no datasheet, but in most drivers. */
    DCS_ROW(0xd9, "SPI read index", "8.1", 1, REG_QUIET | DCS_SELECTS_READ,
            DCS_BIT(1, SPI_READ, 4), DCS_PARAM(1, SPI_INDEX, 3, 0)),
    DCS_STORED(0xef, "undocumented", "8.1", 3, FIXED(1, 7, 0, 0x03), FIXED(2, 7, 0, 0x80),
               FIXED(3, 7, 0, 0x02)),
    {.name = NULL},
};

static const ac_row ac_rows[] = {
    ILITEK_LIMITS,
    {BUS_8080, AC_WRITE_CYCLE, "twc", 66, 0},
    {BUS_8080, AC_CS_WAIT, "tcsf", 10, 0},

    {BUS_SPI3, AC_WRITE_CYCLE, "tscycw", 100, 0},
    {BUS_SPI3, AC_WRITE_IDLE, "tshw", 40, 0},
    {BUS_SPI3, AC_WRITE_ACTIVE, "tslw", 40, 0},
    {BUS_SPI3, AC_DATA_SETUP, "tsds", 30, 0},
    {BUS_SPI3, AC_DATA_HOLD, "tsdh", 30, 0},
    {BUS_SPI3, AC_CS_LAG, "tscc", 20, 0},

    {BUS_SPI4, AC_WRITE_CYCLE, "twc", 100, 0},
    {BUS_SPI4, AC_WRITE_IDLE, "twrh", 40, 0},
    {BUS_SPI4, AC_WRITE_ACTIVE, "twrl", 40, 0},
    {BUS_SPI4, AC_DATA_SETUP, "tds", 30, 0},
    {BUS_SPI4, AC_DATA_HOLD, "tdh", 30, 0},
    {BUS_SPI4, AC_WRITE_CS_SETUP, "tcss", 40, 0},
    {BUS_SPI4, AC_CS_HOLD, "tcsh", 40, DCS_AC_SERIAL_READ},

    {BUS_ANY, AC_DOT_CYCLE, "tCYCD", 100, 0},
    {.symbol = NULL},
};

static const ac_leeway leeway[] = {
    {BUS_SPI, AC_WRITE_CYCLE, 80000000}, {BUS_SPI, AC_READ_CYCLE, 20000000},
    {BUS_8080, AC_WRITE_CYCLE, 20000000}, /* a guess, from what drivers set */
    {.families = 0},
};

static const setting own_settings[] = {
    {{"osc", "oscillator frequency (default 615kHz)"}, SETTING_HERTZ, 615e3, 1e3, 1e7, {0}},
    {{"id", "the module's three ID bytes in hex (default 000000)"},
     SETTING_HEX, 0, 0, 0xffffff, {0}},
    {.entry.name = NULL},
};

static const lookalike lookalikes[] = {DCS_LOOKALIKES};
/* clang-format on */

static dcs_pace pace(const chip *c, dcs_mode mode)
{
    const registers *r = c->registers;
    const unsigned rtn[] = {r->RTNA, r->RTNB, r->RTNC};
    const unsigned div[] = {r->DIVA, r->DIVB, r->DIVC};
    return (dcs_pace){ilitek_line_clocks(rtn[mode], div[mode]), r->VFP, r->dcs.VBP};
}

typedef struct supplies {
    double GVDD, VCOMH, VCOML;
} supplies;

/* Guess: the NV memory holds no VCOM offset. */
static supplies supplies_of(const chip *c)
{
    const registers *r = c->registers;
    int offset = r->nVM && r->VMF ? r->VMF - 64 : 0;
    return (supplies){2.85 + 0.05 * r->VRH, 2.7 + 0.025 * (r->VMH + offset),
                      -2.5 + 0.025 * (r->VML + offset)};
}

/* VCOM is low in the positive phase, and high in the negative one, whose ladder has VN63 on top. */
static void ladders(const chip *c, dcs_ladders *l)
{
    const dcs_registers *r = dcs_regs(c);
    supplies s = supplies_of(c);
    uint16_t from_top[DCS_LEVELS];
    for (unsigned level = 0; level < DCS_LEVELS; level++) {
        from_top[level] = r->tap[DCS_NEGATIVE][63 - level];
    }
    ilitek_ladder(r->tap[DCS_POSITIVE], DCS_POSITIVE, (ilitek_ends){s.GVDD - s.VCOML, -s.VCOML}, l);
    ilitek_ladder(from_top, DCS_NEGATIVE, (ilitek_ends){s.VCOMH, s.VCOMH - s.GVDD}, l);
}

static void add_figures(const chip *c, figures *f)
{
    supplies s = supplies_of(c);
    figures_add(f, "gvdd_v", s.GVDD);
    figures_add(f, "vcomh_v", s.VCOMH);
    figures_add(f, "vcoml_v", s.VCOML);
}

static void check_headroom(chip *c, const char *name, double volts, const char *advice)
{
    double ddvdh = 5.8 - 0.1 * ((const registers *)c->registers)->VBC;
    if (volts > ddvdh - 0.2 + 1e-6) {
        report(c, WARNING(DIAG_OVER_VOLTAGE, text_hash(name), "2, 8.3.16", advice),
               "%s = %.2f V, but it must stay 0.2 V below DDVDH = %.1f V", name, volts, ddvdh);
    }
}

static void review(chip *c)
{
    supplies s = supplies_of(c);
    check_headroom(c, "GVDD", s.GVDD, "lower VRH in C0h");
    check_headroom(c, "VCOMH", s.VCOMH, "lower VMH in C5h, or VMF in C7h");
    dcs_review_vsync_interface(c, "7.3");
}

static const dcs_chip description = {
    .quirks = DCS_BYTES_ON_9_BITS | DCS_NO_PARTIAL_SCROLL | DCS_QUICK_SWRESET |
              DCS_SCROLL_CLEARS_NORON | DCS_HIDES_DPI | DCS_READS_BACK | DCS_REPEATS_LAST_BYTE |
              DCS_INDEXED_SPI_READ | DCS_ONE_SPI_READ,
    .serial_depths = VALUE(DCS_16_BIT) | VALUE(DCS_18_BIT),
    .parallel_depths = VALUE(DCS_16_BIT) | VALUE(DCS_18_BIT),
    .widening = {WIDEN_TOP_BIT, WIDEN_ZERO_UNLESS_FULL, WIDEN_ONE_UNLESS_EMPTY,
                 WIDEN_GREEN_IF_ALIKE},
    .spi3_read_clock = true,
    .takes_start_alone = true,
    .status_zeros = DCS_STATUS_INVERTED,
    .gammas = {2.2},
    .command_wait = 5 * LCDEMU_MS,
    .wake_wait = 120 * LCDEMU_MS,
    .pace = pace,
    .reset = set_bypass,
    .ladders = ladders,
    .figures = add_figures,
    .review = review,
};

static void power_on(chip *c)
{
    dcs_power_on(c, &description);
}

const model ili9341_model = {
    DCS_MODEL(VIDEO_PINS),
    DCS_CAUSES(", SS (B6h) or MX_EOR (F6h)", ", GS (B6h) or MY_EOR (F6h)", " or MV_EOR (F6h)",
               " or BGR_EOR (F6h)", ", or REV (B6h)", ", or ENDIAN (F6h)"),
    .entry = {"ili9341", "ILITEK 240x320 TFT controller with MIPI DCS commands, 262,144 colours"},
    .title = "ILI9341",
    .aliases = "ili9341v",
    .family = "ili934 ili933 hx8347",
    .default_panel = "tn240x320",
    .default_bus = "spi4",

    .families = BUS_8080 | BUS_SPI4 | BUS_SPI3,
    .widths = WIDTH(9) | WIDTH(16) | WIDTH(18),
    .ac = {ac_rows, "15.4, 18.3", NULL},
    .ac_leeway = leeway,
    .reset_spike = 5 * LCDEMU_US,
    .reset_time = 5 * LCDEMU_MS,

    .columns = 240,
    .rows = 320,
    .registers = table,
    .lookalikes = lookalikes,
    .settings = own_settings,
    .sections = {.bus = "7.1, 7.6",
                 .commands = "8",
                 .window = "8.2.20 to 8.2.22",
                 .scan = "10",
                 .display_on = "8.2.12, 8.2.19",
                 .reset = "8.2.2, 8.2.11, 8.2.12, 15.4",
                 .voltage = "14.3"},

    .power_on = power_on,
};
