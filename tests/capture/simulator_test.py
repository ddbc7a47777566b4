"""Files from the real tools, and the sample of docs/captures.md."""
import shutil
import subprocess
import unittest
import zipfile
from pathlib import Path

import heart
from support import BLACK, BLUE, GREEN, RED, ROOT, read_png
from waves import WORDS, CaptureTest, spi4, zipped

BARE = ("--chip", "st7775r", "--panel", "bare", "--set", "ram=0")


class Tools(CaptureTest):
    def tool(self, *words):
        if not shutil.which(words[0]):
            self.skipTest(f"{words[0]} is not installed")
        return subprocess.run(words, cwd=self.folder, check=True, capture_output=True).stdout

    def simulate(self, *options):
        self.tool("iverilog", *options, Path(__file__).resolve().with_name("testbench.v"))
        self.tool("vvp", "a.out")

    def test_a_testbench_through_icarus(self):
        self.simulate()
        picture = self.render(*BARE, "lcd.vcd")
        lit = {(x, y): picture.at(x, y) for y in range(220)
               for x in range(176) if picture.at(x, y) != BLACK}
        rows = {30: RED, 31: GREEN, 32: BLUE}
        self.assertEqual(lit, {(x, y): rows[y] for y in rows for x in range(20, 36)})
        self.assertNotIn("bus-timing", self.lcdemu("check", *BARE, "lcd.vcd").out)

    def test_a_pulse_one_nanosecond_short(self):
        self.simulate("-Ptestbench.PULSE=49")
        report = self.lcdemu("check", *BARE, "lcd.vcd", status=None).out
        self.assertIn("PWLW: the write pulse is 49 ns", report)

    def test_what_sigrok_cli_writes(self):
        self.write("in.sr", zipped(spi4(rate=24_000_000).sr_members(1, 1 << 20)))
        for output in ("vcd", "csv", "csv:time=true", "csv:time=true:label=channel:dedup=true",
                       "csv:value=;:comment=#"):
            capture = self.tool("sigrok-cli", "-i", "in.sr", "-O", output)
            self.assertEqual(self.words(capture), WORDS, output)


class Sample(CaptureTest):
    PATH = ROOT / "traces/capture/heart.sr"
    OPTIONS = ("--chip", "st7773", "--pins", "cs=D0,dc=D1,sda=D2,sck=D3", "--set", "start=on,ram=0")

    def test_it_is_what_its_script_makes(self):
        with zipfile.ZipFile(self.PATH) as archive:
            self.assertTrue(archive.read("logic-1-1") == bytes(heart.capture().samples))

    def test_the_walk_through_the_manual(self):
        self.assertEqual(self.render(*self.OPTIONS, self.PATH),
                         read_png(self.PATH.with_suffix(".png")))
        self.assertIn("D/C changed after 2",
                      self.lcdemu("check", *self.OPTIONS, self.PATH).out)
        trace = self.lcdemu("convert", *self.OPTIONS, self.PATH, "-o", "-").out
        mended = self.render("-", stdin=trace.replace("cmd 6f 2b", "data 6f\ncmd 2b"))
        self.assertEqual(mended, read_png(self.PATH.with_name("heart-mended.png")))


if __name__ == "__main__":
    unittest.main()
