/* Sitronix ST7567: 132 x 64 mono STN controller with an icon row. The S and A types add spi3, I2C
 * and reads on SPI.
 *
 * Pins: RSTB CSB A0 RWR (SA1) ERD (SA0) D7..0 (ID3..0, SDA, SCL); straps SI2, PSB, C86, SEL2..1.
 * Follows the ST7567S's datasheet 1.4, sections 5 to 14. Not modelled: the booster's ramp, and the
 * slower bus below 3.3 V. See docs/chips/st7567.md. */
#include "families/paged_lcd.h"

enum { SET_ADDRESS = SET_LCD_OWN, SET_ID };

static void spi_read_status(chip *c)
{
    ((paged *)c)->serial_answer = LCDEMU_COMMAND;
    c->talk = c->bus->family & BUS_SPI ? TALK_NOW : TALK_NEVER;
}

/* On SPI the dummy read takes one clock (6-5). */
static void spi_read_ram(chip *c)
{
    ((paged *)c)->serial_answer = LCDEMU_DATA;
    if (c->bus->family & BUS_SPI) {
        c->talk = TALK_NOW;
        c->dummy_clocks = 1;
        paged_read_ram(c);
    }
}

#define UC1701 "; drivers for the UC1701 send it, and its parameter runs as a command"

/* clang-format off */
static const reg table[] = {
    {0xae, "Display OFF", "9-2-1", FIELDS(OPCODE_BIT(D, 0)), .name_if_set = "Display ON"},
    {0x40, "Set Start Line", "9-2-2", FIELDS(PARAM(0, S, 5, 0))},
    {0xb0, "Set Page Address", "9-2-3", PAGED_ADDRESS(PARAM(0, Y, 3, 0))},
    {0x10, "Set Column Address (MSB)", "9-2-4", PAGED_ADDRESS(PARAM(0, X, 3, 0, .at = 4))},
    {0x00, "Set Column Address (LSB)", "9-2-4", PAGED_ADDRESS(PARAM(0, X, 3, 0))},
    {0xa0, "SEG Direction", "9-2-8", FIELDS(OPCODE_BIT(MX, 0)), .flags = REG_QUIET},
    {0xa6, "Normal Display", "9-2-9", FIELDS(OPCODE_BIT(INV, 0)), .name_if_set = "Inverse Display"},
    {0xa4, "Cancel All Pixel ON", "9-2-10", FIELDS(OPCODE_BIT(AP, 0)), .name_if_set = "All Pixel ON"},
    {0xa2, "Bias Select", "9-2-11", FIELDS(OPCODE_BIT(BS, 0))},
    {0xe0, "Read-modify-Write", "9-2-12", PAGED_RMW},
    {0xee, "END", "9-2-13", PAGED_RMW_END},
    {0xe2, "RESET", "9-2-14", .written = paged_lcd_soft_reset},
    {0xc0, "COM Direction", "9-2-15", FIELDS(OPCODE_BIT(MY, 3), IGNORED(0, 2, 0))},
    {0x28, "Power Control", "9-2-16", PAGED_LCD_POWER},
    {0x20, "Regulation Ratio", "9-2-17", PAGED_LCD_RATIO},
    {0x81, "Set EV", "9-2-18", PAGED_LCD_VOLUME},
    {0xf8, "Set Booster", "9-2-20", FIELDS(SIBLING(1, 1), BIT(BL, 0)), .parameters = 1},
    {0xe3, "NOP", "9-2-21", PAGED_NOP},
    {0xfc, "SPI Read Status", "9-2-22", .flags = REG_QUIET, .written = spi_read_status},
    {0xfd, "SPI Read DDRAM", "9-2-23", .flags = REG_QUIET, .written = spi_read_ram},
    {.name = NULL},
};

static const lookalike lookalikes[] = {
    {0x36, 0x3a, LOOKS_LIKE_DCS, false},
    {0x8d, 0x8d, LOOKS_LIKE_SSD1306, false},
    {0x90, 0x93, "; this is the parameter of the UC1701's FAh", true},
    {0xa8, 0xa8, LOOKS_LIKE_SSD1306, false},
    {0xac, 0xad, UC1701, true},
    {0xd3, 0xdb, LOOKS_LIKE_SSD1306, false},
    {0xfa, 0xfa, UC1701, true},
    {.text = NULL},
};

