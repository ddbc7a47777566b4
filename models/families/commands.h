/* The system interface of chips that take a command byte and then its parameter bytes. Each
 * parameter is stored as it arrives, and any command ends the list: so says the ST7773's datasheet,
 * and for other chips it is a guess. */
#ifndef LCDEMU_FAMILIES_COMMANDS_H
#define LCDEMU_FAMILIES_COMMANDS_H

#include "chip/chip.h"

/* Flags of a row, beside the engine's. */
enum {
    COMMAND_MAY_BE_SHORT = 1 << 16, /* working drivers leave out its last parameters */
    COMMAND_OPTIONAL = 1 << 17,     /* times 1 to 3: and so many are not even worth a note */
    COMMAND_FLAGS_END = 1 << 19
};

typedef struct commands {
    bool any; /* has come since reset */
    unsigned code;
    const reg *current; /* NULL if the code is unknown */
    unsigned received, reads;
} commands;

/* Ends the command before and runs this one. The caller reports a code that is unknown. */
void command_begin(chip *c, commands *cs, unsigned code);
void command_parameter(chip *c, commands *cs, unsigned value);
void command_finish(chip *c, commands *cs);

const char *command_name(const commands *cs);

/* Whether a command byte now would cut a parameter list short. */
static inline bool command_wants_more(const commands *cs)
{
    return cs->current && cs->received < cs->current->parameters;
}

/* Makes the chip ignore the parameters of the command that has just begun. */
static inline void command_ignore(commands *cs)
{
    cs->current = NULL;
}

#endif
