/* The guessers. Each offers what it has found, and the best offer is told. */
#ifndef LCDEMU_CAUSES_GUESS_H
#define LCDEMU_CAUSES_GUESS_H

#include "causes/sense.h"

typedef struct guess {
    int rank; /* 0 while there is none */
    diag_code code;
    moment since;
    const char *advice;
    char message[240];
    bool shifted; /* it is a shift of the serial bits */
} guess;

/* Keeps the offer if it outranks the guess. */
PRINTF_LIKE(6)
void guess_offer(guess *g, int rank, diag_code code, moment since, const char *advice,
                 const char *format, ...);

/* Raises a diagnostic that dates from the guess's moment. */
void guess_tell(chip *c, const guess *g, lcdemu_severity severity);

/* These try one change after another, and rank each by the sense that the traffic then makes. */
void guess_from_pins(guess *g, const chip *c, const sketch *s);
void guess_from_words(guess *g, const chip *c, const sketch *s, sense as_is);
void guess_other_chip(guess *g, const chip *c, const word_sketch *words, sense as_is);

/* For transactions that an I2C library's buffer cut short. */
void guess_cut_transactions(guess *g, const chip *c, const word_sketch *words);

#endif
