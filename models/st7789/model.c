/* Sitronix ST7789V: 240 x 320 TFT controller with 18-bit RAM and MIPI DCS commands.
 *
 * Pins: RESX CSX DCX WRX RDX DB17..0 SCL SDA TE VSYNC HSYNC DOTCLK ENABLE; strap EXTC.
 * Follows the ST7789VW's datasheet 1.0, sections 7 to 9. Not modelled: the NVM, the backlight,
 * digital gamma, two data lanes, and RGB without ENABLE. See docs/chips/st7789.md. */
#include "families/dcs_table.h"

enum { SET_EXTC = DCS_SET_OWN };
enum { CMD2EN = 0xdf, VRHS_RESET = 0x0b, NO_SHIFT = 0x20 };

typedef struct registers {
    dcs_registers dcs;
    uint16_t HBP, BPA, FPA, PSEN, BPB, FPB, BPC, FPC, FRSEN, DIV, NLA, NLB, NLC, RTNA, RTNB, RTNC;
    uint16_t PTGISC, ISC, VGHS, VGLS, GTA, GOFR, GOF, DGMEN, VCOMS, NS, IS, DOFSAVE, XMH, CMDEN;
    uint16_t VRHS, VDVS, VCMOFS, LEDONREV, DPOFPWM, PWMFIX, PWMPOL, CS, CLK, AVDD, AVCL, VDS;
    uint16_t VAPVANEN, EN, SPI2EN, SBCLK, STP14CK, SEQ, SPRET, GEQ, PROMCTRL, PROMEN, ADD, D;
} registers;

#define REGISTER_FILE registers

/* clang-format off */
#define GAMMA(code, name, section, sign) \
    DCS_SITRONIX_GAMMA(code, name, section, sign, 0x70, 0x2c, 0x2e, 0x15, 0x10, 0x09, 0x48, 0x33, \
                       0x53, 0x0b, 0x19, 0x18, 0x20, 0x25)

