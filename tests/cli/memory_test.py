"""Memory does not grow with the input."""
import os
import subprocess
import unittest

from support import LCDEMU, SWITCHED_ON, ProgramTest


class Memory(ProgramTest):
    def peak_kib(self, command, start, piece, times):
        """The program's peak once it has been sent all of the input but its end."""
        with subprocess.Popen([LCDEMU, *command, "-"], stdin=subprocess.PIPE,
                              stdout=subprocess.DEVNULL) as program:
            program.stdin.write(start)
            for _ in range(times):
                program.stdin.write(piece)
            program.stdin.flush()
            with open(f"/proc/{program.pid}/status") as status:
                peak = next(int(line.split()[1]) for line in status if line.startswith("VmHWM"))
        self.assertEqual(program.returncode, 0)
        return peak

    @unittest.skipUnless(os.path.exists("/proc/self/status"), "needs Linux")
    def test_ten_times_the_input_takes_no_more_memory(self):
        text = SWITCHED_ON.encode()
        binary = b"\x89LCD\r\n\x1a\x01\x01\x07st7775r\x11\x02\x00\x22"
        for command, start, piece in [
            (["check"], text + b"data", b" 12 34*2" * 65536),
            (["decode"], text + b"#", b" comment" * 65536),
            (["convert", "-o", "-"], b"chip st7775r\nbus spi3\nxfer", b" 112 134" * 65536),
            (["state"], binary, b"\x21\x80\x80\x20" + bytes(2 ** 19)),
        ]:
            small, large = (self.peak_kib(command, start, piece, times) for times in (2, 20))
            self.assertLess(large - small, 2048, command)


if __name__ == "__main__":
    unittest.main()
