/* A suite file: many cases as JSON. docs/regression.md describes it. */
#ifndef LCDEMU_COMPARE_SUITE_H
#define LCDEMU_COMPARE_SUITE_H

#include "compare/cases.h"

enum { LARGEST_SUITE_FILE = 4 * 1024 * 1024 };

typedef struct suite {
    test_case *cases;
    size_t count;
    struct cJSON *json;   /* holds the cases' strings */
    struct block *blocks; /* and these the rest */
} suite;

/* Paths in the text are relative to the folder of `path`, which is not opened. Messages leave the
 * path out. Call suite_free() even if this fails. */
bool suite_parse(suite *s, const char *text, const char *path, lcdemu_error *error);

void suite_free(suite *s);

#endif
