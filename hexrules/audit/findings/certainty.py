"""The last question before an accusation: may it be the audit that has misread the line?"""

import math

from hexrules.audit.findings import arithmetic
from hexrules.audit.findings.finding import Fault
from hexrules.audit.findings.units import implied_scale
from hexrules.audit.maths.digits import decades_between
from hexrules.audit.maths.expression import Num, Op, evaluate, numbers, symbols, walk
from hexrules.audit.maths.measures import CLOCK, THOUSANDS, figure, is_near
from hexrules.audit.work.items import Calculation
from hexrules.audit.work.whole import Work
from hexrules.basics.wording import Message

_JUST_ABOVE = 12  # statements
_SAME_ORDER = 3.0  # times
_ALIKE = 0.1
_OF_OTHER_UNITS = (4, 5, 8, 12)  # decades, as of cm², bar, cm⁴ and mm⁴


def doubt_about(
    working: Calculation, work: Work, faults: list[Fault]
) -> tuple[Message | None, Message | None]:
    """A question to ask in place of these faults, or a cause to leave the line unchecked, or neither."""
    details = {
        "printed": figure(working.result.value, working.unit),
        "recomputed": figure(working.recomputed, working.unit),
    }
    if working.unshown and not arithmetic.holds(working):
        ratio = working.recomputed / (working.result.value or math.nan)
        if not (_is_not_by_units(ratio, working) and _are_values_sure(working, work)):
            return None, Message("audit.no_numbers")
        is_plain = (
            all(o.source and not o.source.is_computed for o in working.unshown) and len(working.unshown) > 1
        )
        return None if is_plain else Message("audit.doubt_values", **details), None
    if not symbols(working.written[0]) and not arithmetic.holds(working) and _may_not_multiply(working):
        return None, Message("audit.unreadable")
    is_headless = working.subject is None and not working.own_formulas
    if is_headless and work.scope.follows_gap(working.place):  # its beginning may be there
        return None, Message("audit.unreadable")
    if [fault.finding.kind for fault in faults] == ["arithmetic"]:
        decades = abs(decades_between(working.result.value, working.recomputed))
        if decades in _OF_OTHER_UNITS and implied_scale(working) is None:
            return Message("audit.doubt_scale", factor=figure(10.0**decades)), None
    is_sign_lost = is_near(-working.recomputed, working.result.value, 0.01)
    if (
        working.is_typed and is_absurd(working.recomputed, working) and not is_sign_lost
    ):  # a dash may not be a minus
        return Message("audit.doubt_sum", **details), None
    return None, None


def _may_not_multiply(working: Calculation) -> bool:
    """Two numbers with no sign between them, or two such fractions of which the first alone is meant."""
    products = (part for part in walk(working.node) if isinstance(part, Op) and part.name == "product")
    for factor in (factor for part in products for factor in part.args[1:]):
        if any(number.is_glued for number in numbers(factor)[:1]):
            without = evaluate(working.node, {factor: 1.0})
            if isinstance(factor, Num) or is_near(without, working.result.value, _ALIKE):
                return True
    return False


def is_absurd(right: float, working: Calculation) -> bool:
    """A value of the other sign, such as a negative count."""
    return right * working.result.value < 0


def _is_not_by_units(ratio: float, working: Calculation) -> bool:
    """Whether no unstated change of unit is likely to be behind the difference."""
    if 1 / _SAME_ORDER < ratio < _SAME_ORDER:
        return True
    units = {operand.source.unit for operand in working.unshown if operand.source}
    is_in_one_system = len(units) == 1 or all(unit and unit.factor == 1 for unit in units)
    is_round = any(is_near(ratio, factor, 0.03) for factor in (*THOUSANDS, *CLOCK, 100, 0.01))
    return is_in_one_system and None not in units and not is_round and 0.01 < ratio < 100


def _are_values_sure(working: Calculation, work: Work) -> bool:
    """Whether each symbol has had just one value, close above, and all are in one system of units."""
    for operand in working.unshown:
        source = operand.source
        assert operand.symbol and source
        values = {value.value for value in work.scope.above(operand.symbol, working.place)}
        is_close = (
            source.place.part == working.place.part
            and 0 <= working.place.order - source.place.order <= _JUST_ABOVE
        )
        if len(values) != 1 or not is_close or work.scope.has_gap(source.place, working.place):
            return False
    return working.subject is not None and working.scale == 1
