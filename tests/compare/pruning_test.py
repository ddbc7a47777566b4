"""A suite prunes only what no case names, and updates a shared golden once."""
import json
import os
import unittest

from scenes import ELL, CheckTest, png, trace
from support import read_png

PRUNE = ("test", "suite.json", "--update", "--prune")


class Pruning(CheckTest):
    def setUp(self):
        super().setUp()
        for name in "one", "two":
            self.write(name, trace(ELL) + f"frame {name}\n")
        for name in "one", "two", "old":
            self.write(f"gold/{name}.png", png(ELL))
        (self.folder / "alias").symlink_to("gold")

    def suite(self, *cases):
        self.write("suite.json", json.dumps({"cases": [
            {"name": f"case{i}", "input": name, "golden": golden}
            for i, (name, golden) in enumerate(cases)]}))

    def left(self):
        return sorted(name.removesuffix(".png") for name in os.listdir(self.folder / "gold"))

    def test_the_golden_of_another_case_is_not_surplus_even_if_that_does_not_run(self):
        self.suite(("one", "gold"), ("two", "alias/../alias/two.png"))
        self.lcdemu(*PRUNE, "--filter", "case0")
        self.assertEqual(self.left(), ["one", "two"])

    def test_nor_is_what_a_link_of_another_case_leads_to(self):
        (self.folder / "links").mkdir()
        (self.folder / "links/two.png").symlink_to("../gold/two.png")
        self.suite(("one", "gold"), ("two", "links"))
        self.lcdemu(*PRUNE)
        self.assertEqual(self.left(), ["one", "two"])

    def test_the_trace_of_a_stopped_program_prunes_nothing(self):
        prune = ("compare", "-", "--golden", "gold", "--update", "--prune")
        whole = trace(ELL) + "frame one"
        for end in "\ndata 0", "\ncut\n":
            self.assertIn("may be cut short", self.lcdemu(*prune, stdin=whole + end, status=1).out)
        self.assertEqual(self.left(), ["old", "one", "two"])
        self.lcdemu(*prune, stdin=whole)
        self.assertEqual(self.left(), ["one"])

    def test_a_surplus_link_goes_and_its_target_stays(self):
        (self.folder / "gold/soft.png").symlink_to("one.png")
        os.link(self.folder / "gold/one.png", self.folder / "gold/hard.png")
        self.lcdemu("compare", "one", "--golden", "gold", "--update", "--prune")
        self.assertEqual(self.left(), ["one"])

    def test_cases_that_share_a_folder_keep_each_other_s_frames(self):
        self.suite(("one", "gold"), ("two", "alias"))
        self.assertIn("another case has this frame", self.lcdemu(*PRUNE, status=1).out)
        self.assertEqual(self.left(), ["one", "two"])

    def test_a_shared_folder_is_pruned_only_if_all_its_cases_finish(self):
        self.suite(("one", "gold"), ("one", "alias"))
        self.lcdemu(*PRUNE, "--shard", "1/2", status=1)
        self.suite(("one", "gold"), ("absent", "alias"))
        self.lcdemu(*PRUNE, status=2)
        self.assertEqual(self.left(), ["old", "one", "two"])
        self.suite(("one", "gold"), ("one", "alias"))
        self.assertIn("2 passed, 2 updated\n", self.lcdemu(*PRUNE, "--allow", "unwritten-ram").out)
        self.assertEqual(self.left(), ["one"])

    def test_only_the_first_case_updates_a_golden_however_it_is_spelt(self):
        self.write("blank", trace({}))
        self.write("new", trace(ELL) + "frame new\n")
        self.suite(("new", "fresh"), ("blank", "./fresh/../fresh/new.png"))
        self.lcdemu("test", "suite.json", "--update", status=1)
        self.assertEqual(read_png(self.folder / "fresh/new.png"), read_png(png(ELL)))

    def test_an_update_follows_links_to_what_is_yet_to_be_made(self):
        (self.folder / "file.png").symlink_to("store/a/file.png")
        (self.folder / "folder").symlink_to("store/b")
        self.suite(("one", "file.png"), ("two", "folder"))
        self.lcdemu(*PRUNE)
        for name in "store/a/file.png", "store/b/two.png":
            self.assertEqual(read_png(self.folder / name), read_png(png(ELL)))


if __name__ == "__main__":
    unittest.main()
