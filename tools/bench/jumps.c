/* bench-jumps INPUT: reads an input as the window does, then times jumps to random points. A jump
 * includes all that the window works out for it: the picture, the list and a pixel's story. */
#include "debugger/command_list.h"
#include "debugger/debugger.h"
#include "debugger/pixel.h"
#include "debugger/reader.h"

enum { JUMPS = 300, LIST_LINES = 50 };

typedef struct bench {
    playback playback;
    debugger *debugger;
    command_list list;
} bench;

static bool on_created(void *context, lcdemu_display *display, lcdemu_error *error)
{
    (void)display;
    (void)error;
    bench *b = context;
    return debugger_watch(b->debugger, b->playback.player);
}

static void show(bench *b)
{
    debugger *d = b->debugger;
    journal *j = &d->history.journal;
    line_words words;
    lcdemu_take_picture(d->cursor.display, LCDEMU_SCANNED);
    pixel_trace(d->cursor.display, j, LCDEMU_SETTLED, 10, 10);
    list_follow(&b->list, d->row);
    list_item item = list_nearest(&b->list, b->list.top, FORWARDS);
    for (int n = 0; n < LIST_LINES && item != NO_ITEM; n++) {
        line_put_in_words(journal_get(j, item_row(item)), 8, &words);
        item = list_nearest(&b->list, item + 1, FORWARDS);
    }
}

/* In turn to a time, to a command, and one command back. */
static void jump(debugger *d, int turn, uint64_t random)
{
    if (turn % 3 == 0) {
        debugger_wish(d, WISH_TIME, random % (d->history.head.time + 1));
    } else if (turn % 3 == 1) {
        debugger_go_to_row(d, random % (d->history.journal.end + 1));
    } else {
        debugger_step(d, BACKWARDS);
    }
}

static double ms_since(wall_time start)
{
    return (double)(wall_now() - start) / (double)WALL_MS;
}

static void time_jumps(bench *b, lcdemu_look look)
{
    double sum = 0;
    double worst = 0;
    uint64_t random = 1;
    cursor_set_look(&b->debugger->cursor, look);
    for (int i = 0; i < JUMPS; i++) {
        wall_time start = wall_now();
        random = random * UINT64_C(6364136223846793005) + 1;
        jump(b->debugger, i, random >> 8);
        show(b);
        double ms = ms_since(start);
        sum += ms;
        worst = ms > worst ? ms : worst;
    }
    printf(" %.1f %.1f", sum / JUMPS, worst);
}

/* Prints the milliseconds of reading, the megabytes in temporary files, and the mean and the worst
 * jump in each look. */
static bool measure(bench *b, const char *const *path, lcdemu_error *error)
{
    playback_options options = {.files = {path, 1}};
    lcdemu_player_hooks hooks = {.context = b, .created = on_created};
    history *h = &b->debugger->history;
    wall_time start = wall_now();
    if (!playback_open(&b->playback, &options, &hooks, error) ||
        !reader_read(&(reader){0}, &b->playback, INT64_MAX, error)) {
        return false;
    }
    printf("%.0f %.0f", ms_since(start),
           (double)(h->chapters.on_disk + h->journal.pages.on_disk) / 1e6);
    b->debugger->over = true;
    b->list = list_start(h);
    b->list.height = LIST_LINES;
    time_jumps(b, LCDEMU_IDEAL);
    time_jumps(b, LCDEMU_REAL);
    printf("\n");
    return true;
}

int main(int argc, char **argv)
{
    lcdemu_error error = {"usage: bench-jumps INPUT"};
    bench b = {.debugger = debugger_create(&history_of_files, false)};
    bool good = argc == 2 && b.debugger && measure(&b, (const char *const *)argv + 1, &error);
    if (!good) {
        fprintf(stderr, "%s\n", error.message);
    }
    debugger_destroy(b.debugger);
    playback_close(&b.playback);
    return good ? 0 : 2;
}
