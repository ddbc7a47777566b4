#include "view/events.h"

#include <poll.h>

static bool take_event(SDL_Event *event)
{
    sdl.PumpEvents();
    return sdl.PeepEvents(event, 1, SDL_GETEVENT, SDL_FIRSTEVENT, SDL_LASTEVENT) > 0;
}

/* On X11, SDL's own wait sends the window a wake-up over a second connection. On a busy machine
 * that can arrive after the window has closed, and Xlib then ends the process with an error. */
bool next_event(SDL_Window *window, SDL_Event *event, int timeout_ms)
{
    bool got = take_event(event);
    if (got || timeout_ms == 0) {
        return got;
    }
#ifdef SDL_VIDEO_DRIVER_X11
    SDL_SysWMinfo system;
    SDL_VERSION(&system.version);
    if (sdl.GetWindowWMInfo(window, &system) && system.subsystem == SDL_SYSWM_X11) {
        struct pollfd server = {ConnectionNumber(system.info.x11.display), POLLIN, 0};
        poll(&server, 1, QLength(system.info.x11.display) ? 0 : timeout_ms);
        return take_event(event);
    }
#else
    (void)window;
#endif
    return sdl.WaitEventTimeout(event, timeout_ms);
}
