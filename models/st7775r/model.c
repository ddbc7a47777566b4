/* The ST7775R as a whole: its register table (9.1), straps and what sets it apart in its family. */
#include "st7775r.h"

#include "families/qcif_ac.h"

#define REGISTER_FILE st7775r_registers

/* clang-format off */
static const reg table[] = {
    {0x00, "Device ID Code Read", "9.2.2", FIELDS(FIXED(1, 15, 0, 0x7775)), .flags = REG_READ_ONLY},
    {0x01, "Device Output Control", "9.2.3", QCIF_OUTPUT_CONTROL},
    {0x02, "LCD Driving Wave Control", "9.2.4", FIELDS(BIT(INV, 8), SIBLING(9, 9)),
     .flags = REG_QUIET},
    {0x03, "Entry Mode", "9.2.5", QCIF_ENTRY_MODE},
    {0x07, "Display Control 1", "9.2.6", QCIF_DISPLAY_CONTROL},
    {0x08, "Display Control 2", "9.2.7", QCIF_PORCHES},
    {0x0b, "Frame Cycle Control", "9.2.8", FIELDS(SHARED_BITS(RTN, 3, 0), SIBLING(15, 8))},
    {0x0c, "RGB Display Interface Control 1", "9.2.9", QCIF_INTERFACE},
    {0x0f, "Oscillator Control", "9.2.10",
     FIELDS(SHARED_BITS(OSC_EN, 0, 0, .reset = 1), SIBLING(11, 8)),
     .flags = REG_IN_STANDBY, .written = qcif_oscillator},
    {0x10, "Power Control 1", "9.2.11", FIELDS(BIT(SLP, 1), SHARED_BIT(STB, 0), SIBLING(11, 8)),
     .flags = REG_IN_SLEEP | REG_IN_STANDBY, .written = qcif_power_control},
    {0x11, "Power Control 2", "9.2.12",
     FIELDS(SHARED_BIT(APON, 12), SIBLING(11, 8), SIBLING(5, 0)), .written = qcif_boosters},

    {0x20, "Horizontal DRAM Address Set", "9.2.13", QCIF_ADDRESS(AD7_0, qcif_address_x)},
    {0x21, "Vertical DRAM Address Set", "9.2.13", QCIF_ADDRESS(AD15_8, qcif_address_y)},
    {0x22, "DRAM Data", "9.2.14", .flags = REG_RAM},
    {0x28, "Software Reset", "9.2.16", QCIF_SOFTWARE_RESET},

    {0x30, "Gate Scan Control", "9.2.17", QCIF_GATE_SCAN},
    {0x31, "Vertical Scroll Control 1", "9.2.18", QCIF_LINE(SEA, 0xdb)},
    {0x32, "Vertical Scroll Control 2", "9.2.18", QCIF_LINE(SSA, 0)},
    {0x33, "Vertical Scroll Control 3", "9.2.19", QCIF_LINE(SST, 0)},
    {0x34, "Partial Driving Control 1", "9.2.20", QCIF_LINE(SE1, 0xdb)},
    {0x35, "Partial Driving Control 2", "9.2.20", QCIF_LINE(SS1, 0)},
    {0x36, "Horizontal Address End Position", "9.2.21", QCIF_WINDOW(HEA, 0xaf)},
    {0x37, "Horizontal Address Start Position", "9.2.21", QCIF_WINDOW(HSA, 0)},
    {0x38, "Vertical Address End Position", "9.2.21", QCIF_WINDOW(VEA, 0xdb)},
    {0x39, "Vertical Address Start Position", "9.2.21", QCIF_WINDOW(VSA, 0)},

    /* The ILI9225 has wider gamma fields at the same indexes. Guess: CMD1_EN, which the datasheet
     * does not explain, locks neither these nor the power registers. */
    {0x50, "Gamma Control 1", "9.2.22",
     FIELDS(BITS(KP1, 10, 8), BITS(KP0, 2, 0), SIBLING(12, 11), SIBLING(4, 3))},
    {0x51, "Gamma Control 2", "9.2.22", FIELDS(BITS(KP3, 11, 8), BITS(KP2, 3, 0))},
    {0x52, "Gamma Control 3", "9.2.22", FIELDS(BITS(KP5, 10, 8), BITS(KP4, 3, 0), SIBLING(11, 11))},
    {0x53, "Gamma Control 4", "9.2.22",
     FIELDS(BITS(SELV63P, 13, 11), BITS(SELV62P, 10, 8), BITS(SELV1P, 7, 4), BITS(SELV0P, 3, 0))},
    {0x54, "Gamma Control 5", "9.2.22", FIELDS(BITS(VOS0P, 11, 8), BITS(VRF0P, 3, 0))},
    {0x55, "Gamma Control 6", "9.2.22",
     FIELDS(BITS(KN1, 10, 8), BITS(KN0, 2, 0), SIBLING(12, 11), SIBLING(4, 3))},
    {0x56, "Gamma Control 7", "9.2.22", FIELDS(BITS(KN3, 11, 8), BITS(KN2, 3, 0))},
    {0x57, "Gamma Control 8", "9.2.22", FIELDS(BITS(KN5, 10, 8), BITS(KN4, 3, 0), SIBLING(11, 11))},
    {0x58, "Gamma Control 9", "9.2.22",
     FIELDS(BITS(SELV63N, 13, 11), BITS(SELV62N, 10, 8), BITS(SELV1N, 7, 4), BITS(SELV0N, 3, 0))},
    {0x59, "Gamma Control 10", "9.2.22",
     FIELDS(BITS(VOS0N, 11, 8), BITS(VRF0N, 3, 0), SIBLING(12, 12), SIBLING(4, 4))},

    {0x65, "ID Code", "9.2.23", QCIF_ID_CODE},
    {0x66, "SPI Read/Write Control", "9.2.24", QCIF_SPI_CONTROL},
    {0xb0, "Power Control 3", "9.2.25",
     FIELDS(BITS(VCM, 13, 8, .reset = 8), BITS(VGLSEL, 5, 4, .reset = 1),
            BITS(VGHBT, 1, 0, .reset = 1)), .written = st7775r_check_supplies},
    {0xb1, "Power Control 4", "9.2.26",
     FIELDS(BITS(VRHN, 12, 8, .reset = 2), BITS(VRHP, 4, 0, .reset = 2))},
    {0xb2, "Power Control 5", "9.2.27",
     FIELDS(BITS(AVCLS, 10, 8, .reset = 3, .most = 6), BITS(BCLK_DIV, 5, 4, .reset = 1),
            BITS(AVDDS, 2, 0, .reset = 3, .most = 6)), .written = st7775r_check_supplies},

    {0xd2, "NVM ID Code", "9.2.28", FIELDS(BITS(NVM_ID, 3, 0)), .flags = REG_QUIET},
    {0xd9, "NVM Control Status", "9.2.29", FIELDS(BIT(VMF_EN, 6)), .flags = REG_QUIET},
    {0xdf, "NVM Write Command", "9.2.30", FIELDS(BITS(NVM_CMD, 7, 0)),
     .flags = REG_QUIET, .written = st7775r_nvm_command},
    {0xfa, "NVM Enable", "9.2.31", FIELDS(BIT(PROG_MODE, 7), FIXED(1, 2, 2, 1), BIT(NVM_PROG, 1)),
     .flags = REG_QUIET},
    {0xfe, "NVM VCOM Offset", "9.2.32",
     FIELDS(FIXED(1, 7, 7, 1), SIBLING(7, 5), BITS(VMF, 4, 0, .reset = 0x10)),
     .written = st7775r_vcom_offset},
    {0xff, "NVM Command Enable", "9.2.33", FIELDS(BIT(CMD1_EN, 1), BIT(CMD2_EN, 0), SIBLING(7, 2)),
     .flags = REG_QUIET},
    {.name = NULL},
};

