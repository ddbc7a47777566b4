"""The tutorial and the README, followed as they are written, with real windows."""
import math
import unittest

from reader import ReaderTest, painted
from support import BLACK, BUILD, ROOT, WHITE, Picture, read_png

PICTURES = ROOT / "docs/images/tutorial"
BLUE, RED = (0, 0, 130), (251, 0, 0)  # levels 32 and 62: the ST7789 takes their last bit from green
HEART = ["........", ".##..##.", "########", "########", ".######.", "..####..", "...##...",
         "........"]


def heart(window):
    """128 x 128 pixels, poured into a window that is so many pixels wide."""
    def colour_at(x, y):
        row, column = divmod((y - 56) * window + x - 56, 128)
        if not (0 <= x - 56 < window and y >= 56 and row < 128):
            return BLUE
        return RED if HEART[row // 16][column // 16] == "#" else WHITE
    return painted(240, 240, colour_at)


def oled(is_lit):
    return painted(128, 64, lambda x, y: WHITE if is_lit(x, y) else BLACK)


class Newcomer(ReaderTest):
    def test_the_tutorial(self):
        sheared, whole = heart(129), heart(128)
        self.expect_windows("display-off", sheared, whole)
        self.follow("docs/tutorial.md")
        self.assertEqual(self.windows, [])
        self.assertEqual(read_png(PICTURES / "sheared.png"), sheared)
        self.assertEqual(read_png(PICTURES / "heart.png"), whole)
        for name in "sheared.png", "golden/heart.png", "failures/heart.diff.png":
            made = self.folder / "heart" / name
            self.assertEqual(read_png(made), read_png(PICTURES / made.name))

    @unittest.skipUnless((BUILD / "lcdemu-avr").exists(), "needs lcdemu-avr")
    def test_the_readme(self):
        card = read_png(ROOT / "traces/st7775r/golden/card.png")
        self.expect_windows(
            Picture(176, 100, card.rgb[:3 * 176 * 100]),  # the part that does not scroll
            oled(lambda x, y: (x // 8 + y // 8) % 2),
            oled(lambda x, y: math.hypot(x - 63.5, y - 31.5) % 12 < 6),
            painted(16, 16, lambda x, y: (255, 130, 0)))  # the inside of the ball
        self.follow("README.md", "Try it")
        self.assertEqual(self.windows, [])


if __name__ == "__main__":
    unittest.main()
