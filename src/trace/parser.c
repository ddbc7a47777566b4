/* The public parser: tells the format by the first byte and hands over to that format's parser. */
#include "trace/binary_parser.h"
#include "trace/text_parser.h"

#include <stdlib.h>

struct lcdemu_parser {
    bool fed, over;
    lcdemu_format format;
    binary_parser binary;
    text_parser text;
};

lcdemu_parser *lcdemu_parser_create(void)
{
    lcdemu_parser *parser = malloc(sizeof *parser);
    if (parser) {
        parser->fed = parser->over = false;
        parser->format = LCDEMU_TEXT;
        parser->binary = (binary_parser){0};
        text_parser_init(&parser->text);
    }
    return parser;
}

void lcdemu_parser_destroy(lcdemu_parser *parser)
{
    free(parser);
}

void lcdemu_parser_feed(lcdemu_parser *parser, const void *bytes, size_t size)
{
    if (!parser->fed && size && *(const char *)bytes == BINARY_MAGIC[0]) {
        parser->format = LCDEMU_BINARY;
    }
    parser->fed = true;
    if (parser->format == LCDEMU_TEXT) {
        text_decoder_feed(&parser->text.decoder, bytes, size);
        return;
    }
    parser->binary.input = bytes;
    parser->binary.input_size = size;
    parser->binary.ended = size == 0;
}

lcdemu_parse_status lcdemu_parser_next(lcdemu_parser *parser, lcdemu_event *event,
                                       lcdemu_error *error)
{
    if (parser->over) {
        return LCDEMU_PARSE_END;
    }
    lcdemu_parse_status status = parser->format == LCDEMU_TEXT
                                     ? text_parser_next(&parser->text, event, error)
                                     : binary_parser_next(&parser->binary, event, error);
    parser->over = status == LCDEMU_PARSE_CUT_SHORT || status == LCDEMU_PARSE_FAILED;
    return status;
}

lcdemu_format lcdemu_parser_format(const lcdemu_parser *parser)
{
    return parser->format;
}

void parser_take_pin_run(lcdemu_parser *parser, lcdemu_event *event, pin_run *run)
{
    if (parser->format == LCDEMU_BINARY) {
        binary_parser_take_pin_run(&parser->binary, event, run);
    }
}
