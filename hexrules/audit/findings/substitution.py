"""Is each number the one that the work gives for its symbol?

Writers reuse letters, so a mismatch is weighed: by how near the value is given, and by what else in the
work could account for the number. One misprinted datum is likelier than several wrong lines.
"""

from dataclasses import dataclass, replace

from hexrules.audit.findings.carrying import Carrier
from hexrules.audit.findings.finding import Fault, Finding
from hexrules.audit.maths.digits import are_transposed, decades_between
from hexrules.audit.maths.expression import Num
from hexrules.audit.maths.measures import figure, is_near, significant_digits
from hexrules.audit.maths.terms import is_conversion
from hexrules.audit.work.items import Calculation, Operand
from hexrules.audit.work.values import Value
from hexrules.audit.work.whole import Use, Work, uses_in
from hexrules.wording import Message

SURE, LIKELY = 3, 2  # the weights of a fault and of a doubt
_JUST_ABOVE, _NEARBY = 10, 30  # statements
_COMMON_DIGITS = ("12", "15", "25", "75", "125")  # unrelated sizes often share these
_UNRELATED = 4.0  # times: a reused letter, more likely than a slip
_ROUNDED_OFF = (0.94, 1.3)  # a computed size is rounded up further than down


@dataclass(frozen=True)
class Mismatch:
    use: Use
    value: Value  # that belongs there
    weight: int

    @property
    def expected(self) -> float:
        return self.value.value * self.value.nearest_scale(self.use.number)

    @property
    def details(self) -> dict[str, object]:
        return {
            "symbol": (self.value.symbol or self.use.symbol).text,
            "used": figure(self.use.number.value),
            "stated": figure(self.value.value, self.value.unit),
            "line": self.value.place.line,
        }

    @property
    def doubt(self) -> Message | None:
        return None if self.weight >= SURE else Message("audit.doubt_number", **self.details)


