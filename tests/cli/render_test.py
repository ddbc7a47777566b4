"""lcdemu render."""
import unittest

from support import BLACK, BLUE, GREEN, RED, SWITCHED_ON, WHITE, ProgramTest, read_png

THREE_PIXELS = SWITCHED_ON + "data f8 00 07 e0 00 1f\n"


class Render(ProgramTest):
    def test_the_picture(self):
        done = self.lcdemu("render", "-", "-o", "out.png", stdin=THREE_PIXELS)
        self.assertEqual(done.err, "")
        picture = read_png(self.folder / "out.png")
        self.assertEqual((picture.width, picture.height), (176, 220))
        self.assertEqual([picture.at(x, 0) for x in range(4)], [RED, GREEN, BLUE, BLACK])

    def test_scale(self):
        picture = self.render("-", "--scale", 2, stdin=THREE_PIXELS)
        self.assertEqual((picture.width, picture.height), (352, 440))
        self.assertEqual([picture.at(x, 1) for x in range(4)], [RED, RED, GREEN, GREEN])
        self.assertEqual(picture.at(0, 2), BLACK)

    def test_frames_need_no_output(self):
        trace = SWITCHED_ON + "frame before\ndata f8 00\nframe After.1\n"
        self.lcdemu("render", "-", "--frames", "new/folder", stdin=trace)
        found = {path.name: read_png(path).at(0, 0) for path in self.folder.glob("new/folder/*")}
        self.assertEqual(found, {"before.png": BLACK, "After.1.png": RED})

    def test_only_a_blank_picture_is_explained(self):
        blank = self.lcdemu("render", "--chip=st7775r", "-", "-o", "a.png")
        self.assertIn("display-off", blank.err)
        late = SWITCHED_ON.replace("wait 50ms", "wait 50ms\nframe blank")
        self.assertEqual(self.lcdemu("render", "-", "-o", "a.png", stdin=late).err, "")

    def test_at_stops_inside_a_block(self):
        # The block starts at about 160 ms and takes a second for each line.
        self.write("slow.trace", SWITCHED_ON + "clock 352Hz\ndata ff*77440\nnot reached\n")
        picture = self.render("slow.trace", "--at", "100.66s")
        self.assertEqual([picture.at(0, 100), picture.at(175, 100)], [WHITE, BLACK])
        self.assertEqual([picture.at(175, 99), picture.at(0, 101)], [WHITE, BLACK])

    def test_the_scan_lags_at_the_end_and_goes_on_after_it(self):
        self.write("a.trace", SWITCHED_ON + "wait 100ms\nclock 10MHz\ndata ff*77440\n")
        self.assertEqual(self.render("a.trace", "--at", "end").colours(), {BLACK, WHITE})
        self.assertEqual(self.render("a.trace", "--at", "1s").colours(), {WHITE})

    def test_damage_gives_a_picture_only_on_request(self):
        self.write("a.trace", THREE_PIXELS + "data zz\n")
        line = THREE_PIXELS.count("\n") + 1
        self.assertIn(f"a.trace:{line}: 'zz'", self.refusal("render", "a.trace", "-o", "a.png"))
        self.assertFalse((self.folder / "a.png").exists())
        self.assertIn("'zz'", self.refusal("render", "a.trace", "-o", "a.png", "--salvage"))
        self.assertEqual(read_png(self.folder / "a.png").at(2, 0), BLUE)

    def test_a_binary_trace_that_is_cut_short_plays_with_a_warning(self):
        whole = self.lcdemu("convert", "-", "-o", "-", "--to", "bin", stdin=THREE_PIXELS).raw
        done = self.lcdemu("render", "-", "-o", "-", stdin=whole[:-2])
        self.assertIn(f"<stdin>:byte {len(whole) - 8}: warning: the trace ends", done.err)
        self.assertEqual([read_png(done.raw).at(x, 0) for x in range(3)], [RED, GREEN, BLACK])

    def test_utf16_with_crlf(self):
        saved = THREE_PIXELS.upper().replace("\n", " # \u00e9\r\n").encode("utf-16")
        self.assertEqual(self.render("-", stdin=saved), self.render("-", stdin=THREE_PIXELS))


if __name__ == "__main__":
    unittest.main()
