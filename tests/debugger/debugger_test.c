/* Steps, the list, the timeline and the way from a pixel to its command. */
#include "session.h"

#include "base/text.h"
#include "debugger/agenda.h"
#include "debugger/command_list.h"
#include "debugger/pixel.h"

/* Five lines. */
#define ON "chip st7773;panel bare;set start=on;cmd 3a;data 05;"

static session s;
static debugger *d;
static journal *j;

static void open_trace(void)
{
    session_open(&s, trace_file(), &history_of_files);
    d = s.d;
    j = &d->history.journal;
}

static void read_trace(void)
{
    open_trace();
    session_read(&s);
}

static void close_trace(void)
{
    session_close(&s);
}

static void fill(unsigned left, unsigned top, unsigned right, unsigned bottom, unsigned pixels)
{
    trace("cmd 2a;data 00 %02x 00 %02x;cmd 2b;data 00 %02x 00 %02x;cmd 2c;data 55*%u;", left, right,
          top, bottom, 2 * pixels);
}

static uint32_t field(const char *name)
{
    return (uint32_t)lcdemu_field_value(d->cursor.display, name);
}

START_TEST(a_step_is_one_command_however_the_input_groups_them)
{
    static const char *const forms[] = {
        "bus 8080-8;reset 1ms;wait 5ms;cmd a7 af a6;",
        "bus i2c;reset 1ms;wait 5ms;xfer 78 00 a7 af a6;",
        "bus i2c;reset 1ms;wait 5ms;cmd a7 af;cmd a6;",
        "bus spi3;reset 1ms;wait 5ms;xfer 0a7 0af 0a6;",
        ("bus 8080-8;reset 1ms;wait 5ms;pins cs=0 dc=0 data=a7 wr=0;pins wr=1;pins data=af wr=0;"
         "pins wr=1;pins data=a6 wr=0;pins wr=1;")};
    static const uint32_t inverted[] = {0, 1, 1, 0};
    static const uint32_t on[] = {0, 0, 1, 1};
    trace("chip st75256;%s", forms[_i]);
    read_trace();
    for (int i = 1; i <= 6; i++) {
        int n = i <= 3 ? i : 6 - i;
        debugger_step(d, i <= 3 ? FORWARDS : BACKWARDS);
        ck_assert_uint_eq(field("INV"), inverted[n]);
        ck_assert_uint_eq(field("DSP"), on[n]);
        ck_assert(debugger_has_ended(d) == (n == 3));
    }
    ck_assert_uint_ge(lcdemu_now(d->cursor.display), 6 * LCDEMU_MS);
    debugger_step(d, BACKWARDS);
    ck_assert_uint_eq(lcdemu_now(d->cursor.display), 0);
    ck_assert_uint_eq(d->row, NO_ROW);
}
END_TEST

START_TEST(steps_that_come_before_their_traffic_add_up)
{
    trace(ON);
    for (unsigned i = 0; i < 50; i++) {
        fill(i, 0, i, 0, 1);
    }
    open_trace();
    for (int i = 0; i < 1 + 3 * 40; i++) {
        debugger_step(d, FORWARDS);
    }
    session_read(&s);
    ck_assert_uint_eq(lcdemu_get_info(d->cursor.display)->pixels, 40);
    ck_assert(!debugger_is_moving(d));
}
END_TEST

START_TEST(frames_step_both_ways_to_their_starts)
{
    lcdemu_time starts[6];
    trace(ON "wait 1s;");
    read_trace();
    uint64_t first = lcdemu_get_info(d->cursor.display)->frames;
    for (uint64_t n = 0; n < 6; n++) {
        lcdemu_time next = lcdemu_next_frame(d->cursor.display);
        debugger_step_frame(d, FORWARDS);
        starts[n] = lcdemu_now(d->cursor.display);
        ck_assert_uint_eq(starts[n], next);
        ck_assert_uint_eq(lcdemu_get_info(d->cursor.display)->frames, first + n + 1);
    }
    debugger_wish(d, WISH_TIME, starts[5] + LCDEMU_MS);
    for (int n = 5; n >= 0; n--) {
        debugger_step_frame(d, BACKWARDS);
        ck_assert_uint_eq(lcdemu_now(d->cursor.display), starts[n]);
    }
}
END_TEST

