"""What fails on the ATmega's silicon fails here and is named; what works gets no warning."""
import re
import unittest

from board import BoardTest

CYCLE = 62_500  # picoseconds
SLPOUT, DISPON = "SLPOUT", "DISPON"

PRELUDE = """#include <avr/sleep.h>
#include <avr/power.h>
#include <avr/wdt.h>
#define MASTER (_BV(SPE) | _BV(MSTR))
#define START DDRB = 0x2e; SPCR = MASTER
"""


class RulesTest(BoardTest):
    """An ST7773 on spi4, with CS tied low."""

    def run_main(self, body, *words, pins="dc=PB1", mcu="atmega328p", before="", bus="spi4",
                 chip="st7773", stdin=b""):
        self.build(f"{PRELUDE}{before}\nint main(void) {{ {body} }}", mcu=mcu)
        self.told, self.err = self.to_file(chip, bus, pins, "--for", "2s", *words, stdin=stdin)

    def works(self, body, *commands, **options):
        self.run_main(body, **options)
        self.assertEqual(self.err, "")
        self.assertEqual([c for c in self.traffic() if c in (SLPOUT, DISPON)], list(commands))

    def fails(self, body, cause, **options):
        """The firmware means to send DISPON."""
        self.run_main(body, **options)
        self.assertRegex(self.err, cause)
        self.assertNotIn(DISPON, self.traffic())

    def end_time(self):
        state = self.lcdemu("state", "out.bin").out
        return int(re.search(r'"time_ns":\s*(\d+)', state)[1]) / 1e9


class SpiTest(RulesTest):
    def test_sck_and_mosi_must_be_outputs(self):
        self.fails("DDRB = 0x0e; SPCR = MASTER; exchange(0x29);", "outputs: PB5 for sck")
        self.fails("DDRB = 0x26; SPCR = MASTER; exchange(0x29);", "outputs: PB3 for sda")

    def test_ss_must_not_be_a_low_input(self):
        self.fails("DDRB = 0x2a; SPCR = MASTER; _delay_us(1); tell(SPCR); tell(SPSR); SPDR = 0x29;",
                   "SS, PB2, is an input that floats")
        self.assertEqual(self.told, b"\x40\x80")
        self.fails("PORTB = 4; MCUCR = _BV(PUD); DDRB = 0x2a; SPCR = MASTER; exchange(0x29);", "SS")
        self.fails("DDRB = 0x16; SPCR = MASTER; exchange(0x29);", "SS, PB0", pins="dc=PB4",
                   mcu="atmega2560")
        self.works("PORTB = 4; DDRB = 0x2a; SPCR = MASTER; exchange(0x29);", DISPON)

    def test_miso_is_an_input_while_the_unit_is_on(self):
        self.run_main("""DDRB = 0x3c; SPCR = MASTER;
            for (int i = 0; i < 4; i++) { PORTB = 16; exchange(0); PORTB = 0; exchange(0x29); }""",
                      pins="dc=PB4")
        self.assertRegex(self.err, "PB4 .* dc .* the SPI unit is on, and has that pin as MISO")
        self.assertNotIn(DISPON, self.traffic())

    def test_the_port_cannot_move_the_units_pins(self):
        by_hand = """for (uint8_t mask = 0x80; mask; mask >>= 1) {
            PORTB = 0x29 & mask ? 8 : 0; PORTB |= 32; }"""
        self.fails("START;" + by_hand, "PB5 .* as SCK")
        self.works("START; exchange(0x11); SPCR = 0;" + by_hand, SLPOUT, DISPON)

    def test_exchanged_wires_carry_nothing(self):
        self.run_main("START; exchange(0x29);", pins="dc=PB1,sck=PB3,sda=PB5")
        self.assertNotIn(DISPON, self.traffic())

    def test_spif_is_cleared_by_reading_spsr_and_then_spdr(self):
        self.works("""START; SPDR = 0; _delay_us(9); (void)SPDR; SPDR = 0;
            uint8_t kept = SPSR; (void)SPDR; uint8_t cleared = SPSR; tell(kept); tell(cleared);""")
        self.assertEqual(self.told, b"\x80\x00")

    def test_a_stale_spif_lets_the_next_byte_collide(self):
        self.fails("START; SPDR = 0; _delay_us(9); exchange(0); exchange(0x29);", "wait for SPIF")

    def test_the_interrupt_comes_when_it_is_enabled_late(self):
        self.works("""START; sei(); SPDR = 0x11; _delay_us(9); SPCR |= _BV(SPIE); _delay_us(9);
                   tell(SPSR);""", SLPOUT, DISPON,
                   before="ISR(SPI_STC_vect) { SPCR = MASTER; exchange(0x29); }")
        self.assertEqual(self.told, b"\0")

    def test_prr_stops_the_units(self):
        self.fails("power_all_disable(); START; SPDR = 0x29;", "the SPI unit .* PRR")
        self.fails("power_all_disable(); DDRB = 0x2e; tell(1);", "USART0 .* PRR")
        self.assertEqual(self.told, b"")
        self.fails("power_all_disable(); DDRB = 0x2e; TWCR = _BV(TWEN);", "the TWI unit .* PRR")


