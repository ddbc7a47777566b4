/* Sino Wealth SH1106: 132 x 64 mono OLED controller with a charge pump.
 *
 * Pins: RES CS A0 (SA0) WR (R/W) RD (E) D7..0 (SI/SDA, SCL); straps IM2..0.
 * Follows datasheet V2.2, whose commands are numbered 1 to 24. Not modelled: the pump's ramp, and
 * the slower bus below 2.4 V. See docs/chips/sh1106.md. */
#include "families/oled.h"

enum { COLUMN_WINDOW = 0x21, PAGE_WINDOW = 0x22, SET_PAGE = 0xb0 };

typedef struct sh1106 {
    paged paged;
    bool window_came[2]; /* 21h, 22h; since the last page command */
} sh1106;

/* Drivers do this and work, perhaps because they write what was there. */
static void dc_dc(chip *c)
{
    if (paged_registers_of(c)->ON) {
        report(c, NOTE(DIAG_START_UP_ORDER, 0, "command 10", "send ADh before AFh"),
               "the DC-DC converter was set while the display was on");
    }
}

#define SSD1306_ONLY "; this is an SSD1306 command, and its parameters run as commands"
#define SSD1306_WINDOW                                                                             \
    "; 21h and 22h are SSD1306 commands: this chip needs B0h+page before each page"

/* clang-format off */
static const reg table[] = {
    {0x00, "Set Lower Column Address", "command 1", PAGED_ADDRESS(PARAM(0, COLUMN, 3, 0))},
    {0x10, "Set Higher Column Address", "command 2", PAGED_ADDRESS(PARAM(0, COLUMN, 3, 0, .at = 4))},
    {0x30, "Set Pump Voltage", "command 3", FIELDS(PARAM(0, PUMP_LEVEL, 1, 0, .reset = 2))},
    {0x40, "Set Display Start Line", "command 4", FIELDS(PARAM(0, START_LINE, 5, 0))},
    {0x81, "Set Contrast", "command 5", FIELDS(BITS(CONTRAST, 7, 0, .reset = 0x80)), .parameters = 1},
    {0xa0, "Set Segment Re-map", "command 6", FIELDS(OPCODE_BIT(ADC, 0)), .flags = REG_QUIET},
    {0xa4, "Entire Display OFF", "command 7", FIELDS(OPCODE_BIT(ALL_ON, 0)),
     .name_if_set = "Entire Display ON"},
    {0xa6, "Normal Display", "command 8", FIELDS(OPCODE_BIT(INVERSE, 0)),
     .name_if_set = "Reverse Display"},
    {0xa8, "Set Multiplex Ratio", "command 9",
     FIELDS(IGNORED(1, 7, 6), BITS(MUX, 5, 0, .reset = 63)), .parameters = 1},
    {0xad, "Set DC-DC OFF/ON", "command 10",
     FIELDS(FIXED(1, 7, 1, 0x45), BITS(PUMP, 0, 0, .reset = 1)), .parameters = 1, .written = dc_dc},
    {0xae, "Display OFF", "command 11", FIELDS(OPCODE_BIT(ON, 0)), .name_if_set = "Display ON"},
    {0xb0, "Set Page Address", "command 12", PAGED_ADDRESS(PARAM(0, PAGE, 3, 0))},
    {0xc0, "Set Common Output Scan Direction", "command 13",
     FIELDS(OPCODE_BIT(COM_REVERSE, 3), IGNORED(0, 2, 0))},
    {0xd3, "Set Display Offset", "command 14", OLED_OFFSET},
    {0xd5, "Set Display Clock", "command 15", OLED_CLOCK(5)},
    {0xd9, "Set Dis-charge/Pre-charge Period", "command 16",
     FIELDS(OLED_PHASE(DISCHARGE, 7, 4), OLED_PHASE(PRECHARGE, 3, 0)), .parameters = 1},
    {0xda, "Set Common Pads Configuration", "command 17",
     FIELDS(SIBLING(5, 5), BITS(ALTERNATIVE, 4, 4, .reset = 1), IGNORED(1, 1, 1)), .parameters = 1},
    {0xdb, "Set VCOM Deselect Level", "command 18", FIELDS(BITS(VCOMH, 7, 0, .reset = 0x35)),
     .flags = REG_QUIET, .parameters = 1},
    {0xe0, "Read-Modify-Write", "command 19", PAGED_RMW},
    {0xee, "End", "command 20", PAGED_RMW_END},
    {0xe3, "NOP", "command 21", PAGED_NOP},
    {.name = NULL},
};

