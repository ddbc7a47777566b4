#include "view/typeface.h"

#include "image/font.h"

enum { TEXT_PIXELS = 13, LINE_PIXELS = 18, BITMAP_LINE_PIXELS = 13 };

static TTF_Font *open_match(FcConfig *config, FcPattern *pattern, int size)
{
    FcResult result = FcResultNoMatch;
    FcChar8 *path = NULL;
    TTF_Font *font = NULL;
    fc.ConfigSubstitute(config, pattern, FcMatchPattern);
    fc.DefaultSubstitute(pattern);
    FcPattern *match = fc.FontMatch(config, pattern, &result);
    if (match) {
        if (fc.PatternGetString(match, FC_FILE, 0, &path) == FcResultMatch) {
            font = ttf.OpenFont((const char *)path, size);
        }
        fc.PatternDestroy(match);
    }
    return font;
}

static TTF_Font *find_font(int size)
{
    FcConfig *config = fc.InitLoadConfigAndFonts();
    FcPattern *pattern = fc.NameParse((const FcChar8 *)"DejaVu Sans Mono,monospace");
    TTF_Font *font = config && pattern ? open_match(config, pattern, size) : NULL;
    if (pattern) {
        fc.PatternDestroy(pattern);
    }
    if (config) {
        fc.ConfigDestroy(config);
    }
    return font;
}

static int advance_of(TTF_Font *font, uint32_t character)
{
    int advance = 0;
    ttf.GlyphMetrics32(font, character, NULL, NULL, NULL, NULL, &advance);
    return advance;
}

void typeface_open(typeface *face, SDL_Renderer *renderer, int scale)
{
    *face = (typeface){.renderer = renderer,
                       .scale = scale,
                       .cell = {FONT_ADVANCE * scale, BITMAP_LINE_PIXELS * scale}};
    face->ttf_started = libraries_load_fonts() && ttf.Init() == 0;
    TTF_Font *font = face->ttf_started ? find_font(TEXT_PIXELS * scale) : NULL;
    if (!font) {
        return;
    }
    ttf.SetFontHinting(font, TTF_HINTING_LIGHT);
    int advance = advance_of(font, 'M');
    if (advance <= 0 || advance != advance_of(font, 'i')) {
        ttf.CloseFont(font); /* fontconfig offers any font rather than none */
        return;
    }
    face->font = font;
    face->cell = (extent){advance, LINE_PIXELS * scale};
}

static void forget(glyph *g)
{
    if (g->texture) {
        sdl.DestroyTexture(g->texture);
    }
    *g = (glyph){0};
}

void typeface_close(typeface *face)
{
    for (size_t i = 0; i < CACHED_GLYPHS; i++) {
        forget(&face->glyphs[i]);
    }
    if (face->font) {
        ttf.CloseFont(face->font);
    }
    if (face->ttf_started) {
        ttf.Quit();
    }
    *face = (typeface){0};
}

static SDL_Surface *draw_bitmap(uint32_t character, int scale)
{
    SDL_Surface *surface = sdl.CreateRGBSurfaceWithFormat(
        0, FONT_WIDTH * scale, FONT_HEIGHT * scale, 32, SDL_PIXELFORMAT_ARGB8888);
    for (int y = 0; surface && y < FONT_HEIGHT; y++) {
        for (int x = 0; x < FONT_WIDTH; x++) {
            if (font_dot((char)SDL_min(character, 0x7f), (unsigned)x, (unsigned)y)) {
                sdl.FillRect(surface, &(SDL_Rect){x * scale, y * scale, scale, scale}, UINT32_MAX);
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
    SDL_Surface *surface = face->font ? ttf.RenderGlyph32_Blended(face->font, character, white)
                                      : draw_bitmap(character, face->scale);
    if (surface) {
        g->texture = sdl.CreateTextureFromSurface(face->renderer, surface);
        g->place = (area){0, (face->cell.height - surface->h) / 2, surface->w, surface->h};
        sdl.FreeSurface(surface);
    }
    return g;
}
