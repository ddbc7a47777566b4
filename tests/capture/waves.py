"""Bus waveforms, made with no help from lcdemu, and written as each analyser would."""
import io
import json
import struct
import zipfile
from collections.abc import Callable, Iterable
from itertools import groupby

from support import ProgramTest

Word = tuple[int, int]  # D/C and value


def cmd(*values: int) -> list[Word]:
    return [(0, value) for value in values]


def data(*values: int) -> list[Word]:
    return [(1, value) for value in values]


# For an ST7773: a red, a green and a blue pixel at the top left.
WORDS = cmd(0x3a) + data(0x05) + cmd(0x2c) + data(0xf8, 0x00, 0x07, 0xe0, 0x00, 0x1f)
ST7773 = ("--chip", "st7773")


class Wave:
    """Samples of named lines, the first name in bit 0."""

    def __init__(self, rate: int = 10_000_000, **levels: int) -> None:
        self.rate, self.names, self.levels = rate, list(levels), levels
        self.samples: list[int] = []

    def hold(self, count: int = 1, **levels: int) -> "Wave":
        self.levels |= {name: level for name, level in levels.items() if name in self.levels}
        self.samples += [sum(level << n for n, level in enumerate(self.levels.values()))] * count
        return self

    def rename(self, *names: str) -> "Wave":
        self.names = list(names)
        return self

    def bits(self, value: int, count: int = 8, low: int = 2, high: int = 2) -> "Wave":
        for bit in reversed(range(count)):
            self.hold(low, SCK=0, MOSI=value >> bit & 1).hold(high, SCK=1)
        return self.hold(SCK=0)

    def spi(self, words: Iterable[Word], gap: int = 1, **clock: int) -> "Wave":
        """With a ninth bit, if there is no line for D/C."""
        self.hold(2, CS=0)
        for dc, value in words:
            self.hold(gap, DC=dc).bits(dc << 8 | value, 8 if "DC" in self.levels else 9, **clock)
        return self.hold().hold(2, CS=1)

    def transaction(self, *values: int) -> "Wave":
        self.hold(2, CS=0)
        for value in values:
            self.bits(value)
        return self.hold(2, CS=1)

    def i2c(self, *values: int) -> "Wave":
        self.hold(20).hold(20, SDA=0)
        for bit in [value << 1 >> n & 1 for value in values for n in range(8, -1, -1)] + [0]:
            self.hold(5, SCL=0).hold(10, SDA=bit).hold(15, SCL=1)
        return self.hold(20, SDA=1)

    def parallel(self, words: Iterable[Word], strobe: str = "WR", pulse: int = 2) -> "Wave":
        idle = self.levels[strobe]
        self.hold(2, CS=0)
        for dc, value in words:
            self.hold(2, DC=dc, **{f"D{n}": value >> n & 1 for n in range(18)})
            self.hold(pulse, **{strobe: 1 - idle}).hold(2, **{strobe: idle})
        return self.hold(2, CS=1)

    def split(self, sample: int) -> list[str]:
        return [str(sample >> n & 1) for n in range(len(self.names))]

    def changes(self) -> list[tuple[int, int]]:
        """Sample numbers and levels, with the first sample and the last."""
        last = len(self.samples) - 1
        return [(i, s)
                for i, s in enumerate(self.samples) if i in (0, last) or s != self.samples[i - 1]]

    def csv(self, heading: str = "Time [s]", time: Callable[[float], str] = "{:.9f}".format,
            separator: str = ",") -> str:
        rows = [[time(i / self.rate), *self.split(s)] for i, s in self.changes()]
        return "".join(separator.join(row) + "\n" for row in [[heading, *self.names], *rows])

    def vcd(self, remark: str = "") -> str:
        lines = [remark, "$timescale 1ps $end", "$scope module logic $end"]
        lines += [f"$var wire 1 {chr(33 + n)} {name} $end" for n, name in enumerate(self.names)]
        lines += ["$upscope $end", "$enddefinitions $end"]
        for i, sample in self.changes():
            lines += [f"#{i * 10**12 // self.rate}"]
            lines += [level + chr(33 + n) for n, level in enumerate(self.split(sample))]
        return "\n".join(lines) + "\n"

    def sr_members(self, unit: int = 4, chunk: int = 64) -> dict[str, bytes | str]:
        """Bits with no name are noise."""
        noise = -1 << len(self.names) & (1 << 8 * unit) - 1
        raw = b"".join((s | noise * (i % 2)).to_bytes(unit, "little")
                       for i, s in enumerate(self.samples))
        probes = "".join(f"probe{n + 1}={name}\n" for n, name in enumerate(self.names))
        metadata = (f"[global]\nsigrok version=0.5.2\n\n[device 1]\ncapturefile=logic-1\n"
                    f"total probes=8\nsamplerate={self.rate / 1e6} MHz\n{probes}unitsize={unit}\n")
        return {"version": "2", "metadata": metadata,
                **{f"logic-1-{i // chunk + 1}": raw[i:i + chunk]
                   for i in range(0, len(raw), chunk)}}

    def sr(self) -> bytes:
        return zipped(self.sr_members(chunk=1 << 20))

    def dsl_members(self, block: int = 16) -> dict[str, bytes | str]:
        probes = "".join(f"probe{n} = {name}\n" for n, name in enumerate(self.names))
        members: dict[str, bytes | str] = {
            "header": f"[version]\nversion = 2\n[header]\ncapturefile = data\n"
                      f"total samples = {len(self.samples)}\nsamplerate = {self.rate} Hz\n{probes}"}
        for n in range(len(self.names)):
            line = int("".join(str(s >> n & 1) for s in reversed(self.samples)), 2)
            raw = line.to_bytes((len(self.samples) + 7) // 8, "little")
            members |= {f"L-{n}/{i // block}": raw[i:i + block] for i in range(0, len(raw), block)}
        return members

    def sal_members(self, version: int = 2, chunk: int = 100,
                    first: int = 0) -> dict[str, bytes | str]:
        rows = [{"name": f"{name}{mark}", "channel": {"type": kind, "deviceChannel": n}}
                for kind, mark in (("Analog", " (volts)"), ("Digital", ""))
                for n, name in enumerate(self.names)]
        members: dict[str, bytes | str] = {
            f"digital-{n}.bin": saleae_channel([s >> n & 1 for s in self.samples], self.rate,
                                               version, chunk, first)
            for n in range(len(self.names))}
        return members | {"meta.json": json.dumps({"data": {"rowsSettings": rows}})}

    def sal(self) -> bytes:
        return zipped(self.sal_members(chunk=1 << 16))


def saleae_run(length: int) -> bytes:
    value, tail = length - 1, b""
    while value >= 0x40:
        tail, value = bytes([value & 0x7f | (0x80 if tail else 0)]) + tail, value >> 7
    return bytes([value | (0x40 if tail else 0)]) + tail


def saleae_channel(levels: list[int], rate: int, version: int, chunk: int, first: int) -> bytes:
    starts = range(0, len(levels), chunk)
    out = b"<SALEAE>" + struct.pack("<iiBdQdBQBQ", version, 100, 1, rate, 0, 0, 1, 7, 0,
                                    len(starts))
    for start in starts:
        part = levels[start:start + chunk]
        runs = b"".join(saleae_run(len(list(run))) for _, run in groupby(part))
        out += struct.pack("<QQ", first + start, first + start + len(part))
        if version == 1:
            out += struct.pack("<4Q", len(part), rate, 1, len(runs)) + runs
            out += struct.pack("<QQQIQQI", 2, 0, 0, part[0], 9, 9, 1 - part[0])
        else:
            out += struct.pack("<HQ", part[0], len(runs)) + runs
    return out


def zipped(members: dict[str, bytes | str], method: int = zipfile.ZIP_DEFLATED) -> bytes:
    out = io.BytesIO()
    with zipfile.ZipFile(out, "w", method) as archive:
        for name, content in members.items():
            archive.writestr(name, content)
    return out.getvalue()


def spi4(words: Iterable[Word] = WORDS, rate: int = 10_000_000) -> Wave:
    return Wave(rate, CS=1, DC=0, MOSI=0, SCK=0).hold(4).spi(words)


def bus8080(width: int = 8, rate: int = 10_000_000) -> Wave:
    return Wave(rate, CS=1, DC=0, WR=1, RD=1, **{f"D{n}": 0 for n in range(width)}).hold(4)


def statements(trace: str, *verbs: str) -> list[tuple[str, list[int]]]:
    def values(word: str) -> list[int]:
        value, _, times = word.partition("*")
        return [int(value, 16)] * int(times or 1)
    return [(verb, [v for word in words for v in values(word)])
            for verb, *words in map(str.split, trace.splitlines()) if verb in verbs]


class CaptureTest(ProgramTest):
    """Captures go in on standard input, so no test can lean on a file's name."""

    def convert(self, capture: str | bytes, *options: str) -> str:
        chip = () if "--chip" in options else ST7773
        return self.lcdemu("convert", *chip, *options, "-", "-o", "-", stdin=capture).out

    def words(self, capture: str | bytes, *options: str) -> list[Word]:
        found = statements(self.convert(capture, *options), "cmd", "data")
        return [(int(verb == "data"), value) for verb, values in found for value in values]

    def transactions(self, capture: str | bytes, *options: str) -> list[list[int]]:
        return [values for _, values in statements(self.convert(capture, *options), "xfer")]

    def report(self, capture: str | bytes, *options: str) -> str:
        chip = () if "--chip" in options else ST7773
        result = self.lcdemu("check", *chip, *options, "-", stdin=capture, status=None)
        self.assertIn(result.status, (0, 1), result.err)
        return result.out

    def refused(self, capture: str | bytes, *options: str) -> str:
        chip = () if "--chip" in options else ST7773
        return self.refusal("decode", *chip, *options, "-", stdin=capture)