static const ac_row ac_rows[] = {
    QCIF_AC_ROWS,
    {BUS_ANY, AC_RESET_LOW, "TRESL", 1000000, 0},
    {.symbol = NULL},
};

/* Guess: the oscillator is what gives the datasheet's 60 Hz at reset values. */
static const setting own_settings[] = {
    {{"osc", "oscillator frequency (default 226.56kHz)"}, SETTING_HERTZ, 226560, 1e3, 1e7, {0}},
    QCIF_ID_SETTING,
    FEEDTHROUGH_SETTING(1.35),
    {.entry.name = NULL},
};

static const lookalike lookalikes[] = {
    {0x12, 0x15, "; it is the ILI9225's, and does no harm here", true},
    {0xf0, 0xfc, "; it is undocumented, and working drivers write it", true},
    QCIF_DCS_LOOKALIKES,
    {.text = NULL},
};
/* clang-format on */

static double oscillator(const chip *c)
{
    return c->settings.value[SET_OSC];
}

static bool boosting(const chip *c)
{
    return qcif_regs(c)->APON;
}

static const indexed_rest *resting(const chip *c)
{
    const st7775r_registers *r = st7775r_regs(c);
    return r->shared.STB ? &indexed_standby : (r->SLP ? &indexed_sleep : NULL);
}

static const qcif_variant variant = {
    .reads_step = true,
    .sections = {.rgb_access = "8.4.3",
                 .rgb_limits = "8.4.6",
                 .power_up = "14.3",
                 .boosters = "14.3; ILI9225 13.4",
                 .reset_time = "10.4"},
    .oscillator = oscillator,
    .boosting = boosting,
    .resting = resting,
};

static void power_on(chip *c)
{
    qcif_power_on(c, &variant, &st7775r_of(c)->r.shared, c->settings.value[SET_ID]);
}

static void reset(chip *c)
{
    qcif_reset(c);
    st7775r_load_nvm(c);
}

static void why_blank(const chip *c, remark *missing)
{
    qcif_why_stopped(c, missing);
    blank_if(missing, st7775r_regs(c)->SLP, "SLP=1 in R10h (sleep)");
    blank_if(missing, !boosting(c), "APON=0 in R11h (boosters off)");
    qcif_why_blank(c, missing);
}

const model st7775r_model = {
    .entry = {"st7775r", "Sitronix 176x220 TFT controller, 262,144 colours"},
    .title = "ST7775R",
    .family = "st7775 st7781",
    .default_panel = "cfaf176220u",
    .size = sizeof(st7775r),
    QCIF_MODEL,

    .ac = {ac_rows, "7.4; ILI9225 14.6", "ILI9225"},
    .reset_time = LCDEMU_MS,
    .registers = table,
    .lookalikes = lookalikes,
    .settings = own_settings,
    .sections = {.bus = "8",
                 .commands = "9.1",
                 .window = "12",
                 .scan = "9.2.7",
                 .display_on = "9.2.6, 9.2.11, 9.2.12",
                 .reset = "10",
                 .voltage = "13"},

    .power_on = power_on,
    .reset = reset,
    .why_blank = why_blank,
    .voltages = st7775r_voltages,
    .figures = st7775r_figures,
    .review = qcif_review,
};
