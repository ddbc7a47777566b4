"""From a wrong pixel to the command that drew it, in the real window, with keys and mouse."""
import subprocess
import unittest

from desktop import wait_for
from support import BLUE, GREEN, ROOT, read_png
from viewing import ViewTest

OUTLINE = (0xff, 0x4f, 0xd8)
START = "chip st7773\npanel bare\nset start=on\ncmd 3a\ndata 05\ncmd 2c\ndata 00*77440\n"


def fill(left, top, right, bottom, colour, pixels):
    return (f"cmd 2a\ndata 00 {left:02x} 00 {right:02x}\n"
            f"cmd 2b\ndata 00 {top:02x} 00 {bottom:02x}\n"
            f"cmd 2c\ndata {f'{colour} ' * pixels}\n")


# The blue block, written in line 13, has 31 pixels a row in a window of 30. Dots and green follow.
BLUE_BLOCK = START + "wait 40ms\n" + fill(20, 30, 49, 59, "00 1f", 31 * 30) + "wait 40ms\n"
SCENE = BLUE_BLOCK + "cmd 20\n" + "".join(fill(x, 5, x, 5, "ff ff", 1) for x in range(40)) + \
    "frame dots\nwait 40ms\n" + fill(40, 50, 79, 79, "07 e0", 40 * 30) + "wait 40ms\n"


class DebuggerTest(ViewTest):
    def open_scene(self):
        self.view(trace=SCENE)
        self.see("ended")
        return self.desktop.see_picture(self.render("a.trace"), 2)

    def test_two_clicks_lead_from_a_pixel_to_its_command_and_window(self):
        x, y = self.open_scene()
        self.desktop.xdotool("mousemove", x + 2 * 25, y + 2 * 40, "click", 1)
        self.see("Pixel 25,40  RAM address 25,40 holds 0,0,63", "written by 2Ch RAMWR  a.trace:13",
                 "window 20,30..49,59", "ended")
        self.desktop.xdotool("click", 1)
        shown = self.see("paused", "command 5 of").picture
        self.assertEqual([shown.at(x + 2 * 20 + dx, y + 2 * 50) for dx in (-1, 0, 59, 60)],
                         [OUTLINE, BLUE, BLUE, OUTLINE])
        self.assertEqual(self.screenshot(), self.render("-", stdin=BLUE_BLOCK))
        self.press("Escape")
        self.lose("Pixel 25,40")
        self.quit(key="Escape")

    def test_clicks_on_a_diagnostic_a_command_and_a_frame_go_there(self):
        self.open_scene()
        self.click("warning window-overrun")
        self.see("paused", "command 5 of", "2Ch RAMWR  a.trace:13")
        self.click("COLMOD =")
        self.see("command 1 of")
        self.click("frame dots")
        self.see("command 126 of")
        self.assertNotIn(GREEN, self.screenshot().colours())

    def test_folds_open_and_the_filter_takes_every_key(self):
        self.open_scene()
        self.assertIsNone(self.see("[+]   40 small writes").text("1 pixel to"))
        self.click("40 small writes")
        self.see("[-]", "1 pixel to 0,5..0,5")
        self.press("slash r a s e t q BackSpace Return")
        self.lose("CASET =")
        self.see("RASET = 00 32", "ended")
        self.press("Escape")
        self.see("CASET =")
        self.quit()

    def test_left_undoes_right_and_at_opens_paused(self):
        self.view("--at", "50ms", trace=SCENE)
        self.see("paused   0.050000 s", "Scanned")
        self.assertEqual(self.screenshot(), self.render("--at", "50ms", "a.trace"))
        self.press("Left")
        self.see("command 4 of")
        before = self.screenshot("lcdemu-0002.png")
        self.press("Right Right Left Left")
        self.assertEqual(self.screenshot("lcdemu-0003.png"), before)
        self.see("command 4 of")
        self.press("f f f b")
        self.see("paused   0.06")

    def test_the_timeline_is_dragged(self):
        self.view(trace=SCENE + "wait 9s\n")
        self.press("e")
        x, y = self.see("ended").text("ended")
        self.desktop.xdotool("mousemove", x + 600, y - 28, "mousedown", 1)
        self.see("paused")
        self.desktop.xdotool("mousemove", x, y - 200)
        self.see("paused   0.000000 s")
        self.desktop.xdotool("mousemove", 1279, y - 28, "mouseup", 1)
        self.see("ended   9.1")

    def test_the_wheel_zooms_about_the_pointer_and_a_drag_pans(self):
        x, y = self.open_scene()
        self.desktop.xdotool("mousemove", x + 2 * 88, y + 2 * 100, "click", "--repeat", 2,
                             "--delay", 1, 4)
        self.see("ideal  4x", "x 88  y 100")
        self.desktop.xdotool("mousedown", 1, "mousemove_relative", 40, 80, "mouseup", 1,
                             "mousemove_relative", "--", -40, -80)
        self.assertIsNone(self.see("x 78  y 80").text("Pixel "))
        self.press("z")
        self.desktop.see_picture(self.render("a.trace"), 2)

    def test_a_changed_input_reloads_and_keeps_the_position(self):
        self.open_scene()
        self.click("warning window-overrun")
        self.press("Left Right")
        self.see("command 5 of")
        self.write("a.trace", "")
        self.see("failed")
        mended = SCENE.replace("00 1f " * 30, "", 1).replace("wait 40ms", "wait 90ms", 1)
        self.write("a.trace", mended)
        self.see("paused   0.13", "command 5 of", "Diagnostics  none", "900 pixels")

    def test_a_cause_shows_unasked_even_with_no_pane(self):
        self.view(trace=START.replace("data 05", "data 06") + "wait 100s\n")
        self.see("playing", "warning pixel-format")
        self.press("p")
        self.lose("Diagnostics")
        self.see("a.trace:", ": warning: ")

    def test_the_smallest_and_the_largest_panel_in_small_and_large_windows(self):
        self.write("tiny.json", '{"version": 1, "chip": "ssd1306", "width": 96, "height": 16}')
        for chip, panel, zoom, small in (("ssd1306", "tiny.json", 7, "ideal  3x"),
                                         ("st7796", "bare", 1, "ideal  0.5")):
            self.view("--panel", panel, trace=(ROOT / f"traces/{chip}/demo.trace").read_text())
            self.see(chip.upper())
            self.press("e")
            self.resize(1270, 790)
            self.desktop.see_picture(self.render("--panel", panel, "a.trace"), zoom)
            self.resize(620, 360)
            self.see(small, "Commands  Registers", "Diagnostics", "ended")
            self.press("Tab")
            self.see("frame rate")
            self.quit()

    def test_with_no_input_it_offers_the_samples(self):
        self.view()
        self.see("Open a sample", "fault")
        self.click("demo   st75256")
        self.see("ST75256")
        self.press("e")
        self.see("ended")
        self.assertEqual(self.screenshot(), read_png(ROOT / "traces/st75256/golden/end.png"))
        self.quit()

    def test_a_pipe_that_never_ends_waits_while_it_is_paused(self):
        source = subprocess.Popen(["yes", "data " + "55 " * 4000], stdout=subprocess.PIPE)
        self.addCleanup(source.__exit__, None, None, None)
        self.addCleanup(source.kill)
        self.view("--paused", self.write("a.trace", START), "-", stdin=source.stdout)
        self.see("paused   0.000000 s")
        self.press("c")
        self.see("paused", "command 1 of 2")
        self.press("e")
        wait_for("the pipe's pixels",
                 lambda: (81, 170, 174) in self.desktop.shot().picture.colours())
        self.quit()


if __name__ == "__main__":
    unittest.main()
