"""How a live run ends: signals, lost clients, and a standard error that nobody reads."""
import os
import signal
import socket
import struct
import subprocess
import unittest
from xml.etree import ElementTree

from serving import SIGNATURE, ServerTest
from support import BLACK, BLUE, HANG, LCDEMU, RED, SWITCHED_ON, read_png

CLEARED = SWITCHED_ON + "data 00*77440\nwait 50ms\ncmd 00 22\n"
ONE = CLEARED + "data f8 00\nframe one\n"
TWO = ONE + "data 00 1f\nframe two\n"
SYNC = b"\x0b\x00"


class EndingTest(ServerTest):
    def binary(self, text):
        return self.lcdemu("convert", "-", "--to", "bin", "-o", "-", stdin=text).raw

    def as_the_library(self, text):
        """The client library greets with a sync."""
        return SIGNATURE + SYNC + self.binary(text).removeprefix(SIGNATURE)

    def goldens(self):
        return {p.name: p.read_bytes() for p in (self.folder / "gold").iterdir()}

    def store_goldens(self):
        self.lcdemu("compare", "-", "--golden", "gold", "--update", stdin=TWO)
        return self.goldens()

    def report_is_red(self):
        suite = ElementTree.parse(self.folder / "r.xml")
        return suite.find(".//failure") is not None or suite.find(".//error") is not None

    def test_a_signal_plays_all_that_was_sent_by_any_client(self):
        for listen in ("", "tcp:0"):
            self.serve("-o", "last.png", "--real-time", listen=listen)
            self.connect().ask(CLEARED + "sync\n")
            self.server.send_signal(signal.SIGSTOP)
            for traffic in ("wait 1000s\ndata f8 00\n", "wait 1000s\ndata 00 1f\ndata f8 0"):
                self.connect().send(traffic)
            self.server.send_signal(signal.SIGTERM)
            self.stop(signal.SIGCONT)
            picture = read_png(self.folder / "last.png")
            self.assertEqual([picture.at(x, 0) for x in range(3)], [RED, BLUE, BLACK])

    def test_lost_traffic_fails_the_run_and_its_report(self):
        old = self.store_goldens()
        self.serve("--golden", "gold", "--update", "--prune", "--junit", "r.xml")
        client = self.connect()
        client.ask(ONE + "sync\n")
        client.send("data 00*1000000000\n" * 1000)
        self.assertIn("damaged-input", self.stop_flood())
        self.assertTrue(self.report_is_red())
        self.assertEqual(self.goldens(), old)

    def test_a_signal_updates_frames_but_never_prunes(self):
        for stays in (True, False):
            old = self.store_goldens()
            self.serve("--golden", "gold", "--update", "--prune")
            client = self.connect()
            client.ask(CLEARED + "data 00 1f\nframe one\nsync\n")
            if not stays:
                client.finish()
            self.server.send_signal(signal.SIGINT)
            self.server.wait(HANG)
            self.assertEqual(self.goldens()["two.png"], old["two.png"])
            self.assertEqual(read_png(self.goldens()["one.png"]).at(0, 0), BLUE)

    def test_a_signal_stores_the_last_picture_only_if_the_client_has_left(self):
        for stays in (True, False):
            self.serve("--golden", "last.png", "--update")
            client = self.connect()
            client.ask(ONE + "sync\n")
            if not stays:
                client.finish()
            self.server.send_signal(signal.SIGINT)
            self.assertEqual(self.server.wait(HANG) != 0, stays)
            self.assertEqual((self.folder / "last.png").exists(), not stays)

    def test_a_client_of_the_library_has_finished_only_if_it_closed(self):
        for last_words in (b"", SYNC):
            old = self.store_goldens()
            for golden in ("gold", "last.png"):
                self.serve("--once", "--golden", golden, "--update", "--prune")
                self.connect().finish(self.as_the_library(ONE) + last_words)
                self.server.wait(HANG)
                self.assertEqual("lcdemu_client_close" in self.log(), not last_words)
            self.assertEqual(self.goldens() == old, not last_words)
            self.assertEqual((self.folder / "last.png").exists(), bool(last_words))

    def test_a_text_client_that_seems_to_have_crashed_prunes_nothing(self):
        old = self.store_goldens()
        for last_words in ("sync\n", "data 1f 1", "wait 1s"):
            self.serve("--once", "--golden", "gold", "--update", "--prune")
            client = self.connect()
            client.send(ONE + last_words)
            if last_words == "sync\n":
                client.socket.recv(1, socket.MSG_PEEK)
            client.close()
            self.ended(1)
            self.assertEqual(self.goldens(), old)

    def test_an_old_recording_stays_until_a_client_comes(self):
        self.write("r.trace", "old")
        self.serve("--record", "r.trace")
        self.stop()
        self.assertEqual((self.folder / "r.trace").read_text(), "old")
        self.serve("--record", "r.trace")
        self.connect().ask("chip st7773\ncmd 11\nsync\n")
        self.stop()
        self.assertRegex((self.folder / "r.trace").read_text(), r"(?s)^version 1.*cmd 11\ncut\n$")

    def test_a_connection_that_is_reset_is_damaged_input(self):
        old = self.store_goldens()
        self.serve("--once", "--golden", "gold", "--update", "--prune", listen="tcp:0")
        client = self.connect()
        client.ask(ONE + "sync\n")
        client.socket.setsockopt(socket.SOL_SOCKET, socket.SO_LINGER, struct.pack("ii", 1, 0))
        client.close()
        self.server.wait(HANG)
        self.assertRegex(self.log(), r"was reset.*\[damaged-input\]")
        self.assertEqual(self.goldens(), old)

    def test_a_cut_or_empty_stream_is_damaged_input(self):
        for traffic in (self.binary(ONE)[:-1], self.binary("chip st7775r\n")[:-1], b""):
            for words, status in (([], 0), (["--strict"], 1)):
                self.serve("--once", *words)
                self.connect().finish(traffic)
                self.assertIn("[damaged-input]", self.ended(status))

    def test_the_report_agrees_with_the_exit_status(self):
        self.store_goldens()
        (self.folder / "shots/two.png").mkdir(parents=True)
        mismatch = "cmd 00 00\nread data 2 = 12 34\n"
        for traffic, words, status in ((TWO, ["--check"], 0), (TWO + mismatch, [], 0),
                                       (TWO + mismatch, ["--check"], 1),
                                       (TWO + mismatch, ["--check", "--allow", "read-mismatch"], 0),
                                       (self.binary(TWO + "wait 1s\n")[:-1], ["--strict"], 1),
                                       (TWO + "nonsense\n", [], 2),
                                       (TWO, ["--frames", "shots"], 2)):
            self.serve("--once", "--golden", "gold", "--junit", "r.xml", *words)
            self.connect().finish(traffic)
            self.ended(status)
            self.assertEqual(self.report_is_red(), status != 0, words)

    def test_a_report_needs_no_golden(self):
        for traffic, status in ((ONE, 0), (ONE + "nonsense\n", 1), ("", 1)):
            self.serve("--once", "--strict", "--junit", "r.xml")
            self.connect().finish(traffic)
            self.ended(status)
            self.assertEqual(self.report_is_red(), status != 0)

    def test_an_earlier_client_s_error_is_in_the_report(self):
        self.store_goldens()
        self.serve("--golden", "gold", "--junit", "r.xml", "--check")
        self.connect().finish(TWO + "cmd 00 00\nread data 2 = 12 34\n")
        self.connect().finish("wait 1ms\n")
        self.stop(status=1)
        self.assertIn("read-mismatch", (self.folder / "r.xml").read_text())

    def chatter(self, **options):
        """Runs a server that has much to say."""
        self.address = f"unix:{self.folder}/s"
        with subprocess.Popen([LCDEMU, "serve", "--headless", "--listen", self.address, "--chip",
                               "st7773", "--record", "r.trace"], cwd=self.folder,
                              stdout=subprocess.PIPE, **options) as server:
            self.addCleanup(server.kill)
            server.stdout.readline()
            for _ in range(200):
                self.assertRegex(self.connect().finish("nonsense\n" * 5 + "sync\n"), b"ok\n$")
            server.terminate()
            self.assertEqual(server.wait(HANG), 0)
        self.assertEqual((self.folder / "r.trace").read_text(), "version 1\n")

    def test_standard_error_is_never_read(self):
        self.chatter(stderr=subprocess.PIPE)
        self.chatter(stderr=subprocess.STDOUT)

    def test_standard_output_is_never_read(self):
        self.serve("--golden", "gold", "--junit", "r.xml")
        frames = "".join(f"frame {'long' * 10}{i}\n" for i in range(500))
        self.assertEqual(self.connect().finish(CLEARED + frames + "sync\n"), b"ok\n")
        self.stop(status=1)
        self.assertEqual(ElementTree.parse(self.folder / "r.xml").getroot().get("failures"), "500")

    def test_standard_error_is_closed(self):
        self.chatter(preexec_fn=lambda: os.close(2))

    def test_the_reader_of_standard_error_has_gone(self):
        reader, writer = os.pipe()
        os.close(reader)
        self.addCleanup(os.close, writer)
        self.chatter(stderr=writer)
        self.write("dark.trace", "chip st7773\nwait 1ms\n")
        subprocess.run([LCDEMU, "render", "dark.trace", "-o", "a.png"], cwd=self.folder,
                       stderr=writer, check=True)
        done = subprocess.run([LCDEMU, "list"], stdout=writer, stderr=subprocess.PIPE)
        self.assertEqual((done.returncode, done.stderr), (-signal.SIGPIPE, b""))


if __name__ == "__main__":
    unittest.main()
