/* The instruction table, and what writing a register sets off. */
#include "hd66772.h"

#define REGISTER_FILE hd66772_registers

void hd66772_set_ports(chip *c)
{
    static const unsigned bits_by_rim[] = {18, 16, 6, 18};
    const hd66772_registers *r = hd66772_regs(c);
    double vcc = c->settings.value[SET_VCC];
    /* DOTCLK latches on its falling edge. */
    c->video = (video_port){.writes = r->RM,
                            .bits = bits_by_rim[r->RIM],
                            .active_high = r->EPL ? LCDEMU_PIN_ENABLE : 0};
    c->ac_mode = (vcc < 2.4 ? AC_BELOW_2V4 : 0U) | (vcc < 2.7 ? AC_BELOW_2V7 : 0U) |
                 (r->HWM ? AC_HWM : 0U) | (c->video.bits == 6 ? AC_RGB_6 : 0U);
}

/* Guess: a 0 does not stop it; only standby does. */
static void start_oscillation(chip *c)
{
    hd66772 *h = hd66772_of(c);
    if (h->r.OSC) {
        h->oscillating = true;
        chip_hold_off(c, 10 * LCDEMU_MS, "the oscillator start (R00h)", "Start Oscillation (R00h)");
    }
}

/* The AC mode still has the old HWM here. */
static void entry_mode(chip *c)
{
    const hd66772_registers *r = hd66772_regs(c);
    hd66772_of(c)->needs_address |= !r->HWM != !(c->ac_mode & AC_HWM);
    forbid(c, r->HWM && (r->AM || r->LG), "Table 50",
           "high-speed write (HWM=1) works only with AM=0 and LG=000", "clear HWM, or AM and LG");
    hd66772_set_ports(c);
}

static void display_control(chip *c)
{
    const hd66772_registers *r = hd66772_regs(c);
    forbid(c, r->VLE1 && r->VLE2, "Table 9",
           "VLE1 and VLE2 are both set; only one screen can scroll", "set one of them");
    if (r->D == 3 && r->GON && r->DTE && (!r->SAP || !r->AP)) {
        report(c,
               WARNING(DIAG_START_UP_ORDER, 0, "Instruction Setting Flow",
                       "set SAP and AP in R10h first"),
               "R07h switched the display on with the amplifiers off (SAP=%u, AP=%u)", r->SAP,
               r->AP);
    }
}

static void porches(chip *c)
{
    const hd66772_registers *r = hd66772_regs(c);
    forbid(c, r->FP + r->BP > 16, "Table 16", "FP + BP in R08h exceeds 16 lines",
           "shorten the porches");
}

/* The scan and the video port still have the old settings here. */
static void external_interface(chip *c)
{
    const hd66772_registers *r = hd66772_regs(c);
    scan_mode before = c->scan.timing.mode;
    unsigned bits_before = c->video.bits;
    hd66772_set_ports(c);
    forbid(c,
           (before == SCAN_RGB && r->DM == DM_VSYNC) || (before == SCAN_VSYNC && r->DM == DM_RGB),
           "Table 25", "R0Ch switched straight between the RGB and VSYNC interfaces",
           "go by way of the internal clock (DM=00)");
    forbid(c, before == SCAN_RGB && r->DM == DM_RGB && c->video.bits != bits_before, "Table 25",
           "RIM in R0Ch changed while the RGB interface was running", "set RIM before DM=01");
}

static void ltps_control(chip *c)
{
    const hd66772_registers *r = hd66772_regs(c);
    forbid(c, r->STG + r->SHW + 1 > 8, "LTPS Interface Control (R0Dh)",
           "STG and SHW in R0Dh together exceed 8 clocks", "start SFTCLK earlier, or shorten it");
}

/* Standby stops the oscillator, and only R00h starts it again: before or after STB is cleared.
 * Guess: in sleep and standby a register that is accepted at all is accepted whole. */
static void power_control(chip *c)
{
    hd66772 *h = hd66772_of(c);
    if (h->r.STB) {
        h->oscillating = false;
        hd66772_gate_abort(c, "standby began");
    }
}

static void vcom_control(chip *c)
{
    hd66772_gate *gate = &hd66772_of(c)->gate;
    gate->vdh_set = gate->vcom_set = true;
}

