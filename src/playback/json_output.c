#include "playback/json_output.h"

#include "base/utf8.h"

#include <inttypes.h>

void json_add_text(cJSON *object, const char *key, const char *text)
{
    cJSON *item =
        text ? cJSON_AddStringToObject(object, key, text) : cJSON_AddNullToObject(object, key);
    for (char *c = item ? item->valuestring : NULL; c && *c;) {
        size_t size = utf8_size((const uint8_t *)c);
        if (size) {
            c += size;
        } else {
            *c++ = '?';
        }
    }
}

void json_add_count(cJSON *object, const char *key, uint64_t count)
{
    char digits[24];
    snprintf(digits, sizeof digits, "%" PRIu64, count);
    cJSON_AddRawToObject(object, key, digits);
}

bool json_print(FILE *stream, cJSON *item, bool indented)
{
    char *text = indented ? cJSON_Print(item) : cJSON_PrintUnformatted(item);
    cJSON_Delete(item);
    if (!text) {
        return false;
    }
    fprintf(stream, "%s\n", text);
    cJSON_free(text);
    return true;
}
