"""What lies under traces/: the samples, and the restaged faults."""
import json
import re
import subprocess
import unittest

from support import BUILD, ROOT, ProgramTest, read_png

TRACES = ROOT / "traces"
CHIPS = sorted(page.parents[1].name for page in (ROOT / "models").glob("*/panels/bare.json"))


class Samples(ProgramTest):
    def test_they_are_what_the_generator_makes(self):
        subprocess.run([BUILD / "tools/samples/make-samples", self.folder], check=True)
        for chip in CHIPS:
            made, kept = self.folder / chip, TRACES / chip
            self.assertEqual((made / "demo.trace").read_text(), (kept / "demo.trace").read_text())
            if (kept / "demo.bin").exists():
                self.lcdemu("convert", made / "demo.trace", "-o", made / "demo.bin")
                self.assertEqual((made / "demo.bin").read_bytes(), (kept / "demo.bin").read_bytes())
            for name in ("golden/card.png", "golden/end.png"):
                self.assertEqual(read_png(made / name), read_png(kept / name))

    def test_they_pass_a_strict_check(self):
        for path in TRACES.glob("*/demo.*"):
            self.lcdemu("check", "--strict", path)

    def test_the_suite_holds_every_chip(self):
        suite = json.loads((TRACES / "suite.json").read_text())
        inputs = {case["input"] for case in suite["cases"]}
        self.assertLessEqual({f"{chip}/demo.trace" for chip in CHIPS}, inputs)


class Faults(ProgramTest):
    def test_each_is_named_by_its_cause(self):
        for path in sorted((TRACES / "faults").glob("*.trace")):
            with self.subTest(path.name):
                expected = re.findall(r"^# expect: (\S+) *(.*?) *$", path.read_text(), re.M)
                self.assertTrue(expected)
                report = json.loads(self.lcdemu("check", "--json", path, status=None).out)
                for code, words in expected:
                    said = [d["message"] for d in report["diagnostics"] if d["code"] == code]
                    self.assertTrue(any(words in message for message in said), (code, words, said))


if __name__ == "__main__":
    unittest.main()
