"""Fonts of formulas, which often do not say what their glyphs are. Their positions are fixed, and tell it."""

import re
import string
from collections.abc import Collection
from functools import lru_cache

from hexrules.audit.readers.latex import UNKNOWN

# The positions in TeX's fonts are those of their Type 1 files, and of the T2A encoding.
# A question mark is a glyph that no calculation needs.
_EXTENSION = (
    "()[]⌊⌋⌈⌉{}⟨⟩∣?/?()()[]⌊⌋⌈⌉{}⟨⟩/?()[]⌊⌋⌈⌉{}⟨⟩/?/?⎛⎞⎡⎤⎣⎦⎢⎥⎧⎫⎩⎭⎨⎬⎪?"
    "⎝⎠⎜⎟⟨⟩??∮∮??????∑∏∫?????∑∏∫???????ˆˆˆ˜˜˜[]⌊⌋⌈⌉{}√√√√⎷⎷⎷?????????"
)
_SYMBOLS = (
    "−·×∗÷?±∓?????∘∘•?≡??≤≥??∼≈??≪≫??←→↑↓↔??≃⇐⇒??⇔??∝′∞∈?Δ∇\u0338?∀∃¬∅??⊤⊥"
    "?ABCDEFGHIJKLMNOPQRSTUVWXYZ???????⌊⌋⌈⌉{}⟨⟩|‖????√?∇∫????????????"
)
_ITALIC = (
    "ΓΔΘΛΞΠΣΥΦΨΩαβγδϵζηθικλμνξπρστυϕχψωεϑϖρςφ????????0123456789.,</>∗"
    "∂ABCDEFGHIJKLMNOPQRSTUVWXYZ?????labcdefghijklmnopqrstuvwxyzij?\u20d7?"
)
_AMS_SYMBOLS = {0x36: "≤", 0x3E: "≥"}
_BITMAP_TEXT = {
    **{code: chr(code) for code in range(0x21, 0x7F)},
    **{code: bytes([code]).decode("cp1251") for code in range(0xC0, 0x100)},
    **dict(
        zip(b"\x10\x11\x15\x16\x80\xa0\x88\xa8\x99\xb9\x9c\xbc\x9d\xbe\xbf", "“”–—ҐґЇїЄєЁё№«»", strict=True)
    ),
    **dict(enumerate(("ff", "fi", "fl", "ffi", "ffl"), 0x1B)),
}
_LATIN = string.ascii_uppercase + string.ascii_lowercase
_GREEK = "αβγδεζηθικλμνξοπρςστυφχψω"
_CYRILLIC = "абвгдежзийклмнопрстуфхцчшщъыьэюя"
# Runs of glyphs in Word's Cambria Math, by the number of the first. Scripts have glyphs of their own.
_CAMBRIA_RUNS = {
    **{0x0004: _LATIN[:26], 0x0083: _LATIN[26:], 0x028F: _CYRILLIC.upper(), 0x02C3: _CYRILLIC},
    **{0x0003: " ", 0x01E1: ",;:.", 0x0200: "/", 0x021F: "Δ", 0x0289: "·", 0x03A8: "%", 0x03AE: "∙"},
    **{0x03BE: "√Δ", 0x03C3: "∑", 0x0684: "⋅", 0x07BF: "ΑΒΓΔ", 0x0D45: "+−", 0x0D48: "×", 0x0D4C: "="},
    **{0x0D4E: "≈<>≤≥", 0x0DA5: "√√√√", 0x06C7: "⎛⎜⎝⎞⎟⎠⎡⎢⎣⎤⎥⎦"},
    **{0x0D5B: "{{{{}}}}[[[[]]]](((())))", 0x123A: "(){}[]()[]{}()[]{}()[]"},
    **{0x0372: string.digits, 0x0B34: string.digits + "+−=()", 0x0C2C: string.digits + "+−"},
    **dict.fromkeys((0x0723, 0x0B45, 0x0BBA, 0x0C3D, 0x0CB2), _LATIN),
    **dict.fromkeys((0x07D9, 0x0C08, 0x0D00), _GREEK),
}
_CAMBRIA = {first + step: sign for first, run in _CAMBRIA_RUNS.items() for step, sign in enumerate(run)}
_FIRST_MATH_GLYPH = 0x0723
_TABLES = {
    r"(?:cm|eu|tx|px)ex[ms]?\d*|.*mathextension.*": dict(enumerate(_EXTENSION)),
    r"cmb?sy\d+|[tp]xb?sys?|.*mathsymbols.*": dict(enumerate(_SYMBOLS)),
    r"cmmib?\d+|r?[tp]xb?mi|.*mathitalic.*": dict(enumerate(_ITALIC)),
    r"msam\d+": _AMS_SYMBOLS,
    r"cambria ?math.*": _CAMBRIA,
}


@lru_cache(maxsize=256)
def _table(font: str) -> dict[int, str] | None:
    name = font.rpartition("+")[2].lower()
    return next((table for names, table in _TABLES.items() if re.fullmatch(names, name)), None)


def true_name(font: str, unnamed: Collection[int]) -> str:
    """A printer driver renames fonts. Cambria Math is then known by the numbers of its unnamed glyphs."""
    known = [number for number in unnamed if number in _CAMBRIA]
    is_cambria = len(known) > 0.8 * len(unnamed) and max(known) >= _FIRST_MATH_GLYPH
    return "CambriaMath" if is_cambria and re.fullmatch(r"CIDFont\+F\d+|TT\w+[to]00", font) else font


def is_tex_font(font: str) -> bool:
    return _table(font) is not None and _table(font) is not _CAMBRIA


def character_at(position: int, font: str, beside_tex_fonts: bool) -> str:
    """A bitmap font has no name. Among TeX's formulas, it is the font of the text."""
    table = _BITMAP_TEXT if not font and beside_tex_fonts else _table(font) or {}
    character = table.get(position, UNKNOWN)
    return UNKNOWN if character == "?" and font else character
