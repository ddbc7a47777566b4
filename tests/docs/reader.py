"""A reader of the manual, who types its commands, saves its files and looks at its windows."""
import os
import re
import signal
import subprocess
import tempfile
import time
from typing import NamedTuple

from desktop import Desktop, wait_for
from support import BUILD, HANG, ROOT, Picture, ProgramTest

# Each command gets a shell of its own, which takes over the folder and the variables of the last.
SHELL = """set -o pipefail; source "$0"; (exit {status})
{command}
status=$?; {{ export -p; printf 'cd %q\\n' "$PWD"; }} > "$0"; exit $status"""


class Block(NamedTuple):
    language: str
    text: str
    file: str  # the last `name` in the text before the block


def blocks(page, heading=None):
    """The fenced blocks of a page, or of one section of it."""
    text = (ROOT / page).read_text()
    if heading:
        text = text.split(f"\n## {heading}\n")[1].split("\n## ")[0]
    return [Block(language, body, ["", *re.findall(r"`([^`]+)`", before)][-1])
            for before, language, body in re.findall(r"(.*?)^```(\w+)\n(.*?)^```$", text,
                                                     re.M | re.S)]


def output_pattern(shown):
    """The lines must come in this order, and `...` is any text."""
    lines = [".*".join(map(re.escape, line.split("..."))) for line in shown.splitlines()
             if line.strip() != "..."]
    return "(?m)" + r"\n(?:.*\n)*?".join(f"^{line}$" for line in lines)


def painted(width, height, colour_at):
    return Picture(width, height, bytes(level for y in range(height) for x in range(width)
                                        for level in colour_at(x, y)))


class ReaderTest(ProgramTest):
    """The test's folder is the reader's home. The shell starts in a clone that has been built."""

    def setUp(self):
        super().setUp()
        self.desktop, self.status, self.windows = None, 0, []
        self.environment = os.environ | {"HOME": str(self.folder), "DISPLAY": ""}
        self.here = self.folder / "lcdemu"
        (self.here / "build").mkdir(parents=True)
        for name in "traces", "tools", "include", "src":
            (self.here / name).symlink_to(ROOT / name)
        for name in "lcdemu", "tools", "cmake_install.cmake":
            (self.here / "build" / name).symlink_to(BUILD / name)
        self.state = self.write("state", f"cd '{self.here}'")

    def expect_windows(self, *sights):
        """The picture or the text that each window must show, in turn."""
        self.desktop = Desktop()
        self.addCleanup(self.desktop.close)
        self.environment = self.desktop.environment | {
            name: self.environment[name] for name in ("HOME", "PATH")}
        self.windows = list(sights)

    def start(self, command, output):
        process = subprocess.Popen(
            ["bash", "-c", SHELL.format(status=self.status, command=command), self.state],
            env=self.environment, stdin=subprocess.DEVNULL, stdout=output, stderr=output,
            start_new_session=True)
        self.addCleanup(process.wait)
        self.addCleanup(lambda: process.poll() is None and os.killpg(process.pid, signal.SIGKILL))
        return process

    def has_window(self):
        return self.desktop and self.desktop.shot().text("Diagnostics")

    def look_and_close(self):
        sight = self.windows.pop(0)

        def is_shown():
            shot = self.desktop.shot()
            if isinstance(sight, str):
                return shot.text(sight)
            return any(shot.holds(sight, zoom) for zoom in range(1, 9))
        wait_for(str(sight), is_shown)
        self.desktop.press("q")
        wait_for("the window to close", lambda: not self.has_window())

    def type(self, command):
        """Returns standard output and standard error as one text."""
        with tempfile.TemporaryFile("w+") as output:
            process, deadline = self.start(command, output), time.monotonic() + HANG
            while process.poll() is None:
                self.assertLess(time.monotonic(), deadline, command)
                time.sleep(0.1 if self.desktop else 0.01)
                if self.has_window():
                    self.look_and_close()
            self.status = process.returncode
            output.seek(0)
            return output.read()

    def converse(self, text):
        """A command may fail only if the page then shows its status."""
        steps = re.findall(r"^\$ ((?:.*[\\|]\n)*.*)\n((?:(?!\$ ).*\n)*)", text, re.M)
        for (command, shown), (following, _) in zip(steps, [*steps[1:], ("", "")]):
            said = self.type(command)
            self.assertRegex(said, output_pattern(shown), command)
            if following != "echo $?":
                self.assertEqual(self.status, 0, f"{command}\n{said}")

    def path(self, name):
        return self.folder / self.type("pwd").strip() / name

    def edit(self, path, diff):
        old, new = ("".join(line[1:] for line in diff.splitlines(True) if line[0] != other)
                    for other in "+-")
        self.assertEqual(path.read_text().count(old), 1, diff)
        path.write_text(path.read_text().replace(old, new))

    def follow(self, page, heading=None):
        self.assertIn("console", [block.language for block in blocks(page, heading)])
        for block in blocks(page, heading):
            if block.language == "console":
                self.converse(block.text)
            elif block.language == "diff":
                self.edit(self.path(block.file), block.text)
            elif re.fullmatch(r"\w+\.\w+", block.file):
                self.path(block.file).write_text(block.text)
