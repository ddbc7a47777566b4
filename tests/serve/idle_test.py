"""--frame-when-idle."""
import random
import struct
import unittest

from serving import ServerTest
from support import BLACK, BLUE, GREEN, RED, SWITCHED_ON, read_png

QUIET = "wait 200ms\n"


class IdleTest(ServerTest):
    def frames(self, traffic, *words):
        """The first three pixels of each frame."""
        self.serve("--once", "--frame-when-idle", "200ms", "--frames", "shots", *words)
        self.assertEqual(self.connect().finish(SWITCHED_ON + traffic), b"")
        self.ended()
        files = sorted((self.folder / "shots").iterdir())
        self.assertEqual([f.name for f in files],
                         [f"idle-{i + 1:04}.png" for i in range(len(files))])
        return [[read_png(file).at(x, 0) for x in range(3)] for file in files]

    def test_a_frame_needs_a_change_and_then_the_whole_pause(self):
        self.assertEqual(self.frames("data f8 00\nwait 199ms\ndata 07 e0\nwait 150ms\nwait 50ms\n"
                                     "data 00 00\n" + QUIET * 3 + "cmd 00 20\ndata 00 02\n"
                                     "cmd 00 22\ndata 00 1f\n"),
                         [[RED, GREEN, BLACK], [RED, GREEN, BLUE]])

    def test_pins_are_traffic_only_while_the_chip_is_selected(self):
        busy = "wait 150ms\npins data=1\nwait 150ms\npins data=2\n"
        self.assertEqual(self.frames("data f8 00\n" + busy + "data 07 e0\npins cs=1\n" + busy +
                                     "data 00 1f\n"),
                         [[RED, GREEN, BLACK], [RED, GREEN, BLUE]])

    def test_binary_pins_give_what_text_does_though_they_are_played_in_runs(self):
        noise = random.Random(3)
        text = SWITCHED_ON + "pins wr=1 dc=1 cs=0 data=0\n"
        edges = b""
        for i in range(4000):
            nanoseconds = noise.choice((200, 200, 200, 7000, 30000))
            wr, cs, data = i % 2, i // 400 % 2, noise.randrange(256)
            edges += struct.pack(">BB3Q", 9, 24, nanoseconds * 1000, 0x3ffff << 16 | 0xa,
                                 data << 16 | wr << 3 | cs << 1)
        binary = self.lcdemu("convert", "-", "--to", "bin", "-o", "-", stdin=text).raw + edges
        text = self.lcdemu("convert", "-", "--to", "trace", "-o", "-", stdin=binary).out
        results = []
        too_wide = struct.pack(">BB3Q", 9, 24, 0, 0x3ffff << 16 | 0xa, 0x100 << 16)
        for traffic in (binary + too_wide * 3, text + "pins data=100\n"):
            self.serve("--once", "--frame-when-idle", "25.1us", "--record", "r.trace")
            self.assertIn(b"does not fit", self.connect().finish(traffic))
            self.ended()
            recording = (self.folder / "r.trace").read_text()
            self.assertIn("frame idle-0150", recording)
            results.append(recording[:recording.rindex("pins")])
        self.assertEqual(results[0], results[1])

    def test_the_recording_has_the_frames_where_they_fell(self):
        self.frames("data f8 00\nwait 1s\ndata 07 e0\n", "--record", "r.trace")
        self.assertTrue((self.folder / "r.trace").read_text().endswith(
            "wait 200ms\nframe idle-0001\nwait 800ms\ndata 07 e0\nframe idle-0002\n"))
        self.lcdemu("compare", "r.trace", "--golden", "shots")

    def test_a_picture_that_a_signal_cuts_off_is_no_frame(self):
        self.serve("--frame-when-idle", "1000s", "--frames", "shots")
        self.connect().ask(SWITCHED_ON + "data f8 00\nwait 1000s\ndata 07 e0\nsync\n")
        self.stop()
        self.assertEqual([f.name for f in (self.folder / "shots").iterdir()], ["idle-0001.png"])


if __name__ == "__main__":
    unittest.main()
