"""Fields. Most show a stored result; SYMBOL and EQ have none, and are drawn from their code."""

import re
from collections.abc import Sequence

from hexrules.audit.readers import gaps, latex, limits
from hexrules.audit.readers.latex import UnreadableError
from hexrules.audit.readers.word.fonts import as_shown
from hexrules.audit.readers.word.old_fields import RENAMED
from hexrules.audit.readers.word.pieces import Piece, equation

_SYMBOL = re.compile(r'\s*symbol\s+(0x[0-9a-f]{1,4}|\d{1,5})\b(?:.*\\f\s*"([^"]*)")?', re.IGNORECASE)
_EQUATION = re.compile(r"\s*eq(?![a-z])", re.IGNORECASE)
_SWITCH = re.compile(r"\\([a-z])\s*((?:\\[lrb]c\s*\\.\s*|\\[a-z]{2}\s*-?\d*\s*)*+)\(", re.IGNORECASE)
_FORMAT = re.compile(r"\\\*\s*\w+")
_CLOSING = {"(": ")", "[": "]", "{": "}", "<": ">"}
_SCRIPTS = {"superscript": "\\s\\up(", "subscript": "\\s\\do("}


def field(code: Sequence[Piece], result: Sequence[Piece]) -> Sequence[Piece]:
    text = "".join(piece.text for piece in code)
    if _EQUATION.match(text):
        return [equation(lambda: _read_equation(code), gaps.DAMAGED, "field"), *result]
    if text.lstrip().upper().startswith(RENAMED):
        return [Piece("gap", gaps.DAMAGED)]
    if (symbol := _SYMBOL.match(text)) and not result:
        number = int(symbol[1], 16 if "x" in symbol[1].lower() else 10)
        return [code[0]._replace(text=as_shown(chr(number), symbol[2] or ""))]
    return result or [piece for piece in code if piece.form in ("equation", "display", "gap")]


def settled(pieces: list[Piece]) -> list[Piece]:
    """A digit that touches a field's fraction may be a factor, or a part of a mixed number."""
    pieces = [piece for piece in pieces if piece.text or piece.form in ("break", "bar")]
    for index, piece in enumerate(pieces):
        if piece.form == "field":
            before = pieces[index - 1].text[-1:] if index else ""
            after = "".join(other.text[:1] for other in pieces[index + 1 : index + 2])
            is_unsure = "\\frac" in piece.text and (before.isdigit() or after.isdigit())
            pieces[index] = Piece("gap", gaps.DAMAGED) if is_unsure else Piece("equation", piece.text)
    return pieces


def _read_equation(code: Sequence[Piece]) -> str:
    if any(piece.form not in ("text", *_SCRIPTS) for piece in code):
        raise UnreadableError("an object in a field")
    text = "".join(f"{_SCRIPTS[p.form]}{p.text})" if p.form in _SCRIPTS else p.text for p in code)
    text = _FORMAT.sub("", _EQUATION.sub("", text, count=1))
    written = _Code(text).arguments(0)
    return latex.tidy(re.sub(r"([_^])\{([^{}]*)\}\1\{", r"\1{\2", "".join(written)))


class _Code:
    def __init__(self, text: str) -> None:
        self._text, self._at = text, 0
        # Where commas are decimal, arguments are parted by semicolons.
        self._separator = ";" if ";" in text else ","

    def arguments(self, depth: int) -> list[str]:
        """Up to the bracket that closes a switch, or the end."""
        if depth > limits.NESTING:
            raise UnreadableError("nested too deeply")
        found: list[list[str]] = [[]]
        brackets = 0
        while self._at < len(self._text):
            if switch := _SWITCH.match(self._text, self._at):
                self._at = switch.end()
                found[-1].append(
                    _construct(switch[1].lower(), switch[2], self.arguments(depth + 1), self._separator)
                )
                continue
            character = self._text[self._at]
            self._at += 1
            if character == "\\":
                character = self._text[self._at : self._at + 1]
                self._at += 1
                if character.isalpha():
                    raise UnreadableError("an unknown switch")
            elif depth and not brackets and character == ")":
                return ["".join(argument).strip() for argument in found]
            elif depth and not brackets and character == self._separator:
                found.append([])
                continue
            else:
                brackets = max(0, brackets + (character == "(") - (character == ")"))
            found[-1].append(latex.escape(character))
        if depth:
            raise UnreadableError("an unclosed switch")
        return ["".join(found[0])]


def _construct(switch: str, options: str, arguments: list[str], separator: str) -> str:
    match switch, arguments:
        case "f", [numerator, denominator]:
            return latex.fraction(numerator, denominator)
        case "r", [radicand]:
            return latex.root(radicand)
        case "r", [index, radicand] if (
            separator == ";" or not index[-1:].isdigit() or not radicand[:1].isdigit()
        ):
            return latex.root(radicand, index)  # \r(2,5) alone may as well be the root of 2,5
        case "s", [script] if "\\up" in options.lower():
            return latex.scripts("", script)
        case "s", [script] if "\\do" in options.lower():
            return latex.scripts(script, "")
        case "b", [content]:
            sides = dict(re.findall(r"\\([lrb])c\s*\\(.)", options.lower())) or {"b": "("}
            both = sides.get("b", "")
            return latex.fenced(sides.get("l", both), content, sides.get("r", _CLOSING.get(both, both)))
    raise UnreadableError(f"switch {switch}")
