#!/usr/bin/env python3
"""Draws rings on an SSD1306 through /dev/i2c-1. Nothing here knows about lcdemu.

    lcdemu run --chip ssd1306 --bus i2c -- python3 raspberry_pi.py
"""
import fcntl
import math

I2C_SLAVE, ADDRESS = 0x0703, 0x3c
COMMANDS, DATA = 0x00, 0x40
CHARGE_PUMP, ADDRESSING, DISPLAY_ON = 0x8d, 0x20, 0xaf
SEGMENTS_REVERSED, COMS_REVERSED = 0xa1, 0xc8


def column(x: int, page: int) -> int:
    """One byte holds eight rows, with the top row in bit 0."""
    return sum((math.hypot(x - 63.5, 8 * page + bit - 31.5) % 12 < 6) << bit for bit in range(8))


with open("/dev/i2c-1", "wb", buffering=0) as bus:
    fcntl.ioctl(bus, I2C_SLAVE, ADDRESS)
    bus.write(bytes([COMMANDS, CHARGE_PUMP, 0x14, ADDRESSING, 0, SEGMENTS_REVERSED, COMS_REVERSED]))
    for page in range(8):
        bus.write(bytes([DATA, *(column(x, page) for x in range(128))]))
    bus.write(bytes([COMMANDS, DISPLAY_ON]))
