"""JUnit, JSON and HTML."""
import base64
import json
import os
import unittest
from html.parser import HTMLParser
from xml.etree import ElementTree

from scenes import ELL, CheckTest, png, trace
from support import read_png


class Page(HTMLParser):
    def __init__(self, text):
        super().__init__()
        self.tags, self.links, self.text = set(), [], ""
        self.feed(text)

    def handle_starttag(self, tag, attrs):
        self.tags.add(tag)
        self.links += [value for name, value in attrs if name in ("src", "href")]

    def handle_data(self, data):
        self.text += data


class Reports(CheckTest):
    def report(self, *words, status):
        result = self.lcdemu(*words, "--junit", "r.xml", "--html", "r.html", "--json",
                             "--diff", "diff", status=status)
        return (ElementTree.parse(self.folder / "r.xml").getroot(), json.loads(result.raw),
                Page((self.folder / "r.html").read_text(encoding="utf-8")), result.err)

    def test_all_tell_the_same(self):
        self.write("in", trace(ELL) + "frame good\nframe bad\nframe new\nframe torn\n")
        for name, content in {"good": png(ELL), "bad": png({}), "torn": "", "old": ""}.items():
            self.write(f"gold/{name}.png", content)
        junit, data, page, text = self.report("compare", "in", "--golden", "gold", status=2)
        for element in (junit, junit.find("testsuite")):
            self.assertEqual([element.get(key) for key in ("tests", "failures", "errors")],
                             ["5", "3", "1"])
        self.assertEqual([(test.get("name"), [part.tag for part in test])
                          for test in junit.iter("testcase")],
                         [("good", []), ("bad", ["failure", "system-out"]),
                          ("new", ["failure", "system-out"]), ("torn", ["error"]),
                          ("old", ["failure"])])
        self.assertEqual([data[key] for key in ("version", "passed", "failed", "errors")],
                         [1, 1, 3, 1])
        for said in (junit.find(".//failure").text, data["results"][1]["message"], page.text, text):
            self.assertIn("5 pixels differ in 10,20..12,22", said)
        for said in (page.text, text):
            self.assertIn("1 passed, 3 failed, 1 error", said)

    def test_the_page_holds_its_pictures(self):
        self.write("in", trace(ELL))
        self.write("gold.png", png({}))
        page = self.report("compare", "in", "--golden", "gold.png", status=1)[2]
        expected, actual, marked = (
            read_png(base64.b64decode(link.removeprefix("data:image/png;base64,"), validate=True))
            for link in page.links if not link.startswith("#"))
        self.assertEqual((expected, actual), (read_png(png({})), read_png(png(ELL))))
        self.assertEqual({(x, y) for x in range(30) for y in range(30)
                          if marked.at(x, y) == (255, 0, 64)}, set(ELL))

    def test_an_unreadable_input_is_reported_too(self):
        junit = self.report("compare", "absent", "--golden", "gold.png", status=2)[0]
        self.assertIn("absent: cannot open", junit.find(".//error").get("message"))

    def test_any_name_stays_text(self):
        markup = "<script>&\"']]>é"
        name = os.fsdecode(markup.encode() + b"\x1b\n\xff\xc2\x9b\xef\xbf\xbf")
        shown = markup + r"\x1b\x0a\xff\xc2\x9b\xef\xbf\xbf"
        self.write(name, trace(ELL))
        self.write(name + ".png", png({}))
        junit, data, page, text = self.report("compare", name, "--golden", name + ".png", status=1)
        test = junit.find(".//testcase")
        self.assertEqual((test.get("classname"), test.get("name")), (shown, shown))
        self.assertEqual(data["results"][0]["case"], markup + "\x1b\n?\x9b\uffff")
        self.assertNotIn("script", page.tags)
        for said in (page.text, text):
            self.assertIn(shown, said)
            self.assertNotIn("\x1b", said)
        [picture] = os.listdir(self.folder / "diff")
        self.assertRegex(picture, r"^%3Cscript%3E[%0-9A-F]+\.diff\.png$")


if __name__ == "__main__":
    unittest.main()
