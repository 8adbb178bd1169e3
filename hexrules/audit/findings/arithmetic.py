"""Does the printed result follow from the printed numbers, as far as their rounding can tell?"""

import math
from itertools import pairwise

from hexrules.audit.maths.expression import Interval, Node, Num, Op, bounds, evaluate, walk
from hexrules.audit.maths.measures import is_near, significant_digits
from hexrules.audit.work.items import Calculation

SLACK = 0.005  # what a slide rule, or rounding between the steps of one line, may cost
_ONE_DIGIT = 0.02  # a number such as 0.02 is a size, and not a rounding of 0.024
_EXACT_FRACTIONS = (0.5, 0.25, 0.75, 1.0)


def holds(working: Calculation) -> bool:
    """Directly, or through the rounded steps that the line shows."""
    return gives_result(working, working.node, working.scale) or _holds_by_steps(working)


def gives_result(working: Calculation, node: Node, scale: float) -> bool:
    value, printed = evaluate(node) * scale, working.result.value
    step = working.result.step if printed or scale == 1 else 0
    if is_near(value, printed, SLACK) or _is_rounded_to(value, printed, step):
        return True
    summed = {arg for part in walk(node) if isinstance(part, Op) and part.name == "sum" for arg in part.args}
    low, high = sorted(end * scale for end in bounds(node, lambda n: _interval(n, working, n in summed)))
    margin = _result_step(working.result) / 2 * 0.999
    return math.isfinite(value + low + high) and low - margin <= printed <= high + margin


def _is_rounded_to(value: float, printed: float, step: float) -> bool:
    """Up or down, to the last printed digit. Only a count may be rounded up from next to nothing."""
    return abs(value - printed) < step * 0.999 and (step == 1 or abs(value) > abs(printed) / 2 or not printed)


def _holds_by_steps(working: Calculation) -> bool:
    for (node, scale), (following, its_scale) in pairwise([(working.node, working.scale), *working.steps]):
        widened = bounds(following, lambda n: (n.value - n.step / 2, n.value + n.step / 2))
        low, high = sorted(end * its_scale for end in widened)
        value = evaluate(node) * scale
        if not (low <= value <= high and is_near(value, evaluate(following) * its_scale, 0.1)):
            return False
    return bool(working.steps) and gives_result(working, *working.steps[-1])


def _result_step(result: Num) -> float:
    """Trailing zeros may be rounding: 1500 for 1530."""
    digits = len(significant_digits(result.value))
    if result.step != 1 or not digits:
        return result.step
    return max(1.0, 10.0 ** (math.floor(math.log10(abs(result.value))) - max(digits, 2) + 1))


def _interval(number: Num, working: Calculation, is_term: bool) -> Interval:
    """Where the number that the student really used may lie."""
    value, operand = number.value, working.operands.get(number)
    source = (
        operand.source
        if operand and (operand.symbol or (operand.source and operand.source.is_computed))
        else None
    )
    is_one_digit = abs(value) < 9.5 * number.step
    half = min(number.step / 2, _ONE_DIGIT * abs(value)) if is_one_digit else number.step / 2
    if operand and source:
        shift = 0 if source.recomputed is None else source.recomputed - source.value
        unrounded = [source.value, source.value + shift * (abs(shift) <= source.number.step * 1.5)]
        near = [
            end * operand.scale for end in unrounded if abs(end * operand.scale - value) <= 1.5 * number.step
        ]
        # A short datum is exact, and so is a result that comes out even. Others may stand for unrounded ones.
        is_exact = (
            is_near(source.recomputed, source.value, 1e-9)
            if source.recomputed
            else abs(value) < 100 * number.step
        )
        is_exact |= number.step == 1 and not source.is_computed
        is_exact &= not (source.origin == "adopted" and abs(value) > 20 * number.step)
        return min([value - half * (not is_exact), *near]), max([value + half * (not is_exact), *near])
    is_whole = number.step == 1 and (is_term or abs(value) < 10 or value % 10 == 0)
    is_constant = working.match is not None and number in working.match.exact and len(number.text) < 4
    if is_whole or is_constant or (value in _EXACT_FRACTIONS and operand is None) or value == 1:
        return value, value
    return value - half, value + half
