#include "trace/names.h"

#include "base/text.h"

#include <string.h>

#define NAME_CHARACTERS "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789._-"

const statement_name statement_names[] = {
    {"data", .kind = LCDEMU_EVENT_WRITE, .dc = LCDEMU_DATA},
    {"cmd", .kind = LCDEMU_EVENT_WRITE, .dc = LCDEMU_COMMAND},
    {"xfer", .kind = LCDEMU_EVENT_XFER},
    {"wait", .kind = LCDEMU_EVENT_WAIT},
    {"pins", .kind = LCDEMU_EVENT_PINS},
    {"read", .kind = LCDEMU_EVENT_READ},
    {"frame", .kind = LCDEMU_EVENT_FRAME},
    {"sync", .kind = LCDEMU_EVENT_SYNC},
    {"sense", .kind = LCDEMU_EVENT_SENSE},
    {"input", .kind = LCDEMU_EVENT_INPUT},
    {"reset", .kind = LCDEMU_EVENT_RESET},
    {"clock", .kind = LCDEMU_EVENT_CLOCK},
    {"cut", .kind = LCDEMU_EVENT_CUT},
    {"chip", .kind = LCDEMU_EVENT_CHIP},
    {"bus", .kind = LCDEMU_EVENT_BUS},
    {"panel", .kind = LCDEMU_EVENT_PANEL},
    {"set", .kind = LCDEMU_EVENT_SET},
    {0},
};

const statement_name *statement_name_find(const char *word)
{
    const statement_name *name = statement_names;
    while (name->word && !text_same(word, name->word)) {
        name++;
    }
    return name->word ? name : NULL;
}

const char *event_verb(const lcdemu_event *event)
{
    for (const statement_name *name = statement_names; name->word; name++) {
        if (name->kind == event->kind &&
            (event->kind != LCDEMU_EVENT_WRITE || name->dc == event->dc)) {
            return name->word;
        }
    }
    return event->kind == LCDEMU_EVENT_WAIT_FRAME ? "wait frame" : "capture";
}

static bool is_setting(const char *text)
{
    const char *equals = text + strspn(text, NAME_CHARACTERS);
    if (equals == text || equals[0] != '=' || !equals[1]) {
        return false;
    }
    return !equals[1 + strspn(equals + 1, NAME_CHARACTERS "+:")];
}

bool event_check_text(const lcdemu_event *event, lcdemu_error *error)
{
    const char *text = event->text;
    size_t length = strlen(text);
    if (length > TRACE_LONGEST_NAME) {
        return fail(error, "'%s' takes at most %d characters", event_verb(event),
                    TRACE_LONGEST_NAME);
    }
    if (event->kind == LCDEMU_EVENT_SET) {
        return is_setting(text) || fail(error, "'set' takes one KEY=VALUE, like 'set osc=250kHz'");
    }
    if (event->kind == LCDEMU_EVENT_PANEL && length > 5 && text_same(text + length - 5, ".json")) {
        return fail(error, "a trace can name only a built-in panel; give a file with --panel");
    }
    if (!length || text[0] == '.' || text[strspn(text, NAME_CHARACTERS)]) {
        return fail(error,
                    "'%s' takes one name of letters, digits, '.', '_' and '-', with no leading dot",
                    event_verb(event));
    }
    return true;
}
