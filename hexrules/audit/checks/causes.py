"""The likeliest cause of a wrong sum."""

import math
from collections.abc import Iterator
from dataclasses import replace

from hexrules.audit.expression import Node, Num, Op, evaluate, numbers, swap, times, walk
from hexrules.audit.measures import figure, is_near, significant_digits
from hexrules.audit.memory import Memory
from hexrules.audit.report.entries import Finding
from hexrules.audit.working import Fault, Working
from hexrules.wording import Message

MAX_GUESSED_NUMBERS = 30
_ENOUGH_DIGITS = 3  # with fewer, some guess or other would fit by chance


def wrong_sum(working: Working, memory: Memory, may_guess: bool) -> Fault:
    details = {
        "printed": figure(working.result.value, working.unit),
        "recomputed": figure(working.recomputed, working.unit),
    }
    if math.isnan(working.recomputed):
        return Fault(Finding("arithmetic", Message("audit.no_value", printed=details["printed"])))
    code, more = next(_causes(working, memory, may_guess), ("audit.wrong_sum", {}))
    return Fault(Finding("arithmetic", Message(code, **details, **more)))


def are_transposed(a: float, b: float) -> bool:
    """Whether two neighbouring digits have changed places."""
    first, second = significant_digits(a), significant_digits(b)
    unequal = [index for index, pair in enumerate(zip(first, second, strict=False)) if pair[0] != pair[1]]
    same_digits = sorted(first) == sorted(second) and len(first) >= _ENOUGH_DIGITS
    return same_digits and len(unequal) == 2 and unequal[1] - unequal[0] == 1 and 0.1 < a / b < 10


def decades_between(a: float, b: float, share: float = 0.005) -> int:
    """n where a is b·10ⁿ, and otherwise 0."""
    if not a * b > 0 or math.isinf(a / b):
        return 0
    decades = round(math.log10(a / b))
    return decades if abs(decades) < 30 and is_near(a, b * 10.0**decades, share) else 0


def _causes(working: Working, memory: Memory, may_guess: bool) -> Iterator[tuple[str, dict[str, object]]]:
    printed, step = working.result.value, working.result.step
    digits = len(significant_digits(printed))
    share = max(0.005, 0.6 * step / abs(printed)) if printed else 0
    if digits > 1 and (decades := decades_between(printed, working.recomputed, share)):
        yield "audit.decimal_point", {"factor": figure(10.0 ** abs(decades))}
    if step and are_transposed(printed, round(working.recomputed / step) * step):
        yield "audit.transposed_result", {}
    if digits < _ENOUGH_DIGITS or not may_guess:
        return
    for known in memory.with_digits(working.result):
        if known.origin == "computed" and known.value == printed and known.place.line != working.place.line:
            yield "audit.copied_result", {"line": known.place.line}
    if len(numbers(working.node)) <= MAX_GUESSED_NUMBERS:
        for code, more, change in _guesses(working.node):
            if is_near(evaluate(swap(working.node, change)) * working.scale, printed, max(0.002, share / 3)):
                yield code, more


def _guesses(node: Node) -> Iterator[tuple[str, dict[str, object], dict[Node, Node]]]:
    """Single slips, each as the change that would give the printed result."""
    for part in walk(node):
        if isinstance(part, Num) and part.text:
            for factor in (10, 0.1, 100, 0.01):
                used: dict[str, object] = {"shown": figure(part.value), "used": figure(part.value * factor)}
                yield "audit.other_number_used", used, {part: Num(part.value * factor)}
        elif isinstance(part, Op) and part.name == "power":
            yield "audit.power_skipped", {"exponent": figure(evaluate(part.args[1]))}, {part: part.args[0]}
        elif isinstance(part, Op) and part.name in ("ln", "lg"):
            yield "audit.other_logarithm", {}, {part: replace(part, name="lg" if part.name == "ln" else "ln")}
        elif isinstance(part, Op) and part.signs:
            yield from _sign_slips(part)


def _sign_slips(part: Op) -> Iterator[tuple[str, dict[str, object], dict[Node, Node]]]:
    if part.name == "sum" and len(part.args) == 2:
        yield "audit.sign_misprinted", {}, {part: times(*part.args)}
    for index, arg in enumerate(part.args):
        before, after = part.signs[:index], part.signs[index + 1 :]
        rest = replace(part, args=part.args[:index] + part.args[index + 1 :], signs=before + after)
        yield "audit.number_skipped", {"number": figure(evaluate(arg))}, {part: rest}
        if index:
            yield (
                "audit.sign_misprinted",
                {},
                {part: replace(part, signs=(*before, -part.signs[index], *after))},
            )
