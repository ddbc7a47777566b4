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

void case_run(const test_case *c, report *r)
{
    judge j;
    playback p = {0};
    playback_options options = c->playback;
    options.lists_diagnostics = true;
    lcdemu_error error;
    lcdemu_player_hooks hooks = {.context = &j, .created = on_created, .frame = on_frame};
    bool played = judge_open(&j, &c->judging, inputs_namer(&p.inputs), r, &error) &&
                  playback_open(&p, &options, &hooks, &error) &&
                  playback_run(&p, LCDEMU_FOREVER, &error) == LCDEMU_PLAYED;
    if (played && p.inputs.cut_short && c->judging.update) {
        played = fail(&error, "an input is empty or cut short, so no golden is made from it");
    }
    if (!played) {
        judge_fault(&j, error.message);
        findings_take_playback(&j.diagnostics, &p);
    }
    j.may_be_cut = p.inputs.may_be_cut;
    judge_finish(&j, played ? playback_display(&p) : NULL);
    judge_close(&j);
    playback_close(&p);
}