static const lookalike lookalikes[] = {
    {0x20, 0x20, SSD1306_ONLY, true},
    {0x21, 0x22, SSD1306_WINDOW, true},
    {0x23, 0x23, SSD1306_ONLY, true},
    {0x2e, 0x2e, "; this is the SSD1306's Deactivate Scroll", true},
    {0x26, 0x2f, "; this chip has neither the SSD1306's scroll nor the ST7565's power control", false},
    {0x36, 0x3a, LOOKS_LIKE_DCS, false},
    {0x8d, 0x8d, SSD1306_ONLY, true},
    {0xa2, 0xa2, LOOKS_LIKE_ST7565, false},
    {0xd6, 0xd6, SSD1306_ONLY, true},
    {0xd8, 0xd8, SSD1305_AREA_COLOR, true},
    {0xe2, 0xe2, LOOKS_LIKE_ST7565, false},
    {0xf8, 0xf8, LOOKS_LIKE_ST7565, false},
    {.text = NULL},
};

/* For VDD1 from 2.4 V. */
static const ac_row ac_rows[] = {
    {BUS_8080, AC_WRITE_DC_SETUP, "tAS8", 0, 0},
    {BUS_8080, AC_READ_DC_SETUP, "tAS8", 0, 0},
    {BUS_8080, AC_WRITE_CYCLE, "tCYC8", 300, 0},
    {BUS_8080, AC_WRITE_ACTIVE, "tCCLW", 100, 0},
    {BUS_8080, AC_WRITE_IDLE, "tCCHW", 100, 0},
    {BUS_8080, AC_READ_CYCLE, "tCYC8", 300, 0},
    {BUS_8080, AC_READ_ACTIVE, "tCCLR", 120, 0},
    {BUS_8080, AC_READ_IDLE, "tCCHR", 100, 0},
    {BUS_8080, AC_DATA_SETUP, "tDS8", 40, 0},
    {BUS_8080, AC_DATA_HOLD, "tDH8", 15, 0},

    {BUS_6800, AC_WRITE_DC_SETUP, "tAS6", 0, 0},
    {BUS_6800, AC_READ_DC_SETUP, "tAS6", 0, 0},
    {BUS_6800, AC_WRITE_CYCLE, "tCYC6", 300, 0},
    {BUS_6800, AC_WRITE_ACTIVE, "tEWHW", 100, 0},
    {BUS_6800, AC_WRITE_IDLE, "tEWLW", 100, 0},
    {BUS_6800, AC_READ_CYCLE, "tCYC6", 300, 0},
    {BUS_6800, AC_READ_ACTIVE, "tEWHR", 120, 0},
    {BUS_6800, AC_READ_IDLE, "tEWLR", 100, 0},
    {BUS_6800, AC_DATA_SETUP, "tDS6", 40, 0},
    {BUS_6800, AC_DATA_HOLD, "tDH6", 15, 0},

    {BUS_SPI, AC_WRITE_CYCLE, "tSCYC", 250, 0},
    {BUS_SPI, AC_WRITE_IDLE, "tSHW", 100, 0},
    {BUS_SPI, AC_WRITE_ACTIVE, "tSLW", 100, 0},
    {BUS_SPI4, AC_WRITE_DC_SETUP, "tSAS", 150, 0},
    {BUS_SPI4, AC_DC_HOLD, "tSAH", 150, 0},
    {BUS_SPI, AC_DATA_SETUP, "tSDS", 100, 0},
    {BUS_SPI, AC_DATA_HOLD, "tSDH", 100, 0},
    {BUS_SPI, AC_WRITE_CS_SETUP, "tCSS", 120, 0},
    {BUS_SPI, AC_CS_HOLD, "tCSH", 60, 0},

    {BUS_I2C, AC_WRITE_CYCLE, "1/fSCL", 2500, 0},
    {BUS_I2C, AC_WRITE_ACTIVE, "TLOW", 1300, 0},
    {BUS_I2C, AC_WRITE_IDLE, "THIGH", 600, 0},
    {BUS_I2C, AC_DATA_SETUP, "TSU:DATA", 100, 0},
    {BUS_I2C, AC_START_SETUP, "TSU:START", 600, 0},
    {BUS_I2C, AC_START_HOLD, "THD:START", 600, 0},
    {BUS_I2C, AC_STOP_SETUP, "TSU:STOP", 600, 0},
    {BUS_I2C, AC_BUS_FREE, "TBUF", 1300, 0},

    {BUS_ANY, AC_RESET_LOW, "tRW", 5000, 0},
    {.symbol = NULL},
};

