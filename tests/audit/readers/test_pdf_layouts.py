"""Pages drawn the way pdfTeX and Word draw them."""

import pytest

from hexrules.audit.readers.formats import read_document
from hexrules.audit.readers.pdf.fonts import character_at, true_name
from tests.audit.readers.builders import drawn, picture, text

# Position: the advance and the ink, in thousandths of an em, as the fonts' metric files give them.
CMEX = {
    0x00: (458, 152, -1159, 413, 40),  # parenleftbig
    0x01: (458, 44, -1159, 305, 40),
    0x12: (736, 208, -2359, 700, 40),  # parenleftbigg
    0x13: (736, 35, -2359, 527, 40),
    0x58: (1444, 56, -1400, 1387, 0),  # summationdisplay
    0x72: (1000, 111, -2360, 1020, 40),  # radicalbigg
    0x74: (1056, 111, -1800, 742, 20),  # radicalbt
    0x76: (1056, 702, -580, 1076, 40),  # radicaltp
}
CMSY = {0x0E: (500, 56, 56, 444, 444), 0x30: (275, 29, 45, 262, 559)}  # openbullet, prime
BITMAP = dict.fromkeys(b"\xea\xe3", (500, 30, 0, 470, 430))


def read(operators):
    """/X, /Y and /B are fonts that draw boxes, and do not say what their glyphs are."""
    fonts, streams = b"", []
    for key, name, glyphs in (b"X", b"ABCDEF+CMEX10", CMEX), (b"Y", b"CMSY7", CMSY), (b"B", b"", BITMAP):
        names = b"".join(b"%d/g%d " % (code, code) for code in glyphs)
        procedures = b"".join(b"/g%d %d 0 R" % (code, 5 + len(streams) + i) for i, code in enumerate(glyphs))
        widths = b" ".join(b"%d" % glyphs.get(code, [0])[0] for code in range(256))
        fonts += b"/%b<</Type/Font/Subtype/Type3/BaseFont/%b/FontMatrix[.001 0 0 .001 0 0]" % (key, name)
        fonts += b"/FontBBox[0 0 0 0]/FirstChar 0/LastChar 255/Widths[%b]" % widths
        fonts += b"/Encoding<</Differences[%b]>>/CharProcs<<%b>>>>" % (names, procedures)
        for advance, left, bottom, right, top in glyphs.values():
            box = (left, bottom, right, top, left, bottom, right - left, top - bottom)
            streams.append(b"%d 0 %d %d %d %d d1 %d %d %d %d re f" % (advance, *box))
    lines = read_document("work.pdf", drawn(operators, fonts=fonts, streams=streams)).lines
    return [("".join(line.text.split()), line.unreadable and line.unreadable.code[8:]) for line in lines]


def rule(left, right, y):
    return b"%g %g %g 0.48 re f\n" % (left, y, right - left)


def tex(x, y, position):
    return text(x, y, b"\\%03o" % position, font=b"X")


START, END = text(100, 700, b"a ="), text(160, 700, b"= 2")
FRACTION = text(136, 708, b"16") + rule(135, 149, 702.8) + text(139, 692, b"4")


@pytest.mark.parametrize(
    ("operators", "shown"),
    [
        (tex(122, 718, 0x72) + rule(134, 150, 718) + FRACTION, r"$\sqrt{\frac{16}{4}}$"),
        (
            tex(121, 718, 0x76) + tex(121, 711, 0x74) + rule(133.7, 150, 718) + FRACTION,
            r"$\sqrt{\frac{16}{4}}$",
        ),
        (tex(125, 717, 0x12) + FRACTION + tex(150, 717, 0x13), r"$\left(\frac{16}{4}\right)$"),
        (tex(122, 709.7, 0x00) + text(127.5, 700, b"1+1") + tex(146.5, 709.7, 0x01), "(1+1)"),
        (tex(122, 711.4, 0x58) + text(125, 686, b"i=1", 8) + text(141, 700, b"q"), r"$\sum_{i=1}q$"),
        (text(125, 700, b"sin 30") + text(154.5, 705, b"\\016", 8, b"Y"), "sin30°"),
        (text(140, 700, b"t") + text(143.5, 704.5, b"0", 8, b"Y") + text(143.4, 697, b"p g", 8), "t'_{pg}"),
        (text(140, 700, b"c") + text(145.4, 698, b"a", 8) + rule(140, 145.3, 707), r"$\overline{c}_{a}$"),
        (text(140, 700, b"m") + text(142.5, 700, b"\\307"), r"$\dot{m}$"),
        (text(130, 700, b"D") + text(138.7, 700, b"min", 8), "D_{min}"),
        (FRACTION + text(150, 700, b"R"), r"$\frac{16}{4}R$"),
        (b"125 696 m 125 711 l 148 696 m 148 711 l S " + text(127, 700, b"1+1"), r"$\left|1+1\right|$"),
    ],
    ids=[
        "root",
        "root in pieces",
        "brackets",
        "low brackets",
        "sum",
        "degree",
        "prime",
        "overline",
        "dot",
        "small index",
        "factor",
        "modulus",
    ],
)
def test_signs_are_known_by_their_place_in_the_font_and_on_the_page(operators, shown):
    assert read(START + operators + END) == [(f"a={shown}=2", None)]


