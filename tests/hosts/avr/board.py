"""Builds AVR firmware and runs it on a live display."""
import re
import subprocess
from pathlib import Path

from serving import ServerTest
from support import BUILD, HANG

HERE = Path(__file__).resolve().parent


class BoardTest(ServerTest):
    def build(self, source, *flags, mcu="atmega328p"):
        """`source` is a path, or C to follow prelude.h."""
        if isinstance(source, str):
            source = self.write("main.c", '#include "prelude.h"\n' + source)
        subprocess.run(["avr-gcc", f"-mmcu={mcu}", "-DF_CPU=16000000", "-Os", "-Wall", "-Werror",
                        f"-I{HERE}", *flags, source, "-o", self.folder / "main.elf"], check=True)
        self.mcu = mcu

    def avr(self, *words, status=0, stdin=b""):
        done = subprocess.run([BUILD / "lcdemu-avr", *words], cwd=self.folder, capture_output=True,
                              input=stdin, timeout=HANG)
        self.assertEqual(done.returncode, status, done.stderr)
        return done.stdout, done.stderr.decode()

    def run_firmware(self, chip, bus, pins, *words, serve=("--check",), status=0):
        """Leaves last.png and run.trace. Returns what the UART sent, and standard error."""
        self.serve("--once", "-o", "last.png", "--record", "run.trace", *serve)
        result = self.avr("--mcu", self.mcu, "--freq", "16MHz", "--connect", self.address, "--chip",
                          chip, "--bus", bus, "--pins", pins, "main.elf", *words, status=status)
        self.ended()
        return result

    def to_file(self, chip, bus, pins, *words, **options):
        """The same with no display, for firmware that reads nothing. Leaves out.bin."""
        return self.avr("--mcu", self.mcu, "--connect", "file:out.bin", "--chip", chip, "--bus",
                        bus, "--pins", pins, "main.elf", *words, **options)

    def traffic(self):
        """The commands of out.bin, by name."""
        return re.findall(r"\b\w\wh  +([A-Z]+)\b", self.lcdemu("decode", "out.bin").out)

    def edges(self, change):
        """The times in picoseconds at which run.trace holds a change like "wr=0"."""
        now, times, last = 0, [], None
        pin = change.partition("=")[0]
        for line in (self.folder / "run.trace").read_text().splitlines():
            verb, *words = line.split()
            if verb == "wait":
                number = words[0].rstrip("pnums")
                unit = ["ps", "ns", "us", "ms", "s"].index(words[0][len(number):])
                now += round(float(number) * 1000 ** unit)
            for word in (word for word in words if word.partition("=")[0] == pin):
                times += [now] if word == change != last else []
                last = word
        return times
