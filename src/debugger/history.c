#include "debugger/history.h"

#include "display/snapshot.h"
#include "trace/values.h"

#define MB (UINT64_C(1) << 20)

const history_limits history_of_files = {
    {16 * MB, 4096 * MB}, {8 * MB, 2048 * MB}, 4 * MB, 25 * WALL_MS};
const history_limits history_of_streams = {{64 * MB, 0}, {16 * MB, 0}, 4 * MB, 15 * WALL_MS};

/* Reading the clock costs as much as a small deed, so only one in so many of those is timed. It is
 * a prime, to fall on every kind in a driver's pattern. */
enum { TIMED_ONE_IN = 17, SMALL_VALUES = 64 };

void history_clear(history *h, const history_limits *limits)
{
    history_limits kept = *limits;
    if (h->player) {
        player_set_tap(h->player, (player_tap){0});
        decoder_stop(&h->decoder);
    }
    shelf_clear(&h->chapters);
    journal_clear(&h->journal);
    folds_clear(&h->folds);
    memset(h, 0, sizeof *h);
    h->limits = kept;
    h->chapters.limits = kept.chapters;
    h->journal.pages.limits = kept.lines;
}

lcdemu_time history_start(const history *h)
{
    return h->chapters.end ? history_chapter(h, h->chapters.first)->start.time : 0;
}

static void drop_chapter(history *h)
{
    shelf_drop_first(&h->chapters);
    journal_forget(&h->journal, history_chapter(h, h->chapters.first)->first_row);
    folds_forget(&h->folds, h->journal.first);
    h->timeline.kept_from = history_start(h);
}

bool history_make_room(history *h)
{
    shelf *s = &h->chapters;
    while (s->first + 1 < s->end && (shelf_is_full(s) || shelf_is_full(&h->journal.pages))) {
        if (s->first >= h->kept_from) {
            return false;
        }
        drop_chapter(h);
    }
    return true;
}

static bool open_chapter(history *h)
{
    lcdemu_display *display = h->decoder.display;
    byte_buffer content = {0};
    size_t most = snapshot_most_bytes(display) + h->limits.chapter_bytes;
    chapter *c = buffer_room(&content, most) ? shelf_add(&h->chapters, sizeof *c) : NULL;
    if (!c) {
        free(content.bytes);
        return false;
    }
    content.size = snapshot_take(display, content.bytes);
    *shelf_open_content(&h->chapters) = content;
    *c = (chapter){decoder_now(&h->decoder), lcdemu_get_info(display)->frames, h->journal.end,
                   player_in_transaction(h->player), content.size};
    h->tape = (tape_context){0};
    h->work = 0;
    history_make_room(h);
    return true;
}

static bool chapter_is_full(const history *h)
{
    size_t taped = shelf_open_content(&h->chapters)->size -
                   history_chapter(h, h->chapters.end - 1)->tape_offset;
    return h->work >= h->limits.chapter_work || taped >= h->limits.chapter_bytes;
}

static bool is_small(const lcdemu_event *event)
{
    if (event->kind < LCDEMU_EVENT_WRITE || event->kind > LCDEMU_EVENT_READ) {
        return event->kind == LCDEMU_EVENT_PINS && event->time < LCDEMU_US;
    }
    return event->values.run_count == 1 && run_length(event->values.runs) <= SMALL_VALUES;
}

static void start_timing(history *h, const lcdemu_event *event)
{
    bool sampled = h->head.step / 2 % TIMED_ONE_IN == 0;
    h->weight = !event || !is_small(event) ? 1 : sampled ? TIMED_ONE_IN : 0;
    h->began = h->weight ? wall_now() : 0;
}

static void before_deed(void *context, player_deed deed, const lcdemu_event *event)
{
    history *h = context;
    h->out_of_memory = h->out_of_memory || (chapter_is_full(h) && !open_chapter(h)) ||
                       !tape_put(shelf_open_content(&h->chapters), &h->tape, deed, event);
    h->decoder_tap.before(h->decoder_tap.context, deed, event);
    start_timing(h, event);
}

static void after_deed(void *context, player_deed deed, const lcdemu_event *event)
{
    history *h = context;
    h->work += h->weight ? (wall_now() - h->began) * h->weight : 0;
    h->decoder_tap.after(h->decoder_tap.context, deed, event);
    moment now = decoder_now(&h->decoder);
    if (now.transfers > h->head.transfers) {
        bool spread = event && event->kind != LCDEMU_EVENT_PINS;
        timeline_note_traffic(&h->timeline, spread ? h->head.time : now.time, now.time,
                              now.transfers - h->head.transfers);
    }
    h->head = h->out_of_memory ? h->head : now;
}

static void take_line(void *context, const decoded_line *line)
{
    history *h = context;
    uint64_t row = h->journal.end;
    h->journal.growing = NULL;
    h->out_of_memory = h->out_of_memory || !journal_add(&h->journal, line);
    if (!h->out_of_memory) {
        folds_note(&h->folds, row, line);
        timeline_note_line(&h->timeline, row, line);
    }
}

void history_watch(history *h, lcdemu_player *player)
{
    h->player = player;
    h->decoder_tap = decoder_start(&h->decoder, lcdemu_player_display(player), take_line, h);
    h->out_of_memory = !open_chapter(h);
    player_set_tap(player, (player_tap){h, before_deed, after_deed, .each_change = true});
}

void history_catch_up(history *h)
{
    if (h->player) {
        probe_tell_pixels(h->decoder.display);
        if (!h->decoder.pending) {
            decoder_flush(&h->decoder); /* diagnostics that wait for no command */
        }
        h->journal.growing = h->decoder.pending ? &h->decoder.command : NULL;
    }
}
