#!/usr/bin/env python3
# SPDX-License-Identifier: GPL-2.0
"""Print drivers/gpiolcd/charset/unicode-table.h.

The tables follow the Unicode database of the Python that runs this. Those of
Debian 12 and 13, 3.11 and 3.13, give the same.
"""

import argparse
import re
import sys
import unicodedata
from collections.abc import Iterable, Iterator

BMP = [chr(code) for code in range(0x10000)]
VOICED, SEMI_VOICED = "\u3099", "\u309a"
NEGATION = "\u0338"

# Blocks whose characters are composed: Latin, Greek and Cyrillic, their
# extensions, arrows and mathematical operators.
COMPOSED = [(0x00C0, 0x052F), (0x1E00, 0x1FFF), (0x2190, 0x22FF)]

ARABIC = [(0x0600, 0x06FF)]
GREEK = [(0x0386, 0x03CE), (0x1F00, 0x1FFF)]
CYRILLIC = [(0x0400, 0x04FF)]
DIAERESIS = "\u0308"

# What takes no cell although it is neither a mark nor a format character.
ALSO_ZERO_WIDTH = [
    (0x1160, 0x11FF),  # Hangul medial and final jamo
    (0xD7B0, 0xD7FF),  # more of them
    (0x1F3FB, 0x1F3FF),  # skin tones
    (0xE0000, 0xE0FFF),  # tags, variation selectors and room for more
]

# Marks and format characters of Unicode 15, which Python 3.11 does not know.
NEWER_ZERO_WIDTH = [
    (0x0ECE, 0x0ECE), (0x10EFD, 0x10EFF), (0x11241, 0x11241),
    (0x11F00, 0x11F01), (0x11F36, 0x11F3A), (0x11F40, 0x11F40),
    (0x11F42, 0x11F42), (0x13439, 0x13440), (0x13447, 0x13455),
    (0x1E08F, 0x1E08F), (0x1E4EC, 0x1E4EF),
]

