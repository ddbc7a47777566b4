#include "debugger/debugger.h"

enum { SLOWEST = -14, FASTEST = 10 };

/* More real time than this between two updates was a stall, and is not made up for. */
enum { LONGEST_TICK_MS = 250 };

/* No chip needs more commands to aim one write. */
enum { MOST_AIMING = 8 };

debugger *debugger_create(const history_limits *limits, bool live)
{
    debugger *d = calloc(1, sizeof *d);
    if (d) {
        d->live = live;
        debugger_forget(d, limits);
        debugger_wish(d, live ? WISH_END : WISH_START, 0);
    }
    return d;
}

void debugger_destroy(debugger *d)
{
    if (d) {
        debugger_forget(d, &d->history.limits);
        free(d);
    }
}

bool debugger_watch(debugger *d, lcdemu_player *player)
{
    d->history.kept_from = d->live ? UINT64_MAX : 0;
    return cursor_open(&d->cursor, &d->history, player);
}

void debugger_forget(debugger *d, const history_limits *limits)
{
    cursor_close(&d->cursor);
    history_clear(&d->history, limits);
    d->over = false;
    d->wishing = true;
    d->row = d->command = NO_ROW;
    d->commands = 0;
    d->moves++;
}

bool debugger_has_room(debugger *d)
{
    bool at_ease = d->live || d->wishing; /* for a wish, the oldest may go */
    d->history.kept_from = at_ease ? UINT64_MAX : d->cursor.chapter;
    return history_make_room(&d->history);
}

bool debugger_has_ended(const debugger *d)
{
    return d->over && (!d->cursor.display || cursor_is_at_head(&d->cursor));
}

bool debugger_is_moving(const debugger *d)
{
    return (d->wishing || !d->paused) && !debugger_has_ended(d);
}

/* ---- Where the cursor is ---- */

static bool is_to_come(const decoded_line *line, const void *point)
{
    const moment *now = point;
    return line->at.step > now->step ||
           (line->at.step == now->step &&
            (line->at.transfers > now->transfers || line->at.time > now->time));
}

static void take_bearings(debugger *d)
{
    journal *j = &d->history.journal;
    moment now = cursor_now(&d->cursor);
    uint64_t next = journal_bisect(j, is_to_come, &now);
    const decoded_line *line = journal_get(j, next - 1);
    d->row = line ? next - 1 : NO_ROW;
    d->commands = line ? line->commands : 0;
    d->command = journal_find(j, d->row, BACKWARDS, kind_is_command, NULL);
    line = d->row == NO_ROW ? journal_get(j, next) : NULL;
    if (line) { /* the rows before it may have been dropped */
        d->commands = line->commands - (line->commands > 0 && line->kind.type == DECODED_COMMAND);
    }
}

static void go(debugger *d, goal g)
{
    cursor_go(&d->cursor, g);
    take_bearings(d);
    d->moves++;
}

/* ---- Wishes ---- */

static bool is_further_command(const decoded_line *line, const void *commands)
{
    return line->commands > *(const uint64_t *)commands;
}

static goal goal_of(debugger *d)
{
    journal *j = &d->history.journal;
    goal g = GOAL_END;
    if (d->wish.kind == WISH_COMMANDS) {
        const decoded_line *next =
            journal_get(j, journal_bisect(j, is_further_command, &d->wish.amount));
        g = next ? goal_before(next->at) : g;
    } else if (d->wish.kind == WISH_START) {
        g = goal_before((moment){0});
    } else if (d->wish.kind != WISH_END) {
        *(d->wish.kind == WISH_TIME ? &g.time : &g.frames) = d->wish.amount;
    }
    return g;
}

static void grant(debugger *d)
{
    history_catch_up(&d->history);
    go(d, goal_of(d));
    bool granted = d->wish.kind == WISH_START || !cursor_is_at_head(&d->cursor);
    d->wishing = !granted && !d->over;
    d->due = lcdemu_now(d->cursor.display);
}

void debugger_wish(debugger *d, wish_kind kind, uint64_t amount)
{
    d->wish = (wish){kind, amount};
    d->wishing = true;
    if (d->cursor.display) {
        grant(d);
    }
}

/* ---- Playing ---- */

static void play(debugger *d, uint64_t passed_ms)
{
    lcdemu_time passed = (passed_ms < LONGEST_TICK_MS ? passed_ms : LONGEST_TICK_MS) * LCDEMU_MS;
    d->due += d->speed < 0 ? passed >> -d->speed : passed << d->speed;
    if (d->due >= lcdemu_now(d->cursor.display) && !cursor_is_at_head(&d->cursor)) {
        history_catch_up(&d->history);
        go(d, goal_at_time(d->due));
    }
    if (cursor_is_at_head(&d->cursor)) {
        d->due = lcdemu_now(d->cursor.display);
    }
    d->wish = debugger_has_ended(d) ? (wish){WISH_END, 0} : (wish){WISH_TIME, d->due};
}

void debugger_update(debugger *d, uint64_t now)
{
    uint64_t passed = d->due_at ? now - d->due_at : 0;
    d->due_at = d->cursor.display && !d->paused ? now : 0;
    if (!d->cursor.display) {
        return;
    }
    bool still = cursor_is_at_head(&d->cursor) && d->cursor.step && !d->over;
    if (d->wishing && !still) {
        grant(d);
    } else if (!d->wishing && !d->paused) {
        play(d, passed);
    }
    history_catch_up(&d->history);
}

