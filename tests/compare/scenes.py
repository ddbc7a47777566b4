"""Small traces with the pictures that they must give, and a PNG writer apart from lcdemu's."""
import json
import struct
import zlib

from support import BLACK, BLUE, GREEN, RED, SWITCHED_ON, WHITE, ProgramTest

WIDTH, HEIGHT = 176, 220
RGB565 = {RED: "f8 00", GREEN: "07 e0", BLUE: "00 1f", WHITE: "ff ff", BLACK: "00 00"}
ELL = {(10, 20): RED, (10, 21): GREEN, (10, 22): WHITE, (11, 22): WHITE, (12, 22): BLUE}
ADAM7 = ((0, 0, 8, 8), (4, 0, 8, 8), (0, 4, 4, 8), (2, 0, 4, 4), (0, 2, 2, 4), (1, 0, 2, 2),
         (0, 1, 1, 2))


def draw(dots):
    """Six lines a dot, of which the last holds its colour."""
    return "".join(f"cmd 00 20\ndata 00 {x:02x}\ncmd 00 21\ndata 00 {y:02x}\n"
                   f"cmd 00 22\ndata {RGB565[colour]}\n" for (x, y), colour in dots.items())


def trace(dots):
    return SWITCHED_ON + draw(dots)


def rows_of(dots, width=WIDTH, height=HEIGHT, paper=BLACK):
    rows = [[paper] * width for _ in range(height)]
    for (x, y), colour in dots.items():
        rows[y][x] = colour
    return rows


def chunk(name, data):
    return struct.pack(">I", len(data)) + name + data + struct.pack(">I", zlib.crc32(name + data))


def pack(samples, depth):
    if depth >= 8:
        return struct.pack(f">{len(samples)}{'BH'[depth // 16]}", *samples)
    bits = "".join(f"{sample:0{depth}b}" for sample in samples)
    return bytes(int(bits[at:at + 8].ljust(8, "0"), 2) for at in range(0, len(bits), 8))


def encode(rows, colour_type=2, depth=8, extra=b"", interlaced=False):
    """`rows` hold a tuple of samples for each pixel."""
    raw = b"".join(b"\0" + pack([s for pixel in row[x::step_x] for s in pixel], depth)
                   for x, y, step_x, step_y in (ADAM7 if interlaced else ((0, 0, 1, 1),))
                   for row in rows[y::step_y])
    header = struct.pack(">IIBBBBB", len(rows[0]), len(rows), depth, colour_type, 0, 0, interlaced)
    return (b"\x89PNG\r\n\x1a\n" + chunk(b"IHDR", header) + extra +
            chunk(b"IDAT", zlib.compress(raw, 1)) + chunk(b"IEND", b""))


def png(dots, **size):
    return encode(rows_of(dots, **size))


class CheckTest(ProgramTest):
    def results(self, *words, status):
        return json.loads(self.lcdemu(*words, "--json", status=status).out)["results"]

    def outcomes(self, *words, status):
        return [(r["frame"], r["outcome"]) for r in self.results(*words, status=status)]

    def against(self, dots, golden, *words, status):
        """The one result of comparing a trace of `dots` with a PNG."""
        self.write("in.trace", trace(dots))
        self.write("gold.png", golden)
        [result] = self.results("compare", "in.trace", "--golden", "gold.png", *words,
                                status=status)
        return result
