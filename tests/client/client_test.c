/* The client against a transport in memory. Expected bytes are from docs/traces.md and serve.md. */
#include <lcdemu/client.h>
#include <lcdemu/lcdemu.h>

#include "base/keys.h"
#include "support/test.h"

#include <string.h>

#define SAME_PIN(name) (LCDEMU_CLIENT_##name == LCDEMU_PIN_##name)
_Static_assert(SAME_PIN(RST) && SAME_PIN(CS) && SAME_PIN(DC) && SAME_PIN(WR) && SAME_PIN(RD) &&
                   SAME_PIN(E) && SAME_PIN(RW) && SAME_PIN(SCK) && SAME_PIN(SDA) && SAME_PIN(SDO) &&
                   SAME_PIN(VLD) && SAME_PIN(VSYNC) && SAME_PIN(HSYNC) && SAME_PIN(DOTCLK) &&
                   SAME_PIN(ENABLE) && SAME_PIN(TE) && LCDEMU_CLIENT_DATA(~0) == LCDEMU_PINS_DATA &&
                   LCDEMU_CLIENT_PD(~0) == LCDEMU_PINS_PD,
               "the client's pins are the library's");

#define SAME_KEY(name) (LCDEMU_KEY_##name == UINT64_C(1) << INPUT_KEY_##name)
_Static_assert(SAME_KEY(UP) && SAME_KEY(DOWN) && SAME_KEY(LEFT) && SAME_KEY(RIGHT) &&
                   SAME_KEY(ENTER) && SAME_KEY(ESCAPE) && SAME_KEY(BACKSPACE) && SAME_KEY(TAB) &&
                   SAME_KEY(SPACE) && LCDEMU_KEY_LETTER('a') == 1 << INPUT_KEY_A,
               "the client's keys are the server's");

typedef struct line {
    lcdemu_client client;
    uint8_t sent[3 * LCDEMU_CLIENT_BUFFER];
    size_t size, writes;
    const char *answers;
    size_t answers_left;
    bool broken;
} line;

static bool write_line(void *context, const uint8_t *bytes, size_t size)
{
    line *l = context;
    memcpy(l->sent + l->size, bytes, size);
    l->size += size;
    l->writes++;
    return !l->broken;
}

/* A byte at a time, like a UART. */
static size_t read_line(void *context, uint8_t *bytes, size_t size)
{
    line *l = context;
    if (!size || !l->answers_left) {
        return 0;
    }
    l->answers_left--;
    *bytes = (uint8_t)*l->answers++;
    return 1;
}

#define BYTES(literal) literal, sizeof(literal) - 1
#define OK "\x80\0"

static lcdemu_client *open_line(line *l, const char *bus, const char *answers, size_t size)
{
    *l = (line){.answers = answers, .answers_left = size};
    lcdemu_transport transport = {l, write_line, answers ? read_line : NULL};
    lcdemu_client_open(&l->client, &transport, "st7773", bus);
    l->size = l->writes = 0;
    return &l->client;
}

static void assert_sent(line *l, const char *expected, size_t size)
{
    ck_assert(lcdemu_client_flush(&l->client));
    ck_assert_uint_eq(l->size, size);
    ck_assert_mem_eq(l->sent, expected, size);
    l->size = 0;
}

START_TEST(opening_sends_the_header_and_waits)
{
    line l;
    ck_assert_ptr_null(lcdemu_client_error(open_line(&l, "spi4", BYTES(OK))));
    ck_assert_mem_eq(l.sent, "\x89LCD\r\n\x1a\1\1\6st7773\2\4spi4\x0b\0", 24);
    ck_assert_uint_eq(l.answers_left, 0);
}

START_TEST(calls_become_records_in_one_write)
{
    line l;
    lcdemu_client *c = open_line(&l, "8080-16", NULL, 0);
    lcdemu_client_panel(c, "p");
    lcdemu_client_set(c, "k=v");
    lcdemu_client_bus_clock(c, 256);
    lcdemu_client_reset(c, 1);
    lcdemu_client_delay(c, 2);
    lcdemu_client_command(c, 0x2c);
    lcdemu_client_data(c, 0x0102);
    lcdemu_client_data(c, 3);
    lcdemu_client_block(c, "wxyz", 2);
    lcdemu_client_xfer(c, "x", 1, false);
    lcdemu_client_xfer(c, NULL, 0, true);
    lcdemu_client_pins(c, 5, LCDEMU_CLIENT_SDA, ~UINT64_C(0));
    lcdemu_client_frame(c, "n");
    assert_sent(&l, BYTES("\3\1p\4\3k=v\5\2\1\0\6\3\x0f\x42\x40\7\3\x1e\x84\x80"
                          "\x12\x82\0\0\x2c\x22\x84\0\1\2\0\3\x22\4wxyz\x41\1x\x31\0"
                          "\x09\6\0\5\1\0\1\0\x0a\1n"));
    ck_assert_uint_eq(l.writes, 1);
}

