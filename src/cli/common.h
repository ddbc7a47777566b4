/* The options that commands share, and what they stand for. */
#ifndef LCDEMU_CLI_COMMON_H
#define LCDEMU_CLI_COMMON_H

#include "cli/arguments.h"
#include "playback/diagnostics.h"
#include "playback/playback.h"

#include <lcdemu/inspect.h>

/* --chip, --bus, --panel, --look, --set. A panel may still be a path: see panel_file_load(). */
extern const option display_options[];
bool cli_setup(const arguments *args, lcdemu_setup *setup, lcdemu_error *error);

/* --pins, --sample-rate. With the display options and the words, which must name an input, they
 * make a playback. */
extern const option input_options[];
bool cli_playback_options(const arguments *args, playback_options *options, lcdemu_error *error);

/* Call playback_close() even if these fail. The second plays to the end. */
bool cli_open(const arguments *args, const lcdemu_player_hooks *hooks, playback *p,
              lcdemu_error *error);
bool cli_play(const arguments *args, const lcdemu_player_hooks *hooks, playback *p,
              lcdemu_error *error);

/* --allow, --deny; and --strict, if the command has it. */
extern const option diagnostic_options[];
bool cli_diagnostic_rules(const arguments *args, diagnostic_rules *rules, lcdemu_error *error);

/* Lays --allow and --deny over rules from elsewhere. */
bool cli_add_rules(const arguments *args, diagnostic_rules *rules, lcdemu_error *error);

/* The value of -o; fails if it is missing. */
const char *cli_output(const arguments *args, lcdemu_error *error);

/* NULL if the chip has no such figure. */
const lcdemu_figure *cli_figure(lcdemu_display *display, const char *name);

static inline exit_status done_if(bool good)
{
    return good ? STATUS_DONE : STATUS_BAD_INPUT;
}

#endif
