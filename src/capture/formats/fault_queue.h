/* Faults that wait for the playing to reach their place. A zeroed queue is empty. */
#ifndef LCDEMU_CAPTURE_FORMATS_FAULT_QUEUE_H
#define LCDEMU_CAPTURE_FORMATS_FAULT_QUEUE_H

#include "base/text.h"
#include "capture/source.h"

enum { MOST_FAULTS = 8 };

typedef struct placed_fault {
    source_fault fault;
    uint64_t place;
} placed_fault;

typedef struct fault_queue {
    size_t count;
    placed_fault faults[MOST_FAULTS]; /* in the order of the file */
} fault_queue;

PRINTF_LIKE(4)
void fault_queue_add(fault_queue *q, input_fault what, uint64_t place, const char *format, ...);

/* Empties `from`. */
void fault_queue_move(fault_queue *from, fault_queue *to);

/* Takes the first, if it lies at or before `place`. */
bool fault_queue_take(fault_queue *q, uint64_t place, placed_fault *taken);

#endif
