/* The QCIF+ TFT controllers: 176 x 220 pixels, 18-bit RAM and 16-bit registers behind an index.
 *
 * They share their buses, address counter and scan, and differ in supplies, gamma and NVM. A chip
 * of this kind is a `model` made of QCIF_MODEL, a table whose shared rows end in a QCIF_ macro, and
 * a `qcif_variant`. Section numbers in the family's comments are the ST7775R's. */
#ifndef LCDEMU_FAMILIES_QCIF_H
#define LCDEMU_FAMILIES_QCIF_H

#include "families/indexed.h"

enum { QCIF_COLUMNS = 176, QCIF_ROWS = 220 };
enum { QCIF_RGB_6_BIT = 1 }; /* the ac_mode */
enum {
    R_DEVICE_CODE = 0x00,
    R_ENTRY_MODE = 0x03,
    R_PORCHES = 0x08,
    R_INTERFACE = 0x0c,
    R_OSCILLATOR = 0x0f,
    R_RAM = 0x22,
    R_SOFTWARE_RESET = 0x28,
    R_GATE_SCAN = 0x30,
    R_SCROLL_STEP = 0x33,
    R_PARTIAL_END = 0x34,
    R_ID_CODE = 0x65,
    R_SPI_CONTROL = 0x66
};

/* A chip's register file begins with these. */
typedef struct qcif_registers {
    uint16_t VSPL, HSPL, DPL, EPL, SM, GS, SS, NL, BGR, MDT, ID, AM;
    uint16_t TEMON, GON, CL, REV, D, FP, BP, RTN, RM, DM, RIM, OSC_EN, STB, APON;
    uint16_t AD7_0, AD15_8, SWRST, SCN, SEA, SSA, SST, SE1, SS1, HEA, HSA, VEA, VSA, ID_CODE, RWX;
} qcif_registers;

typedef struct qcif_variant {
    bool reads_step;          /* a RAM read moves the address counter */
    bool rgb_waits_for_frame; /* DM=1 lets the frame under way end on the oscillator */
    struct {
        const char *rgb_access, *rgb_limits, *power_up, *boosters, *reset_time;
    } sections;
    double (*oscillator)(const chip *c);           /* in hertz */
    bool (*boosting)(const chip *c);               /* the supplies are switched on */
    const indexed_rest *(*resting)(const chip *c); /* what R10h asks for; NULL if awake */
    bool (*interlaced)(const chip *c);             /* optional: in three fields */
    unsigned (*device_code)(const chip *c);        /* optional: if R00h reads other than it holds */
} qcif_variant;

/* A chip's state begins with this. */
typedef struct qcif {
    chip chip;
    const qcif_variant *variant;
    indexed bus;
    bool zero_index_pending; /* it may be only the high byte of the next */
    counter address;
    bool read_latch_full;
    bool oscillating, boosting;
    lcdemu_time supplies_settle; /* when */
    const indexed_rest *rest;
} qcif;

static inline qcif *qcif_of(chip *c)
{
    return (qcif *)c;
}

static inline qcif_registers *qcif_regs(const chip *c)
{
    return c->registers;
}

static inline const char *qcif_section(const chip *c, unsigned index)
{
    return reg_find(c, index)->section;
}

/* For a chip's hooks of the same names to call. `id` is the setting for the ID pin. */
void qcif_power_on(chip *c, const qcif_variant *variant, qcif_registers *file, double id);
void qcif_reset(chip *c);
void qcif_why_stopped(const chip *c, remark *missing); /* standby, or no oscillator */
void qcif_why_blank(const chip *c, remark *missing);   /* what R07h lacks */
void qcif_review(chip *c);

/* What writing a register sets off. */
void qcif_set_video_port(chip *c);
void qcif_display_control(chip *c);
void qcif_interface_control(chip *c);
void qcif_porches(chip *c);
void qcif_oscillator(chip *c);
void qcif_power_control(chip *c);
void qcif_boosters(chip *c);
void qcif_address_x(chip *c);
void qcif_address_y(chip *c);
void qcif_window(chip *c);
void qcif_software_reset(chip *c);

/* The parts of QCIF_MODEL. */
extern const ac_row qcif_ac_maxima[];
void qcif_resume(chip *c);
void qcif_select(chip *c, unsigned index);
void qcif_write(chip *c, lcdemu_dc dc, uint32_t value);
void qcif_stream(chip *c, const uint8_t *transfers, size_t count);
uint32_t qcif_read(chip *c, lcdemu_dc dc);
void qcif_deselect(chip *c);
void qcif_finish(chip *c);
void qcif_video_frame(chip *c);
void qcif_video_pixel(chip *c, cell pixel);
scan_timing qcif_timing(const chip *c);
scan_line qcif_line(const chip *c, unsigned bank, unsigned n);

/* clang-format off */
/* Like BITS() and BIT(), for the fields of `qcif_registers`. */
#define SHARED_BITS(name_, high_, ...)                                                             \
    {.kind = FIELD_VALUE, .name = #name_, .offset = offsetof(qcif_registers, name_),               \
     .word = 1, .high = (high_), .low = __VA_ARGS__}
#define SHARED_BIT(name, bit) SHARED_BITS(name, bit, bit)

/* What follows the index, name and section in the row of a shared register. */
#define QCIF_OUTPUT_CONTROL                                                                        \
    FIELDS(SHARED_BIT(VSPL, 15), SHARED_BIT(HSPL, 14), SHARED_BIT(DPL, 13), SHARED_BIT(EPL, 12),   \
           SHARED_BIT(SM, 10), SHARED_BIT(GS, 9), SHARED_BIT(SS, 8),                               \
           SHARED_BITS(NL, 4, 0, .reset = 0x1c, .most = 0x1c, .forbidden = VALUE(0))),             \
    .written = qcif_set_video_port
