/* Cuts a text trace into lines, and long lines into pieces. */
#ifndef LCDEMU_TRACE_TEXT_PARSER_H
#define LCDEMU_TRACE_TEXT_PARSER_H

#include "trace/text_decoder.h"
#include "trace/text_statement.h"

typedef struct text_parser {
    text_decoder decoder; /* fed by the owner */
    const char *text;     /* decoded and not yet looked at */
    size_t text_size;
    const char *next_lf, *next_cr; /* in that text, or its end; NULL if not yet sought */
    uint64_t lines_done;
    bool after_cr;
    bool skipping;                 /* the rest of a long line is a comment, or follows an error */
    size_t held;                   /* in `line` */
    char line[TEXT_LINE_SIZE + 1]; /* a line that does not lie in one piece of the input */
    text_statement statement;
} text_parser;

/* Leaves the large buffers untouched, so that a short trace never pages them in. */
void text_parser_init(text_parser *parser);

lcdemu_parse_status text_parser_next(text_parser *parser, lcdemu_event *event, lcdemu_error *error);

#endif
