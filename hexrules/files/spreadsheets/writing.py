"""Tables written as CSV and XLSX, so that text stays text."""

import csv
import io
import itertools
import math
import re
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from typing import TYPE_CHECKING, Any

from hexrules.basics.errors import InputError
from hexrules.files.characters import NOT_IN_XML

if TYPE_CHECKING:
    from openpyxl.worksheet.worksheet import Worksheet

XLSX_ROWS = 1_048_576  # the most that Excel opens
FORMULA_STARTS = ("=", "+", "-", "@", "\t", "\r")

Cell = str | float | None

_WIDEST_COLUMN = 70
_LINE_HEIGHT = 15


@dataclass(frozen=True)
class Sheet:
    name: str
    header: Sequence[str]
    rows: Iterable[Sequence[Cell]]


def write_csv(sheet: Sheet, decimal_comma: bool = False) -> str:
    """Text that a spreadsheet would run as a formula gets an apostrophe, which `read_table` takes off.

    Encode the result as `utf-8-sig` for a file: Excel needs the mark.
    """

    def shown(cell: Cell) -> str:
        if isinstance(cell, str):
            return f"'{cell}" if cell.startswith(FORMULA_STARTS) else cell
        if cell is None or not math.isfinite(cell):
            return ""
        return f"{cell:.15g}".replace(".", "," if decimal_comma else ".")

    text = io.StringIO()
    writer = csv.writer(text, delimiter=";" if decimal_comma else ",", lineterminator="\n")
    writer.writerows(map(shown, row) for row in itertools.chain([sheet.header], sheet.rows))
    return text.getvalue()


def write_xlsx(*sheets: Sheet) -> bytes:
    import openpyxl

    workbook = openpyxl.Workbook(write_only=True)
    for sheet in sheets:
        _fill(workbook.create_sheet(re.sub(r"[\\/*?:\[\]]", " ", sheet.name)[:31]), sheet)
    content = io.BytesIO()
    workbook.save(content)
    return content.getvalue()


def _fill(target: "Worksheet", sheet: Sheet) -> None:
    from openpyxl.cell import WriteOnlyCell
    from openpyxl.styles import Alignment, Font, PatternFill
    from openpyxl.utils import get_column_letter

    wrapped = Alignment(wrap_text=True, vertical="top")

    def stored(value: Cell) -> Any:
        if not isinstance(value, str):
            return value if value is not None and math.isfinite(value) else None
        cell = WriteOnlyCell(target, NOT_IN_XML.sub("", value))
        cell.data_type = "s"  # openpyxl would make a formula of text that begins with =
        if len(value) > _WIDEST_COLUMN:
            cell.alignment = wrapped
        return cell

    rows = list(itertools.islice(sheet.rows, XLSX_ROWS))
    if len(rows) == XLSX_ROWS:
        raise InputError("spreadsheets.too_long_for_xlsx", rows=XLSX_ROWS - 1)
    for index, column in enumerate(itertools.zip_longest(sheet.header, *rows[:200])):
        heading, *texts = (cell if isinstance(cell, str) else "" for cell in column)
        width = max(10, *map(len, heading.split() + texts), min(len(heading) * 2 // 3, 30))
        target.column_dimensions[get_column_letter(index + 1)].width = min(width, _WIDEST_COLUMN) + 3
    target.freeze_panes = "A2"
    target.sheet_properties.pageSetUpPr.fitToPage = True  # type: ignore[union-attr]
    target.page_setup.orientation, target.page_setup.fitToHeight = "landscape", 0
    header = [stored(text) for text in sheet.header]
    for cell in header:
        cell.font, cell.fill, cell.alignment = Font(bold=True), PatternFill("solid", "E8EDF2"), wrapped
    target.row_dimensions[1].height = 2 * _LINE_HEIGHT
    target.append(header)
    for number, row in enumerate(rows, 2):
        longest = max((len(cell) for cell in row if isinstance(cell, str)), default=0)
        if longest > _WIDEST_COLUMN:  # not every program fits a row to its wrapped text
            target.row_dimensions[number].height = _LINE_HEIGHT * min(
                math.ceil(1.15 * longest / _WIDEST_COLUMN), 25
            )
        target.append([stored(cell) for cell in row])
