/* The SSD1306's commands, AC limits and straps. */
#include "ssd1306.h"

/* Both work in page mode too, as 00h-1Fh and B0h-B7h do in the other modes: drivers need it. */
static void column_window(chip *c)
{
    paged_registers *r = c->registers;
    r->COLUMN = r->COLUMN_START;
    paged_address_set(c);
}

static void page_window(chip *c)
{
    paged_registers *r = c->registers;
    r->PAGE = r->PAGE_START;
    paged_address_set(c);
}

#define SCROLL_PAGES PARAM(2, FIRST_PAGE, 2, 0), PARAM(4, LAST_PAGE, 2, 0)
#define SCROLL_COLUMNS PARAM(5, FIRST_COLUMN, 6, 0), PARAM(6, LAST_COLUMN, 6, 0, .reset = 127)
#define DIAGONAL                                                                                   \
    FIELDS(SCROLL_PAGES, PARAM(3, INTERVAL, 2, 0), PARAM(5, ROW_STEP, 5, 0)),                      \
        .flags = REG_ANY_BITS | REG_QUIET, .parameters = 5, .written = ssd1306_set_up_diagonal
#define SSD1315 "the SSD1315's "

/* clang-format off */
static const reg table[] = {
    {0x81, "Set Contrast Control", "10.1.7", FIELDS(BITS(CONTRAST, 7, 0, .reset = 0x7f)),
     .parameters = 1},
    {0xa4, "Resume to RAM Content", "10.1.9", FIELDS(OPCODE_BIT(ALL_ON, 0)),
     .name_if_set = "Entire Display ON"},
    {0xa6, "Normal Display", "10.1.10", FIELDS(OPCODE_BIT(INVERSE, 0)),
     .name_if_set = "Inverse Display"},
    {0xae, "Display OFF", "10.1.12", FIELDS(OPCODE_BIT(ON, 0)), .name_if_set = "Display ON"},

    {0x26, "Right Horizontal Scroll", "10.2.1",
     FIELDS(OPCODE_BIT(SCROLL_LEFT, 0), SCROLL_PAGES, PARAM(3, INTERVAL, 2, 0), SCROLL_COLUMNS),
     .flags = REG_ANY_BITS | REG_QUIET, .parameters = 6, .name_if_set = "Left Horizontal Scroll",
     .written = ssd1306_set_up_horizontal},
    {0x29, "Vertical and Right Horizontal Scroll", "10.2.2", DIAGONAL},
    {0x2a, "Vertical and Left Horizontal Scroll", "10.2.2", DIAGONAL},
    {0x2c, "Content Scroll Right", SSD1315 "1.3.6",
     FIELDS(OPCODE_BIT(SCROLL_LEFT, 0), SCROLL_PAGES, SCROLL_COLUMNS),
     .flags = REG_ANY_BITS | REG_QUIET, .parameters = 6, .name_if_set = "Content Scroll Left",
     .written = ssd1306_scroll_content},
    {0x2e, "Deactivate Scroll", "10.2.3", FIELDS(OPCODE_BIT(SCROLL, 0)),
     .name_if_set = "Activate Scroll", .written = ssd1306_switch_scroll},
    {0xa3, "Set Vertical Scroll Area", "10.2.5",
     FIELDS(BITS(FIXED_ROWS, 5, 0), PARAM(2, SCROLL_ROWS, 6, 0, .reset = 64)),
     .flags = REG_ANY_BITS, .parameters = 2},

    {0x00, "Set Lower Column Start Address", "10.1.1", PAGED_ADDRESS(PARAM(0, COLUMN, 3, 0))},
    /* Guess: the column has 7 bits, although the datasheet gives this command four. */
    {0x10, "Set Higher Column Start Address", "10.1.2",
     PAGED_ADDRESS(PARAM(0, COLUMN, 2, 0, .at = 4), IGNORED(0, 3, 3))},
    /* The datasheet gives MODE two bits, but some parts stay in page mode if the third is set. */
    {0x20, "Set Memory Addressing Mode", "10.1.3",
     FIELDS(BITS(MODE, 2, 0, .reset = MODE_PAGE, .most = MODE_PAGE)),
     .flags = REG_ANY_BITS | REG_QUIET | REG_AIMS, .parameters = 1},
    {0x21, "Set Column Address", "10.1.4",
     FIELDS(BITS(COLUMN_START, 6, 0), PARAM(2, COLUMN_END, 6, 0, .reset = 127)),
     .flags = REG_ANY_BITS | REG_QUIET | REG_AIMS, .parameters = 2, .written = column_window},
    {0x22, "Set Page Address", "10.1.5",
     FIELDS(BITS(PAGE_START, 2, 0), PARAM(2, PAGE_END, 2, 0, .reset = 7)),
     .flags = REG_ANY_BITS | REG_QUIET | REG_AIMS, .parameters = 2, .written = page_window},
    {0xb0, "Set Page Start Address", "10.1.13", PAGED_ADDRESS(PARAM(0, PAGE, 2, 0))},

    {0x40, "Set Display Start Line", "10.1.6", FIELDS(PARAM(0, START_LINE, 5, 0))},
    {0xa0, "Set Segment Re-map", "10.1.8", FIELDS(OPCODE_BIT(ADC, 0)), .flags = REG_QUIET},
    {0xa8, "Set Multiplex Ratio", "10.1.11",
     FIELDS(IGNORED(1, 7, 6), BITS(MUX, 5, 0, .reset = 63, .forbidden = VALUE(15) - 1)),
     .parameters = 1},
    {0xc0, "Set COM Output Scan Direction", "10.1.14", FIELDS(OPCODE_BIT(COM_REVERSE, 3))},
    {0xd3, "Set Display Offset", "10.1.15", OLED_OFFSET},
    {0xda, "Set COM Pins Hardware Configuration", "10.1.18",
     FIELDS(BIT(LEFT_RIGHT, 5), BITS(ALTERNATIVE, 4, 4, .reset = 1), IGNORED(1, 1, 1)),
     .parameters = 1},

    {0xd5, "Set Display Clock", "10.1.16", OLED_CLOCK(8)},
    {0xd9, "Set Pre-charge Period", "10.1.17",
     FIELDS(OLED_PHASE(PRECHARGE, 7, 4), OLED_PHASE(DISCHARGE, 3, 0)), .parameters = 1},
    {0xdb, "Set VCOMH Deselect Level", "10.1.19",
     FIELDS(BITS(VCOMH, 6, 4, .reset = 2), SIBLING(3, 0)), .flags = REG_QUIET, .parameters = 1},
    {0xe3, "NOP", "10.1.20", PAGED_NOP},

    {0x8d, "Charge Pump Setting", "application note, 2.1",
     FIELDS(BIT(PUMP, 2), BIT(PUMP_LEVEL, 0), BITS(PUMP_LEVEL, 7, 7, .at = 1), IGNORED(1, 6, 6),
            IGNORED(1, 4, 4)), .parameters = 1},
    {0xad, "Internal IREF Setting", SSD1315 "command table",
     FIELDS(SIBLING(7, 6), BIT(IREF_HIGH, 5), BIT(IREF_INTERNAL, 4), SIBLING(3, 0)),
     .parameters = 1},
    {0x23, "Set Fade Out and Blinking", SSD1315 "1.4.1",
     FIELDS(BITS(FADE, 5, 4, .forbidden = VALUE(1)), BITS(FADE_INTERVAL, 3, 0)),
     .flags = REG_ANY_BITS, .parameters = 1, .written = ssd1306_restart_fade},
    {0xd6, "Set Zoom In", SSD1315 "1.4.2", FIELDS(BIT(ZOOM, 0)),
     .flags = REG_ANY_BITS, .parameters = 1},
    {.name = NULL},
};