static const reg table[] = {
    DCS_COMMANDS("9.1"),
    DCS_WINDOW("9.1.20, 9.1.21", DCS_WORD, "RASET"),
    DCS_SCROLL("9.1.25, 9.1.29", DCS_WORD, "VSCRDEF", "VSCSAD"),
    DCS_COLMOD("9.1.32", DCS_PARAM(1, DPI, 6, 4)),
    DCS_READS("9.1"),
    DCS_GAMSET("9.1.17"),
    DCS_WRITE_CONTINUE("9.1.33", "WRMEMC"),
    DCS_READ_CONTINUE("9.1.34", "RDMEMC"),
    DCS_TEAR_LINE("9.1.35", "STE"),
    DCS_READ(DCS_GSCAN, "GSCAN", "9.1.36"),
    DCS_CABC("9.1.37 to 9.1.44", 0, "WRCACE", DCS_BIT(1, CECTRL, 7), DCS_PARAM(1, CE, 5, 4),
             DCS_PARAM(1, C, 1, 0)),
    DCS_READ(DCS_RDABCSDR, "RDABCSDR", "9.1.45"),
    DCS_VENDOR(0xb0, "RAMCTRL", "9.2.1", 2, DCS_BIT(1, RM, 4), DCS_PARAM(1, DM, 1, 0, .most = 2),
               FIXED(2, 7, 6, 3), DCS_PARAM(2, EPF, 5, 4, .reset = 3), DCS_BIT(2, ENDIAN, 3),
               DCS_BIT(2, RIM, 2), DCS_PARAM(2, MDT, 1, 0)),
    DCS_VENDOR(0xb1, "RGBCTRL", "9.2.2", 3, DCS_AS(BYPASS, 1, WO, 7, 7),
               DCS_PARAM(1, RCM, 6, 5, .reset = 2), DCS_BIT(1, VSPL, 3), DCS_BIT(1, HSPL, 2),
               DCS_BIT(1, DPL, 1), DCS_BIT(1, EPL, 0), DCS_PARAM(2, VBP, 6, 0, .reset = 2),
               PARAM(3, HBP, 4, 0, .reset = 0x14)),
    DCS_VENDOR(0xb2, "PORCTRL", "9.2.3", 5, PARAM(1, BPA, 6, 0, .reset = 12, .forbidden = VALUE(0)),
               PARAM(2, FPA, 6, 0, .reset = 12, .forbidden = VALUE(0)), PARAM(3, PSEN, 0, 0),
               PARAM(4, BPB, 7, 4, .reset = 3), PARAM(4, FPB, 3, 0, .reset = 3),
               PARAM(5, BPC, 7, 4, .reset = 3), PARAM(5, FPC, 3, 0, .reset = 3)),
    DCS_VENDOR(0xb3, "FRCTRL1", "9.2.4", 3, BIT(FRSEN, 4), BITS(DIV, 1, 0),
               PARAM(2, NLB, 7, 5), PARAM(2, RTNB, 4, 0, .reset = 15),
               PARAM(3, NLC, 7, 5), PARAM(3, RTNC, 4, 0, .reset = 15)),
    DCS_VENDOR(0xb5, "PARCTRL", "9.2.5", 1, DCS_AS(PT, 1, NDL, 7, 7), BIT(PTGISC, 4), BITS(ISC, 3, 0)),
    DCS_STORED(0xb7, "GCTRL", "9.2.6", 1, BITS(VGHS, 6, 4, .reset = 3), BITS(VGLS, 2, 0, .reset = 5)),
    DCS_STORED(0xb8, "GTADJ", "9.2.7", 4, FIXED(1, 7, 0, 0x2a), FIXED(2, 7, 0, 0x2b),
               PARAM(3, GTA, 5, 0, .reset = 0x22), PARAM(4, GOFR, 7, 4, .reset = 7),
               PARAM(4, GOF, 3, 0, .reset = 5)),
    DCS_STORED(0xba, "DGMEN", "9.2.8", 1, BIT(DGMEN, 2)),
    DCS_STORED(0xbb, "VCOMS", "9.2.9", 1, BITS(VCOMS, 5, 0, .reset = 0x20)),
    DCS_STORED(0xbc, "POWSAVE", "9.2.10", 1, FIXED(1, 7, 2, 0x3b), BITS(NS, 1, 1, .reset = 1),
               BITS(IS, 0, 0, .reset = 1)),
    DCS_STORED(0xbd, "DLPOFFSAVE", "9.2.11", 1, FIXED(1, 7, 1, 0x7f), BITS(DOFSAVE, 0, 0, .reset = 1)),
    DCS_VENDOR(0xc0, "LCMCTRL", "9.2.12", 1, DCS_BIT(1, XMY, 6), DCS_PARAM(1, XBGR, 5, 5, .reset = 1),
               DCS_BIT(1, XINV, 4), DCS_PARAM(1, XMX, 3, 3, .reset = 1), BITS(XMH, 2, 2, .reset = 1),
               DCS_BIT(1, XMV, 1), DCS_BIT(1, XGS, 0)),
    DCS_STORED(0xc1, "IDSET", "9.2.13", 3, DCS_PARAM(1, ID1, 7, 0), DCS_PARAM(2, ID2, 7, 0),
               DCS_PARAM(3, ID3, 7, 0)),
    DCS_ROW(0xc2, "VDVVRHEN", "9.2.14", 2, COMMAND_OPTIONAL, BITS(CMDEN, 0, 0, .reset = 1),
            FIXED(2, 7, 0, 0xff)),
    DCS_VENDOR(0xc3, "VRHS", "9.2.15", 1, BITS(VRHS, 5, 0, .reset = VRHS_RESET, .most = 0x27)),
    DCS_VENDOR(0xc4, "VDVS", "9.2.16", 1, BITS(VDVS, 5, 0, .reset = NO_SHIFT)),
    DCS_STORED(0xc5, "VCMOFSET", "9.2.17", 1, BITS(VCMOFS, 5, 0, .reset = NO_SHIFT)),
    DCS_VENDOR(0xc6, "FRCTRL2", "9.2.18", 1, BITS(NLA, 7, 5), BITS(RTNA, 4, 0, .reset = 15)),
    DCS_STORED(0xc7, "CABCCTRL", "9.2.19", 1, BIT(LEDONREV, 3), BIT(DPOFPWM, 2), BIT(PWMFIX, 1),
               BIT(PWMPOL, 0)),
    DCS_STORED(0xc8, "REGSEL1", "9.2.20", 1, FIXED(1, 7, 0, 0x08)),
    DCS_STORED(0xca, "REGSEL2", "9.2.21", 1, FIXED(1, 7, 0, 0x0f)),
    DCS_STORED(0xcc, "PWMFRSEL", "9.2.22", 1, BITS(CS, 5, 3, .most = 5), BITS(CLK, 2, 0, .reset = 2)),
    DCS_STORED(0xd0, "PWCTRL1", "9.2.23", 2, FIXED(1, 7, 0, 0xa4),
               PARAM(2, AVDD, 7, 6, .reset = 2, .most = 2), PARAM(2, AVCL, 5, 4, .reset = 2),
               PARAM(2, VDS, 1, 0, .reset = 1)),
    DCS_STORED(0xd2, "VAPVANEN", "9.2.24", 1, BITS(VAPVANEN, 7, 0)),
    DCS_STORED(CMD2EN, "CMD2EN", "9.2.25", 4, FIXED(1, 7, 0, 0x5a), FIXED(2, 7, 0, 0x69),
               FIXED(3, 7, 0, 0x02), PARAM(4, EN, 0, 0)),
    GAMMA(0xe0, "PVGAMCTRL", "9.2.26", P),
    GAMMA(0xe1, "NVGAMCTRL", "9.2.27", N),
    DCS_OPAQUE(0xe2, "DGMLUTR", "9.2.28", 64),
    DCS_OPAQUE(0xe3, "DGMLUTB", "9.2.29", 64),
    DCS_VENDOR(0xe4, "GATECTRL", "9.2.30", 3, DCS_PARAM(1, NL, 5, 0, .reset = 0x27, .most = 0x27),
               DCS_PARAM(2, SCN, 5, 0, .most = 0x27), DCS_PARAM(3, TMG, 4, 4, .reset = 1),
               DCS_BIT(3, SM, 2), DCS_BIT(3, GS, 0)),
    DCS_ROW(0xe7, "SPI2EN", "9.2.31", 1, REG_QUIET | DCS_SELECTS_READ, BIT(SPI2EN, 4),
            DCS_AS(SPI_READ, 1, SPIRD, 0, 0)),
    DCS_STORED(0xe8, "PWCTRL2", "9.2.32", 1, FIXED(1, 7, 6, 2), BITS(SBCLK, 5, 4, .reset = 1),
               BITS(STP14CK, 1, 0, .reset = 3)),
    DCS_STORED(0xe9, "EQCTRL", "9.2.33", 3, BITS(SEQ, 4, 0, .reset = 0x11),
               PARAM(2, SPRET, 4, 0, .reset = 0x11), PARAM(3, GEQ, 3, 0, .reset = 8)),
    DCS_STORED(0xec, "PROMCTRL", "9.2.34", 1, BIT(PROMCTRL, 0)),
    DCS_STORED(0xfa, "PROMEN", "9.2.35", 4, FIXED(1, 7, 0, 0x5a), FIXED(2, 7, 0, 0x69),
               FIXED(3, 7, 0, 0xee), PARAM(4, PROMEN, 2, 2)),
    DCS_STORED(0xfc, "NVMSET", "9.2.36", 2, BITS(ADD, 7, 0), PARAM(2, D, 7, 0)),
    DCS_OPAQUE(0xfe, "PROMACT", "9.2.37", 2),
    {.name = NULL},
};

