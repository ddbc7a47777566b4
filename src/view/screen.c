#include "view/screen.h"

enum { REPLACEMENT_CHARACTER = 0xfffd };

typedef struct offer {
    area box;
    intent what;
} offer;

static void measure(screen *s)
{
    metrics m = s->backend->measure();
    s->size = m.size;
    s->desktop = m.desktop;
    s->cell = m.cell;
    s->scale = m.scale;
}

bool screen_open(screen *s, const backend *b, lcdemu_error *error)
{
    *s = (screen){.backend = b ? b : backend_find(error), .pointer = NOWHERE};
    if (!s->backend || !s->backend->open(error)) {
        return false;
    }
    measure(s);
    return true;
}

void screen_close(screen *s)
{
    if (s->backend) {
        s->backend->close();
    }
    free(s->strokes.bytes);
    free(s->offers.bytes);
}

/* With no memory for it, an item is left out. */
static void append(byte_buffer *list, const void *item, size_t size)
{
    uint8_t *room = buffer_room(list, size);
    if (room) {
        memcpy(room, item, size);
        list->size += size;
    }
}

static void add(screen *s, stroke next)
{
    append(&s->strokes, &next, sizeof next);
}

void screen_begin(screen *s, uint32_t background)
{
    measure(s);
    s->strokes.size = s->offers.size = 0;
    screen_clip(s, NULL);
    screen_fill(s, s->clip, background);
}

void screen_show(screen *s)
{
    s->painting.strokes = (const stroke *)s->strokes.bytes;
    s->painting.count = s->strokes.size / sizeof(stroke);
    s->backend->paint(&s->painting);
}

void screen_clip(screen *s, const area *a)
{
    area all = {0, 0, s->size.width, s->size.height};
    s->clip = a ? area_common(*a, all) : all;
    add(s, (stroke){.kind = STROKE_CLIP, .box = s->clip});
}

static bool shows(const screen *s, area a)
{
    a = area_common(a, s->clip);
    return a.width > 0 && a.height > 0;
}

void screen_fill(screen *s, area a, uint32_t colour)
{
    if (shows(s, a)) {
        add(s, (stroke){STROKE_FILL, colour, 0, area_common(a, s->clip)});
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

void screen_picture(screen *s, area a, const lcdemu_picture *picture, area part)
{
    s->painting.picture = picture;
    s->painting.part = part;
    add(s, (stroke){.kind = STROKE_PICTURE, .box = a});
    screen_clip(s, NULL);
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
    area box = {at.x, at.y, s->cell.width, s->cell.height};
    if (character > ' ' && shows(s, box)) {
        add(s, (stroke){STROKE_CHARACTER, colour, character, box});
    }
}

void screen_text(screen *s, area *bar, const char *text, uint32_t colour)
{
    extent cell = s->cell;
    while (*text && bar->width >= cell.width && bar->height >= cell.height) {
        screen_character(s, (point){bar->x, bar->y + (bar->height - cell.height) / 2}, &text,
                         colour);
        bar->x += cell.width;
        bar->width -= cell.width;
    }
}

void screen_text_right(screen *s, area *bar, const char *text, uint32_t colour)
{
    area room = area_cut_right(bar, text_columns(text, strlen(text)) * s->cell.width);
    screen_text(s, &room, text, colour);
}

bool screen_offer(screen *s, area a, intent what)
{
    offer o = {area_common(a, s->clip), what};
    append(&s->offers, &o, sizeof o);
    return area_holds(o.box, s->pointer);
}

intent screen_intent_at(const screen *s, point at)
{
    const offer *offers = (const offer *)s->offers.bytes;
    for (size_t i = s->offers.size / sizeof *offers; i-- > 0;) {
        if (area_holds(offers[i].box, at)) {
            return offers[i].what;
        }
    }
    return (intent){ACTION_NONE, 0};
}
