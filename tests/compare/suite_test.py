"""lcdemu test."""
import json
import unittest

from scenes import ELL, CheckTest, png, trace
from support import RED

SUITE = "ui/suite.json"


class Suites(CheckTest):
    def setUp(self):
        super().setUp()
        self.write("ui/ell.trace", trace(ELL))
        self.write("ui/ell.png", png(ELL))
        self.write("ui/near.png", png(ELL | {(0, 0): (2, 2, 2), (5, 5): RED}))

    def suite(self, cases, **more):
        """`cases` map a name to what differs from a case that passes."""
        self.write(SUITE, json.dumps({"version": 1, **more, "cases": [
            {"name": name, "input": "ell.trace", "golden": "ell.png"} | changes
            for name, changes in cases.items()]}))

    def verdicts(self, *words, status=0):
        return {r["case"]: r["outcome"] for r in self.results("test", SUITE, *words, status=status)}

    def test_paths_are_relative_to_the_suite(self):
        head, rest = trace(ELL).split("reset", 1)
        self.write("ui/parts/head", head)
        self.write("ui/-", "reset" + rest)
        self.write("ui/glass.json", '{"width": 20, "height": 30}')
        self.write("ui/small.png", png(ELL, width=20, height=30))
        self.suite({"parts": {"input": ["parts/head", "-"]},
                    "absolute": {"golden": str(self.folder / "ui/ell.png")},
                    "panel": {"panel": "glass.json", "golden": "small.png"}})
        self.assertEqual(set(self.verdicts().values()), {"passed"})
        self.folder /= "ui"
        self.assertIn("3 passed", self.lcdemu("test", "suite.json").out)

    def test_options_override_cases_and_cases_the_defaults(self):
        self.suite({"default": {"golden": "near.png", "budget": 1},
                    "ignoring": {"golden": "near.png", "ignore": [[5, 5, 1, 1]]},
                    "own": {"golden": "near.png", "budget": 1, "tolerance": 1}},
                   defaults={"tolerance": 2})
        self.assertEqual(self.verdicts(status=1),
                         {"default": "passed", "ignoring": "passed", "own": "different"})
        self.verdicts("--tolerance", 2)

    def test_the_display_can_be_described(self):
        self.write("ui/bare.trace", trace(ELL).split("ram=0\n")[1])
        self.write("ui/dim.json", '{"optics": {"light": "#808080"}}')
        self.suite({"ideal": {}, "real": {"look": "real"}, "noise": {"set": "ram=noise"}},
                   defaults={"chip": "ST7775R", "bus": "8080-8", "panel": "dim.json",
                             "set": "ram=0"})
        self.write(SUITE, (self.folder / SUITE).read_text().replace("ell.trace", "bare.trace"))
        self.assertEqual(self.verdicts(status=1),
                         {"ideal": "passed", "real": "different", "noise": "different"})

    def test_a_broken_case_does_not_stop_the_others(self):
        self.write("ui/bad.trace", "chip st7775r\nnonsense\n")
        self.suite({"absent": {"input": "no"}, "bad": {"input": "bad.trace"},
                    "chip": {"chip": "x"}, "golden": {"golden": "ell.trace"}, "good": {}})
        self.assertEqual(list(self.verdicts(status=2).values()), ["error"] * 4 + ["passed"])
        self.assertIn("ui/bad.trace:2", self.refusal("test", SUITE))

    def test_filters(self):
        self.suite({"menu-a": {}, "menu-b": {}, "boot": {}, "broken": {"input": "no"}})
        self.assertEqual(list(self.verdicts("--filter", "enu")), ["menu-a", "menu-b"])
        self.assertEqual(list(self.verdicts("--filter", "b*t", "--filter", "*-b")),
                         ["menu-b", "boot"])
        self.assertIn("no case matches --filter 'meun'",
                      self.refusal("test", SUITE, "--filter", "boot", "--filter", "meun"))

    def test_shards_are_even_disjoint_and_complete(self):
        self.suite({f"{kind}{i}": {} for i in range(7) for kind in "ab"})
        for count in (1, 2, 3, 9):
            shards = [list(self.verdicts("--filter", "a", "--shard", f"{i + 1}/{count}"))
                      for i in range(count)]
            self.assertEqual(sorted(sum(shards, [])), [f"a{i}" for i in range(7)])
            self.assertLessEqual(max(map(len, shards)) - min(map(len, shards)), 1)
        self.assertEqual(self.lcdemu("test", SUITE, "--list", "--shard", "2/7").out, "b0\na4\n")
        for bad in ("0/2", "3/2", "1/0", "1", "1/2x", "1.5/2"):
            self.assertIn("--shard takes I/N", self.refusal("test", SUITE, "--shard", bad))

    def test_of_two_cases_with_one_golden_the_second_is_still_tested(self):
        self.write("ui/other.trace", trace({}))
        self.suite({"a": {"golden": "new.png"}, "b": {"golden": "new.png"},
                    "c": {"golden": "new.png", "input": "other.trace"}})
        self.assertEqual(self.verdicts("--update", status=1),
                         {"a": "updated", "b": "passed", "c": "different"})

    def test_each_case_has_its_own_folder_within_the_diff_folder(self):
        names = ["..", "../up", "/root", "a/b", "a%2Fb", "é" * 200 + "1", "é" * 200 + "2"]
        self.suite({name: {"golden": "near.png"} for name in names})
        before = set(self.files())
        self.verdicts("--diff", "out", status=1)
        made = [name for name in set(self.files()) - before if name.endswith(".png")]
        self.assertEqual(len(made), len(names))
        for name in made:
            self.assertRegex(name, r"^out/[^./][^/]*/near\.diff\.png$")

    def test_a_report_overwrites_nothing_that_the_suite_reads(self):
        self.write("ui/glass.json", "{}")
        self.suite({"a": {}, "b": {"panel": "glass.json"}})
        for path in (SUITE, "ui/ell.trace", "ui/glass.json"):
            self.assertIn("would overwrite",
                          self.refusal("test", SUITE, "--filter", "a", "--junit", path))

    def test_a_faulty_suite_is_refused_before_any_case_runs(self):
        good = '{"input": "ell.trace", "golden": "new.png"}'
        for text, words in [
            ('{"cases": [GOOD, {"name": "b", "tolerence": 1}]}',
             "case 2 (b): unknown key 'tolerence'; did you mean 'tolerance'?"),
            ('{"cases": [GOOD], "extra": 1}', "unknown key 'extra'"),
            ('{"cases": [GOOD], "defaults": {"golden": "a"}}', "unknown key 'golden'"),
            ('{"cases": [GOOD], "extra": 1, "version": 2}', '"version" is not 1'),
            ('{"cases": [GOOD], "cases": []}', '"cases" is given twice'),
            ('{"cases": [GOOD, GOOD]}', "case 2 (ell.trace): an earlier case has this name"),
            ('{"cases": [GOOD, {"input": "a"}]}', '"golden" is missing'),
            ('{"cases": [GOOD, {"input": [], "golden": "a"}]}', '"input" is missing'),
            ('{"cases": [GOOD, {"input": [1]}]}', '"input" must be a string'),
            ('{"cases": [GOOD, {"tolerance": 0.5}]}', "from 0 to 255"),
            ('{"cases": [GOOD, {"budget": "1"}]}', '"budget" must be a whole number'),
            ('{"cases": [GOOD, {"ignore": [1, 2, 3, 4]}]}', "[x, y, width, height]"),
            ('{"cases": [GOOD, {"look": "nice"}]}', '"ideal" or "real"'),
            ('{"cases": [GOOD, 7]}', "case 2: it must be a JSON object"),
            ('{"cases": [GOOD,\n{"input": "a\\u0000b"}]}', "line 2: no string may hold"),
            ('{"cases": [GOOD,\n\n]}', "line 3: not valid JSON"),
            ('{"cases": []}', "one case or more"), ("[GOOD]", "must be a JSON object"),
            ("[" * 100000, "not valid JSON"), (" " * 5000000, "larger than the limit"),
        ]:
            self.write(SUITE, text.replace("GOOD", good))
            message = self.refusal("test", SUITE, "--update")
            self.assertIn(words, message)
            self.assertIn(SUITE, message)
            self.assertFalse((self.folder / "ui/new.png").exists())


if __name__ == "__main__":
    unittest.main()
