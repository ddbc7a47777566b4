/* What a command is. Each lives in one file, and has one line in commands.c. */
#ifndef LCDEMU_CLI_COMMAND_H
#define LCDEMU_CLI_COMMAND_H

#include <lcdemu/lcdemu.h>

typedef enum exit_status {
    STATUS_DONE,
    STATUS_CHECK_FAILED, /* a comparison or a check */
    STATUS_BAD_INPUT     /* or bad usage; the command has filled its error, which main() prints */
} exit_status;

/* A list of options ends with a zeroed one. Options may stand before the command, so a name takes a
 * value in all commands or in none. */
typedef struct option {
    const char *name;  /* "--output" */
    const char *value; /* "FILE"; NULL if it takes none */
    const char *help;
    const char *alias; /* "-o" */
} option;

enum { MOST_OPTION_LISTS = 8 };

typedef struct arguments arguments;

typedef struct command {
    const char *name;
    const char *usage;    /* what follows the name */
    const char *summary;  /* one short line */
    const char *examples; /* lines that end with '\n' */
    bool runs_program;    /* only its first word names a file; the others are that one's own */
    const option *options[MOST_OPTION_LISTS];
    exit_status (*run)(const arguments *args, lcdemu_error *error);
} command;

/* NULL past the last. */
const command *command_at(size_t index);

/* NULL if there is none. */
const command *command_named(const char *name);

#endif
