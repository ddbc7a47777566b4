#include "compare/suite.h"

#include "base/json.h"
#include "playback/panel_file.h"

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
    return json_text(item, key, text, r->error) &&
           (**text || fail(r->error, "\"%s\" must not be empty", key));
}

/* "-" stays a file's name too. */
static bool resolve(const reader *r, const char **path)
{
    char *joined = path_beside(r->path, strcmp(*path, "-") == 0 ? "./-" : *path);
    char *kept = joined ? allocate(r, strlen(joined) + 1) : NULL;
    if (kept) {
        *path = memcpy(kept, joined, strlen(joined) + 1);
    }
    free(joined);
    return kept || fail(r->error, "out of memory");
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
    bool is_real = false;
    bool good = json_either(item, "ideal", "real", &is_real, r->error);
    *look = is_real ? LCDEMU_REAL : LCDEMU_IDEAL;
    return good;
}

static bool read_check(const reader *r, const cJSON *item, check_level *check)
{
    const char *text = cJSON_IsString(item) ? item->valuestring : "";
    *check = text_same(text, "strict")   ? CHECK_STRICT
             : text_same(text, "errors") ? CHECK_ERRORS
                                         : CHECK_NONE;
    return *check || text_same(text, "off") ||
           fail(r->error, "\"check\" must be \"errors\", \"strict\" or \"off\"");
}

/* One string, as for the option, or a list of them. */
static bool read_codes(const reader *r, const cJSON *item, const char *key, diagnostic_rules *rules)
{
    bool is_list = cJSON_IsArray(item);
    for (const cJSON *each = is_list ? item->child : item; each;
         each = is_list ? each->next : NULL) {
        const char *codes = NULL;
        if (!read_text(r, each, key, &codes) ||
            !diagnostic_rules_add(rules, codes, strcmp(key, "allow") == 0, r->error)) {
            return false;
        }
    }
    return true;
}

static bool read_rectangle(const reader *r, const cJSON *item, rectangle *out)
{
    unsigned *numbers[] = {&out->x, &out->y, &out->width, &out->height};
    bool good = cJSON_IsArray(item) && cJSON_GetArraySize(item) == COUNT_OF(numbers);
    for (int i = 0; good && i < (int)COUNT_OF(numbers); i++) {
        good =
            json_whole(cJSON_GetArrayItem(item, i), "ignore", 0, UINT32_MAX, numbers[i], r->error);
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

/* Only the keys before NAME can have a default. */
/* clang-format off */
enum {
    CHIP, BUS, PANEL, LOOK, SET, PINS, TOLERANCE, BUDGET, IGNORED,
    CHECK, ALLOW, DENY, COMMENT, NAME, INPUT, GOLDEN
};
static const char *const case_keys[] = {
    "chip", "bus", "panel", "look", "set", "pins", "tolerance", "budget", "ignore",
    "check", "allow", "deny", "comment", "name", "input", "golden"};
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
        return json_whole(item, key, 0, LARGEST_TOLERANCE, &allowed->tolerance, r->error);
    case BUDGET:
        return json_whole(item, key, 0, LARGEST_BUDGET, &allowed->budget, r->error);
    case IGNORED:
        return read_ignored(r, item, allowed);
    case CHECK:
        return read_check(r, item, &c->judging.check);
    case ALLOW:
    case DENY:
        return read_codes(r, item, key, &c->judging.rules);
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
    bool good = json_members(object, case_keys, key_count, members, r->error);
    for (size_t i = 0; good && i < key_count; i++) {
        good = !members[i] || read_member(r, i, members[i], c);
    }
    return good;
}

/* A case's own name, or else its last input as the suite spells it; NULL if it has neither. */
static const char *name_of(const cJSON *object)
{
    const cJSON *name = cJSON_GetObjectItem(object, "name");
    const cJSON *input = cJSON_GetObjectItem(object, "input");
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
    const cJSON *members[COUNT_OF(keys)] = {0};
    test_case defaults = {0};
    if (!json_version(root, SUITE_VERSION, r->error) ||
        !json_members(root, keys, COUNT_OF(keys), members, r->error)) {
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

static bool fail_escaped_null(const char *text, lcdemu_error *error)
{
    unsigned line = 1;
    for (const char *end = find_escaped_null(text); text < end; text++) {
        line += *text == '\n';
    }
    return fail(error, "line %u: no string may hold \\u0000", line);
}

bool suite_parse(suite *s, const char *text, const char *path, lcdemu_error *error)
{
    *s = (suite){.json = json_parse(text, error)};
    return s->json && (!find_escaped_null(text) || fail_escaped_null(text, error)) &&
           read_root(&(reader){s, path, error}, s->json);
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
