#include "capture/timebase.h"

#include "base/units.h"

#include <math.h>

#define SLOWEST_RATE 10000
#define FASTEST_CYCLE (5 * LCDEMU_NS) /* of any real display bus */

/* The time between two changes. The first and last samples are the capture's ends, which may lie
 * off the grid, so `i` runs from 2 to count - 2. */
static lcdemu_time step_at(const sample *samples, size_t i)
{
    return samples[i].time - samples[i - 1].time;
}

/* The last digit that the file has written. */
static lcdemu_time resolution_of(const sample *samples, size_t count)
{
    lcdemu_time resolution = LCDEMU_S / SLOWEST_RATE;
    for (size_t i = 2; i + 1 < count; i++) {
        while (step_at(samples, i) % resolution) {
            resolution /= 10;
        }
    }
    return resolution;
}

/* A period that the file's digits cannot spell is rounded, so each step may be off by one digit. */
static bool fits(const sample *samples, size_t count, double period, double resolution)
{
    bool rounded = fmod(period, resolution) != 0;
    if (rounded && period < 8 * resolution) {
        return false;
    }
    for (size_t i = 2; i + 1 < count; i++) {
        double step = (double)step_at(samples, i);
        double periods = fmax(round(step / period), step > 0);
        if (fabs(step - periods * period) > (rounded ? resolution : 0)) {
            return false;
        }
    }
    return true;
}

/* The period of the slowest rate that analysers offer and whose grid the samples fit. */
static lcdemu_time estimate_sample_period(const sample *samples, size_t count)
{
    static const unsigned thousandths[] = {1000, 1200, 1250, 1500, 1600, 2000, 2400, 2500,
                                           3000, 3125, 4000, 4800, 5000, 6000, 6250, 8000};
    lcdemu_time resolution = resolution_of(samples, count);
    for (uint64_t decade = SLOWEST_RATE; decade < LCDEMU_S / resolution; decade *= 10) {
        for (size_t i = 0; i < COUNT_OF(thousandths); i++) {
            uint64_t rate = decade / 1000 * thousandths[i];
            if (fits(samples, count, (double)LCDEMU_S / (double)rate, (double)resolution)) {
                return period_of_rate(rate);
            }
        }
    }
    return resolution;
}

/* A bench in C++ mostly adds 1 to the time at each step, whatever the timescale says. */
static bool counts_steps(const sample_stream *s)
{
    const sample *last = NULL;
    long balance = 0;
    for (const sample *at = s->samples + 1; at < s->samples + s->count; at++) {
        if (at->levels & ~at[-1].levels & WRITE_STROBES) {
            balance += !last ? 0 : at->time - last->time < FASTEST_CYCLE ? 1 : -1;
            last = at;
        }
    }
    return balance > 0;
}

void settle_timebase(sample_stream *s)
{
    recording *r = s->recording;
    if (r->sample_period == PERIOD_UNTIMED) {
        return;
    }
    if (r->step && r->step < LCDEMU_US && !r->header_count && counts_steps(s)) {
        recording_note(
            r,
            "the testbench seems to count steps of %s, not real time, so a step is taken as 1 us "
            "and no timing is checked; let it advance by the clock's true period",
            format_time(r->step).text);
        stream_stretch(s, LCDEMU_US / r->step);
        r->sample_period = PERIOD_UNTIMED;
    } else if (r->options.sample_rate) {
        r->sample_period = period_of_rate(r->options.sample_rate);
    } else if (r->sample_period == PERIOD_UNSTATED) {
        r->sample_period = estimate_sample_period(s->samples, s->count < BATCH ? s->count : BATCH);
    }
}
