"""How sure it is that a number is wrong for its symbol.

Writers reuse letters, so a mismatch is weighed: by how near the value is given, and by what else in the
work could account for the number. The weights were set on real works; `docs/audit.md` has the figures.
"""

from hexrules.audit.maths.digits import are_transposed, decades_between
from hexrules.audit.maths.expression import Num
from hexrules.audit.maths.measures import is_near, significant_digits
from hexrules.audit.maths.terms import is_conversion
from hexrules.audit.work.values import Value
from hexrules.audit.work.whole import Use, Work

SURE, LIKELY = 3, 2  # the weights of a fault and of a doubt
JUST_ABOVE, NEARBY = 10, 30  # statements
COMMON_DIGITS = ("12", "15", "25", "75", "125")  # unrelated sizes often share these
_UNRELATED = 4.0  # times: a reused letter, more likely than a slip
_ROUNDED_OFF = (0.94, 1.3)  # a computed size is rounded up further than down


class Evidence:
    def __init__(self, work: Work) -> None:
        self.work, self.scope = work, work.scope

    def weight(self, use: Use, value: Value) -> int:
        return sum(self._for_and_against(use, value).values())

    def _for_and_against(self, use: Use, value: Value) -> dict[str, int]:
        symbol, number, place, working = use.symbol, use.number, use.place, use.calculation
        is_adapted = self._is_adapted(use, value)
        if self.scope.are_symbols_unique:
            return {"own notation": SURE * (not is_adapted or bool(working and working.is_in_own_notation))}
        distance, is_same_part = place.order - value.place.order, place.part == value.place.part
        expected = value.value * value.nearest_scale(number)
        ratio, is_transposed = number.value / expected, are_transposed(number.value, expected)
        is_slip = is_slip_for(number, value) and significant_digits(number.value) not in COMMON_DIGITS
        distinct = {
            significant_digits(v.value)
            for v in self.scope.above(symbol, place)
            if not v.repeats and v.origin in ("stated", "computed")
        }
        is_short = len(significant_digits(number.value)) < min(3, len(significant_digits(value.value)))
        is_own_legend = value.is_in_legend and self.work.next_calculation(value.place) is working
        return {
            "in its own legend": 2 * is_own_legend,
            "just above": is_same_part and distance <= JUST_ABOVE,
            "near": 1 + (is_same_part or distance <= NEARBY),
            "in another chapter": -(place.part.chapter != value.place.part.chapter)
            * (2 - symbol.is_specific),
            "specific symbol": symbol.is_specific,
            "computed": value.is_computed,
            "slip of the pen": 2 * is_slip + 2 * is_transposed,
            "formula adapted": -(3 if is_slip else 4) * is_adapted,
            "value of its kin": -self.kinship(use),
            "mentioned": -5 * self._is_mentioned(use, value),
            "other values": -min(2, len(distinct) - 1) * (distance > JUST_ABOVE),
            "unrelated size": -(2 + (not 0.1 < ratio < 10))
            * (not is_slip and not 1 / _UNRELATED < ratio < _UNRELATED),
            "elsewhere in the working": -4 * self._is_among_the_others(use, value),
            "its usual number": -3 * self._is_habitual(use, value),
            "unread line between": -2 * self.scope.has_gap(value.place, place),
            "rounded off": -3
            * (value.is_computed and is_short and _ROUNDED_OFF[0] < ratio < _ROUNDED_OFF[1]),
            "other meaning": -4 * (not is_transposed and self._has_other_meaning(use, value)),
            "conversion factor": -4 * (is_conversion(number) and number.value != 1),
        }

    def _is_among_the_others(self, use: Use, value: Value) -> bool:
        """Whether the working has this value too, so that its numbers may just be in another order."""
        operands = use.calculation.operands.values() if use.calculation else ()
        return any(
            is_near(other.value, value.value, 0.002)
            for other in operands
            if other.symbol != use.symbol
            and not (other.is_named_source and other.source and other.source.place.order >= value.place.order)
        )

    def _is_habitual(self, use: Use, value: Value) -> bool:
        """Whether several lines have this number for the symbol, against a value that is only stated."""
        uses = self.work.uses_near(use.symbol, use.place, JUST_ABOVE)
        lines = {other.calculation for other in uses if other.number.value == use.number.value}
        return value.origin == "stated" and len(lines) > 2

    def kinship(self, use: Use) -> int:
        """How well the number is accounted for by the same letter under another subscript."""
        symbol, number, place = use.symbol, use.number, use.place
        below = (v for v in self.scope.kin_below(symbol, place) if v.place.order - place.order <= JUST_ABOVE)
        kin = [
            other
            for other in (*self.scope.kin_above(symbol, place), *below)
            if other.symbol != symbol
            and (scale := other.scale_to(number))
            and is_near(number.value, other.value * scale, 0.02)
        ]
        if not kin:
            return 0
        is_generic = not symbol.is_specific or use.calculation is None
        if is_generic or any(other.symbol and symbol.is_short_for(other.symbol) for other in kin):
            return 4
        is_near_by = any(place.order - other.place.order <= NEARBY for other in kin)
        # A long number fetched from far away was fetched on purpose.
        return 1 if is_near_by else 2 * (len(significant_digits(number.value)) > 3)

    def _is_adapted(self, use: Use, value: Value) -> bool:
        """Whether a formula is worked again for another stream or machine, which has values of its own."""
        working = use.calculation
        if working is None or working.formula is None:
            return False
        is_spent = working.last_use is not None and working.last_use.place.seen > value.place.seen
        # In a ratio such as μ/μ_w, one value for both is an assumption.
        others = (o for o in working.operands.values() if o.symbol != use.symbol and o.source)
        is_shared = use.number.step != 1 and any(other.value == use.number.value for other in others)
        return (
            is_spent
            or is_shared
            or working.formula.subject != working.subject
            or use.symbol == working.subject
        )

    def _is_mentioned(self, use: Use, value: Value) -> bool:
        """Whether the work gives this number elsewhere, for a quantity of the same kind."""
        dimension = value.unit.dimension if value.unit else None
        below = self.scope.with_digits_below(use.number, use.place)
        for other in (*self.scope.with_digits(use.number, use.place), *below):
            is_alike = (other.unit.dimension if other.unit else None) == dimension
            is_near_by = abs(use.place.order - other.place.order) <= JUST_ABOVE
            is_since = value.place.seen < other.place.seen < use.place.seen
            if (
                other.origin == "quoted"
                and not other.words.endswith("=")
                and (is_alike or is_near_by)
                and (is_since or is_near_by)
                and other.scale_to(use.number)
            ):
                return True
        return False

    def _has_other_meaning(self, use: Use, value: Value) -> bool:
        if value.symbol is None or (
            value.symbol == use.symbol and not use.symbol.is_spelt_like(value.symbol)
        ):
            return True
        rule = use.calculation.rule if use.calculation else None
        roles = rule.roles.get(use.number) if rule else None
        legend, declared = self.scope.legend(use.symbol, use.place) or (None, value.place)
        units = (use.number.unit, legend.unit if legend else None, roles[0].unit if roles else None)
        is_other_kind = value.unit and any(unit and unit.dimension != value.unit.dimension for unit in units)
        return bool(is_other_kind) or (
            declared.order > value.place.order and declared.part != value.place.part
        )


def is_slip_for(number: Num, value: Value) -> bool:
    """Digits swapped, or the point moved by one or two places."""
    expected = value.value * value.nearest_scale(number)
    has_digits = bool(expected) and len(significant_digits(number.value)) > 1
    is_moved = has_digits and abs(decades_between(number.value, expected, 1e-6)) in (1, 2)
    return is_moved or (has_digits and are_transposed(number.value, expected))
