"""Faults of the recording, and of the pins that the user gave."""
import copy
import re
import unittest

from drivers import DCS_DRAWING, PIXELS, SSD1306
from waves import CaptureTest, Wave, bus8080, cmd, spi4


def resampled(wave, step):
    """As an analyser sees it that takes one sample in `step`."""
    wave.samples = [wave.samples[int(n * step)] for n in range(int(len(wave.samples) / step))]
    return wave.sr()


def spi(held):
    wave = spi4([])
    for words in [DCS_DRAWING] if held else [[word] for word in DCS_DRAWING]:
        wave.spi(words, gap=9, low=10, high=10)
    return wave


def i2c():
    wave = Wave(SCL=1, SDA=1)
    for _, value in SSD1306:
        wave.i2c(0x78, 0, value)
    return wave.i2c(0x78, 0x40, *PIXELS[:9])


class Faults(CaptureTest):
    def causes(self, capture, *options):
        return re.findall(r"\[(wiring|undersampled)\]", self.report(capture, *options))

    def test_lost_clock_edges(self):
        for held in (False, True):
            for step in (10.7, 11.3, 13.1, 15):
                self.assertEqual(self.causes(resampled(spi(held), step)), ["undersampled"], step)
        self.assertEqual(self.causes(resampled(i2c(), 16.3), "--chip", "ssd1306"), ["undersampled"])
        parallel = bus8080().parallel(3 * DCS_DRAWING[:17], pulse=1)
        self.assertEqual(self.causes(resampled(parallel, 1.7)), ["undersampled"])

    def test_lost_edges_of_nine_bit_words(self):
        wave = Wave(CS=1, MOSI=0, SCK=0).hold()
        for dc, value in DCS_DRAWING:
            wave.hold(20, CS=0).bits(dc << 8 | value, 9, 10, 10).hold(20).hold(20, CS=1)
        for step, causes in ((9.1, []), (11.3, ["undersampled"])):
            self.assertEqual(self.causes(resampled(copy.deepcopy(wave), step)), causes)

    def test_lost_strobes_among_the_pixels(self):
        wave = bus8080().parallel(cmd(0x2c)).hold(20, CS=0, DC=1)
        for value in 40 * [0xf8, 0x00]:
            wave.hold(10, WR=0, **{f"D{n}": value >> n & 1 for n in range(8)}).hold(10, WR=1)
        for step, causes in ((9.1, []), (10, []), (11.3, ["undersampled"])):
            self.assertEqual(self.causes(resampled(copy.deepcopy(wave), step)), causes)

    def test_a_clock_that_is_only_just_slow_enough(self):
        for held in (False, True):
            for step in (6.7, 8, 9.1, 10):
                capture = resampled(spi(held), step)
                self.assertEqual(self.words(capture), DCS_DRAWING, step)
                self.assertEqual(self.causes(capture), [], step)

    def test_a_drivers_fault_is_not_blamed_on_the_analyser(self):
        wave = spi4([]).hold(CS=0)
        for (_, value), (next_dc, _) in zip(DCS_DRAWING, DCS_DRAWING[1:]):
            wave.bits(value >> 2, 6, 1, 1).hold(0, DC=next_dc).bits(value, 2, 1, 1)
        self.assertNotIn("undersampled", self.causes(wave.sr()))

    def test_early_dc_in_a_few_frames_is_not_blamed_on_the_analyser(self):
        wave = spi4([])
        for commands in (cmd(0x11, 0x3a), cmd(0x29, 0x2c)):
            wave.hold(20, CS=0, DC=0).bits(commands[0][1], 8, 10, 10)
            wave.bits(commands[1][1] >> 3, 5, 10, 10).hold(0, DC=1).bits(commands[1][1], 3, 10, 10)
            wave.bits(0x55, 8, 10, 10).hold(20).hold(20, CS=1)
        self.assertNotIn("undersampled", self.causes(resampled(wave, 9.1)))

    def test_exchanged_pins_are_told_and_not_overridden(self):
        capture = spi4(DCS_DRAWING).sr()
        for pins in ("sck=MOSI,sda=SCK", "cs=DC,dc=CS"):
            self.assertRegex(self.report(capture, "--pins", pins), r"exchanged.*\[wiring\]")
            self.assertNotEqual(self.words(capture, "--pins", pins), DCS_DRAWING)
        self.assertRegex(self.report(i2c().sr(), "--chip", "ssd1306", "--pins", "sck=SDA,sda=SCL"),
                         r"exchanged.*\[wiring\]")

    def test_a_clock_on_an_idle_channel(self):
        wave = Wave(CS=1, DC=0, MOSI=0, SCK=0, SPARE=0).hold().spi(DCS_DRAWING)
        self.assertIn("the clock (sck=SPARE) never does",
                      self.report(wave.sr(), "--pins", "sck=SPARE"))

    def test_stray_clocks_in_reset_are_nobodys_fault(self):
        wave = Wave(RST=0, CS=0, DC=0, MOSI=0, SCK=0).hold().bits(1, 2).hold(200, CS=1)
        self.assertNotRegex(self.report(wave.hold(RST=1).spi(cmd(0x11)).sr()), "incomplete|wiring")


if __name__ == "__main__":
    unittest.main()
