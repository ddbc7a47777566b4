"""Pictures and recordings of a live display."""
import resource
import signal
import unittest

from serving import ServerTest
from support import BLACK, BLUE, RED, ROOT, SWITCHED_ON, read_png

RED_THEN_BLUE = SWITCHED_ON + "data f8 00\nframe one\ndata 00 1f\n"


class OutputsTest(ServerTest):
    def assert_row(self, picture, *colours):
        self.assertEqual([picture.at(x, 0) for x in range(len(colours))], list(colours))

    def test_frames_and_the_last_picture(self):
        self.serve("--once", "-o", "last.png", "--frames", "shots/new")
        self.connect().finish(RED_THEN_BLUE)
        self.ended()
        self.assert_row(read_png(self.folder / "shots/new/one.png"), RED, BLACK)
        self.assert_row(read_png(self.folder / "last.png"), RED, BLUE, BLACK)

    def test_signals_finish_the_outputs_and_remove_the_socket(self):
        for number in (signal.SIGINT, signal.SIGTERM):
            self.serve("-o", f"{number}.png")
            self.connect().ask(RED_THEN_BLUE + "sync\n")
            self.stop(number)
            self.assert_row(read_png(self.folder / f"{number}.png"), RED, BLUE)
            self.assertFalse((self.folder / "lcd.sock").exists())

    def test_every_sample_gives_the_same_picture_live_and_recorded(self):
        samples = sorted((ROOT / "traces").glob("*/demo.trace"))
        self.assertTrue(samples)
        for i, sample in enumerate(samples):
            record, sent = ("r.bin", "trace") if i % 2 else ("r.trace", "bin")
            self.serve("--once", "-o", "last.png", "--record", record, listen="tcp:0")
            self.connect().finish(self.lcdemu("convert", sample, "--to", sent, "-o", "-").raw)
            self.ended()
            expected = self.lcdemu("render", sample, "-o", "-").raw
            self.assertEqual((self.folder / "last.png").read_bytes(), expected, sample)
            self.assertEqual(self.lcdemu("render", record, "-o", "-").raw, expected, sample)

    def test_what_sync_acknowledged_survives_a_kill(self):
        for record in ("r.bin", "r.trace"):
            self.serve("--record", record)
            self.connect().finish(SWITCHED_ON + "data f8 00\nnonsense\n")
            self.assertEqual(self.connect().ask("data 00 1f\nsync\n"), "ok")
            self.stop(signal.SIGKILL, -signal.SIGKILL)
            self.assert_row(self.render(record), RED, BLUE, BLACK)

    def test_a_recording_that_is_cut_plays_with_a_warning(self):
        self.serve("--once", "--record", "r.bin")
        self.connect().finish(RED_THEN_BLUE)
        self.ended()
        self.write("cut.bin", (self.folder / "r.bin").read_bytes()[:-1])
        result = self.lcdemu("render", "cut.bin", "-o", "-")
        self.assertIn("warning", result.err)
        self.assert_row(read_png(result.raw), RED, BLACK)

    def test_a_recording_stops_where_the_display_did(self):
        self.serve("-o", "last.png", "--record", "r.bin")
        client = self.connect()
        client.ask(SWITCHED_ON + "sync\n")
        client.send("clock 1Hz\ndata ff*1000000000\n")
        self.stop_flood()
        self.assertEqual(self.render("r.bin"), read_png(self.folder / "last.png"))

    def test_an_unfinished_read_is_recorded_as_far_as_it_went(self):
        self.serve("--record", "r.trace")
        client = self.connect()
        client.send("chip st7775r\nread data 1000000000\n")
        client.replies.read(1)
        self.stop_flood()
        self.assertRegex((self.folder / "r.trace").read_text(), r"\nread data \d{4,7}\n$")

    def test_a_full_disk_is_never_acknowledged(self):
        self.serve("--record", "r.bin",
                   preexec_fn=lambda: resource.setrlimit(resource.RLIMIT_FSIZE, (4096, 4096)))
        self.assertEqual(self.connect().ask(SWITCHED_ON + "data " + "12 34 " * 4000 + "\nsync\n"),
                         "")
        self.assertIn("r.bin: cannot write", self.ended(2))

    def test_a_frame_that_cannot_be_written_fails_the_run_at_its_end(self):
        (self.folder / "shots/one.png").mkdir(parents=True)
        self.serve("--once", "--frames", "shots", "-o", "last.png")
        self.assertRegex(self.connect().finish(RED_THEN_BLUE + "sync\n"), b"^error: .*\nok\n$")
        self.assertIn("one.png: cannot write", self.ended(2))
        self.assert_row(read_png(self.folder / "last.png"), RED, BLUE)

    def test_bad_options_are_refused_at_the_start(self):
        for words, cause in ((["-o", "no/last.png"], "cannot write"),
                             (["--record", "no/r.bin"], "cannot write"),
                             (["--record", "same", "-o", "same"], "one file"),
                             (["--record", "/dev/stdout"], "standard output"),
                             (["--record", "/dev/stderr"], "standard error"),
                             (["--frame-when-idle", "0"], "above 0"),
                             (["--chip", "st7775"], "st7775r"),
                             (["--bus", "spi5"], "spi5"),
                             (["--chip", "st7773", "--bus", "i2c"], "i2c"),
                             (["demo.trace"], "no input")):
            words = ["serve", "--headless", "--listen", "unix:s", *words]
            self.assertIn(cause, self.refusal(*words))
            self.assertFalse((self.folder / "s").exists())

    def test_the_animation_is_that_of_render(self):
        traffic = SWITCHED_ON + "data f8 00*77439\nwait 200ms\ndata 1f*77440\nwait 3600s\n"
        self.serve("--once", "--animation", "live.png")
        self.connect().finish(traffic)
        self.ended()
        self.lcdemu("render", "-", "--animation", "file.png", stdin=traffic)
        live = (self.folder / "live.png").read_bytes()
        self.assertGreaterEqual(live.count(b"fcTL"), 3)
        self.assertEqual(live, (self.folder / "file.png").read_bytes())

    def test_with_no_chip_there_is_no_last_picture(self):
        self.serve("-o", "last.png")
        self.assertIn("no chip is named", self.stop(status=2))


if __name__ == "__main__":
    unittest.main()
