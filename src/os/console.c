#include "os/console.h"

#include <string.h>

bool console_has_colour(FILE *stream)
{
    const char *kind = console_variable("TERM");
    return console_is_terminal(stream) && !console_variable("NO_COLOR") &&
           !(kind && strcmp(kind, "dumb") == 0);
}
