/* Every minimum of every AC table: legal at its limit, reported one picosecond under it. */
#include "bus/ac_tables.h"
#include "bus/host.h"
#include "support/rig.h"

#include <ctype.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>

#define AMPLE (10 * LCDEMU_US)

/* A letter moves a pin: up if it is a capital, else down.
 *   c CS   d D/C   b data, SDA or PD   k the clock   v VLD   n ENABLE   x RST
 * Capitals begin, and small letters end: w a write pulse, r a read pulse. P is DOTCLK's latching
 * edge, p its other one. ? makes the chip answer on SPI.
 * Ample time precedes each move, but the one after ~ ends the interval under test. In a cycle, the
 * move after / ends its first part. */
typedef struct drawing {
    const char *moves;
    interval first_part;
} drawing;

#define SEVEN_BITS "cKkKkKkKkKkKkKk"

/* clang-format off */
static const drawing drawings[] = {
    [WR_CYCLE] = {"cW/w~Ww", WR_PULSE}, [RD_CYCLE] = {"cR/r~Rr", RD_PULSE},
    [WR_PULSE] = {.moves = "cW~w"},     [RD_PULSE] = {.moves = "cR~r"},
    [WR_REST] = {.moves = "cWw~Ww"},    [RD_REST] = {.moves = "cRr~Rr"},
    [WR_ADDRESS] = {.moves = "cD~Ww"},  [RD_ADDRESS] = {.moves = "cD~Rr"},
    [WR_SELECT] = {.moves = "Wc~w"},    [RD_SELECT] = {.moves = "Rc~r"},
    [ADDRESS_HOLD] = {.moves = "cWw~D"},
    [DATA_SETUP] = {.moves = "cWB~w"},  [DATA_HOLD] = {.moves = "cWw~B"},
    [VLD_SETUP] = {.moves = "cWV~w"},   [VLD_HOLD] = {.moves = "cWw~V"},
    [SELECT_HOLD] = {.moves = "cWw~C"}, [SELECT_WAIT] = {.moves = "Ww~c"},

    [SCK_CYCLE] = {"cKkK/k~K", SCK_HIGH}, [ANSWER_CYCLE] = {"c?K/k~K", ANSWER_HIGH},
    [SCK_LOW] = {.moves = "cKk~K"},       [ANSWER_LOW] = {.moves = "c?Kk~K"},
    [SCK_HIGH] = {.moves = "cKkK~k"},     [ANSWER_HIGH] = {.moves = "c?K~k"},
    [SDA_SETUP] = {.moves = "cKkB~K"},    [SDA_HOLD] = {.moves = "cKkK~B"},
    [DC_SETUP] = {.moves = SEVEN_BITS "D~K"}, [DC_HOLD] = {.moves = SEVEN_BITS "K~D"},
    [CS_SETUP] = {.moves = "c~K"},        [CS_TO_FALL] = {.moves = "Kc~k"},
    [CS_HOLD] = {.moves = SEVEN_BITS "K~C"}, [ANSWER_HOLD] = {.moves = "c?K~C"},
    [CS_HIGH] = {.moves = "cC~c"},        [CS_WAIT] = {.moves = "Kk~c"},
    [CS_LAG] = {.moves = "cKk~C"},

    [SCL_CYCLE] = {"bkK/k~K", SCL_HIGH},
    [SCL_LOW] = {.moves = "bk~K"},        [SCL_HIGH] = {.moves = "bkK~k"},
    [BIT_SETUP] = {.moves = "bkB~K"},
    [START_SETUP] = {.moves = "bkBK~b"},  [START_HOLD] = {.moves = "b~k"},
    [STOP_SETUP] = {.moves = "bkK~B"},    [BUS_FREE] = {.moves = "bkKB~b"},

    [DOT_CYCLE] = {"npP/p~P", DOT_HIGH},
    [DOT_LOW] = {.moves = "nKk~K"},       [DOT_HIGH] = {.moves = "nkK~k"},
    [ENABLE_SETUP] = {.moves = "pn~P"},   [ENABLE_HOLD] = {.moves = "npP~N"},
    [PD_SETUP] = {.moves = "npB~P"},      [PD_HOLD] = {.moves = "npP~B"},
    [DOT_VLD_SETUP] = {.moves = "npV~P"}, [DOT_VLD_HOLD] = {.moves = "npP~V"},

    [RESET_PULSE] = {.moves = "x~X"},
};
/* clang-format on */

