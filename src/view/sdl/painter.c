#include "view/sdl/painter.h"

static SDL_Rect rect_of(area a)
{
    return (SDL_Rect){a.x, a.y, a.width, a.height};
}

static void fill(painter *p, const stroke *s)
{
    SDL_Rect rect = rect_of(s->box);
    uint32_t c = s->colour;
    SDL_SetRenderDrawBlendMode(p->renderer, c >> 24 ? SDL_BLENDMODE_BLEND : SDL_BLENDMODE_NONE);
    SDL_SetRenderDrawColor(p->renderer, (Uint8)(c >> 16), (Uint8)(c >> 8), (Uint8)c,
                           (Uint8) ~(c >> 24));
    SDL_RenderFillRect(p->renderer, &rect);
}

static void write_character(painter *p, const stroke *s)
{
    const glyph *g = typeface_glyph(&p->face, s->character);
    if (g->texture) {
        SDL_Rect to = {s->box.x + g->place.x, s->box.y + g->place.y, g->place.width,
                       g->place.height};
        SDL_SetTextureColorMod(g->texture, (Uint8)(s->colour >> 16), (Uint8)(s->colour >> 8),
                               (Uint8)s->colour);
        SDL_RenderCopy(p->renderer, g->texture, NULL, &to);
    }
}

static void clip(painter *p, const stroke *s)
{
    SDL_Rect rect = rect_of(s->box);
    if (SDL_RectEmpty(&rect)) {
        rect = (SDL_Rect){-1, -1, 1, 1}; /* to some versions of SDL, an empty clip is none */
    }
    SDL_RenderSetClipRect(p->renderer, &rect);
}

static bool fit_texture(painter *p, int width, int height)
{
    extent had = {0};
    if (p->picture) {
        SDL_QueryTexture(p->picture, NULL, NULL, &had.width, &had.height);
        if (had.width == width && had.height == height) {
            return true;
        }
        SDL_DestroyTexture(p->picture);
    }
    p->picture = SDL_CreateTexture(p->renderer, SDL_PIXELFORMAT_RGB24, SDL_TEXTUREACCESS_STREAMING,
                                   width, height);
    return p->picture != NULL;
}

/* With no clip: the software renderer would stretch a clipped picture unevenly. */
static void show_picture(painter *p, const stroke *s, const painting *work)
{
    SDL_Rect from = rect_of(work->part);
    SDL_Rect to = rect_of(s->box);
    if (fit_texture(p, (int)work->picture->width, (int)work->picture->height)) {
        SDL_SetTextureScaleMode(p->picture,
                                to.w < from.w ? SDL_ScaleModeLinear : SDL_ScaleModeNearest);
        SDL_UpdateTexture(p->picture, NULL, work->picture->rgb, 3 * (int)work->picture->width);
        SDL_RenderSetClipRect(p->renderer, NULL);
        SDL_RenderCopy(p->renderer, p->picture, &from, &to);
    }
}

void painter_paint(painter *p, const painting *work)
{
    SDL_RenderSetClipRect(p->renderer, NULL);
    for (const stroke *s = work->strokes; s < work->strokes + work->count; s++) {
        if (s->kind == STROKE_CHARACTER) {
            write_character(p, s);
        } else if (s->kind == STROKE_FILL) {
            fill(p, s);
        } else if (s->kind == STROKE_CLIP) {
            clip(p, s);
        } else {
            show_picture(p, s, work);
        }
    }
    SDL_RenderPresent(p->renderer);
}
