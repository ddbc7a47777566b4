/* Each file leaves its role on several keys: its resolved path, its identity, its descriptor, and
 * "the PNGs of its folder". A folder of goldens or outputs marks that last key as a whole. */
#include "os/ledger.h"

#include "base/place.h"
#include "base/text.h"
#include "os/file.h"
#include "os/folder.h"
#include "os/path.h"

#include <inttypes.h>
#include <stdlib.h>
#include <string.h>

typedef enum role {
    ROLE_INPUT,
    ROLE_GOLDEN,
    ROLE_OUTPUT,
    ROLE_MAY_BE_WRITTEN,
    ROLE_FOLDER, /* above a golden or an output folder's files */
    ROLES
} role;

/* A key's value has a bit for each role that has all of it, and one for each that has a part. */
#define WHOLE(r) (1U << (r))
#define PART(r) (WHOLE(r) << ROLES)

typedef struct claim {
    ledger *ledger;
    role role;
    const char *option, *path;
    lcdemu_error *error;
} claim;

static bool collide(const claim *c, role other)
{
    role low = c->role < other ? c->role : other;
    role high = c->role < other ? other : c->role;
    if (high == ROLE_GOLDEN) {
        return low == ROLE_INPUT && c->ledger->updates;
    }
    return (high == ROLE_OUTPUT) || (high == ROLE_MAY_BE_WRITTEN && low <= ROLE_GOLDEN) ||
           (high == ROLE_FOLDER && low == ROLE_OUTPUT);
}

static bool refuse(const claim *c, role other, const char *other_option)
{
    const char *option = c->option ? c->option : other_option;
    place_text shown = format_place(c->path, 0);
    role kept = c->role < other ? c->role : other;
    if (c->role <= ROLE_GOLDEN && other <= ROLE_GOLDEN) {
        return fail(c->error, "%s: --update would overwrite an input", shown.text);
    }
    if (kept <= ROLE_GOLDEN) {
        return fail(c->error, "%s: %s would overwrite %s; choose another name", shown.text, option,
                    kept == ROLE_INPUT ? "an input" : "a golden, or be taken for one");
    }
    if (c->role != other) {
        return fail(c->error, "%s: %s names a file, but a folder is needed there", shown.text,
                    c->role == ROLE_OUTPUT ? c->option : other_option);
    }
    return fail(c->error, "%s: %s and %s cannot both go to one file", shown.text, other_option,
                option);
}

/* Two parts of one whole do not meet. */
static bool mark(const claim *c, const char *key, bool whole)
{
    name_entry *entry = key ? name_set_add(&c->ledger->marks, key) : NULL;
    if (!entry) {
        return fail(c->error, "out of memory");
    }
    for (role other = 0; other < ROLES; other++) {
        if (entry->value & (WHOLE(other) | (whole ? PART(other) : 0)) && collide(c, other)) {
            return refuse(c, other, entry->data);
        }
    }
    entry->value |= whole ? WHOLE(c->role) : PART(c->role);
    if (entry->value & WHOLE(ROLE_MAY_BE_WRITTEN) && entry->value & PART(ROLE_OUTPUT) &&
        path_has_suffix(key, DIFF_SUFFIX)) {
        return fail(c->error, "%s: --diff and another output cannot both go to one file",
                    format_place(c->path, 0).text);
    }
    c->ledger->contested |= entry->value & WHOLE(ROLE_MAY_BE_WRITTEN) &&
                            entry->value & (WHOLE(ROLE_OUTPUT) | PART(ROLE_OUTPUT)) && *key != '#';
    if (c->role == ROLE_OUTPUT || (c->role == ROLE_MAY_BE_WRITTEN && !entry->data)) {
        entry->data = c->option;
    }
    return true;
}

/* ---- Keys ---- */

static bool mark_identity(const claim *c, const file_facts *facts)
{
    char key[48];
    snprintf(key, sizeof key, "#%" PRIx64 ":%" PRIx64, facts->volume, facts->number);
    return facts->kind == ENTRY_DEVICE || !file_is_same(facts, facts) || mark(c, key, true);
}

static bool mark_descriptor(const claim *c, int descriptor)
{
    char key[16];
    file_facts facts;
    snprintf(key, sizeof key, "&%d", descriptor);
    return mark(c, key, true) && (!descriptor_look(descriptor, &facts) || mark_identity(c, &facts));
}

static bool mark_pictures(const claim *c, const char *folder, const char *suffix, bool whole)
{
    char *key = folder ? path_join(folder, "/*", suffix) : NULL; /* two slashes: no file's key */
    bool good = mark(c, key, whole);
    free(key);
    return good;
}

static bool is_picture(const char *path, const char *suffix)
{
    return path_name(path)[0] != '.' && path_has_suffix(path, suffix);
}

