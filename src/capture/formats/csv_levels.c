/* CSV with a column of levels for each channel, or one column of words for them all. One
 * column may hold times or sample numbers; without it, each row is a sample. */
#include "capture/formats/glimpse.h"
#include "capture/formats/time_column.h"

#include <errno.h>
#include <stdlib.h>
#include <string.h>

enum { WORD_CHANNELS = 32 };

#define NO_BREAK_SPACE "\xc2\xa0"

typedef enum clocking { BY_ROW, BY_NUMBER, BY_TIME } clocking;

typedef struct levels {
    /* From the lines above the numbers. */
    uint64_t rate;
    bool by_sigrok, has_unit;
    size_t time_at; /* MOST_COLUMNS if there is no such column */
    char names[LONGEST_TEXT + 1], heading[LONGEST_TEXT + 1];

    char separator;
    size_t columns;
    uint8_t bases[MOST_COLUMNS]; /* of the words in a column; 0 for levels */
    clocking clocking;
    time_column times;
    number_column numbers;
    double period; /* of what a number counts */
    uint64_t rows;
    csv_row row;
    text_input text;
} levels;

static void read_remark(levels *l, const char *line)
{
    const char *rate = text_find(line, "samplerate:");
    rate = rate ? rate : text_find(line, "sample rate:");
    const char *names = text_find(line, "channels (");
    l->rate = rate ? parse_sample_rate(rate) : l->rate;
    l->by_sigrok |= text_find(line, "libsigrok ") != NULL;
    if (names && strchr(names, ':')) {
        snprintf(l->names, sizeof l->names, "%s", strchr(names, ':') + 1);
    }
}

/* A row of units under the heading gives the times theirs. */
static void consider_heading(levels *l, const char *line, bool timed)
{
    bool is_remark =
        csv_is_comment(line) || text_find(line, "channels (") || text_find(line, "rate:");
    if (l->row.count < 2 || (is_remark && (!timed || strchr(line, ':')))) {
        return;
    }
    if (!timed && l->time_at < MOST_COLUMNS && l->row.count <= l->columns) {
        l->has_unit |= heading_unit(csv_field(&l->row, l->time_at), &l->times.exponent);
        return;
    }
    l->time_at = csv_time_column(&l->row);
    l->columns = l->row.count;
    snprintf(l->heading, sizeof l->heading, "%s", line + (is_remark ? strspn(line, "#; ") : 0));
}

static void make_spaces_plain(char *line)
{
    for (char *space = line; (space = strstr(space, NO_BREAK_SPACE));) {
        memmove(space, space + 1, strlen(space));
        *space = ' ';
    }
}

/* Under a heading, whatever has a time is a row, however damaged the rest of it is. */
static bool is_row(const levels *l)
{
    instant time;
    return csv_is_numbers(&l->row) || csv_is_analog(&l->row) ||
           (l->row.count > 1 && instant_parse(csv_field(&l->row, l->time_at), 0, &time));
}

/* Like "#DIV/0!,0,1,1". */
static bool is_spreadsheet_error(const levels *l, const char *line)
{
    return *line == '#' && l->row.count == l->columns && l->separator != ':';
}

/* The heading is the last line above the numbers that is no remark. It may be numbers itself, as
 * channels' names can be: but levels do not count up. */
static bool find_first_row(recording *r, levels *l)
{
    l->time_at = MOST_COLUMNS;
    for (char *line; (line = text_next_line(r, &l->text));) {
        char copy[sizeof l->heading];
        make_spaces_plain(line);
        snprintf(copy, sizeof copy, "%s", line);
        l->separator = csv_separator(line);
        csv_split(line + (*line == '#' || text_after(line, "; ")), l->separator, &l->row);
        bool timed = csv_time_column(&l->row) < MOST_COLUMNS;
        bool counts_up = strcmp(csv_field(&l->row, 2), "2") == 0 && !l->heading[0];
        bool is_remark = csv_is_comment(copy) && !is_spreadsheet_error(l, copy);
        if (!timed && !counts_up && !is_remark && !text_find(copy, "channels (") && is_row(l)) {
            return true;
        }
        read_remark(l, copy);
        consider_heading(l, copy, timed);
    }
    return recording_fail_damaged(r, "the file has no rows of levels");
}

