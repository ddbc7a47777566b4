/* A monospace font as textures: the system's, or else the project's own bitmap font. */
#ifndef LCDEMU_VIEW_SDL_TYPEFACE_H
#define LCDEMU_VIEW_SDL_TYPEFACE_H

#include "view/geometry.h"

#include <SDL_ttf.h>

enum { CACHED_GLYPHS = 256 };

typedef struct glyph {
    uint32_t character;
    SDL_Texture *texture; /* white; NULL if it could not be made */
    area place;           /* within its cell */
} glyph;

typedef struct typeface {
    SDL_Renderer *renderer;
    TTF_Font *font; /* NULL for the bitmap font */
    bool ttf_started;
    int scale;
    extent cell;
    glyph glyphs[CACHED_GLYPHS];
} typeface;

void typeface_open(typeface *face, SDL_Renderer *renderer, int scale);

/* Takes a zeroed one too. */
void typeface_close(typeface *face);

/* Lasts until the next call. */
const glyph *typeface_glyph(typeface *face, uint32_t character);

#endif
