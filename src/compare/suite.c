#include "compare/suite.h"

#include "playback/panel_file.h"

#include <cJSON.h>
#include <stdlib.h>
#include <string.h>

enum { SUITE_VERSION = 1 };

typedef struct block {
    struct block *next;
    max_align_t data[];
} block;

typedef struct reader {
    suite *suite;
    const char *path;
    int folder_size; /* the start of `path`, up to and with its last slash */
    lcdemu_error *error;
} reader;

static void *allocate(const reader *r, size_t size)
{
    block *b = calloc(1, sizeof *b + size);
    if (!b) {
        fail(r->error, "out of memory");
        return NULL;
    }
    b->next = r->suite->blocks;
    r->suite->blocks = b;
    return b->data;
}

/* ---- Values ---- */

static bool read_text(const reader *r, const cJSON *item, const char *key, const char **text)
{
    const char *value = cJSON_GetStringValue(item);
    *text = value ? value : "";
    return **text || fail(r->error, "\"%s\" must be a string, and not empty", key);
}

/* "-" stays a file's name too. */
static bool resolve(const reader *r, const char **path)
{
    if (**path == '/') {
        return true;
    }
    size_t size = (size_t)r->folder_size + strlen(*path) + sizeof "./";
    char *joined = allocate(r, size);
    if (joined) {
        snprintf(joined, size, "%.*s%s%s", r->folder_size, r->path,
                 strcmp(*path, "-") == 0 ? "./" : "", *path);
        *path = joined;
    }
    return joined != NULL;
}

static bool read_whole(const reader *r, const cJSON *item, const char *key, unsigned most,
                       unsigned *value)
{
    double number = cJSON_GetNumberValue(item);
    if (!(number >= 0 && number <= most) || number != (unsigned)number) {
        return fail(r->error, "\"%s\" takes whole numbers from 0 to %u", key, most);
    }
    *value = (unsigned)number;
    return true;
}

static bool read_inputs(const reader *r, const cJSON *item, path_list *files)
{
    size_t count = cJSON_IsArray(item) ? (size_t)cJSON_GetArraySize(item) : 1;
    const char **paths = allocate(r, count * sizeof *paths);
    const cJSON *each = cJSON_IsArray(item) ? item->child : item;
    for (size_t i = 0; paths && i < count; i++, each = each->next) {
        if (!read_text(r, each, "input", &paths[i]) || !resolve(r, &paths[i])) {
            return false;
        }
    }
    *files = (path_list){paths, count};
    return paths != NULL;
}

static bool read_look(const reader *r, const cJSON *item, lcdemu_look *look)
{
    const char *text = cJSON_IsString(item) ? item->valuestring : "";
    *look = text_same(text, "real") ? LCDEMU_REAL : LCDEMU_IDEAL;
    return *look == LCDEMU_REAL || text_same(text, "ideal") ||
           fail(r->error, "\"look\" must be \"ideal\" or \"real\"");
}

static bool read_rectangle(const reader *r, const cJSON *item, rectangle *out)
{
    unsigned *numbers[] = {&out->x, &out->y, &out->width, &out->height};
    bool good = cJSON_IsArray(item) && cJSON_GetArraySize(item) == COUNT_OF(numbers);
    for (int i = 0; good && i < (int)COUNT_OF(numbers); i++) {
        good = read_whole(r, cJSON_GetArrayItem(item, i), "ignore", UINT32_MAX, numbers[i]);
    }
    return good ? rectangle_check(out, r->error)
                : fail(r->error, "each item of \"ignore\" must be [x, y, width, height]");
}

static bool read_ignored(const reader *r, const cJSON *item, leeway *allowed)
{
    if (!cJSON_IsArray(item) || cJSON_GetArraySize(item) > MOST_IGNORED) {
        return fail(r->error, "\"ignore\" must be a list of at most %d rectangles", MOST_IGNORED);
    }
    allowed->ignored_count = (size_t)cJSON_GetArraySize(item);
    rectangle *next = allocate(r, allowed->ignored_count * sizeof *next);
    allowed->ignored = next;
    for (const cJSON *each = item->child; next && each; each = each->next) {
        if (!read_rectangle(r, each, next++)) {
            return false;
        }
    }
    return next != NULL;
}

