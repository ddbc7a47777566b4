"""What counts as a difference, and what is said about it."""
import struct
import unittest

from scenes import ELL, HEIGHT, WIDTH, CheckTest, chunk, encode, png, rows_of, trace
from support import BLACK, BLUE, GREEN, RED, SWITCHED_ON, WHITE, read_png


class Leeway(CheckTest):
    def test_it_is_exact_by_default(self):
        self.assertEqual(self.against(ELL, png(ELL), status=0)["outcome"], "passed")
        result = self.against(ELL, png(ELL | {(175, 219): (0, 0, 1)}), status=1)
        self.assertEqual((result["outcome"], result["difference"]["count"]), ("different", 1))

    def test_the_tolerance_is_for_each_channel(self):
        golden = png(ELL | {(10, 20): (252, 3, 3)})
        self.against(ELL, golden, "--tolerance", 3, status=0)
        self.against(ELL, golden, "--tolerance", 2, status=1)

    def test_the_budget_counts_pixels_beyond_the_tolerance(self):
        golden = png(ELL | {(0, 0): RED, (5, 5): RED, (6, 6): (1, 1, 1)})
        self.against(ELL, golden, "--budget", 2, status=1)
        self.against(ELL, golden, "--budget", 2, "--tolerance", 1, status=0)

    def test_rectangles_are_ignored_up_to_their_edges(self):
        golden = png(ELL | {(50, 60): RED, (53, 61): RED, (170, 0): RED})
        corner = ("--ignore", "170,0,100,1")
        self.against(ELL, golden, *corner, "--ignore", "50,60,4,2", status=0)
        for short in ("51,60,3,2", "50,61,4,1", "50,60,3,2", "50,60,4,1"):
            self.against(ELL, golden, *corner, "--ignore", short, status=1)

    def test_no_leeway_covers_another_size(self):
        result = self.against({}, png({}, height=221), "--tolerance", 255, "--budget", 10 ** 6,
                              status=1)
        self.assertEqual(result["message"], "the size is 176x220, but the golden's is 176x221")

    def test_bad_options_are_refused(self):
        for words in (["--tolerance", "256"], ["--budget", "-1"], ["--ignore", "1,2,3"],
                      ["--ignore", "1,2,3,4,"], ["--ignore", "1,2,0,4"], ["--ignore", "1.5,2,3,4"],
                      ["--ignore", "4294967296,0,1,1"], ["--prune"]):
            self.assertIn(words[0], self.refusal("compare", "-", "--golden", "a.png", *words))
        self.assertIn("--golden is missing", self.refusal("compare", "-"))


class Explanations(CheckTest):
    def test_count_box_and_the_last_write(self):
        dots = ELL | {(30, 40): RED, (7, 45): BLUE}
        result = self.against(dots, png(ELL), status=1)
        first = result["difference"].pop("first")
        self.assertEqual(result["difference"], {"count": 2, "largest": 255, "left": 7, "top": 40,
                                                "right": 30, "bottom": 45})
        line = SWITCHED_ON.count("\n") + 6 * 6
        self.assertEqual((first["x"], first["y"], first["place"]), (30, 40, f"in.trace:{line}"))
        self.assertAlmostEqual(first["time_ns"], 160e6, delta=1e5)
        self.assertNotIn("suspect", result)
        text = self.lcdemu("compare", "in.trace", "--golden", "gold.png", status=1).out
        for words in ("2 pixels differ in 7,40..30,45", "is #ff0000 and should be #000000",
                      f"in.trace:{line}"):
            self.assertIn(words, text)

    def test_a_pixel_that_was_never_drawn(self):
        result = self.against(ELL, png(ELL | {(3, 3): RED}), status=1)
        self.assertIn("no write touched it", result["details"])

    def test_a_wrong_bit_is_named(self):
        self.write("gold.png", png(ELL))
        for right, wrong, suspect, cause in [
                ("data 00 1c", "data 01 1c", "mirrored left to right", "SS (R01h bit 8)"),
                ("data 00 1c", "data 02 1c", "mirrored top to bottom", "GS (R01h bit 9)"),
                ("data 00 30", "data 10 30", "red and blue swapped", "BGR (R03h bit 12)"),
                ("data 00 13", "data 00 17", "inverted", "REV (R07h bit 2)")]:
            self.write("in", trace(ELL).replace(right, wrong, 1))
            [result] = self.results("compare", "in", "--golden", "gold.png", status=1)
            self.assertEqual(result["suspect"], suspect)
            self.assertIn(cause, result["cause"])

    def test_a_quarter_turn_changes_the_size(self):
        turned = {(y, WIDTH - 1 - x): colour for (x, y), colour in ELL.items()}
        result = self.against(ELL, png(turned, width=HEIGHT, height=WIDTH), status=1)
        self.assertEqual(result["suspect"], "rotated by 90 degrees clockwise")
        self.assertIn("AM (R03h bit 3)", result["cause"])

    def test_the_wrong_bit_order_of_a_page(self):
        text = ("chip st75256\npanel bare\nset start=on\nset ram=0\ncmd 30\ncmd f0\ndata 10\n"
                "cmd {}\ncmd 5c\ndata 01 03 07 0f 1f 25\n")
        self.lcdemu("render", "-", "-o", "gold.png", stdin=text.format("0c"))
        [result] = self.results("compare", self.write("in", text.format("08")),
                                "--golden", "gold.png", status=1)
        self.assertEqual(result["suspect"], "each 8-row band turned over")
        self.assertIn("DO", result["cause"])

    def test_a_blank_panel_is_no_inversion(self):
        self.write("gold.png", png({}, paper=WHITE))
        self.write("in", SWITCHED_ON + "cmd 00 07\ndata 00 00\n")
        [result] = self.results("compare", "in", "--golden", "gold.png", status=1)
        self.assertIn("the panel shows nothing", result["details"])
        self.assertNotIn("suspect", result)

    def test_a_scaled_golden(self):
        result = self.against({}, png({}, width=2 * WIDTH, height=2 * HEIGHT), status=1)
        self.assertIn("2 times as large", result["details"])

    def test_the_picture_has_expected_actual_and_difference_side_by_side(self):
        result = self.against({(5, 9): GREEN}, png({(5, 9): BLUE}), "--diff", "a/b", status=1)
        self.assertEqual(result["diff"], "a/b/gold.diff.png")
        sheet = read_png(self.folder / result["diff"])
        (x0, y0), (x1, y1), (x2, y2) = (
            next((x, y) for y in range(100) for x in range(sheet.width) if sheet.at(x, y) == colour)
            for colour in (BLUE, GREEN, (255, 0, 64)))
        self.assertEqual((y0, x1 - x0), (y1, x2 - x1))
        self.assertEqual(y1, y2)
        self.assertGreater(x1 - x0, WIDTH)


