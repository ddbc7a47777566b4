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

/* Each moves BYTES bytes of pixels. */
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

static double seconds(void)
{
    struct timespec now;
    clock_gettime(CLOCK_PROCESS_CPUTIME_ID, &now);
    return (double)now.tv_sec + (double)now.tv_nsec / 1e9;
}

typedef struct benchmark {
    const char *name, *bus;
    workload *run;
} benchmark;

/* Returns false if the pixels did not all arrive. */
static bool measure(const benchmark *b, const uint8_t *frames)
{
    lcdemu_display *lcd = lcdemu_create("st7775r", b->bus, NULL, "start=on", NULL);
    double best = 1e9;
    for (int round = 0; lcd && round < ROUNDS; round++) {
        double start = seconds();
        for (size_t frame = 0; frame < FRAMES; frame++) {
            b->run(lcd, frames + frame * BYTES);
        }
        double taken = seconds() - start;
        best = taken < best ? taken : best;
    }
    bool whole = lcd && (b->run == widen ||
                         lcdemu_get_info(lcd)->pixels == (uint64_t)PIXELS * FRAMES * ROUNDS);
    lcdemu_destroy(lcd);
    printf("%s %.0f\n", b->name, BYTES * FRAMES / best);
    return whole;
}

int main(int argc, char **argv)
{
    static const benchmark benchmarks[] = {
        {"baseline", NULL, widen}, {"blocks", NULL, blocks},     {"calls", NULL, calls},
        {"pins", "spi4", pins},    {"vertical", NULL, vertical}, {"windows", NULL, windows},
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