START_TEST(playing_follows_real_time_at_the_speed)
{
    trace(ON "wait 10s;");
    read_trace();
    debugger_set_paused(d, false);
    debugger_update(d, 1000);
    debugger_update(d, 1100);
    ck_assert_uint_eq(lcdemu_now(d->cursor.display), 100 * LCDEMU_MS);
    debugger_change_speed(d, -2);
    debugger_update(d, 1200);
    debugger_update(d, 9000); /* a stall counts as 250 ms */
    ck_assert_uint_eq(lcdemu_now(d->cursor.display), 187500 * LCDEMU_US);
    debugger_set_paused(d, true);
    debugger_update(d, 9100);
    ck_assert_uint_eq(lcdemu_now(d->cursor.display), 187500 * LCDEMU_US);
}
END_TEST

/* The lines of the list from its top, by their first words. */
static const char *listed(const command_list *l)
{
    static char text[1024];
    text[0] = '\0';
    list_item item = list_nearest(l, l->top, FORWARDS);
    for (int n = 0; n < l->height && item != NO_ITEM; n++) {
        line_words words;
        line_put_in_words(journal_get(j, item_row(item)), 8, &words);
        text_append(text, sizeof text, "%s%s", n ? " " : "",
                    item_is_fold(item) ? "+" : words.label);
        item = list_nearest(l, item + 1, FORWARDS);
    }
    return text;
}

static command_list list_of_dots(void)
{
    trace(ON "cmd 2c;data 00*77440;");
    for (unsigned i = 0; i < 3000; i++) {
        fill(i % 100, i / 100, i % 100, i / 100, 1);
    }
    trace("cmd 21;frame dots;");
    fill(1, 1, 1, 1, 1);
    trace("cmd 77;");
    read_trace();
    command_list l = list_start(&d->history);
    l.height = 12;
    return l;
}

START_TEST(a_long_run_of_small_writes_is_one_line_until_it_is_opened)
{
    command_list l = list_of_dots();
    ck_assert_str_eq(listed(&l), "3Ah 2Ch + 21h frame 2Ah 2Bh 2Ch 77h !");
    const fold *f = fold_of(&d->history.folds, 5000);
    ck_assert_uint_eq(f->writes, 3000);
    ck_assert_str_eq(format_bounds(f->addressed).text, "0,0..99,29");

    list_follow(&l, 2 + 3 * 1000 + 1);
    ck_assert_str_eq(listed(&l), "3Ah 2Ch + 2Bh 21h frame 2Ah 2Bh 2Ch 77h !");
    l.height = 5;
    list_toggle_fold(&l, f->first);
    ck_assert_str_eq(listed(&l), "3Ah 2Ch + 2Ah 2Bh");
    list_scroll(&l, 4);
    ck_assert_str_eq(listed(&l), "2Bh 2Ch 2Ah 2Bh 2Ch");
    list_scroll_to(&l, 1);
    ck_assert_str_eq(listed(&l), "2Ah 2Bh 2Ch 77h !");
    list_toggle_fold(&l, f->first);
    list_scroll(&l, -100);
    ck_assert_str_eq(listed(&l), "3Ah 2Ch + 2Bh 21h");
}
END_TEST

START_TEST(the_filter_takes_ids_and_parts_of_names)
{
    command_list l = list_of_dots();
    strcpy(l.filter, "inv, 3a,unknown");
    list_follow(&l, 4000);
    ck_assert_str_eq(listed(&l), "3Ah 21h 77h !");
    strcpy(l.filter, "caset");
    l.height = 3;
    list_follow(&l, 4000);
    ck_assert_str_eq(listed(&l), "2Ah 2Ah 2Ah");
    ck_assert_uint_lt(llabs((long long)item_row(l.top) - 4000), 10);
    strcpy(l.filter, "nothing");
    list_follow(&l, 4000);
    ck_assert_str_eq(listed(&l), "");
}
END_TEST

static pixel_story story_of(unsigned x, unsigned y)
{
    return pixel_trace(d->cursor.display, j, LCDEMU_SETTLED, x, y);
}