START_TEST(a_full_buffer_starts_a_new_record)
{
    line l;
    lcdemu_client *c = open_line(&l, "spi4", NULL, 0);
    for (int i = 0; i < LCDEMU_CLIENT_BUFFER; i++) {
        lcdemu_client_data(c, 0x55);
    }
    ck_assert_uint_eq(l.writes, 1);
    size_t length = l.size - 3;
    ck_assert_uint_eq((l.sent[1] & 0x7f) | l.sent[2] << 7, length);
    ck_assert_uint_eq(LCDEMU_CLIENT_BUFFER - length, 6);
    l.size = 0;
    assert_sent(&l, BYTES("\x21\x86\0UUUUUU"));
}

START_TEST(answers_are_decoded)
{
    line l;
    lcdemu_client *c =
        open_line(&l, NULL,
                  BYTES(OK "\x81\3\3\2\1\x81\3\0\0\7\x81\3\0\0\x09\x82\1\1\x82\1\0"
                           "\x83\x18\0\0\0\0\0\0\0\1\0\0\0\0\0\0\0\2\0\0\0\0\0\0\0\3"));
    uint32_t values[3];
    lcdemu_wires wires;
    ck_assert(lcdemu_client_read(c, values, 2) && lcdemu_client_read_status(c, values + 2, 1));
    ck_assert(values[0] == 0x30201 && values[1] == 7 && values[2] == 9);
    ck_assert(lcdemu_client_wait_frame(c));
    ck_assert(!lcdemu_client_wait_frame(c));
    lcdemu_client_sense(c);
    ck_assert(lcdemu_client_sensed(c, &wires));
    ck_assert(wires.steady == 1 && wires.driven == 2 && wires.levels == 3);
    assert_sent(&l, BYTES("\x60\1\2\x50\1\1\x08\0\x08\0\x0c\0"));
}

START_TEST(input_is_decoded_and_an_old_server_does_not_hang_it)
{
    line l;
    lcdemu_input input;
    lcdemu_client *c =
        open_line(&l, NULL, BYTES(OK "\x84\x14\0\0\1\2\0\0\0\3\0\0\0\2\0\0\0\x10\0\0\x08\0" OK OK));
    ck_assert(lcdemu_client_input(c, &input));
    ck_assert(input.x == 258 && input.y == 3 && input.buttons == LCDEMU_BUTTON_RIGHT);
    ck_assert_uint_eq(input.keys, LCDEMU_KEY_UP | LCDEMU_KEY_LETTER('b'));
    assert_sent(&l, BYTES("\x0d\0\x0b\0"));
    ck_assert(!lcdemu_client_input(c, &input) && !input.keys);
    ck_assert_ptr_nonnull(strstr(lcdemu_client_error(c), "too old"));

    c = open_line(&l, NULL, NULL, 0);
    ck_assert(lcdemu_client_input(c, &input) && !input.x);
    assert_sent(&l, BYTES(""));
}

START_TEST(the_first_failure_stays_and_stops_all)
{
    line l;
    uint32_t value = 1;
    lcdemu_client *c = open_line(&l, NULL, BYTES("error: busy\n"));
    lcdemu_client_data(c, 0xffffffff);
    lcdemu_client_frame(c, "name");
    ck_assert(!lcdemu_client_read(c, &value, 1) && value == 0 && !lcdemu_client_close(c));
    ck_assert_str_eq(lcdemu_client_error(c), "busy");
    ck_assert_uint_eq(l.writes, 0);

    ck_assert_ptr_nonnull(strstr(lcdemu_client_error(open_line(&l, NULL, BYTES(""))), "closed"));
    ck_assert_ptr_nonnull(strstr(lcdemu_client_error(open_line(&l, NULL, BYTES("HTTP"))), "not"));
    c = open_line(&l, NULL, BYTES(OK));
    l.broken = true;
    ck_assert(!lcdemu_client_sync(c));
    ck_assert_ptr_nonnull(strstr(lcdemu_client_error(c), "cannot write"));
}

static uint32_t microseconds;

static uint32_t fake_clock(void)
{
    return microseconds;
}

START_TEST(elapsed_time_is_sent_but_never_inside_a_transaction)
{
    line l;
    lcdemu_client *c = open_line(&l, NULL, NULL, 0);
    microseconds = UINT32_MAX;
    lcdemu_client_follow_clock(c, fake_clock);
    microseconds += 2;
    lcdemu_client_xfer(c, "x", 1, false);
    microseconds++;
    lcdemu_client_xfer(c, "y", 1, true);
    assert_sent(&l, BYTES("\7\3\x1e\x84\x80\x41\1x\x31\1y\7\3\x0f\x42\x40"));
}

void add_tests(TCase *tests)
{
    tcase_add_test(tests, opening_sends_the_header_and_waits);
    tcase_add_test(tests, calls_become_records_in_one_write);
    tcase_add_test(tests, a_full_buffer_starts_a_new_record);
    tcase_add_test(tests, answers_are_decoded);
    tcase_add_test(tests, input_is_decoded_and_an_old_server_does_not_hang_it);
    tcase_add_test(tests, the_first_failure_stays_and_stops_all);
    tcase_add_test(tests, elapsed_time_is_sent_but_never_inside_a_transaction);
}
