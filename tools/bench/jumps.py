#!/usr/bin/env python3
"""jumps.py BUILD: how long the window takes to jump in traces of 100 MB, and in how much memory."""
import random
import subprocess
import sys
import tempfile
from collections.abc import Callable
from pathlib import Path

SIZE = 100_000_000
START = "chip st7796\nbus spi4\npanel bare\nset start=on\ncmd 3a\ndata 55\ncmd 36\ndata 00\n"
noise = random.Random(1)


def frame() -> str:
    return f"cmd 2c\ndata {noise.randbytes(320 * 480 * 2).hex(' ')}\n"


def pixel() -> str:
    x, y = (f"{noise.randrange(size).to_bytes(2).hex(' ')} " * 2 for size in (320, 480))
    return f"cmd 2a\ndata {x}\ncmd 2b\ndata {y}\ncmd 2c\ndata {noise.randbytes(2).hex(' ')}\n"


def scroll() -> str:
    return f"cmd 37\ndata {noise.randrange(480).to_bytes(2).hex(' ')}\nwait 100us\n"


def pins() -> str:
    return "".join(f"pins cs=0 dc=1 sda={noise.getrandbits(1)} sck=0\nwait 50ns\n"
                   "pins sck=1\nwait 50ns\n" for _ in range(16))


KINDS = (("full frames", frame, ".bin"), ("single pixels", pixel, ".bin"),
         ("scrolling", scroll, ".trace"), ("pins", pins, ".trace"))


def write_trace(path: Path, lcdemu: Path, piece: Callable[[], str]) -> None:
    """Repeats some megabytes of traffic."""
    text = path.with_suffix(".trace")
    body = "cmd 2c\n"
    while len(body) < 6_000_000:
        body += piece()
    text.write_text(START + body)
    rate = 1.0
    if path != text:
        subprocess.run([lcdemu, "convert", text, "-o", path], check=True)
        rate = text.stat().st_size / path.stat().st_size
    with text.open("a") as out:
        out.writelines([body] * int(SIZE * rate / len(body)))
    if path != text:
        subprocess.run([lcdemu, "convert", text, "-o", path], check=True)


def main() -> None:
    build = Path(sys.argv[1]).resolve()
    print("| 320x480 input | reading | a jump: mean, worst | in the real look | peak memory "
          "| temporary files |\n|---|---|---|---|---|---|")
    with tempfile.TemporaryDirectory() as folder:
        report = Path(folder, "memory")
        for name, piece, suffix in KINDS:
            path = Path(folder, "a" + suffix)
            write_trace(path, build / "lcdemu", piece)
            figures = subprocess.check_output(
                ["time", "-f", "%M", "-o", report, build / "tools/bench/bench-jumps", path])
            read, disk, *jumps = map(float, figures.split())
            print(f"| {path.stat().st_size / 1e6:.0f} MB of {name}, `{suffix}` "
                  f"| {read / 1e3:.1f} s "
                  f"| {jumps[0]:.0f} ms, {jumps[1]:.0f} ms | {jumps[2]:.0f} ms, {jumps[3]:.0f} ms "
                  f"| {int(report.read_text()) * 1024 / 1e6:.0f} MB | {disk:.0f} MB |", flush=True)


if __name__ == "__main__":
    main()
