"""The manual agrees with the program, and with itself."""
import re
import unittest

from support import ROOT, ProgramTest

PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").rglob("*.md"))]


def anchors(page):
    headings = re.findall(r"^#+ (.*)$", page.read_text(), re.M)
    return {re.sub(r"[^\w -]", "", heading.lower()).replace(" ", "-") for heading in headings}


class Manual(ProgramTest):
    def test_one_page_lists_every_diagnostic(self):
        codes = (ROOT / "docs/diagnostics.md").read_text().split("## Codes")[1]
        listed = re.findall(r"^\| `([a-z-]+)` \|", codes, re.M)
        raised = [line.split()[0] for line in self.lcdemu("list", "codes").out.splitlines()]
        self.assertCountEqual(listed, raised)

    def test_each_command_s_options_are_described(self):
        elsewhere = {"view": ["window"], "compare": ["regression"], "test": ["regression"],
                     "serve": ["serve", "regression"], "run": ["run", "serve", "regression"]}
        general, *sections = (ROOT / "docs/commands.md").read_text().split("\n## ")
        commands = re.findall(r"^  ([a-z]+)  ", self.lcdemu("--help").out, re.M)
        self.assertGreater(len(commands), 10)
        for command in commands:
            own, = (text for text in sections if command in text.split("\n")[0].split())
            text = general + sections[0] + own + "".join(
                (ROOT / f"docs/{name}.md").read_text() for name in elsewhere.get(command, []))
            helped = re.findall(r"^  (?:-\w, )?(--[\w-]+)", self.lcdemu(command, "-h").out, re.M)
            self.assertEqual(set(helped) - set(re.findall(r"--[\w-]+", text)), set(), command)

    def test_each_chip_has_its_rows_and_its_page_names_its_panels_and_settings(self):
        common = (ROOT / "docs/chips.md").read_text()
        for chip in re.findall(r"^\w+", self.lcdemu("list", "chips").out, re.M):
            self.assertIn(f"(chips/{chip}.md)", common)
            self.assertIn(f"(docs/chips/{chip}.md)", (ROOT / "README.md").read_text())
            named = re.findall(r"`([\w-]+)[`=]", (ROOT / f"docs/chips/{chip}.md").read_text())
            named += ["bare", *re.findall(r"`(\w+)=", common)]
            for topic in "panels", "settings":
                listed = re.findall(r"^    (\S+)", self.lcdemu("list", topic, chip).out, re.M)
                self.assertEqual(set(listed) - set(named), set(), chip)

    def test_every_link_leads_somewhere(self):
        for page in PAGES:
            for path, anchor in re.findall(r"\]\((?!http)([^)#]*)#?([^)]*)\)", page.read_text()):
                with self.subTest(page=page.name, path=path, anchor=anchor):
                    target = page.parent / path if path else page
                    self.assertTrue(target.exists())
                    if anchor:
                        self.assertIn(anchor, anchors(target))


if __name__ == "__main__":
    unittest.main()
