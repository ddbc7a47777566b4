/* Sleeping until the window has an event. */
#ifndef LCDEMU_VIEW_EVENTS_H
#define LCDEMU_VIEW_EVENTS_H

#include "view/libraries.h"

/* A negative timeout never ends. Returns false if there is no event, which may be sooner. */
bool next_event(SDL_Window *window, SDL_Event *event, int timeout_ms);

#endif
