"""lcdemu check, decode, state and plot."""
import json
import os
import unittest

from support import SWITCHED_ON, ProgramTest, read_png

NEXT_LINE = SWITCHED_ON.count("\n") + 1
FILLED = SWITCHED_ON + "data ff*77440\n"
MISREAD = SWITCHED_ON + "cmd 00 00\nread data 4 = 77 99 77 99\n"
UNFINISHED = FILLED + "cmd 00 20\ndata 00\n"


class Check(ProgramTest):
    def found(self, code, *words, **options):
        report = json.loads(self.lcdemu("check", "--json", *words, **options).out)
        return [d for d in report["diagnostics"] if d["code"] == code]

    def test_an_error_has_its_place_time_and_count(self):
        self.write("a.trace", MISREAD)
        [found] = self.found("read-mismatch", "a.trace", status=1)
        self.assertEqual((found["severity"], found["count"], found["place"]),
                         ("error", 2, f"a.trace:{NEXT_LINE + 1}"))
        self.assertAlmostEqual(found["time_ns"], 160e6, delta=1e5)
        self.assertLessEqual({"message", "advice", "section"}, set(found))
        text = self.lcdemu("check", "a.trace", status=1).out
        self.assertIn(f"{found['place']}: error: {found['message']} [read-mismatch]\n", text)
        self.assertIn("1 error", text.splitlines()[-1])

    def test_codes_are_silenced_and_raised(self):
        self.assertEqual(self.found("read-mismatch", "-", "--allow", "tearing,read-mismatch",
                                    stdin=MISREAD), [])
        [found] = self.found("incomplete", "-", "--allow=incomplete", "--deny=INCOMPLETE",
                             stdin=UNFINISHED, status=1)
        self.assertEqual(found["severity"], "error")
        self.assertIn("did you mean 'tearing'?", self.refusal("check", "-", "--allow", "taering"))

    def test_strict_fails_on_a_warning(self):
        [found] = self.found("incomplete", "-", stdin=UNFINISHED)
        self.assertEqual(found["severity"], "warning")
        self.lcdemu("check", "--strict", "-", stdin=UNFINISHED, status=1)

    def test_any_file_name_stays_text(self):
        name = os.fsdecode(b'caf\xe9 "\\\n\xc3\xa9.trace')
        self.write(name, MISREAD)
        report = json.loads(self.lcdemu("check", "--json", name, status=1).raw.decode())
        self.assertIn(f'caf? "\\\n\u00e9.trace:{NEXT_LINE + 1}',
                      [d["place"] for d in report["diagnostics"]])


class Decode(ProgramTest):
    def lines(self, trace):
        out = self.lcdemu("decode", "--json", "-", stdin=trace).out
        return [json.loads(line) for line in out.splitlines()]

    def test_text(self):
        text = self.lcdemu("decode", "-", stdin=FILLED + "cmd 00 00\nread data 2 = 77 99\n").out
        self.assertRegex(text, r"10\.000000 ms  reset released\n")
        self.assertRegex(text, r"60\.\d{6} ms  R01h .* = 001c  .*NL=28")
        self.assertRegex(text, r"R22h .*  38,720 pixels to 0,0\.\.175,219\n")
        self.assertRegex(text, r"R00h .*  read 77 75\n.* error: .*\[read-mismatch\]")
        self.assertRegex(text, r"\nbus use: .*\nframe rate: .*\nfull updates: .* 1\.00 in all")

    def test_json_lines(self):
        lines = self.lines(FILLED + "frame full\ncmd 00 00\nread data 100\n")
        commands = {line["id"]: line for line in lines if line["type"] == "command"}
        self.assertEqual(commands["R01h"]["fields"]["NL"], 28)
        self.assertEqual(commands["R01h"]["place"], "<stdin>:7")
        self.assertEqual(commands["R22h"]["pixels"],
                         {"count": 38720, "left": 0, "top": 0, "right": 175, "bottom": 219})
        self.assertEqual(commands["R00h"]["reads"], [0x77, 0x75] * 32)
        self.assertEqual(commands["R00h"]["read_count"], 100)
        order = [line.get("id", line["type"]) for line in lines if line["type"] != "diagnostic"]
        self.assertEqual(order[-4:], ["R22h", "frame", "R00h", "summary"])

    def test_a_later_write_to_one_register_has_its_own_line(self):
        lines = self.lines(SWITCHED_ON + "cmd 00 33\ndata 00 01\nwait 20ms\ndata 00 02\n")
        self.assertEqual([line["fields"] for line in lines if line.get("id") == "R33h"],
                         [{"SST": 1}, {"SST": 2}])

    def test_the_summary(self):
        # Two frames of 77,440 bytes, at that many a second, in 2 s of 4.
        summary = self.lines(SWITCHED_ON + "wait 1840ms\nclock 77440Hz\ndata 00*154880\n")[-1]
        self.assertAlmostEqual(summary["bus_use"], 0.5, places=2)
        self.assertEqual(summary["full_updates"], 2)
        self.assertAlmostEqual(summary["full_update_rate_hz"], 0.5, places=2)
        self.assertGreater(summary["frame_rate_hz"], 0)


class State(ProgramTest):
    def test_fields_and_figures(self):
        slow, fast = (json.loads(self.lcdemu("state", "-", "--set", osc, stdin=FILLED).out)
                      for osc in ("osc=200kHz", "osc=400kHz"))
        self.assertEqual(slow["registers"]["R01h"]["fields"]["NL"], 28)
        self.assertEqual((slow["chip"], slow["panel"], slow["pixels"]), ("st7775r", "bare", 38720))
        self.assertAlmostEqual(fast["frame_rate_hz"] / slow["frame_rate_hz"], 2, places=3)
        self.assertEqual(len(slow["brightness"]), 64)

    def test_the_plot_follows_the_gamma_registers(self):
        bent = SWITCHED_ON + "cmd 00 ff\ndata 00 03\ncmd 00 51\ndata 0f 0f\ncmd 00 58\ndata 1f 1f\n"
        plain, other = (read_png(self.lcdemu("plot", "-", "-o", "-", stdin=trace).raw)
                        for trace in (SWITCHED_ON, bent))
        self.assertEqual(plain[:2], other[:2])
        self.assertNotEqual(plain, other)


if __name__ == "__main__":
    unittest.main()
