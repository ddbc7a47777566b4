/* SDL's events as gestures. */
#ifndef LCDEMU_VIEW_SDL_GESTURES_H
#define LCDEMU_VIEW_SDL_GESTURES_H

#include "view/backend.h"

#include <SDL.h>

/* `density` is the pixels to a unit of SDL's positions. The text stays the event's. */
gesture gesture_of(const SDL_Event *event, double density);

#endif
