"""Tables in CSV and XLSX: read as people save them, written so that text stays text."""

import csv
import io
import itertools
import math
import re
import warnings
from collections import Counter
from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass
from typing import TYPE_CHECKING, Any

from hexrules.archives import COMPOUND_MARK, ZIP_MARK, is_encrypted, open_archive
from hexrules.decoding import decode
from hexrules.errors import InputError
from hexrules.files import MEGABYTE
from hexrules.wording import Message

if TYPE_CHECKING:
    from openpyxl.worksheet.worksheet import Worksheet

MAX_BYTES = 20 * MEGABYTE
MAX_ROWS = 200_000
MAX_COLUMNS = 500
XLSX_ROWS = 1_048_576  # the most that Excel opens

Cell = str | float | None
HeaderTest = Callable[[Sequence[str]], bool]

_DELIMITERS = ";\t,|"
_FORMULA_STARTS = ("=", "+", "-", "@", "\t", "\r")
_INVISIBLE = re.compile("[\u200b-\u200f\u2060\ufeff\u00ad]")
_NOT_IN_XML = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]")
_WIDEST_COLUMN = 70
_LINE_HEIGHT = 15


@dataclass(frozen=True)
class Row:
    number: int  # as a spreadsheet or an editor shows it
    cells: tuple[str, ...]

    @property
    def place(self) -> Message:
        return Message("spreadsheets.row", number=self.number)


@dataclass(frozen=True)
class Table:
    """Trimmed text, without empty rows and columns. Each of `rows` is as wide as the header."""

    title: tuple[Row, ...]  # whatever stands above the header
    header: Row
    rows: tuple[Row, ...]


@dataclass(frozen=True)
class Sheet:
    name: str
    header: Sequence[str]
    rows: Iterable[Sequence[Cell]]


def read_table(name: str, content: bytes, is_header: HeaderTest | None = None) -> Table:
    """Find the table in a CSV or XLSX file, whatever the file is called.

    The header is the first row, of the first sheet, that passes `is_header`. Without that test it is
    the first row that is as wide as most rows are.
    """
    try:
        readings = [rows for rows in map(_tidy, _readings(content)) if rows]
        if not readings:
            raise InputError("spreadsheets.empty")
        for rows in readings:
            test = is_header or _as_wide_as_most(rows)
            for index, row in enumerate(rows):
                if test(row.cells):
                    return _table(rows[:index], row, rows[index + 1 :])
        raise InputError("spreadsheets.no_header")
    except InputError as error:
        raise error.at(name) from None


