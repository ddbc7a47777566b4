"""What the window shows, and its own keys."""
import unittest

from desktop import wait_for
from support import BLUE, GREEN, RED, ROOT, SWITCHED_ON, read_png
from viewing import CARD, ViewTest


class WindowTest(ViewTest):
    def test_the_samples_play_to_their_golden_pictures(self):
        for chip in ("st7775r", "st75256"):
            self.view("--chip", chip, ROOT / "traces" / chip / "demo.bin")
            self.see(chip.upper())
            self.press("e")
            self.see("ended", "Settled")
            self.desktop.see_picture(read_png(ROOT / "traces" / chip / "golden/end.png"), 2)
            self.assertEqual(self.quit(), "")

    def test_zoom_follows_the_window_and_the_pane_gives_way(self):
        self.view(trace=CARD)
        card = self.render("a.trace")
        self.desktop.see_picture(card, 2)
        self.resize(1100, 790)
        self.desktop.see_picture(card, 3)
        self.press("p")
        self.lose("Diagnostics")
        wait_for("the glass in the middle",
                 lambda: (self.desktop.shot().holds(card, 3) or [0])[0] == (1100 - 3 * 176) // 2)
        self.press("p")
        self.see("Diagnostics")
        self.resize(300, 320)
        self.desktop.see_picture(card, 1)
        self.lose("Diagnostics")
        self.quit(key="Escape")

    def test_the_status_line_names_the_pixel_under_the_pointer(self):
        self.view(trace=CARD, zoom=3)
        corner = self.desktop.see_picture(self.render("a.trace"), 3)
        for x, y, text in ((0, 0, "x 0  y 0  #0000ff"), (17, 8, "x 5  y 2  #00ff00"),
                           (18, 8, "x 6  y 2  #ff0000"), (527, 659, "x 175  y 219"),
                           (528, 659, "? keys")):
            self.desktop.xdotool("mousemove", corner.x + x, corner.y + y)
            self.see(text)

    def test_the_grid_lies_between_pixels_and_not_in_screenshots(self):
        self.view(trace=CARD, zoom=3)
        card = self.render("a.trace")
        x, y = self.desktop.see_picture(card, 3)
        self.press("g")
        self.assertEqual(self.screenshot(), card)
        shown = self.desktop.shot().picture
        self.assertEqual([shown.at(x + 3 + i, y) == RED for i in range(6)], [True, True, False] * 2)
        self.press("g")
        self.desktop.see_picture(card, 3)

    def test_ram_shows_what_a_dark_glass_hides(self):
        self.view(trace=CARD + "cmd 00 07\ndata 00 00\n")
        self.see("ended")
        self.assertEqual(len(self.screenshot().colours()), 1)
        self.press("m")
        ram = self.screenshot("lcdemu-0002.png")
        self.assertEqual([ram.at(0, 0), ram.at(5, 2), ram.at(9, 9)], [BLUE, GREEN, RED])
        self.desktop.see_picture(ram, 2)

    def test_a_key_switches_looks(self):
        self.view("--look", "real", trace=CARD + "data 84 10\n" * 9)
        real, ideal = self.render("--look", "real", "a.trace"), self.render("a.trace")
        self.assertNotEqual(real, ideal)
        for picture in (real, ideal, real):
            self.desktop.see_picture(picture, 2)
            self.press("l")

    def test_a_screenshot_never_replaces_a_file(self):
        kept = self.write("lcdemu-0001.png", "precious")
        (self.folder / "lcdemu-0003.png").symlink_to("elsewhere")
        self.view(trace=CARD)
        self.see("ended")
        self.assertEqual(self.screenshot("lcdemu-0002.png"), self.screenshot("lcdemu-0004.png"))
        self.assertEqual(kept.read_text(), "precious")

    def test_a_screenshot_that_fails_says_so(self):
        self.view(ROOT / "traces/st7775r/demo.bin")
        self.see("ST7775R")
        self.folder.rmdir()
        self.press("s")
        self.see("lcdemu-0001.png: cannot create")
        self.quit()

    def test_the_pane_gives_figures_and_fields_and_scrolls(self):
        self.view(trace=CARD)
        shot = self.see("ended", "frame rate", "60 Hz", "R03h Entry Mode", "NL=28")
        self.assertIsNone(shot.text("R50h"))
        self.desktop.xdotool("mousemove", *shot.text("frame rate"), "click", "--repeat", 4,
                             "--delay", 1, 5)
        self.lose("frame rate")
        self.press("Next Next Next")
        self.see("R50h")
        self.press("Prior Prior Prior Prior Prior")
        self.see("frame rate")

    def test_diagnostics_have_errors_first_and_colours_of_their_own(self):
        self.view(trace=CARD + "cmd 00 7e\ndata 00 00\ncmd 00 00\nread data 2 = 12 34\n")
        lines = CARD.count("\n")
        shot = self.see("ended", "warning unknown-command", "error read-mismatch",
                        f"a.trace:{lines + 4}:")
        self.assertLess(shot.text("error read").y, shot.text("warning unknown").y)
        self.assertNotEqual(shot.colour_of("error read"), shot.colour_of("warning unknown"))

    def test_the_keys_are_listed(self):
        self.view(trace=SWITCHED_ON)
        self.see("ended")
        self.press("question")
        self.see("step one command", "pixel grid")
        self.press("Escape")
        self.lose("pixel grid")
        self.quit()

    def test_a_dense_screen_has_larger_text(self):
        self.view(trace=CARD, LCDEMU_SCALE="2")
        self.see("Settled", "Entry Mode", scale=2)

    def test_the_system_s_font_is_used_if_there_is_one(self):
        fonts = self.write("fonts.conf", "<fontconfig><dir>/usr/share/fonts/truetype/dejavu</dir>"
                           f"<cachedir>{self.folder}</cachedir></fontconfig>")
        self.view(self.write("é€.trace", CARD), FONTCONFIG_FILE=str(fonts))
        self.desktop.see_picture(self.render("é€.trace"), 2)
        wait_for("the many shades of smooth letters",
                 lambda: len(self.desktop.shot().picture.colours()) > 200)
        self.quit()


if __name__ == "__main__":
    unittest.main()
