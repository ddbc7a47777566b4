/* Reads the JSON that users write: panels and suites. Messages name the key and what it takes. */
#ifndef LCDEMU_BASE_JSON_H
#define LCDEMU_BASE_JSON_H

#include <lcdemu/lcdemu.h>

#include <cJSON.h>

/* Returns a tree for cJSON_Delete(), or NULL and a message that begins with the line. */
cJSON *json_parse(const char *text, lcdemu_error *error);

/* Sorts an object's members by the index of their key, in any letter case; `members` starts as all
 * NULL. A key that is unknown or given twice is an error. */
bool json_members(const cJSON *object, const char *const *keys, size_t count, const cJSON **members,
                  lcdemu_error *error);

/* Fails if the object has a "version" other than `version`. */
bool json_version(const cJSON *object, unsigned version, lcdemu_error *error);

/* Each of these takes a NULL item, for a key that was left out, and then leaves `value` alone. An
 * item of a list has no key, so `key` names it. */
bool json_whole(const cJSON *item, const char *key, unsigned least, unsigned most, unsigned *value,
                lcdemu_error *error);
bool json_number(const cJSON *item, double least, double most, double *value, lcdemu_error *error);
bool json_flag(const cJSON *item, bool *value, lcdemu_error *error);
bool json_text(const cJSON *item, const char *key, const char **value, lcdemu_error *error);

/* One of two words, in any letter case. */
bool json_either(const cJSON *item, const char *no, const char *yes, bool *value,
                 lcdemu_error *error);

#endif
