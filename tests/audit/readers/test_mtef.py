import contextlib
import csv

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from hexrules.audit.readers.latex import UnreadableError
from hexrules.audit.readers.word.mtef import read_mtef, read_object
from tests.audit.readers.builders import Mtef, compound_file


@pytest.fixture(params=[3, 5])
def m(request):
    return Mtef(request.param)


def working(m):
    fraction = m.template("fraction", m.text("0,149") + m.template("sup", "", "2"), "4")
    bracket = m.template("round", "2−π", drawn="()")
    root = m.template("root", "16", "4")
    return m.equation(m.line(m.primed("n"), m.template("sub", "к", ""), "=", fraction, "⋅", bracket, root))


def test_a_working_reads_as_latex(m):
    expected = r"n'_{к}=\frac{0,149^{2}}{4}\cdot\left(2-\pi\right)\sqrt[4]{16}"
    assert read_object(compound_file(working(m))) == expected


def test_a_pile_keeps_its_lines_and_drops_an_empty_last_one(m):
    assert read_mtef(m.equation(m.pile("a=1+", "+2=3", ""))) == r"a=1+ \\ +2=3"


def test_the_branches_of_a_maximum_stay_apart(m):
    branches = m.template("left brace", m.matrix(2, 1, "1,5", "2"), drawn="{")
    expected = r"\max\left\{\begin{array}{l}1,5 \\ 2\end{array}\right."
    assert read_mtef(m.equation(m.line(m.text("max", style=2), branches))) == expected


def test_the_lower_limit_of_a_sum_comes_first(m):
    total = m.template("sum", m.template("slash", "x", "2"), "i=1", "n", drawn="∑")
    assert read_mtef(m.equation(m.line(total))) == r"\sum_{i=1}^{n}\frac{x}{2}"


def test_an_empty_equation_and_padding_are_no_error(m):
    assert read_mtef(m.equation(b"") + b"\x07\xff") == ""


def test_a_drawing_is_not_an_equation():
    assert read_object(compound_file(b"", stream="VisioDocument")) is None


def test_an_unknown_construct_is_refused_rather_than_guessed(m):
    with pytest.raises(UnreadableError):
        read_mtef(m.equation(m.line(m.template("division", "8", "2"))))


def test_nesting_is_bounded(m):
    with pytest.raises(UnreadableError, match="nested"):
        read_mtef(m.equation(m.tag(1) * 100_000))


def test_every_truncation_is_refused(m):
    whole = working(m)
    for length in range(len(whole)):
        with pytest.raises(UnreadableError):
            read_mtef(whole[:length])


def mutated(content, changes):
    content = bytearray(content)
    for position, byte in changes:
        content[position % len(content)] = byte
    return bytes(content)


CHANGES = st.lists(st.tuples(st.integers(0, 1800), st.integers(0, 255)), min_size=1, max_size=8)


@settings(max_examples=300)
@given(st.sampled_from([3, 5]), CHANGES, st.integers(0, 8000))
def test_mutated_input_is_read_or_refused(version, changes, length):
    whole = working(Mtef(version))
    with contextlib.suppress(UnreadableError):
        assert read_mtef(mutated(whole, changes)).encode() is not None
    with contextlib.suppress(UnreadableError):
        assert isinstance(read_object(mutated(compound_file(whole), changes)[:length]), str | None)


def test_real_objects_read_as_their_previews_show(shared):
    folder = shared / "reference/formats/mtef-samples"
    with (folder / "expected.csv").open(encoding="utf-8") as listing:
        expected = {row["file"]: row["latex"].replace(" ", "") for row in csv.DictReader(listing)}
    assert len(expected) == 30
    assert {name: read_object((folder / name).read_bytes()).replace(" ", "") for name in expected} == expected


def test_version_2_has_positions_in_fonts_for_characters():
    characters = [(4, b"r"), (6, b"="), (8, b"2"), (6, b"\xd7"), (3, "м".encode("cp1251"))]
    line = b"".join(bytes([2, 128 + typeface]) + code for typeface, code in characters)
    assert read_mtef(b"\2\1\1\2\0\1" + line + b"\0\0") == r"\rho=2\cdot м"
