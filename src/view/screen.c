#include "view/screen.h"

#include "base/text.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

enum { PLAIN_DPI = 96, LARGEST_SCALE = 4, REPLACEMENT_CHARACTER = 0xfffd };

/* Spares the user the complaints of libraries that look for a server in vain. */
static bool screen_is_named(void)
{
    return getenv("DISPLAY") || getenv("WAYLAND_DISPLAY") || getenv("SDL_VIDEODRIVER");
}

/* With no screen, SDL falls back on drivers that draw into nothing. Those count only if asked for.
 */
static bool start_video(lcdemu_error *error)
{
    static const char none[] = "there is no screen to open a window on";
    if (!screen_is_named()) {
        return fail(error, "%s (DISPLAY is not set)", none);
    }
    if (!libraries_load_sdl(error)) {
        return false;
    }
    sdl.SetHint(SDL_HINT_NO_SIGNAL_HANDLERS, "1");
    sdl.SetHint(SDL_HINT_VIDEO_ALLOW_SCREENSAVER, "1");
    sdl.SetHint(SDL_HINT_VIDEO_X11_NET_WM_BYPASS_COMPOSITOR, "0");
    if (sdl.Init(SDL_INIT_VIDEO) != 0) {
        return fail(error, "%s (%s)", none, sdl.GetError());
    }
    const char *driver = sdl.GetCurrentVideoDriver();
    const char *asked = getenv("SDL_VIDEODRIVER");
    bool blind =
        text_same(driver, "offscreen") || text_same(driver, "dummy") || text_same(driver, "evdev");
    return !blind || (asked && text_same(asked, driver)) || fail(error, "%s", none);
}

/* Pixels to a unit of window size: more than 1 on the dense screens of Wayland and macOS. */
static double density(const screen *s)
{
    int width = 0;
    sdl.GetWindowSize(s->window, &width, NULL);
    return width > 0 && s->size.width > 0 ? (double)s->size.width / width : 1;
}

static int wanted_scale(const screen *s)
{
    const char *asked = getenv("LCDEMU_SCALE");
    double scale = density(s) + 0.5;
    float dpi = 0;
    if (asked) {
        scale = (double)strtol(asked, NULL, 10);
    } else if (text_same(sdl.GetCurrentVideoDriver(), "x11") &&
               sdl.GetDisplayDPI(sdl.GetWindowDisplayIndex(s->window), NULL, &dpi, NULL) == 0) {
        scale = dpi / PLAIN_DPI + 0.25;
    }
    return (int)SDL_clamp(scale, 1, LARGEST_SCALE);
}

static void measure(screen *s)
{
    sdl.GetRendererOutputSize(s->renderer, &s->size.width, &s->size.height);
    s->scale = wanted_scale(s);
    if (s->scale != s->face.scale) {
        typeface_close(&s->face);
        typeface_open(&s->face, s->renderer, s->scale);
    }
}

bool screen_open(screen *s, const char *title, lcdemu_error *error)
{
    *s = (screen){0};
    if (!start_video(error)) {
        return false;
    }
    s->window =
        sdl.CreateWindow(title, SDL_WINDOWPOS_CENTERED, SDL_WINDOWPOS_CENTERED, 800, 560,
                         SDL_WINDOW_HIDDEN | SDL_WINDOW_RESIZABLE | SDL_WINDOW_ALLOW_HIGHDPI);
    s->renderer = s->window ? sdl.CreateRenderer(s->window, -1, 0) : NULL;
    if (!s->renderer) {
        return fail(error, "cannot open a window (%s)", sdl.GetError());
    }
    sdl.SetWindowMinimumSize(s->window, 240, 120);
    measure(s);
    return true;
}

void screen_close(screen *s)
{
    typeface_close(&s->face);
    if (s->renderer) {
        sdl.DestroyRenderer(s->renderer); /* and its textures */
    }
    if (s->window) {
        sdl.DestroyWindow(s->window);
    }
    if (sdl.Quit) {
        sdl.Quit();
    }
}

extent screen_desktop(const screen *s)
{
    SDL_Rect bounds = {0, 0, 1280, 720};
    sdl.GetDisplayUsableBounds(sdl.GetWindowDisplayIndex(s->window), &bounds);
    point corner = screen_point(s, bounds.w, bounds.h);
    return (extent){corner.x, corner.y};
}

void screen_resize(screen *s, extent size)
{
    int centre = (int)SDL_WINDOWPOS_CENTERED_DISPLAY(
        (unsigned)SDL_max(sdl.GetWindowDisplayIndex(s->window), 0));
    double d = density(s);
    sdl.SetWindowSize(s->window, (int)ceil(size.width / d), (int)ceil(size.height / d));
    sdl.SetWindowPosition(s->window, centre, centre);
}

point screen_point(const screen *s, int x, int y)
{
    return (point){(int)(x * density(s)), (int)(y * density(s))};
}

