"""The Kelvin functions of order zero: ber x + i·bei x = I₀(x·√i)."""

import cmath

_SERIES_LIMIT = 40  # beyond it, cancellation leaves the series under ten good digits
_ASYMPTOTIC_TERMS = 14  # at the limit, the next is below the rounding of a float
_ROOT_OF_I = cmath.sqrt(1j)


def kelvin(x: float) -> tuple[complex, complex]:
    """ber + i·bei, and its derivative."""
    if x < 0:
        value, slope = kelvin(-x)
        return value, -slope
    if x > _SERIES_LIMIT:
        return _bessel_i(0, x * _ROOT_OF_I), _ROOT_OF_I * _bessel_i(1, x * _ROOT_OF_I)
    return _series(x) if x else (1 + 0j, 0j)


def _series(x: float) -> tuple[complex, complex]:
    """Σ (i·x²/4)ᵏ/(k!)²."""
    term, value, slope = 1 + 0j, 1 + 0j, 0j
    for k in range(1, 2 * int(x) + 16):
        term *= 0.25j * x * x / (k * k)
        value, slope = value + term, slope + 2 * k * term / x
    return value, slope


def _bessel_i(order: int, z: complex) -> complex:
    """Hankel's expansion for a large argument."""
    term = total = 1 + 0j
    for k in range(1, _ASYMPTOTIC_TERMS):
        term *= ((2 * k - 1) ** 2 - 4 * order**2) / (8 * k * z)
        total += term
    return cmath.exp(z) / cmath.sqrt(2 * cmath.pi * z) * total
