"""From channel names to pins, and from pins to the bus."""
import unittest

from waves import WORDS, CaptureTest, Wave, bus8080, cmd, spi4

ST7775R = ("--chip", "st7775r")


def three_wire():
    return Wave(CS=1, MOSI=0, SCK=0).hold(4)


class Wiring(CaptureTest):
    def test_usual_names(self):
        for names in (("CS#", "RS", "SDA", "SCL"), ("/CS", "D/C", "SDI", "CLOCK"),
                      ("nCS", "A0", "SDO", "SPI_SCK"), ("rpi_CSN", "DCX", "CH1 MOSI", "0_CLK"),
                      ("CSX", "CD", "DIN", "SCLK"), ("lcdCs", "LCD D/C", "tft_mosi_o", "lcd_clk"),
                      ("Enable", "dc", "Data", "Clock")):
            wave = spi4().hold(2, SCK=1).hold(2, SCK=0).spi(WORDS).rename(*names)
            self.assertEqual(self.words(wave.sr()), 2 * WORDS, names)

    def test_names_of_reset(self):
        wave = Wave(RST=1, DC=0, MOSI=0, SCK=0).hold().hold(100, RST=0).hold(RST=1)
        for name in ("RES", "RST#", "/RST", "RESET#", "nRESET", "RESX", "lcd_rst_n"):
            self.assertIn("reset 10us", self.convert(wave.rename(name, "DC", "MOSI", "SCK").sr()),
                          name)

    def test_the_bus_follows_from_the_pins(self):
        motorola = Wave(CS=1, DC=0, E=0, RW=0, **{f"D{n}": 0 for n in range(8)}).hold()
        for wave, bus in ((spi4(), "spi4"), (three_wire().spi(WORDS), "spi3"),
                          (three_wire().transaction(0x70, 0, 0x22), "spi-start"),
                          (motorola.parallel(WORDS, "E"), "6800-8"),
                          *((bus8080(n).parallel(WORDS), f"8080-{n}") for n in (8, 9, 16, 18))):
            self.assertIn(f"bus {bus}\n", self.convert(wave.sr(), *ST7775R))
            if bus != "spi-start":
                self.assertEqual(self.words(wave.sr(), *ST7775R), WORDS, bus)
        self.assertIn("bus i2c\n",
                      self.convert(Wave(SCL=1, SDA=1).i2c(0x78, 0).sr(), "--chip", "st75256"))

    def test_the_upper_lines_of_a_bus(self):
        wave = bus8080().parallel(WORDS).rename("CS", "RS", "/WR", "/RD",
                                                *(f"DB{n}" for n in range(10, 18)))
        self.assertEqual(self.words(wave.sr()), WORDS)

    def test_the_option_overrides(self):
        wave = bus8080().parallel(WORDS).rename(*(f"D{n}" for n in range(12)))
        for pins in ("cs=D0,dc=D1,wr=D2,data=D4..D11", "CS=0, RS=1, WR=2, data=D11..D4",
                     "dc=d1,wr=d2,data=D4..11", "cs=D0,dc=D1,wr=D2,rd=D3",
                     "dc=1,wr=2," + ",".join(f"data{n}=D{n + 4}" for n in range(8))):
            self.assertEqual(self.words(wave.sr(), "--pins", pins), WORDS, pins)
        self.assertEqual(self.words(spi4().sr(), "--pins", "dc=!DC"),
                         [(1 - dc, v) for dc, v in WORDS])
        self.assertEqual(self.words(spi4().rename("RST", "DC", "MOSI", "SCK").sr(), "--pins",
                                    "rst=none"), WORDS)

    def test_what_is_missing_is_asked_for(self):
        message = self.refused(spi4([]).rename("CS", "blue", "green", "SCK").sr(), "--pins",
                               "dc=blue")
        self.assertIn("the channels that move are: CS (2 edges);", message)
        self.assertIn("--pins 'dc=blue,sda=CHANNEL'", message)
        self.assertIn("--pins 'dc=CHANNEL'",
                      self.refused(spi4(cmd(1, 2)).rename("CS", "x", "MOSI", "SCK").sr()))
        self.assertIn("data=FIRST..LAST", self.refused(bus8080(10).sr()))
        self.assertIn("8080-16", self.refused(bus8080().sr(), "--bus", "8080-16"))

    def test_what_is_ambiguous_is_asked_for(self):
        message = self.refused(Wave(CS=1, nCS=1, DC=0, MOSI=0, SCK=0).hold().sr())
        self.assertIn("several channels could be cs", message)
        self.assertIn("--pins 'cs=CHANNEL'", message)

    def test_a_long_list_of_channels_is_not_cut(self):
        wave = Wave(**{f"a_long_name_for_probe_{n}": 0 for n in range(30)}).hold()
        self.assertIn("probe_29", self.refused(wave.sr()))

    def test_a_bad_option(self):
        for pins, cause in (("sck", "PIN=CHANNEL"), ("sdk=SCK", "unknown pin 'sdk'"),
                            ("sck=CLK", "no channel 'CLK'; the channels are"),
                            ("dc=DC,dc=CS", "twice"),
                            ("data=CS..DC", "a number at each end")):
            self.assertIn(cause, self.refused(spi4().sr(), "--pins", pins))


if __name__ == "__main__":
    unittest.main()
