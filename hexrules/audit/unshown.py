"""Workings that are not wholly in numbers: a symbol left in, a power lost, or no numbers shown at all."""

import re
from dataclasses import replace

from hexrules.audit.checks import arithmetic
from hexrules.audit.expression import Node, Num, Op, Sym, evaluate, numbers, readings, swap, symbols, walk
from hexrules.audit.measures import is_near, significant_digits
from hexrules.audit.memory import Formula, Known, Memory
from hexrules.audit.parts import factors
from hexrules.audit.statements.parser import Member
from hexrules.audit.statements.symbols import Symbol
from hexrules.audit.working import Operand, Working

GRAVITY = 9.81
_MOSTLY_NUMBERS = 4


def without_stray_letters(node: Node) -> Node:
    """A working may keep g as a letter, or a symbol that was not deleted before its number, as in d0,32."""
    left = symbols(node)
    if not left or sum(bool(number.text) for number in numbers(node)) < _MOSTLY_NUMBERS:
        return node
    changes: dict[Node, Node] = {sym: Num(GRAVITY, 0.01) for sym in left if sym.symbol == Symbol.of("g")}
    for part in walk(node):
        if isinstance(part, Op) and part.signs == (1, 1) and part.name == "product" and len(left) == 1:
            letter, number = part.args
            if isinstance(letter, Sym) and isinstance(number, Num) and number.is_glued and not changes:
                return swap(node, {part: number})
    return swap(node, changes) if len(changes) == len(left) else node


def with_letter_as_unit(result: Member) -> Member:
    """After a working that has no symbols, a letter on the result can only be a unit, perhaps mistyped."""
    match result.node:
        case Op("product", (Num() as number, Sym(symbol)), (1, 1)) if not symbol.index:
            return replace(result, node=number, unit_text=symbol.text)
    return result


def coefficients(first: Member, last: Member) -> tuple[Member, Member] | None:
    """`780·0,5·q^0,6 = 390·q^0,6` as a working and its result, without the unknown that both sides keep."""
    if not (first.node and last.node and symbols(first.node)):
        return None
    node = readings(first.node)[0]
    worked, given = (
        [part for part in factors(side) if symbols(part.node)] for side in (node, readings(last.node)[0])
    )
    rest = [part for part in factors(readings(last.node)[0]) if not symbols(part.node)]
    if not (len(worked) == len(given) == len(rest) == 1 and len(numbers(node)) > 2 and rest[0].weight == 1):
        return None
    own, other, number = worked[0].node, given[0].node, rest[0].node
    if not (isinstance(own, Sym) and isinstance(other, Sym) and isinstance(number, Num)):
        return None
    if own.symbol != other.symbol or not is_near(worked[0].weight, given[0].weight, 0.02):
        return None
    return replace(first, node=swap(node, {own: Num(1)})), replace(last, node=number, unit=None, unit_text="")


def with_lost_power(node: Node, result: Num) -> Node:
    """Text copied from a PDF has 1,22 for 1,2². That is believed only if it gives the result closely."""
    for number in numbers(node) if len(significant_digits(result.value)) > 1 else ():
        if parts := re.fullmatch(r"(\d+(?:[.,]\d+)?)([23])", number.text):
            base = Num(
                float(parts[1].replace(",", ".")), number.step * (10 if number.step < 1 else 1), parts[1]
            )
            reading = swap(node, {number: Op("power", (base, Num(int(parts[2]))))})
            if abs(evaluate(reading) - result.value) <= max(result.step / 2, 0.002 * abs(result.value)):
                return Op("choice", (node, reading))
    return node


def fill_in(formula: Formula, result: Known, memory: Memory) -> Working | None:
    """The formula with the work's own values, if these give its result. Other values may have been meant."""
    sources = {sym: memory.latest(sym.symbol) for sym in symbols(formula.node)}
    for in_si in (False, True):
        operands: dict[Node, Operand] = {}
        changes: dict[Node, Node] = {}
        for sym, source in sources.items():
            if source is None:
                return None
            scale = source.unit.factor if in_si and source.unit else 1.0
            changes[sym] = number = replace(source.number, value=source.value * scale, unit=None)
            operands[number] = Operand(number, source=source, scale=scale)
        node, scale = arithmetic.choose_reading(swap(formula.node, changes), result.number, result.unit)
        working = Working(
            node, result.number, result.unit, result.symbol, result.place, result.words, scale=scale
        )
        working.operands = operands
        if arithmetic.holds(working):
            return working
    return None
