"""Steering a replay, and inputs that are slow, endless or damaged."""
import subprocess
import time
import unittest
from pathlib import Path

from desktop import wait_for
from support import BLACK, SWITCHED_ON, WHITE
from viewing import CARD, ViewTest

# At 500 kHz the write takes 155 ms, some nine frames.
SLOW_FILL = SWITCHED_ON + "clock 500kHz\ndata ff*77440\n"


class ReplayTest(ViewTest):
    def feed(self, text):
        self.process.stdin.write(text.encode())
        self.process.stdin.flush()

    def test_steps_by_command_mark_what_changed(self):
        self.view("--paused", trace=SWITCHED_ON.replace("data 00 1c", "data 01 1c"))
        plain = self.see("paused   0.000000 s", "SS=0").colour_of("SS=0")
        self.press("c")
        shot = self.see("paused", "R01h Device Output Control  a.trace:7", "SS=1")
        self.assertNotEqual(shot.colour_of("SS=1"), plain)
        self.press("Right")
        self.see("a.trace:9")
        wait_for("the mark to go", lambda: self.desktop.shot().colour_of("SS=1") == plain)
        self.press("c c")
        self.see("paused", "R07h Display Control 1  a.trace:14")

    def test_steps_by_command_through_a_waveform(self):
        self.write("a.trace", "chip st75256\nbus i2c\nreset 1ms\nwait 5ms\ncmd a7 af a6\n")
        self.lcdemu("convert", "a.trace", "-o", "a.vcd")
        self.view("--paused", "--chip", "st75256", "--bus", "i2c", "a.vcd")
        self.see("paused")
        for texts in (("INV=1", "DSP=0"), ("INV=1", "DSP=1"), ("INV=0", "DSP=1", "ended")):
            self.press("c")
            self.see(*texts)

    def test_the_glass_tears_on_the_way_and_settles_at_the_end(self):
        self.view("--paused", trace=SLOW_FILL)
        self.see("paused")
        self.press("c c c c")
        self.see("R07h Display Control 1  a.trace", "paused")
        self.press("f f f f f")
        self.see("paused", "frame 6", "Scanned")
        scanned = self.screenshot()
        self.assertEqual([scanned.at(0, 0), scanned.at(0, 219)], [WHITE, BLACK])
        self.press("t")
        settled = self.screenshot("lcdemu-0002.png")
        self.assertLess(scanned.rgb.count(255), settled.rgb.count(255), "the scan lags the RAM")
        self.press("t space")
        self.see("ended", "Settled")
        self.assertEqual(self.screenshot("lcdemu-0003.png").colours(), {WHITE})

    def test_it_never_runs_ahead_of_the_wall_clock(self):
        self.view("--paused", trace=SWITCHED_ON + "wait 340ms\n")
        self.see("paused")
        self.press("minus")
        self.see("paused 1/2x")
        began = time.monotonic()
        self.press("space")
        self.see("ended 1/2x   0.500")
        self.assertGreater(time.monotonic() - began, 0.99)

    def test_pause_speed_and_restart(self):
        self.view(trace=SWITCHED_ON + "wait 300s\n")
        self.see("playing")
        self.press("space")
        self.see("paused")
        self.press("r")
        self.see("paused   0.000000 s   frame ")
        self.press("plus " * 12 + "space")
        self.see("ended 1024x   300.16")
        self.press("1 r")
        self.see("playing   ")
        self.quit()

    def test_keys_work_while_an_endless_write_runs_flat_out(self):
        self.view(trace=SWITCHED_ON + "data 55*1000000000\n" * 1000)
        self.see("playing")
        self.press("e")
        self.see("skipping")
        self.press("space")
        self.see("paused")
        self.quit()

    @unittest.skipUnless(Path("/proc/self/schedstat").exists(), "needs Linux's statistics")
    def test_it_sleeps_when_paused_and_at_the_end(self):
        def is_asleep():
            statistics = Path(f"/proc/{self.process.pid}/schedstat")
            before = int(statistics.read_text().split()[0])
            time.sleep(0.3)
            return int(statistics.read_text().split()[0]) - before < 1e6  # nanoseconds of work

        self.view("--paused", trace=CARD)
        for state in ("paused", "ended"):
            self.see(state)
            wait_for("sleep", is_asleep)
            self.press("e")

    def test_a_pipe_is_shown_as_it_comes_and_can_be_looked_back_through(self):
        self.view("-", stdin=subprocess.PIPE)
        self.see("waiting for input")
        self.feed(CARD)
        self.desktop.see_picture(self.render("-", stdin=CARD), 2)
        self.see("waiting for input")
        self.press("Left")
        self.see("paused", "command 4 of 5", "<stdin>:14")
        self.feed("cmd 00 07\ndata 00 00\n")
        self.see("paused", "command 4 of 6")
        self.press("r")
        self.see("paused   0.000000 s")
        self.press("e")
        self.see("waiting for input", "command 6 of 6")
        self.assertEqual(self.quit(), "")

    def test_a_damaged_input_shows_what_came_before_and_can_be_mended(self):
        self.view(trace=CARD + "data zz\n")
        place = f"a.trace:{CARD.count(chr(10)) + 1}: "
        self.see("failed", place)
        self.assertEqual(self.screenshot(), self.render("-", stdin=CARD))
        self.write("a.trace", "nonsense\n")
        self.press("r")
        self.see("failed", "a.trace:1: ")
        self.write("a.trace", CARD)
        self.press("r")
        self.see("ended")
        self.write("a.trace", CARD + "data zz\n")
        self.see("failed")
        self.assertIn(place, self.quit(status=2))

    def test_a_binary_trace_that_is_cut_short_gets_its_warning(self):
        self.lcdemu("convert", "-", "-o", "a.bin", stdin=CARD)
        self.view(self.write("cut.bin", (self.folder / "a.bin").read_bytes()[:-3]).name)
        self.see("ended", "cut.bin:byte", "warning damaged-input")
        self.assertIn("warning", self.quit())

    def test_an_input_with_nothing_to_show_fails_at_once(self):
        self.assertIn(":1: ", self.refusal("-", stdin="nonsense\n", env=self.desktop.environment))


if __name__ == "__main__":
    unittest.main()
