"""Follow what a work concludes from its numbers: inequalities, adopted sizes and verdicts in words."""

from dataclasses import replace
from itertools import pairwise

from hexrules.audit.checks.substitution import expected_value, nearest_scale, wrong_number
from hexrules.audit.checks.verdicts import Claim, adoption, false_claim, false_verdict, own_value, too_small
from hexrules.audit.equalities import Context, is_working, read_equalities
from hexrules.audit.expression import Num, Sym, symbols
from hexrules.audit.measures import significant_digits
from hexrules.audit.memory import Known, Place
from hexrules.audit.report.entries import Entry, Finding
from hexrules.audit.report.ledger import Ledger
from hexrules.audit.statements.cues import says
from hexrules.audit.statements.parser import Member
from hexrules.audit.statements.statements import Paragraph
from hexrules.audit.statements.symbols import Symbol
from hexrules.wording import Message

_VERDICT_REACH = 6  # statements between a check and the sentence that passes it
_ECHO_REACH = 24  # lines, enough for a legend
_INEQUALITIES = ("<", ">", "≤", "≥")


def split_sides(members: tuple[Member, ...]) -> list[list[Member]]:
    sides: list[list[Member]] = []
    for member in members:
        if not sides or member.relation in _INEQUALITIES:
            sides.append([])
        sides[-1].append(member)
    return sides


def _name_of(side: list[Member]) -> Symbol | None:
    return side[0].node.symbol if isinstance(side[0].node, Sym) else None


class Conclusions:
    def __init__(self, ledger: Ledger) -> None:
        self.ledger = ledger
        self.pending: list[tuple[Claim, Place]] = []  # checks that no sentence has passed yet
        self.numbered: dict[str, list[list[Member]]] = {}  # conditions, by their equation numbers
        self.condition: tuple[list[list[Member]], Place] | None = None  # the latest inequality in symbols

    def read_inequality(self, sides: list[list[Member]], context: Context, paragraph: Paragraph) -> None:
        has_numbers = [any(m.node and not symbols(m.node) for m in side) for side in sides]
        is_condition = not all(has_numbers) and all(len(side) == 1 for side in sides)
        condition, self.condition = self.condition, (sides, context.place) if is_condition else None
        if is_condition and context.statement.label:
            self.numbered[context.statement.label] = sides
        if _name_of(sides[0]) and len(sides) == 2 and len(sides[0]) == 1 and _is_limit(sides[1]):
            self._read_limit(sides, context)
            return
        is_echo = all(has_numbers) and condition is not None and _echoes(sides, context.place, *condition)
        stated = condition[0] if condition and is_echo else None
        referred = self.numbered.get(context.statement.reference, []) if all(has_numbers) else []
        words = context.statement.before[-60:] + " " + context.statement.after
        is_asserted = says("asserted", words) or says("passed", context.statement.after)
        may_look_up = is_asserted or any(is_working(member) for side in sides for member in side)
        findings: list[Finding] = []
        values = [
            self._side(side, _name_of(stated[index]) if stated else None, context, may_look_up, findings)
            for index, side in enumerate(sides)
        ]
        place = context.at(sides[0][-1])
        claims = _claims(values, sides, place)
        is_conceded = says("failed", f"{words} {paragraph.next_words[:200]}") or says("supposed", words[:60])
        if not claims and all(has_numbers) and any(is_working(side[-1]) for side in sides):
            context.enter("unchecked", place, note=Message("audit.unreadable"))
        if claims:
            findings += [false_claim(claim) for claim in claims if not claim.holds() and not is_conceded]
            relations = stated or (referred if len(referred) == len(sides) else None)
            required = _claims(values, relations, place) if relations else claims
            self._enter(claims, required if relations or not is_conceded else [], findings, context, place)
            self.pending += (
                [(claim, place) for claim in required]
                if not findings or all(c.holds() for c in claims)
                else []
            )

    def _read_limit(self, sides: list[list[Member]], context: Context) -> None:
        """`s ≥ s_p + c = 2,87` computes the least s."""
        is_minimum = sides[1][0].relation in "≥>"
        if known := read_equalities(sides[1], context, _name_of(sides[0]) if is_minimum else None):
            known.is_minimum = is_minimum
        elif is_minimum and len(sides[1]) == 1:
            read_equalities(sides[1], context)  # its working may come inside an inequality, with no symbol

    def saw_equalities(self, is_legend: bool) -> None:
        """Only a legend may stand between a condition, its numbers and its verdict."""
        if not is_legend:
            self.condition, self.pending = None, []

    def _side(
        self,
        side: list[Member],
        name: Symbol | None,
        context: Context,
        may_look_up: bool,
        findings: list[Finding],
    ) -> Known | None:
        memory, number = context.memory, side[-1].node
        if len(side) == 1 and isinstance(number, Sym):
            known = memory.latest(number.symbol) if may_look_up else None
            return known if known and known.place.section == context.place.section else None
        name = _name_of(side) if len(side) == 2 else name if len(side) == 1 else None
        if name and isinstance(number, Num):
            if known := expected_value(
                name, number, context.place, memory, is_generic=False, may_be_kin=True
            ):
                findings.append(wrong_number(name, number, known, memory))
                return Known(name, number, side[-1].unit, context.place)
            if memory.values_of(name):  # repeated for the comparison, not given anew
                return _traced(Known(name, number, side[-1].unit, context.place), context)
        value = read_equalities(side, context)
        if value and value.origin == "stated" and value.right is None and isinstance(number, Num):
            return _traced(value, context)
        return value

    def _enter(
        self,
        claims: list[Claim],
        required: list[Claim],
        findings: list[Finding],
        context: Context,
        place: Place,
    ) -> None:
        faults = {fault for claim in claims for fault in claim.faults_behind()}
        for claim in required:
            self._blame(claim)
        is_entered = any(
            known.entry is not None and known.place.order == place.order
            for c in claims
            for known in (c.left, c.right)
        )
        if findings:
            entry = context.enter("fault", place, findings=tuple(findings))
            for claim in claims:
                if not claim.holds():
                    self.ledger.blame(entry, Message("audit.check_fails"))
        elif not is_entered and faults:
            context.enter("carried", place, note=self.ledger.carried_from(faults))
        elif not is_entered:
            context.enter("ok", place)

    def _blame(self, claim: Claim) -> None:
        for fault, consequence in claim.overturned_by():
            self.ledger.blame(fault, consequence, is_immediate=fault in (claim.left.entry, claim.right.entry))

    def read_adoption(self, adopted: Known, context: Context) -> None:
        claim = adoption(adopted, context.memory)
        if claim is None:
            return
        self._blame(claim)
        required = own_value(claim.right) * nearest_scale(claim.right, adopted.number)
        unit = adopted.unit.spelling if adopted.unit else ""
        fields = {
            "quantity": adopted.symbol.text if adopted.symbol else None,
            "printed": adopted.value,
            "unit": unit,
        }
        if claim.fails_on_own_numbers():
            entry = context.enter(
                "fault", context.place, findings=(too_small(claim),), right=required, **fields
            )
            self.ledger.blame(entry, Message("audit.must_be_enlarged"))
        else:
            context.enter("ok", context.place, **fields)

    def read_verdict(self, paragraph: Paragraph, place: Place) -> None:
        """A sentence such as "the condition is met" answers for the checks just above it."""
        if not self.pending or not (says("passed", paragraph.words) or says("failed", paragraph.words)):
            return
        claims = [claim for claim, where in self.pending if place.order - where.order <= _VERDICT_REACH]
        own = [claim for claim, where in self.pending if where.position == place.position]
        claims, self.pending = own or claims, []
        failing = [claim for claim in claims if claim.fails_on_own_numbers()]
        if failing and not any(says(cue, paragraph.words) for cue in ("failed", "supposed", "admitted")):
            findings = tuple(map(false_verdict, failing))
            entry = Entry(
                place.line, paragraph.words[:200], "fault", findings=findings, position=place.position
            )
            self.ledger.blame(self.ledger.add(entry), Message("audit.check_fails"))


