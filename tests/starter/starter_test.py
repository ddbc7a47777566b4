"""The starter project of an installed lcdemu: green as it is, and red once it is broken."""
import shutil
import subprocess
import unittest

from support import BLACK, BLUE, BUILD, GREEN, HANG, RED, WHITE, ProgramTest, read_png

SCREEN = [(20, 20, 200, 24, RED), (20, 52, 140, 24, GREEN), (20, 84, 80, 24, BLUE),
          (60, 150, 112, 52, WHITE), (172, 166, 8, 20, WHITE), (63, 153, 106, 46, BLACK)]


def painted(rectangles):
    rows = [[BLACK] * 240 for _ in range(240)]
    for x, y, width, height, colour in rectangles:
        for row in rows[y:y + height]:
            row[x:x + width] = [colour] * width
    return bytes(level for row in rows for pixel in row for level in pixel)


def top_bits(rgb):
    """The chip widens five bits to six in a way of its own."""
    return bytes(level >> 3 for level in rgb)


class Starter(ProgramTest):
    def call(self, *words, works=True):
        done = subprocess.run(list(map(str, words)), cwd=self.folder, text=True, timeout=HANG,
                              stdout=subprocess.PIPE, stderr=subprocess.STDOUT)
        self.assertEqual(done.returncode == 0, works, done.stdout)
        return done.stdout

    def ctest(self, *words, works):
        return self.call("ctest", "--test-dir", "build", "--output-on-failure", *words, works=works)

    def broken(self, right, wrong):
        """What CTest says of the frames with that change to the driver."""
        driver = self.folder / "my project/driver/lcd.c"
        text = driver.read_text()
        self.assertIn(right, text)
        driver.write_text(text.replace(right, wrong, 1))
        said = self.ctest("-R", "frames", works=False), self.ctest("-R", "unit", works=False)
        driver.write_text(text)
        return said[0]

    def test_from_green_to_red_and_back(self):
        prefix, project = self.folder / "prefix", self.folder / "my project"
        self.call("cmake", "--install", BUILD, "--prefix", prefix)
        shutil.copytree(prefix / "share/lcdemu/examples/starter", project)
        self.assertTrue((project / ".github/workflows/display.yml").exists())
        self.call("cmake", "-S", project, "-B", "build", f"-DCMAKE_PREFIX_PATH={prefix}")
        self.ctest(works=True)
        for name, bar in ("charged", (80, 40, GREEN)), ("low", (15, 40, RED)):
            self.assertTrue(top_bits(read_png(project / f"golden/{name}.png").rgb) ==
                            top_bits(painted(SCREEN + [(66, 156, *bar)])), name)

        self.assertIn("pixels differ", self.broken("size - 1", "size"))
        self.assertIn("<failure", (self.folder / "build/frames.xml").read_text())
        self.assertIn("but inverted", self.broken("bus_command(INVON);", ""))
        self.assertIn("too-soon", self.broken("bus_delay(120);", ""))
        self.assertIn("Not Run", self.broken("bus_delay(120);", "does not compile"))

        (project / "golden/low.png").rename(project / "golden/old.png")
        self.call("cmake", "--build", "build", "--target", "accept")
        self.ctest(works=True)

        if shutil.which("avr-gcc") and (prefix / "bin/lcdemu-avr").exists():
            self.call("cmake", "--build", "build", "--target", "firmware")
            self.call(prefix / "bin/lcdemu", "run", "--headless", "--chip", "st7789", "--bus",
                      "spi4", "--mcu", "atmega328p", "--freq", "16MHz", "--pins",
                      "rst=PB0,dc=PB1,cs=PB2", "build/firmware.elf", "--check",
                      "--golden", project / "golden/low.png")


if __name__ == "__main__":
    unittest.main()
