"""What a work has said so far: its values, formulas and legends."""

from collections import defaultdict, deque
from dataclasses import dataclass, field, replace
from functools import lru_cache
from typing import Literal

from hexrules.audit.expression import Node, Num
from hexrules.audit.measures import CLOCK, THOUSANDS, Unit, is_near, significant_digits
from hexrules.audit.statements.statements import Legend
from hexrules.audit.statements.symbols import Symbol

KEPT = 24  # values of one kind that are remembered, which keeps a long work's audit linear
SAME_VALUE = 0.005
KELVIN = 273.15


@dataclass(frozen=True)
class Place:
    position: int  # the index of its line in the document
    line: int
    section: int
    order: int  # how many statements came before it


@dataclass(eq=False)
class Known:
    """A value that the work states, computes, quotes in prose or just uses, in its own unit."""

    symbol: Symbol | None
    number: Num
    unit: Unit | None
    place: Place
    origin: Literal["stated", "computed", "quoted", "used"] = "stated"
    recomputed: float | None = None  # what its own working gives
    right: float | None = None  # with every fault mended, where that changes it
    if_mended: dict[int, float] = field(default_factory=dict)  # by fault, with that one alone mended
    is_minimum: bool = False
    words: str = ""
    quantity: str | None = None
    entry: int | None = None
    sources: tuple["Known", ...] = ()  # the values that its working took

    @property
    def value(self) -> float:
        return self.number.value

    def scale_to(self, number: Num, value: float | None = None) -> float | None:
        """The factor by which this value, rounded or in another unit, becomes `number`."""
        value = self.value if value is None else value
        ratio = number.value / value if value else 1.0
        for scale in _scales(self.unit, self.origin == "used"):
            if 0.4 * scale < ratio < 2.5 * scale and is_rounding(
                number, value * scale, self.number.step * scale, self.origin == "computed"
            ):
                return scale
        is_celsius = self.unit is None or self.unit.offset
        return 1.0 if is_celsius and abs(number.value - value - KELVIN) < 0.7 else None

    def as_mended(self, number: Num) -> "Known | None":
        """This value with its own fault mended, where a later line has put in just that."""
        own = self.if_mended.get(self.entry) if self.entry is not None else None
        if not own or not self.value or not is_near(number.value, own, 2 * SAME_VALUE):
            return None
        if self.unit and self.unit.factor != 1 and self.scale_to(number) == self.unit.factor:
            return None  # the faulty value, converted to SI
        others = {
            fault: v / self.value * number.value for fault, v in self.if_mended.items() if fault != self.entry
        }
        return replace(
            self, number=number, recomputed=own, right=self.right if others else None, if_mended=others
        )

    def restated(self, number: Num, unit: Unit | None, place: Place, scale: float) -> "Known":
        """The same value, printed anew as `number`."""

        def moved(value: float | None) -> float | None:
            return None if value is None else number.value + (value - self.value) * scale

        if_mended = {
            fault: number.value + (value - self.value) * scale for fault, value in self.if_mended.items()
        }
        changes = {"recomputed": moved(self.recomputed), "right": moved(self.right), "if_mended": if_mended}
        return replace(self, number=number, unit=unit, place=place, **changes)  # type: ignore[arg-type]


@lru_cache(maxsize=512)
def _scales(unit: Unit | None, is_unknown: bool) -> tuple[float, ...]:
    """The factors by which a value in this unit may be converted."""
    if unit is None:
        return 1.0, *THOUSANDS[:4], *((*CLOCK, 100, 0.01) if is_unknown else ())
    if not unit.dimension.powers or unit.offset:
        return 1.0, unit.factor
    has_time = dict(unit.dimension.powers).get("s") in (1, -1)
    others = (*THOUSANDS, *(CLOCK if has_time else ()))
    return tuple(dict.fromkeys((1.0, unit.factor, *others, *(unit.factor * other for other in others))))


def is_rounding(number: Num, value: float, value_step: float, is_rounded: bool = True) -> bool:
    """Whether `number` is `value` cut to fewer digits, or given with more if it `is_rounded`."""
    gap = abs(number.value - value)
    if is_near(number.value, value, SAME_VALUE):
        return True
    is_shorter = number.step > value_step * 1.001
    if len(significant_digits(number.value)) == 1 and gap > 0.12 * abs(value):
        return False
    return gap < number.step * 0.999 if is_shorter else is_rounded and gap <= value_step / 2


@dataclass(eq=False)
class Formula:
    subject: Symbol | None
    node: Node
    place: Place
    words: str = ""
    branch: int | None = None  # its place in a max{…} or min{…}
    label: str = ""
    uses: int = 0


class Memory:
    def __init__(self) -> None:
        self.by_symbol: dict[Symbol, deque[Known]] = defaultdict(lambda: deque(maxlen=KEPT))
        self.by_family: dict[str, deque[Known]] = defaultdict(lambda: deque(maxlen=3 * KEPT))
        self.by_digits: dict[str, deque[Known]] = defaultdict(lambda: deque(maxlen=KEPT))
        self.formulas: dict[str, deque[Formula]] = defaultdict(lambda: deque(maxlen=KEPT))
        self.numbered: dict[str, Formula] = {}
        self.legends: dict[Symbol, tuple[Legend, Place]] = {}
        self.are_symbols_unique = False
        self.doubted: set[Symbol] = set()  # their latest value could not be read

    def learn(self, known: Known) -> None:
        self.by_digits[significant_digits(known.value)].appendleft(known)
        if known.symbol:
            self.by_symbol[known.symbol].appendleft(known)
            self.by_family[known.symbol.family].appendleft(known)
            self.doubted.discard(known.symbol)

    def learn_formula(self, formula: Formula) -> None:
        if formula.label and formula.branch is None:
            self.numbered[formula.label] = formula
        self.formulas[formula.subject.family if formula.subject else ""].appendleft(formula)

    def values_of(self, symbol: Symbol) -> list[Known]:
        """The latest first."""
        values = [(known, known.symbol) for known in self.by_symbol.get(symbol, ()) if known.symbol]
        if self.are_symbols_unique:
            return [known for known, own in values if own.text == symbol.text]
        return [known for known, own in values if not symbol.index or symbol.is_spelt_like(own)]

    def latest(self, symbol: Symbol) -> Known | None:
        values = self.values_of(symbol)
        return values[0] if values and symbol not in self.doubted else None

    def with_digits(self, number: Num) -> list[Known]:
        return list(self.by_digits.get(significant_digits(number.value), ()))

    def legend(self, symbol: Symbol | None) -> Legend | None:
        return self.legends[symbol][0] if symbol in self.legends else None
