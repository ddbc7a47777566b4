/* A small ST7775R driver that bounces a ball in step with the frame pulse.
 *
 *     lcdemu run -- bounce
 *
 * or, with `lcdemu serve --listen tcp:7775 --real-time` running, `bounce tcp:7775 [FRAMES]`.
 *
 * Only the bus layer knows of lcdemu: on a board it would move port pins. */
#include <lcdemu/client.h>

#include <stdio.h>
#include <stdlib.h>

enum { WIDTH = 176, HEIGHT = 220, BALL = 32, MARGIN = 3, TILE = 22 };

enum {
    DRIVER_CODE = 0x00,
    DRIVER_OUTPUT_CONTROL = 0x01,
    ENTRY_MODE = 0x03,
    DISPLAY_CONTROL = 0x07,
    POWER_CONTROL_2 = 0x11,
    RAM_ADDRESS_X = 0x20,
    RAM_ADDRESS_Y = 0x21,
    RAM_DATA = 0x22,
    WINDOW_RIGHT = 0x36,
    WINDOW_LEFT = 0x37,
    WINDOW_BOTTOM = 0x38,
    WINDOW_TOP = 0x39
};

/* ---- The bus layer: 8080, 8 bits ---- */

static void write_index(lcdemu_client *lcd, int index)
{
    lcdemu_client_command(lcd, 0);
    lcdemu_client_command(lcd, (uint32_t)index);
}

static void write_register(lcdemu_client *lcd, int index, int value)
{
    write_index(lcd, index);
    lcdemu_client_data(lcd, (uint32_t)value >> 8);
    lcdemu_client_data(lcd, (uint32_t)value & 0xff);
}

static uint32_t read_register(lcdemu_client *lcd, int index)
{
    uint32_t bytes[2];
    write_index(lcd, index);
    lcdemu_client_read(lcd, bytes, 2);
    return bytes[0] << 8 | bytes[1];
}

/* ---- The driver ---- */

typedef struct ball {
    int x, y, dx, dy; /* of its top left corner */
} ball;

static unsigned colour_at(const ball *b, int x, int y)
{
    enum { ORANGE = 0xfc00, NAVY = 0x0010, SLATE = 0x4210 };
    int across = 2 * (x - b->x) + 1 - BALL;
    int down = 2 * (y - b->y) + 1 - BALL;
    if (across * across + down * down <= BALL * BALL) {
        return ORANGE;
    }
    return (x / TILE + y / TILE) % 2 ? SLATE : NAVY;
}

static void draw(lcdemu_client *lcd, const ball *b, int left, int top, int width, int height)
{
    write_register(lcd, WINDOW_LEFT, left);
    write_register(lcd, WINDOW_RIGHT, left + width - 1);
    write_register(lcd, WINDOW_TOP, top);
    write_register(lcd, WINDOW_BOTTOM, top + height - 1);
    write_register(lcd, RAM_ADDRESS_X, left);
    write_register(lcd, RAM_ADDRESS_Y, top);
    write_index(lcd, RAM_DATA);
    for (int y = top; y < top + height; y++) {
        uint8_t row[WIDTH][2];
        for (int x = 0; x < width; x++) {
            unsigned colour = colour_at(b, left + x, y);
            row[x][0] = (uint8_t)(colour >> 8);
            row[x][1] = (uint8_t)colour;
        }
        lcdemu_client_block(lcd, row, 2 * (size_t)width);
    }
}

static void start(lcdemu_client *lcd, const ball *b)
{
    lcdemu_client_reset(lcd, 10000);
    lcdemu_client_delay(lcd, 50000);
    printf("driver code %04x\n", (unsigned)read_register(lcd, DRIVER_CODE));
    write_register(lcd, DRIVER_OUTPUT_CONTROL, 0x011c); /* SS, 220 lines */
    write_register(lcd, ENTRY_MODE, 0x1030);            /* BGR, rows from the top left */
    write_register(lcd, POWER_CONTROL_2, 0x1000);       /* start the boosters */
    lcdemu_client_delay(lcd, 100000);
    draw(lcd, b, 0, 0, WIDTH, HEIGHT);
    write_register(lcd, DISPLAY_CONTROL, 0x1017); /* on, with the frame pulse */
}

static void move(int *position, int *speed, int room)
{
    if (*position + *speed < MARGIN || *position + *speed + BALL + MARGIN > room) {
        *speed = -*speed;
    }
    *position += *speed;
}

int main(int argc, char **argv)
{
    const char *address = argc > 1 && argv[1][0] ? argv[1] : NULL; /* NULL: from `lcdemu run` */
    long frames = argc > 2 ? strtol(argv[2], NULL, 10) : 600;
    ball b = {.x = 20, .y = 10, .dx = 2, .dy = MARGIN};
    lcdemu_client lcd;
    if (lcdemu_client_connect(&lcd, address, "st7775r", "8080-8")) {
        start(&lcd, &b);
    }
    for (long i = 0; i < frames && !lcdemu_client_error(&lcd); i++) {
        move(&b.x, &b.dx, WIDTH);
        move(&b.y, &b.dy, HEIGHT);
        lcdemu_client_wait_frame(&lcd);
        draw(&lcd, &b, b.x - MARGIN, b.y - MARGIN, BALL + 2 * MARGIN, BALL + 2 * MARGIN);
    }
    lcdemu_client_frame(&lcd, "bounce");
    if (!lcdemu_client_close(&lcd)) {
        fprintf(stderr, "bounce: %s\n", lcdemu_client_error(&lcd));
        return 1;
    }
    return 0;
}
