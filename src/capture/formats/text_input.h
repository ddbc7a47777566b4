/* A capture that is text, by lines or by words. Keeps the recording's place at the line in hand.
 * A zeroed text_input is ready. */
#ifndef LCDEMU_CAPTURE_FORMATS_TEXT_INPUT_H
#define LCDEMU_CAPTURE_FORMATS_TEXT_INPUT_H

#include "capture/formats/matching.h"
#include "capture/formats/recording.h"
#include "trace/text_decoder.h"

enum { LONGEST_TEXT = 64 * 1024 }; /* of a line or a word */

typedef struct text_input {
    text_decoder decoder;
    size_t at, end;
    uint64_t lines_ended;
    bool after_cr;
    bool unended; /* the file ends with the text in hand, as if cut */
    char buffer[LONGEST_TEXT + INPUT_BUFFER_SIZE + 1];
} text_input;

/* Each gives a string that is not empty and lasts until the next call; NULL at the end or on
 * failure. */
char *text_next_line(recording *r, text_input *t);
char *text_next_word(recording *r, text_input *t);

#endif
