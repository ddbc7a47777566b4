#include "trace/binary_parser.h"

#include "base/text.h"
#include "trace/names.h"
#include "trace/values.h"

#include <inttypes.h>
#include <string.h>

/* A step that gives nothing to report returns this, whether or not input is left. */
#define GO_ON LCDEMU_PARSE_HUNGRY

static lcdemu_parse_status parsed_if(bool good)
{
    return good ? LCDEMU_PARSED : LCDEMU_PARSE_FAILED;
}

static lcdemu_parse_status go_on_if(bool good)
{
    return good ? GO_ON : LCDEMU_PARSE_FAILED;
}

static size_t available(const binary_parser *p, uint64_t wanted)
{
    return wanted < p->input_size ? (size_t)wanted : p->input_size;
}

static const uint8_t *take(binary_parser *p, size_t size)
{
    const uint8_t *bytes = p->input;
    p->input += size;
    p->input_size -= size;
    p->offset += size;
    return bytes;
}

/* Moves input to `held`. Once that has `size` bytes, returns true, and the next call starts anew.
 */
static bool gather(binary_parser *p, size_t size)
{
    size_t part = available(p, size - p->held_size);
    memcpy(p->held + p->held_size, take(p, part), part);
    p->held_size += part;
    if (p->held_size < size) {
        return false;
    }
    p->held_size = 0;
    return true;
}

static bool read_signature(binary_parser *p, lcdemu_error *error)
{
    uint64_t index = p->offset;
    uint8_t byte = *take(p, 1);
    if (index == BINARY_MAGIC_SIZE) {
        p->stage = AT_TYPE;
        return byte == TRACE_VERSION ||
               fail(error, "binary trace version %u is unknown; this lcdemu reads version %d", byte,
                    TRACE_VERSION);
    }
    if (byte == (uint8_t)BINARY_MAGIC[index]) {
        return true;
    }
    if (index >= strlen("?LCD")) {
        return fail(error, "the signature is damaged; was the file copied as text?");
    }
    return fail(error,
                index == 1 && byte == 'P' ? "this is a picture, not a trace" : TRACE_RAW_BYTES);
}

/* ---- Short records ---- */

static bool parse_text(binary_parser *p, size_t size, lcdemu_error *error)
{
    if (size == sizeof p->held || memchr(p->held, 0, size)) {
        return fail(error, "the name in a '%s' record is too long or holds a zero byte",
                    event_verb(&p->event));
    }
    p->held[size] = 0;
    p->event.text = (const char *)p->held;
    return event_check_text(&p->event, error);
}

static bool parse_number(binary_parser *p, size_t size, uint64_t *number, lcdemu_error *error)
{
    *number = load_big_endian(p->held, size);
    return (size >= 1 && size <= sizeof *number) ||
           fail(error, "the number in a '%s' record has 1 to 8 bytes, not %zu",
                event_verb(&p->event), size);
}

static bool parse_pins(binary_parser *p, size_t size, lcdemu_error *error)
{
    size_t each = size / 3;
    if (size % 3 || each < 1 || each > sizeof(uint64_t)) {
        return fail(error, "a 'pins' record holds three numbers of one size, not %zu bytes", size);
    }
    p->event.time = load_big_endian(p->held, each);
    p->event.mask = load_big_endian(p->held + each, each);
    p->event.levels = load_big_endian(p->held + 2 * each, each) & p->event.mask;
    p->event.mask |= p->event.mask & LCDEMU_PINS_DATA ? LCDEMU_PINS_DATA : 0; /* set as a whole */
    p->event.mask |= p->event.mask & LCDEMU_PINS_PD ? LCDEMU_PINS_PD : 0;
    return p->event.mask <= (LCDEMU_PINS_PD | (LCDEMU_PINS_PD - 1)) ||
           fail(error, "a 'pins' record sets a pin that does not exist");
}

static bool check_read_count(const binary_parser *p, lcdemu_error *error)
{
    return (p->event.number >= 1 && p->event.number <= TRACE_MOST_REPEATS) ||
           fail(error, "the count of a read must be from 1 to %d", TRACE_MOST_REPEATS);
}

static bool parse_read_count(binary_parser *p, size_t size, lcdemu_error *error)
{
    bool good = parse_number(p, size, &p->event.number, error) && check_read_count(p, error);
    p->event.values = values_any(&p->run, (uint32_t)p->event.number);
    return good;
}

static bool parse_repeat(binary_parser *p, size_t size, lcdemu_error *error)
{
    unsigned width = p->event.values.width;
    if (size <= BINARY_REPEAT_BYTES || (size - BINARY_REPEAT_BYTES) % width) {
        return fail(error, "a repeat holds a count of 4 bytes and whole values, not %zu bytes",
                    size);
    }
    p->run = (lcdemu_run){p->held + BINARY_REPEAT_BYTES, (size - BINARY_REPEAT_BYTES) / width,
                          (uint32_t)load_big_endian(p->held, BINARY_REPEAT_BYTES)};
    p->event.values.run_count = p->run.repeat > 0;
    return run_length(&p->run) <= TRACE_MOST_REPEATS ||
           fail(error, "a repeat may give at most %d values", TRACE_MOST_REPEATS);
}

