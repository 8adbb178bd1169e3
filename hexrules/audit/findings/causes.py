"""The likeliest cause of a wrong sum: a slip in working it out, or one in writing it down.

A working that is only misprinted leaves its result standing. That is believed where one change gives the
result, and neither the formula nor the work's own values vouch for what is printed.
"""

import math
from collections.abc import Iterator
from dataclasses import dataclass, field, replace

from hexrules.audit.findings import arithmetic
from hexrules.audit.findings.finding import Fault, Finding
from hexrules.audit.maths.digits import ENOUGH_DIGITS, are_transposed, decades_between, transpositions
from hexrules.audit.maths.expression import (
    Node,
    Num,
    Op,
    evaluate,
    numbers,
    readings,
    swap,
    symbols,
    times,
    walk,
)
from hexrules.audit.maths.groupings import with_longer_bars, with_longer_roots
from hexrules.audit.maths.measures import figure, is_near, significant_digits
from hexrules.audit.work.items import Calculation
from hexrules.audit.work.whole import Work
from hexrules.basics.wording import Message

_MOST_GUESSED = 30  # numbers in a working
_OTHER_VALUES = 8
_CHANCE = 0.1


@dataclass(frozen=True)
class _Guess:
    code: str
    mend: dict[Node, Node]
    details: dict[str, object] = field(default_factory=dict)
    is_misprint: bool = False


def wrong_sum(working: Calculation, work: Work, meant: dict[Node, float], may_guess: bool) -> list[Fault]:
    """`meant` has the right values of the numbers that come from a fault above."""
    details = {
        "printed": figure(working.result.value, working.unit),
        "recomputed": figure(working.recomputed, working.unit),
    }
    guess = next(_causes(working, work, meant) if may_guess else _in_the_result(working), None)
    if guess and guess.is_misprint:
        cause = Finding("misprint", Message(guess.code, **details, **guess.details))
        return [Fault(Finding("misprint", Message("audit.misprint"))), Fault(cause, guess.mend)]
    if math.isnan(working.recomputed):
        return [Fault(Finding("arithmetic", Message("audit.no_value", printed=details["printed"])))]
    why = Message(guess.code, **details, **guess.details) if guess else Message("audit.wrong_sum", **details)
    return [Fault(Finding("arithmetic", why))]


def _causes(working: Calculation, work: Work, meant: dict[Node, float]) -> Iterator[_Guess]:
    printed = working.result.value
    digits = len(significant_digits(printed))
    if digits > 1 or abs(printed) >= 10:
        yield from _fitting([_other_number(n, value, True) for n, value in meant.items()], working, 0.005)
        yield from _fitting(list(_against_the_work(working, work)), working, 0.003)
    yield from _fitting(list(_turned_powers(working)), working, 0.003)
    yield from _in_the_result(working)
    if digits > 1:
        yield from _fitting(list(_dashes_for_dots(working)), working, 0.001)
    if digits < ENOUGH_DIGITS or is_near(-working.recomputed, printed, arithmetic.SLACK):
        return
    for value in work.scope.with_digits(working.result, working.place):
        if value.origin == "computed" and value.value == printed and value.place.line != working.place.line:
            yield _Guess("audit.copied_result", {}, {"line": value.place.line})
    if len(numbers(working.node)) <= _MOST_GUESSED and not _is_one_digit_out(working):
        fitting = _fitting(list(_blind_guesses(working)), working, 0.001)
        # Where slips of both sorts would do, nothing says that the result stands.
        yield from sorted(fitting, key=lambda guess: guess.is_misprint)


def _is_one_digit_out(working: Calculation) -> bool:
    """Then the slip is likeliest in the result, and many others would fit by chance."""
    steps = abs(working.recomputed - working.result.value) / (working.result.step or math.nan)
    return math.isfinite(steps) and len(significant_digits(round(steps))) == 1


