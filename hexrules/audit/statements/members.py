"""The members of a chain of equalities and inequalities."""

from dataclasses import dataclass, field

from hexrules.audit.maths.expression import (
    Node,
    Num,
    Op,
    is_op,
    symbols,
)
from hexrules.audit.maths.measures import Unit
from hexrules.audit.statements.tokens import Token

EQUAL = ("=", "≈")


@dataclass(frozen=True, eq=False)
class Member:
    """One side of an equality or an inequality. `node` is None where it could not be read."""

    node: Node | None
    start: Token
    relation: str = ""  # the sign before it
    unit: Unit | None = None
    unit_text: str = ""  # also set where a word follows that is no known unit
    branches: tuple[tuple["Member", ...], ...] = field(default=())  # the chains inside max{…} or min{…}


def is_value(node: Node | None) -> bool:
    """A number or a range of numbers, with no working in it."""
    if isinstance(node, Op) and is_op(node, "choice"):
        return is_value(node.args[0])
    return isinstance(node, Num) or (node is not None and is_op(node, "range"))


def is_working(member: Member) -> bool:
    return member.node is not None and not is_value(member.node) and not symbols(member.node)


def split_sides(members: tuple[Member, ...]) -> list[list[Member]]:
    """The runs of equalities between the signs of inequality."""
    sides: list[list[Member]] = []
    for member in members:
        if not sides or member.relation not in EQUAL:
            sides.append([])
        sides[-1].append(member)
    return sides
