"""The pieces that a Word paragraph shows, and a line of them as Markdown."""

import itertools
import re
from collections.abc import Callable, Iterable, Iterator, Sequence
from typing import Literal, NamedTuple

from hexrules.audit.readers.latex import UnreadableError
from hexrules.audit.readers.raised_dots import with_dots_lowered
from hexrules.audit.readers.split_products import join_split_products

Form = Literal["text", "superscript", "subscript", "equation", "display", "field", "break", "bar", "gap"]

_SCRIPT_RISE = 2  # points
_SHORT = re.compile(r"[-−–+]?[\w,./]{0,6} ?")


class Piece(NamedTuple):
    """A `bar` is a drawn line. A `gap` cannot be read: its `text` is the mark that stands for it."""

    form: Form
    text: str = ""
    rise: float = 0
    underlined: bool = False


def equation(read: Callable[[], str], gap: str, form: Form = "equation") -> Piece:
    try:
        return Piece(form, read())
    except UnreadableError:
        return Piece("gap", gap)


def markdown(pieces: Sequence[Piece]) -> str:
    """Neighbours of one form are joined: Word splits runs anywhere, even after an exponent's minus."""
    parts = []
    for form, group in itertools.groupby(_with_raised_scripts(pieces), lambda piece: piece.form):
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
            case _:
                parts.append(text)
    return join_split_products(with_dots_lowered("".join(parts).strip()))


def _with_raised_scripts(pieces: Iterable[Piece]) -> Iterator[Piece]:
    """A short run that stands higher or lower than the text that it follows is a script.

    Text typed after an equation object is often lowered with it, and is none.
    """
    level: float | None = None
    shown = (piece for piece in pieces if piece.text)
    for (form, rise), group in itertools.groupby(shown, lambda piece: (piece.form, piece.rise)):
        run = list(group)
        text = "".join(piece.text for piece in run)
        if form != "text":
            yield from run
            level = level if form in ("superscript", "subscript") else None
        elif rise and level is not None and abs(rise - level) >= _SCRIPT_RISE and _SHORT.fullmatch(text):
            yield Piece("superscript" if rise > level else "subscript", text)
        else:
            yield Piece("text", text)
            level = rise if text.strip() else level
