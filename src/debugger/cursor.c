#include "debugger/cursor.h"

#include "display/snapshot.h"

/* Taking up the real look anew costs as much as following it for a few frames. */
#define NOT_WORTH_A_SWITCH (60 * LCDEMU_MS)

static lcdemu_time earlier(lcdemu_time a, lcdemu_time b)
{
    return a < b ? a : b;
}

goal goal_at_time(lcdemu_time time)
{
    return (goal){UINT64_MAX, UINT64_MAX, time, UINT64_MAX};
}

goal goal_at(moment line)
{
    return (goal){line.step | 1, UINT64_MAX, line.time, UINT64_MAX};
}

goal goal_before(moment command)
{
    return (goal){command.step | 1, command.transfers - (command.transfers > 0), command.time,
                  UINT64_MAX};
}

moment cursor_now(const cursor *c)
{
    return (moment){c->step, probe_transfers(c->display), lcdemu_now(c->display)};
}

bool cursor_is_at_head(const cursor *c)
{
    return c->step >= c->history->head.step;
}

static void begin_chapter(cursor *c, uint64_t number)
{
    c->chapter = number;
    c->offset = history_chapter(c->history, number)->tape_offset;
    c->reader.context = (tape_context){0};
}

static void restore(cursor *c, uint64_t number)
{
    const chapter *from = history_chapter(c->history, number);
    const uint8_t *content = shelf_fetch(&c->history->chapters, number);
    c->failed |= !content;
    if (content) {
        snapshot_restore(c->display, content);
        player_rewind(c->player, from->in_transaction);
        c->step = from->start.step;
        begin_chapter(c, number);
    }
}

bool cursor_open(cursor *c, history *h, lcdemu_player *player)
{
    *c = (cursor){.history = h, .display = snapshot_make_twin(lcdemu_player_display(player))};
    c->player = c->display ? player_create_on(c->display) : NULL;
    if (c->player) {
        history_watch(h, player);
    }
    if (!c->player || h->out_of_memory) {
        cursor_close(c);
        return false;
    }
    restore(c, 0);
    return true;
}

void cursor_close(cursor *c)
{
    if (c->player) {
        lcdemu_player_destroy(c->player);
    } else {
        lcdemu_destroy(c->display);
    }
    free(c->reader.storage.bytes);
    *c = (cursor){0};
}

/* ---- Playing the tape ---- */

/* A named frame and the finish only review the display, which is not for a twin. */
static bool begin_deed(cursor *c)
{
    shelf *chapters = &c->history->chapters;
    if (c->offset == shelf_parcel(chapters, c->chapter)->content.size) {
        begin_chapter(c, c->chapter + 1);
    }
    const uint8_t *content = shelf_fetch(chapters, c->chapter);
    const uint8_t *end = content ? tape_read(&c->reader, content + c->offset) : NULL;
    if (!end) {
        c->failed = true;
        return false;
    }
    c->offset = (size_t)(end - content);
    c->step++;
    if (c->reader.deed == PLAYER_PLAYS && c->reader.event.kind != LCDEMU_EVENT_FRAME) {
        lcdemu_player_load(c->player, &c->reader.event, NULL);
    }
    return true;
}

/* Returns false if `until` came first. */
static bool play_deed(cursor *c, lcdemu_time until)
{
    if (c->reader.deed == PLAYER_ABANDONS) {
        lcdemu_player_abandon(c->player);
    } else if (lcdemu_player_run(c->player, until, NULL) == LCDEMU_PLAY_PAUSED) {
        return false;
    }
    c->step++;
    return true;
}

static bool is_reached(const cursor *c, const goal *g)
{
    bool in_last_deed = (c->step | 1) == g->step;
    return c->step > g->step || (in_last_deed && probe_transfers(c->display) >= g->transfers) ||
           (g->frames != UINT64_MAX && lcdemu_get_info(c->display)->frames >= g->frames);
}

/* A transfer that has begun is completed, so a stride of one picosecond is one transfer. */
static lcdemu_time stride_end(const cursor *c, const goal *g)
{
    if (c->step == g->step && g->transfers != UINT64_MAX) {
        return earlier(lcdemu_now(c->display) + 1, g->time);
    }
    return g->frames == UINT64_MAX ? g->time : earlier(lcdemu_next_frame(c->display), g->time);
}

/* In the deeds before a goal's last, its time cannot come, and need not be watched for. */
static void play_on(cursor *c, const goal *g)
{
    while (!cursor_is_at_head(c) && !is_reached(c, g) && (c->step & 1 || begin_deed(c))) {
        bool far = g->step != UINT64_MAX && c->step < g->step;
        if (!play_deed(c, far ? LCDEMU_FOREVER : stride_end(c, g)) &&
            lcdemu_now(c->display) >= g->time) {
            return;
        }
    }
}

/* ---- Jumping ---- */

/* The last one that begins no later than the goal, or else the first. */
static uint64_t chapter_for(const history *h, const goal *g)
{
    uint64_t number = h->chapters.end - 1;
    for (; number > h->chapters.first; number--) {
        const chapter *c = history_chapter(h, number);
        if (c->start.step < g->step && c->start.time <= g->time && c->frames < g->frames) {
            break;
        }
    }
    return number;
}

static bool may_be_past(const cursor *c, const goal *g)
{
    return c->chapter < c->history->chapters.first || lcdemu_now(c->display) > g->time ||
           is_reached(c, g);
}

static void travel(cursor *c, const goal *g, lcdemu_look look)
{
    uint64_t number = chapter_for(c->history, g);
    bool heavy = c->chapter + 1 < number || (look == LCDEMU_IDEAL && c->chapter < number);
    if (heavy || may_be_past(c, g)) {
        restore(c, number);
    }
    if (!c->failed) {
        c->failed = !lcdemu_set_look(c->display, look);
        play_on(c, g);
    }
}

/* The real look is slow to follow and no part of a snapshot, but it forgets: only the last stretch
 * of the way needs it. */
static void run_up(cursor *c, const goal *g)
{
    lcdemu_time afterglow = probe_afterglow(c->display);
    lcdemu_time time = earlier(g->time, c->history->head.time);
    if (g->frames != UINT64_MAX) {
        travel(c, g, LCDEMU_IDEAL);
        time = lcdemu_now(c->display);
    }
    if (may_be_past(c, g) || time - lcdemu_now(c->display) > afterglow + NOT_WORTH_A_SWITCH) {
        goal before = goal_at_time(time - earlier(time, afterglow));
        travel(c, &before, LCDEMU_IDEAL);
    }
}

void cursor_go(cursor *c, goal g)
{
    if (c->look == LCDEMU_REAL) {
        run_up(c, &g);
    }
    travel(c, &g, c->look);
}

void cursor_set_look(cursor *c, lcdemu_look look)
{
    c->look = look;
    c->failed |= !lcdemu_set_look(c->display, look);
}
