"""A run of equalities, with its formula, working and result: `w = G/(ρ·s) = 8,1/(992·0,011) = 0,74 м/с`."""

import math
from dataclasses import dataclass, replace

from hexrules.audit.carrying import carry
from hexrules.audit.checks import arithmetic
from hexrules.audit.checks.conversions import check_conversion
from hexrules.audit.checks.substitution import nearest_scale, wrongly_restated
from hexrules.audit.expertise import Expertise
from hexrules.audit.expression import Node, Num, Op, Sym, evaluate, is_op, numbers, readings, symbols
from hexrules.audit.marking import mark
from hexrules.audit.measures import figure
from hexrules.audit.memory import Formula, Known, Memory, Place
from hexrules.audit.report.entries import Entry, Finding, Status
from hexrules.audit.report.ledger import Ledger
from hexrules.audit.statements.cues import says
from hexrules.audit.statements.parser import Member, is_value
from hexrules.audit.statements.statements import Statement
from hexrules.audit.statements.symbols import Symbol
from hexrules.audit.unshown import (
    coefficients,
    fill_in,
    with_letter_as_unit,
    with_lost_power,
    without_stray_letters,
)
from hexrules.audit.working import Fault, Working, bind
from hexrules.wording import Message


@dataclass(frozen=True)
class Context:
    """Where a statement stands, and what the audit knows by then."""

    statement: Statement
    place: Place
    lines: tuple[int, ...]  # the number of the line at each position
    memory: Memory
    ledger: Ledger
    expertise: Expertise | None
    is_legend: bool = False

    @property
    def is_choice(self) -> bool:
        """Whether the statement adopts a value, which then owes nothing to the lines above."""
        return says("adopt", self.statement.lead[-160:])

    def at(self, member: Member) -> Place:
        return replace(self.place, position=member.start.position, line=self.lines[member.start.position])

    def enter(self, status: Status, place: Place | None = None, **fields: object) -> int:
        place = place or self.place
        entry = Entry(line=place.line, position=place.position, text=self.statement.text, status=status)
        return self.ledger.add(replace(entry, **fields))  # type: ignore[arg-type]


def is_working(member: Member) -> bool:
    return member.node is not None and not is_value(member.node) and not symbols(member.node)


def read_equalities(
    members: list[Member], context: Context, subject: Symbol | None = None, branch: int | None = None
) -> Known | None:
    """Check and remember a run of equalities. `subject` is that of the statement around it."""
    members = [replace(m, node=without_stray_letters(m.node)) if m.node else m for m in members]
    if len(members) > 1 and is_working(members[-2]):
        members[-1] = with_letter_as_unit(members[-1])
    if len(members) > 1 and (pair := coefficients(members[-2], members[-1])):
        read_equalities(list(pair), context)
        members = members[:-2]
        if not members:
            return None
    names = [member.node.symbol for member in members if isinstance(member.node, Sym)]
    subject = names[0] if names and isinstance(members[0].node, Sym) else subject
    formulas = _learn_formulas(members, subject, context, branch)
    members = _read_branches(members, subject, context)
    results = [member for member in members if is_value(member.node)]
    workings = [member for member in members if is_working(member)]
    if not results:
        context.memory.doubted.update(names[:1] if workings or any(m.node is None for m in members) else ())
        return _unstated(workings[-1], context) if workings else None
    workings = [m for m in workings if members.index(m) < members.index(results[0])] or workings[:1]
    if workings and _has_one_branch(workings[0]):
        workings = []
    if workings:
        known = _calculate(workings, results[0], formulas, subject, branch, context)
    else:
        known = _without_working(results[0], formulas, subject, names, context)
    if known is None:
        context.memory.doubted.update(names)
        return None
    values = [known]
    for member in results[1:]:
        values += _converted(values[-1], member, context, is_alone=not workings)
    is_named = branch is None and subject is not None
    for value in values:
        for name in dict.fromkeys([subject, *names]) if is_named else [None]:
            context.memory.learn(value if name == value.symbol else replace(value, symbol=name))
    return values[-1]


