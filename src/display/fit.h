/* Which built-in panels show exactly the RAM that was written. */
#ifndef LCDEMU_DISPLAY_FIT_H
#define LCDEMU_DISPLAY_FIT_H

#include "bus/sketch.h"

enum { MOST_FITS = 3 };

typedef struct panel_fit {
    const char *names[MOST_FITS]; /* up to a NULL; first the one whose usual driver is most alike */
    bool exact;                   /* the first shows all that was written */
} panel_fit;

/* Plays the sketch once for each set of straps. `live`, if not NULL, is a chip that has had all the
 * traffic, with its scan settled; it stands for the panels with its straps. */
panel_fit fit_panels(const model *m, const word_sketch *s, const chip *live);

#endif
