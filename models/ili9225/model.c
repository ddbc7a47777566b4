/* The ILI9225 as a whole: its register table (8.2), straps and what sets it apart in its family. */
#include "ili9225.h"

#include "families/qcif_ac.h"
#include "families/vcom.h"

#define REGISTER_FILE ili9225_registers

enum { NO_INVERSION = 3, BOOSTER_HALTED = 7, LONGEST_DELAY = 10, USUAL_FOSC = 7 };

static const indexed_rest standby = {REG_IN_STANDBY, "standby",
                                     "clear STB in R10h first, then write again"};
static const indexed_rest deep_standby = {REG_IN_SLEEP, "deep standby",
                                          "reset the chip, then set it up again"};

/* Guess: the bit is the same switch as OSC_EN in R0Fh. */
static void start_oscillation(chip *c)
{
    qcif_regs(c)->OSC_EN = ili9225_regs(c)->OSC;
    qcif_oscillator(c);
}

/* Deep standby switches the logic off. Guess: clearing DSTB ends it, as a reset does. */
static void power_control(chip *c)
{
    ili9225 *i = ili9225_of(c);
    if (i->r.DSTB) {
        chip_reset_now(c);
        ram_lose(c);
        i->r.DSTB = i->lost_registers = i->lost_ram = true;
    } else if (i->qcif.rest && !i->r.shared.STB) {
        ili9225_load_nvm(c);
    }
    qcif_power_control(c);
}

static void boosters(chip *c)
{
    qcif_boosters(c);
    ili9225_check_ratings(c);
}

/* Working drivers set bits beside these fields. */
#define GAMMA(code, n, high, low, top)                                                             \
    {                                                                                              \
        code, "Gamma Control " #n, "8.2.27", FIELDS(BITS(high, 8 + (top), 8), BITS(low, top, 0)),  \
            .flags = REG_LENIENT                                                                   \
    }

/* SIBLING marks the bits that only the register list has. Guess: where that list gives other reset
 * values than the ST7775R's (NL, I/D, FP) or than the text (FOSC), it is wrong. */
