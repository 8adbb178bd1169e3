"""PDF files with a text layer. A line whose layout is uncertain is marked unreadable, never guessed."""

import re
from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace

from hexrules.audit.readers import gaps
from hexrules.audit.readers.document import UNCERTAIN, Line
from hexrules.audit.readers.layout.boxes import Box, Page, Shape
from hexrules.audit.readers.layout.formulas import Formulas, bars_of
from hexrules.audit.readers.layout.rows import Row, as_markdown, lines_of
from hexrules.audit.readers.pdf.pages import read_pages
from hexrules.audit.readers.pdf.tables import in_cells
from hexrules.audit.readers.raised_dots import with_dots_lowered
from hexrules.audit.readers.split_products import join_split_products
from hexrules.audit.readers.title_block import is_label, is_title_block
from hexrules.basics.errors import InputError
from hexrules.basics.wording import Message

_RELATION = re.compile(r"[=≈<>≤≥]|\\(?:approx|le|ge)(?![a-z])")
_ENDED = re.compile(r"(?:\(\d+\.\d+\)|\t\(\d+\)|[.;|])$")
_WORD = re.compile(r"(?<![\\{\w])[^\W\d_]{4,}")
_COMMA = re.compile(r"(?<=\d),(?=\d)")
_SIGNS = "=≈+−·⋅∙×/<>≤≥"
_FEWEST_TRACED = 2000  # strokes, on a page whose text has been turned into outlines
_MOST_BARS = 600
_MOST_CROSSINGS = 4_000_000  # a page with more is a drawing
_TITLE_BLOCK_HEIGHT = 45  # points above its row of labels
_CROWDED = Message("readers.crowded_page")


@dataclass
class _Printed:
    """A row of print, which may be only a part of a line of the work."""

    page: int
    text: str
    obstacle: Message | None = None
    fills_line: bool = False
    indent: float = 0


def read_pdf(content: bytes) -> list[Line]:
    pages = enumerate(read_pages(content), 1)
    seen: Counter[tuple[int, ...]] = Counter()
    printed = [row for number, page in pages for row in _page(number, _without_logos(page, seen))]
    if not any(row.text.strip("".join(gaps.MARKS)) or row.obstacle == _CROWDED for row in printed):
        raise InputError("readers.scan")
    _part_arguments(printed)
    return gaps.without_figures([line for row in _unwrapped(printed) for line in _finished(row)])


def _finished(row: _Printed) -> list[Line]:
    """Doubt about prose or a figure's labels is not worth the reader's attention."""
    is_idle = row.obstacle == UNCERTAIN and not _RELATION.search(row.text)
    text = join_split_products(with_dots_lowered(row.text)) or gaps.GAP
    return gaps.lines_with_gaps(row.page, text, None if is_idle else row.obstacle)


def _without_logos(page: Page, seen: Counter[tuple[int, ...]]) -> Page:
    """A picture that keeps coming back in the same place belongs to the header or the frame."""
    places = {p: tuple(map(round, (p.left, p.right, p.bottom, p.top))) for p in page.pictures}
    page.pictures = [p for p, place in places.items() if seen[place] < 2 or p.height > gaps.TALLEST_FORMULA]
    seen.update(set(places.values()))
    return page


def _part_arguments(printed: Sequence[_Printed]) -> None:
    """The thin space in max(4, 5) has been closed as in a decimal. With decimal points, it is put back."""
    text = " ".join(row.text for row in printed if "=" in row.text)
    if len(re.findall(r"\d\.\d", text)) > 10 * len(_COMMA.findall(text)):
        for row in printed:
            row.text = _COMMA.sub(", ", row.text) if re.search("max|min", row.text) else row.text


def _page(number: int, page: Page) -> Iterator[_Printed]:
    if page.crowded:
        yield _Printed(number, "", _CROWDED)
    elif _is_scan(page):
        yield _Printed(number, "", Message("readers.scanned_page"))
    elif page.glyphs:
        yield from _rows(number, page)


def _is_scan(page: Page) -> bool:
    """Hidden text over a picture was recognised by a machine, and has lost its powers and bars."""
    is_covered = any(p.width * p.height > 0.7 * page.width * page.height for p in page.pictures)
    is_traced = not page.glyphs and len(page.slants) > _FEWEST_TRACED
    return is_traced or (is_covered and (page.hidden_text or not page.glyphs))


def _rows(number: int, page: Page) -> Iterator[_Printed]:
    if len(page.horizontals) * len(page.verticals) > _MOST_CROSSINGS:
        yield _Printed(number, "", _CROWDED)
        return
    bars = bars_of(page)
    formulas = Formulas(page, bars[:_MOST_BARS])
    formulas.assemble()
    strays = [*formulas.strays, *bars[_MOST_BARS:]]
    boxes = list(formulas.boxes)
    for picture in _low_pictures(page):
        if any(picture.holds_middle_of(box) for box in formulas.boxes):  # a sign, or a background
            strays.append(picture)
        else:
            boxes.append(_as_box(picture))
    rows = _without_furniture({row: as_markdown(row) for row in lines_of(boxes)}, page)
    margin = max((row.right for row in rows), default=0)

    def printed(row: Row) -> _Printed:
        text = as_markdown(row)
        is_long = row.width > 0.5 * page.width and row.right > margin - 0.15 * page.width
        return _Printed(
            number, text, UNCERTAIN if _is_doubtful(row, text, strays) else None, is_long, row.left
        )

    rules = list(set(page.horizontals) - set(bars))
    for cells in in_cells(rows, rules, page.verticals):
        yield from _across([[printed(row) for row in cell] for cell in cells])


