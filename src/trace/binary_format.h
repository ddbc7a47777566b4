/* The binary trace: a signature, then records of type, length and payload. See docs/traces.md. */
#ifndef LCDEMU_TRACE_BINARY_FORMAT_H
#define LCDEMU_TRACE_BINARY_FORMAT_H

#include <lcdemu/trace.h>

/* The version follows as one byte. No text starts with the first byte, and the others show damage
 * by a transfer in text mode. */
#define BINARY_MAGIC "\x89LCD\r\n\x1a"

enum {
    BINARY_MAGIC_SIZE = sizeof BINARY_MAGIC - 1,
    BINARY_LENGTH_BYTES = 5, /* at most; seven bits in each, the lowest first */
    BINARY_LENGTH_GOES_ON = 0x80,
    BINARY_REPEAT_BYTES = 4,
    BINARY_LONGEST_PATTERN = 256 /* bytes that a record may repeat */
};

typedef enum record_type {
    RECORD_CHIP = 0x01,
    RECORD_BUS = 0x02,
    RECORD_PANEL = 0x03,
    RECORD_SET = 0x04,
    RECORD_CLOCK = 0x05,
    RECORD_RESET = 0x06,
    RECORD_WAIT = 0x07,
    RECORD_WAIT_FRAME = 0x08,
    RECORD_PINS = 0x09,
    RECORD_FRAME = 0x0a,
    RECORD_SYNC = 0x0b,
    RECORD_SENSE = 0x0c,
    RECORD_INPUT = 0x0d,
    RECORD_CUT = 0x0e,

    /* Records of values: one of these, plus the bytes in a value, plus RECORD_REPEATED or not. A
     * read with no bytes in a value holds only its count. */
    RECORD_CMD = 0x10,
    RECORD_DATA = 0x20,
    RECORD_XFER = 0x30,
    RECORD_XFER_PART = 0x40,
    RECORD_READ_STATUS = 0x50,
    RECORD_READ_DATA = 0x60,

    RECORD_GROUP_BITS = 0xf0,
    RECORD_REPEATED = 0x08,
    RECORD_WIDTH_BITS = 0x07
} record_type;

/* By kind of event; 0 for those with values. */
static const uint8_t short_record_types[] = {
    [LCDEMU_EVENT_CHIP] = RECORD_CHIP,   [LCDEMU_EVENT_BUS] = RECORD_BUS,
    [LCDEMU_EVENT_PANEL] = RECORD_PANEL, [LCDEMU_EVENT_SET] = RECORD_SET,
    [LCDEMU_EVENT_CLOCK] = RECORD_CLOCK, [LCDEMU_EVENT_RESET] = RECORD_RESET,
    [LCDEMU_EVENT_WAIT] = RECORD_WAIT,   [LCDEMU_EVENT_WAIT_FRAME] = RECORD_WAIT_FRAME,
    [LCDEMU_EVENT_PINS] = RECORD_PINS,   [LCDEMU_EVENT_FRAME] = RECORD_FRAME,
    [LCDEMU_EVENT_SYNC] = RECORD_SYNC,   [LCDEMU_EVENT_SENSE] = RECORD_SENSE,
    [LCDEMU_EVENT_INPUT] = RECORD_INPUT, [LCDEMU_EVENT_CUT] = RECORD_CUT,
};

#endif