#define RGB_AC(when, enable, level, cycle, data) \
    {BUS_ANY, AC_ENABLE_SETUP, "TENS", enable, when}, {BUS_ANY, AC_ENABLE_HOLD, "TENH", enable, when}, \
    {BUS_ANY, AC_DOT_HIGH, "PWDH", level, when}, {BUS_ANY, AC_DOT_LOW, "PWDL", level, when}, \
    {BUS_ANY, AC_DOT_CYCLE, "TCYCD", cycle, when}, {BUS_ANY, AC_PD_SETUP, "TPDS", data, when}, \
    {BUS_ANY, AC_PD_HOLD, "TPDH", data, when}

static const ac_row ac_rows[] = {
    {BUS_ANY, AC_RESET_LOW, "TRW", 10000, 0},
    DCS_SITRONIX_PARALLEL_AC,
    DCS_SITRONIX_SERIAL_AC(16, 7, 7),
    {BUS_SPI, AC_CS_HOLD, "TSCC", 65, DCS_AC_SERIAL_READ},
    RGB_AC(0, 25, 60, 120, 50),
    RGB_AC(DCS_AC_6_BIT_RGB, 35, 35, 80, 35),
    {.symbol = NULL},
};

static const ac_leeway leeway[] = {
    {BUS_SPI, AC_WRITE_CYCLE, 80000000}, {BUS_SPI, AC_READ_CYCLE, 20000000},
    {BUS_8080, AC_WRITE_CYCLE, 40000000}, {.families = 0}};

