/* A chip's one table of registers or commands, and the register file that it drives.
 *
 * A model keeps each field in a uint16_t under its datasheet name, in a struct that it names
 * REGISTER_FILE before it writes the table. Masks follow from the fields. */
#ifndef LCDEMU_CHIP_REGISTERS_H
#define LCDEMU_CHIP_REGISTERS_H

#include <lcdemu/inspect.h>

typedef struct chip chip;

typedef enum field_kind {
    FIELD_END,
    FIELD_VALUE,
    FIELD_FIXED,   /* must be written as `reset`, and reads back so */
    FIELD_IGNORED, /* don't care */
    FIELD_SIBLING  /* unused here, but drivers written for a related chip set it */
} field_kind;

typedef struct field {
    field_kind kind;
    uint8_t word; /* 0 is a command's opcode, 1 its first parameter or a register's value */
    uint8_t high, low;
    bool is_flag;
    const char *name;
    uint16_t offset;    /* in the register file */
    uint8_t at;         /* the field's bit that `low` fills, if the field spans words */
    uint16_t reset;     /* of these bits */
    uint16_t most;      /* the highest legal value, if not all are */
    uint32_t forbidden; /* VALUE()s that the datasheet rules out */
} field;

#define VALUE(v) (UINT32_C(1) << (v))

/* PARAM(2, DT, 7, 0, .reset = 1): parameter, name, highest bit, lowest bit, further members. */
#define PARAM(word_, name_, high_, ...)                                                            \
    {                                                                                              \
        .kind = FIELD_VALUE, .name = #name_, .offset = offsetof(REGISTER_FILE, name_),             \
        .word = (word_), .high = (high_), .low = __VA_ARGS__                                       \
    }
#define BITS(name, ...) PARAM(1, name, __VA_ARGS__)
#define BIT(name, bit) PARAM(1, name, bit, bit)
#define OPCODE_BIT(name, bit) PARAM(0, name, bit, bit)
/* Set to 1 by the command itself. */
#define FLAG(name_)                                                                                \
    {                                                                                              \
        .kind = FIELD_VALUE, .name = #name_, .offset = offsetof(REGISTER_FILE, name_),             \
        .is_flag = true                                                                            \
    }
#define FIXED(word_, high_, low_, value)                                                           \
    {                                                                                              \
        .kind = FIELD_FIXED, .word = (word_), .high = (high_), .low = (low_), .reset = (value)     \
    }
#define IGNORED(word_, high_, low_)                                                                \
    {                                                                                              \
        .kind = FIELD_IGNORED, .word = (word_), .high = (high_), .low = (low_)                     \
    }
#define SIBLING(high_, low_)                                                                       \
    {                                                                                              \
        .kind = FIELD_SIBLING, .word = 1, .high = (high_), .low = (low_)                           \
    }
#define FIELDS(...)                                                                                \
    .fields = (const field[])                                                                      \
    {                                                                                              \
        __VA_ARGS__,                                                                               \
        {                                                                                          \
            .kind = FIELD_END                                                                      \
        }                                                                                          \
    }

typedef enum reg_flag {
    REG_RAM = 1 << 0,   /* its data is pixels */
    REG_QUIET = 1 << 1, /* the scan does not depend on it */
    REG_READ_ONLY = 1 << 2,
    REG_ANY_BITS = 1 << 3,  /* no bit counts as reserved */
    REG_ANY_TABLE = 1 << 4, /* the same in every extension table */
    REG_IN_SLEEP = 1 << 5,  /* accepted while the chip drops other writes */
    REG_IN_STANDBY = 1 << 6,
    REG_NEXT_FRAME = 1 << 7, /* the scan keeps the old value to the end of the frame */
    REG_LENIENT = 1 << 8,    /* drivers fill it with a relative's values, which is only a note */
    REG_AIMS = 1 << 9        /* it sets the window or the address that pixels go to */
    /* Bits 16 and up are the families'. */
} reg_flag;

/* A table ends with a row that has no name. */
typedef struct reg {
    uint16_t code; /* an index, or an opcode with its extension table in the high byte */
    const char *name;
    const char *section;
    const field *fields;
    unsigned flags;
    unsigned parameters;      /* of a command */
    const char *name_if_set;  /* of a pair of commands, the one whose opcode bit is 1 */
    void (*written)(chip *c); /* after the value, or the last parameter */
} reg;

/* Codes that this chip lacks or uses otherwise, and whose they are. Ends with a NULL text. */
typedef struct lookalike {
    unsigned first, last;
    const char *text;
    bool harmless; /* working drivers send it */
} lookalike;

#define LOOKS_LIKE_DCS "; this looks like a driver for a MIPI DCS controller, such as the ST7735"
#define LOOKS_LIKE_INDEXED                                                                         \
    "; this looks like a driver for a controller with 16-bit registers, such as the ILI9225"

/* NOLINTNEXTLINE(bugprone-macro-parentheses): `f` is declared */
#define EACH_FIELD(f, r) for (const field *f = (r)->fields; (f) && (f)->kind != FIELD_END; (f)++)

enum { REG_CODES = 0x400 };

typedef struct reg_id {
    char text[12];
} reg_id;

/* Fills the chip's look-up table. */
void registers_index(chip *c);
void registers_reset(chip *c, void *file);
void reg_reset(void *file, const reg *r);

/* "R03h" or "36h"; "2:20h" in extension table 2. */
reg_id reg_id_of(const chip *c, unsigned code);

/* Stores one word and reports what is wrong with it. `last` runs the register's action. */
void reg_write(chip *c, const reg *r, unsigned word, unsigned value, bool last);
unsigned reg_read(const void *file, const reg *r, unsigned word);

/* Reports a code that the chip does not have. */
void reg_report_unknown(chip *c, unsigned code);

/* For a message about `code`: "; whose it looks like", or "". */
const char *reg_lookalike(const chip *c, unsigned code);

static inline uint16_t *field_in(void *file, const field *f)
{
    return (uint16_t *)file + f->offset / sizeof(uint16_t);
}

static inline unsigned field_value(const void *file, const field *f)
{
    return ((const uint16_t *)file)[f->offset / sizeof(uint16_t)];
}

/* The field with this name, in any letter case, or NULL; `most` receives the highest value that
 * fits in it. */
const field *field_named(const reg *table, const char *name, unsigned *most);

#endif
