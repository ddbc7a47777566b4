#include "serve/sieve.h"

#include "trace/binary_format.h"

#include <stdio.h>
#include <string.h>

#define SIGNATURE BINARY_MAGIC "\x01"
#define TEXT_START "version 1\n"

enum {
    SIGNATURE_SIZE = sizeof SIGNATURE - 1,
    LONGEST_ITEM = SIEVE_SIZE - 2 * SIGNATURE_SIZE,
    LONGEST_REMARK = 200
};

/* ---- The bytes ---- */

void sieve_free(sieve *s)
{
    lcdemu_parser_destroy(s->trial);
    s->trial = NULL;
}

bool sieve_sees_restart(const sieve *s)
{
    return s->matched == SIGNATURE_SIZE;
}

static void search_signature(sieve *s)
{
    for (; s->searched < s->end && !sieve_sees_restart(s); s->searched++) {
        char byte = (char)s->bytes[s->searched];
        s->matched = byte == SIGNATURE[s->matched] ? s->matched + 1 : byte == SIGNATURE[0];
    }
}

/* One byte before the start is kept: a record that was cut may have taken a signature's first. */
uint8_t *sieve_room(sieve *s, size_t *size)
{
    size_t dropped = s->start ? s->start - 1 : 0;
    if (dropped) {
        memmove(s->bytes, s->bytes + dropped, s->end - dropped);
        s->start -= dropped;
        s->end -= dropped;
        s->searched -= dropped;
    }
    *size = SIEVE_SIZE - s->end;
    return s->bytes + s->end;
}

void sieve_add(sieve *s, size_t size)
{
    s->end += size;
    search_signature(s);
}

/* The bytes before the next signature, or what may become one. */
static size_t held(const sieve *s)
{
    bool may_be_one = s->matched > 1 && (!s->ended || sieve_sees_restart(s));
    size_t limit = s->searched - (may_be_one ? s->matched : 0);
    return limit > s->start ? limit - s->start : 0;
}

static bool is_complete(const sieve *s)
{
    return s->ended || sieve_sees_restart(s) || held(s) >= LONGEST_ITEM;
}

static void drop(sieve *s, size_t size)
{
    s->start += size;
    s->looked = 0;
}

size_t sieve_take(sieve *s, uint8_t *bytes, size_t size)
{
    size = size < s->cleared ? size : s->cleared;
    memcpy(bytes, s->bytes + s->start, size);
    s->cleared -= size;
    drop(s, size);
    return size;
}

/* How many of the last bytes could be part of a message. */
static size_t text_at_end(const uint8_t *bytes, size_t size)
{
    size_t count = 0;
    for (; count < size; count++) {
        uint8_t byte = bytes[size - 1 - count];
        if ((byte < ' ' || byte > '~') && (!byte || !strchr("\t\r\n\033", byte))) {
            break;
        }
    }
    return count;
}

/* ---- Trying bytes on a parser ---- */

typedef enum finding { NO_STATEMENT, STATEMENT, NONSENSE } finding;

static finding parse(lcdemu_parser *parser, const void *bytes, size_t size)
{
    finding found = NO_STATEMENT;
    lcdemu_event event;
    lcdemu_error error;
    lcdemu_parse_status status = LCDEMU_PARSED;
    lcdemu_parser_feed(parser, bytes, size);
    while ((status = lcdemu_parser_next(parser, &event, &error)) == LCDEMU_PARSED) {
        found = STATEMENT;
    }
    return status == LCDEMU_PARSE_HUNGRY ? found : NONSENSE;
}

static finding try_bytes(sieve *s, lcdemu_format format, const uint8_t *bytes, size_t size)
{
    if (!s->trial || s->trial_format != format) {
        const char *start = format == LCDEMU_BINARY ? SIGNATURE : TEXT_START;
        sieve_free(s);
        s->trial = lcdemu_parser_create();
        s->trial_format = format;
        if (!s->trial || parse(s->trial, start, strlen(start)) == NONSENSE) {
            return NONSENSE;
        }
    }
    finding found = parse(s->trial, bytes, size);
    if (found == NONSENSE) {
        sieve_free(s);
    }
    return found;
}

static void clear(sieve *s, lcdemu_format format, size_t size)
{
    s->in_trace = true;
    s->told_of_noise = false;
    s->format = format;
    s->cleared = size;
}

/* ---- Records ---- */

/* With its head. SIZE_MAX while the head is not all there, or if it is none. */
static size_t record_size(const uint8_t *bytes, size_t size)
{
    size_t length = 0;
    for (size_t i = 1; i < size && i < BINARY_LENGTH_BYTES; i++) {
        length |= (size_t)(bytes[i] % BINARY_LENGTH_GOES_ON) << 7 * (i - 1);
        if (!(bytes[i] & BINARY_LENGTH_GOES_ON)) {
            return i + 1 + length;
        }
    }
    return SIZE_MAX;
}

