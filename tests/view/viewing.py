"""What the window's tests share: one desktop, and a window on it for each test."""
import subprocess

from desktop import PATIENCE, Desktop, wait_for
from support import LCDEMU, SWITCHED_ON, ProgramTest, read_png

# Red, but for a blue pixel at (0, 0) and a green one at (5, 2).
CARD = SWITCHED_ON + "data 00 1f\n" + "data f8 00\n" * 356 + "data 07 e0\n" + \
    "data " + "f8 00 " * (176 * 220 - 358) + "\n"


class ViewTest(ProgramTest):
    @classmethod
    def setUpClass(cls):
        cls.desktop = Desktop()
        cls.addClassCleanup(cls.desktop.close)
        cls.see, cls.press = cls.desktop.see, cls.desktop.press

    def view(self, *words, trace=None, zoom=2, stdin=subprocess.DEVNULL, **environment):
        if trace:
            words += (self.write("a.trace", trace).name,)
        wait_for("an empty screen", lambda: not any(self.desktop.shot().picture.rgb))
        self.desktop.xdotool("mousemove", 640, 400)
        self.process = subprocess.Popen(
            [LCDEMU, "--zoom", str(zoom), *map(str, words)], cwd=self.folder, stdin=stdin,
            stderr=subprocess.PIPE, env=self.desktop.environment | environment)
        self.addCleanup(self.process.__exit__, None, None, None)
        self.addCleanup(self.process.kill)

    def quit(self, status=0, key="q"):
        self.press(key)
        self.process.wait(PATIENCE)
        errors = self.process.stderr.read().decode()
        self.assertEqual(self.process.returncode, status, errors)
        return errors

    def screenshot(self, name="lcdemu-0001.png"):
        self.press("s")
        self.see(f"saved {name}")
        return read_png(self.folder / name)

    def resize(self, width, height):
        window = self.desktop.xdotool("search", "--name", "a.trace - lcdemu").split()[-1]
        self.desktop.xdotool("windowmove", window, 0, 0, "windowsize", window, width, height,
                             "mousemove", 5, 5)

    def click(self, text):
        self.desktop.xdotool("mousemove", *self.see(text).text(text), "click", 1)

    def lose(self, text):
        wait_for(f"'{text}' to go", lambda: not self.desktop.shot().text(text))
