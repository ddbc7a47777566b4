"""Captures into statements, and waveforms that play with no options."""
import re
import unittest

from support import SWITCHED_ON
from waves import ST7773, WORDS, CaptureTest, Wave, bus8080, cmd, data, spi4

ST7775R = ("--chip", "st7775r")
UNITS = {"s": 1, "ms": 1e-3, "us": 1e-6, "ns": 1e-9}


def waits(trace):
    words = [line.split()[1] for line in trace.splitlines() if line.startswith("wait")]
    return [float(word.rstrip("mnus")) * UNITS[word.lstrip("0123456789.")] for word in words]


def verbs(trace):
    return [line for line in trace.splitlines()[3:] if not line.startswith("wait")]


class Convert(CaptureTest):
    def test_resets_and_pauses_keep_their_length(self):
        wave = Wave(1_000_000, RST=0, CS=1, DC=0, MOSI=0, SCK=0).hold(2000).hold(5000, RST=1)
        trace = self.convert(wave.spi(cmd(0x11)).hold(120_000).spi(cmd(0x29)).sr())
        self.assertEqual(verbs(trace), ["reset 2ms", "cmd 11", "cmd 29"])
        self.assertAlmostEqual(waits(trace)[0], 0.005033, delta=2e-6)
        self.assertAlmostEqual(waits(trace)[1], 0.120038, delta=2e-6)

    def test_a_fill_is_compact_and_takes_its_time(self):
        wave = spi4(cmd(0x2c) + data(0) * 3000)
        trace = self.convert(wave.sr())
        self.assertLess(len(trace), 600)
        self.assertAlmostEqual(sum(waits(trace)) + 3001 * 8 * 65e-9, len(wave.samples) / 1e7,
                               delta=1e-6)

    def test_every_output_gives_the_captures_picture(self):
        self.write("in.sr", spi4(WORDS + data(0x07, 0xe0) * 500, rate=24_000_000).sr())
        options = (*ST7773, "--set", "start=on", "--panel", "bare", "in.sr")
        for name in ("out.trace", "out.bin", "out.vcd"):
            self.lcdemu("convert", *options, "-o", name)
            self.assertEqual(self.render(name), self.render(*options), name)
            self.assertNotIn("bus-timing", self.lcdemu("check", name).out)
        self.assertLess((self.folder / "out.bin").stat().st_size, 300)

    def test_traffic_during_a_reset_is_kept(self):
        wave = Wave(RST=1, CS=1, DC=0, MOSI=0, SCK=0).hold().hold(RST=0).spi(cmd(0x29)).hold(RST=1)
        self.assertEqual(verbs(self.convert(wave.sr())), ["pins rst=0", "cmd 29", "pins rst=1"])

    def test_reads_keep_their_values_but_for_dummies(self):
        wave = bus8080().parallel(cmd(0x0c)).parallel(data(0xff, 0x06), "RD")
        self.assertEqual(verbs(self.convert(wave.sr())), ["cmd 0c", "read data 2 = -- 06"])

    def test_a_long_transaction_stays_one(self):
        values = [0x72] + [n % 251 for n in range(25_000)]
        table = "Time [s],Packet ID,MOSI\n0,0,0x70\n" + "".join(f"{n},1,{v}\n"
                                                                for n, v in enumerate(values))
        self.assertTrue(self.transactions(table, "--chip", "hd66772") == [[0x70], values])

    def test_video_pins_pass_through(self):
        wave = Wave(VSYNC=1, CS=1, DC=0, MOSI=0, SCK=0).hold().spi(cmd(0, 1)).hold(VSYNC=0)
        self.assertEqual(verbs(self.convert(wave.sr(), *ST7775R)),
                         ["pins vsync=1", "cmd 00 01", "pins vsync=0"])

    def test_a_written_waveform_plays_with_no_options(self):
        pixels = "data f8 00 07 e0 00 1f\n"
        traces = [SWITCHED_ON.replace("8080-8", bus) + pixels
                  for bus in ("8080-8", "6800-8", "spi4", "spi3", "spi-start")]
        traces += ["chip st75256\nbus i2c\npanel jlx25664\nset start=on\ncmd 5c\n" + pixels,
                   "chip st7773\nbus 8080-18\nset start=on\ncmd 2c\ndata 3f000 00fc0\n"]
        for trace in traces:
            self.lcdemu("convert", "-", "-o", "out.vcd", stdin=trace)
            self.assertEqual(self.render("out.vcd"), self.render("-", stdin=trace), trace)
            self.assertNotIn("bus-timing", self.lcdemu("check", "out.vcd").out)

    def test_a_written_waveform_has_the_data_as_a_vector_and_the_commands_name(self):
        for bus, width in (("spi4", 8), ("8080-8", 8), ("8080-16", 16)):
            trace = f"chip st7773\nbus {bus}\ncmd 3a\ndata 05\ncmd 77\n"
            vcd = self.lcdemu("convert", "-", "--to", "vcd", "-o", "-", stdin=trace).out
            vector = re.search(rf"\$var wire {width} (\S+) data \[{width - 1}:0\]", vcd)[1]
            string = re.search(r"\$var string 1 (\S+) command", vcd)[1]
            values = [int(bits, 2) for bits in re.findall(f"^b([01]+) {vector}$", vcd, re.M)]
            self.assertEqual(values[-3:], [0x3a, 0x05, 0x77])
            self.assertEqual(re.findall(rf"^s(\S+) {string}$", vcd, re.M),
                             ["COLMOD", "unknown_77h"])


if __name__ == "__main__":
    unittest.main()
