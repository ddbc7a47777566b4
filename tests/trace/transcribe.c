#include "trace/transcribe.h"

#include "support/test.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static void write_bytes(void *stream, const void *bytes, size_t size)
{
    fwrite(bytes, 1, size, stream);
}

/* Each piece has an allocation of its own, so that a sanitizer sees any read outside it. */
static void *feed_copy(lcdemu_parser *parser, const char *bytes, size_t size)
{
    void *copy = size ? memcpy(malloc(size), bytes, size) : NULL;
    lcdemu_parser_feed(parser, copy, size);
    return copy;
}

transcript transcribe(const void *trace, size_t size, size_t piece, lcdemu_format format)
{
    transcript out = {0};
    FILE *stream = open_memstream(&out.bytes, &out.size);
    lcdemu_parser *parser = lcdemu_parser_create();
    lcdemu_writer *writer = lcdemu_writer_create(format, write_bytes, stream);
    lcdemu_event event;
    lcdemu_error error;
    void *fed = NULL;
    size_t offset = 0;
    for (lcdemu_parse_status status;
         (status = lcdemu_parser_next(parser, &event, &error)) != LCDEMU_PARSE_END;) {
        if (status == LCDEMU_PARSED) {
            lcdemu_writer_put(writer, &event);
        } else if (status == LCDEMU_PARSE_HUNGRY) {
            size_t part = piece < size - offset ? piece : size - offset;
            free(fed);
            fed = feed_copy(parser, (const char *)trace + offset, part);
            offset += part;
        } else {
            lcdemu_writer_abandon(writer);
            fprintf(stream, "!%u %s\n", (unsigned)event.place, error.message);
        }
    }
    free(fed);
    lcdemu_writer_destroy(writer);
    lcdemu_parser_destroy(parser);
    fclose(stream);
    return out;
}

static const size_t pieces[] = {SIZE_MAX, 1};

void assert_reads_as(const void *trace, size_t size, const char *expected)
{
    for (size_t i = 0; i < 2; i++) {
        transcript t = transcribe(trace, size, pieces[i], LCDEMU_TEXT);
        ck_assert_str_eq(t.bytes + strlen("version 1\n"), expected);
        free(t.bytes);
    }
}

void assert_mentions(const void *trace, size_t size, const char *part)
{
    for (size_t i = 0; i < 2; i++) {
        transcript t = transcribe(trace, size, pieces[i], LCDEMU_TEXT);
        ck_assert_msg(strstr(t.bytes, part), "no '%s' in '%.300s'", part, t.bytes);
        free(t.bytes);
    }
}
