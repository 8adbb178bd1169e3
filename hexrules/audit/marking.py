"""Put every check to one working, mend it, and carry earlier faults through it."""

import math
from dataclasses import replace

from hexrules.audit.carrying import carry, differs
from hexrules.audit.checks import arithmetic
from hexrules.audit.checks.causes import wrong_sum
from hexrules.audit.checks.fractions import check_fractions
from hexrules.audit.checks.substitution import check_substitution
from hexrules.audit.checks.units import check_units, implied_scale, right_in_si
from hexrules.audit.expression import Node, Num, Op, evaluate, swap
from hexrules.audit.measures import THOUSANDS, figure, is_near
from hexrules.audit.memory import Known, Memory
from hexrules.audit.report.entries import Entry, Finding
from hexrules.audit.report.ledger import Ledger
from hexrules.audit.typeset import line_latex
from hexrules.audit.working import Fault, Operand, Working, learn_uses
from hexrules.wording import Message


def mark(working: Working, text: str, memory: Memory, ledger: Ledger, rule_faults: list[Fault]) -> Known:
    """Write the working's entry, and give its result."""
    entry = Entry(
        line=working.place.line,
        position=working.place.position,
        text=text,
        status="ok",
        quantity=working.quantity
        if working.is_scope_known
        else working.subject.text
        if working.subject
        else None,
        unit=working.unit.spelling if working.unit else "",
        printed=working.result.value,
    )
    known = Known(
        working.subject, working.result, working.unit, working.place, "computed", words=working.words
    )
    known.quantity = working.quantity
    known.sources = tuple(operand.source for operand in working.operands.values() if operand.source)
    doubt = _settle_scale(working)
    known.recomputed = working.recomputed
    entry = replace(entry, recomputed=working.recomputed)
    if doubt:
        known.entry = ledger.add(replace(entry, status="unchecked", note=doubt))
        return known
    faults = _faults(working, memory, rule_faults)
    learn_uses(working, memory)
    if faults:
        _enter_fault(working, entry, known, faults, ledger)
    else:
        _enter_sound(working, entry, known, ledger)
    return known


def _settle_scale(working: Working) -> Message | None:
    """Accept a change of unit that the operands' units explain; doubt one that only an unknown unit might."""
    if arithmetic.holds(working):
        return None
    if (scale := implied_scale(working)) and arithmetic.holds(working, scale=scale):
        working.scale = scale
        return None
    if working.unit:
        return None
    has_unit = working.unknown_unit or (working.reading and working.reading.outputs[0].unit.dimension.powers)
    is_percentage = 0 < working.result.value <= 100 and (not scale or _may_be_percent(working))
    for guess in (*(THOUSANDS if has_unit or not scale else ()), *[100.0] * is_percentage):
        if is_near(working.recomputed * guess, working.result.value, 0.06) and arithmetic.holds(
            working, scale=guess
        ):
            working.scale = guess if has_unit else working.scale
            return None if has_unit else Message("audit.unknown_scale", factor=figure(guess))
    if working.unknown_unit and arithmetic.could_be_other_unit(working):
        return Message("audit.unknown_unit", unit=working.unknown_unit)
    return None


def _may_be_percent(working: Working) -> bool:
    return working.reading is None or working.reading.outputs[0].display.factor != 1


def _faults(working: Working, memory: Memory, rule_faults: list[Fault]) -> list[Fault]:
    slips = list(check_substitution(working, memory))
    slips = [_in_fitting_unit(working, slips[0])] if len(slips) == 1 else slips
    taken = {node for fault in slips for node in fault.mend}
    rule_faults = [*rule_faults, *(() if slips else check_fractions(working))]
    others = [fault for fault in rule_faults if not taken & fault.mend.keys()]
    units = [] if slips or any(fault.finding.kind == "formula" for fault in others) else check_units(working)
    taken = {node for fault in units for node in fault.mend}
    faults = [*slips, *units, *(fault for fault in others if not taken & fault.mend.keys())]
    if arithmetic.holds(working):
        return faults
    mended, scale = _mended(working, faults)
    if any(fault.mend for fault in faults) and arithmetic.holds(working, mended, scale):
        result_stands = Finding("misprint", Message("audit.misprint"))
        return [Fault(result_stands), *faults]
    return [wrong_sum(working, memory, may_guess=not faults), *faults]


