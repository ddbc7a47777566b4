/* Sitronix ST7735S and ST7735R: 132 x 162 TFT controller with 18-bit RAM and MIPI DCS commands.
 *
 * Pins: RESX CSX D/CX WRX RDX (E, R/WX) D17..0 SCL SDA TE; straps GM1..0 GS EXTC.
 * Follows the ST7735S's datasheet 1.1, sections 7 to 12. Not modelled: the NVM, the boosters, and
 * the straps that mirror, swap or invert, which count as wiring. See docs/chips/st7735.md. */
#include "families/dcs_table.h"

enum { SET_GM = DCS_SET_OWN, SET_GS, SET_EXTC };
enum { GAMMA_2_2_FIRST = 1 };

typedef struct rate {
    uint16_t RTN, FP, BP;
} rate;

typedef struct registers {
    dcs_registers dcs;
    rate rates[4]; /* normal, idle, and partial with dot and with column inversion */
    uint16_t NLA, NLB, NLC, AVDD, VRHP, VRHN, MODE, VGH25, VGLSEL, VGHBT, VCOMS, VMF, VMF_EN,
        ID2_EN;
    uint16_t DCA, SAPA, APA, DCB, SAPB, APB, DCC, SAPC, APC, ID2, ID3, NVM_CMD;
    uint16_t GCV_Enable, Clk_Variable, VRF0P, VOS0P, VRF0N, VOS0N;
} registers;

#define REGISTER_FILE registers

/* clang-format off */

/* Their reset values depend on GM. */
#define RATE_FIELD(set, member, letter, word_, high_) \
    {.kind = FIELD_VALUE, .name = #member #letter, .word = (word_), .high = (high_), \
     .offset = offsetof(registers, rates[set].member)}
#define RATE(set, letter, first) \
    RATE_FIELD(set, RTN, letter, first, 3), RATE_FIELD(set, FP, letter, (first) + 1, 5), \
    RATE_FIELD(set, BP, letter, (first) + 2, 5)

#define AMPLIFIERS(DC, SAP, AP, value) \
    PARAM(1, DC, 7, 6, .at = 8, .reset = (value) >> 8), PARAM(1, SAP, 5, 3, .reset = 1, .most = 5), \
    PARAM(1, AP, 2, 0, .reset = 2, .most = 5), PARAM(2, DC, 7, 0, .reset = (value) & 0xff)

