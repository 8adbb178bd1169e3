import pytest

import hexrules
from hexrules.basics.errors import InputError
from hexrules.files.decoding import decode

CYRILLIC = [
    "student;flow\nМельник;4,5\n",
    "student;flow\nСтепаненко О. П.;4,5\nКузьменко;5\n",
    "quantity;value;unit\nduty;999;кВт\n",
    "quantity;value;unit\nhot.t_in;80;°С\nhot.mass_flow;8;т/год\n",
    "Площа теплообмiну F = 12 м2\nПриймаємо апарат з довжиною труб 3 м.\n",
    "Толщина стенки s = 4 мм\n┌──────┐\n│ Тепло│\n└──────┘\n",
]


@pytest.mark.parametrize("page", ["cp1251", "cp866", "koi8-u"])
@pytest.mark.parametrize("text", CYRILLIC, ids=range(len(CYRILLIC)))
def test_the_cyrillic_code_pages_are_told_apart(text, page):
    content = text.encode(page, "ignore")
    assert decode(content) == content.decode(page)


def test_the_ukrainian_dos_page_keeps_its_own_letters():
    text = "Розрахунок стінки: її товщина більша від мінімальної, і це є запас"
    assert decode(text.encode("cp1125")) == text


@pytest.mark.parametrize("text", ["65.8 m²", "992 kg/m³", "20 °C; 0.6 mPa·s; 5 µm", "Jürgen Weiß", "José"])
def test_a_western_file_is_not_taken_for_cyrillic(text):
    assert decode(text.encode("cp1252")) == text


@pytest.mark.parametrize(
    "text", ["5 м", "5 К", "8 т", "5 м2", "ПЕТРЕНКО І. І.", "Ґудзь", "№ 5", "dн = 25 мм", "Ю"]
)
def test_a_few_letters_are_windows_1251(text):
    assert decode(text.encode("cp1251")) == text


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "utf-16-be", "utf-32"])
def test_unicode_in_any_width(encoding):
    assert decode("t = 20 °С\r\n\x1a".encode(encoding)) == "t = 20 °С\n"


def test_bytes_that_are_words_in_no_page_are_refused():
    with pytest.raises(InputError, match="encoding"):
        decode("熱交換器の計算を行う。伝熱面積".encode("cp932"))


def test_a_calculation_with_a_lost_byte_is_left_unchecked():
    content = "Потужність насоса\nN = 2".encode() + b"\xb7" + "3 = 6 кВт\n".encode()
    (line,) = hexrules.audit(("a.txt", content)).to_dict()["lines"]
    assert line["status"] == "unchecked"
    assert "could not be read" in line["why"]
