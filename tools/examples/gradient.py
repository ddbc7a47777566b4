#!/usr/bin/env python3
"""Draws a gradient on a live ST7775R, in the text protocol.

    lcdemu serve --listen tcp:7775 &
    gradient.py 7775
"""
import socket
import sys

with socket.create_connection(("127.0.0.1", int(sys.argv[1]))) as link, link.makefile("rw") as lcd:
    print("chip st7775r", "bus 8080-16", "reset 10ms", "wait 50ms", sep="\n", file=lcd)
    print("cmd 00", "read data 1", sep="\n", file=lcd, flush=True)
    print("driver code", lcd.readline(), end="")

    # 220 lines; BGR, rows from the top left; start the boosters
    for register, value in (0x01, 0x011c), (0x03, 0x1030), (0x11, 0x1000):
        print(f"cmd {register:x}\ndata {value:x}", file=lcd)
    print("wait 100ms\ncmd 22", file=lcd)
    for y in range(220):  # RGB565: red grows to the right, green downwards
        print("data", *(f"{x * 32 // 176 << 11 | y * 64 // 220 << 5:x}" for x in range(176)),
              file=lcd)
    print("cmd 07\ndata 0017\nsync", file=lcd, flush=True)  # display on
    answer = lcd.readline()
    sys.exit(0 if answer == "ok\n" else answer)