/* sigrok counts in the largest unit that is no longer than a sample, and rounds the period down. */
static void read_sigrok_times(recording *r, levels *l, const char *first)
{
    uint64_t units = 1;
    for (l->times.exponent = 0; units < l->rate; units *= 1000) {
        l->times.exponent -= 3;
    }
    uint64_t step = units / l->rate;
    if (strtoull(first, NULL, 10) == step) {
        l->clocking = BY_NUMBER;
        l->period = recording_count_samples(r, l->rate) / (double)step;
    }
}

static bool counts_samples(const char *heading)
{
    return (text_find(heading, "sample") || text_find(heading, "index")) &&
           !text_find(heading, "time");
}

static bool read_clocking(recording *r, levels *l, const csv_row *headings)
{
    if (l->time_at == MOST_COLUMNS && !csv_is_level(l->row.fields[0])) {
        l->time_at = 0;
    }
    const char *heading = csv_field(headings, l->time_at);
    const char *first = csv_field(&l->row, l->time_at);
    bool is_whole = *first && !first[strspn(first, "-0123456789")];
    bool has_unit = l->has_unit || heading_unit(heading, &l->times.exponent);
    l->clocking = BY_TIME;
    r->sample_period = l->rate ? period_of_rate(l->rate) : PERIOD_UNSTATED;
    if (l->time_at == MOST_COLUMNS) {
        l->clocking = BY_ROW;
    } else if (!has_unit && (*heading ? counts_samples(heading) : is_whole)) {
        l->clocking = BY_NUMBER;
    } else if (l->by_sigrok && l->rate && is_whole) {
        read_sigrok_times(r, l, first);
        return true;
    } else if (!has_unit && is_whole && strcmp(first, "0") != 0) {
        return recording_fail(r, "the times have no unit; head their column like 'Time [ns]'");
    }
    if (l->clocking != BY_TIME) {
        l->period = recording_count_samples(r, l->rate);
    }
    return true;
}

static uint8_t word_base(const char *heading)
{
    return text_find(heading, "hex") ? 16 : text_find(heading, "bin") ? 2 : 10;
}

/* Skips the "0x", or Digilent's "h", of a word in hex; NULL if it has none. */
static const char *hex_digits(const char *text)
{
    return text_after(text, *text == '0' ? "0x" : "h");
}

static channel *add_channel(recording *r, const char *name, size_t number, probe p)
{
    char numbered[32];
    snprintf(numbered, sizeof numbered, "Channel %zu", number);
    return recording_add_channel(r, "", *name ? name : numbered, p);
}

/* sigrok heads each column "logic", and has the names in a remark. */
static bool add_channels(recording *r, levels *l, const csv_row *headings)
{
    if (l->time_at == 0 && l->columns == 2) {
        l->bases[1] = headings->count ? word_base(csv_field(headings, 1)) : 16;
        for (unsigned bit = 0; bit < WORD_CHANNELS; bit++) {
            add_channel(r, "", bit, (probe){1, bit});
        }
        return !r->failed;
    }
    csv_row names;
    for (char *quote = l->names; (quote = strchr(quote, '"'));) {
        *quote = ' ';
    }
    csv_split(l->names, csv_separator(l->names), &names);
    for (size_t i = 0, number = 0; i < l->columns; i++) {
        if (i == l->time_at) {
            continue;
        }
        const char *name = csv_field(headings, i);
        name = !*name || text_same(name, "logic") ? csv_field(&names, number) : name;
        channel *c = add_channel(r, name, number++, (probe){i, 0});
        const char *digits = hex_digits(csv_field(&l->row, i));
        if (c && digits && strlen(digits) <= WORD_CHANNELS / 4) {
            l->bases[i] = 16;
            c->width = 4 * (unsigned)strlen(digits);
        }
    }
    return !r->failed;
}

