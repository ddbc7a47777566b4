#include "view/backend.h"

#include "base/text.h"
#include "os/module.h"

#include <string.h>

#if defined(WINDOW_MODULE)
static const backend *load_from(const char *relative, lcdemu_error *error)
{
    module_path path;
    if (!module_beside_program(relative, &path)) {
        fail(error, "the program's own folder is not known");
        return NULL;
    }
    return module_load(path.text, "lcdemu_window_backend", error);
}

/* The module lies beside the program in a build folder, and among the libraries once installed. */
const backend *backend_find(lcdemu_error *error)
{
    lcdemu_error cause;
    const backend *b = load_from(WINDOW_MODULE, &cause);
    if (!b && strstr(cause.message, WINDOW_MODULE)) {
        b = load_from(WINDOW_MODULE_FOLDER "/" WINDOW_MODULE, &cause);
    }
    if (!b) {
        fail(error, "the window needs its module, SDL2 and SDL2_ttf (%.300s)", cause.message);
    } else if (strcmp(b->version, lcdemu_version()) != 0) {
        fail(error, "%s is from lcdemu %s; install lcdemu again", WINDOW_MODULE, b->version);
        return NULL;
    }
    return b;
}
#elif defined(WINDOW_LINKED)
const backend *backend_find(lcdemu_error *error)
{
    (void)error;
    return &lcdemu_window_backend;
}
#else
const backend *backend_find(lcdemu_error *error)
{
    fail(error, "this lcdemu was built without the window (LCDEMU_WINDOW=OFF)");
    return NULL;
}
#endif
