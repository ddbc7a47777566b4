/* The rows that DCS chips make their tables of. `s` is the datasheet's section. */
#ifndef LCDEMU_FAMILIES_DCS_TABLE_H
#define LCDEMU_FAMILIES_DCS_TABLE_H

#include "families/dcs.h"

/* Flags of a row, beside the engine's. */
enum {
    DCS_KEPT = COMMAND_FLAGS_END,       /* by SWRESET */
    DCS_OF_VENDOR = DCS_KEPT << 1,      /* may be read back, and may set up the RGB port */
    DCS_ANSWERS = DCS_KEPT << 2,        /* a read command: with its fields, if it has any */
    DCS_READS_PREVIOUS = DCS_KEPT << 3, /* with the fields of the code before */
    DCS_SELECTS_READ = DCS_KEPT << 4,   /* holds SPI_READ, so it is never read itself */
    DCS_FLAGS_END = DCS_KEPT << 5
};

/* Working drivers send these with the bits and the lengths of related chips. */
#define DCS_VENDOR_FLAGS (DCS_OF_VENDOR | COMMAND_MAY_BE_SHORT | REG_LENIENT)

/* What commands set off. */
void dcs_software_reset(chip *c);
void dcs_sleep(chip *c);
void dcs_display(chip *c);
void dcs_access_control(chip *c);
void dcs_gamma(chip *c);
void dcs_window(chip *c);
void dcs_pixel_format(chip *c);
void dcs_memory_write(chip *c);
void dcs_memory_read(chip *c);
void dcs_end_scrolling(chip *c);
void dcs_scroll_area(chip *c);
void dcs_scroll_start(chip *c);
void dcs_tearing_off(chip *c);
void dcs_tear_line(chip *c);

/* clang-format off */

/* ---- Fields ---- */

/* Like PARAM, for a member of dcs_registers. DCS_AS gives it the name in this chip's datasheet:
 * DCS_AS(XMY, 1, MY_EOR, 7, 7). */
#define DCS_AS(member, word_, name_, high_, ...) \
    {.kind = FIELD_VALUE, .name = #name_, .offset = offsetof(dcs_registers, member), \
     .word = (word_), .high = (high_), .low = __VA_ARGS__}
#define DCS_PARAM(word, name, ...) DCS_AS(name, word, name, __VA_ARGS__)
#define DCS_BIT(word, name, bit) DCS_PARAM(word, name, bit, bit)
#define DCS_FLAG(name) DCS_PARAM(0, name, 0, 0, .is_flag = true)

/* A value in two parameters, the high byte first; and one whose high byte the chip ignores. */
#define DCS_WORD(first, name) \
    DCS_PARAM(first, name, 7, 0, .at = 8), DCS_PARAM((first) + 1, name, 7, 0)
#define DCS_LOW_BYTE(first, name) \
    {.kind = FIELD_SIBLING, .word = (first), .high = 7}, DCS_PARAM((first) + 1, name, 7, 0)

