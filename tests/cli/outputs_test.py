"""An output appears whole or not at all, and never in place of an input."""
import os
import resource
import shutil
import signal
import subprocess
import unittest

from support import HANG, LCDEMU, SWITCHED_ON, ProgramTest, read_png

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

    def test_a_link_to_a_new_file_is_followed(self):
        (self.folder / "store").mkdir()
        (self.folder / "first.png").symlink_to("store/second.png")
        (self.folder / "store/second.png").symlink_to("real.png")
        self.lcdemu("render", "-", "-o", "first.png", stdin=NOISE)
        self.assertEqual(read_png(self.folder / "store/real.png").height, 220)
        self.assertTrue((self.folder / "first.png").is_symlink())

    def test_a_descriptor_that_appends_keeps_what_is_there(self):
        with open(self.write("log", "old\n"), "ab") as log:
            self.lcdemu("convert", "-", "-o", f"/dev/fd/{log.fileno()}", stdin="cmd 29\n",
                        pass_fds=[log.fileno()])
        self.assertRegex((self.folder / "log").read_text(), r"(?s)^old\n.*cmd 29\n")

    def test_no_signal_leaves_anything_behind(self):
        old = self.write("a.trace", "old")
        for number in signal.SIGTERM, signal.SIGHUP, signal.SIGKILL:
            with subprocess.Popen([LCDEMU, "convert", "-", "-o", "a.trace"], cwd=self.folder,
                                  env=os.environ | {"TMPDIR": "."}, stdin=subprocess.PIPE) as run:
                run.stdin.write(NOISE.encode() * 20)  # more than a pipe holds, so it has begun
                run.stdin.flush()
                run.send_signal(number)
            if run.returncode:  # else the signal is ignored here, as under nohup
                self.assertEqual((self.names(), old.read_text()), (["a.trace"], "old"))
            old.write_text("old")

    def test_a_closed_or_unread_standard_error_breaks_nothing(self):
        self.write("in", "chip st7773\n" + "frame blank\n" * 400)
        words = [LCDEMU, "render", "in", "--frames", "shots", "-o", "-"]
        unread, full = os.pipe()
        gone, broken = os.pipe()
        os.close(gone)
        for options in {"preexec_fn": lambda: os.close(2)}, {"stderr": broken}, {"stderr": full}:
            done = subprocess.run(words, cwd=self.folder, stdout=subprocess.PIPE, check=True,
                                  timeout=HANG, **options)
            self.assertEqual(read_png(done.stdout).width, 176)
        for descriptor in unread, full, broken:
            os.close(descriptor)

    def calls(self, *words, fault=(), **options):
        done = subprocess.run(["strace", "-f", *fault, LCDEMU, *words], text=True,
                              cwd=self.folder, input=NOISE, capture_output=True, **options)
        if "+++ exited" not in done.stderr:
            self.skipTest("strace may not trace here")
        return done.stderr

    @unittest.skipUnless(shutil.which("strace"), "needs strace")
    def test_a_golden_is_on_the_disk_before_it_takes_its_place(self):
        self.assertRegex(self.calls("compare", "-", "--golden", "a.png", "--update"),
                         r'(?s)fsync\(.*rename.*"a.png"')

    @unittest.skipUnless(shutil.which("strace"), "needs strace")
    def test_where_a_file_cannot_be_nameless_or_get_a_name_later(self):
        for fault in (["-P", ".", "-e", "inject=openat:error=EOPNOTSUPP"],
                      ["-e", "inject=linkat:error=ENOENT"]):
            self.assertIn("INJECTED", self.calls("render", "-", "-o", "a.png", fault=fault))
            self.assertEqual(self.names(), ["a.png"])
            self.assertEqual(read_png(self.folder / "a.png"), self.render("-", stdin=NOISE))
            (self.folder / "a.png").unlink()

    @unittest.skipUnless(shutil.which("strace"), "needs strace")
    def test_temporary_files_go_to_tmpdir(self):
        (self.folder / "mine").mkdir()
        for line in ("compare - --golden a.png --update --junit r", "convert - -o a.vcd",
                     "render - --animation a.png"):
            calls = self.calls(*line.split(), env=os.environ | {"TMPDIR": "mine"})
            self.assertIn('"mine', calls)
            self.assertNotRegex(calls, r'"/tmp(/[^/"]*)?", O_RDWR')


if __name__ == "__main__":
    unittest.main()
