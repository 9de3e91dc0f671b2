# SPDX-License-Identifier: MIT
"""In the VM: gpiolcd.Display on the simulated panels."""
import os
import subprocess
import threading
import time

import gpiolcd

from panels import Panel, check, raises

small, plate = Panel("small"), Panel("plate")


def drawing(lcd):
    lcd.clear()
    lcd.rows[0] = "Inside 21.5°C"
    lcd.write_at(1, lcd.columns - 5, "06:30 and more")
    check("rows and write_at", "Inside 21.5<DF>C|           06:30", small.look())
    check("they read back", (2, ["Inside 21.5°C", " " * 11 + "06:30"]),
          (len(lcd.rows), list(lcd.rows)))
    lcd.rows[-2] = ""
    print("to", "it", end="", file=lcd, flush=True)
    check("an empty text clears a row, and the cursor has not moved", "to it|           06:30",
          small.look())

    lcd.rows[1] = "A text that is too long"
    time.sleep(1.7)
    check("a long row scrolls, and reads back whole", (True, "A text that is too long"),
          (small.look().startswith("to it| text that"), lcd.rows[1]))

    lcd.rows[0], lcd.rows[1] = "keep", "a\nb\033[2J\f\r\b\x9b\tc\n"
    check("a control character in a row moves nothing", "keep|a b[2J c", small.look())
    lcd.write_at(1, 1, "\033c\n\f")
    check("nor one in write_at", "keep|ac [2J c", small.look())

    for text in ("é", "e\u0301", "\u0301", "が", "か\u3099", "❤\ufe0f", "👍🏽", "🇩🇪🇫🇷🇮",
                 "👩\u200d👩\u200d👧x", "a\u200db", "\0\7", "\ud800", ""):
        lcd.rows[1] = f"{text}end"
        expected = lcd.rows[1].removesuffix("end")
        lcd.rows[1] = "-" * 16
        lcd.write_at(1, 0, text)
        check(f"write_at covers exactly the cells of {text!a}", expected.ljust(16, "-"),
              lcd.rows[1])


def as_a_user(call, *arguments):
    os.seteuid(1000)
    try:
        call(*arguments)
    finally:
        os.seteuid(0)


def wrong_arguments(lcd):
    before = small.look()
    raises("a row that is not there", IndexError, "rows 0 to 1", lcd.rows.__setitem__, 2, "a")
    raises("a column that is not there", IndexError, "columns 0 to 15", lcd.write_at, 0, 16, "a")
    raises("a negative column", IndexError, "no column -1", lcd.write_at, 0, -1, "a")
    raises("a row that is too long", ValueError, "256", lcd.rows.__setitem__, 0, "が" * 129)
    raises("bytes", TypeError, "bytes", lcd.write, b"a")
    raises("a wide picture", ValueError, "######", lcd.define, "x", ["######"])
    raises("a tall picture", ValueError, "8 rows", lcd.define, "x", [0] * 9)
    raises("a picture for the space", ValueError, "space", lcd.define, " ", [0])
    raises("a wrong value", ValueError, "lcdctl set --help", setattr, lcd, "backlight", 101)
    raises("a part that is not wired", OSError, "not wired", setattr, lcd, "color", "red")
    raises("a setting that is only read", AttributeError, "cannot be set",
           setattr, lcd, "available_models", "x")
    raises("no such attribute", AttributeError, "backlite", getattr, lcd, "backlite")
    raises("no keys", OSError, "has no keys", lcd.keys)
    raises("no display", FileNotFoundError, "lcdctl attach", gpiolcd.Display, 9)
    raises("another device", OSError, "is no display", gpiolcd.Display, "/dev/null")
    raises("no permission", PermissionError, "adduser", as_a_user, gpiolcd.Display, small.path)
    raises("nor for a setting", PermissionError, "adduser", as_a_user, setattr, lcd, "backlight", 0)
    check("none of that has changed the panel", before, small.look())


def glyphs_and_settings(lcd):
    lcd.clear()
    lcd.define("⌛", ["#####", ".#.#.", "..#..", ".#.#.", "#####"])
    lcd.define("❤\ufe0f", [1, 2])
    lcd.define(7, [31])
    lcd.rows[0] = "⌛❤\7"
    check("defined characters", "<1f0a040a1f000000><0102000000000000><1f00000000000000>|",
          small.look())
    lcd.clear()
    lcd.move_cursor(1, 3)
    lcd.backlight, lcd.cursor, lcd.halt_text = 0, True, ""
    check("settings", ("| cursor(3,1) dark", 0, True, "", "16x2"),
          (small.look(), lcd.backlight, lcd.cursor, lcd.halt_text, lcd.geometry))
    lcd.backlight, lcd.cursor = True, False
    check("True is a full backlight", ("|", 100), (small.look(), lcd.backlight))


