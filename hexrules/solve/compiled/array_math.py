"""Expression trees evaluated on NumPy arrays.

The points of an array are kept on one road: all in one regime, all with the same words, all failing or none.
Where they part, `Divergence` is raised, and each part is evaluated by itself.
"""

from collections.abc import Callable, Hashable, Sequence
from functools import reduce
from typing import Any

import numpy as np
from numpy.typing import NDArray

from hexrules.knowledge.declining import NotApplicable
from hexrules.knowledge.expression import (
    RELATIONS,
    TIE,
    Binary,
    Call,
    Comparison,
    Expression,
    Logic,
    Read,
    Sum,
    Unary,
)
from hexrules.knowledge.functions import FUNCTIONS, SLACK
from hexrules.knowledge.schema import Quantity

Mask = NDArray[np.bool_]


def _power(base: Any, exponent: Any, out: Any = None) -> Any:
    if isinstance(exponent, float) and exponent == 0.25:  # two roots take a third of the time
        return np.sqrt(np.sqrt(base, out=out), out=out)
    return np.power(base, exponent, out=out)


_OPERATIONS: dict[str, Callable[..., Any]] = {
    "+": np.add,
    "-": np.subtract,
    "*": np.multiply,
    "/": np.divide,
    "**": _power,
    **{
        name: getattr(np, name)
        for name in ("sqrt", "log", "log10", "exp", "sin", "cos", "tan", "tanh", "abs")
    },
    "min": lambda *values: reduce(np.minimum, values),
    "max": lambda *values: reduce(np.maximum, values),
    "ceil": lambda x: np.ceil(x - SLACK),
    "floor": lambda x: np.floor(x + SLACK),
}
_RELATIONS: dict[str, Callable[[Any, Any, Any], Any]] = {
    "==": lambda a, b, tie: abs(a - b) <= tie,
    "!=": lambda a, b, tie: abs(a - b) > tie,
    "<": lambda a, b, tie: a < b - tie,
    ">": lambda a, b, tie: a > b + tie,
    "<=": lambda a, b, tie: a <= b + tie,
    ">=": lambda a, b, tie: a >= b - tie,
}


class Divergence(Exception):
    def __init__(self, mask: Mask) -> None:
        self.mask = mask


class NeedsTrace(Exception):
    """These points must be worked one by one."""


def is_array(value: Any) -> bool:
    return any(map(is_array, value)) if isinstance(value, tuple) else isinstance(value, np.ndarray)


def for_all(condition: Any) -> bool:
    """Whether the condition holds, which must be the same at every point."""
    if not isinstance(condition, np.ndarray):
        return bool(condition)
    if condition.all():
        return True
    if condition.any():
        raise Divergence(condition)
    return False


def admitted(quantity: Quantity, values: Any) -> Any:
    if quantity.allowed == "fraction":
        return (values >= 0) & (values <= 1 + 1e-9)
    return quantity.admits(values)


def evaluate(node: Expression, read: Read) -> Any:
    """Run it under `np.errstate(all="raise", under="ignore")`. A condition gives a mask."""
    if not node.parts:
        return node.evaluate(read)
    if isinstance(node, Binary):
        return _arithmetic(node, evaluate(node.left, read), evaluate(node.right, read))
    if isinstance(node, Logic):
        deciding = node.operator == "or"
        if any(for_all(evaluate(operand, read)) == deciding for operand in node.operands[:-1]):
            return deciding
        return evaluate(node.operands[-1], read)
    if isinstance(node, Sum):
        return sum(evaluate(node.term, member) for member in node.terms(read))
    parts = [evaluate(part, read) for part in node.parts]
    match node:
        case Unary(sign):
            return -parts[0] if sign == "-" else np.logical_not(parts[0])
        case Call(name) if name in _OPERATIONS:
            return _operate(_OPERATIONS[name], parts)
        case Call(name):
            return pointwise(lambda *arguments: (FUNCTIONS[name].call(*arguments), None), parts)[0]
        case Comparison(_, signs):
            return reduce(np.logical_and, map(_related, signs, parts, parts[1:]))
    raise TypeError(node)


def _arithmetic(node: Binary, left: Any, right: Any) -> Any:
    """The array of an intermediate result is written over, since nothing else holds it."""
    operation = _OPERATIONS[node.operator]
    for part, value in ((node.left, left), (node.right, right)):
        if isinstance(part, Binary) and isinstance(value, np.ndarray) and value.dtype == float:
            try:
                return operation(left, right, out=value)
            except FloatingPointError:  # raised once every point is worked
                for_all(np.isfinite(value))
                raise
    return _operate(operation, (left, right))


def _operate(operation: Callable[..., Any], operands: Sequence[Any]) -> Any:
    try:
        result = operation(*operands)
    except FloatingPointError:
        with np.errstate(all="ignore"):
            for_all(np.isfinite(operation(*operands)))
        raise
    return result if isinstance(result, np.ndarray) else float(result)


def _related(sign: str, a: Any, b: Any) -> Any:
    if not (is_array(a) or is_array(b)):
        return RELATIONS[sign](a, b)
    return _RELATIONS[sign](a, b, TIE * abs(b if is_array(a) else a))


def pointwise(function: Callable[..., tuple[Any, Hashable]], arguments: Sequence[Any]) -> tuple[Any, Any]:
    """Call a function that knows no arrays, once for each distinct point.

    It gives a value and a label. Points part where their labels, their words or their failures differ.
    """
    places = [index for index, argument in enumerate(arguments) if is_array(argument)]
    if not places:
        return function(*arguments)
    if any(isinstance(arguments[index], tuple) for index in places):
        raise NeedsTrace
    columns = np.column_stack([arguments[index] for index in places])
    distinct, spread = np.unique(columns, axis=0 if len(places) > 1 else None, return_inverse=True)
    values, roads, point = [], [], list(arguments)
    for numbers in distinct.reshape(len(distinct), -1).tolist():
        for index, number in zip(places, numbers, strict=True):
            point[index] = number
        try:
            value, label = function(*point)
        except (NotApplicable, ArithmeticError, ValueError) as error:
            value, label = error, type(error).__name__
        values.append(value)
        roads.append((label, value if isinstance(value, str) else None))
    for_all(np.array([road == roads[0] for road in roads])[spread.ravel()])
    if isinstance(values[0], Exception):
        raise values[0]
    return values[0] if isinstance(values[0], str) else np.array(values)[spread.ravel()], roads[0][0]
