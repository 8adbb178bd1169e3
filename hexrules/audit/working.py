"""One step of calculation, with each number traced to its symbol and to where it came from."""

import math
from collections.abc import Iterator
from dataclasses import dataclass, field, replace
from typing import TYPE_CHECKING

from hexrules.audit.expression import Node, Num, Sym, evaluate, is_op, numbers, readings, symbols
from hexrules.audit.matching import Match, Matcher
from hexrules.audit.measures import Unit, significant_digits
from hexrules.audit.memory import Formula, Known, Memory, Place
from hexrules.audit.parts import is_conversion
from hexrules.audit.report.entries import Finding
from hexrules.audit.statements.statements import Legend
from hexrules.audit.statements.symbols import Symbol

if TYPE_CHECKING:
    from hexrules.audit.recognition import Recognition

_FORMULA_REACH = 12  # statements between a formula and a working that names its result differently
_VALUE_REACH = 8  # statements over which a number of two digits is taken for an earlier result


@dataclass(eq=False)
class Operand:
    node: Node
    symbol: Symbol | None = None
    is_sure: bool = False  # whether it stands for that symbol beyond doubt
    source: Known | None = None  # the earlier value that it is
    scale: float = 1.0  # from that value's unit to the working's
    legend: Legend | None = None

    @property
    def value(self) -> float:
        return evaluate(self.node)


@dataclass(eq=False)
class Working:
    node: Node
    result: Num
    unit: Unit | None
    subject: Symbol | None
    place: Place
    words: str = ""
    branch: int | None = None  # its place in a max{…} or min{…}
    scale: float = 1.0  # from the working's value to the printed unit
    formula: Formula | None = None
    match: Match | None = None  # of that formula
    is_repeat: bool = False  # the formula has been used before, with other numbers
    is_in_own_notation: bool = False  # its symbols are the rule base's, so each names one quantity
    unknown_unit: str = ""  # a word after the result that may be its unit
    is_rounded_midway: bool = False  # its result follows through the rounded steps that the line shows
    operands: dict[Node, Operand] = field(default_factory=dict)
    quantity: str | None = None  # the rule base's name for its result
    is_scope_known: bool = False  # that name is a whole one, such as hot.density, and not just density
    reading: "Recognition | None" = None

    @property
    def recomputed(self) -> float:
        return evaluate(self.node) * self.scale


@dataclass(frozen=True)
class Fault:
    """A finding, with the change to the working that mends it."""

    finding: Finding
    mend: dict[Node, Node] = field(default_factory=dict)
    rescale: float = 1.0
    is_offset: bool = False  # the mend adds to a number, as from °C to K
    sources: dict[Node, Operand] = field(default_factory=dict)  # of the numbers that the mend brings in


def bind(working: Working, own: list[Formula], memory: Memory, reference: str = "") -> None:
    """Find the working's formula, among those of its own line or those above, and trace its numbers."""
    matcher = Matcher(lambda sym, node: _affinity(sym, node, memory))
    options = [
        (formula, matcher.match(reading, working.node), penalty)
        for formula, penalty in (
            [(formula, 0.0) for formula in own] or _formulas_above(working, memory, reference)
        )
        for reading in readings(formula.node)[:4]
    ]
    fitting = [option for option in options if own or _fits(option[0], option[1], working, reference)]
    if fitting:
        formula, match, _ = min(fitting, key=lambda option: option[1].cost + option[2])
        working.formula, working.match, working.is_repeat = formula, match, formula.uses > 0
        formula.uses += 1
        is_named = bool(own) or formula.subject is None or working.subject is not None
        for pair in match.pairs:
            if isinstance(pair.pattern, Sym):
                symbol = pair.pattern.symbol
                operand = Operand(pair.node, symbol, pair.is_sure and is_named, legend=memory.legend(symbol))
                working.operands[pair.node] = operand
                trace_by_symbol(operand, memory)
    constants = working.match.exact if working.match else []
    for number in numbers(working.node):
        operand = working.operands.get(number) or Operand(number)
        if operand.source is None and number not in constants and _trace_by_digits(operand, working, memory):
            working.operands[number] = operand


