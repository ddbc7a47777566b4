#include "cli/serve_golden.h"

#include <string.h>

#define CLIENT "client"

place_text name_client_place(const void *unused, uint64_t place)
{
    (void)unused;
    return format_place(CLIENT, place);
}

/* A report alone tells of the diagnostics. */
static bool decide_without_golden(serve_golden *g, const arguments *args, lcdemu_error *error)
{
    for (const option *o = judging_options; o->name; o++) {
        bool is_report = strstr("--junit --html --json", o->name) != NULL;
        if (argument(args, o->name) && !is_report) {
            return fail(error, "%s goes with --golden", o->name);
        }
        g->on |= argument(args, o->name) != NULL;
    }
    return true;
}

bool serve_golden_open(serve_golden *g, const arguments *args, bool picture_on_stdout,
                       lcdemu_error *error)
{
    judge_options options = {.name = CLIENT, .golden = argument(args, "--golden"), .quiet = true};
    report *r = &g->judging.report;
    g->on = options.golden != NULL;
    if (!g->on && !decide_without_golden(g, args, error)) {
        return false;
    }
    if (g->on &&
        !(judging_apply(&g->judging, args, &options, error) &&
          judge_open(&g->judge, &options, (place_namer){name_client_place, NULL}, r, error) &&
          judging_begin(&g->judging, args, options.golden ? options.golden : CLIENT, error))) {
        return false;
    }
    r->terminal = picture_on_stdout ? stderr : r->terminal;
    return true;
}

void serve_golden_close(serve_golden *g)
{
    judge_close(&g->judge);
    report_close(&g->judging.report);
}

bool serve_golden_uses_stdout(const serve_golden *g)
{
    return g->judging.report.terminal == stderr;
}

/* One fault will do. */
static void charge_once(serve_golden *g, void (*charge)(judge *j, const char *message),
                        uint64_t place, const char *what)
{
    lcdemu_error fault;
    if (!g->faulted) {
        fail(&fault, "%s: %s", name_client_place(NULL, place).text, what);
        charge(&g->judge, fault.message);
    }
    g->faulted = true;
}

void serve_golden_refusal(serve_golden *g, uint64_t place, const char *what)
{
    const judge_options *options = &g->judge.options;
    if (options->golden || options->check >= CHECK_ERRORS) {
        charge_once(g, options->golden ? judge_fault : judge_fail, place, what);
    }
}

void serve_golden_damage(serve_golden *g, uint64_t place, const char *what)
{
    if (g->judge.options.update) {
        charge_once(g, judge_fault, place, what);
    }
}

exit_status serve_golden_finish(serve_golden *g, lcdemu_display *display,
                                const serve_ending *ending, lcdemu_error *error)
{
    judge *j = &g->judge;
    j->interrupted |= ending->interrupted;
    j->unfinished |= ending->unfinished;
    if (ending->failure && !ending->fault) {
        judge_fail(j, ending->failure);
    }
    if (ending->fault) {
        judge_fault(j, ending->fault);
    } else if (!display && j->options.golden && !ending->failure && !g->faulted) {
        judge_fault(j, "no traffic came, so there is no picture");
    }
    judge_finish(j, display);
    return judging_end(&g->judging, true, error);
}
