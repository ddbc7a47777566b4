/* Diagnostics as the user wants them: silenced or raised, counted, and put into words or JSON. */
#ifndef LCDEMU_PLAYBACK_DIAGNOSTICS_H
#define LCDEMU_PLAYBACK_DIAGNOSTICS_H

#include "playback/json_output.h"

#include <lcdemu/lcdemu.h>

enum { MOST_DIAGNOSTIC_RULES = 128 };

typedef struct diagnostic_rule {
    const char *code;
    bool silenced; /* else raised to an error */
} diagnostic_rule;

/* Zeroed rules leave everything as it is. */
typedef struct diagnostic_rules {
    bool strict; /* a warning fails too */
    size_t count;
    diagnostic_rule rules[MOST_DIAGNOSTIC_RULES];
} diagnostic_rules;

/* Takes codes with commas between. The last rule for a code holds; an unknown code is an error. */
bool diagnostic_rules_add(diagnostic_rules *rules, const char *codes, bool silenced,
                          lcdemu_error *error);

/* Copies a diagnostic with the severity that the rules give it. Returns false if it is silenced. */
bool diagnostic_judge(const diagnostic_rules *rules, const lcdemu_diagnostic *raised,
                      lcdemu_diagnostic *judged);

/* Whether a judged diagnostic makes a check fail. */
bool diagnostic_fails(const diagnostic_rules *rules, const lcdemu_diagnostic *judged);

const char *severity_name(lcdemu_severity severity);

/* In the form of a compiler's message, so that editors jump to `place`, which is like "file:12". */
void diagnostic_print(FILE *stream, const lcdemu_diagnostic *diagnostic, const char *place);

cJSON *diagnostic_json(const lcdemu_diagnostic *diagnostic, const char *place);

#endif
