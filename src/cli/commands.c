/* The list of commands, in the order of --help. */
#include "cli/command.h"

#include "base/text.h"

#include <string.h>

/* clang-format off */
#define COMMANDS(X) \
    X(view_command) \
    X(render_command) \
    X(compare_command) \
    X(test_command) \
    X(check_command) \
    X(identify_command) \
    X(decode_command) \
    X(state_command) \
    X(plot_command) \
    X(convert_command) \
    X(serve_command) \
    X(run_command) \
    X(list_command) \
    /* end of the list */
/* clang-format on */

#define DECLARE(name) extern const command name;
#define ADDRESS(name) &(name),

COMMANDS(DECLARE)
static const command *const commands[] = {COMMANDS(ADDRESS) NULL};

const command *command_at(size_t index)
{
    return commands[index];
}

const command *command_named(const char *name)
{
    const command *const *c = commands;
    while (*c && strcmp((*c)->name, name) != 0) {
        c++;
    }
    return *c;
}
