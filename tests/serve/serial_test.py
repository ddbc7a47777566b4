"""A board on a serial port, played by a pseudo-terminal."""
import os
import select
import termios
import unittest

from serving import SIGNATURE, ServerTest
from support import BLUE, HANG, RED, SWITCHED_ON, read_png

BOOT = b"\x00\xff\r\nets Jul 29 2019 12:21:46\r\n\r\nreset reason: 1\r\n\x1b[0;32mready\x1b[0m\r\n"
SYNC, OK = b"\x0b\x00", b"\x80\x00"


class SerialTest(ServerTest):
    def plug_in(self):
        board, port = os.openpty()
        self.board = open(board, "r+b", buffering=0)
        self.addCleanup(self.board.close)
        (self.folder / "new").symlink_to(os.ttyname(port))
        (self.folder / "new").rename(self.folder / "usb:1.0-port")
        os.close(port)

    def start(self, *words, baud=""):
        self.plug_in()
        self.serve("-o", "last.png", *words, listen=f"serial:usb:1.0-port{baud}")

    def ask(self, data, answer):
        while data:
            data = data[self.board.write(data):]
        got = b""
        while len(got) < len(answer) and select.select([self.board], [], [], HANG)[0]:
            got += self.board.read(4096)
        self.assertEqual(got, answer, self.log())

    def firmware(self, pixels):
        text = SWITCHED_ON + f"data {pixels}\n"
        return self.lcdemu("convert", "-", "--to", "bin", "-o", "-", stdin=text).raw

    def assert_shows(self, colour):
        self.assertEqual(read_png(self.folder / "last.png").at(0, 0), colour)

    def test_boot_messages_and_resets_fail_no_check(self):
        self.start("--check", "--once", baud=":921600")
        self.assertEqual(termios.tcgetattr(self.board)[4], termios.B921600)
        for pixels in ("00 1f 0d 0a 11 13 03 04", "f8 00 " + "12 34 " * 9000):
            self.ask(BOOT + self.firmware(pixels) + SYNC, OK)
        self.board.close()
        log = self.ended()
        self.assertEqual(log.count("board: ets Jul 29 2019 12:21:46\nboard: reset reason: 1\n"), 2)
        self.assertNotIn("\x1b", log)
        self.assertNotIn("damaged-input", log)
        self.assert_shows(RED)

    def test_a_reset_within_a_record(self):
        self.start()
        self.ask(self.firmware("00 1f " + "12 34 " * 500)[:-600] + BOOT, b"")
        self.ask(self.firmware("f8 00") + SYNC, OK)
        self.assertIn("damaged-input", self.stop())
        self.assert_shows(RED)

    def test_a_board_that_prints_a_text_trace(self):
        self.start("--check")
        text = SWITCHED_ON.replace("\n", "\r\n").encode()
        self.ask(BOOT + b"\xfe" + text + b"data f8 00\r\ncmd 0" + BOOT, b"")
        self.ask(text + b"data 00 1f\ncmd 00 00\nread data 2\n", b"77 75\n")
        self.stop()
        self.assert_shows(BLUE)

    def test_a_port_that_goes_away_and_comes_back(self):
        self.start()
        self.ask(self.firmware("00 1f") + SYNC, OK)
        self.board.close()
        self.wait_until(lambda: "port is gone" in self.log())
        self.plug_in()
        self.wait_until(lambda: not termios.tcgetattr(self.board)[3] & termios.ECHO)
        self.ask(self.firmware("f8 00") + SYNC, OK)
        self.stop()
        self.assert_shows(RED)

    def test_a_refused_board_is_told_and_may_start_again(self):
        self.start("--chip", "st7775r")
        self.ask(SIGNATURE + b"\x01\x06st7773" + SYNC,
                 b"error: the trace is for chip st7773, which conflicts with chip st7775r\n")
        self.ask(self.firmware("f8 00") + SYNC, OK)
        self.stop()
        self.assert_shows(RED)

    def test_bad_addresses(self):
        self.plug_in()
        self.write("notes", "mine")
        for address, cause in (("none", "No such file"), ("notes", "no serial port"),
                               ("usb:1.0-port:0", "baud")):
            self.assertIn(cause,
                          self.refusal("serve", "--headless", "--listen", f"serial:{address}"))


if __name__ == "__main__":
    unittest.main()
