# SPDX-License-Identifier: MIT
"""A display: its shared screen, its settings, its glyphs, its keys and lcdctl's widgets."""
from __future__ import annotations

import threading
from collections.abc import Iterable, Iterator, Mapping
from contextlib import suppress
from typing import Any, TypeVar

from . import _lcdctl, _settings
from ._device import Device, device_path
from ._keys import Keys
from ._screen import Screen, _checked
from ._text import plain

_Item = TypeVar("_Item")

_GLYPH_SLOTS, _GLYPH_ROWS, _GLYPH_COLUMNS = 8, 8, 5
_PICTURE_BITS = str.maketrans("#. ", "100")


def _dots(picture: Iterable[str | int]) -> list[int]:
    dots = []
    for row in picture.split() if isinstance(picture, str) else picture:
        if isinstance(row, str) and len(row) <= _GLYPH_COLUMNS and not row.strip("#. 01"):
            row = int(row.translate(_PICTURE_BITS).ljust(_GLYPH_COLUMNS, "0"), 2)
        if not isinstance(row, int) or not 0 <= row < 1 << _GLYPH_COLUMNS:
            raise ValueError(f"a row of a picture is like '.###.', or from 0 to 31, not {row!r}")
        dots.append(row)
    if len(dots) > _GLYPH_ROWS:
        raise ValueError(f"a picture has up to {_GLYPH_ROWS} rows, not {len(dots)}")
    return dots + [0] * (_GLYPH_ROWS - len(dots))


def _decimal(number: float) -> str:
    """Return a number as lcdctl reads it, which is without an exponent."""
    return f"{number:.6f}".rstrip("0").rstrip(".")


