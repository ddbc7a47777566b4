"""An output appears whole or not at all, and never in place of an input."""
import os
import resource
import subprocess
import unittest

from support import LCDEMU, SWITCHED_ON, ProgramTest, read_png

NOISE = SWITCHED_ON.replace("set ram=0", "") + "data 12 34 56 78\n" * 2000


def small_disk():
    resource.setrlimit(resource.RLIMIT_FSIZE, (2000, 2000))


class Outputs(ProgramTest):
    def names(self):
        return sorted(path.name for path in self.folder.iterdir())

    def test_an_input_is_never_overwritten(self):
        text = SWITCHED_ON + "frame shot\n"
        trace = self.write("a.trace", text)
        os.link(trace, self.folder / "shot.png")
        (self.folder / "soft.bin").symlink_to(trace)
        self.write("p.json", "{}")
        for words in ("convert a.trace -o ./a.trace", "convert a.trace -o soft.bin",
                      "render a.trace --frames .", "render a.trace --panel p.json -o p.json"):
            self.assertIn("would overwrite an input", self.refusal(*words.split()))
        self.assertEqual(trace.read_text(), text)

    def test_a_full_disk_leaves_the_old_file(self):
        self.write("in.trace", NOISE)
        for command, name in [("render", "a.png"), ("plot", "a.png"), ("convert", "a.trace"),
                              ("convert", "a.bin"), ("convert", "a.vcd")]:
            old = self.write(name, "old")
            message = self.refusal(command, "in.trace", "-o", name, preexec_fn=small_disk)
            self.assertIn("File too large", message)
            self.assertEqual(old.read_text(), "old")
            self.assertEqual(self.names(), [name, "in.trace"])
            old.unlink()

    def test_bad_input_leaves_nothing(self):
        self.refusal("convert", "-", "-o", "a.bin", stdin=NOISE + "oops")
        self.assertEqual(self.names(), [])

    def test_an_unwritable_path_is_named(self):
        for path in "no/a.png", ".":
            message = self.refusal("render", "-", "-o", path, stdin=NOISE)
            self.assertIn(f"{path}: cannot write", message)

    def test_a_full_standard_output_is_an_error(self):
        with open(self.folder / "out", "wb") as out:
            done = subprocess.run([LCDEMU, "state", "-"], input=NOISE.encode(), stdout=out,
                                  stderr=subprocess.PIPE, preexec_fn=small_disk)
        self.assertEqual(done.returncode, 2)
        self.assertIn(b"cannot write", done.stderr)

    def test_dev_stdout_is_written_not_replaced(self):
        with open(self.folder / "out", "w+b") as out:
            subprocess.run([LCDEMU, "render", "-", "-o", "/dev/stdout"], input=NOISE.encode(),
                           stdout=out, check=True)
            out.seek(0)
            self.assertEqual(read_png(out.read()).width, 176)

    def test_a_link_and_permissions_are_kept(self):
        target = self.write("real.png", "old")
        target.chmod(0o640)
        (self.folder / "link.png").symlink_to(target)
        self.lcdemu("render", "-", "-o", "link.png", stdin=NOISE)
        self.assertEqual(read_png(target).height, 220)
        self.assertEqual(target.stat().st_mode & 0o777, 0o640)


if __name__ == "__main__":
    unittest.main()