class PortTest(RulesTest):
    def test_a_pin_that_is_never_an_output_is_named(self):
        self.run_main("START; exchange(0x29);", pins="dc=PD5,cs=PB2,rst=PD6")
        self.assertIn("outputs: PD5 for dc, PD6 for rst", self.err)

    def test_a_pull_up_cannot_pull_low(self):
        self.fails("START; PORTD = 32; PORTD = 0; exchange(0x29);", "PD5 for dc", pins="dc=PD5")

    def test_a_pull_up_is_enough_for_reset(self):
        self.works("PORTD = 64; START; exchange(0x29);", DISPON, pins="dc=PB1,rst=PD6")

    def test_old_processors_do_not_toggle_by_pinx_and_print_nothing_of_their_own(self):
        self.works("START; PINB = 2; exchange(0x29);", DISPON, mcu="atmega8")
        self.assertEqual(self.told, b"")
        self.works("START; PINB = 2; exchange(0x29);")

    def test_a_read_needs_a_cycle_after_the_strobe(self):
        for wait, told in (("", b"\0"), ("nop", b"\x77"), ("in %0, %2", b"\x77")):
            self.build("""int main(void) {
                uint8_t byte; PORTC = 7; DDRC = 7; _delay_ms(50);
                asm volatile("cbi %1, 2\\n WAIT\\n in %0, %2\\n rjmp .\\n rjmp .\\n sbi %1, 2"
                             : "=r"(byte) : "I"(_SFR_IO_ADDR(PORTC)), "I"(_SFR_IO_ADDR(PINB)));
                tell(byte);
            }""".replace("WAIT", wait))
            out, err = self.run_firmware("st7775r", "8080-8", "data=PB,dc=PC0,wr=PC1,rd=PC2",
                                         serve=())
            self.assertEqual((out, "wait before the read" in err), (told, not wait))

    def test_buttons_rest_at_their_idle_level(self):
        self.run_main("START; tell(PIND & 12);", "--keys", "a=PD2,b=PD3:high")
        self.assertEqual(self.told, b"\x04")

    def test_a_low_level_interrupts_for_as_long_as_it_lasts(self):
        self.works("START; DDRD = PORTD = 4; PORTD = 0; sei(); EIMSK = 1; _delay_ms(1); tell(n);",
                   before="volatile uint8_t n; ISR(INT0_vect) { if (++n == 3) PORTD = 4; }")
        self.assertIn(self.told, (b"\3", b"\4"))

    def test_a_short_low_before_a_whole_reset_is_no_warning(self):
        self.run_main("""DDRB = 0x2f; _delay_us(40); PORTB = 1; _delay_ms(1);
            PORTB = 0; _delay_ms(10); PORTB = 1;""", pins="dc=PB1,rst=PB0", chip="st7775r")
        self.assertNotIn("bus-timing", self.lcdemu("check", "out.bin").out)

    def test_the_prescaler_slows_the_clock(self):
        self.works("START; clock_prescale_set(clock_div_4); _delay_ms(100);")
        self.assertAlmostEqual(self.end_time(), 0.4, delta=0.001)
        self.works("START; CLKPR = 2; _delay_ms(100);")
        self.assertAlmostEqual(self.end_time(), 0.1, delta=0.001)