def _claims(values: list[Known | None], sides: list[list[Member]], place: Place) -> list[Claim]:
    pairs = zip(pairwise(values), sides[1:], strict=True)
    return [
        Claim(left, side[0].relation, right, place.line) for (left, right), side in pairs if left and right
    ]


def _echoes(sides: list[list[Member]], place: Place, condition: list[list[Member]], stated_at: Place) -> bool:
    """Whether an inequality in numbers is the one just given in symbols."""
    if len(sides) != len(condition) or place.position - stated_at.position > _ECHO_REACH:
        return False
    for side, (member,) in zip(sides, condition, strict=True):
        first, last = side[0].node, side[-1].node
        if isinstance(member.node, Num) and isinstance(last, Num):
            if significant_digits(member.node.value) != significant_digits(last.value):
                return False
        elif isinstance(member.node, Sym) != isinstance(first, Num) and len(side) > 1:
            return False
    return place.section == stated_at.section


def _is_limit(side: list[Member]) -> bool:
    """Whether `s ≥ …` goes on to a working for the least s, as opposed to another named value."""
    first = side[0].node
    return first is not None and not isinstance(first, Sym | Num)


def _traced(value: Known, context: Context) -> Known:
    """A bare number in an inequality is often a result from just above."""
    for known in context.memory.with_digits(value.number):
        is_recent = (
            context.place.order - known.place.order <= _VERDICT_REACH
            or known.number.text == value.number.text
        )
        scale = known.scale_to(value.number)
        if known.origin == "computed" and is_recent and scale and len(known.number.text) > 2:
            return replace(known.restated(value.number, value.unit, known.place, scale), symbol=value.symbol)
    return value
