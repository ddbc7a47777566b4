#include "cli/serve_golden.h"

#define CLIENT "client"

static place_text name_place(const void *context, uint64_t place)
{
    (void)context;
    return format_place(CLIENT, place);
}

static bool check_none_given(const arguments *args, lcdemu_error *error)
{
    for (const option *o = judging_options; o->name; o++) {
        if (argument(args, o->name)) {
            return fail(error, "%s goes with --golden", o->name);
        }
    }
    return true;
}

static bool check_outputs(const serve_golden *g, const arguments *args, lcdemu_error *error)
{
    static const char *const outputs[] = {"--output", "--frames", "--record"};
    for (size_t i = 0; i < COUNT_OF(outputs); i++) {
        if (!judge_check_apart(&g->judge, outputs[i], argument(args, outputs[i]), error)) {
            return false;
        }
    }
    return true;
}

bool serve_golden_open(serve_golden *g, const arguments *args, bool picture_on_stdout,
                       lcdemu_error *error)
{
    judge_options options = {
        .name = CLIENT, .golden = argument(args, "--golden"), .inputs = args->inputs};
    report *r = &g->judging.report;
    g->on = options.golden != NULL;
    if (!g->on) {
        return check_none_given(args, error);
    }
    if (!judging_apply(&g->judging, args, &options, error) ||
        !judging_spares(args, &options, error) ||
        !judge_open(&g->judge, &options, (place_namer){name_place, NULL}, r, error) ||
        !check_outputs(g, args, error) ||
        !judging_begin(&g->judging, args, options.golden, error)) {
        return false;
    }
    if (picture_on_stdout && serve_golden_uses_stdout(g)) {
        return fail(error, "the last picture and a report cannot both go to standard output");
    }
    r->terminal = picture_on_stdout ? stderr : r->terminal;
    return true;
}

bool serve_golden_uses_stdout(const serve_golden *g)
{
    return g->judging.report.terminal == stderr;
}

bool serve_golden_watch(serve_golden *g, lcdemu_display *display, lcdemu_error *error)
{
    return !g->on || judge_watch(display, error);
}

bool serve_golden_frame(serve_golden *g, lcdemu_display *display, const char *name,
                        lcdemu_error *error)
{
    return !g->on || judge_frame(&g->judge, display, name, error);
}

/* A warning tells of lost traffic, which is bad enough only for an update. One fault will do. */
void serve_golden_complain(serve_golden *g, uint64_t place, lcdemu_severity severity,
                           const char *what)
{
    lcdemu_severity least = g->judge.options.update ? LCDEMU_WARNING : LCDEMU_ERROR;
    if (g->on && !g->faulted && severity >= least) {
        lcdemu_error fault;
        fail(&fault, "%s: %s", name_place(NULL, place).text, what);
        judge_fault(&g->judge, fault.message);
        g->faulted = true;
    }
}

void serve_golden_finish(serve_golden *g, live *l, const char *failure)
{
    if (!g->on) {
        return;
    }
    lcdemu_error error = {"no traffic came, so there is no picture"};
    lcdemu_display *display = !failure && live_display(l) ? live_finish(l, &error) : NULL;
    if (!display) {
        judge_fault(&g->judge, failure ? failure : error.message);
    }
    judge_finish(&g->judge, display);
}

exit_status serve_golden_end(serve_golden *g, bool ran, lcdemu_error *error)
{
    judge_close(&g->judge);
    return g->on ? judging_end(&g->judging, ran, error) : STATUS_DONE;
}
