"""Typed rows understood: which quantity each names, its value in SI, and how finely it was rounded."""

import re
from collections.abc import Sequence
from dataclasses import dataclass
from decimal import Decimal

from hexrules.audit.findings.finding import Finding
from hexrules.audit.report.entries import Entry
from hexrules.audit.worksheet.file import TypedRow
from hexrules.basics.errors import InputError
from hexrules.basics.wording import Message
from hexrules.files.spreadsheets import Number
from hexrules.knowledge.base import Knowledge
from hexrules.knowledge.cells import refuse_date, with_shown_unit
from hexrules.knowledge.numbers import split_number
from hexrules.knowledge.plausibility import thousandfold_doubt
from hexrules.knowledge.schema import Quantity, Value
from hexrules.knowledge.units import ONE, Amount, Unit
from hexrules.knowledge.values import read_unit

_SLIP = 0.01  # what π as 3.14, g as 9.8 and a dropped last digit may cost
_SLIP_OF_TEMPERATURE = 0.2  # K
_HINTED_ROWS = 50  # the search for a near name is slow
_GROUPED = re.compile(r"[1-9]\d{0,2}([.,])\d{3}(?!\d|\s*[eE·⋅×*])")


@dataclass(frozen=True)
class Answer:
    row: TypedRow
    quantity: Quantity
    value: Value  # SI, or a word
    unit: Unit = ONE
    rounding: float = 0  # half a unit of the last digit, in SI

    @property
    def name(self) -> str:
        return self.quantity.name

    def agrees(self, value: Value, leeway: float = 0) -> bool:
        if isinstance(value, str) or isinstance(self.value, str):
            return value == self.value
        slip = _SLIP_OF_TEMPERATURE if self.quantity.kind == "temperature" else _SLIP * abs(value)
        return abs(self.value - value) <= max(self.rounding * (1 + 1e-9), slip) + leeway

    def as_printed(self, value: Value | None) -> float | None:
        return None if value is None or isinstance(value, str) else float(f"{self.unit.from_si(value):.12g}")

    def shown(self, value: Value) -> Amount | str:
        return value if isinstance(value, str) else self.unit.amount(value)


def understand(rows: Sequence[TypedRow], knowledge: Knowledge) -> tuple[dict[str, Answer], list[Entry]]:
    """The answers by quantity, and an entry for each row that cannot serve as one."""
    answers: dict[str, Answer] = {}
    rejected: list[Entry] = []
    typed_values = [row.value for row in rows if not isinstance(row.value, Number)]
    plain = " ".join(value for value in typed_values if not _GROUPED.match(value))
    decimal_signs = set(re.findall(r"\d([.,])\d", plain))
    for row in rows:
        name = None
        try:
            if len(rejected) > _HINTED_ROWS and not knowledge.knows(row.quantity):
                raise InputError("values.unknown_quantity", name=row.quantity, hint="")
            name = knowledge.quantity_name(row.quantity)
            if row.is_hidden:
                raise InputError("worksheets.hidden")
            if knowledge.quantities[name].kind != "text":
                refuse_date(row.value)
            grouped = None if isinstance(row.value, Number) else _GROUPED.match(row.value)
            if grouped and decimal_signs and grouped[1] not in decimal_signs:
                raise InputError("worksheets.ambiguous_sign", text=row.value)
            answer = _answer(row, knowledge, name)
            if grouped and not decimal_signs:  # refuses 29,090 where only 29 090 is a likely value
                typed = row.value if split_number(row.value)[1] else f"{row.value} {row.unit}"
                thousandfold_doubt(answer.quantity, typed, frozenset())
        except InputError as error:
            rejected.append(_rejected(row, name, error.message))
            continue
        if earlier := answers.pop(name, None):
            rejected.append(_rejected(earlier.row, name, Message("worksheets.given_again", row=row.number)))
        answers[name] = answer
    return answers, rejected


def _rejected(row: TypedRow, name: str | None, why: Message) -> Entry:
    if why.code in ("values.wrong_dimension", "values.no_unit_wanted", "values.unlikely_prefix"):
        return Entry(row.number, row.text, "fault", name, row.unit, findings=(Finding("unit", why),))
    if why.code.startswith("values.must_be"):
        return Entry(row.number, row.text, "fault", name, row.unit, findings=(Finding("range", why),))
    return Entry(row.number, row.text, "unchecked", name, row.unit, note=why)


def _answer(row: TypedRow, knowledge: Knowledge, name: str) -> Answer:
    quantity = knowledge.quantities[name]
    if row.value in ("", "-", "–", "—", "?"):
        raise InputError("worksheets.blank")
    if quantity.kind == "text":
        return Answer(row, quantity, knowledge.read(name, row.value))
    typed = with_shown_unit(quantity, row.value).lstrip("≈~ ")
    number, own_unit = split_number(typed)
    spelling = own_unit or row.unit.strip("[]")
    unit = read_unit(quantity, spelling)
    if own_unit and row.unit and read_unit(quantity, row.unit).to_si(1) != unit.to_si(1):
        raise InputError("worksheets.two_units", first=own_unit, second=row.unit)
    is_fractional_count = quantity.kind == "count" and number > 0 and number != round(number)
    value = float(number) if is_fractional_count else knowledge.read(name, f"{number} {spelling}")
    return Answer(row, quantity, value, unit, _half_of_last_digit(number) * unit.factor)


def _half_of_last_digit(number: Decimal) -> float:
    """The zeros that end a whole number may be rounding, as long as two digits are left."""
    if not number:
        return 0
    place = int(number.as_tuple().exponent)
    if place == 0:
        place = max(0, min(int(number.normalize().as_tuple().exponent), number.adjusted() - 1))
    return 0.5 * 10.0**place