def _learn_formulas(
    members: list[Member], subject: Symbol | None, context: Context, branch: int | None
) -> list[Formula]:
    nodes = [m.node for m in members if isinstance(m.node, Op) and symbols(m.node)]
    formulas = [
        Formula(subject, node, context.place, context.statement.before, branch, context.statement.label)
        for node in nodes
    ]
    for formula in formulas:
        if isinstance(formula.node, Op) and is_op(formula.node, "max", "min"):
            for index, arg in enumerate(formula.node.args):
                context.memory.learn_formula(replace(formula, node=arg, branch=index))
        context.memory.learn_formula(formula)
    return formulas


def _read_branches(members: list[Member], subject: Symbol | None, context: Context) -> list[Member]:
    """Each branch of max{…} is a calculation of its own, with its result beside it or in the next max{…}."""
    kept = []
    for member, following in zip(members, [*members[1:], None], strict=True):
        chains = [list(chain) for chain in member.branches]
        is_split = following is not None and _are_results_of(following, member)
        if following and is_split:
            chains = [[*chain, *result] for chain, result in zip(chains, following.branches, strict=True)]
        for index, chain in enumerate(chains):
            if len(chain) > 1:
                last = chain[-1] if chain[-1].unit else replace(chain[-1], unit=members[-1].unit)
                read_equalities([*chain[:-1], last], context, subject, index)
        if not is_split:
            kept.append(member)
    return kept


def _are_results_of(results: Member, member: Member) -> bool:
    if not (is_working(member) and is_working(results) and member.branches):
        return False
    are_values = all(len(chain) == 1 and is_value(chain[0].node) for chain in results.branches)
    is_whole = member.node is not None and is_op(member.node, "max", "min")
    return is_whole and are_values and len(results.branches) == len(member.branches)


def _has_one_branch(member: Member) -> bool:
    return isinstance(member.node, Op) and is_op(member.node, "max", "min") and len(member.node.args) == 1


def _unstated(member: Member, context: Context) -> Known | None:
    """The value of a working that is compared with something, and has no result of its own."""
    assert member.node
    working = Working(
        readings(member.node)[0], Num(evaluate(member.node)), member.unit, None, context.at(member)
    )
    if math.isnan(working.result.value) or len({evaluate(node) for node in readings(member.node)}) > 1:
        return None
    bind(working, [], context.memory)
    carried = carry(working.node, 1, working.operands)
    known = Known(None, working.result, member.unit, working.place, "computed")
    return replace(known, right=carried.right, if_mended=carried.if_mended)


def _calculate(
    members: list[Member],
    result: Member,
    formulas: list[Formula],
    subject: Symbol | None,
    branch: int | None,
    context: Context,
) -> Known | None:
    assert members[0].node and result.node
    if not isinstance(number := readings(result.node)[0], Num):
        _calculate_range(members[-1], result, subject, context)
        return None
    steps = []
    for member in members:
        assert member.node
        written = with_lost_power(member.node, number) if member.start.style == "typed" else member.node
        node, scale = arithmetic.choose_reading(written, number, result.unit)
        words = context.statement.before
        steps.append(Working(node, number, result.unit, subject, context.at(member), words, branch, scale))
    working = steps[0]
    working.unknown_unit = "" if result.unit else result.unit_text
    bind(working, formulas, context.memory, context.statement.reference)
    if len(steps) > 1 and not arithmetic.holds(working) and arithmetic.agrees_by_steps(steps):
        working.is_rounded_midway = True
    faults = context.expertise.check(working) if context.expertise else []
    if arithmetic.holds(working):
        faults += [_wrong_step(step) for step in steps[1:] if not arithmetic.holds(step)]
    return mark(working, context.statement.text, context.memory, context.ledger, faults)


