"""Pins and the bus from the traffic, where no channel has a name."""
import random
import re
import unittest

from drivers import DCS, DCS_DRAWING, INDEXED, PIXELS, SSD1306, window
from waves import ST7773, CaptureTest, Wave, cmd, data, zipped

OTHERS = {"LOW": 0, "HIGH": 1, "PWM": 0, "UART": 1, "LIGHT": 0}


def with_others(wave):
    """Unrelated channels: two idle ones, a PWM, a UART, and a backlight that comes on late."""
    noise = random.Random(1)
    uart = [1 if n % 40 > 9 else noise.getrandbits(1) for n in range(len(wave.samples) // 11 + 1)]
    shift, late = len(wave.names), 2 * len(wave.samples) // 3
    wave.samples = [s | (2 | (i % 97 < 30) << 2 | uart[i // 11] << 3 | (i > late) << 4) << shift
                    for i, s in enumerate(wave.samples)]
    wave.names += list(OTHERS)
    return wave


def nameless(wave, seed=0):
    """Shuffles the channels, but for the data lines. Returns the capture, and the old names."""
    lines = [name for name in wave.names if re.fullmatch(r"D\d+", name)]
    groups = [[name] for name in wave.names if name not in lines] + [lines]
    random.Random(seed).shuffle(groups)
    order = [name for group in groups for name in group]
    places = [wave.names.index(name) for name in order]
    moved = {s: sum((s >> old & 1) << new for new, old in enumerate(places))
             for s in set(wave.samples)}
    wave.samples = [moved[s] for s in wave.samples]
    return wave.rename(*(f"Channel {n}" for n in range(len(order)))).sr(), order


def serial(**more):
    return Wave(1_000_000, **({"CS": 1, "DC": 0, "MOSI": 0, "SCK": 0} | more)).hold(50)


def framed(wave, words):
    """With CS high after each command and its data."""
    starts = [i for i, (dc, _) in enumerate(words) if not dc] + [len(words)]
    for start, end in zip(starts, starts[1:]):
        wave.spi(words[start:end])
    return wave


def parallel(words, width=8, strobe="WR"):
    levels = {"CS": 1, "DC": 0, strobe: int(strobe == "WR")} | {f"D{n}": 0 for n in range(width)}
    return Wave(1_000_000, **levels).hold(50).parallel(words, strobe)


class Traffic(CaptureTest):
    def found(self, capture, order, *options):
        """The note's bus and pins, in the channels' old names."""
        note = self.lcdemu("state", *(options or ST7773), "-", stdin=capture).err
        match = re.fullmatch(r"<stdin>: note: taken from the traffic: --bus (\S+) --pins '(.*)'\n",
                             note)
        self.assertTrue(match, note)
        self.assertEqual(self.convert(capture, *options),
                         self.convert(capture, *options, "--bus", match[1], "--pins", match[2]))
        return match[1] + " " + re.sub(r"Channel (\d+)", lambda m: order[int(m[1])], match[2])

    def assert_found(self, make, expected, *options):
        for seed in range(3):
            self.assertEqual(self.found(*nameless(with_others(make()), seed), *options), expected)

    def test_spi4(self):
        self.assert_found(lambda: framed(serial(), DCS_DRAWING),
                          "spi4 cs=CS,dc=DC,sck=SCK,sda=MOSI")

    def test_spi4_with_no_cs_and_a_reset(self):
        self.assert_found(lambda: Wave(1_000_000, RST=1, DC=0, MOSI=0, SCK=0).hold(9)
                          .hold(50, RST=0).hold(50, RST=1).spi(DCS_DRAWING),
                          "spi4 rst=RST,dc=DC,sck=SCK,sda=MOSI")

    def test_spi3(self):
        self.assert_found(lambda: framed(Wave(1_000_000, CS=1, MOSI=0, SCK=0).hold(), DCS_DRAWING),
                          "spi3 cs=CS,sck=SCK,sda=MOSI")

    def test_start_bytes(self):
        def make():
            wave = Wave(1_000_000, CS=1, MOSI=0, SCK=0).hold()
            for (dc, high), (_, low) in zip(INDEXED[::2], INDEXED[1::2]):
                wave.transaction(0x70 | dc << 1, high, low)
            return wave
        self.assert_found(make, "spi-start cs=CS,sck=SCK,sda=MOSI", "--chip", "st7775r")

    def test_i2c(self):
        self.assert_found(lambda: Wave(SCL=1, SDA=1).i2c(0x78, 0, *(v for _, v in SSD1306))
                          .i2c(0x78, 0x40, *PIXELS[:9]), "i2c sck=SCL,sda=SDA", "--chip", "ssd1306")

    def test_parallel_buses(self):
        wide = DCS + window(8, 8, 15, 13) + data(*(n * 40503 % 65536 for n in range(48)))
        self.assert_found(lambda: parallel(DCS_DRAWING), "8080-8 cs=CS,dc=DC,wr=WR,data=D0..D7")
        self.assert_found(lambda: parallel(wide, 16), "8080-16 cs=CS,dc=DC,wr=WR,data=D0..D15")
        self.assert_found(lambda: parallel(INDEXED, strobe="E"),
                          "6800-8 cs=CS,dc=DC,e=E,data=D0..D7", "--chip", "st7775r")

    def test_another_device_on_the_bus(self):
        wave = serial(CARD=1)
        for words in (DCS, window(8, 8, 15, 13) + data(*PIXELS)):
            wave.hold(2, CARD=0).bits(0x5100_0000_00ff, 48).hold(2, CARD=1)
            framed(wave, words)
        capture, order = nameless(wave)
        self.assertEqual(self.found(capture, order), "spi4 cs=CS,dc=DC,sck=SCK,sda=MOSI")
        self.assertEqual(self.words(capture), DCS_DRAWING)

    def test_names_and_the_option_stand_and_the_rest_is_found(self):
        wave = serial().spi(DCS_DRAWING)
        for names, options in ((("CS", "blue", "MOSI", "SCK"), ()), (("CS", "DC", "D1", "D0"), ()),
                               (("a", "b", "c", "d"), ("--pins", "sck=d"))):
            self.assertEqual(self.words(wave.rename(*names).sr(), *options), DCS_DRAWING)
        self.refused(wave.sr(), "--pins", "sck=c")

    def test_a_clock_that_fills_the_look_ahead(self):
        wave = serial(XTAL=0)
        wave.samples += [1, 1 | 16] * 100_000
        wave.spi(DCS_DRAWING).rename("a", "b", "c", "d", "f")
        for capture in (wave.vcd(), wave.sal(), zipped(wave.dsl_members(1 << 20)), wave.sr()):
            self.assertEqual(self.words(capture), DCS_DRAWING)

    def test_traffic_that_had_to_make_room_is_told_of(self):
        wave = Wave(1_000_000, DC=1, MOSI=0, SCK=0)
        for _ in range(90):
            wave.spi(data(*PIXELS)).hold(200)
        report = self.report(wave.spi(DCS_DRAWING).rename("a", "b", "c").sr())
        self.assertRegex(report, r"traffic in the first .* is left out \[damaged-input\]")

    def test_noise_is_no_bus(self):
        wave, noise = Wave(**{f"c{n}": 0 for n in range(12)}), random.Random(1)
        wave.samples = [noise.getrandbits(11) << 1 | n % 2 for n in range(4000)]
        self.assertIn("nor the traffic tell", self.refused(wave.sr()))

    def test_what_cannot_be_told_is_asked_with_the_channels_that_move(self):
        wave = serial(IDLE=1).spi(cmd(0x11, 0x29, 0x2c)).rename("a", "b", "c", "d", "f")
        self.assertIn("the channels that move are: a (2 edges), c (14 edges), d (48 edges); "
                      "complete this: --pins", self.refused(wave.sr()))


if __name__ == "__main__":
    unittest.main()
