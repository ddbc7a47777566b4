#include "serve/live.h"

#include "base/text.h"
#include "display/input_fault.h"
#include "trace/names.h"

#include <lcdemu/inspect.h>

enum {
    MOST_DATA_IN_A_PIECE = 32 * 1024,
    HERTZ_FOR_EACH_VALUE = 128 /* so that a piece spans few frames, each of which is work */
};

static bool on_created(void *context, lcdemu_display *display, lcdemu_error *error)
{
    live *l = context;
    lcdemu_setup setup = *lcdemu_player_setup(l->player);
    setup.panel = l->panel_named ? setup.panel : NULL;
    recorder_put_setup(l->recorder, &setup);
    l->bus_bits = lcdemu_get_info(display)->bus_bits;
    lcdemu_on_diagnostic(display, l->hooks.diagnostic, l->hooks.context);
    if (!idle_begin(&l->idle, display)) {
        return fail(error, "out of memory");
    }
    return (!l->hooks.created || l->hooks.created(l->hooks.context, display, error)) &&
           (!l->watcher.created || l->watcher.created(l->watcher.context, l->player, error));
}

static bool on_frame(void *context, lcdemu_display *display, const char *name, lcdemu_error *error)
{
    const live *l = context;
    return !l->hooks.frame || l->hooks.frame(l->hooks.context, display, name, error);
}

static void on_read(void *context, uint32_t value, bool last)
{
    const live *l = context;
    reply_value(l->replies, value, l->bus_bits, last);
}

static bool new_player(live *l, lcdemu_error *error)
{
    lcdemu_player_hooks hooks = {l, on_created, on_frame, on_read, NULL};
    lcdemu_player *player = lcdemu_player_create(&l->setup, &hooks, error);
    if (player) {
        lcdemu_player_destroy(l->player);
        l->player = player;
        l->panel_named = l->setup.panel != NULL;
    }
    return player != NULL;
}

static bool setup_works(const lcdemu_setup *setup, lcdemu_error *error)
{
    lcdemu_player *trial = lcdemu_player_create(setup, NULL, error);
    lcdemu_event bus = {.kind = LCDEMU_EVENT_BUS, .text = setup->bus};
    bool good = trial && (!setup->chip || lcdemu_player_start(trial, error));
    lcdemu_player_destroy(trial);
    if (good && !setup->chip && setup->bus) { /* as a statement, a bus is checked without a chip */
        trial = lcdemu_player_create(&(lcdemu_setup){0}, NULL, error);
        good = trial && lcdemu_player_load(trial, &bus, error);
        lcdemu_player_destroy(trial);
    }
    return good;
}

bool live_open(live *l, const lcdemu_setup *setup, const live_hooks *hooks, lcdemu_error *error)
{
    *l = (live){
        .setup = *setup, .hooks = *hooks, .next_progress = hooks->progress ? 0 : LCDEMU_FOREVER};
    return setup_works(setup, error) && new_player(l, error);
}

void live_close(live *l)
{
    lcdemu_player_destroy(l->player);
    l->player = NULL;
    idle_free(&l->idle);
}

lcdemu_display *live_display(const live *l)
{
    return lcdemu_player_display(l->player);
}

lcdemu_display *live_finish(live *l, lcdemu_error *error)
{
    l->finished = l->finished || lcdemu_player_finish(l->player, error);
    return l->finished ? live_display(l) : NULL;
}

bool live_begin_client(live *l, replies *answers, lcdemu_error *error)
{
    l->replies = answers;
    l->finished = l->input_is_wanted = false;
    l->last_refusal.message[0] = '\0';
    if (!live_display(l)) {
        return new_player(l, error);
    }
    if (l->hooks.clearing) {
        l->hooks.clearing(l->hooks.context, live_display(l));
    }
    lcdemu_clear_diagnostics(live_display(l));
    return true;
}

void live_end_client(live *l)
{
    live_abandon(l);
    l->replies = NULL;
    l->finished = live_display(l) && lcdemu_player_finish(l->player, NULL);
}

void live_abandon(live *l)
{
    lcdemu_player_abandon(l->player);
    recorder_abandon(l->recorder);
}

/* Only pixels are known to be cheap: one command may clear the whole RAM. */
uint64_t live_piece_size(const live *l, const lcdemu_event *event)
{
    bool is_data = event->kind == LCDEMU_EVENT_WRITE && event->dc == LCDEMU_DATA;
    uint64_t most = is_data ? MOST_DATA_IN_A_PIECE : REPLY_MOST_VALUES;
    uint64_t by_clock = l->hertz / HERTZ_FOR_EACH_VALUE + 1;
    return l->hertz && by_clock < most ? by_clock : most;
}

