#include "compare/judge_picture.h"

#include "base/units.h"
#include "trace/names.h"

#include <dirent.h>
#include <errno.h>
#include <lcdemu/inspect.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>
#include <zlib.h>

/* Above a frame's checksum. */
#define FRAME_SEEN (UINT64_C(1) << 32)
#define FRAME_REPEATED (UINT64_C(1) << 33)

static bool names_folder(const char *path)
{
    struct stat status;
    return stat(path, &status) == 0 ? S_ISDIR(status.st_mode) : !path_has_suffix(path, PNG_SUFFIX);
}

static bool same_path(const char *a, const char *b)
{
    struct stat one;
    struct stat other;
    return strcmp(a, b) == 0 || (stat(a, &one) == 0 && stat(b, &other) == 0 &&
                                 one.st_dev == other.st_dev && one.st_ino == other.st_ino);
}

bool judge_check_apart(const judge *j, const char *option, const char *path, lcdemu_error *error)
{
    return !path || !same_path(path, j->options.golden) ||
           fail(error, "%s needs a path apart from the goldens", option);
}

bool judge_open(judge *j, const judge_options *options, place_namer places, report *r,
                lcdemu_error *error)
{
    *j = (judge){.options = *options,
                 .places = places,
                 .report = r,
                 .by_frame = names_folder(options->golden)};
    return judge_check_apart(j, "--diff", options->diff_folder, error);
}

void judge_close(judge *j)
{
    name_set_free(&j->frames);
    update_free(&j->update);
}

bool judge_watch(lcdemu_display *display, lcdemu_error *error)
{
    return lcdemu_track_writes(display) || fail(error, "out of memory");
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

/* ---- The end ---- */

/* The file's name, with no folder and no ".png". */
static place_text stem_of(const char *path)
{
    const char *slash = strrchr(path, '/');
    const char *name = slash ? slash + 1 : path;
    size_t size = strlen(name) - (path_has_suffix(name, PNG_SUFFIX) ? strlen(PNG_SUFFIX) : 0);
    place_text stem = {""};
    text_append(stem.text, sizeof stem.text, "%.*s", (int)size, name);
    return stem;
}

static void judge_last(judge *j, lcdemu_display *display)
{
    place_text name = stem_of(j->options.golden);
    verdict v = {.case_name = j->options.name,
                 .frame = name.text,
                 .golden = j->options.golden,
                 .actual = lcdemu_take_picture(display, LCDEMU_SETTLED)};
    judge_picture(j, v, display);
}

static void judge_surplus(judge *j, const char *frame, const char *path)
{
    verdict v = {.case_name = j->options.name, .frame = frame, .golden = path};
    place_text shown = format_place(path, 0);
    lcdemu_error error;
    if (!j->options.prune || j->spoiled) {
        verdict_rule(&v, OUTCOME_SURPLUS, "the golden %s is surplus: no frame has its name",
                     shown.text);
        verdict_note(&v, "if the frame is gone for good, --update --prune removes it");
    } else if (!output_check(path, &j->options.inputs, &error)) {
        verdict_rule(&v, OUTCOME_ERROR, "%s", error.message);
    } else if (unlink(path) != 0) {
        verdict_rule(&v, OUTCOME_ERROR, "%s: cannot remove: %s", shown.text, strerror(errno));
    } else {
        verdict_rule(&v, OUTCOME_REMOVED, "removed %s", shown.text);
    }
    judge_pronounce(j, &v);
}

static int is_golden(const struct dirent *entry)
{
    return entry->d_name[0] != '.' && path_has_suffix(entry->d_name, PNG_SUFFIX);
}

static void judge_file(judge *j, const char *file)
{
    place_text name = stem_of(file);
    if (name_set_find(&j->frames, name.text)) {
        return;
    }
    char *path = path_join(j->options.golden, file, "");
    if (!path) {
        judge_fault(j, "out of memory");
    } else if (!names_folder(path)) {
        judge_surplus(j, name.text, path);
    }
    free(path);
}

static void judge_folder(judge *j)
{
    if (!j->frames.count) {
        verdict v = {.case_name = j->options.name, .golden = j->options.golden};
        verdict_rule(&v, OUTCOME_NO_FRAMES, "the input has no 'frame NAME' to compare with %s",
                     format_place(v.golden, 0).text);
        verdict_note(&v, "to compare the last picture, name a golden that ends in " PNG_SUFFIX);
        judge_pronounce(j, &v);
    }
    struct dirent **entries = NULL;
    int count = scandir(j->options.golden, &entries, is_golden, alphasort);
    if (count < 0 && errno != ENOENT) {
        lcdemu_error error;
        fail(&error, "cannot list: %s", strerror(errno));
        fail_at(&error, format_place(j->options.golden, 0).text);
        judge_fault(j, error.message);
    }
    for (int i = 0; i < count; i++) {
        judge_file(j, entries[i]->d_name);
        free(entries[i]);
    }
    free(entries);
}

void judge_finish(judge *j, lcdemu_display *display)
{
    if (display && !j->by_frame) {
        judge_last(j, display);
    }
    if (j->spoiled) {
        update_withhold(&j->update, j->options.name, j->report);
    } else {
        j->spoiled = !update_commit(&j->update, j->options.name, &j->options.inputs, j->report);
    }
    if (display && j->by_frame) {
        judge_folder(j);
    }
}
