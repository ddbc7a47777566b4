#include "view/camera.h"

#include <math.h>
#include <stdlib.h>

enum { LARGEST_ZOOM = 64 };

static double fitting_zoom(area stage, int margin, extent picture)
{
    area room = area_inset(stage, margin, margin);
    double zoom = fmin((double)room.width / picture.width, (double)room.height / picture.height);
    bool just_fits = stage.width >= picture.width && stage.height >= picture.height;
    return zoom >= 1 ? floor(zoom) : just_fits ? 1 : fmax(zoom, 0.01);
}

/* Along one axis. A picture that is larger than the room may leave no more than a margin empty. */
static int place(double *middle, double zoom, int pixels, int room, int margin)
{
    double half = (room / 2.0 - margin) / zoom;
    *middle = pixels * zoom <= room ? pixels / 2.0 : fmin(fmax(*middle, half), pixels - half);
    return (int)floor(room / 2.0 - *middle * zoom);
}

void camera_aim(camera *c, area stage, int margin, extent picture)
{
    c->stage = stage;
    c->picture = picture;
    c->fit = fitting_zoom(stage, margin, picture);
    c->zoom = fmax(c->wanted_zoom, c->fit);
    c->glass = (area){stage.x + place(&c->x, c->zoom, picture.width, stage.width, margin),
                      stage.y + place(&c->y, c->zoom, picture.height, stage.height, margin),
                      (int)(picture.width * c->zoom), (int)(picture.height * c->zoom)};
}

void camera_zoom(camera *c, int steps, point pointer)
{
    int zoom = (int)c->zoom;
    for (int i = 0; i < abs(steps); i++) {
        zoom = steps > 0 ? zoom + 1 + zoom / 4 : zoom - 1 - (zoom - 1) / 5;
        zoom = clamped(zoom, 0, LARGEST_ZOOM);
    }
    c->wanted_zoom = zoom > c->fit ? zoom : 0;
    double next = fmax(zoom, c->fit);
    c->x += (pointer.x - c->stage.x - c->stage.width / 2.0) * (1 / c->zoom - 1 / next);
    c->y += (pointer.y - c->stage.y - c->stage.height / 2.0) * (1 / c->zoom - 1 / next);
    c->zoom = next;
}

void camera_pan(camera *c, point by)
{
    c->x -= by.x / c->zoom;
    c->y -= by.y / c->zoom;
}

bool camera_pixel_at(const camera *c, point at, point *pixel)
{
    if (!area_holds(area_common(c->glass, c->stage), at)) {
        return false;
    }
    *pixel = (point){(int)((at.x - c->glass.x) / c->zoom), (int)((at.y - c->glass.y) / c->zoom)};
    return true;
}

area camera_area_of(const camera *c, area pixels)
{
    return (area){c->glass.x + (int)(pixels.x * c->zoom), c->glass.y + (int)(pixels.y * c->zoom),
                  MOST((int)(pixels.width * c->zoom), 1), MOST((int)(pixels.height * c->zoom), 1)};
}

area camera_visible(const camera *c)
{
    area shown = area_common(c->glass, c->stage);
    point first = {0};
    point last = {c->picture.width - 1, c->picture.height - 1};
    if (c->zoom >= 1) {
        camera_pixel_at(c, (point){shown.x, shown.y}, &first);
        camera_pixel_at(c, (point){shown.x + shown.width - 1, shown.y + shown.height - 1}, &last);
    }
    return (area){first.x, first.y, last.x - first.x + 1, last.y - first.y + 1};
}
