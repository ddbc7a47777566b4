"""A stand-in for RPi.GPIO, which refuses to load on other computers than a Raspberry Pi.

`lcdemu run` puts it on Python's path. It works through /dev/gpiochip0, which lcdemu plays.
"""
from __future__ import annotations

import fcntl
import os
import select
import struct
import threading
import traceback
from typing import Callable, Sequence

VERSION = "0.7.1"
RPI_REVISION = 3
RPI_INFO = {"P1_REVISION": 3, "REVISION": "c03111", "TYPE": "Pi 4 Model B",
            "MANUFACTURER": "lcdemu", "PROCESSOR": "BCM2711", "RAM": "4G"}

LOW, HIGH = 0, 1
OUT, IN = 0, 1
UNKNOWN, BOARD, BCM = -1, 10, 11
PUD_OFF, PUD_DOWN, PUD_UP = 20, 21, 22
RISING, FALLING, BOTH = 31, 32, 33
SERIAL, SPI, I2C, HARD_PWM = 40, 41, 42, 43

# The GPIO line of each pin of the header.
_HEADER = {3: 2, 5: 3, 7: 4, 8: 14, 10: 15, 11: 17, 12: 18, 13: 27, 15: 22, 16: 23, 18: 24, 19: 10,
           21: 9, 22: 25, 23: 11, 24: 8, 26: 7, 27: 0, 28: 1, 29: 5, 31: 6, 32: 12, 33: 13, 35: 19,
           36: 16, 37: 26, 38: 20, 40: 21}
_LINES = 54

# From linux/gpio.h.
_GET_LINE, _SET_CONFIG, _GET_VALUES, _SET_VALUES = 0xc250b407, 0xc110b40d, 0xc010b40e, 0xc010b40f
_INPUT, _OUTPUT, _OUTPUT_VALUES = 0x04, 0x08, 2
_EDGE_FLAGS = {RISING: 0x10, FALLING: 0x20, BOTH: 0x30}
_PULL_FLAGS = {PUD_UP: 0x100, PUD_DOWN: 0x200, PUD_OFF: 0x400}
_CONFIG = struct.Struct("=QI20xI4xQQ216x")  # flags, and one attribute
_REQUEST = struct.Struct("=I252x32s272sI24xi")
_VALUES = struct.Struct("=QQ")
_EVENT = struct.Struct("=Q40x")


def _config(flags: int, level: int | None = None) -> bytes:
    return _CONFIG.pack(flags, level is not None, _OUTPUT_VALUES, bool(level), 1)


class _Line:
    def __init__(self, number: int, channel: int) -> None:
        request = bytearray(_REQUEST.pack(number, b"RPi.GPIO", _config(0), 1, 0))
        with open("/dev/gpiochip0", "rb", buffering=0) as chip:
            fcntl.ioctl(chip, _GET_LINE, request)
        self.descriptor: int = _REQUEST.unpack(request)[-1]
        self.channel = channel
        self.flags = 0
        self.watch: _Watch | None = None

    def configure(self, flags: int, level: int | None = None) -> None:
        fcntl.ioctl(self.descriptor, _SET_CONFIG, _config(flags, level))
        self.flags = flags

    def stop_watch(self) -> None:
        watch, self.watch = self.watch, None
        if watch:
            watch.stop()


class _Watch:
    """The edges of one line. As in RPi.GPIO, callbacks run in another thread."""

    def __init__(self, line: _Line, edge: int, bouncetime: int | None) -> None:
        if edge not in _EDGE_FLAGS:
            raise ValueError("the edge must be RISING, FALLING or BOTH")
        self.line, self.bounce_ns = line, (bouncetime or 0) * 1_000_000
        self.callbacks: list[Callable[[int], object]] = []
        self.detected = False
        self.lock = threading.Lock()
        line.configure(line.flags | _EDGE_FLAGS[edge])
        self.descriptor = os.dup(line.descriptor)
        self.stop_signal, self.stopper = os.pipe()
        threading.Thread(target=self.work, daemon=True).start()

    def work(self) -> None:
        last = 0
        while select.select([self.descriptor, self.stop_signal], [], [])[0] == [self.descriptor]:
            try:
                (time,) = _EVENT.unpack(os.read(self.descriptor, _EVENT.size))
            except OSError:  # the run is over
                break
            if not self.bounce_ns or time - last > self.bounce_ns:
                last = time
                self.announce()
        os.close(self.descriptor)
        os.close(self.stop_signal)

    def announce(self) -> None:
        with self.lock:
            self.detected = True
        for callback in self.callbacks:
            try:
                callback(self.line.channel)
            except Exception:
                traceback.print_exc()

    def stop(self) -> None:
        self.line.configure(self.line.flags & ~_EDGE_FLAGS[BOTH])
        os.close(self.stopper)


_mode: int | None = None
_lines: dict[int, _Line] = {}


def _number(channel: int) -> int:
    if _mode is None:
        raise RuntimeError("choose the numbering first, with setmode(BOARD) or setmode(BCM)")
    number = _HEADER.get(channel, -1) if _mode == BOARD else channel
    if not 0 <= number < _LINES:
        raise ValueError(f"a Raspberry Pi has no channel {channel}")
    return number


