#include "trace/slicer.h"

#include "trace/values.h"

void slicer_load(slicer *s, const lcdemu_event *event)
{
    *s = (slicer){.whole = *event, .active = true};
    if (event->kind < LCDEMU_EVENT_WRITE || event->kind > LCDEMU_EVENT_READ) {
        s->whole.values = (lcdemu_values){0};
        s->whole.more = false;
    }
}

static size_t runs_within(const lcdemu_values *values, uint64_t limit)
{
    size_t count = 0;
    for (; count < values->run_count && run_length(&values->runs[count]) <= limit; count++) {
        limit -= run_length(&values->runs[count]);
    }
    return count;
}

static uint64_t least(uint64_t a, uint64_t b)
{
    return a < b ? a : b;
}

/* Whole repeats of the first run's pattern where they fit, else a stretch of the pattern. */
static lcdemu_run part_of_run(const slicer *s, uint64_t limit)
{
    const lcdemu_run *run = s->whole.values.runs;
    size_t offset = (size_t)(s->taken % run->count);
    if (offset == 0 && run->count <= limit) {
        uint64_t values = least(limit, run_length(run) - s->taken);
        return (lcdemu_run){run->bytes, run->count, (uint32_t)(values / run->count)};
    }
    return (lcdemu_run){run->bytes + offset * s->whole.values.width,
                        (size_t)least(limit, run->count - offset), 1};
}

lcdemu_event slicer_next(slicer *s, uint64_t limit)
{
    lcdemu_values *left = &s->whole.values;
    lcdemu_event piece = s->whole;
    size_t done = piece.values.run_count = s->taken ? 0 : runs_within(left, limit);
    if (!done && left->run_count) {
        s->part = part_of_run(s, limit);
        piece.values = (lcdemu_values){&s->part, 1, left->width};
        s->taken = (s->taken + run_length(&s->part)) % run_length(left->runs);
        done = s->taken == 0;
    }
    if (done) {
        left->runs += done;
        left->run_count -= done;
    }
    s->begun = true;
    s->active = left->run_count > 0;
    piece.more |= s->active;
    return piece;
}
