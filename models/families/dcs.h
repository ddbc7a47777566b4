/* A MIPI DCS controller. A chip of this kind is a `model` made of DCS_MODEL, a table that begins
 * with DCS_COMMANDS and goes on with the vendor's, its AC limits, and its scan timing and voltages.
 */
#ifndef LCDEMU_FAMILIES_DCS_H
#define LCDEMU_FAMILIES_DCS_H

#include "families/commands.h"

enum {
    DCS_RDDID = 0x04,
    DCS_RDDST = 0x09,
    DCS_RDDPM = 0x0a,
    DCS_RDDMADCTL = 0x0b,
    DCS_RDDCOLMOD = 0x0c,
    DCS_RDDIM = 0x0d,
    DCS_RDDSM = 0x0e,
    DCS_RDDSDR = 0x0f,
    DCS_RAMWR = 0x2c,
    DCS_RGBSET = 0x2d,
    DCS_RAMRD = 0x2e,
    DCS_SCRLAR = 0x33,
    DCS_MADCTL = 0x36,
    DCS_VSCSAD = 0x37,
    DCS_RDID1 = 0xda,
    DCS_RDID2 = 0xdb,
    DCS_RDID3 = 0xdc
};

enum { DCS_12_BIT = 3, DCS_16_BIT = 5, DCS_18_BIT = 6 };
enum { DCS_LUT_GREEN = 32, DCS_LUT_BLUE = 96, DCS_LUT_SIZE = 128 };
enum { DCS_AC_RAM_READ = 1 }; /* the ac_mode while RAMRD is the command */

typedef struct dcs_registers {
    uint16_t SLPOUT, NORON, INVON, GC, DISPON, XS, XE, YS, YE, PSL, PEL, TFA, VSA, BFA;
    uint16_t TEON, TEM, MY, MX, MV, ML, BGR, MH, SSA, IDMON, IFPF;
    uint16_t vendor[64];
} dcs_registers;

typedef struct dcs {
    chip chip;
    dcs_registers r;
    commands bus;
    uint32_t id; /* ID1 to ID3 */
    counter address;
    cell read_latch;
    bool scrolling;
    bool awake;
    lcdemu_time reset_at, woke_at; /* NEVER if not since power-on */
    bool lut_loaded;
    uint8_t lut[DCS_LUT_SIZE];
} dcs;

static inline dcs *dcs_of(chip *c)
{
    return (dcs *)c;
}

static inline const dcs_registers *dcs_regs(const chip *c)
{
    return &((const dcs *)c)->r;
}

/* What commands set off. */
void dcs_software_reset(chip *c);
void dcs_sleep(chip *c);
void dcs_end_scrolling(chip *c);
void dcs_gamma(chip *c);
void dcs_display(chip *c);
void dcs_window(chip *c);
void dcs_memory_write(chip *c);
void dcs_memory_read(chip *c);
void dcs_answer(chip *c);
void dcs_scroll_area(chip *c);
void dcs_scroll_start(chip *c);
void dcs_access_control(chip *c);
void dcs_tearing_off(chip *c);

/* The model's hooks. */
void dcs_power_on(chip *c, uint32_t id);
void dcs_reset(chip *c);
void dcs_resume(chip *c);
void dcs_write(chip *c, lcdemu_dc dc, uint32_t value);
void dcs_stream(chip *c, const uint8_t *transfers, size_t count);
uint32_t dcs_read(chip *c, lcdemu_dc dc);
void dcs_finish(chip *c);
scan_timing dcs_timing(const chip *c, lcdemu_time line_period, unsigned blank_lines);
scan_line dcs_line(const chip *c, unsigned bank, unsigned n);
void dcs_why_blank(const chip *c, remark *missing);
void dcs_review(chip *c);

/* Which of the four gamma curves is selected: 0 to 3. */
unsigned dcs_curve(const dcs_registers *r);

#define REGISTER_FILE dcs_registers

/* clang-format off */

/* A 16-bit value in two parameters, the high byte first. */
#define DCS_WORD(first, name, value) \
    PARAM(first, name, 7, 0, .at = 8, .reset = (value) >> 8), \
    PARAM((first) + 1, name, 7, 0, .reset = (value) & 0xff)

/* A vendor's parameter byte, kept in vendor[slot]. */
#define DCS_VENDOR(parameter, name_, slot) \
    {.kind = FIELD_VALUE, .name = (name_), .offset = offsetof(dcs_registers, vendor[slot]), \
     .word = (parameter), .high = 7}

#define DCS_READ(code, name, section) \
    {code, name, section, .flags = REG_QUIET, .written = dcs_answer}