class Display(Screen):
    """A display. Display(1) is /dev/lcd1, and the default is $LCDCTL_DEVICE, or 0.

    Each setting of 'lcdctl set --help' is an attribute, as in lcd.backlight = 0. Settings need
    sysfs, and drawing needs only the device. A missing display or permission raises OSError.
    """

    # These declarations give the types. A setting that a newer driver adds works without one.
    backlight: int
    backlight_timeout: int
    backlight_wake: str
    blink: bool
    color: str
    contrast: int
    contrast_source: str
    cursor: bool
    display: bool
    geometry: str
    halt_text: str
    model: str
    overflow: str
    reboot_text: str
    refresh_ms: int
    rom: str
    scroll_step_ms: int
    show_panic: bool
    state: str
    terminal_rows: str

    def __init__(self, display: int | str | None = None) -> None:
        super().__init__(Device(device_path(display)))
        self._keys: Keys | None = None
        self._keys_lock = threading.Lock()

    def __repr__(self) -> str:
        return f"Display({self._device.path!r})"

    def __getattr__(self, name: str) -> Any:
        if not self._is_setting(name):
            raise AttributeError(f"{type(self).__name__!r} object has no attribute {name!r}")
        text = _settings.read(self._device, name)
        kind = Display.__annotations__.get(name)
        return int(text) if kind == "int" else text == "1" if kind == "bool" else text

    def __setattr__(self, name: str, value: Any) -> None:
        if not self._is_setting(name):
            super().__setattr__(name, value)
            return
        if isinstance(value, bool):
            value = value * (100 if name == "backlight" else 1)
        _settings.write(self._device, name, str(value))

    def _is_setting(self, name: str) -> bool:
        if name.startswith("_") or hasattr(type(self), name) or "_device" not in vars(self):
            return False
        return name in Display.__annotations__ or _settings.exists(self._device, name)

    def close(self) -> None:
        """Wait for the panel, and close the display and its keys. The text stays."""
        self._close_keys()
        super().close()

    def define(self, character: str | int, picture: Iterable[str | int]) -> None:
        """Give a character a picture, which then shows wherever that character is written.

        The picture has up to eight rows, each like ".###." or a number from 0 to 31. With a
        number from 0 to 7 in place of a character, this sets the glyph slot that chr(number) shows.
        """
        if isinstance(character, int):
            if not 0 <= character < _GLYPH_SLOTS:
                raise ValueError(f"the glyph slots are 0 to {_GLYPH_SLOTS - 1}, not {character}")
            self._device.set_glyph(character, _dots(picture))
            return
        # Editors put the emoji variation selector after characters such as ❤.
        single = character.rstrip("\ufe0f")
        if len(single) != 1:
            raise ValueError(f"define() takes one character, not {character!r}")
        self._device.add_to_font(single, _dots(picture))

    def popup(self, *, urgent: bool = False) -> Screen:
        """Return a blank screen that covers the display until it is closed, as by "with".

        No later pop-up covers an @urgent one.
        """
        popup = Screen(Device(self._device.path))
        popup.write("\033[=2p" if urgent else "\033[=1p")
        return popup

    def keys(self, timeout: float | None = None) -> Iterator[str]:
        """Yield the name of each key that is pressed: "up", "down", "left", "right", "select", ...

        This ends after @timeout seconds without a key. Presses between two calls are kept for
        the second, so a main loop can poll with a timeout of 0. Keys that a visible dialog takes
        are left out.
        """
        if timeout is not None and timeout < 0:
            raise ValueError(f"the timeout must not be negative, but is {timeout}")
        self._open_keys()
        return self._each_key(timeout)

    def bar(self, value: float, *, row: int = 0, column: int = 0, width: int | None = None,
            minimum: float = 0, maximum: float = 100, label: str | None = None,
            expire: float | None = None) -> None:
        """Draw a bar graph, by default over the rest of the row."""
        self._run("bar", {**self._place(row, column), "width": width, "min": _decimal(minimum),
                          "max": _decimal(maximum), "label": label and plain(label),
                          "expire": expire},
                  [_decimal(value)])

    def big(self, digits: str | float, *, row: int = 0, column: int = 0, width: int | None = None,
            height: int = 2, align: str = "left", expire: float | None = None) -> None:
        """Show digits that are two or four rows high. There may also be spaces and -+:.,%°CF."""
        self._run("big", {**self._place(row, column), "width": width, "height": height,
                          "align": align, "expire": expire}, [str(digits)])

    def menu(self, items: Iterable[_Item], *, title: str | None = None,
             default: _Item | None = None, timeout: float | None = None,
             device: str | None = None, urgent: bool = False) -> _Item | None:
        """Offer the items in a pop-up. Return the chosen one, or None if the user cancels.

        @timeout is in seconds without a key. @device is an input device, such as
        /dev/input/event0, to read in place of the display's own keys.
        """
        choices = list(items)
        start = None if default is None else choices.index(default) + 1
        labels = [plain(str(item)) for item in choices]
        # lcdctl prefers an item with the text of --default, so the number gets leading zeros
        # until it is no item's text.
        number = start and str(start)
        while number in labels:
            number = f"0{number}"
        chosen = self._ask("menu", {"index": True, "default": number, "urgent": urgent or None},
                           title, timeout, device, labels)
        return None if chosen is None else choices[int(chosen) - 1]

    def input(self, *, number: tuple[float, ...] | None = None, text: int | None = None,
              ipv4: bool = False, time: bool = False,
              characters: str | None = None, default: str | float | None = None,
              title: str | None = None, timeout: float | None = None,
              device: str | None = None, urgent: bool = False) -> Any:
        """Ask for a value in a pop-up. Return it, or None if the user cancels.

        number=(MIN, MAX) or (MIN, MAX, STEP) asks for an int, or a float if any of those is one.
        text=LENGTH asks for a str, of the @characters that are given, as in "0-9A-F".
        ipv4=True and time=True ask for a str such as "192.0.2.7" or "06:30".
        The other arguments are as for menu().
        """
        if number is not None and isinstance(default, (int, float)):
            default = _decimal(default)
        answer = self._ask("input", {"number": number and ":".join(map(_decimal, number)),
                                     "text": text, "characters": characters, "default": default,
                                     "ipv4": ipv4 or None, "time": time or None,
                                     "urgent": urgent or None},
                           title, timeout, device)
        if answer is None or number is None:
            return answer
        is_whole = all(isinstance(limit, int) for limit in number) and "." not in answer
        return int(answer) if is_whole else float(answer)

    def alert(self, text: str, *, timeout: float | None = None, flash: bool = False,
              device: str | None = None) -> bool:
        """Show an urgent message until a key is pressed. Return False if @timeout has ended it."""
        lines = "\n".join(map(plain, text.splitlines()))
        answer = self._ask("alert", {"flash": flash or None}, None, timeout, device, [lines])
        return answer is not None

    def _read_row(self, row: int) -> str:
        """Only sysfs has the whole text of a row that scrolls, or that a pop-up covers."""
        try:
            return _settings.read(self._device, f"line{row + 1}")
        except OSError:
            return super()._read_row(row)

    def _place(self, row: int, column: int) -> dict[str, int]:
        return {"row": _checked(row, len(self.rows), "row") + 1,
                "column": _checked(column, self.columns, "column") + 1}

    def _run(self, command: str, options: Mapping[str, object],
             arguments: Iterable[str] = ()) -> str | None:
        self.fileno()  # A closed display raises ValueError.
        self._send_batch()
        return _lcdctl.run(self._device, command, options, arguments)

    def _ask(self, command: str, options: Mapping[str, object], title: str | None,
             timeout: float | None, device: str | None, items: Iterable[str] = ()) -> str | None:
        return self._run(command, {
            **options, "title": title and plain(title), "input": device,
            "timeout": None if timeout is None else _decimal(timeout)}, items)

    def _open_keys(self) -> Keys:
        self.fileno()
        with self._keys_lock:
            self._keys = self._keys or Keys(self._device)
            return self._keys

    def _close_keys(self) -> None:
        with self._keys_lock:
            if self._keys:
                self._keys.close()
            self._keys = None

    def _each_key(self, timeout: float | None) -> Iterator[str]:
        while name := self._open_keys().next(timeout):
            with suppress(OSError):  # A bus that has failed must not lose the key.
                self._device.wake()
            yield name