static const setting own_settings[] = {
    {{"osc", "oscillator frequency (default 10MHz)"}, SETTING_HERTZ, 1e7, 1e5, 1e8, {0}},
    {{"id", "the three ID bytes in hex (default 858552; some chips have 8181b3)"},
     SETTING_HEX, 0x858552, 0, 0xffffff, {0}},
    {{"extc", "the EXTC strap: with 0, the commands from B0h on need CMD2EN first (default 1)"},
     SETTING_CHOICE, 1, .choices = {"0", "1"}},
    {.entry.name = NULL},
};

static const lookalike lookalikes[] = {DCS_LOOKALIKES};
/* clang-format on */

static void check_lock(chip *c, unsigned code)
{
    const registers *r = c->registers;
    const reg *row = dcs_of(c)->bus.current;
    if (row && row->flags & DCS_OF_VENDOR && c->settings.value[SET_EXTC] == 0 && !r->EN &&
        code != CMD2EN) {
        dcs_refuse(c, "the EXTC strap is low", "send CMD2EN (DFh) with 5A 69 02 01 first");
    }
}

/* Guess: DIV divides the rate only where FRSEN gives a mode its own. */
static dcs_pace pace(const chip *c, dcs_mode mode)
{
    const registers *r = c->registers;
    dcs_pace p = {250 + 16 * r->RTNA, r->FPA, r->BPA};
    bool idle = mode == DCS_IDLE;
    if (mode != DCS_NORMAL && r->FRSEN) {
        p.line_clocks = (250 + 16 * (idle ? r->RTNB : r->RTNC)) << r->DIV;
    }
    if (mode != DCS_NORMAL && r->PSEN) {
        p.front_porch = 4U * (idle ? r->FPB : r->FPC);
        p.back_porch = 4U * (idle ? r->BPB : r->BPC);
    }
    return p;
}

/* ---- Voltages ---- */

/* Guess: with CMDEN=0, the NVM holds the reset values. */
static double vdv(const registers *r)
{
    return r->CMDEN ? 0.025 * (r->VDVS - NO_SHIFT) : 0;
}

/* From the middle to VAP, and to VAN. Guess: the steps go on through the reserved values. */
static double swing(const registers *r)
{
    return 3.55 + 0.05 * (r->CMDEN ? r->VRHS : VRHS_RESET) + vdv(r);
}

/* VCOM is ground; this lifts both ladders, to make up for what the gates take from a pixel. */
static double middle(const registers *r)
{
    return 0.1 + 0.025 * (r->VCOMS + r->VCMOFS - NO_SHIFT);
}

/* VBP and VBN, the ladders' inner ends, lie VDV from the middle (10.3). */
static void ladders(const chip *c, dcs_ladders *l)
{
    const registers *r = c->registers;
    dcs_sitronix_ladder(c, DCS_POSITIVE, swing(r), vdv(r), l->volts[DCS_POSITIVE]);
    dcs_sitronix_ladder(c, DCS_NEGATIVE, swing(r), vdv(r), l->volts[DCS_NEGATIVE]);
}

