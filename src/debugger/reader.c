#include "debugger/reader.h"

#include "debugger/history.h"
#include "trace/values.h"

/* Between two looks at the clock. */
enum { EVENTS_AT_A_TIME = 16 };

static bool is_long(const lcdemu_event *event)
{
    uint64_t count = 0;
    bool has_values = event->kind >= LCDEMU_EVENT_WRITE && event->kind <= LCDEMU_EVENT_READ;
    for (size_t i = 0; has_values && i < event->values.run_count; i++) {
        count += run_length(&event->values.runs[i]);
    }
    return count > HISTORY_MOST_VALUES;
}

/* A long event, which the playback has loaded and checked, gives way to its pieces. The playback
 * plays the last, or one that has run past the limit of time, which it then reports. */
static lcdemu_play_status play_piece(reader *r, playback *p, lcdemu_error *error)
{
    lcdemu_event piece = slicer_next(&r->slicer, HISTORY_MOST_VALUES);
    lcdemu_player_load(p->player, &piece, error);
    r->slicer.active &= lcdemu_now(playback_display(p)) < LCDEMU_TIME_MAX;
    if (!r->slicer.active) {
        return playback_step(p, LCDEMU_FOREVER, error);
    }
    lcdemu_player_run(p->player, LCDEMU_FOREVER, error);
    return LCDEMU_PLAY_PAUSED;
}

static lcdemu_play_status play_one(reader *r, playback *p, lcdemu_error *error)
{
    if (!r->slicer.active) {
        lcdemu_play_status status = playback_fetch(p, error);
        if (status != LCDEMU_PLAY_PAUSED || !is_long(&p->event)) {
            return status == LCDEMU_PLAY_PAUSED ? playback_step(p, LCDEMU_FOREVER, error) : status;
        }
        slicer_load(&r->slicer, &p->event);
    }
    return play_piece(r, p, error);
}

bool reader_read(reader *r, playback *p, wall_time deadline, lcdemu_error *error)
{
    lcdemu_play_status status = LCDEMU_PLAY_PAUSED;
    for (unsigned n = 1; status == LCDEMU_PLAY_PAUSED; n++) {
        status = play_one(r, p, error);
        if (n % EVENTS_AT_A_TIME == 0 && wall_now() >= deadline) {
            break;
        }
    }
    return status != LCDEMU_PLAY_FAILED;
}
