/* Straps and surroundings: what is fixed before the first transfer. */
#ifndef LCDEMU_CHIP_SETTINGS_H
#define LCDEMU_CHIP_SETTINGS_H

#include <lcdemu/inspect.h>

typedef struct model model;

typedef enum setting_kind {
    SETTING_NUMBER,
    SETTING_HEX,
    SETTING_HERTZ,
    SETTING_CHOICE
} setting_kind;

/* A table of these ends with a row that has no name. */
typedef struct setting {
    lcdemu_entry entry;
    setting_kind kind;
    double initial, least, most;
    const char *choices[7]; /* up to a NULL; the value is the index */
} setting;

#define SETTING_UNSET (-1)

/* Indexes into a chip's values. A model's own settings follow, in the order of its table. */
enum { SET_RAM, SET_SEED, SET_START, SET_TEMPERATURE, SET_VECTOR, SET_OWN, SETTINGS_MAX = 16 };

typedef struct settings {
    double value[SETTINGS_MAX];
} settings;

/* NULL past the last. */
const setting *setting_at(const model *m, size_t index);

settings settings_initial(const model *m);

/* Applies "key=value,key=value". */
bool settings_parse(settings *s, const model *m, const char *text, lcdemu_error *error);

#endif