def _in_fitting_unit(working: Working, slip: Fault) -> Fault:
    """The number that mends a slip, in the unit that the working's other numbers call for."""
    ((number, operand),) = slip.sources.items()
    source = operand.source
    right = (
        source
        and source.unit
        and right_in_si(working, dict.fromkeys(slip.mend, source.value * source.unit.factor))
    )
    for scale in (1.0, *THOUSANDS[:4]) if right else ():
        scaled = Num(evaluate(number) * scale) if scale != 1 else number
        mend = dict.fromkeys(slip.mend, scaled)
        if right and is_near(evaluate(swap(working.node, mend)) * working.scale, right, 0.002):
            return replace(
                slip, mend=mend, sources={scaled: replace(operand, node=scaled, scale=operand.scale * scale)}
            )
    return slip


def _mended(working: Working, faults: list[Fault]) -> tuple[Node, float]:
    node = working.node
    # A mend that rebuilds part of the formula still holds the numbers that the others replace.
    rebuilt: dict[Node, Node] = {
        old: new for fault in faults for old, new in fault.mend.items() if isinstance(old, Op)
    }
    replaced = {old: new for fault in faults for old, new in fault.mend.items() if old not in rebuilt}
    return swap(swap(node, rebuilt), replaced), working.scale * math.prod(fault.rescale for fault in faults)


def _enter_fault(working: Working, entry: Entry, known: Known, faults: list[Fault], ledger: Ledger) -> None:
    node, scale = _mended(working, faults)
    right = evaluate(node) * scale
    is_mendable = any(f.mend or f.rescale != 1 or f.finding.kind == "arithmetic" for f in faults)
    is_mendable &= not math.isnan(right)
    operands = working.operands | {n: operand for fault in faults for n, operand in fault.sources.items()}
    for fault in faults:
        operands |= _rescaled_operands(fault, working)
    carried = carry(node, scale, operands)
    note = None
    if carried.right is not None and is_mendable:
        note = Message("audit.also_carried", right=figure(carried.right, working.unit))
    known.entry = ledger.add(
        replace(
            entry,
            status="fault",
            findings=tuple(fault.finding for fault in faults),
            right=right if is_mendable else None,
            right_line=line_latex(working.subject, node, right, working.unit) if is_mendable else None,
            note=note,
        )
    )
    ledger.carried_from(carried.if_mended)
    known.right = carried.right
    known.if_mended = {
        root: value / right * known.value for root, value in carried.if_mended.items() if right
    }
    if is_mendable and differs(right, known.value) and faults[0].finding.kind != "misprint":
        known.right = right if carried.right is None else carried.right
        known.if_mended[known.entry] = right
    if faults[0].finding.kind == "misprint":
        known.recomputed = right


def _rescaled_operands(fault: Fault, working: Working) -> dict[Node, Operand]:
    """A number put into another unit still comes from the same line."""
    if fault.finding.kind != "unit":
        return {}
    kept = ((new, working.operands[old]) for old, new in fault.mend.items() if old in working.operands)
    return {
        new: replace(
            old, node=new, scale=old.scale * (1 if fault.is_offset else evaluate(new) / (old.value or 1))
        )
        for new, old in kept
    }


def _enter_sound(working: Working, entry: Entry, known: Known, ledger: Ledger) -> None:
    carried = carry(working.node, working.scale, working.operands)
    if carried.right is not None:
        known.right, known.if_mended = carried.right, carried.if_mended
        entry = replace(
            entry, status="carried", right=carried.right, note=ledger.carried_from(carried.if_mended)
        )
    known.entry = ledger.add(entry)
