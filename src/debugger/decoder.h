/* Gathers what a chip makes of its traffic into lines. */
#ifndef LCDEMU_DEBUGGER_DECODER_H
#define LCDEMU_DEBUGGER_DECODER_H

#include "debugger/line.h"
#include "trace/player_tap.h"

enum { DECODER_MOST_HELD = 64 };

/* The line lasts for the call. */
typedef void line_sink(void *context, const decoded_line *line);

typedef struct held_diagnostic {
    lcdemu_diagnostic diagnostic;
    moment at;
    char message[400];
} held_diagnostic;

typedef struct decoder {
    lcdemu_display *display;
    line_sink *sink;
    void *context;
    display_handlers earlier;
    uint64_t step;
    lcdemu_time latest; /* a cause sets the display's clock back while it is raised */

    bool pending; /* `command` may still grow, and has not gone to the sink */
    decoded_line command;
    lcdemu_time last_time;

    bool takes_pixels;

    /* Pixels are told at the end of their run. They began with the first traffic after all else. */
    struct {
        moment at;
        uint64_t place, progress;
    } data;

    size_t held_count; /* to follow the command that raised them */
    held_diagnostic held[DECODER_MOST_HELD];
} decoder;

/* Takes the display's handlers, and passes all on to those that it had. It must stay where it is.
 * Give the player the tap that is returned, or call the tap's hooks from your own. */
player_tap decoder_start(decoder *d, lcdemu_display *display, line_sink *sink, void *context);

/* Gives the display its earlier handlers back. */
void decoder_stop(decoder *d);

/* Ends the line in hand. Takes a zeroed decoder too. */
void decoder_flush(decoder *d);

moment decoder_now(decoder *d);

#endif