/* With RM=1 the address waits for VSYNC. */
static void address_set(chip *c)
{
    hd66772 *h = hd66772_of(c);
    ram_check_address(c, "AD7-0", h->r.AD7_0, COLUMNS);
    ram_check_address(c, "AD15-8", h->r.AD15_8, ROWS);
    if (!h->r.RM) {
        hd66772_load_address(c);
    }
}

static void window(chip *c)
{
    const hd66772_registers *r = hd66772_regs(c);
    ram_check_address(c, "HEA", r->HEA, COLUMNS);
    ram_check_address(c, "VEA", r->VEA, ROWS);
    ram_check_window(
        c, &(counter){.x = {r->HSA, r->HSA, r->HEA, 0, 0}, .y = {r->VSA, r->VSA, r->VEA, 0, 0}});
}

#define PORCH .reset = 8, .forbidden = VALUE(0) | VALUE(1) | VALUE(15)
#define GAMMA(code, n, high, low)                                                                  \
    {                                                                                              \
        code, "Gamma Control " #n, "Gamma Control (R30h to R3Fh)",                                 \
            FIELDS(BITS(high, 10, 8), BITS(low, 2, 0))                                             \
    }

/* clang-format off */
const reg hd66772_table[] = {
    {0x00, "Start Oscillation", "Start Oscillation (R00h)",
     FIELDS(IGNORED(1, 15, 1), BITS(OSC, 0, 0, .reset = 1)),
     .flags = REG_IN_STANDBY, .written = start_oscillation},
    {0x01, "Driver Output Control", "Driver Output Control (R01h)",
     FIELDS(BIT(EPL, 11), BIT(GS, 9), BIT(SS, 8),
            BITS(NL, 4, 0, .reset = 0x1d, .most = 0x1d, .forbidden = VALUE(0))),
     .written = hd66772_set_ports},
    {0x02, "LCD-Driving-Waveform Control", "LCD-Driving-Waveform Control (R02h)",
     FIELDS(BITS(FLD, 11, 10, .reset = 1, .forbidden = VALUE(0) | VALUE(2)), BIT(BC, 9),
            BIT(EOR, 8), BITS(NW, 5, 0))},
    {0x03, "Entry Mode", "Entry Mode (R03h)",
     FIELDS(SIBLING(14, 13), BIT(BGR, 12), BIT(HWM, 9), BITS(ID, 5, 4, .reset = 3), BIT(AM, 3),
            BITS(LG, 2, 0, .forbidden = VALUE(1) | VALUE(2) | VALUE(3) | VALUE(4) | VALUE(5))),
     .flags = REG_QUIET, .written = entry_mode},
    {0x04, "Compare Register 1", "Entry Mode (R03h)",
     FIELDS(BITS(CP11_6, 13, 8), BITS(CP5_0, 5, 0)), .flags = REG_QUIET},
    {0x05, "Compare Register 2", "Entry Mode (R03h)", FIELDS(BITS(CP17_12, 5, 0)),
     .flags = REG_QUIET},
    {0x07, "Display Control 1", "Display Control 1 (R07h)",
     FIELDS(BITS(PT, 12, 11), BIT(VLE2, 10), BIT(VLE1, 9), BIT(SPT, 8), BIT(GON, 5), BIT(DTE, 4),
            BIT(CL, 3), BIT(REV, 2), BITS(D, 1, 0)), .written = display_control},
    {0x08, "Display Control 2", "Display Control 2 (R08h)",
     FIELDS(BITS(FP, 11, 8, PORCH), BITS(BP, 3, 0, PORCH)), .written = porches},
    {0x0a, "Gate Driver Interface Control", "Gate Driver Interface Control (R0Ah)",
     FIELDS(BIT(TE, 8), BITS(IDX, 2, 0, .forbidden = VALUE(3) | VALUE(4) | VALUE(5))),
     .flags = REG_IN_SLEEP, .written = hd66772_gate_control},
    {0x0b, "Frame Cycle Control", "Frame Cycle Control (R0Bh)",
     FIELDS(BITS(NO, 15, 14), BITS(SDT, 13, 12), BITS(EQ, 11, 10), BITS(DIV, 9, 8),
            BITS(RTN, 3, 0))},
    {0x0c, "External Display Interface Control", "External Display Interface Control (R0Ch)",
     FIELDS(BIT(RM, 8), BITS(DM, 5, 4, .most = 2), BITS(RIM, 1, 0, .most = 2)),
     .written = external_interface},
    {0x0d, "LTPS Interface Control", "LTPS Interface Control (R0Dh)",
     FIELDS(BITS(CLW, 10, 8), BITS(SHW, 5, 4), BITS(STG, 2, 0)), .written = ltps_control},

    {0x10, "Power Control 1", "Power Control 1 (R10h)",
     FIELDS(BITS(SAP, 13, 11, .most = 5), BITS(BT, 10, 8), BITS(DC, 7, 5), BITS(AP, 4, 2),
            BIT(SLP, 1), BIT(STB, 0)),
     .flags = REG_IN_SLEEP | REG_IN_STANDBY, .written = power_control},
    {0x11, "Power Control 2", "Power Control 2 (R11h)",
     FIELDS(BIT(CAD, 15), BITS(VRN, 12, 8), BITS(VRP, 4, 0)), .flags = REG_IN_SLEEP},
    {0x12, "Power Control 3", "Power Control 3 (R12h)", FIELDS(BITS(VC, 2, 0)),
     .flags = REG_IN_SLEEP},
    {0x13, "Power Control 4", "Power Control 4 (R13h)",
     FIELDS(BITS(VRL, 11, 8), BIT(PON, 4), BITS(VRH, 3, 0)), .flags = REG_IN_SLEEP},
    {0x14, "Power Control 5", "Power Control 5 (R14h)",
     FIELDS(BIT(VCOMG, 13), BITS(VDV, 12, 8), BITS(VCM, 4, 0)),
     .flags = REG_IN_SLEEP, .written = vcom_control},

    {0x21, "RAM Address Set", "RAM Address Set (R21h)",
     FIELDS(BITS(AD15_8, 15, 8), BITS(AD7_0, 7, 0)),
     .flags = REG_QUIET | REG_AIMS, .written = address_set},
    {0x22, "GRAM Data", "Write Data to GRAM (R22h)", .flags = REG_RAM},
    {0x23, "RAM Write Data Mask 1", "RAM Write Data Mask (R23h)",
     FIELDS(BITS(WM11_6, 13, 8), BITS(WM5_0, 5, 0)), .flags = REG_QUIET},
    {0x24, "RAM Write Data Mask 2", "RAM Write Data Mask (R24h)", FIELDS(BITS(WM17_12, 5, 0)),
     .flags = REG_QUIET},

    GAMMA(0x30, 1, PKP1, PKP0),
    GAMMA(0x31, 2, PKP3, PKP2),
    GAMMA(0x32, 3, PKP5, PKP4),
    GAMMA(0x33, 4, PRP1, PRP0),
    GAMMA(0x34, 5, PKN1, PKN0),
    GAMMA(0x35, 6, PKN3, PKN2),
    GAMMA(0x36, 7, PKN5, PKN4),
    GAMMA(0x37, 8, PRN1, PRN0),
    {0x3f, "Gamma Control 9", "Gamma Control (R30h to R3Fh)", FIELDS(BITS(VDR, 1, 0))},

    {0x40, "Gate Scan Position", "Gate Scan Position (R40h)", FIELDS(BITS(SCN, 4, 0))},
    {0x41, "Vertical Scroll Control", "Vertical Scroll Control (R41h)",
     FIELDS(BITS(VL, 7, 0, .most = ROWS - 1))},
    {0x42, "1st-Screen Driving Position", "1st-Screen Driving Position (R42h)",
     FIELDS(BITS(SE1, 15, 8, .reset = 0xff), BITS(SS1, 7, 0))},
    {0x43, "2nd-Screen Driving Position", "2nd-Screen Driving Position (R43h)",
     FIELDS(BITS(SE2, 15, 8, .reset = 0xff), BITS(SS2, 7, 0))},
    /* Guess: the reset values are those of Table 34, not the smaller ones under Reset Function. */
    {0x44, "Horizontal RAM Address Position", "Window Address Function",
     FIELDS(BITS(HEA, 15, 8, .reset = 0xaf), BITS(HSA, 7, 0)),
     .flags = REG_QUIET | REG_AIMS, .written = window},
    {0x45, "Vertical RAM Address Position", "Window Address Function",
     FIELDS(BITS(VEA, 15, 8, .reset = 0xef), BITS(VSA, 7, 0)),
     .flags = REG_QUIET | REG_AIMS, .written = window},
    {.name = NULL},
};
/* clang-format on */
