#include "capture/transcript.h"

#include "base/text.h"
#include "capture/word_list.h"
#include "trace/names.h"

#include <stdlib.h>

#define SLIGHT (10 * LCDEMU_US)      /* a lead of less is left for a later wait */
#define LEAST_PAUSE (50 * LCDEMU_US) /* a gap is a pause if it is also unusual... */
#define MOST_LEAD LCDEMU_MS          /* ...or longer than this */

enum { UNUSUAL_FACTOR = 8, LEAST_STREAM_WORDS = 256 };

struct transcript {
    lcdemu_display *display;
    lcdemu_writer *writer;
    lcdemu_player *rehearsal; /* plays the statements, to learn how long they take */

    lcdemu_time written; /* the instant of the capture that the statements have reached */
    lcdemu_time word_time, last_word, shortest_gap;

    lcdemu_event statement; /* in hand, if it has words or `more` */
    word_list words;

    enum { RUNNING, IN_RESET, RESET_PIN_LOW } reset;
    lcdemu_time reset_began;
    lcdemu_pins video;
    bool video_known;
};

/* Returns how long the event takes. */
static lcdemu_time put(transcript *t, const lcdemu_event *event)
{
    lcdemu_error ignored;
    lcdemu_display *display = lcdemu_player_display(t->rehearsal);
    lcdemu_time before = lcdemu_now(display);
    lcdemu_writer_put(t->writer, event);
    if (lcdemu_player_load(t->rehearsal, event, &ignored)) {
        lcdemu_player_run(t->rehearsal, LCDEMU_FOREVER, &ignored);
    }
    t->written += lcdemu_now(display) - before;
    return lcdemu_now(display) - before;
}

static void put_pins(transcript *t, lcdemu_pins mask, lcdemu_pins levels)
{
    put(t, &(lcdemu_event){.kind = LCDEMU_EVENT_PINS, .mask = mask, .levels = levels & mask});
}

static void wait_until(transcript *t, lcdemu_time time, lcdemu_time least)
{
    lcdemu_time lead = time > t->written ? (time - t->written) / LCDEMU_NS * LCDEMU_NS : 0;
    if (lead && lead >= least) {
        put(t, &(lcdemu_event){.kind = LCDEMU_EVENT_WAIT, .time = lead});
    }
}

/* Where the capture was faster than the chip allows, the trace runs late, and shortens no pause to
 * make up for it. */
static void put_words(transcript *t, bool more)
{
    size_t count = t->words.count;
    if (count) {
        t->statement.values = word_list_take(&t->words);
        t->statement.number = count;
        t->statement.more = more;
        t->word_time = put(t, &t->statement) / count;
        t->written = t->written < t->last_word ? t->written : t->last_word;
    }
}

static void put_reset(transcript *t, lcdemu_time end)
{
    if (t->reset == IN_RESET) {
        put(t, &(lcdemu_event){.kind = LCDEMU_EVENT_RESET, .time = end - t->reset_began});
    } else if (t->reset == RESET_PIN_LOW) {
        wait_until(t, end, 0);
        put_pins(t, LCDEMU_PIN_RST, LCDEMU_PIN_RST);
    }
    t->reset = RUNNING;
}

/* `reset` leaves no room for traffic while the pin is low. */
static void interrupt_reset(transcript *t)
{
    if (t->reset == IN_RESET) {
        put_pins(t, LCDEMU_PIN_RST, 0);
        t->reset = RESET_PIN_LOW;
    }
}

static void saw_reset(transcript *t, lcdemu_time time, bool high)
{
    put_words(t, false);
    if (high) {
        put_reset(t, time);
    } else {
        wait_until(t, time, 0);
        t->reset = IN_RESET;
        t->reset_began = time;
    }
}

/* A transaction is one statement, and so has no waits within. */
static bool goes_on(const transcript *t, lcdemu_event_kind kind, const lcdemu_activity *word,
                    bool paused)
{
    size_t count = t->words.count;
    if (!count || kind != t->statement.kind || word->dc != t->statement.dc) {
        return false;
    }
    bool leads =
        count >= LEAST_STREAM_WORDS && word->time > t->written + count * t->word_time + MOST_LEAD;
    return kind != LCDEMU_EVENT_WRITE || (!paused && !leads);
}

