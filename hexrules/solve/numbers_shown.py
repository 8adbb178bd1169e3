"""A formula with its numbers put in, such that a calculator gives the result shown."""

import math
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from functools import reduce
from typing import Any

from hexrules.knowledge.base import Knowledge
from hexrules.knowledge.consistency import dimension_of
from hexrules.knowledge.dimension import PURE
from hexrules.knowledge.expression import (
    Binary,
    Call,
    Comparison,
    Constant,
    Expression,
    Measure,
    Name,
    Read,
    Sum,
    rewritten,
)
from hexrules.knowledge.numbers import DIGITS, readable
from hexrules.knowledge.schema import Quantity
from hexrules.knowledge.scopes import BoundRule
from hexrules.knowledge.units import ONE, Amount, Unit
from hexrules.knowledge.values import unit_for
from hexrules.solve.apply import declared_units
from hexrules.solve.trace import Step, Verdict

_MOST_DIGITS = 12
_SLACK = 3e-4  # of the result, or one unit of its last digit if that is more


@dataclass(frozen=True)
class Working:
    numbers: Expression  # constants only
    result: Amount  # in the unit that those numbers give
    operands: Mapping[str, Amount]  # by quantity, as put in


def step_working(step: Step, knowledge: Knowledge) -> Working | None:
    """None for a step that has no arithmetic."""
    bound = step.bound
    if (
        bound is None
        or bound.rule.kind != "formula"
        or bound.rule.formula is None
        or isinstance(step.value, str)
    ):
        return None
    quantity = knowledge.quantities[step.name]
    results = [unit_for(quantity, quantity.display), quantity.unit]
    return _Substitution(bound, bound.rule.formula, step.operands, knowledge).working(step.value, results)


def verdict_workings(verdict: Verdict, knowledge: Knowledge) -> list[Working]:
    """One for each side of a comparison of numbers, all ending in the same unit."""
    condition = verdict.condition
    if not isinstance(condition, Comparison) or isinstance(verdict.sides[0], str):
        return []
    unit = verdict_unit(verdict, knowledge)
    si = _si(unit, knowledge)

    def worked(results: list[Unit]) -> list[Working]:
        return [
            _Substitution(verdict.bound, side, verdict.operands, knowledge).working(float(value), results)
            for side, value in zip(condition.sides, verdict.sides, strict=True)
        ]

    workings = worked([unit, si])
    return workings if all(working.result.unit == unit for working in workings) else worked([si])


def verdict_unit(verdict: Verdict, knowledge: Knowledge) -> Unit:
    """The unit in which a comparison's sides are shown."""
    quantities = _quantities(verdict.bound, verdict.condition, knowledge)
    for side in verdict.condition.parts:
        if isinstance(side, Name):
            return unit_for(quantities[side.name], quantities[side.name].display)
    for side in verdict.condition.parts:
        if isinstance(side, Measure):
            return side.unit
    dimensions = {name: quantity.unit.dimension for name, quantity in quantities.items()}
    dimension = next(filter(None, (dimension_of(side, dimensions) for side in verdict.condition.parts)), PURE)
    alike = [q.display for q in quantities.values() if q.unit.dimension == dimension and not q.display.offset]
    return ONE if dimension == PURE else alike[0] if alike else Unit(str(dimension), 1.0, dimension)


def _si(unit: Unit, knowledge: Knowledge) -> Unit:
    alike = (q.unit for q in knowledge.quantities.values() if q.unit.dimension == unit.dimension)
    return ONE if unit.dimension == PURE else next(alike, Unit(str(unit.dimension), 1.0, unit.dimension))


def _quantities(bound: BoundRule, node: Expression, knowledge: Knowledge) -> dict[str, Quantity]:
    return {name: knowledge.quantities[bound.quantities((name,))[0]] for name in node.names()}


