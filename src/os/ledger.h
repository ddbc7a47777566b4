/* The one owner of a command's files. Every input, golden and output is entered before anything is
 * written, and an entry that collides with an earlier one is refused. Files are known by what they
 * are, whatever their spelling, links or descriptors, and whether or not they exist yet. */
#ifndef LCDEMU_OS_LEDGER_H
#define LCDEMU_OS_LEDGER_H

#include "base/name_set.h"

#include <lcdemu/lcdemu.h>

#define PNG_SUFFIX ".png"
#define DIFF_SUFFIX ".diff" PNG_SUFFIX

/* Zeroed, it is empty. */
typedef struct ledger {
    bool updates; /* goldens may be written, so none may be an input; set this first */
    name_set marks;
    bool contested; /* an output lies where an output folder might get a file */
} ledger;

void ledger_free(ledger *l);

/* Many may read one input, or share goldens. "-" is standard input. */
bool ledger_add_input(ledger *l, const char *path, lcdemu_error *error);
bool ledger_add_golden(ledger *l, const char *path, lcdemu_error *error);

/* Every PNG in the folder is a golden, also one that is yet to be made. */
bool ledger_add_golden_folder(ledger *l, const char *path, lcdemu_error *error);

/* `option` names the output in messages, and must outlast the ledger. "-" is standard output. */
bool ledger_add_output(ledger *l, const char *option, const char *path, lcdemu_error *error);

/* The text that a command prints, which may give way to an output. */
bool ledger_add_standard_output(ledger *l, lcdemu_error *error);

/* A folder that gets files with one of the suffixes above, under names that only the traffic will
 * tell. It may hold other outputs, but no input or golden with that suffix. */
bool ledger_add_output_folder(ledger *l, const char *option, const char *path, const char *suffix,
                              lcdemu_error *error);

/* Before writing a file in such a folder: fails if another output has the name. */
bool ledger_permits(const ledger *l, const char *path, lcdemu_error *error);

#endif
