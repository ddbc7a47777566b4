"""Firmware on each kind of bus. All of it must keep the chip's timing, which --check sees to."""
import unittest

from board import BoardTest
from support import read_png

CYCLE = 62_500  # picoseconds

# Each ST75256 bus gives start() and put(dc, byte), and then draws the same three columns.
DRAW = """int main(void) {
    start();
    put(0, 0x30); put(0, 0x5c); put(1, 0x81); put(1, 0x2d); put(1, 0xf0);
}"""
DRAWN = "chip st75256\nset start=on\nset ram=0\ncmd 30 5c\ndata 81 2d f0\n"
STARTED = ("--check", "--set", "start=on,ram=0")

SPI_UNIT = """
static void start(void) { PORTC = 2; DDRB = DDRC = 0xff; SPCR = _BV(SPE) | _BV(MSTR) | MODE; }
static void put(uint8_t dc, uint8_t byte) {
    PORTC = dc;
    exchange(MODE & _BV(DORD) ? __builtin_avr_insert_bits(0x01234567, byte, 0) : byte);
    PORTC = 2;
}"""

SPI_BY_HAND = """
static void start(void) { DDRB = 7; }
static void bit(uint8_t level) { PORTB = (PORTB & 4) | (level ? 2 : 0); PINB |= 1; }
static void put(uint8_t dc, uint8_t byte) {
    if (NINE_BITS) bit(dc); else PORTB = dc << 2;
    for (uint8_t mask = 0x80; mask; mask >>= 1) bit(byte & mask);
}"""

I2C_BY_HAND = """
static void line(uint8_t mask, uint8_t high) { DDRC = high ? DDRC & ~mask : DDRC | mask;
                                               _delay_us(2); }
static uint8_t bit(uint8_t level) {
    line(1, level); line(2, 1);
    loop_until_bit_is_set(PINC, 1);
    uint8_t seen = PINC & 1;
    line(2, 0);
    return seen;
}
static void send(uint8_t byte) {
    for (uint8_t mask = 0x80; mask; mask >>= 1) bit(byte & mask);
    tell(bit(1));
}
static void begin(uint8_t address) { line(1, 1); line(2, 1); line(1, 0); line(2, 0);
                                     send(address); }
static void start(void) { begin(0x50); begin(0x78); }
static void put(uint8_t dc, uint8_t byte) { send(0x80 | dc << 6); send(byte); }
"""

TWI_UNIT = """
static void step(uint8_t bits) {
    TWCR = _BV(TWINT) | _BV(TWEN) | bits;
    loop_until_bit_is_set(TWCR, TWINT);
    tell(TWSR & 0xf8);
}
static void send(uint8_t byte) { TWDR = byte; step(0); }
static void stop(void) { TWCR = _BV(TWINT) | _BV(TWEN) | _BV(TWSTO); }
static void start(void) {
    TWBR = 12;
    step(_BV(TWSTA)); send(0x50); stop();
    step(_BV(TWSTA)); send(0x51);
    step(_BV(TWSTA)); send(0x78);
}
static inline void put(uint8_t dc, uint8_t byte) { send(0x80 | dc << 6); send(byte); }
"""


