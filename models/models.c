#include "models.h"

#include "chips.h"

#define DECLARE(name) extern const model name##_model;
#define ADDRESS(name) &name##_model,

CHIPS(DECLARE)

const model *const all_models[] = {CHIPS(ADDRESS) NULL};
