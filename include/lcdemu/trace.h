/* Traces: bus traffic as timed events, and the three things to do with them. A parser makes events
 * of bytes, a writer makes bytes of events, and a player applies events to a display. None does any
 * I/O, and none grows with its input. docs/traces.md describes the text and binary formats. */
#ifndef LCDEMU_TRACE_H
#define LCDEMU_TRACE_H

#include "lcdemu.h"

#ifdef __cplusplus
extern "C" {
#endif

/* ---- Events ---- */

typedef enum lcdemu_event_kind {
    /* The header, which describes the display. */
    LCDEMU_EVENT_CHIP,  /* text */
    LCDEMU_EVENT_BUS,   /* text */
    LCDEMU_EVENT_PANEL, /* text: a built-in name */
    LCDEMU_EVENT_SET,   /* text: "KEY=VALUE" */
    /* The traffic. */
    LCDEMU_EVENT_CLOCK,      /* number: hertz, or 0 for the fastest that the chip allows */
    LCDEMU_EVENT_RESET,      /* time */
    LCDEMU_EVENT_WAIT,       /* time */
    LCDEMU_EVENT_WAIT_FRAME, /* until the next frame begins */
    LCDEMU_EVENT_WRITE,      /* dc, values */
    LCDEMU_EVENT_XFER,       /* values: one raw transaction */
    LCDEMU_EVENT_READ,       /* dc, values: one expected for each read; number: all the reads */
    LCDEMU_EVENT_PINS,       /* time passes, then the pins in mask take their levels */
    LCDEMU_EVENT_FRAME,      /* text: its name */
    LCDEMU_EVENT_SYNC,
    LCDEMU_EVENT_SENSE,   /* the host looks at the wires: see lcdemu_get_pins() */
    LCDEMU_EVENT_CAPTURE, /* mask, levels, time: see lcdemu_set_capture(); no trace holds this */
    LCDEMU_EVENT_INPUT,   /* a client asks a live display for the pointer and the keys */
    LCDEMU_EVENT_CUT      /* the host was stopped here, so what is unfinished is not its fault */
} lcdemu_event_kind;

/* Expected of a read that may give anything. */
#define LCDEMU_ANY_VALUE UINT32_C(0xffffff)

/* `count` big-endian values, all of them `repeat` times over. Neither number is 0. */
typedef struct lcdemu_run {
    const uint8_t *bytes;
    size_t count;
    uint32_t repeat;
} lcdemu_run;

typedef struct lcdemu_values {
    const lcdemu_run *runs;
    size_t run_count;
    unsigned width; /* bytes in a value: 1, 2 or 3, whatever the bus */
} lcdemu_values;

/* A place is a line number or, with one of these flags, a byte offset or a sample number. The bits
 * from LCDEMU_PLACE_INPUT_SHIFT up are free to tell several inputs apart. */
#define LCDEMU_PLACE_BYTE (UINT64_C(1) << 46)
#define LCDEMU_PLACE_SAMPLE (UINT64_C(1) << 47)
#define LCDEMU_PLACE_INPUT_SHIFT 48

/* What a further PINS event with the same mask would hold. */
typedef struct lcdemu_change {
    lcdemu_time time;
    lcdemu_pins levels;
    uint64_t place;
} lcdemu_change;

/* Does lcdemu_set_place() and lcdemu_set_pins() for each, faster. */
LCDEMU_API void lcdemu_play_changes(lcdemu_display *display, lcdemu_pins mask,
                                    const lcdemu_change *changes, size_t count);

/* One statement, or one piece of a long one. */
typedef struct lcdemu_event {
    lcdemu_event_kind kind;
    lcdemu_dc dc;
    bool more; /* the next event goes on with this statement's values */
    uint64_t place;
    lcdemu_values values;
    lcdemu_time time;
    uint64_t number;
    lcdemu_pins mask, levels;
    const char *text;
    const lcdemu_change *changes; /* that follow a PINS event, for speed; no parser gives any */
    size_t change_count;
} lcdemu_event;

/* What a display is made from: see lcdemu_create(). NULL leaves the choice to the trace. */
typedef struct lcdemu_setup {
    const char *chip, *bus, *panel, *settings;
    const char *panel_file; /* for messages: where `panel` came from, if it is JSON text */
    lcdemu_look look;
} lcdemu_setup;

typedef enum lcdemu_format { LCDEMU_TEXT, LCDEMU_BINARY } lcdemu_format;

/* ---- Parsing ---- */

typedef struct lcdemu_parser lcdemu_parser;

/* With the last three, the event holds only the place, and the error gives the cause. */
typedef enum lcdemu_parse_status {
    LCDEMU_PARSED,          /* the event lasts until the next call on the parser */
    LCDEMU_PARSE_HUNGRY,    /* all bytes are used: feed more */
    LCDEMU_PARSE_END,       /* nothing will follow */
    LCDEMU_PARSE_CUT_SHORT, /* a binary trace ended inside a record; END follows */
    LCDEMU_PARSE_BAD_LINE,  /* the line is skipped, and parsing can go on */
    LCDEMU_PARSE_FAILED     /* END follows */
} lcdemu_parse_status;

/* Takes either format. Returns NULL if memory ran out. */
LCDEMU_API lcdemu_parser *lcdemu_parser_create(void);
LCDEMU_API void lcdemu_parser_destroy(lcdemu_parser *parser);

/* Lends bytes to a new or hungry parser, until it is hungry again. A size of 0 ends the input. */
LCDEMU_API void lcdemu_parser_feed(lcdemu_parser *parser, const void *bytes, size_t size);

/* A statement comes out as soon as its last byte is in. A line of up to 64 KiB is one event. */
LCDEMU_API lcdemu_parse_status lcdemu_parser_next(lcdemu_parser *parser, lcdemu_event *event,
                                                  lcdemu_error *error);

/* Known from the first byte that is fed. */
LCDEMU_API lcdemu_format lcdemu_parser_format(const lcdemu_parser *parser);

/* ---- Writing ---- */

typedef struct lcdemu_writer lcdemu_writer;

/* Receives the output in small pieces, and keeps its own record of failure, as a FILE does. */
typedef void lcdemu_sink(void *context, const void *bytes, size_t size);

/* Writes the format's version at once. Returns NULL if memory ran out. */
LCDEMU_API lcdemu_writer *lcdemu_writer_create(lcdemu_format format, lcdemu_sink *sink,
                                               void *context);

/* Ends an open statement first. */
LCDEMU_API void lcdemu_writer_destroy(lcdemu_writer *writer);

/* Unless the event has `more`, the sink has all of it when this returns. */
LCDEMU_API void lcdemu_writer_put(lcdemu_writer *writer, const lcdemu_event *event);

/* Writes header statements. A panel that is JSON text is left out. */
LCDEMU_API void lcdemu_writer_put_setup(lcdemu_writer *writer, const lcdemu_setup *setup);

/* Ends a statement whose promised `more` will not come. */
LCDEMU_API void lcdemu_writer_abandon(lcdemu_writer *writer);

/* ---- Playing ---- */

typedef struct lcdemu_player lcdemu_player;

/* Each hook may be NULL, and may use the display. One that returns false fills `error`, and the
 * player's call fails with it. */
typedef struct lcdemu_player_hooks {
    void *context;
    /* The display was made and has seen no traffic yet: the time to set its handlers. */
    bool (*created)(void *context, lcdemu_display *display, lcdemu_error *error);
    bool (*frame)(void *context, lcdemu_display *display, const char *name, lcdemu_error *error);
    void (*read)(void *context, uint32_t value, bool last_of_statement);
    void (*sync)(void *context);
} lcdemu_player_hooks;

typedef enum lcdemu_play_status {
    LCDEMU_PLAYED,
    LCDEMU_PLAY_PAUSED,
    LCDEMU_PLAY_FAILED
} lcdemu_play_status;

/* A time to play until that never comes. */
#define LCDEMU_FOREVER UINT64_MAX

/* The setup's panel and settings override the trace's; a chip or bus that differs is an error. Its
 * strings must outlast the player. `hooks` may be NULL. */
LCDEMU_API lcdemu_player *lcdemu_player_create(const lcdemu_setup *setup,
                                               const lcdemu_player_hooks *hooks,
                                               lcdemu_error *error);

/* Destroys the display too. */
LCDEMU_API void lcdemu_player_destroy(lcdemu_player *player);

/* Checks an event and makes it the one to play; what it points to must last until it is played. A
 * refused event has no effect, and the rest of its statement is dropped. The first that is no
 * header makes the display. */
LCDEMU_API bool lcdemu_player_load(lcdemu_player *player, const lcdemu_event *event,
                                   lcdemu_error *error);

/* Plays the loaded event, or pauses within it when emulated time reaches `until`; the next call
 * goes on from there. A transfer that has begun by then is completed. */
LCDEMU_API lcdemu_play_status lcdemu_player_run(lcdemu_player *player, lcdemu_time until,
                                                lcdemu_error *error);

/* Drops what is left of the statement in hand: after a bad line, or when its source is gone. */
LCDEMU_API void lcdemu_player_abandon(lcdemu_player *player);

/* Makes the display now, if no traffic has yet. Returns NULL on failure. */
LCDEMU_API lcdemu_display *lcdemu_player_start(lcdemu_player *player, lcdemu_error *error);

/* The traffic is over: starts the display if need be, then does lcdemu_finish(). */
LCDEMU_API bool lcdemu_player_finish(lcdemu_player *player, lcdemu_error *error);

/* NULL until the display is made. */
LCDEMU_API lcdemu_display *lcdemu_player_display(const lcdemu_player *player);

/* The caller's setup merged with the header so far. */
LCDEMU_API const lcdemu_setup *lcdemu_player_setup(const lcdemu_player *player);

#ifdef __cplusplus
}
#endif

#endif