class SerialTest(BoardTest):
    def draw(self, source, bus, pins, *flags, mcu="atmega328p"):
        self.build(source + DRAW, *flags, mcu=mcu)
        told, _ = self.run_firmware("st75256", bus, pins, serve=STARTED)
        picture = read_png(self.folder / "last.png")
        self.assertEqual(picture, self.render("-", stdin=DRAWN))
        self.assertEqual(len(picture.colours()), 2)
        return told

    def test_the_spi_unit_in_each_mode_and_speed(self):
        for mode, cycles in ((0x00, 4), (0x0d, 16), (0x23, 128)):
            self.draw(SPI_UNIT, "spi4", "dc=PC0,cs=PC1", f"-DMODE={mode}")
            falls = self.edges("sck=0")[-8:]
            self.assertEqual(falls[7] - falls[0], 7 * cycles * CYCLE)

    def test_the_spi_unit_of_other_processors_with_its_pins_named(self):
        for mcu, pins in (("atmega328p", "sck=PB5,sda=PB3"), ("atmega2560", "sck=PB1,sda=PB2"),
                          ("atmega32", "sck=PB7,sda=PB5"), ("atmega1284p", "sck=PB7,sda=PB5"),
                          ("atmega8", "sck=PB5,sda=PB3"), ("atmega32u4", "sck=PB1,sda=PB2")):
            self.draw(SPI_UNIT, "spi4", "dc=PC0,cs=PC1," + pins, "-DMODE=0", mcu=mcu)

    def test_spi_by_hand(self):
        self.draw(SPI_BY_HAND, "spi4", "sck=PB0,sda=PB1,dc=PB2", "-DNINE_BITS=0", mcu="attiny85")
        self.draw(SPI_BY_HAND, "spi3", "sck=PB0,sda=PB1,cs=0", "-DNINE_BITS=1")

    def test_i2c_by_hand_sees_each_acknowledge(self):
        self.assertEqual(self.draw(I2C_BY_HAND, "i2c", "sda=PC0,sck=PC1"), b"\1" + bytes(11))

    def test_the_twi_unit_gives_the_datasheets_status_codes(self):
        for mcu, pins in (("atmega328p", "sda=PC4,sck=PC5"), ("atmega2560", "")):
            self.assertEqual(self.draw(TWI_UNIT, "i2c", pins, mcu=mcu).hex(" "),
                             "08 20 08 48 10 18" + " 28" * 10)
            falls = self.edges("sck=0")
            self.assertEqual(falls[-1] - falls[-2], 2_500_000)  # 400 kHz

    def test_the_twi_unit_reads(self):
        self.build(TWI_UNIT + """int main(void) {
            start();
            put(0, 0x30); put(0, 0x5c); put(1, 0x81); put(1, 0x2d); put(0, 0x5d); send(0x40);
            step(_BV(TWSTA)); send(0x79);
            step(_BV(TWEA)); step(_BV(TWEA)); tell(TWDR); step(0); tell(TWDR);
            stop();
        }""")
        told, _ = self.run_firmware("st75256", "i2c", "", serve=STARTED)
        self.assertEqual(told[-7:].hex(" "), "10 40 50 50 81 58 2d")

    def test_the_twi_unit_by_interrupt(self):
        self.build("""static const uint8_t bytes[] = {0x78, 0x80, 0x30, 0x80, 0x5c, 0x40, 0x81,
                                                      0x2d, 0xf0};
            static volatile uint8_t sent;
            ISR(TWI_vect) {
                uint8_t over = sent == sizeof bytes ? _BV(TWSTO) : 0;
                if (!over) TWDR = bytes[sent];
                sent++;
                TWCR = _BV(TWINT) | _BV(TWEN) | _BV(TWIE) | over;
            }
            int main(void) {
                TWBR = 72;
                TWCR = _BV(TWINT) | _BV(TWEN) | _BV(TWIE) | _BV(TWSTA);
                sei();
                while (sent <= sizeof bytes) {}
                _delay_us(100);
                tell(sent);
            }""")
        self.assertEqual(self.run_firmware("st75256", "i2c", "", serve=STARTED)[0], b"\x0a")
        self.assertEqual(read_png(self.folder / "last.png"), self.render("-", stdin=DRAWN))

    def test_the_spi_unit_reads_after_a_start_byte(self):
        self.build("""int main(void) {
            PORTB = 4; DDRB = 0x2c; SPCR = _BV(SPE) | _BV(MSTR) | _BV(CPOL) | _BV(CPHA) | 1;
            _delay_ms(50);
            PORTB = 0; exchange(0x70); exchange(0); exchange(0); PORTB = 4; _delay_us(1);
            PORTB = 0; exchange(0x73); for (int i = 0; i < 3; i++) tell(exchange(0)); PORTB = 4;
        }""")
        told, _ = self.run_firmware("st7775r", "spi-start", "cs=PB2")
        self.assertIn(b"\x77\x75", told)

    def test_the_spi_unit_reads_the_data_line(self):
        self.build("""int main(void) {
            DDRB = 0x2e; SPCR = _BV(SPE) | _BV(MSTR) | 1;
            _delay_ms(200);
            exchange(0xda); PORTB = 2; tell(exchange(0));
        }""")
        told, _ = self.run_firmware("st7773", "spi4", "dc=PB1,cs=PB2,sdo=PB4",
                                    serve=("--check", "--set", "id=a61234"))
        self.assertEqual(told, b"\xa6")

    def test_a_byte_written_too_soon_is_lost_as_on_the_chip(self):
        self.build("""int main(void) {
            DDRB = 0x2e; SPCR = _BV(SPE) | _BV(MSTR);
            SPDR = 0x30; SPDR = 0x31; tell(SPSR & _BV(WCOL));
        }""")
        told, err = self.run_firmware("st75256", "spi4", "dc=PB1")
        self.assertEqual((told, len(self.edges("sck=1"))), (b"\x40", 8))
        self.assertIn("wait for SPIF", err)


