/* Any PNG as 8-bit RGB. The stored samples count: alpha, gamma and colour profiles are passed over,
 * so a picture is the same whichever tool saved it last. */
#ifndef LCDEMU_IMAGE_PICTURE_READER_H
#define LCDEMU_IMAGE_PICTURE_READER_H

#include "image/canvas.h"

#include <stdio.h>

enum { PICTURE_LONGEST_SIDE = 2048 };

/* Makes a canvas, which is zeroed on failure. Messages give only the cause. */
bool picture_read(FILE *stream, canvas *picture, lcdemu_error *error);

#endif
