"""The sheets of an XLSX file, with what makes them look as they do: merged cells, formats, hidden rows."""

import io
import warnings
from functools import cache
from typing import Any

import openpyxl
from openpyxl.cell.read_only import ReadOnlyCell

# The public readers either leave out merged and hidden cells, or make an object of each merged cell.
from openpyxl.worksheet._reader import FORMULA_TAG, WorkSheetParser

from hexrules.basics.errors import InputError
from hexrules.files.archives import open_archive, read_part
from hexrules.files.reading import MEGABYTE
from hexrules.files.spreadsheets.cell_text import shown
from hexrules.files.spreadsheets.grid import MAX_COLUMNS, Grid, Limits, Merge


def read_workbook(content: bytes, limits: Limits) -> list[Grid]:
    _check_size(content, limits)
    try:
        with warnings.catch_warnings(action="ignore"):  # about features that openpyxl would not save
            book = openpyxl.load_workbook(
                io.BytesIO(content), read_only=True, rich_text=True, keep_links=False
            )
            return [_grid(sheet, limits) for sheet in book.worksheets]
    except InputError:
        raise
    except Exception:  # openpyxl has no error of its own for a damaged part
        raise InputError("archives.damaged") from None


def _check_size(content: bytes, limits: Limits) -> None:
    """Counting the tags takes a moment, where parsing them takes a minute."""
    archive = open_archive(content)
    if "xl/workbook.xml" not in archive.namelist():
        raise InputError("spreadsheets.other_format")
    parts = [part for part in archive.infolist() if part.filename.endswith(".xml")]
    texts = (read_part(archive, part.filename) for part in parts)
    if (
        sum(part.file_size for part in parts) > limits.unpacked
        or sum(text.count(b"<") - text.count(b"</") for text in texts) > limits.elements
    ):
        megabytes = limits.unpacked // MEGABYTE
        raise InputError("spreadsheets.large_workbook", limit=megabytes, elements=limits.elements)


class _Parser(WorkSheetParser):
    def parse_cell(self, element: Any) -> Any:
        """A formula that was never computed is given as typed, so that it is not taken for a blank."""
        cell = super().parse_cell(element)
        if cell["value"] is None and element.get("t") != "str" and element.find(FORMULA_TAG) is not None:
            cell["value"] = f"={element.findtext(FORMULA_TAG)}"
        return cell


def _grid(sheet: Any, limits: Limits) -> Grid:
    grid = Grid(limits, sheet.title, sheet.sheet_state != "visible")

    @cache
    def number_format(style: int) -> str:
        return ReadOnlyCell(sheet, 1, 1, None, style_id=style).number_format or ""

    book = sheet.parent
    with sheet._get_source() as source:
        parser: Any = _Parser(
            source, sheet._shared_strings, True, book.epoch, book._date_formats, rich_text=True
        )
        for number, cells in parser.parse():
            filled = {cell["column"]: cell for cell in cells if cell["value"] not in (None, "")}
            if max(filled, default=0) > MAX_COLUMNS:
                raise grid.too_large()
            texts = [""] * max(filled, default=0)
            for column, cell in filled.items():
                texts[column - 1] = shown(cell["value"], number_format(cell["style_id"] or 0))
            grid.add(number, texts)
    for merge in parser.merged_cells.mergeCell if parser.merged_cells else ():
        grid.merges.append(Merge(merge.min_row, merge.max_row, merge.min_col - 1, merge.max_col - 1))
    grid.hidden_rows = {int(row) for row, layout in parser.row_dimensions.items() if _is_hidden(layout)}
    for layout in filter(_is_hidden, parser.column_dimensions.values()):
        grid.hidden_columns.update(range(int(layout["min"]) - 1, min(int(layout["max"]), MAX_COLUMNS)))
    return grid


def _is_hidden(layout: dict[str, str]) -> bool:
    return layout.get("hidden") in ("1", "true")