/* The gamma register of one grey level, named like VP20: DCS_TAP(P, 20, 7, 6, 0, .reset = 0x48). */
#define DCS_POLARITY_P DCS_POSITIVE
#define DCS_POLARITY_N DCS_NEGATIVE
#define DCS_TAP(sign, level, word, ...) \
    DCS_AS(tap[DCS_POLARITY_##sign][level], word, V##sign##level, __VA_ARGS__)

/* ---- Vendor commands ---- */

/* DCS_VENDOR moves the picture or the frame rate; DCS_STORED does not; DCS_OPAQUE has no fields. */
#define DCS_ROW(code, name, s, count, flags_, ...) \
    {code, name, s, FIELDS(__VA_ARGS__), .flags = DCS_VENDOR_FLAGS | (flags_), \
     .parameters = (count)}
#define DCS_VENDOR(code, name, s, count, ...) DCS_ROW(code, name, s, count, 0, __VA_ARGS__)
#define DCS_STORED(code, name, s, count, ...) DCS_ROW(code, name, s, count, REG_QUIET, __VA_ARGS__)
#define DCS_OPAQUE(code, name, s, count) \
    {code, name, s, .flags = DCS_VENDOR_FLAGS | REG_QUIET | REG_ANY_BITS, \
     .parameters = (count)}

/* A read command. One that the family does not know answers a byte of 0; DCS_CONSTANT answers its
 * FIXED fields. */
#define DCS_READ(code, name, s) {code, name, s, .flags = REG_QUIET | DCS_ANSWERS}
#define DCS_CONSTANT(code, name, s, ...) \
    {code, name, s, FIELDS(__VA_ARGS__), .flags = REG_QUIET | DCS_ANSWERS}
#define DCS_READ_BACK(code, name, s) \
    {code, name, s, .flags = REG_QUIET | DCS_ANSWERS | DCS_READS_PREVIOUS}

/* E0h (P) or E1h (N) with the 14 reset bytes. */
#define DCS_SITRONIX_GAMMA(code, name, s, sign, a, b, c, d, e, f, g, h, i, j, k, l, m, n) \
    DCS_VENDOR(code, name, s, 14, \
        DCS_TAP(sign, 63, 1, 7, 4, .reset = (a) >> 4), DCS_TAP(sign, 0, 1, 3, 0, .reset = (a) & 15), \
        DCS_TAP(sign, 1, 2, 5, 0, .reset = (b)), DCS_TAP(sign, 2, 3, 5, 0, .reset = (c)), \
        DCS_TAP(sign, 4, 4, 4, 0, .reset = (d)), DCS_TAP(sign, 6, 5, 4, 0, .reset = (e)), \
        DCS_AS(J[DCS_POLARITY_##sign][0], 6, J##sign##0, 5, 4, .reset = (f) >> 4), \
        DCS_TAP(sign, 13, 6, 3, 0, .reset = (f) & 15), DCS_TAP(sign, 20, 7, 6, 0, .reset = (g)), \
        DCS_TAP(sign, 36, 8, 6, 4, .reset = (h) >> 4), DCS_TAP(sign, 27, 8, 2, 0, .reset = (h) & 7), \
        DCS_TAP(sign, 43, 9, 6, 0, .reset = (i)), \
        DCS_AS(J[DCS_POLARITY_##sign][1], 10, J##sign##1, 5, 4, .reset = (j) >> 4), \
        DCS_TAP(sign, 50, 10, 3, 0, .reset = (j) & 15), DCS_TAP(sign, 57, 11, 4, 0, .reset = (k)), \
        DCS_TAP(sign, 59, 12, 4, 0, .reset = (l)), DCS_TAP(sign, 61, 13, 5, 0, .reset = (m)), \
        DCS_TAP(sign, 62, 14, 5, 0, .reset = (n)))

/* ---- Standard commands ---- */

/* What every chip has; it also needs DCS_WINDOW, DCS_SCROLL and DCS_COLMOD. */
#define DCS_COMMANDS(s) DCS_COMMANDS_INVERTING(s, REG_NEXT_FRAME)

/* `when` is REG_NEXT_FRAME, or 0 if INVON and INVOFF act at once. */
#define DCS_COMMANDS_INVERTING(s, when) \
    {DCS_NOP, "NOP", s, .flags = REG_QUIET}, \
    {0x01, "SWRESET", s, .written = dcs_software_reset}, \
    DCS_READ(DCS_RDDID, "RDDID", s), \
    DCS_READ(DCS_RDDST, "RDDST", s), \
    {0x10, "SLPIN", s, FIELDS(DCS_BIT(0, SLPOUT, 0)), .flags = REG_NEXT_FRAME, \
     .name_if_set = "SLPOUT", .written = dcs_sleep}, \
    {0x12, "PTLON", s, FIELDS(DCS_PARAM(0, NORON, 0, 0, .reset = 1)), .flags = REG_NEXT_FRAME, \
     .name_if_set = "NORON", .written = dcs_end_scrolling}, \
    {0x20, "INVOFF", s, FIELDS(DCS_BIT(0, INVON, 0)), .flags = (when), \
     .name_if_set = "INVON"}, \
    {0x28, "DISPOFF", s, FIELDS(DCS_BIT(0, DISPON, 0)), .flags = REG_NEXT_FRAME, \
     .name_if_set = "DISPON", .written = dcs_display}, \
    {DCS_RAMWR, "RAMWR", s, .flags = REG_RAM | REG_QUIET | COMMAND_PLAIN, .written = dcs_memory_write}, \
    {0x30, "PTLAR", s, FIELDS(DCS_WORD(1, PSL), DCS_WORD(3, PEL)), .flags = REG_NEXT_FRAME, \
     .parameters = 4}, \
    {0x34, "TEOFF", s, .written = dcs_tearing_off}, \
    {0x35, "TEON", s, FIELDS(DCS_FLAG(TEON), DCS_BIT(1, TEM, 0)), \
     .flags = COMMAND_MAY_BE_SHORT, .parameters = 1}, \
    {DCS_MADCTL, "MADCTL", s, \
     FIELDS(DCS_BIT(1, MY, 7), DCS_BIT(1, MX, 6), DCS_BIT(1, MV, 5), DCS_BIT(1, ML, 4), \
            DCS_BIT(1, BGR, 3), DCS_BIT(1, MH, 2), IGNORED(1, 1, 0)), \
     .flags = REG_QUIET | DCS_KEPT, .parameters = 1, .written = dcs_access_control}, \
    {0x38, "IDMOFF", s, FIELDS(DCS_BIT(0, IDMON, 0)), .flags = REG_NEXT_FRAME, \
     .name_if_set = "IDMON"}, \
    DCS_READ(DCS_RDID1, "RDID1", s), \
    DCS_READ(DCS_RDID2, "RDID2", s), \
    DCS_READ(DCS_RDID3, "RDID3", s)

/* `WORD` is DCS_WORD or DCS_LOW_BYTE. The reset values follow from the size of the RAM. */
#define DCS_WINDOW(s, WORD, row_name) \
    {DCS_CASET, "CASET", s, FIELDS(WORD(1, XS), WORD(3, XE)), \
     .flags = REG_QUIET | REG_AIMS | COMMAND_PLAIN, .parameters = 4, .written = dcs_window}, \
    {DCS_RASET, row_name, s, FIELDS(WORD(1, YS), WORD(3, YE)), \
     .flags = REG_QUIET | REG_AIMS | COMMAND_PLAIN, .parameters = 4, .written = dcs_window}

#define DCS_SCROLL_START(s, WORD, name) \
    {DCS_VSCSAD, name, s, FIELDS(WORD(1, SSA)), \
     .flags = REG_NEXT_FRAME | COMMAND_MAY_BE_SHORT | COMMAND_PLAIN, .parameters = 2, .written = dcs_scroll_start}
#define DCS_SCROLL(s, WORD, area_name, start_name) \
    {DCS_SCRLAR, area_name, s, FIELDS(WORD(1, TFA), WORD(3, VSA), WORD(5, BFA)), \
     .flags = REG_NEXT_FRAME, .parameters = 6, .written = dcs_scroll_area}, \
    DCS_SCROLL_START(s, WORD, start_name)

/* The last argument is bits 6..4: IGNORED(1, 6, 4), or DCS_PARAM(1, DPI, 6, 4, .reset = 6). */
#define DCS_COLMOD(s, ...) \
    {0x3a, "COLMOD", s, FIELDS(IGNORED(1, 7, 7), __VA_ARGS__, IGNORED(1, 3, 3), \
                               DCS_PARAM(1, IFPF, 2, 0, .reset = DCS_18_BIT)), \
     .flags = REG_QUIET | DCS_KEPT, .parameters = 1, .written = dcs_pixel_format}

/* 0Ah to 0Fh, and RAMRD. */
#define DCS_READS(s) \
    DCS_READ(DCS_RDDPM, "RDDPM", s), \
    DCS_READ(DCS_RDDMADCTL, "RDDMADCTL", s), \
    DCS_READ(DCS_RDDCOLMOD, "RDDCOLMOD", s), \
    DCS_READ(DCS_RDDIM, "RDDIM", s), \
    DCS_READ(DCS_RDDSM, "RDDSM", s), \
    DCS_READ(DCS_RDDSDR, "RDDSDR", s), \
    {DCS_RAMRD, "RAMRD", s, .flags = REG_QUIET | DCS_ANSWERS, .written = dcs_memory_read}

#define DCS_GAMSET(s) \
    {0x26, "GAMSET", s, FIELDS(DCS_PARAM(1, GC, 7, 0, .reset = 1)), .flags = REG_NEXT_FRAME, \
     .parameters = 1, .written = dcs_gamma}

#define DCS_LOOK_UP_TABLE(s) \
    {DCS_RGBSET, "RGBSET", s, .flags = REG_QUIET | REG_ANY_BITS, .parameters = DCS_LUT_SIZE}

#define DCS_WRITE_CONTINUE(s, name) \
    {DCS_RAMWRC, name, s, .flags = REG_RAM | REG_QUIET | COMMAND_PLAIN, .written = dcs_memory_write}
#define DCS_READ_CONTINUE(s, name) \
    {DCS_RAMRDC, name, s, .flags = REG_QUIET | DCS_ANSWERS, .written = dcs_memory_read}

/* It also switches TE on. DCS_READ(DCS_GSCAN, ...) goes with it. */
#define DCS_TEAR_LINE(s, name) \
    {0x44, name, s, FIELDS(DCS_WORD(1, STS)), .flags = REG_NEXT_FRAME, .parameters = 2, \
     .written = dcs_tear_line}

/* 51h and 53h; with DCS_CABC, all of 51h to 5Fh. `cabc_flags` is DCS_KEPT or 0, for 5Eh. */
#define DCS_BRIGHTNESS(s) \
    {0x51, "WRDISBV", s, FIELDS(DCS_PARAM(1, DBV, 7, 0)), .flags = REG_QUIET, .parameters = 1}, \
    {0x53, "WRCTRLD", s, FIELDS(DCS_BIT(1, BCTRL, 5), DCS_BIT(1, DD, 3), DCS_BIT(1, BL, 2)), \
     .flags = REG_QUIET | REG_LENIENT, .parameters = 1}
#define DCS_CABC(s, cabc_flags, name_55h, ...) \
    DCS_BRIGHTNESS(s), \
    DCS_READ(DCS_RDDISBV, "RDDISBV", s), \
    DCS_READ_BACK(0x54, "RDCTRLD", s), \
    {0x55, name_55h, s, FIELDS(__VA_ARGS__), .flags = REG_QUIET | REG_LENIENT, .parameters = 1}, \
    DCS_READ(DCS_RDCABC, "RDCABC", s), \
    {0x5e, "WRCABCMB", s, FIELDS(DCS_PARAM(1, CMB, 7, 0)), .flags = REG_QUIET | (cabc_flags), \
     .parameters = 1}, \
    DCS_READ_BACK(0x5f, "RDCABCMB", s)

/* ---- AC limits that the Sitronix chips share ---- */

#define DCS_SITRONIX_PARALLEL_AC \
    {BUS_PARALLEL, AC_WRITE_DC_SETUP, "TAST", 0, 0}, {BUS_PARALLEL, AC_READ_DC_SETUP, "TAST", 0, 0}, \
    {BUS_PARALLEL, AC_DC_HOLD, "TAHT", 10, 0}, {BUS_PARALLEL, AC_WRITE_CS_SETUP, "TCS", 15, 0}, \
    {BUS_PARALLEL, AC_READ_CS_SETUP, "TRCS", 45, 0}, {BUS_PARALLEL, AC_CS_WAIT, "TCSF", 10, 0}, \
    {BUS_PARALLEL, AC_CS_HOLD, "TCSH", 10, 0}, {BUS_PARALLEL, AC_WRITE_CYCLE, "TWC", 66, 0}, \
    {BUS_PARALLEL, AC_WRITE_IDLE, "TWRH", 15, 0}, {BUS_PARALLEL, AC_WRITE_ACTIVE, "TWRL", 15, 0}, \
    {BUS_PARALLEL, AC_READ_CYCLE, "TRC", 160, 0}, {BUS_PARALLEL, AC_READ_IDLE, "TRDH", 90, 0}, \
    {BUS_PARALLEL, AC_READ_ACTIVE, "TRDL", 45, 0}, {BUS_PARALLEL, AC_DATA_SETUP, "TDST", 10, 0}, \
    {BUS_PARALLEL, AC_DATA_HOLD, "TDHT", 10, 0}, \
    {BUS_PARALLEL, AC_READ_CS_SETUP, "TRCSFM", 355, DCS_AC_RAM_READ}, \
    {BUS_PARALLEL, AC_READ_CYCLE, "TRCFM", 450, DCS_AC_RAM_READ}, \
    {BUS_PARALLEL, AC_READ_IDLE, "TRDHFM", 90, DCS_AC_RAM_READ}, \
    {BUS_PARALLEL, AC_READ_ACTIVE, "TRDLFM", 355, DCS_AC_RAM_READ}

/* The write cycle, its high and low times, and the data's setup and hold differ by chip. */
#define DCS_SITRONIX_SERIAL_AC(cycle, pulse, data) \
    {BUS_SPI, AC_WRITE_CS_SETUP, "TCSS", 15, 0}, {BUS_SPI, AC_CS_HOLD, "TCSH", 15, 0}, \
    {BUS_SPI, AC_CS_HIGH, "TCHW", 40, 0}, {BUS_SPI, AC_WRITE_CYCLE, "TSCYCW", cycle, 0}, \
    {BUS_SPI, AC_WRITE_IDLE, "TSHW", pulse, 0}, {BUS_SPI, AC_WRITE_ACTIVE, "TSLW", pulse, 0}, \
    {BUS_SPI, AC_READ_CYCLE, "TSCYCR", 150, 0}, {BUS_SPI, AC_READ_IDLE, "TSHR", 60, 0}, \
    {BUS_SPI, AC_READ_ACTIVE, "TSLR", 60, 0}, {BUS_SPI, AC_DATA_SETUP, "TSDS", data, 0}, \
    {BUS_SPI, AC_DATA_HOLD, "TSDH", data, 0}, {BUS_SPI4, AC_WRITE_DC_SETUP, "TDCS", 10, 0}, \
    {BUS_SPI4, AC_DC_HOLD, "TDCH", 10, 0}

/* ---- Codes that a chip lacks ---- */

/* Rows for the end of a chip's lookalikes: libraries that serve many chips read these codes to
 * tell them apart, and send one chip's vendor commands to its relatives. */
#define DCS_PROBED "; libraries read it to tell controllers apart"
#define DCS_LOOKALIKES \
    {0x02, 0x08, LOOKS_LIKE_INDEXED, false}, \
    {0x22, 0x22, LOOKS_LIKE_INDEXED, false}, \
    {0x61, 0x67, DCS_PROBED, true}, \
    {0x70, 0x70, DCS_PROBED, true}, \
    {0xa1, 0xa1, DCS_PROBED, true}, \
    {0xb0, 0xff, "; drivers for related chips send it", true}, \
    {.text = NULL}

/* clang-format on */

#endif
