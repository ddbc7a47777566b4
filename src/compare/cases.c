#include "compare/cases.h"

static bool on_created(void *context, lcdemu_display *display, lcdemu_error *error)
{
    (void)context;
    return judge_watch(display, error);
}

static bool on_frame(void *context, lcdemu_display *display, const char *name, lcdemu_error *error)
{
    return judge_frame(context, display, name, error);
}

static place_text name_place(const void *context, uint64_t place)
{
    return inputs_place(context, place);
}

void case_run(const test_case *c, report *r)
{
    judge j;
    playback p = {0};
    lcdemu_error error;
    lcdemu_player_hooks hooks = {.context = &j, .created = on_created, .frame = on_frame};
    bool played = judge_open(&j, &c->judging, (place_namer){name_place, &p.inputs}, r, &error) &&
                  playback_open(&p, &c->playback, &hooks, &error) &&
                  playback_run(&p, LCDEMU_FOREVER, &error) == LCDEMU_PLAYED;
    if (played && p.inputs.cut_short && c->judging.update) {
        played = fail(&error, "an input is empty or cut short, so no golden is made from it");
    }
    if (!played) {
        judge_fault(&j, error.message);
    }
    judge_finish(&j, played ? playback_display(&p) : NULL);
    judge_close(&j);
    playback_close(&p);
}