static bool parse_short_payload(binary_parser *p, size_t size, lcdemu_error *error)
{
    switch (p->event.kind) {
    case LCDEMU_EVENT_CLOCK:
        return parse_number(p, size, &p->event.number, error);
    case LCDEMU_EVENT_RESET:
    case LCDEMU_EVENT_WAIT:
        return parse_number(p, size, &p->event.time, error);
    case LCDEMU_EVENT_PINS:
        return parse_pins(p, size, error);
    case LCDEMU_EVENT_READ:
        return parse_read_count(p, size, error);
    case LCDEMU_EVENT_WRITE:
    case LCDEMU_EVENT_XFER:
        return parse_repeat(p, size, error);
    case LCDEMU_EVENT_WAIT_FRAME:
    case LCDEMU_EVENT_SYNC:
    case LCDEMU_EVENT_SENSE:
    case LCDEMU_EVENT_INPUT:
    case LCDEMU_EVENT_CUT:
        return !size || fail(error, "a '%s' record has no payload", event_verb(&p->event));
    default:
        return parse_text(p, size, error);
    }
}

static lcdemu_parse_status read_short_payload(binary_parser *p, lcdemu_error *error)
{
    if (!gather(p, (size_t)p->left)) {
        return GO_ON;
    }
    p->stage = AT_TYPE;
    return parsed_if(parse_short_payload(p, (size_t)p->left, error));
}

/* ---- Records of any length ---- */

static lcdemu_parse_status read_values(binary_parser *p)
{
    unsigned width = p->event.values.width;
    size_t count = p->held_size ? 0 : available(p, p->left) / width;
    if (count || !p->left) {
        p->run = (lcdemu_run){take(p, count * width), count, 1};
    } else if (gather(p, width)) {
        p->run = (lcdemu_run){p->held, 1, 1};
    } else {
        return GO_ON;
    }
    p->left -= p->run.count * width;
    p->event.values.run_count = p->run.count > 0;
    p->event.more = p->left || p->in_xfer;
    p->stage = p->left ? IN_VALUES : AT_TYPE;
    return LCDEMU_PARSED;
}

static lcdemu_parse_status skip_record(binary_parser *p)
{
    size_t size = available(p, p->left);
    take(p, size);
    p->left -= size;
    p->stage = p->left ? IN_UNKNOWN_RECORD : AT_TYPE;
    return GO_ON;
}

/* ---- Type and length ---- */

/* Starts the event of a record of values. Returns the stage that reads its payload. */
static binary_stage classify_values(binary_parser *p)
{
    unsigned group = p->type & RECORD_GROUP_BITS;
    unsigned width = p->type & RECORD_WIDTH_BITS;
    bool repeated = p->type & RECORD_REPEATED;
    bool is_read = group >= RECORD_READ_STATUS;
    if (group > RECORD_READ_DATA || width > VALUE_MOST_BYTES || (is_read ? repeated : !width)) {
        return IN_UNKNOWN_RECORD;
    }
    p->event.kind = is_read                ? LCDEMU_EVENT_READ
                    : group >= RECORD_XFER ? LCDEMU_EVENT_XFER
                                           : LCDEMU_EVENT_WRITE;
    p->event.dc = group == RECORD_DATA || group == RECORD_READ_DATA ? LCDEMU_DATA : LCDEMU_COMMAND;
    p->event.more = group == RECORD_XFER_PART;
    p->event.values = (lcdemu_values){&p->run, 0, width};
    return repeated || !width ? IN_SHORT_PAYLOAD : IN_VALUES;
}

static binary_stage classify(binary_parser *p)
{
    event_clear(&p->event);
    if (p->type & RECORD_GROUP_BITS) {
        return classify_values(p);
    }
    for (size_t kind = 0; p->type && kind < COUNT_OF(short_record_types); kind++) {
        if (short_record_types[kind] == p->type) {
            p->event.kind = (lcdemu_event_kind)kind;
            return IN_SHORT_PAYLOAD;
        }
    }
    return IN_UNKNOWN_RECORD;
}

