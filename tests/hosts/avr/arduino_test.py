"""Sketches on Debian's Arduino core, with its SPI, Wire and Serial, through `lcdemu run`."""
import re
import sys
import tempfile
import unittest
from pathlib import Path

from board import HERE, BoardTest
from support import ROOT, read_png

EXAMPLES = ROOT / "tools/examples/firmware"
sys.path.append(str(EXAMPLES))
import sketch  # noqa: E402

CORES = tempfile.TemporaryDirectory()
unittest.addModuleCleanup(CORES.cleanup)


def chessboard(inverse):
    return bytes(255 * ((x // 8 + y // 8 + inverse) % 2) for y in range(64) for x in range(128))


@unittest.skipUnless(sketch.ARDUINO.exists(), "needs arduino-core-avr")
class SketchTest(BoardTest):
    def run_sketch(self, board, source, *words, flags=(), stdin=b""):
        """All of these work on a real board, so none may get a warning."""
        sketch.build(board, source, self.folder / "sketch.hex", Path(CORES.name), flags)
        done = self.lcdemu("run", "--headless", "--check", "--board", board, "--for", "400ms",
                           "-o", "out.png", *words, "sketch.hex", stdin=stdin)
        self.assertNotRegex(done.err, r"warning(?!.*unwritten-ram)")
        return done.out, read_png(self.folder / "out.png")

    def check_ili9341(self, board, pins, *flags):
        out, picture = self.run_sketch(board, HERE / "ili9341.ino", "--chip", "ili9341", "--panel",
                                       "bare", "--set", "ram=0", "--pins", pins, flags=flags)
        self.assertEqual(out, "9C\r\n")  # booster on, awake, normal mode, display on
        levels = [i * 7 % 64 for i in range(32 * 8)]
        self.assertEqual([picture.at(i % 32, i // 32) for i in range(32 * 8)],
                         [(0, v << 2 | v >> 4, 0) for v in levels])

    def test_spi(self):
        for board, miso in (("uno", 12), ("mega", 50), ("leonardo", 14)):
            self.check_ili9341(board, f"rst=8,dc=9,cs=10,sdo={miso}")

    def test_the_shield(self):
        for board in ("uno", "mega", "leonardo"):
            self.check_ili9341(board, "shield", "-DSHIELD")

    def test_wire_and_serial_input(self):
        for board in ("uno", "mega", "leonardo"):
            out, picture = self.run_sketch(board, EXAMPLES / "ssd1306_wire.ino", "--chip",
                                           "ssd1306", "--keys", "space=7", stdin="ixii")
            self.assertEqual(out.split(), ["ready", "inverse", "normal", "inverse"])
            self.assertEqual(picture.rgb[::3], chessboard(inverse=True))

    def test_wire_hears_no_acknowledge_from_another_address(self):
        sketch.build("uno", EXAMPLES / "ssd1306_wire.ino", self.folder / "a.hex", Path(CORES.name))
        done = self.lcdemu("run", "--headless", "--board", "nano", "--for", "110ms", "--chip",
                           "ssd1306", "--set", "address=3d", "a.hex")
        self.assertTrue(done.out.startswith("no display"))

    def test_pin_numbers_are_those_of_the_cores_tables(self):
        self.build("int main(void) {}")
        for board, (_, variant) in sketch.BOARDS.items():
            variant = "standard" if board == "nano" else variant
            text = (sketch.ARDUINO / "variants" / variant / "pins_arduino.h").read_text()
            ports, bits = (re.search(rf"digital_pin_to_{table}_PGM\[\] *=(.*?)}}",
                                     re.sub(r"//.*|/\*.*", "", text), re.S)[1]
                           for table in ("port", "bit_mask"))
            pins = zip(re.findall(r"P[A-L]\b", ports), re.findall(r"\d", bits))
            for number, (port, bit) in list(enumerate(pins))[:30 if board == "leonardo" else None]:
                err = self.avr("--board", board, "--connect", "file:out.bin", "--chip", "ssd1306",
                               "--pins", f"dc={number},cs={port}{bit}", "main.elf", status=2)[1]
                self.assertIn(f"({port}{bit}) is used twice", err)


if __name__ == "__main__":
    unittest.main()
