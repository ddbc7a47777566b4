#include "base/text.h"
#include "support/test.h"

#include <lcdemu/inspect.h>
#include <lcdemu/trace.h>
#include <stdio.h>
#include <string.h>

/* Plays as a server does: it notes what happens, and goes on after an error. */
typedef struct rig {
    lcdemu_player *player;
    lcdemu_time slice; /* pauses this often, if not 0 */
    size_t pauses;
    char log[1024];
} rig;

static void on_read(void *context, uint32_t value, bool last)
{
    rig *r = context;
    text_append(r->log, sizeof r->log, "%02x%c", value, last ? ';' : ' ');
}

static void on_sync(void *context)
{
    rig *r = context;
    text_append(r->log, sizeof r->log, "ok;");
}

static void rig_init(rig *r, lcdemu_setup setup)
{
    lcdemu_player_hooks hooks = {.context = r, .read = on_read, .sync = on_sync};
    *r = (rig){.player = lcdemu_player_create(&setup, &hooks, NULL)};
    ck_assert_ptr_nonnull(r->player);
}

static lcdemu_display *display_of(const rig *r)
{
    return lcdemu_player_display(r->player);
}

static bool play_event(rig *r, const lcdemu_event *event, lcdemu_error *error)
{
    if (!lcdemu_player_load(r->player, event, error)) {
        return false;
    }
    for (;; r->pauses++) {
        bool sliced = r->slice && display_of(r);
        lcdemu_time until = sliced ? lcdemu_now(display_of(r)) + r->slice : LCDEMU_FOREVER;
        lcdemu_play_status status = lcdemu_player_run(r->player, until, error);
        if (status != LCDEMU_PLAY_PAUSED) {
            return status == LCDEMU_PLAYED;
        }
    }
}

static void play(rig *r, const char *text)
{
    lcdemu_parser *parser = lcdemu_parser_create();
    lcdemu_parser_feed(parser, text, strlen(text));
    lcdemu_event event;
    lcdemu_error error;
    for (lcdemu_parse_status status;
         (status = lcdemu_parser_next(parser, &event, &error)) != LCDEMU_PARSE_HUNGRY;) {
        ck_assert_int_eq(status, LCDEMU_PARSED);
        if (!play_event(r, &event, &error)) {
            text_append(r->log, sizeof r->log, "!%u %s;", (unsigned)event.place, error.message);
        }
    }
    lcdemu_parser_destroy(parser);
}

START_TEST(reads_and_syncs_reach_their_hooks)
{
    rig r;
    rig_init(&r, (lcdemu_setup){.chip = "ST7775R"});
    play(&r, "wait 50ms\ncmd 00 00\nread data 2\nsync\nread data 2 = 77 --\n");
    ck_assert_str_eq(r.log, "77 75;ok;77 75;");
    lcdemu_player_destroy(r.player);
}
END_TEST

START_TEST(a_refused_statement_has_no_effect)
{
    rig r;
    rig_init(&r, (lcdemu_setup){.chip = "st7775r", .bus = "8080-9"});
    play(&r, "data 00*50 1ff 200\nxfer 70\nread data 2 = 00 200\npins data=200\nsync\n");
    ck_assert_str_eq(r.log,
                     "!1 the value 200 does not fit the 9 bits of bus 8080-9;"
                     "!2 'xfer' is for i2c, spi-start and spi3; on 8080-9 use 'cmd' and 'data';"
                     "!3 the value 200 does not fit the 9 bits of bus 8080-9;"
                     "!4 the value 200 does not fit the 9 bits of bus 8080-9;ok;");
    ck_assert_uint_eq(lcdemu_now(display_of(&r)), 0);
    lcdemu_player_destroy(r.player);
}
END_TEST

START_TEST(the_setup_overrides_panel_and_settings)
{
    rig r;
    rig_init(&r, (lcdemu_setup){.panel = "bare", .settings = "ram=0"});
    play(&r, "chip st7775r\npanel cfaf176220u\nset ram=noise\nset osc=250kHz\nsync\n"
             "chip ST7775R\nbus 8080-8\nset OSC=250khz\n");
    ck_assert_str_eq(r.log, "ok;");
    ck_assert_str_eq(lcdemu_get_info(display_of(&r))->panel, "bare");
    ck_assert_str_eq(lcdemu_player_setup(r.player)->settings, "ram=0,osc=250kHz");
    lcdemu_player_destroy(r.player);
}
END_TEST

