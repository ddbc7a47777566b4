/* What the host did wrong, folded into a bounded list. */
#ifndef LCDEMU_CHIP_DIAGNOSTICS_H
#define LCDEMU_CHIP_DIAGNOSTICS_H

#include "base/text.h"

#include <lcdemu/inspect.h>

typedef struct chip chip;

typedef enum diag_code {
    DIAG_READ_MISMATCH,
    DIAG_DISPLAY_OFF,
    DIAG_UNWRITTEN_RAM,
    DIAG_UNKNOWN_COMMAND,
    DIAG_BAD_WINDOW,
    DIAG_INCOMPLETE,
    DIAG_IGNORED_ASLEEP,
    DIAG_TOO_SOON,
    DIAG_BUS_TIMING,
    DIAG_TEARING,
    DIAG_OVER_VOLTAGE,
    DIAG_RESERVED_BITS,
    DIAG_FORBIDDEN_SETTING,
    DIAG_START_UP_ORDER,
    DIAG_SURPLUS_DATA,
    DIAG_WINDOW_OVERRUN,
    DIAG_BAD_ACCESS,
    DIAG_WRONG_ADDRESS,
    DIAG_NEVER_SENT,
    DIAG_NOT_RESTORED,
    DIAG_NO_FRAME_PULSE,
    DIAG_CONTRAST,
    DIAG_NVM,
    DIAG_HINT,
    DIAG_WIRING,
    DIAG_PIXEL_FORMAT,
    DIAG_WINDOW_UNDERRUN,
    DIAG_WRONG_CHIP,
    DIAG_UNDERSAMPLED,
    DIAG_UNDEFINED_LEVEL,
    DIAG_DAMAGED_INPUT,
    DIAG_CODES
} diag_code;

/* Reports with one format and one `key` are repeats of each other. The strings must be constants.
 */
typedef struct problem {
    diag_code code;
    lcdemu_severity severity;
    unsigned key;
    const char *section;
    const char *advice;
} problem;

#define NOTE(code, key, section, advice) ((problem){code, LCDEMU_NOTE, key, section, advice})
#define WARNING(code, key, section, advice) ((problem){code, LCDEMU_WARNING, key, section, advice})
#define ERROR(code, key, section, advice) ((problem){code, LCDEMU_ERROR, key, section, advice})

enum {
    DIAG_VARIANTS = 16, /* of one code; further ones count as repeats of the last */
    DIAG_CAPACITY = DIAG_CODES * (DIAG_VARIANTS + 2)
};

typedef struct diagnostic {
    lcdemu_diagnostic public;
    diag_code code;
    unsigned key;
    const char *format;
    char message[400];
} diagnostic;

typedef struct diagnostics {
    lcdemu_diagnostic_handler *handler;
    void *context;
    size_t count;
    diagnostic list[DIAG_CAPACITY];
} diagnostics;

PRINTF_LIKE(3) void report(chip *c, problem p, const char *format, ...);

/* Reports a mix of settings that the datasheet rules out, if `condition` holds. */
void forbid(chip *c, bool condition, const char *section, const char *what, const char *advice);

bool diagnostics_have(const diagnostics *list, diag_code code);

/* NULL past the last. */
const lcdemu_entry *diag_code_at(size_t index);

#endif
