/* A text or binary trace, fed in uneven pieces, written out again in both formats, and played. */
#include "fuzz.h"

#include <lcdemu/trace.h>

typedef struct run {
    lcdemu_writer *writers[2];
    lcdemu_player *player;
    size_t written;
} run;

static void count_bytes(void *context, const void *bytes, size_t size)
{
    (void)bytes;
    *(size_t *)context += size;
}

/* Whether an event is quick to write and play; a repeat count of millions is legal, but slow. */
static bool is_small(const lcdemu_event *event)
{
    bool has_values = event->kind >= LCDEMU_EVENT_WRITE && event->kind <= LCDEMU_EVENT_READ;
    uint64_t values = 0;
    for (size_t i = 0; has_values && i < event->values.run_count; i++) {
        values += (uint64_t)event->values.runs[i].count * event->values.runs[i].repeat;
    }
    return values <= 5000;
}

static void take_event(run *r, const lcdemu_event *event)
{
    lcdemu_error error;
    lcdemu_writer_put(r->writers[LCDEMU_TEXT], event);
    lcdemu_writer_put(r->writers[LCDEMU_BINARY], event);
    if (lcdemu_player_load(r->player, event, &error)) {
        lcdemu_player_run(r->player, LCDEMU_FOREVER, &error);
    }
}

static void abandon(run *r)
{
    lcdemu_writer_abandon(r->writers[LCDEMU_TEXT]);
    lcdemu_writer_abandon(r->writers[LCDEMU_BINARY]);
    lcdemu_player_abandon(r->player);
}

static void parse(run *r, const uint8_t *data, size_t size)
{
    lcdemu_parser *parser = lcdemu_parser_create();
    lcdemu_parse_status status = LCDEMU_PARSE_HUNGRY;
    for (size_t at = 0; status != LCDEMU_PARSE_END;) {
        lcdemu_event event;
        lcdemu_error error;
        if (status == LCDEMU_PARSE_HUNGRY) {
            size_t piece = 1 + size * (at + 1) % 97;
            piece = piece < size - at ? piece : size - at;
            lcdemu_parser_feed(parser, data + at, piece);
            at += piece;
        }
        status = lcdemu_parser_next(parser, &event, &error);
        if (status == LCDEMU_PARSED && !is_small(&event)) {
            break;
        }
        if (status == LCDEMU_PARSED) {
            take_event(r, &event);
        } else if (status != LCDEMU_PARSE_HUNGRY) {
            abandon(r);
        }
    }
    lcdemu_parser_destroy(parser);
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    lcdemu_error error;
    run r = {.player = lcdemu_player_create(&(lcdemu_setup){0}, NULL, &error)};
    for (lcdemu_format format = LCDEMU_TEXT; format <= LCDEMU_BINARY; format++) {
        r.writers[format] = lcdemu_writer_create(format, count_bytes, &r.written);
    }
    parse(&r, data, size);
    lcdemu_writer_destroy(r.writers[LCDEMU_TEXT]);
    lcdemu_writer_destroy(r.writers[LCDEMU_BINARY]);
    lcdemu_player_destroy(r.player);
    return 0;
}
