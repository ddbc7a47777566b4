"""The client's two files compile alone, wherever firmware is built."""
import shutil
import subprocess
import unittest

from support import ROOT, ProgramTest


class PortableTest(ProgramTest):
    def compile(self, compiler, *flags):
        if not shutil.which(compiler):
            self.skipTest(f"needs {compiler}")
        shutil.copy(ROOT / "include/lcdemu/client.h", self.folder)
        shutil.copy(ROOT / "src/client/client.c", self.folder)
        done = subprocess.run([compiler, "-Wall", "-Wextra", "-Wpedantic", "-Werror", *flags],
                              cwd=self.folder, capture_output=True, text=True)
        self.assertEqual(done.returncode, 0, done.stderr)

    def test_c99(self):
        self.compile("cc", "-std=c99", "-c", "client.c")

    def test_as_cpp(self):
        self.compile("c++", "-std=c++11", "-x", "c++", "-c", "client.c")

    def test_called_from_cpp(self):
        self.write("main.cpp", '#include "client.h"\n'
                   'int main() { lcdemu_client c; return lcdemu_client_connect(&c, "", 0, 0); }\n')
        self.compile("cc", "-c", "client.c")
        self.compile("c++", "main.cpp", "client.o")

    def test_windows_as_c99_and_with_no_sockets(self):
        self.write("main.c", '#include "client.h"\n'
                   'int main(void) { lcdemu_client c; '
                   'return lcdemu_client_connect(&c, 0, 0, 0); }\n')
        self.compile("x86_64-w64-mingw32-gcc", "-std=c99", "main.c", "client.c", "-lws2_32")
        self.compile("x86_64-w64-mingw32-gcc", "-DLCDEMU_CLIENT_POSIX=0", "-shared", "client.c")

    def test_windows_as_cpp(self):
        self.compile("x86_64-w64-mingw32-g++", "-std=c++11", "-x", "c++", "-c", "client.c")

    def test_avr_with_no_c_library(self):
        self.compile("avr-gcc", "-mmcu=atmega328p", "-Os", "-ffreestanding", "-nostdlib",
                     "client.c", "-lgcc")


if __name__ == "__main__":
    unittest.main()