static void answer_sense(const live *l, lcdemu_display *display)
{
    lcdemu_pins driven = 0;
    lcdemu_pins levels = lcdemu_get_pins(display, &driven);
    lcdemu_time until = lcdemu_pulse_steady_until(display);
    lcdemu_time steady = until == UINT64_MAX ? until : until - lcdemu_now(display);
    reply_wires(l->replies, driven, levels, steady);
}

static bool run_player(live *l, const lcdemu_event *piece, lcdemu_error *error)
{
    bool is_transfer = piece->kind >= LCDEMU_EVENT_WRITE && piece->kind <= LCDEMU_EVENT_READ;
    lcdemu_play_status status = LCDEMU_PLAY_PAUSED;
    while (status == LCDEMU_PLAY_PAUSED) {
        status = lcdemu_player_run(l->player, l->next_progress, error);
        if (l->hooks.progress) {
            bool sets_pins = piece->mask && status == LCDEMU_PLAYED;
            l->next_progress =
                l->hooks.progress(l->hooks.context, live_display(l), !is_transfer && !sets_pins);
        }
    }
    return status == LCDEMU_PLAYED;
}

static bool play_loaded(live *l, const lcdemu_event *piece, lcdemu_error *error)
{
    lcdemu_display *display = live_display(l);
    bool pulse = piece->kind == LCDEMU_EVENT_WAIT_FRAME && lcdemu_next_frame(display) != UINT64_MAX;
    recorder_put(l->recorder, piece);
    if (!run_player(l, piece, error)) {
        return false;
    }
    if (piece->kind == LCDEMU_EVENT_CLOCK) {
        l->hertz = piece->number;
    } else if (piece->kind == LCDEMU_EVENT_WAIT_FRAME) {
        reply_pulse(l->replies, pulse);
    } else if (piece->kind == LCDEMU_EVENT_SENSE) {
        answer_sense(l, display);
    }
    return true;
}

static bool play_own(live *l, lcdemu_event event, lcdemu_error *error)
{
    return lcdemu_player_load(l->player, &event, error) && play_loaded(l, &event, error);
}

bool live_fall_idle(live *l, lcdemu_error *error)
{
    if (!l->idle.stirred) {
        return true;
    }
    lcdemu_event frame = {.kind = LCDEMU_EVENT_FRAME,
                          .place = l->idle.place,
                          .text = idle_name_frame(&l->idle, live_display(l))};
    return !frame.text || play_own(l, frame, error);
}

/* A wait is cut in two where the frame falls, so that the recording has the frame there too. */
static bool play_watching_idle(live *l, lcdemu_event piece, lcdemu_error *error)
{
    lcdemu_time left = idle_time_left(&l->idle, lcdemu_now(live_display(l)));
    bool is_delay = piece.kind == LCDEMU_EVENT_WAIT || piece.kind == LCDEMU_EVENT_PINS;
    if (left <= (is_delay ? piece.time : 0)) {
        lcdemu_event wait = {.kind = LCDEMU_EVENT_WAIT, .place = piece.place, .time = left};
        piece.time -= left;
        if ((left && !play_own(l, wait, error)) || !live_fall_idle(l, error)) {
            return false;
        }
    }
    bool good = play_own(l, piece, error);
    idle_note(&l->idle, &piece, lcdemu_now(live_display(l)));
    return good;
}

bool live_play(live *l, const lcdemu_event *piece, lcdemu_error *error)
{
    if (piece->kind == LCDEMU_EVENT_SYNC) {
        reply_ok(l->replies);
        return true;
    }
    if (piece->kind == LCDEMU_EVENT_INPUT) {
        user_input input =
            l->watcher.input ? l->watcher.input(l->watcher.context) : (user_input){0};
        l->input_is_wanted = true;
        reply_input(l->replies, &input);
        return true;
    }
    if (!lcdemu_player_load(l->player, piece, error)) {
        return false;
    }
    if (event_is_header(piece)) {
        l->panel_named |= piece->kind == LCDEMU_EVENT_PANEL;
        return true;
    }
    return l->idle.span ? play_watching_idle(l, *piece, error) : play_loaded(l, piece, error);
}

void live_complain(const live *l, uint64_t place, lcdemu_severity severity, const char *message)
{
    if (l->hooks.complaint) {
        l->hooks.complaint(l->hooks.context, place, severity, message);
    }
}

void live_report_damage(const live *l, uint64_t place, const char *message)
{
    const char *advice = live_display(l)
                             ? "let the client run to its end, and close its connection"
                             : "check that the client starts, and where it sends its traffic";
    if (live_display(l)) {
        lcdemu_set_place(live_display(l), place);
        display_report_input(live_display(l), &(input_fault){INPUT_DAMAGED, LCDEMU_WARNING,
                                                             text_hash(message), advice, message});
    } else if (l->hooks.diagnostic) {
        l->hooks.diagnostic(l->hooks.context,
                            &(lcdemu_diagnostic){"damaged-input", LCDEMU_WARNING, message, advice,
                                                 "", .place = place, .count = 1});
    }
}
