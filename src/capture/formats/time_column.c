#include "capture/formats/time_column.h"

#include "capture/formats/matching.h"

#include <string.h>

bool time_column_read(recording *r, time_column *column, const char *text, lcdemu_time *time)
{
    instant now;
    if (!instant_parse(text, column->exponent, &now)) {
        return recording_fail(r, "'%.40s' is not a time", text);
    }
    if (!column->started) {
        column->started = true;
        column->first = now;
    }
    int64_t seconds = now.seconds - column->first.seconds;
    if (seconds >= (int64_t)(LCDEMU_TIME_MAX / LCDEMU_S)) {
        return recording_fail_too_long(r);
    }
    int64_t elapsed = (seconds < -2 ? -3 : seconds) * (int64_t)LCDEMU_S + now.picoseconds -
                      column->first.picoseconds;
    if (elapsed < (int64_t)column->last) {
        return recording_fail(r, "the time goes back, to %.40s; the rows must be in order", text);
    }
    *time = column->last = (lcdemu_time)elapsed;
    return true;
}

/* Copies "1,234,567", "1.234" or "1 234" without the marks, and returns how many there were. */
static unsigned join_thousands(const char *text, char *digits, size_t size)
{
    size_t length = (*text == '-') + strspn(text + (*text == '-'), DIGITS);
    const char *mark = text + length;
    if (length - (*text == '-') > 3 || text[*text == '-'] == '0' || !strchr(",.' _", *mark)) {
        return 0;
    }
    snprintf(digits, size, "%.*s", (int)length, text);
    unsigned marks = 0;
    for (text = mark; *text && *text == *mark && strspn(text + 1, DIGITS) == 3;
         text += 4, marks++) {
        text_append(digits, size, "%.3s", text + 1);
    }
    return *text ? 0 : marks;
}

/* A column has marks of one kind. "2.000" is two thousand, unless a "0.000" came before. */
static const char *without_thousands(number_column *column, const char *text, char *digits,
                                     size_t size)
{
    if (!strpbrk(text, ",.' _")) {
        return text;
    }
    unsigned marks = join_thousands(text, digits, size);
    if (marks == 1 && column->marks == MARKS_DECIMALS) {
        return text;
    }
    bool is_open = marks == 1 && !column->started && strstr(text, ".000");
    bool is_mixed = column->marks == (marks ? MARKS_DECIMALS : MARKS_THOUSANDS);
    bool tells = marks || !strpbrk(text, "eE");
    column->marks = !tells ? column->marks : marks ? MARKS_THOUSANDS : MARKS_DECIMALS;
    return is_open || (tells && is_mixed) ? "" : marks ? digits : text;
}

bool number_column_read(recording *r, number_column *column, const char *text, uint64_t *number)
{
    char digits[40];
    decimal written;
    instant value;
    const char *end =
        decimal_parse(without_thousands(column, text, digits, sizeof digits), &written);
    if (!end || *end || !decimal_to_instant(written, 0, &value) || value.picoseconds) {
        return recording_fail(
            r, "'%.40s' is not a sample number; write them as plain whole numbers", text);
    }
    if (column->started && value.seconds == column->last && written.exponent > 0) {
        return recording_fail(
            r, "the sample number %.40s has lost digits; write them as plain whole numbers", text);
    }
    if (column->started && value.seconds < column->last) {
        return recording_fail(r, "the time goes back, to %.40s; the rows must be in order", text);
    }
    column->first = column->started ? column->first : value.seconds;
    column->last = value.seconds;
    column->started = true;
    *number = (uint64_t)(column->last - column->first);
    return true;
}