def _wrong_step(step: Working) -> Fault:
    details = {
        "recomputed": figure(step.recomputed, step.unit),
        "printed": figure(step.result.value, step.unit),
    }
    return Fault(Finding("misprint", Message("audit.wrong_step", **details)))


def _calculate_range(member: Member, result: Member, subject: Symbol | None, context: Context) -> None:
    """`(1,3…1,5)·16 = 20,8…24` is two calculations."""
    assert member.node and result.node
    limits = arithmetic.range_ends(readings(member.node)[0])
    if limits is None:
        context.enter("unchecked", context.at(member), note=Message("audit.unreadable"))
        return
    for limit, number in zip(limits, numbers(readings(result.node)[0]), strict=False):
        reading, scale = arithmetic.choose_reading(limit, number, result.unit)
        working = Working(reading, number, result.unit, subject, context.at(member), scale=scale)
        mark(working, context.statement.text, context.memory, context.ledger, [])


def _without_working(
    result: Member, formulas: list[Formula], subject: Symbol | None, names: list[Symbol], context: Context
) -> Known | None:
    assert result.node
    if not isinstance(number := readings(result.node)[0], Num):
        return None
    known = Known(subject, number, result.unit, context.at(result), words=context.statement.before)
    if formulas and subject:
        working = fill_in(formulas[-1], known, context.memory)
        if working:
            return mark(working, context.statement.text, context.memory, context.ledger, [])
        context.enter("unchecked", known.place, quantity=subject.text, note=Message("audit.no_numbers"))
    elif context.is_legend and subject and (earlier := wrongly_restated(known, context.memory)):
        return _enter_misquoted(known, earlier, context)
    return known if context.is_choice else _as_restated(known, names, context.memory)


def _enter_misquoted(known: Known, earlier: Known, context: Context) -> Known:
    assert known.symbol
    right = earlier.value * nearest_scale(earlier, known.number)
    details = {"used": figure(known.value, known.unit), "stated": figure(earlier.value, earlier.unit)}
    why = Message("audit.misquoted", symbol=known.symbol.text, line=earlier.place.line, **details)
    fields = {
        "quantity": known.symbol.text,
        "unit": known.unit.spelling if known.unit else "",
        "printed": known.value,
    }
    entry = context.enter(
        "fault", known.place, findings=(Finding("substitution", why),), right=right, **fields
    )
    return replace(known, right=right, if_mended={entry: right})


def _as_restated(known: Known, names: list[Symbol], memory: Memory) -> Known:
    """A value that is only repeated, under any of its names, keeps the faults that it carries."""
    for earlier in map(memory.latest, reversed(names)):
        if earlier and (scale := earlier.scale_to(known.number)):
            unit = known.unit or (earlier.unit if scale == 1 else None)
            return replace(earlier.restated(known.number, unit, known.place, scale), symbol=known.symbol)
    return known


def _converted(known: Known, member: Member, context: Context, is_alone: bool) -> list[Known]:
    assert member.node
    number: Node = readings(member.node)[0]
    if not isinstance(number, Num):
        return []
    outcome = check_conversion(known, number, member.unit)
    place = context.at(member)
    fields = {"printed": number.value, "unit": member.unit.spelling if member.unit else ""}
    if outcome.finding:
        entry = context.enter("fault", place, findings=(outcome.finding,), right=outcome.right, **fields)
        mended = {} if outcome.right is None else {entry: outcome.right}
        return [
            Known(
                known.symbol, number, member.unit, place, right=outcome.right, if_mended=mended, entry=entry
            )
        ]
    if outcome.scale is None:
        context.enter("unchecked", place, note=Message("audit.unexplained_step"), **fields)
        return [Known(known.symbol, number, member.unit, place)]
    if is_alone and known.unit and member.unit and known.unit != member.unit:
        context.enter("ok", place, **fields)
    if outcome.is_rounded_off:
        return [Known(known.symbol, number, member.unit or known.unit, place)]
    return [known.restated(number, member.unit, place, outcome.scale)]