START_TEST(a_pixel_leads_to_the_command_that_wrote_it_last)
{
    trace(ON);
    fill(10, 20, 19, 29, 100); /* lines 6 to 11 */
    fill(12, 22, 15, 25, 6);   /* lines 12 to 17; one and a half rows */
    trace("frame half;data ff ff;");
    read_trace();
    debugger_wish(d, WISH_END, 0);
    ck_assert_uint_eq(journal_get(j, story_of(15, 22).writer)->place, 16);
    ck_assert_uint_eq(journal_get(j, story_of(15, 23).writer)->place, 10);
    ck_assert_uint_eq(journal_get(j, story_of(14, 23).writer)->place, 19);
    ck_assert_str_eq(pixel_put_in_words((pixel_story[]){story_of(14, 23)}).cell,
                     "RAM address 14,23 holds 63,63,63");
    ck_assert_str_eq(pixel_put_in_words((pixel_story[]){story_of(0, 0)}).origin,
                     "never written since power-on");

    debugger_go_to_row(d, story_of(10, 20).writer);
    ck_assert_uint_eq(lcdemu_get_info(d->cursor.display)->pixels, 100);
    ck_assert_uint_eq(journal_get(j, story_of(15, 22).writer)->place, 10);
}
END_TEST

/* Under each of MY, MX and MV, the pixel that shows tells its own address and window. */
START_TEST(addresses_and_windows_are_found_through_any_rotation)
{
    trace(ON "cmd 36;data %02x;", _i << 5);
    fill(10, 20, 19, 24, 13);
    read_trace();
    debugger_wish(d, WISH_END, 0);
    unsigned seen = 0;
    bounds window = {0};
    for (unsigned n = 0; n < 176 * 220; n++) {
        pixel_story story = story_of(n % 176, n / 176);
        if (story.writer != NO_ROW) {
            seen |= 1U << ((story.address_y - 20) * 10 + story.address_x - 10);
            window = footprint_window_cells(&story.footprint);
        }
    }
    ck_assert_uint_eq(seen, (1U << 13) - 1);
    bounds b = _i & 1 ? (bounds){20, 10, 24, 19} : (bounds){10, 20, 19, 24};
    b = _i & 2 ? (bounds){175 - b.right, b.top, 175 - b.left, b.bottom} : b;
    b = _i & 4 ? (bounds){b.left, 219 - b.bottom, b.right, 219 - b.top} : b;
    ck_assert_str_eq(format_bounds(window).text, format_bounds(b).text);
}
END_TEST

START_TEST(a_command_that_aims_has_the_window_of_its_write)
{
    footprint f;
    trace(ON);
    fill(10, 20, 19, 29, 100);
    trace("cmd 21;");
    read_trace();
    ck_assert(debugger_find_write(d, 1, &f));
    ck_assert_str_eq(format_bounds(f.window).text, "10,20..19,29");
    ck_assert(!debugger_find_write(d, 0, &f));
    ck_assert(!debugger_find_write(d, 4, &f));
}
END_TEST

START_TEST(errors_stand_first_and_a_diagnostic_leads_to_its_command)
{
    trace(ON "cmd 77;");
    fill(0, 0, 9, 9, 110);
    trace("cmd 21;cmd 0a;read data 2 = -- 12;wait 1s;");
    read_trace();
    agenda all = {.display = playback_display(&s.playback)};
    ck_assert_str_eq(agenda_next(&all)->code, "read-mismatch");
    const lcdemu_diagnostic *overrun = agenda_next(&all);
    ck_assert_str_eq(overrun->code, "window-overrun");
    ck_assert_str_eq(agenda_next(&all)->code, "unknown-command");

    debugger_go_to_diagnostic(d, overrun);
    ck_assert_str_eq(journal_get(j, d->command)->kind.id, "2Ch");
    ck_assert_str_eq(journal_get(j, d->row)->kind.name, "window-overrun");
    ck_assert_uint_eq(lcdemu_get_info(d->cursor.display)->pixels, 110);
    ck_assert(debugger_step_mark(d, BACKWARDS));
    ck_assert_str_eq(journal_get(j, d->row)->kind.name, "unknown-command");
    ck_assert(!debugger_step_mark(d, BACKWARDS));
}
END_TEST

