#include "models.h"

/* One line a chip, whose folder defines NAME_model. The five core chips come first. */
#define CHIPS(X)                                                                                   \
    X(st7775r)                                                                                     \
    X(st7773)                                                                                      \
    X(st75256)                                                                                     \
    X(hd66772)                                                                                     \
    X(tr7707)                                                                                      \
    X(ili9225)                                                                                     \
    X(st7735)                                                                                      \
    X(st7789)                                                                                      \
    X(gc9a01)                                                                                      \
    X(ili9341)                                                                                     \
    X(ili9488)                                                                                     \
    X(st7796)                                                                                      \
    X(ssd1306)                                                                                     \
    X(sh1106)                                                                                      \
    X(st7565)                                                                                      \
    X(st7567)

#define DECLARE(name) extern const model name##_model;
#define ADDRESS(name) &name##_model,

CHIPS(DECLARE)

const model *const all_models[] = {CHIPS(ADDRESS) NULL};
