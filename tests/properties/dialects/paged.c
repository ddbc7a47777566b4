/* Page-addressed mono chips. */
#include "properties/dialects/dialect.h"

const dialect paged_dialects[] = {
    {0},
};
