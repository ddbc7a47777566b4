#include "capture/formats/formats.h"

#include "capture/formats/archive.h"
#include "capture/formats/foreign.h"
#include "capture/formats/glimpse.h"

#include <stdlib.h>
#include <string.h>

/* clang-format off */
#define FORMATS(X) \
    X(vcd_format) \
    X(sigrok_format) \
    X(saleae_format) \
    X(dsview_format) \
    X(table_format) \
    X(levels_format) \
    /* end of the list */
/* clang-format on */

#define DECLARE(name) extern const capture_format name;
#define ADDRESS(name) &(name),

FORMATS(DECLARE)
static const capture_format *const formats[] = {FORMATS(ADDRESS) NULL};

enum { LONGEST_MAGIC = 8 };

typedef struct survey {
    const capture_format *format;
    glimpse line;
    unsigned lines, statements;
    bool announced, binary;
} survey;

static const capture_format *format_of_archive(const archive *a)
{
    const capture_format *const *f = formats;
    while (*f && !((*f)->member && archive_has(a, (*f)->member))) {
        f++;
    }
    return *f;
}

static const capture_format *format_of_text(const glimpse *line)
{
    const capture_format *const *f = formats;
    while (*f && !((*f)->knows && (*f)->knows(line))) {
        f++;
    }
    return *f;
}

static bool detect_archive(input_file *file, const capture_format **format, lcdemu_error *error)
{
    archive a;
    if (!input_make_seekable(file, error) || !archive_open(&a, file, error)) {
        return false;
    }
    *format = format_of_archive(&a);
    const char *why = foreign_archive(&a);
    archive_close(&a);
    return *format || fail(error, "%s", why);
}

static void take_apart(glimpse *g, char *line)
{
    g->word[0] = '\0';
    sscanf(line, "%15s", g->word);
    g->is_remark = csv_is_comment(line);
    line += g->is_remark ? strspn(line, " #;") : 0;
    csv_split(line, csv_separator(line), &g->row);
    g->is_heading = csv_time_column(&g->row) < MOST_COLUMNS;
}

/* A trace may have commas between its words, and a CSV may have a channel called "data". */
static bool is_statement(const glimpse *g)
{
    if (statement_name_find(g->word) || text_same(g->word, "version")) {
        return true;
    }
    bool has_values = g->row.count > 1;
    for (size_t i = 1; i < g->row.count; i++) {
        const char *field = g->row.fields[i];
        has_values &= strchr("0123456789", *field) || strchr("*", field[strspn(field, HEX_DIGITS)]);
    }
    return has_values && !g->is_remark && statement_name_find(g->row.fields[0]);
}

static void survey_line(survey *s, char *line)
{
    glimpse *g = &s->line;
    s->announced |= text_after(line + strspn(line, "\""), "; ") != NULL;
    take_apart(g, line);
    s->lines++;
    s->statements += is_statement(g);
    s->format = is_statement(g) ? NULL : format_of_text(g);
    g->under_heading |= g->is_heading;
    if (!g->is_remark && g->row.count) {
        g->under_columns = g->row.count > 1;
        s->announced |= g->is_heading;
    }
}

/* One statement could be a title, like "Data from the rig". */
static bool is_settled(const survey *s)
{
    return s->format || s->binary || s->statements > 1 || s->lines > MOST_TITLE_LINES;
}

static size_t decode(const input_file *file, char *text, size_t room)
{
    text_decoder decoder = {0};
    text_decoder_feed(&decoder, file->buffer, file->buffered);
    const char *piece = NULL;
    size_t size = 0;
    for (size_t length; (length = text_decoder_next(&decoder, &piece)) && size + length < room;) {
        memcpy(text + size, piece, length);
        size += length;
    }
    text[size] = '\0';
    return size;
}

static survey survey_text(const input_file *file, char *text, size_t room, bool whole)
{
    size_t size = decode(file, text, room);
    survey s = {0};
    for (char *line = text; line < text + size && !is_settled(&s);) {
        char *end = line + strcspn(line, "\r\n");
        s.binary = !*end && end < text + size;
        if (end > line && (*end || whole)) {
            *end = '\0';
            survey_line(&s, line);
        }
        line = end + 1;
    }
    return s;
}

/* Waits for more of a pipe only while nothing speaks for a trace, which may be live. */
static bool detect_text(input_file *file, const capture_format **format, lcdemu_error *error)
{
    size_t room = INPUT_BUFFER_SIZE + 1;
    char *text = malloc(room);
    bool good = text || fail(error, "out of memory");
    for (bool whole = false; text && good;) {
        survey s = survey_text(file, text, room, whole);
        *format = s.format ? s.format
                           : format_of_text(&(glimpse){.announced = s.announced && !s.statements});
        if (whole || is_settled(&s) || s.statements) {
            break;
        }
        size_t before = file->buffered;
        good = input_peek(file, before + 1, error);
        whole = file->buffered == before;
    }
    free(text);
    return good;
}

bool capture_detect(input_file *file, const capture_format **format, lcdemu_error *error)
{
    *format = NULL;
    if (!input_peek(file, LONGEST_MAGIC, error)) {
        return false;
    }
    if (file->buffered >= 4 && memcmp(file->buffer, "PK\3\4", 4) == 0) {
        return detect_archive(file, format, error);
    }
    bool is_binary_trace = file->buffered && file->buffer[0] == 0x89;
    if (!is_binary_trace && !detect_text(file, format, error)) {
        return false;
    }
    const char *why =
        *format || is_binary_trace ? NULL : foreign_file(file->buffer, file->buffered);
    return !why || fail(error, "%s", why);
}
