/* The datasheets' AC tables, typed apart from the models' so that each checks the other. */
#ifndef LCDEMU_TESTS_BUS_AC_TABLES_H
#define LCDEMU_TESTS_BUS_AC_TABLES_H

#include <stddef.h>

/* From which edge to which a minimum is measured; limits_test.c draws each. */
/* clang-format off */
typedef enum interval {
    WR_CYCLE, WR_PULSE, WR_REST, WR_ADDRESS, WR_SELECT,
    RD_CYCLE, RD_PULSE, RD_REST, RD_ADDRESS, RD_SELECT,
    ADDRESS_HOLD, DATA_SETUP, DATA_HOLD, VLD_SETUP, VLD_HOLD, SELECT_HOLD, SELECT_WAIT,
    SCK_CYCLE, SCK_LOW, SCK_HIGH, ANSWER_CYCLE, ANSWER_LOW, ANSWER_HIGH, ANSWER_HOLD,
    SDA_SETUP, SDA_HOLD, DC_SETUP, DC_HOLD, CS_SETUP, CS_TO_FALL, CS_HOLD, CS_LAG, CS_HIGH, CS_WAIT,
    SCL_CYCLE, SCL_LOW, SCL_HIGH, BIT_SETUP, START_SETUP, START_HOLD, STOP_SETUP, BUS_FREE,
    DOT_CYCLE, DOT_LOW, DOT_HIGH, ENABLE_SETUP, ENABLE_HOLD, PD_SETUP, PD_HOLD,
    DOT_VLD_SETUP, DOT_VLD_HOLD,
    RESET_PULSE
} interval;
/* clang-format on */

typedef struct minimum {
    interval interval;
    const char *symbol;
    unsigned ns[6]; /* by column */
} minimum;

typedef struct ac_case {
    const char *chip, *bus;
    const minimum *rows; /* ends with one that has no symbol */
    unsigned column;
    const char *settings;
    const char *prelude;            /* statements that make this column apply */
    unsigned opening, opening_bits; /* what makes the chip answer on SPI */
} ac_case;

extern const ac_case ac_cases[];
extern const int ac_case_count;

#endif
