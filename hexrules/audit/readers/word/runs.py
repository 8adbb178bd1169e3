"""What one Word paragraph shows: typed runs, native equations, embedded objects and pictures."""

import itertools
import re
from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass
from typing import Literal, TypeVar

from hexrules.audit.readers import latex
from hexrules.audit.readers.latex import UnreadableError
from hexrules.audit.readers.split_products import join_split_products
from hexrules.audit.readers.word.mtef import read_object
from hexrules.audit.readers.word.omml import read_omml, symbol
from hexrules.audit.readers.word.package import Element, Package, attribute, child, is_on, name, visible
from hexrules.wording import Message

Form = Literal["text", "superscript", "subscript", "equation", "display", "break", "picture", "damaged"]
Source = TypeVar("Source")

_INLINE = frozenset({"r", "oMath", "oMathPara", "fldSimple", "pPr"})
_CHARACTERS = {"tab": "\t", "ptab": "\t", "noBreakHyphen": "-"}
_IN_RUN = frozenset({"t", "sym", "br", "cr", "object", "pict", "drawing", "instrText", "rPr", *_CHARACTERS})
_EQUATION_FIELD = re.compile(r"\s*eq\b", re.IGNORECASE)
_POINTS = {"pt": 1, "in": 72, "cm": 28.35, "mm": 2.835, "px": 0.75}
_EMU_IN_POINT = 12700
_TALLEST_FORMULA = 90  # points; a taller picture is a figure
_SCRIPT_SHIFT = 4  # half-points


@dataclass(frozen=True)
class Piece:
    form: Form
    text: str = ""


class Runs:
    def __init__(self, package: Package) -> None:
        self._package = package
        self._styles = {attribute(style, "styleId"): style for style in package.styles()}

    def pieces(self, paragraph: Element) -> Iterator[Piece]:
        for element in visible(paragraph, _INLINE):
            match name(element):
                case "r":
                    yield from self._run(element)
                case "oMath":
                    yield _equation("equation", read_omml, element)
                case "oMathPara":
                    for index, equation in enumerate(visible(element, frozenset({"oMath"}))):
                        yield from [Piece("break")] * (index > 0)
                        yield _equation("display", read_omml, equation)
                case "fldSimple" if _EQUATION_FIELD.match(attribute(element, "instr") or ""):
                    yield Piece("damaged")
                case "fldSimple":
                    yield from self.pieces(element)

    def heading_level(self, paragraph: Element) -> int:
        style = self._styles.get(attribute(child(paragraph, "pPr", "pStyle")))
        heading = re.fullmatch(r"heading ([1-6])", (attribute(child(style, "name")) or "").lower())
        return int(heading[1]) if heading else 0

    def _run(self, run: Element) -> Iterator[Piece]:
        style = self._styles.get(attribute(child(run, "rPr", "rStyle")))
        layers = (child(style, "rPr"), child(run, "rPr"))
        look = {name(item): item for layer in layers if layer is not None for item in layer}
        if any(is_on(look.get(switch)) for switch in ("vanish", "strike", "dstrike")):
            return
        in_symbol_font = attribute(look.get("rFonts"), "ascii") == "Symbol"
        for element in visible(run, _IN_RUN):
            match kind := name(element):
                case "t":
                    text = (latex.from_symbol_font if in_symbol_font else latex.plain)(element.text or "")
                    yield Piece(_height(look, text), text)
                case "sym":
                    yield Piece(_height(look, ""), symbol(element))
                case "br" | "cr":
                    yield Piece("break")
                case "instrText" if _EQUATION_FIELD.match(element.text or ""):
                    yield Piece("damaged")
                case "object" | "pict" | "drawing":
                    yield from self._embedded(element)
                case _ if kind in _CHARACTERS:
                    yield Piece("text", _CHARACTERS[kind])

    def _embedded(self, element: Element) -> Iterator[Piece]:
        if element.find(".//{*}txbxContent") is not None:
            return
        embedding = next(element.iter("{*}OLEObject", "{*}objectEmbed"), None)
        if embedding is not None:
            piece = _equation(
                "equation", read_object, self._package.linked(attribute(embedding, "id")) or b""
            )
            # The content decides: a converted document can lose the name of the program.
            program = attribute(embedding, "ProgID") or attribute(embedding, "progId") or ""
            if piece.form == "equation" or program.startswith(("Equation", "MathType")):
                yield piece
                return
        if _is_shaped_like_formula(element):
            yield Piece("picture")


