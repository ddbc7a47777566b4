/* Users' panels: wiring, optics, and what is refused. */
#include "base/text.h"
#include "support/rig.h"

#include <string.h>

/* One red pixel at source 12, gate 23 of an ST7775R; all else black. */
static void open_with_dot(const char *panel)
{
    rig_open("st7775r", NULL, panel, "start=on,ram=0");
    play("cmd 20; data 00 0c; cmd 21; data 00 17; cmd 22; data f8 00");
}

#define GLASS "{\"width\": 8, \"height\": 6, \"first_column\": 10, \"first_row\": 20"

static const struct {
    const char *panel;
    unsigned width, x, y;
    uint32_t colour;
} wirings[] = {
    {GLASS "}", 8, 2, 3, 0xff0000},
    {GLASS ", \"mirror_x\": true}", 8, 5, 3, 0xff0000},
    {GLASS ", \"mirror_y\": true}", 8, 2, 2, 0xff0000},
    {GLASS ", \"mirror_x\": true, \"transpose\": true}", 6, 3, 5, 0xff0000},
    {GLASS ", \"color_order\": \"BGR\"}", 8, 2, 3, 0x0000ff},
    {GLASS ", \"normally\": \"white\"}", 8, 2, 3, 0x00ffff},
};

START_TEST(wiring_moves_the_dot)
{
    open_with_dot(wirings[_i].panel);
    ck_assert_uint_eq(lcdemu_get_info(lcd)->width, wirings[_i].width);
    ck_assert_uint_eq(lcdemu_get_info(lcd)->height, 14 - wirings[_i].width);
    ck_assert_uint_eq(pixel(wirings[_i].x, wirings[_i].y), wirings[_i].colour);
}
END_TEST

START_TEST(causes_turn_with_the_glass)
{
    open_with_dot(GLASS ", \"transpose\": true}");
    ck_assert_ptr_nonnull(strstr(lcdemu_cause(lcd, LCDEMU_MIRRORED_X), "GS"));
    ck_assert_ptr_null(lcdemu_cause(lcd, LCDEMU_BANDS_TURNED));
}
END_TEST

START_TEST(settings_override_straps)
{
    rig_open("hd66772", NULL, "{\"straps\": {\"osc\": \"409.6kHz\"}}", NULL);
    ck_assert_double_eq_tol(figure_of("frame_rate_hz", 0), 100, 1e-3);
    rig_open("hd66772", NULL, "{\"straps\": {\"osc\": 409600}}", "osc=204.8kHz");
    ck_assert_double_eq_tol(figure_of("frame_rate_hz", 0), 50, 1e-3);
}
END_TEST

#define STEP_GLASS                                                                                 \
    "{\"optics\": {\"curve\": [[2, 0], [3, 1]], \"light\": \"#c8c8c8\", \"dark\": \"#000a00\", "   \
    "\"response_ms\": 100}}"

START_TEST(the_real_look_has_the_panel_s_tint)
{
    open_with_dot(STEP_GLASS);
    ck_assert(lcdemu_set_look(lcd, LCDEMU_REAL));
    ck_assert_uint_eq(pixel(12, 23), 0xc80a00);
    ck_assert(lcdemu_set_look(lcd, LCDEMU_IDEAL));
    ck_assert_uint_eq(pixel(12, 23), 0xff0000);
}
END_TEST

/* Over the response time, what is left of the way shrinks to a ninth. */
START_TEST(the_glass_takes_its_response_time)
{
    rig_open("st7775r", NULL, STEP_GLASS, "start=on,ram=0");
    ck_assert(lcdemu_set_look(lcd, LCDEMU_REAL));
    play("data f8 00; wait 10ms");
    double left = 200.0 - (pixel_in(LCDEMU_SCANNED, 0, 0) >> 16);
    ck_assert(left > 150 && left < 190);
    play("wait 100ms");
    ck_assert_double_eq_tol(200.0 - (pixel_in(LCDEMU_SCANNED, 0, 0) >> 16), left / 9, 1);
    play("wait 1s");
    ck_assert_uint_eq(pixel_in(LCDEMU_SCANNED, 0, 0), pixel(0, 0));
}
END_TEST

START_TEST(rows_may_be_wired_in_any_order)
{
    rig_open("st7773", NULL, "{\"rows\": [[6, 2, 2], [0, 1]]}", "start=on,ram=0");
    play("cmd 2b; data 00 04 00 04; cmd 2c; data f8 00");
    ck_assert_uint_eq(lcdemu_get_info(lcd)->height, 5);
    for (unsigned y = 0; y < 5; y++) {
        ck_assert_uint_eq(pixel(0, y), y == 1 ? 0xff0000 : 0);
    }
}
END_TEST

