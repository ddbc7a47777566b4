#include "cli/arguments.h"
#include "cli/files.h"
#include "cli/help.h"

#include "base/text.h"
#include "os/console.h"
#include "os/signal.h"

static exit_status run(arguments *args, lcdemu_error *error)
{
    if (argument(args, "--help")) {
        help_print(stdout, args->command);
        return STATUS_DONE;
    }
    if (argument(args, "--version")) {
        printf("lcdemu %s\n", lcdemu_version());
        return STATUS_DONE;
    }
    if (!args->command) { /* with no words at all, the window offers the samples, if it can */
        args->command = command_named("view");
        if (cli_run(args, error) == STATUS_DONE) {
            return STATUS_DONE;
        }
        help_print(stderr, NULL);
        fail(error, "name a command or an input");
        return STATUS_BAD_INPUT;
    }
    return cli_run(args, error);
}

static bool finish_standard_output(lcdemu_error *error)
{
    output_file out;
    return output_create(&out, "-", error) && output_commit(&out, error);
}

int main(int argc, char **argv)
{
    console_start(&argc, &argv);
    signal_start();

    lcdemu_error error = {""};
    arguments args;
    bool parsed = arguments_parse(&args, argc, (const char *const *)argv, &error);
    exit_status status = parsed ? run(&args, &error) : STATUS_BAD_INPUT;
    if (status != STATUS_BAD_INPUT && !finish_standard_output(&error)) {
        status = STATUS_BAD_INPUT;
    }
    if (status == STATUS_BAD_INPUT && error.message[0]) {
        fflush(stdout);
        fprintf(stderr, "lcdemu: %s\n", error.message);
    }
    arguments_free(&args);
    console_finish(status == STATUS_BAD_INPUT);
    return (int)status;
}