static const lookalike lookalikes[] = {
    {0x24, 0x25, LOOKS_LIKE_ST7565, false},
    {0x30, 0x33, "; this is the SH1106's pump voltage", true},
    {0x36, 0x3a, LOOKS_LIKE_DCS, false},
    {0xa2, 0xa2, LOOKS_LIKE_ST7565, false},
    {0xd8, 0xd8, SSD1305_AREA_COLOR, true},
    {0xe0, 0xe0, "; this is the SH1106's Read-Modify-Write", false},
    {0xe2, 0xe2, LOOKS_LIKE_ST7565, false},
    {0xee, 0xee, "; this is the SH1106's End of Read-Modify-Write", false},
    {0xf8, 0xf8, LOOKS_LIKE_ST7565, false},
    {0xfd, 0xfd, "; this is the SSD1309's command lock", true},
    {.text = NULL},
};

static const ac_row ac_rows[] = {
    {BUS_PARALLEL, AC_WRITE_CYCLE, "tcycle", 300, 0},
    {BUS_PARALLEL, AC_READ_CYCLE, "tcycle", 300, 0},
    {BUS_PARALLEL, AC_DATA_SETUP, "tDSW", 40, 0},
    {BUS_PARALLEL, AC_DATA_HOLD, "tDHW", 7, 0},

    {BUS_8080, AC_WRITE_DC_SETUP, "tAS", 10, 0},
    {BUS_8080, AC_READ_DC_SETUP, "tAS", 10, 0},
    {BUS_8080, AC_WRITE_ACTIVE, "tPWLW", 60, 0},
    {BUS_8080, AC_WRITE_IDLE, "tPWHW", 60, 0},
    {BUS_8080, AC_READ_ACTIVE, "tPWLR", 120, 0},
    {BUS_8080, AC_READ_IDLE, "tPWHR", 60, 0},
    {BUS_8080, AC_CS_HOLD, "tCSF", 20, 0},

    {BUS_6800, AC_WRITE_DC_SETUP, "tAS", 0, 0},
    {BUS_6800, AC_READ_DC_SETUP, "tAS", 0, 0},
    {BUS_6800, AC_WRITE_ACTIVE, "PWCSL", 60, 0},
    {BUS_6800, AC_WRITE_IDLE, "PWCSH", 60, 0},
    {BUS_6800, AC_READ_ACTIVE, "PWCSL", 120, 0},
    {BUS_6800, AC_READ_IDLE, "PWCSH", 60, 0},

    {BUS_SPI, AC_WRITE_CYCLE, "tcycle", 100, 0},
    {BUS_SPI, AC_WRITE_ACTIVE, "tCLKL", 20, 0},
    {BUS_SPI, AC_WRITE_IDLE, "tCLKH", 20, 0},
    {BUS_SPI4, AC_WRITE_DC_SETUP, "tAS", 15, 0},
    {BUS_SPI4, AC_DC_HOLD, "tAH", 15, 0},
    {BUS_SPI, AC_DATA_SETUP, "tDSW", 15, 0},
    {BUS_SPI, AC_DATA_HOLD, "tDHW", 15, 0},
    {BUS_SPI, AC_WRITE_CS_SETUP, "tCSS", 20, 0},
    {BUS_SPI, AC_CS_HOLD, "tCSH", 10, 0},

    {BUS_I2C, AC_WRITE_CYCLE, "tcycle", 2500, 0},
    {BUS_I2C, AC_DATA_SETUP, "tSD", 100, 0},
    {BUS_I2C, AC_START_SETUP, "tSSTART", 600, 0},
    {BUS_I2C, AC_START_HOLD, "tHSTART", 600, 0},
    {BUS_I2C, AC_STOP_SETUP, "tSSTOP", 600, 0},
    {BUS_I2C, AC_BUS_FREE, "tIDLE", 1300, 0},

    {BUS_ANY, AC_RESET_LOW, "t1", 3000, 0},
    {.symbol = NULL},
};

