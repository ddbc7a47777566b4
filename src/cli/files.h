/* Runs a command once its files are known not to collide. A command that writes takes its paths
 * from the options below, and so has nothing to check itself: --output, --frames, --animation,
 * --record, --golden, --diff, --junit, --html, --json and --listen. */
#ifndef LCDEMU_CLI_FILES_H
#define LCDEMU_CLI_FILES_H

#include "cli/arguments.h"

/* Fills `args->files`. A command that is refused has changed nothing. */
exit_status cli_run(arguments *args, lcdemu_error *error);

#endif
