"""The glyphs of one page, as PDFium reports them."""

import ctypes
import itertools
import re
from collections import Counter
from collections.abc import Iterator
from functools import lru_cache
from typing import Any

import pypdfium2 as pdfium
import pypdfium2.raw as raw

from hexrules.audit.readers import latex, limits
from hexrules.audit.readers.layout.boxes import AXIS, Box, Shape
from hexrules.audit.readers.layout.marks import ACCENTS
from hexrules.audit.readers.pdf import fonts

_BREAKING_HYPHEN = 2  # PDFium's code for a hyphen at the end of a line
# A font with a wrong character map yields letters of scripts that no work here is written in.
# LibreOffice prints ¿ in place of a part of a formula that it could not set.
_MEANINGLESS = re.compile("[\u0530-\u1cff\u2e80-\u3007\u300a-\ua6ff\uac00-\ud7ff\x7f-\x9f¿]")


class Glyphs:
    def __init__(self, source: Any) -> None:
        self._text_page = source.get_textpage()
        self._text = self._text_page.raw
        self.count: int = self._text_page.count_chars()
        self._codes = [raw.FPDFText_GetUnicode(self._text, index) for index in range(self.count)]
        self._unnamed = self._by_position() if self.count <= limits.PAGE_OBJECTS else {}
        self.turn = self._upright()
        self._sizes: dict[int, float] = {}  # by the address of each text object that has given a glyph

    def _upright(self) -> Any:
        """The quarter turn that makes most of the page's text horizontal."""
        matrix = raw.FS_MATRIX()
        directions: Counter[tuple[int, int]] = Counter()
        for index in range(0, self.count, self.count // 20 + 1):
            if raw.FPDFText_IsGenerated(self._text, index):  # a space or a line break that PDFium has added
                continue
            raw.FPDFText_GetMatrix(self._text, index, matrix)
            along, across = (1 if matrix.a >= 0 else -1), (1 if matrix.b >= 0 else -1)
            directions[(along, 0) if abs(matrix.a) >= abs(matrix.b) else (0, across)] += 1
        cosine, sine = max(directions, key=directions.__getitem__, default=(1, 0))
        return pdfium.PdfMatrix(cosine, -sine, sine, cosine, 0, 0)

    def boxes(self) -> Iterator[Box]:
        x, y, left, right, bottom, top = (ctypes.c_double() for _ in range(6))
        advance, turned = raw.FS_RECTF(), self.turn.on_point
        previous = None
        for index, character in self._characters():
            if not (size := self._size(index)):
                continue
            raw.FPDFText_GetCharOrigin(self._text, index, x, y)
            start, baseline = turned(x.value, y.value)
            axis = baseline + AXIS * size
            is_accent = character in ACCENTS
            if previous and previous.left == start and previous.axis == axis and not is_accent:
                # One glyph for several characters: a ligature, or a letter that a character map doubles.
                previous.text += character if character != previous.text or character == "f" else ""
                continue
            raw.FPDFText_GetCharBox(self._text, index, left, right, bottom, top)
            raw.FPDFText_GetLooseCharBox(self._text, index, advance)
            low, high = sorted((turned(left.value, bottom.value)[1], turned(right.value, top.value)[1]))
            end = max(turned(advance.left, advance.bottom)[0], turned(advance.right, advance.top)[0])
            previous = Box(start, max(start, end), low, high, character, size, axis)
            if is_accent:  # it takes no room of its own
                ink = turned(left.value, bottom.value)[0], turned(right.value, top.value)[0]
                previous.left, previous.right = sorted(ink)
            if index and self._codes[index - 1] == ord(" ") and index - 1 not in self._unnamed:
                previous.follows_space = not raw.FPDFText_IsGenerated(self._text, index - 1)
            yield previous

    def _characters(self) -> Iterator[tuple[int, str]]:
        codes = self._codes
        for index, (code, following) in enumerate(itertools.zip_longest(codes, codes[1:], fillvalue=0)):
            if code >> 10 == 0x36 and following >> 10 == 0x37:  # a surrogate pair
                code = 0x10000 + ((code & 0x3FF) << 10 | following & 0x3FF)
            character = self._unnamed.get(index) or _character(code)
            if character and not character.isspace():
                yield index, character

    def _by_position(self) -> dict[int, str]:
        """Where a font does not name a glyph, PDFium gives its position in the font for a code."""
        unnamed = {
            index: self._font(index)
            for index, code in enumerate(self._codes)
            if not code or _is_meaningless(code) or raw.FPDFText_HasUnicodeMapError(self._text, index) == 1
        }
        names = {
            font: fonts.true_name(font, {self._codes[index] for index in unnamed if unnamed[index] == font})
            for font in set(unnamed.values())
        }
        is_tex = "" in unnamed.values() and any(fonts.is_tex_font(self._font(i)) for i in range(self.count))
        return {
            index: fonts.character_at(self._codes[index], names[font], is_tex)
            for index, font in unnamed.items()
        }

    def _font(self, index: int) -> str:
        name = ctypes.create_string_buffer(128)
        raw.FPDFText_GetFontInfo(self._text, index, name, len(name), None)
        return name.value.decode("latin-1")

    def _size(self, index: int) -> float:
        """Zero for turned text, which belongs to the frame or to a figure."""
        owner = raw.FPDFText_GetTextObject(self._text, index)
        address = ctypes.addressof(owner.contents) if owner else 0
        if address not in self._sizes:
            matrix = raw.FS_MATRIX()
            raw.FPDFText_GetMatrix(self._text, index, matrix)
            along, across = self.turn.on_point(matrix.a, matrix.b)
            scale = abs(self.turn.on_point(matrix.c, matrix.d)[1])
            size = raw.FPDFText_GetFontSize(self._text, index) * scale
            self._sizes[address] = size if abs(across) <= 0.05 * along and size >= 1 else 0
        return self._sizes[address]

    def has_reported(self, item: Any) -> bool:
        return ctypes.addressof(item.contents) in self._sizes


def piece_of_sign(item: Any, ink: Shape) -> Box | None:
    """PDFium reports no glyph for the pieces of a tall sign, and a lost bracket would change a sum."""
    text = _actual_text(item)
    if text not in tuple("()[]{}|√"):
        text = latex.UNKNOWN if 0 < 1.5 * ink.width < ink.height else ""
    box = Box(ink.left, ink.right, ink.bottom, ink.top, text, max(ink.height, 1), ink.middle, floats=True)
    return box if text else None


@lru_cache(maxsize=4096)
def _character(code: int) -> str:
    character = "-" if code == _BREAKING_HYPHEN else chr(min(code, 0x10FFFF))
    if code >> 10 == 0x37 or character.isspace() or not latex.escape(character):
        return ""
    return latex.plain(character)


@lru_cache(maxsize=4096)
def _is_meaningless(code: int) -> bool:
    return bool(_MEANINGLESS.match(chr(min(code, 0x10FFFF))))


def _actual_text(item: Any) -> str:
    """What a tagged PDF says that a group of glyphs stands for."""
    buffer, length = (ctypes.c_ubyte * 16)(), ctypes.c_ulong()
    for index in range(raw.FPDFPageObj_CountMarks(item)):
        mark = raw.FPDFPageObj_GetMark(item, index)
        if raw.FPDFPageObjMark_GetParamBlobValue(mark, b"ActualText", buffer, len(buffer), length):
            stored = bytes(buffer[: length.value])
            return stored.decode("utf-16" if stored.startswith(b"\xfe\xff") else "latin-1", "replace")
    return ""