class Substitutions:
    def __init__(self, work: Work, carrier: Carrier) -> None:
        self.work, self.scope, self.carrier = work, work.scope, carrier

    def faults_in(self, working: Calculation) -> list[Fault]:
        """Doubtful ones too, and those with any weight at all if mending them gives the printed result."""
        uses = {(use.symbol, use.number.value): use for use in uses_in(working)}
        found = (self.mismatch(use) for use in uses.values())
        return [self._fault(mismatch, working) for mismatch in found if mismatch]

    def mismatch(self, use: Use) -> Mismatch | None:
        symbol, number, place = use.symbol, use.number, use.place
        values = [*self.scope.above(symbol, place), *self._below(use)]
        if any(self._explains(value, number) for value in values):
            return None
        value = self._same_digits(use) or (
            self.scope.in_force(symbol, place) if values else self._taken_for(use)
        )
        if value is None or not value.value or self.other_number_for(value):
            return None
        near = (
            v for v in values if v.value and is_near(number.value, v.value * v.nearest_scale(number), 0.03)
        )
        weight = sum(self.evidence(use, value).values())
        return Mismatch(use, next(near, value), weight) if weight >= LIKELY else None

    def _below(self, use: Use) -> list[Value]:
        """A value may be given after its use, though not by the line that uses it."""
        below = self.scope.below(use.symbol, use.place)
        return [
            v
            for v in below
            if v.place.part == use.place.part and not v.repeats and not self.scope.are_symbols_unique
        ]

    def _explains(self, value: Value, number: Num) -> bool:
        right = self.carrier.of(value).right
        exact = replace(number, step=min(number.step, abs(number.value) / 100))
        is_mended = self.carrier.is_mended_as(value, number) or (right and value.scale_to(exact, right))
        return value.explains(number) or bool(is_mended)

    def _same_digits(self, use: Use) -> Value | None:
        """A bare d may stand for d_вн, whose digits it has."""
        is_telling = not use.symbol.index and significant_digits(use.number.value) not in _COMMON_DIGITS
        kin = self.scope.kin_above(use.symbol, use.place) if is_telling else []
        kin = [
            value
            for value in kin
            if use.place.order - value.place.order <= _NEARBY
            and not value.place.part.is_rival_of(use.place.part)
        ]
        taken = (
            {operand.source for operand in use.calculation.operands.values()} if use.calculation else set()
        )
        return next(
            (value for value in kin if value not in taken and value.unit and is_slip_for(use.number, value)),
            None,
        )

    def _taken_for(self, use: Use) -> Value | None:
        """The result that an earlier line has put in for a symbol that is never given a value itself."""
        earlier = [
            u
            for u in self.work.uses_near(use.symbol, use.place, _JUST_ABOVE)
            if u.place.order < use.place.order
        ]
        for other in earlier if use.symbol.is_specific and not self._kinship(use) else ():
            source = other.calculation.operands[other.number].source if other.calculation else None
            if source and source.is_computed and len(significant_digits(source.value)) > 2:
                return (
                    None
                    if self._explains(source, use.number) or source.place.part.is_rival_of(use.place.part)
                    else source
                )
        return None

    def other_number_for(self, datum: Value) -> list[Use]:
        """The lines that take a stated value, if there are several and all put in one other number."""
        if datum.symbol is None or datum.origin != "stated" or datum.repeats or self.scope.are_symbols_unique:
            return []
        later = (use for use in self.work.uses_near(datum.symbol, datum.place, _NEARBY) if use.calculation)
        uses = [use for use in later if self.scope.in_force(datum.symbol, use.place) is datum]
        is_one_number = len({significant_digits(use.number.value) for use in uses}) == 1
        is_several = len({use.calculation for use in uses}) > 1
        alike = self.scope.with_digits(datum.number, datum.place)
        is_confirmed = any(other.symbol and other.symbol.family == datum.symbol.family for other in alike)
        return (
            uses
            if is_several and is_one_number and not (is_confirmed or datum.explains(uses[0].number))
            else []
        )

    def evidence(self, use: Use, value: Value) -> dict[str, int]:
        """What speaks for a fault, and what against."""
        symbol, number, place, working = use.symbol, use.number, use.place, use.calculation
        is_adapted = self._is_adapted(use, value)
        if self.scope.are_symbols_unique:
            return {"own notation": SURE * (not is_adapted or bool(working and working.is_in_own_notation))}
        distance, is_same_part = place.order - value.place.order, place.part == value.place.part
        expected = value.value * value.nearest_scale(number)
        ratio, is_transposed = number.value / expected, are_transposed(number.value, expected)
        is_slip = is_slip_for(number, value) and significant_digits(number.value) not in _COMMON_DIGITS
        distinct = {
            significant_digits(v.value)
            for v in self.scope.above(symbol, place)
            if not v.repeats and v.origin in ("stated", "computed")
        }
        is_short = len(significant_digits(number.value)) < min(3, len(significant_digits(value.value)))
        is_own_legend = value.is_in_legend and self.work.next_calculation(value.place) is working
        return {
            "in its own legend": 2 * is_own_legend,
            "just above": is_same_part and distance <= _JUST_ABOVE,
            "near": 1 + (is_same_part or distance <= _NEARBY),
            "in another chapter": -(place.part.chapter != value.place.part.chapter)
            * (2 - symbol.is_specific),
            "specific symbol": symbol.is_specific,
            "computed": value.is_computed,
            "slip of the pen": 2 * is_slip + 2 * is_transposed,
            "formula adapted": -3 * is_adapted,
            "value of its kin": -self._kinship(use),
            "mentioned": -5 * self._is_mentioned(use, value),
            "other values": -min(2, len(distinct) - 1) * (distance > _JUST_ABOVE),
            "unrelated size": -2 * (not is_slip and not 1 / _UNRELATED < ratio < _UNRELATED),
            "elsewhere in the working": -4 * self._is_among_the_others(use, value),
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

    def _kinship(self, use: Use) -> int:
        """How well the number is accounted for by the same letter under another subscript."""
        symbol, number, place = use.symbol, use.number, use.place
        below = (v for v in self.scope.kin_below(symbol, place) if v.place.order - place.order <= _JUST_ABOVE)
        kin = [
            other
            for other in (*self.scope.kin_above(symbol, place), *below)
            if (scale := other.scale_to(number)) and is_near(number.value, other.value * scale, 0.02)
        ]
        if not kin:
            return 0
        is_generic = not symbol.is_specific or use.calculation is None
        if is_generic or any(other.symbol and symbol.is_short_for(other.symbol) for other in kin):
            return 4
        return int(any(place.order - other.place.order <= _NEARBY for other in kin))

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
            is_near_by = abs(use.place.order - other.place.order) <= _JUST_ABOVE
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

    def finding(self, mismatch: Mismatch) -> Finding:
        use, number, details = mismatch.use, mismatch.use.number, mismatch.details
        if are_transposed(number.value, mismatch.expected):
            return Finding("substitution", Message("audit.transposed_number", **details))
        if decades_between(number.value, mismatch.expected):
            return Finding("substitution", Message("audit.misplaced_point", **details))
        for other in (
            self.scope.with_digits(number, use.place) if len(significant_digits(number.value)) > 2 else ()
        ):
            if other.symbol and other.symbol != use.symbol and other.value == number.value:
                details |= {"other": other.symbol.text, "other_line": other.place.line}
                return Finding("substitution", Message("audit.number_of_other_symbol", **details))
        return Finding("substitution", Message("audit.other_number", **details))

    def _fault(self, mismatch: Mismatch, working: Calculation) -> Fault:
        use, value = mismatch.use, mismatch.value
        scale = value.nearest_scale(use.number)
        right = Num(value.value * scale, value.number.step * scale, unit=use.number.unit)
        operands = working.operands.values()
        twins = [o.node for o in operands if o.symbol == use.symbol and o.value == use.number.value]
        source = Operand(right, use.symbol, True, value, scale)
        return Fault(
            self.finding(mismatch), dict.fromkeys(twins, right), sources={right: source}, doubt=mismatch.doubt
        )


def is_slip_for(number: Num, value: Value) -> bool:
    """Digits swapped, or the point moved by one or two places."""
    expected = value.value * value.nearest_scale(number)
    has_digits = bool(expected) and len(significant_digits(number.value)) > 1
    is_moved = has_digits and abs(decades_between(number.value, expected, 1e-6)) in (1, 2)
    return is_moved or (has_digits and are_transposed(number.value, expected))
