"""Diagnostics in the verdict: every report agrees with the exit status."""
import json
import os
import subprocess
import unittest
from xml.etree import ElementTree

from scenes import CheckTest
from support import LCDEMU

CLEAN = "chip st7773\nset start=on\nset ram=0\ncmd 3a\ndata 06\ncmd 2c\ndata 00*116160\n"
WARNING = CLEAN + "cmd 77\n"
ERROR = CLEAN + "cmd 0a\nread data 2 = -- 5a\n"


class Verdicts(CheckTest):
    def setUp(self):
        super().setUp()
        for name, text in {"clean": CLEAN, "warning": WARNING, "error": ERROR}.items():
            self.write(name, text)
        self.lcdemu("render", "clean", "-o", "gold.png")

    def reports(self, *words, status):
        """Asserts that they agree with the status. Returns the text, the XML, JSON and HTML."""
        result = self.lcdemu(*words, "--junit", "r.xml", "--html", "r.html", "--json",
                             status=status)
        xml, html = ((self.folder / name).read_text() for name in ("r.xml", "r.html"))
        junit, data = ElementTree.fromstring(xml), json.loads(result.out)
        bad = (status == 1, status == 2)
        self.assertEqual((junit.find(".//failure") is not None, junit.find(".//error") is not None),
                         bad)
        self.assertEqual((data["failed"] > 0, data["errors"] > 0), bad)
        self.assertEqual(('<section class="failed"' in html, '<section class="error"' in html), bad)
        return result.err, xml, result.out, html

    def test_what_fails_under_which_option(self):
        for words, failing in [("", ()), ("--check", ("error",)),
                               ("--strict", ("warning", "error")),
                               ("--strict --allow read-mismatch", ("warning",)),
                               ("--deny unknown-command", ("warning",)),
                               ("--check --deny unknown-command", ("warning", "error"))]:
            for name in "clean", "warning", "error":
                self.reports("compare", name, "--golden", "gold.png", *words.split(),
                             status=int(name in failing))

    def test_a_run_that_passes_still_counts_them(self):
        text, *files = self.reports("compare", "error", "warning", "--golden", "gold.png", status=0)
        self.assertIn("1 passed; diagnostics: 1 error, 1 warning\n", text)
        for said in files:
            self.assertIn("read-mismatch", said)

    def test_a_failure_shows_them(self):
        self.write("red", ERROR + "cmd 2c\ndata fc 00 00\n")
        said = self.reports("compare", "red", "--golden", "gold.png", status=1)
        for each in *said, ElementTree.fromstring(said[1]).find(".//failure").text:
            self.assertIn("read-mismatch", each)

    def test_the_keys_of_a_suite(self):
        cases = {"default": {"input": "error"}, "off": {"input": "error", "check": "off"},
                 "lenient": {}, "strict": {"check": "strict"}, "deny": {"deny": "unknown-command"},
                 "allow": {"check": "strict", "allow": ["tearing", "unknown-command"]}}
        self.write("s.json", json.dumps({"defaults": {"check": "errors"}, "cases": [
            {"name": name, "input": "warning", "golden": "gold.png"} | keys
            for name, keys in cases.items()]}))

        def failing(*words):
            return [result["case"] for result in self.results("test", "s.json", *words, status=1)
                    if result["outcome"] == "diagnostics"]

        self.assertEqual(failing(), ["default", "strict", "deny"])
        self.assertEqual(failing("--check"), ["default", "off", "strict", "deny"])
        self.assertEqual(failing("--strict", "--allow", "unknown-command"), ["default", "off"])

    def test_traffic_that_fails_the_check_makes_no_golden(self):
        self.lcdemu("compare", "error", "--golden", "new.png", "--update", "--check", status=1)
        self.assertFalse((self.folder / "new.png").exists())

    def test_a_damaged_input_never_passes_in_silence(self):
        whole = self.lcdemu("convert", "-", "--to", "bin", "-o", "-", stdin=CLEAN + "wait 1s\n").raw
        for content in whole[:-1], b"":
            self.write("cut", content)
            compare = ("compare", "clean", "cut", "--golden", "gold.png")
            for said in self.reports(*compare, status=0) + self.reports(*compare, "--strict",
                                                                        status=1):
                self.assertIn("damaged-input", said)
            for line in ("check", "check --json", "decode", "decode --json", "state", "identify",
                         "render -o a.png", "plot -o a.png", "convert -o a.bin"):
                result = self.lcdemu(*line.split(), "clean", "cut")
                self.assertIn("damaged-input", result.out + result.err, line)

    def test_damage_before_any_traffic_is_a_diagnostic_too(self):
        for content in b"", b"\x89LC", b"Time [s],CS,DC,SCK,MOSI\n", b"$timescale 1ns $end\n$scope":
            for words in ["check"], ["compare", "--golden", "gold.png"]:
                said = json.loads(self.lcdemu(*words, "-", "--json", stdin=content, status=2).out)
                self.assertEqual([each["code"] for each in said["diagnostics"]], ["damaged-input"])

    def test_a_binary_trace_with_only_a_header_makes_no_golden(self):
        header = self.lcdemu("convert", "-", "--to", "bin", "-o", "-", stdin="chip st7775r\n").raw
        said = self.lcdemu("compare", "-", "--golden", "a.png", "--update", stdin=header, status=2)
        self.assertIn("damaged-input", said.out)
        self.assertFalse((self.folder / "a.png").exists())

    def test_identify_sees_damage_far_behind_what_tells_the_chip(self):
        long = CLEAN + "data 00*700000\nframe a\nwait 1s\n"
        whole = self.lcdemu("convert", "-", "--to", "bin", "-o", "-", stdin=long).raw
        self.assertIn("damaged-input", self.lcdemu("identify", "-", stdin=whole[:-1]).err)

    def test_a_report_that_fails_shows_in_the_others(self):
        result = self.lcdemu("compare", "clean", "--golden", "gold.png", "--html", "r.html",
                             "--junit", "/dev/full", "--json", status=2)
        self.assertEqual(json.loads(result.out)["errors"], 1)
        self.assertIn("/dev/full: cannot write", (self.folder / "r.html").read_text())

    def test_so_does_text_that_cannot_be_printed(self):
        with open("/dev/full", "w") as full:
            done = subprocess.run([LCDEMU, "compare", "clean", "--golden", "gold.png", "--junit",
                                   "r.xml"], cwd=self.folder, stdout=full, stderr=subprocess.PIPE)
        self.assertEqual(done.returncode, 2)
        self.assertEqual(ElementTree.parse(self.folder / "r.xml").getroot().get("errors"), "1")

    def test_no_two_junit_tests_have_one_name(self):
        self.write("in", ERROR + "frame diagnostics\ncmd 2c\ndata fc*3\nframe diagnostics\n")
        self.lcdemu("compare", "in", "--golden", "g", "--check", "--junit", "r.xml", status=1)
        tests = ElementTree.parse(self.folder / "r.xml").iter("testcase")
        self.assertEqual([test.get("name") for test in tests],
                         ["diagnostics", "diagnostics (2)", "diagnostics (3)"])


