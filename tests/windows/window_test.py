"""The window of lcdemu.exe, through Wine on Xvfb."""
import subprocess
import unittest
from pathlib import Path

from desktop import wait_for
from serving import Connection
from support import ROOT, SWITCHED_ON, read_png
from wine import WineTest, dos, wine

STRIPES = SWITCHED_ON + "data " + "f8 00 07 e0 00 1f " * 12907 + "\n"
RELAY = """
#include <stdio.h>
int main(int argc, char **argv)
{
    char line[4096];
    FILE *out = _popen(argv[1], "wb");
    while (fgets(line, sizeof line, stdin)) {
        fputs(line, out);
        fflush(out);
    }
    return _pclose(out);
}
"""


class WindowTest(WineTest):
    def open(self, *words, **options):
        self.desktop = wine().desktop
        wait_for("an empty screen", lambda: not any(self.desktop.shot().picture.rgb))
        self.process = self.start(*words, **options)

    def see(self, *texts):
        """With no window manager, Wine gives a window the keys once it is clicked."""
        shot = self.desktop.see(*texts)
        self.desktop.xdotool("mousemove", *shot.text(texts[0]), "click", 1)

    def quit(self):
        self.desktop.press("q")
        self.ended(self.process)

    def test_a_trace_dropped_on_the_icon(self):
        """Explorer then gives the whole path as the only argument."""
        trace = self.write("画面/a.trace", STRIPES)
        self.open(dos(trace))
        self.see("ended", "R22h DRAM Data  a.trace:16")
        x, y = self.desktop.see_picture(self.render(trace), 2)
        self.desktop.xdotool("mousemove", x + 2, y, "click", 1)
        self.desktop.see("RAM address 1,0 holds 0,63,0")
        self.desktop.press("s")
        self.desktop.see("saved lcdemu-0001.png")
        self.assertEqual(read_png(self.folder / "lcdemu-0001.png"), self.render(trace))
        self.desktop.press("Left")
        self.desktop.see("paused", "command 4 of 5")
        trace.write_text(STRIPES + "cmd 00 22\n")
        self.desktop.see("command 4 of 6")
        self.quit()

    def test_with_no_input_it_offers_the_samples_of_its_package(self):
        self.open()
        self.see("demo   st75256")
        self.see("ST75256")
        self.desktop.press("e")
        self.desktop.see_picture(read_png(ROOT / "traces/st75256/golden/end.png"), 2)
        self.quit()

    def test_the_system_s_font_is_used(self):
        font = Path(wine().environment["WINEPREFIX"], "drive_c/windows/Fonts/consola.ttf")
        font.symlink_to("/usr/share/fonts/truetype/dejavu/DejaVuSansMono.ttf")
        self.addCleanup(font.unlink)
        self.open("--zoom", 2, dos(self.write("a.trace", STRIPES)))
        x, y = self.desktop.see_picture(self.render("a.trace"), 2)
        self.assertGreater(len(self.desktop.shot().picture.colours()), 200, "smooth letters")
        self.desktop.xdotool("mousemove", x, y, "click", 1)
        self.quit()

    def test_a_pipe_that_pauses(self):
        """Wine cannot look into a pipe of Linux, so a small program makes one of Windows."""
        subprocess.run(["x86_64-w64-mingw32-gcc", self.write("relay.c", RELAY), "-o",
                        self.folder / "relay.exe"], check=True)
        self.open("lcdemu.exe --zoom 2 -", program=self.folder / "relay.exe", cwd=wine().package)
        self.process.stdin.write(STRIPES.encode())
        self.process.stdin.flush()
        self.see("waiting for input")
        self.desktop.see_picture(self.render("-", stdin=STRIPES), 2)
        self.quit()

    def test_a_live_display(self):
        self.open("serve", "--zoom", 2, "--listen", "tcp:127.0.0.1:0", "-o", "last.png")
        client = Connection(self.process.stdout.readline().decode().split()[-1])
        self.addCleanup(client.close)
        client.ask(STRIPES + "sync\n")
        self.see("live")
        self.desktop.see_picture(self.render("-", stdin=STRIPES), 2)
        self.quit()
        self.assertEqual(read_png(self.folder / "last.png"), self.render("-", stdin=STRIPES))


if __name__ == "__main__":
    unittest.main()
