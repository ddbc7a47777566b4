/* Any point of a history is exactly what playing forward to it gives. */
#include "session.h"

#include "base/text.h"
#include "os/file.h"

enum { JUMPS = 6 };

static const history_limits one_chapter = {{1 << 30, 0}, {1 << 30, 0}, 1 << 24, INT64_MAX};

static uint64_t seed;

static uint64_t below(uint64_t limit)
{
    seed = seed * UINT64_C(6364136223846793005) + UINT64_C(1442695040888963407);
    return (seed >> 11) % limit;
}

/* A chapter for each such share of the file's size, all but the last in the temporary file. */
static void open_in_chapters(session *s, const char *path, size_t count)
{
    file_facts facts;
    ck_assert(file_look(path, &facts));
    history_limits limits = {{0, UINT64_MAX}, {0, UINT64_MAX}, facts.size / count, INT64_MAX};
    session_open(s, path, &limits);
}

static int count_chips(void)
{
    int count = 0;
    while (lcdemu_list(LCDEMU_CHIPS, NULL, (size_t)count)) {
        count++;
    }
    return count;
}

/* By a playback that has no debugger, and has never paused before. */
static void play_to(playback *p, const char *const *path, lcdemu_time time, lcdemu_look look)
{
    lcdemu_error error;
    playback_options options = {.files = {path, 1}, .setup.look = look, .lists_diagnostics = true};
    ck_assert(playback_open(p, &options, NULL, &error));
    ck_assert(playback_run(p, time, &error) != LCDEMU_PLAY_FAILED);
}

/* Half of the times fall in the midst of traffic, where few would by chance. */
static lcdemu_time some_time(debugger *d)
{
    journal *j = &d->history.journal;
    lcdemu_time near = journal_get(j, below(j->end))->at.time + below(20 * LCDEMU_US);
    return below(2) ? near : below(d->history.head.time);
}

static void jump_about(const char *path, size_t chapters, int jumps)
{
    session s;
    open_in_chapters(&s, path, chapters);
    session_read(&s);
    ck_assert_uint_gt(s.d->history.chapters.filed, 0);
    for (int i = 0; i < jumps; i++) {
        playback p;
        lcdemu_time time = i ? some_time(s.d) : LCDEMU_FOREVER;
        debugger_wish(s.d, WISH_TIME, time);
        play_to(&p, &path, time, LCDEMU_IDEAL);
        ck_assert_msg(state_of(s.d->cursor.display) == state_of(playback_display(&p)),
                      "%s differs at %llu ps", path, (unsigned long long)time);
        playback_close(&p);
    }
    session_close(&s);
}

START_TEST(a_jump_in_each_chip_s_sample_equals_playing_forward)
{
    char path[1024];
    snprintf(path, sizeof path, TRACES "/%s/demo.trace",
             lcdemu_list(LCDEMU_CHIPS, NULL, (size_t)_i)->name);
    seed = (uint64_t)_i;
    jump_about(path, 40, JUMPS);
}
END_TEST

static void spell_on_pins(unsigned dc, unsigned byte, const char *wait)
{
    for (int bit = 7; bit >= 0; bit--) {
        trace("pins cs=0 dc=%u sda=%u sck=0;%spins sck=1;%s", dc, byte >> bit & 1, wait, wait);
    }
}

/* The same commands of an ST7773 in each way of saying them. */
static void say(int form, unsigned code, unsigned count)
{
    if (form < 2) {
        trace(form ? "xfer 000 %03x" : "cmd 00 %02x;", code);
    } else {
        spell_on_pins(0, code, form == 2 ? "wait 100ns;" : "");
    }
    for (unsigned i = 0; i < count; i++) {
        unsigned byte = code == 0x2c ? (unsigned)below(256) : i % 2 * (unsigned)below(100);
        if (form >= 2) {
            spell_on_pins(1, byte, form == 2 ? "wait 100ns;" : "");
        } else {
            trace(form ? " 1%02x*%u" : "data %02x*%u;", byte,
                  code == 0x2c && !below(150) ? 40000 : 1);
        }
    }
    trace("%s", form == 1 ? " 000 000;" : "");
}

