#include "view/stepper.h"

#include <lcdemu/inspect.h>
#include <string.h>

/* Of transfers: even on the fastest bus, this takes the host no time to speak of. */
#define LONGEST_STRIDE (100 * LCDEMU_US)

static void note_command(void *context, const lcdemu_activity *activity)
{
    command_log *log = context;
    if (activity->kind == LCDEMU_SAW_COMMAND) {
        *log = (command_log){log->count + 1, activity->place, "", activity->name};
        strncat(log->id, activity->id, sizeof log->id - 1);
    }
}

static bool listen_for_commands(void *log, lcdemu_display *display, lcdemu_error *error)
{
    (void)error;
    lcdemu_on_activity(display, note_command, log);
    return true;
}

static lcdemu_player *new_scout(stepper *s, lcdemu_error *error)
{
    lcdemu_setup setup = s->playback.setup;
    lcdemu_player_hooks hooks = {.context = &s->scouted, .created = listen_for_commands};
    setup.look = LCDEMU_IDEAL;
    return lcdemu_player_create(&setup, &hooks, error);
}

bool stepper_open(stepper *s, const playback_options *options, lcdemu_error *error)
{
    *s = (stepper){0};
    lcdemu_player_hooks hooks = {.context = &s->commands, .created = listen_for_commands};
    s->scout = playback_open(&s->playback, options, &hooks, error) ? new_scout(s, error) : NULL;
    s->playback.inputs.each_edge = true; /* a step may end at any of them */
    return s->scout != NULL;
}

void stepper_close(stepper *s)
{
    lcdemu_player_destroy(s->scout);
    playback_close(&s->playback);
}

bool stepper_restart(stepper *s, lcdemu_error *error)
{
    lcdemu_player *scout = new_scout(s, error);
    if (!scout || !playback_restart(&s->playback, error)) {
        lcdemu_player_destroy(scout);
        return false;
    }
    lcdemu_player_destroy(s->scout);
    s->scout = scout;
    s->commands = s->scouted = (command_log){0};
    s->failed = false;
    s->goal = STEP_NOWHERE;
    return true;
}

lcdemu_time stepper_now(const stepper *s)
{
    lcdemu_display *display = playback_display(&s->playback);
    return display ? lcdemu_now(display) : 0;
}

static uint64_t frames_begun(const stepper *s)
{
    lcdemu_display *display = playback_display(&s->playback);
    return display ? lcdemu_get_info(display)->frames : 0;
}

void stepper_aim(stepper *s, step_goal goal)
{
    s->goal = s->playback.over ? STEP_NOWHERE : goal;
    s->goal_count = 1 + (goal == STEP_FRAME ? frames_begun(s) : s->commands.count);
}

static void take_status(stepper *s, lcdemu_play_status status)
{
    s->failed |= status == LCDEMU_PLAY_FAILED;
    s->goal = s->playback.over ? STEP_NOWHERE : s->goal;
}

/* Whatever the scout refuses, the playback has refused first. */
bool stepper_fetch(stepper *s)
{
    playback *p = &s->playback;
    if (p->over || p->in_event) {
        return !p->over;
    }
    size_t file = p->inputs.index;
    take_status(s, playback_fetch(p, &s->error));
    if (p->over) {
        return false;
    }
    if (p->inputs.index != file) {
        lcdemu_player_abandon(s->scout);
    }
    lcdemu_error ignored;
    lcdemu_player_load(s->scout, &p->event, &ignored);
    return true;
}

static lcdemu_time earlier(lcdemu_time a, lcdemu_time b)
{
    return a < b ? a : b;
}

/* A transfer that has begun is completed, so a stride of one picosecond is one transfer. */
static lcdemu_time stride_end(const stepper *s)
{
    const lcdemu_event *event = &s->playback.event;
    lcdemu_display *display = playback_display(&s->playback);
    lcdemu_time now = stepper_now(s);
    bool writes = event->kind == LCDEMU_EVENT_WRITE;
    bool commands = event->kind == LCDEMU_EVENT_XFER || (writes && event->dc == LCDEMU_COMMAND);
    if (s->goal == STEP_COMMAND && commands) {
        return now + 1;
    }
    bool transfers = writes || commands || event->kind == LCDEMU_EVENT_READ;
    lcdemu_time end = transfers ? now + LONGEST_STRIDE : LCDEMU_FOREVER;
    if (s->goal == STEP_FRAME && display) {
        lcdemu_time frame = lcdemu_next_frame(display);
        end = earlier(end, frame > now ? frame : now + 1);
    }
    return end;
}

bool stepper_stride(stepper *s, lcdemu_time until)
{
    lcdemu_time end = earlier(stride_end(s), until);
    uint64_t scouted = s->scouted.count;
    lcdemu_error ignored;
    lcdemu_player_run(s->scout, end, &ignored);
    if (s->goal == STEP_COMMAND && s->scouted.count > scouted && s->scouted.count > s->goal_count) {
        s->goal = STEP_NOWHERE;
        return true;
    }
    take_status(s, playback_step(&s->playback, end, &s->error));
    if (s->goal == STEP_FRAME && frames_begun(s) >= s->goal_count) {
        s->goal = STEP_NOWHERE;
    }
    return !s->playback.in_event || stepper_now(s) < until;
}
