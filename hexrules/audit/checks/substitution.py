"""Is each number the one that the work stated or computed for its symbol?

Students reuse letters, so the plainer the symbol and the further off its value, the more proof is asked.
"""

from collections.abc import Iterator
from dataclasses import replace

from hexrules.audit.checks.causes import are_transposed, decades_between
from hexrules.audit.expression import Num
from hexrules.audit.measures import THOUSANDS, figure, is_near, significant_digits
from hexrules.audit.memory import Known, Memory, Place
from hexrules.audit.parts import is_conversion
from hexrules.audit.report.entries import Finding
from hexrules.audit.statements.symbols import Symbol
from hexrules.audit.working import Fault, Operand, Working
from hexrules.wording import Message

_NEARBY = 90  # statements
_COMMON_DIGITS = ("12", "15", "25", "75", "125")  # unrelated sizes often share these
_JUST_ABOVE = 10
_UNRELATED = 4.0  # times: a reused letter, more likely than a slip


def check_substitution(working: Working, memory: Memory) -> Iterator[Fault]:
    reported = set()
    formula = working.formula
    is_adapted = working.is_repeat or (formula is not None and formula.subject != working.subject)
    for operand in working.operands.values():
        symbol, number = operand.symbol, operand.node
        if not (symbol and operand.is_sure and isinstance(number, Num)) or (symbol, number.value) in reported:
            continue
        if _is_other_kind(operand, working, memory):
            continue
        # In a ratio such as μ/μ_w, one value for both is an assumption.
        is_shared = any(
            o.symbol != symbol and o.source and o.value == number.value for o in working.operands.values()
        )
        is_generic = is_adapted or symbol == working.subject or (is_shared and number.step != 1)
        if known := expected_value(
            symbol, number, working.place, memory, is_generic and not working.is_in_own_notation
        ):
            reported.add((symbol, number.value))
            yield _fault(operand, number, known, working, memory)


def _is_other_kind(operand: Operand, working: Working, memory: Memory) -> bool:
    """Whether the rule wants a length, say, where the symbol last meant a percentage."""
    roles = working.reading.roles.get(operand.node) if working.reading else None
    latest = memory.latest(operand.symbol) if operand.symbol else None
    is_bare = not (operand.symbol and operand.symbol.index)
    return bool(
        is_bare and roles and latest and latest.unit and latest.unit.dimension != roles[0].unit.dimension
    )


def expected_value(
    symbol: Symbol, number: Num, place: Place, memory: Memory, is_generic: bool, may_be_kin: bool = False
) -> Known | None:
    """The value that belongs where `number` stands, if that is surely another.

    A generic symbol, or one that `may_be_kin`, may stand for any other of its family.
    """
    values = memory.values_of(symbol)
    if any(_explains(known, number) for known in values):
        return None
    if memory.are_symbols_unique and not is_generic:
        return values[0] if values and symbol not in memory.doubted else None
    if is_conversion(number) and number.value != 1:
        return None
    relatives = [known for known in memory.by_family.get(symbol.family, ()) if known not in values]
    is_kin_value = any(_explains(known, number) for known in relatives)
    if is_kin_value and (may_be_kin or is_generic or not symbol.is_specific):
        return None
    sized = [known for known in relatives if known.unit and not symbol.index]
    slipped = next((known for known in (*values, *sized) if _is_slip(number, known)), None)
    is_common = significant_digits(number.value) in _COMMON_DIGITS
    if slipped and not (is_kin_value or is_common or _is_quoted(number, slipped, memory)):
        return slipped
    latest = memory.latest(symbol)
    if latest is None or not latest.value or not _is_same_thing(symbol, latest, memory):
        return None
    is_trusted = _is_trusted(symbol, number, latest, place, memory, is_generic)
    if not is_trusted or (
        is_kin_value and latest.origin != "computed" and latest.place.section != place.section
    ):
        return None
    return next(
        (k for k in values if k.value and is_near(number.value, k.value * nearest_scale(k, number), 0.03)),
        latest,
    )


def wrongly_restated(known: Known, memory: Memory) -> Known | None:
    """The computed value that a legend means to repeat, where it gives nearly that, but not that."""
    earlier = memory.latest(known.symbol) if known.symbol else None
    if not (known.symbol and earlier and earlier.value and earlier.origin == "computed"):
        return None
    if any(_explains(other, known.number) for other in memory.values_of(known.symbol)):
        return None
    is_close = is_near(known.value, earlier.value * nearest_scale(earlier, known.number), 0.05)
    is_garbled = (is_close and len(significant_digits(known.value)) > 2) or _is_slip(known.number, earlier)
    is_same = known.symbol.is_specific and _is_same_thing(known.symbol, earlier, memory)
    return earlier if memory.are_symbols_unique or (is_garbled and is_same) else None


def _is_same_thing(symbol: Symbol, known: Known, memory: Memory) -> bool:
    legend = memory.legend(symbol)
    is_other_kind = legend and legend.unit and known.unit and legend.unit.dimension != known.unit.dimension
    return not is_other_kind and known.symbol is not None and symbol.is_spelt_like(known.symbol)


