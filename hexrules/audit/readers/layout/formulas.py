"""Fractions, roots and tall brackets, put together from the inside out.

Each becomes one box in place of its glyphs. What does not fit the pattern exactly is left apart or marked
as doubtful, so that its line goes unchecked.
"""

import itertools
import re
from collections.abc import Callable, Iterator, Sequence
from functools import partial

from hexrules.audit.readers import latex
from hexrules.audit.readers.layout.boxes import Box, Page, Shape
from hexrules.audit.readers.layout.marks import with_marks_attached
from hexrules.audit.readers.layout.rows import COLUMN_GAP, Row, as_latex, doubt_collisions, rows_of

_PAIRS = {"(": ")", "[": "]", "{": "}", "|": "|"}
_BRACKETS = frozenset("()[]{}|")
_SIGNS = _BRACKETS | {"√", latex.UNKNOWN}
_PIECES = {
    piece: whole
    for whole, pieces in zip("()[]{}|√", ("⎛⎜⎝", "⎞⎟⎠", "⎡⎢⎣", "⎤⎥⎦", "⎧⎨⎩", "⎫⎬⎭", "⎪∣", "⎷"), strict=True)
    for piece in pieces
}
_TALL = 1.3  # ems
_MOST_UPRIGHTS = 200
_JOINT = 1.2  # points between strokes that meet


