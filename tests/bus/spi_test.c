/* The three SPIs at pin level. A test's index picks mode 0 or 3, then spi4 or spi3. */
#include "bus/host.h"
#include "support/rig.h"

static host start(const char *chip, const char *bus, int index)
{
    rig_open(chip, bus ? bus : (index & 2 ? "spi3" : "spi4"), "bare", NULL);
    play("reset 1ms; wait 150ms");
    host h = host_on(lcd);
    h.mode_3 = index & 1;
    return h;
}

static bool chip_drives(lcdemu_pins pin)
{
    lcdemu_pins driven = 0;
    lcdemu_get_pins(lcd, &driven);
    return driven & pin;
}

static void write_word(host *h, lcdemu_dc dc, unsigned word)
{
    host_write(h, dc, word >> 8);
    host_write(h, dc, word & 0xff);
}

/* ST7773 9.4.2. */
START_TEST(only_long_answers_have_a_dummy_clock)
{
    host h = start("st7773", NULL, _i);
    host_write(&h, LCDEMU_COMMAND, 0xda);
    ck_assert_uint_eq(host_shift(&h, 0, 8), 0x5c);
    host_deselect(&h);
    ck_assert(!chip_drives(LCDEMU_PIN_SDA));
    host_write(&h, LCDEMU_COMMAND, 0x04);
    host_shift(&h, 0, 1);
    ck_assert_uint_eq(host_shift(&h, 0, 24), 0x5c8000);
    host_deselect(&h);
    host_write(&h, LCDEMU_COMMAND, 0x11);
    ck_assert(field_of("SLPOUT"));
    assert_no_warning();
}
END_TEST

START_TEST(an_answer_may_be_cut_short)
{
    host h = start("st7773", NULL, _i);
    host_write(&h, LCDEMU_COMMAND, 0x09);
    host_shift(&h, 0, 4);
    host_deselect(&h);
    host_write(&h, LCDEMU_COMMAND, 0xda);
    ck_assert_uint_eq(host_shift(&h, 0, 8), 0x5c);
    assert_no_warning();
}
END_TEST

/* A testbench slows down for the answer only, so one period is part write and part read. */
START_TEST(a_write_at_its_limits_may_run_into_a_read_at_its_own)
{
    start("st7773", "spi4", 0);
    play("pins cs=0; wait 60ns");
    for (int bit = 7; bit >= 0; bit--) {
        play("pins sck=0 sda=%d; wait 45ns; pins sck=1; wait 20ns", 0xda >> bit & 1);
    }
    unsigned seen = 0;
    for (int bit = 7; bit >= 0; bit--) {
        play("pins sck=0; wait 90ns; pins sck=1");
        seen = seen << 1 | !!(lcdemu_get_pins(lcd, NULL) & LCDEMU_PIN_SDA);
        play("wait 60ns");
    }
    play("pins cs=1");
    ck_assert_uint_eq(seen, 0x5c);
    assert_no_warning();
}
END_TEST

START_TEST(the_st75256_gives_its_status)
{
    host h = start("st75256", NULL, _i);
    host_write(&h, LCDEMU_COMMAND, 0xaf);
    host_write(&h, LCDEMU_COMMAND, 0xfe);
    ck_assert_uint_eq(host_shift(&h, 0, 8) & 0x08, 0x08);
    host_deselect(&h);
    host_write(&h, LCDEMU_COMMAND, 0xae);
    host_write(&h, LCDEMU_COMMAND, 0xfe);
    ck_assert_uint_eq(host_shift(&h, 0xff, 8) & 0x08, 0);
    assert_no_warning();
}
END_TEST

START_TEST(r66h_turns_the_data_line_round_and_back)
{
    host h = start("st7775r", NULL, _i);
    write_word(&h, LCDEMU_COMMAND, 0x66);
    write_word(&h, LCDEMU_DATA, 1);
    write_word(&h, LCDEMU_COMMAND, 0x00);
    uint32_t seen = 0;
    for (int i = 0; i < 4; i++) {
        seen = seen << 8 | host_read(&h, LCDEMU_DATA);
    }
    ck_assert_uint_eq(seen & 0xffff, 0x7775);
    write_word(&h, LCDEMU_COMMAND, 0x66);
    write_word(&h, LCDEMU_DATA, 0);
    ck_assert(!field_of("RWX") && !chip_drives(LCDEMU_PIN_SDA));
    assert_no_warning();
}
END_TEST

/* The index that follows the read must not fetch a pixel, and so move the counter. */
START_TEST(a_waveform_reads_no_more_than_it_was_asked_to)
{
    start("st7775r", NULL, _i * 2);
    lcdemu_use_pins(lcd);
    play("cmd 00 22; data 11 11 22 22 33 33; cmd 00 20; data 00 00; cmd 00 66; data 00 01");
    play("cmd 00 22; read data 4 = -- -- 11 11");
    lcdemu_deselect(lcd);
    play("cmd 00 66; data 00 00; cmd 00 22; data ff ff");
    ck_assert_uint_eq(pixel_in(LCDEMU_RAM, 1, 0), 0xffffff);
    assert_no_warning();
}
END_TEST

START_TEST(a_start_byte_read_comes_on_sdo)
{
    host h = start("hd66772", "spi-start", _i);
    write_word(&h, LCDEMU_COMMAND, 0);
    ck_assert(!chip_drives(LCDEMU_PIN_SDO));
    ck_assert_uint_eq(host_read(&h, LCDEMU_DATA), 0x07);
    ck_assert(chip_drives(LCDEMU_PIN_SDO) && !chip_drives(LCDEMU_PIN_SDA));
    ck_assert_uint_eq(host_read(&h, LCDEMU_DATA), 0x72);
    host_deselect(&h);
    ck_assert(!chip_drives(LCDEMU_PIN_SDO));
    assert_no_warning();
}
END_TEST

