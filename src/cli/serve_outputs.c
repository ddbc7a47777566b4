#include "cli/serve_outputs.h"

#include "base/text.h"
#include "image/picture_file.h"
#include "os/file.h"
#include "os/folder.h"
#include "playback/panel_file.h"

#include <stdlib.h>
#include <string.h>

const option serve_output_options[] = {
    {"--output", "FILE.png", "write the last picture on exit", "-o"},
    {"--frames", "DIR", "write DIR/NAME.png for each 'frame NAME'", NULL},
    {"--frame-when-idle", "TIME", "name a frame when a new picture has stood that long", NULL},
    {"--scale", "N", "make each pixel N by N", NULL},
    {"--record", "FILE", "write the traffic as a trace: text if FILE ends in .trace", NULL},
    {"--golden", "PATH", "compare the last picture with a PNG, or each frame with a folder", NULL},
    {"--check", NULL, "exit 1 if there was an error diagnostic or a bad statement", NULL},
    {"--strict", NULL, "the same, and on a warning too", NULL},
    {0},
};

static void keep_failure(serve_outputs *o, const char *message)
{
    if (message && !o->failure.message[0]) {
        fail(&o->failure, "%s", message);
    }
}

static bool keep_if_failed(serve_outputs *o, bool good, const lcdemu_error *error)
{
    keep_failure(o, good ? NULL : error->message);
    return good;
}

/* ---- What the display gives ---- */

static void on_diagnostic(void *context, const lcdemu_diagnostic *raised)
{
    serve_outputs *o = context;
    lcdemu_diagnostic judged;
    if (diagnostic_judge(&o->rules, raised, &judged)) {
        o->check_failed |= diagnostic_fails(&o->rules, &judged);
        diagnostic_print(stderr, &judged, name_client_place(NULL, judged.place).text);
    }
    if (o->golden.on && !live_display(&o->live)) {
        findings_add(&o->golden.judge.diagnostics, raised);
    }
    if (strcmp(raised->code, "damaged-input") == 0) {
        serve_golden_damage(&o->golden, raised->place, raised->message);
    }
}

static void on_clearing(void *context, lcdemu_display *display)
{
    serve_outputs *o = context;
    if (o->golden.on) {
        findings_take(&o->golden.judge.diagnostics, display);
    }
}

static void on_complaint(void *context, uint64_t place, lcdemu_severity severity, const char *what)
{
    serve_outputs *o = context;
    fprintf(stderr, "%s: %s: %s\n", name_client_place(NULL, place).text, severity_name(severity),
            what);
    if (severity == LCDEMU_ERROR) {
        o->check_failed = true;
        serve_golden_refusal(&o->golden, place, what);
    }
}

static bool on_created(void *context, lcdemu_display *display, lcdemu_error *error)
{
    const serve_outputs *o = context;
    return !o->golden.judge.options.golden || judge_watch(display, error);
}

/* A frame that cannot be written fails the run, but the server goes on. */
static bool on_frame(void *context, lcdemu_display *display, const char *name, lcdemu_error *error)
{
    serve_outputs *o = context;
    if (!judge_frame(&o->golden.judge, display, name, error)) {
        return false;
    }
    bool good = !o->folder ||
                picture_store_in(o->args->files, o->folder, name,
                                 lcdemu_take_picture(display, LCDEMU_SETTLED), o->scale, error);
    return keep_if_failed(o, good, error);
}

/* An animation that grows too long fails the run, and is kept up to there. */
static lcdemu_time on_progress(void *context, lcdemu_display *display, bool is_waiting)
{
    serve_outputs *o = context;
    lcdemu_error error;
    uint64_t end = o->film.end;
    if (!o->film_is_full &&
        !keep_if_failed(o, film_look(&o->film, display, is_waiting, &error), &error)) {
        o->film_is_full = true;
        o->film.end = end;
    }
    return o->film_is_full ? LCDEMU_FOREVER : film_next_time(&o->film);
}

/* ---- Starting ---- */

static bool is_stdout(const char *path)
{
    return path && path_is_standard_output(path);
}

bool serve_outputs_take_stdout(const serve_outputs *o)
{
    return is_stdout(o->picture) || is_stdout(o->film.path) || serve_golden_uses_stdout(&o->golden);
}