static const ac_row ac_maxima[] = {
    {BUS_I2C, AC_DATA_HOLD, "THD:DATA", 900, 0},
    {.symbol = NULL},
};

/* Users have run SPI at 36 MHz and I2C at 700 kHz. Guess: it bears what the SSD1306 does. */
static const ac_leeway leeway[] = {
    {BUS_SPI, AC_WRITE_CYCLE, 40000000},
    {BUS_I2C, AC_WRITE_CYCLE, 1600000},
    {.families = 0},
};

static const setting own_settings[] = {
    {{"osc", "the oscillator at D5h 5xh (default 360kHz)"}, SETTING_HERTZ, 360e3, 1e3, 1e7, {0}},
    OLED_SETTING_ADDRESS,
    {{"id", "the low four bits of the status, in hex (default 8)"}, SETTING_HEX, 8, 0, 15, {0}},
    {{"vpp", "an outside supply for the glass, in volts (default 0: only the pump)"},
     SETTING_NUMBER, 0, 0, 14, {0}},
    OLED_SETTING_IREF,
    {.entry.name = NULL},
};
/* clang-format on */

/* Guess: VREF is the supply. */
static double vcomh(unsigned code)
{
    return code < 0x40 ? 0.430 + 0.006415 * code : 1;
}

/* Guess: the column counter has 8 bits, and does not turn at column 131. */
static const oled_traits traits = {
    .paged = {.column_mask = 0xff,
              .page_end = PAGE_END_RUNS_ON,
              .ram_read_buses = BUS_PARALLEL | BUS_I2C,
              .read_section = "command 24",
              .status = oled_status},
    .fosc_nominal = 5,
    .fosc_step = 0.05,
    .current_scale = 16,
    .pump_volts = {6.4, 7.4, 8.0, 9.0},
    .pump_off = "DC-DC converter off (needs ADh 8Bh, or the vpp setting for an outside supply)",
    .com_layout = "command 17",
    .vcomh = vcomh,
};

static void power_on(chip *c)
{
    oled_power_on(c, &traits);
}

static void forget_window(chip *c)
{
    bool *came = ((sh1106 *)c)->window_came;
    came[0] = came[1] = false;
}

static void reset(chip *c)
{
    paged_reset(c);
    forget_window(c);
}

/* Working drivers send the SSD1306's window in their init, so only one that data relies on is a
 * fault. */
static void check_window(chip *c, unsigned code)
{
    if (((sh1106 *)c)->window_came[code - COLUMN_WINDOW]) {
        report(c,
               WARNING(DIAG_UNKNOWN_COMMAND, code, c->model->sections.commands,
                       "use a driver for the SH1106"),
               "data came after %02Xh, with no page command" SSD1306_WINDOW, code);
    }
}

static void write_byte(chip *c, lcdemu_dc dc, uint32_t value)
{
    paged_write(c, dc, value);
    unsigned code = ((paged *)c)->bus.code;
    if (code == COLUMN_WINDOW || code == PAGE_WINDOW) {
        ((sh1106 *)c)->window_came[code - COLUMN_WINDOW] = true;
    } else if ((code & 0xf0) == SET_PAGE) {
        forget_window(c);
    }
    if (dc == LCDEMU_DATA) {
        check_window(c, COLUMN_WINDOW);
        check_window(c, PAGE_WINDOW);
    }
}

const model sh1106_model = {
    .entry = {"sh1106", "Sino Wealth 132x64 mono OLED controller"},
    .title = "SH1106",
    .aliases = "sh1106g",
    .family = "sh11 ch111",
    .default_panel = "sh128x64",
    .size = sizeof(sh1106),
    OLED_MODEL,

    .ac = {ac_rows, "AC Characteristics", NULL},
    .ac_maxima = ac_maxima,
    .ac_leeway = leeway,
    .reset_time = LCDEMU_US,
    .status_in_reset = true,
    .columns = 132,

    .registers = table,
    .lookalikes = lookalikes,
    .settings = own_settings,
    .sections = {.bus = "Functional Description",
                 .commands = "Command Table",
                 .window = "commands 1, 2 and 12",
                 .scan = "command 15",
                 .display_on = "commands 10 and 11",
                 .reset = "Reset Circuit",
                 .voltage = "commands 3 and 5"},

    .power_on = power_on,
    .reset = reset,
    .write = write_byte,
    .line = oled_line,
    .why_blank = oled_why_blank,
    .voltages = oled_currents,
    .figures = oled_figures,
    .review = oled_review,
};
