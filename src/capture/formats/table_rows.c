/* Columns can be chosen and moved, so they are found by name. */
#include "capture/formats/table.h"

#include <ctype.h>
#include <string.h>

static const char *const headings[TABLE_COLUMNS] = {
    [COLUMN_TIME] = "time starttime start",
    [COLUMN_DURATION] = "duration",
    [COLUMN_ANALYSER] = "name analyzername",
    [COLUMN_TYPE] = "type",
    [COLUMN_PACKET] = "packetid",
    [COLUMN_MOSI] = "mosi",
    [COLUMN_MISO] = "miso",
    [COLUMN_ADDRESS] = "address",
    [COLUMN_DATA] = "data",
    [COLUMN_DIRECTION] = "readwrite read",
    [COLUMN_ACK] = "acknak ack",
    [COLUMN_RESULT] = "decodedprotocolresult",
    [COLUMN_VALUE] = "value id",
};

/* Only the letters before a unit count: "Read/Write", "start_time", "Time [s]". */
static void find_columns(const csv_row *row, size_t *columns)
{
    for (size_t kind = 0; kind < TABLE_COLUMNS; kind++) {
        columns[kind] = MOST_COLUMNS;
    }
    for (size_t i = row->count; i-- > 0;) {
        char name[32] = "";
        size_t length = 0;
        for (const char *c = row->fields[i]; !strchr("[(", *c) && length + 1 < sizeof name; c++) {
            name[length] = (char)(isalnum((unsigned char)*c) ? *c : '\0');
            length += name[length] != '\0';
        }
        for (size_t kind = 0; kind < TABLE_COLUMNS; kind++) {
            columns[kind] = text_among(name, headings[kind]) ? i : columns[kind];
        }
    }
}

bool table_is_heading(const csv_row *row)
{
    size_t at[TABLE_COLUMNS];
    find_columns(row, at);
    return at[COLUMN_TIME] < MOST_COLUMNS &&
           (at[COLUMN_TYPE] < MOST_COLUMNS || at[COLUMN_PACKET] < MOST_COLUMNS ||
            at[COLUMN_RESULT] < MOST_COLUMNS || at[COLUMN_VALUE] < MOST_COLUMNS);
}

bool table_open(recording *r, table_reader *t)
{
    csv_row row = {0};
    for (char *line; !table_is_heading(&row) && (line = text_next_line(r, &t->text));) {
        t->separator = csv_separator(line);
        csv_split(line, t->separator, &row);
    }
    find_columns(&row, t->columns);
    t->width = row.count;
    heading_unit(csv_field(&row, t->columns[COLUMN_TIME]), &t->times.exponent);
    bool is_i2c = table_has(t, COLUMN_ADDRESS) && table_has(t, COLUMN_DATA);
    bool is_dsviews = text_same(csv_field(&row, 0), "id");
    return (!is_dsviews && (is_i2c || table_has(t, COLUMN_MOSI) || table_has(t, COLUMN_RESULT))) ||
           recording_fail(r,
                          "this table of decoded values tells neither D/C nor the framing, so "
                          "commands cannot be told from data; %s",
                          is_dsviews
                              ? "in DSView, save the capture itself and give lcdemu the .dsl file"
                              : EXPORT_RAW);
}

static const char *field(const table_reader *t, const csv_row *fields, table_column column)
{
    return csv_field(fields, t->columns[column]);
}

/* Takes `text` up to `end`, where that follows at least one character. */
static value_text value_of(const char *text, const char *end)
{
    value_text value = {""};
    text = text ? text + strspn(text, " ") : "";
    const char *stop = *text && *end ? strstr(text + 1, end) : NULL;
    snprintf(value.text, sizeof value.text, "%.*s", stop ? (int)(stop - text) : (int)strlen(text),
             text);
    return value;
}

/* Kingst may put a whole transaction in one field: "0x00 0x30 0x94". */
static value_text take_word(table_reader *t, const char *text)
{
    const char *rest = text_after(text, "0x") ? text_find(text, " 0x") : NULL;
    t->more_words = rest ? rest - strlen("0x") : NULL;
    t->framed |= rest != NULL;
    return value_of(text, rest ? " " : "");
}

