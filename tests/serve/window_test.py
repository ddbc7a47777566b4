"""The live display in a window, on a screen of the test's own."""
import shutil
import unittest

from desktop import Desktop
from serving import ServerTest
from support import SWITCHED_ON, read_png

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


if __name__ == "__main__":
    unittest.main()
