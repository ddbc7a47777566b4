"""Takes a working driver's trace apart, and puts it together again with one fault of the wires."""
import random
from typing import NamedTuple

HALF_CLOCK = "wait 500ns"
LONGEST_ON_PINS = 64  # of a longer write only the start is drawn on the pins
ENOUGH = 3000  # words of one write, where each costs a diagnostic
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


def each_write(traffic, change):
    return traffic._replace(steps=[s if isinstance(s, str) else change(*s) for s in traffic.steps])


def each_word(traffic, change):
    """`change` gives the words that take the place of one."""
    return each_write(traffic, lambda dc, words: (dc, [w for word in words for w in change(word)]))


def each_dc(traffic, change):
    return each_write(traffic, lambda dc, words: (change(dc), words[:ENOUGH]))


def on_bus(traffic, bus):
    """The same driver on a bus of eight bits."""
    if traffic.bus.endswith("16"):
        traffic = each_word(traffic, lambda word: divmod(word, 256))
    return traffic._replace(bus=bus)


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


def spi_pins(traffic, mode=0, early_dc=False, late_dc=False, exchanged=()):
    """early_dc: D/C turns within a write's last command; late_dc: it is set within the first."""
    wires = dict(zip(exchanged, exchanged[::-1]))

    def pins(**levels):
        return "pins " + " ".join(f"{wires.get(pin, pin)}={level}" for pin, level in levels.items())

    def word(value, turn_to):
        for bit in range(7, -1, -1):
            data, rise = pins(sda=value >> bit & 1), pins(sck=1)
            yield from [data, HALF_CLOCK, rise] if mode == 0 else [rise, "wait 40ns", data]
            yield from [HALF_CLOCK, pins(sck=0), HALF_CLOCK]
            if bit == 4 and turn_to is not None:
                yield from [pins(dc=turn_to), HALF_CLOCK]

    def write(dc, words):
        count = len(words) if not dc or len(words) <= LONGEST_ON_PINS else 12
        lines = [pins(cs=0, dc=1 - dc if late_dc else dc), HALF_CLOCK]
        for i, value in enumerate(words[:count]):
            early = early_dc and not dc and i == len(words) - 1
            lines += word(value, 1 if early else dc if late_dc and i == 0 else None)
        lines += [pins(cs=1), HALF_CLOCK]
        if words[count:] and not wires and not mode:
            lines.append(statement(dc, words[count:]))
        return "\n".join(lines)

    pulse = f"{pins(rst=0)}\nwait 10ms\n{pins(rst=1)}"
    steps = [pulse if step[0] == "r" else step for step in traffic.steps]
    return as_text(traffic._replace(steps=steps), write, [pins(cs=1, sck=0, rst=1), HALF_CLOCK])


def reverse(word):
    return [int(f"{word:08b}"[::-1], 2)]


def cross(a, b):
    return lambda word: [word ^ (1 << a | 1 << b) if (word >> a ^ word >> b) & 1 else word]


def faults(traffic, seed):
    """Yields (name, the words that must tell it, trace), with no words for what is no fault."""
    chance = random.Random(seed)
    yield "whole", None, as_text(traffic)
    yield "D/C low", "always low", as_text(each_dc(traffic, lambda dc: 0))
    yield "D/C high", "always high", as_text(each_dc(traffic, lambda dc: 1))
    yield "D/C inverted", "D/C inverted", as_text(each_dc(traffic, lambda dc: 1 - dc))
    if traffic.bus != "spi4":
        a, b = chance.choice([(0, 4), (0, 6), (3, 4), (3, 6), (4, 5)])  # no init survives these
        yield "lines reversed", "reverse order", as_text(each_word(traffic, reverse))
        yield "lines crossed", f"lines {a} and {b}", as_text(each_word(traffic, cross(a, b)))
        return
    pad = chance.choice([lambda word: (word, 0), lambda word: (0, word)])
    yield "padded", "16-bit", as_text(each_word(traffic, pad))
    yield "lowest bit first", "lowest bit first", as_text(each_word(traffic, reverse))
    yield "stray clock", "stray clock", as_text(late_by_one_bit(traffic))
    yield "on pins", None, spi_pins(traffic)
    yield "D/C set late", None, spi_pins(traffic, late_dc=True)
    yield "D/C set early", "D/C changed after 4", spi_pins(traffic, early_dc=True)
    yield "mode 1", "SPI mode 1 or 2", spi_pins(traffic, mode=1)
    for pair, words in ((("dc", "rst"), "D/C and reset"), (("dc", "cs"), "D/C and CS"),
                        (("sck", "sda"), "the clock and the data")):
        yield words, f"{words} exchanged", spi_pins(traffic, exchanged=pair)
