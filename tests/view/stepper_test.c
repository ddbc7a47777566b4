/* Steps end after each command with its parameters, however the traffic is written down. */
#include "base/text.h"
#include "support/test.h"
#include "view/stepper.h"

#include <lcdemu/inspect.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

static char path[32];
static const char *const paths[] = {path};
static stepper s;

static void open_trace(const char *text)
{
    snprintf(path, sizeof path, "/tmp/lcdemu-stepper-XXXXXX");
    FILE *file = fdopen(mkstemp(path), "w");
    ck_assert_ptr_nonnull(file);
    fputs(text, file);
    fclose(file);
    lcdemu_error error;
    ck_assert(stepper_open(&s, &(playback_options){.files = {paths, 1}}, &error));
}

static void close_trace(void)
{
    stepper_close(&s);
    unlink(path);
}

static void step(step_goal goal)
{
    stepper_aim(&s, goal);
    while (s.goal && stepper_fetch(&s)) {
        stepper_stride(&s, LCDEMU_FOREVER);
    }
    ck_assert_msg(!s.failed, "%s", s.error.message);
}

static uint32_t field(const char *name)
{
    const lcdemu_field *f = NULL;
    for (size_t i = 0; (f = lcdemu_get_field(playback_display(&s.playback), i)); i++) {
        if (strcmp(f->name, name) == 0) {
            return f->value;
        }
    }
    return UINT32_MAX;
}

/* ST75256: inverse (A7h), display on (AFh), columns 5 to 9 (15h), normal (A6h). D/C is bit 8. */
static const unsigned words[] = {0xa7, 0xaf, 0x15, 0x105, 0x109, 0xa6};

static const char *const ways[] = {
    "bus 8080-8\ncmd a7 af 15\ndata 05 09\ncmd a6\n",
    "bus spi4\ncmd a7\ncmd af\nwait 1ms\ncmd 15\ndata 05\nwait 1ms\ndata 09\ncmd a6\n",
    "bus spi3\nxfer 0a7 0af 015 105 109 0a6\n",
    "bus i2c\nxfer 78 80 a7 80 af 80 15 c0 05 c0 09 00 a6\n",
    "bus 8080-8\n# pins\n",
    "bus spi3\n# pins\n",
};

static void add_pins(char *text, size_t size, unsigned word)
{
    if (!strstr(text, "spi3")) {
        text_append(text, size, "pins cs=0 wr=0 dc=%u data=%x\npins wr=1\n", word >> 8,
                    word & 0xff);
        return;
    }
    for (int bit = 8; bit >= 0; bit--) {
        text_append(text, size, "pins cs=0 sck=0 sda=%u\nwait 1us\npins sck=1\nwait 1us\n",
                    word >> bit & 1);
    }
}

static void expect_step(const char *id, uint32_t inv, uint32_t dsp, bool columns_set)
{
    step(STEP_COMMAND);
    ck_assert_str_eq(s.commands.id, id);
    ck_assert_uint_eq(field("INV"), inv);
    ck_assert_uint_eq(field("DSP"), dsp);
    ck_assert((field("XS") == 5) == columns_set && (field("XE") == 9) == columns_set);
}

START_TEST(a_step_is_one_command_and_its_parameters)
{
    char text[8192];
    snprintf(text, sizeof text, "chip st75256\n%s", ways[_i]);
    for (size_t i = 0; strstr(ways[_i], "pins") && i < COUNT_OF(words); i++) {
        add_pins(text, sizeof text, words[i]);
    }
    open_trace(text);
    for (int round = 0; round < 2; round++) {
        expect_step("A7h", 1, 0, false);
        expect_step("AFh", 1, 1, false);
        expect_step("15h", 1, 1, true);
        ck_assert(!s.playback.over);
        expect_step("A6h", 0, 1, true);
        ck_assert(s.playback.over);
        ck_assert(stepper_restart(&s, &s.error));
    }
    close_trace();
}
END_TEST

START_TEST(an_index_of_two_bytes_is_one_command)
{
    open_trace("chip st7775r\nbus 8080-8\ncmd 00 20\ndata 00 07\ncmd 00 21\ndata 00 09\n");
    step(STEP_COMMAND);
    ck_assert_str_eq(s.commands.id, "R20h");
    ck_assert_uint_eq(field("AD7_0"), 7);
    ck_assert_uint_eq(field("AD15_8"), 0);
    step(STEP_COMMAND);
    ck_assert_uint_eq(field("AD15_8"), 9);
    close_trace();
}
END_TEST

START_TEST(a_capture_is_stepped_by_commands_too)
{
    open_trace("$comment lcdemu chip st7773 $end $timescale 1us $end $var wire 1 c dc $end "
               "$var wire 1 w wr $end $var wire 8 d data $end $enddefinitions $end\n"
               "#0 0c 1w b100000 d #1 0w #2 1w #3 0w b100001 d #4 1w #5 0w b101001 d #6 1w #7\n");
    static const char *const ids[] = {"20h", "21h", "29h"};
    for (size_t i = 0; i < COUNT_OF(ids); i++) {
        step(STEP_COMMAND);
        ck_assert_str_eq(s.commands.id, ids[i]);
    }
    close_trace();
}
END_TEST

/* At 60 Hz; the write takes 0.1 s, so that steps end within it and within the wait. */
START_TEST(a_frame_step_lasts_one_frame)
{
    open_trace("chip st7775r\nset start=on\nclock 1MHz\ncmd 00 22\ndata 00*100000\nwait 1s\n");
    step(STEP_FRAME);
    lcdemu_display *display = playback_display(&s.playback);
    for (int i = 0; i < 12; i++) {
        uint64_t frames = lcdemu_get_info(display)->frames;
        lcdemu_time before = stepper_now(&s);
        step(STEP_FRAME);
        ck_assert_uint_eq(lcdemu_get_info(display)->frames, frames + 1);
        ck_assert_double_eq_tol((double)(stepper_now(&s) - before), LCDEMU_S / 60.0,
                                5.0 * LCDEMU_US);
    }
    close_trace();
}
END_TEST

START_TEST(a_stride_is_short_however_long_the_statement)
{
    open_trace("chip st7775r\nset start=on\ncmd 00 22\ndata 00*1000000000\n");
    stepper_aim(&s, STEP_END);
    for (int i = 0; i < 10; i++) {
        ck_assert(stepper_fetch(&s) && stepper_stride(&s, LCDEMU_FOREVER));
    }
    uint64_t transfers = lcdemu_get_info(playback_display(&s.playback))->transfers;
    ck_assert(transfers > 1000 && transfers < 100000);
    close_trace();
}
END_TEST

void add_tests(TCase *tests)
{
    tcase_add_loop_test(tests, a_step_is_one_command_and_its_parameters, 0, COUNT_OF(ways));
    tcase_add_test(tests, a_capture_is_stepped_by_commands_too);
    tcase_add_test(tests, an_index_of_two_bytes_is_one_command);
    tcase_add_test(tests, a_frame_step_lasts_one_frame);
    tcase_add_test(tests, a_stride_is_short_however_long_the_statement);
}
