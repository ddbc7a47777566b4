#!/usr/bin/env python3
"""captures.py [LCDEMU]: measures capture import beside sigrok-cli's SPI decoder, in one run.

Both decode the same 200,000 bytes, from VCD and from .sr, and must find the bytes that were sent.
The same bytes at 10 MHz in a .sal are timed against the bus itself, with the channels' names and
without. Then lcdemu's memory is measured on 1 GB of each kind of capture. The result is three
tables.
"""
import json
import random
import struct
import subprocess
import sys
import tempfile
import time
import zipfile
from collections.abc import Iterable, Iterator
from itertools import groupby
from pathlib import Path

BYTES = 200_000
GIGABYTE = 1_000_000_000
ROUNDS = 5
CHANNELS = ("CS", "DC", "MOSI", "SCK")
CS, DC, MOSI, SCK = 1, 2, 4, 8
RAMWR = 0x2c
SAL_RATE, SAL_STRETCH = 200_000_000, 5  # so a bit of four samples lasts 100 ns
DISPLAY = ["--chip", "st7773", "--set", "start=on"]
METADATA = ("[device 1]\ncapturefile=logic-1\ntotal probes=4\nsamplerate=20 MHz\nunitsize=1\n" +
            "".join(f"probe{i + 1}={name}\n" for i, name in enumerate(CHANNELS)))


def samples_of(data: bytes) -> bytes:
    """RAMWR and its pixels on a 5 MHz bus, with four samples to a bit."""
    def word(value: int, dc: int) -> bytes:
        bits = (dc | (MOSI if value >> bit & 1 else 0) for bit in range(7, -1, -1))
        return b"".join(bytes([bit, bit, bit | SCK, bit | SCK]) for bit in bits)
    words = [word(value, DC) for value in range(256)]
    idle = bytes([CS] * 8)
    return idle + bytes(2) + word(RAMWR, 0) + b"".join(words[v]
                                                       for v in data) + bytes([DC] * 2) + idle


def write_sr(path: Path, chunks: Iterable[bytes], level: int | None = None) -> None:
    with zipfile.ZipFile(path, "w", zipfile.ZIP_DEFLATED, compresslevel=level) as archive:
        archive.writestr("version", "2")
        archive.writestr("metadata", METADATA)
        for number, chunk in enumerate(chunks, 1):
            archive.writestr(f"logic-1-{number}", chunk)


def sal_runs(samples: bytes, line: int) -> bytes:
    """Each is its length less 1, in one byte of 6 bits, or in more with 7 bits each."""
    def run(length: int) -> bytes:
        value, tail = SAL_STRETCH * length - 1, b""
        while value >= 0x40:
            tail, value = bytes([value & 0x7f | (0x80 if tail else 0)]) + tail, value >> 7
        return bytes([value | (0x40 if tail else 0)]) + tail
    levels = samples.translate(bytes(value & line for value in range(256)))
    return b"".join(run(len(list(same))) for _, same in groupby(levels))


def write_sal(path: Path, samples: bytes, names: Iterable[str], rounds: int = 1) -> None:
    rows = [{"name": name, "channel": {"deviceChannel": n}} for n, name in enumerate(names)]
    length = SAL_STRETCH * len(samples)
    with zipfile.ZipFile(path, "w", zipfile.ZIP_DEFLATED, compresslevel=1) as archive:
        archive.writestr("meta.json", json.dumps({"data": {"rowsSettings": rows}}))
        for n in range(len(CHANNELS)):
            runs = sal_runs(samples, 1 << n)
            with archive.open(f"digital-{n}.bin", "w") as member:
                member.write(struct.pack("<8siiBdQdBBQ", b"<SALEAE>", 2, 100, 1, SAL_RATE, 0, 0, 0,
                                         0, rounds))
                for start in range(0, rounds * length, length):
                    member.write(struct.pack("<QQHQ", start, start + length, samples[0] >> n & 1,
                                             len(runs)) + runs)


def timed(command: list[str | Path]) -> tuple[float, str]:
    start = time.perf_counter()
    out = subprocess.run(command, check=True, stdout=subprocess.PIPE, text=True).stdout
    return time.perf_counter() - start, out


def bytes_in_trace(trace: str) -> bytes:
    found = bytearray()
    for verb, *words in map(str.split, trace.splitlines()):
        for word in words if verb in ("cmd", "data") else ():
            value, _, times = word.partition("*")
            found += bytes.fromhex(value) * int(times or 1)
    return bytes(found)


def import_time(lcdemu: Path, capture: Path, sent: bytes) -> float:
    command: list[str | Path] = [lcdemu, "convert", *DISPLAY, capture, "-o", "-"]
    seconds, trace = min(timed(command) for _ in range(ROUNDS))
    if bytes_in_trace(trace) != sent:
        sys.exit(f"{capture.name}: lcdemu found other bytes than were sent")
    return seconds


