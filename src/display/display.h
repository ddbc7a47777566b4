/* The public display: a bus, a chip and its glass. */
#ifndef LCDEMU_DISPLAY_DISPLAY_H
#define LCDEMU_DISPLAY_DISPLAY_H

#include "bus/bus.h"
#include "causes/causes.h"
#include "models.h"
#include "panel/glass.h"

enum { BATCH_BYTES = 4092 }; /* whole transfers of 1, 2 or 3 bytes */

/* Single writes of pixels gather here and go to the bus as a block, which gives the same result at
 * a fraction of the cost. While the batch is closed, its pointers are equal. */
typedef struct batch {
    uint8_t *next;
    uint8_t *narrow_end, *wide_end; /* only the one that suits the bus moves */
    uint8_t bytes[BATCH_BYTES];
} batch;

struct lcdemu_display {
    batch batch;
    bus bus;
    chip *chip;
    glass glass;
    causes causes;

    /* What the inspecting functions hand out. */
    lcdemu_info info;
    lcdemu_field field;
    char field_id[24], field_title[64];
    figures figures;
};

void display_send_batch(lcdemu_display *d);

/* Every public function but a batched write begins with this. */
static inline chip *display_flush(lcdemu_display *d)
{
    if (d->batch.narrow_end != d->batch.wide_end) {
        display_send_batch(d);
    }
    return d->chip;
}

/* catalog.c: each returns NULL and fills `error` if there is no such thing. */
const model *catalog_model(const char *name, lcdemu_error *error);
const bus_type *catalog_bus(const model *m, const char *name, lcdemu_error *error);

/* `given` is a built-in name, or JSON. */
bool catalog_load_panel(panel *p, const model *m, const char *given, lcdemu_error *error);

/* The default comes first; NULL past the last. */
const built_in_panel *catalog_panel_at(const model *m, size_t index);

#endif
