"""Values that only repeat earlier ones: in a legend, in another unit, or in a comparison."""

from hexrules.audit.maths.measures import CLOCK, THOUSANDS, is_near
from hexrules.audit.work.items import Conversion, Datum, Side
from hexrules.audit.work.outline import Place
from hexrules.audit.work.scope import Scope
from hexrules.audit.work.values import is_rounding

_ROUNDED_OFF = 0.25  # how far a result may be moved to reach a round or standard figure
_OLD_UNITS = 0.035  # an atmosphere is often taken as 0.1 MPa
_JUST_ABOVE = 6  # statements


def link_datum(datum: Datum, scope: Scope) -> None:
    """A value that is only repeated, under any of its names, keeps the faults that it carries."""
    value = datum.value
    for name in reversed(datum.names) if value.origin == "stated" else ():
        earlier = scope.in_force(name, value.place)
        if earlier and (scale := earlier.scale_to(value.number)):
            value.repeat(earlier, scale)
            return


def link_side(side: Side, place: Place, scope: Scope) -> None:
    if side.value is None:
        found = scope.in_force(side.symbol, place) if side.symbol else None
        side.value = found if found and found.place.part == place.part else None
        return
    number = side.value.number
    for earlier in scope.with_digits(number, side.value.place) if side.is_quoted else ():
        is_recent = place.order - earlier.place.order <= _JUST_ABOVE or earlier.number.text == number.text
        scale = earlier.scale_to(number)
        if earlier.is_computed and is_recent and scale and len(earlier.number.text) > 2:
            side.value.repeat(earlier, scale)
            return


def explain_conversion(step: Conversion) -> None:
    """`10097 Па ≈ 10,1 кПа` repeats a value, and `2,21 ≈ 3` adopts another in its place."""
    before, after = step.before, step.after
    if step.is_convertible:
        assert before.unit and after.unit
        scales = [before.unit.factor / after.unit.factor]
        gap = after.unit.from_si(before.unit.to_si(before.value)) - after.value
        if abs(gap) < 0.7 and before.unit.offset != after.unit.offset:
            after.repeat(before, 1.0)
            return
    else:
        own = (unit.factor**power for unit, power in ((before.unit, 1), (after.unit, -1)) if unit)
        scales = [1.0, *own, *THOUSANDS, *CLOCK]
    for scale in scales:
        if is_rounding(after.number, before.value * scale, before.number.step * scale):
            after.repeat(before, scale)
            return
    right, is_same_unit = before.value * scales[0], scales[0] == 1
    is_count = after.number.step == 1 and is_same_unit and abs(after.value - right) < 1
    is_round = is_same_unit or len(str(abs(after.value)).strip("0.")) <= 2
    if is_count or is_near(after.value, right, _ROUNDED_OFF if is_round else _OLD_UNITS):
        after.origin, after.unit = "adopted", after.unit or before.unit
