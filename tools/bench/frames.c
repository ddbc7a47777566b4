/* A client for window.py: sends full 320x480 frames of noise, 60 in each second of emulated time.
 */
#include <lcdemu/client.h>

#include <stdio.h>
#include <stdlib.h>

enum { FRAME = 320 * 480 * 2, FRAMES = 6 * 60, PERIOD_US = 16667, BUS_US = 15360 };
enum { RAMWR = 0x2c, COLMOD = 0x3a, RGB565 = 0x55 };

int main(void)
{
    static lcdemu_client lcd;
    static uint8_t noise[FRAME + FRAMES];
    for (uint32_t i = 0, seed = 1; i < sizeof noise; i++) {
        seed = seed * 1664525 + 1013904223;
        noise[i] = (uint8_t)(seed >> 24);
    }
    lcdemu_client_connect(&lcd, NULL, "st7796", "8080-16");
    lcdemu_client_bus_clock(&lcd, 10000000);
    lcdemu_client_command(&lcd, COLMOD);
    lcdemu_client_data(&lcd, RGB565);
    for (int frame = 0; frame < FRAMES; frame++) {
        lcdemu_client_command(&lcd, RAMWR);
        lcdemu_client_block(&lcd, noise + frame, FRAME / 2);
        lcdemu_client_delay(&lcd, PERIOD_US - BUS_US);
    }
    bool sent = lcdemu_client_close(&lcd);
    fprintf(stderr, "%s\n", sent ? "all sent" : lcdemu_client_error(&lcd));
    return sent ? EXIT_SUCCESS : EXIT_FAILURE;
}
