"""Equation Editor's picture of an equation: a Windows metafile of glyphs and strokes, read by its layout.

After [MS-WMF]. A metafile tells where each glyph starts but not its extent, which is taken from Times.
"""

import statistics
import struct
from collections.abc import Iterator
from dataclasses import dataclass
from enum import IntEnum

from hexrules.audit.readers import latex
from hexrules.audit.readers.latex import UnreadableError
from hexrules.audit.readers.layout.boxes import AXIS, Box, Page
from hexrules.audit.readers.layout.formulas import Formulas, bars_of
from hexrules.audit.readers.layout.rows import as_latex, lines_of
from hexrules.audit.readers.word.fonts import as_shown

_PLACEABLE = b"\xd7\xcd\xc6\x9a"
_MOST_RECORDS = _MOST_GLYPHS = 2000
_MOST_STROKES = 300
_EM = 12  # the size to which the equation's own is scaled
_SMALLEST_TEXT = 9 * 32  # Equation Editor draws 32 units to a point
_CODE_PAGES = {204: "cp1251", 161: "cp1253", 238: "cp1250"}
_PIECES = "⎛⎜⎝⎞⎟⎠⎡⎢⎣⎤⎥⎦⎧⎨⎩⎪⎫⎬⎭"
_WIDTHS = {
    **dict.fromkeys(" ,.:;⋅·′|ijltf/", 0.25),
    **dict.fromkeys("()[]-rsI" + _PIECES, 0.35),
    **dict.fromkeys("=+−×≈≤≥<>", 0.55),
    **dict.fromkeys("mwмжшщюыфω∑%", 0.7),
}
_INK = {
    **dict.fromkeys("()[]{}|", (-0.19, 0.68)),
    **dict.fromkeys(_PIECES, (-0.29, 0.93)),
    **dict.fromkeys(",.", (-0.1, 0.1)),
    **dict.fromkeys("=+−-×≈⋅·", (0.1, 0.45)),
    **dict.fromkeys("acemnorsuvwxzαεκνοπστυωавгежзиклмнопстхчшыьэюя", (0, 0.46)),
    "′": (0.45, 0.7),
    "∑": (-0.1, 0.75),
}


class _Record(IntEnum):
    TEXT_ALIGN = 0x012E
    SELECT = 0x012D
    DELETE = 0x01F0
    WINDOW_EXTENT = 0x020C
    LINE_TO = 0x0213
    MOVE_TO = 0x0214
    PEN = 0x02FA
    FONT = 0x02FB
    BRUSH = 0x02FC
    POLYGON = 0x0324
    POLYLINE = 0x0325
    TEXT = 0x0A32


# Colours, modes, origins, saved states and comments.
_WITHOUT_INK = frozenset({0x1E, 0x102, 0x103, 0x104, 0x106, 0x107, 0x127, 0x201, 0x209, 0x20B, 0x231, 0x626})
_USES_POSITION, _ON_BASELINE = 0x01, 0x18


@dataclass(frozen=True)
class _Font:
    name: str
    height: int
    width: int
    encoding: str


def read_drawn(content: bytes) -> str | None:
    """None for a picture that Equation Editor did not draw."""
    if b"MathType" not in content:
        return None
    try:
        page = _Canvas(content).page()
    except (struct.error, IndexError):
        raise UnreadableError("a damaged metafile") from None
    formulas = Formulas(page, bars_of(page))
    formulas.assemble()
    rows = lines_of(formulas.boxes)
    text = latex.stacked([as_latex(row) for row in rows], outermost=True)
    if formulas.strays or formulas.uprights or latex.UNKNOWN in text or any(row.doubtful for row in rows):
        raise UnreadableError("an uncertain layout")
    return text


def _records(content: bytes) -> Iterator[tuple[int, bytes]]:
    start = 18 + 22 * content.startswith(_PLACEABLE)
    for _count in range(_MOST_RECORDS):
        words, kind = struct.unpack_from("<IH", content, start)
        if not kind:
            return
        yield kind, content[start + 6 : start + 2 * words]
        start += 2 * max(words, 3)
    raise UnreadableError("too long for an equation")


