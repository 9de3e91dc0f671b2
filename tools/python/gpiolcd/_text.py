# SPDX-License-Identifier: MIT
"""Makes a user's text safe to put into a field, and counts the cells that it takes there."""
from __future__ import annotations

import math
import unicodedata

from ._device import ROM_CODES

# As in the files line1 to line4: a tab or a newline is a space, 0 to 7 show the glyph slots, and
# other control characters are dropped.
_CONTROLS: dict[int, int | None] = {
    **dict.fromkeys([*range(0x20), *range(0x7F, 0xA0)]),
    **{slot: ROM_CODES + slot for slot in range(8)},
    **dict.fromkeys(b"\t\n", ord(" ")),
}
_MAX_LIFETIME = 9999999
_JOINER = "\u200d"
_KANA_MARKS = "\u3099\u309a"


def plain(text: str) -> str:
    """Return @text without a final newline, and with nothing that the terminal would obey."""
    if not isinstance(text, str):
        raise TypeError(f"text must be a str, not {type(text).__name__}")
    return text.removesuffix("\n").translate(_CONTROLS)


def field(row: int, column: int, width: int, text: str, scrolls: bool = False,
          expire: float | None = None) -> str:
    """Return the sequence that fills cells with plain text, and leaves the cursor alone."""
    if expire is not None and not 0 < expire <= _MAX_LIFETIME:
        raise ValueError(f"expire must be seconds, from 1 to {_MAX_LIFETIME}, not {expire}")
    lifetime = f";{math.ceil(expire)}" if expire else ""
    return f"\033[={row + 1};{column + 1};{width};{scrolls:d}{lifetime}w{text}\n"


def _is_emoji(character: str) -> bool:
    return "\u2190" <= character <= "\u2bff" or "\U0001f000" <= character <= "\U0001faff"


def _is_flag_half(character: str) -> bool:
    return "\U0001f1e6" <= character <= "\U0001f1ff"


def _is_zero_width(character: str) -> bool:
    return (unicodedata.category(character) in ("Mn", "Me", "Cf")
            or "\u1160" <= character <= "\u11ff" or "\ud7b0" <= character <= "\ud7ff"  # Hangul
            or "\U0001f3fb" <= character <= "\U0001f3ff")  # skin tones


def cells(text: str) -> int:
    """Count the cells of plain text by the driver's rules, which Documentation/text.md gives."""
    if text.isascii():
        return len(text)
    count, last, joins, is_joined = 0, "", False, False
    for character in text:
        if character == _JOINER and _is_emoji(last):
            joins = True
        elif (joins and _is_emoji(character)
              or not is_joined and _is_flag_half(last) and _is_flag_half(character)):
            joins, is_joined = False, True
        elif character in _KANA_MARKS or not _is_zero_width(character):
            # The sound mark of a kana has a cell of its own.
            parts = unicodedata.normalize("NFD", character)
            count += len(parts) if parts[-1] in _KANA_MARKS else 1
            last, joins, is_joined = character, False, False
    return count
