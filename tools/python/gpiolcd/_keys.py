# SPDX-License-Identifier: MIT
"""The keys of a display, which are a Linux input device."""
from __future__ import annotations

import errno
import fcntl
import glob
import os
import select
import struct
import time

from ._device import READ, WRITE, Device, no_permission, request

# struct input_event: seconds, microseconds, type, code and value.
_EVENT = struct.Struct("LLHHi")
_EV_KEY, _EV_REL = 1, 2
_PRESSED = 1
_KEY_BYTES = 0x300 // 8

# The codes of <linux/input-event-codes.h>, with the names that "lcdctl key" prints.
_NAMES = {
    1: "esc", 103: "up", 105: "left", 106: "right", 108: "down",
    **dict.fromkeys((28, 96, 352, 353), "select"),
    **{0x100 + number: f"btn_{number}" for number in range(10)},
}


class Keys:
    """The display's own keys, or those of a node that is named like the display plus "-keys"."""

    def __init__(self, device: Device) -> None:
        parent = os.path.realpath(f"{device.sysfs}/device")
        inputs = glob.glob(f"{device.sysfs}/input*") or glob.glob(f"{parent}-keys/input/input*")
        if not inputs:
            raise OSError(errno.ENODEV, f"{device.path} has no keys; attach it with --keys, or "
                                        "with --backpack plate")
        events = glob.glob(f"{inputs[0]}/event*")
        if not events:
            raise OSError(errno.ENODEV, f"the keys of {device.path} need 'sudo modprobe evdev'")
        path = f"/dev/input/{os.path.basename(events[0])}"
        try:
            self._file = open(path, "rb", buffering=0)
        except PermissionError:
            raise no_permission(path) from None
        # Another thread may take the event that has ended our wait.
        os.set_blocking(self._file.fileno(), False)
        fcntl.ioctl(self._file, request(WRITE, ord("E"), 0xA0, 4),  # EVIOCSCLOCKID
                    struct.pack("i", time.CLOCK_MONOTONIC))
        self._device = device
        self._minor = os.minor(os.fstat(self._file.fileno()).st_rdev)

    def close(self) -> None:
        """Close the input device. Presses that were not read are lost."""
        self._file.close()

    def next(self, timeout: float | None) -> str | None:
        """Return the name of the next key that no dialog takes, or None after @timeout seconds."""
        deadline = time.monotonic() + (timeout or 0)
        while True:
            event = self._file.read(_EVENT.size)
            if not event:
                left = None if timeout is None else max(deadline - time.monotonic(), 0)
                if not select.select([self._file], [], [], left)[0]:
                    return None
                continue
            seconds, microseconds, kind, code, value = _EVENT.unpack(event)
            if not value or not self._is_ours(seconds * 10**9 + microseconds * 1000):
                continue
            if kind == _EV_KEY and value == _PRESSED:
                return _NAMES.get(code, f"key_{code}")
            if kind == _EV_REL:
                return "down" if value > 0 else "up"

    def held(self) -> set[str]:
        """Return the names of the keys that are down now, unless a dialog takes them."""
        if not self._is_ours(time.monotonic_ns()):
            return set()
        bits = bytearray(_KEY_BYTES)
        fcntl.ioctl(self._file, request(READ, ord("E"), 0x18, len(bits)), bits)  # EVIOCGKEY
        words = memoryview(bits).cast("L")
        size = 8 * words.itemsize
        return {name for code, name in _NAMES.items() if words[code // size] >> code % size & 1}

    def _is_ours(self, when: int) -> bool:
        return self._device.key_is_ours(when, self._minor)