def _fitting(guesses: list[_Guess], working: Calculation, share: float) -> list[_Guess]:
    """Those that give the result, unless so many come near it that one would by chance."""
    result = working.result
    nodes = [swap(working.node, guess.mend) for guess in guesses]
    gaps = [abs(evaluate(node) * working.scale - result.value) for node in nodes]
    allowed, missed = (
        max(share * abs(result.value), 0.6 * result.step),
        abs(working.recomputed - result.value),
    )
    others_near = len({gap for gap in gaps if allowed < gap < 0.9 * missed})
    if others_near * allowed > _CHANCE * missed:
        return []
    close = ((guess, node) for guess, node, gap in zip(guesses, nodes, gaps, strict=True) if gap <= allowed)
    return [guess for guess, node in close if arithmetic.gives_result(working, node, working.scale)]


def _in_the_result(working: Calculation) -> Iterator[_Guess]:
    printed, step, recomputed = working.result.value, working.result.step, working.recomputed
    share = max(0.005, 0.6 * step / abs(printed)) if printed else 0
    if len(significant_digits(printed)) > 1 and (decades := decades_between(printed, recomputed, share)):
        yield _Guess("audit.decimal_point", {}, {"factor": figure(10.0 ** abs(decades))})
    if step and math.isfinite(recomputed / step) and are_transposed(printed, round(recomputed / step) * step):
        yield _Guess("audit.transposed_result", {})


def _other_number(number: Node, value: float, is_misprint: bool) -> _Guess:
    details: dict[str, object] = {"shown": figure(evaluate(number)), "used": figure(value)}
    return _Guess("audit.other_number_used", {number: Num(value)}, details, is_misprint)


def _raised(written: Node, base: Node, exponent: float) -> _Guess:
    details: dict[str, object] = {"number": figure(evaluate(base)), "exponent": figure(exponent)}
    return _Guess("audit.power_misprinted", {written: Op("power", (base, Num(exponent)))}, details, True)


def _against_the_work(working: Calculation, work: Work) -> Iterator[_Guess]:
    """Where the working departs from its own formula, or a symbol has another number elsewhere."""
    if working.match is None:
        return
    for difference in working.match.differences:
        expected, found = difference.expected, difference.found
        if expected and found and difference.kind == "constant":
            yield _other_number(found.node, evaluate(expected.node), True)
        elif expected and found and difference.kind == "exponent":
            yield _raised(found.power or found.node, found.node, abs(expected.weight))
        elif expected and difference.kind == "missing" and not difference.is_term:
            # With a number short, the others may have been paired with the wrong symbols.
            parts = [expected.node, *(pair.pattern for pair in working.match.pairs if not pair.is_sure)]
            for value in (value for part in parts for value in _values_of(part, working, work)):
                mended = times(difference.within, Op("power", (Num(value), Num(expected.weight))))
                yield _Guess(
                    "audit.number_not_shown", {difference.within: mended}, {"number": figure(value)}, True
                )
    for pair in working.match.pairs:
        operand = working.operands.get(pair.node)
        if (
            isinstance(pair.pattern, Op)
            and pair.pattern.name == "power"
            and not symbols(pair.pattern.args[1])
        ):
            yield _raised(pair.node, pair.node, evaluate(pair.pattern.args[1]))
        if operand and isinstance(pair.node, Num):
            for value in _values_of(pair.pattern, working, work):
                guess = _other_number(pair.node, value, not _is_vouched_for(pair.node, working, work))
                twins = (
                    o.node
                    for o in working.operands.values()
                    if (o.symbol, o.value) == (operand.symbol, operand.value)
                )
                yield replace(guess, mend={node: Num(value) for node in twins})
    if working.match.differences:
        yield from _by_the_formula(working)


def has_lost_sign_of_power(working: Calculation) -> bool:
    unscaled = replace(working, scale=1.0)
    return any(guess.is_misprint for guess in _fitting(list(_turned_powers(unscaled)), unscaled, 0.003))


def _turned_powers(working: Calculation) -> Iterator[_Guess]:
    """10³ for 10⁻³."""
    for number in numbers(working.node):
        if power := number.text.partition("10^")[2]:
            value = number.value * 10.0 ** (-2 * float(power))
            yield _other_number(number, value, True)


