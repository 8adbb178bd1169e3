"""Fractions, roots and tall brackets, put together from the inside out.

Each becomes one box in place of its glyphs. What does not fit the pattern exactly is left apart or marked
as doubtful, so that its line goes unchecked.
"""

import itertools
import statistics
from collections.abc import Callable, Iterator, Sequence
from functools import partial

from hexrules.audit.readers import latex
from hexrules.audit.readers.pdf.boxes import Box, Page, Shape
from hexrules.audit.readers.pdf.rows import COLUMN_GAP, Row, as_latex, doubt_collisions, rows_of

_PAIRS = {"(": ")", "[": "]", "{": "}", "|": "|"}
_BRACKETS = frozenset("()[]{}|")
_SIGNS = _BRACKETS | {"√", latex.UNKNOWN}
_PIECES = {
    piece: whole
    for whole, pieces in zip("()[]{}|√", ("⎛⎜⎝", "⎞⎟⎠", "⎡⎢⎣", "⎤⎥⎦", "⎧⎨⎩", "⎫⎬⎭", "⎪∣", "⎷"), strict=True)
    for piece in pieces
}
_TALL = 1.3  # ems
_JOINT = 1.2  # points between strokes that meet


class Formulas:
    """After `assemble`, `boxes` are ready to be set in rows; `strays` are the strokes left unexplained."""

    def __init__(self, page: Page, bars: Sequence[Shape]) -> None:
        self._em = statistics.median(glyph.size for glyph in page.glyphs)
        self._page = page
        self._bars = list(bars)
        self.boxes = _with_whole_brackets(page.glyphs, self._em)
        self.strays = list(page.slants)

    def assemble(self) -> None:
        steps: list[tuple[float, Callable[[], None]]] = [
            *((bar.width, partial(self._bar, bar)) for bar in self._bars),
            *(
                (right.right - left.left, partial(self._bracket, left, right))
                for left, right in self._pairs()
            ),
        ]
        for _width, step in sorted(steps, key=lambda step: step[0]):
            step()
        for box in self.boxes:
            box.doubtful |= self._is_tall(box)

    def _bar(self, bar: Shape) -> None:
        self._bars.remove(bar)
        if not (self._root(bar) or self._fraction(bar)):
            self.strays.append(bar)

    def _fraction(self, bar: Shape) -> bool:
        above, below = self._row_beside(bar, +1), self._row_beside(bar, -1)
        if above is None or below is None:
            return False
        em = max(above.anchor.size, below.anchor.size)
        centred = all(abs(row.centre - bar.centre) < 0.4 * em for row in (above, below))
        # LibreOffice sets words flush left. Unlike underlined words, they stand clear of the bar.
        flush = all(abs(row.left - bar.left) < 0.2 * em for row in (above, below))
        clear = above.anchor.axis - bar.top > 0.45 * em
        if not (centred or (flush and clear)) or abs(bar.width - max(above.width, below.width)) > 1.2 * em:
            return False
        text = latex.fraction(as_latex(above), as_latex(below))
        self._replace([above, below], bar, Box(0, 0, 0, 0, text, em, bar.middle, floats=True))
        return True

    def _row_beside(self, bar: Shape, side: int) -> Row | None:
        """The numerator (side +1) or the denominator (side -1)."""

        def distance(shape: Shape) -> float:
            return (shape.middle - bar.middle) * side

        covering = [other for other in self._bars if other.left < bar.centre < other.right]
        reach = min([4 * self._em, *(distance(other) for other in covering if distance(other) > 0)])
        rows = rows_of(
            box for box in self.boxes if bar.left < box.centre < bar.right and 0 < distance(box) < reach
        )
        doubt_collisions(rows)
        row = min(rows, key=distance, default=None)
        if row is None or distance(row) - row.height / 2 > 1.1 * row.anchor.size:
            return None
        gaps = (after.base.left - before.right for before, after in itertools.pairwise(row.terms))
        overhangs = max(bar.left - row.left, row.right - bar.right) > 0.25 * row.anchor.size
        return None if overhangs or any(gap > COLUMN_GAP * row.anchor.size for gap in gaps) else row

    def _root(self, bar: Shape) -> bool:
        sign = self._radical(bar)
        if sign is None:
            return False
        rows = rows_of(self._within(Shape(bar.left, bar.right, sign.bottom - 0.1 * self._em, bar.bottom)))
        if len(rows) != 1:
            return False
        anchor = rows[0].anchor
        corner = Shape(sign.left - 0.05 * anchor.size, bar.left, sign.bottom + 0.3 * sign.height, bar.top + 2)
        index = rows_of(box for box in self._within(corner) if box.size < 0.95 * anchor.size)[:1]
        text = latex.root(as_latex(rows[0]), "".join(map(as_latex, index)))
        sign.cover(bar)
        self._replace(rows + index, sign, Box(0, 0, 0, 0, text, anchor.size, anchor.axis, anchor.floats))
        return True

    def _radical(self, bar: Shape) -> Shape | None:
        """Take up the root sign that leads to a bar: a glyph, or strokes as MathType draws it."""
        start = Shape(bar.left, bar.left, bar.bottom, bar.top)
        for box in self.boxes:
            if box.text == "√" and abs(box.top - bar.top) < 3 and abs(box.right - bar.left) < 0.4 * self._em:
                self.boxes.remove(box)
                return box
        rising = (s for s in self.strays if s.touches(start, _JOINT, _JOINT) and s.height > 0.5 * self._em)
        stroke = next((s for s in rising if abs(s.top - bar.top) < _JOINT and s.left < bar.left), None)
        if stroke is None:
            return None
        sign = Shape(stroke.left, bar.left, stroke.bottom, bar.top)
        area = Shape(bar.left - self._em, bar.left + _JOINT, stroke.bottom - _JOINT, bar.top + _JOINT)
        for stray in [stray for stray in self.strays if _holds(area, stray)]:
            self.strays.remove(stray)
            sign.cover(stray)
        return sign

    def _is_tall(self, box: Box) -> bool:
        return box.text in _BRACKETS and box.height > _TALL * self._em

    def _pairs(self) -> Iterator[tuple[Box, Box]]:
        opened: list[Box] = []
        signs = (box for box in self.boxes if self._is_tall(box) or box.text == "|")
        for box in sorted(signs, key=lambda box: box.left):
            mates = (
                left
                for left in reversed(opened)
                if _PAIRS[left.text] == box.text
                and abs(left.top - box.top) + abs(left.bottom - box.bottom) < 3
            )
            if left := next(mates, None):
                opened.remove(left)
                yield left, box
            elif box.text in _PAIRS:
                opened.append(box)
        for left in opened:
            if left.text == "{":  # branches under one brace run to the end of the line
                yield left, Box(self._page.right, self._page.right, left.bottom, left.top, "", 0, left.axis)

    def _bracket(self, left: Box, right: Box) -> None:
        rows = rows_of(self._within(Shape(left.right, right.left, left.bottom, left.top)))
        if not rows or left not in self.boxes:
            return
        doubt_collisions(rows)
        anchor = rows[0].anchor
        text = latex.fenced(left.text, latex.stacked([as_latex(row) for row in rows]), right.text)
        axis, floats = (anchor.axis, anchor.floats) if len(rows) == 1 else (left.middle, True)
        sides = [Row(side) for side in (left, right) if side.text]
        self._replace(rows + sides, left, Box(0, 0, 0, 0, text, anchor.size, axis, floats))

    def _within(self, area: Shape) -> list[Box]:
        return [
            box
            for box in self.boxes
            if area.left < box.centre < area.right and area.bottom < box.middle < area.top
        ]

    def _replace(self, rows: Sequence[Row], drawn: Shape, whole: Box) -> None:
        whole.left, whole.right, whole.bottom, whole.top = drawn.left, drawn.right, drawn.bottom, drawn.top
        for row in rows:
            whole.cover(row)
        whole.is_latex = True
        used = {box for row in rows for box in row.boxes}
        inner_strays = (s for s in self.strays if _holds(whole, s))
        whole.doubtful = any(row.doubtful for row in rows) or any(inner_strays)
        self.boxes = [*(box for box in self.boxes if box not in used), whole]


