"""render --animation, played back by the rules of the APNG specification."""
import struct
import unittest
import zlib
from fractions import Fraction

from scenes import ELL, CheckTest, chunk, draw, png, trace
from support import BLUE, GREEN, read_png

FIRST, SECOND = {(50, 60): GREEN}, {(170, 210): BLUE}
STORY = trace(ELL) + "wait 840ms\n" + draw(FIRST) + "wait {}\n" + draw(SECOND)


class Animation(CheckTest):
    def chunks(self, data):
        at = 8
        while at < len(data):
            size, name = struct.unpack_from(">I4s", data, at)
            body = data[at + 8:at + 8 + size]
            self.assertEqual(data[at:at + 12 + size], chunk(name, body))
            at += 12 + size
            yield name, body

    def frames(self, data):
        """The fcTL fields and the compressed pixels of each."""
        chunks = list(self.chunks(data))
        self.assertEqual([name for name, _ in chunks[:3] + chunks[-1:]],
                         [b"IHDR", b"acTL", b"IDAT", b"IEND"])
        frames = []
        for number, (name, body) in enumerate(c for c in chunks if c[0] in (b"fcTL", b"fdAT")):
            self.assertEqual(body[:4], struct.pack(">I", number))
            if name == b"fcTL":
                frames.append([struct.unpack(">4I2H2B", body[4:]), b""])
            else:
                frames[-1][1] += body[4:]
        self.assertEqual(chunks[1][1], struct.pack(">II", len(frames), 0))
        return frames

    def play(self, text, *words):
        """Returns the still, when each picture first shows, and the length in seconds."""
        data = self.lcdemu("render", "-", "--animation", "-", *words, stdin=text).raw
        still = read_png(data)
        screen, now, starts = bytearray(len(still.rgb)), Fraction(0), {}
        for (width, height, x, y, ticks, rate, *how), packed in self.frames(data):
            self.assertEqual(how, [0, 0])
            self.assertEqual(len(zlib.decompress(packed)), height * (3 * width + 1))
            if now == 0:
                self.assertEqual((width, height), (still.width, still.height))
            header = struct.pack(">II5B", width, height, 8, 2, 0, 0, 0)
            part = read_png(data[:8] + chunk(b"IHDR", header) + chunk(b"IDAT", packed)).rgb
            for row in range(height):
                start = 3 * ((y + row) * still.width + x)
                screen[start:start + 3 * width] = part[3 * width * row:3 * width * (row + 1)]
            starts.setdefault(still._replace(rgb=bytes(screen)), now)
            now += Fraction(ticks, rate)
        return still, starts, now

    def test_it_follows_emulated_time_and_ends_with_the_settled_picture(self):
        for words, slow in (((), 1), (("--fps", 50, "--slow", 4), 4)):
            still, starts, length = self.play(STORY.format("2s"), *words)
            self.assertEqual(still, read_png(png(ELL | FIRST | SECOND)))
            self.assertAlmostEqual(starts[read_png(png(ELL | FIRST))] / slow, 1.025, delta=0.025)
            self.assertAlmostEqual(starts[still] / slow, 3.025, delta=0.025)
            self.assertEqual(length, starts[still] + 1)

    def test_an_idle_day_keeps_its_length(self):
        still, starts, _ = self.play(STORY.format("86400s") + "wait 1s\n")
        self.assertAlmostEqual(starts[still], 86401.025, delta=0.025)

    def test_at_cuts_it_short_or_draws_it_out(self):
        for at, dots in ((2, ELL | FIRST), (60, ELL | FIRST | SECOND)):
            still, _, length = self.play(STORY.format("2s"), "--at", f"{at}s")
            self.assertEqual(still, read_png(png(dots)))
            self.assertAlmostEqual(length, at + 1, delta=0.05)

    def test_scaled_frames_add_up_to_the_scaled_picture(self):
        still, starts, _ = self.play(STORY.format("1s"), "--scale", 2, "-o", "last.png")
        self.assertEqual(max(starts, key=starts.get), read_png(self.folder / "last.png"))
        self.assertEqual((still.width, still.at(341, 421)), (352, BLUE))

    def test_an_input_that_takes_no_time(self):
        _, starts, length = self.play("chip st7773\n")
        self.assertEqual(len(starts), 1)
        self.assertAlmostEqual(length, 1, delta=0.05)

    def test_a_fault_leaves_no_file_unless_it_is_salvaged(self):
        self.write("in", STORY.format("1s") + "nonsense\n")
        before = self.files()
        for words in ([], ["--fps", 51], ["-o", "a.png"]):
            self.refusal("render", "in", "--animation", "a.png", *words)
        self.assertIn("overwrite", self.refusal("render", "in", "--animation", "in"))
        self.assertIn("--animation", self.refusal("render", "in", "-o", "a.png", "--fps", 5))
        self.assertIn("more than 100000 pictures", self.refusal(
            "render", "-", "--animation", "a.png", "--slow", 100000, "--panel", "bare",
            stdin="chip st7773\nwait 86400s\n"))
        self.assertEqual(self.files(), before)
        self.refusal("render", "in", "--animation", "a.png", "--salvage")
        self.assertEqual(read_png(self.folder / "a.png"), read_png(png(ELL | FIRST | SECOND)))


if __name__ == "__main__":
    unittest.main()
