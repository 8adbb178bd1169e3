"""A worksheet's rows as typed, from CSV, XLSX or YAML."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from pathlib import PurePath
from typing import Any

from hexrules.decoding import decode
from hexrules.errors import InputError, at
from hexrules.files import MEGABYTE
from hexrules.knowledge.values import spelling_key
from hexrules.spreadsheets import read_table
from hexrules.wording import languages, phrases
from hexrules.yaml_files import Lined, line_of, parse_yaml

FORMAT_VERSION = "1"
MAX_ROWS = 1000
COLUMNS = ("quantity", "value", "unit")
_VERSION = "version"


@dataclass(frozen=True)
class TypedRow:
    number: int
    quantity: str
    value: str
    unit: str = ""

    @property
    def text(self) -> str:
        return f"{self.quantity} = {self.value} {self.unit}".rstrip()


def is_yaml(name: str) -> bool:
    return PurePath(name).suffix.lower() in (".yaml", ".yml")


def read_rows(name: str, content: bytes) -> list[TypedRow]:
    rows = _yaml_rows(name, content) if is_yaml(name) else _table_rows(name, content)
    with at(name):
        for row in rows:
            if row.quantity == _VERSION and row.value != FORMAT_VERSION:
                raise InputError("files.unknown_version", version=row.value, known=FORMAT_VERSION)
        if len(rows) > MAX_ROWS:
            raise InputError("worksheets.too_long", limit=MAX_ROWS)
    return [row for row in rows if row.quantity != _VERSION]


def _columns(headings: Sequence[str]) -> dict[str, list[int]]:
    """Where each column is, by its heading in any language. The spellings listed first are preferred."""
    keys = [spelling_key(re.sub(r"\(.*\)|[.:]", "", heading)) for heading in headings]
    found = {}
    for column in COLUMNS:
        words = [
            spelling_key(w) for lang in languages() for w in phrases("worksheets", lang)[f"{column}_headings"]
        ]
        if word := next((word for word in words if word in keys), None):
            found[column] = [index for index, key in enumerate(keys) if key == word]
    return found


def _table_rows(name: str, content: bytes) -> list[TypedRow]:
    try:
        table = read_table(name, content, lambda cells: {"quantity", "value"} <= _columns(cells).keys())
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
    rows = (TypedRow(row.number, *(row.cells[place[0]] for place in columns.values())) for row in table.rows)
    return [row for row in rows if row.quantity or row.value]


def _yaml_rows(name: str, content: bytes) -> list[TypedRow]:
    with at(name):
        if len(content) > MEGABYTE:
            raise InputError("files.too_large", limit=1)
        document = parse_yaml(decode(content))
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
