"""Units as they stand in running text, and numbers as findings quote them."""

import math
import re
from functools import lru_cache

from hexrules.basics.errors import InputError
from hexrules.knowledge.numbers import SUPERSCRIPTS, readable, significant
from hexrules.knowledge.unit_words import find_word, glossary
from hexrules.knowledge.units import ONE, Amount, Unit, parse_unit

__all__ = [
    "CLOCK",
    "KELVIN",
    "ONE",
    "THOUSANDS",
    "Unit",
    "figure",
    "is_near",
    "read_unit",
    "significant_digits",
    "unit_like",
]

KELVIN = 273.15
THOUSANDS = (1e3, 1e-3, 1e6, 1e-6, 1e9, 1e-9)
CLOCK = (60.0, 1 / 60, 3600.0, 1 / 3600)


@lru_cache(maxsize=8192)
def read_unit(text: str) -> Unit | None:
    """`text` is typed or flattened LaTeX, such as `{{Вт}/{м^{2}·К}}`."""
    text = re.sub(r"\^[{(]?(-?\d)[})]?|(?<=[^\W\d])([23])(?!\d)", _raised, text)
    text = text.replace("{", "(").replace("}", ")").replace("^", "")
    while (bare := re.sub(r"\(([^()/·]+)\)|^\((\(.*\)/\(.*\)|[^()]*)\)$", r"\1\2", text)) != text:
        text = bare
    text = re.sub(r"^\(([^()]*/\([^()]*\))\)$", r"\1", text)
    is_stray_letter = len(text) == 1 and text.islower() and text not in glossary().spellings and text != "c"
    if is_stray_letter or not re.search(r"[^\W\d]|[°%]", text):
        return None
    try:
        parse_unit(text, listed_only=True)
        return parse_unit(re.sub(r"[^\W\d²³⁴¹]{2,}|[МКСН]", _respelt, text), listed_only=True)
    except InputError:
        return None


def _respelt(match: re.Match[str]) -> str:
    """КГ as кг, so that the unit can be put into another language."""
    known = glossary()
    try:
        word = find_word(match[0], listed_only=True)
    except InputError:
        return match[0]
    return match[0] if match[0] in known.spellings else known.translations[word.name].get("uk", word.name)


def _raised(match: re.Match[str]) -> str:
    return (match[1] or match[2]).translate(SUPERSCRIPTS)


def figure(value: float, unit: Unit | None = None) -> Amount:
    """A number for a sentence, in whichever language that is shown: whole if printed, otherwise rounded."""
    value = value if math.isfinite(value) else 0.0
    is_printed = len(significant_digits(value)) <= 5 or value == round(value)
    return Amount(readable(value, 7) if is_printed else significant(value), unit or ONE)


def is_near(a: float, b: float, share: float) -> bool:
    return abs(a - b) <= share * max(abs(a), abs(b))


@lru_cache(maxsize=8192)
def significant_digits(value: float) -> str:
    return f"{abs(value):.9e}".partition("e")[0].replace(".", "").rstrip("0")


def unit_like(unit: Unit, factor: float) -> Unit | None:
    """The unit of the same kind that is `factor` SI units, made by changing the prefix or the time."""
    spelling = unit.text("en")
    stem = re.sub(r"^[kMmμ](?=Pa|J|W|N|m)", "", spelling)
    spellings = [prefix + stem for prefix in ("", "k", "M", "m", "c", "μ")] + [re.sub("/s$", "/h", stem)]
    candidates = (read_unit(candidate) for candidate in spellings)
    return next(
        (c for c in candidates if c and c.dimension == unit.dimension and is_near(c.factor, factor, 1e-6)),
        None,
    )