# Fallbacks that the database does not give, or gives badly. The first
# character of each word is the fallback of the others. The choices are
# model-labelled.
FALLBACKS = r"""
    /\ -~_ ({[ )}] !| S$ a@ '^`

    AÆ aæªɐɑ DÐ dð EƏƐƎ eəɛǝ GƔ gɣ iı jȷ kĸ NŊ nŋŉ OŒ oœº SẞƩ sßʃ TÞ tþ
    UƱ uʊµ WǷ wƿ ZƷ zʒ

    AΑ BΒ GΓ DΔ EΕ ZΖ HΗ TΘΤ IΙ KΚ LΛ MΜ NΝ XΞΧ OΟΩ PΠ RΡ SΣ YΥ FΦ PΨ
    aα bβ gγ dδ eε zζ nην tθτ iι kκ lλ mμ xξχ oο pπψ rρ sσ σς uυ fφ wω

    AА BБ VВ GГ DДЂЏ EЕЭЄ ZЖЗ IИІ KК LЛ MМ NН OО PП RР SСШЅ TТ UУЮ FФ HХҺ
    CЦЧЋ YЫЯ JЈ ГҐҒ ЛЉ НЊҢ ШЩ КҚ ЖҖ ХҲ ЧҶ YҮҰ OӨ EӘ
    aа bб vв gг dдђџ eеэє zжз iиі kк lл mм nн oо pп rр sсшѕ tт uую fф hхһ
    cцчћ yыя jј гґғ лљ нњң шщ кқ жҗ хҳ чҷ yүұ oө eә "Ъъ 'Ьь

    '‘’‚‛′‵´ʹʻʼʽˈˊ΄ `ˋ "“”„‟″‶¨˝ʺ΅〃 <‹«⟨〈《≤≪ >›»⟩〉》≥≫ ^ˆˇ˘∧ ~˜∼≈≃〜
    -‐‒–—―−⁃¯‾ˉ¬ _‗ ,¸˛、 .…‥·˙。 ·•‧∙⋅・ !¡‼ ?¿ |¦‖∣∥ /⁄∕÷ \∖ :∶ =≡≅
    +±†‡ %‰ *∗★☆※¤♥♦♣♠●◆ ♥❤♡ ●⬤ o°○◦◌◯◇ °˚ x×✗ ✗✘✕✖☒❌ v✓√∨ ✓✔☑✅
    [「『【 ]」』】 Δ∆ Σ∑ Π∏ Ø∅⌀ 8∞ S§∫ P¶₧₽₱ C© R®₹ T™ N№ E€ c¢ L£₤₺ Y¥
    W₩ G₴ B₿ C℃ F℉

    <←◀ >→▶ ^↑▲ v↓▼ -↔ |↕ ←⇐⟵⬅↤⇤↵↲↩ →⇒⟶➡➔➜↦⇥ ↑⇑⬆ ↓⇓⬇ ↔⇔⟷ ↕⇕ /↗↙ \↖↘
    ◀◄◂◁ ▶►▸▷ ▲▴△ ▼▾▽

    _▁▂▃▄▖▗ |▏▎▍▌▐▕ -▀▬ ▀▘▝ ‾▔ █▅▆▇▋▊▉▓▙▛▜▟■▮ #█▒▚▞□▯☐ ■▪◼ □▫◻ =⚌
    -─ |│ +┌┐└┘├┤┬┴┼ ┌╭ ┐╮ ┘╯ └╰ /╱ \╲ X╳ ─╴╶ │╵╷

    *♪ ♪♩♫ ♫♬ !⚠ ‖⏸ ■⏹ ●⏺⚫ ★⭐ ○⚪ ▶⏵⏩⏭⏯ ◀⏴⏪⏮ ▲⏶ ▼⏷ S₪

    Aאע Bב Gג Dד Hהח Vו Zז Tטת Yי Kכ Lל Mמ Nנ Sסש Pפ Cצ Qק Rר כך מם נן פף צץ
    '׳ "״ -־ ,، ;؛ ?؟ %٪ .۔

    ワヮ カヵ ケヶ イヰ エヱ "゛ °゜ ゛ﾞ ゜ﾟ -ー
"""

# The same for emoji, most of which lead to an icon of font.txt. One whose
# nearest icon would say something else, such as a muted bell, has no fallback.
EMOJI_FALLBACKS = """
    o☀ ☀☼🌞🌣🌅🌄🌇🔆🔅 ⛅🌤 ☁⛅🌥🌫🌁 ☂☔🌂🌦 ☔🌧⛆ *❄ ❄❅❆🌨☃⛄ !⚡🔔
    ⚡⛈🌩☇🗲 ≈💨🌬 @🌀🌪 💧💦🌢 🌙☽☾🌒🌓🌔🌖🌗🌘🌛🌜🌃🌌 ●🌕🌝 ○🌑🌚 ★✨🌟

    ↖⇖⬉⬁🡔 ↗⇗⬈⬀➚🡕 ↘⇘⬊⬂➘🡖 ↙⇙⬋⬃🡗

    🔔🛎🕭 🔒🔐🔏 📶📡🛜 🔊🔉🔈🕪🕩🕨📢 ✉📧📨📩🖂 ⌂🏠🏡 ♪🎵 ♫🎶
    💾🖴🖫🖬💽 🖧🌐 🌀✇🪭 ⏻⏼🔌 /🙼
    ⏰⏱⏲⌚🕰🕐🕑🕒🕓🕔🕕🕖🕗🕘🕙🕚🕛🕜🕝🕞🕟🕠🕡🕢🕣🕤🕥🕦🕧
"""


def within(ch: str, ranges: Iterable[tuple[int, int]]) -> bool:
    return any(first <= ord(ch) <= last for first, last in ranges)


