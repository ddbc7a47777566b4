"""serve --golden."""
import re
import unittest
from xml.etree import ElementTree

from scenes import ELL, CheckTest, draw, png, trace
from serving import SIGNATURE, ServerTest
from support import RED, read_png

MORE = {(100, 100): RED}
FRAMES = trace(ELL) + "frame one\n" + draw(MORE) + "frame two\n"


def verdicts_in(text):
    """A server prints diagnostics as they come, and so not with the verdicts."""
    return re.sub(r"(?m)^ +client\S*: warning: .*\n( {12}.*\n)*", "", text)


class Live(ServerTest, CheckTest):
    def session(self, traffic, *words, status):
        self.serve("--once", *words)
        replies = self.connect().finish(traffic)
        self.ended(status)
        return replies

    def test_verdicts_and_reports_are_those_of_compare(self):
        for name, dots in {"one": ELL, "two": ELL, "old": ELL}.items():
            self.write(f"gold/{name}.png", png(dots))
        words = ("--golden", "gold", "--junit", "r.xml", "--diff", "diff")

        def outputs():
            files = [self.folder / "r.xml", self.folder / "diff/two.diff.png"]
            tests = ElementTree.tostring(ElementTree.parse(files[0]).find("testsuite/testcase[2]"))
            picture = files[1].read_bytes()
            for file in files:
                file.unlink()
            return tests.split(b"\nclient:")[0], picture

        text = self.lcdemu("compare", self.write("client", FRAMES).name, *words, status=1).out
        expected = outputs()
        self.assertEqual(self.session(FRAMES, *words, status=1), b"")
        self.assertEqual(verdicts_in(self.server.stdout.read().decode()), verdicts_in(text))
        self.assertEqual(outputs(), expected)
        self.session(FRAMES, "--golden", "gold/one.png", "--budget", 1, status=0)
        self.session(FRAMES, "--golden", "gold/one.png", status=1)

    def test_an_update_waits_for_the_end(self):
        self.serve("--golden", "gold", "--update")
        self.assertEqual(self.connect().ask(FRAMES + "sync\n"), "ok")
        self.assertFalse((self.folder / "gold").exists())
        self.stop()
        self.assertEqual(read_png(self.folder / "gold/two.png"), read_png(png(ELL | MORE)))

    def test_a_bad_or_silent_client_updates_nothing(self):
        cut = self.lcdemu("convert", "-", "--to", "bin", "-o", "-", stdin=FRAMES).raw[:-1]
        for traffic in (FRAMES + "nonsense\n", cut, ""):
            for golden in ("gold", "last.png"):
                self.session(traffic, "--chip", "st7775r", "--golden", golden, "--update", status=2)
                self.assertEqual(list(self.files()), ["server.log"])

    def test_a_frame_name_cannot_leave_the_folders(self):
        binary = self.lcdemu("convert", "-", "--to", "bin", "-o", "-", stdin="frame abcde\n").raw
        self.assertTrue(binary.startswith(SIGNATURE))
        for traffic in ("frame ../up\n", f"frame {self.folder}/up\n",
                        binary.replace(b"abcde", b"../up")):
            for update in ([], ["--update"]):
                self.session(traffic, "--chip", "st7775r", "--golden", "gold", "--diff", "diff",
                             *update, status=2)
                self.assertEqual(list(self.files()), ["server.log"])

    def test_options_that_do_not_go_together(self):
        for words, message in [(["--update"], "goes with --golden"),
                               (["--golden", "gold", "--frames", "gold"], "overwrite a golden"),
                               (["--golden", "a.png", "-o", "a.png"], "would overwrite a golden"),
                               (["--golden", "gold", "--json", "-o", "-"], "cannot both go")]:
            self.assertIn(message,
                          self.refusal("serve", "--headless", "--listen", "unix:s", *words))
        self.assertEqual(self.files(), {})


if __name__ == "__main__":
    unittest.main()
