# SPDX-License-Identifier: MIT
"""Drawing, which is the same on a display's shared screen and on a pop-up."""
from __future__ import annotations

import operator
import threading
from collections.abc import Iterator
from contextlib import contextmanager
from typing import TypeVar

from ._device import Device
from ._text import cells, field, plain

MAX_ROW_CELLS = 256

_Screen = TypeVar("_Screen", bound="Screen")


class _Batch(threading.local):
    """The edits that a thread has collected, or None outside Screen.batch()."""

    edits: list[str] | None = None


def _checked(index: int, count: int, what: str) -> int:
    if not 0 <= operator.index(index) < count:
        raise IndexError(f"there is no {what} {index}; the display has {what}s 0 to {count - 1}")
    return operator.index(index)


class Rows:
    """The rows of a screen, as a list of strings with a fixed length."""

    def __init__(self, screen: Screen) -> None:
        self._screen = screen

    def __len__(self) -> int:
        """Return the height of the display."""
        return self._screen._device.geometry()[1]

    def __getitem__(self, row: int) -> str:
        """Return the text of a row, without the spaces at its end."""
        return self._screen._read_row(self._index(row))

    def __setitem__(self, row: int, text: str) -> None:
        """Replace a row. A text that is too long scrolls, and "" clears the row."""
        self.set(row, text)

    def set(self, row: int, text: str, *, expire: float | None = None) -> None:
        """Replace a row, and have it erased after @expire seconds unless it is written again."""
        row, text = self._index(row), plain(text)
        if cells(text) > MAX_ROW_CELLS:
            raise ValueError(f"a row takes up to {MAX_ROW_CELLS} characters, not {cells(text)}")
        self._screen._send(field(row, 0, 0, text, scrolls=True, expire=expire))

    def __iter__(self) -> Iterator[str]:
        """Yield the text of each row."""
        return (self[row] for row in range(len(self)))

    def __repr__(self) -> str:
        return repr(list(self))

    def _index(self, row: int) -> int:
        count = len(self)
        return _checked(row + count if -count <= row < 0 else row, count, "row")


class Screen:
    """What can be drawn on: a Display, or the pop-up that Display.popup() returns.

    No call waits for the panel, except sync() and close(). Threads may share a screen.
    """

    def __init__(self, device: Device) -> None:
        self._device = device
        self._batch = _Batch()

    def __enter__(self: _Screen) -> _Screen:
        return self

    def __exit__(self, *exception: object) -> None:
        self.close()

    @property
    def rows(self) -> Rows:
        """The rows: rows[0] = "text" replaces one, rows[0] reads it, len(rows) is the height."""
        return Rows(self)

    @property
    def columns(self) -> int:
        """The width of the display."""
        return self._device.geometry()[0]

    def clear(self) -> None:
        """Erase the text, and move the cursor to the top left."""
        self._send("\f")

    def write(self, text: str) -> int:
        """Write as to a terminal: text wraps and scrolls, and escape sequences are obeyed."""
        if not isinstance(text, str):
            raise TypeError(f"text must be a str, not {type(text).__name__}")
        self._send(text)
        return len(text)

    def write_at(self, row: int, column: int, text: str, *, expire: float | None = None) -> None:
        """Put text over what is there. It is cut off at the edge, and the cursor stays."""
        columns, rows, _ = self._device.geometry()
        row, column = _checked(row, rows, "row"), _checked(column, columns, "column")
        text = plain(text)[:MAX_ROW_CELLS]
        width = cells(text)
        if width:
            self._send(field(row, column, width, text, expire=expire))

    def move_cursor(self, row: int, column: int) -> None:
        """Move the cursor, which is where write() continues."""
        columns, rows, _ = self._device.geometry()
        row, column = _checked(row, rows, "row"), _checked(column, columns, "column")
        self._send(f"\033[{row + 1};{column + 1}H")

    @contextmanager
    def batch(self) -> Iterator[None]:
        """Collect this thread's edits, and show them as one frame. An exception drops them."""
        if self._batch.edits is not None:
            yield
            return
        self._batch.edits = []
        try:
            yield
            self._send_batch()
        finally:
            self._batch.edits = None

    def flush(self) -> None:
        """Do nothing, since nothing is buffered. This is for print(flush=True)."""

    def sync(self) -> None:
        """Wait until the panel shows what has been sent."""
        self._device.sync()

    def fileno(self) -> int:
        """Return the file descriptor, for the ioctls of <linux/gpiolcd.h>."""
        return self._device.fileno()

    def close(self) -> None:
        """Wait for the panel, and close. A display keeps its text, and a pop-up ends."""
        self._device.close()

    def _read_row(self, row: int) -> str:
        return self._device.read()[row].rstrip(" ")

    def _send(self, text: str) -> None:
        if self._batch.edits is None:
            self._device.write(text)
        else:
            self._batch.edits.append(text)

    def _send_batch(self) -> None:
        if self._batch.edits:
            text, self._batch.edits = "".join(self._batch.edits), []
            self._device.write(text)
