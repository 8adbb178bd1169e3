"""What the rule base adds to an audit: it recognises formulas, and knows what values should be."""

from bisect import bisect_left
from collections import defaultdict
from collections.abc import Iterator

from hexrules.audit.carrying import differs
from hexrules.audit.checks.formula import check_formula
from hexrules.audit.checks.references import Outcome, check_fact, check_trend
from hexrules.audit.checks.validity import check_range
from hexrules.audit.expression import Node, Num, evaluate
from hexrules.audit.facts import Fact, find_facts, is_excluded
from hexrules.audit.forms import forms_of, short_name, symbols_of
from hexrules.audit.measures import significant_digits
from hexrules.audit.memory import Memory, Place
from hexrules.audit.own_notation import forms_for, is_in_own_notation, quantity_named, rename_operands
from hexrules.audit.recognition import Recogniser, Recognition
from hexrules.audit.report.entries import Entry
from hexrules.audit.report.ledger import Ledger
from hexrules.audit.si import leaves
from hexrules.audit.statements.cues import audit_data, says
from hexrules.audit.statements.statements import Paragraph
from hexrules.audit.working import Fault, Working
from hexrules.knowledge.base import Knowledge
from hexrules.knowledge.schema import Quantity
from hexrules.solve.case import Case

_NEARBY = 14  # lines within which values describe one apparatus
_ADMISSION_REACH = 16
_MAX_COMPARED = 40


