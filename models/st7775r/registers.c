/* The register table (9.1), and what writing a register sets off. */
#include "st7775r.h"

#define REGISTER_FILE st7775r_registers

enum { SOFTWARE_RESET_KEY = 0x00ce };

void st7775r_set_video_port(chip *c)
{
    static const unsigned bits_by_rim[] = {18, 16, 6, 18};
    const st7775r_registers *r = st7775r_regs(c);
    c->video = (video_port){
        .writes = r->RM,
        .bits = bits_by_rim[r->RIM],
        .active_high = (r->VSPL ? LCDEMU_PIN_VSYNC : 0) | (r->HSPL ? LCDEMU_PIN_HSYNC : 0) |
                       (r->EPL ? LCDEMU_PIN_ENABLE : 0) | (r->DPL ? 0 : LCDEMU_PIN_DOTCLK)};
    c->ac_mode = c->video.bits == 6;
}

static void display_control(chip *c)
{
    const st7775r_registers *r = st7775r_regs(c);
    if (r->D == 3 && r->GON && !r->APON) {
        report(c,
               WARNING(DIAG_START_UP_ORDER, 0, "14.3",
                       "set APON in R11h first, and let the supplies settle"),
               "R07h switched the display on before the boosters (APON=0)");
    }
}

/* 9.2.7 gives this limit both ways round; the ILI9225 has it this way. */
static void porches(chip *c)
{
    const st7775r_registers *r = st7775r_regs(c);
    forbid(c, r->FP + r->BP > 16, "9.2.7", "FP + BP in R08h exceeds 16 lines",
           "shorten the porches");
}

/* The module vendor's own init does not wait when the oscillator is running already. */
static void oscillator(chip *c)
{
    st7775r *s = st7775r_of(c);
    if (s->r.OSC_EN) {
        chip_hold_off(c, 10 * LCDEMU_MS, "the oscillator start (R0Fh)", "9.2.10");
        c->hold_off.harmless = s->oscillating && !s->r.STB;
    }
    s->oscillating = s->r.OSC_EN;
}

/* Guess: each half of the address loads alone, and the counter keeps its other half. */
static void address_x(chip *c)
{
    st7775r *s = st7775r_of(c);
    ram_check_address(c, "R20h", s->r.AD7_0, COLUMNS);
    s->address.x.at = s->r.AD7_0;
    s->read_latch_full = false;
}

static void address_y(chip *c)
{
    st7775r *s = st7775r_of(c);
    ram_check_address(c, "R21h", s->r.AD15_8, ROWS);
    s->address.y.at = s->r.AD15_8;
    s->read_latch_full = false;
}

static void window(chip *c)
{
    const st7775r_registers *r = st7775r_regs(c);
    ram_check_address(c, "HEA", r->HEA, COLUMNS);
    ram_check_address(c, "HSA", r->HSA, COLUMNS);
    ram_check_address(c, "VEA", r->VEA, ROWS);
    ram_check_address(c, "VSA", r->VSA, ROWS);
}

/* Guess: it needs the same wait as the reset pin. */
static void software_reset(chip *c)
{
    st7775r *s = st7775r_of(c);
    unsigned key = s->r.SWRST;
    s->r.SWRST = 0;
    forbid(c, key != SOFTWARE_RESET_KEY && key != 0, "9.2.16",
           "R28h resets the chip only when written with 00CEh", "write 00CEh");
    if (key == SOFTWARE_RESET_KEY) {
        chip_reset_now(c);
        chip_hold_off(c, c->model->reset_time, "the software reset", "10.4");
    }
}

static void vcom_offset(chip *c)
{
    st7775r *s = st7775r_of(c);
    s->vcom_offset = s->r.VMF_EN ? s->r.VMF : s->vcom_offset;
}

#define PORCH .reset = 8, .forbidden = VALUE(0) | VALUE(1) | VALUE(15)
#define LINE .most = (ROWS - 1)