/* clang-format off */
static const reg table[] = {
    {0x00, "Start Oscillation", "8.2.3", FIELDS(IGNORED(1, 15, 1), BITS(OSC, 0, 0, .reset = 1)),
     .flags = REG_IN_STANDBY, .written = start_oscillation},
    {0x01, "Driver Output Control", "8.2.4", QCIF_OUTPUT_CONTROL},
    {0x02, "LCD Driving Waveform Control", "8.2.5",
     FIELDS(BITS(INV, 9, 8, .reset = 1), BIT(FLD, 0))},
    {0x03, "Entry Mode", "8.2.6", QCIF_ENTRY_MODE},
    {0x07, "Display Control 1", "8.2.7", QCIF_DISPLAY_CONTROL},
    {0x08, "Display Control 2", "8.2.8", QCIF_PORCHES},
    {0x0b, "Frame Cycle Control", "8.2.9",
     FIELDS(BITS(NO, 15, 12, .reset = 1), BITS(SDT, 11, 8, .reset = 1), SHARED_BITS(RTN, 3, 0))},
    {0x0c, "RGB Input Interface Control 1", "8.2.10", QCIF_INTERFACE},
    {0x0f, "Oscillator Control", "8.2.11",
     FIELDS(SIBLING(12, 12), BITS(FOSC, 11, 8, .reset = USUAL_FOSC),
            SHARED_BITS(OSC_EN, 0, 0, .reset = 1)),
     .flags = REG_IN_STANDBY, .written = qcif_oscillator},

    {0x10, "Power Control 1", "8.2.12",
     FIELDS(BITS(SAP, 11, 8, .reset = 2), SIBLING(4, 4), BIT(DSTB, 1), SHARED_BIT(STB, 0)),
     .flags = REG_IN_SLEEP | REG_IN_STANDBY, .written = power_control},
    {0x11, "Power Control 2", "8.2.13",
     FIELDS(SHARED_BIT(APON, 12), BIT(PON3, 11), BIT(PON2, 10), BIT(PON1, 9), BIT(PON, 8),
            BIT(AON, 5), BIT(VCI1EN, 4), BITS(VC, 3, 0)), .written = boosters},
    {0x12, "Power Control 3", "8.2.14",
     FIELDS(BITS(BT, 14, 12), BITS(DC1, 10, 8), BITS(DC2, 6, 4), BITS(DC3, 2, 0)),
     .written = ili9225_check_ratings},
    {0x13, "Power Control 4", "8.2.15", FIELDS(SIBLING(12, 12), SIBLING(10, 8), BITS(GVD, 6, 0)),
     .written = ili9225_check_ratings},
    {0x14, "Power Control 5", "8.2.16",
     FIELDS(BITS(VCOMG, 15, 15, .reset = 1), BITS(VCM, 14, 8), SIBLING(7, 7), BITS(VML, 6, 0)),
     .written = ili9225_check_ratings},
    {0x15, "VCI Recycling", "8.2.17", FIELDS(BITS(VCIR, 6, 4), SIBLING(0, 0)), .flags = REG_QUIET},

    {0x20, "RAM Address Set 1", "8.2.18", QCIF_ADDRESS(AD7_0, qcif_address_x)},
    {0x21, "RAM Address Set 2", "8.2.18", QCIF_ADDRESS(AD15_8, qcif_address_y)},
    {0x22, "GRAM Data", "8.2.19", .flags = REG_RAM},
    {0x28, "Software Reset", "8.2.21", QCIF_SOFTWARE_RESET},

    {0x30, "Gate Scan Control", "8.2.22", QCIF_GATE_SCAN},
    {0x31, "Vertical Scroll Control 1", "8.2.23", QCIF_LINE(SEA, 0xdb)},
    {0x32, "Vertical Scroll Control 2", "8.2.23", QCIF_LINE(SSA, 0)},
    {0x33, "Vertical Scroll Control 3", "8.2.24", QCIF_LINE(SST, 0)},
    {0x34, "Partial Driving Position 1", "8.2.25", QCIF_LINE(SE1, 0xdb)},
    {0x35, "Partial Driving Position 2", "8.2.25", QCIF_LINE(SS1, 0)},
    {0x36, "Horizontal Window Address 1", "8.2.26", QCIF_WINDOW(HEA, 0xaf)},
    {0x37, "Horizontal Window Address 2", "8.2.26", QCIF_WINDOW(HSA, 0)},
    {0x38, "Vertical Window Address 1", "8.2.26", QCIF_WINDOW(VEA, 0xdb)},
    {0x39, "Vertical Window Address 2", "8.2.26", QCIF_WINDOW(VSA, 0)},

    GAMMA(0x50, 1, KP1, KP0, 3),
    GAMMA(0x51, 2, KP3, KP2, 3),
    GAMMA(0x52, 3, KP5, KP4, 3),
    GAMMA(0x53, 4, RP1, RP0, 3),
    GAMMA(0x54, 5, KN1, KN0, 3),
    GAMMA(0x55, 6, KN3, KN2, 3),
    GAMMA(0x56, 7, KN5, KN4, 3),
    GAMMA(0x57, 8, RN1, RN0, 3),
    GAMMA(0x58, 9, VRP1, VRP0, 4),
    GAMMA(0x59, 10, VRN1, VRN0, 4),

    {0x60, "NV Memory Data Programming", "8.2.28", FIELDS(BITS(NVM_D, 7, 0)), .flags = REG_QUIET},
    {0x61, "NV Memory Control", "8.2.29",
     FIELDS(BIT(VCM_SEL, 8), BIT(ID_PGM_EN, 1), BIT(VCM_PGM_EN, 0)),
     .written = ili9225_nvm_control},
    {0x62, "NV Memory Status", "8.2.30", FIELDS(BITS(PGM_CNT, 13, 12), BITS(VCM_D, 6, 0)),
     .flags = REG_READ_ONLY},
    {0x63, "NV Memory Protection Key", "8.2.31", FIELDS(BITS(KEY, 15, 0)), .flags = REG_QUIET},
    {0x65, "ID Code", "8.2.32", QCIF_ID_CODE},
    {0x66, "SPI Read/Write Control", "ST7775R 9.2.24", QCIF_SPI_CONTROL},

    /* The register list has these three, and no text describes them. */
    {0x80, "MTP Test Key", "8.2", FIELDS(BITS(TEST_KEY, 7, 0, .reset = 0x8c)), .flags = REG_QUIET},
    {0x81, "MTP Control Register", "8.2",
     FIELDS(BIT(MTP_MODE, 15), BIT(MTP_EX, 14), BITS(MTP_SEL, 12, 12, .reset = 1),
            BITS(MTP_ERB, 8, 8, .reset = 1), BITS(MTP_WRB, 4, 4, .reset = 1), BIT(MTP_LOAD, 0)),
     .flags = REG_QUIET},
    {0x82, "MTP Data Read", "8.2", FIELDS(BITS(MTP_DIN, 4, 0)), .flags = REG_QUIET},
    {.name = NULL},
};

