#include "capture/formats/fault_queue.h"

#include <stdarg.h>
#include <stdio.h>
#include <string.h>

/* A full queue loses its last, which is the furthest ahead. */
static void insert(fault_queue *q, const placed_fault *added)
{
    size_t at = q->count < MOST_FAULTS ? q->count++ : MOST_FAULTS - 1;
    for (; at && q->faults[at - 1].place > added->place; at--) {
        q->faults[at] = q->faults[at - 1];
    }
    q->faults[at] = *added;
}

void fault_queue_add(fault_queue *q, input_fault what, uint64_t place, const char *format, ...)
{
    placed_fault added = {.fault.what = what, .place = place};
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(added.fault.message, sizeof added.fault.message, format, arguments);
    va_end(arguments);
    insert(q, &added);
}

void fault_queue_move(fault_queue *from, fault_queue *to)
{
    for (size_t i = 0; i < from->count; i++) {
        insert(to, &from->faults[i]);
    }
    from->count = 0;
}

bool fault_queue_take(fault_queue *q, uint64_t place, placed_fault *taken)
{
    if (!q->count || q->faults[0].place > place) {
        return false;
    }
    *taken = q->faults[0];
    memmove(q->faults, q->faults + 1, --q->count * sizeof *q->faults);
    return true;
}
