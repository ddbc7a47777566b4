/* The bytes here are written from docs/traces.md, and pin down version 1. */
#include "base/text.h"
#include "support/test.h"
#include "trace/transcribe.h"

#include <stdlib.h>
#include <string.h>

#define SIGNED(records) LITERAL("\x89LCD\r\n\x1a\x01" records)

typedef struct example {
    const char *bytes;
    size_t size;
    const char *text;
} example;

/* As the writer spells them. */
static const example records[] = {
    {SIGNED("\x01\x06st7773\x02\x04spi4"), "chip st7773\nbus spi4\n"},
    {SIGNED("\x03\x01x\x04\x05ram=0"), "panel x\nset ram=0\n"},
    {SIGNED("\x05\x03\x3d\x09\x00"), "clock 4MHz\n"},
    {SIGNED("\x06\x02\x03\xe8\x07\x01\x05\x08\x00"), "reset 1ns\nwait 5ps\nwait frame\n"},
    {SIGNED("\x09\x03\x00\x06\x04"), "pins cs=0 dc=1\n"},
    {SIGNED("\x0a\x03one\x0b\x00\x0c\x00"), "frame one\nsync\nsense\n"},
    {SIGNED("\x11\x02\x00\x22"), "cmd 00 22\n"},
    {SIGNED("\x22\x04\xf8\x00\x07\xe0"), "data f800 7e0\n"},
    {SIGNED("\x23\x03\x03\xff\xff"), "data 3ffff\n"},
    {SIGNED("\x29\x05\x3b\x9a\xca\x00\x55"), "data 55*1000000000\n"},
    {SIGNED("\x41\x02\x78\x40\x39\x05\x00\x00\x00\x18\xff"), "xfer 78 40 ff*24\n"},
    {SIGNED("\x50\x01\x02\x61\x02\x77\x75"), "read status 2\nread data 2 = 77 75\n"},
    {SIGNED("\x63\x06\xff\xff\xff\x00\x00\x75"), "read data 2 = -- 75\n"},
};

START_TEST(records_are_as_documented)
{
    const example *e = &records[_i];
    transcript binary = transcribe(e->text, strlen(e->text), SIZE_MAX, LCDEMU_BINARY);
    ck_assert_uint_eq(binary.size, e->size);
    ck_assert_mem_eq(binary.bytes, e->bytes, e->size);
    transcript text = transcribe(e->bytes, e->size, SIZE_MAX, LCDEMU_TEXT);
    ck_assert_str_eq(text.bytes + strlen("version 1\n"), e->text);
    free(binary.bytes);
    free(text.bytes);
}
END_TEST

/* As only firmware would. */
static const example liberties[] = {
    {SIGNED("\x21\x82\x80\x80\x80\x00\x01\x02"), "data 01 02\n"},
    {SIGNED("\x07\x08\x00\x00\x00\x00\x3b\x9a\xca\x00"), "wait 1ms\n"},
    {SIGNED("\x29\x06\x00\x00\x00\x03\xf8\x00"), "data f8 00 f8 00 f8 00\n"},
    {SIGNED("\x21\x00\x29\x05\x00\x00\x00\x00\xff\x0b\x00"), "sync\n"},
    {SIGNED("\x41\x01\x78\x41\x01\x40\x31\x00"), "xfer 78 40\n"},
    {SIGNED("\x09\x03\x07\x02\x00"), "wait 7ps\npins cs=0\n"},
    {SIGNED("\x7f\x03\x0b\x00\x0b\x00\x00\x0f\x01x\x24\x01x\x0b\x00"), "sync\n"},
    {SIGNED("\x32\x04\x01\x23\x01\x45"), "xfer 123 145\n"},
};

START_TEST(other_spellings_are_read)
{
    assert_reads_as(liberties[_i].bytes, liberties[_i].size, liberties[_i].text);
}
END_TEST

static const example faults[] = {
    {LITERAL("\x89LCD\r\n\x1a\x02"), "version 2 is unknown"},
    {LITERAL("\x89LCD\n\x1a\x01"), "copied as text"},
    {LITERAL("\x89LC"), "ends inside the signature"},
    {LITERAL("\x89PNG\r\n"), "a picture"},
    {SIGNED("\x0b\x00\x21\x80\x80\x80\x80\x80"), "!10 a record's length"},
    {SIGNED("\x22\x03xyz"), "whole values"},
    {SIGNED("\x07\x09zzzzzzzzz"), "1 to 8 bytes"},
    {SIGNED("\x09\x04zzzz"), "three numbers"},
    {SIGNED("\x0a\x04../x"), "no leading dot"},
    {SIGNED("\x0a\x03x\x00y"), "zero byte"},
    {SIGNED("\x01\xff\xff\x7f"), "too many"},
    {SIGNED("\x29\x04zzzz"), "a count of 4 bytes and whole values"},
    {SIGNED("\x29\x06\x3b\x9a\xca\x00xy"), "at most 1000000000"},
    {SIGNED("\x60\x08zzzzzzzz"), "from 1 to"},
    {SIGNED("\x41\x01\x78\x0b\x00"), "inside an 'xfer'"},
    {SIGNED("\x32\x06\x01\x23\x01"), "xfer 123\n!8 the trace ends in the middle of a record"},
    {SIGNED("\x0b\x00\x07"), "sync\n!10 the trace ends in the middle of a record"},
};

START_TEST(faults_are_named_with_their_offset)
{
    assert_mentions(faults[_i].bytes, faults[_i].size, faults[_i].text);
}
END_TEST

START_TEST(a_block_is_handed_on_where_it_lies)
{
    static const char trace[] = "\x89LCD\r\n\x1a\x01\x21\x04wxyz";
    lcdemu_parser *parser = lcdemu_parser_create();
    lcdemu_event event;
    lcdemu_parser_feed(parser, LITERAL(trace));
    ck_assert_int_eq(lcdemu_parser_next(parser, &event, NULL), LCDEMU_PARSED);
    ck_assert_int_eq(lcdemu_parser_format(parser), LCDEMU_BINARY);
    ck_assert_ptr_eq(event.values.runs->bytes, trace + 10);
    ck_assert_uint_eq(event.place, LCDEMU_PLACE_BYTE | 8);
    lcdemu_parser_feed(parser, LITERAL("\x0b\x00"));
    ck_assert_int_eq(lcdemu_parser_next(parser, &event, NULL), LCDEMU_PARSED);
    ck_assert_int_eq(event.kind, LCDEMU_EVENT_SYNC);
    lcdemu_parser_destroy(parser);
}
END_TEST

void add_tests(TCase *tests)
{
    tcase_add_loop_test(tests, records_are_as_documented, 0, COUNT_OF(records));
    tcase_add_loop_test(tests, other_spellings_are_read, 0, COUNT_OF(liberties));
    tcase_add_loop_test(tests, faults_are_named_with_their_offset, 0, COUNT_OF(faults));
    tcase_add_test(tests, a_block_is_handed_on_where_it_lies);
}
