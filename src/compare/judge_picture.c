#include "compare/judge_picture.h"

#include "compare/escape.h"
#include "compare/sheet.h"
#include "image/picture_file.h"
#include "image/picture_reader.h"

#include <errno.h>
#include <stdlib.h>
#include <string.h>

void judge_pronounce(judge *j, const verdict *v)
{
    j->spoiled |= v->outcome == OUTCOME_ERROR || v->outcome == OUTCOME_REPEATED ||
                  v->outcome == OUTCOME_NO_FRAMES;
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
    FILE *stream = fopen(v->golden, "rb");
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
    bool good = output_make_folder(j->options.diff_folder, error) &&
                picture_save(path, &picture, 1, &j->options.inputs, error);
    canvas_free(&sheet);
    return good;
}

static void pronounce_with_sheet(judge *j, verdict *v)
{
    lcdemu_error error;
    char *path =
        path_join(j->options.diff_folder, escape_file_name(v->frame).text, ".diff" PNG_SUFFIX);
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
static void pronounce_failure(judge *j, verdict v, lcdemu_display *display)
{
    canvas marks = {0};
    if (v.expected) {
        verdict_explain(&v, display, &j->options.allowed, &j->places);
        sheet_mark(&marks, &v, &j->options.allowed);
    } else {
        verdict_explain_blank(&v, display);
        verdict_note(&v, "if the picture is right, --update stores it");
    }
    lcdemu_picture marked = canvas_picture(&marks);
    v.marked = marks.rgb ? &marked : NULL;
    if (j->options.diff_folder) {
        pronounce_with_sheet(j, &v);
    } else {
        judge_pronounce(j, &v);
    }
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

void judge_picture(judge *j, verdict v, lcdemu_display *display)
{
    canvas golden = {0};
    bool replaceable = load_golden(&v, &golden);
    lcdemu_picture expected = canvas_picture(&golden);
    if (golden.rgb) {
        v.expected = &expected;
        verdict_compare(&v, &j->options.allowed);
    }
    if (v.outcome != OUTCOME_PASSED && j->options.update && replaceable) {
        stage(j, &v, display);
    } else if (v.outcome == OUTCOME_DIFFERENT || v.outcome == OUTCOME_MISSING) {
        pronounce_failure(j, v, display);
    } else {
        judge_pronounce(j, &v);
    }
    canvas_free(&golden);
}
