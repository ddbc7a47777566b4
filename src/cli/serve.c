#include "cli/serve_loop.h"

#include "base/text.h"

static bool check_usage(const arguments *args, lcdemu_error *error)
{
    if (args->words.count) {
        return fail(error,
                    "serve takes no input files, but '%.100s' is given; send it to the socket",
                    args->words.paths[0]);
    }
    return argument(args, "--listen") ||
           fail(error, "--listen is missing; usage: lcdemu serve %s", args->command->usage);
}

static void announce(const serve_loop *s)
{
    FILE *stream = serve_outputs_take_stdout(&s->outputs) ? stderr : stdout;
    fprintf(stream, "listening on %s\n", server_address(s->server));
    fflush(stream);
}

static exit_status serve(serve_loop *s, lcdemu_error *error)
{
    stop_request request;
    serve_ending ending = {.fell_idle = true, .silence = "no traffic came"};
    announce(s);
    while (s->status < SERVER_DONE && !serve_loop_turn(s, &request)) {
    }
    serve_loop_play_out(s, &ending);
    return serve_outputs_finish(&s->outputs, ending, error);
}

/* The socket comes first: if another server has it, that one's recording must stay whole. */
static exit_status run(const arguments *args, lcdemu_error *error)
{
    if (!check_usage(args, error)) {
        return STATUS_BAD_INPUT;
    }
    serve_loop s;
    bool ready =
        serve_loop_open(&s, args, argument(args, "--listen"), error) &&
        (serve_outputs_would_replace(&s.outputs) || serve_outputs_begin(&s.outputs, error));
    exit_status status = ready ? serve(&s, error) : STATUS_BAD_INPUT;
    serve_loop_close(&s);
    return status;
}

static const option options[] = {
    {"--listen", "ADDRESS", "unix:PATH, tcp:[HOST:]PORT or serial:DEVICE[:BAUD]", NULL},
    {"--once", NULL, "exit when the first client leaves", NULL},
    {0},
};

const command serve_command = {
    .name = "serve",
    .usage = "--listen ADDRESS",
    .summary = "Be a live display that firmware drives over a socket or a serial port",
    .examples = "lcdemu serve --listen unix:/tmp/lcd.sock\n"
                "lcdemu serve --listen tcp:7775 --chip st7775r --record session.bin\n"
                "lcdemu serve --listen serial:/dev/ttyUSB0:921600\n"
                "lcdemu serve --listen unix:lcd.sock --headless --once -o last.png\n",
    .options = {options, serve_loop_options, serve_output_options, film_options, judging_options,
                diagnostic_options, display_options},
    .run = run,
};
