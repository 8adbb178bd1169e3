"""Boxes gathered into rows, each with its superscripts and subscripts, and written out."""

import itertools
import re
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field

from hexrules.audit.readers import latex
from hexrules.audit.readers.layout.boxes import AXIS, Box, Shape

# In ems.
_LEVEL = 0.16  # glyphs this close in height share a baseline
_FLOATING_LEVEL = 0.3
_LEVEL_ACROSS_GAP = 0.45  # an equation's number, or the next cell of a table
_SCRIPT_SIZE = 0.88
_SURELY_SCRIPT_SIZE = 0.8
_INDEX_SIZE = 0.75
_SCRIPT_GAP = 0.45
_SPACE = 0.19
COLUMN_GAP = 1.6

_PRIMES = frozenset("′″‴")
_NEVER_FIRST = frozenset("=≈<>≤≥·⋅∙×—")
_MAY_BE_SCRIPT = re.compile(r"[\w)\]}][-−–\d]|[-−–]\d|[^\W\d][^\W\d]")
_WORDS_APART = re.compile(r"(\\[A-Za-z]+ )|(?<=[^\W\d]) (?=\w)|(?<=\d) (?=[^\W\d])")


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
        if box.text in _PRIMES:  # some fonts have them at full size, on the baseline
            return (
                box.left - last.right < _SCRIPT_GAP * em and -0.2 < (box.axis - self.anchor.axis) / em < 0.65
            )
        if box.size > _SCRIPT_SIZE * max(em, last.base.size) or box.left - last.right > _SCRIPT_GAP * em:
            return False
        if not self._may_follow(box):
            return False
        lowest = min(self.anchor.axis - 0.65 * em, last.base.bottom - 0.1 * em)
        if last.lower and box.left - last.right < 0.2 * em:  # a subscript's own subscript
            lowest = min(lowest, last.lower[0].axis - 0.35 * em)
        highest = max(self.anchor.axis + 0.65 * em, last.base.top + 0.25 * em)
        if box.floats:
            shift = box.axis - self.anchor.axis
            return lowest <= box.axis <= highest and not -0.07 * em <= shift <= _FLOATING_LEVEL * em
        # A formula in running text may be set a little smaller than the text, and a little off its baseline.
        least = 0.07 if box.size <= _SURELY_SCRIPT_SIZE * em else 0.2
        shift = (box.axis - AXIS * box.size) - (self.anchor.axis - AXIS * em)
        # A subscript may be merely typed in a smaller size.
        is_index = last.base.text.isalpha() and box.text.isalnum() and box.left - last.right < 0.1 * em
        is_apart = abs(shift) > least * em or (is_index and box.size <= _INDEX_SIZE * em)
        return lowest <= box.axis <= highest and is_apart

    def _may_follow(self, box: Box) -> bool:
        """An equation set smaller than the text around it is no script, and nor is that text."""
        last = self.terms[-1]
        script = last.upper if box.axis > self.anchor.axis else last.lower
        if script:
            is_stretched = box.floats or script[0].floats or box.text in ("(", ")", "[", "]")
            return is_stretched or box.size < 1.15 * script[0].size
        if last.base.text in ("(", "[", "{"):
            return False
        return box.text not in _NEVER_FIRST and not (box.text == "+" and last.base.floats)

    def join(self, other: "Row") -> None:
        """Take in a row that stands beside this one, a little higher or lower."""
        self.doubtful |= _is_adrift(self, other) or _is_adrift(other, self)
        mine = set(self.terms)
        self.terms = sorted([*self.terms, *other.terms], key=lambda term: term.base.left)
        for before, after in itertools.pairwise(self.terms):
            gap = (after.base.left - before.right) / after.base.size
            seam = before.base.text[-1] + after.base.text[0]
            reach = COLUMN_GAP if seam.isdigit() else _SPACE
            if gap < reach and (before in mine) != (after in mine) and _MAY_BE_SCRIPT.fullmatch(seam):
                self.doubtful = True
        self.anchor = max(self, other, key=lambda row: len(row.terms)).anchor
        self.boxes += other.boxes
        self.cover(other)
        self.doubtful |= other.doubtful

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
        (last.upper if box.axis > self.anchor.axis or box.text in _PRIMES else last.lower).append(box)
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


