#include "screens.h"

#include "lcd.h"

#define BLACK 0x0000U
#define WHITE 0xffffU
#define RED 0xf800U
#define GREEN 0x07e0U
#define BLUE 0x001fU

/* No mirror, turn or exchange of colours leaves this picture as it is. */
void show_colours(void)
{
    lcd_fill(20, 20, 200, 24, RED);
    lcd_fill(20, 52, 140, 24, GREEN);
    lcd_fill(20, 84, 80, 24, BLUE);
}

void show_battery(uint8_t percent)
{
    lcd_fill(60, 150, 112, 52, WHITE);
    lcd_fill(172, 166, 8, 20, WHITE);
    lcd_fill(63, 153, 106, 46, BLACK);
    if (percent > 0) {
        lcd_fill(66, 156, percent, 40, percent > 20 ? GREEN : RED);
    }
}
