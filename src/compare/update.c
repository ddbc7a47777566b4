#include "compare/update.h"

#include "image/picture_file.h"
#include "image/picture_reader.h"
#include "os/folder.h"
#include "os/spool.h"

#include <stdlib.h>

struct staged {
    staged *next;
    uint64_t start, end; /* of its PNG in the spool */
    outcome outcome;     /* without the update */
    char *frame, *golden, *summary, *note;
};

static void free_staged(staged *s)
{
    free(s->frame);
    free(s->golden);
    free(s->summary);
    free(s->note);
    free(s);
}

bool update_stage(update *u, const verdict *v, lcdemu_error *error)
{
    if (!u->spool && !(u->spool = spool_open(error))) {
        return false;
    }
    staged *s = malloc(sizeof *s);
    if (!s) {
        return fail(error, "out of memory");
    }
    *s = (staged){.start = file_tell(u->spool),
                  .outcome = v->outcome,
                  .frame = text_copy(v->frame),
                  .golden = text_copy(v->golden),
                  .summary = text_copy(v->summary),
                  .note = text_copy(v->notes[0])};
    if (!s->frame || !s->golden || !s->summary || !s->note ||
        !picture_write(u->spool, v->actual, 1)) {
        free_staged(s);
        return fail(error, "out of memory");
    }
    s->end = file_tell(u->spool);
    *(u->last ? &u->last->next : &u->first) = s;
    u->last = s;
    return spool_is_good(u->spool, error);
}

static bool write_golden(FILE *spool, const staged *s, lcdemu_error *error)
{
    char *target = path_follow(s->golden);
    char *folder = target ? path_folder(target) : NULL;
    bool good =
        (folder ? folder_make(folder, error) : fail_on_path(error, s->golden, "cannot write")) &&
        spool_save(spool, s->start, s->end, s->golden, true, error);
    free(folder);
    free(target);
    return good;
}

static void commit_one(FILE *spool, const staged *s, verdict *v)
{
    lcdemu_error error;
    if (!write_golden(spool, s, &error)) {
        verdict_rule(v, OUTCOME_ERROR, "%s", error.message);
    } else if (s->outcome == OUTCOME_MISSING) {
        verdict_rule(v, OUTCOME_UPDATED, "created %s", format_place(s->golden, 0).text);
    } else {
        verdict_rule(v, OUTCOME_UPDATED, "replaced %s (%s)", format_place(s->golden, 0).text,
                     s->summary);
    }
    if (s->note[0]) {
        verdict_note(v, "%s", s->note);
    }
}

bool update_commit(update *u, const char *case_name, report *r)
{
    bool good = true;
    for (const staged *s = u->first; s; s = s->next) {
        verdict v = {.case_name = case_name, .frame = s->frame, .golden = s->golden};
        commit_one(u->spool, s, &v);
        canvas written = {0}; /* for a report to show */
        bool can_show = file_seek(u->spool, s->start) && picture_read(u->spool, &written, NULL);
        lcdemu_picture picture = canvas_picture(&written);
        v.actual = can_show ? &picture : NULL;
        report_add(r, &v);
        canvas_free(&written);
        good &= v.outcome == OUTCOME_UPDATED;
    }
    return good;
}

void update_withhold(update *u, const char *case_name, report *r)
{
    for (const staged *s = u->first; s; s = s->next) {
        verdict v = {.case_name = case_name, .frame = s->frame, .golden = s->golden};
        verdict_rule(&v, s->outcome, "%s", s->summary);
        verdict_note(&v, "not updated, because of this case's other faults");
        report_add(r, &v);
    }
}

void update_free(update *u)
{
    while (u->first) {
        staged *s = u->first;
        u->first = s->next;
        free_staged(s);
    }
    spool_close(u->spool);
    *u = (update){0};
}
