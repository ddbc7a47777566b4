"""What a live display answers."""
import struct
import time
import unittest

from serving import SIGNATURE, ServerTest
from support import SWITCHED_ON

AWAKE = "chip st7775r\nwait 50ms\n"


class TextTest(ServerTest):
    def test_reads_are_as_wide_as_the_bus(self):
        # R00h is 7775h. The 9- and 18-bit buses leave a line out below each byte.
        for bus, index, reads, reply in (("8080-8", "00 00", 2, "77 75"),
                                         ("8080-9", "0 0", 2, "0ee 0ea"),
                                         ("6800-16", "0", 1, "7775"),
                                         ("8080-18", "0", 1, "1dcea")):
            self.serve("--once", "--bus", bus)
            self.assertEqual(self.connect().finish(f"{AWAKE}cmd {index}\nread data {reads}\nsync"),
                             f"{reply}\nok\n".encode())
            self.ended()

    def test_a_long_read_is_one_line(self):
        self.serve()
        reply = self.connect().ask(f"{AWAKE}cmd 00 00\nread data 100000\n")
        self.assertEqual(reply, " ".join(["77 75"] * 50000))

    def test_each_bad_statement_gets_one_error_and_the_rest_goes_on(self):
        self.serve("--chip", "st7775r")
        client = self.connect()
        for bad in ("dta 00", "data zz", "data 100", "xfer 70", "frame ../x", "read data 0",
                    "panel /etc/hostname", "panel my.json", "wait 9999999999s", "caf\xe9",
                    "data " + "100 " * 50000, "data " + "00 " * 50000 + "zz " * 50000):
            self.assertRegex(client.ask(bad + "\n"), "^error: [ -~]+$")
            self.assertEqual(client.ask("sync\n"), "ok")
        self.assertEqual(self.stop().count(": error: "), 5)  # the log is spared the rest

    def test_a_refused_statement_has_no_effect(self):
        self.serve("--once", "--record", "r.trace")
        self.connect().finish(SWITCHED_ON + "data ff*100000 100\n")
        self.ended()
        self.assertNotIn("ff", (self.folder / "r.trace").read_text())

    def test_the_first_client_with_traffic_names_the_display(self):
        self.serve()
        self.assertIn(b"no chip is named", self.connect().finish("cmd 00\n"))
        self.assertEqual(self.connect().finish("chip st7773\nsync\n"), b"ok\n")
        self.assertEqual(self.connect().finish(AWAKE), b"")
        client = self.connect()
        self.assertRegex(client.ask("chip st7773\n"), "^error: .*st7773.*st7775r")
        self.assertRegex(client.ask("bus 6800-8\n"), "^error: .*6800-8.*8080-8")
        self.assertEqual(client.ask("chip ST7775R\nbus 8080-8\nsync\n"), "ok")

    def test_state_outlasts_a_client(self):
        self.serve()
        self.connect().finish(AWAKE + "cmd 00 20\ndata 00 2a\n")
        self.assertEqual(self.connect().ask("cmd 00 20\nread data 2\n"), "00 2a")

    def test_diagnostics_appear_at_once_and_for_each_client(self):
        self.serve("--allow", "display-off")
        for count in (1, 2):
            client = self.connect()
            client.ask(AWAKE + "cmd 00 00\nread data 2 = 93 25\n")
            self.assertEqual(self.log().count("client:4: error: a data read gave 77h"), count)
            client.finish()
        self.assertNotIn("display-off", self.stop())

    def test_check_turns_errors_into_the_exit_status(self):
        for expected, status in (("77 75", 0), ("93 25", 1)):
            self.serve("--once", "--check")
            self.connect().finish(f"{AWAKE}cmd 00 00\nread data 2 = {expected}\n")
            self.ended(status)

    def test_the_frame_pulse_is_answered(self):
        self.serve()
        client = self.connect()
        self.assertEqual(client.ask("chip st7773\nwait 200ms\nwait frame\n"), "no pulse")
        self.assertEqual(client.ask("cmd 11\nwait 200ms\ncmd 35\ndata 00\nwait frame\n"), "pulse")

    def test_sense_gives_what_the_chip_drives(self):
        self.serve()
        client = self.connect()
        self.assertEqual(client.ask(AWAKE + "cmd 00 00\nsense\n"), "pins te=0")
        self.assertEqual(client.ask("pins cs=0 dc=1\nwait 1us\npins rd=0\nsense\n"),
                         "pins data=77 te=0")

    def test_input_is_no_traffic_and_is_idle_with_no_window(self):
        self.serve("--record", "r.trace")
        self.assertEqual(self.connect().finish("input\n"), b"input x=0 y=0 buttons=0 keys=\n")
        self.assertEqual(self.connect().finish(SIGNATURE + b"\x0d\0"), b"\x84\x14" + bytes(20))
        self.stop()
        self.assertEqual((self.folder / "r.trace").read_text(), "version 1\n")
        binary = self.lcdemu("convert", "-", "--to", "bin", "-o", "-", stdin="input\n").raw
        self.assertEqual(binary, SIGNATURE + b"\x0d\0")

    def test_real_time_holds_the_answer_back(self):
        self.serve("--real-time")
        start = time.monotonic()
        self.assertEqual(self.connect().ask("chip st7773\nwait 300ms\nsync\n"), "ok")
        self.assertGreater(time.monotonic() - start, 0.25)


class BinaryTest(ServerTest):
    def binary(self, text):
        return self.lcdemu("convert", "-", "--to", "bin", "-o", "-", stdin=text).raw

    def test_replies_are_records(self):
        self.serve()
        trace = self.binary(AWAKE + "cmd 00 00\nread data 2\nsync\n"
                            "pins cs=0 dc=1\nwait 1us\npins rd=0\nsense\n")
        wires = struct.pack(">QQQ", 2**64 - 1, 0xff8000, 0x770000)
        self.assertEqual(self.connect().finish(trace),
                         b"\x81\x03\0\0\x77\x81\x03\0\0\x75\x80\0\x83\x18" + wires)

    def test_sense_tells_how_long_the_pulse_is_steady(self):
        self.serve()
        client = self.connect()
        client.send(self.binary("chip st7773\nwait 200ms\ncmd 11\nwait 200ms\ncmd 35\ndata 00\n"))
        levels = set()
        for _ in range(300):
            client.send(b"\x0c\0")
            steady, _, first = struct.unpack(">2xQQQ", client.replies.read(26))
            client.send(b"\x07\x08" + struct.pack(">Q", steady - 1) + b"\x0c\0\x07\x01\x01")
            self.assertEqual(struct.unpack(">18xQ", client.replies.read(26)), (first,))
            levels.add(first)
        self.assertEqual(levels, {0, 1 << 15})

    def test_an_unknown_version_is_refused_even_under_a_flood(self):
        self.serve(listen="tcp:0")
        reply = self.connect().finish(SIGNATURE[:-1] + b"\x02" + bytes(2_000_000))
        self.assertRegex(reply, b"^error: binary trace version 2 is unknown.*\n$")

    def test_an_error_ends_the_connection(self):
        self.serve("--chip", "st7773")
        client = self.connect()
        self.assertIn("conflicts", client.ask(self.binary(AWAKE + "sync\n")))
        self.assertEqual(client.replies.read(), b"")
        self.assertEqual(self.connect().ask("sync\n"), "ok")


if __name__ == "__main__":
    unittest.main()
