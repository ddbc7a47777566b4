#include "display/snapshot.h"

#include "display/display.h"

#include <stdlib.h>
#include <string.h>

/* ---- Packing: flat colours, unused tables and the stamps of one write are runs of equal units
 * ----
 */

enum { UNIT = 16 };

/* Units that lie `stride` apart, and then a few loose bytes. */
typedef struct part {
    uint8_t *at;
    size_t units, stride, loose;
} part;

/* So many units as they are, and so many more like the last of them. */
typedef struct stretch {
    uint32_t plain, repeats;
} stretch;

static part whole(void *at, size_t size)
{
    return (part){at, size / UNIT, UNIT, size % UNIT};
}

static bool repeats_last(const part *p, size_t unit)
{
    uint64_t a[UNIT / sizeof(uint64_t)];
    uint64_t b[UNIT / sizeof(uint64_t)];
    memcpy(a, p->at + unit * p->stride, UNIT);
    memcpy(b, p->at + (unit - 1) * p->stride, UNIT);
    return a[0] == b[0] && a[1] == b[1];
}

static uint8_t *pack(uint8_t *to, const part *p)
{
    for (size_t unit = 0; unit < p->units;) {
        stretch s = {0};
        uint8_t *head = to;
        to += sizeof s;
        for (; unit < p->units && !(s.plain && repeats_last(p, unit)); s.plain++, to += UNIT) {
            memcpy(to, p->at + unit++ * p->stride, UNIT);
        }
        for (; unit < p->units && repeats_last(p, unit); unit++) {
            s.repeats++;
        }
        memcpy(head, &s, sizeof s);
    }
    memcpy(to, p->at + p->units * p->stride, p->loose);
    return to + p->loose;
}

static const uint8_t *unpack(const uint8_t *from, const part *p)
{
    uint8_t *to = p->at;
    while (to < p->at + p->units * p->stride) {
        stretch s;
        memcpy(&s, from, sizeof s);
        from += sizeof s;
        for (; s.plain; s.plain--, from += UNIT, to += p->stride) {
            memcpy(to, from, UNIT);
        }
        for (; s.repeats; s.repeats--, to += p->stride) {
            memcpy(to, from - UNIT, UNIT);
        }
    }
    memcpy(to, from, p->loose);
    return from + p->loose;
}

/* ---- The state ---- */

_Static_assert(offsetof(stamp, place) + sizeof(uint64_t) == UNIT, "time and place come first");

enum { BUS, CHIP, MODEL, RAM, LATCHED, STAMPS, PARTS };

typedef struct parts {
    part of[PARTS];
} parts;

/* The diagnostics are left out, and of a stamp all but its time and place. */
static parts parts_of(lcdemu_display *d)
{
    chip *c = d->chip;
    size_t cells = (size_t)c->ram.width * c->ram.height;
    size_t rest = offsetof(chip, diagnostics) + sizeof c->diagnostics;
    return (parts){{whole(&d->bus, sizeof d->bus),
                    whole(c, offsetof(chip, diagnostics)),
                    whole((uint8_t *)c + rest, c->model->size - rest),
                    whole(c->ram.cells, cells * sizeof(cell)),
                    whole(c->scan.cells, cells * sizeof(cell)),
                    {(uint8_t *)c->ram.stamps, cells, sizeof(stamp), 0}}};
}

lcdemu_display *snapshot_make_twin(lcdemu_display *original)
{
    const chip *c = original->chip;
    lcdemu_display *twin = lcdemu_track_writes(original) ? calloc(1, sizeof *twin) : NULL;
    if (!twin) {
        return NULL;
    }
    twin->batch.next = twin->batch.narrow_end = twin->batch.wide_end = twin->batch.bytes;
    twin->glass.panel = original->glass.panel;
    twin->chip = chip_create(c->model, c->bus, &c->settings, c->banks);
    if (!twin->chip || !glass_create(&twin->glass, twin->chip) || !lcdemu_track_writes(twin)) {
        lcdemu_destroy(twin);
        return NULL;
    }
    return twin;
}

/* Packing makes a part longer by one head at most. */
size_t snapshot_most_bytes(const lcdemu_display *display)
{
    const chip *c = display->chip;
    return sizeof(uintptr_t) + sizeof display->bus + c->model->size + PARTS * sizeof(stretch) +
           (size_t)c->ram.width * c->ram.height * (2 * sizeof(cell) + UNIT);
}

size_t snapshot_take(lcdemu_display *original, uint8_t *bytes)
{
    uintptr_t address = (uintptr_t)display_flush(original);
    parts all = parts_of(original);
    uint8_t *to = (uint8_t *)memcpy(bytes, &address, sizeof address) + sizeof address;
    for (size_t i = 0; i < PARTS; i++) {
        to = pack(to, &all.of[i]);
    }
    return (size_t)(to - bytes);
}

/* A pointer into the original's chip, as one into the twin's. */
static void *moved(chip *c, const void *pointer, uintptr_t original)
{
    return pointer ? (uint8_t *)c + ((uintptr_t)pointer - original) : NULL;
}

static void aim_at_twin(lcdemu_display *twin, const parts *own, uintptr_t original)
{
    chip *c = twin->bus.chip = twin->chip;
    c->ram.cells = (cell *)own->of[RAM].at;
    c->scan.cells = (cell *)own->of[LATCHED].at;
    c->ram.stamps = (stamp *)own->of[STAMPS].at;
    c->glass.panel = twin->glass.panel.name;
    c->registers = moved(c, c->registers, original);
    for (size_t bank = 0; bank < SCAN_MAX_BANKS; bank++) {
        c->register_files[bank] = moved(c, c->register_files[bank], original);
    }
    for (size_t i = 0; i < SCAN_MAX_HELD; i++) {
        c->scan.held[i].field = moved(c, c->scan.held[i].field, original);
    }
}

static void forget_listeners(lcdemu_display *twin)
{
    chip *c = twin->chip;
    twin->bus.sketch = NULL;
    c->scan.watcher = (scan_watcher){0};
    c->listener = NULL;
    c->burst_ended = NULL;
    c->listener_context = c->burst_context = NULL;
    c->diagnostics.count = 0;
}

void snapshot_restore(lcdemu_display *twin, const uint8_t *bytes)
{
    uintptr_t original = 0;
    parts all = parts_of(twin);
    display_flush(twin);
    glass_set_look(&twin->glass, LCDEMU_IDEAL);
    memcpy(&original, bytes, sizeof original);
    bytes += sizeof original;
    for (size_t i = 0; i < PARTS; i++) {
        bytes = unpack(bytes, &all.of[i]);
    }
    aim_at_twin(twin, &all, original);
    forget_listeners(twin);
}
