"""A worksheet's rows as typed, from CSV, XLSX or YAML."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from functools import cache
from pathlib import PurePath
from typing import Any

from hexrules.basics.errors import InputError, at
from hexrules.basics.wording import Message, languages, phrases
from hexrules.files.decoding import decode, lost_characters
from hexrules.files.reading import MEGABYTE
from hexrules.files.spreadsheets import Limits, Row, read_table
from hexrules.files.yaml_text import Lined, line_of, parse_yaml
from hexrules.knowledge.values import spelling_key

FORMAT_VERSION = "1"
MAX_ROWS = 1000
COLUMNS = ("quantity", "value", "unit")
_VERSION = "version"
_TITLE_LINES, _WIDEST = 20, 50  # in which a text file is searched for the headings
_LIMITS = Limits(20_000, 10 * MEGABYTE, 500_000)  # with room for the student's other sheets


@dataclass(frozen=True)
class TypedRow:
    number: int
    quantity: str
    value: str
    unit: str = ""
    is_hidden: bool = False

    @property
    def text(self) -> str:
        return f"{self.quantity} = {self.value} {self.unit}".rstrip()


@dataclass(frozen=True)
class Worksheet:
    rows: list[TypedRow]
    notices: Sequence[Message] = ()  # of what was not read
    title: Sequence[Row] = ()


def is_yaml(name: str) -> bool:
    return PurePath(name).suffix.lower() in (".yaml", ".yml")


def is_worksheet(text: str) -> bool:
    """Excel saves "Unicode text" as .txt. A work that only opens with a table has working outside of it."""
    lines = text.split("\n")
    for number, line in enumerate(lines[:_TITLE_LINES]):
        for sign in "\t;,":
            if sign in line and _is_header([cell.strip('" ') for cell in line.split(sign, _WIDEST)]):
                table = [other for other in lines[number:] if sign == "\t" and sign in other]
                return sum("=" in other for other in lines) == sum("=" in other for other in table)
    return False


def read_worksheet(name: str, content: bytes) -> Worksheet:
    sheet = _from_yaml(name, content) if is_yaml(name) else _from_table(name, content)
    with at(name):
        for row in sheet.rows:
            if row.quantity == _VERSION and row.value != FORMAT_VERSION:
                raise InputError("files.unknown_version", version=row.value, known=FORMAT_VERSION)
        if len(sheet.rows) > MAX_ROWS:
            raise InputError("worksheets.too_long", limit=MAX_ROWS)
    return replace(sheet, rows=[row for row in sheet.rows if row.quantity != _VERSION])


@cache
def _spellings(column: str) -> list[str]:
    return [
        spelling_key(w) for lang in languages() for w in phrases("worksheets", lang)[f"{column}_headings"]
    ]


def _columns(headings: Sequence[str]) -> dict[str, list[int]]:
    """Where each column is, by its heading in any language. The spellings listed first are preferred."""
    keys = [spelling_key(re.sub(r"\(.*\)|[.:]", "", heading[:200])) for heading in headings]
    found = {}
    for column in COLUMNS:
        if word := next((word for word in _spellings(column) if word in keys), None):
            found[column] = [index for index, key in enumerate(keys) if key == word]
    return found


def _is_header(cells: Sequence[str]) -> bool:
    return {"quantity", "value"} <= _columns(cells).keys()


def _from_table(name: str, content: bytes) -> Worksheet:
    try:
        table = read_table(name, content, _is_header, _LIMITS)
    except InputError as error:
        if error.message.code == "spreadsheets.no_header":
            raise InputError("worksheets.no_header").at(name) from None
        raise
    columns = _columns(table.header.cells)
    for first, *others in columns.values():
        if others:
            raise InputError("worksheets.column_twice", heading=table.header.cells[first]).at(
                name, table.header.place
            )
    rows = []
    for row in table.rows:
        quantity, value, unit = (row.cells[columns[c][0]] if c in columns else "" for c in COLUMNS)
        if quantity or value.strip("-–—"):
            own_unit = "" if unit == value else unit  # the two cells are merged
            rows.append(TypedRow(row.number, quantity, value, own_unit, row.number in table.hidden_rows))
    return Worksheet(rows, table.notices, table.title)


def _from_yaml(name: str, content: bytes) -> Worksheet:
    with at(name):
        if len(content) > MEGABYTE:
            raise InputError("files.too_large", limit=1)
        text = decode(content)
        return Worksheet(_yaml_rows(parse_yaml(text)), lost_characters(text))


def _yaml_rows(document: Any) -> list[TypedRow]:
    if not isinstance(document, Lined):
        return list(_listed(document))
    if "given" in document:
        raise InputError("worksheets.is_a_case")
    rows: list[TypedRow] = []
    for key, inner in document.items():
        if isinstance(inner, list):
            rows += _listed(inner)
        elif key == "values" and isinstance(inner, Lined):
            rows += (row for quantity in inner for row in _named(inner, quantity, quantity))
        elif key != "title":
            rows += _named(document, key, key)
    return rows


def _listed(items: Any) -> Iterator[TypedRow]:
    """`- {quantity: duty, value: 335, unit: kW}`"""
    if not isinstance(items, list):
        raise InputError("worksheets.bad_yaml")
    for item in items:
        cells = _cells(item)
        if "quantity" not in cells:
            raise InputError("worksheets.bad_yaml").at(line_of(item))
        yield TypedRow(item.line, cells["quantity"], cells.get("value", ""), cells.get("unit", ""))


def _named(mapping: Lined, key: str, quantity: str) -> Iterator[TypedRow]:
    """`duty: 335 kW`, `duty: {value: 335, unit: kW}`, or a scope with such lines under it."""
    inner, line = mapping[key], mapping.lines[key]
    if isinstance(inner, list):
        raise InputError("worksheets.bad_yaml").at(line_of(mapping, key))
    if not isinstance(inner, Lined):
        yield TypedRow(line, quantity, inner or "")
    elif "value" in (cells := _cells(inner)):
        yield TypedRow(line, quantity, cells["value"], cells.get("unit", ""))
    else:
        for name in inner:
            yield from _named(inner, name, f"{quantity}.{name}")


def _cells(item: Any) -> dict[str, str]:
    if not isinstance(item, Lined):
        return {}
    values = list(item.values())
    return {column: str(values[place[0]] or "") for column, place in _columns(list(item)).items()}
