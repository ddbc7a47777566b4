/* What became of one picture: all that a report can tell. */
#ifndef LCDEMU_COMPARE_VERDICT_H
#define LCDEMU_COMPARE_VERDICT_H

#include "base/place.h"
#include "base/text.h"
#include "compare/suspect.h"
#include "display/last_write.h"
#include "playback/findings.h"

typedef enum outcome {
    OUTCOME_PASSED,
    OUTCOME_UPDATED,
    OUTCOME_REMOVED,
    OUTCOME_DIFFERENT,
    OUTCOME_MISSING,
    OUTCOME_SURPLUS,
    OUTCOME_REPEATED, /* one name for two pictures */
    OUTCOME_NO_FRAMES,
    OUTCOME_DIAGNOSTICS,
    OUTCOME_UNFINISHED, /* the traffic's source failed, or was stopped too soon */
    OUTCOME_ERROR       /* something could not be read or written */
} outcome;

/* Outcomes as they are counted. */
typedef enum grade { GRADE_PASSED, GRADE_UPDATED, GRADE_FAILED, GRADE_ERROR, GRADES } grade;

enum { MOST_NOTES = 10, NOTE_SIZE = 640 };

typedef struct verdict {
    outcome outcome;
    const char *case_name;
    const char *frame;  /* NULL if it is about the whole case */
    const char *golden; /* its path */
    char summary[NOTE_SIZE];
    char notes[MOST_NOTES][NOTE_SIZE]; /* lines that say more */
    size_t note_count;

    const lcdemu_picture *expected, *actual, *marked; /* each NULL if there is none */
    difference difference;                            /* if the first two are of one size */
    bool has_write; /* the one that last touched the first differing pixel */
    last_write write;
    command_words write_command;
    place_text write_place;
    suspect_words suspect;       /* empty if none fits */
    const findings *diagnostics; /* with a failure: the case's, as far as it has come */
    const char *sheet; /* the path of the side-by-side picture; NULL if none was written */
} verdict;

const char *outcome_name(outcome o);
grade outcome_grade(outcome o);

/* Sets the outcome and the summary. */
PRINTF_LIKE(3) void verdict_rule(verdict *v, outcome o, const char *format, ...);
PRINTF_LIKE(2) void verdict_note(verdict *v, const char *format, ...);

#endif
