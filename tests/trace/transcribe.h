/* Feeds a trace to a parser in pieces, and writes its events out again. */
#ifndef LCDEMU_TESTS_TRANSCRIBE_H
#define LCDEMU_TESTS_TRANSCRIBE_H

#include <lcdemu/trace.h>

typedef struct transcript {
    char *bytes; /* ends with a zero; to free */
    size_t size;
} transcript;

/* In text, each error stands where it came, as "!PLACE CAUSE". */
transcript transcribe(const void *trace, size_t size, size_t piece, lcdemu_format format);

/* Asserts the text that follows the version line, for the trace fed whole and a byte at a time. */
void assert_reads_as(const void *trace, size_t size, const char *expected);

/* Asserts that `part` is in the text, likewise. */
void assert_mentions(const void *trace, size_t size, const char *part);

#define LITERAL(text) (text), sizeof(text) - 1

#endif
