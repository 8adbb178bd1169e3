"""Mended values carried through the student's own chain, one fault at a time and all together."""

import math
from dataclasses import dataclass, field

from hexrules.audit.findings.finding import Judgement
from hexrules.audit.maths.expression import Node, Num, evaluate
from hexrules.audit.maths.measures import is_near
from hexrules.audit.work.items import Operand
from hexrules.audit.work.values import SAME_VALUE, Value

_MOST_ROOTS = 12  # faults followed through one value; those that move it most are kept
_NO_CHANGE = 0.002


@dataclass(frozen=True)
class Mended:
    """What a value would be without the faults behind it."""

    right: float | None = None  # with all of them mended, where that changes it
    if_mended: dict[Judgement, float] = field(default_factory=dict)  # with that one alone mended
    own: Judgement | None = None  # the judgement on the line that gives the value


class Carrier:
    def __init__(self) -> None:
        self._mended: dict[Value, Mended] = {}

    def record(self, value: Value, mended: Mended) -> None:
        self._mended[value] = mended

    def record_fault(self, value: Value, fault: Judgement, right: float | None) -> None:
        if right is not None and differs(right, value.value):
            self.record(value, Mended(right, {fault: right}, fault))

    def of(self, value: Value) -> Mended:
        origin, scale = value, 1.0
        while origin not in self._mended and origin.repeats:
            origin, factor = origin.repeats
            scale *= factor
        mended = self._mended.get(origin, Mended())
        if origin is not value and mended.right is not None:
            moved = {fault: value.value + (v - origin.value) * scale for fault, v in mended.if_mended.items()}
            mended = Mended(value.value + (mended.right - origin.value) * scale, moved, mended.own)
        self._mended[value] = mended
        return mended

    def is_mended_as(self, value: Value, number: Num) -> bool:
        """Whether a later line has put in what this value should have been."""
        mended = self.of(value)
        own = mended.if_mended.get(mended.own) if mended.own else None
        is_just_in_si = value.unit and value.unit.factor != 1 and value.scale_to(number) == value.unit.factor
        if (
            own
            and value.unit
            and value.unit.factor != 1
            and is_near(number.value, own * value.unit.factor, SAME_VALUE)
        ):
            return True
        return bool(own and not is_just_in_si and is_near(number.value, own, 2 * SAME_VALUE))

    def through(self, node: Node, scale: float, operands: dict[Node, Operand]) -> Mended:
        """What `node` gives once the faults above it are mended."""
        sourced = ((operand, operand.source) for operand in operands.values() if operand.source)
        tainted = [(o, source, m) for o, source in sourced if (m := self.of(source)).right is not None]
        if not tainted:
            return Mended()

        def value_with(root: Judgement | None) -> float:
            values = {}
            for operand, source, mended in tainted:
                right = mended.right if root is None else mended.if_mended.get(root)
                if right is not None:
                    values[operand.node] = operand.value + (right - source.value) * operand.scale
            return evaluate(node, values) * scale

        own = evaluate(node) * scale
        roots = {root: value_with(root) for *_, mended in tainted for root in mended.if_mended}
        moved = [(root, value) for root, value in roots.items() if differs(value, own)]
        moved.sort(key=lambda item: -abs(item[1] - own))
        right = value_with(None)
        # Where mending gives no value, or turns the sign, the chain has left what the work meant.
        is_sensible = right * own >= 0
        return Mended(right, dict(moved[:_MOST_ROOTS])) if moved and is_sensible else Mended()


def differs(value: float, other: float) -> bool:
    return not math.isnan(value) and not is_near(value, other, _NO_CHANGE)