static const ac_row ac_rows[] = {
    QCIF_AC_ROWS,
    {BUS_ANY, AC_RESET_LOW, "tRES", 1000000, 0},
    {.symbol = NULL},
};

static const setting own_settings[] = {
    {{"osc", "oscillator frequency at FOSC=7; the others scale with it (default 266.6kHz)"},
     SETTING_HERTZ, 266600, 1e3, 1e7, {0}},
    QCIF_ID_SETTING,
    {{"device-code", "what R00h reads; compatible chips have 9226 or 6813 (default 9225)"},
     SETTING_HEX, 0x9225, 0, 0xffff, {0}},
    FEEDTHROUGH_SETTING(0.9),
    {.entry.name = NULL},
};

#define FROM_ST7775R "; it is the ST7775R's, and does no harm here"
#define UNDOCUMENTED "; it is undocumented, and drivers for the ILI9225G write it"

static const lookalike lookalikes[] = {
    {0xb0, 0xb2, FROM_ST7775R, true}, {0xff, 0xff, FROM_ST7775R, true},
    {0xc7, 0xc7, UNDOCUMENTED, true}, {0xd0, 0xd0, UNDOCUMENTED, true},
    {0xeb, 0xec, UNDOCUMENTED, true},
    QCIF_DCS_LOOKALIKES,
    {.text = NULL},
};
/* clang-format on */

static double oscillator(const chip *c)
{
    static const double by_fosc[] = {125,   153.8, 173.9, 190.4, 210.5, 235.2, 250, 266.6,
                                     285.7, 307.6, 333.3, 363.6, 400,   444.4, 500, 571.4};
    return c->settings.value[SET_OSC] * by_fosc[ili9225_regs(c)->FOSC] / by_fosc[USUAL_FOSC];
}

/* Guess: APON starts the amplifiers as well as the boosters. */
static bool boosting(const chip *c)
{
    const ili9225_registers *r = ili9225_regs(c);
    return r->shared.APON || (r->PON && r->PON1 && r->PON2 && r->PON3 && r->AON && r->VCI1EN);
}

static const indexed_rest *resting(const chip *c)
{
    const ili9225_registers *r = ili9225_regs(c);
    return r->DSTB ? &deep_standby : (r->shared.STB ? &standby : NULL);
}

static bool interlaced(const chip *c)
{
    return ili9225_regs(c)->FLD && ili9225_regs(c)->INV == 0;
}

static unsigned device_code(const chip *c)
{
    return (unsigned)c->settings.value[SET_DEVICE_CODE];
}

static const qcif_variant variant = {
    .rgb_waits_for_frame = true,
    .sections = {.rgb_access = "7.4.3",
                 .rgb_limits = "7.4.6",
                 .power_up = "13.4",
                 .boosters = "13.4",
                 .reset_time = "13.4"},
    .oscillator = oscillator,
    .boosting = boosting,
    .resting = resting,
    .interlaced = interlaced,
    .device_code = device_code,
};

