#include "lcd.h"

#include "bus.h"

enum {
    SLPOUT = 0x11,
    INVON = 0x21,
    DISPON = 0x29,
    CASET = 0x2a,
    RASET = 0x2b,
    RAMWR = 0x2c,
    MADCTL = 0x36,
    COLMOD = 0x3a
};

enum { UPRIGHT_RGB = 0x00, RGB565 = 0x55 };

static void send_word(uint16_t word)
{
    bus_data((uint8_t)(word >> 8));
    bus_data((uint8_t)word);
}

static void set_range(uint8_t command, uint16_t start, uint16_t size)
{
    bus_command(command);
    send_word(start);
    send_word((uint16_t)(start + size - 1));
}

void lcd_fill(uint16_t x, uint16_t y, uint16_t width, uint16_t height, uint16_t colour)
{
    set_range(CASET, x, width);
    set_range(RASET, y, height);
    bus_command(RAMWR);
    for (uint32_t left = (uint32_t)width * height; left > 0; left--) {
        send_word(colour);
    }
}

void lcd_init(void)
{
    bus_reset(10);
    bus_delay(120);
    bus_command(SLPOUT);
    bus_delay(120);
    bus_command(COLMOD);
    bus_data(RGB565);
    bus_command(MADCTL);
    bus_data(UPRIGHT_RGB);
    bus_command(INVON); /* IPS glass is black when it is not driven */
    lcd_fill(0, 0, LCD_WIDTH, LCD_HEIGHT, 0);
    bus_command(DISPON);
}