static bool open_levels(recording *r)
{
    levels *l = r->state;
    if (!find_first_row(r, l)) {
        return false;
    }
    if (l->row.written > MOST_COLUMNS) {
        return recording_fail(r, "there are more columns than the limit of %d", MOST_COLUMNS);
    }
    if (l->time_at % MOST_COLUMNS == 0 && csv_is_analog(&l->row)) {
        return recording_fail(r, ANALOG_ADVICE);
    }
    csv_row headings;
    csv_split(l->heading, l->separator, &headings);
    if (l->row.count > headings.count) {
        csv_join_decimal(&l->row, l->time_at % MOST_COLUMNS);
    }
    l->columns = headings.count ? headings.count : l->row.count;
    return read_clocking(r, l, &headings) && add_channels(r, l, &headings);
}

static bool read_word(const char *text, int base, unsigned bit, lcdemu_pins pin, sample *s)
{
    const char *digits = hex_digits(text);
    base = digits ? 16 : base;
    digits = digits ? digits : text + (base == 2 && text_after(text, "0b") ? 2 : 0);
    char *end = NULL;
    errno = 0;
    uint64_t word = strtoull(digits, &end, base);
    s->levels |= word >> bit & 1 ? pin : 0;
    s->unknown |= *end ? pin : 0;
    return (end > digits && !*end && !errno && *digits != '-') || text_same(text, "x");
}

static bool read_level(const char *text, lcdemu_pins pin, sample *s)
{
    int bit = csv_bit(text);
    if (bit >= 0) {
        s->levels |= bit ? pin : 0;
        return true;
    }
    s->levels |= text_among(text, "z true") ? pin : 0;
    s->unknown |= text_among(text, "x z") ? pin : 0;
    return csv_is_level(text);
}

static bool refuse_field(recording *r, const char *text, int base, lcdemu_pins pin)
{
    if (pin & r->spare) {
        r->unreadable |= pin;
        r->analog |= csv_is_voltage(text);
        return true;
    }
    if (csv_is_voltage(text)) {
        return recording_fail(r, "'%.40s' is not a level: " ANALOG_ADVICE, text);
    }
    return base ? recording_fail(r, "'%.40s' is not a word in base %d", text, base)
                : recording_fail(r, "'%.40s' is not a level: 0, 1 or X", text);
}

static bool read_levels(recording *r, const levels *l, sample *s)
{
    for (lcdemu_pins left = r->wiring.pins & ~r->unreadable; left; left &= left - 1) {
        lcdemu_pins pin = left & -left;
        probe p = r->wiring.probes[lowest_bit(pin)];
        const char *text = csv_field(&l->row, (size_t)p.signal);
        int base = l->bases[p.signal];
        if (!(base ? read_word(text, base, p.bit, pin, s) : read_level(text, pin, s)) &&
            !refuse_field(r, text, base, pin)) {
            return false;
        }
    }
    return true;
}

static bool read_time(recording *r, levels *l, sample *s)
{
    const char *text = csv_field(&l->row, l->time_at);
    if (l->clocking == BY_TIME) {
        return time_column_read(r, &l->times, text, &s->time);
    }
    uint64_t number = l->rows - 1;
    return (l->clocking == BY_ROW || number_column_read(r, &l->numbers, text, &number)) &&
           recording_time_of(r, number, l->period, s);
}

static bool next(recording *r, sample *s)
{
    levels *l = r->state;
    if (l->rows++ && !csv_next_row(r, &l->text, l->separator, &l->row)) {
        return false;
    }
    if (l->row.count > l->columns) {
        csv_join_decimal(&l->row, l->time_at);
    }
    if (l->row.count > l->columns || l->row.written < l->columns) {
        return recording_fail_damaged(r,
                                      "the row is cut short or damaged: it has %zu fields, not %zu",
                                      l->row.written, l->columns);
    }
    *s = (sample){.place = r->place};
    return read_time(r, l, s) && read_levels(r, l, s);
}

static size_t read_samples(recording *r, sample *batch)
{
    return recording_gather(r, batch, next);
}

static bool knows(const glimpse *line)
{
    if (!line->is_remark && line->under_columns && csv_is_analog(&line->row)) {
        return true;
    }
    bool has_numbers = !line->is_remark && !line->is_heading && csv_is_numbers(&line->row);
    return line->announced ||
           (has_numbers &&
            (line->under_heading || (line->under_columns && csv_count_levels(&line->row))));
}

const capture_format levels_format = {
    .knows = knows, .state_size = sizeof(levels), .open = open_levels, .read = read_samples};
