"""CSV, and text with tabs between its columns."""

import csv
import io
import re

from hexrules.basics.errors import InputError
from hexrules.files.decoding import decode, lost_characters
from hexrules.files.spreadsheets.grid import Grid, Limits, Row
from hexrules.files.spreadsheets.writing import FORMULA_STARTS

_DELIMITERS = ";\t,|"


def read_delimited(content: bytes, limits: Limits) -> Grid:
    text = decode(content)
    grid = Grid(limits, notices=lost_characters(text))
    declared = re.match(r'"?sep=([^\n"])"?\n', text)
    delimiter = declared[1] if declared else _delimiter(text)
    # With the empty row that is added, a quotation mark left open in the last row swallows something too.
    lines = io.StringIO(f"{text}\n\n{delimiter}")
    reader = csv.reader(lines, delimiter=delimiter, skipinitialspace=delimiter != " ")
    start = 1
    try:
        for cells in reader:
            if reader.line_num > start + 1 and any(c.count("\n") > 1 and delimiter in c for c in cells):
                raise csv.Error  # a quotation mark left open has swallowed the rows below
            if any(cells) and not (declared and start == 1):
                grid.add(start, list(map(_unguarded, cells)))
            start = reader.line_num + 1
    except csv.Error:
        code = "spreadsheets.open_quote" if '"' in text else "spreadsheets.long_cell"
        raise InputError(code, limit=csv.field_size_limit()).at(Row(start, ()).place) from None
    return grid


def _delimiter(text: str) -> str:
    """The sign that most lines hold. A comma may be a decimal one, so it loses a near tie."""
    lines = [line for line in re.sub(r'"[^"]*"', "", text[:100_000]).split("\n") if line.strip()]
    share = {sign: sum(sign in line for line in lines) for sign in _DELIMITERS}
    # In a single column of decimals, the header above them has no comma.
    if not any(re.search(r"(?<!\d),|,(?!\d)", line) for line in lines):
        share[","] = 0
    return max(_DELIMITERS, key=lambda sign: share[sign] * (0.6 if sign == "," else 1))


def _unguarded(cell: str) -> str:
    return cell[1:] if cell.startswith("'") and cell[1:].startswith(FORMULA_STARTS) else cell