def _holds(outer: Shape, inner: Shape) -> bool:
    across = outer.left <= inner.left and inner.right <= outer.right
    return across and outer.bottom <= inner.bottom and inner.top <= outer.top


def _with_whole_brackets(glyphs: Sequence[Box], em: float) -> list[Box]:
    """A tall bracket or root sign is a glyph that has been stretched, or a column of pieces."""
    boxes, signs = [], list[Box]()
    for glyph in sorted(glyphs, key=lambda glyph: -glyph.top):
        whole = _PIECES.get(glyph.text, glyph.text)
        if whole not in _SIGNS:
            boxes.append(glyph)
        elif above := next((sign for sign in reversed(signs[-50:]) if _continues(glyph, sign)), None):
            above.cover(glyph)
            above.text = whole if above.text == latex.UNKNOWN else above.text
        else:
            glyph.text = whole
            signs.append(glyph)
    for sign in signs:
        if sign.text in _BRACKETS:
            sign.axis, sign.floats, sign.size = sign.middle, True, min(sign.size, em)
    return boxes + signs


def _continues(piece: Box, sign: Box) -> bool:
    is_piece = piece.text in _PIECES or piece.text == sign.text or latex.UNKNOWN in (piece.text, sign.text)
    in_column = min(sign.right, piece.right) - max(sign.left, piece.left) > 0.3
    return is_piece and in_column and sign.bottom - piece.top < 0.5 and piece.bottom < sign.bottom - 0.5