static bool is_chip(const ac_case *c, const char *name)
{
    return strcmp(c->chip, name) == 0;
}

static bool is_read(interval i)
{
    return (i >= RD_CYCLE && i <= RD_SELECT) || (i >= ANSWER_CYCLE && i <= ANSWER_HOLD);
}

static lcdemu_time limit_of(const ac_case *c, interval wanted)
{
    const minimum *m = c->rows;
    while (m->symbol && m->interval != wanted) { /* the last row gives 0 */
        m++;
    }
    return m->ns[c->column] * LCDEMU_NS;
}

static void move(const ac_case *c, interval tested, lcdemu_time delay, char letter)
{
    static const char letters[] = "cdbkvnxwrp";
    bool video = tested >= DOT_CYCLE;
    bool is_6800 = c->bus[0] == '6';
    const lcdemu_pins pins[] = {LCDEMU_PIN_CS,
                                LCDEMU_PIN_DC,
                                video ? LCDEMU_PINS_PD : LCDEMU_PIN_SDA | LCDEMU_PINS_DATA,
                                video ? LCDEMU_PIN_DOTCLK : LCDEMU_PIN_SCK,
                                LCDEMU_PIN_VLD,
                                LCDEMU_PIN_ENABLE,
                                LCDEMU_PIN_RST,
                                is_6800 ? LCDEMU_PIN_E : LCDEMU_PIN_WR,
                                is_6800 ? LCDEMU_PIN_E : LCDEMU_PIN_RD,
                                LCDEMU_PIN_DOTCLK};
    lcdemu_pins pin = pins[strchr(letters, tolower(letter)) - letters];
    bool active_low =
        pin & (LCDEMU_PIN_WR | LCDEMU_PIN_RD) || (tolower(letter) == 'p' && is_chip(c, "hd66772"));
    lcdemu_set_pins(lcd, delay, pin, (isupper(letter) != 0) != active_low ? pin : 0);
}

static void open_case(const ac_case *c, interval tested)
{
    rig_open(c->chip, c->bus, NULL, c->settings);
    bool is_serial_write = c->bus[0] == 's' && !is_read(tested) && tested < DOT_CYCLE;
    play("%s", c->prelude && !is_serial_write ? c->prelude : "");
    lcdemu_set_pins(lcd, AMPLE, LCDEMU_PIN_CS | LCDEMU_PIN_RW,
                    LCDEMU_PIN_CS | (is_read(tested) ? LCDEMU_PIN_RW : 0));
}

static void draw(const ac_case *c, interval tested, lcdemu_time length)
{
    open_case(c, tested);
    host h = host_on(lcd);
    for (const char *m = drawings[tested].moves; *m; m++) {
        if (*m == '?') {
            host_shift(&h, c->opening, c->opening_bits);
            host_set(&h, LCDEMU_PIN_DC, true);
        } else if (*m == '/') {
            lcdemu_time part = limit_of(c, drawings[tested].first_part);
            length -= part;
            move(c, tested, part, *++m);
        } else if (*m == '~') {
            move(c, tested, length, *++m);
        } else {
            move(c, tested, AMPLE, *m);
        }
    }
}

/* The time that follows `words` in a message. */
static long long picoseconds_after(const char *message, const char *words)
{
    char *unit = NULL;
    double value = strtod(strstr(message, words) + strlen(words), &unit);
    return llround(value *
                   (unit[1] == 'm' ? 1e9 : (unit[1] == 'u' ? 1e6 : (unit[1] == 'n' ? 1e3 : 1))));
}

static void assert_legal(const ac_case *c, const minimum *m)
{
    ck_assert_msg(!raised("bus-timing", "minimum"), "%s %s, %s at its limit:\n%s", c->chip, c->bus,
                  m->symbol, complaints(LCDEMU_WARNING));
}

