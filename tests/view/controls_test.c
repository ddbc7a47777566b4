/* What Xvfb cannot give, or not exactly: dropped files, and a client's keys and pointer. */
#include "support/test.h"

#include "base/text.h"
#include "stand_in.h"
#include "view/desk.h"
#include "view/replay.h"

enum { GESTURES = 1200 };

static const char *const first = TRACES "/st7775r/demo.bin";

static bool replay(const cue *cues, size_t count, lcdemu_error *error)
{
    replay_options options = {.playback = {.files = {&first, 1}, .setup.chip = "st7775r"},
                              .window = {.title = "", .replay = true, .backend = &stand_in},
                              .paused = true};
    stand_in_play(cues, count);
    bool good = replay_run(&options, error);
    ck_assert(stand_in_is_done());
    return good;
}

START_TEST(a_dropped_file_opens_whatever_the_command_line_chose)
{
    static const cue cues[] = {
        {"ST7775R", {GESTURE_DROP, .text = TRACES "/missing.trace"}},
        {"cannot open", {GESTURE_DROP, .text = TRACES "/faults/st75256-no-sleep-out.trace"}},
        {"warning display-off", {.kind = GESTURE_QUIT}}};
    lcdemu_error error;
    ck_assert(replay(cues, COUNT_OF(cues), &error));
    ck_assert_str_eq(stand_in_title, "st75256-no-sleep-out.trace - lcdemu");
}
END_TEST

START_TEST(the_samples_can_be_left_again)
{
    static const cue cues[] = {{"ST7775R", {GESTURE_TYPED, .text = "o"}},
                               {"or drop a trace", {GESTURE_KEY_DOWN, .key = KEY_ESCAPE}},
                               {"paused", {GESTURE_TYPED, .text = "q"}}};
    lcdemu_error error;
    ck_assert(replay(cues, COUNT_OF(cues), &error));
}
END_TEST

START_TEST(the_last_key_of_the_list_can_be_read_in_a_small_window)
{
    static const extent sizes[] = {{640, 480}, {360, 300}};
    static const cue cues[] = {{"paused", {GESTURE_TYPED, .text = "?"}},
                               {"KEYS", {GESTURE_WHEEL, .notches = -20}},
                               {"Q quit", {.kind = GESTURE_QUIT}}};
    extent usual = stand_in_size;
    lcdemu_error error;
    stand_in_size = sizes[_i];
    ck_assert(replay(cues, COUNT_OF(cues), &error));
    stand_in_size = usual;
}
END_TEST

static gesture any_gesture(unsigned *seed)
{
    static const char *const typed[] = {" ", "c", "f", "b", "n", "v", "+", "-", "e", "r",       "m",
                                        "l", "t", "g", "z", "p", "/", "2", ",", "?", "\xc3\xa9"};
    static const uint32_t keys[] = {KEY_LEFT,  KEY_RIGHT,     KEY_TAB,     KEY_ENTER,
                                    KEY_ENTER, KEY_BACKSPACE, KEY_PAGE_UP, KEY_PAGE_DOWN};
    static const gesture_kind kinds[] = {GESTURE_TYPED, GESTURE_KEY_DOWN, GESTURE_MOVE,
                                         GESTURE_PRESS, GESTURE_RELEASE,  GESTURE_WHEEL};
    return (gesture){
        kinds[rand_r(seed) % COUNT_OF(kinds)],
        keys[rand_r(seed) % COUNT_OF(keys)],
        .button = BUTTON_LEFT,
        .at = {rand_r(seed) % stand_in_size.width, rand_r(seed) % stand_in_size.height},
        .notches = rand_r(seed) % 9 - 4,
        .text = typed[rand_r(seed) % COUNT_OF(typed)]};
}

/* Mostly for the sanitizers. A file that is missing leaves the window with no display at all. */
START_TEST(any_gestures_in_a_window_of_any_size_leave_it_working)
{
    static const extent sizes[] = {{1400, 900}, {800, 480}, {640, 260}, {240, 120}};
    static const char *const files[] = {TRACES "/ssd1306/demo.trace", TRACES "/missing.trace",
                                        TRACES "/faults/st7775r-wrong-driver.trace",
                                        TRACES "/faults/tr7707-window-too-wide.trace"};
    static cue cues[GESTURES + 1];
    unsigned seed = (unsigned)_i;
    stand_in_size = sizes[_i % COUNT_OF(sizes)];
    for (size_t i = 0; i < GESTURES; i++) {
        gesture drop = {GESTURE_DROP, .text = files[i * COUNT_OF(files) / GESTURES]};
        cues[i].gesture = i % (GESTURES / COUNT_OF(files)) ? any_gesture(&seed) : drop;
    }
    cues[GESTURES].gesture.kind = GESTURE_QUIT;
    lcdemu_error error;
    ck_assert(replay(cues, COUNT_OF(cues), &error));
    stand_in_size = sizes[0];
}
END_TEST

static window *w;
static lcdemu_player *player;
static window_scene scene;

/* Returns whether the window is still open. */
static bool make(const cue *cues, size_t count)
{
    bool open = true;
    for (stand_in_play(cues, count); open && !stand_in_is_done();) {
        open = window_turn(w, &scene, 1);
    }
    return open;
}

#define MAKE(...) make((cue[]){__VA_ARGS__}, sizeof((cue[]){__VA_ARGS__}) / sizeof(cue))

