"""--frame-when-idle."""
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