static void assert_reported(const ac_case *c, const minimum *m, long long seen)
{
    const lcdemu_diagnostic *d = raised("bus-timing", m->symbol);
    ck_assert_msg(d && strncmp(d->message + strlen(m->symbol), ": ", 2) == 0,
                  "%s %s, %s under its limit:\n%s", c->chip, c->bus, m->symbol,
                  complaints(LCDEMU_WARNING));
    ck_assert_int_eq(picoseconds_after(d->message, " is "), seen);
    ck_assert_int_eq(picoseconds_after(d->message, "minimum of "), limit_of(c, m->interval));
    bool borrowed = is_chip(c, "st7775r") && m->interval != RESET_PULSE;
    ck_assert_int_eq(strstr(d->message, "ILI9225") != NULL, borrowed);
    bool borne = strstr(d->message, "expected to work at up to");
    ck_assert_int_eq(d->severity, borrowed || borne || m->interval == RESET_PULSE ? LCDEMU_WARNING
                                                                                  : LCDEMU_ERROR);
}

START_TEST(each_minimum_holds_to_the_picosecond)
{
    const ac_case *c = &ac_cases[_i];
    for (const minimum *m = c->rows; m->symbol; m++) {
        lcdemu_time limit = limit_of(c, m->interval);
        draw(c, m->interval, limit);
        assert_legal(c, m);
        if (limit > 0) {
            draw(c, m->interval, limit - 1);
        } else { /* a setup time of -1 ps */
            open_case(c, m->interval);
            move(c, m->interval, AMPLE, 'c');
            move(c, m->interval, AMPLE, is_read(m->interval) ? 'R' : 'W');
            move(c, m->interval, 1, 'D');
        }
        if (m->interval == RESET_PULSE) {
            lcdemu_review(lcd);
        }
        assert_reported(c, m, (long long)limit - 1);
    }
}
END_TEST

/* The 4-line tables of these chips give tcsh as "Chip select hold time (Read)". */
static const char *const hold_for_reads_only[] = {"gc9a01", "ili9341", "ili9488"};

START_TEST(cs_may_rise_soon_after_a_write)
{
    draw(&(ac_case){.chip = hold_for_reads_only[_i], .bus = "spi4"}, CS_HOLD, LCDEMU_NS);
    ck_assert_ptr_null(raised("bus-timing", "tcsh"));
}
END_TEST

/* Returns how long the last transfer took. */
static lcdemu_time transfer_at(const ac_case *c, interval cycle, uint64_t hertz)
{
    lcdemu_time before = 0;
    open_case(c, cycle);
    lcdemu_set_clock(lcd, hertz);
    for (int i = 0; i < 2; i++) {
        before = lcdemu_now(lcd);
        if (is_read(cycle)) {
            lcdemu_read(lcd, LCDEMU_DATA);
        } else {
            lcdemu_write(lcd, LCDEMU_DATA, 0);
        }
    }
    return lcdemu_now(lcd) - before;
}

START_TEST(the_clock_of_whole_transfers_has_the_same_limit)
{
    const ac_case *c = &ac_cases[_i];
    for (const minimum *m = c->rows; m->symbol; m++) {
        if (!strchr(drawings[m->interval].moves, '/') || m->interval == DOT_CYCLE) {
            continue;
        }
        lcdemu_time limit = limit_of(c, m->interval);
        uint64_t hertz = LCDEMU_S / limit;
        bool nine = m->interval == SCL_CYCLE || (m->interval == SCK_CYCLE && c->bus[3] == '3');
        unsigned clocks = m->interval < SCK_CYCLE ? 1 : 8 + nine;
        ck_assert_uint_eq(transfer_at(c, m->interval, 0), clocks * limit);
        assert_legal(c, m);
        transfer_at(c, m->interval, hertz);
        assert_legal(c, m);
        transfer_at(c, m->interval, hertz + 1);
        assert_reported(c, m, (long long)(LCDEMU_S / (hertz + 1)));
    }
}
END_TEST

void add_tests(TCase *tests)
{
    tcase_add_loop_test(tests, each_minimum_holds_to_the_picosecond, 0, ac_case_count);
    tcase_add_loop_test(tests, the_clock_of_whole_transfers_has_the_same_limit, 0, ac_case_count);
    tcase_add_loop_test(tests, cs_may_rise_soon_after_a_write, 0, 3);
}