class _Canvas:
    def __init__(self, content: bytes) -> None:
        self._objects: dict[int, _Font | None] = {}
        self._font: _Font | None = None
        self._x = self._y = self._align = 0
        self._glyphs: list[tuple[str, int, int, _Font]] = []
        self._strokes: list[list[tuple[int, int]]] = []
        for kind, data in _records(content):
            self._play(kind, data)

    def _play(self, kind: int, data: bytes) -> None:
        values = struct.unpack_from(f"<{len(data) // 2}h", data)
        match kind:
            case _Record.FONT | _Record.PEN | _Record.BRUSH:
                free = min(set(range(len(self._objects) + 1)) - set(self._objects))
                self._objects[free] = _font(data) if kind == _Record.FONT else None
            case _Record.SELECT:
                self._font = self._objects.get(values[0]) or self._font
            case _Record.DELETE:
                self._objects.pop(values[0], None)
            case _Record.TEXT_ALIGN:
                self._align = values[0]
            case _Record.MOVE_TO | _Record.LINE_TO:
                self._strokes += [[(self._x, self._y), (values[1], values[0])]] * (kind == _Record.LINE_TO)
                self._y, self._x = values[0], values[1]
            case _Record.POLYGON | _Record.POLYLINE:
                points = list(zip(values[1::2], values[2::2], strict=False))[: values[0]]
                self._strokes.append(points + points[:1] * (kind == _Record.POLYGON))
            case _Record.TEXT:
                self._text(data)
            case _Record.WINDOW_EXTENT if min(values) > 0:
                pass
            case _ if kind not in _WITHOUT_INK:
                raise UnreadableError(f"record {kind:#x}")

    def _text(self, data: bytes) -> None:
        y, x, count, options = struct.unpack_from("<hhHH", data)
        if self._font is None or options or self._align & ~_USES_POSITION != _ON_BASELINE:
            raise UnreadableError("text placed in an unknown way")
        x, y = (self._x, self._y) if self._align & _USES_POSITION else (x, y)
        text = as_shown(data[8 : 8 + count].decode(self._font.encoding, "replace"), self._font.name)
        steps = data[8 + count + count % 2 :]
        for index, character in enumerate(text):
            self._glyphs.append((character, x, y, self._font))
            has_step = 2 * index + 2 <= len(steps)
            x += (
                struct.unpack_from("<h", steps, 2 * index)[0]
                if has_step
                else round(_width(character, self._font))
            )
        if self._align & _USES_POSITION:
            self._x = x

    def page(self) -> Page:
        glyphs = [glyph for glyph in self._glyphs if not glyph[0].isspace()]
        if not 0 < len(glyphs) <= _MOST_GLYPHS or sum(map(len, self._strokes)) > _MOST_STROKES:
            raise UnreadableError("not of an equation's size")
        heights = [font.height for sign, _x, _y, font in glyphs if sign in "=+⋅"]
        usual = max(heights) if heights else statistics.median_high(glyph[3].height for glyph in glyphs)
        if not heights and max(glyph[3].height for glyph in glyphs) < _SMALLEST_TEXT:
            raise UnreadableError("a script whose base is outside the picture")
        scale = _EM / usual
        page = Page(-1e5, 1e5, -1e5, 1e5)
        for sign, x, y, font in glyphs:
            size, left, baseline = font.height * scale, x * scale, -y * scale
            bottom, top = (baseline + side * size for side in _INK.get(sign, (0, 0.68)))
            right = left + _width(sign, font) * scale
            page.glyphs.append(Box(left, right, bottom, top, sign, size, baseline + AXIS * size))
        for points in filter(None, self._strokes):
            page.add_outline([(x * scale, -y * scale) for x, y in points], is_stroked=True)
        return page


def _font(data: bytes) -> _Font:
    height, width, turn = struct.unpack_from("<3h", data)
    if turn:
        raise UnreadableError("turned text")
    name = data[18:].partition(b"\0")[0].decode("latin-1")
    encoding = "latin-1" if data[13] == 2 or name == "Symbol" else _CODE_PAGES.get(data[13], "cp1251")
    return _Font(name, abs(height) or 1, abs(width), encoding)


def _width(sign: str, font: _Font) -> float:
    """A stretched bracket has a font of its own, which gives the width of an average glyph."""
    return _WIDTHS.get(sign, 0.65 if sign.isupper() else 0.5) * (font.width * 1.7 or font.height)
