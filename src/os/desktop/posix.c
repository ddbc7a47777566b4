#include "os/desktop.h"

#include <setjmp.h>
#include <stdio.h>
#include <stdlib.h>

#ifdef HAVE_FONTCONFIG
#include <fontconfig/fontconfig.h>
#else
#include <unistd.h>
#endif
#ifdef HAVE_X11
#include <X11/Xlib.h>
#endif

bool desktop_may_exist(void)
{
#ifdef __APPLE__
    return true;
#else
    return getenv("DISPLAY") || getenv("WAYLAND_DISPLAY") || getenv("SDL_VIDEODRIVER");
#endif
}

#ifdef HAVE_FONTCONFIG
static bool match_font(FcConfig *config, FcPattern *pattern, char *path, size_t size)
{
    FcResult result = FcResultNoMatch;
    FcChar8 *file = NULL;
    FcConfigSubstitute(config, pattern, FcMatchPattern);
    FcDefaultSubstitute(pattern);
    FcPattern *match = FcFontMatch(config, pattern, &result);
    if (!match) {
        return false;
    }
    bool found = FcPatternGetString(match, FC_FILE, 0, &file) == FcResultMatch;
    snprintf(path, size, "%s", found ? (const char *)file : "");
    FcPatternDestroy(match);
    return found;
}

bool desktop_find_font(char *path, size_t size)
{
    FcConfig *config = FcInitLoadConfigAndFonts();
    FcPattern *pattern = FcNameParse((const FcChar8 *)"DejaVu Sans Mono,monospace");
    bool found = config && pattern && match_font(config, pattern, path, size);
    if (pattern) {
        FcPatternDestroy(pattern);
    }
    if (config) {
        FcConfigDestroy(config);
    }
    return found;
}
#else
bool desktop_find_font(char *path, size_t size)
{
    snprintf(path, size, "/System/Library/Fonts/Menlo.ttc");
    return access(path, R_OK) == 0;
}
#endif

/* Xlib's handlers belong to the process and take no context. */
static jmp_buf way_out;
static bool guarding, lost;

#ifdef HAVE_X11
/* Xlib ends the process if this returns. */
static int on_lost_server(Display *display)
{
    (void)display;
    lost = true;
    if (guarding) {
        longjmp(way_out, 1);
    }
    return 0;
}

/* By default a refused request ends the process too. SDL makes such: it wakes the window over a
 * second connection, and that can arrive after the window has closed. */
static int on_refused_request(Display *display, XErrorEvent *event)
{
    (void)display;
    (void)event;
    return 0;
}
#endif

static void take_over_errors(void)
{
#ifdef HAVE_X11
    static bool taken;
    if (!taken) {
        XSetIOErrorHandler(on_lost_server);
        XSetErrorHandler(on_refused_request);
    }
    taken = true;
#endif
}

bool desktop_guard(void (*work)(void *context), void *context)
{
    take_over_errors();
    guarding = true;
    if (!lost) {
        if (setjmp(way_out) == 0) {
            work(context);
        }
    }
    guarding = false;
    return !lost;
}
