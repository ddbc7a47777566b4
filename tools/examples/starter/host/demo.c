/* The driver on a PC: `lcdemu run` starts this program, and gives it a display. */
#include "../driver/bus.h"
#include "../driver/lcd.h"
#include "../driver/screens.h"

#include <lcdemu/client.h>
#include <stdio.h>

static lcdemu_client display;

void bus_reset(uint16_t milliseconds)
{
    lcdemu_client_reset(&display, milliseconds * 1000U);
}

void bus_delay(uint16_t milliseconds)
{
    lcdemu_client_delay(&display, milliseconds * 1000U);
}

void bus_command(uint8_t code)
{
    lcdemu_client_command(&display, code);
}

void bus_data(uint8_t value)
{
    lcdemu_client_data(&display, value);
}

/* Each frame is compared with golden/NAME.png. */
int main(void)
{
    lcdemu_client_connect(&display, NULL, "st7789", "spi4");
    lcdemu_client_bus_clock(&display, 8000000);

    lcd_init();
    show_colours();
    show_battery(80);
    lcdemu_client_frame(&display, "charged");
    bus_delay(1000);
    show_battery(15);
    lcdemu_client_frame(&display, "low");

    if (!lcdemu_client_close(&display)) {
        fprintf(stderr, "%s\n", lcdemu_client_error(&display));
        return 1;
    }
    return 0;
}