def popups_and_batches(lcd):
    lcd.rows[0] = "below"
    with lcd.popup() as popup:
        popup.write("Mail")
        popup.rows[1] = "is here"
        lcd.rows[1] = "later"
        check("a pop-up covers the display", ("Mail|is here", "Mail", "below"),
              (small.look(), popup.rows[0], lcd.rows[0]))
    check("until it is closed", "below|later", small.look())

    with lcd.batch():
        lcd.clear()
        with lcd.batch():
            lcd.rows[0] = "one"
        thread = threading.Thread(target=lcd.write_at, args=(1, 0, "L"))
        thread.start()
        thread.join()
        check("a batch waits, and holds no other thread up", "below|Later", small.look())
    check("and then shows", "one|", small.look())
    try:
        with lcd.batch():
            lcd.clear()
            lcd.rows[5] = "wrong"
    except IndexError:
        check("an exception drops a batch", "one|", small.look())


def threads(lcd):
    def count(row):
        for number in range(100):
            lcd.rows[row] = f"row {row}: {number}"

    workers = [threading.Thread(target=count, args=(row,)) for row in range(2)]
    for worker in workers:
        worker.start()
    for worker in workers:
        worker.join()
    check("threads share a display", "row 0: 99|row 1: 99", small.look())


def pressing(*masks):
    def press():
        for mask in masks:
            for held in 0, mask:
                time.sleep(0.3)
                plate.inject(f"press {held}")
        time.sleep(0.1)
        plate.inject("press 0")

    threading.Thread(target=press).start()


def keys_and_widgets(lcd):
    select, right, down, up, left = 1, 2, 4, 8, 16
    pressing(select, right, down, up, left)
    check("keys", ["select", "right", "down", "up", "left"], list(lcd.keys(timeout=1)))
    pressing(up)
    time.sleep(1)
    check("a press between two calls is kept", ["up"], list(lcd.keys(timeout=0)))

    pressing(down, select)
    check("a menu returns the item", 7, lcd.menu(["-x", 3, 2, 7], default=2, title="-t"))
    check("and its keys are used up", [], list(lcd.keys(timeout=0.5)))
    check("one that times out returns None", None, lcd.menu(["a"], timeout=0.2))
    pressing(up, select)
    check("input returns a number", -19.5, lcd.input(number=(-30, 30, 0.5), default=-20))
    time.sleep(0.2)
    pressing(up, select)
    check("or a text", "B", lcd.input(text=1, characters="A-C", default="A"))
    time.sleep(0.2)
    pressing(up, select)
    check("or an address", "11.0.0.1", lcd.input(ipv4=True, default="10.0.0.1", urgent=True))
    time.sleep(0.2)
    pressing(left)
    check("an alert says whether a key has ended it", [True, False],
          [lcd.alert("Look", flash=True), lcd.alert("Two\nrows", timeout=0.2)])

    pressing(up)
    time.sleep(1)
    other = subprocess.Popen(["lcdctl", "-d", plate.path, "menu", "a", "b"], stdout=subprocess.PIPE)
    pressing(down, select, left)
    check("another program's menu keeps its keys, and no others", (["up", "left"], b"b\n"),
          (list(lcd.keys(timeout=2)), other.communicate()[0]))
    with lcd.popup(urgent=True) as urgent, lcd.popup() as later:
        urgent.write("first")
        later.write("second")
        check("no later pop-up covers an urgent one", "first", urgent.rows[0])
    lcd.clear()
    lcd.rows.set(0, "old", expire=1)
    lcd.write_at(1, 0, "older", expire=0.5)
    check("text that expires shows", ["old", "older"], list(lcd.rows))
    time.sleep(1.2)
    check("and then goes", ["", ""], list(lcd.rows))
    raises("a wrong argument of lcdctl's", ValueError, "height", lcd.big, 1, height=3)

    with lcd.batch():
        lcd.clear()
        lcd.bar(1e-7, row=0, width=1)
        lcd.bar(-5, row=1, column=2, width=6, minimum=-10, maximum=0, label="x")
    check("a bar comes after the edits before it", "|  x <FF><FF> rgb111", plate.look())
    lcd.big(88)
    check("big digits fill both rows", [True, True], [bool(row) for row in lcd.rows])


with gpiolcd.Display(small.path) as display:
    small.put("\033c\033[L+")
    for test in drawing, wrong_arguments, glyphs_and_settings, popups_and_batches, threads:
        test(display)
raises("a closed display", ValueError, "closed", display.clear)
with gpiolcd.Display(int(plate.path[-1])) as display:
    display.color, display.backlight = "white", 100
    keys_and_widgets(display)
