/* How large the picture is on the stage, and which part of it shows. */
#ifndef LCDEMU_VIEW_CAMERA_H
#define LCDEMU_VIEW_CAMERA_H

#include "view/geometry.h"

/* Zeroed, it shows all of the picture. */
typedef struct camera {
    int wanted_zoom; /* 0 to fit */
    double x, y;     /* the picture's point in the middle of the stage */

    /* From camera_aim(). */
    area stage, glass; /* the glass may reach beyond the stage */
    extent picture;
    double zoom, fit; /* whole numbers, unless they are less than 1 */
} camera;

void camera_aim(camera *c, area stage, int margin, extent picture);

/* By so many steps in, or out if negative; what is under the pointer stays there. */
void camera_zoom(camera *c, int steps, point pointer);
void camera_pan(camera *c, point by);

/* Returns false if no pixel of the picture shows at that point of the window. */
bool camera_pixel_at(const camera *c, point at, point *pixel);

/* Where so many pixels of the picture are in the window. */
area camera_area_of(const camera *c, area pixels);

/* The pixels of which something shows. */
area camera_visible(const camera *c);

#endif
