"""The suspects within one write: a right driver makes the golden, and a wrong one fails."""
import random
import unittest

from scenes import CheckTest

DCS = ("st7773", "st7735", "st7789", "gc9a01", "ili9341", "ili9488", "st7796")
QCIF = ("st7775r", "ili9225")
LEFT, TOP, WIDTH, HEIGHT = 60, 56, 24, 16
COLOURS = [tuple(random.Random(i).randbytes(3)) for i in range(WIDTH * HEIGHT)]


def hexes(values):
    return " ".join(f"{value:02x}" for value in values)


def pack(colours, bits):
    if bits == 18:
        return bytes(level & 0xfc for colour in colours for level in colour)
    if bits == 12:
        return bytes.fromhex("".join(f"{level >> 4:x}" for colour in colours for level in colour))
    return b"".join((r >> 3 << 11 | g >> 2 << 5 | b >> 3).to_bytes(2, "big") for r, g, b in colours)


def swapped(data):
    return bytes(data[i ^ 1] for i in range(len(data)))


def registers(*pairs):
    return "".join(f"cmd 00 {index:02x}\ndata {hexes(divmod(value, 256))}\n"
                   for index, value in pairs)


def colour_trace(chip, data, bits=16, more=0, before="", left=LEFT, width=WIDTH):
    """`data` goes into a window that is `more` too wide, on a chip that is set to `bits`."""
    right, bottom = left + width - 1 + more, TOP + HEIGHT - 1
    if chip in DCS:
        body = (f"cmd 3a\ndata {({12: 53, 16: 55, 18: 66})[bits]}\n"
                f"cmd 2a\ndata 00 {left:02x} {hexes(divmod(right, 256))}\n"
                f"cmd 2b\ndata 00 {TOP:02x} 00 {bottom:02x}\ncmd 2c\n")
    elif chip in QCIF:
        body = registers((0x03, 0x1030 | (bits == 18) << 9), (0x36, right), (0x37, left),
                         (0x38, bottom), (0x39, TOP), (0x20, left), (0x21, TOP)) + "cmd 00 22\n"
    else:
        body = registers((0x03, 0x1030), (0x44, right << 8 | left), (0x45, bottom << 8 | TOP),
                         (0x21, TOP << 8 | left)) + "cmd 00 22\n"
    return start(chip) + before + body + f"data {hexes(data)}\n"


def start(chip):
    return f"chip {chip}\nbus 8080-8\nset start=on\nset ram=0\n"


def mono_trace(chip, more, before=""):
    data = hexes(random.Random(1).randbytes(24 * 4))
    return start(chip) + before + {
        "ssd1306": f"cmd 20 00 21 10 {0x27 + more:02x} 22 01 04\n",
        "st75256": f"cmd 30 15\ndata 10 {0x27 + more:02x}\ncmd 75\ndata 01 04\ncmd 5c\n",
        "tr7707": registers((0x0d, (7 + more) << 8 | 2), (0x0e, 0x1710), (0x08, 0x1002))
        + "cmd 00 09\n",
    }[chip] + f"data {data}\n"


