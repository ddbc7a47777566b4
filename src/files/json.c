#include "files/json.h"

#include <inttypes.h>

/* The size of the well-formed UTF-8 character at `bytes`, or 0. */
static size_t utf8_size(const uint8_t *bytes)
{
    static const uint32_t smallest[] = {0, 0, 0x80, 0x800, 0x10000};
    if (bytes[0] < 0xc0 || bytes[0] > 0xf4) {
        return bytes[0] < 0x80;
    }
    size_t size = bytes[0] < 0xe0 ? 2 : bytes[0] < 0xf0 ? 3 : 4;
    uint32_t code = bytes[0] & (0x7fU >> size);
    for (size_t i = 1; i < size; i++) {
        if ((bytes[i] & 0xc0) != 0x80) {
            return 0;
        }
        code = code << 6 | (bytes[i] & 0x3fU);
    }
    bool is_surrogate = code >= 0xd800 && code <= 0xdfff;
    return code >= smallest[size] && code <= 0x10ffff && !is_surrogate ? size : 0;
}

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
