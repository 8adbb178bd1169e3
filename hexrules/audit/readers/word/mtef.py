"""Equation Editor and MathType objects as LaTeX."""

import io
import itertools
from collections.abc import Sequence

from hexrules.audit.readers import latex, limits
from hexrules.audit.readers.latex import UnreadableError
from hexrules.audit.readers.word.compound import open_compound
from hexrules.audit.readers.word.mtef_records import Record, Records, Type

_STREAM = "Equation Native"
_STREAM_HEADER = 28
_FUNCTION_STYLE, _MARKER_STYLE, _SPACE_STYLE = 2, 23, 24

_FENCES = {0: "⟨⟩", 1: "()", 2: "{}", 3: "[]", 4: "||", 5: "‖‖", 6: "⌊⌋", 7: "⌈⌉"}
_PRIMES = {5: "'", 6: "''", 18: "'''"}
_ACCENTS = {2: "dot", 3: "ddot", 4: "dddot", 8: "tilde", 9: "hat", 11: "vec", 17: "bar"}
_TEMPLATES = {
    3: {
        **dict.fromkeys(_FENCES, "fence"),
        **dict.fromkeys(range(8, 13), "interval"),
        **{13: "root", 14: "fraction", 41: "fraction", 15: "scripts", 44: "scripts", 39: "limits"},
        **{16: "underline", 17: "overline", 47: "vec"},
        **dict.fromkeys(range(21, 27), "int"),
        **{29: "sum", 30: "sum", 31: "prod", 32: "prod"},
    },
    5: {
        **dict.fromkeys(_FENCES, "fence"),
        **{9: "interval", 10: "root", 11: "fraction", 23: "limits"},
        **dict.fromkeys((27, 28, 29), "scripts"),
        **{12: "underline", 13: "overline", 31: "vec", 32: "tilde", 33: "hat", 37: "boxed"},
        **{15: "int", 16: "sum", 17: "prod"},
    },
}


def read_object(content: bytes) -> str | None:
    """The equation in an embedded object; None for an object of another kind, such as a drawing."""
    try:
        with open_compound(io.BytesIO(content)) as storage:
            if not storage.exists(_STREAM):
                return None
            stream = storage.openstream(_STREAM).read(limits.EQUATION_BYTES)
    except Exception as error:  # olefile meets damage with errors of many kinds
        raise UnreadableError(str(error)) from None
    return read_mtef(stream[_STREAM_HEADER:])


def read_mtef(data: bytes) -> str:
    records = Records(data)
    slots = records.read_list()
    writer = _Writer(records)
    return latex.tidy("".join(writer.slot(slot, outermost=True) for slot in slots))


class _Writer:
    def __init__(self, source: Records) -> None:
        self._version = source.version
        self._fonts = source.fonts

    def slot(self, record: Record, outermost: bool = False) -> str:
        match record.type:
            case Type.LINE:
                return self._line(record.children, outermost and len(record.children) == 1)
            case Type.PILE:
                return latex.stacked([self.slot(line) for line in record.children], outermost)
            case Type.MATRIX if record.code:
                cells = [self.slot(cell) for cell in record.children]
                rows = (cells[start : start + record.code] for start in range(0, len(cells), record.code))
                return latex.stacked([" \\quad ".join(row) for row in rows], outermost)
            case Type.TEMPLATE:
                return self._template(record)
            case Type.CHAR:
                return self._embellished(record)
        raise UnreadableError("a record out of place")

    def _line(self, records: Sequence[Record], outermost: bool) -> str:
        def spells_function(record: Record) -> bool:
            return record.type == Type.CHAR and record.style == _FUNCTION_STYLE and not record.children

        return "".join(
            latex.upright("".join(map(self._character, group)))
            if is_function
            else "".join(self.slot(record, outermost) for record in group)
            for is_function, group in itertools.groupby(records, spells_function)
        )

    def _character(self, record: Record) -> str:
        if record.style == _MARKER_STYLE:
            return ""
        if record.style == _SPACE_STYLE or record.code >> 4 in (0xEB0, 0xEF0):
            return " "
        if self._fonts.get(record.style) == b"Symbol":
            return latex.from_symbol_font(chr(record.code))
        return chr(record.code)

    def _embellished(self, record: Record) -> str:
        text = latex.escape(self._character(record))
        for mark in record.children:
            if mark.code in _PRIMES:
                text += _PRIMES[mark.code]
            elif mark.code in _ACCENTS:
                text = f"\\{_ACCENTS[mark.code]}{{{text}}}"
            else:
                raise UnreadableError(f"embellishment {mark.code}")
        return text

    def _template(self, record: Record) -> str:
        slots = [self.slot(child) for child in record.children if child.type != Type.CHAR]
        drawn = [chr(child.code) for child in record.children if child.type == Type.CHAR]
        match _TEMPLATES[self._version].get(record.code), slots:
            case "fence", [content]:
                left, right = self._fence_sides(record)
                return latex.fenced(left, content, right)
            case "interval", [content] if len(drawn) == 2:
                return latex.fenced(drawn[0], content, drawn[1])
            case "root", [radicand, *index]:
                return latex.root(radicand, "".join(index))
            case "fraction", [numerator, denominator]:
                return latex.fraction(numerator, denominator)
            case "scripts", [lower, upper]:
                return latex.scripts(lower, upper)
            case "limits", [main, lower, upper]:
                return main + latex.scripts(lower, upper)
            case ("sum" | "prod" | "int") as operator, [body, lower, upper, *_]:
                return f"\\{operator} {latex.scripts(lower, upper)}{body}"
            case ("underline" | "overline" | "vec" | "tilde" | "hat" | "boxed") as command, [content]:
                return f"\\{command}{{{content}}}"
        raise UnreadableError(f"template {record.code}")

    def _fence_sides(self, record: Record) -> tuple[str, str]:
        sides = record.style if self._version == 5 else record.style or 0x3
        pair = _FENCES[record.code]
        return pair[0] if sides & 0x1 else "", pair[1] if sides & 0x2 else ""