static void open_live_window(void)
{
    lcdemu_error error;
    w = window_open(&(window_options){.title = "", .backend = &stand_in}, &error);
    player = lcdemu_player_create(&(lcdemu_setup){.chip = "st7775r"}, NULL, &error);
    ck_assert(lcdemu_player_start(player, &error) && window_watch(w, player, &error));
    scene = (window_scene){.status = "live", .takes_input = true};
}

static void open_live(void)
{
    open_live_window();
    MAKE({"keys go to the program", {.kind = GESTURE_EXPOSED}});
}

static void close_live(void)
{
    window_close(w);
    lcdemu_player_destroy(player);
}

static uint64_t bit(unsigned key)
{
    return UINT64_C(1) << key;
}

START_TEST(a_client_gets_its_keys_and_the_window_those_with_control)
{
    open_live();
    ck_assert(MAKE({NULL, {GESTURE_KEY_DOWN, .key = 'q'}}, {NULL, {GESTURE_TYPED, .text = "q"}},
                   {NULL, {GESTURE_KEY_UP, .key = 'q'}},
                   {NULL, {GESTURE_KEY_DOWN, .key = KEY_ESCAPE}}));
    ck_assert_uint_eq(window_get_input(w).keys,
                      bit(INPUT_KEY_A + 'q' - 'a') | bit(INPUT_KEY_ESCAPE));
    ck_assert_uint_eq(window_get_input(w).keys, bit(INPUT_KEY_ESCAPE));

    MAKE({NULL, {GESTURE_KEY_DOWN, .key = ' ', .with_control = true}},
         {"paused", {GESTURE_KEY_UP, .key = KEY_ESCAPE}}, {NULL, {GESTURE_KEY_DOWN, .key = ' '}},
         {NULL, {GESTURE_TYPED, .text = " "}}, {"live", {GESTURE_KEY_UP, .key = ' '}});
    ck_assert_uint_eq(window_get_input(w).keys, 0);
    ck_assert(!MAKE({NULL, {GESTURE_KEY_DOWN, .key = 'q', .with_control = true}}));
    close_live();
}
END_TEST

START_TEST(a_client_gets_the_pointer_in_panel_pixels_and_loses_no_tap)
{
    open_live();
    area glass = stand_in_glass();
    int zoom = glass.width / 176;
    point at = {glass.x + 30 * zoom, glass.y + 200 * zoom + zoom - 1};
    MAKE({NULL, {GESTURE_PRESS, .at = at, .button = BUTTON_LEFT}},
         {NULL, {GESTURE_RELEASE, .at = at, .button = BUTTON_LEFT}},
         {NULL, {GESTURE_MOVE, .at = {glass.x, glass.y}}}, {NULL, {GESTURE_MOVE, .at = {0, 0}}});
    user_input tap = window_get_input(w);
    user_input after = window_get_input(w);
    ck_assert(tap.x == 30 && tap.y == 200 && tap.buttons == INPUT_BUTTON_LEFT);
    ck_assert(after.x == 0 && after.y == 0 && after.buttons == 0);

    MAKE({NULL, {GESTURE_PRESS, .at = at, .button = BUTTON_LEFT, .with_control = true}},
         {NULL, {GESTURE_RELEASE, .at = at, .button = BUTTON_LEFT}},
         {"Pixel 30,200", {GESTURE_KEY_DOWN, .key = KEY_UP}}, {NULL, {.kind = GESTURE_UNFOCUSED}});
    ck_assert_uint_eq(window_get_input(w).buttons, 0);
    ck_assert_uint_eq(window_get_input(w).keys, 0);
    close_live();
}
END_TEST

/* A second click must reach the glass. */
START_TEST(the_card_keeps_clear_of_its_pixel_in_a_small_window)
{
    extent usual = stand_in_size;
    stand_in_size = (extent){420, 260};
    open_live_window();
    scene.takes_input = false;
    MAKE({"live", {.kind = GESTURE_EXPOSED}});
    area glass = stand_in_glass();
    point at = {glass.x + glass.width / 2, glass.y + glass.height / 2};
    MAKE({NULL, {GESTURE_PRESS, .at = at, .button = BUTTON_LEFT}},
         {NULL, {GESTURE_RELEASE, .at = at, .button = BUTTON_LEFT}},
         {"Pixel ", {.kind = GESTURE_EXPOSED}});
    ck_assert_int_eq(screen_intent_at(&w->screen, at).action, ACTION_GLASS);
    close_live();
    stand_in_size = usual;
}
END_TEST

void add_tests(TCase *tests)
{
    tcase_add_loop_test(tests, the_last_key_of_the_list_can_be_read_in_a_small_window, 0, 2);
    tcase_add_test(tests, the_card_keeps_clear_of_its_pixel_in_a_small_window);
    tcase_add_test(tests, a_dropped_file_opens_whatever_the_command_line_chose);
    tcase_add_test(tests, the_samples_can_be_left_again);
    tcase_add_loop_test(tests, any_gestures_in_a_window_of_any_size_leave_it_working, 0, 4);
    tcase_add_test(tests, a_client_gets_its_keys_and_the_window_those_with_control);
    tcase_add_test(tests, a_client_gets_the_pointer_in_panel_pixels_and_loses_no_tap);
}