class UsartTest(RulesTest):
    PARALLEL = {"bus": "8080-8", "pins": "data=PD,dc=PC0,wr=PC1"}
    DRAW = """PORTC = 2; DDRC = 3; DDRD = 0xff;
        for (int i = 0; i < 8; i++) { PORTD = i % 2 ? 0x29 : 0x02; PORTC = 0; PORTC = 2; }"""

    def test_it_owns_its_pins_while_it_is_on(self):
        self.fails("UCSR0B = _BV(TXEN0);" + self.DRAW, "PD1 .* data line 1 .* USART0 .* TXD",
                   **self.PARALLEL)
        self.run_main("UCSR0B = _BV(RXEN0);" + self.DRAW, **self.PARALLEL)
        self.assertRegex(self.err, "PD0 .* RXD")
        self.works("tell('a'); UCSR0B = 0; _delay_ms(1);" + self.DRAW, *[DISPON] * 4,
                   **self.PARALLEL)
        self.assertEqual(self.told, b"a")

    def test_one_byte_with_a_wrong_pin_is_enough(self):
        self.fails("START; DDRD = 2; UCSR0B = _BV(TXEN0); exchange(0x29);", "PD1 .* dc .* TXD",
                   pins="dc=PD1")

    def test_ports_may_be_set_up_while_it_is_on(self):
        self.works("tell('a'); DDRD = 0xff; DDRC = 3; _delay_ms(1); PORTC = 2; UCSR0B = 0;" +
                   self.DRAW, *[DISPON] * 4, **self.PARALLEL)

    def test_it_sends_only_when_on_and_ready(self):
        self.works("START; UDR0 = 'a';")
        self.assertEqual(self.told, b"")
        self.run_main("START; UCSR0B = _BV(TXEN0); UDR0 = 'a'; UDR0 = 'b'; UDR0 = 'c';")
        self.assertEqual(self.told, b"ab")
        self.assertIn("wait for UDRE", self.err)

    def test_input_comes_at_the_baud_rate(self):
        text = bytes(range(256)) * 2
        self.works("""START; UBRR0 = 103; UCSR0B = _BV(RXEN0) | _BV(TXEN0);
            for (int i = 0; i < 512; i++) { loop_until_bit_is_set(UCSR0A, RXC0); UDR0 = UDR0; }""",
                   stdin=text)
        self.assertEqual(self.told, text)
        self.assertAlmostEqual(self.end_time(), 513 * 10 * 104e-6, delta=0.011)

    def test_the_shared_register_of_old_processors(self):
        self.works("""START; UBRRH = 1; UCSRC = _BV(URSEL) | _BV(USBS) | 6; UCSRB = _BV(TXEN);
            UDR = 'a'; loop_until_bit_is_set(UCSRA, TXC);""", mcu="atmega8")
        self.assertAlmostEqual(self.end_time(), 11 * 257e-6, delta=1e-4)

    def test_as_an_spi_master(self):
        self.build("""static uint8_t put(uint8_t byte) {
                UDR0 = byte; loop_until_bit_is_set(UCSR0A, RXC0); return UDR0; }
            int main(void) {
                DDRB = 2; DDRD = 16; UCSR0C = 0xc0; UCSR0B = _BV(TXEN0) | _BV(RXEN0); UBRR0 = 3;
                _delay_ms(200); put(0xda); PORTB = 2; uint8_t id = put(0);
                UCSR0B = 0; UCSR0C = 6; tell(id);
            }""")
        told, err = self.run_firmware("st7773", "spi4", "dc=PB1,sck=PD4,sda=PD1,sdo=PD0",
                                      serve=("--check", "--set", "id=a61234"))
        self.assertEqual((told, err), (b"\xa6", ""))
        rises = self.edges("sck=1")
        self.assertEqual(rises[7] - rises[0], 7 * 8 * CYCLE)


class TimerTest(RulesTest):
    PWM = "OCR1A = 1; TCCR1A = _BV(COM1A1) | _BV(WGM10); TCCR1B = _BV(WGM12) | _BV(CS10);"

    def test_a_pwm_output_owns_its_pin(self):
        """D/C is on OC1A, which is low nearly all the time, so the parameter is a command."""
        self.run_main(f"START; {self.PWM} _delay_us(20); PORTB = 2; exchange(0x29);")
        self.assertRegex(self.err, "PB1 .* dc .* timer 1's PWM is on, and has that pin as OC1A")
        self.assertIn(DISPON, self.traffic())

    def test_it_gives_the_pin_back(self):
        self.works(f"START; {self.PWM} _delay_us(20); TCCR1A = 0; exchange(0x11);"
                   "PORTB = 2; exchange(0x29);", SLPOUT)

    def test_a_backlight_on_the_timers_other_output_is_no_fault(self):
        self.works(f"START; {self.PWM.replace('1A1', '1B1')} _delay_us(20); exchange(0x11);"
                   "PORTB = 2; exchange(0x29);", SLPOUT)


