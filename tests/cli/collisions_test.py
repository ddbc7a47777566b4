"""Files are known by what they are, and a command whose files collide changes nothing."""
import json
import os
import subprocess
import unittest

from support import HANG, LCDEMU, SWITCHED_ON, ProgramTest

FRAMES = SWITCHED_ON + "data f8 00\nframe one\ndata 07 e0\nframe two\n"
SERVE = "serve --headless --listen unix:s "


class Collisions(ProgramTest):
    def setUp(self):
        super().setUp()
        self.write("in", FRAMES)
        self.write("other", SWITCHED_ON + "data ff ff\nframe one\nframe two\n")
        self.lcdemu("compare", "other", "--golden", "gold", "--update")
        self.lcdemu("render", "other", "-o", "last.png")

    def link(self, name, target):
        (self.folder / name).parent.mkdir(exist_ok=True)
        (self.folder / name).symlink_to(target)

    def assert_refused(self, words, *lines):
        for line in lines:
            before = self.files()
            done = subprocess.run(f"'{LCDEMU}' {line}", shell=True, cwd=self.folder, text=True,
                                  capture_output=True, timeout=HANG)
            self.assertEqual(done.returncode, 2, line)
            self.assertIn(words, done.stderr, line)
            self.assertEqual(self.files(), before, line)

    def test_two_outputs_under_any_spelling(self):
        self.link("here", ".")
        self.link("soft.png", "new.png")
        self.link("out", "/dev/stdout")
        os.link(self.write("old", ""), self.folder / "hard")
        compare = "compare in --golden last.png --update "
        self.assert_refused(
            "cannot both go to one file",
            "render in -o new.png --animation here/new.png",
            "render in -o new.png --animation soft.png",
            "render in -o new.png --animation gold/../new.png",
            "render in -o - --animation out",
            "render in --frames shots -o shots/two.png",
            "render in --frames shots -o shots/two.png --salvage",
            "render in --frames . --animation here/two.png",
            compare + "--junit old --html hard",
            compare + "--junit /dev/fd/3 --html old 3>>hard",
            compare + "--json --junit old >>hard",
            compare + "--json --html /proc/self/fd/1 >/dev/null",
            SERVE + "-o old --record hard",
            SERVE + "--golden gold --diff . -o one.diff.png",
            SERVE + "--record s")

    def test_an_output_and_an_input(self):
        self.link("shots/one.png", "../in")
        self.write("in.png", FRAMES)
        self.assert_refused(
            "would overwrite an input",
            "convert - --to bin -o in <in",
            "convert in -o - >>in",
            "check in >>in",
            "render in --frames shots",
            "compare other in --golden gold --html in",
            "compare in.png --golden in.png --update",
            "compare in.png --golden . --update --prune",
            "render absent.png -o absent.png")

    def test_an_output_and_a_golden(self):
        self.link("shots/two.png", "../gold/one.png")
        self.link("diff/last.diff.png", "../last.png")
        self.link("linked/one.png", "../last.png")
        self.link("alias", "gold")
        os.link(self.folder / "gold/two.png", self.folder / "hard")
        self.assert_refused(
            "would overwrite a golden",
            "compare in --golden gold --junit hard",
            "compare in --golden gold --diff alias",
            "compare in --golden new --diff ./new/ --update",
            "compare in --golden last.png --diff diff",
            "compare in --golden last.png >>last.png",
            SERVE + "--golden gold -o alias/new.png",
            SERVE + "--golden gold --frames new/../gold",
            SERVE + "--golden gold --frames shots",
            SERVE + "--golden gold --record hard",
            SERVE + "--golden linked -o last.png",
            SERVE + "--golden last.png --frames .")

    def test_a_file_where_a_folder_is_needed(self):
        self.assert_refused("a folder is needed", "render in --frames new -o new",
                            "compare in --golden gold --diff new/diff --junit new",
                            "compare in --golden new/a.png --update --html new")

    def test_the_files_of_a_case_that_is_not_chosen(self):
        self.write("suite.json", json.dumps({"cases": [
            {"name": "a", "input": "in", "golden": "last.png"},
            {"name": "b", "input": "other", "golden": "diff/a"}]}))
        self.assert_refused("would overwrite", "test suite.json --filter a --diff diff",
                            "test suite.json --shard 1/2 --junit other")

    def test_a_name_that_promises_another_format(self):
        self.assert_refused("choose another name", "render in -o a.gif", "plot in -o a.SVG",
                            "render in --frames shots --animation a.webp", SERVE + "-o a.jpg",
                            SERVE + "--record a.vcd", "compare in --golden gold --html a.png")

    def test_an_output_that_cannot_be_written_stops_the_others(self):
        self.link("loop.png", "loop.png")
        self.assert_refused("cannot write", "render in --frames shots -o no/a.png",
                            "render in --frames shots -o gold", "render in -o loop.png",
                            "render in --frames shots -o /dev/fd/9", "render in -o new/",
                            "compare in --golden gold --update --html no/r.html",
                            SERVE + "--record in -o no/a.png")

    def test_neighbours_that_do_not_collide(self):
        for line in ("render in --frames shots -o shots/end.png --animation shots/film.png",
                     "render in -o no-suffix --animation /dev/null",
                     "compare other --golden last.png --diff . --junit /dev/null --html /dev/null",
                     "compare other --golden gold --diff gold/diff --junit gold/r.xml"):
            self.lcdemu(*line.split())
        self.assertEqual(sorted(os.listdir(self.folder / "shots")),
                         ["end.png", "film.png", "one.png", "two.png"])
        self.lcdemu("compare", "in", "--golden", "shots/end.png")
        self.lcdemu("compare", "in", "--golden", "shots/two.png")


if __name__ == "__main__":
    unittest.main()