def is_zero_width(ch: str) -> bool:
    return (unicodedata.category(ch) in ("Mn", "Me", "Cf")
            or within(ch, ALSO_ZERO_WIDTH) or within(ch, NEWER_ZERO_WIDTH))


def zero_width_ranges() -> list[tuple[int, int]]:
    ranges: list[tuple[int, int]] = []
    for code in range(sys.maxunicode + 1):
        if is_zero_width(chr(code)):
            joins = ranges and ranges[-1][1] == code - 1
            ranges.append((ranges.pop()[0] if joins else code, code))
    return ranges


def compositions() -> Iterator[tuple[int, int, int]]:
    """Yield each base and mark whose NFC is one character, and that one."""
    marks = [chr(code) for code in range(0x0300, 0x0370)]
    for base in BMP[:COMPOSED[-1][1] + 1]:
        for mark in marks:
            joined = unicodedata.normalize("NFC", base + mark)
            if len(joined) == 1 and within(joined, COMPOSED):
                yield ord(base), ord(mark), ord(joined)


def kana_with(mark: str) -> Iterator[tuple[int, int]]:
    for ch in BMP:
        parts = unicodedata.normalize("NFD", ch)
        if parts[1:] == mark:
            yield ord(ch), ord(parts[0])


def capitals() -> Iterator[tuple[int, int]]:
    """Yield each letter that changes in a word of capitals, and how."""
    for ch in filter(str.isalpha, BMP):
        capital = ch
        if within(ch, CYRILLIC):
            capital = ch.upper()
        elif within(ch, GREEK):
            parts = unicodedata.normalize("NFD", ch)
            capital = unicodedata.normalize(
                "NFC", parts[0].upper() + DIAERESIS * (DIAERESIS in parts))
        if capital != ch:
            yield ord(ch), ord(capital)


def named(name: str) -> str:
    try:
        return unicodedata.lookup(name)
    except KeyError:
        return ""


def light_box(name: str) -> str:
    """Find the light, solid form of a heavy, double or dashed box piece."""
    words = set(name.split())
    arms = [bool(words & {arm, axis}) for arm, axis in (
        ("UP", "VERTICAL"), ("DOWN", "VERTICAL"),
        ("LEFT", "HORIZONTAL"), ("RIGHT", "HORIZONTAL"))]
    up, down, left, right = arms
    return " ╶╴─╷┌┐┬╵└┘┴│├┤┼"[up << 3 | down << 2 | left << 1 | right]


def decomposed(ch: str) -> str:
    """Find a fallback by way of the character's decomposition."""
    fields = unicodedata.decomposition(ch).split()
    parts = [chr(int(field, 16)) for field in fields if field[0] != "<"]
    if not parts or NEGATION in parts:  # "not equal" must not read as "equal"
        return ""
    if len(parts) == 1:
        return parts[0]
    if parts[0] == " ":  # a spacing accent
        return "'"
    if all(map(is_zero_width, parts[1:])):
        return parts[0]
    # A ligature keeps its first letter, but a fraction, a unit or a Roman
    # numeral cut short would be a wrong value.
    if re.match("LATIN .*(LIGATURE|LETTER)", unicodedata.name(ch)):
        return parts[0]
    return ""


def derived(ch: str) -> str:
    """Find a fallback from what the database says of the character."""
    name = unicodedata.name(ch, "")
    if unicodedata.category(ch) in ("Zs", "Zl", "Zp") or ch == "░":
        return " "
    if name.startswith("BOX DRAWINGS"):
        return light_box(name)
    if name.startswith("HIRAGANA LETTER"):
        return named(name.replace("HIRAGANA", "KATAKANA"))
    if plain := decomposed(ch):
        return plain
    if letter := re.match(r"(LATIN|GREEK|CYRILLIC) .+?(?= WITH )", name):
        return named(letter[0])
    if unicodedata.category(ch) == "Pd":
        return "-"
    if unicodedata.category(ch) == "Nd":
        return str(unicodedata.digit(ch))
    return ""


