/* A 5x7 font of printable ASCII. */
#ifndef LCDEMU_IMAGE_FONT_H
#define LCDEMU_IMAGE_FONT_H

#include <stdbool.h>

enum { FONT_WIDTH = 5, FONT_HEIGHT = 7, FONT_ADVANCE = FONT_WIDTH + 1 };

/* Whether a dot of a character is ink; false outside it. Any other character is a hollow box. */
bool font_dot(char character, unsigned x, unsigned y);

#endif