class Misread(CheckTest):
    def result(self, right, wrong):
        self.lcdemu("render", "-", "-o", "gold.png", stdin=right)
        self.write("in", wrong)
        return self.results("compare", "in", "--golden", "gold.png", status=1)[0]

    def assert_suspect(self, right, wrong, words):
        result = self.result(right, wrong)
        self.assertIn(words, result.get("suspect", ""), wrong[:12] + result["details"])
        self.assertTrue(result["cause"])

    def test_swapped_bytes(self):
        data = pack(COLOURS, 16)
        for chip in DCS + QCIF + ("hd66772",):
            self.assert_suspect(colour_trace(chip, data), colour_trace(chip, swapped(data)),
                                "two bytes of each pixel swapped")

    def test_swapped_bytes_in_one_image_on_a_right_background(self):
        data, paper = pack(COLOURS, 16), "cmd 3a\ndata 55\ncmd 2c\ndata " + "12 34 " * 9000 + "\n"
        self.assert_suspect(colour_trace("st7773", data, before=paper),
                            colour_trace("st7773", swapped(data), before=paper), "swapped")

    def test_the_wrong_pixel_format(self):
        for chip in DCS + QCIF:
            for sent, taken in (16, 18), (18, 16):
                data = pack(COLOURS, sent)
                self.assert_suspect(colour_trace(chip, data, sent), colour_trace(chip, data, taken),
                                    f"sent as {sent}-bit")
        data = pack(COLOURS, 12)
        self.assert_suspect(colour_trace("st7789", data, 12), colour_trace("st7789", data),
                            "sent as 12-bit RGB444, taken as 16-bit RGB565")
        self.assert_suspect(colour_trace("hd66772", pack(COLOURS, 16)),
                            colour_trace("hd66772", pack(COLOURS, 18)), "sent as 18-bit")

    def test_mono_and_grey_mistaken_for_each_other(self):
        for chip, mono, grey in [("st75256", "cmd 30 f0\ndata 10\n", "cmd 30 f0\ndata 11\n"),
                                 ("tr7707", registers((0x23, 4)), registers((0x23, 3)))]:
            mono, grey = mono_trace(chip, 0, mono), mono_trace(chip, 0, grey)
            self.assert_suspect(mono, grey, "sent as 1-bit mono")
            self.assert_suspect(grey, mono, "taken as 1-bit mono")

    def test_a_window_of_the_wrong_width(self):
        data = pack(COLOURS, 16)
        for chip in DCS + QCIF + ("hd66772",):
            for more, words in (1, "is 1 pixel too wide"), (-1, "is 1 pixel too narrow"):
                self.assert_suspect(colour_trace(chip, data), colour_trace(chip, data, more=more),
                                    words)
        for chip in "ssd1306", "st75256", "tr7707":
            self.assert_suspect(mono_trace(chip, 0), mono_trace(chip, 1), "too wide")

    def test_a_shear_in_every_orientation(self):
        data = pack(COLOURS, 16)
        for madctl in range(0, 256, 32):
            turn = f"cmd 36\ndata {madctl:02x}\n"
            self.assert_suspect(colour_trace("st7773", data, before=turn),
                                colour_trace("st7773", data, before=turn, more=1), "sheared")

    def test_a_shear_whose_last_column_is_beyond_the_glass(self):
        data = pack(COLOURS, 16)
        self.assert_suspect(*("panel greentab\n" + colour_trace("st7735", data, left=106, more=more)
                              for more in (0, 1)), "sheared")

    def test_other_faults_get_no_such_suspect(self):
        red, other = pack([(255, 0, 0)] * WIDTH * HEIGHT, 16), pack(COLOURS[::-1], 16)
        wider = colour_trace("st7773", red + red[:2 * HEIGHT], width=WIDTH + 1)
        cleared = "cmd 3a\ndata 55\ncmd 2c\ndata 00*77440\n"
        for right, wrong in [
            (colour_trace("st7773", red), wider),
            (colour_trace("st7773", red), colour_trace("st7773", other)),
            (colour_trace("st7773", red), colour_trace("st7773", red[:100])),
            (colour_trace("st7773", red), colour_trace("st7773", bytes(len(red)))),
            (colour_trace("st7773", red, before=cleared), start("st7773") + cleared),
        ]:
            self.assertNotRegex(self.result(right, wrong).get("suspect", ""), "shear|format|bytes")

    def test_nor_does_a_shape_that_is_missing_moved_or_resized(self):
        def scene(shapes):
            return start("st7773") + "cmd 3a\ndata 55\n" + "".join(
                f"cmd 2a\ndata 0 {x:x} 0 {x + width - 1:x}\ncmd 2b\ndata 0 {y:x} 0 "
                f"{y + height - 1:x}\ncmd 2c\ndata {level:x}*{2 * width * height}\n"
                for x, y, width, height, level in shapes)

        for seed in range(20):
            dice = random.Random(seed)
            paper = [0, 0, 176, 220, dice.choice((0, 0xff, 0x12))]
            shape = [dice.randrange(9, 130), dice.randrange(9, 180), dice.randrange(9, 40),
                     dice.randrange(9, 35), dice.choice((0xf8, 0x84))]
            changed = list(shape)
            changed[seed % 4] += dice.choice((-2, -1, 1, 2))
            result = self.result(scene([paper, shape]), scene([paper, changed][:1 + (seed > 3)]))
            self.assertNotRegex(result.get("suspect", ""), "shear|format|bytes", seed)

    def test_a_plain_fill_in_a_window_that_is_too_wide(self):
        red = pack([(255, 0, 0)] * WIDTH * HEIGHT, 16)
        self.assert_suspect(colour_trace("st7789", red), colour_trace("st7789", red, more=1),
                            "1 pixel too wide")

    def test_a_plain_fill_in_a_longer_format(self):
        data = b"\xf8" * 2 * WIDTH * HEIGHT
        self.assert_suspect(colour_trace("st7789", data), colour_trace("st7789", data, 18),
                            "taken as 18-bit")

    def test_the_command_and_window_behind_the_first_wrong_pixel(self):
        for chip, command in ("ili9341", "RAMWR (2Ch)"), ("st7775r", "DRAM Data (R22h)"):
            result = self.result(colour_trace(chip, b"\0"), colour_trace(chip, b"\xff\xff"))
            first = result["difference"]["first"]
            self.assertEqual(first["command"], command)
            self.assertEqual(first["window"], {"left": 60, "top": 56, "right": 83, "bottom": 71})
            self.assertIn(f"that is {command}, in the window 60,56..83,71", result["details"])
        result = self.result(start("sh1106"), start("sh1106") + "cmd b2 04 11\ndata ff\n")
        self.assertIsNone(result["difference"]["first"]["command"])


if __name__ == "__main__":
    unittest.main()
