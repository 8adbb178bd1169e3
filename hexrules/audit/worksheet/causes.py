"""The likeliest cause of a wrong answer: the first known slip that reproduces it."""

import math
from collections.abc import Callable, Iterator
from dataclasses import replace
from typing import Any

from hexrules.audit.findings.finding import Finding, Kind
from hexrules.audit.worksheet.answers import Answer
from hexrules.audit.worksheet.reworking import Reworking
from hexrules.basics.errors import InputError
from hexrules.basics.wording import Message
from hexrules.knowledge.declining import NotApplicable
from hexrules.knowledge.dimension import PURE
from hexrules.knowledge.numbers import significant
from hexrules.knowledge.scopes import BoundRule
from hexrules.knowledge.units import ONE, Amount
from hexrules.knowledge.values import unit_for
from hexrules.solve.apply import apply_rule, listed, stated

_UNIT_FACTORS = (1e3, 1e6, 3600.0)
_COARSEST = 0.05  # an answer that is rounded more than this matches some power of ten by chance


def finding(kind: Kind, why: Message, bound: BoundRule | None) -> Finding:
    if bound is None:
        return Finding(kind, why)
    sources = tuple((source.work, source.eq or "") for source in bound.rule.sources)
    return Finding(kind, why, bound.rule.id, sources)


def scale_slip(
    answer: Answer, expected: float, matches: Callable[[float], bool]
) -> tuple[Kind, Message] | None:
    """The right digits in another unit, or with the decimal point elsewhere."""
    details = {"printed": answer.shown(answer.value), "expected": answer.shown(expected)}
    if answer.quantity.kind == "temperature":
        zero = answer.quantity.display.offset
        is_slip = matches(expected + zero) or matches(expected - zero)
        return ("unit", Message("worksheets.wrong_scale", **details)) if is_slip else None
    if answer.rounding > _COARSEST * abs(float(answer.value)):
        return None
    for factor in (*_UNIT_FACTORS, *(10.0**power for power in (1, 2, 4, 5, 7, 8, 9))):
        for direction, value in (("large", expected * factor), ("small", expected / factor)):
            if matches(value):
                is_unit = factor in _UNIT_FACTORS and answer.quantity.unit.dimension != PURE
                slip = Message(f"worksheets.times_too_{direction}", factor=_number(factor), **details)
                hint = Message("worksheets.check_units" if is_unit else "worksheets.check_power", slip=slip)
                return "unit" if is_unit else "arithmetic", hint
    return None


def likeliest_cause(work: Reworking) -> Finding:
    answer, bound = work.answer, work.step.bound
    assert bound is not None
    expected = answer.shown(work.value)
    for kind, slip in (*_misprinted_sources(work, bound), *_operands_in_other_units(work, bound)):
        return finding(kind, Message("worksheets.likely", slip=slip, expected=expected), bound)
    if scaled := scale_slip(answer, work.value, work.explains):
        return finding(*scaled, bound)
    for kind, slip in (*_other_operands(work, bound), *_operands_with_prefixes(work, bound)):
        return finding(kind, Message("worksheets.likely", slip=slip, expected=expected), bound)
    if answer.name in work.setting.plan.loops:
        return finding("method", Message("worksheets.not_converged", expected=expected), bound)
    operands = {name: work.step.operands[name] for name in bound.rule.operands}
    why = Message(
        "worksheets.does_not_follow",
        rule=bound.rule.title,
        operands=listed(bound, operands, work.evaluation.knowledge),
        expected=expected,
        printed=answer.shown(answer.value),
    )
    return finding("arithmetic", why, bound)


def _number(value: float) -> Amount:
    return Amount(significant(value), ONE)


def _reproduces(work: Reworking, bound: BoundRule, **changed: Any) -> bool:
    try:
        value = apply_rule(bound, {**work.step.operands, **changed}, work.evaluation.knowledge).value
    except (InputError, NotApplicable, KeyError):
        return False
    return work.explains(float(value))


def _misprinted_sources(work: Reworking, bound: BoundRule) -> Iterator[tuple[Kind, Message]]:
    for source in bound.rule.sources:
        if source.printed and _reproduces(
            work, replace(bound, rule=replace(bound.rule, formula=source.printed))
        ):
            yield "formula", Message("worksheets.erratum", work=source.work, erratum=source.erratum or "")


def _single_operands(work: Reworking, bound: BoundRule) -> Iterator[tuple[str, str, float]]:
    """Each operand's symbol in the rule, its quantity and its value."""
    for symbol in bound.rule.operands:
        name, value = bound.names.get(symbol), work.step.operands[symbol]
        if isinstance(name, str) and isinstance(value, float | int):
            yield symbol, name, value


def _operands_in_other_units(work: Reworking, bound: BoundRule) -> Iterator[tuple[Kind, Message]]:
    for symbol, name, value in _single_operands(work, bound):
        quantity = work.evaluation.knowledge.quantities[name]
        typed = work.setting.answers.get(name)
        unit = typed.unit if typed else unit_for(quantity, quantity.display)
        if not math.isclose(unit.from_si(value), value) and _reproduces(
            work, bound, **{symbol: unit.from_si(value)}
        ):
            yield "unit", Message("worksheets.operand_unit", name=name, used=unit, needed=quantity.unit)


def _operands_with_prefixes(work: Reworking, bound: BoundRule) -> Iterator[tuple[Kind, Message]]:
    for symbol, name, value in _single_operands(work, bound):
        unit = work.evaluation.knowledge.quantities[name].unit
        for used in (value * 1e-6, value * 1e-3, value * 1e3) if unit.dimension != PURE else ():
            if _reproduces(work, bound, **{symbol: used}):
                details = {"name": name, "used": _number(used), "needed": unit.amount(value)}
                yield "unit", Message("worksheets.operand_prefix", **details)


def _other_operands(work: Reworking, bound: BoundRule) -> Iterator[tuple[Kind, Message]]:
    """A factor left out, or a namesake put in: the other stream's density, the outer diameter."""
    knowledge = work.evaluation.knowledge
    for symbol, name, _value in _single_operands(work, bound):
        unit = knowledge.quantities[name].unit
        last_word = name.replace(".", "_").rpartition("_")[2]
        for other, value in work.evaluation.case.given.items():
            is_namesake = (
                other != name and other.endswith(last_word) and knowledge.quantities[other].unit == unit
            )
            if is_namesake and not isinstance(value, str) and _reproduces(work, bound, **{symbol: value}):
                used = stated(knowledge, other, value)
                yield "substitution", Message("worksheets.namesake", used=used, name=name)
        if unit.dimension == PURE and _reproduces(work, bound, **{symbol: 1.0}):
            yield "formula", Message("worksheets.left_out", name=name)