class TwiTest(RulesTest):
    I2C = {"chip": "ssd1306", "bus": "i2c", "pins": ""}
    GO = "TWCR = _BV(TWINT) | _BV(TWEN)"
    WAIT = "; loop_until_bit_is_set(TWCR, TWINT);"

    def test_it_owns_its_pins(self):
        self.run_main("START; PORTC = DDRC = 16; TWCR = _BV(TWEN); PORTC = 0; PORTC = 16;",
                      pins="dc=PB1,rst=PC4")
        self.assertRegex(self.err, "PC4 .* rst .* the TWI unit .* SDA")

    def test_it_does_not_reach_a_display_on_other_pins(self):
        self.build(f"""int main(void) {{
            {self.GO} | _BV(TWSTA) {self.WAIT} TWDR = 0x78; {self.GO} {self.WAIT} tell(TWSR); }}""")
        told, err = self.run_firmware("ssd1306", "i2c", "sda=PC0,sck=PC1", serve=())
        self.assertEqual(told, b"\x20")
        self.assertIn("PC0 for sda", err)

    def test_steps_that_come_before_twint_are_lost(self):
        self.run_main(f"{self.GO} | _BV(TWSTA); TWDR = 0x78 {self.WAIT} tell(TWCR & _BV(TWWC));"
                      f"{self.GO};", **self.I2C)
        self.assertEqual(self.told, b"\x08")
        self.assertIn("TWDR is written", self.err)
        self.run_main(f"{self.GO} | _BV(TWSTA); {self.GO};", **self.I2C)
        self.assertIn("the step is lost", self.err)


class SleepTest(RulesTest):
    def test_sleep_does_nothing_while_se_is_clear(self):
        for mcu in ("atmega328p", "atmega8"):
            self.works("START; exchange(0x11); sleep_cpu(); exchange(0x29);", SLPOUT, DISPON,
                       mcu=mcu)
            self.works("START; exchange(0x11); sleep_mode(); exchange(0x29);", SLPOUT, mcu=mcu)

    def test_a_loop_round_such_a_sleep_ends_the_run(self):
        self.works("START; for (;;) { cli(); sleep_cpu(); }")
        self.assertLess(self.end_time(), 0.001)

    def test_only_idle_lets_a_byte_go_out(self):
        self.works("START | 3; sleep_enable(); SPDR = 0x29; sleep_cpu();", DISPON)
        self.fails("START | 3; SMCR = SLEEP_MODE_PWR_DOWN | 1; SPDR = 0x29; sleep_cpu();",
                   "stops the SPI unit")

    def test_which_timers_wake_from_which_mode(self):
        for timer, mode, wakes in ((0, "IDLE", True), (0, "PWR_SAVE", False),
                                   (2, "PWR_SAVE", True), (2, "PWR_DOWN", False)):
            self.works(f"""START; TCCR{timer}B = 3; TIMSK{timer} = 1; sei();
                set_sleep_mode(SLEEP_MODE_{mode}); sleep_mode(); exchange(0x29);""",
                       *[DISPON] * wakes, before=f"EMPTY_INTERRUPT(TIMER{timer}_OVF_vect)")

    def test_the_units_go_on_after_the_watchdog_wakes(self):
        self.works("""START | 3; TCCR1B = 5; WDTCSR = _BV(WDCE) | _BV(WDE); WDTCSR = _BV(WDIE);
            sei(); SMCR = SLEEP_MODE_PWR_DOWN | 1; SPDR = 0x29; sleep_cpu();
            tell(SPSR); tell(TCNT1); _delay_ms(1); tell(SPSR);""", DISPON,
                   before="EMPTY_INTERRUPT(WDT_vect)")
        self.assertEqual(self.told, b"\0\0\x80")
        self.assertAlmostEqual(self.end_time(), 0.017, delta=0.002)


if __name__ == "__main__":
    unittest.main()
