#include "base/text.h"
#include "support/test.h"
#include "trace/text_decoder.h"
#include "trace/transcribe.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static const char every_statement[] = "chip st7773\nbus spi3\npanel bare\nset osc=250kHz\n"
                                      "clock 4MHz\nclock max\nreset 10ms\nwait 1.25us\nwait frame\n"
                                      "cmd 2c\ndata 00*256\nxfer 2c 1ff*4\nread status 3\n"
                                      "read data 6 = 77 --*4 75\npins cs=0 data=2c\n"
                                      "frame Boot-1.a_b\nsync\nsense\n";

START_TEST(every_statement_survives_both_formats)
{
    assert_reads_as(LITERAL(every_statement), every_statement);
    transcript binary = transcribe(LITERAL(every_statement), SIZE_MAX, LCDEMU_BINARY);
    transcript text = transcribe(binary.bytes, binary.size, SIZE_MAX, LCDEMU_TEXT);
    ck_assert_str_eq(text.bytes + strlen("version 1\n"), every_statement);
    free(binary.bytes);
    free(text.bytes);
}
END_TEST

static const char *const spellings[][2] = {
    {"DATA F8 0x0A 0X0b", "data f8 0a 0b\n"},
    {"data 1,2, 3 ,4,\n", "data 01 02 03 04\n"},
    {"\tcmd\t00\t22\t# caf\xe9 \xff\n", "cmd 00 22\n"},
    {"data 12 34#no space\n", "data 12 34\n"},
    {"data 12 34 * 5 56*0 78*1\n", "data 12 34*5 78\n"},
    {"data 1234 5678 9ab cde f01 12345 23456 34567 8\n",
     "data 1234 5678 9ab cde f01 12345 23456 34567 08\n"},
    {"data 12 3456 00000078 3ffff\n", "data 12 3456 78 3ffff\n"},
    {"data\xc2\xa0"
     "12\xa0"
     "34\n",
     "data 12 34\n"},
    {"cmd 01\r\n\r\ncmd 02\rcmd 03", "cmd 01\ncmd 02\ncmd 03\n"},
    {"\xef\xbb\xbfsync\n\xef\xbb\xbfsync\n", "sync\nsync\n"},
    {"Wait 20 MS\nwait 5 \xc2\xb5s\nwait 6\xb5s\n", "wait 20ms\nwait 5us\nwait 6us\n"},
    {"clock 0.4 mhz\n", "clock 400kHz\n"},
    {"CHIP ST7775R\nBus 8080-16\ndata 22\n", "chip st7775r\nbus 8080-16\ndata 0022\n"},
    {"set osc = 250 kHz\n", "set osc=250kHz\n"},
    {"READ Data 2=0x77,--\n", "read data 2 = 77 --\n"},
    {"pins DATA = 0x2c, CS=0\n", "pins cs=0 data=2c\n"},
    {"version 1 # first\n\n  \n# only a comment", ""},
};

START_TEST(text_is_taken_as_people_type_it)
{
    assert_reads_as(spellings[_i][0], strlen(spellings[_i][0]), spellings[_i][1]);
}
END_TEST

static const char *const mistakes[][2] = {
    {"dta 00", "did you mean 'data'?"},
    {"data 00*300 11 zz", "'zz' is not a hex value"},
    {"data 12 345g", "'345g' is not a hex value"},
    {"data 0x", "'0x' is not a hex value"},
    {"data --", "'--' is not a hex value"},
    {"data 12345 40000 12345", "wider than any bus"},
    {"data 1234 12g4 1234", "'12g4' is not"},
    {"data 40000", "wider than any bus"},
    {"data 10000000000000001", "wider than any bus"},
    {"data 00*ff", "repeat count"},
    {"data 00*-1", "repeat count"},
    {"data 00*1000000001", "at most 1000000000"},
    {"data 00*18446744073709551617", "at most 1000000000"},
    {"data", "needs at least one"},
    {"data , ,", "needs at least one"},
    {"00 22", "no D/C information"},
    {"wait 20", "with its unit"},
    {"wait 1,5ms", "with its unit"},
    {"reset 8640001s", "up to 100 days"},
    {"clock 0Hz", "takes a frequency"},
    {"read 2", "'data' or 'status'"},
    {"read data 2 77 75", "'data' or 'status'"},
    {"read data 0", "from 1 to"},
    {"read data 2 = 77", "the count is 2, but 1"},
    {"read data 1 = 77 75", "the count is 1, but 2"},
    {"pins cs", "PIN=VALUE"},
    {"pins cs=2", "0 or 1"},
    {"pins sclk=1", "did you mean 'sck'?"},
    {"pins wr=0 wr=1", "set twice"},
    {"frame ../up", "no leading dot"},
    {"frame a/b", "no leading dot"},
    {"frame two words", "one name"},
    {"panel mine.json", "only a built-in panel"},
    {"set a=1,b=2", "one KEY=VALUE"},
    {"sync now", "nothing may follow"},
};

