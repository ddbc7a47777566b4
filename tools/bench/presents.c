/* Preloaded by window.py: prints the time of each frame that the window presents, in seconds. */
#include <dlfcn.h>
#include <stdio.h>
#include <time.h>

void SDL_RenderPresent(void *renderer);

void SDL_RenderPresent(void *renderer)
{
    static void (*present)(void *);
    if (!present) {
        *(void **)&present = dlsym(dlopen("libSDL2-2.0.so.0", RTLD_LAZY), "SDL_RenderPresent");
    }
    present(renderer);
    struct timespec now;
    clock_gettime(CLOCK_MONOTONIC, &now);
    printf("presented %.6f\n", (double)now.tv_sec + (double)now.tv_nsec / 1e9);
}
