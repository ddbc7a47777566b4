/* --help, made from the table of commands. */
#ifndef LCDEMU_CLI_HELP_H
#define LCDEMU_CLI_HELP_H

#include "cli/command.h"

#include <stdio.h>

/* For one command, or with NULL for the program. */
void help_print(FILE *stream, const command *c);

#endif
