/* The samples that come with the program, and the page on which the user picks one. */
#ifndef LCDEMU_VIEW_SAMPLES_H
#define LCDEMU_VIEW_SAMPLES_H

#include "view/screen.h"

/* Returns the path of a sample or of a dropped file, to free. Returns NULL if the user turns back,
 * and then sets `quit` if the window is to close. */
char *samples_choose(screen *s, bool *quit);

#endif
