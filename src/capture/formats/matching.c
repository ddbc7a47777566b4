#include "capture/formats/matching.h"

#include "base/text.h"

#include <string.h>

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
    return text_starts(text, start) ? text + strlen(start) : NULL;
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
        if (item == length && text_starts(list, word)) {
            return true;
        }
        list += item + (list[item] == ' ');
    }
    return false;
}

char *text_split(char **rest, const char *separators)
{
    char *piece = *rest + strspn(*rest, separators);
    char *end = piece + strcspn(piece, separators);
    *rest = end + (*end != '\0');
    *end = '\0';
    return *piece ? piece : NULL;
}