def _equation(form: Form, read: Callable[[Source], str | None], source: Source) -> Piece:
    try:
        text = read(source)
    except UnreadableError:
        text = None
    return Piece("damaged") if text is None else Piece(form, text)


def _height(look: dict[str, Element], text: str) -> Form:
    match attribute(look.get("vertAlign")):
        case "superscript":
            return "superscript"
        case "subscript":
            return "subscript"
    # Files converted from PDF raise a short run in place of marking it as a superscript.
    shift = re.fullmatch(r"-?\d{1,4}", attribute(look.get("position")) or "")
    if shift and abs(int(shift[0])) >= _SCRIPT_SHIFT and re.fullmatch(r"[-−–]?[\w,.]{0,6}", text):
        return "superscript" if int(shift[0]) > 0 else "subscript"
    return "text"


def _is_shaped_like_formula(element: Element) -> bool:
    if next(element.iter("{*}blip", "{*}imagedata"), None) is None:
        return False
    width, height = _size(element)
    floats = child(element, "anchor") is not None
    return 0 < height <= _TALLEST_FORMULA and (width > 2 * height or (not floats and height < 30))


def _size(element: Element) -> tuple[float, float]:
    extent = element.find(".//{*}extent")
    if extent is not None:
        width, height = (extent.get(side, "") for side in ("cx", "cy"))
        known = re.fullmatch(r"\d{1,12} \d{1,12}", f"{width} {height}")
        return (int(width) / _EMU_IN_POINT, int(height) / _EMU_IN_POINT) if known else (0, 0)
    style = ";".join(shape.get("style", "") for shape in element.iter("{*}shape", "{*}rect"))
    lengths = re.findall(r"(?<![\w-])(width|height):\s*(\d*\.?\d+)(pt|in|cm|mm|px)", style)
    sides = {side: float(number) * _POINTS[unit] for side, number, unit in lengths}
    return sides.get("width", 0), sides.get("height", 0)


def markdown(pieces: Iterable[Piece]) -> str:
    """Neighbours of one form are joined: Word splits runs anywhere, even after an exponent's minus."""
    parts = []
    shown = (piece for piece in pieces if piece.text or piece.form in ("picture", "damaged"))
    for form, group in itertools.groupby(shown, lambda piece: piece.form):
        texts = [piece.text for piece in group]
        text = "".join(texts).replace("$", "\\$").replace("\n", " ").replace("\u00ad", "")
        match form:
            case "equation":
                parts.append(f"${' '.join(texts)}$")
            case "display":
                parts.append(f"$${' '.join(texts)}$$")
            case "superscript" | "subscript" if text.strip():
                script = f"{'^' if form == 'superscript' else '_'}{{{text.strip()}}}"
                parts.append(script + " " * text[-1].isspace())
            case "picture" | "damaged":
                parts.append("[…]")
            case _:
                parts.append(text)
    return join_split_products("".join(parts).strip())


def obstacle(pieces: Iterable[Piece]) -> Message | None:
    """Why a line of these pieces cannot be checked, if it cannot."""
    pieces = list(pieces)
    for form in ("damaged", "picture"):
        if any(piece.form == form for piece in pieces):
            return Message(f"readers.{form}_equation")
    text = "".join(piece.text for piece in pieces)
    if "=" in text and latex.UNKNOWN in text.lstrip(f"{latex.UNKNOWN} \t"):  # a leading one is a bullet
        return Message("readers.unknown_character")
    return None
