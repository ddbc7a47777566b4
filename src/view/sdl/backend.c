/* The backend on SDL. Each call into SDL is made under desktop_guard(). */
#include "os/desktop.h"
#include "view/sdl/gestures.h"
#include "view/sdl/painter.h"

#include <stdio.h>

enum { PLAIN_DPI = 96, LARGEST_SCALE = 4 };

/* SDL itself belongs to the process. */
static struct {
    SDL_Window *window;
    painter painter;
    metrics metrics;
    double density; /* pixels to a unit of window size: more than 1 on Wayland and macOS */
    SDL_Event event;
} sdl;

static bool refuse(lcdemu_error *error, const char *what, const char *why)
{
    snprintf(error->message, sizeof error->message, "%s (%s)", what, why);
    return false;
}

static bool driver_is(const char *name)
{
    return SDL_strcasecmp(SDL_GetCurrentVideoDriver(), name) == 0;
}

/* With no screen, SDL falls back on drivers that draw into nothing. Those count only if asked for.
 */
static bool start_video(lcdemu_error *error)
{
    static const char none[] = "there is no screen to open a window on";
    if (!desktop_may_exist()) {
        return refuse(error, none, "DISPLAY is not set");
    }
    SDL_SetMainReady();
    SDL_SetHint(SDL_HINT_NO_SIGNAL_HANDLERS, "1");
    SDL_SetHint(SDL_HINT_VIDEO_ALLOW_SCREENSAVER, "1");
    SDL_SetHint(SDL_HINT_VIDEO_X11_NET_WM_BYPASS_COMPOSITOR, "0");
    SDL_SetHint(SDL_HINT_MOUSE_FOCUS_CLICKTHROUGH, "1");
    SDL_SetHint("SDL_WINDOWS_DPI_AWARENESS", "permonitorv2"); /* by name, as it is new in 2.24 */
    if (SDL_Init(SDL_INIT_VIDEO) != 0) {
        return refuse(error, none, SDL_GetError());
    }
    const char *asked = SDL_getenv("SDL_VIDEODRIVER");
    bool blind = driver_is("offscreen") || driver_is("dummy") || driver_is("evdev");
    return !blind || (asked && driver_is(asked)) || refuse(error, none, "no server answers");
}

static void do_open(void *error)
{
    if (!start_video(error)) {
        return;
    }
    sdl.window =
        SDL_CreateWindow("lcdemu", SDL_WINDOWPOS_CENTERED, SDL_WINDOWPOS_CENTERED, 800, 560,
                         SDL_WINDOW_HIDDEN | SDL_WINDOW_RESIZABLE | SDL_WINDOW_ALLOW_HIGHDPI);
    sdl.painter.renderer = sdl.window ? SDL_CreateRenderer(sdl.window, -1, 0) : NULL;
    if (sdl.painter.renderer) {
        SDL_SetWindowMinimumSize(sdl.window, 240, 120);
    } else {
        refuse(error, "cannot open a window", SDL_GetError());
    }
}

static bool open_window(lcdemu_error *error)
{
    sdl.metrics = (metrics){.cell = {1, 1}, .scale = 1};
    sdl.density = 1;
    if (!desktop_guard(do_open, error)) {
        return refuse(error, "cannot open a window", "the screen has gone");
    }
    return sdl.painter.renderer != NULL;
}

static void forget_event(void)
{
    if (sdl.event.type == SDL_DROPFILE || sdl.event.type == SDL_DROPTEXT) {
        SDL_free(sdl.event.drop.file);
    }
    sdl.event.type = SDL_FIRSTEVENT;
}

static void do_close(void *nothing)
{
    (void)nothing;
    forget_event();
    typeface_close(&sdl.painter.face);
    if (sdl.painter.renderer) {
        SDL_DestroyRenderer(sdl.painter.renderer); /* and its textures */
    }
    if (sdl.window) {
        SDL_DestroyWindow(sdl.window);
    }
    SDL_Quit();
    SDL_zero(sdl);
}

static void close_window(void)
{
    desktop_guard(do_close, NULL);
}

static void do_set_title(void *title)
{
    SDL_SetWindowTitle(sdl.window, *(const char **)title);
}

static void set_title(const char *title)
{
    desktop_guard(do_set_title, (void *)&title);
}

static void do_resize(void *context)
{
    const extent *size = context;
    int display = SDL_GetWindowDisplayIndex(sdl.window);
    int centre = (int)SDL_WINDOWPOS_CENTERED_DISPLAY((unsigned)MOST(display, 0));
    SDL_SetWindowSize(sdl.window, (int)SDL_ceil(size->width / sdl.density),
                      (int)SDL_ceil(size->height / sdl.density));
    SDL_SetWindowPosition(sdl.window, centre, centre);
}

static void resize(extent size)
{
    desktop_guard(do_resize, &size);
}

static int wanted_scale(int display)
{
    const char *asked = SDL_getenv("LCDEMU_SCALE");
    double scale = sdl.density + 0.5;
    float dpi = 0;
    if (asked) {
        scale = SDL_atoi(asked);
    } else if ((driver_is("x11") || driver_is("windows")) &&
               SDL_GetDisplayDPI(display, NULL, &dpi, NULL) == 0) {
        scale = dpi / PLAIN_DPI + 0.25;
    }
    return (int)SDL_clamp(scale, 1, LARGEST_SCALE);
}

static extent desktop_size(int display)
{
    SDL_Rect bounds = {0, 0, 1280, 720};
    SDL_GetDisplayUsableBounds(display, &bounds);
    return (extent){(int)(bounds.w * sdl.density), (int)(bounds.h * sdl.density)};
}

static void do_measure(void *context)
{
    metrics *m = context;
    int display = SDL_GetWindowDisplayIndex(sdl.window);
    int width = 0;
    SDL_GetRendererOutputSize(sdl.painter.renderer, &m->size.width, &m->size.height);
    SDL_GetWindowSize(sdl.window, &width, NULL);
    sdl.density = width > 0 && m->size.width > 0 ? (double)m->size.width / width : 1;
    m->scale = wanted_scale(display);
    if (m->scale != sdl.painter.face.scale) {
        typeface_close(&sdl.painter.face);
        typeface_open(&sdl.painter.face, sdl.painter.renderer, m->scale);
        m->cell = sdl.painter.face.cell;
        m->desktop = desktop_size(display);
    }
}

static metrics measure(void)
{
    desktop_guard(do_measure, &sdl.metrics);
    return sdl.metrics;
}

static void do_paint(void *work)
{
    SDL_ShowWindow(sdl.window);
    painter_paint(&sdl.painter, work);
}

static void paint(const painting *p)
{
    painting work = *p;
    desktop_guard(do_paint, &work);
}

static void do_wait(void *timeout_ms)
{
    forget_event();
    if (!SDL_WaitEventTimeout(&sdl.event, *(int *)timeout_ms)) {
        sdl.event.type = SDL_FIRSTEVENT;
    }
}

/* Passes over events that are no gesture. */
static gesture wait_for_gesture(int timeout_ms)
{
    for (; desktop_guard(do_wait, &timeout_ms); timeout_ms = 0) {
        gesture g = gesture_of(&sdl.event, sdl.density);
        if (g.kind != GESTURE_NONE || sdl.event.type == SDL_FIRSTEVENT) {
            return g;
        }
    }
    return (gesture){.kind = GESTURE_LOST};
}

const backend lcdemu_window_backend = {LCDEMU_VERSION, open_window, close_window, set_title,
                                       resize,         measure,     paint,        wait_for_gesture};
