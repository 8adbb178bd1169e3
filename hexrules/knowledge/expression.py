"""The expression tree: a formula's one form, from which its value, dimension and notation all come."""

import math
import operator
from collections.abc import Callable, Iterator
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Any

from hexrules.knowledge.functions import FUNCTIONS
from hexrules.knowledge.units import Unit

# Gives a name's value: an SI float, a text, or a tuple of them for a name that `sum` runs over.
# A `Given` is read under its `key`.
Read = Callable[[str], Any]

TIE = 1e-9  # closer than this, two numbers differ by float noise alone


def _equal(a: Any, b: Any) -> bool:
    return bool(a == b) if isinstance(a, str) or isinstance(b, str) else math.isclose(a, b, rel_tol=TIE)


ARITHMETIC: dict[str, Callable[[Any, Any], Any]] = {
    "+": operator.add,
    "-": operator.sub,
    "*": operator.mul,
    "/": operator.truediv,
    "**": math.pow,  # raises where ** would turn complex
}
RELATIONS: dict[str, Callable[[Any, Any], bool]] = {
    "==": _equal,
    "!=": lambda a, b: not _equal(a, b),
    "<": lambda a, b: a < b and not _equal(a, b),
    ">": lambda a, b: a > b and not _equal(a, b),
    "<=": lambda a, b: a <= b or _equal(a, b),
    ">=": lambda a, b: a >= b or _equal(a, b),
}


class Expression:
    def evaluate(self, read: Read) -> Any:
        raise NotImplementedError

    def constant_value(self) -> float:
        """Raises KeyError if it holds a name."""
        nothing: dict[str, float] = {}
        return float(self.evaluate(nothing.__getitem__))

    @property
    def parts(self) -> tuple["Expression", ...]:
        return ()

    def walk(self) -> Iterator["Expression"]:
        yield self
        for part in self.parts:
            yield from part.walk()

    def names(self) -> tuple[str, ...]:
        """The names whose values it reads, in order of first use."""
        return self._names

    @cached_property
    def _names(self) -> tuple[str, ...]:
        return tuple(dict.fromkeys(node.name for node in self.walk() if isinstance(node, Name)))


@dataclass(frozen=True)
class Constant(Expression):
    value: float | str

    def evaluate(self, read: Read) -> float | str:
        return self.value


@dataclass(frozen=True)
class Pi(Expression):
    def evaluate(self, read: Read) -> float:
        return math.pi


@dataclass(frozen=True)
class Measure(Expression):
    """A constant with a unit, written `[0.3 MPa]`."""

    value: float  # SI
    unit: Unit

    def evaluate(self, read: Read) -> float:
        return self.value


@dataclass(frozen=True)
class Name(Expression):
    name: str

    def evaluate(self, read: Read) -> Any:
        return read(self.name)


@dataclass(frozen=True)
class Given(Expression):
    """`given(x)`: whether the case itself states x."""

    name: str

    @property
    def key(self) -> str:
        return "?" + self.name

    def evaluate(self, read: Read) -> Any:
        return read(self.key)


@dataclass(frozen=True)
class Unary(Expression):
    operator: str  # - or not
    operand: Expression

    @property
    def parts(self) -> tuple[Expression, ...]:
        return (self.operand,)

    def evaluate(self, read: Read) -> Any:
        value = self.operand.evaluate(read)
        return -value if self.operator == "-" else not value


@dataclass(frozen=True)
class Binary(Expression):
    operator: str
    left: Expression
    right: Expression

    @property
    def parts(self) -> tuple[Expression, ...]:
        return self.left, self.right

    def evaluate(self, read: Read) -> Any:
        return ARITHMETIC[self.operator](self.left.evaluate(read), self.right.evaluate(read))


@dataclass(frozen=True)
class Call(Expression):
    function: str
    arguments: tuple[Expression, ...]

    @property
    def parts(self) -> tuple[Expression, ...]:
        return self.arguments

    def evaluate(self, read: Read) -> Any:
        return FUNCTIONS[self.function].call(*[argument.evaluate(read) for argument in self.arguments])


@dataclass(frozen=True)
class Sum(Expression):
    """`sum(y*M)`, over the members of a collection."""

    term: Expression

    @property
    def parts(self) -> tuple[Expression, ...]:
        return (self.term,)

    def terms(self, read: Read) -> list[Read]:
        """One reader for each member."""
        count = max(len(value) for value in map(read, self.names()) if isinstance(value, tuple))
        return [_member_reader(read, index) for index in range(count)]

    def evaluate(self, read: Read) -> float:
        return math.fsum(self.term.evaluate(member) for member in self.terms(read))


def _member_reader(read: Read, index: int) -> Read:
    def member(name: str) -> Any:
        value = read(name)
        return value[index] if isinstance(value, tuple) else value

    return member


@dataclass(frozen=True)
class Comparison(Expression):
    sides: tuple[Expression, ...]
    relations: tuple[str, ...]

    @property
    def parts(self) -> tuple[Expression, ...]:
        return self.sides

    def holds(self, values: list[Any]) -> bool:
        return all(
            RELATIONS[sign](a, b) for sign, a, b in zip(self.relations, values, values[1:], strict=False)
        )

    def evaluate(self, read: Read) -> bool:
        if len(self.sides) == 2:  # as nearly all are, and a design evaluates some 50 000
            return RELATIONS[self.relations[0]](self.sides[0].evaluate(read), self.sides[1].evaluate(read))
        return self.holds([side.evaluate(read) for side in self.sides])


@dataclass(frozen=True)
class Logic(Expression):
    operator: str  # and, or
    operands: tuple[Expression, ...]

    @property
    def parts(self) -> tuple[Expression, ...]:
        return self.operands

    def evaluate(self, read: Read) -> bool:
        join = all if self.operator == "and" else any
        return join(operand.evaluate(read) for operand in self.operands)


def conjuncts(condition: Expression | None) -> tuple[Expression, ...]:
    if isinstance(condition, Logic) and condition.operator == "and":
        return condition.operands
    return () if condition is None else (condition,)


def rewritten(node: Expression, change: Callable[[Expression], Expression | None]) -> Expression:
    """A copy in which `change` has replaced each node that it returns something for."""
    if (changed := change(node)) is not None:
        return changed
    parts = tuple(rewritten(part, change) for part in node.parts)
    match node:
        case Unary():
            return replace(node, operand=parts[0])
        case Binary():
            return replace(node, left=parts[0], right=parts[1])
        case Call():
            return replace(node, arguments=parts)
        case Sum():
            return Sum(parts[0])
        case Comparison():
            return replace(node, sides=parts)
        case Logic():
            return replace(node, operands=parts)
    return node
