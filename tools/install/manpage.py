#!/usr/bin/env python3
"""manpage.py LCDEMU: prints the man page, made from the program's own --help."""
import re
import subprocess
import sys

Rows = list[tuple[str, str]]


def escaped(text: str) -> str:
    return "\\&" + text.replace("\\", "\\e").replace("-", "\\-").replace("'", "\\(aq")


def paragraphs(*command: str) -> list[str]:
    done = subprocess.run([*command, "--help"], check=True, stdout=subprocess.PIPE, text=True)
    return done.stdout.strip().split("\n\n")


def lines_under(heading: str, parts: list[str]) -> list[str]:
    part = next(part for part in parts if part.startswith(heading))
    return [line.strip() for line in part.splitlines()[1:]]


def options(parts: list[str]) -> Rows:
    """A value's name follows its option after one space, and has no small letters or has a bar."""
    pattern = re.compile(r"((?:-\w, )?--[\w-]+(?: \S*[A-Z|]\S*)?) +(.*)")
    matches = (pattern.fullmatch(line) for line in lines_under("Options", parts))
    return [(match[1], match[2]) for match in matches if match]


def print_rows(rows: Rows) -> None:
    for name, meaning in rows:
        print(f".TP\n.B {escaped(name)}\n{escaped(meaning)}")


def print_command(program: str, name: str, common: Rows) -> None:
    parts = paragraphs(program, name)
    print(f'.SS "{escaped(parts[0].removeprefix("Usage: "))}"\n{escaped(parts[1])}')
    print_rows([row for row in options(parts) if row not in common])
    print(".PP\n.EX", *map(escaped, lines_under("Examples", parts)), ".EE", sep="\n")


def main(program: str) -> None:
    parts = paragraphs(program)
    print('.\\" Made by tools/install/manpage.py.\n.TH LCDEMU 1\n.SH NAME')
    print("lcdemu \\- bus-level, cycle-accurate emulator of LCD controllers\n.SH SYNOPSIS")
    print(escaped(parts[0].removeprefix("Usage: ")), ".SH DESCRIPTION", sep="\n")
    print(escaped(" ".join(parts[1].split())), ".SH OPTIONS", sep="\n")
    print_rows(options(parts))
    print(".SH COMMANDS")
    for line in lines_under("Commands", parts):
        print_command(program, line.split()[0], options(parts))
    print(".SH EXIT STATUS", escaped(parts[-1].removeprefix("Exit status: ")), sep="\n")
    print(".SH SEE ALSO\nThe manual in\n.I share/doc/lcdemu\nand the samples in")
    print(".I share/lcdemu/traces\nunder the prefix that lcdemu is installed in.")


if __name__ == "__main__":
    if len(sys.argv) != 2:
        sys.exit(__doc__)
    main(sys.argv[1])
