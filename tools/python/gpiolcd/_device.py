# SPDX-License-Identifier: MIT
"""An open /dev/lcdN: its bytes, the ioctls of <linux/gpiolcd.h>, and its folder in sysfs."""
from __future__ import annotations

import errno
import fcntl
import os
import struct
import threading
from collections.abc import Sequence

ATTACH_HINT = "sudo lcdctl attach --i2c --size 16x2 --keep"
FONT_SIZE = 512
# The character ROM_CODES + n shows the controller's code n. Codes 0 to 7 are the glyph slots.
ROM_CODES = 0xF000

_INFO = struct.Struct("4I32s16s32x")
_GLYPH = struct.Struct("II8s")
_CHARACTER = struct.Struct("I8s")
_KEY = struct.Struct("QII")
_FONT_HEAD = struct.Struct("II")
_FONT_BYTES = _FONT_HEAD.size + FONT_SIZE * _CHARACTER.size
_HAS_SPLIT_ROW = 0x40

# The direction bits of _IOR() and _IOW(); see asm/ioctl.h.
if os.uname().machine.startswith(("alpha", "mips", "ppc", "sparc")):
    READ, WRITE = 2 << 29, 4 << 29
else:
    READ, WRITE = 2 << 30, 1 << 30


def request(direction: int, kind: int, number: int, size: int) -> int:
    """Return the number of an ioctl, as _IOC() does."""
    return direction | size << 16 | kind << 8 | number


def device_path(display: int | str | None) -> str:
    """Return the device of 1, "1" or "lcd1". A path stays, and None is $LCDCTL_DEVICE or 0."""
    name = (os.environ.get("LCDCTL_DEVICE") or "0") if display is None else str(display)
    if "/" in name:
        return name
    number = name.removeprefix("lcd")
    if not number.isdecimal():
        source = "$LCDCTL_DEVICE" if display is None else "a display"
        raise ValueError(f"{source} must be a number, such as 0 for /dev/lcd0, not {name!r}")
    return f"/dev/lcd{int(number)}"


def no_permission(path: str) -> OSError:
    """Return the error for a file of the display that this user may not open."""
    return OSError(errno.EACCES, f"no permission for {path}; run 'sudo adduser $USER gpio', "
                                 "and log in again")


class Device:
    """An open display. @attach is the command that an error suggests if there is none."""

    def __init__(self, path: str, attach: str = ATTACH_HINT) -> None:
        self.path = path
        self._lock = threading.RLock()
        try:
            self._file = open(path, "r+b", buffering=0)
        except PermissionError:
            raise no_permission(path) from None
        except OSError as error:
            if error.errno not in (errno.ENOENT, errno.ENXIO, errno.ENODEV):
                raise
            raise OSError(error.errno, f"there is no display {path}; start it with: {attach}") \
                from None
        try:
            self.geometry()
        except OSError as error:
            self._file.close()
            if error.errno != errno.ENOTTY:
                raise
            raise OSError(errno.ENOTTY, f"{path} is no display of gpiolcd's; name a /dev/lcdN") \
                from None
        # A container may have the device under another name, so sysfs is found by the number.
        number = os.fstat(self.fileno()).st_rdev
        self.sysfs = f"/sys/dev/char/{os.major(number)}:{os.minor(number)}"

    def fileno(self) -> int:
        """Return the file descriptor, or raise ValueError once the file is closed."""
        return self._file.fileno()

    def close(self) -> None:
        """Wait until the panel shows the text, and close the file."""
        with self._lock:
            self._file.close()

    def write(self, text: str) -> None:
        """Write text and escape sequences. The driver applies up to 4096 bytes as one frame."""
        data = text.encode("utf-8", "replace")
        with self._lock:
            descriptor = self.fileno()
            try:
                while data:
                    data = data[os.write(descriptor, data):]
            except OSError as error:
                raise self._explained(error) from None

    def read(self) -> list[str]:
        """Return the visible rows."""
        return os.pread(self.fileno(), 4096, 0).decode("utf-8").split("\n")[:-1]

    def sync(self) -> None:
        """Wait until the panel shows the text."""
        try:
            os.fsync(self.fileno())
        except OSError as error:
            raise self._explained(error) from None

    def geometry(self) -> tuple[int, int, bool]:
        """Return the columns, the rows, and whether the one row is split over two memory lines."""
        columns, rows, abilities = _INFO.unpack(self._ioctl(READ, 0x00, _INFO.size))[:3]
        return columns, rows, bool(abilities & _HAS_SPLIT_ROW)

    def set_glyph(self, slot: int, dots: Sequence[int]) -> None:
        """Set the eight rows of a glyph slot."""
        self._ioctl(WRITE, 0x04, _GLYPH.pack(slot, 0, bytes(dots)))

    def add_to_font(self, character: str, dots: Sequence[int]) -> None:
        """Give a character those eight rows in the user's font, and keep the other characters."""
        with self._lock:
            old = self._ioctl(READ, 0x0D, _FONT_BYTES)
            count = _FONT_HEAD.unpack_from(old)[0]
            entries = old[_FONT_HEAD.size:][:count * _CHARACTER.size]
            font = {code: rows for code, rows in _CHARACTER.iter_unpack(entries)}
            font[ord(character)] = bytes(dots)
            if len(font) > FONT_SIZE:
                raise ValueError(f"the font has {FONT_SIZE} characters already; "
                                 "'lcdctl font --forget' empties it")
            new = _FONT_HEAD.pack(len(font), 0)
            new += b"".join(_CHARACTER.pack(*entry) for entry in font.items())
            try:
                self._ioctl(WRITE, 0x0E, new.ljust(_FONT_BYTES, b"\0"))
            except OSError as error:
                if error.errno != errno.EINVAL:
                    raise
                raise ValueError(f"{character!r} cannot be defined: a character has to take one "
                                 "cell, and be neither the space nor U+F000 to U+F0FF") from None

    def wake(self) -> None:
        """Turn a backlight that has timed out on again, as a key press does."""
        self._ioctl(READ, 0x0F, 8)

    def key_is_ours(self, time: int, input_minor: int) -> bool:
        """Return whether no dialog has taken the key of that time.monotonic_ns()."""
        try:
            answer = self._ioctl(READ | WRITE, 0x14, _KEY.pack(time, input_minor, 0))
        except OSError as error:
            if error.errno != errno.ENOTTY:
                raise
            return True  # The driver of an earlier release is still loaded.
        return bool(_KEY.unpack(answer)[2])

    def _ioctl(self, direction: int, number: int, argument: bytes | int) -> bytearray:
        """@argument is the structure, or its size if the driver only fills it in."""
        buffer = bytearray(argument)
        try:
            fcntl.ioctl(self.fileno(), request(direction, 0xD4, number, len(buffer)), buffer)
        except OSError as error:
            raise self._explained(error) from None
        return buffer

    def _explained(self, error: OSError) -> OSError:
        advice = {
            errno.ENODEV: "was detached; attach it, and open it again",
            errno.EIO: "does not answer; check its wires, and run 'lcdctl doctor'",
            errno.ETIMEDOUT: "is on a bus that hangs; run 'lcdctl doctor'",
        }.get(error.errno or 0)
        return OSError(error.errno, f"{self.path} {advice}") if advice else error
