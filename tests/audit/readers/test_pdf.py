import io
import re
import zlib

import pypandoc
import pytest
import typst
from PIL import Image

from hexrules.audit.readers import limits
from hexrules.audit.readers.formats import read_document
from hexrules.audit.readers.pdf import pages
from hexrules.basics.errors import InputError
from tests.audit.readers.builders import drawn, needs_libreoffice, picture, saved_by_libreoffice, text

FORMULAS = [
    r"\nu=\frac{6,53\cdot10^{-4}}{992}=6,58\cdot10^{-7}",
    r"K=\frac{1}{\frac{1}{8200}+\frac{0,002}{46,5}+\frac{1}{3100}}=2051",
    r"\alpha_{1}=0,728\cdot\sqrt[4]{\frac{0,16^{3}\cdot740^{2}}{0,025}}=12,6",
    r"\lambda=0,11\left(\frac{0,1}{21}+\frac{68}{18400}\right)^{0,25}=0,033",
    r"d=\frac{1}{\sqrt{3^{2}+4^{2}}}=0,2",
    r"Nu_{2}=0,021\cdot18400^{0,8}\cdot4,3^{0,43}=101,5",
    r"x=\left(\frac{\frac{1}{2}+\frac{3}{4}}{\frac{5}{6}-\frac{1}{8}}+1\right)\cdot2=5,5",
    r"s=max\left\{\begin{array}{l}\frac{1}{2} \\ \frac{3}{4}\end{array}\right\}=0,75",
]
MARKDOWN = "\n\n".join(f"Some words stand between them.\n\n$${formula}$$" for formula in FORMULAS)
SIGNS = {"⋅": r"\cdot", "−": "-", "ν": r"\nu", "α": r"\alpha", "λ": r"\lambda", "$": "", " ": ""}


def bare(text):
    return re.sub(r"\\left|\\right", "", text.translate(str.maketrans(SIGNS)))


def lines(content):
    return read_document("work.pdf", content).lines


def typeset(source):
    return lines(typst.compile(source.encode()))


def workings(found):
    return [(bare(line.text), line.unreadable) for line in found if "=" in line.text]


def test_formulas_set_by_typst_are_rebuilt():
    found = typeset(pypandoc.convert_text(MARKDOWN, "typst", "markdown"))
    assert workings(found) == [(bare(formula), None) for formula in FORMULAS]


@needs_libreoffice
def test_formulas_set_by_libreoffice_are_rebuilt(tmp_path):
    pypandoc.convert_text(MARKDOWN, "docx", "markdown", outputfile=tmp_path / "a.docx")
    found = lines(saved_by_libreoffice((tmp_path / "a.docx").read_bytes(), "pdf", tmp_path))
    assert workings(found) == [(bare(formula), None) for formula in FORMULAS]


def test_a_root_drawn_in_strokes_with_symbol_font_signs_out_of_order():
    strokes = b"0.5 w 120 705 m 122 706 l 125 699 l 129 713 l 156 713 l S\n"
    glyphs = text(160, 700, b"= 2,5") + text(130, 700, b"2") + text(147, 700, b"p", font=b"S")
    found = lines(drawn(strokes + glyphs + text(140, 700, b"\xd7", font=b"S") + text(100, 700, b"d =")))
    assert workings(found) == [(r"d=\sqrt{2\cdot\pi}=2,5", None)]


def test_brackets_in_an_exponent_stay_in_it():
    found = typeset(
        "#set text(14pt)\nSome words stand before it, and are larger.\n$ a = 10^(2 lg(3 + 4) + 1) = 490 $"
    )
    assert workings(found) == [("a=10^{2lg(3+4)+1}=490", None)]


def test_a_page_of_text_turned_into_outlines_gets_a_notice():
    found = typeset("a = 1 #pagebreak() #for x in range(2100) { place(line(angle: 30deg, length: 5pt)) }")
    assert found[1].unreadable.code == "readers.scanned_page"


def test_typed_scripts_are_read_and_a_line_has_its_page():
    found = typeset(
        "a #pagebreak() F#sub(typographic: false)[в] = 18,376#super(typographic: false)[2] = 337,7"
    )
    assert (found[-1].number, found[-1].text) == (2, "F_{в} = 18,376^{2} = 337,7")


@pytest.mark.parametrize("rules", ["stroke: 0.5pt", "stroke: (y: 0.5pt)"])
def test_the_rules_of_a_table_are_no_fraction_bars(rules):
    found = typeset(f"#table(columns: (4cm, 2cm), {rules}, [a = 2 + 3 = 5], [(1)], [b = 7], [(2)])")
    assert [(re.split(r" \| |\t", line.text.strip("| ")), line.unreadable) for line in found] == [
        (["a = 2 + 3 = 5", "(1)"], None),
        (["b = 7", "(2)"], None),
    ]


