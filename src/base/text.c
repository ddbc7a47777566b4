#include "base/text.h"

#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum { LONGEST_NAME = 40 };

bool fail(lcdemu_error *error, const char *format, ...)
{
    if (error) {
        va_list arguments;
        va_start(arguments, format);
        vsnprintf(error->message, sizeof error->message, format, arguments);
        va_end(arguments);
    }
    return false;
}

void text_append(char *buffer, size_t size, const char *format, ...)
{
    size_t used = strlen(buffer);
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(buffer + used, size - used, format, arguments);
    va_end(arguments);
}

void text_list(char *buffer, size_t size, const char *item)
{
    text_append(buffer, size, "%s%s", buffer[0] ? ", " : "", item);
}

static int lower(char c)
{
    return c >= 'A' && c <= 'Z' ? c - 'A' + 'a' : c;
}

bool text_same(const char *a, const char *b)
{
    for (; *a && lower(*a) == lower(*b); a++) {
        b++;
    }
    return lower(*a) == lower(*b);
}

bool text_starts(const char *text, const char *start)
{
    for (; *start && lower(*text) == lower(*start); text++) {
        start++;
    }
    return !*start;
}

char *text_copy(const char *text)
{
    size_t size = strlen(text) + 1;
    char *copy = malloc(size);
    return copy ? memcpy(copy, text, size) : NULL;
}

unsigned text_hash(const char *text)
{
    unsigned hash = 0;
    for (; *text; text++) {
        hash = hash * 31 + (unsigned char)*text;
    }
    return hash;
}

static size_t least(size_t a, size_t b)
{
    return a < b ? a : b;
}

/* Edits that turn one name into the other, where exchanging two neighbours is one edit. */
static size_t edit_distance(const char *a, const char *b)
{
    size_t rows = least(strlen(a), LONGEST_NAME);
    size_t columns = least(strlen(b), LONGEST_NAME);
    size_t cost[LONGEST_NAME + 1][LONGEST_NAME + 1];
    for (size_t i = 0; i <= rows; i++) {
        for (size_t j = 0; j <= columns; j++) {
            if (i == 0 || j == 0) {
                cost[i][j] = i + j;
                continue;
            }
            size_t replace = cost[i - 1][j - 1] + (lower(a[i - 1]) != lower(b[j - 1]));
            cost[i][j] = least(replace, least(cost[i - 1][j], cost[i][j - 1]) + 1);
            if (i > 1 && j > 1 && a[i - 1] == b[j - 2] && a[i - 2] == b[j - 1]) {
                cost[i][j] = least(cost[i][j], cost[i - 2][j - 2] + 1);
            }
        }
    }
    return cost[rows][columns];
}

void suggestion_offer(suggestion *s, const char *name)
{
    size_t distance = edit_distance(s->typed, name);
    if (distance <= 1 + strlen(name) / 4 && (!s->nearest || distance < s->distance)) {
        s->nearest = name;
        s->distance = distance;
    }
    text_list(s->all, sizeof s->all, name);
}

bool suggestion_fail(const suggestion *s, const char *what, lcdemu_error *error)
{
    if (s->nearest) {
        return fail(error, "unknown %s '%.60s'; did you mean '%s'? (choose from: %s)", what,
                    s->typed, s->nearest, s->all);
    }
    return fail(error, "unknown %s '%.60s' (choose from: %s)", what, s->typed, s->all);
}
