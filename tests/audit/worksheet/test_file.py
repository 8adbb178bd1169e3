"""Worksheets are a saved format: each form here has to open for ever."""

import datetime

import pytest

import hexrules
from hexrules.audit.worksheet.blank import FORMATS, blank_worksheet
from hexrules.audit.worksheet.file import read_worksheet
from hexrules.audit.worksheet.marked_sheet import audit_worksheet
from hexrules.basics.errors import InputError
from hexrules.files.spreadsheets import Sheet, write_xlsx
from hexrules.knowledge.loading import load_knowledge
from hexrules.solve.case_file import load_case
from hexrules.solve.solver import solve
from tests.workbooks import workbook

TITLE = "Початкова температура холодного теплоносія"
GIVEN = {
    "cold": {"t_in": "20 °C", "t_out": "60 °C", "heat_capacity": "4.19 kJ/(kg·K)", "mass_flow": "2 kg/s"},
    "mean_dt": "30 K",
    "overall_coefficient": "800 W/(m²·K)",
}


@pytest.fixture(scope="module")
def case():
    return load_case(load_knowledge(), {"given": GIVEN})


@pytest.mark.parametrize(
    ("name", "content"),
    [
        ("a.csv", "quantity,value,unit\nduty,335.2,kW\ncold.t_in,20,°C\n"),
        ("a.csv", "Quantity,Value\nversion,1\nDuty,335.2 kW\ncold.t_in,20 °C\n"),
        ("a.csv", "Варіант 7\n\n№;Од. вим.;Величина;Значення\n1;кВт;Q;335,2\n2;°С;cold.t_in;20\n"),
        (
            "a.csv",
            f"Параметр\tЗначение\tЕд. изм.\nduty\t335,2\tкВт\n{TITLE}\t20\t°C",
        ),
        (
            "a.xlsx",
            write_xlsx(
                Sheet("a", ["quantity", "value", "unit"], [["duty", 335.2, "kW"], ["cold.t_in", 20, "°C"]])
            ),
        ),
        ("a.yaml", "duty: 335,2 kW\ncold:\n  t_in: 20 °C\n"),
        ("a.yaml", "version: 1\ntitle: A\nvalues:\n  duty: {value: 335.2, unit: kW}\n  cold.t_in: 20 °C\n"),
        ("a.yml", "- {quantity: duty, value: 335.2, unit: kW}\n- {quantity: cold.t_in, value: 20 °C}\n"),
    ],
    ids=range(8),
)
def test_every_form_gives_the_same_marks(name, content, case):
    report = audit_worksheet(name, content if isinstance(content, bytes) else content.encode(), case)
    assert [(entry.quantity, entry.printed, entry.status) for entry in report.entries] == [
        ("duty", 335.2, "ok"),
        ("cold.t_in", 20, "ok"),
    ]


@pytest.mark.parametrize(
    ("name", "text", "cause"),
    [
        ("a.csv", "duty,335,kW\n", "Head the columns"),
        ("a.csv", "quantity,value,value\nduty,1,2\n", "row 1: two columns"),
        ("a.csv", "quantity,value\nversion,2\n", "version"),
        ("a.csv", "quantity,value\napples,2\n", "no row names a known quantity"),
        ("a.csv", "quantity,value\n" + "duty,1 W\n" * 1001, "1000 rows"),
        ("a.yaml", "given:\n  duty: 1 kW\n", "case file"),
        ("a.yaml", "duty: 1 kW\nduty: 2 kW\n", "line 2"),
        ("a.yaml", "- duty\n", "write each answer"),
    ],
    ids=range(8),
)
def test_what_is_no_worksheet_is_refused_with_its_cause(name, text, cause, case):
    with pytest.raises(InputError, match=f"^{name}: .*{cause}"):
        audit_worksheet(name, text.encode(), case)


@pytest.mark.parametrize("format", FORMATS)
@pytest.mark.parametrize(("lang", "units"), [("en", ["kW", "m²"]), ("uk", ["кВт", "м²"])])
def test_a_blank_worksheet_asks_for_the_results_and_gives_none_away(format, lang, units, case):
    rows = read_worksheet(f"a.{format}", blank_worksheet(solve(case, "required_area"), format, lang)).rows
    asked = {row.quantity: row.unit for row in rows}
    assert [asked["duty"], asked["required_area"]] == units
    assert "mean_dt" not in asked
    assert {row.value for row in rows} == {""}


HEADER = ["quantity", "value", "unit"]


@pytest.mark.parametrize(("number_format", "status"), [("General", "ok"), ("0.00", "fault")])
def test_a_value_is_as_precise_as_its_cell_shows(number_format, status, case):
    # 335.2 kW rounds to 0.3 MW, but not to 0.30.
    (entry,) = audit_worksheet(
        "a.xlsx", workbook(HEADER, ["duty", 0.3, "MW"], B2=number_format), case
    ).entries
    assert entry.status == status


def test_a_workbooks_own_number_has_no_thousands_separator(case):
    content = workbook(HEADER, ["duty", "335,2", "kW"], ["cold.mass_flow", 2, "kg/s"], B3="0.000")
    assert [entry.status for entry in audit_worksheet("a.xlsx", content, case).entries] == ["ok", "ok"]


def test_merged_cells_of_a_worksheet(case):
    rows = (["cold.t_in", 20, "°C"], ["cold.t_out", 60], ["duty", "335,2 kW"])
    report = audit_worksheet("a.xlsx", workbook(HEADER, *rows, merged=["C2:C3", "B4:C4"]), case)
    assert [entry.status for entry in report.entries] == ["ok"] * 3


def test_what_is_not_marked_is_named(case):
    rows = (["duty", 335.2, "kW"], ["duty", 1, "kW"], ["mean_dt", datetime.date(2026, 5, 30), "K"])
    content = workbook(["cold.t_in: 20 °C"], HEADER, *rows, hidden=[4], sheets={"Mine": [HEADER, rows[1]]})
    report = audit_worksheet("a.xlsx", content, case)
    assert [entry.note and entry.note.code for entry in report.entries] == [
        None,
        "worksheets.hidden",
        "spreadsheets.date",
    ]
    assert [note.code for note in report.notes[:2]] == [
        "spreadsheets.other_sheets",
        "spreadsheets.values_above",
    ]


@pytest.mark.parametrize(
    ("text", "lines"),
    [
        ("Варіант 2\nвеличина\tзначення\tодиниця\nduty\t999\tкВт\n", [(3, "fault")]),
        ("quantity;value;unit\nduty;335,2;kW\n", [(2, "ok")]),
        ("Величина\tЗначення\nВитрата\t2\n\nQ = 2·4,19·40 = 300 кВт\n", [(4, "fault")]),
    ],
    ids=["saved by Excel", "a renamed CSV", "a work that opens with a table"],
)
def test_a_text_file_is_a_worksheet_if_it_is_nothing_else(text, lines):
    report = hexrules.audit(("a.txt", text.encode("utf-16")), case={"given": GIVEN}).to_dict()
    assert [(line["line"], line["status"]) for line in report["lines"]] == lines