START_TEST(a_bad_line_is_reported_and_skipped_whole)
{
    char trace[128];
    snprintf(trace, sizeof trace, "cmd 01\r\n%s\r\ncmd 02\n", mistakes[_i][0]);
    assert_mentions(trace, strlen(trace), "\ncmd 01\n!2 ");
    assert_mentions(trace, strlen(trace), mistakes[_i][1]);
    assert_mentions(trace, strlen(trace), "\ncmd 02\n");
}
END_TEST

START_TEST(an_unknown_version_ends_the_trace)
{
    assert_reads_as(LITERAL("version 2\ncmd 01\n"),
                    "!1 text trace version '2' is unknown; this lcdemu reads version 1\n");
}
END_TEST

START_TEST(raw_bytes_are_named)
{
    assert_mentions(LITERAL("\x00\x22\xf8\x00\xf8\x00"), "raw bytes with no D/C");
    assert_mentions(LITERAL("\x00\x00\x00\x00"), "raw bytes with no D/C");
    assert_mentions(LITERAL("\xff\xff\xff\xff"), "raw bytes with no D/C");
    assert_mentions(LITERAL("\x89\x11\x22"), "raw bytes with no D/C");
    assert_mentions(LITERAL("0x00, 0x22, 0xf8\n"), "raw bytes with no D/C");
}
END_TEST

START_TEST(utf16_is_read_with_or_without_a_mark)
{
    assert_reads_as(LITERAL("\xff\xfes\0y\0n\0c\0\r\0\n\0"), "sync\n");
    assert_reads_as(LITERAL("\xfe\xff\0s\0y\0n\0c"), "sync\n");
    assert_reads_as(LITERAL("s\0y\0n\0c\0#\0\x0a\x01x\0"), "sync\n");
    assert_reads_as(LITERAL("\0s\0y\0n\0c\0\n"), "sync\n");
}
END_TEST

START_TEST(surrogates_are_joined_or_replaced)
{
    text_decoder decoder = {0};
    const char *text = NULL;
    text_decoder_feed(&decoder, LITERAL("\xfe\xff\x00\xb5\xd8\x3d\xde\x00\xd8\x3d\x00x\xde\x00"));
    ck_assert_uint_eq(text_decoder_next(&decoder, &text), 13);
    ck_assert_mem_eq(text, "\xc2\xb5\xf0\x9f\x98\x80\xef\xbf\xbdx\xef\xbf\xbd", 13);
}
END_TEST

START_TEST(a_statement_comes_out_with_its_newline)
{
    lcdemu_parser *parser = lcdemu_parser_create();
    lcdemu_event event;
    lcdemu_parser_feed(parser, LITERAL("sync"));
    ck_assert_int_eq(lcdemu_parser_next(parser, &event, NULL), LCDEMU_PARSE_HUNGRY);
    lcdemu_parser_feed(parser, LITERAL("\r"));
    ck_assert_int_eq(lcdemu_parser_next(parser, &event, NULL), LCDEMU_PARSED);
    ck_assert_int_eq(event.kind, LCDEMU_EVENT_SYNC);
    lcdemu_parser_destroy(parser);
}
END_TEST