class OtherTools(CheckTest):
    GREYS = {(1, 2): WHITE, (175, 219): WHITE, (9, 0): WHITE}

    def test_every_kind_of_png_compares_the_same(self):
        def recode(dots, pixel, *words, **options):
            return dots, encode([[pixel(p) for p in row] for row in rows_of(dots)], *words,
                                **options)

        colours = [BLACK, RED, GREEN, BLUE, WHITE]
        palette = chunk(b"PLTE", bytes(sum(colours, ())))
        for name, (dots, golden) in {
            "palette": recode(ELL, lambda p: (colours.index(p),), 3, 4, palette),
            "palette with tRNS": recode(ELL, lambda p: (colours.index(p),), 3, 8,
                                        palette + chunk(b"tRNS", b"\0\x80")),
            "1-bit grey": recode(self.GREYS, lambda p: (p[0] & 1,), 0, 1, interlaced=True),
            "grey and alpha": recode(self.GREYS, lambda p: (p[0] * 257, 9), 4, 16),
            "16 bits": recode(ELL, lambda p: [v * 257 for v in p], 2, 16),
            "16 bits, shifted": recode(ELL, lambda p: [v << 8 for v in p], 2, 16),
            "alpha": recode(ELL, lambda p: p + (77,), 6),
            "tRNS": recode(ELL, tuple, extra=chunk(b"tRNS", struct.pack(">3H", *RED))),
            "interlaced": recode(ELL, tuple, interlaced=True),
        }.items():
            with self.subTest(name):
                self.against(dots, golden, status=0)
                result = self.against(dots | {(99, 99): RED}, golden, status=1)
                self.assertEqual(result["difference"]["count"], 1)

    def test_gamma_leaves_the_middle_levels_alone(self):
        self.write("in", SWITCHED_ON + "data 84 10\n")  # levels 33, 32, 33 of 63
        extra = chunk(b"gAMA", struct.pack(">I", 100000)) + chunk(b"iCCP", b"not a profile")
        self.write("gold.png", encode(rows_of({(0, 0): (134, 130, 134)}), extra=extra))
        self.assertEqual(self.lcdemu("compare", "in", "--golden", "gold.png").err, "")

    def test_a_bad_golden_is_an_error_that_names_it(self):
        good = png(ELL)
        huge = chunk(b"IHDR", struct.pack(">IIBBBBB", 2 ** 31 - 1, 50000, 8, 2, 0, 0, 0))
        for golden, words in [(b"", "not a PNG"), (b"GIF89a" * 9, "not a PNG"),
                              (b"version 1 of a pointer", "Git LFS"), (good[:20], "cut short"),
                              (good[:-5], "cut short"), (good[:60] + b"?" + good[61:], "damaged"),
                              (good[:8] + huge + good[33:], "2147483647x50000; the limit is 2048")]:
            message = self.against(ELL, golden, status=2)["message"]
            self.assertRegex(message, f"^gold.png: .*{words}")


if __name__ == "__main__":
    unittest.main()
