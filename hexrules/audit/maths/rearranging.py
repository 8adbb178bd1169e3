"""An equation solved for its one unknown, and two sides freed of an unknown that both keep."""

import math

from hexrules.audit.maths.expression import Node, Num, Op, Sym, numbers, readings, swap, symbols, times
from hexrules.audit.maths.measures import is_near
from hexrules.audit.maths.terms import factors

_BASES = {"lg": Num(10.0), "ln": Num(math.e, text="e")}


def isolated(side: Node, other: Node) -> Node | None:
    """What the unknown in `side` equals, where it occurs once and `side` equals `other`."""
    if len(symbols(side)) != 1:
        return None
    while isinstance(side, Op):
        index = next(index for index, arg in enumerate(side.args) if symbols(arg))
        if side.name == "choice":
            side = side.args[0]
            continue
        if side.signs:
            own = side.signs[index]
            rest = [
                (arg, sign)
                for at, (arg, sign) in enumerate(zip(side.args, side.signs, strict=True))
                if at != index
            ]
            other = Op(
                side.name, (other, *(arg for arg, _ in rest)), (own, *(-sign * own for _, sign in rest))
            )
        elif side.name in ("sin", "cos", "tan"):
            angle = Op("a" + side.name, (other,))
            other = Op("choice", (times(angle, Num(180 / math.pi)), angle))
        elif side.name == "exp":
            other = Op("ln", (other,))
        elif side.name == "power" and index == 1:
            other = Op("product", (Op("ln", (other,)), Op("ln", side.args[:1])), (1, -1))
        elif side.name in _BASES:
            other = Op("power", (_BASES[side.name], other))
        elif side.name == "power" and isinstance(exponent := side.args[1], Num) and exponent.value:
            other = Op("power", (other, Num(1 / exponent.value)))
        else:
            return None
        side = side.args[index]
    return other


def coefficients(working: Node, result: Node) -> tuple[Node, Num] | None:
    """`780·0,5·q^0,6 = 390·q^0,6` as a working and its result, without the unknowns that both keep."""
    node, parts = readings(working)[0], factors(readings(result)[0])
    worked, given = ([part for part in side if symbols(part.node)] for side in (factors(node), parts))
    rest = [part for part in parts if not symbols(part.node)]
    if not (worked and len(worked) == len(given) and len(rest) == 1 and rest[0].weight == 1):
        return None
    for own, other in zip(worked, given, strict=True):
        is_same = isinstance(own.node, Sym) and isinstance(other.node, Sym)
        if not (is_same and symbols(own.node)[0].symbol == symbols(other.node)[0].symbol):
            return None
        if not is_near(own.weight, other.weight, 0.02):
            return None
    number = rest[0].node
    if not isinstance(number, Num) or sum(bool(n.text) for n in numbers(node)) < 2:
        return None
    return swap(node, {part.node: Num(1) for part in worked}), number