def listed(words: str) -> dict[str, str]:
    """Map each character of a word but the first to the first."""
    steps: dict[str, str] = {}
    for word in words.split():
        for ch in word[1:]:
            if ch in steps:
                sys.exit(f"{ch} has two fallbacks")
            steps[ch] = word[0]
    return steps


def emoji_ranges(others: dict[str, str]) -> list[tuple[int, int, int]]:
    """List each run of emoji that share a fallback, and that fallback."""
    ranges: list[tuple[int, int, int]] = []
    for ch, step in sorted(listed(EMOJI_FALLBACKS).items()):
        if ch in others:
            sys.exit(f"{ch} has two fallbacks")
        joins = ranges and ranges[-1][1:] == (ord(ch) - 1, ord(step))
        first = ranges.pop()[0] if joins else ord(ch)
        ranges.append((first, ord(ch), ord(step)))
    return ranges


def fallback_steps() -> dict[str, str]:
    steps = listed(FALLBACKS)
    for ch in BMP[0x80:]:
        if ch not in steps and not is_zero_width(ch):
            steps[ch] = derived(ch)

    # A chain is of use only if it reaches something that a ROM may have,
    # or an Arabic letter, which a user's font may have without
    # its joined forms.
    def is_useful(ch: str) -> bool:
        chain = [ch]
        while step := steps.get(chain[-1]):
            if step in chain:
                sys.exit(f"the fallbacks for {ch} go round in a circle")
            chain.append(step)
        return len(chain) > 1 and (chain[-1].isascii()
                                   or "ァ" <= chain[-1] <= "ン"
                                   or within(chain[-1], ARABIC))

    return {ch: steps[ch] for ch in sorted(steps) if is_useful(ch)}


def print_table(declaration: str, items: Iterable[str], per_line: int) -> None:
    cells = [item + "," for item in items]
    print(f"\nstatic const {declaration} = {{")
    for start in range(0, len(cells), per_line):
        print("\t" + " ".join(cells[start:start + per_line]))
    print("};")


def print_structs(kind: str, name: str, rows: Iterable[tuple[int, ...]],
                  per_line: int) -> None:
    items = ("{ " + ", ".join(f"0x{n:04x}" for n in row) + " }"
             for row in rows)
    print_table(f"struct unicode_{kind} {name}[]", items, per_line)


def main() -> None:
    argparse.ArgumentParser(description=__doc__).parse_args()
    fallbacks = fallback_steps()
    steps = [(ord(ch), ord(step)) for ch, step in fallbacks.items()]
    cp1252 = bytes(range(0x80, 0xA0)).decode("cp1252", "replace")

    print("/* SPDX-License-Identifier: GPL-2.0 */")
    print("/* Generated by tools/gen/unicode.py. Do not edit. */")
    print_structs("range", "zero_width", zero_width_ranges(), 4)
    print_structs("composition", "compositions", compositions(), 3)
    print_structs("mapping", "voiced_kana", kana_with(VOICED), 4)
    print_structs("mapping", "semi_voiced_kana", kana_with(SEMI_VOICED), 4)
    print_table("u8 ascii_fallbacks[0x80]",
                (f"[0x{ch:02x}] = 0x{step:02x}"
                 for ch, step in steps if ch < 0x80), 5)
    print_structs("mapping", "fallbacks",
                  (step for step in steps if step[0] >= 0x80), 4)
    print_table("struct unicode_emoji emoji_fallbacks[]",
                (f"{{ {{ 0x{first:04x}, 0x{last:04x} }}, 0x{step:04x} }}"
                 for first, last, step in emoji_ranges(fallbacks)), 2)
    print_structs("mapping", "capitals", capitals(), 4)
    print_table("u16 cp1252[]", (f"0x{ord(ch):04x}" for ch in cp1252), 8)


if __name__ == "__main__":
    main()