static bool open_display(serve_outputs *o, lcdemu_error *error)
{
    lcdemu_setup setup;
    live_hooks hooks = {.context = o,
                        .created = on_created,
                        .frame = on_frame,
                        .diagnostic = on_diagnostic,
                        .clearing = on_clearing,
                        .complaint = on_complaint,
                        .progress = o->film.path ? on_progress : NULL};
    if (!cli_setup(o->args, &setup, error) || !panel_file_load(&setup, &o->panel_text, error) ||
        !live_open(&o->live, &setup, &hooks, error) ||
        !argument_time(o->args, "--frame-when-idle", &o->live.idle.span, error)) {
        return false;
    }
    return o->live.idle.span || !argument(o->args, "--frame-when-idle") ||
           fail(error, "--frame-when-idle takes a time above 0, like 50ms");
}

bool serve_outputs_open(serve_outputs *o, const arguments *args, lcdemu_error *error)
{
    *o = (serve_outputs){.args = args,
                         .picture = argument(args, "--output"),
                         .folder = argument(args, "--frames"),
                         .record = argument(args, "--record"),
                         .scale = 1};
    if (o->record && (is_stdout(o->record) || path_is_standard_error(o->record))) {
        return fail(error,
                    "--record takes a file of its own, not standard output or standard error");
    }
    return argument_number(args, "--scale", 1, PICTURE_LARGEST_SCALE, &o->scale, error) &&
           cli_diagnostic_rules(args, &o->rules, error) &&
           film_open(&o->film, args, o->scale, error) &&
           serve_golden_open(&o->golden, args, serve_outputs_take_stdout(o), error) &&
           open_display(o, error);
}

bool serve_outputs_would_replace(const serve_outputs *o)
{
    file_facts old;
    return !o->begun && o->record && file_look(o->record, &old) && old.kind == ENTRY_FILE &&
           old.size;
}

bool serve_outputs_begin(serve_outputs *o, lcdemu_error *error)
{
    if (o->begun) {
        return true;
    }
    o->begun = true;
    if (o->folder && !folder_make(o->folder, error)) {
        return false;
    }
    if (o->record) {
        lcdemu_format format = path_has_suffix(o->record, ".trace") ? LCDEMU_TEXT : LCDEMU_BINARY;
        o->live.recorder = recorder_open(o->record, format, error);
    }
    return !o->record || o->live.recorder;
}

/* ---- Ending ---- */

static void write_pictures(serve_outputs *o)
{
    lcdemu_error error;
    lcdemu_display *display = live_finish(&o->live, &error);
    if (!display) {
        keep_if_failed(o, fail_at(&error, "there is no last picture"), &error);
        return;
    }
    const lcdemu_picture *last = lcdemu_take_picture(display, LCDEMU_SETTLED);
    keep_if_failed(o, !o->picture || picture_store(o->picture, last, o->scale, &error), &error);
    keep_if_failed(o, !o->film.path || film_finish(&o->film, last, &error), &error);
}

static exit_status conclude(const serve_outputs *o, const serve_ending *ending, lcdemu_error *error)
{
    bool checked = argument(o->args, "--check") || o->rules.strict;
    if (ending->fault) {
        return done_if(fail(error, "%s", ending->fault));
    }
    if (ending->failure) {
        fprintf(stderr, "lcdemu: %s\n", ending->failure);
    }
    return ending->failure || (checked && o->check_failed) ? STATUS_CHECK_FAILED : STATUS_DONE;
}

/* The verdicts come last, so that they can tell of any other output that has failed. */
exit_status serve_outputs_finish(serve_outputs *o, serve_ending ending, lcdemu_error *error)
{
    lcdemu_display *display = live_display(&o->live);
    keep_failure(o, ending.fault);
    keep_failure(o, o->live.loss.message);
    if (serve_outputs_would_replace(o) && (ending.interrupted || ending.failure)) {
        fputs("lcdemu: note: no client came, so the old recording stays\n", stderr);
    } else {
        keep_if_failed(o, serve_outputs_begin(o, error), error);
    }
    keep_if_failed(o, !ending.fell_idle || live_fall_idle(&o->live, error), error);
    if (display) {
        keep_if_failed(o, live_finish(&o->live, error), error);
    } else {
        live_report_damage(&o->live, 0, ending.silence);
    }
    if (o->picture || o->film.path) {
        write_pictures(o);
    }
    keep_if_failed(o, recorder_close(o->live.recorder, error), error);
    o->live.recorder = NULL;
    ending.fault = o->failure.message[0] ? o->failure.message : NULL;
    return o->golden.on ? serve_golden_finish(&o->golden, display, &ending, error)
                        : conclude(o, &ending, error);
}

void serve_outputs_close(serve_outputs *o)
{
    serve_golden_close(&o->golden);
    film_close(&o->film);
    recorder_close(o->live.recorder, NULL);
    live_close(&o->live);
    free(o->panel_text);
}