def _dashes_for_dots(working: Calculation) -> Iterator[_Guess]:
    """2.5-3 for 2.5·3, as copying from a scan leaves it."""
    node = working.node
    if isinstance(node, Op) and node.name == "sum" and set(node.signs[1:]) == {-1}:
        yield _Guess("audit.sign_misprinted", {node: times(*node.args)}, {}, True)


def _by_the_formula(working: Calculation) -> Iterator[_Guess]:
    """The working's numbers, in their order, put into the formula that it has miscopied."""
    assert working.formula
    formula = readings(working.formula.node)[0]
    places, shown = (_ends(node) for node in (formula, working.node))
    if len(places) == len(shown):
        mended = swap(formula, dict(zip(places, shown, strict=True)))
        yield _Guess("audit.formula_miscopied", {working.node: mended}, {}, True)


def _ends(node: Node) -> list[Node]:
    """Symbols and numbers, but not exponents."""
    exponents = {part.args[1] for part in walk(node) if isinstance(part, Op) and part.name == "power"}
    return [part for part in walk(node) if not isinstance(part, Op) and part not in exponents]


def _values_of(part: Node, working: Calculation, work: Work) -> list[float]:
    """A constant of the formula, or the numbers that the work gives or uses for a symbol near this line."""
    if isinstance(part, Num | Op):
        return [evaluate(part)] * isinstance(part, Num)
    given = work.scope.around(part.symbol, working.place, _OTHER_VALUES)
    in_units = (
        value.value * factor for value in given for factor in (1, value.unit.factor if value.unit else 1)
    )
    used = (use.number.value for use in work.uses_near(part.symbol, working.place, _OTHER_VALUES))
    return list(dict.fromkeys((*in_units, *used)))


def _is_vouched_for(number: Num, working: Calculation, work: Work) -> bool:
    operand = working.operands.get(number)
    if operand and operand.source:
        symbol = operand.source.symbol
        latest = work.scope.in_force(symbol, working.place) if symbol else operand.source
        return bool(latest and latest.explains(number))
    return working.match is not None and number in working.match.exact


def _blind_guesses(working: Calculation) -> Iterator[_Guess]:
    """Single slips, each as the change that would give the printed result."""
    for other in (*with_longer_roots(working.node), *with_longer_bars(working.node)):
        yield _Guess("audit.brackets_misprinted", {working.node: other}, {}, True)
    is_as_formula = working.match is not None and not working.match.differences
    for part in walk(working.node):
        if isinstance(part, Num) and part.step:
            operand = working.operands.get(part)
            is_vouched = bool(operand and operand.source)
            for value in (
                *(part.value * factor for factor in (10, 0.1, 100, 0.01)),
                *transpositions(part.value),
            ):
                yield _other_number(part, value, not is_vouched)
        elif isinstance(part, Op) and part.name == "power":
            yield _Guess(
                "audit.power_skipped", {part: part.args[0]}, {"exponent": figure(evaluate(part.args[1]))}
            )
            for exponent in transpositions(evaluate(part.args[1])):
                yield _other_number(part.args[1], exponent, not is_as_formula)
        elif isinstance(part, Op) and part.name in ("ln", "lg"):
            yield _Guess(
                "audit.other_logarithm", {part: replace(part, name="lg" if part.name == "ln" else "ln")}
            )
        elif isinstance(part, Op) and part.signs:
            yield from _sign_slips(part, not is_as_formula)
    for number in numbers(working.node):
        yield _raised(number, number, 2)


def _sign_slips(part: Op, is_misprint: bool) -> Iterator[_Guess]:
    if part.name == "sum" and len(part.args) == 2:
        yield _Guess("audit.sign_misprinted", {part: times(*part.args)}, {}, is_misprint)
    for index, arg in enumerate(part.args):
        before, after = part.signs[:index], part.signs[index + 1 :]
        rest = replace(part, args=part.args[:index] + part.args[index + 1 :], signs=before + after)
        yield _Guess("audit.number_skipped", {part: rest}, {"number": figure(evaluate(arg))})
        if index:
            turned = replace(part, signs=(*before, -part.signs[index], *after))
            yield _Guess("audit.sign_misprinted", {part: turned}, {}, is_misprint)
