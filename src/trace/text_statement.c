#include "trace/text_statement.h"

#include "base/text.h"
#include "base/units.h"
#include "trace/names.h"

#include <inttypes.h>
#include <string.h>

static bool is_letter(char c)
{
    return (c | 0x20) >= 'a' && (c | 0x20) <= 'z';
}

/* Steps over `word`, which is lower case, if the text starts with it in any case. */
static bool take_word(const char **text, const char *word)
{
    const char *at = *text;
    for (; *word; word++, at++) {
        if ((*at | 0x20) != *word) {
            return false;
        }
    }
    if (*at != ' ' && *at != ',' && !ends_statement(*at) && skip_blanks(at) == at) {
        return false;
    }
    *text = at;
    return true;
}

/* ---- Statements with a short argument, which comes trimmed and with its blanks as one space ----
 */

static bool parse_name(char *argument, lcdemu_event *event, lcdemu_error *error)
{
    for (char *c = argument; *c && event->kind != LCDEMU_EVENT_FRAME; c++) {
        *c = (char)(is_letter(*c) ? *c | 0x20 : *c);
    }
    event->text = argument;
    return event_check_text(event, error);
}

/* Drops the spaces around each '=' and, if `all`, the others too. */
static void drop_spaces(char *text, bool all)
{
    char *out = text;
    for (const char *c = text; *c; c++) {
        if (*c != ' ' || !(all || c[1] == '=' || (out > text && out[-1] == '='))) {
            *out++ = *c;
        }
    }
    *out = '\0';
}

static bool parse_set(char *argument, lcdemu_event *event, lcdemu_error *error)
{
    drop_spaces(argument, true);
    event->text = argument;
    return event_check_text(event, error);
}

static bool parse_clock(char *argument, lcdemu_event *event, lcdemu_error *error)
{
    return text_same(argument, "max") || parse_frequency(argument, &event->number) ||
           fail(error, "'clock' takes a frequency like 4MHz or 400kHz, or 'max', not '%.40s'",
                argument);
}

static bool parse_duration(char *argument, lcdemu_event *event, lcdemu_error *error)
{
    if (event->kind == LCDEMU_EVENT_WAIT && text_same(argument, "frame")) {
        event->kind = LCDEMU_EVENT_WAIT_FRAME;
        return true;
    }
    return parse_time(argument, &event->time) ||
           fail(error,
                "'%s' takes a time of up to 100 days with its unit (ps, ns, us, ms or s), like "
                "20ms or 1.5us, not '%.40s'",
                event_verb(event), argument);
}

static bool parse_pin(char *word, lcdemu_event *event, lcdemu_error *error)
{
    char *equals = strchr(word, '=');
    if (!equals) {
        return fail(error, "'pins' takes PIN=VALUE, like cs=0 or data=2c, not '%.40s'", word);
    }
    *equals = '\0';
    const pin_name *pin = pin_name_find(word, error);
    if (!pin) {
        return false;
    }
    uint32_t value = 0;
    uint64_t largest = pin->mask >> pin_shift(pin);
    const char *end = scan_hex(equals + 1, &value);
    if (!end || *end || value > largest) {
        return fail(error, "pin %s takes %s, not '%.40s'", pin->name,
                    largest == 1 ? "0 or 1" : "a hex value of up to 18 bits", equals + 1);
    }
    if (event->mask & pin->mask) {
        return fail(error, "pin %s is set twice; an edge takes two 'pins' lines", pin->name);
    }
    event->mask |= pin->mask;
    event->levels |= (uint64_t)value << pin_shift(pin);
    return true;
}

static bool parse_pins(char *argument, lcdemu_event *event, lcdemu_error *error)
{
    drop_spaces(argument, false);
    for (char *word = argument, *next = NULL; *word; word = next) {
        next = word + strcspn(word, " ,");
        if (*next) {
            *next++ = '\0';
        }
        if (*word && !parse_pin(word, event, error)) {
            return false;
        }
    }
    return event->mask || fail(error, "'pins' needs at least one PIN=VALUE, like cs=0");
}