START_TEST(a_round_glass_has_no_corners_but_in_the_ideal_look)
{
    rig_open("st7773", NULL, "{\"width\": 8, \"height\": 8, \"shape\": \"round\"}", "start=on");
    play("cmd 2a; data 00 00 00 07; cmd 2c; data ff*126");
    lcdemu_review(lcd);
    ck_assert_ptr_null(raised("unwritten-ram", ""));
    ck_assert_uint_eq(pixel(0, 0), 0xffffff);
    ck_assert(lcdemu_set_look(lcd, LCDEMU_REAL));
    ck_assert_uint_eq(pixel(0, 0), 0);
    ck_assert_uint_gt(pixel(0, 3), 0xf00000);
}
END_TEST

static const struct {
    const char *json, *words;
} faults[] = {
    {"{\n\"width\": 10,\n\"height\" 3}", "line 3: not valid JSON"},
    {"{} trailing", "line 1: not valid JSON"},
    {"[1]", "a JSON object"},
    {"{\"version\": 2, \"new\": 1}", "\"version\" is not 1"},
    {"{\"widht\": 10}", "did you mean 'width'"},
    {"{\"width\": 10, \"width\": 12}", "given twice"},
    {"{\"width\": 1.5}", "whole number"},
    {"{\"width\": \"10\"}", "whole number"},
    {"{\"width\": 1e99}", "whole number"},
    {"{\"first_row\": 1}", "do not fit"},
    {"{\"rows\": [[0, 220]]}", "from 0 to 219"},
    {"{\"rows\": [[0, 9, 0]]}", "from 1 to 219"},
    {"{\"rows\": [3]}", "[first, last]"},
    {"{\"rows\": [[0, 200], [0, 200]]}", "more than"},
    {"{\"rows\": [[0, 9]], \"height\": 9}", "lists 10"},
    {"{\"rows\": [[0, 9]], \"first_row\": 1}", "no \"first_row\""},
    {"{\"shape\": \"oval\"}", "\"round\""},
    {"{\"chips\": 2}", "from 1 to 1"},
    {"{\"mirror_x\": 1}", "true or false"},
    {"{\"normally\": \"grey\"}", "\"black\" or \"white\""},
    {"{\"name\": 3}", "a string"},
    {"{\"chip\": \"st7773\"}", "for the chip 'st7773'"},
    {"{\"icon_row\": \"top\"}", "has none"},
    {"{\"straps\": []}", "an object"},
    {"{\"straps\": {\"id\": true}}", "a number or a string"},
    {"{\"straps\": {\"id\": 2}}", "0 to 1"},
    {"{\"usual\": {\"XX\": 2}}", "no field \"XX\""},
    {"{\"usual\": {\"MDT\": 4}}", "from 0 to 3"},
    {"{\"optics\": {\"light\": \"white\"}}", "a colour"},
    {"{\"optics\": {\"response_ms\": -1}}", "from 0 to 10000"},
    {"{\"optics\": {\"curve\": [[1, 0]]}}", "2 to 64 points"},
    {"{\"optics\": {\"curve\": [[2, 0], [1, 1]]}}", "point 2"},
    {"{\"optics\": {\"curve\": [[1, 0], 2]}}", "point 2"},
    {"{\"optics\": {\"tint\": 1}}", "unknown key 'tint'"},
};

START_TEST(a_bad_panel_is_refused_with_its_cause)
{
    lcdemu_error error = {""};
    ck_assert_ptr_null(lcdemu_create("st7775r", NULL, faults[_i].json, NULL, &error));
    ck_assert_msg(strstr(error.message, faults[_i].words), "%s", error.message);
}
END_TEST

void add_tests(TCase *tests)
{
    tcase_add_loop_test(tests, wiring_moves_the_dot, 0, COUNT_OF(wirings));
    tcase_add_test(tests, rows_may_be_wired_in_any_order);
    tcase_add_test(tests, a_round_glass_has_no_corners_but_in_the_ideal_look);
    tcase_add_test(tests, causes_turn_with_the_glass);
    tcase_add_test(tests, settings_override_straps);
    tcase_add_test(tests, the_real_look_has_the_panel_s_tint);
    tcase_add_test(tests, the_glass_takes_its_response_time);
    tcase_add_loop_test(tests, a_bad_panel_is_refused_with_its_cause, 0, COUNT_OF(faults));
}
