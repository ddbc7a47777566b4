/* The buses that a chip can offer, and the rows of its AC tables. */
#ifndef LCDEMU_CHIP_BUS_TYPE_H
#define LCDEMU_CHIP_BUS_TYPE_H

#include <lcdemu/inspect.h>

typedef enum bus_family {
    BUS_8080 = 1 << 0,
    BUS_6800 = 1 << 1,
    BUS_SPI4 = 1 << 2,
    BUS_SPI3 = 1 << 3,
    BUS_SPI_START = 1 << 4,
    BUS_I2C = 1 << 5,
    BUS_PARALLEL = BUS_8080 | BUS_6800,
    BUS_SPI = BUS_SPI4 | BUS_SPI3 | BUS_SPI_START,
    BUS_ADDRESSED = BUS_SPI_START | BUS_I2C,
    BUS_ANY = BUS_PARALLEL | BUS_SPI | BUS_I2C
} bus_family;

/* The widths that a chip's parallel buses come in. */
#define WIDTH(bits) (1U << (bits))

typedef struct bus_type {
    lcdemu_entry entry;
    bus_family family;
    unsigned bits;  /* in one transfer */
    unsigned bytes; /* that one transfer takes in a block */
} bus_type;

/* NULL past the last. */
const bus_type *bus_type_at(size_t index);

/* The intervals that datasheets limit. A strobe is "active" while WR, RD or a serial clock is low,
 * or E is high; the edge that ends this is the one that latches. */
typedef enum ac_kind {
    AC_WRITE_CYCLE,
    AC_WRITE_ACTIVE,
    AC_WRITE_IDLE,
    AC_WRITE_DC_SETUP, /* to the start of a parallel strobe, or a serial word's last clock */
    AC_WRITE_CS_SETUP, /* to the first latching edge */
    AC_READ_CYCLE,     /* the five for reading follow the order of those for writing */
    AC_READ_ACTIVE,
    AC_READ_IDLE,
    AC_READ_DC_SETUP,
    AC_READ_CS_SETUP,
    AC_DC_HOLD,
    AC_DATA_SETUP,
    AC_DATA_HOLD,
    AC_VLD_SETUP,
    AC_VLD_HOLD,
    AC_CS_LEAD, /* from CS falling to a serial clock's first falling edge */
    AC_CS_HOLD,
    AC_CS_LAG, /* from a serial clock's last falling edge to CS rising */
    AC_CS_HIGH,
    AC_CS_WAIT, /* from the last strobe or clock edge until CS falls */
    AC_START_SETUP,
    AC_START_HOLD,
    AC_STOP_SETUP,
    AC_BUS_FREE,
    AC_RESET_LOW,
    AC_DOT_CYCLE,
    AC_DOT_LOW,
    AC_DOT_HIGH,
    AC_ENABLE_SETUP,
    AC_ENABLE_HOLD,
    AC_PD_SETUP,
    AC_PD_HOLD,
    AC_DOT_VLD_SETUP,
    AC_DOT_VLD_HOLD,
    AC_KINDS
} ac_kind;

/* One minimum. It applies while all of `when` is in the chip's ac_mode; of the rows that apply to
 * one kind, the last counts. A table ends with a row that has no symbol. */
typedef struct ac_row {
    unsigned families;
    ac_kind kind;
    const char *symbol;
    uint32_t ns;
    unsigned when;
} ac_row;

/* The fastest clock at which real chips are expected to work. Up to there, a broken minimum is only
 * a warning. A table ends with a row that has no families. */
typedef struct ac_leeway {
    unsigned families;
    ac_kind cycle; /* AC_WRITE_CYCLE or AC_READ_CYCLE */
    uint32_t hertz;
} ac_leeway;

typedef struct ac_table {
    const ac_row *rows;
    const char *section;
    const char *borrowed_from; /* the chip whose figures stand in, or NULL */
} ac_table;

#endif
