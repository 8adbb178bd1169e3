"""The calculation that a worksheet follows: which answers were adopted, and which worked out."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, replace
from functools import cached_property

from hexrules.audit.worksheet.answers import Answer
from hexrules.basics.errors import InputError
from hexrules.knowledge.schema import Value
from hexrules.knowledge.scopes import BoundRule
from hexrules.solve.case import Case
from hexrules.solve.evaluation import Evaluation
from hexrules.solve.options import Option, derivable
from hexrules.solve.plan import Plan, plan_for
from hexrules.solve.trace import Step


@dataclass(frozen=True)
class Setting:
    """The assignment, completed by what the student adopted.

    One plan serves every evaluation, so a balance is always read in one direction. Otherwise a wrong duty
    would be confirmed by the flow that was worked out from it.
    """

    assignment: Case
    answers: Mapping[str, Answer]
    adopted: frozenset[str]
    methods: tuple[BoundRule, ...] = ()  # the other legitimate rules that the student chose

    @cached_property
    def case(self) -> Case:
        case = self.assignment.giving({name: self.answers[name].value for name in self.adopted})
        chosen = {bound.output for bound in self.methods}
        return replace(
            case, use=(*(bound for bound in case.use if bound.output not in chosen), *self.methods)
        )

    @cached_property
    def plan(self) -> Plan:
        return plan_for(self.case)

    @cached_property
    def own(self) -> dict[str, Value]:
        """The student's numbers."""
        return {name: a.value for name, a in self.answers.items() if not isinstance(a.value, str)}

    def using(self, *methods: BoundRule) -> "Setting":
        return replace(self, methods=(*self.methods, *methods))

    def evaluation(self, values: Mapping[str, Value]) -> Evaluation:
        return Evaluation(self.case.giving(dict(values)), self.plan)

    def own_before(self, name: str) -> Iterator[dict[str, Value]]:
        """The student's other numbers; then, inside a loop, only those from outside it."""
        yield {other: value for other, value in self.own.items() if other != name}
        loop = self.later(name) & self.plan.upstream([name]) & self.own.keys()
        if loop - {name}:
            yield {other: value for other, value in self.own.items() if other not in {name, *loop}}

    def evaluation_without(self, name: str) -> Evaluation:
        """As if a value had not been adopted, so that nothing derived from it can vouch for it."""
        later = self.later(name)
        case = self.case.without(name)
        earlier = {other: value for other, value in self.own.items() if other != name and other not in later}
        return Evaluation(case.giving(earlier), plan_for(case))

    def later(self, name: str) -> set[str]:
        return self.plan.downstream([name]) - {name}

    def other_methods(self, name: str) -> Iterator[BoundRule]:
        """The formulas for a quantity, but for those that would derive it from its own consequences."""
        after = self.later(name) - self.plan.upstream([name])
        for bound in self.plan.knowledge.producers.get(name, []):
            option = self.plan.screening.screen(bound)
            if option is None or not is_worked_out(option) or not after.isdisjoint(bound.inputs):
                continue
            readers = (o.bound for need in bound.inputs for o in self.plan.routes.get(need, []))
            is_rearranged = any(
                {name, *bound.inputs} == {reader.output, *reader.inputs} for reader in readers
            )
            if not is_rearranged and self.plan.known.issuperset(bound.inputs):
                yield bound


def is_worked_out(option: Option) -> bool:
    return option.bound.rule.kind == "formula" and not option.bound.rule.is_assumption


def setting_for(case: Case, answers: Mapping[str, Answer]) -> Setting:
    free = [name for name in answers if name not in case.given]
    every_option = plan_for(case.giving({name: answers[name].value for name in free})).options
    options = every_option | {name: list(filter(is_worked_out, every_option.get(name, []))) for name in free}

    def is_adopted_by_nature(name: str) -> bool:
        """A word, a free choice, or what a handbook gives, even if a formula could give it too."""
        quantity = answers[name].quantity
        kinds = {option.bound.rule.kind for option in every_option.get(name, [])}
        is_looked_up = quantity.spread is not None and not kinds.isdisjoint({"property", "table"})
        return not options[name] or quantity.kind == "text" or quantity.spread == 1 or is_looked_up

    def known(adopted: set[str]) -> set[str]:
        return derivable(options, {*case.given, *adopted})

    adopted = set(filter(is_adopted_by_nature, free))
    starting_points, reached = [], known(adopted)
    for name in free:
        if name not in reached:
            starting_points.append(name)
            adopted.add(name)
            reached = known(adopted)
    for name in starting_points:  # a result may be listed above its data
        if name in known(adopted - {name}):
            adopted.remove(name)
    return Setting(case, answers, frozenset(adopted))


def try_step(evaluation: Evaluation, name: str) -> Step | None:
    try:
        return evaluation.step(name)
    except InputError:
        return None


def foundations(evaluation: Evaluation, step: Step) -> list[Step]:
    """What a step rests on, down to the values that were stated, assumed, chosen or looked up."""
    found, seen, queue = [], {step.name}, list(step.reads)
    for name in queue:
        if name not in seen and (read := try_step(evaluation, name)):
            seen.add(name)
            is_derived = read.origin == "derived" and evaluation.knowledge.quantities[name].spread is None
            found += [] if is_derived else [read]
            queue += read.reads if read.origin in ("derived", "table", "property") else ()
    return found
