"""Takes a working driver's trace apart, and puts it together again with one fault of the wires."""
import random
from typing import NamedTuple

HALF_CLOCK = "wait 500ns"
ON_PINS = 12  # words of one statement; the rest of a long one goes as whole transfers
PAGED = ("ssd1306", "sh1106", "st7565", "st7567")


class Traffic(NamedTuple):
    chip: str
    bus: str
    steps: list  # (D/C, words), or a statement that is no write


def parse(text):
    """Up to the first picture, without the reads."""
    header, steps = {}, []
    for line in text.splitlines():
        verb, *words = line.split("#")[0].split() or [""]
        if verb == "frame":
            break
        if verb in ("chip", "bus"):
            header[verb] = words[0]
        elif verb in ("cmd", "data"):
            values = [int(value, 16) for value, _, times in (word.partition("*") for word in words)
                      for _ in range(int(times or 1))]
            if steps and steps[-1][0] == (verb == "data"):
                steps[-1][1].extend(values)
            else:
                steps.append((int(verb == "data"), values))
        elif verb in ("reset", "wait", "set", "panel") and words != ["frame"]:
            steps.append(" ".join([verb, *words]))
    writes = [i for i, step in enumerate(steps) if not isinstance(step, str)]
    if header["chip"] in PAGED and not steps[writes[-1]][0]:  # on first, as their drivers do
        steps[writes[0]][1].extend(steps.pop(writes[-1])[1])
    return Traffic(header["chip"], header.get("bus", "8080-8"), steps)


def on_bus(traffic, bus):
    """The same driver on a bus of eight bits."""
    if traffic.bus.endswith("16"):
        traffic = each_write(traffic, lambda dc, words: (dc, [b for w in words for b in divmod(w, 256)]))
    return traffic._replace(bus=bus)


def each_write(traffic, change):
    return traffic._replace(steps=[s if isinstance(s, str) else change(*s) for s in traffic.steps])


def each_word(traffic, change):
    table = [change(word) for word in range(256)]
    return each_write(traffic, lambda dc, words: (dc, [table[word] for word in words]))


def statement(dc, words):
    return ("data " if dc else "cmd ") + bytes(words).hex(" ")


def as_text(traffic, write=statement, start=()):
    lines = [step if isinstance(step, str) else write(*step) for step in traffic.steps]
    header = [line for line in lines if line.startswith(("set", "panel"))]
    return "\n".join([f"chip {traffic.chip}", f"bus {traffic.bus}", *header, *start,
                      *(line for line in lines if line not in header), ""])


def late_by_one_bit(traffic):
    last = 0

    def shift(dc, words):
        nonlocal last
        before, last = [last, *words], words[-1]
        return dc, [(a << 7 | b >> 1) & 255 for a, b in zip(before, words)]
    return each_write(traffic, shift)


def spi_pins(traffic, mode=0, early_dc=False, late_dc=False, wires=None):
    """early_dc: D/C turns within the last word; late_dc: it is set within the first."""
    def pins(**levels):
        return "pins " + " ".join(f"{(wires or {}).get(pin, pin)}={level}" for pin, level in levels.items())

    def word(value, turn_to):
        for bit in range(7, -1, -1):
            data = pins(sda=value >> bit & 1)
            yield from ([data, HALF_CLOCK, pins(sck=1)] if mode == 0 else [pins(sck=1), "wait 40ns", data])
            yield from [HALF_CLOCK, pins(sck=0), HALF_CLOCK]
            if bit == 4 and turn_to is not None:
                yield from [pins(dc=turn_to), HALF_CLOCK]

    def write(dc, words):
        count = len(words) if not dc or len(words) <= 64 else ON_PINS
        lines = [pins(cs=0, dc=1 - dc if late_dc else dc), HALF_CLOCK]
        for i, value in enumerate(words[:count]):
            early = early_dc and not dc and i == len(words) - 1
            lines += word(value, 1 if early else dc if late_dc and i == 0 else None)
        lines += [pins(cs=1), HALF_CLOCK]
        return "\n".join(lines + ([statement(dc, words[count:])] if words[count:] and not wires and not mode else []))

    if wires and "rst" in wires:
        traffic = traffic._replace(steps=[
            f"{pins(rst=0)}\nwait 10ms\n{pins(rst=1)}" if str(step).startswith("reset") else step
            for step in traffic.steps])
    return as_text(traffic, write, [pins(cs=1, sck=0, rst=1), HALF_CLOCK])


def reverse(word):
    return int(f"{word:08b}"[::-1], 2)


def cross(a, b):
    return lambda word: word ^ (1 << a | 1 << b) if (word >> a ^ word >> b) & 1 else word


def faults(traffic, seed):
    """Yields (name, the words that must tell it, trace), with no words for what is no fault."""
    chance = random.Random(seed)
    a, b = sorted(chance.sample(range(8), 2))
    if traffic.bus == "8080-8":
        yield "lines reversed", "reverse order", as_text(each_word(traffic, reverse))
        yield f"lines {a} and {b} crossed", f"lines {a} and {b}", as_text(each_word(traffic, cross(a, b)))
    yield "whole", None, as_text(traffic)
    yield "D/C low", "always low", as_text(each_write(traffic, lambda dc, words: (0, words[:3000])))
    yield "D/C high", "always high", as_text(each_write(traffic, lambda dc, words: (1, words[:3000])))
    yield "D/C inverted", "D/C inverted", as_text(each_write(traffic, lambda dc, words: (1 - dc, words[:3000])))
    if traffic.bus != "spi4":
        return
    pad = chance.choice([lambda word: (word, 0), lambda word: (0, word)])
    yield "padded", "16-bit", as_text(each_write(traffic, lambda dc, words: (dc, [b for w in words for b in pad(w)])))
    yield "lowest bit first", "lowest bit first", as_text(each_word(traffic, reverse))
    yield "stray clock", "stray clock", as_text(late_by_one_bit(traffic))
    yield "on pins", None, spi_pins(traffic)
    yield "D/C set late", None, spi_pins(traffic, late_dc=True)
    yield "D/C set early", "D/C changed after 4", spi_pins(traffic, early_dc=True)
    yield "mode 1", "SPI mode 1 or 2", spi_pins(traffic, mode=1)
    yield "D/C and reset", "D/C and reset exchanged", spi_pins(traffic, wires={"dc": "rst", "rst": "dc"})
    yield "D/C and CS", "D/C and CS exchanged", spi_pins(traffic, wires={"dc": "cs", "cs": "dc"})
    yield "clock and data", "clock and the data exchanged", spi_pins(traffic, wires={"sck": "sda", "sda": "sck"})
