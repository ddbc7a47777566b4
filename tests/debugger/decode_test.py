"""decode's places, filters and --pixel."""
import json
import re
import unittest

from support import ROOT, ProgramTest

TRACE = """chip st7773
panel bare
set start=on
cmd 3a
data 05
cmd 2a
data 00 0a 00 13
cmd 2b
data 00 14 00 1d
cmd 2c
data 00*200
wait 10ms
cmd 2a
data 00 0c 00 0d
cmd 21
cmd 20
cmd 2c
data f8 00 f8 00
data 07 e0 07 e0
wait 10ms
cmd 2a
data 00 50 00 51
cmd 2c
data ff*8
"""


class DecodeTest(ProgramTest):
    def decode(self, *words):
        self.write("a.trace", TRACE)
        return self.lcdemu("decode", "a.trace", *words).out

    def lines(self, *words):
        return [int(n) for n in re.findall(r"^a\.trace:(\d+) ", self.decode(*words), re.M)]

    def test_each_line_begins_with_its_place(self):
        self.assertEqual(self.lines()[:10], [4, 6, 8, 10, 13, 15, 16, 17, 21, 23])

    def test_filters(self):
        self.assertEqual(self.lines("--name", "2a"), [6, 13, 21])
        self.assertEqual(self.lines("--name", "RamW,3Ah"), [4, 10, 17, 23])
        self.assertEqual(self.lines("--from", "5ms", "--to", "15ms"), [13, 15, 16, 17])
        self.assertEqual(self.decode("--from", "5ms", "--name", "raset"), "")

    def test_a_pixel_has_its_write_and_the_commands_that_aimed_it(self):
        self.assertEqual(self.lines("--pixel", "13,21"), [8, 13, 17])
        self.assertEqual(self.lines("--pixel", "13,22"), [6, 8, 10])
        self.assertIn("pixel 13,21 is #00ff00: RAM address 13,21 holds 0,63,0\n"
                      "written at a.trace:19; window 12,20..13,29\n",
                      self.decode("--pixel", "13,21"))

    def test_a_pixel_in_json_from_a_pipe(self):
        out = self.lcdemu("decode", "--json", "--pixel", "12,20", "-", stdin=TRACE).out
        *_, write, pixel, summary = map(json.loads, out.splitlines())
        self.assertEqual(write["window"], {"left": 12, "top": 20, "right": 13, "bottom": 29})
        self.assertEqual([pixel["place"], pixel["colour"], pixel["ram"]["levels"]],
                         ["<stdin>:18", "#ff0000", [63, 0, 0]])
        self.assertEqual(summary["version"], 1)

    def test_a_pixel_that_no_command_wrote_says_why(self):
        self.assertRegex(self.decode("--pixel", "0,0"), r"\Apixel 0,0 .*\nnever written")
        dark = self.lcdemu("decode", "--pixel", "12,20", "-", stdin=TRACE + "cmd 28\n").out
        self.assertIn("shows no RAM", dark)

    def test_pixels_that_need_no_command_have_a_line_of_their_own(self):
        start = "chip ssd1306\nbus i2c\npanel bare\nset start=on\n"
        for traffic, place in (("cmd b2\nwait 1ms\ndata ff ff\n", 7),
                               ("xfer 78 80 b2 40 ff ff\n", 5)):
            self.write("a.trace", start + traffic + "cmd af\n")
            text = self.lcdemu("decode", "a.trace").out
            self.assertRegex(text, rf"B2h [^\n]*=2\na.trace:{place} .* data  Display Data  16 pix")
            x, y = re.search(r"pixels to (\d+),(\d+)", text).groups()
            found = [self.lcdemu("decode", "--pixel", f"{x},{row}", "a.trace").out
                     for row in (int(y), 63 - int(y))]
            self.assertRegex("".join(found), r"B2h .*\n.* Display Data")

    def test_bad_options(self):
        path = self.write("a.trace", TRACE)
        for pixel in ("12", "1,2,3", "-1,2", "1.5,2", "a,b", "1,", "99999999999,1"):
            self.assertIn("--pixel takes X,Y", self.refusal("decode", path, f"--pixel={pixel}"))
        self.assertIn("176x220", self.refusal("decode", path, "--pixel", "176,0"))
        self.assertIn("--from", self.refusal("decode", path, "--from", "2s", "--to", "1s"))
        self.assertIn("--to", self.refusal("decode", path, "--to", "soon"))

    def test_every_chip_names_a_write_and_how_it_was_aimed(self):
        for sample in sorted(ROOT.glob("traces/*/demo.trace")):
            with self.subTest(sample.parent.name):
                out = self.lcdemu("decode", "--json", "--pixel", "40,12", sample).out
                *aiming, write, pixel, _ = map(json.loads, out.splitlines())
                self.assertTrue(aiming and write["pixels"] and pixel["ram"]["written"])


if __name__ == "__main__":
    unittest.main()
