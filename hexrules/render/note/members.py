"""Collections, such as a mixture's components: one member is worked in full, and a table has them all."""

import re
from collections import defaultdict
from dataclasses import replace

from hexrules.knowledge.scopes import MEMBER
from hexrules.render.note.mentions import Mentions, has_arithmetic
from hexrules.render.note.passages import MemberTable, Mention
from hexrules.render.views import Math
from hexrules.solve.trace import Step

_MOST_COLUMNS = 5


class Members:
    def __init__(self, mentions: Mentions) -> None:
        self.mentions, self.presenter, self.trace = mentions, mentions.presenter, mentions.trace
        self._worked: set[str] = set()  # the rules that some member has shown
        self._put_off: dict[str, None] = {}  # families, in order
        self._family: dict[str, str] = {}  # `gas.*.density` for `gas.methane.density`
        self._members: dict[str, list[str]] = defaultdict(list)  # by family, in the case's order
        collections = {scope for scope in self.trace.knowledge.scopes if scope.endswith(MEMBER)}
        for name in self.trace.knowledge.quantities:
            match name.rsplit(".", 2):
                case [owner, _, quantity] if f"{owner}.{MEMBER}" in collections and name in self.trace.steps:
                    self._family[name] = f"{owner}.{MEMBER}.{quantity}"
                    self._members[self._family[name]].append(name)

    def puts_off(self, step: Step) -> bool:
        """Whether the step is left to the next table, as another member has shown how it goes."""
        if step.name not in self._family or step.bound is None or isinstance(step.value, str):
            return False
        if has_arithmetic(step) and step.bound.rule.id not in self._worked:
            self._worked.add(step.bound.rule.id)
            return False
        self._put_off[self._family[step.name]] = None
        return True

    def table_for(self, step: Step, met: set[str]) -> MemberTable | None:
        """What a sum over the members needs that the reader has not met, and what led up to it."""
        if step.bound is None or step.name in self._family:
            return None
        needed = [
            self._family[name] for name in step.bound.inputs if name in self._family and name not in met
        ]
        if not needed:
            return None
        collection = needed[0].rpartition(".")[0]
        earlier = [family for family in self._put_off if family.startswith(collection)]
        unmet = [
            family
            for family in dict.fromkeys((*earlier, *needed))
            if not met.issuperset(self._members[family])
        ]
        families = [family for family in unmet if family in needed or family in unmet[-_MOST_COLUMNS:]]
        met.update(name for family in families for name in self._members[family])
        return self._table(families)

    def _table(self, families: list[str]) -> MemberTable:
        scopes = dict.fromkeys(
            name.rpartition(".")[0] for family in families for name in self._members[family]
        )
        names = [[f"{scope}.{family.rpartition('.')[2]}" for family in families] for scope in scopes]
        rows = [[self._label(row[0]), *map(self._cell, row)] for row in names]
        return MemberTable([self._column(family) for family in families], rows)

    def _cell(self, name: str) -> str:
        step = self.trace.steps.get(name)
        return self.presenter.cell(name, step.value if step else None)

    def _label(self, name: str) -> str:
        owner, member, _ = name.rsplit(".", 2)
        key = f"{owner}.{member}.{self.trace.knowledge.scopes[f'{owner}.{MEMBER}'].key}"
        return self.mentions.of(key).value if key in self.trace.case.given else member

    def _column(self, family: str) -> Mention:
        """Members may differ in where their values come from. The column speaks for the last one found."""
        names = self._members[family]
        name = next((name for name in reversed(names) if self.trace.steps[name].bound), names[0])
        mention, quantity = self.mentions.of(name), self.trace.knowledge.quantities[name]
        symbol = quantity.symbol and re.sub(r"\d+$", "i", self.presenter.words(quantity.symbol))
        label = rf" «?{re.escape(self._label(name))}»?"
        return replace(
            mention,
            title=re.sub(label, self.presenter.phrases.text("any_member"), mention.title),
            symbol=Math(self.presenter.style.symbol(symbol)) if symbol else None,
            value=quantity.display.text(self.presenter.lang),
            basis="likewise" if has_arithmetic(self.trace.steps[name]) else mention.basis,
            arguments=tuple(argument for argument in mention.arguments if argument.name not in self._family),
            unverified=any(self.trace.steps[other].is_unverified for other in names),
        )
