"""Metafiles written after [MS-WMF], with the places that Equation Editor gives its glyphs."""

import contextlib
import struct

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from hexrules.audit.readers.latex import UnreadableError
from hexrules.audit.readers.word.metafiles import read_metafile


def record(kind, data):
    data += bytes(len(data) % 2)
    return struct.pack("<IH", 3 + len(data) // 2, kind) + data


def text(x, y, letters, height=384, font=b"Times New Roman"):
    """The font is made, used and deleted, so it is always object 0."""
    description = struct.pack("<5h8B32s", -height, 0, 0, 0, 400, 0, 0, 0, 204, 0, 0, 0, 0, font)
    written = record(0x0A32, struct.pack("<hhHH", y, x, len(letters), 0) + letters)
    return record(0x02FB, description) + record(0x012D, bytes(2)) + written + record(0x01F0, bytes(2))


def line(left, right, y):
    return record(0x0214, struct.pack("<hh", y, left)) + record(0x0213, struct.pack("<hh", y, right))


def metafile(*records, mark=b"MathType"):
    start = record(0x012E, b"\x18\0") + record(0x0626, b"\x0f\0\x0c\0" + mark + bytes(4))
    return bytes(18) + start + b"".join(records) + record(0, b"")


WORKING = [
    text(50, 600, b"r", font=b"Symbol"),
    text(330, 600, b"=", font=b"Symbol"),
    text(650, 360, b"12"),
    text(1045, 190, b"2", height=224),
    line(630, 1200, 500),
    text(820, 900, b"4"),
    text(1300, 600, b"=", font=b"Symbol"),
    text(1600, 600, "36 кг".encode("cp1251")),
]


def test_an_equation_is_read_from_its_glyphs_and_strokes():
    assert read_metafile(metafile(*WORKING)).replace(" ", "") == r"\rho=\frac{12^{2}}{4}=36кг"


def test_a_picture_drawn_by_another_program_is_no_equation():
    assert read_metafile(metafile(*WORKING, mark=b"AutoCAD ")) is None


@pytest.mark.parametrize(
    "extra", [line(1600, 1980, 280), record(0x0418, bytes(8))], ids=["stray bar", "ellipse"]
)
def test_what_is_not_understood_is_refused(extra):
    with pytest.raises(UnreadableError):
        read_metafile(metafile(*WORKING, extra))


@settings(max_examples=300, derandomize=True, deadline=None)
@given(st.lists(st.tuples(st.integers(0, 800), st.integers(0, 255)), min_size=1, max_size=8))
def test_a_mutated_picture_is_read_or_refused(changes):
    content = bytearray(metafile(*WORKING))
    for position, byte in changes:
        content[position % len(content)] = byte
    with contextlib.suppress(UnreadableError):
        read_metafile(bytes(content))