#define QCIF_ENTRY_MODE                                                                            \
    FIELDS(SHARED_BIT(BGR, 12), SHARED_BITS(MDT, 9, 8), SHARED_BITS(ID, 5, 4, .reset = 3),         \
           SHARED_BIT(AM, 3)), .flags = REG_QUIET
#define QCIF_DISPLAY_CONTROL                                                                       \
    FIELDS(SHARED_BIT(TEMON, 12), SHARED_BIT(GON, 4), SHARED_BIT(CL, 3), SHARED_BIT(REV, 2),       \
           SHARED_BITS(D, 1, 0)), .written = qcif_display_control
#define QCIF_PORCH .reset = 8, .forbidden = VALUE(0) | VALUE(1) | VALUE(15)
#define QCIF_PORCHES                                                                               \
    FIELDS(SHARED_BITS(FP, 11, 8, QCIF_PORCH), SHARED_BITS(BP, 3, 0, QCIF_PORCH)),                 \
    .written = qcif_porches
#define QCIF_INTERFACE                                                                             \
    FIELDS(SHARED_BIT(RM, 8), SHARED_BIT(DM, 4), SHARED_BITS(RIM, 1, 0, .most = 2)),               \
    .written = qcif_interface_control
#define QCIF_ADDRESS(name, action)                                                                 \
    FIELDS(SHARED_BITS(name, 7, 0)), .flags = REG_QUIET | REG_AIMS, .written = (action)
#define QCIF_SOFTWARE_RESET FIELDS(SHARED_BITS(SWRST, 15, 0)), .written = qcif_software_reset
#define QCIF_GATE_SCAN FIELDS(SHARED_BITS(SCN, 4, 0, .most = 0x1b))
#define QCIF_LINE(name, line)                                                                      \
    FIELDS(SHARED_BITS(name, 7, 0, .reset = (line), .most = QCIF_ROWS - 1))
#define QCIF_WINDOW(name, address)                                                                 \
    FIELDS(SHARED_BITS(name, 7, 0, .reset = (address))), .flags = REG_QUIET | REG_AIMS,            \
    .written = qcif_window
#define QCIF_ID_CODE FIELDS(SHARED_BITS(ID_CODE, 3, 0)), .flags = REG_READ_ONLY
#define QCIF_SPI_CONTROL FIELDS(SHARED_BIT(RWX, 0)), .flags = REG_QUIET

#define QCIF_ID_SETTING                                                                            \
    {{"id", "ID pin on spi-start: 0 or 1 (default: answers to both)"},                             \
     SETTING_HEX, SETTING_UNSET, 0, 1, {0}}

#define QCIF_DCS_LOOKALIKES                                                                        \
    {0x20, 0x21, "; 20h and 21h are MIPI DCS inversion commands, but this chip inverts with "      \
                 "REV in R07h", false},                                                            \
    {0x01, 0x01, LOOKS_LIKE_DCS, false}, {0x10, 0x11, LOOKS_LIKE_DCS, false},                      \
    {0x26, 0x2e, LOOKS_LIKE_DCS, false}, {0x3a, 0x3a, LOOKS_LIKE_DCS, false},                      \
    {0xc0, 0xcf, LOOKS_LIKE_DCS, false}, {0xe0, 0xe1, LOOKS_LIKE_DCS, false}

#define QCIF_MODEL                                                                                 \
    .families = BUS_PARALLEL | BUS_SPI, .widths = WIDTH(9) | WIDTH(16) | WIDTH(18),                \
    .extra_pins = VIDEO_PINS | LCDEMU_PIN_TE,                                                      \
    .columns = QCIF_COLUMNS, .rows = QCIF_ROWS, .color = true, .levels = 64, .indexed = true,      \
    .causes = {[LCDEMU_MIRRORED_X] = "SS (R01h bit 8) or I/D0 (R03h bit 4)",                       \
               [LCDEMU_MIRRORED_Y] = "GS (R01h bit 9) or I/D1 (R03h bit 5)",                       \
               [LCDEMU_TRANSPOSED] = "AM (R03h bit 3)",                                            \
               [LCDEMU_SHIFTED_X] = "the start address (R20h) or HSA (R37h)",                      \
               [LCDEMU_SHIFTED_Y] = "SST (R33h), SCN (R30h) or the start address (R21h)",          \
               [LCDEMU_RED_BLUE_SWAPPED] = "BGR (R03h bit 12)",                                    \
               [LCDEMU_INVERTED] = "REV (R07h bit 2)",                                             \
               [LCDEMU_BYTES_SWAPPED] = INDEXED_BYTE_ORDER,                                        \
               [LCDEMU_PIXEL_FORMAT] = "MDT (R03h bits 9, 8) or the width of the bus",             \
               [LCDEMU_SHEARED] = "HEA (R36h) or HSA (R37h)"},                                     \
    .ac_maxima = qcif_ac_maxima,                                                                   \
    .resume = qcif_resume, .write = qcif_write, .stream = qcif_stream, .read = qcif_read,          \
    .deselect = qcif_deselect, .finish = qcif_finish,                                              \
    .video_frame = qcif_video_frame, .video_pixel = qcif_video_pixel,                              \
    .timing = qcif_timing, .line = qcif_line
/* clang-format on */

#endif