def learn_uses(working: Working, memory: Memory) -> None:
    """A symbol that was never given a value has the one that a working puts in for it."""
    if working.is_repeat or is_op(working.node, "sum"):  # the names of end temperatures are reused loosely
        return
    for operand in working.operands.values():
        symbol, source, number = operand.symbol, operand.source, operand.node
        is_new = symbol is not None and bool(symbol.index) and not memory.values_of(symbol)
        if is_new and operand.is_sure and isinstance(number, Num) and not is_conversion(number):
            known = Known(symbol, number, None, working.place)
            if source:
                unit = source.unit if operand.scale == 1 else None
                known = source.restated(number, unit, working.place, operand.scale)
            memory.learn(replace(known, symbol=symbol, origin="used"))


def _formulas_above(working: Working, memory: Memory, reference: str) -> Iterator[tuple[Formula, float]]:
    """Each with a cost for how unlikely it is."""
    subject = working.subject
    if reference in memory.numbered:
        yield memory.numbered[reference], -0.5
    for age, formula in enumerate(list(memory.formulas[subject.family if subject else ""])[:6]):
        is_recent = working.place.order - formula.place.order <= _FORMULA_REACH
        is_same = subject is not None and formula.subject == subject
        if is_recent or (subject and formula.place.section == working.place.section) or is_same:
            yield formula, 0.1 * age + 0.3 * (not is_same) + 0.6 * (formula.branch != working.branch)


def _fits(formula: Formula, match: Match, working: Working, reference: str) -> bool:
    """A formula from another line must have the working's shape, or nearly so if it is its own."""
    is_own = (
        formula.subject == working.subject and working.place.order - formula.place.order <= _FORMULA_REACH
    )
    is_stale = formula.place.section != working.place.section and not is_own
    if is_stale and match.cost >= 0 and formula.label != reference:
        return False
    return len(match.differences) <= (len(symbols(formula.node)) // 2 if is_own and formula.subject else 0)


def as_number(node: Node) -> Num:
    return node if isinstance(node, Num) else Num(evaluate(node))


def _affinity(sym: Sym, node: Node, memory: Memory) -> float:
    number = as_number(node)
    if math.isnan(number.value):
        return 0.0
    if any(known.scale_to(number) for known in memory.values_of(sym.symbol)[:4]):
        return -1.0
    if any(known.symbol and known.symbol.family == sym.symbol.family for known in memory.with_digits(number)):
        return -0.45
    return 0.1 * is_conversion(node)


def trace_by_symbol(operand: Operand, memory: Memory) -> None:
    assert operand.symbol
    number = as_number(operand.node)
    for earlier in memory.values_of(operand.symbol):
        known = earlier.as_mended(number) or earlier
        if scale := known.scale_to(number):
            operand.source, operand.scale = known, scale
            return


def _is_twin(known: Known, memory: Memory) -> bool:
    others = (
        k for k in memory.with_digits(known.number) if k.origin == "computed" and k.symbol != known.symbol
    )
    return known.right is not None and any(k.value == known.value and k.right is None for k in others)


def _trace_by_digits(operand: Operand, working: Working, memory: Memory) -> bool:
    """Without its symbol, a number is known by its digits: the fewer they are, the nearer it must be."""
    number = as_number(operand.node)
    digits = len(significant_digits(number.value))
    index = working.subject.index if working.subject else None
    # Of several equal values, the one with the result's own subscript is meant; failing that, a sound one.
    for known in sorted(
        memory.with_digits(number),
        key=lambda k: (not k.symbol or k.symbol.index != index, _is_twin(k, memory)),
    ):
        age = working.place.order - known.place.order
        is_kin = bool(operand.symbol and known.symbol and operand.symbol.family == known.symbol.family)
        is_kin &= digits > 1 or (number.text == known.number.text and age <= _FORMULA_REACH)
        is_verbatim = number.text == known.number.text and (number.step < 1 or digits > 1)
        is_result = known.origin == "computed" or known.right is not None
        is_result &= digits > 2 or (is_verbatim and age <= _VALUE_REACH)
        is_branch = known.place.position == working.place.position and known.number is number
        is_other = bool(operand.symbol and known.symbol) and digits < 3
        if (is_kin or is_branch or (is_result and not is_other)) and (scale := known.scale_to(number)):
            mended = known.as_mended(number)
            operand.source, operand.scale = (mended, 1.0) if mended else (known, scale)
            return True
    return False
