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
    COMMAND_PLAIN = 1 << 19,        /* its fields are whole bytes, one for each parameter in turn */
    COMMAND_FLAGS_END = 1 << 20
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

/* A short cut past command_parameter() for the commands that drawing sends most. Returns false,
 * with nothing done, if the parameter needs the long way. */
static inline bool command_plain_parameter(chip *c, commands *cs, unsigned byte)
{
    if (!command_wants_more(cs) || !(cs->current->flags & COMMAND_PLAIN) || c->listener) {
        return false;
    }
    const reg *r = cs->current;
    const field *f = &r->fields[cs->received];
    if (f->kind == FIELD_VALUE) {
        uint16_t *value = field_in(c->registers, f);
        if (r->flags & REG_NEXT_FRAME) {
            scan_hold(c, value);
        }
        *value = (uint16_t)((*value & ~(0xffU << f->at)) | byte << f->at);
    } else if (byte) {
        return false;
    }
    if (++cs->received == r->parameters) {
        r->written(c);
    }
    return true;
}

/* Makes the chip ignore the parameters of the command that has just begun. */
static inline void command_ignore(commands *cs)
{
    cs->current = NULL;
}

#endif
