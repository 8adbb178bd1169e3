"""Values with no working: one that is misprinted or misquoted, and one restated in another unit."""

from hexrules.audit.findings.carrying import Carrier
from hexrules.audit.findings.evidence import SURE, is_slip_for
from hexrules.audit.findings.finding import Finding, Judgement
from hexrules.audit.findings.substitution import Substitutions
from hexrules.audit.maths.measures import figure, is_near, significant_digits
from hexrules.audit.work.items import Conversion, Datum
from hexrules.audit.work.scope import Scope
from hexrules.basics.wording import Message

_GARBLED = 0.05


def judge_misprinted(datum: Datum, substitutions: Substitutions) -> Judgement | None:
    """A stated value for which every later line has the same slip of the pen."""
    value = datum.value
    uses = substitutions.other_number_for(value)
    if not uses or not value.symbol or not value.value:
        return None
    number = uses[0].number
    is_slip = is_slip_for(number, value)
    if not is_slip and substitutions.evidence.weight(uses[0], value) < SURE:
        return None
    judgement = Judgement.on(value, datum.text)
    lines = sorted({use.place.line for use in uses})
    details = {"symbol": value.symbol.text, "stated": figure(value.value), "used": figure(number.value)}
    if not is_slip or value.unit is None or value.unit.factor != 1:  # the lines may work in another unit
        judgement.doubt = Message("audit.doubt_datum", lines=lines, **details)
    else:
        judgement.findings = (Finding("misprint", Message("audit.misprinted_datum", lines=lines, **details)),)
        judgement.right = number.value / value.nearest_scale(number)
    return judgement


def judge_misquoted(datum: Datum, scope: Scope, carrier: Carrier) -> Judgement | None:
    """A legend that means to repeat a computed value, and gives nearly that, but not that."""
    value, symbol = datum.value, datum.value.symbol
    earlier = (
        scope.in_force(symbol, value.place) if symbol and value.is_in_legend and not value.repeats else None
    )
    if (
        not (symbol and earlier and earlier.value and earlier.origin == "computed")
        or value.origin == "adopted"
    ):
        return None
    if any(
        v.explains(value.number) or carrier.is_mended_as(v, value.number)
        for v in scope.above(symbol, value.place)
    ):
        return None
    right = earlier.value * earlier.nearest_scale(value.number)
    is_close = is_near(value.value, right, _GARBLED) and len(significant_digits(value.value)) > 2
    is_garbled = symbol.is_specific and (is_close or is_slip_for(value.number, earlier))
    if not (scope.are_symbols_unique or is_garbled):
        return None
    details = {"used": figure(value.value, value.unit), "stated": figure(earlier.value, earlier.unit)}
    why = Message("audit.misquoted", symbol=symbol.text, line=earlier.place.line, **details)
    judgement = Judgement.on(value, datum.text)
    judgement.findings, judgement.right = (Finding("substitution", why),), right
    carrier.record_fault(value, judgement, right)
    return judgement


def judge_conversion(step: Conversion, carrier: Carrier) -> Judgement | None:
    before, after = step.before, step.after
    judgement = Judgement.on(after, step.text)
    if after.repeats or after.origin == "adopted":
        is_own_entry = step.is_alone and before.unit and after.unit and before.unit != after.unit
        return judgement if is_own_entry else None
    first, second = before.unit, after.unit
    if (
        first
        and second
        and step.is_convertible
        and first.factor != second.factor
        and first.mark == second.mark
    ):
        judgement.right = right = before.value * first.factor / second.factor
        details = {"value": figure(before.value, first), "printed": figure(after.value, second)}
        why = Message("audit.wrong_conversion", right=figure(right, second), **details)
        judgement.findings = (Finding("unit", why),)
        carrier.record_fault(after, judgement, right)
    else:
        judgement.unchecked = Message("audit.unexplained_step")
    return judgement
