"""A result restated in another unit, or rounded off: `10097 Па ≈ 10,1 кПа`, `2,21 ≈ 3`."""

from dataclasses import dataclass

from hexrules.audit.expression import Num
from hexrules.audit.measures import CLOCK, THOUSANDS, Unit, figure, is_near
from hexrules.audit.memory import Known, is_rounding
from hexrules.audit.report.entries import Finding
from hexrules.wording import Message

_ROUNDED_OFF = 0.25  # how far a result may be moved to reach a round or standard figure
_OLD_UNITS = 0.035  # an atmosphere is often taken as 0.1 MPa


@dataclass(frozen=True)
class Conversion:
    scale: float | None = None  # None where nothing explains the step
    is_rounded_off: bool = False
    finding: Finding | None = None
    right: float | None = None


def check_conversion(known: Known, number: Num, unit: Unit | None) -> Conversion:
    before = known.unit
    is_convertible = bool(before and unit and before.dimension == unit.dimension)
    if before and unit and is_convertible:
        scales = [before.factor / unit.factor]
        if abs(unit.from_si(before.to_si(known.value)) - number.value) < 0.7 and before.offset != unit.offset:
            return Conversion(1.0)
    else:
        scales = [
            1.0,
            *(s for u, power in ((before, 1), (unit, -1)) if u for s in [u.factor**power]),
            *THOUSANDS,
            *CLOCK,
        ]
    for scale in scales:
        if is_rounding(number, known.value * scale, known.number.step * scale):
            return Conversion(scale)
    right = known.value * scales[0]
    is_count = number.step == 1 and scales[0] == 1 and abs(number.value - right) < 1
    if is_count or is_near(number.value, right, _ROUNDED_OFF if scales[0] == 1 else _OLD_UNITS):
        return Conversion(scales[0], is_rounded_off=True)
    if not (is_convertible and scales[0] != 1) or (before and unit and before.mark != unit.mark):
        return Conversion()
    if len(str(abs(number.value)).strip("0.")) <= 2 and is_near(number.value, right, _ROUNDED_OFF):
        return Conversion(scales[0], is_rounded_off=True)
    details = {
        "value": figure(known.value, before),
        "printed": figure(number.value, unit),
        "right": figure(right, unit),
    }
    return Conversion(finding=Finding("unit", Message("audit.wrong_conversion", **details)), right=right)
