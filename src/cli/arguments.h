/* The command line, taken apart. Options stand anywhere, as "--name value" or "--name=value", up to
 * a "--". The first other word is the command; if it is none, the command is `view`. */
#ifndef LCDEMU_CLI_ARGUMENTS_H
#define LCDEMU_CLI_ARGUMENTS_H

#include "cli/command.h"
#include "os/ledger.h"
#include "os/output_file.h"

typedef struct given_option {
    const option *option;
    const char *value; /* "" if it takes none */
} given_option;

struct arguments {
    const command *command;     /* NULL only with --help, --version or no words at all */
    path_list words;            /* what is neither command nor option: mostly inputs */
    size_t words_before_dashes; /* all of them, if there is no "--" */
    ledger *files;              /* while the command runs: see cli/files.h */
    const char *settings;       /* every --set, joined by commas; NULL if there is none */
    const given_option *options;
    size_t option_count;
    void *storage;
};

/* --help and --version, which every command takes. */
extern const option general_options[];

/* Call arguments_free() even if this fails. */
bool arguments_parse(arguments *args, int argc, const char *const *argv, lcdemu_error *error);
void arguments_free(arguments *args);

/* The last value of an option, by its long name; NULL if it was not given. */
const char *argument(const arguments *args, const char *name);

/* Each value of a repeated option in turn, then NULL. Start `position` at 0. */
const char *argument_next(const arguments *args, const char *name, size_t *position);

/* These leave the value as it is if the option was not given. */
bool argument_number(const arguments *args, const char *name, unsigned least, unsigned most,
                     unsigned *value, lcdemu_error *error);
bool argument_time(const arguments *args, const char *name, lcdemu_time *time, lcdemu_error *error);

#endif