static void saw_word(transcript *t, lcdemu_event_kind kind, const lcdemu_activity *word)
{
    lcdemu_time gap = word->time - t->last_word;
    bool paused = gap > MOST_LEAD || (gap > LEAST_PAUSE && gap / UNUSUAL_FACTOR > t->shortest_gap);
    t->shortest_gap = gap && gap < t->shortest_gap ? gap : t->shortest_gap;
    bool same = goes_on(t, kind, word, paused);
    if (same && t->words.count == WORD_LIST_SIZE) {
        same = kind == LCDEMU_EVENT_XFER;
        put_words(t, same);
    }
    if (!same) {
        put_words(t, false);
        interrupt_reset(t);
        wait_until(t, word->time > t->word_time ? word->time - t->word_time : 0,
                   paused ? 0 : SLIGHT);
        t->statement = (lcdemu_event){.kind = kind, .dc = word->dc};
    }
    word_list_add(&t->words, word->undefined ? LCDEMU_ANY_VALUE : (uint32_t)word->value);
    t->last_word = word->time;
}

static void on_activity(void *context, const lcdemu_activity *activity)
{
    transcript *t = context;
    switch (activity->kind) {
    case LCDEMU_WIRE_WRITE:
        saw_word(t, LCDEMU_EVENT_WRITE, activity);
        break;
    case LCDEMU_WIRE_READ:
        saw_word(t, LCDEMU_EVENT_READ, activity);
        break;
    case LCDEMU_WIRE_WORD:
        saw_word(t, LCDEMU_EVENT_XFER, activity);
        break;
    case LCDEMU_WIRE_END:
        if (t->statement.kind != LCDEMU_EVENT_WRITE) { /* CS may rise between any two writes */
            put_words(t, false);
        }
        break;
    case LCDEMU_SAW_RESET:
        saw_reset(t, activity->time, activity->value);
        break;
    default:
        break;
    }
}

void transcript_follow(transcript *t, const lcdemu_event *event)
{
    if (event->kind == LCDEMU_EVENT_CAPTURE && event->mask & ~event->levels & LCDEMU_PIN_RST &&
        t->reset == RUNNING) { /* it began in reset, before anyone listened */
        saw_reset(t, lcdemu_now(t->display), false);
    }
    lcdemu_pins video = event->mask & RGB_PINS;
    lcdemu_pins changed = t->video_known ? (event->levels ^ t->video) & video : video;
    if (changed) {
        put_words(t, false);
        interrupt_reset(t);
        wait_until(t, lcdemu_now(t->display), 0);
        put_pins(t, changed | (changed & LCDEMU_PINS_PD ? LCDEMU_PINS_PD : 0), event->levels);
        t->video = event->levels;
        t->video_known = true;
    }
}

transcript *transcript_create(lcdemu_player *player, lcdemu_writer *writer, lcdemu_error *error)
{
    transcript *t = calloc(1, sizeof *t);
    if (!t) {
        fail(error, "out of memory");
        return NULL;
    }
    t->rehearsal = lcdemu_player_create(lcdemu_player_setup(player), NULL, error);
    t->display = t->rehearsal && lcdemu_player_start(t->rehearsal, error)
                     ? lcdemu_player_start(player, error)
                     : NULL;
    if (!t->display) {
        lcdemu_player_destroy(t->rehearsal);
        free(t);
        return NULL;
    }
    t->writer = writer;
    t->written = t->last_word = lcdemu_now(t->display);
    t->shortest_gap = MOST_LEAD;
    lcdemu_on_activity(t->display, on_activity, t);
    return t;
}

void transcript_destroy(transcript *t)
{
    if (t) {
        lcdemu_on_activity(t->display, NULL, NULL);
        put_words(t, false);
        put_reset(t, lcdemu_now(t->display));
        wait_until(t, lcdemu_now(t->display), 0);
        lcdemu_player_destroy(t->rehearsal);
        free(t);
    }
}
