"""Fields, wrappers, notes, inserted files, pictures, and files built to be too large."""

import io
import struct
import zipfile

import pytest

from hexrules.audit.readers import limits
from hexrules.audit.readers.formats import read_document
from hexrules.basics.errors import InputError
from hexrules.files import archives
from tests.audit.readers.builders import (
    NAMESPACES,
    Mtef,
    compound_file,
    embedded,
    field,
    linked,
    math,
    native,
    paragraph,
    raised,
    repacked,
    run,
    table,
    word_file,
)


def read(work):
    return [
        (line.text, line.unreadable and line.unreadable.code[8:])
        for line in read_document("a.docx", work).lines
    ]


@pytest.mark.parametrize(
    ("code", "shown"),
    [
        ([" e", "q \\f(1,5;", "3)"], r"$\frac{1,5}{3}$"),
        (["EQ \\F(1.5,(1+2))"], r"$\frac{1.5}{(1+2)}$"),
        (["EQ \\r(;\\f(4;π))\\r(3;8)"], r"$\sqrt{\frac{4}{\pi}}\sqrt[3]{8}$"),
        (["EQ \\b(\\f(5", raised("2"), ";2))\\s\\up6(3)"], r"$\left(\frac{5^{2}}{2}\right)^{3}$"),
        (['SYMBOL 112 \\f "Symbol" \\s 12'], "π"),
    ],
)
def test_a_field_without_a_result_is_read_from_its_code(code, shown):
    assert read(word_file(paragraph("a = ", field(*code), " = 1"))) == [(f"a = {shown} = 1", None)]


@pytest.mark.parametrize(
    "parts",
    [[field("EQ \\r(2,5)")], [field("EQ \\a(1;2)")], [field("EQ \\f(1;2")], [field("EQ \\f(1;2)"), "4"]],
)
def test_a_field_that_may_be_read_two_ways_is_unchecked(parts):
    assert read(word_file(paragraph("a = ", *parts, " = 1")))[0][1] == "damaged_equation"


def test_other_fields_show_their_result():
    inner = field("REF area", result="12")
    assert read(word_file(paragraph("a = ", inner, "·", field("= 1+2", result="3")))) == [("a = 12·3", None)]


def test_wrappers_are_seen_through_and_alternatives_count_once():
    choices = "".join(f"<mc:{k}>{run('4')}</mc:{k}>" for k in ("Choice", "Choice", "Fallback"))
    work = paragraph(
        f"<w:smartTag><w:smartTagPr/>{run('a = 1')}</w:smartTag>",
        f"<w:sdt><w:sdtPr><w:rPr/></w:sdtPr><w:sdtContent>{run('2')}</w:sdtContent></w:sdt>",
        f"<w:moveFrom>{run('9')}</w:moveFrom><w:moveTo>{run('3')}</w:moveTo>",
        f"<mc:AlternateContent>{choices}</mc:AlternateContent>",
    )
    nested = table([table([paragraph("b = 1"), paragraph("(1)")]) + paragraph()])
    assert read(word_file(work, nested, native("c=2"))) == [
        ("a = 1234", None),
        ("| b = 1 | (1) |", None),
        ("$c=2$", None),
    ]


def test_a_footnote_is_read_if_it_holds_working():
    notes = "".join(
        f'<w:footnote w:id="{k}">{paragraph(t)}</w:footnote>' for k, t in enumerate(["Ibid.", "b = 2"])
    )
    marks = (f'<w:r><w:footnoteReference w:id="{key}"/></w:r>' for key in (0, 1))
    part = {"word/footnotes.xml": lambda _: f"<w:footnotes {NAMESPACES}>{notes}</w:footnotes>"}
    work = repacked(word_file(paragraph("a = 1", *marks)), part | linked("n", "footnotes", "footnotes.xml"))
    assert read(work) == [("a = 1", None), ("b = 2", None)]


def test_an_inserted_file_gets_a_notice():
    found = read(word_file('<w:altChunk r:id="x"/>', table(['<w:altChunk r:id="x"/>' + paragraph()])))
    assert [reason for _text, reason in found] == ["inserted_file"] * 2


def picture(width):
    return embedded("none", program="PBrush", width=width)


