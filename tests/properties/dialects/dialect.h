/* What each chip's drivers say, with the values left to chance. */
#ifndef LCDEMU_TESTS_PROPERTIES_DIALECT_H
#define LCDEMU_TESTS_PROPERTIES_DIALECT_H

#include "properties/script.h"

#include "base/text.h"

/* Each list ends with a row that has no chip. */
extern const dialect dcs_dialects[], indexed_dialects[], paged_dialects[], st75256_dialects[];

/* A command with its parameters, or a register with its word: `fixed` plus any of `free`. */
typedef struct choice {
    unsigned code, bytes;
    uint32_t fixed, free;
} choice;

#define PICK(s, list) ((list)[script_random(s, COUNT_OF(list))])

uint32_t value_of(script *s, choice c);

typedef struct span {
    unsigned first, last;
} span;

/* Now and then it reaches past the RAM, or is inside out. */
span any_span(script *s, unsigned size);

bool has_one_data_line(const script *s);
step *add_reads(script *s, lcdemu_dc dc, unsigned most);

/* For chips whose parameters have D/C high. Without parameters, a choice's free bits are the
 * command's own. */
void command(script *s, unsigned code, unsigned bytes, uint64_t parameters);
void command_of(script *s, choice c);

#endif
