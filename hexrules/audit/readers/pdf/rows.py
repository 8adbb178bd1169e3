"""Boxes gathered into rows, each with its superscripts and subscripts, and written out."""

import itertools
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field

from hexrules.audit.readers import latex
from hexrules.audit.readers.pdf.boxes import AXIS, Box, Shape

# In ems.
_LEVEL = 0.16  # glyphs this close in height share a baseline
_FLOATING_LEVEL = 0.3
_LEVEL_ACROSS_GAP = 0.45  # an equation's number, or the next cell of a table
_SCRIPT_SIZE = 0.88
_SURELY_SCRIPT_SIZE = 0.8
_SCRIPT_GAP = 0.45
_SPACE = 0.19
COLUMN_GAP = 1.6


@dataclass(eq=False, slots=True)
class Term:
    base: Box
    right: float
    lower: list[Box] = field(default_factory=list)
    upper: list[Box] = field(default_factory=list)


class Row(Shape):
    def __init__(self, first: Box) -> None:
        super().__init__(first.left, first.right, first.bottom, first.top)
        self.terms = [Term(first, first.right)]
        self.boxes = [first]
        self.anchor = first  # the latest box that shows the row's level and size
        self.doubtful = first.doubtful

    def is_level_with(self, box: Box) -> bool:
        anchor = self.anchor
        tolerance = _FLOATING_LEVEL if box.floats or anchor.floats else _LEVEL
        if self._is_across_gap(box):
            tolerance = _LEVEL_ACROSS_GAP
        return abs(box.axis - anchor.axis) <= tolerance * max(box.size, anchor.size)

    def _is_across_gap(self, box: Box) -> bool:
        return box.left - self.right > COLUMN_GAP * self.anchor.size

    def takes_script(self, box: Box) -> bool:
        em, last = self.anchor.size, self.terms[-1]
        if box.size > _SCRIPT_SIZE * max(em, last.base.size) or box.left - last.right > _SCRIPT_GAP * em:
            return False
        lowest = min(self.anchor.axis - 0.65 * em, last.base.bottom - 0.1 * em)
        highest = max(self.anchor.axis + 0.65 * em, last.base.top + 0.25 * em)
        if box.floats:
            shift = box.axis - self.anchor.axis
            return lowest <= box.axis <= highest and not -0.07 * em <= shift <= _FLOATING_LEVEL * em
        # A formula in running text may be set a little smaller than the text, and a little off its baseline.
        least = 0.07 if box.size <= _SURELY_SCRIPT_SIZE * em else 0.2
        shift = (box.axis - AXIS * box.size) - (self.anchor.axis - AXIS * em)
        return lowest <= box.axis <= highest and abs(shift) > least * em

    def add(self, box: Box) -> None:
        last = self.terms[-1]
        # Two glyphs in one place are an overlay or two texts on top of each other.
        self.doubtful |= box.text.isdigit() and box.centre < last.base.right - 0.1 * box.size
        self.terms.append(Term(box, box.right))
        if not box.floats or (self.anchor.floats and box.is_latex) or self._is_across_gap(box):
            self.anchor = box
        self._hold(box)

    def add_script(self, box: Box) -> None:
        last = self.terms[-1]
        (last.upper if box.axis > self.anchor.axis else last.lower).append(box)
        last.right = max(last.right, box.right)
        self._hold(box)

    def _hold(self, box: Box) -> None:
        self.boxes.append(box)
        self.cover(box)
        self.doubtful |= box.doubtful


def rows_of(boxes: Iterable[Box]) -> list[Row]:
    """Sweep from left to right, so that a script always meets the base that it follows. Top row first."""
    rows: list[Row] = []
    for box in sorted(boxes, key=lambda box: box.left):
        near = [row for row in rows if row.bottom - box.size < box.axis < row.top + box.size]
        if len(near) > 1:
            near.sort(key=lambda row: (box.left - row.right > box.size, abs(row.anchor.axis - box.axis)))
        for row in near:
            if row.takes_script(box):
                row.add_script(box)
                break
            if row.is_level_with(box):
                row.add(box)
                break
        else:
            rows.append(Row(box))
    return sorted(rows, key=lambda row: -row.anchor.axis)


def doubt_collisions(rows: Sequence[Row]) -> None:
    """Rows that run into each other are pieces of a formula that has not been understood."""
    for upper, lower in itertools.combinations(rows, 2):
        em = min(upper.anchor.size, lower.anchor.size)
        close = upper.anchor.axis - lower.anchor.axis < 0.85 * max(upper.anchor.size, lower.anchor.size)
        overlap = (0.3 if close else -0.3) * em
        if upper.touches(lower, em, overlap):
            pairs = itertools.product(upper.boxes, lower.boxes)
            if any(a.touches(b, em, overlap) for a, b in pairs):
                upper.doubtful = lower.doubtful = True


def as_latex(row: Row) -> str:
    return latex.tidy(_written(row, in_equation=True))


def as_markdown(row: Row) -> str:
    return _written(row, in_equation=False).replace("$$", " ")


def _written(row: Row, in_equation: bool) -> str:
    parts: list[str] = []
    end = row.left
    for term in row.terms:
        base = term.base
        gap = (base.left - end) / (row.anchor.size if base.floats else base.size)
        if gap > _least_space(parts[-1] if parts else "", base, in_equation):
            parts.append(" " if gap < COLUMN_GAP else " \\quad " if in_equation else "\t")
        scripts = latex.scripts(_script(term.lower, row), _script(term.upper, row))
        if base.is_latex:
            parts.append(base.text + scripts if in_equation else f"${base.text}{scripts}$")
        else:
            parts.append(
                (latex.escape(base.text) if in_equation else base.text.replace("$", "\\$")) + scripts
            )
        end = term.right
    return "".join(parts)


def _least_space(before: str, box: Box, in_equation: bool) -> float:
    """Equation editors loosen letters, and the digits on both sides of a decimal comma."""
    if box.text in ",.;" or (in_equation and before[-1:].isalpha() and box.text.isalnum()):
        return 0.45
    if box.follows_space:  # the ink of an f may overhang most of the space
        return 0.02
    if before.isdigit() and box.text.isdigit():  # the digits of one number touch; 13,11 1/m has two numbers
        return 0.1
    return 0.23 if before == "," and box.text.isdigit() else _SPACE


def _script(boxes: list[Box], owner: Row) -> str:
    if not boxes:
        return ""
    rows = rows_of(boxes)
    owner.doubtful |= len(rows) > 1
    text = " ".join(map(as_latex, rows))
    owner.doubtful |= rows[0].doubtful
    return text
