/* The chips and panels that are built in. */
#ifndef LCDEMU_MODELS_H
#define LCDEMU_MODELS_H

#include "chip/chip.h"

typedef struct built_in_panel {
    lcdemu_entry entry;
    const char *chip;
    const char *json;
} built_in_panel;

extern const model *const all_models[]; /* ends with NULL */
extern const built_in_panel
    all_panels[]; /* made from each chip's panels folder; ends with no chip */

#endif