/* Users have run I2C at 1.6 MHz. Guess: SPI bears four times its rating, as on other chips. */
static const ac_leeway leeway[] = {
    {BUS_SPI, AC_WRITE_CYCLE, 40000000},
    {BUS_I2C, AC_WRITE_CYCLE, 1600000},
    {.families = 0},
};

static const setting own_settings[] = {
    {{"osc", "the oscillator at D5h 8xh (default 370kHz)"}, SETTING_HERTZ, 370e3, 1e3, 1e7, {0}},
    OLED_SETTING_ADDRESS,
    {{"id", "the low four bits of the status, in hex (default: the panel's, mostly 6)"},
     SETTING_HEX, 6, 0, 15, {0}},
    {{"vcc", "an outside supply for the glass, in volts (default 0: only the pump)"},
     SETTING_NUMBER, 0, 0, 15, {0}},
    OLED_SETTING_IREF,
    {.entry.name = NULL},
};
/* clang-format on */

/* Guess: the codes that the table lacks go on in its steps, up to the supply. */
static double vcomh(unsigned code)
{
    return code < 6 ? 0.65 + 0.06 * code : 1;
}

/* Guesses: the oscillator's step, and the pump's level at 15h. The SSD1315 has the other three. */
static const oled_traits traits = {
    .paged = {.column_mask = 0x7f,
              .page_end = PAGE_END_WRAPS,
              .has_modes = true,
              .ram_read_buses = BUS_PARALLEL,
              .read_section = "9.1",
              .status = oled_status},
    .fosc_nominal = 8,
    .fosc_step = 0.06,
    .current_scale = 8,
    .pump_volts = {7.5, 6.0, 8.5, 9.0},
    .pump_off = "charge pump off (needs 8Dh 14h, or the vcc setting for an outside supply)",
    .com_layout = "10.1.18",
    .vcomh = vcomh,
};