#define DCS_COMMANDS(columns, rows, section) \
    {0x00, "NOP", section, .flags = REG_QUIET}, \
    {0x01, "SWRESET", section, .written = dcs_software_reset}, \
    DCS_READ(DCS_RDDID, "RDDID", section), \
    DCS_READ(DCS_RDDST, "RDDST", section), \
    DCS_READ(DCS_RDDPM, "RDDPM", section), \
    DCS_READ(DCS_RDDMADCTL, "RDDMADCTL", section), \
    DCS_READ(DCS_RDDCOLMOD, "RDDCOLMOD", section), \
    DCS_READ(DCS_RDDIM, "RDDIM", section), \
    DCS_READ(DCS_RDDSM, "RDDSM", section), \
    DCS_READ(DCS_RDDSDR, "RDDSDR", section), \
    {0x10, "SLPIN", section, FIELDS(OPCODE_BIT(SLPOUT, 0)), \
     .name_if_set = "SLPOUT", .written = dcs_sleep}, \
    {0x12, "PTLON", section, FIELDS(PARAM(0, NORON, 0, 0, .reset = 1)), \
     .name_if_set = "NORON", .written = dcs_end_scrolling}, \
    {0x20, "INVOFF", section, FIELDS(OPCODE_BIT(INVON, 0)), .name_if_set = "INVON"}, \
    {0x26, "GAMSET", section, FIELDS(BITS(GC, 7, 0, .reset = 1)), \
     .parameters = 1, .written = dcs_gamma}, \
    {0x28, "DISPOFF", section, FIELDS(OPCODE_BIT(DISPON, 0)), \
     .name_if_set = "DISPON", .written = dcs_display}, \
    {0x2a, "CASET", section, FIELDS(DCS_WORD(1, XS, 0), DCS_WORD(3, XE, (columns) - 1)), \
     .flags = REG_QUIET, .parameters = 4, .written = dcs_window}, \
    {0x2b, "RASET", section, FIELDS(DCS_WORD(1, YS, 0), DCS_WORD(3, YE, (rows) - 1)), \
     .flags = REG_QUIET, .parameters = 4, .written = dcs_window}, \
    {DCS_RAMWR, "RAMWR", section, .flags = REG_RAM | REG_QUIET, .written = dcs_memory_write}, \
    {DCS_RGBSET, "RGBSET", section, \
     .flags = REG_QUIET | REG_ANY_BITS, .parameters = DCS_LUT_SIZE}, \
    {DCS_RAMRD, "RAMRD", section, .flags = REG_QUIET, .written = dcs_memory_read}, \
    {0x30, "PTLAR", section, FIELDS(DCS_WORD(1, PSL, 0), DCS_WORD(3, PEL, (rows) - 1)), \
     .parameters = 4}, \
    {DCS_SCRLAR, "SCRLAR", section, \
     FIELDS(DCS_WORD(1, TFA, 0), DCS_WORD(3, VSA, rows), DCS_WORD(5, BFA, 0)), \
     .parameters = 6, .written = dcs_scroll_area}, \
    {0x34, "TEOFF", section, .written = dcs_tearing_off}, \
    {0x35, "TEON", section, FIELDS(FLAG(TEON), BIT(TEM, 0)), .parameters = 1}, \
    {DCS_MADCTL, "MADCTL", section, \
     FIELDS(BIT(MY, 7), BIT(MX, 6), BIT(MV, 5), BIT(ML, 4), BIT(BGR, 3), BIT(MH, 2), \
            IGNORED(1, 1, 0)), .parameters = 1, .written = dcs_access_control}, \
    {DCS_VSCSAD, "VSCSAD", section, FIELDS(DCS_WORD(1, SSA, 0)), \
     .parameters = 2, .written = dcs_scroll_start}, \
    {0x38, "IDMOFF", section, FIELDS(OPCODE_BIT(IDMON, 0)), .name_if_set = "IDMON"}, \
    {0x3a, "COLMOD", section, \
     FIELDS(IGNORED(1, 7, 3), BITS(IFPF, 2, 0, .reset = DCS_18_BIT, .forbidden = \
            ~(VALUE(DCS_12_BIT) | VALUE(DCS_16_BIT) | VALUE(DCS_18_BIT)))), \
     .flags = REG_QUIET, .parameters = 1}, \
    DCS_READ(DCS_RDID1, "RDID1", section), \
    DCS_READ(DCS_RDID2, "RDID2", section), \
    DCS_READ(DCS_RDID3, "RDID3", section)

#define DCS_MODEL \
    .size = sizeof(dcs), .color = true, .levels = 64, .extra_pins = LCDEMU_PIN_TE, \
    .causes = {[LCDEMU_MIRRORED_X] = "MX (MADCTL bit 6)", \
               [LCDEMU_MIRRORED_Y] = "MY (MADCTL bit 7)", \
               [LCDEMU_TRANSPOSED] = "MV (MADCTL bit 5)", \
               [LCDEMU_SHIFTED_X] = "the column offset in CASET", \
               [LCDEMU_SHIFTED_Y] = "the row offset in RASET, or VSCSAD", \
               [LCDEMU_RED_BLUE_SWAPPED] = "BGR (MADCTL bit 3)", \
               [LCDEMU_INVERTED] = "INVON and INVOFF (21h, 20h)"}, \
    .reset = dcs_reset, .resume = dcs_resume, .stream = dcs_stream, .read = dcs_read, \
    .finish = dcs_finish, .line = dcs_line, .why_blank = dcs_why_blank, .review = dcs_review

/* clang-format on */

#endif