/* Three bytes a pixel are set, and two are sent. That is known only at the end. */
START_TEST(a_cause_leads_back_to_its_first_sign)
{
    trace(ON "cmd 3a;data 06;cmd 2c;data 00*77440;cmd 21;wait 1s;cmd 20;wait 1s;");
    read_trace();
    agenda all = {.display = playback_display(&s.playback)};
    const lcdemu_diagnostic *cause = agenda_next(&all);
    ck_assert_str_eq(cause->code, "pixel-format");
    for (uint64_t row = 1; row < j->end; row++) {
        lcdemu_time before = journal_get(j, row - 1)->at.time;
        ck_assert_uint_ge(journal_get(j, row)->at.time, before);
    }
    debugger_go_to_diagnostic(d, cause);
    ck_assert_uint_le(d->commands, 4);
    debugger_wish(d, WISH_END, 0);
    debugger_go_to_row(d, j->end - 1);
    ck_assert_uint_le(d->commands, 4);
}
END_TEST

START_TEST(the_timeline_keeps_traffic_and_marks_in_their_places)
{
    trace(ON "wait 1s;clock 1MHz;cmd 2c;data 00*77440;wait 1s;frame a;wait 1s;cmd 77;wait 1s;");
    read_trace();
    const timeline *t = &d->history.timeline;
    lcdemu_time ms = LCDEMU_MS;
    ck_assert_uint_eq(timeline_between(t, 10 * ms, 990 * ms).transfers, 0);
    ck_assert_uint_eq(timeline_between(t, 990 * ms, 1100 * ms).transfers, 77441);
    ck_assert_uint_gt(timeline_between(t, 1060 * ms, 1070 * ms).transfers, 8000);
    time_slice frame = timeline_between(t, 2070 * ms, 2085 * ms);
    ck_assert(frame.has_frame && !frame.has_diagnostic);
    ck_assert_str_eq(journal_get(j, frame.frame_row)->frame, "a");
    ck_assert(timeline_between(t, 3070 * ms, 3085 * ms).has_diagnostic);
}
END_TEST

START_TEST(thousands_of_unknown_commands_keep_their_ids)
{
    trace(ON);
    read_trace();
    uint64_t first = j->end;
    decoded_line line = {0};
    for (unsigned i = 0; i <= 3000; i++) {
        snprintf(line.kind.id, sizeof line.kind.id, "R%04Xh", i);
        line.kind.name = i == 3000 ? "Known" : NULL;
        ck_assert(journal_add(j, &line));
    }
    ck_assert_str_eq(journal_get(j, first + 0x999)->kind.id, "R0999h");
    ck_assert_str_eq(journal_get(j, first + 3000)->kind.name, "Known");
}
END_TEST

void add_tests(TCase *tests)
{
    tcase_add_checked_fixture(tests, NULL, close_trace);
    tcase_add_loop_test(tests, a_step_is_one_command_however_the_input_groups_them, 0, 5);
    tcase_add_test(tests, steps_that_come_before_their_traffic_add_up);
    tcase_add_test(tests, frames_step_both_ways_to_their_starts);
    tcase_add_test(tests, playing_follows_real_time_at_the_speed);
    tcase_add_test(tests, a_long_run_of_small_writes_is_one_line_until_it_is_opened);
    tcase_add_test(tests, the_filter_takes_ids_and_parts_of_names);
    tcase_add_test(tests, a_pixel_leads_to_the_command_that_wrote_it_last);
    tcase_add_loop_test(tests, addresses_and_windows_are_found_through_any_rotation, 0, 8);
    tcase_add_test(tests, a_command_that_aims_has_the_window_of_its_write);
    tcase_add_test(tests, errors_stand_first_and_a_diagnostic_leads_to_its_command);
    tcase_add_test(tests, a_cause_leads_back_to_its_first_sign);
    tcase_add_test(tests, the_timeline_keeps_traffic_and_marks_in_their_places);
    tcase_add_test(tests, thousands_of_unknown_commands_keep_their_ids);
}