static const ac_row ac_rows[] = {
    PAGED_LCD_AC_ROWS,
    {BUS_8080, AC_DC_HOLD, "tAH8", 10, 0},
    {BUS_8080, AC_DATA_HOLD, "tDH8", 20, 0},
    {BUS_6800, AC_DC_HOLD, "tAH6", 10, 0},
    {BUS_6800, AC_DATA_HOLD, "tDH6", 10, 0},

    {BUS_SPI, AC_READ_CYCLE, "tSCYC", 50, 0},
    {BUS_SPI, AC_READ_IDLE, "tSHW", 25, 0},
    {BUS_SPI, AC_READ_ACTIVE, "tSLW", 25, 0},

    {BUS_I2C, AC_WRITE_CYCLE, "1/fSCL", 2500, 0},
    {BUS_I2C, AC_WRITE_ACTIVE, "tLOW", 160, 0},
    {BUS_I2C, AC_WRITE_IDLE, "tHIGH", 60, 0},
    {BUS_I2C, AC_DATA_SETUP, "tSU;Data", 80, 0},
    {BUS_I2C, AC_START_SETUP, "tSU;STA", 90, 0},
    {BUS_I2C, AC_START_HOLD, "tHD;STA", 220, 0},
    {BUS_I2C, AC_STOP_SETUP, "tSU;STO", 110, 0},
    {BUS_I2C, AC_BUS_FREE, "tBUF", 150, 0},
    {.symbol = NULL},
};

/* One user saw it work at 42 MHz and fail at 48. Guess: on I2C it bears what the SSD1306 does. */
static const ac_leeway leeway[] = {
    {BUS_SPI, AC_WRITE_CYCLE, 42000000},
    {BUS_I2C, AC_WRITE_CYCLE, 1600000},
    {.families = 0},
};

static const setting own_settings[] = {
    PAGED_LCD_SETTING_OSC,
    {{"duty", "the SEL pins: 65, 55, 49 or 33 lines (default 65)"},
     SETTING_CHOICE, .choices = {PAGED_LCD_DUTIES}},
    PAGED_LCD_SETTING_VDD,
    {{"address", "7-bit I2C address, 3c to 3f (default: answers to all four)"},
     SETTING_HEX, SETTING_UNSET, 0x3c, 0x3f, {0}},
    {{"id", "pins ID3..0 in hex: the low bits of the status on a serial bus (default 0)"},
     SETTING_HEX, 0, 0, 15, {0}},
    {.entry.name = NULL},
};
/* clang-format on */

static uint32_t status(const chip *c)
{
    uint32_t id = c->bus->family & BUS_PARALLEL ? 0 : (uint32_t)c->settings.value[SET_ID];
    return paged_lcd_status(c) | id;
}

static const paged_lcd_traits traits = {
    .paged = {.column_mask = 0xff,
              .page_end = PAGE_END_WRAPS,
              .ram_read_buses = BUS_ANY,
              .read_section = "9-2-22, 9-2-23",
              .status = status},
    .osc_scale = 75 * 4 * 65 / 20e3, /* 75 frames a second */
    .v0_most = 14,
    .rating_section = "11",
};

static void power_on(chip *c)
{
    paged_power_on(c, &traits.paged);
    paged_strap_address(c, c->settings.value[SET_ADDRESS], 4);
}

/* Working modules have a VG below its range. */
static void review(chip *c)
{
    double vg = 2 * paged_lcd_v0(c) / paged_lcd_bias(c);
    double most = c->settings.value[SET_VDD] - 0.2;
    if (vg >= most) {
        report(c, WARNING(DIAG_OVER_VOLTAGE, 0, "9-2-11", "lower V0, or choose the bias of A2h"),
               "VG = %.2f V is not below VDD2 - 0.2 V = %.2f V", vg, most);
    } else if (vg < 1.6) {
        report(c, NOTE(DIAG_FORBIDDEN_SETTING, 0, "9-2-11", "raise V0, or choose the bias of A3h"),
               "VG = %.2f V is below the minimum of 1.6 V", vg);
    }
    forbid(c, paged_lcd_v0(c) > 13, "13", "V0 is above the operating range, which ends at 13 V",
           "lower the ratio (20h-27h) or the volume (81h)");
    paged_lcd_review(c);
}

const model st7567_model = {
    .entry = {"st7567", "Sitronix 132x64 mono STN controller, also with I2C"},
    .title = "ST7567",
    .aliases = "st7567s st7567a",
    .family = "uc170 uc160",
    .default_panel = "jlx12864",
    PAGED_LCD_MODEL,

    .families = BUS_PARALLEL | BUS_SPI4 | BUS_SPI3 | BUS_I2C,
    .ac = {ac_rows, "14", NULL},
    .ac_leeway = leeway,

    .registers = table,
    .lookalikes = lookalikes,
    .settings = own_settings,
    .sections = {.bus = "6",
                 .commands = "9-1",
                 .window = "7-1 to 7-3",
                 .scan = "7-4",
                 .display_on = "10-1",
                 .reset = "8, 14-6",
                 .voltage = "9-2-17"},

    .power_on = power_on,
    .review = review,
};
