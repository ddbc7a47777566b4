/* Tells a file's format from its content. */
#include "capture/archive.h"
#include "capture/table.h"

#include <stdlib.h>
#include <string.h>

#define SALEAE_ADVICE "in Logic, use Export Raw Data and choose CSV"

typedef struct survey {
    const capture_format *format;
    unsigned lines, statements;
    bool columns;   /* the line before had several */
    bool timed;     /* a line had a heading for times, and so numbers after it are rows */
    bool announced; /* by a line that only CSV has, even if no rows come */
    bool binary;
} survey;

static bool detect_archive(input_file *file, const capture_format **format, lcdemu_error *error)
{
    archive a;
    if (!input_make_seekable(file, error) || !archive_open(&a, file, error)) {
        return false;
    }
    *format = archive_has(&a, "metadata") ? &sigrok_format
              : archive_has(&a, "header") ? &dsview_format
                                          : NULL;
    const char *why = "this ZIP archive is neither sigrok's .sr nor DSView's .dsl";
    if (archive_has(&a, "meta.json")) {
        why = "Saleae's .sal format is not published; " SALEAE_ADVICE;
    } else if (archive_has(&a, "xl/workbook.xml")) {
        why = "this is a spreadsheet; save it as CSV";
    } else if (a.cut_short) {
        why = "the archive is cut short or damaged, and its list of channels is lost";
    }
    archive_close(&a);
    return *format || fail(error, "%s", why);
}

static void survey_row(survey *s, char *line, bool is_statement)
{
    csv_row row;
    bool is_comment = csv_is_comment(line);
    s->announced |= text_after(line + strspn(line, "\""), "; ") != NULL;
    line += is_comment ? strspn(line, " #;") : 0;
    csv_split(line, csv_separator(line), &row);
    bool timed = csv_time_column(&row) < MOST_COLUMNS;
    if (is_comment) {
        s->timed |= timed;
    } else if (!is_statement && table_is_heading(&row)) {
        s->format = &table_format;
    } else if (!timed && !is_statement && csv_is_numbers(&row) &&
               (s->timed || (s->columns && csv_count_levels(&row)))) {
        s->format = &levels_format;
    } else if (row.count) {
        s->columns = row.count > 1;
        s->timed |= timed;
        s->announced |= timed;
    }
}

static void survey_line(survey *s, char *line)
{
    char word[16] = "";
    sscanf(line, "%15s", word);
    bool is_statement =
        text_among(word, "version chip bus panel set clock reset wait cmd data xfer "
                         "read pins frame sync");
    s->lines++;
    s->statements += is_statement;
    if (text_among(word, "$date $version $comment $timescale $scope $var")) {
        s->format = &vcd_format;
    } else {
        survey_row(s, line, is_statement);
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
        *format = !s.format && s.announced && !s.statements ? &levels_format : s.format;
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

static bool starts_with(const input_file *file, const char *magic)
{
    return file->buffered >= strlen(magic) && memcmp(file->buffer, magic, strlen(magic)) == 0;
}

bool capture_detect(input_file *file, const capture_format **format, lcdemu_error *error)
{
    *format = NULL;
    if (!input_peek(file, strlen("<SALEAE>"), error)) {
        return false;
    }
    if (starts_with(file, "PK\3\4")) {
        return detect_archive(file, format, error);
    }
    if (starts_with(file, "<SALEAE>")) {
        return fail(error, "a Saleae binary export holds one nameless channel; " SALEAE_ADVICE);
    }
    if (starts_with(file, "\x1f\x8b")) {
        return fail(error, "the file is compressed; play it with: gzip -dc FILE | lcdemu ... -");
    }
    return starts_with(file, "\x89") || detect_text(file, format, error);
}
