#include "os/module.h"

#include "base/text.h"

#include <dlfcn.h>
#include <limits.h>
#include <stdlib.h>
#include <string.h>

#ifdef __APPLE__
#include <mach-o/dyld.h>
#endif

/* With links followed, so that a link to the program finds the program's files. */
static char *program_path(void)
{
#ifdef __APPLE__
    char path[PATH_MAX];
    uint32_t size = sizeof path;
    return _NSGetExecutablePath(path, &size) == 0 ? realpath(path, NULL) : NULL;
#else
    return realpath("/proc/self/exe", NULL);
#endif
}

bool module_beside_program(const char *relative, module_path *path)
{
    char *program = program_path();
    const char *slash = program ? strrchr(program, '/') : NULL;
    path->text[0] = '\0';
    if (slash) {
        text_append(path->text, sizeof path->text, "%.*s/%s", (int)(slash - program), program,
                    relative);
    }
    free(program);
    return slash != NULL;
}

const void *module_load(const char *path, const char *symbol, lcdemu_error *error)
{
    void *module = dlopen(path, RTLD_LAZY);
    const void *address = module ? dlsym(module, symbol) : NULL;
    if (!address) {
        fail(error, "%s", dlerror());
    }
    return address;
}