static void power_on(chip *c)
{
    qcif_power_on(c, &variant, &ili9225_of(c)->r.shared, c->settings.value[SET_ID]);
}

static void reset(chip *c)
{
    qcif_reset(c);
    ili9225_load_nvm(c);
    ili9225_of(c)->lost_registers = false;
}

static void why_blank(const chip *c, remark *missing)
{
    const ili9225_registers *r = ili9225_regs(c);
    if (r->DSTB) {
        blank_if(missing, true, "DSTB=1 in R10h (deep standby)");
        return;
    }
    qcif_why_stopped(c, missing);
    blank_if(missing, !boosting(c), "APON=0 in R11h (boosters off)");
    blank_if(missing,
             r->DC1 == BOOSTER_HALTED || r->DC2 == BOOSTER_HALTED || r->DC3 == BOOSTER_HALTED,
             "DC1, DC2 or DC3 in R12h is 7 (booster halted)");
    blank_if(missing, !r->SAP, "SAP=0 in R10h (source amplifiers off)");
    qcif_why_blank(c, missing);
    blank_if(missing, missing->text[0] && ((const ili9225 *)c)->lost_registers,
             "deep standby lost the registers");
}

static void explain_unwritten(const chip *c, box area, remark *why)
{
    (void)area;
    if (((const ili9225 *)c)->lost_ram) {
        text_append(why->text, sizeof why->text, ", or not since deep standby (DSTB) lost the RAM");
    }
}

static bool delay_is_legal(const qcif_registers *r, unsigned clocks)
{
    return clocks > 0 && (clocks <= LONGEST_DELAY || r->DM);
}

static void review_waveform(chip *c, const ili9225_registers *r)
{
    forbid(c, r->FLD && r->INV != 0 && r->INV != NO_INVERSION, "8.2.5",
           "interlace (FLD=1) works only with frame inversion", "clear FLD or INV in R02h");
    forbid(c, interlaced(c) && (r->shared.DM || r->shared.BP != 3 || r->shared.FP != 5), "8.2.8",
           "interlace (FLD=1) needs BP=3, FP=5 and the internal clock", "write R08h=0503h");
    if (r->INV == NO_INVERSION) {
        report(c, NOTE(DIAG_HINT, 0, "8.2.5", "write R02h=0100h"),
               "INV=11 in R02h never reverses the polarity; a steady voltage harms the glass");
    }
    if (!delay_is_legal(&r->shared, r->NO) || !delay_is_legal(&r->shared, r->SDT)) {
        report(c, NOTE(DIAG_FORBIDDEN_SETTING, 0, "8.2.9", "write R0Bh=1100h"),
               "NO=%Xh and SDT=%Xh in R0Bh: each should be 1 to 10 clocks", r->NO, r->SDT);
    }
}

static void review(chip *c)
{
    qcif_review(c);
    review_waveform(c, ili9225_regs(c));
    ili9225_review_supplies(c);
}

const model ili9225_model = {
    .entry = {"ili9225", "Ilitek 176x220 TFT controller, 262,144 colours"},
    .title = "ILI9225",
    .aliases = "ili9225b ili9225c ili9225g",
    .family = "ili922 ili932 rm681 otm22",
    .default_panel = "tn176x220",
    .size = sizeof(ili9225),
    QCIF_MODEL,

    .ac = {ac_rows, "14.6", NULL},
    .reset_time = 10 * LCDEMU_MS,
    .registers = table,
    .lookalikes = lookalikes,
    .settings = own_settings,
    .sections = {.bus = "7",
                 .commands = "8.2",
                 .window = "11",
                 .scan = "8.2.8",
                 .display_on = "8.2.7, 8.2.12, 8.2.13",
                 .reset = "13.4, 14.4",
                 .voltage = "12"},

    .power_on = power_on,
    .reset = reset,
    .why_blank = why_blank,
    .voltages = ili9225_voltages,
    .figures = ili9225_figures,
    .review = review,
    .explain_unwritten = explain_unwritten,
};
