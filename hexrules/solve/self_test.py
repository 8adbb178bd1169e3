"""Run the examples that stand beside the rules."""

import math
from collections.abc import Iterator, Mapping

from hexrules.basics.errors import InputError
from hexrules.basics.wording import Message
from hexrules.knowledge.base import Knowledge
from hexrules.knowledge.declining import NotApplicable
from hexrules.knowledge.examples import read_example
from hexrules.knowledge.schema import Rule, Value
from hexrules.solve.apply import apply_rule, judge
from hexrules.solve.case_file import load_case
from hexrules.solve.evaluation import Evaluation

TOLERANCE = 0.005  # an example's result is a rounded one
_TOLERANCE_OF_TEMPERATURE = 0.1  # K


def failed_examples(rule: Rule, knowledge: Knowledge) -> Iterator[Message]:
    for number, example in enumerate(rule.examples, 1):
        try:
            output, result, expected = _run(rule, example, knowledge)
        except (InputError, NotApplicable) as error:
            cause = error.reason if isinstance(error, NotApplicable) else error
            yield Message("rules.example_refused", rule=rule.id, number=number, cause=cause)
            continue
        if isinstance(expected, str | bool):
            holds = result == expected
        elif knowledge.quantities[output].kind == "temperature":
            holds = abs(float(result) - expected) <= _TOLERANCE_OF_TEMPERATURE
        else:
            holds = math.isclose(float(result), expected, rel_tol=TOLERANCE)
        if not holds:
            yield Message(
                "rules.example_failed", rule=rule.id, number=number, result=result, expected=expected
            )


def _run(
    rule: Rule, example: Mapping[str, str | tuple[str, ...]], knowledge: Knowledge
) -> tuple[str, Value | bool, Value | bool]:
    bound = knowledge.instances(rule.id)[0]
    if rule.select:  # its example is a small case, in full names
        values = {name: typed for name, typed in example.items() if name != rule.result_name}
        expected = knowledge.read(bound.output, example.get(rule.result_name))
        return bound.output, Evaluation(load_case(knowledge, values=values)).value(bound.output), expected
    operands, result = read_example(bound, example, knowledge)
    if rule.check:
        return "", judge(bound, rule.check, operands, knowledge).passed, result
    return bound.output, apply_rule(bound, operands, knowledge).value, result
