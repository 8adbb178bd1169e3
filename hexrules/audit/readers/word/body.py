"""Word files (.docx): paragraphs, tables and text boxes in reading order.

Headers and footers, where the frame and its title block usually live, are not read.
"""

import itertools
from collections.abc import Iterator

from hexrules.audit.readers import limits
from hexrules.audit.readers.document import Line
from hexrules.audit.readers.title_block import is_title_block
from hexrules.audit.readers.word.package import Element, Package, child, name, visible
from hexrules.audit.readers.word.runs import Piece, Runs, markdown, obstacle
from hexrules.errors import InputError

_BLOCKS = frozenset({"p", "tbl"})


def read_word(content: bytes) -> list[Line]:
    package = Package(content)
    return [line for line in _Body(package).lines(package.body) if not is_title_block(line.text)]


def paragraphs(body: Element) -> list[Element]:
    """The paragraphs that `Line.number` counts: those in tables too, but not those in text boxes."""
    return list(visible(body, frozenset({"p"})))


class _Body:
    def __init__(self, package: Package) -> None:
        self._runs = Runs(package)
        self._numbers = {paragraph: number for number, paragraph in enumerate(paragraphs(package.body), 1)}
        if len(self._numbers) > limits.LINES:
            raise InputError("readers.too_many_lines", limit=limits.LINES)

    def lines(self, container: Element, anchor: int = 0) -> Iterator[Line]:
        """Inside a text box, lines take the number `anchor` of the paragraph that holds the box."""
        joined: list[Element] = []
        for block in visible(container, _BLOCKS):
            if name(block) == "p":
                joined.append(block)
                if child(block, "pPr", "rPr", "del") is not None:  # a tracked change joins it to the next
                    continue
            yield from self._paragraph(joined, anchor)
            joined = []
            if name(block) == "tbl":
                for row in visible(block, frozenset({"tr"})):
                    yield from self._row(row, anchor)
        yield from self._paragraph(joined, anchor)

    def _paragraph(self, joined: list[Element], anchor: int) -> Iterator[Line]:
        if not joined:
            return
        number = self._numbers.get(joined[-1], anchor)
        heading = "#" * self._runs.heading_level(joined[-1])
        pieces = [piece for paragraph in joined for piece in self._runs.pieces(paragraph)]
        for line in _between_breaks(pieces):
            if text := markdown(line):
                yield Line(number, f"{heading} {text}".lstrip(), obstacle(line))
        for paragraph in joined:
            for box in visible(paragraph, frozenset({"txbxContent"})):
                lines = list(self.lines(box, number))
                if any("=" in line.text or line.unreadable for line in lines):  # else a label or the frame
                    yield from lines

    def _row(self, row: Element, anchor: int) -> Iterator[Line]:
        if child(row, "trPr", "del") is not None:
            return
        cells = [list(self.lines(cell, anchor)) for cell in visible(row, frozenset({"tc"}))]
        lines = list(itertools.chain.from_iterable(cells))
        if any(map(_is_page_layout, cells)):
            yield from lines
        elif lines:
            working = next((line for line in lines if "=" in line.text or line.unreadable), lines[0])
            texts = (" ".join(line.text for line in cell) for cell in cells)
            unreadable = next((line.unreadable for line in lines if line.unreadable), None)
            yield Line(working.number, f"| {' | '.join(texts)} |", unreadable)


def _between_breaks(pieces: list[Piece]) -> Iterator[list[Piece]]:
    for is_break, group in itertools.groupby(pieces, lambda piece: piece.form == "break"):
        if not is_break:
            yield list(group)


def _is_page_layout(cell: list[Line]) -> bool:
    """A cell that holds several lines of working, or a table, is a piece of the page and not one value."""
    return len(cell) > 1 and any("=" in line.text or line.text.startswith("|") for line in cell)
