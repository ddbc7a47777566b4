"""The command line itself, and how inputs are opened."""
import re
import unittest

from support import RED, SWITCHED_ON, ProgramTest


class Usage(ProgramTest):
    def test_version(self):
        self.assertRegex(self.lcdemu("--version").out, r"^lcdemu \d+\.\d+\.\d+\n$")

    def test_each_command_has_help_with_examples(self):
        overview = self.lcdemu("--help").out
        names = re.findall(r"^  ([a-z]+) ", overview.split("Commands:")[1].split("\n\n")[0], re.M)
        self.assertLessEqual({"render", "check", "decode", "state", "convert", "list"}, set(names))
        for name in names:
            text = self.lcdemu(name, "--help").out
            self.assertIn("Examples:\n  lcdemu ", text)
            self.assertEqual(self.lcdemu("help", name).out, text)
            self.assertLessEqual(max(map(len, text.splitlines())), 100, name)

    def test_slips_are_named(self):
        self.write("a.trace", SWITCHED_ON)
        for words, message in [
            ("", "Usage:"),
            ("rendr a.trace", "did you mean 'render'?"),
            ("render a.trace --frame x", "did you mean '--frames'?"),
            ("--chp st7775r render a.trace", "did you mean '--chip'?"),
            ("state a.trace --scale 2", "'state' does not take --scale, which is for:"),
            ("check a.trace --strict=1", "--strict takes no value"),
            ("check a.trace --chip", "--chip needs a value"),
            ("check a.trace --chip --strict", "--chip needs a value"),
            ("check a.trace --chip st7757r", "did you mean 'st7775r'?"),
            ("check a.trace --look rael", "did you mean 'real'?"),
            ("check a.trace --bus spi4", "a.trace:2: the trace is for bus 8080-8, which conflicts"),
            ("check", "no input"),
            ("check a.trace missing.trace", "missing.trace: cannot open: No such file"),
            ("check .", ".: cannot read: Is a directory"),
            ("render a.trace", "-o is missing"),
            ("render a.trace -o a.png --scale 0", "from 1 to 32"),
            ("render a.trace -o a.png --at 20", "with its unit"),
            ("list pannels", "did you mean 'panels'?"),
        ]:
            with self.subTest(words):
                self.assertIn(message, self.refusal(*words.split()))

    def test_options_stand_anywhere(self):
        self.write("-a.trace", SWITCHED_ON.replace("chip st7775r", "") + "data f8 00")
        done = self.lcdemu("--chip", "ST7775R", "-o=-", "render", "--scale=1", "--", "-a.trace")
        self.assertEqual(done.raw, self.lcdemu("render", "./-a.trace", "--output", "-",
                                               "--chip=st7775r").raw)

    def test_inputs_play_in_turn_and_errors_name_the_right_one(self):
        self.write("init.trace", SWITCHED_ON)
        self.assertEqual(self.render("init.trace", "-", stdin="data f8 00").at(0, 0), RED)
        self.write("bad.trace", "\ndata 100\n")
        self.assertIn("bad.trace:2: the value 100 does not fit the 8 bits",
                      self.refusal("check", "init.trace", "bad.trace"))

    def test_a_missing_chip_and_raw_bytes_say_what_to_do(self):
        self.assertIn("<stdin>: no chip is named: give --chip",
                      self.refusal("check", "-", stdin="cmd 11\n"))
        for raw in bytes(range(256)) * 9, b"\xf8\x00" * 99999, b"#\x01\x1c\x00\xff":
            self.write("raw.bin", raw)
            self.assertIn("no D/C information", self.refusal("check", "--chip=st7775r", "raw.bin"))

    def test_an_empty_file_gets_a_warning(self):
        self.write("a.bin", "")
        self.assertIn("a.bin: warning: the file is empty [damaged-input]\n",
                      self.lcdemu("state", "--chip=st7775r", "a.bin").err)

    def test_a_bad_panel_file_is_named(self):
        self.write("a.trace", SWITCHED_ON)
        for content in "", "[]", "{", '{"width": -1}', b"\0\0\0":
            self.write("p.json", content)
            self.assertIn("lcdemu: p.json: ", self.refusal("check", "a.trace", "--panel=p.json"))

    def test_a_panel_file_may_be_utf16(self):
        self.write("p.json", '{"version": 1, "width": 100, "height": 50}'.encode("utf-16"))
        self.assertEqual(self.render("-", "--panel=p.json", stdin=SWITCHED_ON)[:2], (100, 50))

    def test_list(self):
        text = self.lcdemu("list").out
        for word in "st7775r", "6800-18", "cfaf176220u", "bare", "osc":
            self.assertIn(word, text)
        self.assertRegex(text, r"\n8080-8 .* default")
        self.assertNotIn("8080-8", self.lcdemu("list", "panels", "ST7775R").out)
        self.assertIn("read-mismatch", self.lcdemu("list", "codes").out)


if __name__ == "__main__":
    unittest.main()
