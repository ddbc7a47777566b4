/* Fills an ST7773 with red, and looks at the glass. */
#include <lcdemu/lcdemu.h>
#include <stdio.h>

int main(void)
{
    lcdemu_display *lcd = lcdemu_create("st7773", "spi3", NULL, NULL, NULL);
    lcdemu_reset(lcd, 10 * LCDEMU_MS);
    lcdemu_advance(lcd, 120 * LCDEMU_MS);
    lcdemu_write(lcd, LCDEMU_COMMAND, 0x11); /* SLPOUT */
    lcdemu_advance(lcd, 120 * LCDEMU_MS);
    lcdemu_write_block(lcd, LCDEMU_COMMAND, "\x29\x2c", 2); /* DISPON, RAMWR */
    for (int i = 0; i < 176 * 220; i++) {
        lcdemu_write_block(lcd, LCDEMU_DATA, "\xfc\x00\x00", 3);
    }
    const lcdemu_picture *glass = lcdemu_take_picture(lcd, LCDEMU_SETTLED);
    printf("%ux%u, red %d\n", glass->width, glass->height, glass->rgb[0]);
    lcdemu_destroy(lcd);
    return 0;
}
