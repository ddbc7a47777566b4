#include "cli/film.h"

#include "base/text.h"

enum {
    USUAL_RATE = 25,
    SLOWEST = 100000,
    MOST_LOOKS = 100000,
    PATIENCE = 32 /* ticks of stillness, for each of which the next look comes one tick later */
};

const option film_options[] = {
    {"--animation", "FILE.png", "the glass over time, as an animated PNG", NULL},
    {"--fps", "N", "its pictures a second, up to 50; the default is 25", NULL},
    {"--slow", "N", "make it N times slower than emulated time", NULL},
    {0},
};

bool film_open(film *f, const arguments *args, unsigned scale, lcdemu_error *error)
{
    unsigned slow = 1;
    *f = (film){.path = argument(args, "--animation"),
                .animation = {.scale = scale, .rate = USUAL_RATE}};
    if (!f->path) {
        return !(argument(args, "--fps") || argument(args, "--slow")) ||
               fail(error, "--fps and --slow go with --animation");
    }
    if (!argument_number(args, "--fps", 1, ANIMATION_FASTEST_RATE, &f->animation.rate, error) ||
        !argument_number(args, "--slow", 1, SLOWEST, &slow, error)) {
        return false;
    }
    f->period = LCDEMU_S / f->animation.rate / slow;
    return true;
}

void film_close(film *f)
{
    animation_free(&f->animation);
}

static bool look(film *f, lcdemu_display *display, uint64_t tick, lcdemu_error *error)
{
    if (++f->looks > MOST_LOOKS || tick / UINT16_MAX > MOST_LOOKS) {
        return fail(error,
                    "the animation would take more than %d pictures; shorten the run, or lower "
                    "--fps or --slow",
                    MOST_LOOKS);
    }
    return animation_show(&f->animation, lcdemu_take_picture(display, LCDEMU_SCANNED), tick, error);
}

static bool is_transferring(const playback *p)
{
    lcdemu_event_kind kind = p->event.kind;
    return kind == LCDEMU_EVENT_WRITE || kind == LCDEMU_EVENT_XFER || kind == LCDEMU_EVENT_READ;
}

bool film_look(film *f, lcdemu_display *display, bool is_waiting, lcdemu_error *error)
{
    uint64_t tick = lcdemu_now(display) / f->period;
    f->end = tick + 1;
    bool is_due = tick >= f->next;
    if (is_due && !look(f, display, tick, error)) {
        return false;
    }
    if (!is_waiting || f->animation.since == tick) {
        f->busy = tick;
    }
    if (is_due || !is_waiting) {
        f->next = tick + 1 + (tick - f->busy) / PATIENCE;
    }
    return true;
}

lcdemu_time film_next_time(const film *f)
{
    return f->next * f->period;
}

bool film_play(film *f, playback *p, lcdemu_time until, lcdemu_error *error)
{
    for (bool done = false; !done;) {
        lcdemu_time stop = film_next_time(f) < until ? film_next_time(f) : until;
        if (p->over) {
            lcdemu_advance(playback_display(p), stop - lcdemu_now(playback_display(p)));
        } else if (playback_step(p, stop, error) == LCDEMU_PLAY_FAILED) {
            return false;
        }
        if (!playback_display(p)) {
            continue;
        }
        bool is_waiting = p->over || (p->in_event && !is_transferring(p));
        if (!film_look(f, playback_display(p), is_waiting, error)) {
            return false;
        }
        bool is_time = lcdemu_now(playback_display(p)) >= until;
        done = p->over ? is_time || until == LCDEMU_FOREVER : is_time && p->in_event;
    }
    return true;
}

bool film_finish(film *f, const lcdemu_picture *last, lcdemu_error *error)
{
    output_file file = {0};
    bool good = animation_show(&f->animation, last, f->end, error) &&
                output_create(&file, f->path, error) &&
                animation_write(&f->animation, f->end + f->animation.rate, file.stream, error) &&
                output_commit(&file, error);
    output_discard(&file);
    return good;
}