static bool parse_nothing(char *argument, lcdemu_event *event, lcdemu_error *error)
{
    return !argument[0] ||
           fail(error, "nothing may follow '%s', but '%.40s' does", event_verb(event), argument);
}

static bool copy_argument(char *argument, const char *text, lcdemu_error *error)
{
    size_t size = 0;
    for (text = skip_blanks(text); !ends_statement(*text); size++) {
        const char *next = skip_blanks(text);
        if (size + 1 == TEXT_ARGUMENT_SIZE) {
            return fail(error, "the statement is longer than %d characters", TEXT_ARGUMENT_SIZE);
        }
        if (next != text) {
            argument[size] = ' ';
            text = next;
        } else if ((uint8_t)*text < ' ') {
            return fail(error, "the line holds the control character %s", quote_word(text).text);
        } else {
            /* The micro sign of the Western code pages, where it is not the end of UTF-8's. */
            bool micro = *text == '\xb5' && size > 0 && (uint8_t)argument[size - 1] < 0x80;
            argument[size] = (char)(micro ? 'u' : *text);
            text++;
        }
    }
    argument[size - (size > 0 && argument[size - 1] == ' ')] = '\0';
    return true;
}

/* ---- Statements with values ---- */

static void begin_event(const text_statement *s, lcdemu_event *event)
{
    event_clear(event);
    event->kind = s->kind;
    event->dc = s->dc;
    event->number = s->reads;
}

static bool parse_values(text_statement *s, const char *text, const char *end, bool more,
                         lcdemu_event *event, lcdemu_error *error)
{
    bool is_read = s->kind == LCDEMU_EVENT_READ;
    if (!value_list_parse(&s->list, text, end, is_read, error)) {
        return false;
    }
    s->total += s->list.total;
    begin_event(s, event);
    if (is_read && (more ? s->total >= s->reads : s->total != s->reads)) {
        return fail(error, "the count is %" PRIu64 ", but %s%" PRIu64 " values follow '='",
                    s->reads, more ? "more than " : "", s->total);
    }
    if (!more && !s->total && !s->list.has_empty_repeat) {
        return fail(error, "'%s' needs at least one hex value", event_verb(event));
    }
    event->values = (lcdemu_values){s->list.runs, s->list.run_count, s->list.width};
    event->more = s->open = more;
    return true;
}

static bool parse_read(text_statement *s, const char *text, const char *end, bool more,
                       lcdemu_event *event, lcdemu_error *error)
{
    text = skip_blanks(text);
    s->dc = take_word(&text, "data") ? LCDEMU_DATA : LCDEMU_COMMAND;
    bool known = s->dc == LCDEMU_DATA || take_word(&text, "status");
    text = known ? scan_count(skip_blanks(text), &s->reads) : NULL;
    text = text ? skip_blanks(text) : NULL;
    if (!text || (*text != '=' && (more || !ends_statement(*text)))) {
        return fail(error, "'read' takes 'data' or 'status', a decimal count and, if you like, "
                           "what is expected: 'read data 2 = 77 75'");
    }
    if (s->reads < 1 || s->reads > TRACE_MOST_REPEATS) {
        return fail(error, "the count of a read must be from 1 to %d", TRACE_MOST_REPEATS);
    }
    if (*text == '=') {
        return parse_values(s, text + 1, end, more, event, error);
    }
    begin_event(s, event);
    event->values = values_any(s->list.runs, (uint32_t)event->number);
    return true;
}

/* ---- Telling statements apart ---- */

typedef bool argument_parser(char *argument, lcdemu_event *event, lcdemu_error *error);

/* By kind of event; NULL for those with values. */
static argument_parser *const argument_parsers[] = {
    [LCDEMU_EVENT_CHIP] = parse_name,     [LCDEMU_EVENT_BUS] = parse_name,
    [LCDEMU_EVENT_PANEL] = parse_name,    [LCDEMU_EVENT_SET] = parse_set,
    [LCDEMU_EVENT_CLOCK] = parse_clock,   [LCDEMU_EVENT_RESET] = parse_duration,
    [LCDEMU_EVENT_WAIT] = parse_duration, [LCDEMU_EVENT_PINS] = parse_pins,
    [LCDEMU_EVENT_FRAME] = parse_name,    [LCDEMU_EVENT_SYNC] = parse_nothing,
    [LCDEMU_EVENT_SENSE] = parse_nothing, [LCDEMU_EVENT_INPUT] = parse_nothing,
    [LCDEMU_EVENT_CUT] = parse_nothing,
};

