#include "compare/judge_picture.h"

#include "compare/explain.h"
#include "compare/sheet.h"
#include "image/picture_file.h"
#include "image/picture_reader.h"
#include "os/file.h"
#include "os/folder.h"
#include "playback/escape.h"

#include <errno.h>
#include <stdlib.h>
#include <string.h>

void judge_pronounce(judge *j, const verdict *v)
{
    j->failed |= outcome_grade(v->outcome) >= GRADE_FAILED;
    j->spoiled |= v->outcome == OUTCOME_ERROR || v->outcome == OUTCOME_REPEATED ||
                  v->outcome == OUTCOME_NO_FRAMES || v->outcome == OUTCOME_DIAGNOSTICS;
    report_add(j->report, v);
}

void judge_fault(judge *j, const char *message)
{
    verdict v = {.case_name = j->options.name, .golden = j->options.golden};
    verdict_rule(&v, OUTCOME_ERROR, "%s", message);
    judge_pronounce(j, &v);
}

/* Rules if there is no picture to be had. Returns whether an update may write to the path. */
static bool load_golden(verdict *v, canvas *golden)
{
    place_text path = format_place(v->golden, 0);
    FILE *stream = file_open(v->golden, TO_READ);
    if (!stream && errno == ENOENT) {
        verdict_rule(v, OUTCOME_MISSING, "the golden %s is missing", path.text);
        return true;
    }
    if (!stream) {
        verdict_rule(v, OUTCOME_ERROR, "%s: cannot open: %s", path.text, strerror(errno));
        return false;
    }
    lcdemu_error error;
    bool good = picture_read(stream, golden, &error);
    fclose(stream);
    if (!good) {
        verdict_rule(v, OUTCOME_ERROR, "%s: %s", path.text, error.message);
    }
    return good || path_has_suffix(v->golden, PNG_SUFFIX);
}

static bool save_sheet(const judge *j, const verdict *v, const char *path, lcdemu_error *error)
{
    canvas sheet;
    if (!path || !sheet_draw(&sheet, v)) {
        return fail(error, "out of memory");
    }
    lcdemu_picture picture = canvas_picture(&sheet);
    bool good =
        folder_make(j->options.diff_folder, error) && picture_store(path, &picture, 1, error);
    canvas_free(&sheet);
    return good;
}

static void pronounce_with_sheet(judge *j, verdict *v)
{
    lcdemu_error error;
    char *path = path_join(j->options.diff_folder, escape_file_name(v->frame).text, DIFF_SUFFIX);
    if (save_sheet(j, v, path, &error)) {
        v->sheet = path;
        verdict_note(v, "see %s", format_place(path, 0).text);
    }
    judge_pronounce(j, v);
    if (!v->sheet) {
        judge_fault(j, error.message);
    }
    free(path);
}

/* Takes a copy, to hang its own picture on. */
static void pronounce_failure(judge *j, verdict v, lcdemu_display *display, const char *unstored)
{
    canvas marks = {0};
    findings so_far = {.rules = j->diagnostics.rules, .places = j->diagnostics.places};
    findings_take(&so_far, display);
    v.diagnostics = &so_far;
    if (v.expected) {
        verdict_explain(&v, display, &j->options.allowed, &j->diagnostics.places);
        sheet_mark(&marks, &v, &j->options.allowed);
    } else {
        verdict_explain_blank(&v, display);
    }
    if (unstored || !v.expected) {
        verdict_note(&v, "%s", unstored ? unstored : "if the picture is right, --update stores it");
    }
    lcdemu_picture marked = canvas_picture(&marks);
    v.marked = marks.rgb ? &marked : NULL;
    if (j->options.diff_folder) {
        pronounce_with_sheet(j, &v);
    } else {
        judge_pronounce(j, &v);
    }
    findings_free(&so_far);
    canvas_free(&marks);
}

static void stage(judge *j, verdict *v, lcdemu_display *display)
{
    lcdemu_error error;
    verdict_explain_blank(v, display);
    if (!update_stage(&j->update, v, &error)) {
        judge_fault(j, error.message);
    }
}

/* Of cases that share a golden only the first updates it, so that the others still test something.
 * Returns NULL if nothing speaks against an update. */
static const char *why_not_update(judge *j, const char *golden)
{
    bool is_first = goldens_name(j->options.book, j->options.name, golden);
    if (!is_first) {
        return "not updated, because an earlier picture has this golden";
    }
    return j->unfinished && !j->by_frame ? "not updated, because the run did not finish" : NULL;
}

void judge_picture(judge *j, verdict v, lcdemu_display *display)
{
    const char *unstored = why_not_update(j, v.golden);
    canvas golden = {0};
    bool replaceable = load_golden(&v, &golden);
    lcdemu_picture expected = canvas_picture(&golden);
    if (golden.rgb) {
        v.expected = &expected;
        verdict_compare(&v, &j->options.allowed);
    }
    if (v.outcome != OUTCOME_PASSED && j->options.update && replaceable && !unstored) {
        stage(j, &v, display);
    } else if (v.outcome == OUTCOME_DIFFERENT || v.outcome == OUTCOME_MISSING) {
        pronounce_failure(j, v, display, j->options.update ? unstored : NULL);
    } else {
        judge_pronounce(j, &v);
    }
    canvas_free(&golden);
}