def test_a_bitmap_font_is_cyrillic_text_only_among_the_fonts_of_tex():
    unit = text(180, 700, b"\xea\xe3", font=b"B")
    assert read(START + tex(122, 711.4, 0x58) + END + unit) == [("a=∑=2кг", None)]
    assert read(START + END + unit)[0][1] == "uncertain_layout"


def test_the_glyphs_of_cambria_math_are_known_by_number():
    """The numbers are from the character map of a PDF that Word saved."""
    numbers = (0x0727, 0x0D4C, 0x0DA5, 0x0374, 0x01E1, 0x0377, 0x0B36, 0x03AE, 0x07E8)
    assert "".join(character_at(number, "BCDIEE+CambriaMath", False) for number in numbers) == "E=√2,52∙π"
    assert true_name("CIDFont+F9", numbers) == "CambriaMath"
    assert true_name("CIDFont+F1", range(3, 90)) == "CIDFont+F1"


STROKES = (
    b"0.14 w 123 700 m 124 701.5 l S 124 701.5 m 127 689 l S 127 689 m 131 719 l S 131 719 m 151 719 l S "
)
OUTLINE = (
    b"122.8 700 m 124.4 702 l 127 692 l 130.7 719.3 l 151 719.3 l 151 718.7 l 131.2 718.7 l 127.3 688.8 l "
)
OUTLINE += b"126.7 688.8 l 123.8 701 l h f "


@pytest.mark.parametrize("sign", [STROKES, OUTLINE, STROKES + OUTLINE], ids=["strokes", "outline", "both"])
def test_a_mathtype_root_is_one_root_however_often_it_is_drawn(sign):
    assert read(START + sign + FRACTION + END) == [(r"a=$\sqrt{\frac{16}{4}}$=2", None)]


def test_underlined_words_above_other_words_are_no_fraction():
    page = text(100, 700, b"Depth: t = 2 + 1 = 3") + rule(100, 130, 698) + text(100, 686, b"Feeding: s = 2")
    assert read(page) == [("Depth:t=2+1=3", None), ("Feeding:s=2", None)]


def test_an_equation_set_off_the_baseline_of_its_text_is_one_line_with_it():
    page = (
        text(70, 695, b"so") + text(85, 700, b"a = 2 + 1") + text(135, 696, b"= 3 m") + text(400, 694, b"(1)")
    )
    assert read(page) == [("soa=2+1=3m(1)", None)]


def test_a_numerator_that_has_lost_its_bar_is_not_taken_into_the_line():
    found = read(START + text(136, 707, b"16") + text(139, 689, b"8") + END)
    assert [reason for line, reason in found if "=" in line] == ["uncertain_layout"]


def test_a_small_fraction_may_stand_level_with_the_power_before_it():
    power = text(120, 700, b"10") + text(132, 705, b"3", 8)
    fraction = text(139, 705, b"1", 8) + rule(138.5, 143.5, 702.8) + text(139, 696, b"5", 8)
    assert read(START + power + fraction + END) == [(r"a=$10^{3}\frac{1}{5}$=2", None)]


def test_white_strokes_are_not_seen():
    assert read(START + text(125, 700, b"1 + 1") + END + b"1 g " + rule(125, 150, 710)) == [("a=1+1=2", None)]


def test_a_small_picture_or_a_figure_costs_no_line():
    legend = picture(12, 14, 86, 697) + text(100, 700, b"is the rate, w = 1 + 1 = 2.")
    strips = b"".join(picture(300, 40, 100, y) for y in (560, 600, 640))
    low_figure = picture(300, 60, 100, 400) + text(150, 380, b"Figure 2")
    assert read(legend + strips + low_figure) == [("[…]istherate,w=1+1=2.", None), ("Figure2", None)]