def _low_pictures(page: Page) -> list[Shape]:
    """Those of a formula's shape. A printer cuts a figure into strips, which are put together first."""
    whole: list[Shape] = []
    for strip in sorted(page.pictures, key=lambda picture: -picture.top):
        same = (p for p in whole[-20:] if abs(p.left - strip.left) + abs(p.right - strip.right) < 2)
        if above := next((p for p in same if p.touches(strip, 0, 0.5)), None):
            above.cover(strip)
        else:
            whole.append(strip)
    low = (p for p in whole if 4 < p.height < gaps.TALLEST_FORMULA and p.width > 4)
    return [p for p in low if gaps.has_shape_of_formula(p.width, p.height)][:_MOST_BARS]


def _as_box(picture: Shape) -> Box:
    sides = picture.left, picture.right, picture.bottom, picture.top
    return Box(*sides, gaps.mark(picture.width), 12, picture.middle, floats=True)


def _across(cells: list[list[_Printed]]) -> list[_Printed]:
    """A table's row is one line, unless a cell holds several workings."""
    every = [row for cell in cells for row in cell]
    if len(cells) == 1 or any(sum("=" in row.text for row in _unwrapped(cell)) > 1 for cell in cells):
        return every
    texts = (" ".join(row.text for row in _unwrapped(cell)) for cell in cells)
    obstacle = next((row.obstacle for row in every if row.obstacle), None)
    return [_Printed(every[0].page, f"| {' | '.join(texts)} |", obstacle)]


def _is_doubtful(row: Row, text: str, strays: Sequence[Shape]) -> bool:
    em = row.anchor.size
    # A stroke much longer than the row is a table's rule; any other may be a part of the formula.
    near = (s for s in strays if s.width < row.width + em and row.touches(s, em, 0.25 * em))
    return row.doubtful or gaps.has_unknown_in_working(text) or any(near)


def _without_furniture(texts: dict[Row, str], page: Page) -> list[Row]:
    """Leave out the title block and the page number, which would come between two halves of a working."""
    labels = [row for row, text in texts.items() if is_title_block(text)]
    at_foot = [row for row in labels if row.top < page.bottom + page.height / 4]
    edges = (r.top for r in page.horizontals for row in at_foot if 0 < r.top - row.top < _TITLE_BLOCK_HEIGHT)
    floor = max(edges, default=page.bottom)
    labels += [row for row in texts if at_foot and is_label(texts[row])]
    rows = [row for row in texts if row not in labels and row.middle > floor]
    return [row for row in rows if not (row in (rows[0], rows[-1]) and texts[row].strip("-–— ").isdigit())]


def _unwrapped(printed: Sequence[_Printed]) -> list[_Printed]:
    lines: list[_Printed] = []
    for row in printed:
        joined = _joined(lines[-1], row) if lines and lines[-1].text and row.text else None
        if joined is None:
            lines.append(row)
        else:
            first = lines[-1]
            lines[-1] = replace(row, page=first.page, text=joined, obstacle=first.obstacle or row.obstacle)
    return lines


def _joined(before: _Printed, after: _Printed) -> str | None:
    """The two rows as one line, if the second goes on with the first."""
    last, first = before.text[-1], after.text[0]
    if last == first and last in _SIGNS + "-–":
        return before.text + after.text[1:]
    is_in_bracket = last == ";" and "=" in before.text and before.text.count("(") > before.text.count(")")
    if is_in_bracket and after.text.count(")") > after.text.count("("):
        return f"{before.text} {after.text}"
    if last in _SIGNS + "(" or (
        first in _SIGNS and _RELATION.search(before.text) and not _ENDED.search(before.text)
    ):
        return f"{before.text} {after.text}"
    if not _is_wrapped(before, after):
        return None
    is_hyphenated = last == "-" and before.text[-2:-1].isalpha() and first.islower()
    return before.text[:-1] + after.text if is_hyphenated else f"{before.text} {after.text}"


def _is_wrapped(before: _Printed, after: _Printed) -> bool:
    """Prose that breaks off in mid-sentence: at the margin, or at a comma before a long formula."""
    is_broken = before.fills_line or before.text[-1] == ","
    if not is_broken or before.text[-1] in ".;:" or re.search(r"\t| \| ", before.text + after.text):
        return False
    if before.text[-1].isdigit() and after.text[0].isdigit():
        return bool(re.match(r"\d{3}\b", after.text))  # a space between thousands
    is_prose = len(_WORD.findall(before.text)) >= 2 and after.indent <= before.indent + 3
    return is_prose or bool(before.fills_line and _WORD.match(after.text) and after.text[0].islower())
