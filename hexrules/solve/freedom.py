"""What a case fixes and what it leaves free, for the rules that say `if_fixed` or `if_free`.

A quantity is fixed where the case states it, or where a stated value leads to it along the rules.
The way may not need what the asking rule is about to find, and what that rule reads anyway does not count.
"""

from collections.abc import Iterator, Mapping

import networkx as nx

from hexrules.knowledge.base import Knowledge
from hexrules.knowledge.scopes import BoundRule
from hexrules.solve.graphs import closure
from hexrules.solve.options import Screening

Question = tuple[BoundRule, str]  # a rule, and a quantity that it asks about


def shut_rules(
    knowledge: Knowledge, given: frozenset[str], words: Mapping[str, str], use: tuple[BoundRule, ...]
) -> frozenset[BoundRule]:
    """The rules whose `if_free` or `if_fixed` does not hold.

    The ways themselves depend on the answers, so they are found in rounds. What is fixed stays fixed,
    so the rounds end, and the order of the rules does not matter.
    """
    questions = {
        (bound, name)
        for bound in knowledge.conditional
        for name in bound.quantities((*bound.rule.if_free, *bound.rule.if_fixed))
    }
    fixed = {(bound, name) for bound, name in questions if name in given and name != bound.output}
    shut = _shut(knowledge, fixed)
    while True:
        screening = Screening(knowledge, given, words, use, shut)
        pending = [q for q in questions - fixed if screening.by_words(q[0])]
        ways = _Ways(screening, {name for _, name in pending})
        fixed.update(question for question in pending if ways.fix(*question))
        if shut == (shut := _shut(knowledge, fixed)):
            return shut


def _shut(knowledge: Knowledge, fixed: set[Question]) -> frozenset[BoundRule]:
    def holds(bound: BoundRule) -> bool:
        def is_fixed(name: str) -> bool:  # of a collection, any member will do
            return any((bound, member) in fixed for member in bound.quantities((name,)))

        return all(map(is_fixed, bound.rule.if_fixed)) and not any(map(is_fixed, bound.rule.if_free))

    return frozenset(bound for bound in knowledge.conditional if not holds(bound))


class _Ways:
    """The rules that can lead to some quantities without solving a loop."""

    def __init__(self, screening: Screening, names: set[str]) -> None:
        self.given, self.handbook = screening.given, screening.knowledge.handbook_values
        # A handbook value counts as at hand: if the fluid is missing, the balance is no freer for it.
        self.at_hand = self.given | self.handbook
        needs: dict[BoundRule, tuple[str, ...]] = {}
        queue, seen = list(names), set(names)
        for name in queue:
            for option in screening.options(name):
                needs[option.bound] = (*option.needs, *screening.words_read(option.bound))
                queue += (new := set(needs[option.bound]) - seen - self.given)
                seen |= new
        known = closure([(bound.output, wanted) for bound, wanted in needs.items()], self.at_hand)
        self.needs = {bound: wanted for bound, wanted in needs.items() if known.issuperset(wanted)}
        self.rules: dict[str, list[BoundRule]] = {name: [] for name in seen}
        self.graph: nx.DiGraph[str] = nx.DiGraph()  # from a quantity to those that it may need
        self.graph.add_nodes_from(seen)
        for bound, wanted in self.needs.items():
            self.rules[bound.output].append(bound)
            self.graph.add_edges_from((bound.output, need) for need in wanted)

    def fix(self, asker: BoundRule, name: str) -> bool:
        barred = {name, asker.output, *asker.quantities(asker.rule.apart_from)}
        uncounted = barred | asker.own_quantities
        if not self._rests_on_the_case(name, asker, uncounted, None):  # the quick answer, and the usual one
            return False
        behind = nx.descendants(self.graph, name) - barred
        ways = [(bound.output, self.needs[bound]) for need in behind for bound in self.rules.get(need, ())]
        return self._rests_on_the_case(name, asker, uncounted, closure(ways, self.at_hand - barred))

    def _rests_on_the_case(
        self, name: str, asker: BoundRule, uncounted: set[str], known: set[str] | None
    ) -> bool:
        def operands(quantity: str) -> Iterator[str]:
            for bound in self.rules.get(quantity, ()):
                is_usable = bound is not asker and (known is None or known.issuperset(self.needs[bound]))
                if is_usable and self._passes_on(bound):
                    yield from (operand for operand in bound.inputs if operand not in uncounted)

        edges = nx.generic_bfs_edges(self.graph, name, operands)
        return any(operand in self.given for _, operand in edges)

    def _passes_on(self, bound: BoundRule) -> bool:
        """An assumption, a selection and a handbook say what the case did not."""
        rule = bound.rule
        is_own_table = rule.kind == "table" and bound.output not in self.handbook
        return not rule.is_assumption and (rule.kind == "formula" or is_own_table)
