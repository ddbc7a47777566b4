/* A unit test with the emulator inside it: no other process, and no files. */
#include "../driver/bus.h"
#include "../driver/lcd.h"

#include <lcdemu/inspect.h>
#include <stdio.h>

static lcdemu_display *lcd;
static int failures;

#define CHECK(condition)                                                                           \
    ((condition) || (failures++, printf("%s:%d: not true: %s\n", __FILE__, __LINE__, #condition)))

void bus_reset(uint16_t milliseconds)
{
    lcdemu_reset(lcd, milliseconds * LCDEMU_MS);
}

void bus_delay(uint16_t milliseconds)
{
    lcdemu_advance(lcd, milliseconds * LCDEMU_MS);
}

void bus_command(uint8_t code)
{
    lcdemu_write(lcd, LCDEMU_COMMAND, code);
}

void bus_data(uint8_t value)
{
    lcdemu_write(lcd, LCDEMU_DATA, value);
}

/* Fields have their names from the datasheet; `lcdemu state` lists them. */
static void test_a_fill_sets_its_window(void)
{
    lcd_fill(10, 20, 30, 40, 0xf800);
    CHECK(lcdemu_field_value(lcd, "XS") == 10);
    CHECK(lcdemu_field_value(lcd, "XE") == 39);
    CHECK(lcdemu_field_value(lcd, "YE") == 59);
}

static void test_red_is_red(void)
{
    lcd_fill(0, 0, 1, 1, 0xf800);
    const uint8_t *corner = lcdemu_take_picture(lcd, LCDEMU_SETTLED)->rgb;
    CHECK(corner[0] > 240 && corner[1] == 0 && corner[2] == 0);
}

/* Some faults, like half a pixel, show only once lcdemu_finish() says that no more will come. */
static void test_the_datasheet_is_kept(void)
{
    lcdemu_finish(lcd);
    const lcdemu_diagnostic *d = NULL;
    for (size_t i = 0; (d = lcdemu_get_diagnostic(lcd, i)); i++) {
        printf("%s: %s\n", d->code, d->message);
        CHECK(d->severity == LCDEMU_NOTE);
    }
}

int main(void)
{
    lcdemu_error error;
    lcd = lcdemu_create("st7789", "spi4", "ips240x240", NULL, &error);
    if (!lcd) {
        puts(error.message);
        return 1;
    }
    lcd_init();
    test_a_fill_sets_its_window();
    test_red_is_red();
    test_the_datasheet_is_kept();
    lcdemu_destroy(lcd);
    return failures > 0;
}