static bool begin_record(binary_parser *p, lcdemu_error *error)
{
    p->stage = classify(p);
    if (p->stage == IN_UNKNOWN_RECORD) {
        return true;
    }
    if (p->in_xfer && p->event.kind != LCDEMU_EVENT_XFER) {
        return fail(error, "a '%s' record stands inside an 'xfer' that has not ended",
                    event_verb(&p->event));
    }
    p->in_xfer = p->event.more;
    if (p->stage == IN_SHORT_PAYLOAD) {
        return p->left <= sizeof p->held ||
               fail(error, "%" PRIu64 " bytes are too many for this '%s' record", p->left,
                    event_verb(&p->event));
    }
    unsigned width = p->event.values.width;
    if (width > 1 && p->left % width) {
        return fail(error, "a '%s' record of %" PRIu64 " bytes does not hold whole values of %u",
                    event_verb(&p->event), p->left, width);
    }
    if (p->event.kind == LCDEMU_EVENT_READ) {
        p->event.number = p->left / width;
        return check_read_count(p, error);
    }
    return true;
}

static bool read_length(binary_parser *p, lcdemu_error *error)
{
    uint8_t byte = *take(p, 1);
    p->left |= (uint64_t)(byte % BINARY_LENGTH_GOES_ON) << 7 * p->length_bytes++;
    if (!(byte & BINARY_LENGTH_GOES_ON)) {
        return begin_record(p, error);
    }
    return p->length_bytes < BINARY_LENGTH_BYTES ||
           fail(error, "a record's length has more than %d bytes", BINARY_LENGTH_BYTES);
}

static lcdemu_parse_status step(binary_parser *p, lcdemu_error *error)
{
    switch (p->stage) {
    case AT_SIGNATURE:
        return go_on_if(read_signature(p, error));
    case AT_TYPE:
        p->record_offset = p->offset;
        p->type = *take(p, 1);
        p->left = p->length_bytes = 0;
        p->stage = AT_LENGTH;
        return GO_ON;
    case AT_LENGTH:
        return go_on_if(read_length(p, error));
    case IN_SHORT_PAYLOAD:
        return read_short_payload(p, error);
    case IN_VALUES:
        return read_values(p);
    default:
        return skip_record(p);
    }
}

static lcdemu_parse_status end_input(const binary_parser *p, lcdemu_error *error)
{
    if (p->stage == AT_SIGNATURE) {
        return go_on_if(fail(error, "the file ends inside the signature of a binary trace"));
    }
    if (p->stage == AT_TYPE && !p->in_xfer) {
        return LCDEMU_PARSE_END;
    }
    fail(error, "the trace ends in the middle of a record, and is played up to there");
    return LCDEMU_PARSE_CUT_SHORT;
}

lcdemu_parse_status binary_parser_next(binary_parser *parser, lcdemu_event *event,
                                       lcdemu_error *error)
{
    lcdemu_parse_status status = GO_ON;
    while (status == GO_ON &&
           (parser->input_size || (parser->stage > AT_LENGTH && !parser->left))) {
        status = step(parser, error);
    }
    if (status == GO_ON && parser->ended) {
        status = end_input(parser, error);
    }
    *event = parser->event;
    event->place = parser->record_offset ? LCDEMU_PLACE_BYTE | parser->record_offset : 0;
    return status;
}

/* ---- Runs of `pins` records ---- */

/* Reads 8 bytes whatever the size, in a form that compilers turn into one load. */
static uint64_t load_quickly(const uint8_t *b, size_t size)
{
    uint64_t all = (uint64_t)b[0] << 56 | (uint64_t)b[1] << 48 | (uint64_t)b[2] << 40 |
                   (uint64_t)b[3] << 32 | (uint64_t)b[4] << 24 | (uint64_t)b[5] << 16 |
                   (uint64_t)b[6] << 8 | b[7];
    return all >> 8 * (sizeof all - size);
}

/* Returns the size of the record at `at`, or 0 if that is no plain `pins` record with this mask. */
static size_t read_change(const uint8_t *at, lcdemu_pins mask, lcdemu_change *change)
{
    size_t each = at[1] / 3U;
    if (at[0] != RECORD_PINS || at[1] % 3 || each < 1 || each > sizeof mask ||
        load_quickly(at + 2 + each, each) != mask) {
        return 0;
    }
    change->time = load_quickly(at + 2, each);
    change->levels = load_quickly(at + 2 + 2 * each, each) & mask;
    return 2 + 3 * each;
}

void binary_parser_take_pin_run(binary_parser *parser, lcdemu_event *event, pin_run *run)
{
    enum { LONGEST_RECORD = 2 + 3 * sizeof(uint64_t) };
    lcdemu_time left = event->time < run->span ? run->span - event->time : 0;
    size_t count = 0;
    size_t taken = 0;
    for (; count < PIN_RUN_SIZE && parser->input_size - taken >= LONGEST_RECORD; count++) {
        lcdemu_change *change = &run->changes[count];
        size_t size = read_change(parser->input + taken, event->mask, change);
        if (!size || change->time >= left || change->levels & run->forbidden) {
            break;
        }
        change->place = LCDEMU_PLACE_BYTE | (parser->offset + taken);
        left -= change->time;
        taken += size;
    }
    take(parser, taken);
    event->changes = run->changes;
    event->change_count = count;
}