static const char *const bad_headers[][2] = {
    {"chip st7775\n", "!1 unknown chip 'st7775'; did you mean"},
    {"chip st7775r\nbus i2c\n", "!2 "},
    {"chip st7775r\npanel nothing\n", "!2 "},
    {"chip st7775r\nset nothing=1\n", "!2 "},
    {"bus spi4\nbus spi3\n", "!2 the trace is for bus spi3, which conflicts with bus spi4"},
    {"chip st7775r\nwait 1ms\nbus spi4\n", "!3 the trace is for bus spi4, which conflicts"},
    {"chip st7775r\nwait 1ms\npanel bare\n", "!3 the trace is for panel bare, which conflicts"},
    {"chip st7775r\nwait 1ms\nset ram=0\n", "!3 'set ram=0' comes after traffic"},
    {"set ram=0\nset ram=noise\n", "!2 'set ram=noise' conflicts with 'set ram=0'"},
    {"sync\n", "!1 no chip is named"},
    {"chip st7775r\nwait 8640000s\nwait 1ps\n", "!3 the trace runs past the limit of 100 days"},
    {"chip st7775r\nclock 1Hz\nwait 8639999s\ndata 00*9\n", "!4 the trace runs past the limit"},
};

START_TEST(a_refusal_names_its_line_and_the_player_goes_on)
{
    rig r;
    rig_init(&r, (lcdemu_setup){0});
    play(&r, bad_headers[_i][0]);
    ck_assert_msg(strncmp(r.log, bad_headers[_i][1], strlen(bad_headers[_i][1])) == 0, "%s", r.log);
    r.log[0] = '\0';
    play(&r, "chip st7775r\nsync\n");
    ck_assert_str_eq(r.log, "ok;");
    lcdemu_player_destroy(r.player);
}
END_TEST

static const char session[] = "clock 2MHz\nreset 2ms\nwait 50ms\ncmd 00 00\nread data 2\n"
                              "cmd 00 11\ndata 10 00\ncmd 00 07\ndata 00 13\nwait frame\n"
                              "cmd 00 22\ndata f8*30001 12 34 56 1f*9000\nwait frame\nwait 3ms\n";

START_TEST(pausing_changes_nothing)
{
    static const char *const buses[] = {"8080-8", "spi3", "spi-start"};
    rig whole;
    rig sliced;
    rig_init(&whole, (lcdemu_setup){.chip = "st7775r", .bus = buses[_i]});
    rig_init(&sliced, (lcdemu_setup){.chip = "st7775r", .bus = buses[_i]});
    sliced.slice = 77 * LCDEMU_US + 1;
    play(&whole, session);
    play(&sliced, session);

    lcdemu_time end = lcdemu_now(display_of(&whole));
    ck_assert_uint_eq(lcdemu_now(display_of(&sliced)), end);
    ck_assert_uint_gt(sliced.pauses, end / sliced.slice * 9 / 10);
    ck_assert_str_eq(sliced.log, whole.log);
    const lcdemu_picture *a = lcdemu_take_picture(display_of(&whole), LCDEMU_SCANNED);
    const lcdemu_picture *b = lcdemu_take_picture(display_of(&sliced), LCDEMU_SCANNED);
    ck_assert(memcmp(a->rgb, b->rgb, (size_t)a->width * a->height * 3) == 0);
    lcdemu_player_destroy(whole.player);
    lcdemu_player_destroy(sliced.player);
}
END_TEST

START_TEST(a_block_pauses_at_the_transfer_that_reaches_the_instant)
{
    rig r;
    rig_init(&r, (lcdemu_setup){.chip = "st7775r"});
    play(&r, "clock 1MHz\n");
    lcdemu_run run = {(const uint8_t *)"\x12\x34", 2, 50000};
    lcdemu_event event = {.kind = LCDEMU_EVENT_WRITE, .dc = LCDEMU_DATA, .values = {&run, 1, 1}};
    ck_assert(lcdemu_player_load(r.player, &event, NULL));
    ck_assert_int_eq(lcdemu_player_run(r.player, 54321 * LCDEMU_US - 1, NULL), LCDEMU_PLAY_PAUSED);
    ck_assert_uint_eq(lcdemu_get_info(display_of(&r))->transfers, 54321);
    ck_assert_int_eq(lcdemu_player_run(r.player, LCDEMU_FOREVER, NULL), LCDEMU_PLAYED);
    ck_assert_uint_eq(lcdemu_now(display_of(&r)), 100 * LCDEMU_MS);
    lcdemu_player_destroy(r.player);
}
END_TEST

void add_tests(TCase *tests)
{
    tcase_add_test(tests, reads_and_syncs_reach_their_hooks);
    tcase_add_test(tests, a_refused_statement_has_no_effect);
    tcase_add_test(tests, the_setup_overrides_panel_and_settings);
    tcase_add_loop_test(tests, a_refusal_names_its_line_and_the_player_goes_on, 0,
                        COUNT_OF(bad_headers));
    tcase_add_loop_test(tests, pausing_changes_nothing, 0, 3);
    tcase_add_test(tests, a_block_pauses_at_the_transfer_that_reaches_the_instant);
}
