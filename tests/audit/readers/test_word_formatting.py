"""What formatting hides, raises or turns into a fraction."""

import pytest

from hexrules.audit.readers.formats import read_document
from tests.audit.readers.builders import math, native, paragraph, raised, run, table, word_file

UNDERLINE = '<w:u w:val="single"/>'


def lines(*blocks, styles=""):
    return read_document("work.docx", word_file(*blocks, styles=styles)).lines


def texts(*blocks, styles=""):
    return [line.text for line in lines(*blocks, styles=styles)]


def style(key, look="", parent="", kind="paragraph", layout=""):
    based = f'<w:basedOn w:val="{parent}"/>' if parent else ""
    properties = f"{based}<w:pPr>{layout}</w:pPr><w:rPr>{look}</w:rPr>"
    return f'<w:style w:type="{kind}" w:styleId="{key}">{properties}</w:style>'


def styled(key):
    return f'<w:pPr><w:pStyle w:val="{key}"/></w:pPr>'


@pytest.mark.parametrize("write", [run, math], ids=["typed", "equation"])
@pytest.mark.parametrize("switch", ["<w:vanish/>", "<w:strike/>", "<w:dstrike/>"])
def test_removed_text_is_left_out_however_it_is_formatted(write, switch):
    def working(*runs, layout=""):
        return paragraph(layout or "<w:pPr/>", native(*runs) if write is math else "".join(runs))

    styles = style("A", switch) + style("B", parent="A") + style("C", switch, kind="character")
    styles += style("D", parent="C", kind="character")
    found = texts(
        working(write("a="), write("7", switch), write("1")),
        working(write("b="), write("7", '<w:rStyle w:val="D"/>'), write("2")),
        working(write("c=7"), layout=styled("B")),
        working(write("7"), write("d=4", switch.replace("/>", ' w:val="0"/>')), layout=styled("B")),
        # ECMA-376, 17.7.3: a toggle set by both styles is off.
        working(write("7"), write("e=5", '<w:rStyle w:val="C"/>'), layout=styled("A")),
        styles=styles,
    )
    assert [text.strip("$") for text in found] == ["a=1", "b=2", "d=4", "e=5"]


def test_a_fraction_goes_with_its_struck_content():
    old, new = (
        f"<m:f><m:num>{math(n, s)}</m:num><m:den>{math('2', s)}</m:den></m:f>"
        for n, s in (("7", "<w:strike/>"), ("1", ""))
    )
    assert texts(paragraph(native("a=", old, new))) == [r"$a=\frac{1}{2}$"]


def test_a_crossed_out_box_is_not_guessed_at():
    box = f"<m:borderBox><m:borderBoxPr><m:strikeBLTR/></m:borderBoxPr><m:e>{math('4')}</m:e></m:borderBox>"
    assert lines(paragraph(native("a=2⋅3=", box, "6")))[0].unreadable


def test_styles_that_are_based_on_each_other_end():
    assert texts(paragraph(styled("A"), "a"), styles=style("A", parent="B") + style("B", parent="A")) == ["a"]


def test_script_runs_in_an_equation_are_scripts_where_they_have_a_base():
    up, down = (f'<w:vertAlign w:val="{side}script"/>' for side in ("super", "sub"))
    slot = f"<m:sSub><m:e>{math('d')}</m:e><m:sub>{math('1', down)}</m:sub></m:sSub>"
    equation = native(slot, "=4", math("⋅", down), "10", math("-", up), math("3", up))
    assert texts(paragraph(equation)) == [r"$d_{1}=4\cdot10^{-3}$"]


def test_a_script_may_come_from_a_style_or_from_raising():
    power = style("P", '<w:vertAlign w:val="superscript"/>', kind="character")
    low = '<w:position w:val="-12"/>'
    found = texts(
        paragraph("5", run("2", '<w:rStyle w:val="P"/>'), " + 10", run("-3", '<w:position w:val="6"/>')),
        paragraph(run("a = ", low), run("25", low)),
        styles=power,
    )
    assert found == ["5^{2} + 10^{-3}", "a = 25"]


def test_a_raised_full_stop_between_factors_multiplies():
    typed = paragraph("a = 2 ", raised("."), " 10", raised("3."), "4 = 8000 м", raised("2."), " Далі")
    assert texts(typed) == ["a = 2 · 10^{3}·4 = 8000 м^{2.} Далі"]


def test_headings_come_from_styles_and_outline_levels_but_a_working_is_none():
    styles = style("Own", parent="Heading2") + style("Part", layout='<w:outlineLvl w:val="0"/>')
    found = texts(
        paragraph(styled("Own"), "Tubes"),
        paragraph(styled("Part"), "Shell"),
        paragraph('<w:pPr><w:outlineLvl w:val="2"/></w:pPr>', "Nozzles"),
        paragraph(styled("Own"), "a = 2"),
        styles=styles,
    )
    assert found == ["## Tubes", "# Shell", "### Nozzles", "a = 2"]


@pytest.mark.parametrize(
    ("font", "code", "shown"),
    [
        ("Arial", "00D7", "×"),
        ("Calibri", "2212", "−"),
        ("Symbol", "00B4", "×"),
        ("Wingdings 2", "00D7", "\ufffd"),
    ],
)
def test_an_inserted_symbol_is_what_its_font_shows(font, code, shown):
    assert texts(paragraph("2", f'<w:r><w:sym w:font="{font}" w:char="{code}"/></w:r>', "3")) == [
        f"2{shown}3"
    ]


DRAWN = '<w:r><w:pict><v:line from="30pt,14pt" to="70pt,14pt"/></w:pict></w:r>'


@pytest.mark.parametrize(
    "blocks",
    [
        [paragraph("w = ", run("8·5", UNDERLINE), " = 10"), paragraph(), paragraph("\t4")],
        [paragraph("w = ", run("8·5", UNDERLINE), " = 10", "<w:r><w:br/></w:r>", "   2·2")],
        [paragraph(run("8·5", UNDERLINE)), paragraph("w = 2·2 = 10")],
        [paragraph("8·5"), paragraph("w = 1 + ------- = 11"), paragraph("4")],
        [paragraph("w = 8·5 = 10"), paragraph("   ———"), paragraph("4")],
        [paragraph(DRAWN, "w = 8·5 = 10"), paragraph("4")],
        [table(map(paragraph, ["w =", "8·5", "= 10"]), map(paragraph, ["", "4", ""]))],
    ],
    ids=["underlined", "line break", "numerator above", "dashes", "dashes below", "drawn", "table"],
)
def test_a_fraction_typed_on_two_lines_is_unchecked(blocks):
    assert [line.unreadable.code for line in lines(*blocks) if "=" in line.text] == ["readers.typed_fraction"]


def test_an_underlined_answer_or_label_is_no_fraction():
    found = lines(
        paragraph(run("при 6 кВ", UNDERLINE)),
        paragraph("w = 8·5 = ", run("40", UNDERLINE)),
        paragraph("(2.1)"),
    )
    assert not any(line.unreadable for line in found)
