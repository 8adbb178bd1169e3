"""What stands on a page. Lengths are in points, and y grows upwards."""

import itertools
from collections.abc import Sequence
from dataclasses import dataclass, field

AXIS = 0.27  # how far above the baseline a fraction's bar and a bracket's middle lie, in ems
_THIN = 1.6  # the thickest stroke that is still a rule


@dataclass(eq=False, slots=True)
class Shape:
    left: float
    right: float
    bottom: float
    top: float

    @property
    def width(self) -> float:
        return self.right - self.left

    @property
    def height(self) -> float:
        return self.top - self.bottom

    @property
    def centre(self) -> float:
        return (self.left + self.right) / 2

    @property
    def middle(self) -> float:
        return (self.bottom + self.top) / 2

    def touches(self, other: "Shape", across: float = 0, up: float = 0) -> bool:
        return (
            self.left - across <= other.right
            and other.left <= self.right + across
            and self.bottom - up <= other.top
            and other.bottom <= self.top + up
        )

    def holds(self, other: "Shape") -> bool:
        across = self.left <= other.left and other.right <= self.right
        return across and self.bottom <= other.bottom and other.top <= self.top

    def holds_middle_of(self, other: "Shape") -> bool:
        across = 2 * self.left < other.left + other.right < 2 * self.right
        return across and self.bottom < other.middle < self.top

    def cover(self, other: "Shape") -> None:
        self.left, self.right = min(self.left, other.left), max(self.right, other.right)
        self.bottom, self.top = min(self.bottom, other.bottom), max(self.top, other.top)


def between(*points: tuple[float, float]) -> Shape:
    xs, ys = zip(*points, strict=True)
    return Shape(min(xs), max(xs), min(ys), max(ys))


@dataclass(eq=False, slots=True)
class Box(Shape):
    """A glyph, or a fraction, root or bracket that has been put together from glyphs."""

    text: str
    size: float
    axis: float
    floats: bool = False  # its baseline is not known: it is set by its middle
    is_latex: bool = False
    doubtful: bool = False
    follows_space: bool = False


@dataclass(eq=False)
class Page(Shape):
    glyphs: list[Box] = field(default_factory=list)
    horizontals: list[Shape] = field(default_factory=list)
    verticals: list[Shape] = field(default_factory=list)
    slants: list[Shape] = field(default_factory=list)  # sloping strokes and curves
    pictures: list[Shape] = field(default_factory=list)
    hidden_text: bool = False
    crowded: bool = False  # past the limit, and therefore not read

    def add_outline(self, points: Sequence[tuple[float, float]], is_stroked: bool) -> None:
        whole = between(*points)
        sides = [between(*ends) for ends in itertools.pairwise(points)]
        is_rectangle = all(min(side.width, side.height) < 0.1 for side in sides)
        if is_rectangle and min(whole.width, whole.height) <= _THIN:
            sides = [whole]
        elif is_rectangle and not is_stroked:  # shading
            return
        for side in sides:
            if side.height <= _THIN * is_rectangle + 0.1 and side.width > side.height:
                self.horizontals.append(side)
            elif side.width <= _THIN * is_rectangle + 0.1:
                self.verticals.append(side)
            else:
                self.slants.append(side)
