"""A formula with a result and no substitution, or only part of one, worked from the work's own values."""

from collections.abc import Iterator
from dataclasses import replace
from itertools import islice, product

from hexrules.audit.maths.expression import Node, Num, Op, Sym, numbers, readings, swap, symbols, walk
from hexrules.audit.maths.measures import read_unit
from hexrules.audit.maths.symbols import Symbol
from hexrules.audit.statements.cues import audit_data
from hexrules.audit.work.best_reading import Reading, best_reading
from hexrules.audit.work.items import Calculation, Operand
from hexrules.audit.work.scope import Scope
from hexrules.audit.work.values import Value

_TRIED = 24  # ways to choose among a symbol's values
_BELOW = 2  # statements within which a value may follow its use, as the root of an equation does


def fill_in(calculation: Calculation, scope: Scope) -> Reading:
    """With the values in force, or with other likely ones where only those give the result."""
    node, result = _with_constants(calculation.written[0], calculation, scope), calculation.result
    own = {sym.symbol: _values(sym.symbol, calculation, scope) for sym in symbols(node)}
    options = {symbol: values or _stand_ins(symbol, calculation, scope) for symbol, values in own.items()}
    lacks = [symbol for symbol, values in own.items() if not values]
    attempts = list(_attempts(node, options, calculation)) if all(options.values()) else []
    fitting = (a for a in attempts if (a[0].gives_closely(result) if lacks else a[0].gives(result)))
    if (found := next(fitting, None)) is None and (bare := _without_labels(node, calculation)):
        return bare
    if found is None and lacks:
        calculation.lacks = lacks
        return Reading(readings(node)[0])
    reading, calculation.unshown = found or min(attempts[:2], key=lambda a: a[0].misses(result))
    return reading


def _stand_ins(symbol: Symbol, calculation: Calculation, scope: Scope) -> list[Value]:
    """For a symbol with no value of its own: a number in its legend, or the same letter's latest values."""
    legend, place = scope.legend(symbol, calculation.place) or (None, calculation.place)
    quoted = [
        Value(symbol, number, number.unit, place, "quoted") for number in (legend.numbers if legend else ())
    ]
    kin = [value for value in scope.kin_above(symbol, calculation.place) if value.origin != "unread"]
    return [*quoted[-2:], *kin[:3]]


def _with_constants(node: Node, calculation: Calculation, scope: Scope) -> Node:
    constants = {Symbol.of(name): float(value) for name, value in audit_data("terms")["constants"].items()}
    unstated = (sym for sym in symbols(node) if not scope.above(sym.symbol, calculation.place))
    return swap(node, {sym: Num(constants[sym.symbol], 0.01) for sym in unstated if sym.symbol in constants})


def _values(symbol: Symbol, calculation: Calculation, scope: Scope) -> list[Value]:
    place = calculation.place
    below = [v for v in scope.below(symbol, place)[:1] if v.place.order <= place.order + _BELOW]
    values = [*scope.above(symbol, place)[:3], *(below if symbol != calculation.subject else ())]
    distinct = {value.value: value for value in reversed(values) if value.origin != "unread"}
    return sorted(distinct.values(), key=values.index)


def _attempts(
    node: Node, options: dict[Symbol, list[Value]], calculation: Calculation
) -> Iterator[tuple[Reading, list[Operand]]]:
    for values in islice(product(*options.values()), _TRIED):
        sources = dict(zip(options, values, strict=True))
        for in_si in (False, True):
            operands = {sym: _operand(sym, sources[sym.symbol], in_si) for sym in symbols(node)}
            filled = swap(node, {sym: operand.node for sym, operand in operands.items()})
            yield best_reading(filled, calculation.result, calculation.unit, False), list(operands.values())


def _operand(sym: Sym, source: Value, in_si: bool) -> Operand:
    scale = source.unit.factor if in_si and source.unit else 1.0
    number = Num(source.value * scale, source.number.step * scale) if scale != 1 else source.number
    if in_si and source.unit and source.unit.offset and not sym.symbol.letter.startswith("Δ"):
        number = Num(source.unit.to_si(source.value), source.number.step * scale)
    return Operand(replace(number, unit=None), sym.symbol, source=source, scale=scale)


def _without_labels(node: Node, calculation: Calculation) -> Reading | None:
    """A letter beside a number may be its unit, or a symbol that was not deleted, as in d0,32."""
    products = [part for part in walk(node) if isinstance(part, Op) and part.name == "product"]
    beside = {
        arg
        for part in products
        for at, arg in enumerate(part.args)
        if isinstance(arg, Sym)
        and any(isinstance(n, Num) and n.step for n in part.args[max(0, at - 1) : at + 2])
    }
    if not beside.issuperset(symbols(node)):
        return None
    bare = swap(node, dict.fromkeys(beside, Num(1.0)))
    reading = best_reading(bare, calculation.result, calculation.unit, calculation.is_typed)
    is_glued = (
        len(beside) == 1 and any(number.is_glued for number in numbers(node)) and len(numbers(node)) > 3
    )
    are_units = calculation.unit is not None and all(
        read_unit(sym.symbol.text) == calculation.unit for sym in beside
    )
    return reading if reading.gives(calculation.result) or is_glued or are_units else None