/* A message can read as a record, so one that is all text waits for other bytes to follow. Only a
 * frame's name is strict enough to need none. Returns false if more bytes must come. */
static bool sift_record(sieve *s)
{
    const uint8_t *bytes = s->bytes + s->start;
    size_t size = record_size(bytes, held(s));
    size_t certain = held(s) - (s->matched == 1);
    bool is_text = text_at_end(bytes, certain) == certain;
    if (size > held(s) || (is_text && bytes[0] != RECORD_FRAME)) {
        if (is_complete(s)) {
            s->end_status =
                !is_text && bytes[0] && bytes[0] < RECORD_READ_DATA ? SIEVE_CUT : SIEVE_END;
        }
        return is_complete(s);
    }
    if (try_bytes(s, LCDEMU_BINARY, bytes, size) == STATEMENT) {
        clear(s, LCDEMU_BINARY, size);
    } else {
        s->end_status = SIEVE_END;
    }
    return true;
}

/* ---- Lines ---- */

/* No escape sequence of the board's reaches the terminal. */
static void remark(sieve *s, const uint8_t *bytes, size_t size)
{
    char line[sizeof "board: " + LONGEST_REMARK] = "board: ";
    size_t length = strlen(line);
    size_t text = text_at_end(bytes, size);
    if (size - text > SIGNATURE_SIZE && !s->told_of_noise) {
        s->remark(s->context, "lcdemu: note: the board sends bytes that are no trace; if that goes "
                              "on, check the baud rate and reset the board");
        s->told_of_noise = true;
    }
    for (size_t i = size - text; i < size && length + 1 < sizeof line; i++) {
        if (bytes[i] != '\r' && bytes[i] != '\n') {
            line[length++] = (char)(bytes[i] < ' ' ? ' ' : bytes[i]);
        }
    }
    if (length > strlen("board: ") && !(s->told_of_noise && text < SIGNATURE_SIZE)) {
        s->remark(s->context, line);
    }
}

/* A reset often puts a few stray bytes before the first statement. */
static void sift_whole_line(sieve *s, size_t size)
{
    const uint8_t *bytes = s->bytes + s->start;
    size_t stray = size - text_at_end(bytes, size);
    finding found = try_bytes(s, LCDEMU_TEXT, bytes, size);
    if (found == STATEMENT && (s->in_trace || !stray)) {
        clear(s, LCDEMU_TEXT, size);
    } else if (stray && try_bytes(s, LCDEMU_TEXT, bytes + stray, size - stray) == STATEMENT) {
        drop(s, stray);
        clear(s, LCDEMU_TEXT, size - stray);
    } else {
        remark(s, bytes, found == NO_STATEMENT ? 0 : size);
        drop(s, size);
    }
}

static bool sift_line(sieve *s)
{
    const uint8_t *bytes = s->bytes + s->start;
    while (s->looked < held(s) && bytes[s->looked] != '\n' && bytes[s->looked] != '\r') {
        s->looked++;
    }
    if (s->looked < held(s)) {
        sift_whole_line(s, s->looked + 1);
    } else if (is_complete(s)) {
        remark(s, bytes, held(s));
        drop(s, held(s));
    } else {
        return false;
    }
    return true;
}

/* ---- Traces ---- */

static void begin_binary(sieve *s)
{
    sieve_free(s);
    s->start = s->searched - SIGNATURE_SIZE;
    s->matched = 0;
    search_signature(s);
    clear(s, LCDEMU_BINARY, SIGNATURE_SIZE);
}

/* Returns false if more bytes must come. */
static bool sift(sieve *s)
{
    if (held(s)) {
        return s->in_trace && s->format == LCDEMU_BINARY ? sift_record(s) : sift_line(s);
    }
    if (s->in_trace && is_complete(s)) {
        s->end_status = SIEVE_END;
    } else if (sieve_sees_restart(s)) {
        begin_binary(s);
    } else {
        s->matched = s->ended ? 0 : s->matched;
        return false;
    }
    return true;
}

sieve_status sieve_look(sieve *s)
{
    while (!s->cleared && !s->end_status && sift(s)) {
    }
    return s->cleared ? SIEVE_TRAFFIC : s->end_status;
}

void sieve_leave_trace(sieve *s)
{
    drop(s, s->cleared);
    s->cleared = 0;
    s->in_trace = false;
    s->end_status = SIEVE_HUNGRY;
}
