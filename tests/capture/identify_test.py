"""Playing with no chip named, and `identify`."""
import json
import subprocess
import unittest

from drivers import DCS, PIXELS, SSD1306, ST7735, window
from support import HANG, LCDEMU, RED
from waves import CaptureTest, Wave, cmd, data, spi4

GREEN_TAB = ST7735 + window(2, 1, 129, 160)  # a glass of 128x160, two columns and one row in


def trace(words, bus="spi4"):
    return f"bus {bus}\n" + "".join(f"{'data' if dc else 'cmd'} {v:x}\n" for dc, v in words)


class Identify(CaptureTest):
    def identify(self, content, *options):
        return json.loads(self.lcdemu("identify", "--json", *options, "-", stdin=content).out)

    def test_a_nameless_capture(self):
        wave = Wave(SCL=1, SDA=1).i2c(0x78, 0, *(v for _, v in SSD1306)).i2c(0x78, 0x40, *PIXELS)
        found = self.identify(wave.rename("D0", "D1").sr())
        self.assertEqual((found["chips"][0], found["bus"], found["pins"], found["panel"]),
                         ("ssd1306", "i2c", {"sck": "D0", "sda": "D1"}, "oled128x64"))
        self.assertRegex(self.lcdemu("identify", "-", stdin=wave.sr()).out,
                         r"(?s)chip +ssd1306.*pins +sck=D0,sda=D1.*ssd1306 +\d+ +knows")

    def test_the_one_note_says_what_would_say_the_same(self):
        capture = spi4(ST7735 + window(8, 8, 15, 13) + data(*PIXELS)).rename(*"pqrs").sr()
        result = self.lcdemu("state", "-", stdin=capture)
        options = ("--chip", "st7735", "--bus", "spi4", "--pins")
        self.assertEqual(result.err, f"<stdin>: note: taken from the traffic: {' '.join(options)} "
                                     "'cs=p,dc=q,sck=s,sda=r'\n")
        same = self.lcdemu("state", *options, "cs=p,dc=q,sck=s,sda=r", "-", stdin=capture)
        self.assertEqual((same.out, same.err), (result.out, ""))

    def test_the_panel_that_the_picture_fills(self):
        content = trace(GREEN_TAB) + "data f8 f8*40959\n"
        self.assertIn("--panel greentab", self.lcdemu("state", "-", stdin=content).err)
        self.assertEqual(self.render("--panel", "bare", "-", stdin=content).width, 132)

    def test_a_file_too_long_to_keep_is_read_again(self):
        wave = spi4(GREEN_TAB).hold(CS=0, DC=1)
        start = len(wave.samples)
        wave.bits(0xf800, 16, 1, 1).bits(0xaaaa, 16, 1, 1)
        wave.samples += wave.samples[start:] * (128 * 160 - 1)
        self.write("long.sal", wave.hold(CS=1).sal())
        named = self.lcdemu("state", "--chip", "st7735", "long.sal").out
        result = self.lcdemu("state", "--panel", "blacktab", "long.sal")
        self.assertEqual((result.out, result.err.count("\n")), (named, 1))

    def test_a_pipe_is_played_before_it_ends(self):
        with subprocess.Popen([LCDEMU, "render", "-", "--at", "1s", "-o", "out.png"], bufsize=0,
                              cwd=self.folder, stdin=subprocess.PIPE,
                              stderr=subprocess.DEVNULL) as process:
            process.stdin.write((trace(GREEN_TAB) + "frame first\nwait 2s\n").encode())
            self.assertEqual(process.wait(HANG), 0)

    def test_a_chip_that_is_named_stands(self):
        content = trace(ST7735 + cmd(0x2c) + data(0xf8, 0))
        self.write("later", "chip st7789\n")
        for words in (("--chip", "st7789", "-"), ("-", "later")):
            result = self.lcdemu("state", *words, stdin=content)
            self.assertEqual((json.loads(result.out)["chip"], result.err), ("st7789", ""))
        self.assertEqual(self.identify(content, "--chip", "st7789")["chips"][0], "st7735")

    def test_chips_that_fit_alike_are_told(self):
        content = trace(DCS + window(0, 0, 0, 0) + data(0xf8, 0))
        result = self.lcdemu("render", "--panel", "bare", "-", "-o", "out.png", stdin=content)
        self.assertIn("it could also be", result.err)
        self.assertIn(RED, self.render("--panel", "bare", "--set", "ram=0", "-",
                                       stdin=content).colours())

    def test_convert_gives_a_chip_to_a_capture_but_not_to_a_piece_of_a_trace(self):
        for content, named in ((trace(GREEN_TAB), False), (spi4(GREEN_TAB).sr(), True)):
            out = self.lcdemu("convert", "-", "-o", "-", stdin=content).out
            self.assertEqual("chip st7735" in out, named)

    def test_a_waveform_from_a_nameless_capture_keeps_every_edge(self):
        self.write("in.sr", spi4(GREEN_TAB + data(*PIXELS)).rename(*"pqrs").sr())
        found, named = (self.lcdemu("convert", *options, "in.sr", "--to", "vcd", "-o", "-")
                        for options in ((), ("--chip", "st7735")))
        self.assertEqual((found.out, found.err.count("\n")), (named.out, 1))

    def test_too_little_traffic_is_asked_about(self):
        self.assertIn("give --chip", self.refusal("state", "-", stdin="cmd 11\n"))
        self.assertFalse(self.identify("cmd 11\n")["sure"])

    def test_garbled_traffic_still_gets_its_cause(self):
        words = ST7735 + window(8, 8, 15, 13) + data(*PIXELS)
        backwards = [(dc, int(f"{value:08b}"[::-1], 2)) for dc, value in words]
        result = self.lcdemu("check", "-", stdin=spi4(backwards).rename(*"pqrs").sr())
        self.assertIn("garbled", result.err)
        self.assertIn("[wiring]", result.out)


if __name__ == "__main__":
    unittest.main()
