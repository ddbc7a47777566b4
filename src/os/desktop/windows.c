#include "os/desktop.h"

#include <io.h>
#include <stdio.h>
#include <stdlib.h>

bool desktop_may_exist(void)
{
    return true;
}

bool desktop_find_font(char *path, size_t size)
{
    static const char *const names[] = {"DejaVuSansMono.ttf", "consola.ttf", "lucon.ttf", NULL};
    const char *windows = getenv("WINDIR");
    for (const char *const *name = names; windows && *name; name++) {
        snprintf(path, size, "%s\\Fonts\\%s", windows, *name);
        if (_access(path, 0) == 0) {
            return true;
        }
    }
    return false;
}

bool desktop_guard(void (*work)(void *context), void *context)
{
    work(context);
    return true;
}
