#include "capture/formats/time_column.h"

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
