#include "compare/pattern.h"

#include "base/text.h"

#include <ctype.h>
#include <string.h>

static const struct {
    const char *name;
    int (*has)(int c);
} classes[] = {
    {"[:alnum:]", isalnum}, {"[:alpha:]", isalpha}, {"[:blank:]", isblank},
    {"[:cntrl:]", iscntrl}, {"[:digit:]", isdigit}, {"[:graph:]", isgraph},
    {"[:lower:]", islower}, {"[:print:]", isprint}, {"[:punct:]", ispunct},
    {"[:space:]", isspace}, {"[:upper:]", isupper}, {"[:xdigit:]", isxdigit},
};

static unsigned char take_character(const char **at)
{
    *at += **at == '\\' && (*at)[1];
    return (unsigned char)*(*at)++;
}

/* Each of these moves `at` past its part of the pattern, and returns whether `c` fits that. */
static bool take_member(const char **at, unsigned char c)
{
    for (size_t i = 0; i < COUNT_OF(classes); i++) {
        if (text_starts(*at, classes[i].name)) {
            *at += strlen(classes[i].name);
            return classes[i].has(c);
        }
    }
    unsigned char low = take_character(at);
    bool is_range = **at == '-' && (*at)[1] && (*at)[1] != ']';
    *at += is_range;
    unsigned char high = is_range ? take_character(at) : low;
    return low <= c && c <= high;
}

/* A bracket that is never closed stands for itself. */
static bool take_set(const char **at, unsigned char c)
{
    const char *p = ++*at;
    bool is_negated = *p == '!' || *p == '^';
    bool is_in = false;
    p += is_negated;
    for (const char *first = p; *p && (*p != ']' || p == first);) {
        is_in |= take_member(&p, c);
    }
    *at = *p ? p + 1 : *at;
    return *p ? is_in != is_negated : c == '[';
}

static bool take_one(const char **at, unsigned char c)
{
    if (**at == '[') {
        return take_set(at, c);
    }
    bool is_any = **at == '?';
    return **at && (take_character(at) == c || is_any);
}

/* Only the last star ever has to take more. */
bool pattern_matches(const char *pattern, const char *text)
{
    const char *after_star = NULL;
    const char *star_reach = text;
    while (*text || *pattern == '*') {
        if (*pattern == '*') {
            after_star = ++pattern;
            star_reach = text;
        } else if (take_one(&pattern, (unsigned char)*text)) {
            text++;
        } else if (after_star) {
            pattern = after_star;
            text = ++star_reach;
        } else {
            return false;
        }
    }
    return !*pattern;
}
