"""A rule's examples, read into SI."""

from collections.abc import Mapping
from typing import Any

from hexrules.basics.errors import InputError
from hexrules.knowledge.base import Knowledge
from hexrules.knowledge.numbers import split_number
from hexrules.knowledge.schema import Value
from hexrules.knowledge.scopes import BoundRule
from hexrules.knowledge.values import to_si

PASSES = "passes"  # the result of a check's example


def read_example(
    bound: BoundRule, example: Mapping[str, str | tuple[str, ...]], knowledge: Knowledge
) -> tuple[dict[str, Any], Value | bool]:
    """The operands, and the expected result. A bare number is in the rule's own units, or else in SI."""
    rule = bound.rule

    def read(name: str, typed: str) -> Value:
        full = bound.quantities((name,))[0]
        quantity = knowledge.quantities[full]
        if quantity.kind == "text":
            return knowledge.read(full, typed)
        bare = not split_number(typed)[1]
        unit = rule.units.get(name, quantity.unit).spelling
        return to_si(quantity, f"{typed} {unit}" if bare and unit != "1" else typed)

    result_name = PASSES if rule.check else rule.result_name
    for name in (*rule.operands, result_name):
        if name not in example:
            raise InputError("rules.field_missing", key=name)
    operands = {}
    for name in rule.operands:
        typed = example[name]
        if isinstance(typed, tuple) != isinstance(bound.names[name], tuple):
            raise InputError("rules.bad_sum")
        operands[name] = (
            read(name, typed) if isinstance(typed, str) else tuple(read(name, item) for item in typed)
        )
    expected = str(example[result_name])
    return operands, expected == "true" if rule.check else read(result_name, expected)
