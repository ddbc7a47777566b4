#include "view/libraries.h"

#include "base/text.h"

#include <dlfcn.h>
#include <string.h>

struct sdl_functions sdl;
struct ttf_functions ttf;
struct fc_functions fc;

typedef struct symbol {
    const char *name;
    void *pointer; /* to fill */
} symbol;

#define SYMBOL_OF_SDL(name) {"SDL_" #name, &sdl.name},
#define SYMBOL_OF_TTF(name) {"TTF_" #name, &ttf.name},
#define SYMBOL_OF_FC(name) {"Fc" #name, &fc.name},

static bool load(const char *file, const symbol *symbols, size_t count)
{
    void *library = dlopen(file, RTLD_LAZY);
    void *address = library;
    for (size_t i = 0; address && i < count; i++) {
        address = dlsym(library, symbols[i].name);
        memcpy(symbols[i].pointer, &address, sizeof address);
    }
    return address != NULL;
}

bool libraries_load_sdl(lcdemu_error *error)
{
    static const symbol symbols[] = {SDL_FUNCTIONS(SYMBOL_OF_SDL)};
    return load("libSDL2-2.0.so.0", symbols, COUNT_OF(symbols)) ||
           fail(error, "the window needs SDL 2.0.18 or later (%s)", dlerror());
}

bool libraries_load_fonts(void)
{
    static const symbol of_ttf[] = {TTF_FUNCTIONS(SYMBOL_OF_TTF)};
    static const symbol of_fc[] = {FC_FUNCTIONS(SYMBOL_OF_FC)};
    return load("libSDL2_ttf-2.0.so.0", of_ttf, COUNT_OF(of_ttf)) &&
           load("libfontconfig.so.1", of_fc, COUNT_OF(of_fc));
}
