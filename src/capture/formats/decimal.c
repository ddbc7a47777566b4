#include "capture/formats/decimal.h"

#include "base/text.h"

#include <ctype.h>
#include <stdlib.h>
#include <string.h>

#define MOST_DIGITS UINT64_C(1000000000000000000)
#define MINUS_SIGN "\xe2\x88\x92"

static bool is_digit(char c)
{
    return c >= '0' && c <= '9';
}

static const char *take_digits(const char *text, decimal *number, bool fraction)
{
    for (; is_digit(*text) || (fraction && *text == ' ' && is_digit(text[1])); text++) {
        if (*text != ' ' && number->digits < MOST_DIGITS) {
            number->digits = number->digits * 10 + (uint64_t)(*text - '0');
            number->exponent -= fraction;
        } else {
            number->exponent += !fraction;
        }
    }
    return text;
}

static const char *take_exponent(const char *text, decimal *number)
{
    if ((*text != 'e' && *text != 'E') || !is_digit(text[1 + (text[1] == '-' || text[1] == '+')])) {
        return text;
    }
    char *end = NULL;
    long exponent = strtol(text + 1, &end, 10);
    number->exponent += (int)(exponent > 999 ? 999 : exponent < -999 ? -999 : exponent);
    return end;
}

const char *decimal_parse(const char *text, decimal *number)
{
    bool typeset_minus = *text == MINUS_SIGN[0] && strncmp(text, MINUS_SIGN, 3) == 0;
    *number = (decimal){.negative = *text == '-' || typeset_minus};
    text += typeset_minus ? 3 : *text == '-' || *text == '+';
    if (!is_digit(text[*text == '.' || *text == ','])) {
        return NULL;
    }
    text = take_digits(text, number, false);
    if ((*text == '.' || *text == ',') && is_digit(text[1])) {
        text = take_digits(text + 1, number, true);
    }
    return take_exponent(text, number);
}

static uint64_t power_of_ten(int exponent)
{
    uint64_t power = 1;
    while (exponent-- > 0) {
        power *= 10;
    }
    return power;
}

bool decimal_to_instant(decimal number, int exponent, instant *time)
{
    uint64_t digits = number.digits;
    for (exponent += number.exponent; exponent < -12; exponent++) {
        digits = (digits + (exponent == -13 ? 5 : 0)) / 10;
    }
    for (; exponent > 0 && digits < MOST_DIGITS; exponent--) {
        digits *= 10;
    }
    uint64_t per_second = power_of_ten(-exponent);
    if (digits / per_second >= MOST_DIGITS) {
        return false;
    }
    int64_t sign = number.negative ? -1 : 1;
    time->seconds = sign * (int64_t)(digits / per_second);
    time->picoseconds = sign * (int64_t)(digits % per_second * (LCDEMU_S / per_second));
    return true;
}

/* Reads digits and then one of `ends`, if that is not empty. Passes NULL on. */
static const char *take_part(const char *text, int digits, const char *ends, int64_t *value)
{
    for (*value = 0; text && digits > 0; digits--) {
        *value = *value * 10 + *text - '0';
        text = is_digit(*text) ? text + 1 : NULL;
    }
    if (!text || !*ends) {
        return text;
    }
    return *text && strchr(ends, *text) ? text + 1 : NULL;
}

/* Years begin in March here, which puts the leap day last. */
static int64_t days_of_date(int64_t year, int64_t month, int64_t day)
{
    year -= month <= 2;
    return 365 * year + year / 4 - year / 100 + year / 400 + (153 * ((month + 9) % 12) + 2) / 5 +
           day;
}

static bool take_zone(const char *text, instant *time)
{
    if (*text != '+' && *text != '-') {
        return !*text || text_same(text, "Z");
    }
    int64_t hours = 0;
    int64_t minutes = 0;
    const char *end = take_part(text + 1, 2, "", &hours);
    end = end && *end ? take_part(end + (*end == ':'), 2, "", &minutes) : end;
    time->seconds -= (*text == '-' ? -60 : 60) * (60 * hours + minutes);
    return end && !*end;
}

static bool parse_date(const char *text, instant *time)
{
    static const char *const ends[] = {"-", "-", "Tt ", ":", ":"};
    int64_t part[COUNT_OF(ends)];
    for (size_t i = 0; i < COUNT_OF(ends); i++) {
        text = take_part(text, i ? 2 : 4, ends[i], &part[i]);
    }
    decimal seconds;
    text = text ? decimal_parse(text, &seconds) : NULL;
    if (!text || !decimal_to_instant(seconds, 0, time)) {
        return false;
    }
    time->seconds += ((days_of_date(part[0], part[1], part[2]) * 24 + part[3]) * 60 + part[4]) * 60;
    return take_zone(text, time);
}

static bool unit_named(const char *name, size_t length, int *exponent)
{
    static const struct {
        const char *name;
        int exponent;
    } units[] = {
        {"s", 0},      {"sec", 0},           {"seconds", 0},    {"ms", -3},
        {"us", -6},    {"milliseconds", -3}, {"\xc2\xb5s", -6}, {"\xce\xbcs", -6},
        {"\xb5s", -6}, {"microseconds", -6}, {"ns", -9},        {"nanoseconds", -9},
        {"ps", -12},   {"picoseconds", -12},
    };
    for (size_t i = 0; i < COUNT_OF(units); i++) {
        if (strlen(units[i].name) == length && text_starts(name, units[i].name)) {
            *exponent = units[i].exponent;
            return true;
        }
    }
    return false;
}

bool instant_parse(const char *text, int exponent, instant *time)
{
    decimal number;
    const char *end = decimal_parse(text, &number);
    if (!end || *end == '-') {
        return end && parse_date(text, time);
    }
    end += *end == ' ';
    return (!*end || unit_named(end, strlen(end), &exponent)) &&
           decimal_to_instant(number, exponent, time);
}

bool heading_unit(const char *heading, int *exponent)
{
    static const char between_words[] = " _/[]()";
    for (size_t length = 0; *heading; heading += length) {
        heading += strspn(heading, between_words);
        length = strcspn(heading, between_words);
        if (unit_named(heading, length, exponent)) {
            return true;
        }
    }
    return false;
}

/* "mHz" is what some files call MHz. */
uint64_t parse_sample_rate(const char *text)
{
    static const char prefixes[] = "kmg";
    decimal number;
    const char *unit = decimal_parse(text + strspn(text, " \t"), &number);
    if (!unit || number.negative) {
        return 0;
    }
    unit += strspn(unit, " ");
    const char *prefix = *unit ? strchr(prefixes, tolower((unsigned char)*unit)) : NULL;
    instant rate;
    bool good = decimal_to_instant(number, prefix ? 3 * (int)(prefix - prefixes + 1) : 0, &rate);
    return good && (uint64_t)rate.seconds <= LCDEMU_S ? (uint64_t)rate.seconds : 0;
}
