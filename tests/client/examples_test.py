"""The example clients against a real server, which also tries the POSIX transport."""
import os
import subprocess
import sys
import unittest

from serving import ServerTest
from support import BUILD, HANG, ROOT, read_png

ORANGE, NAVY, SLATE = (255, 130, 0), (0, 0, 134), (65, 65, 134)


class ExamplesTest(ServerTest):
    def run_client(self, *command, status=0):
        done = subprocess.run(command, cwd=self.folder, capture_output=True, text=True,
                              timeout=HANG)
        self.assertEqual(done.returncode, status, done.stderr)
        return done.stdout + done.stderr

    def bounce(self, address, status=0):
        return self.run_client(BUILD / "tools/examples/bounce", address, "10", status=status)

    def assert_ball_has_moved(self, picture):
        centre = 20 + 10 * 2 + 16, 10 + 10 * 3 + 16
        for x in range(176):
            for y in range(220):
                inside = (x + .5 - centre[0]) ** 2 + (y + .5 - centre[1]) ** 2 <= 16 ** 2
                tile = SLATE if (x // 22 + y // 22) % 2 else NAVY
                self.assertEqual(picture.at(x, y), ORANGE if inside else tile, (x, y))

    def test_bounce_on_each_kind_of_socket(self):
        for listen in ("", "tcp:0"):
            self.serve("--once", "--strict", "--frames", ".", listen=listen)
            self.assertEqual(self.bounce(self.address), "driver code 7775\n")
            self.ended()
            self.assert_ball_has_moved(read_png(self.folder / "bounce.png"))

    def test_bounce_under_run(self):
        result = self.lcdemu("run", "--headless", "--strict", "-o", "last.png", "--",
                             BUILD / "tools/examples/bounce", "", 10)
        self.assertEqual(result.out, "driver code 7775\n")
        self.assert_ball_has_moved(read_png(self.folder / "last.png"))

    def test_bounce_into_a_file(self):
        self.bounce("file:out.bin")
        self.assert_ball_has_moved(self.render("out.bin"))

    def test_failures_are_told(self):
        self.serve("--chip", "st7773")
        self.assertIn("conflicts with chip st7773", self.bounce(self.address, 1))
        self.connect().ask("sync\n")
        self.assertIn("busy", self.bounce(self.address, 1))
        self.assertIn("LCDEMU_ADDRESS is not set", self.bounce("", 1))
        self.assertIn("an address is", self.bounce("lcd.sock", 1))
        self.assertIn("no such host or port", self.bounce("tcp:70000", 1))
        self.assertIn("file:no/x: No such file", self.bounce("file:no/x", 1))
        if os.path.exists("/dev/full"):
            self.assertIn("cannot write", self.bounce("file:/dev/full", 1))

    def test_gradient(self):
        self.serve("--once", "--strict", "-o", "last.png", listen="tcp:0")
        port = self.address.rpartition(":")[2]
        self.assertEqual(self.run_client(sys.executable, ROOT / "tools/examples/gradient.py", port),
                         "driver code 7775\n")
        self.ended()
        picture = read_png(self.folder / "last.png")
        self.assertEqual([picture.at(x, y) for y in (0, 219) for x in (0, 175)],
                         [(0, 0, 0), (255, 0, 0), (0, 255, 0), (255, 255, 0)])


if __name__ == "__main__":
    unittest.main()
