"""Conclusions: an inequality that is false, a check declared passed that fails, a size adopted too small."""

import operator
from collections.abc import Callable, Iterator
from dataclasses import dataclass, replace

from hexrules.audit.measures import figure, is_near
from hexrules.audit.memory import Known, Memory
from hexrules.audit.report.entries import Finding
from hexrules.audit.statements.cues import says
from hexrules.wording import Message

_RELATIONS = {"<": operator.lt, ">": operator.gt, "≤": operator.le, "≥": operator.ge}
_TURNED = {"<": ">", ">": "<", "≤": "≥", "≥": "≤"}
_TIE = 0.002
_ADOPTION_REACH = 4  # statements between a computed size and the one adopted for it
_ROUNDED_DOWN = 0.05  # a size this far below the computed one is a fair rounding, unless that is a minimum
_SIZES = ((), (("m", 1),), (("m", 2),), (("m", 3),))  # counts, lengths, areas and volumes


@dataclass(frozen=True)
class Claim:
    """That `left` stands in `relation` to `right`."""

    left: Known
    relation: str
    right: Known
    line: int
    tolerance: float = _TIE

    def holds(self, value_of: Callable[[Known], float] = lambda known: known.value) -> bool:
        compare = _RELATIONS[self.relation]
        pairs = self._in_one_unit(value_of(self.left), value_of(self.right))
        return any(compare(a, b) or is_near(a, b, self.tolerance) for a, b in pairs)

    def _in_one_unit(self, a: float, b: float) -> Iterator[tuple[float, float]]:
        first, second = self.left.unit, self.right.unit
        if (
            first
            and second
            and first.dimension == second.dimension
            and bool(first.offset) == bool(second.offset)
        ):
            yield first.to_si(a), second.to_si(b)
            return
        yield a, b
        # With a unit on one side only, the other may be in SI, if the printed numbers suggest it.
        if not 0.02 < abs(self.left.value / (self.right.value or 1)) < 50:
            yield (first.to_si(a) if first else a), (second.to_si(b) if second else b)

    def fails_on_own_numbers(self) -> bool:
        return not self.holds(own_value)

    def worded(self, code: str, value_of: Callable[[Known], float]) -> Message:
        """The computed side comes first, and both are in one unit."""
        left, relation, right = self.left, self.relation, self.right
        if right.origin == "computed" and left.origin != "computed" and code != "audit.false_inequality":
            left, relation, right = right, _TURNED[relation], left
        unit, value = right.unit or left.unit, value_of(left)
        if left.unit and unit and left.unit.dimension == unit.dimension:
            value *= left.unit.factor / unit.factor
        else:
            unit = left.unit or unit
        shown = {"left": figure(value, unit), "right": figure(value_of(right), right.unit or unit)}
        return Message(code, **shown, relation=relation, line=self.line)

    def faults_behind(self) -> set[int]:
        return {*self.left.if_mended, *self.right.if_mended}

    def overturned_by(self) -> Iterator[tuple[int, Message]]:
        """The faults whose mending, alone, makes this claim false."""
        for fault in sorted(self.faults_behind()) if self.holds() else ():

            def mended(known: Known, fault: int = fault) -> float:
                return known.if_mended.get(fault, known.value)

            if not self.holds(mended):
                recovers = self.holds(lambda known: known.value if known.right is None else known.right)
                # A failure that only other faults bring about is none, unless the line's own numbers show it.
                if not recovers or fault in (self.left.entry, self.right.entry):
                    yield (
                        fault,
                        self.worded("audit.overturns_alone" if recovers else "audit.overturns", mended),
                    )


def own_value(known: Known) -> float:
    """What a line's own numbers give, where its printed result is wrong."""
    is_wrong = known.entry in known.if_mended and known.recomputed is not None
    return known.recomputed if is_wrong and known.recomputed is not None else known.value


def false_claim(claim: Claim) -> Finding:
    return Finding("verdict", claim.worded("audit.false_inequality", lambda known: known.value))


def false_verdict(claim: Claim) -> Finding:
    return Finding("verdict", claim.worded("audit.false_verdict", own_value))


def adoption(adopted: Known, memory: Memory) -> Claim | None:
    """The claim that an adopted size is no less than the one just computed for it."""
    assert adopted.symbol
    recent = [
        known
        for known in memory.by_family.get(adopted.symbol.family, ())
        if known.origin == "computed" and adopted.place.order - known.place.order <= _ADOPTION_REACH
    ]
    required = next(
        (known for known in recent if known.symbol == adopted.symbol), recent[0] if recent else None
    )
    if required is None or (required.unit and required.unit.dimension.powers not in _SIZES):
        return None
    if required.unit and adopted.unit and required.unit.dimension != adopted.unit.dimension:
        return None
    is_own = required.symbol == adopted.symbol
    is_strict = (required.is_minimum or (is_own and says("minimum", required.words))) and bool(
        required.is_minimum or required.unit
    )
    claim = Claim(adopted, "≥", required, adopted.place.line, 0.01 if is_strict else _ROUNDED_DOWN)
    # Otherwise the writer's intent shows in having rounded up.
    is_size = bool(required.unit or adopted.unit) or adopted.number.step == 1
    return claim if is_strict or (is_size and claim.holds()) else None


def too_small(claim: Claim) -> Finding:
    return Finding(
        "verdict", replace(claim, line=claim.right.place.line).worded("audit.adopted_too_small", own_value)
    )