def lines_of(boxes: Iterable[Box]) -> list[Row]:
    """Rows, with those that make one line joined: an equation is often set off the baseline of its text."""
    lines: list[Row] = []
    for row in rows_of(boxes):
        if lines and _is_beside(lines[-1], row):
            lines[-1].join(row)
        else:
            lines.append(row)
    doubt_collisions(lines)
    return lines


def _is_adrift(piece: Row, line: Row) -> bool:
    """A number well above or below the middle of a working may be half of a fraction."""
    signs = [term.base.text for term in piece.terms]
    is_number = any(map(str.isdigit, signs)) and "=" not in signs
    is_inside = line.left < piece.left and piece.right < line.right
    return is_number and is_inside and abs(piece.anchor.axis - line.anchor.axis) > 0.35 * line.anchor.size


def _is_beside(upper: Row, lower: Row) -> bool:
    em = min(upper.anchor.size, lower.anchor.size)
    if upper.anchor.axis > lower.top + 0.3 * em and lower.anchor.axis < upper.bottom - 0.3 * em:
        return False
    spans = sorted((term.base.left, term.right, row is upper) for row in (upper, lower) for term in row.terms)
    return all(a[2] == b[2] or a[1] - b[0] < 0.15 * em for a, b in itertools.pairwise(spans))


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
    end, is_open = row.left, False  # a factor that touches a fraction or a root stays in its equation
    for term in row.terms:
        base = term.base
        gap = (base.left - end) / (row.anchor.size if base.floats else base.size)
        is_apart = gap > _least_space(parts[-1] if parts else "", base, in_equation)
        if is_open and (is_apart or not (base.is_latex or base.text.isalpha())):
            parts[-1], is_open = f"{parts[-1].rstrip()}$", False
        if is_apart:
            parts.append(" " if gap < COLUMN_GAP else " \\quad " if in_equation else "\t")
        if base.is_latex and not (in_equation or is_open):
            parts.append("$")
            is_open = True
        is_typed = not (in_equation or is_open)
        upper = _superscript(term.upper, row)
        degree = "°" * (upper in ("\\circ", "°"))
        text = (
            base.text
            if base.is_latex
            else base.text.replace("$", "\\$")
            if is_typed
            else latex.escape(base.text)
        )
        parts.append(text + latex.scripts(_subscript(term.lower, row), "" if degree else upper) + degree)
        end = term.right
    return "".join(parts).rstrip() + "$" * is_open


def _least_space(before: str, box: Box, in_equation: bool) -> float:
    """Equation editors loosen letters, and the digits on both sides of a decimal comma."""
    if box.text in ",.;" or (in_equation and before[-1:].isalpha() and box.text.isalnum()):
        return 0.45
    if box.follows_space:  # the ink of an f may overhang most of the space
        return 0.02
    if before.isdigit() and box.text.isdigit():  # the digits of one number touch; 13,11 1/m has two numbers
        return 0.1
    return 0.23 if before == "," and box.text.isdigit() else _SPACE


def _superscript(boxes: list[Box], owner: Row) -> str:
    if not boxes:
        return ""
    rows = rows_of(box for box in boxes if box.text not in _PRIMES)
    text = " ".join(map(as_latex, rows))
    owner.doubtful |= len(rows) > 1 or any(row.doubtful for row in rows)
    return latex.escape("".join(box.text for box in boxes if box.text in _PRIMES)) + text


def _subscript(boxes: list[Box], owner: Row) -> str:
    """It is a part of a name: one word, however it is spaced, and whatever is lower in it."""
    if not boxes:
        return ""
    rows = sorted(rows_of(boxes), key=lambda row: row.left)
    text = " ".join(map(as_latex, rows))
    is_stacked = any(
        after.left < before.right - 0.3 * after.anchor.size for before, after in itertools.pairwise(rows)
    )
    is_working = "=" in text and len(boxes) > 6  # text beside an equation that is set larger
    owner.doubtful |= is_stacked or is_working or any(row.doubtful for row in rows)
    return _WORDS_APART.sub(lambda space: space[1] or "", text)
