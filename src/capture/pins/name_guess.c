#include "capture/pins/name_guess.h"

#include "base/text.h"
#include "capture/formats/matching.h"

#include <ctype.h>
#include <stdlib.h>
#include <string.h>

enum { LONGEST_NAME = 96 };
enum { VAGUE = 1, USUAL = 2, WHOLE_NAME = 2, ON_A_BUS = 2, ON_A_DISPLAY = 4 }; /* scores add up */

#define DISPLAY_WORDS "lcd tft oled glcd lcm disp display"
#define BUS_WORDS "spi spi0 spi1 spi2 i2c iic twi"
#define ACTIVE_LOW_WORDS "n b l bar"
#define EMPTY_WORDS ACTIVE_LOW_WORDS " i o ni no in out io pin pad sig"

typedef struct alias {
    lcdemu_pins pin;
    const char *usual, *vague;
    bool may_be_marked; /* as active low: nCS, CSN, CSB, CSX, XCS */
} alias;

static const alias lines[] = {
    {LCDEMU_PIN_RST, "rst res reset", "", true},
    {LCDEMU_PIN_CS, "cs ss ssel chipselect chipenable cs0 cs1", "ce sce sel select", true},
    {LCDEMU_PIN_DC, "dc rs a0 cd dnc cnd datacommand commanddata datacmd cmddata", "", true},
    {LCDEMU_PIN_WR, "wr", "we write", true},
    {LCDEMU_PIN_RD, "rd", "read", true},
    {LCDEMU_PIN_RW, "rw rnw", "", true},
    {LCDEMU_PIN_E, "e", "en", false},
    {LCDEMU_PIN_SCK, "sck sclk scl", "clk clock", false},
    {LCDEMU_PIN_SDA, "sda mosi sdi copi sdin sdio sid sdata", "si din data dat", false},
    {LCDEMU_PIN_SDO, "miso sdo cipo", "so dout", false},
    {LCDEMU_PIN_VLD, "vld", "", false},
    {LCDEMU_PIN_VSYNC, "vsync", "vs", true},
    {LCDEMU_PIN_HSYNC, "hsync", "hs", true},
    {LCDEMU_PIN_DOTCLK, "dotclk pclk dclk", "", false},
    {LCDEMU_PIN_ENABLE, "enable de", "", false},
    {0},
};

static const alias buses[] = {
    {LCDEMU_PINS_DATA, "db", "d data dat dq bus databus", false},
    {LCDEMU_PINS_PD, "pd rgb", "", false},
    {0},
};

static pin_guess look_up_plain(const alias *aliases, const char *word, bool marked)
{
    for (const alias *a = aliases; a->pin; a++) {
        bool usual = text_among(word, a->usual);
        if ((usual || text_among(word, a->vague)) && (!marked || a->may_be_marked)) {
            return (pin_guess){
                .pin = a->pin, .number = -1, .score = usual ? USUAL : VAGUE, .is_vague = !usual};
        }
    }
    return (pin_guess){0};
}

static pin_guess look_up(const alias *aliases, char *word)
{
    size_t length = strlen(word);
    pin_guess guess = look_up_plain(aliases, word, false);
    if (!guess.pin && length && strchr("nx", word[0])) {
        guess = look_up_plain(aliases, word + 1, true);
    }
    if (!guess.pin && length && strchr("nbx", word[length - 1])) {
        char mark = word[length - 1];
        word[length - 1] = '\0';
        guess = look_up_plain(aliases, word, true);
        guess.for_display = mark == 'x';
        word[length - 1] = mark;
    }
    return guess;
}

/* Takes off a prefix that is written without a break, as in "lcdReset". */
static char *after_prefix(char *word, unsigned *bonus)
{
    bool display = text_after(word, "lcd") || text_after(word, "tft");
    if (text_among(word, DISPLAY_WORDS) || text_among(word, BUS_WORDS)) {
        *bonus |= text_among(word, BUS_WORDS) ? ON_A_BUS : ON_A_DISPLAY;
        return word + strlen(word);
    }
    *bonus |= display ? ON_A_DISPLAY : text_after(word, "spi") ? ON_A_BUS : 0;
    return display || text_after(word, "spi") ? word + 3 : word;
}

static uint32_t mark_of(const char *word, size_t length)
{
    char mark[LONGEST_NAME + 1];
    snprintf(mark, sizeof mark, "%.*s", (int)length,
             word + (length == 2 && text_among(word, "ni no")));
    return !length || text_among(mark, ACTIVE_LOW_WORDS) ? 0 : UINT32_C(1) << text_hash(mark) % 31;
}

/* The words that matter are tried joined, as in "D/C", and then each alone, as in "rpi_CSN". */
static pin_guess guess_from(const alias *aliases, const char *name, size_t length)
{
    char words[LONGEST_NAME + 1] = "";
    char joined[LONGEST_NAME + 1] = "";
    for (size_t i = 0; i < length && length <= LONGEST_NAME; i++) {
        words[i] = (char)(isalnum((unsigned char)name[i]) ? tolower((unsigned char)name[i]) : ' ');
    }
    unsigned bonus = 0;
    unsigned matches = 0;
    pin_guess alone = {0};
    uint32_t marks = 0;
    uint32_t others = 0; /* words that are marks unless they are part of the pin's name */
    char *rest = words;
    for (char *whole; (whole = text_split(&rest, " "));) {
        char *word = after_prefix(whole, &bonus);
        marks |= mark_of(whole, (size_t)(word - whole));
        if (!word[strspn(word, DIGITS)] || text_among(word, EMPTY_WORDS)) {
            marks |= mark_of(word, strlen(word));
            continue;
        }
        text_append(joined, sizeof joined, "%s", word);
        pin_guess own = look_up(aliases, word);
        matches += own.pin && own.pin != alone.pin;
        alone = own.pin ? own : alone;
        others |= own.pin ? 0 : mark_of(word, strlen(word));
    }
    pin_guess guess = look_up(aliases, joined);
    bonus += guess.pin ? WHOLE_NAME : 0;
    marks |= guess.pin ? 0 : others;
    guess = guess.pin || matches != 1 ? guess : alone;
    guess.marks = marks;
    guess.is_vague &= !(bonus >= WHOLE_NAME + ON_A_DISPLAY);
    guess.score = (uint8_t)(guess.score + bonus);
    guess.for_display |= bonus >= WHOLE_NAME + ON_A_DISPLAY;
    return guess;
}

const char *name_number(const char *name, int *number)
{
    const char *end = name + strlen(name);
    end -= end > name && strchr("])>", end[-1]);
    const char *digits = end;
    while (digits > name && isdigit((unsigned char)digits[-1])) {
        digits--;
    }
    if (digits == end || end - digits > 6) {
        return NULL;
    }
    *number = (int)strtol(digits, NULL, 10);
    return digits;
}

pin_guess guess_pin(const channel *c)
{
    const char *name = channel_name(c);
    if (c->width != 1) {
        bool is_bus = c->width > 1 && c->width <= count_bits(LCDEMU_PINS_DATA);
        return is_bus ? guess_from(buses, name, strlen(name)) : (pin_guess){0};
    }
    int number = 0;
    const char *digits = name_number(name, &number);
    pin_guess line = guess_from(lines, name, strlen(name));
    pin_guess bus = digits ? guess_from(buses, name, (size_t)(digits - name)) : (pin_guess){0};
    bus.number = number;
    return bus.pin && (!line.pin || bus.score >= line.score) ? bus : line;
}
