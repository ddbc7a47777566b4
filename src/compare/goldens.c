#include "compare/goldens.h"

#include "os/file.h"
#include "os/folder.h"
#include "os/path.h"

#include <errno.h>
#include <stdlib.h>
#include <string.h>

/* In the book, a folder's value counts the cases that may still name frames in it. A file's value
 * is FOREIGN if a case's path or link leads to it, and its data is the last case to have named it.
 */
enum { FOREIGN = 1 };

typedef struct surplus {
    struct surplus *next;
    const char *case_name;
    char *frame;
    char path[];
} surplus;

bool golden_is_folder(const char *path)
{
    file_facts facts;
    return file_look(path, &facts) ? facts.kind == ENTRY_FOLDER
                                   : !path_has_suffix(path, PNG_SUFFIX);
}

bool goldens_enter(ledger *files, const char *golden, const char *diff_folder, lcdemu_error *error)
{
    return (golden_is_folder(golden) ? ledger_add_golden_folder : ledger_add_golden)(files, golden,
                                                                                     error) &&
           (!diff_folder ||
            ledger_add_output_folder(files, "--diff", diff_folder, DIFF_SUFFIX, error));
}

/* ---- What the cases name ---- */

/* These two free `place`. */
static name_entry *add_place(golden_book *book, char *place)
{
    name_entry *entry = place ? name_set_add(&book->places, place) : NULL;
    book->out_of_memory |= !entry;
    free(place);
    return entry;
}

static name_entry *find_place(const golden_book *book, char *place)
{
    name_entry *entry = place ? name_set_find(&book->places, place) : NULL;
    free(place);
    return entry;
}

static void mark_foreign(golden_book *book, const char *path);

static void mark_if_link(golden_book *book, const char *path)
{
    char *link = file_link_text(path);
    char *target = link ? path_beside(path, link) : NULL;
    if (target) {
        mark_foreign(book, target);
    }
    free(target);
    free(link);
}

/* The file, and every link on the way to it. */
static void mark_foreign(golden_book *book, const char *path)
{
    name_entry *entry = add_place(book, path_resolve_entry(path));
    if (entry && !entry->value) {
        entry->value = FOREIGN;
        mark_if_link(book, path);
    }
}

static void mark_link_targets(golden_book *book, const char *folder)
{
    listing files;
    folder_list(folder, PNG_SUFFIX, &files, NULL);
    for (size_t i = 0; i < files.count; i++) {
        mark_if_link(book, files.paths[i]);
    }
    listing_free(&files);
}

void goldens_expect(golden_book *book, const char *golden)
{
    if (!golden_is_folder(golden)) {
        mark_foreign(book, golden);
        return;
    }
    name_entry *folder = add_place(book, path_resolve(golden));
    if (folder && folder->value++ == 0) {
        mark_link_targets(book, golden);
    }
}

/* Returns whether no case had. */
static bool name_place(golden_book *book, const char *case_name, char *place)
{
    name_entry *entry = add_place(book, place);
    bool is_first = !entry || !entry->data;
    if (entry) {
        entry->data = case_name;
    }
    return is_first;
}

bool goldens_name(golden_book *book, const char *case_name, const char *path)
{
    char *link = file_link_text(path);
    bool is_first = name_place(book, case_name, path_resolve_entry(path));
    is_first &= !link || name_place(book, case_name, path_resolve(path));
    free(link);
    return is_first;
}

void goldens_complete(golden_book *book, const char *folder)
{
    name_entry *entry = find_place(book, path_resolve(folder));
    if (entry && entry->value) {
        entry->value--;
    }
}

/* ---- What none names ---- */

bool goldens_is_surplus(const golden_book *book, const char *case_name, const char *path)
{
    const name_entry *entry = find_place(book, path_resolve_entry(path));
    return !entry || (entry->value != FOREIGN && entry->data != case_name);
}

void goldens_rule_surplus(verdict *v, const char *why)
{
    verdict_rule(v, OUTCOME_SURPLUS, "the golden %s is surplus: no frame has its name",
                 format_place(v->golden, 0).text);
    verdict_note(v, "%s", why ? why : "if the frame is gone for good, --update --prune removes it");
}

void goldens_prune_later(golden_book *book, const verdict *v)
{
    size_t path_size = strlen(v->golden) + 1;
    size_t frame_size = strlen(v->frame) + 1;
    surplus *s = calloc(1, sizeof *s + path_size + frame_size);
    book->out_of_memory |= !s;
    if (s) {
        s->case_name = v->case_name;
        s->frame = memcpy(s->path + path_size, v->frame, frame_size);
        memcpy(s->path, v->golden, path_size);
        *(book->last ? &book->last->next : &book->first) = s;
        book->last = s;
    }
}

/* NULL if nothing does. */
static const char *what_keeps(const golden_book *book, const char *path)
{
    const name_entry *file = find_place(book, path_resolve_entry(path));
    char *parent = path_folder(path);
    const name_entry *folder = parent ? find_place(book, path_resolve(parent)) : NULL;
    free(parent);
    if (file && file->data) {
        return "it stays, as another case has this frame; cases that share a folder must have the "
               "same frames";
    }
    return folder && !folder->value && !book->out_of_memory
               ? NULL
               : "it stays, as another case that shares the folder did not run to its end";
}

/* Cases that share a folder each find the file, and the first removes it. */
static void prune(const golden_book *book, const surplus *s, report *r)
{
    verdict v = {.case_name = s->case_name, .frame = s->frame, .golden = s->path};
    const char *why = what_keeps(book, s->path);
    lcdemu_error error;
    if (why) {
        goldens_rule_surplus(&v, why);
    } else if (file_remove(s->path)) {
        verdict_rule(&v, OUTCOME_REMOVED, "removed %s", format_place(s->path, 0).text);
    } else if (errno == ENOENT) {
        return;
    } else {
        fail_on_path(&error, s->path, "cannot remove");
        verdict_rule(&v, OUTCOME_ERROR, "%s", error.message);
    }
    report_add(r, &v);
}

void goldens_close(golden_book *book, report *r)
{
    while (book->first) {
        surplus *s = book->first;
        book->first = s->next;
        if (r) {
            prune(book, s, r);
        }
        free(s);
    }
    if (r && book->out_of_memory) {
        report_fault(r, "out of memory");
    }
    name_set_free(&book->places);
    *book = (golden_book){0};
}
