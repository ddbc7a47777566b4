"""What real captures are like: late, coarse, and short of probes."""
import unittest

from waves import WORDS, CaptureTest, Wave, bus8080, cmd, data, spi4

ST7775R = ("--chip", "st7775r")


def no_cs():
    return Wave(DC=0, MOSI=0, SCK=0).hold(200)


def device_code(*answer):
    return bus8080().parallel(cmd(0, 0)).parallel(data(*answer), "RD")


class Decoding(CaptureTest):
    def test_a_stray_clock(self):
        with_cs = spi4([]).bits(1, 1).hold(9).spi(WORDS)
        first = no_cs().bits(1, 1).hold(200).spi(WORDS)
        self.assertEqual(self.words(with_cs.sr()), WORDS)
        self.assertEqual(self.words(first.sr()), WORDS)
        self.assertEqual(self.words(no_cs().spi(WORDS).bits(1, 1).hold(200).spi(WORDS).sr()),
                         2 * WORDS)

    def test_a_start_within_a_word(self):
        for lines in ({}, {"CS": 0}):
            for gap in (1, 200):  # found by D/C, and by a pause
                wave = Wave(**lines, DC=int(gap == 1), MOSI=0, SCK=0).bits(5,
                                                                           3).hold(gap).spi(WORDS)
                self.assertEqual(self.words(wave.sr()), WORDS, (lines, gap))

    def test_a_host_interrupted_within_a_word(self):
        wave = no_cs().bits(2, 4).hold(500).bits(0xc, 4).spi(WORDS)
        self.assertEqual(self.words(wave.sr()), cmd(0x2c) + WORDS)

    def test_a_lost_clock_is_outlived(self):
        wave = no_cs().spi(cmd(1)).bits(0, 7).hold(500).spi(cmd(0)).hold(500).spi(WORDS)
        self.assertEqual(self.words(wave.sr())[-len(WORDS):], WORDS)

    def test_an_uneven_clock_is_no_pause(self):
        self.assertEqual(self.words(no_cs().spi(WORDS, low=80, high=1).sr()), WORDS)

    def test_a_pause_between_words_is_no_deselect(self):
        wave = no_cs().spi(cmd(0, 3) + data(0x10, 0x30), gap=500)
        self.assertNotIn("CS rose", self.report(wave.sr(), "--chip", "tr7707"))

    def test_cs_in_one_sample_with_the_last_clock(self):
        wave = spi4([]).hold(2, CS=0).bits(0x2c >> 1, 7).hold(MOSI=0).hold(2, SCK=1, CS=1)
        self.assertEqual(self.words(wave.sr()), cmd(0x2c))

    def test_a_violation_counts_only_beyond_one_sample(self):
        """The ST7775R wants WR low for 50 ns. At 48 MHz two samples are 42, and one is 21."""
        for pulse, expected in ((2, False), (1, True)):
            wave = bus8080(rate=48_000_000).hold(3).parallel(cmd(0, 3),
                                                             pulse=pulse).hold(7).parallel(cmd(0,
                                                                                               3))
            for capture in (wave.sr(), wave.csv(), wave.vcd("$comment from a logic analyser $end"),
                            wave.vcd("$comment Acquisition with 12/16 channels at 48 MHz $end")):
                self.assertEqual("PWLW" in self.report(capture, *ST7775R), expected, capture[:60])
            self.assertIn("PWLW", self.report(wave.vcd("$version Icarus Verilog $end"), *ST7775R))
            self.assertIn("PWLW", self.report(wave.csv(), *ST7775R, "--sample-rate", "500MHz"))

    def test_recorded_reads_are_compared_as_warnings(self):
        self.assertNotIn("read-mismatch", self.report(device_code(0x77, 0x75).sr(), *ST7775R))
        report = self.report(device_code(0x93, 0x25).sr(), *ST7775R)
        self.assertIn("warning: the capture holds 93h where the model would answer 77h", report)
        self.assertNotIn("error", report)

    def test_serial_reads_are_compared(self):
        for colmod, expected in ((0x05, False), (0x06, True)):
            wave = spi4(cmd(0x3a) + data(0x05)).spi(cmd(0x0c) + data(colmod))
            self.assertEqual("read-mismatch" in self.report(wave.sr()), expected)

    def test_an_end_within_a_pixel(self):
        self.assertIn("[incomplete]", self.report(spi4(WORDS[:-1]).sr()))


if __name__ == "__main__":
    unittest.main()
