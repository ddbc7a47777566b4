#include "cli/common.h"

#include "base/text.h"
#include "cli/film.h"
#include "cli/frame_folder.h"
#include "display/recheck.h"
#include "image/picture_file.h"
#include "playback/findings.h"

typedef struct render {
    const char *output;
    frame_folder frames;
    lcdemu_view view;
    lcdemu_time until;
    bool real; /* the look, in which wrong contrast can blank the glass too */
    film film;
} render;

static bool read_options(render *r, const arguments *args, lcdemu_error *error)
{
    const char *at = argument(args, "--at");
    *r = (render){.frames = {.path = argument(args, "--frames"), .files = args->files, .scale = 1},
                  .view = at ? LCDEMU_SCANNED : LCDEMU_SETTLED,
                  .until = LCDEMU_FOREVER};
    bool needs_output =
        argument(args, "--output") || !(r->frames.path || argument(args, "--animation"));
    return (!needs_output || (r->output = cli_output(args, error))) &&
           argument_number(args, "--scale", 1, PICTURE_LARGEST_SCALE, &r->frames.scale, error) &&
           (!at || text_same(at, "end") || argument_time(args, "--at", &r->until, error)) &&
           film_open(&r->film, args, r->frames.scale, error);
}

static void explain_blank(const render *r, lcdemu_display *display, const char *name)
{
    const lcdemu_diagnostic *d = display_recheck(display, "display-off");
    d = !d && r->real ? display_recheck(display, "contrast") : d;
    if (d && !d->cause) {
        lcdemu_diagnostic once = *d;
        once.time = lcdemu_now(display);
        once.count = 1;
        diagnostic_print(stderr, &once, name);
    }
}

/* A fault of the input has no section in a datasheet, and the playback has told of it. */
static bool is_cause(const lcdemu_diagnostic *judged)
{
    return judged->is_cause && judged->section[0];
}

/* Who asks only for a picture still wants to know why it is wrong. */
static void tell_causes(const playback *p, bool is_reviewed)
{
    findings f = {.places = inputs_namer(&p->inputs)};
    if (!is_reviewed) {
        lcdemu_review(playback_display(p));
    }
    findings_take(&f, playback_display(p));
    findings_print(stderr, &f, &(findings_view){diagnostic_style_for(stderr), is_cause, 0, false});
    findings_free(&f);
}

static bool make_folder(void *context, lcdemu_display *display, lcdemu_error *error)
{
    (void)display;
    render *r = context;
    return frame_folder_open(&r->frames, error);
}

static bool save_frame(void *context, lcdemu_display *display, const char *name,
                       lcdemu_error *error)
{
    render *r = context;
    if (!r->frames.path) {
        return true;
    }
    explain_blank(r, display, name);
    const lcdemu_picture *picture = lcdemu_take_picture(display, LCDEMU_SETTLED);
    return frame_folder_add(&r->frames, name, picture, error);
}

static bool save_last(render *r, lcdemu_display *display, lcdemu_error *error)
{
    if (r->film.path && !film_finish(&r->film, lcdemu_take_picture(display, r->view), error)) {
        return false;
    }
    if (!r->output) {
        return true;
    }
    explain_blank(r, display, r->output);
    const lcdemu_picture *picture = lcdemu_take_picture(display, r->view);
    return picture_store(r->output, picture, r->frames.scale, error);
}

static bool play(render *r, playback *p, lcdemu_error *error)
{
    if (r->film.path) {
        return film_play(&r->film, p, r->until, error);
    }
    if (playback_run(p, r->until, error) == LCDEMU_PLAY_FAILED) {
        return false;
    }
    lcdemu_display *display = playback_display(p);
    if (r->until != LCDEMU_FOREVER && lcdemu_now(display) < r->until) {
        lcdemu_advance(display, r->until - lcdemu_now(display)); /* the scan outlasts the input */
    }
    return true;
}

static exit_status run(const arguments *args, lcdemu_error *error)
{
    render r;
    playback p = {0};
    lcdemu_player_hooks hooks = {.context = &r, .created = make_folder, .frame = save_frame};
    bool good = read_options(&r, args, error) && cli_open(args, &hooks, &p, error);
    r.real = p.setup.look == LCDEMU_REAL;
    bool played = good && play(&r, &p, error);
    lcdemu_display *display = playback_display(&p);
    if (display) {
        tell_causes(&p, played && p.over);
    }
    played = frame_folder_close(&r.frames, played ? error : NULL) && played;
    if (played || (display && argument(args, "--salvage") && !r.frames.refused)) {
        good = save_last(&r, display, error);
    }
    film_close(&r.film);
    playback_close(&p);
    return done_if(good && played);
}

static const option options[] = {
    {"--output", "FILE.png", "the last picture; '-' is standard output", "-o"},
    {"--frames", "DIR", "write DIR/NAME.png for each 'frame NAME'", NULL},
    {"--at", "TIME|end", "the glass as scanned at that instant, not the settled picture", NULL},
    {"--scale", "N", "make each pixel N by N", NULL},
    {"--salvage", NULL, "if an input is damaged, write the picture up to there", NULL},
    {0},
};

const command render_command = {
    .name = "render",
    .usage = "INPUT... -o OUT.png",
    .summary = "Write the panel's picture as a PNG",
    .examples = "lcdemu render --chip st7775r trace.bin -o panel.png\n"
                "lcdemu render demo.trace --frames shots --scale 3\n"
                "lcdemu render demo.trace --at 120ms --look real -o torn.png\n"
                "lcdemu render demo.trace --animation demo.png --scale 2\n",
    .options = {options, film_options, display_options, input_options},
    .run = run,
};
