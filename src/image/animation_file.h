/* An animated PNG that loops. libpng encodes the part of each picture that changed, and the frames
 * wait in a spool, since their number stands first in the file. */
#ifndef LCDEMU_IMAGE_ANIMATION_FILE_H
#define LCDEMU_IMAGE_ANIMATION_FILE_H

#include "image/canvas.h"

#include <stdio.h>

/* Browsers stretch frames that are much shorter. */
enum { ANIMATION_FASTEST_RATE = 50 };

typedef struct frame_box {
    unsigned x, y, width, height;
} frame_box;

/* Fill in the first two; the rest starts as zero. */
typedef struct animation {
    unsigned scale;
    unsigned rate; /* ticks a second */

    FILE *spool;
    uint32_t frames, chunks; /* in the spool */
    canvas shown;            /* not yet in the spool, as its duration is open */
    frame_box changed;       /* where it differs from the picture before */
    uint64_t since;          /* the tick at which it appeared */
} animation;

/* Ticks must rise, and the pictures be of one size. One that is like the last only prolongs it. */
bool animation_show(animation *a, const lcdemu_picture *picture, uint64_t tick,
                    lcdemu_error *error);

/* Ends the last picture at `tick`; it is also the still for programs that know no animation. A
 * failed write shows on the stream. */
bool animation_write(animation *a, uint64_t tick, FILE *stream, lcdemu_error *error);

void animation_free(animation *a);

#endif
