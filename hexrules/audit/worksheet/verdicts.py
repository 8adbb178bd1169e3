"""The design checks, on the student's numbers and on the mended ones."""

from collections.abc import Iterator

from hexrules.audit.worksheet.setting import Setting, foundations, try_step
from hexrules.basics.errors import InputError
from hexrules.basics.wording import Message
from hexrules.knowledge.base import Knowledge
from hexrules.knowledge.scopes import BoundRule
from hexrules.solve.apply import listed
from hexrules.solve.evaluation import Evaluation
from hexrules.solve.trace import Verdict


def own_verdicts(setting: Setting) -> Iterator[Verdict]:
    """The checks on what the worksheet states, which need no choice from hexrules."""
    plan, evaluation = setting.plan, setting.evaluation(setting.own)
    checks = [bound for bound, option in plan.checks.items() if plan.known.issuperset(option.needs)]
    for bound in (*checks, *setting.case.limits):
        if bound.rule.level == "guard" or setting.own.keys().isdisjoint(bound.inputs):
            continue
        if (verdict := try_check(evaluation, bound)) and not _rests_on_assumption(evaluation, bound):
            yield verdict


def try_check(evaluation: Evaluation, bound: BoundRule) -> Verdict | None:
    try:
        return evaluation.check(bound)
    except InputError:
        return None


def _rests_on_assumption(evaluation: Evaluation, bound: BoundRule) -> bool:
    steps = [step for name in bound.inputs if (step := try_step(evaluation, name))]
    basis = (*steps, *(inner for step in steps for inner in foundations(evaluation, step)))
    return any(step.origin == "selected" for step in basis)


def failing_choice(setting: Setting, check: BoundRule) -> str | None:
    """The adopted size that a failed check speaks against: one that it selects or compares."""
    knowledge = setting.plan.knowledge
    sizes = [name for name in setting.own if name in setting.adopted]
    for name in sizes:
        for bound in knowledge.producers.get(name, []):
            named = bound.rule.select.checks if bound.rule.select else ()
            if any(check in knowledge.checks_named(reference, bound.scope) for reference in named):
                return name
    return next((name for name in reversed(sizes) if name in check.inputs), None)


def described(code: str, verdict: Verdict, knowledge: Knowledge) -> Message:
    rule = verdict.bound.rule
    operands = listed(verdict.bound, {name: verdict.operands[name] for name in rule.operands}, knowledge)
    return Message(code, title=rule.title, operands=operands)
