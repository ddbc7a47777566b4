/* Fills slots on a second thread, in turn, while the first thread uses those before. Reading a
 * capture takes as long as playing it does, so the two run side by side. */
#ifndef LCDEMU_CAPTURE_RELAY_H
#define LCDEMU_CAPTURE_RELAY_H

#include <stdbool.h>

enum { RELAY_SLOTS = 4 };

typedef struct relay relay;

/* Returns false for the last slot. */
typedef bool relay_filler(void *context, unsigned slot);

/* NULL if there is no memory, thread or processor for it. */
relay *relay_start(relay_filler *fill, void *context);

/* Gives the slot before back, and waits for the next. Not to be called after the last. */
unsigned relay_next(relay *r);

/* Takes NULL too. */
void relay_stop(relay *r);

#endif
