"""Choose a row of a table by trying each in the calculation."""

import math
from collections import Counter
from collections.abc import Iterable, Mapping
from contextlib import suppress
from typing import Any, Protocol, Self

from hexrules.basics.errors import InputError
from hexrules.basics.wording import Message
from hexrules.knowledge.base import Knowledge
from hexrules.knowledge.declining import NotApplicable
from hexrules.knowledge.expression import RELATIONS, Expression
from hexrules.knowledge.schema import ROW, Value
from hexrules.knowledge.scopes import BoundRule
from hexrules.knowledge.tables import Row, matching_rows
from hexrules.solve.apply import not_in_series, stated
from hexrules.solve.case import Case
from hexrules.solve.missing import Unreachable
from hexrules.solve.options import Option
from hexrules.solve.plan import Plan
from hexrules.solve.trace import Candidate, Verdict


class Evaluator(Protocol):
    """What a selection needs of the evaluation that calls it."""

    case: Case
    plan: Plan
    knowledge: Knowledge
    refused_selections: dict[BoundRule, InputError]

    def supposing(self, values: Mapping[str, Value]) -> Self: ...
    def absorb(self, inner: Self) -> None: ...
    def value(self, name: str) -> Value: ...
    def evaluate(self, bound: BoundRule, expression: Expression, operands: dict[str, Any]) -> Any: ...
    def check(self, bound: BoundRule) -> Verdict | None: ...
    def enforce(self, guards: Iterable[Option]) -> None: ...


def select(
    asker: Evaluator, base: Evaluator, bound: BoundRule, operands: Mapping[str, Any]
) -> tuple[Candidate, ...]:
    """The candidates, best first. If none passes, the first is the nearest miss.

    Trials start from `base`, which holds no loop's estimates: each candidate solves its own loops.
    """
    selection, plan = bound.rule.select, base.plan
    assert selection is not None
    if bound in base.refused_selections:
        raise base.refused_selections[bound]
    checks = [check for name in selection.checks for check in base.knowledge.checks_named(name, bound.scope)]
    checks = [check for check in checks if check in plan.checks]
    affected = plan.downstream([bound.output])
    if selection.limits:
        checks += [limit for limit in base.case.limits if plan.known.issuperset(limit.inputs)]
    needed = frozenset(name for check in checks for name in check.inputs)
    guards = [guard for guard in plan.guards(needed) if not affected.isdisjoint(guard.needs)]

    candidates: list[Candidate] = []
    errors: list[InputError] = []
    for row, value in _fitting_rows(base, bound, operands):
        trial = base.supposing({bound.output: value})
        try:
            trial.enforce(guards)
            candidates.append(_rate(trial, bound, checks, row, value))
        except InputError as error:
            errors.append(error)
            candidates.append(Candidate(value, row, refusal=error.message))
        asker.absorb(trial)
        if candidates[-1].passed and not selection.minimise:
            break
    if len(errors) == len(candidates):
        commonest = Counter(error.message.code for error in errors).most_common(1)[0][0]
        base.refused_selections[bound] = next(error for error in errors if error.message.code == commonest)
        raise base.refused_selections[bound]
    return tuple(sorted(candidates, key=_rank))


def _fitting_rows(base: Evaluator, bound: BoundRule, operands: Mapping[str, Any]) -> list[tuple[Row, Value]]:
    selection, knowledge, given = bound.rule.select, base.knowledge, base.case.given
    assert selection is not None
    names = {column: str(bound.names[name]) for column, name in selection.fixed.items()}
    fixed = {ROW + column: name for column, name in names.items() if name in given}
    rows = matching_rows(knowledge.rows[selection.table], selection.where, selection.take, operands)
    if not rows:
        raise NotApplicable(Message("solve.no_row", table=knowledge.tables[selection.table].title))
    # Each size narrows the series, so the choices offered for the next are those that go with it.
    earlier: list[Message] = []
    for column, name in fixed.items():
        cells = [row[column] for row, _ in rows if column in row]
        rows = [
            entry for entry in rows if column in entry[0] and RELATIONS["=="](entry[0][column], given[name])
        ]
        if not rows:
            raise NotApplicable(not_in_series(knowledge, selection.table, name, given[name], cells, earlier))
        earlier.append(stated(knowledge, name, given[name]))
    return rows


def _rate(trial: Evaluator, bound: BoundRule, checks: list[BoundRule], row: Row, value: Value) -> Candidate:
    selection = bound.rule.select
    assert selection is not None
    verdicts = _verdicts(trial, checks)
    score = tuple(trial.evaluate(bound, criterion, {}) for criterion in selection.minimise)
    shown = {}
    for name in bound.quantities(selection.show):
        with suppress(Unreachable):
            shown[name] = trial.value(name)
    return Candidate(value, row, verdicts, score, shown)


def _verdicts(trial: Evaluator, checks: list[BoundRule]) -> tuple[Verdict, ...]:
    """A check that cannot be made refuses a candidate, unless another check has already failed it."""
    verdicts: list[Verdict] = []
    unmade = []
    for check in checks:
        try:
            verdicts += filter(None, [trial.check(check)])
        except Unreachable as error:
            unmade.append(error)
    if unmade and all(verdict.passed for verdict in verdicts):
        raise unmade[0]
    return tuple(verdicts)


def _rank(candidate: Candidate) -> tuple[float, ...]:
    if candidate.passed:
        return 0, *candidate.score
    if candidate.refusal:
        return (2,)
    failed = [check for check in candidate.checks if not check.passed]
    worst = max(math.inf if check.utilisation is None else check.utilisation for check in failed)
    return 1, worst, len(failed), *candidate.score
