"""What stands on a page of a PDF. Lengths are in points, and y grows upwards."""

from dataclasses import dataclass, field

AXIS = 0.27  # how far above the baseline a fraction's bar and a bracket's middle lie, in ems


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

    def cover(self, other: "Shape") -> None:
        self.left, self.right = min(self.left, other.left), max(self.right, other.right)
        self.bottom, self.top = min(self.bottom, other.bottom), max(self.top, other.top)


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