static void add_figures(const chip *c, figures *f)
{
    static const double vgh[] = {12.2, 12.54, 12.89, 13.26, 13.65, 14.06, 14.5, 14.97};
    static const double vgl[] = {-7.16, -7.67, -8.23, -8.87, -9.6, -10.43, -11.38, -12.5};
    const registers *r = c->registers;
    figures_add(f, "vap_v", middle(r) + swing(r));
    figures_add(f, "van_v", middle(r) - swing(r));
    figures_add(f, "vcom_v", middle(r));
    figures_add(f, "vgh_v", vgh[r->VGHS]);
    figures_add(f, "vgl_v", vgl[r->VGLS]);
}

/* Working drivers come close to the rating, so it is a warning only beyond the supply. */
static void check_reference(chip *c, const char *name, double volts, double rating, double supply)
{
    if (volts > rating + 0.001) {
        problem p = {DIAG_OVER_VOLTAGE, volts > supply + 0.001 ? LCDEMU_WARNING : LCDEMU_NOTE,
                     text_hash(name), "7.2", "lower VRHS (C3h) or VDVS, or move VCOMS (BBh)"};
        report(c, p, "%s = %.3f V exceeds the rating of %.1f V; its supply has %.1f V", name, volts,
               rating, supply);
    }
}

static void review(chip *c)
{
    const registers *r = c->registers;
    check_reference(c, "VAP", swing(r) + middle(r), 6.4, 6.4 + 0.2 * r->AVDD);
    check_reference(c, "-VAN", swing(r) - middle(r), 4.6, 4.4 + 0.2 * r->AVCL);
    if (r->SPI2EN) {
        report(c, NOTE(DIAG_HINT, 0, "9.2.31", "send the pixels on one lane"),
               "SPI2EN selects two data lanes, which are not modelled");
    }
}

/* ---- The chip ---- */

/* Guess: a serial RAMRD has 8 dummy clocks; drivers disagree. */
static const dcs_chip description = {
    .quirks = DCS_BYTES_ON_9_BITS | DCS_ENDIAN_ON_SERIAL | DCS_READS_BACK | DCS_QUICK_SLPOUT,
    .serial_depths = DCS_DEPTHS_12_16_18 | VALUE(DCS_24_BIT),
    .parallel_depths = DCS_DEPTHS_12_16_18 | VALUE(DCS_24_BIT),
    .widening = {WIDEN_ZERO, WIDEN_ONE, WIDEN_TOP_BIT, WIDEN_GREEN},
    .gammas = {2.2, 1.8, 2.5, 1.0},
    .command_wait = 5 * LCDEMU_MS,
    .wake_wait = 120 * LCDEMU_MS,
    .pace = pace,
    .command = check_lock,
    .ladders = ladders,
    .figures = add_figures,
    .review = review,
};

static void power_on(chip *c)
{
    dcs_power_on(c, &description);
}

const model st7789_model = {
    DCS_MODEL(VIDEO_PINS),
    DCS_CAUSES(" or XMX (C0h bit 3)", ", XMY (C0h bit 6) or GS (E4h)", " or XMV (C0h bit 1)",
               " or XBGR (C0h bit 5)", ", or XINV (C0h bit 4)", " or ENDIAN (RAMCTRL, B0h)"),
    .entry = {"st7789", "Sitronix 240x320 TFT controller with MIPI DCS commands, 262,144 colours"},
    .title = "ST7789",
    .aliases = "st7789v st7789vw st7789v2 st7789v3 st7789vi st7789s",
    .family = "st778 gc930",
    .default_panel = "ips240x240",
    .default_bus = "spi4",

    .families = BUS_8080 | BUS_SPI4 | BUS_SPI3,
    .widths = WIDTH(9) | WIDTH(16) | WIDTH(18),
    .ac = {ac_rows, "7.4", NULL},
    .ac_leeway = leeway,
    .reset_spike = 5 * LCDEMU_US,
    .reset_time = 5 * LCDEMU_MS,

    .columns = 240,
    .rows = 320,
    .registers = table,
    .lookalikes = lookalikes,
    .settings = own_settings,
    .sections = {.bus = "8.1 to 8.10",
                 .commands = "9",
                 .window = "8.12, 9.1.20",
                 .scan = "8.15",
                 .display_on = "9.1.12, 9.1.19",
                 .reset = "7.4.5, 9.1.2, 9.1.12",
                 .voltage = "8.19"},
    .power_on = power_on,
};
