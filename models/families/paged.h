/* Page-addressed mono chips. A byte of RAM is a column of 8 rows, with bit 0 on top. Whatever comes
 * with D/C high goes to the RAM; commands and their parameters both come with D/C low. */
#ifndef LCDEMU_FAMILIES_PAGED_H
#define LCDEMU_FAMILIES_PAGED_H

#include "families/commands.h"

enum { PAGED_POINTS = COMMAND_FLAGS_END }; /* a row's flag: it sets the page or the column */

enum { PAGE_ROWS = 8, PAGED_ROWS = 64, PAGED_ICON_ROW = PAGED_ROWS };
enum { MODE_HORIZONTAL, MODE_VERTICAL, MODE_PAGE };

/* Of the four datasheets only the ST7567's names every field; its names come second. */
/* clang-format off */
typedef struct paged_registers {
    union { uint16_t COLUMN, X; }; /* with PAGE, the address counter itself */
    union { uint16_t PAGE, Y; };
    union { uint16_t START_LINE, S; };
    union { uint16_t ON, D; };
    union { uint16_t ADC, MX; };
    union { uint16_t COM_REVERSE, MY; };
    union { uint16_t INVERSE, INV; };
    union { uint16_t ALL_ON, AP; };
    uint16_t RMW, MODE, COLUMN_START, COLUMN_END, PAGE_START, PAGE_END;

    /* LCDs */
    uint16_t BS, VB, VR, VF, RR, EV, BL, AWAKE;

    /* OLEDs */
    uint16_t CONTRAST, MUX, OFFSET, ALTERNATIVE, LEFT_RIGHT, DIVIDE, FOSC, DISCHARGE, PRECHARGE;
    uint16_t VCOMH, PUMP, PUMP_LEVEL, IREF_INTERNAL, IREF_HIGH;
    uint16_t SCROLL, SCROLL_LEFT, FIRST_PAGE, LAST_PAGE, FIRST_COLUMN, LAST_COLUMN, INTERVAL;
    uint16_t ROW_STEP, FIXED_ROWS, SCROLL_ROWS, FADE, FADE_INTERVAL, ZOOM;
} paged_registers;
/* clang-format on */

#define REGISTER_FILE paged_registers

/* What the column counter does after the last column. */
typedef enum page_end { PAGE_END_WRAPS, PAGE_END_STOPS, PAGE_END_RUNS_ON } page_end;

typedef struct paged_traits {
    unsigned column_mask; /* the counter's bits */
    page_end page_end;
    bool has_modes;           /* 20h can make the page step too */
    unsigned ram_read_buses;  /* the families on which D/C high reads the RAM */
    const char *read_section; /* of the datasheet */
    uint32_t (*status)(const chip *c);
} paged_traits;

/* The data bytes since the last command or read. */
typedef struct paged_run {
    unsigned column, page; /* of the first */
    uint64_t bytes;
    uint64_t past_end; /* those that came after the end of the first page or window line */
    bool turned;
    bool spoils; /* they are too many, change what the run wrote, or draw outside that */
} paged_run;

typedef struct paged {
    chip chip;
    const paged_traits *traits;
    paged_registers r;
    commands bus;
    paged_run run;
    bool written_with_adc; /* as ADC was at the last write */
    unsigned column_before_rmw;
    unsigned bus_holder; /* the byte that the next RAM read gets */
    bool bus_holder_known;
    lcdemu_dc serial_answer; /* status or RAM, while the chip talks on SPI */
} paged;

static inline const paged_registers *paged_registers_of(const chip *c)
{
    return &((const paged *)c)->r;
}

static inline unsigned paged_mode(const paged_registers *r)
{
    return (r->MODE & 3) < MODE_PAGE ? r->MODE & 3U : MODE_PAGE; /* guess: so is the invalid 3 */
}

/* ---- The rest of a table's row, after the code, the name and the section ---- */

#define PAGED_ADDRESS(...)                                                                         \
    FIELDS(__VA_ARGS__), .flags = REG_QUIET | REG_AIMS | PAGED_POINTS, .written = paged_address_set
#define PAGED_RMW FIELDS(FLAG(RMW)), .flags = REG_QUIET, .written = paged_rmw_begin
#define PAGED_RMW_END .flags = REG_QUIET, .written = paged_rmw_end
#define PAGED_NOP .flags = REG_QUIET

/* The members of `model` that all these chips share. */
#define PAGED_MODEL                                                                                \
    .rows = PAGED_ROWS, .levels = 2, .resume = paged_address_set, .stream = paged_stream,          \
    .read = paged_read, .finish = paged_finish, .explain_unwritten = paged_explain_unwritten

#define PAGED_CAUSES(mirrored_y, shifted_x, shifted_y)                                             \
    .causes = {[LCDEMU_MIRRORED_X] = "A0h or A1h, which acts only on later writes",                \
               [LCDEMU_MIRRORED_Y] = (mirrored_y),                                                 \
               [LCDEMU_TRANSPOSED] = "the driver's rotation: a byte is 8 rows of one column",      \
               [LCDEMU_SHIFTED_X] = (shifted_x),                                                   \
               [LCDEMU_SHIFTED_Y] = (shifted_y),                                                   \
               [LCDEMU_INVERTED] = "A6h or A7h",                                                   \
               [LCDEMU_BANDS_TURNED] = "the order of the bits: bit 0 is a page's top row",         \
               [LCDEMU_SHEARED] = "the number of bytes in a page, or the SSD1306's window (21h)"}

#define LOOKS_LIKE_ST7565 "; this looks like a driver for an LCD controller such as the ST7565"
#define LOOKS_LIKE_SSD1306 "; this looks like a driver for an OLED controller such as the SSD1306"

/* paged.c */
void paged_power_on(chip *c, const paged_traits *traits);
/* Answers at `address`, or if that is SETTING_UNSET at `count` addresses from 3Ch on. */
void paged_strap_address(chip *c, double address, unsigned count);
void paged_reset(chip *c);
void paged_write(chip *c, lcdemu_dc dc, uint32_t value);
uint32_t paged_read(chip *c, lcdemu_dc dc);
void paged_finish(chip *c);
void paged_address_set(chip *c);
void paged_rmw_begin(chip *c);
void paged_rmw_end(chip *c);
/* Line `n` of the picture, on this output. */
scan_line paged_line(const chip *c, unsigned n, unsigned output);

/* paged_ram.c */
void paged_stream(chip *c, const uint8_t *bytes, size_t count);
uint32_t paged_read_ram(chip *c);

/* paged_review.c */
void paged_end_run(chip *c, bool traffic_ended);
void paged_explain_unwritten(const chip *c, box area, remark *why);
void paged_review(chip *c);

#endif
