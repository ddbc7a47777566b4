"""Clients that flood, stall, talk nonsense or vanish."""
import os
import random
import unittest
from pathlib import Path

from serving import SIGNATURE, ServerTest
from support import BLACK, RED, SWITCHED_ON, read_png


class UnrulyTest(ServerTest):
    def send_until_blocked(self, client, data):
        client.socket.settimeout(0.3)
        with self.assertRaises(TimeoutError):
            for _ in range(100_000):
                client.send(data)

    def memory_kib(self):
        status = Path(f"/proc/{self.server.pid}/status").read_text()
        return int(status.partition("VmRSS:")[2].split()[0])

    def test_no_statement_holds_up_shutdown(self):
        for flood, is_lost in (("data 00*1000000000\n", True), ("read data 1000000000\n", True),
                               ("data 00", False),
                               ("wait 80000s\n", False), ("frame f\n" * 5, False)):
            self.serve("-o", "last.png", "--real-time" if "wait" in flood else "--once")
            client = self.connect()
            client.ask(SWITCHED_ON + "sync\n")
            client.send(flood * 100)
            self.stop_flood() if is_lost else self.stop()
            self.assertEqual(read_png(self.folder / "last.png").colours(), {BLACK})

    @unittest.skipUnless(os.path.exists("/proc/self/status"), "needs /proc")
    def test_a_client_that_never_reads_is_held_back_and_then_forgotten(self):
        self.serve()
        client = self.connect()
        client.ask(SWITCHED_ON + "sync\n")
        before = self.memory_kib()
        self.send_until_blocked(client, "read data 1000000000\n" * 100)
        self.assertLess(self.memory_kib() - before, 4096)
        client.close()
        self.assertEqual(self.connect().ask("sync\n"), "ok")
        self.assertIn("reads unread", self.stop(status=2))

    def test_a_client_that_leaves_without_its_replies_is_played_to_the_end(self):
        self.serve("--once", "-o", "last.png")
        client = self.connect()
        client.send(SWITCHED_ON + "sync\n" * 20000 + "data f8 00\n")
        client.close()
        self.ended()
        self.assertEqual(read_png(self.folder / "last.png").at(0, 0), RED)

    def test_a_client_that_vanishes_in_a_record(self):
        self.serve("-o", "last.png", "--record", "r.bin")
        self.connect().finish(SWITCHED_ON)
        self.connect().finish(SIGNATURE + b"\x21\xff\xff\xff\x7f\xf8\x00")
        self.assertEqual(self.connect().ask("data f8 00\nsync\n"), "ok")
        self.assertIn("middle of a record", self.stop())
        picture = read_png(self.folder / "last.png")
        self.assertEqual([picture.at(x, 0) for x in range(3)], [RED, RED, BLACK])
        self.assertEqual(self.render("r.bin"), picture)

    def test_nonsense_gets_an_error(self):
        self.serve("--chip", "st75256", "--bus", "i2c", "--frames", "shots")
        noise = random.Random(1)
        for _ in range(20):
            self.assertIn(b"error: ", self.connect().finish(noise.randbytes(5000)))
        for record in (b"\x0a\x04../x", b"\x03\x06a.json", b"\x21" + b"\xff" * 6, b"\x07\x00"):
            self.assertRegex(self.connect().finish(SIGNATURE + record), b"^error: ")
        self.assertEqual(self.connect().ask("sync\n"), "ok")
        self.stop()
        self.assertEqual(sorted(p.name for p in self.folder.rglob("*")), ["server.log", "shots"])


if __name__ == "__main__":
    unittest.main()
