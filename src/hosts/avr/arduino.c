#include "hosts/avr/arduino.h"

#include "base/text.h"
#include "hosts/avr/family.h"

#include <ctype.h>
#include <stdio.h>
#include <string.h>

#define UNO_PINS "D0 D1 D2 D3 D4 D5 D6 D7 B0 B1 B2 B3 B4 B5 C0 C1 C2 C3 C4 C5 "
#define SHIELD "data=8..9+2..7,rd=A0,wr=A1,dc=A2,cs=A3,rst=A4"

enum { BOARD_SERIES = 0, PIN_TEXT = sizeof "D0" }; /* a port's series is its letter */

static const arduino boards[] = {
    {"uno", "atmega328p", "16MHz", UNO_PINS, 14},
    {"nano", "atmega328p", "16MHz", UNO_PINS, 14},
    {"mega", "atmega2560", "16MHz",
     "E0 E1 E4 E5 G5 E3 H3 H4 H5 H6 B4 B5 B6 B7 J1 J0 H1 H0 D3 D2 D1 D0 "
     "A0 A1 A2 A3 A4 A5 A6 A7 C7 C6 C5 C4 C3 C2 C1 C0 D7 G2 G1 G0 L7 L6 L5 L4 L3 L2 L1 L0 "
     "B3 B2 B1 B0 F0 F1 F2 F3 F4 F5 F6 F7 K0 K1 K2 K3 K4 K5 K6 K7 ",
     54},
    {"leonardo", "atmega32u4", "16MHz",
     "D2 D3 D1 D0 D4 C6 D7 E6 B4 B5 B6 B7 D6 C7 B3 B1 B2 B0 F7 F6 F5 F4 F1 F0 D4 D7 B4 B5 B6 D6 ",
     18},
};

const arduino *arduino_find(const char *name, lcdemu_error *error)
{
    suggestion known = {.typed = name};
    for (size_t i = 0; i < COUNT_OF(boards); i++) {
        if (text_same(name, boards[i].name)) {
            return &boards[i];
        }
        suggestion_offer(&known, boards[i].name);
    }
    suggestion_fail(&known, "board", error);
    return NULL;
}

static int count_pins(const arduino *board)
{
    return board ? (int)strlen(board->pins) / PIN_TEXT : 0;
}

/* "PD", "PORTD" or "PD3". */
static bool find_port(const char *word, line_span *span)
{
    const char *letter = word + (text_starts(word, "PORT") ? strlen("PORT") : strlen("P"));
    if (!text_starts(word, "P") || !isalpha((unsigned char)*letter)) {
        return false;
    }
    int bit = line_number(letter + 1, 7);
    *span = (line_span){toupper((unsigned char)*letter), letter[1] ? bit : 0, letter[1] ? bit : 7};
    return span->first >= 0;
}

/* "9", "D9" or "A3". */
static bool find(const void *context, const char *word, line_span *span, lcdemu_error *error)
{
    const arduino *board = context;
    bool analog = text_starts(word, "A");
    int number = line_number(word + (analog || text_starts(word, "D")), UINT8_MAX);
    if (number < 0) {
        return find_port(word, span) ||
               fail(error, "'%.40s' is not like %sPC0, PD or PB0..PB1+PD2..PD7", word,
                    board ? "9, A3, " : "");
    }
    if (!board) {
        return fail(error, "'%s' is one of Arduino's numbers, which need --board", word);
    }
    number += analog ? board->a0 : 0;
    *span = (line_span){BOARD_SERIES, number, number};
    return number < count_pins(board) ||
           fail(error, "the %s has no digital pin %s; it has 0 to %d, and A0 to A%d", board->name,
                word, count_pins(board) - 1, count_pins(board) - 1 - board->a0);
}

static unsigned line_of(const void *context, int series, int number)
{
    if (series != BOARD_SERIES) {
        return (unsigned)LINE_AT(series, number);
    }
    const char *pin = ((const arduino *)context)->pins + PIN_TEXT * number;
    return (unsigned)LINE_AT(pin[0], pin[1] - '0');
}

/* "PB1", or "pin 9 (PB1)". */
static short_name name_of(const void *context, unsigned line)
{
    const arduino *board = context;
    short_name name = {""};
    int number = 0;
    while (number < count_pins(board) && line_of(board, BOARD_SERIES, number) != line) {
        number++;
    }
    bool is_on_board = board && number < count_pins(board);
    if (is_on_board) {
        text_append(name.text, sizeof name.text, number < board->a0 ? "pin %d (" : "pin A%d (",
                    number < board->a0 ? number : number - board->a0);
    }
    text_append(name.text, sizeof name.text, "P%c%u%s", line_port(line), line % 8,
                is_on_board ? ")" : "");
    return name;
}

line_names arduino_line_names(const arduino *board)
{
    return (line_names){board, find, line_of, name_of, .has_numbers = board != NULL};
}

bool arduino_expand_shield(const arduino *board, const char *pins, char *out, size_t size,
                           lcdemu_error *error)
{
    *out = '\0';
    while (*(pins += strspn(pins, ", "))) {
        size_t length = strcspn(pins, ", ");
        bool is_shield = length == strlen("shield") && text_starts(pins, "shield");
        if (is_shield && !board) {
            return fail(error, "--pins: shield needs --board");
        }
        text_append(out, size, "%.*s,", is_shield ? (int)strlen(SHIELD) : (int)length,
                    is_shield ? SHIELD : pins);
        pins += length;
    }
    return strlen(out) + 1 < size || fail(error, "--pins: the map is too long");
}