static bool mark_place(const claim *c, char *(*resolve)(const char *))
{
    char *place = resolve(c->path);
    char *folder = place ? path_folder(place) : NULL;
    bool good = mark(c, place, true) &&
                (!is_picture(place, PNG_SUFFIX) || mark_pictures(c, folder, PNG_SUFFIX, false)) &&
                (!is_picture(place, DIFF_SUFFIX) || mark_pictures(c, folder, DIFF_SUFFIX, false));
    free(folder);
    free(place);
    return good;
}

/* ---- Files and folders ---- */

static bool add_file(const claim *c)
{
    int descriptor = path_descriptor(c->path);
    file_facts facts = {.kind = ENTRY_FILE};
    if (descriptor >= 0) {
        return mark_descriptor(c, descriptor);
    }
    if (file_look(c->path, &facts) && facts.kind == ENTRY_DEVICE) {
        return true;
    }
    char *link = file_link_text(c->path);
    bool good = mark_identity(c, &facts) && mark_place(c, path_resolve_entry) &&
                (!link || mark_place(c, path_resolve));
    free(link);
    return good;
}

/* `folder` and those above it, up to the root, which holds itself. */
static bool add_folders(const claim *c, const char *folder)
{
    const name_entry *known = folder ? name_set_find(&c->ledger->marks, folder) : NULL;
    if (known && known->value & WHOLE(ROLE_FOLDER)) {
        return true;
    }
    if (!mark(&(claim){c->ledger, ROLE_FOLDER, c->option, c->path, c->error}, folder, true)) {
        return false;
    }
    char *above = path_folder(folder);
    bool good = add_folders(c, above);
    free(above);
    return good;
}

/* What is there already may be a link to a file elsewhere. A folder that cannot be listed will fail
 * when it is used. */
static bool add_contents(claim c, const char *suffix)
{
    listing files;
    bool good = true;
    folder_list(c.path, suffix, &files, NULL);
    for (size_t i = 0; good && i < files.count; i++) {
        c.path = files.paths[i];
        good = add_file(&c);
    }
    listing_free(&files);
    return good;
}

static bool add_picture_folder(const claim *c, const char *suffix)
{
    char *folder = path_resolve(c->path);
    bool good = add_folders(c, folder) && mark_pictures(c, folder, PNG_SUFFIX, false) &&
                mark_pictures(c, folder, suffix, true) && add_contents(*c, suffix);
    free(folder);
    return good;
}

bool ledger_add_input(ledger *l, const char *path, lcdemu_error *error)
{
    claim c = {l, ROLE_INPUT, NULL, path, error};
    return strcmp(path, "-") == 0 ? mark_descriptor(&c, STANDARD_INPUT) : add_file(&c);
}

bool ledger_add_golden(ledger *l, const char *path, lcdemu_error *error)
{
    claim c = {l, ROLE_GOLDEN, NULL, path, error};
    char *place = path_resolve(path);
    char *folder = place ? path_folder(place) : NULL;
    bool good = add_file(&c) && add_folders(&c, folder);
    free(folder);
    free(place);
    return good;
}

bool ledger_add_golden_folder(ledger *l, const char *path, lcdemu_error *error)
{
    return add_picture_folder(&(claim){l, ROLE_GOLDEN, NULL, path, error}, PNG_SUFFIX);
}

bool ledger_add_output(ledger *l, const char *option, const char *path, lcdemu_error *error)
{
    claim c = {l, ROLE_OUTPUT, option, path, error};
    return path_is_standard_output(path) ? mark_descriptor(&c, STANDARD_OUTPUT) : add_file(&c);
}

bool ledger_add_standard_output(ledger *l, lcdemu_error *error)
{
    file_facts facts;
    return !descriptor_look(STANDARD_OUTPUT, &facts) || facts.kind != ENTRY_FILE ||
           mark_identity(&(claim){l, ROLE_MAY_BE_WRITTEN, "standard output", "-", error}, &facts);
}

bool ledger_add_output_folder(ledger *l, const char *option, const char *path, const char *suffix,
                              lcdemu_error *error)
{
    return add_picture_folder(&(claim){l, ROLE_MAY_BE_WRITTEN, option, path, error}, suffix);
}

bool ledger_permits(const ledger *l, const char *path, lcdemu_error *error)
{
    char *place = l->contested ? path_resolve(path) : NULL;
    const name_entry *entry = place ? name_set_find(&l->marks, place) : NULL;
    free(place);
    return !entry || !(entry->value & WHOLE(ROLE_OUTPUT)) ||
           fail(error, "%s: a frame and %s cannot both go to one file", format_place(path, 0).text,
                (const char *)entry->data);
}

void ledger_free(ledger *l)
{
    name_set_free(&l->marks);
}
