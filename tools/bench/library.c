/* bench-library [NAME]: speeds through the public API, as "NAME BYTES_A_SECOND" lines. Each is the
 * best of several rounds over random pixels, with the scan running and all diagnostics on. */
#include "baseline.h"

#include <lcdemu/inspect.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>

enum { WIDTH = 176, HEIGHT = 220, PIXELS = WIDTH * HEIGHT, BYTES = 2 * PIXELS };
enum { FRAMES = 8, ROUNDS = 40, TILE = 8 };
enum { CASET = 0x2a, RASET = 0x2b, RAMWR = 0x2c, VSCSAD = 0x37, DOT_BYTES = 13, SCROLL_BYTES = 3 };

/* Each moves BYTES bytes. */
typedef void workload(lcdemu_display *lcd, const uint8_t *frame);

static void widen(lcdemu_display *lcd, const uint8_t *frame)
{
    static uint32_t out[PIXELS];
    (void)lcd;
    baseline_widen(frame, out, PIXELS);
}

static void set(lcdemu_display *lcd, uint8_t index, unsigned value)
{
    lcdemu_write_block(lcd, LCDEMU_COMMAND, (const uint8_t[]){0, index}, 2);
    lcdemu_write_block(lcd, LCDEMU_DATA, (const uint8_t[]){(uint8_t)(value >> 8), (uint8_t)value},
                       2);
}

static void send(lcdemu_display *lcd, const uint8_t *bytes, size_t count)
{
    lcdemu_write_block(lcd, LCDEMU_COMMAND, (const uint8_t[]){0, 0x22}, 2);
    lcdemu_write_block(lcd, LCDEMU_DATA, bytes, count);
}

static void blocks(lcdemu_display *lcd, const uint8_t *frame)
{
    send(lcd, frame, BYTES);
}

static void vertical(lcdemu_display *lcd, const uint8_t *frame)
{
    set(lcd, 0x03, 0x1038);
    send(lcd, frame, BYTES);
}

static void windows(lcdemu_display *lcd, const uint8_t *frame)
{
    for (unsigned tile = 0; tile < PIXELS / (TILE * TILE); tile++) {
        unsigned x = tile % (WIDTH / TILE) * TILE;
        unsigned y = tile / (WIDTH / TILE) % (HEIGHT / TILE) * TILE;
        set(lcd, 0x36, x + TILE - 1);
        set(lcd, 0x37, x);
        set(lcd, 0x38, y + TILE - 1);
        set(lcd, 0x39, y);
        set(lcd, 0x20, x);
        set(lcd, 0x21, y);
        send(lcd, frame + 2 * TILE * TILE * (size_t)tile, 2 * TILE * TILE);
    }
}

static void calls(lcdemu_display *lcd, const uint8_t *frame)
{
    for (size_t i = 0; i < BYTES; i++) {
        lcdemu_write(lcd, LCDEMU_DATA, frame[i]);
    }
}

/* Mode 0 at 20 MHz: two calls a bit. */
static void pins(lcdemu_display *lcd, const uint8_t *frame)
{
    const lcdemu_time half = 25 * LCDEMU_NS;
    lcdemu_set_pins(lcd, half, LCDEMU_PIN_CS | LCDEMU_PIN_DC, LCDEMU_PIN_DC);
    for (size_t i = 0; i < BYTES; i++) {
        for (unsigned bit = 8; bit-- > 0;) {
            lcdemu_pins sda = (frame[i] >> bit & 1U) * LCDEMU_PIN_SDA;
            lcdemu_set_pins(lcd, half, LCDEMU_PIN_SCK | LCDEMU_PIN_SDA, sda);
            lcdemu_set_pins(lcd, half, LCDEMU_PIN_SCK, LCDEMU_PIN_SCK);
        }
    }
    lcdemu_set_pins(lcd, half, LCDEMU_PIN_CS, LCDEMU_PIN_CS);
}

static void command(lcdemu_display *lcd, unsigned code, unsigned words, unsigned value)
{
    lcdemu_write(lcd, LCDEMU_COMMAND, code);
    while (words--) {
        lcdemu_write(lcd, LCDEMU_DATA, value >> 8);
        lcdemu_write(lcd, LCDEMU_DATA, value & 0xff);
    }
}

/* As graphics libraries draw lines and text. These two count every byte on the bus. */
static void dots(lcdemu_display *lcd, const uint8_t *frame)
{
    for (const uint8_t *p = frame; p + DOT_BYTES <= frame + BYTES; p += DOT_BYTES) {
        command(lcd, CASET, 2, p[0] % WIDTH);
        command(lcd, RASET, 2, p[1] % HEIGHT);
        command(lcd, RAMWR, 1, (unsigned)p[2] << 8 | p[3]);
    }
}

static void scrolls(lcdemu_display *lcd, const uint8_t *frame)
{
    for (const uint8_t *p = frame; p + SCROLL_BYTES <= frame + BYTES; p += SCROLL_BYTES) {
        command(lcd, VSCSAD, 1, p[0] % HEIGHT);
    }
}

static double seconds(void)
{
    struct timespec now;
    clock_gettime(CLOCK_PROCESS_CPUTIME_ID, &now);
    return (double)now.tv_sec + (double)now.tv_nsec / 1e9;
}

typedef struct benchmark {
    const char *name, *chip, *bus;
    workload *run;
    uint64_t pixels; /* that it writes */
} benchmark;

/* Returns false if the pixels did not all arrive. */
static bool measure(const benchmark *b, const uint8_t *frames)
{
    lcdemu_display *lcd = lcdemu_create(b->chip, b->bus, NULL, "start=on", NULL);
    double best = 1e9;
    for (int round = 0; lcd && round < ROUNDS; round++) {
        double start = seconds();
        for (size_t frame = 0; frame < FRAMES; frame++) {
            b->run(lcd, frames + frame * BYTES);
        }
        double taken = seconds() - start;
        best = taken < best ? taken : best;
    }
    bool whole = lcd && lcdemu_get_info(lcd)->pixels == b->pixels * FRAMES * ROUNDS;
    lcdemu_destroy(lcd);
    printf("%s %.0f\n", b->name, BYTES * FRAMES / best);
    return whole;
}

int main(int argc, char **argv)
{
    static const benchmark benchmarks[] = {
        {"baseline", "st7775r", NULL, widen, 0},
        {"blocks", "st7775r", NULL, blocks, PIXELS},
        {"calls", "st7775r", NULL, calls, PIXELS},
        {"pins", "st7775r", "spi4", pins, PIXELS},
        {"vertical", "st7775r", NULL, vertical, PIXELS},
        {"windows", "st7775r", NULL, windows, PIXELS},
        {"dots", "ili9341", "spi4", dots, BYTES / DOT_BYTES},
        {"scrolls", "ili9341", "spi4", scrolls, 0},
    };
    static uint8_t frames[FRAMES * BYTES];
    uint32_t random = 1;
    for (size_t i = 0; i < sizeof frames; i++) {
        random = random * 1664525 + 1013904223;
        frames[i] = (uint8_t)(random >> 24);
    }
    for (size_t i = 0; i < sizeof benchmarks / sizeof *benchmarks; i++) {
        if ((argc < 2 || strcmp(argv[1], benchmarks[i].name) == 0) &&
            !measure(&benchmarks[i], frames)) {
            fprintf(stderr, "%s: pixels were lost\n", benchmarks[i].name);
            return EXIT_FAILURE;
        }
    }
    return EXIT_SUCCESS;
}
