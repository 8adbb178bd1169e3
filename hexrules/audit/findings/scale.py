"""A result that is its working times 1000, 3600 or 100. Some unit has to justify the factor."""

import math
import re
from itertools import combinations, product

from hexrules.audit.findings import arithmetic
from hexrules.audit.findings.causes import has_lost_sign_of_power
from hexrules.audit.findings.units import implied_scale
from hexrules.audit.maths.expression import Op, evaluate, numbers, walk
from hexrules.audit.maths.measures import CLOCK, THOUSANDS, Unit, figure, is_near, read_unit
from hexrules.audit.statements.cues import says
from hexrules.audit.work.items import Calculation
from hexrules.basics.wording import Message

_OTHER_UNITS = (*THOUSANDS, *CLOCK, 100, 0.01, 24, 1 / 24, 12, 1 / 12)


def settle_scale(working: Calculation) -> tuple[float, Message | None]:
    """The factor from the working to its result, and a question if no unit accounts for it."""
    scale = working.scale
    if not arithmetic.holds(working):
        if (implied := implied_scale(working)) and arithmetic.gives_result(working, working.node, implied):
            return implied, None
        if found := _with_prefix_under_power(working):
            return found
        is_open = working.unit is None or any(_unknown_units(working))
        working.scale = scale if _is_justified(working, scale) else 1.0
        return _with_open_unit(working) if is_open else (working.scale, None)
    if scale == 1 or _is_justified(working, scale):
        return scale, None
    if has_lost_sign_of_power(working):
        return 1.0, None
    return scale, Message("audit.doubt_scale", factor=figure(max(scale, 1 / scale)))


def _with_prefix_under_power(working: Calculation) -> tuple[float, Message | None] | None:
    """√(1.4·0.287·288), where 0.287 is in kilojoules, is out by the root of 1000."""
    powers = (part for part in walk(working.node) if isinstance(part, Op) and part.name == "power")
    roots = (power.args[0] for power in powers if evaluate(power.args[1]) == 0.5)
    value = evaluate(working.node)
    for base, factor in product(roots, THOUSANDS[:2]):
        scale = evaluate(working.node, {base: evaluate(base) * factor}) / (value or math.nan)
        if is_near(value * scale, working.result.value, arithmetic.SLACK):
            sources = (working.operands[n].source for n in numbers(base) if n in working.operands)
            if any(source and source.unit and source.unit.factor == factor for source in sources):
                return scale, None
            return scale, Message("audit.doubt_scale", factor=figure(1000))
    return None


def _with_open_unit(working: Calculation) -> tuple[float, Message | None]:
    """Where the result has no unit, or one of the numbers has a unit that is not known."""
    result, value = working.result.value, evaluate(working.node)
    is_percentage = 0 < abs(result) <= 100 and not (
        working.rule and working.rule.outputs[0].display.factor == 1
    )
    for guess in (*THOUSANDS, *CLOCK, *[100.0] * is_percentage):
        if is_near(value * guess, result, 0.06) and arithmetic.gives_result(working, working.node, guess):
            is_dimensional = working.rule and working.rule.outputs[0].unit.dimension.powers
            if is_dimensional or _is_justified(working, guess):
                return guess, None
            if implied_scale(working) is None:
                return 1.0, Message("audit.unknown_scale", factor=figure(guess))
    if value * result > 0 and math.isfinite(result / value) and says("multiple", working.value.unknown_unit):
        return 1000.0 ** round(math.log10(result / value) / 3), None
    unknown = next(filter(None, _unknown_units(working)), "")
    if unknown and any(is_near(value * other, result, 0.05) for other in _OTHER_UNITS):
        return 1.0, Message("audit.unknown_unit", unit=unknown)
    return working.scale, None


def _is_justified(working: Calculation, scale: float) -> bool:
    """By the result's unit, with the working in plain units; or by the unit of a number that it takes."""
    legend = working.legend.unit if working.legend else None
    own = _word_factors(working.unit or legend)
    subsets = (subset for size in range(1, len(own) + 1) for subset in combinations(own, size))
    plain = [1 / math.prod(subset) for subset in subsets]
    if any(is_near(scale, factor, 1e-6) for factor in plain):
        return True
    operands = working.operands.values()
    unknown = (*_unknown_units(working), *(o.source.unknown_unit for o in operands if o.source))
    if any(says("multiple", words) for words in unknown):
        return True
    units = [
        *(number.unit for node in working.written for number in numbers(node)),
        *(operand.source.unit for operand in operands if operand.source),
        *(operand.legend.unit for operand in operands if operand.legend),
    ]
    factors = [abs(factor) for unit in units for factor in _word_factors(unit)]
    is_decimal = _is_decade(scale) or any(_is_decade(scale / factor) for factor in plain)
    is_timed = any(not _is_decade(factor) for factor in (*factors, *own))
    return bool(factors) if is_decimal else is_timed


def _unknown_units(working: Calculation) -> list[str]:
    return [working.value.unknown_unit, *(number.label for number in numbers(working.node))]


def _is_decade(factor: float) -> bool:
    return factor > 0 and abs(math.log10(factor) - round(math.log10(factor))) < 1e-6


def _word_factors(unit: Unit | None) -> list[float]:
    """Of the unit as a whole and of each word in it, as far as they are not SI's own."""
    if unit is None:
        return []
    above, _, below = unit.spelling.partition("/")
    words = [
        (read_unit(word), power)
        for part, power in ((above, 1), (below, -1))
        for word in re.findall(r"[^\s·()/]+", part)
    ]
    factors = [word.factor**power for word, power in words if word and word.factor != 1][:4]
    return factors if is_near(math.prod(factors), unit.factor, 1e-9) else [unit.factor]
