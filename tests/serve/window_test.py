"""The live display in a window, on a screen of the test's own."""
import shutil
import time
import unittest

from desktop import Desktop
from run_test import RunCase, is_alive, program
from serving import ServerTest
from support import RED, SWITCHED_ON, read_png

STRIPES = SWITCHED_ON + "data " + "f8 00 07 e0 84 10 " * 10000 + "\n"


@unittest.skipUnless(shutil.which("Xvfb") and shutil.which("xdotool"), "needs Xvfb and xdotool")
class WindowTest(ServerTest):
    def setUp(self):
        super().setUp()
        self.desktop = Desktop()
        self.addCleanup(self.desktop.close)
        self.serve("--zoom", "2", "-o", "last.png", "--frames", ".", window=True,
                   env=self.desktop.environment)
        self.desktop.see("no client")
        self.client = self.connect()
        self.client.ask(STRIPES + "sync\n")
        self.stripes = self.render("-", stdin=STRIPES)
        self.desktop.see_picture(self.stripes, 2)  # settled, though no scan has shown it yet

    def test_keys_work_under_a_flood(self):
        self.client.send("data 00*1000000000\n" * 1000)
        self.desktop.press("question")
        self.desktop.see("KEYS")
        self.desktop.press("q")
        self.drop_the_rest()
        self.assertFalse((self.folder / "lcd.sock").exists())
        self.assertNotEqual(read_png(self.folder / "last.png"), self.stripes)

    def test_errors_show_and_the_look_key_leaves_files_alone(self):
        self.desktop.press("l question")
        self.desktop.see("KEYS")
        self.desktop.press("question")
        self.client.ask("frame named\nnonsense\nread data 1000000000\n")
        self.desktop.see("unknown statement")
        self.stop_flood()
        self.assertEqual(read_png(self.folder / "named.png"), self.stripes)
        self.assertEqual(read_png(self.folder / "last.png"), self.stripes)

    def test_the_client_gets_the_pointer_and_the_keys(self):
        self.assertRegex(self.client.ask("input\n"), "buttons=0 keys=$")
        self.desktop.see("Ctrl")
        corner = self.desktop.see_picture(self.stripes, 2)
        self.desktop.xdotool("mousemove", corner.x + 2 * 30, corner.y + 2 * 70 + 1, "mousedown", 1,
                             "keydown", "Up", "keydown", "q")
        self.wait_until(lambda: self.client.ask("input\n") == "input x=30 y=70 buttons=1 keys=q,up")
        self.desktop.xdotool("mouseup", 1, "keyup", "Up", "keyup", "q")
        self.wait_until(lambda: self.client.ask("input\n") == "input x=30 y=70 buttons=0 keys=")
        self.desktop.press("Return")
        self.wait_until(lambda: self.client.ask("input\n").endswith("keys=enter"))
        self.desktop.press("ctrl+q")
        self.ended()


@unittest.skipUnless(shutil.which("Xvfb") and shutil.which("xdotool"), "needs Xvfb and xdotool")
class RunWindowTest(RunCase):
    def setUp(self):
        super().setUp()
        self.desktop = Desktop()
        self.addCleanup(self.desktop.close)
        self.environment |= self.desktop.environment

    def test_it_plays_in_real_time_and_stays_open_with_the_outputs_written(self):
        began = time.monotonic()
        self.start("--zoom", "2", "-o", "last.png", *program("draw('wait 1s\\n')\nsay('done')\n"
                                                             "sys.exit(3)"))
        self.assertGreaterEqual(time.monotonic() - began, 1)
        self.desktop.see("ended with status 3")
        self.desktop.see_picture(read_png(self.folder / "last.png"), 2)
        self.assertEqual(list((self.folder / "tmp").glob("lcdemu*")), [])
        self.desktop.press("q")
        self.ended(1)

    def test_closing_it_ends_the_program(self):
        pid = self.start("-o", "last.png", "--fast",
                         *program("draw('wait 999s\\n')\nsay(os.getpid())\ntime.sleep(999)"))
        self.desktop.see("running python")
        self.desktop.press("q")
        self.ended()
        self.assertFalse(is_alive(pid))
        self.assertEqual(self.first_pixel(), RED)


if __name__ == "__main__":
    unittest.main()