/* ---- Objects ---- */

/* Sorts an object's members by the index of their key. */
static bool sort_members(const reader *r, const cJSON *object, const char *const *keys,
                         size_t count, const cJSON **members)
{
    if (!cJSON_IsObject(object)) {
        return fail(r->error, "it must be a JSON object");
    }
    for (const cJSON *item = object->child; item; item = item->next) {
        size_t i = 0;
        while (i < count && strcmp(item->string, keys[i]) != 0) {
            i++;
        }
        if (i == count) {
            suggestion known = {.typed = item->string};
            for (i = 0; i < count; i++) {
                suggestion_offer(&known, keys[i]);
            }
            return suggestion_fail(&known, "key", r->error);
        }
        if (members[i]) {
            return fail(r->error, "\"%s\" is given twice", keys[i]);
        }
        members[i] = item;
    }
    return true;
}

/* Only the keys before NAME can have a default. */
/* clang-format off */
enum { CHIP, BUS, PANEL, LOOK, SET, PINS, TOLERANCE, BUDGET, IGNORE, COMMENT, NAME, INPUT, GOLDEN };
static const char *const case_keys[] = {
    "chip", "bus", "panel", "look", "set", "pins", "tolerance", "budget", "ignore", "comment",
    "name", "input", "golden"};
/* clang-format on */

static bool read_member(const reader *r, size_t index, const cJSON *item, test_case *c)
{
    const char *key = case_keys[index];
    lcdemu_setup *setup = &c->playback.setup;
    leeway *allowed = &c->judging.allowed;
    switch (index) {
    case CHIP:
        return read_text(r, item, key, &setup->chip);
    case BUS:
        return read_text(r, item, key, &setup->bus);
    case PANEL:
        return read_text(r, item, key, &setup->panel) &&
               (!panel_is_file(setup->panel) || resolve(r, &setup->panel));
    case LOOK:
        return read_look(r, item, &setup->look);
    case SET:
        return read_text(r, item, key, &setup->settings);
    case PINS:
        return read_text(r, item, key, &c->playback.pins);
    case TOLERANCE:
        return read_whole(r, item, key, LARGEST_TOLERANCE, &allowed->tolerance);
    case BUDGET:
        return read_whole(r, item, key, LARGEST_BUDGET, &allowed->budget);
    case IGNORE:
        return read_ignored(r, item, allowed);
    case NAME:
        return read_text(r, item, key, &c->judging.name);
    case INPUT:
        return read_inputs(r, item, &c->playback.files);
    case GOLDEN:
        return read_text(r, item, key, &c->judging.golden) && resolve(r, &c->judging.golden);
    default:
        return true;
    }
}

static bool read_members(const reader *r, const cJSON *object, size_t key_count, test_case *c)
{
    const cJSON *members[COUNT_OF(case_keys)] = {0};
    bool good = sort_members(r, object, case_keys, key_count, members);
    for (size_t i = 0; good && i < key_count; i++) {
        good = !members[i] || read_member(r, i, members[i], c);
    }
    return good;
}

/* A case's own name, or else its last input as the suite spells it; NULL if it has neither. */
static const char *name_of(const cJSON *object)
{
    const cJSON *name = cJSON_GetObjectItemCaseSensitive(object, "name");
    const cJSON *input = cJSON_GetObjectItemCaseSensitive(object, "input");
    if (cJSON_IsArray(input)) {
        input = cJSON_GetArrayItem(input, cJSON_GetArraySize(input) - 1);
    }
    return cJSON_GetStringValue(name ? name : input);
}