class _Substitution:
    def __init__(
        self, bound: BoundRule, formula: Expression, operands: Mapping[str, Any], knowledge: Knowledge
    ) -> None:
        self.bound, self.formula, self.operands = bound, formula, operands
        self.quantities = _quantities(bound, formula, knowledge)
        self.declared = declared_units(bound, knowledge)

    def working(self, value: float, results: list[Unit]) -> Working:
        """In the most familiar units in which the formula holds, with the fewest digits that will do."""
        *familiar, last_resort = self._systems(results)
        units, as_typed, result = next((s for s in familiar if self._holds(*s)), last_resort)
        shown = result.amount(value)
        slack = max(
            _SLACK * abs(float(shown.number)), 10.0 ** (shown.number.adjusted() - DIGITS + 1) * bool(value)
        )
        for digits in range(DIGITS, _MOST_DIGITS + 1):
            numbers = self._numbers(self.formula, self.operands.__getitem__, units, as_typed, digits)
            if abs(_value(numbers) - float(shown.number)) <= slack:
                break
        operands = {
            full: units[name].amount(number, digits)
            for name in self.quantities
            for full, number in zip(
                self.bound.quantities((name,)), _members(self.operands[name]), strict=True
            )
        }
        return Working(numbers, shown, operands)

    def _systems(self, results: list[Unit]) -> Iterator[tuple[dict[str, Unit], bool, Unit]]:
        """The operands' units; whether constants keep their units as typed; the result's unit."""
        si = {name: quantity.unit for name, quantity in self.quantities.items()}
        if self.declared:
            yield si | self.declared, False, self.declared.get(self.bound.rule.result_name, results[-1])
            return
        display = {name: unit_for(quantity, quantity.display) for name, quantity in self.quantities.items()}
        celsius = {name: unit if unit.offset else si[name] for name, unit in display.items()}
        for units, as_typed in ((display, True), (celsius, False), (si, False)):
            for result in results:
                yield units, as_typed, result

    def _holds(self, units: dict[str, Unit], as_typed: bool, result: Unit) -> bool:
        """Whether these units give the same as SI, in every branch of a minimum or a maximum too."""
        formula = _with_every_branch(self.formula)

        def read(name: str) -> Any:  # a zero would hide a mismatch in its term
            return self.operands[name] or self.quantities[name].display.factor

        si = {name: quantity.unit for name, quantity in self.quantities.items()}
        expected = result.from_si(_value(self._numbers(formula, read, si, False, None)))
        return math.isclose(
            _value(self._numbers(formula, read, units, as_typed, None)), expected, rel_tol=1e-7
        )

    def _numbers(
        self, node: Expression, read: Read, units: dict[str, Unit], as_typed: bool, digits: int | None
    ) -> Expression:
        def put_in(part: Expression) -> Expression | None:
            match part:
                case Name(name):
                    number = units[name].from_si(read(name))
                    return Constant(number if digits is None else float(readable(number, digits)))
                case Measure(value, unit):
                    return Constant(unit.from_si(value) if as_typed else value)
                case Sum(term):
                    terms = [
                        self._numbers(term, member, units, as_typed, digits) for member in part.terms(read)
                    ]
                    return _added(terms)
            return None

        return rewritten(node, put_in)


def _with_every_branch(formula: Expression) -> Expression:
    def mean(node: Expression) -> Expression | None:
        if not isinstance(node, Call) or node.function not in ("min", "max"):
            return None
        branches = [_with_every_branch(branch) for branch in node.arguments]
        return Binary("/", _added(branches), Constant(float(len(branches))))

    return rewritten(formula, mean)


def _added(terms: list[Expression]) -> Expression:
    return reduce(lambda left, right: Binary("+", left, right), terms)


def _members(value: Any) -> tuple[Any, ...]:
    return value if isinstance(value, tuple) else (value,)


def _value(numbers: Expression) -> float:
    try:
        return numbers.constant_value()
    except (ArithmeticError, ValueError):
        return math.nan
