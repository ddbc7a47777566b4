"""lcdemu convert, between the two kinds of trace and to a waveform."""
import json
import random
import re
import unittest

from support import SWITCHED_ON, ProgramTest


def sampled(vcd, strobe, wires):
    """What the wires hold at each rising edge of the strobe, the first as the lowest bit."""
    names = dict(re.findall(r"\$var wire 1 (\S+) (\S+) \$end", vcd))
    levels, words = {}, []
    for level, code in re.findall(r"^([01])(\S+)$", vcd, re.M):
        if names[code] == strobe and (levels.get(strobe), level) == (0, "1"):
            words.append(sum(levels[wire] << bit for bit, wire in enumerate(wires)))
        levels[names[code]] = int(level)
    return words


class Convert(ProgramTest):
    def convert(self, trace, to, *options):
        return self.lcdemu("convert", "-", "-o", "-", "--to", to, *options, stdin=trace).raw

    def test_both_ways_keep_picture_and_state(self):
        draw = random.Random(1)
        for bus, bits, start in [
            ("8080-8", 8, "cmd 00 11\ndata 10 00\ncmd 00 07\ndata 00 13\ncmd 00 22"),
            ("spi3", 8, "cmd 00 11\ndata 10 00\ncmd 00 07\ndata 00 13\ncmd 00 22"),
            ("6800-9", 9, "cmd 00 22\ndata 20 00\ncmd 00 0e\ndata 00 26\ncmd 00 44"),
            ("8080-16", 16, "cmd 11\ndata 1000\ncmd 07\ndata 13\ncmd 22"),
            ("8080-18", 18, "cmd 22\ndata 4000\ncmd 0e\ndata 26\ncmd 44"),
        ]:
            words = (f"{draw.getrandbits(draw.choice([4, bits])):x}*{draw.choice([1, 1, 20])}"
                     for _ in range(20000))
            text = f"chip st7775r\nbus {bus}\nwait 60ms\n{start}\ndata {' '.join(words)}\n"
            binary = self.convert(text, "bin")
            traces = text, binary, self.convert(binary, "trace")
            [state] = {self.lcdemu("state", "-", stdin=trace).out for trace in traces}
            self.assertGreater(json.loads(state)["pixels"], 38720)
            pictures = {self.lcdemu("render", "-", "-o", "-", stdin=trace).raw for trace in traces}
            self.assertEqual(len(pictures), 1)
            self.assertGreater(len(pictures.pop()), 10000)

    def test_the_header_takes_in_the_options_and_is_written_once(self):
        self.write("a.trace", "set ram=0\ncmd 00 07\n")
        self.write("b.trace", "chip st7775r\nbus 8080-8\ndata 00 13\n")
        self.lcdemu("convert", "a.trace", "b.trace", "-o", "c.TRACE", "--chip", "ST7775R",
                    "--set", "osc=250kHz")
        self.assertEqual((self.folder / "c.TRACE").read_text(),
                         "version 1\nchip st7775r\nbus 8080-8\nset osc=250kHz\nset ram=0\n"
                         "cmd 00 07\ndata 00 13\n")

    def test_no_chip_is_needed(self):
        self.assertEqual(self.convert(self.convert("bus spi3\nxfer 2c 1ff\n", "bin"), "trace"),
                         b"version 1\nbus spi3\nxfer 2c 1ff\n")

    def test_an_unknown_suffix_is_refused(self):
        self.assertIn(".trace, .bin or .vcd", self.refusal("convert", "-", "-o", "a.png"))

    def test_a_parallel_waveform_carries_the_transfers(self):
        vcd = self.convert("chip st7775r\nwait 1ms\ncmd 00 22\ndata f8 01\n", "vcd").decode()
        wires = [f"data{bit}" for bit in range(8)] + ["dc"]
        self.assertEqual(sampled(vcd, "wr", wires), [0x00, 0x22, 0x1f8, 0x101])
        self.assertIn(" te $end", vcd)
        self.assertNotIn("dotclk", vcd)

    def test_a_waveform_holds_what_the_chip_answers(self):
        vcd = self.convert(SWITCHED_ON + "cmd 00 00\nread data 2\n", "vcd").decode()
        self.assertEqual(sampled(vcd, "rd", [f"data{bit}" for bit in range(8)]), [0x77, 0x75])

    def test_a_serial_waveform_carries_the_bits(self):
        vcd = self.convert("chip st7775r\nbus spi3\nxfer 1a5\n", "vcd").decode()
        self.assertEqual(sampled(vcd, "sck", ["sda"]), [1, 1, 0, 1, 0, 0, 1, 0, 1])

    def test_the_timescale_is_the_coarsest_that_is_exact(self):
        for delay, scale, stamp in [("3ms", "1 us", 3000), ("1.2us", "100 ns", 12),
                                    ("7ps", "1 ps", 7)]:
            vcd = self.convert(f"chip st7775r\nwait {delay}\npins dc=1 wr=0\n", "vcd").decode()
            self.assertIn(f"$timescale {scale} $end", vcd)
            self.assertIn(f"\n#{stamp}\n", vcd)

    def test_an_odd_clock_needs_no_picoseconds(self):
        vcd = self.convert("chip st7775r\nclock 3MHz\ndata 00*300\n", "vcd").decode()
        self.assertIn("$timescale 1 ns $end", vcd)
        self.assertAlmostEqual(int(vcd.split("#")[-1]), 100000, delta=333)

    def test_pins_with_no_time_between_them_keep_their_order(self):
        trace = "chip st7775r\nwait 1us\npins wr=0 data=2c\npins wr=1\npins data=0\nwait 1us\n"
        vcd = self.convert(trace, "vcd").decode()
        self.assertEqual(re.findall(r"^#(\d+)", vcd, re.M), ["0", "1000", "1001", "1002", "2002"])

    def test_a_file_that_is_read_ahead_comes_whole_and_in_order(self):
        text = "version 1\n" + "".join(f"frame f{i}\n" for i in range(400_000))
        self.write("large.trace", text)
        self.assertTrue(self.lcdemu("convert", "large.trace", "-o", "-").out == text)
        self.write("large.trace", "nonsense\n" + text)
        self.assertIn("large.trace:1:", self.refusal("convert", "large.trace", "-o", "-"))


if __name__ == "__main__":
    unittest.main()
