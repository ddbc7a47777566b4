/* The command table, and what writing a register sets off. */
#include "tr7707.h"

#define REGISTER_FILE tr7707_registers

enum { OTP_TIMES = 2 };

static void ram_address(chip *c)
{
    tr7707 *t = tr7707_of(c);
    ram_check_address(c, "AX", t->r.AX, GREY_WORDS);
    ram_check_address(c, "AY", t->r.AY, ROWS);
    t->read_latch_full = false;
}

static void window(chip *c)
{
    const tr7707_registers *r = tr7707_regs(c);
    ram_check_address(c, "HEA", r->HEA, GREY_WORDS);
    ram_check_address(c, "VEA", r->VEA, ROWS);
    ram_check_window(
        c, &(counter){.x = {r->HSA, r->HSA, r->HEA, 0, 0}, .y = {r->VSA, r->VSA, r->VEA, 0, 0}});
}

static void display_mode(chip *c)
{
    if (tr7707_regs(c)->D) {
        report(c, WARNING(DIAG_START_UP_ORDER, 0, "Display Mode control", "write R23h before R07h"),
               "DSPM was written while the display was on");
    }
}

/* Guesses: VPP is taken as applied, and R36h still overrides what was programmed. */
static void otp_program(chip *c)
{
    tr7707 *t = tr7707_of(c);
    problem p = WARNING(DIAG_NVM, 0, "OTP program start",
                        "set CTO in R36h and CTE in R30h, then PGM; twice at most");
    if (!t->r.PGM || tr7707_is_busy(t)) {
        return;
    }
    if (!t->r.CTE) {
        report(c, p, "PGM has no effect: CTE in R30h is 0");
    } else if (t->otp.times == OTP_TIMES) {
        report(c, p, "PGM has no effect: the OTP was programmed twice before");
    } else {
        t->otp = (tr7707_otp){t->otp.times + 1, t->r.CTO, c->now + 10 * LCDEMU_MS};
        report(c,
               NOTE(DIAG_NVM, t->otp.times, "OTP program start",
                    "a real chip needs 7.5 V on VPP for this"),
               "the OTP now holds CTO=%02Xh; this was programming %u of 2", t->otp.offset,
               t->otp.times);
    }
}

#define ALL_BUT_0 (~VALUE(0))
#define ROW(code, name, ...)                                                                       \
    {                                                                                              \
        code, name, name, __VA_ARGS__                                                              \
    }

/* clang-format off */
const reg tr7707_table[] = {
    ROW(0x01, "Driver control",
        FIELDS(BIT(SHL, 5), BIT(SGS, 4), BITS(NL, 1, 0, .reset = 3, .most = 2))),
    ROW(0x02, "Polarity control", FIELDS(BIT(EOR, 9), BIT(BC, 8), BITS(NW, 7, 0)),
        .flags = REG_QUIET),
    ROW(0x03, "Power control (1)",
        FIELDS(BIT(VC, 6), BIT(VR, 5), BIT(VF, 4), BIT(SLP, 1), BIT(STB, 0))),
    ROW(0x04, "Power control (2)",
        FIELDS(BITS(TC, 13, 12), BITS(BS, 10, 8),
               BITS(BT, 6, 4, .forbidden = VALUE(1) | VALUE(3) | VALUE(5) | VALUE(7)), BIT(VRG, 0)),
        .written = tr7707_check_voltages),
    ROW(0x05, "Contrast control", FIELDS(BITS(CT, 7, 0)), .written = tr7707_check_voltages),
    ROW(0x06, "Entry mode", FIELDS(BIT(AM, 2), BITS(ID, 1, 0, .reset = 3)), .flags = REG_QUIET),
    ROW(0x07, "Display control", FIELDS(BIT(BW, 2), BIT(REV, 1), BIT(D, 0))),
    ROW(0x08, "RAM address", FIELDS(BITS(AY, 15, 8), BITS(AX, 6, 0)),
        .flags = REG_QUIET | REG_AIMS, .written = ram_address),
    ROW(R_RAM, "RAM data", .flags = REG_RAM),
    ROW(0x0a, "Starting address", FIELDS(BITS(VL, 7, 0, .most = ROWS - 1))),
    ROW(0x0d, "RAM window horizontal start/end",
        FIELDS(BITS(HEA, 14, 8, .reset = 0x4f), BITS(HSA, 6, 0)),
        .flags = REG_QUIET | REG_AIMS, .written = window),
    ROW(0x0e, "RAM window vertical start/end",
        FIELDS(BITS(VEA, 15, 8, .reset = 0xef), BITS(VSA, 7, 0)),
        .flags = REG_QUIET | REG_AIMS, .written = window),
    ROW(0x23, "Display Mode control",
        FIELDS(BITS(DSPM, 2, 0, .reset = DSPM_GREY,
                    .forbidden = ~(VALUE(DSPM_GREY) | VALUE(DSPM_MONO)))), .written = display_mode),
    ROW(0x24, "Test instruction (1)", FIELDS(BITS(TEST1, 0, 0, .forbidden = ALL_BUT_0)),
        .flags = REG_QUIET),
    /* The datasheet fixes bit 2 at 0, but the vendor's own init sets it. */
    ROW(0x28, "Frame rate control",
        FIELDS(BIT(CSEL2, 8), BITS(CTN, 7, 6), BITS(CSEL, 5, 4), FIXED(1, 3, 3, 1), IGNORED(1, 2, 2))),
    ROW(0x2a, "Test instruction (2)", FIELDS(BITS(TEST2, 1, 0, .forbidden = ALL_BUT_0)),
        .flags = REG_QUIET),
    ROW(R_OTP_ENABLE, "OTP program enable", FIELDS(BIT(CTE, 0)), .flags = REG_QUIET),
    ROW(R_OTP_START, "OTP program start", FIELDS(BIT(PGM, 0)),
        .flags = REG_QUIET, .written = otp_program),
    ROW(0x36, "Contrast offset", FIELDS(BITS(CTO, 6, 0)), .written = tr7707_check_voltages),
    ROW(0x37, "V1/V4 level adjustment", FIELDS(BITS(VFR4, 12, 8), BITS(VFR1, 4, 0)),
        .flags = REG_QUIET),
    {.name = NULL},
};
/* clang-format on */
