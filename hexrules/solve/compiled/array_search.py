"""Broyden's method for many points at once. Each takes the steps that it would take alone."""

from collections.abc import Callable
from functools import reduce
from typing import Any

import numpy as np

from hexrules.solve.compiled.array_math import NeedsTrace, for_all
from hexrules.solve.fixed_point import LONGEST_STEP, TOLERANCE, Search
from hexrules.solve.trace import Iteration

_USUAL_PASSES = 25  # a point that needs more is left to the traced solver, which can say why


def _dot(a: Any, b: Any) -> Any:
    return reduce(np.add, map(np.multiply, a, b))


class ArraySearch(Search):
    """A point that has converged waits in place for the others."""

    def __init__(self, first: Iteration, is_positive: Callable[[str], bool]) -> None:
        self.scales: dict[str, Any] = {
            name: None if is_positive(name) and for_all(x > 0) else _scale(x, first.obtained[name])
            for name, x in first.assumed.items()
        }
        self.x = [
            np.log(first.assumed[name]) if scale is None else first.assumed[name] / scale
            for name, scale in self.scales.items()
        ]
        self.residual = self._residual(first)
        self.error = _dot(self.residual, self.residual)
        self.reach, self.failures, self.passes = 1.0, 0, 0
        self.accepted, self.settled = first, self._settled(first, self.residual)
        self._forget_slopes()

    def converged(self, iteration: Iteration) -> bool:
        return iteration is self.accepted and bool(self.settled.all())

    def _residual(self, iteration: Iteration) -> list[Any]:
        assumed, obtained = iteration.assumed, iteration.obtained
        return [
            _extended_log(obtained[name] / assumed[name])
            if scale is None
            else (obtained[name] - assumed[name]) / scale
            for name, scale in self.scales.items()
        ]

    def _settled(self, iteration: Iteration, residual: list[Any]) -> Any:
        """On a logarithmic scale, the residual is the relative error already."""
        close = (
            np.abs(miss) <= (TOLERANCE if scale is None else TOLERANCE * abs(iteration.assumed[name]) / scale)
            for (name, scale), miss in zip(self.scales.items(), residual, strict=True)
        )
        return reduce(np.logical_and, close)

    def proposal(self) -> dict[str, Any]:
        self.passes += 1
        if self.passes > _USUAL_PASSES:
            for_all(self.settled)
            raise NeedsTrace
        self.back = self._step_back()
        self.trial_x = list(map(np.subtract, self.x, self.back))
        proposed = {}
        for (name, scale), x in zip(self.scales.items(), self.trial_x, strict=True):
            moved = np.exp(x) if scale is None else x * scale
            proposed[name] = moved if np.ndim(moved) else float(moved)
        return proposed

    def _step_back(self) -> list[Any]:
        """The step, with its sign reversed."""
        back = [_dot(row, self.residual) for row in self.inverse]
        if self.reach < 1 or any(max(-part.min(), part.max()) > LONGEST_STEP for part in back):
            length = self.reach / np.maximum(1.0, reduce(np.maximum, map(np.abs, back)) / LONGEST_STEP)
            back = [length * part for part in back]
        return [np.where(self.settled, 0.0, part) for part in back] if self.settled.any() else back

    def learn(self, trial: Iteration) -> bool:
        residual = self._residual(trial)
        settled = self._settled(trial, residual)
        if not settled.all():
            self._update_slopes(list(map(np.subtract, self.residual, residual)))
            error = _dot(residual, residual)
            if not for_all(settled | (error < self.error)):
                self.retreat()
                return False
            self.error = error
        self.x, self.residual = self.trial_x, residual
        self.reach, self.failures = min(1.0, 2 * self.reach), 0
        self.accepted, self.settled = trial, settled
        return True

    def _update_slopes(self, fall: list[Any]) -> None:
        """From the residual's fall over the last step. No step teaches nothing."""
        if len(fall) == 1 and (fall[0] != 0).all():  # the update is then the secant
            self.inverse = [[self.back[0] / fall[0]]]
            return
        predicted = [_dot(row, fall) for row in self.inverse]
        weight = _dot(self.back, predicted)
        weight = np.where(weight, weight, np.inf)
        along = [_dot(self.back, column) / weight for column in zip(*self.inverse, strict=True)]
        for row, actual, expected in zip(self.inverse, self.back, predicted, strict=True):
            row[:] = [h + (actual - expected) * a for h, a in zip(row, along, strict=True)]


def _scale(assumed: Any, obtained: Any) -> Any:
    size = np.maximum(abs(assumed), abs(obtained))
    return np.where(size, size, 1.0)


def _extended_log(ratio: Any) -> Any:
    if np.min(ratio) > 0.1:
        return np.log(ratio)
    return np.log(np.maximum(ratio, 0.1)) + 10 * np.minimum(ratio - 0.1, 0)