class Expertise:
    def __init__(
        self,
        knowledge: Knowledge,
        case: Case | None,
        paragraphs: list[Paragraph],
        lines: tuple[int, ...],
        memory: Memory,
        ledger: Ledger,
    ) -> None:
        self.knowledge, self.lines, self.memory, self.ledger = knowledge, lines, memory, ledger
        admissions = [paragraph for paragraph in paragraphs if says("admitted", paragraph.words)]
        self.admissions = sorted(paragraph.position for paragraph in admissions)
        self.admitted = {significant_digits(quote.number.value) for p in admissions for quote in p.quotes}
        self.forms = forms_of(knowledge)
        memory.are_symbols_unique = is_in_own_notation(paragraphs, knowledge)
        self.facts = sorted(find_facts(paragraphs, knowledge), key=lambda fact: fact.position)
        self.positions = [fact.position for fact in self.facts]
        self.by_quantity: dict[str, list[Fact]] = defaultdict(list)
        for fact in self.facts:
            self.by_quantity[fact.quantity].append(fact)
        # The latest SI value of each quantity that the work has named beyond doubt, after those of its task.
        self.assigned = {n: v for n, v in (case.given if case else {}).items() if not isinstance(v, str)}
        self.values = dict(self.assigned)
        self.judged: dict[tuple[str, float], tuple[int, float | None]] = {}  # a fault's entry and right value

    def value_of(self, quantities: list[Quantity]) -> float | None:
        names = {quantity.name for quantity in quantities}
        return self.values.get(names.pop()) if len(names) == 1 else None

    def check(self, working: Working) -> list[Fault]:
        reading = self._recognise(working)
        if reading is None:
            return []
        working.reading = reading
        faults = list(check_formula(working, reading, self.value_of))
        if reading.match.differences and not faults:
            working.reading = None  # only something like that rule
            return []
        if not faults and not self._is_admitted(working.place.position):
            faults = list(check_range(working, reading, self.forms, self.value_of))
        faults += self._properties_in(working, reading)
        self._learn(working, reading)
        return faults

    def _is_admitted(self, position: int) -> bool:
        """Whether the work itself says, here or just below, that it departs from the handbook."""
        index = bisect_left(self.admissions, position)
        return index < len(self.admissions) and self.admissions[index] <= position + _ADMISSION_REACH

    def _recognise(self, working: Working) -> Recognition | None:
        words = f"{working.words} {working.formula.words if working.formula else ''}"
        output = (
            quantity_named(working.subject, words, self.knowledge) if self.memory.are_symbols_unique else None
        )
        if output is None:
            return (
                None
                if self.memory.are_symbols_unique
                else Recogniser(working, self.memory).recognise(self.forms)
            )
        working.is_in_own_notation = working.is_scope_known = True
        working.quantity = output.name
        reading = Recogniser(working, self.memory).recognise(forms_for(output, self.forms, self.knowledge))
        is_shown = working.formula and working.formula.subject == working.subject and not working.is_repeat
        if reading and not is_shown:
            rename_operands(working, reading, self.memory)
        working.is_in_own_notation = bool(reading or is_shown)
        return reading

    def _learn(self, working: Working, reading: Recognition) -> None:
        names = {quantity.name for quantity in reading.outputs}
        short_names = {short_name(quantity) for quantity in reading.outputs}
        if reading.is_sure:
            working.is_scope_known = len(names) == 1
            working.quantity = next((found.pop() for found in (names, short_names) if len(found) == 1), None)
        for node, leaf in (leaves(working) or {}).items():
            names = {quantity.name for quantity in reading.roles.get(node, ())}
            if len(names) == 1 and len(leaf.values) == 1 and reading.best.evidenced > 1:
                self.values.setdefault(names.pop(), leaf.values[0])

    def _properties_in(self, working: Working, reading: Recognition) -> Iterator[Fault]:
        """Properties that are only numbers in a working, for a fluid that its legend or caption names."""
        probes = {
            name.rpartition(".")[2]: name
            for entry in audit_data("references")
            if "word" in entry
            for name in entry["quantities"]
        }
        caption = working.formula.words if working.formula else working.words
        for node, leaf in (leaves(working) or {}).items():
            operand, roles = working.operands.get(node), reading.roles.get(node)
            probe = probes.get(short_name(roles[0])) if roles else None
            if (
                not (probe and roles and isinstance(node, Num))
                or (operand and operand.source)
                or roles[0].kind != "number"
            ):
                continue
            words = operand.legend.words if operand and operand.legend else ""
            if (
                is_excluded(probe, f"{words} {caption}")
                or not words
                or probe not in self.knowledge.quantities
            ):
                continue
            unit = self.knowledge.quantities[probe].unit
            facts = [Fact(probe, value, Num(value), unit, 0, words, caption) for value in leaf.values]
            outcomes = [check_fact(fact, {}, self.knowledge) for fact in facts]
            if (
                (first := outcomes[0])
                and first.finding
                and all(outcome and outcome.finding for outcome in outcomes)
            ):
                mend: dict[Node, Node] = (
                    {} if first.right is None else {node: Num(evaluate(node) * first.right / leaf.values[0])}
                )
                yield Fault(first.finding, mend)

    def read(self, paragraph: Paragraph, place: Place) -> None:
        """Judge the values that a paragraph states."""
        last = max((quote.position for quote in paragraph.quotes), default=paragraph.position)
        for fact in self._between(paragraph.position, last + 1):
            self.values[fact.quantity] = fact.value
            if (fact.quantity, fact.value) in self.judged:
                self._taint(fact, *self.judged[fact.quantity, fact.value])
            elif significant_digits(fact.number.value) not in self.admitted and (
                outcome := self._judge(fact)
            ):
                self._enter(fact, outcome, paragraph)

    def _between(self, start: int, end: int) -> list[Fact]:
        return self.facts[bisect_left(self.positions, start) : bisect_left(self.positions, end)]

    def _judge(self, fact: Fact) -> Outcome | None:
        around = self._between(fact.position - _NEARBY, fact.position + _NEARBY)[:_MAX_COMPARED]
        values: dict[str, set[float]] = defaultdict(set)
        for other in around:
            values[other.quantity].add(other.value)
        nearby = {name: value for name, value in self.assigned.items() if name not in values}
        nearby |= {name: min(found) for name, found in values.items() if len(found) == 1}
        if len(values[fact.quantity]) > 1:  # two apparatus are described, and these may be the other's sizes
            nearby = {}
        outcome = check_fact(fact, nearby, self.knowledge)
        if outcome and outcome.finding:
            return outcome
        others = self.by_quantity[fact.quantity][:_MAX_COMPARED]
        return check_trend(fact, others, self.lines, self.knowledge) or outcome

    def _enter(self, fact: Fact, outcome: Outcome, paragraph: Paragraph) -> None:
        right = None if outcome.right is None else fact.unit.from_si(outcome.right)
        entry = Entry(
            self.lines[fact.position],
            fact.text,
            "fault" if outcome.finding else "ok",
            quantity=symbols_of(self.knowledge.quantities[fact.quantity])[0].text.partition("_")[0],
            unit=fact.number.unit.spelling if fact.number.unit else "",
            printed=fact.number.value,
            right=right,
            findings=(outcome.finding,) if outcome.finding else (),
            position=fact.position,
        )
        index = self.ledger.add(entry)
        if outcome.finding:
            self.judged[fact.quantity, fact.value] = index, right
            self._taint(fact, index, right)

    def _taint(self, fact: Fact, entry: int, right: float | None) -> None:
        """Let the lines that use this value carry its fault."""
        for known in self.memory.with_digits(fact.number):
            if known.place.position == fact.position and right is not None and differs(right, known.value):
                known.right, known.if_mended = right, {entry: right}
