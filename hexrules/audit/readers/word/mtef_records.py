"""The records of MTEF 2, 3 and 5, the formats of Equation Editor and MathType, as a tree.

After the vendor's descriptions "MathType MTEF v.3" and "v.5", and real files where those differ.
Records carry no length, so each has to be decoded even where its content is of no use.
"""

from dataclasses import dataclass, field
from enum import IntEnum

from hexrules.audit.readers import limits
from hexrules.audit.readers.latex import UnreadableError, from_symbol_font


class Type(IntEnum):
    END = 0
    LINE = 1
    CHAR = 2
    TEMPLATE = 3
    PILE = 4
    MATRIX = 5
    EMBELLISHMENT = 6
    RULER = 7
    FONT = 8
    SIZE = 9
    COLOUR = 15
    COLOUR_DEFINITION = 16
    FONT_DEFINITION = 17
    PREFERENCES = 18
    ENCODING_DEFINITION = 19
    EXTENSION = 100


_NAMED_SIZES = range(10, 15)
_SYMBOL_TYPEFACES, _FIRST_EXTRA_TYPEFACE = (4, 5, 6), 11
_EMPTY_LINE, _HAS_RULER, _HAS_SPACING, _HAS_NUDGE = 0x1, 0x2, 0x4, 0x8
_SHORT_POSITION, _LONG_POSITION, _NO_CODE = 0x04, 0x10, 0x20


@dataclass
class Record:
    type: int
    code: int = 0  # a character, a template's selector, a matrix's columns or an embellishment's kind
    style: int = 0  # a character's typeface or a template's variation
    children: list["Record"] = field(default_factory=list)


class Records:
    """A cursor on the bytes that follow the header of the `Equation Native` stream."""

    def __init__(self, data: bytes) -> None:
        self._data = data
        self._at = 0
        self.version = self._take(5)[0]
        self.fonts: dict[int, bytes] = {}  # version 3: the names of fonts chosen by hand, by typeface
        self._has_byte_codes = self.version == 2  # it is otherwise the same as version 3
        self.version += self._has_byte_codes
        if self.version not in (3, 5):
            raise UnreadableError(f"MTEF version {self.version}")
        if self.version == 5:
            self._name()
            self._take(1)

    def read_list(self, depth: int = 0) -> list[Record]:
        """The records up to the next END, without those that only set sizes, fonts and colours."""
        if depth > limits.NESTING:
            raise UnreadableError("nested too deeply")
        records: list[Record] = []
        while True:
            tag = self._byte()
            kind = tag & 0xF if self.version == 3 else tag
            if kind == Type.END:
                return records
            if kind <= Type.EMBELLISHMENT:
                records.append(self._content(kind, tag >> 4 if self.version == 3 else self._byte(), depth))
            else:
                self._skip_formatting(kind)

    def _content(self, kind: int, flags: int, depth: int) -> Record:
        if flags & _HAS_NUDGE and self._take(2) == b"\x80\x80":
            self._take(4)
        record = Record(kind)
        has_list = True
        match kind:
            case Type.LINE:
                self._take(2 if flags & _HAS_SPACING else 0)
                self._flagged_ruler(flags)
                has_list = not flags & _EMPTY_LINE
            case Type.CHAR:
                record.style, record.code = self._character(flags)
                has_list = bool(flags & (0x2 if self.version == 3 else 0x1))
            case Type.TEMPLATE:
                record.code, record.style = self._byte(), self._byte()
                if self.version == 5 and record.style & 0x80:
                    record.style = record.style & 0x7F | self._byte() << 8
                self._take(1)
            case Type.PILE:
                self._take(2)
                self._flagged_ruler(flags)
            case Type.MATRIX:
                rows, record.code = self._take(5)[3:]
                self._take((rows + 4) // 4 + (record.code + 4) // 4)  # two bits for each rule
            case _:
                record.code = self._take(2 if self.version == 3 else 1)[0]
                has_list = False
        if has_list:
            record.children = self.read_list(depth + 1)
        return record

    def _character(self, flags: int) -> tuple[int, int]:
        first = self._byte()
        if self._has_byte_codes:
            return first - 128, _decoded(self._take(1), first - 128)
        if self.version == 3:
            return first - 128, self._word()
        typeface = self._word() - 32768 if first == 255 else first - 128
        if flags & _NO_CODE:
            raise UnreadableError("a character without a code")
        code = self._word()
        self._take(bool(flags & _SHORT_POSITION) + 2 * bool(flags & _LONG_POSITION))
        return typeface, code

    def _flagged_ruler(self, flags: int) -> None:
        if flags & _HAS_RULER:
            if self._data[self._at : self._at + 1] == bytes([Type.RULER]):
                self._take(1)
            self._take(3 * self._byte())

    def _skip_formatting(self, kind: int) -> None:
        match kind:
            case Type.RULER:
                self._take(3 * self._byte())
            case Type.FONT if self.version == 3:
                number = self._take(2)[0]
                self.fonts[-number if number < 64 else -abs(number - 128)] = self._name()
            case Type.FONT:
                self._unsigned()
                self._take(1)
            case Type.SIZE:
                self._take({101: 2, 100: 3}.get(self._byte(), 1))
            case Type.COLOUR if self.version == 5:
                self._unsigned()
            case Type.COLOUR_DEFINITION:
                flags = self._byte()
                self._take(8 if flags & 0x1 else 6)
                if flags & 0x4:
                    self._name()
            case Type.FONT_DEFINITION:
                self._unsigned()
                self._name()
            case Type.PREFERENCES:
                self._skip_preferences()
            case Type.ENCODING_DEFINITION:
                self._name()
            case _ if kind >= Type.EXTENSION:
                self._take(self._unsigned())
            case _ if kind not in _NAMED_SIZES:
                raise UnreadableError(f"record type {kind}")

    def _skip_preferences(self) -> None:
        self._take(1)
        for _array in ("sizes", "spaces"):
            entries = self._byte()
            while entries > 0:  # half-bytes, with 0xF at the end of each entry
                entries -= divmod(self._byte(), 16).count(0xF)
        for _style in range(self._byte()):
            if self._unsigned():
                self._take(1)

    def _take(self, count: int) -> bytes:
        if self._at + count > len(self._data):
            raise UnreadableError("the data end early")
        self._at += count
        return self._data[self._at - count : self._at]

    def _byte(self) -> int:
        return self._take(1)[0]

    def _word(self) -> int:
        return int.from_bytes(self._take(2), "little")

    def _unsigned(self) -> int:
        first = self._byte()
        return self._word() if first == 255 else first

    def _name(self) -> bytes:
        return bytes(iter(self._byte, 0))


def _decoded(code: bytes, typeface: int) -> int:
    """Version 2 gives a position in the typeface's font."""
    if typeface in _SYMBOL_TYPEFACES:
        return ord(from_symbol_font(code.decode("latin-1")))
    return ord(code.decode("cp1251", "replace")) if 0 < typeface < _FIRST_EXTRA_TYPEFACE else code[0]
