/* Sitronix ST7565R: 132 x 64 mono STN controller with an icon row.
 *
 * Pins: /RES /CS1 A0 /WR (R/W) /RD (E) D7..0 (SI, SCL); straps C86, P/S, SEL3..1, IRS.
 * Follows datasheet 1.7, whose Table 16 numbers the commands. Not modelled: FR and /DOF, the
 * booster's ramp, a V0 from outside, and the slower bus at 2.7 V. See docs/chips/st7565.md. */
#include "families/paged_lcd.h"

enum { SET_BOOSTER = SET_LCD_OWN, SET_RATIO, SET_VOUT };

/* Guess: the test mode changes nothing. */
static void test(chip *c)
{
    forbid(c, true, "command 22", "a command from F0h to FFh puts the chip into its test mode",
           "leave it out; E3h or a reset ends the mode");
}

/* clang-format off */
static const reg table[] = {
    {0xae, "Display OFF", "command 1", FIELDS(OPCODE_BIT(ON, 0)), .name_if_set = "Display ON"},
    {0x40, "Display Start Line Set", "command 2", FIELDS(PARAM(0, START_LINE, 5, 0))},
    {0xb0, "Page Address Set", "command 3", PAGED_ADDRESS(PARAM(0, PAGE, 3, 0))},
    {0x10, "Column Address Set, Upper Bits", "command 4",
     PAGED_ADDRESS(PARAM(0, COLUMN, 3, 0, .at = 4))},
    {0x00, "Column Address Set, Lower Bits", "command 4", PAGED_ADDRESS(PARAM(0, COLUMN, 3, 0))},
    {0xa0, "ADC Select", "command 8", FIELDS(OPCODE_BIT(ADC, 0)), .flags = REG_QUIET},
    {0xa6, "Display Normal", "command 9", FIELDS(OPCODE_BIT(INVERSE, 0)),
     .name_if_set = "Display Reverse"},
    {0xa4, "Display All Points OFF", "command 10", FIELDS(OPCODE_BIT(ALL_ON, 0)),
     .name_if_set = "Display All Points ON"},
    {0xa2, "LCD Bias Set", "command 11", FIELDS(OPCODE_BIT(BS, 0))},
    {0xe0, "Read-Modify-Write", "command 12", PAGED_RMW},
    {0xee, "End", "command 13", PAGED_RMW_END},
    {0xe2, "Reset", "command 14", .written = paged_lcd_soft_reset},
    {0xc0, "Common Output Mode Select", "command 15",
     FIELDS(OPCODE_BIT(COM_REVERSE, 3), IGNORED(0, 2, 0))},
    {0x28, "Power Control Set", "command 16", PAGED_LCD_POWER},
    {0x20, "V0 Resistor Ratio Set", "command 17", PAGED_LCD_RATIO},
    {0x81, "Electronic Volume Set", "command 18", PAGED_LCD_VOLUME},
    /* On the older ST7565 this is the static indicator, and drivers send ACh 00h with no ADh. */
    {0xac, "Sleep Mode Set", "command 19", FIELDS(PARAM(0, AWAKE, 0, 0, .reset = 1), SIBLING(1, 0)),
     .flags = REG_QUIET, .parameters = 1},
    {0xe3, "NOP", "command 21", PAGED_NOP},
    {0xf0, "Test", "command 22", FIELDS(IGNORED(0, 3, 0)), .flags = REG_QUIET, .written = test},
    {0xf8, "Booster Ratio Set", "command 20", /* after Test, whose range it lies in */
     FIELDS(IGNORED(1, 7, 2), BITS(BL, 1, 0, .forbidden = VALUE(2))), .parameters = 1},
    {.name = NULL},
};

static const lookalike lookalikes[] = {
    {0x36, 0x3a, LOOKS_LIKE_DCS, false},
    {0x8d, 0x8d, LOOKS_LIKE_SSD1306, false},
    {0xa8, 0xa8, LOOKS_LIKE_SSD1306, false},
    {0xd3, 0xdb, LOOKS_LIKE_SSD1306, false},
    {.text = NULL},
};

static const ac_row ac_rows[] = {
    PAGED_LCD_AC_ROWS,
    {.symbol = NULL},
};

/* One user has run it at 48 MHz. Guess: it bears four times its rating, as other chips do. */
static const ac_leeway leeway[] = {
    {BUS_SPI, AC_WRITE_CYCLE, 80000000},
    {.families = 0},
};

static const setting own_settings[] = {
    PAGED_LCD_SETTING_OSC,
    {{"duty", "the SEL pins: 65, 55, 53, 49 or 33 lines (default: the panel's, mostly 65)"},
     SETTING_CHOICE, .choices = {PAGED_LCD_DUTIES, "53"}},
    PAGED_LCD_SETTING_VDD,
    {{"booster", "the step-up that the module has capacitors for, 2 to 6 (default: as F8h says)"},
     SETTING_NUMBER, 0, 2, 6, {0}},
    {{"ratio", "IRS low: 1 + Rb/Ra of the outside resistors (default: the internal ones)"},
     SETTING_NUMBER, 0, 1, 10, {0}},
    {{"vout", "an outside VOUT in volts, in place of the booster (default: none)"},
     SETTING_NUMBER, 0, 6, 13.5, {0}},
    {.entry.name = NULL},
};
/* clang-format on */

static uint32_t status(const chip *c)
{
    enum { BUSY = 0x80 };
    return paged_lcd_status(c) | (chip_is_resetting(c) ? BUSY : 0U);
}

static const paged_lcd_traits traits = {
    .paged = {.column_mask = 0xff,
              .page_end = PAGE_END_STOPS,
              .ram_read_buses = BUS_PARALLEL,
              .read_section = "The 4-line SPI Interface",
              .status = status},
    .osc_scale = 1,
    .v0_most = 13.5,
    .rating_section = "Table 17",
};

static void power_on(chip *c)
{
    paged_lcd *lcd = (paged_lcd *)c;
    paged_power_on(c, &traits.paged);
    lcd->most_boost = c->settings.value[SET_BOOSTER];
    lcd->outside_ratio = c->settings.value[SET_RATIO];
    lcd->outside_vout = c->settings.value[SET_VOUT];
}

const model st7565_model = {
    .entry = {"st7565", "Sitronix 132x64 mono STN controller"},
    .title = "ST7565",
    .aliases = "st7565r st7565p",
    .family = "st756 nt753 spl501",
    .default_panel = "dogm128",
    PAGED_LCD_MODEL,

    .families = BUS_PARALLEL | BUS_SPI4,
    .ac = {ac_rows, "Tables 24, 26 and 28", NULL},
    .ac_leeway = leeway,

    .registers = table,
    .lookalikes = lookalikes,
    .settings = own_settings,
    .sections = {.bus = "The MPU Interface",
                 .commands = "Table 16",
                 .window = "The Column Addresses",
                 .scan = "Table 23",
                 .display_on = "Instruction Setup",
                 .reset = "The Reset Circuit",
                 .voltage = "The Voltage Regulator Circuit"},

    .power_on = power_on,
    .review = paged_lcd_review,
};
