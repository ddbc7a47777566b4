#include "base/json.h"

#include "base/text.h"

#include <string.h>

enum { QUOTED_BYTES = 20 };

cJSON *json_parse(const char *text, lcdemu_error *error)
{
    const char *end = text;
    cJSON *root = cJSON_ParseWithOpts(text, &end, true);
    if (!root) {
        unsigned line = 1;
        for (const char *at = text; at < end; at++) {
            line += *at == '\n';
        }
        size_t rest = strcspn(end, "\r\n");
        fail(error, "line %u: not valid JSON near '%.*s'", line,
             rest < QUOTED_BYTES ? (int)rest : QUOTED_BYTES, end);
    }
    return root;
}

static bool sort_member(const cJSON *item, const char *const *keys, size_t count,
                        const cJSON **members, lcdemu_error *error)
{
    suggestion known = {.typed = item->string};
    for (size_t i = 0; i < count; i++) {
        if (text_same(item->string, keys[i])) {
            bool first = !members[i];
            members[i] = item;
            return first || fail(error, "\"%s\" is given twice", keys[i]);
        }
    }
    for (size_t i = 0; i < count; i++) {
        suggestion_offer(&known, keys[i]);
    }
    return suggestion_fail(&known, "key", error);
}

bool json_members(const cJSON *object, const char *const *keys, size_t count, const cJSON **members,
                  lcdemu_error *error)
{
    if (!cJSON_IsObject(object)) {
        return object->string ? fail(error, "\"%.40s\" must be an object", object->string)
                              : fail(error, "it must be a JSON object");
    }
    const cJSON *item = object->child;
    while (item && sort_member(item, keys, count, members, error)) {
        item = item->next;
    }
    return !item;
}

bool json_version(const cJSON *object, unsigned version, lcdemu_error *error)
{
    const cJSON *item = cJSON_GetObjectItem(object, "version");
    return !item || cJSON_GetNumberValue(item) == version ||
           fail(error, "its \"version\" is not %u, the one that this lcdemu reads", version);
}

bool json_whole(const cJSON *item, const char *key, unsigned least, unsigned most, unsigned *value,
                lcdemu_error *error)
{
    double number = item ? cJSON_GetNumberValue(item) : *value;
    if (item && (!(number >= least && number <= most) || number != (unsigned)number)) {
        return fail(error, "\"%.40s\" must be a whole number from %u to %u", key, least, most);
    }
    *value = (unsigned)number;
    return true;
}

bool json_number(const cJSON *item, double least, double most, double *value, lcdemu_error *error)
{
    *value = item ? cJSON_GetNumberValue(item) : *value;
    return !item || (*value >= least && *value <= most) ||
           fail(error, "\"%s\" must be a number from %g to %g", item->string, least, most);
}

bool json_flag(const cJSON *item, bool *value, lcdemu_error *error)
{
    *value = item ? cJSON_IsTrue(item) : *value;
    return !item || cJSON_IsBool(item) || fail(error, "\"%s\" must be true or false", item->string);
}

bool json_text(const cJSON *item, const char *key, const char **value, lcdemu_error *error)
{
    if (item && !cJSON_IsString(item)) {
        return fail(error, "\"%s\" must be a string", key);
    }
    *value = item ? item->valuestring : *value;
    return true;
}

bool json_either(const cJSON *item, const char *no, const char *yes, bool *value,
                 lcdemu_error *error)
{
    const char *text = cJSON_IsString(item) ? item->valuestring : "";
    *value = item ? text_same(text, yes) : *value;
    return !item || *value || text_same(text, no) ||
           fail(error, "\"%s\" must be \"%s\" or \"%s\"", item->string, no, yes);
}
