/* The grammar of a text trace: one line, or one piece of a long line, to one event. */
#ifndef LCDEMU_TRACE_TEXT_STATEMENT_H
#define LCDEMU_TRACE_TEXT_STATEMENT_H

#include "trace/text_values.h"

enum { TEXT_ARGUMENT_SIZE = 512 };

typedef struct text_statement {
    bool seen_any;          /* there was a statement, so this is a trace */
    bool open;              /* the last piece had `more` */
    lcdemu_event_kind kind; /* of the statement that is being read */
    lcdemu_dc dc;
    uint64_t reads; /* its count, if it is a read */
    uint64_t total; /* its values so far */
    char argument[TEXT_ARGUMENT_SIZE];
    value_list list;
} text_statement;

/* `end` points at a '\n' or '\r'; with `more`, the line goes on in the next call. Returns PARSED,
 * BAD_LINE, FAILED, or HUNGRY if the text holds no event. */
lcdemu_parse_status text_statement_parse(text_statement *statement, const char *text,
                                         const char *end, bool more, lcdemu_event *event,
                                         lcdemu_error *error);

#endif