@pytest.mark.parametrize(
    ("parts", "reasons"),
    [
        (["where ", picture(14), " is the density"], [None]),
        (["where ", picture(14), " = 998 is the density, and w = 2·3 = 6"], [None]),
        ([picture(70), " – the latest start"], [None]),
        ([picture(90), " = 2·3 = 6"], [None]),
        (["w = 2·3 = 6 ", picture(25)], [None]),
        (["w = 2·", picture(14), " = 6"], ["picture_equation"]),
        (["w = ", picture(14), "·2 = 6"], ["picture_equation"]),
        (["w = 2·3 = ", picture(14)], ["picture_equation"]),
        ([picture(90), " = 6"], ["picture_equation"]),
        (["w = 2·3 = 6, and so ", picture(150)], [None, "picture_equation"]),
    ],
)
def test_a_picture_costs_a_line_only_if_it_may_be_a_part_of_a_calculation(parts, reasons):
    assert [reason for _text, reason in read(word_file(paragraph(*parts)))] == reasons


def test_mathtype_is_read_from_its_picture_when_the_object_is_gone():
    m = Mtef(5)
    data = m.equation(m.line("a=", m.template("fraction", "1", "2")))
    comment = b"AppsMFCC\1\0" + struct.pack("<II", len(data), len(data)) + b"Design Science, Inc.\0" + data
    shape = '<w:r><w:pict><v:shape style="height:30pt"><v:imagedata r:id="w"/></v:shape></w:pict></w:r>'
    changes = {"word/media/a.wmf": lambda _: bytes(40) + comment} | linked("w", "image", "media/a.wmf")
    assert read(repacked(word_file(paragraph(shape)), changes)) == [(r"$a=\frac{1}{2}$", None)]


@pytest.mark.parametrize("depth", [70, 170, 5000])
@pytest.mark.parametrize(
    ("opening", "closing", "reason"),
    [
        ("<m:d><m:e>", "</m:e></m:d>", "damaged_equation"),
        ("<w:tbl><w:tr><w:tc>", "</w:tc></w:tr></w:tbl>", "too_deep"),
    ],
    ids=["equation", "table"],
)
def test_deep_nesting_costs_one_line(opening, closing, reason, depth):
    if reason == "too_deep":
        deep = opening * (depth + 20) + paragraph("b = 1") + closing * (depth + 20)
    else:
        deep = paragraph(native(opening * depth + math("1") + closing * depth))
    change = {"word/document.xml": lambda xml: xml.replace(b"<w:here/>", deep.encode())}
    found = read(repacked(word_file(paragraph("a = 1"), "<w:here/>", paragraph("c = 3")), change))
    assert [found[0], found[1][1], *found[2:]] == [("a = 1", None), reason, ("c = 3", None)]


@pytest.mark.parametrize("filler", ["<w:r/>", '<w:r a="" b="" c=""/>'], ids=["elements", "attributes"])
def test_a_part_with_too_many_nodes_is_refused_unparsed(filler, monkeypatch):
    monkeypatch.setattr(archives, "MAX_NODES", 50_000)
    broken = {"word/document.xml": lambda xml: filler.encode() * (60_000 // (1 + filler.count("=")))}
    with pytest.raises(InputError, match=r"^a\.docx: .*longer than the limit of 50000"):
        read(repacked(word_file(), broken))


def test_too_many_paragraphs_are_refused(monkeypatch):
    monkeypatch.setattr(limits, "LINES", 3)
    with pytest.raises(InputError, match="longer than the limit of 3"):
        read(word_file(paragraph() * 4))


def test_one_equation_shown_many_times_counts_towards_the_limit(monkeypatch):
    monkeypatch.setattr(limits, "TEXT_BYTES", 1000)
    m = Mtef(3)
    with pytest.raises(InputError, match="limit"):
        read(word_file(paragraph(embedded("a")) * 11, a=compound_file(m.equation(m.line("1" * 100)))))


def test_a_packing_method_that_has_no_bound_is_refused():
    content = io.BytesIO()
    with zipfile.ZipFile(content, "w", zipfile.ZIP_BZIP2) as archive:
        archive.writestr("word/document.xml", "<a/>")
    with pytest.raises(InputError, match="damaged"):
        read(content.getvalue())