static const char *random_trace(int form)
{
    static const unsigned commands[][2] = {{0x2a, 4}, {0x2b, 4}, {0x2c, 12}, {0x2c, 6},
                                           {0x21, 0}, {0x20, 0}, {0x37, 2},  {0x29, 0}};
    seed = (uint64_t)form + 100;
    trace("chip st7773;bus %s;set start=on;", form == 0 ? "8080-8" : form == 1 ? "spi3" : "spi4");
    for (int i = 0; i < 300; i++) {
        const unsigned *c = commands[below(COUNT_OF(commands))];
        say(form, c[0], c[1]);
        trace("%s", i == 150 ? "frame f;" : below(24) ? "" : "wait 7ms;");
        trace("%s", i == 250 ? "reset 1ms;wait 130ms;" : "");
    }
    return trace_file();
}

START_TEST(a_jump_in_random_traffic_equals_playing_forward)
{
    jump_about(random_trace(_i), 60, 3 * JUMPS);
}
END_TEST

/* A socket's parser, like a capture's reader, hands on many pin changes in one event. */
START_TEST(each_of_a_batch_of_pin_changes_is_kept)
{
    static const uint8_t codes[] = {0xa7, 0xaf, 0xa6};
    lcdemu_change changes[2 * COUNT_OF(codes)];
    for (size_t i = 0; i < COUNT_OF(changes); i++) {
        lcdemu_pins data = (lcdemu_pins)codes[i / 2] << LCDEMU_DATA_SHIFT;
        changes[i] = (lcdemu_change){LCDEMU_US, data | (i % 2 ? LCDEMU_PIN_WR : 0), 10 + i};
    }
    lcdemu_event batch = {.kind = LCDEMU_EVENT_PINS,
                          .mask = LCDEMU_PIN_DC | LCDEMU_PIN_WR | LCDEMU_PINS_DATA,
                          .levels = LCDEMU_PIN_WR,
                          .changes = changes,
                          .change_count = COUNT_OF(changes)};
    lcdemu_setup setup = {.chip = "st75256", .bus = "8080-8"};
    lcdemu_player *player = lcdemu_player_create(&setup, NULL, NULL);
    debugger *d = debugger_create(&history_of_streams, true);
    ck_assert(lcdemu_player_start(player, NULL) && debugger_watch(d, player));
    ck_assert(lcdemu_player_load(player, &batch, NULL));
    ck_assert(lcdemu_player_run(player, 2500 * LCDEMU_NS, NULL) == LCDEMU_PLAY_PAUSED);
    ck_assert(lcdemu_player_run(player, LCDEMU_FOREVER, NULL) == LCDEMU_PLAYED);

    debugger_update(d, 1);
    ck_assert_uint_eq(lcdemu_now(d->cursor.display), 6 * LCDEMU_US);
    ck_assert_uint_eq(state_of(d->cursor.display), state_of(lcdemu_player_display(player)));
    debugger_step(d, BACKWARDS);
    ck_assert_int_eq(lcdemu_field_value(d->cursor.display, "DSP"), 1);
    ck_assert_int_eq(lcdemu_field_value(d->cursor.display, "INV"), 1);
    ck_assert_uint_eq(journal_get(&d->history.journal, d->command)->place, 13);
    debugger_destroy(d);
    lcdemu_player_destroy(player);
}
END_TEST

START_TEST(a_jump_in_a_capture_equals_playing_forward)
{
    jump_about(TRACES "/capture/heart.sr", 1, JUMPS / 2);
}
END_TEST

/* The first session only ever steps forward, and never restores a snapshot. */
START_TEST(steps_back_retrace_steps_forward)
{
    enum { STEPS = 60 };
    uint64_t states[STEPS + 1];
    const char *path = random_trace(_i);
    session s;
    session_open(&s, path, &one_chapter);
    session_read(&s);
    for (uint64_t n = 1; n <= STEPS; n++) {
        debugger_step(s.d, FORWARDS);
        ck_assert_uint_eq(s.d->commands, n);
        states[n] = state_of(s.d->cursor.display);
    }
    session_close(&s);

    open_in_chapters(&s, path, 40);
    session_read(&s);
    debugger_wish(s.d, WISH_COMMANDS, STEPS + 1);
    for (uint64_t n = STEPS; n > 0; n--) {
        debugger_step(s.d, BACKWARDS);
        ck_assert_uint_eq(s.d->commands, n);
        ck_assert_uint_eq(state_of(s.d->cursor.display), states[n]);
    }
    session_close(&s);
}
END_TEST

