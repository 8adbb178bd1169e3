"""Ruled tables. A cell's lines belong together, not with the lines beside them in the next cell."""

import bisect
import itertools
from collections import defaultdict
from collections.abc import Iterator, Sequence

from hexrules.audit.readers.layout.boxes import Box, Shape
from hexrules.audit.readers.layout.rows import Row, lines_of

Cell = list[Row]


def in_cells(
    rows: Sequence[Row], horizontals: Sequence[Shape], verticals: Sequence[Shape]
) -> Iterator[list[Cell]]:
    """A table's row as its filled cells, and any other row as one cell."""

    def band(row: Row) -> tuple[float, float] | None:
        levels = [round(rule.middle, 1) for rule in horizontals if rule.left <= row.left <= rule.right]
        above = [level for level in levels if level > row.anchor.axis]
        below = [level for level in levels if level < row.anchor.axis]
        return (max(below), min(above)) if above and below else None

    for ends, group in itertools.groupby(rows, band):
        members = list(group)
        cells = _cells(members, verticals) if ends else []
        if len(cells) > 1:
            yield cells
        else:
            yield from ([[row]] for row in members)


def _cells(rows: Sequence[Row], verticals: Sequence[Shape]) -> list[Cell]:
    """A border passes every row. A page's frame also makes a band, and a figure in it has upright strokes."""
    top, bottom = rows[0].anchor.axis, rows[-1].anchor.axis
    places = [
        {round(rule.centre) for rule in verticals if rule.bottom <= y <= rule.top} for y in (top, bottom)
    ]
    borders = sorted(places[0] & places[1])
    columns: dict[int, list[Box]] = defaultdict(list)
    for box in (box for row in rows for box in row.boxes):
        columns[bisect.bisect(borders, box.centre)].append(box)
    if len(columns) < 2:
        return []
    return [lines_of(columns[column]) for column in sorted(columns)]
