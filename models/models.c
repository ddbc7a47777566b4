#include "models.h"

/* One line a chip: its folder defines NAME_model. */
#define CHIPS(X)                                                                                   \
    X(st7775r)                                                                                     \
    X(st7773)                                                                                      \
    X(st75256)                                                                                     \
    X(hd66772)                                                                                     \
    X(tr7707)

#define DECLARE(name) extern const model name##_model;
#define ADDRESS(name) &name##_model,

CHIPS(DECLARE)

const model *const all_models[] = {CHIPS(ADDRESS) NULL};
