/* The names and limits that both trace formats share. */
#ifndef LCDEMU_TRACE_NAMES_H
#define LCDEMU_TRACE_NAMES_H

#include "base/pin_names.h"

#include <lcdemu/trace.h>

enum {
    TRACE_VERSION = 1,
    TRACE_LONGEST_NAME = 200,        /* of a frame, chip, bus, panel or setting */
    TRACE_MOST_REPEATS = 1000000000, /* values from one repeat, and reads in one statement */
    TRACE_LARGEST_VALUE = 0x3ffff    /* on the widest bus */
};

#define TRACE_RAW_BYTES                                                                            \
    "this looks like raw bytes with no D/C information, so commands cannot be told from data; "    \
    "write them as a text trace of 'cmd' and 'data' lines, or capture the D/C pin too"

/* The RGB interface and VLD, which no statement but `pins` can tell. */
#define RGB_PINS                                                                                   \
    (LCDEMU_PIN_VLD | LCDEMU_PIN_VSYNC | LCDEMU_PIN_HSYNC | LCDEMU_PIN_DOTCLK |                    \
     LCDEMU_PIN_ENABLE | LCDEMU_PINS_PD)

static inline bool event_is_header(const lcdemu_event *event)
{
    return event->kind <= LCDEMU_EVENT_SET;
}

/* As `sync` is none, a client can use it to try its header. */
static inline bool event_is_traffic(const lcdemu_event *event)
{
    return !event_is_header(event) && event->kind != LCDEMU_EVENT_SYNC &&
           event->kind != LCDEMU_EVENT_INPUT;
}

/* Member by member: GCC clears the whole with a string instruction, slower than parsing a line. */
static inline void event_clear(lcdemu_event *event)
{
    event->kind = LCDEMU_EVENT_CHIP;
    event->dc = LCDEMU_COMMAND;
    event->more = false;
    event->values = (lcdemu_values){0};
    event->place = event->time = event->number = event->mask = event->levels = 0;
    event->text = NULL;
    event->changes = NULL;
    event->change_count = 0;
}

/* A word that starts a statement of a text trace, and the event that the statement makes. */
typedef struct statement_name {
    const char *word;
    lcdemu_event_kind kind;
    lcdemu_dc dc;
} statement_name;

/* The one list of them, the most frequent first. It ends with a NULL word. */
extern const statement_name statement_names[];

/* Takes any letter case. NULL if no statement starts so. */
const statement_name *statement_name_find(const char *word);

/* The word that starts the event's statement in a text trace. */
const char *event_verb(const lcdemu_event *event);

/* Checks the text of a header or frame event. What passes is safe in a file name. */
bool event_check_text(const lcdemu_event *event, lcdemu_error *error);

#endif
