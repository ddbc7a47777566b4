/* Diagnostics as the user wants them: silenced or raised, counted, and put into words or JSON. */
#ifndef LCDEMU_PLAYBACK_DIAGNOSTICS_H
#define LCDEMU_PLAYBACK_DIAGNOSTICS_H

#include "playback/json_output.h"

#include <lcdemu/lcdemu.h>

/* Zeroed rules leave everything as it is. */
typedef struct diagnostic_rules {
    bool strict;              /* a warning fails too */
    uint64_t allowed, denied; /* silenced, and raised to errors: a bit for each listed code */
} diagnostic_rules;

/* Takes codes with commas between. The last rule for a code holds; an unknown code is an error. */
bool diagnostic_rules_add(diagnostic_rules *rules, const char *codes, bool silenced,
                          lcdemu_error *error);

/* Copies a diagnostic with the severity that the rules give it. Returns false if it is silenced. */
bool diagnostic_judge(const diagnostic_rules *rules, const lcdemu_diagnostic *raised,
                      lcdemu_diagnostic *judged);

/* Whether a judged diagnostic makes a check fail. */
bool diagnostic_fails(const diagnostic_rules *rules, const lcdemu_diagnostic *judged);

/* Whether a rule made it an error. */
bool diagnostic_is_denied(const diagnostic_rules *rules, const lcdemu_diagnostic *judged);

const char *severity_name(lcdemu_severity severity);

/* In the form of a compiler's message, so that editors jump to `place`, which is like "file:12".
 * A terminal gets colour. */
void diagnostic_print(FILE *stream, const lcdemu_diagnostic *diagnostic, const char *place);

/* How else it may be put. */
typedef struct diagnostic_style {
    const char *indent; /* of each line */
    bool colour;
    void (*put)(FILE *stream, const char *text); /* see playback/escape.h */
} diagnostic_style;

diagnostic_style diagnostic_style_for(FILE *terminal);
void diagnostic_put(FILE *stream, const lcdemu_diagnostic *diagnostic, const char *place,
                    const diagnostic_style *style);

/* Puts text in the colour of a severity, if the style has colour. */
void put_in_colour(FILE *stream, const char *text, lcdemu_severity severity,
                   const diagnostic_style *style);

cJSON *diagnostic_json(const lcdemu_diagnostic *diagnostic, const char *place);

#endif
