#include "cli/common.h"

#include "base/text.h"
#include "view/replay.h"

static bool read_start(const arguments *args, replay_options *replay, lcdemu_error *error)
{
    const char *at = argument(args, "--at");
    replay->paused = at || argument(args, "--paused");
    replay->start.kind = !at ? WISH_START : text_same(at, "end") ? WISH_END : WISH_TIME;
    return replay->start.kind != WISH_TIME ||
           argument_time(args, "--at", &replay->start.amount, error);
}

static exit_status run(const arguments *args, lcdemu_error *error)
{
    static const char no_input[] = "no input is named; usage: lcdemu view INPUT...";
    static const char use_render[] = "use 'lcdemu render INPUT -o OUT.png' for a picture";
    replay_options replay = {.window = {.title = "lcdemu",
                                        .instead = args->words.count ? use_render : no_input,
                                        .files = args->files,
                                        .replay = true}};
    bool good = args->words.count ? cli_playback_options(args, &replay.playback, error)
                                  : cli_setup(args, &replay.playback.setup, error);
    replay.window.look = replay.playback.setup.look;
    return done_if(
        good && read_start(args, &replay, error) &&
        argument_number(args, "--zoom", 1, WINDOW_LARGEST_ZOOM, &replay.window.zoom, error) &&
        replay_run(&replay, error));
}

static const option options[] = {
    {"--paused", NULL, "start paused, to step from the first command", NULL},
    {"--at", "TIME|end", "open paused at this time, like 120ms", NULL},
    {"--zoom", "N", "open the window large enough for this zoom", NULL},
    {0},
};

const command view_command = {
    .name = "view",
    .usage = "[INPUT...]",
    .summary = "Replay and debug in a window, where ? lists the keys (the default command)",
    .examples = "lcdemu --chip st7775r trace.bin\n"
                "lcdemu view --at 120ms --look real init.trace capture.vcd\n",
    .options = {options, display_options, input_options},
    .run = run,
};