START_TEST(a_start_byte_for_the_other_id_gets_no_answer)
{
    rig_open("st7775r", "spi-start", NULL, "id=1");
    host h = host_on(lcd);
    host_read(&h, LCDEMU_DATA);
    ck_assert(!chip_drives(LCDEMU_PIN_SDO));
    ck_assert_uint_eq(lcdemu_get_info(lcd)->transfers, 0);
    assert_raised("wrong-address", "73h");
}
END_TEST

/* ST7773 figure 9.5.2. */
START_TEST(a_word_that_cs_breaks_can_be_sent_again)
{
    host h = start("st7773", NULL, _i);
    host_write(&h, LCDEMU_COMMAND, 0x36);
    host_shift(&h, 0x1f, 5);
    host_deselect(&h);
    host_write(&h, LCDEMU_DATA, 0x40);
    ck_assert(field_of("MX") && !field_of("MY"));
    assert_raised("incomplete", "CS rose after 5 bits");
}
END_TEST

/* ST7773 figure 9.5.1. */
START_TEST(reset_drops_bits_from_before_and_during_it)
{
    host h = start("st7773", NULL, _i);
    h.cs_tied = true;
    host_shift(&h, 5, 3);
    play("pins rst=0; wait 1ms");
    host_shift(&h, 3, 2);
    play("pins rst=1; wait 150ms");
    host_write(&h, LCDEMU_COMMAND, 0x11);
    ck_assert(field_of("SLPOUT"));
    assert_no_warning();
}
END_TEST

START_TEST(after_a_reset_a_start_byte_is_due)
{
    host h = start("st7775r", "spi-start", _i);
    write_word(&h, LCDEMU_DATA, 0);
    play("pins rst=0; wait 1ms; pins rst=1; wait 10ms");
    host_shift(&h, 0x700003, 24);
    host_deselect(&h);
    write_word(&h, LCDEMU_DATA, 0x1030);
    ck_assert(field_of("BGR"));
}
END_TEST

START_TEST(cs_may_be_tied_low)
{
    host h = start("st75256", NULL, _i);
    h.cs_tied = true;
    host_set(&h, LCDEMU_PIN_SCK, h.mode_3);
    host_write(&h, LCDEMU_COMMAND, 0x81);
    host_write(&h, LCDEMU_DATA, 0x36);
    host_write(&h, LCDEMU_DATA, 0x04);
    ck_assert_uint_eq(field_of("Vop"), 0x136);
    assert_no_warning();
}
END_TEST

START_TEST(clocks_for_another_device_are_ignored)
{
    host h = start("st7773", NULL, _i);
    host_write(&h, LCDEMU_COMMAND, 0x36);
    host_deselect(&h);
    host fast = h;
    fast.pace = LCDEMU_NS;
    host_shift(&fast, 0x555, 11);
    host_write(&h, LCDEMU_DATA, 0x80);
    ck_assert(field_of("MY") && !field_of("MX"));
    assert_no_warning();
}
END_TEST

/* ST75256 14.3. */
START_TEST(dc_counts_at_the_last_bit)
{
    host h = start("st75256", "spi4", _i);
    host_set(&h, LCDEMU_PIN_DC, true);
    host_select(&h);
    host_shift(&h, 0xaf >> 1, 7);
    host_set(&h, LCDEMU_PIN_DC, false);
    host_shift(&h, 1, 1);
    ck_assert(field_of("DSP"));
    assert_no_warning();
}
END_TEST

START_TEST(whole_transfers_drop_a_word_that_the_pins_began)
{
    host h = start("st75256", NULL, _i);
    host_write(&h, LCDEMU_COMMAND, 0x81);
    host_shift(&h, 0, 3);
    play("data 36");
    host_write(&h, LCDEMU_DATA, 0x04);
    ck_assert_uint_eq(field_of("Vop"), 0x136);
    assert_raised("incomplete", "after 3 bits");
}
END_TEST

void add_tests(TCase *tests)
{
    tcase_add_loop_test(tests, only_long_answers_have_a_dummy_clock, 0, 4);
    tcase_add_loop_test(tests, an_answer_may_be_cut_short, 0, 4);
    tcase_add_test(tests, a_write_at_its_limits_may_run_into_a_read_at_its_own);
    tcase_add_loop_test(tests, the_st75256_gives_its_status, 0, 4);
    tcase_add_loop_test(tests, r66h_turns_the_data_line_round_and_back, 0, 4);
    tcase_add_loop_test(tests, a_waveform_reads_no_more_than_it_was_asked_to, 0, 2);
    tcase_add_loop_test(tests, a_start_byte_read_comes_on_sdo, 0, 2);
    tcase_add_test(tests, a_start_byte_for_the_other_id_gets_no_answer);
    tcase_add_loop_test(tests, a_word_that_cs_breaks_can_be_sent_again, 0, 4);
    tcase_add_loop_test(tests, reset_drops_bits_from_before_and_during_it, 0, 4);
    tcase_add_loop_test(tests, after_a_reset_a_start_byte_is_due, 0, 2);
    tcase_add_loop_test(tests, cs_may_be_tied_low, 0, 4);
    tcase_add_loop_test(tests, clocks_for_another_device_are_ignored, 0, 4);
    tcase_add_loop_test(tests, dc_counts_at_the_last_bit, 0, 2);
    tcase_add_loop_test(tests, whole_transfers_drop_a_word_that_the_pins_began, 0, 4);
}
