#!/usr/bin/env python3
# SPDX-License-Identifier: GPL-2.0
"""Turn the simulator's "text" and "cells" files, in that order, into an SVG.

Glyphs have the dots that the simulator holds. It has no dots for the ROM, so
the built-in font stands in for those characters.
"""

import sys

import font

MARGIN = 3
CELL_WIDTH = 6
CELL_HEIGHT = 9


def dots(pictures: font.Font, character: str, cell: str) -> list[int]:
    return list(bytes.fromhex(cell) if len(cell) > 2 else pictures[character])


def main() -> None:
    pictures = font.parse(font.SOURCE.read_text(encoding="utf-8"))
    lines = sys.stdin.buffer.read().decode("utf-8").splitlines()
    rows = len(lines) // 2
    paths = ["", ""]

    for row, (text, cells) in enumerate(zip(lines[:rows], lines[rows:])):
        for column, cell in enumerate(cells.split()):
            for y, bits in enumerate(dots(pictures, text[column], cell)):
                for x in range(5):
                    paths[bits >> (4 - x) & 1] += (
                        f"M{MARGIN + column * CELL_WIDTH + x} "
                        f"{MARGIN + row * CELL_HEIGHT + y}h.9v.9h-.9z")

    width = len(lines[0]) * CELL_WIDTH - 1 + 2 * MARGIN
    height = rows * CELL_HEIGHT - 1 + 2 * MARGIN
    print('<svg xmlns="http://www.w3.org/2000/svg" '
          f'viewBox="0 0 {width} {height}" width="{4 * width}">')
    print(f'<rect width="{width}" height="{height}" rx="1.5" fill="#9fc935"/>')
    print(f'<path fill="#95bd30" d="{paths[0]}"/>')
    print(f'<path fill="#1c2a10" d="{paths[1]}"/>')
    print("</svg>")


if __name__ == "__main__":
    main()