static bool read_case(const reader *r, const cJSON *object, name_set *names, test_case *c)
{
    if (!read_members(r, object, COUNT_OF(case_keys), c)) {
        return false;
    }
    if (!c->playback.files.count || !c->judging.golden) {
        return fail(r->error, "\"%s\" is missing", c->judging.golden ? "input" : "golden");
    }
    c->judging.name = name_of(object);
    c->judging.inputs = c->playback.files;
    if (name_set_find(names, c->judging.name)) {
        return fail(r->error, "an earlier case has this name; give each its own \"name\"");
    }
    return name_set_add(names, c->judging.name) || fail(r->error, "out of memory");
}

static bool blame_case(const reader *r, const cJSON *object)
{
    char where[128] = "";
    text_append(where, sizeof where, "case %zu", r->suite->count + 1);
    if (name_of(object)) {
        text_append(where, sizeof where, " (%.80s)", name_of(object));
    }
    return fail_at(r->error, where);
}

static bool read_cases(const reader *r, const cJSON *list, const test_case *defaults)
{
    suite *s = r->suite;
    if (!cJSON_IsArray(list) || cJSON_GetArraySize(list) == 0) {
        return fail(r->error, "\"cases\" must be a list of one case or more");
    }
    s->cases = allocate(r, (size_t)cJSON_GetArraySize(list) * sizeof *s->cases);
    name_set names = {0};
    bool good = s->cases != NULL;
    for (const cJSON *item = cJSON_GetArrayItem(list, 0); good && item; item = item->next) {
        s->cases[s->count] = *defaults;
        good = read_case(r, item, &names, &s->cases[s->count]) || blame_case(r, item);
        s->count += good;
    }
    name_set_free(&names);
    return good;
}

/* The version comes first, since another one explains any unknown key. */
static bool read_root(const reader *r, const cJSON *root)
{
    enum { DEFAULTS, CASES };
    static const char *const keys[] = {"defaults", "cases", "version", "comment"};
    const cJSON *version = cJSON_GetObjectItemCaseSensitive(root, "version");
    if (version && cJSON_GetNumberValue(version) != SUITE_VERSION) {
        return fail(r->error, "its \"version\" is not %d, the one that this lcdemu reads",
                    SUITE_VERSION);
    }
    const cJSON *members[COUNT_OF(keys)] = {0};
    test_case defaults = {0};
    if (!sort_members(r, root, keys, COUNT_OF(keys), members)) {
        return false;
    }
    if (members[DEFAULTS] && !read_members(r, members[DEFAULTS], NAME, &defaults)) {
        return fail_at(r->error, "\"defaults\"");
    }
    return read_cases(r, members[CASES], &defaults);
}

/* cJSON would end a string there, and so name another file. */
static const char *find_escaped_null(const char *text)
{
    const char *escape = strchr(text, '\\');
    while (escape && escape[1] && strncmp(escape + 1, "u0000", strlen("u0000")) != 0) {
        escape = strchr(escape + 2, '\\');
    }
    return escape;
}

static bool fail_in_line(const char *text, const char *at, const char *cause, lcdemu_error *error)
{
    unsigned line = 1;
    for (; text < at; text++) {
        line += *text == '\n';
    }
    return fail(error, "line %u: %s", line, cause);
}

bool suite_parse(suite *s, const char *text, const char *path, lcdemu_error *error)
{
    const char *end = text;
    *s = (suite){.json = cJSON_ParseWithOpts(text, &end, true)};
    if (!s->json) {
        return fail_in_line(text, end, "this is not valid JSON", error);
    }
    if (find_escaped_null(text)) {
        return fail_in_line(text, find_escaped_null(text), "no string may hold \\u0000", error);
    }
    const char *slash = strrchr(path, '/');
    return read_root(&(reader){s, path, slash ? (int)(slash + 1 - path) : 0, error}, s->json);
}

void suite_free(suite *s)
{
    while (s->blocks) {
        block *b = s->blocks;
        s->blocks = b->next;
        free(b);
    }
    cJSON_Delete(s->json);
    *s = (suite){0};
}
