#include "base/units.h"

#include "base/bits.h"
#include "base/text.h"

#include <inttypes.h>
#include <stdio.h>
#include <string.h>

typedef struct unit {
    const char *name;
    uint64_t scale;
} unit;

static const unit time_units[] = {
    {"s", LCDEMU_S}, {"ms", LCDEMU_MS},        {"us", LCDEMU_US},        {"ns", LCDEMU_NS},
    {"ps", 1},       {"\xc2\xb5s", LCDEMU_US}, {"\xce\xbcs", LCDEMU_US}, /* micro sign, Greek mu */
};

static const unit frequency_units[] = {
    {"GHz", 1000000000}, {"MHz", 1000000}, {"kHz", 1000}, {"Hz", 1}, {"", 1},
};

static bool is_digit(char c)
{
    return c >= '0' && c <= '9';
}

const char *parse_decimal(const char *text, uint64_t scale, uint64_t *value)
{
    if (!is_digit(text[0]) && !(text[0] == '.' && is_digit(text[1]))) {
        return NULL;
    }
    uint64_t sum = 0;
    bool overflow = false;
    for (; is_digit(*text); text++) {
        overflow |= multiply_overflows(sum, 10, &sum);
        overflow |= add_overflows(sum, (uint64_t)(*text - '0') * scale, &sum);
    }
    if (*text == '.') {
        for (text++; is_digit(*text); text++) {
            scale /= 10;
            overflow |= add_overflows(sum, (uint64_t)(*text - '0') * scale, &sum);
        }
    }
    *value = sum;
    return overflow ? NULL : text;
}

static bool parse_quantity(const char *text, const unit *units, size_t count, uint64_t *value)
{
    const char *number_end = text + strspn(text, "0123456789.");
    const char *name = number_end + strspn(number_end, " \t");
    for (size_t i = 0; i < count; i++) {
        if (text_same(name, units[i].name)) {
            return parse_decimal(text, units[i].scale, value) == number_end;
        }
    }
    return false;
}

bool parse_time(const char *text, lcdemu_time *time)
{
    return parse_quantity(text, time_units, COUNT_OF(time_units), time) && *time <= LCDEMU_TIME_MAX;
}

bool parse_frequency(const char *text, uint64_t *hertz)
{
    return parse_quantity(text, frequency_units, COUNT_OF(frequency_units), hertz) && *hertz > 0;
}

time_text format_time(lcdemu_time time)
{
    const unit *u = time_units;
    while (u->scale > (time ? time : LCDEMU_NS)) {
        u++;
    }
    time_text out;
    snprintf(out.text, sizeof out.text, "%" PRIu64 "%s", time / u->scale,
             time % u->scale ? "." : "");
    for (uint64_t step = u->scale; time % step != 0; step /= 10) {
        text_append(out.text, sizeof out.text, "%u", (unsigned)(time % step / (step / 10)));
    }
    text_append(out.text, sizeof out.text, " %s", u->name);
    return out;
}
