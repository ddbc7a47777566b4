#include "capture/formats/matching.h"

#include <string.h>

static int lower(char c)
{
    return c >= 'A' && c <= 'Z' ? c - 'A' + 'a' : c;
}

bool text_starts_alike(const char *a, const char *b, size_t length)
{
    size_t i = 0;
    while (i < length && a[i] && lower(a[i]) == lower(b[i])) {
        i++;
    }
    return i == length || (!a[i] && !b[i]);
}

char *text_trim(char *text)
{
    text += strspn(text, " \t");
    for (size_t n = strlen(text); n && (text[n - 1] == ' ' || text[n - 1] == '\t'); n--) {
        text[n - 1] = '\0';
    }
    return text;
}

const char *text_after(const char *text, const char *start)
{
    size_t length = strlen(start);
    return text_starts_alike(text, start, length) ? text + length : NULL;
}

const char *text_find(const char *text, const char *part)
{
    while (*text && !text_after(text, part)) {
        text++;
    }
    return text_after(text, part);
}

bool text_among(const char *word, const char *list)
{
    size_t length = strlen(word);
    while (*list) {
        size_t item = strcspn(list, " ");
        if (item == length && text_starts_alike(list, word, length)) {
            return true;
        }
        list += item + (list[item] == ' ');
    }
    return false;
}