def sal_row(lcdemu: Path, sal: Path, label: str, samples: bytes, sent: bytes) -> str:
    bus, ours = len(samples) * SAL_STRETCH / SAL_RATE, import_time(lcdemu, sal, sent)
    return f"| {label} | {bus:.3f} s | {ours:.3f} s | {bus / ours:.1f} |"


def speed_row(lcdemu: Path, capture: Path, sent: bytes, sigrok_input: list[str]) -> str:
    theirs, listing = timed(["sigrok-cli", *sigrok_input, "-i", capture, "-A", "spi=mosi-data",
                             "-P", "spi:clk=SCK:mosi=MOSI:cs=CS"])
    if bytes.fromhex("".join(listing.split()[1::2])) != sent:
        sys.exit(f"{capture.name}: sigrok-cli found other bytes than were sent")
    ours = import_time(lcdemu, capture, sent)
    return f"| {capture.suffix} | {theirs:.1f} s | {ours:.3f} s | {theirs / ours:.0f} |"


def until_a_gigabyte(pieces: Iterator[bytes]) -> Iterator[bytes]:
    size = 0
    while size < GIGABYTE:
        piece = next(pieces)
        size += len(piece)
        yield piece


def repeated(head: bytes, body: bytes) -> Iterator[bytes]:
    yield head
    while True:
        yield body


def endless_vcd(samples: bytes) -> Iterator[bytes]:
    """Each round of the samples has its number before the digits of their times."""
    yield (b"$timescale 1 ns $end\n" +
           "".join(f"$var wire 1 {name} {name} $end\n" for name in CHANNELS).encode() +
           b"$enddefinitions $end\n")
    lines = []
    for i, (before, now) in enumerate(zip([~samples[0], *samples], samples)):
        changes = [f"{now >> n & 1}{name}"
                   for n, name in enumerate(CHANNELS) if (before ^ now) >> n & 1]
        lines += [f"#@{50 * i:09d} {' '.join(changes)}\n"] if changes else []
    body = "".join(lines).encode()
    for number in range(GIGABYTE):
        yield body.replace(b"@", b"%d" % number)


def memory_row(lcdemu: Path, folder: Path, label: str, source: Path | Iterable[bytes]) -> str:
    """Through GNU time, since a child of this process would count this one's memory."""
    report = folder / "memory"
    command: list[str | Path] = ["time", "-f", "%M", "-o", report, lcdemu, "render", *DISPLAY, "-o",
                                 folder / "out.png", source if isinstance(source, Path) else "-"]
    with subprocess.Popen(command, stdin=subprocess.PIPE) as process:
        assert process.stdin
        process.stdin.writelines([] if isinstance(source, Path) else source)
    if process.returncode:
        sys.exit(f"lcdemu failed on {label}")
    return f"| {label} | {int(report.read_text()) / 1000:.1f} MB |"


def measure(lcdemu: Path, folder: Path) -> Iterator[str]:
    data = random.Random(1).randbytes(BYTES - 1)
    samples, sent = samples_of(data), bytes([RAMWR]) + data
    sr, vcd = folder / "spi.sr", folder / "spi.vcd"
    write_sr(sr, [samples])
    subprocess.run(["sigrok-cli", "-i", sr, "-O", "vcd", "-o", vcd], check=True)
    yield f"| {BYTES:,} bytes of SPI from | sigrok-cli | lcdemu | times faster |\n|---|---|---|---|"
    yield speed_row(lcdemu, vcd, sent, ["-I", "vcd"])
    yield speed_row(lcdemu, sr, sent, [])

    sal = folder / "spi.sal"
    yield "\n| the same at 10 MHz from | the bus | lcdemu | times faster |\n|---|---|---|---|"
    for label, names in ((".sal", CHANNELS), (".sal with no names", ())):
        write_sal(sal, samples, names)
        yield sal_row(lcdemu, sal, label, samples, sent)

    short = samples_of(data[:20_000])
    rows = [",".join(str(s >> n & 1) for n in range(len(CHANNELS))).encode() + b"\n"
            for s in range(16)]
    heading = f"; Samplerate: 20 MHz\n{','.join(CHANNELS)}\n".encode()
    csv = repeated(heading, b"".join(rows[s] for s in short))
    write_sr(sr, until_a_gigabyte(repeated(b"", short + bytes([CS]) * 10_000_000)), level=1)
    yield "\n| 1 GB of | peak memory |\n|---|---|"
    yield memory_row(lcdemu, folder, "VCD", until_a_gigabyte(endless_vcd(short)))
    yield memory_row(lcdemu, folder, "CSV", until_a_gigabyte(csv))
    yield memory_row(lcdemu, folder, "samples in a .sr", sr)
    write_sal(sal, short, CHANNELS, GIGABYTE // len(short) // SAL_STRETCH)
    yield memory_row(lcdemu, folder, "samples in a .sal", sal)


def main() -> None:
    lcdemu = Path(sys.argv[1] if len(sys.argv) > 1 else "build/lcdemu").resolve()
    with tempfile.TemporaryDirectory() as folder:
        for line in measure(lcdemu, Path(folder)):
            print(line, flush=True)


if __name__ == "__main__":
    main()
