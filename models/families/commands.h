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
    unsigned plain; /* its parameters, if they may take the short cut; else 0 */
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

/* A short cut past command_parameter() for the commands that drawing sends most. A field that
 * waits for the next frame takes it only once the scan holds that field's old value. */
static inline bool command_takes_plainly(const chip *c, const commands *cs, unsigned byte)
{
    if (cs->received >= cs->plain || c->listener) {
        return false;
    }
    const field *f = &cs->current->fields[cs->received];
    if (f->kind != FIELD_VALUE) {
        return byte == 0;
    }
    return !(cs->current->flags & REG_NEXT_FRAME) ||
           scan_holds(&c->scan, field_in(c->registers, f));
}

/* The half of its field that a plain parameter fills. Storing only that spares a slow load. */
static inline uint8_t *field_byte(void *file, const field *f)
{
    const union {
        uint16_t word;
        uint8_t bytes[2];
    } offsets = {0x0100}; /* of the low and the high byte, in either byte order */
    return (uint8_t *)field_in(file, f) + offsets.bytes[f->at != 0];
}

static inline void command_plain_parameter(chip *c, commands *cs, unsigned byte)
{
    const field *f = &cs->current->fields[cs->received];
    if (f->kind == FIELD_VALUE) {
        *field_byte(c->registers, f) = (uint8_t)byte;
    }
    if (++cs->received == cs->plain) {
        cs->current->written(c);
    }
}

/* Makes the chip ignore the parameters of the command that has just begun. */
static inline void command_ignore(commands *cs)
{
    cs->current = NULL;
    cs->plain = 0;
}

#endif
