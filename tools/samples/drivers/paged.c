#include "writing.h"

const driver paged_drivers[] = {
    {.chip = NULL},
};