static bool parse_verb(text_statement *s, const statement_name *v, const char *text,
                       const char *end, bool more, lcdemu_event *event, lcdemu_error *error)
{
    s->seen_any = true;
    s->kind = v->kind;
    s->dc = v->dc;
    s->reads = s->total = 0;
    if (v->kind == LCDEMU_EVENT_READ) {
        return parse_read(s, text, end, more, event, error);
    }
    argument_parser *parse = argument_parsers[v->kind];
    if (!parse) {
        return parse_values(s, text, end, more, event, error);
    }
    if (more) {
        return fail(error, "the line is too long for '%s'", v->word);
    }
    begin_event(s, event);
    return copy_argument(s->argument, text, error) && parse(s->argument, event, error);
}

static lcdemu_parse_status parse_version(const char *text, lcdemu_error *error)
{
    uint64_t version = 0;
    const char *end = scan_count(skip_blanks(text), &version);
    if (end && ends_statement(*skip_blanks(end)) && version == TRACE_VERSION) {
        return LCDEMU_PARSE_HUNGRY;
    }
    fail(error, "text trace version '%s' is unknown; this lcdemu reads version %d",
         quote_word(skip_blanks(text)).text, TRACE_VERSION);
    return LCDEMU_PARSE_FAILED;
}

static bool looks_raw(const char *text, const char *end)
{
    uint32_t value = 0;
    const char *after = scan_hex(text, &value);
    if (after && !is_letter(*after)) {
        return true; /* a hex dump */
    }
    for (; text < end && *text != '#'; text++) {
        if ((*text < ' ' || *text > '~') && *text != '\t') {
            return true;
        }
    }
    return false;
}

static void fail_unknown(text_statement *s, const char *text, const char *end, lcdemu_error *error)
{
    word_text word = quote_word(text);
    suggestion known = {.typed = word.text};
    for (const statement_name *v = statement_names; v->word; v++) {
        suggestion_offer(&known, v->word);
    }
    uint32_t value = 0;
    const char *after = scan_hex(word.text, &value);
    if (!known.nearest && !s->seen_any && looks_raw(text, end)) {
        fail(error, TRACE_RAW_BYTES);
    } else if (!known.nearest && after && (!*after || *after == '*')) {
        fail(error, "'%s' has no D/C information: start each line of values with 'cmd' or 'data'",
             word.text);
    } else {
        suggestion_fail(&known, "statement", error);
    }
}

static lcdemu_parse_status status_of(bool parsed)
{
    return parsed ? LCDEMU_PARSED : LCDEMU_PARSE_BAD_LINE;
}

lcdemu_parse_status text_statement_parse(text_statement *statement, const char *text,
                                         const char *end, bool more, lcdemu_event *event,
                                         lcdemu_error *error)
{
    if (statement->open) {
        statement->open = false;
        return status_of(parse_values(statement, text, end, more, event, error));
    }
    text = is_letter(*text) ? text : skip_blanks(text);
    if (ends_statement(*text)) {
        bool is_raw = !statement->seen_any && memchr(text, 0, (size_t)(end - text));
        return is_raw ? status_of(fail(error, TRACE_RAW_BYTES)) : LCDEMU_PARSE_HUNGRY;
    }
    for (const statement_name *v = statement_names; v->word; v++) {
        if (take_word(&text, v->word)) {
            return status_of(parse_verb(statement, v, text, end, more, event, error));
        }
    }
    if (!more && take_word(&text, "version")) {
        statement->seen_any = true;
        return parse_version(text, error);
    }
    fail_unknown(statement, text, end, error);
    return LCDEMU_PARSE_BAD_LINE;
}
