/* Strokes on an SDL renderer. */
#ifndef LCDEMU_VIEW_SDL_PAINTER_H
#define LCDEMU_VIEW_SDL_PAINTER_H

#include "view/backend.h"
#include "view/sdl/typeface.h"

typedef struct painter {
    SDL_Renderer *renderer;
    SDL_Texture *picture;
    typeface face;
} painter;

void painter_paint(painter *p, const painting *work);

#endif