def _line(channel: int, direction: int = _INPUT | _OUTPUT) -> _Line:
    line = _lines.get(_number(channel))
    if not line or not line.flags & direction:
        role = {_INPUT: " as an input", _OUTPUT: " as an output"}.get(direction, "")
        raise RuntimeError(f"channel {channel} has not been set up{role}")
    return line


def _each(channels: int | Sequence[int]) -> Sequence[int]:
    return channels if isinstance(channels, Sequence) else [channels]


def setmode(mode: int) -> None:
    global _mode
    if mode not in (BOARD, BCM) or _mode not in (None, mode):
        raise ValueError("the mode must be BOARD or BCM, and cannot change")
    _mode = mode


def getmode() -> int | None:
    return _mode


def setwarnings(state: bool) -> None:
    """There are no warnings to switch off."""


def setup(channel: int | Sequence[int], direction: int, pull_up_down: int = PUD_OFF,
          initial: int = -1) -> None:
    if direction not in (IN, OUT) or pull_up_down not in _PULL_FLAGS:
        raise ValueError("the direction or the pull is not valid")
    if (pull_up_down != PUD_OFF) if direction == OUT else (initial != -1):
        raise ValueError("an output has no pull, and an input no initial level")
    for each in _each(channel):
        number = _number(each)
        line = _lines[number] = _lines.get(number) or _Line(number, each)
        edges = line.flags & _EDGE_FLAGS[BOTH]
        line.configure(_OUTPUT if direction == OUT else _INPUT | _PULL_FLAGS[pull_up_down] | edges,
                       None if initial == -1 else initial)


def output(channel: int | Sequence[int], value: int | Sequence[int]) -> None:
    channels = _each(channel)
    values = value if isinstance(value, Sequence) else [value] * len(channels)
    if len(values) != len(channels):
        raise RuntimeError("there must be one value, or one for each channel")
    for each, level in zip(channels, values):
        fcntl.ioctl(_line(each, _OUTPUT).descriptor, _SET_VALUES, _VALUES.pack(bool(level), 1))


def input(channel: int) -> int:
    values = fcntl.ioctl(_line(channel).descriptor, _GET_VALUES, _VALUES.pack(0, 1))
    return int(_VALUES.unpack(values)[0])


def gpio_function(channel: int) -> int:
    line = _lines.get(_number(channel))
    return OUT if line and line.flags & _OUTPUT else IN


def cleanup(channel: int | Sequence[int] | None = None) -> None:
    global _mode
    for number in list(_lines) if channel is None else map(_number, _each(channel)):
        line = _lines.pop(number, None)
        if line:
            line.stop_watch()
            line.configure(_INPUT | _PULL_FLAGS[PUD_OFF])
            os.close(line.descriptor)
    _mode = None if channel is None else _mode


def add_event_detect(channel: int, edge: int, callback: Callable[[int], object] | None = None,
                     bouncetime: int | None = None) -> None:
    line = _line(channel, _INPUT)
    if line.watch:
        raise RuntimeError(f"the edges of channel {channel} are watched already")
    line.watch = _Watch(line, edge, bouncetime)
    if callback:
        line.watch.callbacks.append(callback)


def add_event_callback(channel: int, callback: Callable[[int], object]) -> None:
    watch = _line(channel, _INPUT).watch
    if not watch:
        raise RuntimeError("call add_event_detect() first")
    watch.callbacks.append(callback)


def remove_event_detect(channel: int) -> None:
    line = _lines.get(_number(channel))
    if line:
        line.stop_watch()


def event_detected(channel: int) -> bool:
    line = _lines.get(_number(channel))
    if not line or not line.watch:
        return False
    with line.watch.lock:
        detected, line.watch.detected = line.watch.detected, False
    return detected


def wait_for_edge(channel: int, edge: int, bouncetime: int | None = None,
                  timeout: int = -1) -> int | None:
    """`timeout` is in milliseconds."""
    line = _line(channel, _INPUT)
    if line.watch or edge not in _EDGE_FLAGS:
        raise RuntimeError(f"the edge is not valid, or channel {channel} is watched already")
    flags = line.flags
    while select.select([line.descriptor], [], [], 0)[0]:
        os.read(line.descriptor, _EVENT.size)  # from before this call
    line.configure(flags | _EDGE_FLAGS[edge])
    try:
        came = select.select([line.descriptor], [], [], None if timeout < 0 else timeout / 1000)[0]
    finally:
        line.configure(flags)
    return channel if came else None


class PWM:
    """It dims a backlight, which lcdemu does not show: the line is high for any duty above 0."""

    def __init__(self, channel: int, frequency: float) -> None:
        self._channel = _line(channel, _OUTPUT).channel
        self._running = False
        self.ChangeFrequency(frequency)

    def start(self, dutycycle: float) -> None:
        self._running = True
        self.ChangeDutyCycle(dutycycle)

    def ChangeDutyCycle(self, dutycycle: float) -> None:
        if not 0 <= dutycycle <= 100:
            raise ValueError("the duty cycle must be from 0 to 100")
        if self._running:
            output(self._channel, dutycycle > 0)

    def ChangeFrequency(self, frequency: float) -> None:
        if frequency <= 0:
            raise ValueError("the frequency must be above 0")

    def stop(self) -> None:
        if _mode is not None and gpio_function(self._channel) == OUT:
            self.ChangeDutyCycle(0)
        self._running = False