static void power_on(chip *c)
{
    oled_power_on(c, &traits);
}

static void reset(chip *c)
{
    paged_reset(c);
    ((ssd1306 *)c)->motion = (ssd1306_motion){0};
}

static void review(chip *c)
{
    const double least_iref = 10.5;
    const paged_registers *r = paged_registers_of(c);
    forbid(c, r->ZOOM && !r->ALTERNATIVE, SSD1315 "1.4.2",
           "zoom is on with the sequential COM layout", "zoom only on glass that takes DAh 12h");
    if (!r->IREF_INTERNAL && c->settings.value[SET_IREF] < least_iref) {
        report(c, WARNING(DIAG_CONTRAST, 0, "8.8", "send ADh 30h for the internal reference"),
               "the module gives IREF only %.1f uA: the glass will look dim",
               c->settings.value[SET_IREF]);
    }
    oled_review(c);
}

const model ssd1306_model = {
    .entry = {"ssd1306", "Solomon Systech 128x64 mono OLED controller"},
    .title = "SSD1306",
    .aliases = "ssd1306b",
    .family = "ssd130 ssd131",
    .default_panel = "oled128x64",
    .size = sizeof(ssd1306),
    OLED_MODEL,

    .extra_pins = LCDEMU_PIN_TE,
    .ac = {ac_rows, "13", NULL},
    .ac_leeway = leeway,
    .columns = 128,

    .registers = table,
    .lookalikes = lookalikes,
    .settings = own_settings,
    .sections = {.bus = "8.1",
                 .commands = "9",
                 .window = "10.1.3",
                 .scan = "8.3, 8.4",
                 .display_on = "8.9; application note, 2.1",
                 .reset = "8.5, 8.9",
                 .voltage = "8.8"},

    .power_on = power_on,
    .reset = reset,
    .write = paged_write,
    .frames_began = ssd1306_frames_began,
    .line = ssd1306_line,
    .why_blank = ssd1306_why_blank,
    .voltages = ssd1306_currents,
    .figures = ssd1306_figures,
    .review = review,
};