void debugger_set_paused(debugger *d, bool paused)
{
    if (d->wishing && d->cursor.display) {
        d->wish = (wish){WISH_TIME, d->due};
        d->wishing = false;
    }
    d->paused = paused;
    d->due_at = 0;
    if (d->live && !d->over && !paused) {
        debugger_wish(d, WISH_END, 0);
    }
}

void debugger_change_speed(debugger *d, int by)
{
    int speed = d->speed + by;
    d->speed = speed >= SLOWEST && speed <= FASTEST ? speed : d->speed;
}

/* ---- Stepping ---- */

/* Steps that are asked for faster than the traffic comes add up. */
static uint64_t count_from(const debugger *d, wish_kind kind, uint64_t reached)
{
    return d->wishing && d->wish.kind == kind ? d->wish.amount : reached;
}

void debugger_step(debugger *d, search_way way)
{
    d->paused = true;
    if (way == FORWARDS) {
        debugger_wish(d, WISH_COMMANDS, count_from(d, WISH_COMMANDS, d->commands) + 1);
    } else {
        debugger_wish(d, d->commands ? WISH_COMMANDS : WISH_START, d->commands - 1);
    }
}

/* Back goes to the start of this frame, or from there to the one before. */
void debugger_step_frame(debugger *d, search_way way)
{
    lcdemu_display *display = d->cursor.display;
    uint64_t frames = display ? lcdemu_get_info(display)->frames : 0;
    lcdemu_time before = display ? lcdemu_now(display) : 0;
    d->paused = true;
    if (way == FORWARDS) {
        debugger_wish(d, WISH_FRAMES, count_from(d, WISH_FRAMES, frames) + 1);
        return;
    }
    debugger_wish(d, WISH_FRAMES, frames);
    if (frames && lcdemu_now(display) >= before) {
        debugger_wish(d, WISH_FRAMES, frames - 1);
    }
}

/* Up to the next command's line, or to `time` if that is sooner. */
static goal goal_after(journal *j, uint64_t row, lcdemu_time time)
{
    const decoded_line *next =
        journal_get(j, journal_find(j, row + 1, FORWARDS, kind_is_command, NULL));
    return next && next->at.time <= time ? goal_before(next->at) : goal_at_time(time);
}

/* A cause is dated from its first sign, which may be long before its line. */
static goal goal_of_row(journal *j, uint64_t row, const decoded_line *line)
{
    if (line_time(line) < line->at.time) {
        return goal_after(j, journal_row_at(j, line_time(line), line->place), LCDEMU_FOREVER);
    }
    if (line->kind.type == DECODED_DIAGNOSTIC) {
        return goal_after(j, row, line->at.time);
    }
    return line->kind.type == DECODED_COMMAND ? goal_after(j, row, LCDEMU_FOREVER)
                                              : goal_at(line->at);
}

void debugger_go_to_row(debugger *d, uint64_t row)
{
    const decoded_line *found = journal_get(&d->history.journal, row);
    if (!found) {
        return;
    }
    decoded_line line = *found;
    bool by_command = line.kind.type == DECODED_COMMAND || line.kind.type == DECODED_DIAGNOSTIC;
    go(d, goal_of_row(&d->history.journal, row, &line));
    d->due = lcdemu_now(d->cursor.display);
    d->wish = by_command ? (wish){WISH_COMMANDS, d->commands} : (wish){WISH_TIME, d->due};
    d->wishing = false;
    d->paused = true;
    d->row = row;
}

static bool has_code(const line_kind *kind, const void *code)
{
    return kind->type == DECODED_DIAGNOSTIC && strcmp(kind->name, code) == 0;
}

/* To its line if that stands where it happened, and else to the command there. */
void debugger_go_to_diagnostic(debugger *d, const lcdemu_diagnostic *diagnostic)
{
    journal *j = &d->history.journal;
    uint64_t row = journal_find(j, 0, FORWARDS, has_code, diagnostic->code);
    for (const decoded_line *line; (line = journal_get(j, row));
         row = journal_find(j, row + 1, FORWARDS, has_code, diagnostic->code)) {
        if (line->at.time == diagnostic->time && line->place == diagnostic->place) {
            break;
        }
    }
    row = row != NO_ROW ? row : journal_row_at(j, diagnostic->time, diagnostic->place);
    debugger_go_to_row(d, row != NO_ROW ? row : j->first);
}

static bool is_mark(const line_kind *kind, const void *context)
{
    (void)context;
    return kind->type == DECODED_FRAME || kind->type == DECODED_DIAGNOSTIC;
}

bool debugger_step_mark(debugger *d, search_way way)
{
    bool nothing_before = way == BACKWARDS && d->row == NO_ROW;
    uint64_t from = nothing_before ? NO_ROW : d->row + (uint64_t)way;
    uint64_t row = journal_find(&d->history.journal, from, way, is_mark, NULL);
    debugger_go_to_row(d, row);
    return row != NO_ROW;
}

bool debugger_find_write(debugger *d, uint64_t row, footprint *found)
{
    const decoded_line *line = NULL;
    for (uint64_t i = 0; row != NO_ROW && i <= MOST_AIMING; i++) {
        line = journal_get(&d->history.journal, row + i);
        if (!line || line->pixels || !(line->kind.aims || line->kind.type == DECODED_DIAGNOSTIC)) {
            break;
        }
    }
    if (line && line->pixels) {
        *found = line->footprint;
    }
    return line && line->pixels;
}