class Formulas:
    """After `assemble`, `boxes` are ready to be set in rows; `strays` and `uprights` are left unexplained."""

    def __init__(self, page: Page, bars: Sequence[Shape]) -> None:
        self._em = sorted(glyph.size for glyph in page.glyphs)[len(page.glyphs) * 2 // 3]  # not a script's
        self._page = page
        self._bars = _drawn_once(bars)
        self._all_bars = list(self._bars)
        self.boxes = with_marks_attached(_with_whole_brackets(page.glyphs, self._em), self._em)
        self.strays = list(page.slants)
        self.uprights = [rule for rule in page.verticals if rule.height > 0.8 * self._em]
        self._take_modulus_signs()

    def _take_modulus_signs(self) -> None:
        """Two upright strokes that hug what is between them. A table's rules meet others."""
        em, rules = self._em, [*self._page.horizontals, *self.uprights]
        low = [rule for rule in self.uprights if rule.height < 5 * em][:_MOST_UPRIGHTS]
        free = [s for s in low if not any(s.touches(r, 0.5, 0.5) for r in rules if r is not s)]
        free.sort(key=lambda stroke: (-round(stroke.top), stroke.left))
        for left, right in itertools.pairwise(free):
            inside = self._within(Shape(left.right, right.left, left.bottom, left.top))
            is_pair = (
                left in self.uprights and abs(left.top - right.top) + abs(left.bottom - right.bottom) < 1
            )
            if is_pair and all(any(box.touches(side, 0.4 * em) for box in inside) for side in (left, right)):
                for s in left, right:
                    self.uprights.remove(s)
                    self.boxes.append(Box(s.left, s.right, s.bottom, s.top, "|", em, s.middle, floats=True))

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
        if self._root(bar):
            return
        above, below = self._row_beside(bar, +1), self._row_beside(bar, -1)
        is_in_text = any(
            row and row.anchor.size > 0.9 * self._em and self._runs_on(row, bar) for row in (above, below)
        )
        if above and below and not is_in_text and self._fraction(bar, above, below):
            return
        if not (self._overline(bar, below) or _is_underline(bar, above)):
            self.strays.append(bar)

    def _runs_on(self, row: Row, bar: Shape) -> bool:
        """Whether the row is cut from a longer line. The parts of a fraction end with its bar."""
        em, level = row.anchor.size, row.anchor.axis
        reach = Shape(bar.left - 0.6 * em, bar.right + 0.6 * em, level - em, level + em)
        bars = [
            other
            for other in self._all_bars
            if other is not bar and abs(other.middle - bar.middle) < 0.4 * em
        ]
        return any(
            not box.floats
            and abs(box.axis - level) < 0.05 * em
            and abs(box.size - em) < 0.1 * em
            and not bar.left < box.centre < bar.right
            and not any(other.left < box.centre < other.right for other in bars)
            for box in self.boxes
            if box.touches(reach)
        )

    def _overline(self, bar: Shape, row: Row | None) -> bool:
        """Only over a symbol. Over a number or a sum, the sign of a root may have been lost."""
        if row is None or len(row.terms) > 2 or not all(term.base.text.isalpha() for term in row.terms):
            return False
        anchor = row.anchor
        if bar.bottom - row.top > 0.35 * anchor.size or bar.width > row.width + 0.5 * anchor.size:
            return False
        self._replace([row], bar, Box(0, 0, 0, 0, f"\\overline{{{as_latex(row)}}}", anchor.size, anchor.axis))
        return True

    def _fraction(self, bar: Shape, above: Row, below: Row) -> bool:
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
            # Nothing but a root's sign leads up to a bar, even if the font does not name it.
            is_sign = box.text == "√" or (box.text == latex.UNKNOWN and box.height > 0.8 * self._em)
            slack = 3 if box.text == "√" else _JOINT
            if is_sign and abs(box.top - bar.top) < slack and abs(box.right - bar.left) < 0.4 * self._em:
                self.boxes.remove(box)
                return box
        rising = (s for s in self.strays if s.touches(start, _JOINT, _JOINT) and s.height > 0.5 * self._em)
        strokes = [s for s in rising if abs(s.top - bar.top) < _JOINT and s.left < bar.left]
        if not strokes:
            return None
        sign = Shape(min(s.left for s in strokes), bar.left, min(s.bottom for s in strokes), bar.top)
        area = Shape(
            sign.left - 0.8 * self._em, bar.left + _JOINT, sign.bottom - 0.4 * self._em, bar.top + _JOINT
        )
        for stray in [stray for stray in self.strays if area.holds(stray)]:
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
        if not right.text:  # what follows the branches stands on the brace's own level
            ends = sorted(rows, key=lambda row: row.right)
            is_after = len(rows) > 2 and ends[-1].left > ends[-2].right
            rows = [row for row in rows if not (is_after and row is ends[-1])]
        doubt_collisions(rows)
        anchor = rows[0].anchor
        text = latex.fenced(left.text, latex.stacked([as_latex(row) for row in rows]), right.text)
        axis, floats = (anchor.axis, anchor.floats) if len(rows) == 1 else (left.middle, True)
        sides = [Row(side) for side in (left, right) if side.text]
        self._replace(rows + sides, left, Box(0, 0, 0, 0, text, anchor.size, axis, floats))

    def _within(self, area: Shape) -> list[Box]:
        return [box for box in self.boxes if area.holds_middle_of(box)]

    def _replace(self, rows: Sequence[Row], drawn: Shape, whole: Box) -> None:
        whole.left, whole.right, whole.bottom, whole.top = drawn.left, drawn.right, drawn.bottom, drawn.top
        for row in rows:
            whole.cover(row)
        whole.is_latex = True
        used = {box for row in rows for box in row.boxes}
        inner_strays = (s for s in self.strays if whole.holds(s))
        whole.doubtful = any(row.doubtful for row in rows) or any(inner_strays)
        self.boxes = [*(box for box in self.boxes if box not in used), whole]


def _is_underline(bar: Shape, row: Row | None) -> bool:
    """Under words or a whole statement. An underlined number may be a numerator."""
    if row is None or row.anchor.axis - bar.top > 0.55 * row.anchor.size:
        return False
    return bool(
        re.search(r"=|[^\W\d_]{4}", "".join(term.base.text for term in row.terms if not term.base.is_latex))
    )


def bars_of(page: Page) -> list[Shape]:
    """Strokes that may be a fraction's or a root's. The rules of a table or a frame meet upright rules."""
    uprights = [rule for rule in page.verticals if rule.height > 5]
    return [
        rule
        for rule in page.horizontals
        if rule.width > 2 and not any(rule.touches(up, 1, 1) for up in uprights)
    ]


def _drawn_once(bars: Sequence[Shape]) -> list[Shape]:
    """A filled outline has two edges, and Word draws a thin stroke under it as well."""
    kept: list[Shape] = []
    for bar in sorted(bars, key=lambda bar: -bar.width):
        twin = next((other for other in kept if _is_same_stroke(other, bar)), None)
        if twin:
            twin.cover(bar)
        else:
            kept.append(Shape(bar.left, bar.right, bar.bottom, bar.top))
    return kept


def _is_same_stroke(one: Shape, other: Shape) -> bool:
    is_level = abs(one.middle - other.middle) < _JOINT
    return is_level and max(abs(one.left - other.left), abs(one.right - other.right)) < _JOINT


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
        is_script = sign.size < 0.8 * em and abs(sign.middle - sign.axis) < 0.1 * sign.size
        if sign.text in _BRACKETS and not (is_script and sign.height < _TALL * sign.size):
            sign.axis, sign.floats, sign.size = sign.middle, True, min(sign.size, em)
    return boxes + signs


def _continues(piece: Box, sign: Box) -> bool:
    is_piece = piece.text in _PIECES or piece.text == sign.text or latex.UNKNOWN in (piece.text, sign.text)
    in_column = min(sign.right, piece.right) - max(sign.left, piece.left) > 0.3
    return is_piece and in_column and sign.bottom - piece.top < 0.5 and piece.bottom < sign.bottom - 0.5
