#include "hosts/avr/firmware/hex_file.h"

#include "base/text.h"

#include <ctype.h>
#include <errno.h>
#include <string.h>

/* A record's bytes; a checksum follows the data. */
enum { LENGTH, ADDRESS_HIGH, ADDRESS_LOW, TYPE, DATA, OVERHEAD = DATA + 1 };

enum { DATA_RECORD, END_RECORD, SEGMENT_RECORD, START_RECORD, LINEAR_RECORD, LINEAR_START_RECORD };

typedef struct reader {
    FILE *file;
    uint64_t *line;
    uint32_t base;
    bool ended;
    uint8_t record[OVERHEAD + UINT8_MAX];
} reader;

static int skip_space(reader *r)
{
    int c = getc(r->file);
    for (; isspace(c); c = getc(r->file)) {
        *r->line += c == '\n';
    }
    return c;
}

static bool read_digits(reader *r, size_t *count, lcdemu_error *error)
{
    int c = getc(r->file);
    for (*count = 0; isxdigit(c) && *count < 2 * sizeof r->record; c = getc(r->file)) {
        uint8_t *byte = &r->record[(*count)++ / 2];
        *byte = (uint8_t)(*byte << 4 | (isdigit(c) ? c - '0' : tolower(c) - 'a' + 10));
    }
    *count += isxdigit(c) != 0; /* too many */
    ungetc(c, r->file);
    return c == EOF || isspace(c) || isxdigit(c) ||
           fail(error, "character %zu of the record is no hex digit", *count + 2);
}

/* What follows the colon. */
static bool read_record(reader *r, lcdemu_error *error)
{
    size_t digits = 0;
    if (!read_digits(r, &digits, error)) {
        return false;
    }
    if (digits != 2 * (OVERHEAD + (size_t)r->record[LENGTH])) {
        return fail(error, "the record is not as long as its first byte says");
    }
    unsigned sum = 0;
    for (size_t n = 0; n < digits / 2; n++) {
        sum += r->record[n];
    }
    return sum % 256 == 0 || fail(error, "the record's checksum is wrong");
}

static bool store(const reader *r, image *i, lcdemu_error *error)
{
    unsigned offset = (unsigned)r->record[ADDRESS_HIGH] << 8 | r->record[ADDRESS_LOW];
    uint8_t *room = NULL;
    bool good = image_find_room(i, (uint64_t)r->base + offset, r->record[LENGTH], &room, error);
    if (room) {
        memcpy(room, r->record + DATA, r->record[LENGTH]);
    }
    return good;
}

/* The processor starts at 0, whatever a start record says. */
static bool obey(reader *r, image *i, lcdemu_error *error)
{
    unsigned type = r->record[TYPE];
    r->ended = type == END_RECORD;
    if (type == DATA_RECORD) {
        return store(r, i, error);
    }
    if (type == SEGMENT_RECORD || type == LINEAR_RECORD) {
        r->base = ((uint32_t)r->record[DATA] << 8 | r->record[DATA + 1])
                  << (type == SEGMENT_RECORD ? 4 : 16);
        return r->record[LENGTH] == 2 || fail(error, "an address record must hold two bytes");
    }
    return type <= LINEAR_START_RECORD || fail(error, "there is no record type %02X", type);
}

/* Files that were joined have an end record in the middle. DOS ends a text with Ctrl-Z. */
bool hex_read(FILE *file, image *i, uint64_t *line, lcdemu_error *error)
{
    enum { CTRL_Z = 0x1a };
    reader r = {.file = file, .line = line};
    *line = 1;
    for (int c; (c = skip_space(&r)) != EOF && c != CTRL_Z; r.base = r.ended ? 0 : r.base) {
        if (c != ':') {
            return fail(error, "a record of Intel HEX must start with ':'");
        }
        if (!read_record(&r, error) || !obey(&r, i, error)) {
            return false;
        }
    }
    if (ferror(file)) {
        return fail(error, "%s", strerror(errno));
    }
    return r.ended || fail(error, "the file is cut short: it has no end record");
}