/* Guess: the datasheet gives no reset values; these are what nearly all drivers send. */
#define SELECTOR(sign, level, word, name, value) \
    DCS_AS(tap[DCS_POLARITY_##sign][level], word, name##sign, 5, 0, .reset = (value))
#define GAMMA(sign, a, b, c, d, e, f, g, h, i, j, k, l, m, n, o, p) \
    PARAM(1, VRF0##sign, 5, 0, .reset = (a)), PARAM(2, VOS0##sign, 5, 0, .reset = (b)), \
    SELECTOR(sign, 3, 3, PK0, c), SELECTOR(sign, 4, 4, PK1, d), SELECTOR(sign, 12, 5, PK2, e), \
    SELECTOR(sign, 20, 6, PK3, f), SELECTOR(sign, 28, 7, PK4, g), SELECTOR(sign, 36, 8, PK5, h), \
    SELECTOR(sign, 44, 9, PK6, i), SELECTOR(sign, 52, 10, PK7, j), SELECTOR(sign, 56, 11, PK8, k), \
    SELECTOR(sign, 60, 12, PK9, l), SELECTOR(sign, 0, 13, SELV0, m), \
    SELECTOR(sign, 1, 14, SELV1, n), SELECTOR(sign, 62, 15, SELV62, o), \
    SELECTOR(sign, 63, 16, SELV63, p)

static const reg table[] = {
    DCS_COMMANDS("10.1"),
    DCS_WINDOW("10.1.20, 10.1.21", DCS_LOW_BYTE, "RASET"),
    DCS_SCROLL("10.1.26, 10.1.30", DCS_LOW_BYTE, "SCRLAR", "VSCSAD"),
    DCS_COLMOD("10.1.33", IGNORED(1, 6, 4)),
    DCS_READS("10.1"),
    DCS_GAMSET("10.1.17"),
    DCS_LOOK_UP_TABLE("10.1.23"),
    DCS_VENDOR(0xb1, "FRMCTR1", "10.2.1", 3, RATE(0, A, 1)),
    DCS_VENDOR(0xb2, "FRMCTR2", "10.2.2", 3, RATE(1, B, 1)),
    DCS_VENDOR(0xb3, "FRMCTR3", "10.2.3", 6, RATE(2, C, 1), RATE(3, D, 4)),
    DCS_VENDOR(0xb4, "INVCTR", "10.2.4", 1, BITS(NLA, 2, 2, .reset = 1),
               BITS(NLB, 1, 1, .reset = 1), BITS(NLC, 0, 0, .reset = 1)),
    DCS_VENDOR(0xc0, "PWCTR1", "10.2.5", 3, BITS(AVDD, 7, 5, .reset = 5),
               BITS(VRHP, 4, 0, .reset = 8), PARAM(2, VRHN, 4, 0, .reset = 8),
               PARAM(3, MODE, 7, 6, .reset = 2, .forbidden = VALUE(1) | VALUE(3)), FIXED(3, 2, 2, 1),
               PARAM(3, VRHN, 1, 1, .at = 5), PARAM(3, VRHP, 0, 0, .at = 5)),
    DCS_STORED(0xc1, "PWCTR2", "10.2.6", 1, BITS(VGH25, 7, 6, .reset = 3), IGNORED(1, 5, 4),
               BITS(VGLSEL, 3, 2), BITS(VGHBT, 1, 0, .most = 2)),
    DCS_STORED(0xc2, "PWCTR3", "10.2.7", 2, AMPLIFIERS(DCA, SAPA, APA, 0x000)),
    DCS_STORED(0xc3, "PWCTR4", "10.2.8", 2, AMPLIFIERS(DCB, SAPB, APB, 0x226)),
    DCS_STORED(0xc4, "PWCTR5", "10.2.9", 2, AMPLIFIERS(DCC, SAPC, APC, 0x2ee)),
    DCS_STORED(0xc5, "VMCTR1", "10.2.10", 1, BITS(VCOMS, 5, 0, .reset = 5)),
    DCS_STORED(0xc7, "VMOFCTR", "10.2.11", 1, BITS(VMF, 4, 0, .reset = 0x10)),
    DCS_STORED(0xd1, "WRID2", "10.2.12", 1, BITS(ID2, 6, 0)),
    DCS_STORED(0xd2, "WRID3", "10.2.13", 1, BITS(ID3, 7, 0)),
    DCS_STORED(0xd9, "NVFCTR1", "10.2.14", 1, BIT(VMF_EN, 6), BIT(ID2_EN, 5), IGNORED(1, 0, 0)),
    DCS_STORED(0xde, "NVFCTR2", "10.2.15", 2, FIXED(1, 7, 0, 0xf5), FIXED(2, 7, 0, 0xa5)),
    DCS_STORED(0xdf, "NVFCTR3", "10.2.16", 2, BITS(NVM_CMD, 7, 0), FIXED(2, 7, 0, 0xa5)),
    DCS_VENDOR(0xe0, "GMCTRP1", "10.2.17", 16, GAMMA(P, 0x02, 0x1c, 0x07, 0x12, 0x37, 0x32, 0x29,
               0x2d, 0x29, 0x25, 0x2b, 0x39, 0x00, 0x01, 0x03, 0x10)),
    DCS_VENDOR(0xe1, "GMCTRN1", "10.2.18", 16, GAMMA(N, 0x03, 0x1d, 0x07, 0x06, 0x2e, 0x2c, 0x29,
               0x2d, 0x2e, 0x2e, 0x37, 0x3f, 0x00, 0x00, 0x02, 0x10)),
    DCS_STORED(0xfc, "GCV", "10.2.19", 1, BITS(GCV_Enable, 7, 6, .reset = 2),
               BITS(Clk_Variable, 4, 3)),
    {.name = NULL},
};

static const ac_row ac_rows[] = {
    {BUS_ANY, AC_RESET_LOW, "tRESW", 10000, 0},
    DCS_SITRONIX_PARALLEL_AC,
    DCS_SITRONIX_SERIAL_AC(66, 15, 10),
    {BUS_SPI4, AC_WRITE_CS_SETUP, "TCSS", 45, 0},
    {BUS_SPI4, AC_CS_HOLD, "TCSH", 45, 0},
    {BUS_SPI, AC_CS_HOLD, "TSCC", 65, DCS_AC_SERIAL_READ},

    /* H and L are the pin's levels, and E is active while high. */
    {BUS_6800, AC_WRITE_ACTIVE, "TWRH", 15, 0}, {BUS_6800, AC_WRITE_IDLE, "TWRL", 15, 0},
    {BUS_6800, AC_READ_ACTIVE, "TRDH", 90, 0}, {BUS_6800, AC_READ_IDLE, "TRDL", 45, 0},
    {BUS_6800, AC_READ_ACTIVE, "TRDHFM", 90, DCS_AC_RAM_READ},
    {BUS_6800, AC_READ_IDLE, "TRDLFM", 355, DCS_AC_RAM_READ},
    {.symbol = NULL},
};

static const ac_leeway leeway[] = {
    {BUS_SPI, AC_WRITE_CYCLE, 32000000}, {BUS_SPI, AC_READ_CYCLE, 16000000}, {.families = 0}};

static const setting own_settings[] = {
    {{"osc", "oscillator frequency (default 850kHz)"}, SETTING_HERTZ, 850e3, 1e4, 1e7, {0}},
    {{"id", "the three ID bytes in hex (default 7c89f0; the first ST7735 has 5c89f0)"},
     SETTING_HEX, 0x7c89f0, 0, 0xffffff, {0}},
    {{"gm", "the RAM's size: 0 is 132x162, 1 is 132x132, 3 is 128x160 (default 0, or the panel's)"},
     SETTING_CHOICE, .choices = {"0", "1", "3"}},
    {{"gs", "the GS strap: with 1, GAMSET resets to gamma 2.2; with 0, to 1.0 (default 1)"},
     SETTING_CHOICE, GAMMA_2_2_FIRST, .choices = {"0", "1"}},
    {{"extc", "the EXTC strap: 0 locks the commands from B1h on out (default 1)"},
     SETTING_CHOICE, 1, .choices = {"0", "1"}},
    {.entry.name = NULL},
};

static const lookalike lookalikes[] = {DCS_LOOKALIKES};

/* In the order of the setting's choices. */
static const struct {
    box reach;
    rate rate;
} sizes[] = {
    {{0, 0, 131, 161}, {5, 0x3a, 0x3a}},
    {{0, 0, 131, 131}, {8, 0x3b, 0x3b}},
    {{2, 1, 129, 160}, {5, 0x3c, 0x3c}},
};
/* clang-format on */

static void reset(chip *c)
{
    registers *r = c->registers;
    for (size_t i = 0; i < COUNT_OF(r->rates); i++) {
        r->rates[i] = sizes[(size_t)c->settings.value[SET_GM]].rate;
    }
}

static void check_lock(chip *c, unsigned code)
{
    (void)code;
    const reg *row = dcs_of(c)->bus.current;
    if (row && row->flags & DCS_OF_VENDOR && c->settings.value[SET_EXTC] == 0) {
        dcs_refuse(c, "the EXTC strap is low", "leave it out, or set extc=1");
    }
}

static dcs_pace pace(const chip *c, dcs_mode mode)
{
    const registers *r = c->registers;
    rate now = r->rates[mode + (mode == DCS_PARTIAL && r->NLC)];
    return (dcs_pace){2 * now.RTN + 40, now.FP, now.BP + 2U};
}

/* ---- Voltages ---- */

/* Guess: with bit 5 set, the steps go on past the table's end. */
static double reference_volts(unsigned vrh)
{
    return (vrh & 0x20 ? 5.0 : 4.7) - 0.05 * (vrh & 0x1f);
}

/* Section 12 gives the three resistors. Guess: where each selector's 64 taps begin. */
static void ladder(const uint16_t *selectors, int vrf, int vos, double top, double *volts)
{
    int all = 3 * vrf + 184 + 3 * vos;
    /* clang-format off */
    const dcs_tap taps[] = {
        {2, DCS_TOP, DCS_BOTTOM, 184 + 3 * vos, all}, {61, DCS_TOP, DCS_BOTTOM, 3 * vos, all},
        {0, DCS_TOP, 2, 63, 63}, {1, DCS_TOP, 2, 63, 63},
        {3, 2, 61, 184, 184}, {4, 2, 61, 184, 184}, {12, 2, 61, 184, 184}, {20, 2, 61, 152, 184},
        {28, 2, 61, 126, 184}, {36, 2, 61, 116, 184}, {44, 2, 61, 99, 184}, {52, 2, 61, 81, 184},
        {56, 2, 61, 74, 184}, {60, 2, 61, 64, 184},
        {62, 61, DCS_BOTTOM, 63, 63}, {63, 61, DCS_BOTTOM, 63, 63},
        {.steps = 0},
    };
    /* clang-format on */
    dcs_ladder(taps, selectors, top, 0, volts);
}

static void ladders(const chip *c, dcs_ladders *l)
{
    const registers *r = c->registers;
    ladder(r->dcs.tap[DCS_POSITIVE], r->VRF0P, r->VOS0P, reference_volts(r->VRHP),
           l->volts[DCS_POSITIVE]);
    ladder(r->dcs.tap[DCS_NEGATIVE], r->VRF0N, r->VOS0N, reference_volts(r->VRHN),
           l->volts[DCS_NEGATIVE]);
}

static double vgh(const registers *r)
{
    double avdd = 4.5 + 0.1 * r->AVDD;
    return (r->VGHBT ? 3 : 2) * avdd + (r->VGHBT == 1 ? 0 : 2.1 + 0.1 * r->VGH25) - 0.5;
}

static double vgl(const registers *r)
{
    static const double by_vglsel[] = {-7.5, -10, -12.5, -13};
    return by_vglsel[r->VGLSEL];
}

static void add_figures(const chip *c, figures *f)
{
    const registers *r = c->registers;
    figures_add(f, "gvdd_v", reference_volts(r->VRHP));
    figures_add(f, "gvcl_v", -reference_volts(r->VRHN));
    figures_add(f, "vcom_v", -0.425 - 0.025 * (r->VCOMS + (r->VMF_EN ? 16 - r->VMF : 0)));
    figures_add(f, "vgh_v", vgh(r));
    figures_add(f, "vgl_v", vgl(r));
}

static void review(chip *c)
{
    double swing = vgh(c->registers) - vgl(c->registers);
    if (swing > 30.001) {
        report(c, WARNING(DIAG_OVER_VOLTAGE, 0, "7.1", "lower AVDD, VGHBT or VGLSEL"),
               "VGH - VGL = %.1f V exceeds the rating of 30 V", swing);
    }
}

/* ---- Offsets ---- */

static box glass_in_ram(const chip *c)
{
    box glass = {c->glass.left, c->ram.reach.top, c->glass.right, c->ram.reach.bottom};
    while (glass.top < glass.bottom && !c->glass.rows[glass.top]) {
        glass.top++;
    }
    while (glass.top < glass.bottom && !c->glass.rows[glass.bottom]) {
        glass.bottom--;
    }
    return glass;
}

/* MX and MY mirror over the RAM, so glass that is not in its middle has other offsets with them. */
static void explain_unwritten(const chip *c, box area, remark *why)
{
    const dcs_registers *r = dcs_regs(c);
    const box *reach = &c->ram.reach;
    box glass = glass_in_ram(c);
    (void)area;
    if (glass.left < reach->left || glass.right > reach->right || r->scrolling) {
        return;
    }
    unsigned x = r->MX ? reach->right - glass.right : glass.left - reach->left;
    unsigned y = r->MY ? reach->bottom - glass.bottom : glass.top - reach->top;
    if (x || y) {
        text_append(why->text, sizeof why->text,
                    "; with this MADCTL the glass begins at %u in CASET and %u in RASET",
                    r->MV ? y : x, r->MV ? x : y);
    }
}

/* ---- The chip ---- */

/* The widening is as one emulator's author measured it. */
#define DESCRIPTION(...)                                                                           \
    {                                                                                              \
        .serial_depths = DCS_DEPTHS_12_16_18, .parallel_depths = DCS_DEPTHS_12_16_18,              \
        .widening = {WIDEN_ZERO_UNLESS_FULL}, .spi3_read_clock = true, .spi4_read_clock = true,    \
        .gammas = {__VA_ARGS__}, .command_wait = 120 * LCDEMU_MS, .wake_wait = 120 * LCDEMU_MS,    \
        .takes_start_alone = true, .pace = pace, .reset = reset, .command = check_lock,            \
        .ladders = ladders, .figures = add_figures, .review = review                               \
    }

/* Guess: sources that GM leaves unused have the weakest drive. */
static void power_on(chip *c)
{
    static const dcs_chip by_gs[] = {DESCRIPTION(1.0, 2.5, 2.2, 1.8),
                                     DESCRIPTION(2.2, 1.8, 2.5, 1.0)};
    dcs_power_on(c, &by_gs[(size_t)c->settings.value[SET_GS]]);
    ram_narrow(c, sizes[(size_t)c->settings.value[SET_GM]].reach, CELL_COLOR);
}

const model st7735_model = {
    DCS_MODEL(0),
    DCS_CAUSES("", "", "", "", "", ""),
    .entry = {"st7735", "Sitronix 132x162 TFT controller with MIPI DCS commands, 262,144 colours"},
    .title = "ST7735",
    .aliases = "st7735s st7735r",
    .family = "st773 st771 ili916 gc910",
    .default_panel = "blacktab",
    .default_bus = "spi4",

    .families = BUS_PARALLEL | BUS_SPI4 | BUS_SPI3,
    .widths = WIDTH(9) | WIDTH(16) | WIDTH(18),
    .ac = {ac_rows, "8.1 to 8.4", NULL},
    .ac_leeway = leeway,
    .reset_spike = 5 * LCDEMU_US,
    .reset_time = 5 * LCDEMU_MS,

    .columns = 132,
    .rows = 162,
    .registers = table,
    .lookalikes = lookalikes,
    .settings = own_settings,
    .sections = {.bus = "9.2 to 9.8",
                 .commands = "10",
                 .window = "9.10, 10.1.20",
                 .scan = "9.12",
                 .display_on = "10.1.12, 10.1.19",
                 .reset = "9.17, 10.1.2, 10.1.12",
                 .voltage = "12"},
    .power_on = power_on,
    .explain_unwritten = explain_unwritten,
};
