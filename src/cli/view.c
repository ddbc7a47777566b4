#include "cli/common.h"

#include "view/replay.h"
#include "view/window.h"

static exit_status run(const arguments *args, lcdemu_error *error)
{
    replay_options replay = {.paused = argument(args, "--paused") != NULL};
    return done_if(cli_playback_options(args, &replay.playback, error) &&
                   argument_number(args, "--zoom", 1, WINDOW_LARGEST_ZOOM, &replay.zoom, error) &&
                   replay_run(&replay, error));
}

static const option options[] = {
    {"--paused", NULL, "start paused, to step from the first command", NULL},
    {"--zoom", "N", "open the window large enough for this zoom", NULL},
    {0},
};

const command view_command = {
    .name = "view",
    .usage = "INPUT...",
    .summary = "Replay in a window, where ? lists the keys (the default command)",
    .examples = "lcdemu --chip st7775r trace.bin\n"
                "lcdemu view --paused --look real init.trace capture.vcd\n",
    .options = {options, display_options, input_options},
    .run = run,
};
