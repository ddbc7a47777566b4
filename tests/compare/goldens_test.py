"""Folders of goldens, and what is written when."""
import resource
import unittest

from scenes import ELL, CheckTest, draw, encode, png, rows_of, trace
from support import BLUE, RED, read_png

MORE = {(100, 100): RED}
FRAMES = trace(ELL) + "frame one\n" + draw(MORE) + "frame two\n"
COMPARE = ("compare", "in", "--golden", "gold")


class Folders(CheckTest):
    def setUp(self):
        super().setUp()
        self.write("in", FRAMES)

    def store(self, **goldens):
        for name, dots in goldens.items():
            self.write(f"gold/{name}.png", png(dots))

    def untouched(self, *words, status, **options):
        before = self.files()
        result = self.lcdemu(*words, status=status, **options)
        self.assertEqual(self.files(), before)
        return result.out + result.err

    def test_each_frame_has_its_own_verdict(self):
        self.store(one=MORE, two=ELL | MORE)
        self.assertEqual(self.outcomes(*COMPARE, status=1),
                         [("one", "different"), ("two", "passed")])

    def test_missing_and_surplus_goldens_fail(self):
        self.store(one=ELL)
        self.assertEqual(self.outcomes(*COMPARE, status=1), [("one", "passed"), ("two", "missing")])
        self.store(two=ELL | MORE, old=ELL)
        self.assertEqual(self.outcomes(*COMPARE, status=1)[2:], [("old", "surplus")])

    def test_other_files_are_no_goldens(self):
        self.store(one=ELL, two=ELL | MORE)
        for name in ("README", "._one.png", "inner.png/three.png"):
            self.write(f"gold/{name}", "")
        self.untouched(*COMPARE, "--diff", "diff", status=0)

    def test_nothing_is_written_without_update(self):
        self.untouched(*COMPARE, status=1)
        self.untouched("compare", "in", "--golden", "new/last.png", status=1)
        self.store(one=MORE, old=ELL)
        self.untouched(*COMPARE, status=1)

    def test_an_input_with_no_frames_fails_and_prunes_nothing(self):
        self.write("in", trace(ELL))
        self.assertEqual(self.outcomes(*COMPARE, status=1), [(None, "no-frames")])
        self.store(one=ELL)
        self.untouched(*COMPARE, "--update", "--prune", status=1)

    def test_update_makes_the_goldens_and_their_folders(self):
        self.assertEqual(self.outcomes(*COMPARE, "--update", status=0),
                         [("one", "updated"), ("two", "updated")])
        self.lcdemu("compare", "in", "--golden", "a/b/last.png", "--update")
        for name, dots in {"gold/one": ELL, "gold/two": ELL | MORE, "a/b/last": ELL | MORE}.items():
            self.assertEqual(read_png(self.folder / f"{name}.png"), read_png(png(dots)))
        self.untouched(*COMPARE, "--update", status=0)

    def test_update_replaces_only_what_fails_and_never_in_place(self):
        self.write("gold/one.png", encode(rows_of(ELL | {(0, 0): (1, 1, 1)}), interlaced=True))
        self.store(two=ELL)
        before = self.files()
        with open(self.folder / "gold/two.png", "rb") as reader:
            self.lcdemu(*COMPARE, "--update", "--tolerance", 1)
            self.assertEqual(reader.read(), png(ELL))
        after = self.files()
        self.assertEqual([name for name in after if after[name] != before[name]], ["gold/two.png"])

    def test_update_mends_a_damaged_golden_but_spares_other_files(self):
        self.write("gold/one.png", png(ELL)[:50])
        self.lcdemu(*COMPARE, "--update")
        self.lcdemu(*COMPARE)
        self.write("notes.txt", "precious")
        self.untouched("compare", "in", "--golden", "notes.txt", "--update", status=2)
        self.write("in.png", FRAMES)
        self.untouched("compare", "in.png", "--golden", "in.png", "--update", status=2)

    def test_only_prune_removes(self):
        self.store(one=ELL, two=ELL | MORE, old=ELL)
        self.assertIn("--prune", self.untouched(*COMPARE, "--update", status=1))
        self.assertEqual(self.outcomes(*COMPARE, "--update", "--prune", status=0)[2:],
                         [("old", "removed")])
        self.assertEqual(sorted(self.files()), ["gold", "gold/one.png", "gold/two.png", "in"])

    def test_a_bad_input_updates_nothing(self):
        whole = self.lcdemu("convert", self.write("long", FRAMES + draw(ELL)), "--to", "bin",
                            "-o", "-").raw
        for goldens in ({}, {"one": MORE, "old": ELL}):
            self.store(**goldens)
            for bad in (FRAMES + "nonsense\n", whole[:-1]):
                self.write("in", bad)
                self.assertIn("not updated",
                              self.untouched(*COMPARE, "--update", "--prune", status=2))
        self.write("in", "")
        self.untouched("compare", "in", "--chip", "st7773", "--golden", "a.png", "--update",
                       status=2)

    def test_a_full_disk_keeps_the_old_golden(self):
        self.store(one=MORE, two=MORE)
        self.untouched(*COMPARE, "--update", status=2,
                       preexec_fn=lambda: resource.setrlimit(resource.RLIMIT_FSIZE, (100, 100)))

    def test_a_name_may_come_again_only_for_the_same_picture(self):
        self.write("in", trace(ELL) + "frame one\nwait 1s\nframe one\n")
        self.store(one=ELL)
        self.assertEqual(self.outcomes(*COMPARE, status=0), [("one", "passed")])
        self.write("in", trace(ELL) + "frame one\n" + draw({(0, 0): BLUE}) + "frame one\n" * 3)
        self.assertEqual(self.outcomes(*COMPARE, status=1),
                         [("one", "passed"), ("one", "repeated")])
        self.store(one=MORE)
        self.untouched(*COMPARE, "--update", status=1)

    def test_outputs_keep_off_the_goldens_and_inputs(self):
        self.store(one=MORE)
        for words in (["--diff", "./gold/"], ["--junit", "gold/one.png"], ["--html", "in"],
                      ["--junit", "r", "--html", "r"], ["--junit", "-", "--json"],
                      ["--update", "--junit", "nowhere/r.xml"]):
            self.untouched(*COMPARE, *words, status=2)

    def test_a_diff_that_cannot_be_written_is_an_error(self):
        self.assertIn("in/diff: cannot write", self.refusal(*COMPARE, "--diff", "in/diff"))


if __name__ == "__main__":
    unittest.main()