def backwards(line):
    verb, *values = line.split()
    return " ".join([verb] + [f"{int(f'{int(v, 16):08b}'[::-1], 2):02x}" for v in values])


INIT = ("cmd 01", "cmd 11", "cmd 3a", "data 05", "cmd 36", "data 00", "cmd 2a", "data 0 0 0 0f",
        "cmd 2b", "data 0 0 0 0f", "cmd 29", "cmd 2c", "data" + " f8 00" * 256)
HEAD = "chip st7773\nbus spi4\nreset 10ms\nwait 150ms\n"


class Causes(CheckTest):
    """The host sends the lowest bit first, so the chip sees a string of unknown commands."""

    def setUp(self):
        super().setUp()
        self.write("in", HEAD + "".join(backwards(line) + "\nwait 150ms\n" for line in INIT))

    def assert_folded(self, text):
        self.assertRegex(text, r"\[wiring\]\n(.*\n){2} +this explains .*unknown-command")
        self.assertNotIn("[unknown-command]", text)

    def test_check_puts_the_cause_first(self):
        text = self.lcdemu("check", "in").out
        self.assertIn("[wiring]", text.splitlines()[0])
        self.assert_folded(text)
        self.assertRegex(self.lcdemu("check", "in", "--effects").out, r"\n    in:.*unknown-command")
        self.assertRegex(self.lcdemu("check", "in", "--allow", "wiring").out, r"(?m)^in:.*unknown-")
        cause, effect, *_ = json.loads(self.lcdemu("check", "in", "--json").out)["diagnostics"]
        self.assertEqual((cause["code"], effect["cause"]), ("wiring", "wiring"))

    def test_render_tells_it_unasked(self):
        said = self.lcdemu("render", "in", "-o", "a.png").err
        self.assert_folded(said)
        self.assertEqual(said.count("warning:"), 1)

    def test_so_do_the_reports(self):
        text = self.lcdemu("compare", "in", "--golden", "a.png", "--junit", "r.xml", "--html",
                           "r.html", status=1).out
        for said in text, *((self.folder / name).read_text() for name in ("r.xml", "r.html")):
            self.assert_folded(said)

    def on_terminal(self, **variables):
        ours, theirs = os.openpty()
        with open(ours, "rb", buffering=0) as screen, open(theirs, "wb") as terminal:
            subprocess.run([LCDEMU, "check", "in"], cwd=self.folder, stdout=terminal,
                           env=os.environ | {"TERM": "xterm", "NO_COLOR": ""} | variables)
            return screen.read(4096)

    def test_only_a_terminal_gets_colour(self):
        self.assertIn(b"\x1b[1;35mwarning\x1b[0m", self.on_terminal())
        self.assertNotIn(b"\x1b", self.on_terminal(NO_COLOR="1"))
        self.assertNotIn(b"\x1b", self.lcdemu("check", "in").raw)


if __name__ == "__main__":
    unittest.main()
