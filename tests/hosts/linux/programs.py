"""Runs programs on the emulated Linux board."""
import os
import re
import subprocess
import sys
import textwrap
import unittest
from pathlib import Path

from support import ProgramTest, read_png

HERE = Path(__file__).resolve().parent
DEBIAN_PYTHON = "/usr/bin/python3"
UNITS = {"ps": 1, "ns": 10 ** 3, "us": 10 ** 6, "ms": 10 ** 9, "s": 10 ** 12}
DCS = ("--chip", "st7789", "--panel", "bare", "--set", "ram=0", "--pins", "dc=24")


def needs(*modules):
    found = os.path.exists(DEBIAN_PYTHON) and subprocess.run(
        [DEBIAN_PYTHON, "-c", "import " + ",".join(modules)], capture_output=True).returncode == 0
    return unittest.skipUnless(found, f"needs Debian's Python with {', '.join(modules)}")


class LinuxTest(ProgramTest):
    def run_program(self, options, *program, status=0):
        """Leaves last.png and run.trace. Returns the words of standard output."""
        self.done = self.lcdemu("run", "--headless", "-o", "last.png", "--record", "run.trace",
                                *options, "--", *program, status=status,
                                env=os.environ | {"PYTHONPATH": str(HERE),
                                                  "PYTHONDONTWRITEBYTECODE": "1",
                                                  "PATH": os.environ["PATH"] + ":/usr/sbin"})
        return self.done.out.split()

    def python(self, options, source, python=sys.executable, status=0):
        head = "import os, sys, time\nfrom kernel import *\n"
        return self.run_program(options, python, "-c", head + textwrap.dedent(source),
                                status=status)

    def picture(self):
        return read_png(self.folder / "last.png")

    def commands(self):
        """The codes of the commands that the display took."""
        text = self.lcdemu("decode", "run.trace").out
        return re.findall(r"\b(\w\w)h  +[A-Z]", text)

    def edges(self, pin):
        """The times in picoseconds, and the new levels, of a pin's changes in run.trace."""
        now, changes = 0, []
        for line in (self.folder / "run.trace").read_text().splitlines():
            if wait := re.fullmatch(r"wait ([\d.]+)(\w+)", line):
                now += round(float(wait[1]) * UNITS[wait[2]])
            elif (level := re.search(rf"\b{pin}=(\d)", line)) and (
                    not changes or changes[-1][1] != int(level[1])):
                changes.append((now, int(level[1])))
        return changes
