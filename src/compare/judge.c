#include "compare/judge_picture.h"

#include "base/units.h"
#include "os/folder.h"
#include "trace/names.h"

#include <lcdemu/inspect.h>
#include <stdlib.h>
#include <string.h>
#include <zlib.h>

/* Above a frame's checksum. */
#define FRAME_SEEN (UINT64_C(1) << 32)
#define FRAME_REPEATED (UINT64_C(1) << 33)

bool judge_open(judge *j, const judge_options *options, place_namer places, report *r,
                lcdemu_error *error)
{
    *j = (judge){.options = *options,
                 .report = r,
                 .by_frame = options->golden && golden_is_folder(options->golden),
                 .diagnostics = {.rules = options->rules, .places = places}};
    if (options->golden && !options->book) {
        j->options.book = &j->own_book;
        goldens_expect(&j->own_book, options->golden);
    }
    return !j->own_book.out_of_memory || fail(error, "out of memory");
}

void judge_close(judge *j)
{
    name_set_free(&j->frames);
    findings_free(&j->diagnostics);
    update_free(&j->update);
    goldens_close(&j->own_book, NULL);
}

bool judge_watch(lcdemu_display *display, lcdemu_error *error)
{
    return lcdemu_track_writes(display) || fail(error, "out of memory");
}

static verdict about_case(const judge *j)
{
    return (verdict){.case_name = j->options.name, .golden = j->options.golden};
}

void judge_fail(judge *j, const char *message)
{
    verdict v = about_case(j);
    verdict_rule(&v, OUTCOME_UNFINISHED, "%s", message);
    judge_pronounce(j, &v);
    j->unfinished = true;
}

/* ---- Named frames ---- */

/* A firmware that loops may show one frame again and again, but a golden holds only one picture. */
static void judge_named(judge *j, name_entry *frame, verdict *v, lcdemu_display *display)
{
    const lcdemu_picture *p = v->actual;
    uint64_t checksum = FRAME_SEEN | crc32_z(0, p->rgb, (size_t)p->width * p->height * 3);
    if (!frame->value) {
        frame->value = checksum;
        judge_picture(j, *v, display);
    } else if (frame->value != checksum && !(frame->value & FRAME_REPEATED)) {
        frame->value |= FRAME_REPEATED;
        verdict_rule(v, OUTCOME_REPEATED,
                     "the name is used again, at %s, for another picture; give each its own",
                     format_time(lcdemu_now(display)).text);
        judge_pronounce(j, v);
    }
}

bool judge_frame(judge *j, lcdemu_display *display, const char *name, lcdemu_error *error)
{
    if (!j->by_frame) {
        return true;
    }
    if (!event_check_text(&(lcdemu_event){.kind = LCDEMU_EVENT_FRAME, .text = name}, error)) {
        return false; /* what passes cannot lead out of a folder */
    }
    if (j->frames.count == MOST_FRAME_NAMES && !name_set_find(&j->frames, name)) {
        return fail(error, "at most %d frames can be compared", MOST_FRAME_NAMES);
    }
    name_entry *frame = name_set_add(&j->frames, name);
    char *path = frame ? path_join(j->options.golden, name, PNG_SUFFIX) : NULL;
    if (!path) {
        return fail(error, "out of memory");
    }
    verdict v = {.case_name = j->options.name,
                 .frame = name,
                 .golden = path,
                 .actual = lcdemu_take_picture(display, LCDEMU_SETTLED)};
    judge_named(j, frame, &v, display);
    free(path);
    return true;
}

/* ---- Diagnostics ---- */

typedef struct charge {
    const judge *judge;
    size_t count[LCDEMU_ERROR + 1];
    char codes[400];
} charge;

static void add_to_charge(void *context, const finding *each)
{
    charge *c = context;
    const judge_options *options = &c->judge->options;
    const lcdemu_diagnostic *d = &each->diagnostic;
    check_level fails_from = diagnostic_is_denied(&options->rules, d) ? CHECK_DENIED
                             : d->severity == LCDEMU_ERROR            ? CHECK_ERRORS
                                                                      : CHECK_STRICT;
    if (d->severity > LCDEMU_NOTE && options->check >= fails_from) {
        c->count[d->severity]++;
        if (!strstr(c->codes, d->code)) {
            text_list(c->codes, sizeof c->codes, d->code);
        }
    }
}

