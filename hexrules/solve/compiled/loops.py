"""The loops of a compiled function, solved by the same steps as in a traced calculation."""

from collections.abc import Callable, Mapping, Sequence
from math import exp, log
from typing import Any

from hexrules.basics.errors import InputError
from hexrules.knowledge.schema import Quantity
from hexrules.solve.fixed_point import LONGEST_STEP, TOLERANCE, Search, fixed_point

_SECANT_PASSES = range(20)

# Takes each unknown's estimate, or None to start it. Gives the estimates used, then the values obtained;
# both are None for an unknown that the pass did not need.
Pass = Callable[..., tuple[Any, ...]]


def loop_solver(unknowns: Sequence[Quantity]) -> Callable[[Pass], Sequence[float | None]]:
    size = len(unknowns)
    unneeded = 2 * (size - 1)

    def by_secant(one_pass: Pass) -> Sequence[float | None]:
        """Broyden's method for one positive unknown, for as long as every step is an ordinary one."""
        found = one_pass()
        x = residual = 0.0
        slope = -1.0
        for number in _SECANT_PASSES:
            assumed, obtained = found[0], found[size]
            if found.count(None) != unneeded or not obtained > 0.1 * assumed > 0.0:
                break
            new_x, new_residual = log(assumed), log(obtained / assumed)
            if -TOLERANCE <= new_residual <= TOLERANCE:
                return found[size:]
            if number:
                if new_residual * new_residual >= residual * residual:
                    break
                slope = (new_x - x) / (new_residual - residual)
            x, residual = new_x, new_residual
            step = -slope * residual
            if not -LONGEST_STEP <= step <= LONGEST_STEP:
                break
            found = one_pass(exp(x + step))
        return by_broyden(one_pass)

    def by_broyden(one_pass: Pass) -> Sequence[float | None]:
        def named_pass(estimates: Mapping[str, float]) -> tuple[dict[str, float], dict[str, float]]:
            found = one_pass(*map(estimates.get, names))
            assumed = {name: x for name, x in zip(names, found, strict=False) if x is not None}
            obtained = {name: x for name, x in zip(names, found[size:], strict=True) if x is not None}
            if assumed.keys() != obtained.keys():
                raise ArithmeticError
            return assumed, obtained

        try:
            last = fixed_point(named_pass, positive.__contains__, Search)[-1]
        except InputError:
            raise ArithmeticError from None
        if not all(q.admits(last.obtained[q.name]) for q in unknowns if q.name in last.obtained):
            raise ArithmeticError
        return [last.obtained.get(name) for name in names]

    names = [quantity.name for quantity in unknowns]
    positive = {quantity.name for quantity in unknowns if quantity.allowed == "positive"}
    return by_secant if names[0] in positive else by_broyden
