/* Stands in for the window in a build without SDL2. No window opens, so the rest is never called.
 */
#include "view/window.h"

#include "base/text.h"

window *window_open(const window_options *options, lcdemu_error *error)
{
    fail(error, "this lcdemu was built without the window (LCDEMU_WINDOW=OFF); %s",
         options->instead);
    return NULL;
}

void window_close(window *w)
{
    (void)w;
}

void window_draw(window *w, const window_scene *scene)
{
    (void)w;
    (void)scene;
}

window_request window_wait(window *w, int timeout_ms)
{
    (void)w;
    (void)timeout_ms;
    return WINDOW_CLOSE;
}

void window_notify(window *w, const char *message)
{
    (void)w;
    (void)message;
}

void window_forget_changes(window *w)
{
    (void)w;
}