def test_a_comparison_that_wraps_inside_its_cell_stays_whole():
    (line,) = typeset(
        "#table(columns: (3cm, 2.9cm), [Stress in the plate of steel], [3,4 MPa ≤ 1,5 · 170 MPa])"
    )
    assert line.text == "| Stress in the plate of steel | 3,4 MPa ≤ 1,5 · 170 MPa |"


def test_arguments_stay_apart_in_a_work_with_decimal_points():
    found = typeset("$a = max(4, 5)$\n\n" + "$b = 1.5 + 2.5 + 3.5 = 7.5$\n\n" * 3)
    assert found[0].text == "a = max(4, 5)"


def test_a_legend_that_breaks_at_a_comma_is_one_line():
    found = lines(drawn(text(70, 700, b"where w is the velocity,") + text(70, 680, b"w = 1 m/s.")))
    assert [line.text for line in found] == ["where w is the velocity, w = 1 m/s."]


def test_arguments_broken_over_two_rows_are_one_line():
    found = lines(drawn(text(70, 700, rb"a = max\(4;") + text(70, 680, rb"5\) = 5")))
    assert [line.text for line in found] == ["a = max(4; 5) = 5"]


def test_a_unit_that_begins_with_a_digit_stays_apart_from_its_number():
    found = lines(drawn(text(70, 700, b"b = 13.11") + text(117.5, 700, b"1/m")))
    assert [line.text for line in found] == ["b = 13.11 1/m"]


def test_a_working_broken_by_a_title_block_is_joined():
    footer = "line(length: 100%) + [ХМ 00.00 ПЗ \\ Зм. Арк. № докум. Підпис Дата]"
    found = typeset(f"#set page(footer: {footer})\np = 2140 + 860 + #pagebreak() \\+ 430 = 3430")
    assert [(line.number, line.text) for line in found] == [(1, "p = 2140 + 860 + 430 = 3430")]


def test_a_page_turned_on_its_side_is_read():
    assert [line.text for line in typeset("#v(5cm) #rotate(-90deg)[$a = 1/2$]")] == [r"a = $\frac{1}{2}$"]


@pytest.mark.parametrize(
    "operators",
    [
        text(100, 700, b"a = 10") + text(131, 705, b"3") + text(140, 700, b"= 1000"),
        text(100, 700, b"a = 5") + text(130, 708, b"1") + text(130, 692, b"2") + text(140, 700, b"= 2,5"),
        text(100, 700, b"a = 16 = 4") + b"118 711 m 131 711 l S",
        text(100, 700, b"a = 2 + 3 = 9") + b"117 696 m 113 700 113 708 117 712 c S",
    ],
    ids=["raised at full size", "fraction without a bar", "bar without a root sign", "drawn bracket"],
)
def test_an_uncertain_layout_is_never_guessed(operators):
    assert [reason and reason.code for _, reason in workings(lines(drawn(operators)))] == [
        "readers.uncertain_layout"
    ]


def test_a_formula_that_is_a_picture_is_listed():
    found = lines(drawn(text(100, 700, b"a =") + picture(60, 20, 120, 695) + picture(200, 30, 100, 600)))
    assert [line.unreadable.code for line in found] == ["readers.picture_equation"] * 2


def scan():
    content = io.BytesIO()
    Image.new("L", (595, 842), 250).save(content, "PDF")
    return content.getvalue()


PASSWORD = b"/ID[<00><00>]/Encrypt<</Filter/Standard/V 1/R 2/P -4/O<%b>/U<%b>>>" % (b"11" * 32, b"22" * 32)


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        (scan(), "scan"),
        (drawn(picture(595, 842, 0, 0) + b"3 Tr " + text(100, 700, b"a = 103 = 1000")), "scan"),
        (drawn(b"", trailer=PASSWORD), "password"),
        (b"%PDF-1.7\nbroken off", "damaged"),
    ],
    ids=["scan", "recognised scan", "password", "damaged"],
)
def test_an_unusable_pdf_is_refused_with_its_cause(content, cause):
    with pytest.raises(InputError, match=rf"work\.pdf: .*{cause}"):
        lines(content)


def test_the_limits_hold(monkeypatch):
    monkeypatch.setattr(limits, "PAGES", 1)
    monkeypatch.setattr(limits, "PAGE_OBJECTS", 5)
    monkeypatch.setattr(pages, "MAX_PART", 100_000)
    assert typeset("a = 2 + 2 = 4")[0].unreadable.code == "readers.crowded_page"
    with pytest.raises(InputError, match="1 pages"):
        typeset("a #pagebreak() b")
    with pytest.raises(InputError, match="unpacks"):
        lines(drawn(zlib.compress(b" " * 200_000), b"/Filter/FlateDecode"))
