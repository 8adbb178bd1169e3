"""A rule that a working may apply, with the evidence for it."""

from dataclasses import dataclass, field
from functools import cached_property

from hexrules.audit.maths.expression import Node, Sym, is_op, walk
from hexrules.audit.maths.matching import Match
from hexrules.audit.maths.terms import factors
from hexrules.audit.work.rule_patterns import Form, is_telling
from hexrules.knowledge.schema import Quantity, Rule


@dataclass(frozen=True, eq=False)
class Candidate:
    form: Form
    match: Match
    evidenced: int  # operands with evidence for their role
    output_evidence: int
    named_constants: int  # the rule's constants where the student's formula has a symbol
    is_titled: bool  # the work names the rule, or its result, in the rule base's own words

    @cached_property
    def telling(self) -> int:
        return max(0, sum(map(is_telling, self.match.constants)) - self.named_constants)

    @cached_property
    def nodes(self) -> dict[str, Node]:
        """The working's part for each of the rule's names."""
        return {p.pattern.symbol.letter: p.node for p in self.match.pairs if isinstance(p.pattern, Sym)}

    @property
    def evidence(self) -> int:
        return self.evidenced + self.output_evidence + 2 * self.telling + 2 * self.is_titled

    @property
    def cost(self) -> float:
        return self.match.cost - 0.4 * self.output_evidence - 0.8 * self.is_titled


@dataclass(frozen=True, eq=False)
class Recognition:
    best: Candidate
    rivals: list[Candidate] = field(default_factory=list)  # those as good as the best, itself included

    @property
    def rule(self) -> Rule:
        return self.best.form.rule

    @property
    def match(self) -> Match:
        return self.best.match

    @property
    def is_sure(self) -> bool:
        return self.best.telling > 1 or self.best.evidence >= 5

    @cached_property
    def outputs(self) -> list[Quantity]:
        return [quantity for rival in self.rivals for quantity in rival.form.outputs]

    @cached_property
    def roles(self) -> dict[Node, list[Quantity]]:
        """What each operand may be, by the best rule first."""
        roles = {
            p.node: list(self.best.form.quantities(p.pattern))
            for p in self.match.pairs
            if isinstance(p.pattern, Sym)
        }
        for rival in self.rivals[1:]:
            for name, node in rival.nodes.items():
                if (
                    node in roles
                    and rival.form.inputs[name][0].unit.dimension == roles[node][0].unit.dimension
                ):
                    roles[node] += rival.form.inputs[name]
        return roles

    @cached_property
    def absolute_temperatures(self) -> set[Node]:
        products = (node for node in walk(self.best.form.node) if is_op(node, "product"))
        multiplied = {part.node for node in products for part in factors(node)}
        pairs = (pair for pair in self.match.pairs if pair.pattern in multiplied and pair.node in self.roles)
        return {p.node for p in pairs if self.roles[p.node][0].kind == "temperature" and not self.rule.units}
