/* SDL2, SDL2_ttf and fontconfig, loaded when a window opens. Linked in, they and the dozens of
 * libraries behind them would take every other command longer to load than it takes to run.
 * Call SDL_Init() as sdl.Init(), TTF_Init() as ttf.Init(), and FcNameParse() as fc.NameParse(). */
#ifndef LCDEMU_VIEW_LIBRARIES_H
#define LCDEMU_VIEW_LIBRARIES_H

#include <SDL_syswm.h>
#include <SDL_ttf.h>
#include <fontconfig/fontconfig.h>
#include <lcdemu/lcdemu.h>

/* clang-format off */
#define SDL_FUNCTIONS(X) \
    X(CreateRGBSurfaceWithFormat) X(CreateRenderer) X(CreateTexture) X(CreateTextureFromSurface) \
    X(CreateWindow) X(DestroyRenderer) X(DestroyTexture) X(DestroyWindow) X(FillRect) \
    X(FreeSurface) X(GetCurrentVideoDriver) X(GetDisplayDPI) X(GetDisplayUsableBounds) \
    X(GetError) X(GetRendererOutputSize) X(GetTicks64) X(GetWindowDisplayIndex) X(GetWindowSize) \
    X(GetWindowWMInfo) X(Init) X(PeepEvents) X(PumpEvents) X(QueryTexture) X(Quit) \
    X(RenderClear) X(RenderCopy) X(RenderFillRect) X(RenderPresent) X(RenderSetClipRect) \
    X(SetHint) X(SetRenderDrawBlendMode) X(SetRenderDrawColor) X(SetTextureColorMod) \
    X(SetTextureScaleMode) X(SetWindowMinimumSize) X(SetWindowPosition) X(SetWindowSize) \
    X(ShowWindow) X(UpdateTexture) X(WaitEventTimeout) X(strupr)
#define TTF_FUNCTIONS(X) \
    X(CloseFont) X(GlyphMetrics32) X(Init) X(OpenFont) X(Quit) X(RenderGlyph32_Blended) \
    X(SetFontHinting)
#define FC_FUNCTIONS(X) \
    X(ConfigDestroy) X(ConfigSubstitute) X(DefaultSubstitute) X(FontMatch) \
    X(InitLoadConfigAndFonts) X(NameParse) X(PatternDestroy) X(PatternGetString)
/* clang-format on */

#define POINTER_TO_SDL(name) __typeof__(SDL_##name) *(name);
#define POINTER_TO_TTF(name) __typeof__(TTF_##name) *(name);
#define POINTER_TO_FC(name) __typeof__(Fc##name) *(name);

/* Global because a loaded library belongs to the whole process. */
extern struct sdl_functions {
    SDL_FUNCTIONS(POINTER_TO_SDL)
} sdl;
extern struct ttf_functions {
    TTF_FUNCTIONS(POINTER_TO_TTF)
} ttf;
extern struct fc_functions {
    FC_FUNCTIONS(POINTER_TO_FC)
} fc;

bool libraries_load_sdl(lcdemu_error *error);

/* Fills `ttf` and `fc`. The window can do without them. */
bool libraries_load_fonts(void);

#endif
