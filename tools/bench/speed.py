#!/usr/bin/env python3
"""speed.py [BUILD] [PART...]: measures lcdemu against the baseline loop, all in one run.

The parts are core, scaling, suite, socket, captures, jumps, window and avr; the default is all.
The result is the figures of docs/performance.md.
"""
import json
import os
import random
import subprocess
import sys
import tempfile
import time
from collections.abc import Callable
from dataclasses import dataclass
from pathlib import Path

HERE = Path(__file__).resolve().parent
ROUNDS = 7
MEGA = 1e6


@dataclass(frozen=True)
class Frames:
    """Full frames of random pixels for one chip on 8080-8, after start=on."""
    label: str
    chip: str
    setup: str
    begin: str
    size: int
    pixels: int
    pages: int = 1  # each has its own `begin`


ST7775R = Frames("ST7775R", "st7775r", "", "cmd 00 22", 176 * 220 * 2, 176 * 220)
OTHERS = (
    Frames("ST7773", "st7773", "", "cmd 2c", 176 * 220 * 2, 176 * 220),
    Frames("HD66772", "hd66772", "", "cmd 00 22", 176 * 240 * 2, 176 * 240),
    Frames("ST75256, mono", "st75256", "cmd 75\ndata 00 0f\n", "cmd 5c", 256 * 16, 256 * 128),
    Frames("ST75256, grey", "st75256", "cmd f0\ndata 11\ncmd 75\ndata 00 1f\n", "cmd 5c",
           256 * 32, 256 * 128),
    Frames("TR7707, grey", "tr7707", "", "cmd 00 09", 320 * 240 // 2, 320 * 240),
)


def colour(chip: str, pixels: int, begin: str = "cmd 2c") -> Frames:
    return Frames(chip.upper(), chip, "", begin, 2 * pixels, pixels)


def paged(chip: str) -> Frames:
    return Frames(chip.upper(), chip, "", "cmd b{page} 10 00", 128 * 8, 128 * 64, pages=8)


POPULAR = (
    colour("ili9225", 176 * 220, "cmd 00 22"), colour("st7735", 128 * 160),
    colour("st7789", 240 * 320), colour("gc9a01", 240 * 240), colour("ili9341", 240 * 320),
    colour("ili9488", 320 * 480), colour("st7796", 320 * 480),
    paged("ssd1306"), paged("sh1106"), paged("st7565"), paged("st7567"),
)


class Bench:
    def __init__(self, build: Path, folder: Path) -> None:
        self.build, self.folder = build, folder
        self.lcdemu = str(build / "lcdemu")
        self.library: dict[str, float] = {}
        for _ in range(ROUNDS):  # a slow spell of the machine must not lower the baseline
            for line in self.output([build / "tools/bench/bench-library"]).splitlines():
                name, speed = line.split()
                self.library[name] = max(float(speed), self.library.get(name, 0))
        self.baseline = self.library["baseline"]

    @staticmethod
    def output(command: list[Path | str]) -> str:
        return subprocess.run(command, check=True, stdout=subprocess.PIPE, text=True).stdout

    def seconds(self, *words: Path | str) -> float:
        """The best wall time of the whole process."""
        def once() -> float:
            start = time.perf_counter()
            self.output([self.lcdemu, *words])
            return time.perf_counter() - start
        return min(once() for _ in range(ROUNDS))

    def render(self, trace: Path) -> float:
        return self.seconds("render", trace, "-o", self.folder / "out.png")

    def render_on_one_processor(self, trace: Path) -> float:
        allowed = os.sched_getaffinity(0)
        os.sched_setaffinity(0, {min(allowed)})
        taken = self.render(trace)
        os.sched_setaffinity(0, allowed)
        return taken

    def peak_megabytes(self, trace: Path) -> float:
        """Through GNU time, since a child of this process would count this one's memory."""
        report = self.folder / "memory"
        self.output(["time", "-f", "%M", "-o", report, self.lcdemu, "render", trace,
                     "-o", self.folder / "out.png"])
        return int(report.read_text()) * 1024 / MEGA

    def trace(self, frames: Frames, count: int, suffix: str) -> Path:
        noise = random.Random(1)
        bodies = ["".join(f"{frames.begin.format(page=page)}\n"
                          f"data {noise.randbytes(frames.size // frames.pages).hex(' ')}\n"
                          for page in range(frames.pages)) for _ in range(16)]
        text = self.folder / "frames.trace"
        with text.open("w") as out:
            out.write(f"chip {frames.chip}\nbus 8080-8\nset start=on\n{frames.setup}")
            out.writelines(bodies[i % len(bodies)] for i in range(count))
        if suffix == ".bin":
            self.output([self.lcdemu, "convert", text, "-o", text.with_suffix(suffix)])
        os.sync()  # or the kernel writes the files back during the timing
        return text.with_suffix(suffix)

    def row(self, path: str, rate: float, unit: str, target: float | None) -> None:
        ratio = rate / (self.baseline / 2 if unit == "Mpixel/s" else self.baseline)
        verdict = "" if target is None else f"{target}{'' if ratio >= target else ' (missed)'}"
        print(f"| {path} | {rate / MEGA:,.0f} {unit} | {ratio:.3g} | {verdict} |", flush=True)


def core(b: Bench) -> None:
    print("| path | speed | times the baseline | target |\n|---|---|---|---|")
    b.row("the baseline", b.baseline, "MB/s", None)
    count = 2000
    trace, size = b.trace(ST7775R, count, ".bin"), count * ST7775R.size
    b.row("`render` of a binary trace, ST7775R", size / b.render(trace), "MB/s", 1.5)
    b.row("the same, held to one processor", size / b.render_on_one_processor(trace), "MB/s", None)
    for frames in OTHERS:
        rate = count * frames.pixels / b.render(b.trace(frames, count, ".bin"))
        b.row(f"`render` of a binary trace, {frames.label}", rate, "Mpixel/s", 1.0)
    for frames in POPULAR:
        many = max(count, count * ST7775R.pixels // frames.pixels)
        rate = many * frames.pixels / b.render(b.trace(frames, many, ".bin"))
        b.row(f"`render` of a binary trace, {frames.label}", rate, "Mpixel/s", 1.5)
    text = b.trace(ST7775R, count // 4, ".trace")
    b.row("`render` of a text trace, in text", text.stat().st_size / b.render(text), "MB/s", 0.3)
    b.row("library, one call a frame", b.library["blocks"], "MB/s", None)
    b.row("library, one call a byte", b.library["calls"], "MB/s", 0.35)
    b.row("library, pin changes on SPI", b.library["pins"], "MB/s", 0.012)
    b.row("library, vertical entry", b.library["vertical"], "MB/s", None)
    b.row("library, 8x8 windows", b.library["windows"], "MB/s", None)
    b.row("library, a window for each pixel, ILI9341", b.library["dots"], "MB/s", 0.08)
    b.row("library, scroll commands, ILI9341", b.library["scrolls"], "MB/s", 0.03)


def scaling(b: Bench) -> None:
    print("| input | time | peak memory |\n|---|---|---|")
    for suffix, fewest in ((".bin", 500), (".trace", 100)):
        for count in (fewest, 10 * fewest):
            trace = b.trace(ST7775R, count, suffix)
            print(f"| {trace.stat().st_size / MEGA:,.0f} MB of `{suffix}` "
                  f"| {b.render(trace) * 1e3:.0f} ms | {b.peak_megabytes(trace):.1f} MB |")


def suite(b: Bench) -> None:
    sample = HERE.parents[1] / "traces/st7775r/demo.bin"
    print(f"Start-up to a written PNG of the ST7775R sample: {b.render(sample) * 1e3:.1f} ms.")
    noise = random.Random(2)
    cases = []
    for i in range(1000):
        (b.folder / f"{i}.trace").write_text(
            "chip st7775r\nset start=on\ncmd 00 22\ndata 00*77440\n"
            f"cmd 00 21\ndata 00 {i % 200:02x}\ncmd 00 22\ndata {noise.randbytes(512).hex(' ')}\n")
        cases.append({"name": f"case{i}", "input": f"{i}.trace", "golden": f"{i}.png"})
    path = b.folder / "suite.json"
    path.write_text(json.dumps({"version": 1, "cases": cases}))
    b.output([b.lcdemu, "test", "--update", path])
    print(f"A suite of 1,000 small cases: {b.seconds('test', path):.2f} s (target: under 3 s).")


def socket(b: Bench) -> None:
    """Waking another processor can take longer than all the rest, so it is also run on one."""
    command = [str(b.build / "tools/bench/bench-socket"), b.lcdemu]
    for title, words in (("On any:", command), ("Held to one:", ["taskset", "-c", "0", *command])):
        print(title, flush=True)
        subprocess.run(words, check=True)


def script(name: str, *, wants_program: bool = False) -> Callable[[Bench], None]:
    def run(b: Bench) -> None:
        subprocess.run([sys.executable, HERE / f"{name}.py",
                        b.lcdemu if wants_program else b.build], check=True)
    return run


PARTS: dict[str, Callable[[Bench], None]] = {
    "core": core, "scaling": scaling, "suite": suite, "socket": socket,
    "captures": script("captures", wants_program=True), "jumps": script("jumps"),
    "window": script("window"), "avr": script("avr", wants_program=True)}


def main() -> None:
    build, *names = sys.argv[1:] or ["build"]
    if build.startswith("-") or set(names) - set(PARTS):
        sys.exit(__doc__)
    with tempfile.TemporaryDirectory() as folder:
        bench = Bench(Path(build).resolve(), Path(folder))
        for name in names or PARTS:
            PARTS[name](bench)
            print(flush=True)


if __name__ == "__main__":
    main()
