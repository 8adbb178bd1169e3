"""The only functions that a formula may call."""

import math
from collections.abc import Callable
from dataclasses import dataclass
from typing import Any, Literal

from hexrules.wording import Message

_SERIES_LIMIT = 40  # beyond it, cancellation leaves the series under ten good digits


class NotApplicable(Exception):
    """A table or a library has no value here, so the next rule is tried."""

    def __init__(self, reason: Message) -> None:
        super().__init__(reason)
        self.reason = reason


@dataclass(frozen=True)
class Function:
    call: Callable[..., Any]
    # pure: of pure numbers; same: as its arguments; root: half of it;
    # library: a look-up that gives whatever the rule's output is, and may raise NotApplicable.
    dimension: Literal["pure", "same", "root", "library"] = "pure"
    arguments: tuple[int, int] = (1, 1)  # fewest, most
    printed: str | None = None


def _kelvin(name: str) -> Callable[[float], float]:
    def call(x: float) -> float:
        if not 0 < x <= _SERIES_LIMIT:
            from scipy import special

            return float(getattr(special, name)(x))
        value, slope = _kelvin_series(x)
        return {"ber": value.real, "bei": value.imag, "berp": slope.real, "beip": slope.imag}[name]

    return call


def _kelvin_series(x: float) -> tuple[complex, complex]:
    """ber + i·bei = Σ (i·x²/4)ᵏ/(k!)², and its derivative. It spares a design the import of SciPy."""
    term, value, slope = 1 + 0j, 1 + 0j, 0j
    for k in range(1, 2 * int(x) + 16):
        term *= 0.25j * x * x / (k * k)
        value, slope = value + term, slope + 2 * k * term / x
    return value, slope


def _property(name: str, arguments: int) -> Function:
    def call(*values: Any) -> Any:
        from hexrules.knowledge import properties

        return getattr(properties, name)(*values)

    return Function(call, "library", (arguments, arguments))


SLACK = 1e-9  # 3.0000000000000004 is three, not four

FUNCTIONS: dict[str, Function] = {
    "sqrt": Function(math.sqrt, "root"),
    "log": Function(math.log, printed="ln"),
    "log10": Function(math.log10, printed="lg"),
    "exp": Function(math.exp),
    "sin": Function(math.sin),
    "cos": Function(math.cos),
    "tan": Function(math.tan),
    "tanh": Function(math.tanh),
    "abs": Function(abs, "same"),
    "min": Function(min, "same", (2, 9)),
    "max": Function(max, "same", (2, 9)),
    "ceil": Function(lambda x: float(math.ceil(x - SLACK))),
    "floor": Function(lambda x: float(math.floor(x + SLACK))),
    "ber": Function(_kelvin("ber")),
    "bei": Function(_kelvin("bei")),
    "berp": Function(_kelvin("berp"), printed="ber′"),
    "beip": Function(_kelvin("beip"), printed="bei′"),
    "liquid": _property("liquid", 3),
    "vapour": _property("vapour", 3),
    "gas": _property("gas", 4),
    "fluid_constant": _property("fluid_constant", 2),
    "heat_of_vaporisation": _property("heat_of_vaporisation", 2),
    "saturation_temperature": _property("saturation_temperature", 2),
    "dew_temperature": _property("dew_temperature", 2),
    "raoult_pressure": _property("raoult_pressure", 2),
    "phase_at": _property("phase_at", 3),
}