/* clang-format off */
const reg st7775r_table[] = {
    {0x00, "Device ID Code Read", "9.2.2", FIELDS(FIXED(1, 15, 0, 0x7775)), .flags = REG_READ_ONLY},
    {0x01, "Device Output Control", "9.2.3",
     FIELDS(BIT(VSPL, 15), BIT(HSPL, 14), BIT(DPL, 13), BIT(EPL, 12), BIT(SM, 10), BIT(GS, 9),
            BIT(SS, 8), BITS(NL, 4, 0, .reset = 0x1c, .most = 0x1c, .forbidden = VALUE(0))),
     .written = st7775r_set_video_port},
    {0x02, "LCD Driving Wave Control", "9.2.4", FIELDS(BIT(INV, 8), SIBLING(9, 9)),
     .flags = REG_QUIET},
    {0x03, "Entry Mode", "9.2.5",
     FIELDS(BIT(BGR, 12), BITS(MDT, 9, 8), BITS(ID, 5, 4, .reset = 3), BIT(AM, 3)),
     .flags = REG_QUIET},
    {0x07, "Display Control 1", "9.2.6",
     FIELDS(BIT(TEMON, 12), BIT(GON, 4), BIT(CL, 3), BIT(REV, 2), BITS(D, 1, 0)),
     .written = display_control},
    {0x08, "Display Control 2", "9.2.7", FIELDS(BITS(FP, 11, 8, PORCH), BITS(BP, 3, 0, PORCH)),
     .written = porches},
    {0x0b, "Frame Cycle Control", "9.2.8", FIELDS(BITS(RTN, 3, 0), SIBLING(15, 8))},
    {0x0c, "RGB Display Interface Control 1", "9.2.9",
     FIELDS(BIT(RM, 8), BIT(DM, 4), BITS(RIM, 1, 0, .most = 2)), .written = st7775r_set_video_port},
    {0x0f, "Oscillator Control", "9.2.10", FIELDS(BITS(OSC_EN, 0, 0, .reset = 1), SIBLING(11, 8)),
     .flags = REG_IN_STANDBY, .written = oscillator},
    {0x10, "Power Control 1", "9.2.11", FIELDS(BIT(SLP, 1), BIT(STB, 0), SIBLING(11, 8)),
     .flags = REG_IN_SLEEP | REG_IN_STANDBY},
    {0x11, "Power Control 2", "9.2.12", FIELDS(BIT(APON, 12), SIBLING(11, 8), SIBLING(5, 0))},

    {0x20, "Horizontal DRAM Address Set", "9.2.13", FIELDS(BITS(AD7_0, 7, 0)),
     .flags = REG_QUIET, .written = address_x},
    {0x21, "Vertical DRAM Address Set", "9.2.13", FIELDS(BITS(AD15_8, 7, 0)),
     .flags = REG_QUIET, .written = address_y},
    {0x22, "DRAM Data", "9.2.14", .flags = REG_RAM},
    {0x28, "Software Reset", "9.2.16", FIELDS(BITS(SWRST, 15, 0)), .written = software_reset},

    {0x30, "Gate Scan Control", "9.2.17", FIELDS(BITS(SCN, 4, 0, .most = 0x1b))},
    {0x31, "Vertical Scroll Control 1", "9.2.18", FIELDS(BITS(SEA, 7, 0, .reset = 0xdb, LINE))},
    {0x32, "Vertical Scroll Control 2", "9.2.18", FIELDS(BITS(SSA, 7, 0, LINE))},
    {0x33, "Vertical Scroll Control 3", "9.2.19", FIELDS(BITS(SST, 7, 0, LINE))},
    {0x34, "Partial Driving Control 1", "9.2.20", FIELDS(BITS(SE1, 7, 0, .reset = 0xdb, LINE))},
    {0x35, "Partial Driving Control 2", "9.2.20", FIELDS(BITS(SS1, 7, 0, LINE))},
    {0x36, "Horizontal Address End Position", "9.2.21", FIELDS(BITS(HEA, 7, 0, .reset = 0xaf)),
     .flags = REG_QUIET, .written = window},
    {0x37, "Horizontal Address Start Position", "9.2.21", FIELDS(BITS(HSA, 7, 0)),
     .flags = REG_QUIET, .written = window},
    {0x38, "Vertical Address End Position", "9.2.21", FIELDS(BITS(VEA, 7, 0, .reset = 0xdb)),
     .flags = REG_QUIET, .written = window},
    {0x39, "Vertical Address Start Position", "9.2.21", FIELDS(BITS(VSA, 7, 0)),
     .flags = REG_QUIET, .written = window},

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

    {0x65, "ID Code", "9.2.23", FIELDS(BITS(ID_CODE, 3, 0)), .flags = REG_READ_ONLY},
    {0x66, "SPI Read/Write Control", "9.2.24", FIELDS(BIT(RWX, 0)), .flags = REG_QUIET},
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
     .flags = REG_QUIET, .written = vcom_offset},
    {0xff, "NVM Command Enable", "9.2.33", FIELDS(BIT(CMD1_EN, 1), BIT(CMD2_EN, 0), SIBLING(7, 2)),
     .flags = REG_QUIET},
    {.name = NULL},
};
/* clang-format on */
