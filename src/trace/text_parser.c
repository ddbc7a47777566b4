#include "trace/text_parser.h"

#include "base/text.h"

#include <string.h>

void text_parser_init(text_parser *parser)
{
    memset(parser, 0, offsetof(text_parser, line));
    memset(&parser->statement, 0, offsetof(text_statement, list));
}

/* Searches again only when the last find is used up, so text without `wanted` is searched once. */
static const char *find(const text_parser *p, const char **found, char wanted)
{
    if (!*found || *found < p->text) {
        *found = memchr(p->text, wanted, p->text_size);
        *found = *found ? *found : p->text + p->text_size;
    }
    return *found;
}

static const char *find_line_end(text_parser *p, size_t size)
{
    const char *lf = find(p, &p->next_lf, '\n');
    const char *cr = find(p, &p->next_cr, '\r');
    const char *end = cr < lf ? cr : lf;
    return end < p->text + size ? end : NULL;
}

static void consume(text_parser *p, size_t size)
{
    p->text += size;
    p->text_size -= size;
}

static void hold(text_parser *p, size_t size)
{
    if (!p->skipping) {
        memcpy(p->line + p->held, p->text, size);
        p->held += size;
    }
}

static lcdemu_parse_status parse_held(text_parser *p, size_t size, bool more, lcdemu_event *event,
                                      lcdemu_error *error)
{
    char covered = p->line[size];
    p->line[size] = '\n';
    lcdemu_parse_status status =
        text_statement_parse(&p->statement, p->line, p->line + size, more, event, error);
    p->line[size] = covered;
    p->held -= size;
    memmove(p->line, p->line + size, p->held);
    return status;
}

static bool is_separator(char c)
{
    return c == ' ' || c == '\t' || c == ',';
}

/* The start of the last value, which may be incomplete; "V * N" is one. 0 if there is no other. */
static size_t last_value_start(const char *line, size_t size)
{
    size_t start = size; /* of the word seen last, going backwards */
    for (size_t i = size; i-- > 0;) {
        if (is_separator(line[i])) {
            continue;
        }
        if (start < size && start > i + 1 && line[start] != '*' && line[i] != '*') {
            return start;
        }
        start = i;
    }
    return 0;
}

/* The buffer is full and the line goes on. */
static lcdemu_parse_status parse_piece(text_parser *p, lcdemu_event *event, lcdemu_error *error)
{
    while (p->held > 1 && is_separator(p->line[p->held - 1]) &&
           is_separator(p->line[p->held - 2])) {
        p->held--;
    }
    if (p->held < TEXT_LINE_SIZE) {
        return LCDEMU_PARSE_HUNGRY;
    }
    bool more = !memchr(p->line, '#', p->held);
    size_t cut = more ? last_value_start(p->line, p->held) : p->held;
    lcdemu_parse_status status = parse_held(p, cut ? cut : p->held, more, event, error);
    if (!cut && status == LCDEMU_PARSED) {
        p->statement.open = false;
        status = LCDEMU_PARSE_BAD_LINE;
        fail(error, "a word is longer than %d characters", TEXT_LINE_SIZE);
    }
    if (!more || status == LCDEMU_PARSE_BAD_LINE) {
        p->skipping = true;
        p->held = 0;
    }
    return status;
}

static lcdemu_parse_status parse_line(text_parser *p, const char *end, lcdemu_event *event,
                                      lcdemu_error *error)
{
    size_t size = (size_t)(end - p->text);
    lcdemu_parse_status status = LCDEMU_PARSE_HUNGRY;
    if (p->held) {
        hold(p, size);
        status = parse_held(p, p->held, false, event, error);
    } else if (!p->skipping) {
        status = text_statement_parse(&p->statement, p->text, end, false, event, error);
    }
    p->skipping = false;
    p->after_cr = *end == '\r';
    p->lines_done++;
    consume(p, size + 1);
    return status;
}

/* Uses up some of the text. Returns HUNGRY if that gave nothing to report. */
static lcdemu_parse_status step(text_parser *p, lcdemu_event *event, lcdemu_error *error)
{
    if (p->after_cr) {
        p->after_cr = false;
        consume(p, *p->text == '\n');
        return LCDEMU_PARSE_HUNGRY;
    }
    size_t room = TEXT_LINE_SIZE - p->held;
    size_t size = p->text_size < room ? p->text_size : room;
    const char *end = find_line_end(p, size);
    if (end) {
        return parse_line(p, end, event, error);
    }
    hold(p, size);
    consume(p, size);
    return p->held == TEXT_LINE_SIZE ? parse_piece(p, event, error) : LCDEMU_PARSE_HUNGRY;
}

static bool refill(text_parser *p)
{
    p->next_lf = p->next_cr = NULL;
    p->text_size = text_decoder_next(&p->decoder, &p->text);
    if (!p->text_size && p->decoder.ended && p->held) {
        p->text = "\n"; /* the last line lacks its own */
        p->text_size = 1;
    }
    return p->text_size > 0;
}

lcdemu_parse_status text_parser_next(text_parser *parser, lcdemu_event *event, lcdemu_error *error)
{
    while (parser->text_size || refill(parser)) {
        uint64_t line = parser->lines_done + 1;
        lcdemu_parse_status status = step(parser, event, error);
        if (status != LCDEMU_PARSE_HUNGRY) {
            event->place = line;
            return status;
        }
    }
    return parser->decoder.ended ? LCDEMU_PARSE_END : LCDEMU_PARSE_HUNGRY;
}
