/* Each fault is made here going forwards, pixel by pixel; the search works backwards. */
#include "support/test.h"

#include "base/text.h"
#include "compare/suspect.h"

#include <string.h>

enum { WIDTH = 40, HEIGHT = 24 };

typedef struct image {
    int width, height;
    uint8_t rgb[WIDTH * HEIGHT * 3];
} image;

static uint8_t *at(image *i, int x, int y)
{
    return i->rgb + 3 * (y * i->width + x);
}

static image noise(uint32_t seed)
{
    image out = {WIDTH, HEIGHT, {0}};
    for (size_t i = 0; i < sizeof out.rgb; i++) {
        seed = seed * 1664525 + 1013904223;
        out.rgb[i] = (uint8_t)(seed >> 24);
    }
    return out;
}

/* A small patch of noise on black, as most screens are mostly plain. */
static image patch(int left, int top)
{
    image out = {WIDTH, HEIGHT, {0}};
    image source = noise(1);
    for (int y = 0; y < 3; y++) {
        memcpy(at(&out, left, top + y), at(&source, 0, y), 3 * 4);
    }
    return out;
}

/* Where a step takes a pixel. */
static void move(char step, const image *from, int *x, int *y)
{
    int was_x = *x;
    int index = *y * from->width + *x;
    *x = step == 'x' ? from->width - 1 - *x : *x + (step == '>') - (step == '<');
    *y = step == 'y' ? from->height - 1 - *y : *y + (step == 'v') - (step == '^');
    *y ^= step == '8' ? 7 : step == '4' ? 3 : 0;
    if (step == 'o') { /* one up, wrapping around */
        *y = (*y + from->height - 1) % from->height;
    } else if (step == 'c') { /* clockwise */
        *x = from->height - 1 - *y;
        *y = was_x;
    } else if (step == 'p') { /* poured into columns */
        *x = index / from->height;
        *y = index % from->height;
    }
}

static image apply(char step, image from)
{
    image to = noise(99);
    to.width = step == 'c' ? from.height : from.width;
    to.height = step == 'c' ? from.width : from.height;
    for (int i = 0; i < WIDTH * HEIGHT; i++) {
        int x = i % from.width;
        int y = i / from.width;
        move(step, &from, &x, &y);
        for (int c = 0; c < 3 && x >= 0 && x < to.width && y >= 0 && y < to.height; c++) {
            uint8_t value = from.rgb[3 * i + (step == 's' ? 2 - c : c)];
            at(&to, x, y)[c] = step == 'i' ? 255 - value : value;
        }
    }
    return to;
}

static image spoil(image picture, const char *steps)
{
    for (; *steps; steps++) {
        picture = apply(*steps, picture);
    }
    return picture;
}

static void expect(image golden, image shown, leeway allowed, const char *symptom)
{
    lcdemu_picture expected = {(unsigned)golden.width, (unsigned)golden.height, golden.rgb};
    lcdemu_picture actual = {(unsigned)shown.width, (unsigned)shown.height, shown.rgb};
    lcdemu_display *display = lcdemu_create("st75256", NULL, NULL, NULL, NULL);
    suspect found = {0};
    bool fits = suspect_find(&expected, &actual, &allowed, &found);
    suspect_words words = suspect_describe(&found, display);
    lcdemu_destroy(display);
    ck_assert_str_eq(words.symptom, symptom);
    ck_assert(fits == (symptom[0] != '\0'));
}

static const struct {
    const char *steps, *symptom;
} faults[] = {
    {"x", "mirrored left to right"},
    {"y", "mirrored top to bottom"},
    {"cc", "rotated by 180 degrees"},
    {"c", "rotated by 90 degrees clockwise"},
    {"ccc", "rotated by 90 degrees anticlockwise"},
    {"cx", "mirrored about the diagonal from the top left"},
    {"cy", "mirrored about the diagonal from the top right"},
    {"p", "filled by columns instead of rows"},
    {">", "shifted by 1 pixel to the right"},
    {"<<<<<<<<<<<", "shifted by 11 pixels to the left"},
    {"vv", "shifted by 2 pixels down"},
    {"ooooo", "shifted by 5 pixels up (wrapping around)"},
    {">>^", "shifted by 2 pixels to the right, shifted by 1 pixel up"},
    {"s", "red and blue swapped"},
    {"i", "inverted"},
    {"8", "each 8-row band turned over"},
    {"4", "each 4-row band turned over"},
    {"^^8vv", "each 8-row band turned over (counting from row 2)"},
    {"c8", "rotated by 90 degrees clockwise, each 8-row band turned over"},
    {"xs", "mirrored left to right, red and blue swapped"},
    {"y8", "mirrored top to bottom, each 8-row band turned over"},
    {"x>>>", "mirrored left to right, shifted by 3 pixels to the right"},
    {"cvsi", "rotated by 90 degrees clockwise, shifted by 1 pixel down, red and blue swapped, "
             "inverted"},
};

START_TEST(each_fault_is_named)
{
    expect(noise(1), spoil(noise(1), faults[_i].steps), (leeway){0}, faults[_i].symptom);
    expect(patch(13, 7), spoil(patch(13, 7), faults[_i].steps), (leeway){0}, faults[_i].symptom);
}

START_TEST(other_faults_have_no_suspect)
{
    image black = {WIDTH, HEIGHT, {0}};
    expect(noise(1), noise(2), (leeway){0}, "");
    expect(patch(36, 0), black, (leeway){0}, ""); /* not shifted out */
    expect(black, patch(0, 0), (leeway){0}, "");  /* nor in */

    image twice = patch(1, 5);
    image copy = patch(11, 5);
    for (size_t i = 0; i < sizeof twice.rgb; i++) {
        twice.rgb[i] |= copy.rgb[i];
    }
    expect(patch(1, 5), twice, (leeway){0}, "");
}

START_TEST(a_stray_pixel_has_no_suspect_wherever_it_is)
{
    image stripes = {WIDTH, HEIGHT, {0}};
    memset(at(&stripes, 0, 4), 200, 3 * WIDTH * 5);
    image shown = stripes;
    at(&shown, _i % 3 * (WIDTH - 1) / 2, _i / 3 * (HEIGHT - 1) / 2)[1] = 99;
    expect(stripes, shown, (leeway){0}, "");
}

START_TEST(a_suspect_gets_the_same_leeway)
{
    image shown = spoil(noise(1), "x");
    at(&shown, 0, 0)[0] ^= 3;
    expect(noise(1), shown, (leeway){0}, "");
    expect(noise(1), shown, (leeway){.tolerance = 3}, "mirrored left to right");
    expect(noise(1), shown, (leeway){.budget = 1}, "mirrored left to right");
    rectangle clock = {WIDTH - 1, 0, 1, 1};
    expect(noise(1), shown, (leeway){.ignored = &clock, .ignored_count = 1},
           "mirrored left to right");
}

void add_tests(TCase *tests)
{
    tcase_add_loop_test(tests, each_fault_is_named, 0, COUNT_OF(faults));
    tcase_add_test(tests, other_faults_have_no_suspect);
    tcase_add_loop_test(tests, a_stray_pixel_has_no_suspect_wherever_it_is, 0, 9);
    tcase_add_test(tests, a_suspect_gets_the_same_leeway);
}
