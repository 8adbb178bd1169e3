"""The properties and table values that a work states, each beside what it says close by."""

from bisect import bisect_left
from collections import defaultdict

from hexrules.audit.findings.carrying import Carrier
from hexrules.audit.findings.finding import Judgement
from hexrules.audit.findings.references import Outcome, check_fact, check_trend
from hexrules.audit.maths.measures import significant_digits
from hexrules.audit.work.items import Property
from hexrules.audit.work.rule_patterns import symbols_of
from hexrules.audit.work.stated_properties import Fact
from hexrules.audit.work.whole import Work
from hexrules.knowledge.base import Knowledge

_NEARBY = 14  # lines within which values describe one apparatus
_MOST_COMPARED = 40


class Properties:
    def __init__(
        self, work: Work, knowledge: Knowledge, assigned: dict[str, float], carrier: Carrier
    ) -> None:
        self.knowledge, self.assigned, self.carrier = knowledge, assigned, carrier
        self.admitted = {significant_digits(q.number.value) for p in work.admissions for q in p.quotes}
        stated = sorted(
            (item for item in work.items if isinstance(item, Property)), key=lambda p: p.fact.position
        )
        self.facts = [item.fact for item in stated]
        self.lines = {item.fact.position: item.place.line for item in stated}
        self.by_quantity: dict[str, list[Fact]] = defaultdict(list)
        for fact in self.facts:
            self.by_quantity[fact.quantity].append(fact)
        self.faults: dict[tuple[str, float], Judgement] = {}

    def judge(self, stated: Property) -> Judgement | None:
        """A wrong value is a fault once, however often it is repeated."""
        fact, judgement = stated.fact, None
        key = fact.quantity, fact.value
        is_open = key not in self.faults and significant_digits(fact.number.value) not in self.admitted
        if is_open and (outcome := self._outcome(fact)):
            judgement = Judgement(
                stated.place,
                fact.text,
                symbols_of(self.knowledge.quantities[fact.quantity])[0].text.partition("_")[0],
                fact.number.unit.spelling if fact.number.unit else "",
                fact.number.value,
                right=None if outcome.right is None else fact.unit.from_si(outcome.right),
            )
            if outcome.finding:
                judgement.findings, self.faults[key] = (outcome.finding,), judgement
        for value in stated.values if key in self.faults else ():
            self.carrier.record_fault(value, self.faults[key], self.faults[key].right)
        return judgement

    def _outcome(self, fact: Fact) -> Outcome | None:
        start, end = (
            bisect_left(self.facts, fact.position + reach, key=lambda other: other.position)
            for reach in (-_NEARBY, _NEARBY)
        )
        values: dict[str, set[float]] = defaultdict(set)
        for other in self.facts[start:end][:_MOST_COMPARED]:
            values[other.quantity].add(other.value)
        nearby = {name: value for name, value in self.assigned.items() if name not in values}
        nearby |= {name: min(found) for name, found in values.items() if len(found) == 1}
        if len(values[fact.quantity]) > 1:  # two apparatus are described, and these may be the other's sizes
            nearby = {}
        outcome = check_fact(fact, nearby, self.knowledge)
        if outcome and outcome.finding:
            return outcome
        others = self.by_quantity[fact.quantity][:_MOST_COMPARED]
        return check_trend(fact, others, self.lines, self.knowledge) or outcome
