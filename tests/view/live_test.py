"""Looking back through a live display, and a screen that goes away."""
import subprocess
import unittest

from desktop import PATIENCE, Desktop
from serving import ServerTest
from support import BLUE, LCDEMU, RED, SWITCHED_ON, read_png


def whole(colour):
    return f"cmd 00 22\ndata {f'{colour} ' * 176 * 220}\nsync\n"


class LiveTest(ServerTest):
    def setUp(self):
        super().setUp()
        self.desktop = Desktop()
        self.addCleanup(self.desktop.close)

    def start(self, *words):
        self.serve("--zoom", "2", *words, window=True, env=self.desktop.environment)
        self.client = self.connect()
        self.client.ask(SWITCHED_ON + whole("f8 00"))
        self.desktop.see("live", "command 6 of 6")

    def screenshot(self, name):
        self.desktop.press("s")
        self.desktop.see(f"saved {name}")
        return read_png(self.folder / name).colours()

    def test_a_pause_holds_the_picture_and_not_the_client(self):
        self.start("-o", "lcdemu-0001.png")
        self.desktop.see("Settled")
        self.desktop.press("space")
        self.desktop.see("paused")
        self.client.ask(whole("07 e0"))
        self.client.ask(whole("00 1f"))
        self.desktop.see("paused", "command 6 of 8")
        self.assertEqual(self.screenshot("lcdemu-0002.png"), {RED}, "the first name is -o's")
        self.desktop.press("space")
        self.desktop.see("live", "command 8 of 8")
        self.desktop.press("Left Left")
        self.desktop.see("paused", "command 6 of 8", "client:")
        self.assertEqual(self.screenshot("lcdemu-0003.png"), {RED})
        self.desktop.press("q")
        self.ended()
        self.assertEqual(read_png(self.folder / "lcdemu-0001.png").colours(), {BLUE})

    def test_a_server_that_loses_its_screen_still_writes_everything(self):
        self.start("-o", "last.png", "--record", "all.trace")
        self.desktop.close()
        self.ended()
        self.assertEqual(read_png(self.folder / "last.png").colours(), {RED})
        self.assertEqual(self.render("all.trace").colours(), {RED})
        self.assertFalse((self.folder / "lcd.sock").exists())

    def test_a_replay_that_loses_its_screen_ends_quietly(self):
        trace = self.write("a.trace", SWITCHED_ON + "wait 1000s\n")
        with subprocess.Popen([LCDEMU, trace], env=self.desktop.environment,
                              stderr=subprocess.PIPE) as view:
            self.addCleanup(view.kill)
            self.desktop.see("playing")
            self.desktop.close()
            self.assertEqual((view.communicate(timeout=PATIENCE)[1], view.returncode), (b"", 0))


if __name__ == "__main__":
    unittest.main()
