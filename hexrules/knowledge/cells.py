"""A table's cell as the value of a quantity."""

import re
from collections.abc import Iterable
from contextlib import suppress
from functools import cache

from hexrules.basics.errors import InputError
from hexrules.basics.wording import Message, languages, phrases
from hexrules.files.spreadsheets import Number, Row
from hexrules.files.spreadsheets.table import listed
from hexrules.knowledge.base import Knowledge
from hexrules.knowledge.schema import Quantity
from hexrules.knowledge.values import read_unit


def with_shown_unit(quantity: Quantity, cell: str) -> str:
    """A format such as `0.0 "t/h"` shows a unit that the cell does not store."""
    if isinstance(cell, Number) and cell.unit and quantity.kind != "text":
        with suppress(InputError):
            read_unit(quantity, cell.unit)
            return Number(f"{cell} {cell.unit}")
    return cell


def refuse_date(cell: str) -> None:
    """Where the decimal sign is a comma, a spreadsheet takes 6.5 for the sixth of May, and saves that."""
    if _date().fullmatch(cell):
        raise InputError("spreadsheets.date", cell=cell)


@cache
def _date() -> re.Pattern[str]:
    months = "|".join(month for lang in languages() for month in phrases("spreadsheets", lang)["months"])
    month, time = rf"(?:{months})[^\W\d]{{0,7}}\.?", r"\d\d?:\d\d(?::\d\d(?:\.\d+)?)?"
    return re.compile(
        rf"(?:\d{{1,4}}([-./])\d\d?\1\d{{2,4}}|\d\d?[-./ ]{month}(?:[-./ ]\d{{2,4}})?|{month}[-./ ]\d{{2,4}})"
        rf"(?: {time})?|{time}",
        re.IGNORECASE,
    )


def values_above(title: Iterable[Row], knowledge: Knowledge) -> list[Message]:
    """A notice, if a row above the header states a quantity, as in `cold.t_in = 15 °C`."""

    def states_value(row: Row) -> bool:
        name, *rest = re.split("[=:\t]", "\t".join(filter(None, row.cells)), maxsplit=1)
        return bool(rest) and knowledge.knows(name.strip())

    rows = [row.number for row in title if states_value(row)]
    return [Message("spreadsheets.values_above", rows=listed(rows))] if rows else []