/* Slow glass, looked at while it fades. The fading is followed through two chapters at most. */
START_TEST(the_real_look_after_a_jump_is_that_of_playing_forward)
{
    const char *path = TRACES "/st75256/demo.bin";
    session s;
    open_in_chapters(&s, path, 2);
    session_read(&s);
    cursor_set_look(&s.d->cursor, LCDEMU_REAL);
    for (int i = 0; i < JUMPS; i++) {
        playback p;
        lcdemu_time time = below(s.d->history.head.time);
        debugger_wish(s.d, WISH_TIME, time);
        play_to(&p, &path, time, LCDEMU_REAL);
        const lcdemu_picture *a = lcdemu_take_picture(s.d->cursor.display, LCDEMU_SCANNED);
        const lcdemu_picture *b = lcdemu_take_picture(playback_display(&p), LCDEMU_SCANNED);
        int most = 0;
        for (size_t at = 0; at < (size_t)3 * a->width * a->height; at++) {
            most = abs(a->rgb[at] - b->rgb[at]) > most ? abs(a->rgb[at] - b->rgb[at]) : most;
        }
        ck_assert_msg(most <= 1, "off by %d at %llu ps", most, (unsigned long long)time);
        playback_close(&p);
    }
    session_close(&s);
}
END_TEST

static const history_limits bounded = {{1 << 20, 0}, {1 << 20, 0}, 256, INT64_MAX};

START_TEST(a_bounded_history_waits_for_a_paused_cursor_and_then_forgets_the_oldest)
{
    const char *path = random_trace(0);
    session s;
    playback p;
    session_open(&s, path, &bounded);
    ck_assert(session_read(&s));
    ck_assert_uint_eq(history_start(&s.d->history), 0);

    debugger_wish(s.d, WISH_END, 0);
    ck_assert(!session_read(&s));
    ck_assert_uint_le(s.d->history.chapters.in_memory, bounded.chapters.memory);
    lcdemu_time start = history_start(&s.d->history);
    ck_assert_uint_gt(start, 0);
    debugger_wish(s.d, WISH_START, 0);
    ck_assert_uint_eq(lcdemu_now(s.d->cursor.display), start);
    uint64_t commands = s.d->commands;
    debugger_step(s.d, FORWARDS);
    ck_assert_uint_eq(s.d->commands, commands + 1);

    lcdemu_time time = (start + s.d->history.head.time) / 2;
    debugger_wish(s.d, WISH_TIME, time);
    play_to(&p, &path, time, LCDEMU_IDEAL);
    ck_assert_uint_eq(state_of(s.d->cursor.display), state_of(playback_display(&p)));
    playback_close(&p);
    session_close(&s);
}
END_TEST

START_TEST(with_no_temporary_file_the_history_is_only_shorter)
{
    history_limits limits = bounded;
    session s;
    limits.chapters.disk = UINT64_MAX;
    setenv("TMPDIR", "/nonexistent", 1);
    session_open(&s, random_trace(0), &limits);
    debugger_wish(s.d, WISH_END, 0);
    ck_assert(!session_read(&s));
    ck_assert_uint_eq(state_of(s.d->cursor.display), state_of(playback_display(&s.playback)));
    ck_assert(!s.d->cursor.failed);
    session_close(&s);
    unsetenv("TMPDIR");
}
END_TEST

void add_tests(TCase *tests)
{
    tcase_add_loop_test(tests, a_jump_in_each_chip_s_sample_equals_playing_forward, 0,
                        count_chips());
    tcase_add_loop_test(tests, a_jump_in_random_traffic_equals_playing_forward, 0, 4);
    tcase_add_test(tests, each_of_a_batch_of_pin_changes_is_kept);
    tcase_add_test(tests, a_jump_in_a_capture_equals_playing_forward);
    tcase_add_loop_test(tests, steps_back_retrace_steps_forward, 0, 4);
    tcase_add_test(tests, the_real_look_after_a_jump_is_that_of_playing_forward);
    tcase_add_test(tests, a_bounded_history_waits_for_a_paused_cursor_and_then_forgets_the_oldest);
    tcase_add_test(tests, with_no_temporary_file_the_history_is_only_shorter);
}
