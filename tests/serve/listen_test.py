"""Addresses, and who may connect."""
import socket
import unittest

from serving import ServerTest


class ListenTest(ServerTest):
    def listening(self, address):
        return self.refusal("serve", "--headless", "--listen", address)

    def test_tcp_is_on_loopback_and_port_0_is_printed(self):
        for address in ("tcp:0", "tcp:localhost:0"):
            self.serve(listen=address)
            self.assertRegex(self.address, r"^tcp:127\.0\.0\.1:[1-9]\d*$")
            self.assertEqual(self.connect().ask("sync\n"), "ok")
            self.assertIn("in use", self.listening(self.address))

    def test_bad_addresses(self):
        for address, cause in (("7775", "unix:PATH or tcp:"), ("tcp:65536", "port"),
                               ("tcp:", "port"), ("unix:", "path"), ("unix:" + "x" * 200, "path"),
                               ("unix:no/s", "No such file")):
            self.assertIn(cause, self.listening(address))

    def test_a_stale_socket_is_replaced(self):
        with socket.socket(socket.AF_UNIX) as stale:
            stale.bind(str(self.folder / "lcd.sock"))
        self.serve()
        self.assertEqual(self.connect().ask("sync\n"), "ok")

    def test_a_live_socket_is_neither_replaced_nor_disturbed(self):
        self.serve("--once")
        self.assertIn("in use", self.listening(self.address))
        self.assertEqual(self.connect().finish("sync\n"), b"ok\n")
        self.ended()

    def test_another_file_is_left_alone(self):
        self.write("notes", "mine")
        self.assertIn("no socket", self.listening("unix:notes"))
        self.serve()
        (self.folder / "notes").rename(self.folder / "lcd.sock")
        self.stop()
        self.assertEqual((self.folder / "lcd.sock").read_text(), "mine")

    def test_others_are_told_that_it_is_busy(self):
        self.serve("--once", listen="tcp:0")
        first = self.connect()
        first.ask("sync\n")
        others = [self.connect() for _ in range(40)]
        others[0].send("chip st7773\n")
        for other in others:
            self.assertRegex(other.ask(""), "^error: .*busy")
            other.close()
        self.assertEqual(first.finish("sync\n"), b"ok\n")
        self.ended()

    def test_clients_in_quick_succession_all_get_their_turn(self):
        self.serve("--chip", "st7775r", "--allow", "display-off")
        for value in range(1, 41):
            client = self.connect()
            client.send(f"wait 50ms\ncmd 00 22\ndata 00*100000\ncmd 00 20\ndata 00 {value:x}\n")
            client.close()
        self.assertEqual(self.connect().ask("read data 2\n"), "00 28")


if __name__ == "__main__":
    unittest.main()
