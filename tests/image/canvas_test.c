#include "image/canvas.h"
#include "image/font.h"
#include "support/test.h"

/* Asserts which pixels are not black, row after row, and frees the canvas. */
static void assert_drawn(canvas *c, const char *expected)
{
    char drawn[64] = "";
    char *out = drawn;
    for (int i = 0; i < c->width * c->height; i++) {
        if (i > 0 && i % c->width == 0) {
            *out++ = '|';
        }
        *out++ = c->rgb[3 * i + 2] ? '#' : '.';
    }
    canvas_free(c);
    ck_assert_str_eq(drawn, expected);
}

START_TEST(drawing_is_clipped)
{
    canvas c;
    ck_assert(canvas_init(&c, 4, 3, 0));
    canvas_fill(&c, -5, -5, 7, 6, 0x123456);
    canvas_paste(&c, 3, 1, &(lcdemu_picture){2, 1, (const uint8_t *)"abcdef"}, 2);
    ck_assert_mem_eq(c.rgb, "\x12\x34\x56", 3);
    ck_assert_mem_eq(c.rgb + 33, "abc", 3);
    assert_drawn(&c, "##..|...#|...#");
}
END_TEST

START_TEST(a_line_has_both_ends_and_no_gap)
{
    canvas c;
    ck_assert(canvas_init(&c, 6, 2, 0));
    canvas_line(&c, 5, 0, 0, 1, 1);
    assert_drawn(&c, "...###|###...");
}
END_TEST

START_TEST(text_advances_by_a_glyph_and_a_gap)
{
    canvas c;
    ck_assert(canvas_init(&c, canvas_text_width("TL", 1), 2, 0));
    canvas_text(&c, 0, 0, "TL", 1, 1);
    assert_drawn(&c, "#####.#....|..#...#....");
}
END_TEST

START_TEST(no_two_characters_look_alike)
{
    uint64_t shapes[128] = {0};
    for (int code = ' '; code < 128; code++) {
        for (unsigned dot = 0; dot < FONT_WIDTH * FONT_HEIGHT; dot++) {
            shapes[code] =
                shapes[code] << 1 | font_dot((char)code, dot % FONT_WIDTH, dot / FONT_WIDTH);
        }
        for (int other = ' '; other < code; other++) {
            ck_assert_msg(shapes[code] != shapes[other], "'%c' and '%c'", code, other);
        }
    }
}
END_TEST

void add_tests(TCase *tests)
{
    tcase_add_test(tests, drawing_is_clipped);
    tcase_add_test(tests, a_line_has_both_ends_and_no_gap);
    tcase_add_test(tests, text_advances_by_a_glyph_and_a_gap);
    tcase_add_test(tests, no_two_characters_look_alike);
}