def _readings(content: bytes) -> Iterable[Iterable[Row]]:
    """The sheets of a workbook, or the one way to read a text."""
    if len(content) > MAX_BYTES:
        raise InputError("files.too_large", limit=MAX_BYTES // MEGABYTE)
    if content.startswith(ZIP_MARK) or is_encrypted(content):
        return _workbook_sheets(content)
    if content.startswith(COMPOUND_MARK):
        raise InputError("spreadsheets.other_format")
    return [_csv_rows(decode(content))]


def _csv_rows(text: str) -> Iterator[Row]:
    declared = re.match(r'"?sep=(.)"?\n', text)
    delimiter = declared[1] if declared else _delimiter(text)
    reader = csv.reader(io.StringIO(text), delimiter=delimiter, skipinitialspace=True)
    start = 1
    try:
        for cells in reader:
            if any(cell.count("\n") > 1 and delimiter in cell for cell in cells):
                raise csv.Error  # a quotation mark left open has swallowed the rows below
            if not (declared and start == 1):
                yield Row(start, tuple(map(_unguarded, cells)))
            start = reader.line_num + 1
    except csv.Error:
        raise InputError("spreadsheets.open_quote").at(Row(start, ()).place) from None


def _delimiter(text: str) -> str:
    """The sign that most lines hold. A comma may be a decimal one, so it loses a near tie."""
    lines = [line for line in re.sub(r'"[^"]*"', "", text[:100_000]).split("\n") if line.strip()]
    share = {sign: sum(sign in line for line in lines) for sign in _DELIMITERS}
    # In a single column of decimals, the header above them has no comma.
    if not any(re.search(r"(?<!\d),|,(?!\d)", line) for line in lines):
        share[","] = 0
    return max(_DELIMITERS, key=lambda sign: share[sign] * (0.6 if sign == "," else 1))


def _unguarded(cell: str) -> str:
    return cell[1:] if cell.startswith("'") and cell[1:].startswith(_FORMULA_STARTS) else cell


def _workbook_sheets(content: bytes) -> list[list[Row]]:
    import openpyxl

    if "xl/workbook.xml" not in open_archive(content).namelist():
        raise InputError("spreadsheets.other_format")
    try:
        with warnings.catch_warnings(action="ignore"):  # about features that openpyxl would not save
            computed, typed = (
                openpyxl.load_workbook(io.BytesIO(content), read_only=True, data_only=values_only)
                for values_only in (True, False)
            )
            pairs = zip(computed.worksheets, typed.worksheets, strict=True)
            return [list(_sheet_rows(*pair)) for pair in pairs if pair[0].sheet_state == "visible"]
    except InputError:
        raise
    except Exception:  # openpyxl has no error of its own for a damaged part
        raise InputError("archives.damaged") from None


def _sheet_rows(computed: Any, typed: Any) -> Iterator[Row]:
    for sheet in (computed, typed):
        sheet.reset_dimensions()  # some programs declare them wrongly
    for number, (cells, sources) in enumerate(zip(computed.rows, typed.rows, strict=True), 1):
        texts = tuple(map(_cell_text, cells[: MAX_COLUMNS + 1], sources))
        if number > MAX_ROWS and any(texts):
            raise InputError("spreadsheets.too_large", rows=MAX_ROWS, columns=MAX_COLUMNS)
        if number > XLSX_ROWS:
            return
        if any(texts):
            yield Row(number, texts)


def _cell_text(cell: Any, source: Any) -> str:
    """A formula that was never computed is shown as typed, so that it is not taken for a blank."""
    value = source.value if cell.value is None and cell.data_type != "str" else cell.value
    if isinstance(value, bool) or not isinstance(value, int | float):
        return "" if value is None else str(value)
    if "%" in re.sub(r'"[^"]*"|\\.', "", cell.number_format or ""):
        return f"{value * 100:.15g} %"
    return f"{value:.15g}"


def _tidy(rows: Iterable[Row]) -> list[Row]:
    kept: list[Row] = []
    for row in rows:
        cells = [" ".join(_INVISIBLE.sub("", cell).split()) for cell in row.cells]
        while cells and not cells[-1]:
            cells.pop()
        if len(kept) > MAX_ROWS or len(cells) > MAX_COLUMNS:
            raise InputError("spreadsheets.too_large", rows=MAX_ROWS, columns=MAX_COLUMNS)
        if cells:
            kept.append(Row(row.number, tuple(cells)))
    return kept


def _as_wide_as_most(rows: Sequence[Row]) -> HeaderTest:
    def filled(cells: Sequence[str]) -> int:
        return sum(map(bool, cells))

    widths = Counter(filled(row.cells) for row in rows)
    usual = max(widths, key=lambda width: (widths[width] * width, width))
    # One cell may be blank: the corner above a column of labels.
    return lambda cells: filled(cells) >= usual or (len(cells) >= usual > 2 and filled(cells) == usual - 1)


def _table(title: Sequence[Row], header: Row, body: Sequence[Row]) -> Table:
    width = len(header.cells)
    for row in body:
        if len(row.cells) > width:
            raise InputError("spreadsheets.beyond_header", cell=row.cells[-1]).at(row.place)
    padded = [Row(row.number, row.cells + ("",) * (width - len(row.cells))) for row in (header, *body)]
    used = [any(row.cells[column] for row in padded) for column in range(width)]
    header, *rows = (Row(row.number, tuple(itertools.compress(row.cells, used))) for row in padded)
    return Table(tuple(title), header, tuple(rows))


def write_csv(sheet: Sheet, decimal_comma: bool = False) -> str:
    """Text that a spreadsheet would run as a formula gets an apostrophe, which `read_table` takes off.

    Encode the result as `utf-8-sig` for a file: Excel needs the mark.
    """

    def shown(cell: Cell) -> str:
        if isinstance(cell, str):
            return f"'{cell}" if cell.startswith(_FORMULA_STARTS) else cell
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
        cell = WriteOnlyCell(target, _NOT_IN_XML.sub("", value))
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