/* "MOSI: 1;  MISO: 2", "Setup Write to [0x78] + ACK" or "0x40 + ACK". */
static void read_sentence(table_reader *t, const csv_row *fields, table_row *row)
{
    const char *text = field(t, fields, COLUMN_RESULT);
    const char *more = csv_field(fields, t->columns[COLUMN_RESULT] + 1);
    if (text_after(text, "setup ")) {
        row->begins = t->framed = true;
        row->address = value_of(text_find(text, " to ["), "] +");
        row->reads = text_after(text, "setup read") != NULL;
    } else if (text_find(text, " + ")) {
        row->word = value_of(text, " + ");
    } else {
        row->word = value_of(text_after(text, "mosi:"), "; ");
        row->miso = value_of(text_find(*more ? more : text, "miso:"), "");
    }
    row->refused = text_find(text, " + nak") != NULL;
    row->is_unknown = !*row->word.text && !*row->address.text;
}

/* Logic 2's data table has rows of its own for the framing. */
static void read_type(table_reader *t, const char *type, table_row *row)
{
    row->begins = text_among(type, "enable address");
    row->ends = text_among(type, "disable stop");
    t->framed |= row->begins || row->ends;
    row->is_unknown = *row->word.text || *row->address.text
                          ? !text_among(type, "result address data")
                          : !text_among(type, "enable disable start stop");
    if (row->is_unknown) {
        row->word = row->address = (value_text){""};
    }
}

/* The older export repeats the address in each row, and numbers the transactions. */
static void read_packet(table_reader *t, const char *text, table_row *row)
{
    value_text packet = value_of(text, "");
    bool is_new = strcmp(packet.text, t->packet.text) != 0;
    t->framed |= is_new && *packet.text && *t->packet.text;
    row->begins = !t->started || is_new || row->reads != t->last.reads || !*row->word.text ||
                  !*t->last.word.text || strcmp(row->address.text, t->last.address.text) != 0;
    t->packet = packet;
}

static void read_columns(table_reader *t, const csv_row *fields, table_row *row)
{
    const char *mosi = field(t, fields, COLUMN_MOSI);
    row->address = value_of(field(t, fields, COLUMN_ADDRESS), "");
    row->word = take_word(t, *mosi ? mosi : field(t, fields, COLUMN_DATA));
    row->miso = value_of(field(t, fields, COLUMN_MISO), "");
    row->reads = text_among(field(t, fields, COLUMN_DIRECTION), "read r true");
    row->refused = text_among(field(t, fields, COLUMN_ACK), "nak nack false");
    if (table_has(t, COLUMN_TYPE)) {
        read_type(t, field(t, fields, COLUMN_TYPE), row);
    } else {
        read_packet(t, field(t, fields, COLUMN_PACKET), row);
    }
}

/* A time with a decimal comma, in a file of commas, shows by one field too many. */
static void join_decimals(const table_reader *t, csv_row *fields)
{
    for (table_column column = COLUMN_TIME; column <= COLUMN_DURATION; column++) {
        if (fields->written > t->width) {
            csv_join_decimal(fields, t->columns[column]);
        }
    }
}

bool table_read_row(recording *r, table_reader *t, table_row *row)
{
    if (t->more_words) {
        *row = (table_row){.time = t->times.last, .place = t->last.place};
        row->word = take_word(t, t->more_words);
        return true;
    }
    csv_row fields;
    if (!csv_next_row(r, &t->text, t->separator, &fields)) {
        return false;
    }
    join_decimals(t, &fields);
    if (t->text.unended && fields.written < t->width) {
        return recording_fail_damaged(r, "the file is cut short: its last row lacks fields");
    }
    value_text analyser = value_of(field(t, &fields, COLUMN_ANALYSER), "");
    if (t->started && !text_same(analyser.text, t->analyser.text)) {
        return recording_fail(
            r, "the table mixes the analysers '%s' and '%s'; export only the display's",
            t->analyser.text, analyser.text);
    }
    t->analyser = analyser;
    *row = (table_row){.place = r->place};
    instant duration;
    if (instant_parse(field(t, &fields, COLUMN_DURATION), 0, &duration) && !duration.seconds &&
        duration.picoseconds > 0) {
        row->duration = (lcdemu_time)duration.picoseconds;
    }
    (table_has(t, COLUMN_RESULT) ? read_sentence : read_columns)(t, &fields, row);
    t->started = true;
    t->last = *row;
    return time_column_read(r, &t->times, field(t, &fields, COLUMN_TIME), &row->time);
}
