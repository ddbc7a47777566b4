/* The diagnostics of a whole run, as the user wants them and in the order for reading: each cause
 * first, with its effects folded under it. They outlast the displays that raised them. */
#ifndef LCDEMU_PLAYBACK_FINDINGS_H
#define LCDEMU_PLAYBACK_FINDINGS_H

#include "base/place.h"
#include "playback/diagnostics.h"
#include "playback/playback.h"

/* Puts a place of lcdemu_set_place() into words. */
typedef struct place_namer {
    place_text (*name)(const void *context, uint64_t place);
    const void *context;
} place_namer;

place_namer inputs_namer(const input_chain *in);

typedef struct finding {
    lcdemu_diagnostic diagnostic; /* its message is `message`, and its cause is not to be used */
    struct finding *next;
    const struct finding *cause; /* NULL unless it is the effect of one */
    place_text place;
    char message[];
} finding;

/* Fill in the first two; the rest starts as zero. */
typedef struct findings {
    diagnostic_rules rules;
    place_namer places;

    finding *first;
    size_t count[LCDEMU_ERROR + 1]; /* by severity */
    bool out_of_memory;
} findings;

/* Adds all of a display's, after its last review. One that an earlier call brought too only raises
 * that one's count. */
void findings_take(findings *f, lcdemu_display *display);
void findings_add(findings *f, const lcdemu_diagnostic *raised);

/* Those of its display; or the faults of its inputs, if these ended before there was one. */
void findings_take_playback(findings *f, const playback *p);

void findings_free(findings *f);

/* Which to show. */
typedef bool finding_filter(const lcdemu_diagnostic *judged);
finding_filter any_diagnostic, is_problem; /* the second: an error, a warning or a cause */

/* Calls `visit` for the causes, the others, and with `effects` for those too, each after its cause.
 * Within these the order is that of time. */
typedef void finding_visitor(void *context, const finding *each);
void findings_visit(const findings *f, bool effects, finding_visitor *visit, void *context);

typedef struct findings_view {
    diagnostic_style style;
    finding_filter *shows;
    size_t most;   /* 0 for all; else errors stand before warnings, and the rest is counted */
    bool unfolded; /* effects are given in full */
} findings_view;

void findings_print(FILE *stream, const findings *f, const findings_view *view);

/* As in `check --json`. */
cJSON *finding_json(const finding *each);

/* "1 error, 3 warnings", from the severity `least` up; empty if there is none. */
place_text format_counts(const size_t count[LCDEMU_ERROR + 1], lcdemu_severity least);

#endif
