/* A driver for a 240x240 IPS module with an ST7789. */
#ifndef LCD_H
#define LCD_H

#include <stdint.h>

enum { LCD_WIDTH = 240, LCD_HEIGHT = 240 };

void lcd_init(void);

/* `colour` is RGB565. */
void lcd_fill(uint16_t x, uint16_t y, uint16_t width, uint16_t height, uint16_t colour);

#endif
