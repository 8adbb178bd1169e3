"""Marks that belong to a glyph beside or beneath them: accents, the slash of ≠, the limits of a sum."""

from collections.abc import Sequence
from dataclasses import replace

from hexrules.audit.readers import latex
from hexrules.audit.readers.layout.boxes import Box, Shape
from hexrules.audit.readers.layout.rows import as_latex, rows_of

ACCENTS = {
    **dict.fromkeys("¯ˉ‾\u0304\u0305", "bar"),
    **dict.fromkeys("˙\u0307", "dot"),
    **dict.fromkeys("¨\u0308", "ddot"),
    **dict.fromkeys("ˆ\u0302", "hat"),
    **dict.fromkeys("˜\u0303", "tilde"),
    "\u20d7": "vec",
    "\u0338": "not",
}
_OPERATORS = frozenset("∑∏∫")
_MOST_MARKS = 400


def with_marks_attached(glyphs: Sequence[Box], em: float) -> list[Box]:
    boxes = list(glyphs)
    for mark in [box for box in boxes if box.text in ACCENTS][:_MOST_MARKS]:
        _attach_accent(mark, boxes)
    for sign in [box for box in boxes if box.text in _OPERATORS][:_MOST_MARKS]:
        _attach_limits(sign, boxes, em)
    for box in boxes:
        if box.text == "/" and box.axis > box.top:  # TeX hangs its large signs from the baseline
            box.axis, box.floats = box.middle, True
    return boxes


def _attach_accent(mark: Box, boxes: list[Box]) -> None:
    command = ACCENTS[mark.text]
    beneath = (
        box
        for box in boxes
        if (box.text == "=" if command == "not" else box.text.isalpha() and box.text not in ACCENTS)
        and box.touches(mark, 0, 0.3 * box.size)
        and (command == "not" or box.middle < mark.bottom)
    )
    if base := min(beneath, key=lambda box: abs(box.centre - mark.centre), default=None):
        boxes.remove(mark)
        base.top = max(base.top, mark.top)
        base.is_latex = command != "not"
        base.text = f"\\{command}{{{latex.tidy(latex.escape(base.text))}}}" if base.is_latex else "≠"


def _attach_limits(sign: Box, boxes: list[Box], em: float) -> None:
    if sign.height > 0.9 * em:
        sign.axis, sign.floats, sign.size = sign.middle, True, min(sign.size, em)
    limits = []
    for bottom, top in (sign.bottom - 0.9 * em, sign.bottom), (sign.top, sign.top + 0.9 * em):
        area = Shape(sign.left - 0.4 * em, sign.right + 0.4 * em, bottom, top)
        rows = rows_of(box for box in boxes if area.holds_middle_of(box) and box.size < 0.85 * em)
        fits = len(rows) == 1 and abs(rows[0].centre - sign.centre) < 0.25 * em
        limits.append(rows[0] if fits else None)
    if any(limits):
        text = latex.escape(sign.text) + latex.scripts(*(as_latex(row) if row else "" for row in limits))
        whole = replace(sign, text=latex.tidy(text), is_latex=True)
        used = {sign, *(box for row in limits if row for box in row.boxes)}
        for box in used:
            whole.cover(box)
        boxes[:] = [*(box for box in boxes if box not in used), whole]