static void judge_diagnostics(judge *j)
{
    charge c = {.judge = j};
    verdict v = about_case(j);
    findings_visit(&j->diagnostics, true, add_to_charge, &c);
    if (j->diagnostics.out_of_memory) {
        judge_fault(j, "out of memory");
    } else if (c.codes[0]) {
        v.diagnostics = &j->diagnostics;
        verdict_rule(&v, OUTCOME_DIAGNOSTICS, "the traffic has %s: %s",
                     format_counts(c.count, LCDEMU_WARNING).text, c.codes);
        judge_pronounce(j, &v);
    } else if (!j->options.golden && !j->failed) {
        judge_pronounce(j, &v); /* with no picture, this is all that a report can show */
    }
}

static bool is_damage(const lcdemu_diagnostic *judged)
{
    return strcmp(judged->code, "damaged-input") == 0;
}

/* Even a case that passes must not do so in silence if its input is damaged. */
static void tell_diagnostics(const judge *j)
{
    finding_filter *shown = j->failed ? is_problem : is_damage;
    report_add_diagnostics(j->report, j->options.name, &j->diagnostics,
                           j->options.quiet ? NULL : shown);
}

/* ---- The end ---- */

/* The file's name, with no folder and no ".png". */
static place_text stem_of(const char *path)
{
    const char *name = path_name(path);
    size_t size = strlen(name) - (path_has_suffix(name, PNG_SUFFIX) ? strlen(PNG_SUFFIX) : 0);
    place_text stem = {""};
    text_append(stem.text, sizeof stem.text, "%.*s", (int)size, name);
    return stem;
}

static void judge_last(judge *j, lcdemu_display *display)
{
    place_text name = stem_of(j->options.golden);
    verdict v = about_case(j);
    v.frame = name.text;
    v.actual = lcdemu_take_picture(display, LCDEMU_SETTLED);
    judge_picture(j, v, display);
}

/* NULL if the run has shown all of its frames. */
static const char *why_not_prune(const judge *j)
{
    if (j->interrupted || j->unfinished) {
        return "it stays, as the run was stopped before its end";
    }
    if (j->may_be_cut) {
        return "it stays, as an input may be cut short: it ends with 'cut' or has no line end";
    }
    return j->spoiled ? "it stays, because of this case's other faults" : NULL;
}

static void judge_surplus(judge *j, const char *path, const char *kept)
{
    place_text name = stem_of(path);
    verdict v = {.case_name = j->options.name, .frame = name.text, .golden = path};
    if (j->options.prune && !kept) {
        goldens_prune_later(j->options.book, &v);
        return;
    }
    goldens_rule_surplus(&v, kept);
    judge_pronounce(j, &v);
}

static void judge_folder(judge *j)
{
    const judge_options *o = &j->options;
    listing files;
    lcdemu_error error;
    if (!folder_list(o->golden, PNG_SUFFIX, &files, &error)) {
        judge_fault(j, error.message);
    }
    const char *kept = why_not_prune(j);
    for (size_t i = 0; i < files.count; i++) {
        if (goldens_is_surplus(o->book, o->name, files.paths[i])) {
            judge_surplus(j, files.paths[i], kept);
        }
    }
    if (!kept) {
        goldens_complete(o->book, o->golden);
    }
    listing_free(&files);
}

static void judge_no_frames(judge *j)
{
    verdict v = about_case(j);
    verdict_rule(&v, OUTCOME_NO_FRAMES, "the input has no 'frame NAME' to compare with %s",
                 format_place(v.golden, 0).text);
    verdict_note(&v, "to compare the last picture, name a golden that ends in " PNG_SUFFIX);
    judge_pronounce(j, &v);
}

void judge_finish(judge *j, lcdemu_display *display)
{
    if (display && j->options.golden && !j->by_frame) {
        judge_last(j, display);
    } else if (display && j->by_frame && !j->frames.count) {
        judge_no_frames(j);
    }
    if (display) {
        findings_take(&j->diagnostics, display);
    }
    judge_diagnostics(j);
    if (j->spoiled) {
        update_withhold(&j->update, j->options.name, j->report);
    } else {
        j->spoiled = !update_commit(&j->update, j->options.name, j->report);
    }
    if (display && j->by_frame) {
        judge_folder(j);
    }
    tell_diagnostics(j);
    goldens_close(&j->own_book, j->report);
}
