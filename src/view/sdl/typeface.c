#include "view/sdl/typeface.h"

#include "image/font.h"
#include "os/desktop.h"

enum { TEXT_PIXELS = 13, LINE_PIXELS = 18, BITMAP_LINE_PIXELS = 13 };

static TTF_Font *find_font(int size)
{
    char path[1024];
    return desktop_find_font(path, sizeof path) ? TTF_OpenFont(path, size) : NULL;
}

static int advance_of(TTF_Font *font, uint32_t character)
{
    int advance = 0;
    TTF_GlyphMetrics32(font, character, NULL, NULL, NULL, NULL, &advance);
    return advance;
}

void typeface_open(typeface *face, SDL_Renderer *renderer, int scale)
{
    *face = (typeface){.renderer = renderer,
                       .scale = scale,
                       .cell = {FONT_ADVANCE * scale, BITMAP_LINE_PIXELS * scale}};
    face->ttf_started = TTF_Init() == 0;
    TTF_Font *font = face->ttf_started ? find_font(TEXT_PIXELS * scale) : NULL;
    if (!font) {
        return;
    }
    TTF_SetFontHinting(font, TTF_HINTING_LIGHT);
    int advance = advance_of(font, 'M');
    if (advance <= 0 || advance != advance_of(font, 'i')) {
        TTF_CloseFont(font); /* fontconfig offers any font rather than none */
        return;
    }
    face->font = font;
    face->cell = (extent){advance, LINE_PIXELS * scale};
}

static void forget(glyph *g)
{
    if (g->texture) {
        SDL_DestroyTexture(g->texture);
    }
    *g = (glyph){0};
}

void typeface_close(typeface *face)
{
    for (size_t i = 0; i < CACHED_GLYPHS; i++) {
        forget(&face->glyphs[i]);
    }
    if (face->font) {
        TTF_CloseFont(face->font);
    }
    if (face->ttf_started) {
        TTF_Quit();
    }
    *face = (typeface){0};
}

static SDL_Surface *draw_bitmap(uint32_t character, int scale)
{
    SDL_Surface *surface = SDL_CreateRGBSurfaceWithFormat(
        0, FONT_WIDTH * scale, FONT_HEIGHT * scale, 32, SDL_PIXELFORMAT_ARGB8888);
    for (int y = 0; surface && y < FONT_HEIGHT; y++) {
        for (int x = 0; x < FONT_WIDTH; x++) {
            if (font_dot((char)SDL_min(character, 0x7f), (unsigned)x, (unsigned)y)) {
                SDL_FillRect(surface, &(SDL_Rect){x * scale, y * scale, scale, scale}, UINT32_MAX);
            }
        }
    }
    return surface;
}

const glyph *typeface_glyph(typeface *face, uint32_t character)
{
    glyph *g = &face->glyphs[character % CACHED_GLYPHS];
    if (g->character == character) {
        return g;
    }
    forget(g);
    g->character = character;
    SDL_Color white = {255, 255, 255, 255};
    SDL_Surface *surface = face->font ? TTF_RenderGlyph32_Blended(face->font, character, white)
                                      : draw_bitmap(character, face->scale);
    if (surface) {
        g->texture = SDL_CreateTextureFromSurface(face->renderer, surface);
        g->place = (area){0, (face->cell.height - surface->h) / 2, surface->w, surface->h};
        SDL_FreeSurface(surface);
    }
    return g;
}