class ParallelTest(BoardTest):
    def test_6800_with_pull_ups_and_data_on_two_ports(self):
        self.build("""
            static void pulse(void) { _delay_us(1); PORTC ^= 4; _delay_us(1); }
            int main(void) {
                DDRC = 7; DDRB = 0x03; DDRD = 0xfc;
                _delay_ms(50);
                for (int i = 0; i < 4; i++) pulse();
                DDRB = DDRD = 0; PORTB = PORTD = 0xff; PORTC = 3;
                for (int i = 0; i < 2; i++) { pulse(); tell((PINB & 3) | (PIND & 0xfc)); pulse(); }
                tell((PINB & 3) | (PIND & 0xfc));
            }""")
        told, _ = self.run_firmware("st7775r", "6800-8",
                                    "data=PB0..PB1+PD2..PD7,dc=PC0,rw=PC1,e=PC2")
        self.assertEqual(told, b"\x77\x75\xff")

    def test_16_bits_with_outputs_set_before_their_levels(self):
        self.build("""int main(void) {
            DDRL = DDRA = DDRC = 0xff; PORTL = 0x1f;
            _delay_ms(50);
            PORTL = 0x16; PORTL &= ~2; PORTL |= 2;
            DDRA = DDRC = 0; PORTL = 0x17; PORTL = 0x13; _delay_us(1); tell(PINC); tell(PINA);
        }""", mcu="atmega2560")
        told, _ = self.run_firmware("st7775r", "8080-16",
                                    "data=porta+PC,dc=PL0,wr=PL1,rd=PL2,cs=PL3,rst=PL4")
        self.assertEqual(told, b"\x77\x75")
        self.assertEqual([len(self.edges(low)) for low in ("wr=0", "rd=0", "rst=0")], [1, 1, 0])

    def test_a_read_into_outputs_is_warned_of(self):
        self.build("""int main(void) {
            PORTC = 7; DDRC = 7; DDRD = 0xff; _delay_ms(50); PORTC = 3; tell(PIND);
        }""")
        told, err = self.run_firmware("st7775r", "8080-8", "data=PD,dc=PC0,wr=PC1,rd=PC2")
        self.assertEqual(told, b"\0")
        self.assertIn("clear DDRD", err)

    def test_edges_fall_at_the_end_of_their_instruction(self):
        self.build("""int main(void) {
            PORTC = 2; DDRC = 3;
            asm volatile("cbi %0, 1\\n out %0, %1\\n nop\\n cbi %0, 1\\n sbi %0, 1"
                         :: "I"(_SFR_IO_ADDR(PORTC)), "r"((uint8_t)2));
        }""")
        self.run_firmware("st7775r", "8080-8", "data=PD,dc=PC0,wr=PC1", serve=())
        times = sorted(self.edges("wr=0") + self.edges("wr=1"))[1:]
        self.assertEqual([(t - times[0]) / CYCLE for t in times], [0, 1, 4, 6])

    def test_the_frame_pulse_polled_and_by_interrupt(self):
        start = """
            static void put(uint8_t dc, uint8_t byte) { PORTC = dc | 2; PORTB = byte; PORTC = dc;
                                                        _delay_us(1); PORTC = dc | 2; }
            static volatile uint8_t pulses;
            ISR(INT0_vect) { PINC = 4; pulses++; }
            int main(void) {
                PORTC = 2; DDRC = 7; DDRB = 0xff; PORTD = 4;
                _delay_ms(200); put(0, 0x11); _delay_ms(200); put(0, 0x35); put(1, 0);
                _delay_ms(5);"""
        polled = """for (int i = 0; i < 6; i++) {
                loop_until_bit_is_clear(PIND, 2); loop_until_bit_is_set(PIND, 2); PINC = 4; } }"""
        sleeping = """EICRA = 3; EIFR = EIMSK = 1; SMCR = 1; sei();
                while (pulses < 6) asm volatile("sleep"); }"""
        for rest in (polled, sleeping):
            self.build(start + rest)
            self.run_firmware("st7773", "8080-8", "data=PB,dc=PC0,wr=PC1,te=PD2,frame=PC2",
                              serve=("--check", "--frames", "."))
            second, third = self.edges("002") + self.edges("003")
            self.assertAlmostEqual((third - second) / 1e12, 2 / 60, delta=2e-6)
            self.assertTrue((self.folder / "003.png").exists())


if __name__ == "__main__":
    unittest.main()
