"""The slips by which one number becomes another."""

import math

from hexrules.audit.maths.measures import is_near, significant_digits

ENOUGH_DIGITS = 3  # with fewer, two numbers are alike by chance


def are_transposed(a: float, b: float) -> bool:
    """Whether two neighbouring digits have changed places."""
    first, second = significant_digits(a), significant_digits(b)
    unequal = [index for index, pair in enumerate(zip(first, second, strict=False)) if pair[0] != pair[1]]
    same_digits = sorted(first) == sorted(second) and len(first) >= ENOUGH_DIGITS
    return same_digits and len(unequal) == 2 and unequal[1] - unequal[0] == 1 and 0.1 < a / b < 10


def transpositions(value: float) -> list[float]:
    if not value or not math.isfinite(value):
        return []
    digits = significant_digits(value)
    swapped = (digits[:at] + digits[at + 1] + digits[at] + digits[at + 2 :] for at in range(len(digits) - 1))
    return [value * int(other) / int(digits) for other in swapped if other != digits]


def decades_between(a: float, b: float, share: float = 0.005) -> int:
    """n where a is b·10ⁿ, and otherwise 0."""
    if not a * b > 0 or not 0 < a / b < math.inf:
        return 0
    decades = round(math.log10(a / b))
    return decades if abs(decades) < 30 and is_near(a, b * 10.0**decades, share) else 0