/* To free. */
static char *repeated(const char *start, const char *middle, size_t times, const char *end)
{
    char *text = malloc(strlen(start) + strlen(middle) * times + strlen(end) + 1);
    char *at = stpcpy(text, start);
    for (size_t i = 0; i < times; i++) {
        at = stpcpy(at, middle);
    }
    stpcpy(at, end);
    return text;
}

/* Start, a middle that makes the line long, end, and the same three for what it reads as. */
static const char *const long_lines[][6] = {
    {"xfer", " 12 34", "\nsync", "xfer", " 12 34", "\nsync\n"},
    {"xfer", " 0x12,1ff * 4", " # end\n", "xfer", " 12 1ff*4", "\n"},
    {"read data 60000 =", " 12 --", "\n", "read data 60000 =", " 12 --", "\n"},
    {"cmd 01 #", " comment", "\ncmd 02", "cmd 01\n", "", "cmd 02\n"},
    {"wait", "    ", "1ms", "wait 1ms\n", "", ""},
    {"", "    ", "cmd 01", "cmd 01\n", "", ""},
    {"frame ", "name", "\nsync", "!1 the line is too long for 'frame'\n", "", "sync\n"},
    {"data zz", " 12 34", "\nsync", "!1 'zz' is not a hex value\n", "", "sync\n"},
    {"data ", "0000", "1\nsync", "!1 a word is longer than 65536 characters\n", "", "sync\n"},
};

START_TEST(long_lines_are_streamed)
{
    const char *const *parts = long_lines[_i];
    char *trace = repeated(parts[0], parts[1], 30000, parts[2]);
    char *expected = repeated(parts[3], parts[4], 30000, parts[5]);
    assert_reads_as(trace, strlen(trace), expected);
    free(trace);
    free(expected);
}
END_TEST

START_TEST(long_statements_stay_whole_through_binary)
{
    const char *const *parts = long_lines[_i];
    char *trace = repeated(parts[3], parts[4], 30000, parts[5]);
    transcript binary = transcribe(trace, strlen(trace), SIZE_MAX, LCDEMU_BINARY);
    transcript text = transcribe(binary.bytes, binary.size, SIZE_MAX, LCDEMU_TEXT);
    ck_assert(strcmp(text.bytes + strlen("version 1\n"), trace) == 0);
    free(text.bytes);
    free(binary.bytes);
    free(trace);
}
END_TEST

static void append(void *text, const void *bytes, size_t size)
{
    strncat(text, bytes, size);
}

START_TEST(further_pin_changes_are_written_as_statements)
{
    char text[100] = "";
    lcdemu_change rise = {.time = 5 * LCDEMU_NS, .levels = LCDEMU_PIN_WR};
    lcdemu_writer *writer = lcdemu_writer_create(LCDEMU_TEXT, append, text);
    lcdemu_writer_put(writer, &(lcdemu_event){.kind = LCDEMU_EVENT_PINS,
                                              .mask = LCDEMU_PIN_WR,
                                              .changes = &rise,
                                              .change_count = 1});
    lcdemu_writer_destroy(writer);
    ck_assert_str_eq(text, "version 1\npins wr=0\nwait 5ns\npins wr=1\n");
}
END_TEST

void add_tests(TCase *tests)
{
    tcase_add_test(tests, every_statement_survives_both_formats);
    tcase_add_loop_test(tests, text_is_taken_as_people_type_it, 0, COUNT_OF(spellings));
    tcase_add_loop_test(tests, a_bad_line_is_reported_and_skipped_whole, 0, COUNT_OF(mistakes));
    tcase_add_test(tests, an_unknown_version_ends_the_trace);
    tcase_add_test(tests, further_pin_changes_are_written_as_statements);
    tcase_add_test(tests, raw_bytes_are_named);
    tcase_add_test(tests, utf16_is_read_with_or_without_a_mark);
    tcase_add_test(tests, surrogates_are_joined_or_replaced);
    tcase_add_test(tests, a_statement_comes_out_with_its_newline);
    tcase_add_loop_test(tests, long_lines_are_streamed, 0, COUNT_OF(long_lines));
    tcase_add_loop_test(tests, long_statements_stay_whole_through_binary, 0, 3);
}
