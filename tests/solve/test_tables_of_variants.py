"""A table of variants is read as it looks, and whatever is passed over is named."""

import datetime

import pytest
from openpyxl.cell.rich_text import CellRichText, TextBlock
from openpyxl.cell.text import InlineFont

import hexrules
from hexrules import InputError
from tests.workbooks import workbook

CASE = {"given": {"duty": "100 kW", "overall_coefficient": "500 W/(m²·K)", "mean_dt": "40 K"}}
HEADER = ["№", "duty, kW", "mean_dt, K"]


def swept(content):
    content = content.encode() if isinstance(content, str) else content
    return hexrules.sweep(CASE, variants=("v", content), show="required_area")


def areas(result):
    """F = Q / (K·Δt), so with K = 500 it is 2·Q/Δt for Q in kW."""
    return pytest.approx(list(result["required_area"].magnitude), nan_ok=True)


@pytest.mark.parametrize(
    ("rows", "merged", "expected"),
    [
        ([HEADER, [1, 10, 20], [2, 20], [3, 30]], ["C2:C4"], [1, 2, 3]),
        ([HEADER, [1, 10], [2, 20, 20]], ["B2:C2"], [2, 2]),
        ([HEADER, [1, 10, 20], [], [2, 20, 20]], ["A2:A3", "B2:B3", "C2:C3"], [1, 2]),
        ([["№", "Data"], [None, *HEADER[1:]], [1, 10, 20]], ["A1:A2", "B1:C1"], [1]),
        ([["duty", "tubes.count"], ["kW"], [20, 100]], ["B1:B2"], [1]),
        ([HEADER, ["Group A"], [1, 10, 20], ["Group B"], [2, 20, 20]], ["A2:C2", "A4:C4"], [1, 2]),
    ],
    ids=["down", "across", "tall rows", "above the header", "beside a row of units", "banners"],
)
def test_a_merged_cell_stands_in_all_that_it_covers(rows, merged, expected):
    assert areas(swept(workbook(*rows, merged=merged))) == expected


@pytest.mark.parametrize(
    ("footer", "rows"),
    [
        ("Примітка: тиск 0,2 МПа;;\n", "3"),
        (";;\nВикладач;Мельник О. П.;\nДата;;\n", "4, 5"),
        ("Разом;10;20\n", "3"),
        ("\n;;;підпис\n", "4"),
    ],
)
def test_a_footer_is_no_variant_and_is_named(footer, rows):
    result = swept(f"№;duty, kW;mean_dt, K\n1;10;20\n{footer}")
    assert areas(result) == [1]
    assert f": {rows}." in result.warnings[0]


def test_a_row_with_no_values_among_the_variants_is_the_case_itself():
    result = swept("name;duty, kW\nbase;\nsmall;20\nsame;-\n4;\n")
    assert areas(result) == [5, 1, 5, 5]
    assert "states no value" in result.flags(0)[0]


def test_a_last_row_that_cannot_be_read_is_a_failed_variant():
    assert "“ten” is not a number" in swept("name;duty, kW\na;20\nb;ten\n").reason(1)


@pytest.mark.parametrize(
    ("content", "notice"),
    [
        (
            workbook(HEADER, [1, 10, 20], sheets={"Група 2": [HEADER, [1, 5, 5]], "Empty": []}),
            "read: Група 2.",
        ),
        (workbook(HEADER, [1, 10, 20], hidden=[2]), "worked all the same: 2."),
        (workbook(HEADER, [1, 10, 20], hidden=["C"]), "all the same: mean_dt, K"),
        (workbook(HEADER, [1, 10, 20, "ask again"]), "Its rows: 2."),
        (workbook(["overall_coefficient = 800 W/(m²·K)"], HEADER, [1, 10, 20]), "Their rows: 1."),
        (workbook(["overall_coefficient", "800 W/(m²·K)"], HEADER, [1, 10, 20]), "Their rows: 1."),
        ("Варіанти\nname;duty, kW\n".encode() + b"\xff;20\n", "Line 3 has a character"),
    ],
    ids=["a sheet", "a hidden row", "a hidden column", "a remark", "a title", "a row above", "a byte"],
)
def test_what_the_eye_or_the_reader_would_miss_is_named(content, notice):
    result = swept(content)
    assert areas(result) == [1]
    assert [notice in warning for warning in result.warnings] == [True]


@pytest.mark.parametrize(
    "cell", [datetime.date(2026, 5, 6), datetime.time(6, 30), "06.трав", "6-May", "май.06", "06.05.2026"]
)
def test_a_number_that_became_a_date_is_refused_as_one(cell):
    result = swept(workbook(HEADER, [1, cell, 20], [2, 10, 20]))
    assert "into a date" in result.reason(0)
    assert list(result.failed) == [True, False]


@pytest.mark.parametrize(
    ("value", "number_format"),
    [
        (10, "0.000"),
        (0.01, '0.00" MW"'),
        (10_000, "0,"),
        (10, '0" (approx.)"'),
        (10, "0.0E+00"),
        (10, "# ##0,00"),
    ],
)
def test_a_number_means_what_its_format_shows(value, number_format):
    result = swept(workbook(HEADER, [1, value, "20,0"], B2=number_format))
    assert (areas(result), result.flags(0)) == ([1], [])


def test_a_raised_zero_is_a_degree_sign():
    degrees = CellRichText("2", TextBlock(InlineFont(vertAlign="superscript"), "0"), "С")
    assert areas(swept(workbook(HEADER, [1, 10, degrees]))) == [10]


def test_a_header_may_be_repeated_and_so_may_a_label():
    result = swept("name;name;duty, kW\na;b;20\nname;name;duty, kW\nc;d;40\n")
    assert areas(result) == [1, 2]
    assert list(result.to_dict()["points"][1]["labels"].values()) == ["c", "d"]


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("duty, kW;mean_dt, K\n10;20\n\nmean_dt, K;duty, kW\n20;10\n", "row 4: a second table"),
        ("duty, kW;mean_dt\nMW;K\n10;20\n", "row 2: duty: the heading says kW"),
        ('name;duty, kW\na;10\n"b;20', "row 3: a quotation mark"),
        ("name;;duty, kW\na;5;10\n", "column 2 has values but no heading"),
    ],
)
def test_what_would_be_misread_is_refused(text, cause):
    with pytest.raises(InputError, match=cause):
        swept(text)