static void use_colour(screen *s, uint32_t colour)
{
    sdl.SetRenderDrawBlendMode(s->renderer,
                               colour >> 24 ? SDL_BLENDMODE_BLEND : SDL_BLENDMODE_NONE);
    sdl.SetRenderDrawColor(s->renderer, (Uint8)(colour >> 16), (Uint8)(colour >> 8), (Uint8)colour,
                           (Uint8) ~(colour >> 24));
}

void screen_begin(screen *s, uint32_t background)
{
    sdl.ShowWindow(s->window);
    measure(s);
    use_colour(s, background);
    sdl.RenderClear(s->renderer);
}

void screen_show(screen *s)
{
    sdl.RenderPresent(s->renderer);
}

static SDL_Rect rect_of(area a)
{
    return (SDL_Rect){a.x, a.y, a.width, a.height};
}

void screen_clip(screen *s, const area *a)
{
    SDL_Rect rect = rect_of(a ? *a : (area){0});
    if (SDL_RectEmpty(&rect)) {
        rect = (SDL_Rect){-1, -1, 1, 1}; /* to some versions of SDL, an empty clip is none */
    }
    sdl.RenderSetClipRect(s->renderer, a ? &rect : NULL);
}

void screen_fill(screen *s, area a, uint32_t colour)
{
    SDL_Rect rect = rect_of(a);
    if (!SDL_RectEmpty(&rect)) {
        use_colour(s, colour);
        sdl.RenderFillRect(s->renderer, &rect);
    }
}

void screen_outline(screen *s, area a, int width, uint32_t colour)
{
    area outer = area_inset(a, -width, -width);
    screen_fill(s, area_cut_top(&outer, width), colour);
    screen_fill(s, area_cut_bottom(&outer, width), colour);
    screen_fill(s, (area){outer.x, a.y, width, a.height}, colour);
    screen_fill(s, (area){a.x + a.width, a.y, width, a.height}, colour);
}

static bool fit_texture(screen *s, int width, int height)
{
    extent had = {0};
    if (s->picture) {
        sdl.QueryTexture(s->picture, NULL, NULL, &had.width, &had.height);
        if (had.width == width && had.height == height) {
            return true;
        }
        sdl.DestroyTexture(s->picture);
    }
    s->picture = sdl.CreateTexture(s->renderer, SDL_PIXELFORMAT_RGB24, SDL_TEXTUREACCESS_STREAMING,
                                   width, height);
    return s->picture && sdl.SetTextureScaleMode(s->picture, SDL_ScaleModeNearest) == 0;
}

void screen_picture(screen *s, area a, const lcdemu_picture *picture, int zoom)
{
    SDL_Rect from = {0, 0, a.width / zoom, a.height / zoom};
    SDL_Rect to = rect_of(a);
    if (fit_texture(s, (int)picture->width, (int)picture->height)) {
        sdl.UpdateTexture(s->picture, NULL, picture->rgb, 3 * (int)picture->width);
        sdl.RenderCopy(s->renderer, s->picture, &from, &to);
    }
}

static bool continues(char byte)
{
    return ((unsigned char)byte & 0xc0) == 0x80;
}

int text_columns(const char *text, size_t size)
{
    int columns = 0;
    for (size_t i = 0; i < size; i++) {
        columns += i == 0 || !continues(text[i]);
    }
    return columns;
}

static uint32_t next_character(const char **text)
{
    uint32_t lead = (unsigned char)*(*text)++;
    unsigned expected = (unsigned)(lead >= 0xc0) + (lead >= 0xe0) + (lead >= 0xf0);
    uint32_t character = expected ? lead & 0x3fU >> expected : lead;
    unsigned found = 0;
    for (; continues(**text); found++) {
        character = character << 6 | ((unsigned char)*(*text)++ & 0x3f);
    }
    return found != expected || continues((char)lead) ? REPLACEMENT_CHARACTER : character;
}

void screen_character(screen *s, point at, const char **text, uint32_t colour)
{
    uint32_t character = next_character(text);
    if (character <= ' ' || at.y >= s->size.height || at.y <= -s->face.cell.height) {
        return;
    }
    const glyph *g = typeface_glyph(&s->face, character);
    if (g->texture) {
        SDL_Rect to = {at.x + g->place.x, at.y + g->place.y, g->place.width, g->place.height};
        sdl.SetTextureColorMod(g->texture, (Uint8)(colour >> 16), (Uint8)(colour >> 8),
                               (Uint8)colour);
        sdl.RenderCopy(s->renderer, g->texture, NULL, &to);
    }
}

void screen_text(screen *s, area *bar, const char *text, uint32_t colour)
{
    extent cell = s->face.cell;
    while (*text && bar->width >= cell.width && bar->height >= cell.height) {
        screen_character(s, (point){bar->x, bar->y + (bar->height - cell.height) / 2}, &text,
                         colour);
        bar->x += cell.width;
        bar->width -= cell.width;
    }
}
