"""The examples of the reference pages, followed as they are written."""
import re
import shutil
import subprocess
import textwrap
import unittest

from desktop import wait_for
from reader import ReaderTest, blocks, painted
from support import BLACK, BUILD, HANG, ROOT, WHITE, read_png

C, CXX = ["cc", "-std=c99"], ["c++", "-std=c++11", "-xc++"]


class Pages(ReaderTest):
    def setUp(self):
        super().setUp()
        self.environment["PATH"] = f"{BUILD}:{self.environment['PATH']}"

    def picture(self, name):
        return read_png(self.here / name)

    def test_those_that_need_only_the_samples(self):
        for name in "commands", "diagnostics", "regression", "chips", "panels", "run", "timing":
            with self.subTest(name):
                self.follow(f"docs/{name}.md")
        self.assertEqual(self.picture("module.png")[:2], (128, 160))
        torn = self.picture("instant.png")
        self.assertEqual((torn.at(0, 0), torn.at(0, 219)), ((0x28, 0x24, 0x49), WHITE))

    def test_captures(self):
        self.follow("docs/captures.md")
        for name in "heart.png", "heart-mended.png":
            self.assertEqual(self.picture(name), read_png(ROOT / "traces/capture" / name))

    def test_traces(self):
        self.follow("docs/traces.md")
        self.assertEqual(self.picture("halves.png"),
                         painted(240, 240, lambda x, y: WHITE if y < 120 else BLACK))

    def test_the_client(self):
        self.follow("docs/client.md")
        self.assertEqual(self.picture("white.png").colours(), {WHITE})

    def test_the_library(self):
        self.follow("docs/library.md")

    @unittest.skipUnless((BUILD / "lcdemu-avr").exists(), "needs lcdemu-avr")
    def test_avr(self):
        self.follow("docs/avr.md")
        self.assertEqual(self.picture("chessboard.png"),
                         painted(128, 64, lambda x, y: WHITE if (x // 8 + y // 8) % 2 else BLACK))

    def test_linux(self):
        self.follow("docs/linux.md")
        hello = self.picture("hello.png")
        self.assertEqual([hello.at(0, 0), hello.at(1, 1), hello.at(127, 63)], [WHITE, BLACK, WHITE])

    @unittest.skipUnless(shutil.which("nc"), "needs netcat-openbsd")
    def test_serve(self):
        self.expect_windows(painted(128, 64, lambda x, y: WHITE if y % 8 < 4 else BLACK))
        first, second = blocks("docs/serve.md")
        command, says = first.text.removeprefix("$ ").splitlines()
        with open(self.folder / "log", "w") as log:
            server = self.start(command, log)
        wait_for(says, lambda: says in (self.folder / "log").read_text())
        desktop, self.desktop = self.desktop, None  # the second terminal opens no window
        self.converse(second.text)
        self.desktop = desktop
        self.look_and_close()
        self.assertEqual(server.wait(HANG), 0)

    def test_the_small_traces_of_the_mono_chips(self):
        for chip, ink, paper in (("ssd1306", WHITE, BLACK), ("sh1106", WHITE, BLACK),
                                 ("st7565", BLACK, WHITE), ("st7567", BLACK, WHITE)):
            trace = re.search(r"(^    .*\n)+", (ROOT / f"docs/chips/{chip}.md").read_text(), re.M)
            self.assertEqual(self.render("-", stdin=textwrap.dedent(trace[0])),
                             painted(128, 64, lambda x, y: ink if x == 0 and y < 8 else paper))


class Recipes(ReaderTest):
    def compile(self, compiler, source):
        subprocess.run([*compiler, "-Wall", "-Werror", f"-I{ROOT}/include",
                        f"-I{ROOT}/tests/docs/stand_ins", self.write("main.c", source),
                        ROOT / "src/client/client.c", "-o", self.folder / "main"], check=True)

    def assert_draws(self, source, picture):
        for compiler in C, CXX:
            self.compile(compiler, source)
            self.lcdemu("run", "--headless", "--strict", "-o", "last.png", "--", "./main")
            self.assertEqual(read_png(self.folder / "last.png"), picture)

    def test_u8g2(self):
        spi, sender = (block.text for block in blocks("docs/client.md", "With u8g2"))
        i2c = re.sub(r"(?s)static uint8_t send_bytes.*?\n}\n", lambda _: sender, spi)
        i2c = i2c.replace('"spi4"', '"i2c"').replace("ssd1306_128", "ssd1306_i2c_128")
        box = painted(128, 32, lambda x, y: WHITE if 8 <= x < 56 and 8 <= y < 24 else BLACK)
        for source in spi, i2c:
            self.assert_draws(source, box)

    def test_lvgl(self):
        """The ST7789 takes the last bit of red and blue from green."""
        self.assert_draws(blocks("docs/client.md", "With LVGL")[0].text,
                          painted(240, 240, lambda x, y: (251, 0, 0) if y < 120 else (4, 255, 4)))

    def decoded(self, source):
        """What the trace that a program prints holds."""
        self.compile(CXX, source)
        done = subprocess.run(self.folder / "main", stdin=subprocess.DEVNULL, capture_output=True)
        return self.lcdemu("convert", "-", "-o", "-", stdin=done.stdout).out

    def test_a_uart(self):
        recipe = blocks("docs/client.md", "Over a UART, or in a simulator")[0].text
        self.assertIn("chip st75256\nbus spi4\n", self.decoded(f"""#include <stdio.h>
            #define uart_put putchar
            #define uart_get getchar
            {recipe} int main() {{ open_display(); }}"""))

    def test_a_binary_trace_by_hand(self):
        recipe = blocks("docs/traces.md", "Binary")[0].text
        self.assertRegex(self.decoded(f"""#include <stdint.h>
            #include <stdio.h>
            #define put putchar
            {recipe} int main() {{
                static const uint8_t zeros[200] = {{0}};
                trace_begin(); trace_delay(5000); trace_command(0x2c); trace_data(zeros, 200);
            }}"""), r"chip st7773\nbus spi4\nwait 5ms\ncmd 2c\ndata( 00\*200\n|( 00|\ndata)+\n)$")


if __name__ == "__main__":
    unittest.main()