def _is_trusted(
    symbol: Symbol, number: Num, known: Known, place: Place, memory: Memory, is_generic: bool
) -> bool:
    """Whether an earlier value still holds for its symbol here."""
    ratio = number.value / (known.value * nearest_scale(known, number))
    is_near_by = place.section == known.place.section and place.order - known.place.order <= _NEARBY
    if known.origin == "used":  # a property, say, may be taken at another temperature
        return is_near_by and not is_generic and not symbol.index.isdigit() and abs(ratio - 1) > 0.05
    if symbol.is_specific and is_near_by and not is_generic:
        return True
    if _is_quoted(number, known, memory) or _is_redeclared(symbol, known, place, memory):
        return False
    if symbol.is_specific and not symbol.index.isdigit() and not is_generic:
        return True
    if is_generic:
        return is_near_by and abs(ratio - 1) < 0.15 and len(significant_digits(number.value)) > 2
    is_fresh_choice = len(significant_digits(number.value)) < 3
    is_just_above = is_near_by and place.order - known.place.order <= _JUST_ABOVE
    return is_just_above or ((is_near_by or not is_fresh_choice) and 1 / _UNRELATED < ratio < _UNRELATED)


def _explains(known: Known, number: Num) -> bool:
    """The value as printed, or as it was before rounding or mending."""
    exact = replace(number, step=min(number.step, abs(number.value) / 100))
    others = (value for value in (known.recomputed, known.right) if value is not None)
    return bool(known.scale_to(number)) or any(known.scale_to(exact, value) for value in others)


def _is_slip(number: Num, known: Known) -> bool:
    """Digits swapped, or the point moved by one or two places."""
    expected = known.value * nearest_scale(known, number)
    has_digits = bool(expected) and len(significant_digits(number.value)) > 1
    is_moved = has_digits and abs(decades_between(number.value, expected, 1e-6)) in (1, 2)
    return is_moved or (has_digits and are_transposed(number.value, expected))


def _is_quoted(number: Num, latest: Known, memory: Memory) -> bool:
    """Whether the work gives this number elsewhere, for a quantity of the same kind."""
    dimension = latest.unit.dimension if latest.unit else None
    alike = (k for k in memory.with_digits(number) if (k.unit.dimension if k.unit else None) == dimension)
    return any(known.scale_to(number) and (dimension or known.symbol is None) for known in alike)


def _is_redeclared(symbol: Symbol, latest: Known, place: Place, memory: Memory) -> bool:
    declared = memory.legends[symbol][1] if symbol in memory.legends else None
    is_elsewhere = latest.place.section != place.section or place.order - latest.place.order > _NEARBY
    return declared is not None and declared.order > latest.place.order and is_elsewhere


def nearest_scale(known: Known, number: Num) -> float:
    """The unit that the working most likely wants the value in."""
    is_sized = known.unit is not None and bool(known.unit.dimension.powers) and not known.unit.offset
    scales = [1.0, known.unit.factor if known.unit else 1.0, *THOUSANDS[: 4 * is_sized]]
    if not known.value or not number.value:
        return 1.0
    ratios = {scale: abs(known.value * scale / number.value) for scale in scales}
    return min(
        scales, key=lambda scale: max(ratios[scale], 1 / ratios[scale]) * (1 if scale in scales[:2] else 3)
    )


def wrong_number(symbol: Symbol, number: Num, known: Known, memory: Memory) -> Finding:
    expected = known.value * nearest_scale(known, number)
    details: dict[str, object] = {
        "symbol": (known.symbol or symbol).text,
        "used": figure(number.value),
        "stated": figure(known.value, known.unit),
        "line": known.place.line,
    }
    others = (
        k
        for k in memory.with_digits(number)
        if k.symbol and k.symbol != symbol and k.value == number.value and k.origin != "used"
    )
    other = next(others, None) if len(significant_digits(number.value)) > 2 else None
    if are_transposed(number.value, expected):
        return Finding("substitution", Message("audit.transposed_number", **details))
    if decades_between(number.value, expected):
        return Finding("substitution", Message("audit.misplaced_point", **details))
    if other and other.symbol:
        details |= {"other": other.symbol.text, "other_line": other.place.line}
        return Finding("substitution", Message("audit.number_of_other_symbol", **details))
    return Finding("substitution", Message("audit.other_number", **details))


def _fault(operand: Operand, number: Num, known: Known, working: Working, memory: Memory) -> Fault:
    assert operand.symbol
    scale = nearest_scale(known, number)
    right = Num(known.value * scale, known.number.step * scale)
    twins = [
        other.node
        for other in working.operands.values()
        if other.symbol == operand.symbol and other.value == number.value
    ]
    source = replace(operand, node=right, source=known, scale=scale)
    finding = wrong_number(operand.symbol, number, known, memory)
    return Fault(finding, dict.fromkeys(twins, right), sources={right: source})
