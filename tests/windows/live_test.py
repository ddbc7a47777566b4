"""lcdemu.exe as a live display, and the client on Windows."""
import signal
import subprocess
import unittest

from serving import Connection
from support import BUILD, HANG, RED, SWITCHED_ON, read_png
from wine import BUILD_WINDOWS, WineTest, dos

BOUNCE = BUILD_WINDOWS / "tools/examples/bounce.exe"
ALL_RED = SWITCHED_ON + "data " + "f8 00 " * 176 * 220 + "\n"


class LiveTest(WineTest):
    def serve(self, *words):
        self.server = self.start("serve", "--headless", "--listen", "tcp:127.0.0.1:0", *words)
        greeting = self.server.stdout.readline().decode()
        self.assertRegex(greeting, "^listening on ")
        return greeting.split()[-1]

    def bounced_on_linux(self):
        self.lcdemu("run", "--headless", "-o", "linux.png", "--", BUILD / "tools/examples/bounce",
                    "", 5)
        return read_png(self.folder / "linux.png")

    def test_a_client_on_tcp(self):
        address = self.serve("--once", "-o", "last.png", "--record", "запись.bin")
        self.exe(address, 5, program=BOUNCE)
        self.ended(self.server)
        self.assertEqual(read_png(self.folder / "last.png"), self.bounced_on_linux())
        self.assertEqual(self.render("запись.bin"), self.bounced_on_linux())

    def test_a_client_from_linux(self):
        address = self.serve("--once", "-o", "last.png")
        subprocess.run([BUILD / "tools/examples/bounce", address, "5"], check=True, timeout=HANG)
        self.ended(self.server)
        self.assertEqual(read_png(self.folder / "last.png"), self.bounced_on_linux())

    def test_a_client_that_writes_a_file(self):
        self.exe("file:.\\a.bin", 5, program=BOUNCE)
        self.assertEqual(self.render("a.bin"), self.bounced_on_linux())

    def test_run_tells_its_program_the_address(self):
        self.exe("run", "--headless", "-o", "last.png", "--", dos(BOUNCE), "", 5)
        self.assertEqual(read_png(self.folder / "last.png"), self.bounced_on_linux())
        self.exe("run", "--headless", "--chip", "st7775r", "--", "cmd", "/c", "exit 3", status=1)

    def test_a_port_that_is_taken_is_refused(self):
        address = self.serve()
        self.assertIn(address, self.exe("serve", "--headless", "--listen", address, status=2)[1])

    def test_ctrl_c_ends_a_server_with_its_outputs_written(self):
        """Wine makes a Ctrl-C of SIGINT."""
        client = Connection(self.serve("-o", "last.png", "--record", "a.trace"))
        self.addCleanup(client.close)
        self.assertEqual(client.ask(ALL_RED + "cmd 00 00\nread data 2\n"), "77 75")
        self.server.send_signal(signal.SIGINT)
        self.ended(self.server)
        self.assertEqual(read_png(self.folder / "last.png").colours(), {RED})
        self.assertEqual(self.render("a.trace").colours(), {RED})

    def test_ctrl_c_leaves_no_temporary_file(self):
        process = self.start("convert", "-", "-o", "a.bin")
        process.stdin.write(ALL_RED.encode() * 4)  # more than a pipe holds, so it is under way
        process.stdin.flush()
        process.send_signal(signal.SIGINT)
        self.assertNotEqual(process.wait(HANG), 0)
        self.assertEqual(list(self.folder.iterdir()), [])


if __name__ == "__main__":
    unittest.main()
