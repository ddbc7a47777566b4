"""Runs lcdemu.exe under Wine, out of the ZIP that users get. LCDEMU_BUILD is the Linux build."""
import atexit
import functools
import os
import subprocess
import tempfile
import zipfile
from pathlib import Path

from desktop import Desktop
from support import HANG, ROOT, ProgramTest

BUILD_WINDOWS = Path(os.environ.get("LCDEMU_BUILD_WINDOWS", ROOT / "build-windows")).resolve()


def dos(path):
    return "Z:" + str(path).replace("/", "\\")


class Wine:
    """A Windows of its own, on a screen of its own, with the package under a Unicode name."""

    def __init__(self):
        self.scratch = tempfile.TemporaryDirectory()
        top = Path(self.scratch.name)
        self.desktop = Desktop()
        self.environment = {name: value for name, value in self.desktop.environment.items()
                            if name != "SDL_VIDEODRIVER"} | {
            "WINEPREFIX": str(top / "prefix"), "WINEDEBUG": "-all", "LC_ALL": "C.UTF-8",
            "WINEDLLOVERRIDES": "mscoree,mshtml,winemenubuilder.exe="}
        with zipfile.ZipFile(next(BUILD_WINDOWS.glob("lcdemu-*-windows.zip"))) as package:
            package.extractall(top / "Программы 工具")
        self.package = next((top / "Программы 工具").iterdir())
        self.exe = self.package / "lcdemu.exe"
        (top / "prefix").mkdir()
        self.run_quietly("wineserver", "--persistent")
        atexit.register(self.close)
        self.run_quietly("wineboot", "--init")

    def run_quietly(self, *command):
        """Wine's own processes would keep a pipe open."""
        subprocess.run(command, env=self.environment, stdin=subprocess.DEVNULL, timeout=HANG,
                       stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL, check=True)

    def close(self):
        self.run_quietly("wineserver", "--kill")
        self.run_quietly("wineserver", "--wait")
        self.desktop.close()
        self.scratch.cleanup()


@functools.cache
def wine():
    return Wine()


class WineTest(ProgramTest):
    """self.exe() is to Windows what self.lcdemu() is to Linux."""

    def start(self, *words, program=None, **options):
        options = {"stdin": subprocess.PIPE, "stdout": subprocess.PIPE, "stderr": subprocess.PIPE,
                   "cwd": self.folder, "env": wine().environment} | options
        process = subprocess.Popen(["wine", program or wine().exe, *map(str, words)], **options)
        self.addCleanup(process.__exit__, None, None, None)
        self.addCleanup(process.kill)
        return process

    def ended(self, process, status=0, stdin=b""):
        """Returns standard output as bytes, and standard error as text."""
        out, err = process.communicate(stdin, timeout=HANG)
        self.assertEqual(process.returncode, status, err)
        return out, err.decode()

    def exe(self, *words, status=0, stdin=b"", **options):
        return self.ended(self.start(*words, **options), status, stdin)
