import io
import zipfile

import openpyxl
import pytest

from hexrules.basics.errors import InputError
from hexrules.files import archives
from hexrules.files.spreadsheets import Limits, Sheet, read_table, write_csv, write_xlsx
from tests.workbooks import workbook

CELLS = [("величина", "значення", "одиниця"), ("duty", "1866,7", "кВт"), ("cold.reynolds", "8 489", "")]


def cells(table):
    return [row.cells for row in (table.header, *table.rows)]


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "cp1251"])
@pytest.mark.parametrize(
    "text",
    [
        "величина;значення;одиниця\r\nduty;1866,7;кВт\r\ncold.reynolds;8 489;\r\n",
        "величина\tзначення\tодиниця\nduty\t1866,7\tкВт\ncold.reynolds\t8\u00a0489",
        'величина, значення, одиниця\nduty, "1866,7", кВт\ncold.reynolds, 8 489\n',
        "sep=;\nвеличина;значення;одиниця\nduty;1866,7;кВт\ncold.reynolds;8 489;\n",
        "Варіант 3, ХМ;;;\n;;;\n;величина;значення;одиниця;\n;duty ;1866,7;кВт\n\n;cold.reynolds;8 489\n",
    ],
)
def test_a_csv_reads_the_same_however_it_was_saved(text, encoding):
    assert cells(read_table("a.csv", text.encode(encoding))) == CELLS


def test_rows_keep_the_numbers_that_the_user_sees():
    table = read_table("a.xlsx", workbook(["Title"], [], ["a", "b"], [1, 2.5], [], [3, 6.53e-7]))
    assert [row.cells for row in table.title] == [("Title",)]
    assert [(row.number, row.cells) for row in table.rows] == [(4, ("1", "2.5")), (6, ("3", "6.53e-07"))]


def test_one_column_of_decimal_commas_is_one_column():
    assert cells(read_table("a.csv", b"flow\n1,5\n2,5\n")) == [("flow",), ("1,5",), ("2,5",)]


def test_a_percentage_and_an_uncomputed_formula_are_read_as_shown():
    table = read_table("a.xlsx", workbook(["a", "b"], [0.307, "=1+1"], A2="0.0%"))
    assert table.rows[0].cells == ("30.7 %", "=1+1")


@pytest.mark.parametrize(
    ("value", "number_format", "text"),
    [
        (0.3, "0.00", "0.30"),
        (0.2567, "0.0", "0.2567"),
        (1900, "#,##0.0;[Red]-#,##0.0", "1900.0"),
        (1900, r"_-* #,##0.00\ _₴_-", "1900.00"),
        (6e-4, "0.00E+00", "6.00e-4"),
        (0.3, "0.0%", "30.0 %"),
        (0.3, "0.##", "0.3"),
    ],
)
def test_the_zeros_that_a_cell_shows_are_kept(value, number_format, text):
    assert read_table("a.xlsx", workbook(["a"], [value], A2=number_format)).rows[0].cells == (text,)


def test_the_caller_can_say_what_a_header_looks_like():
    table = read_table("a.csv", b"name,Ivan\nkey,value\nx,1\n", lambda cells: "value" in cells)
    assert table.header.number == 2


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        (b"", "empty"),
        (b"name,value\nx,2\ny,3\nz,1,5\n", "row 4.*decimal comma"),
        (b'a,b\n"x,1\ny,2\nz,3\n', "row 2.*quotation mark"),
        (workbook(["a"])[:300], "damaged"),
        (archives.COMPOUND_MARK + bytes(600), "Save it as XLSX"),
        (archives.COMPOUND_MARK + "EncryptedPackage".encode("utf-16-le"), "password"),
        (b"a," * 600 + b"b", "limit"),
        (workbook(["a"], [None] * 600 + [1]), "limit"),
        (b"a\n" + b"x" * 200_000, "row 2.*limit"),
    ],
    ids=range(9),
)
def test_what_cannot_be_read_is_refused_with_its_cause(content, cause):
    with pytest.raises(InputError, match=f"^table: .*{cause}"):
        read_table("table", content)


def test_an_archive_that_unpacks_past_the_limit_is_refused(monkeypatch):
    monkeypatch.setattr(archives, "MAX_UNPACKED", 1000)
    content = io.BytesIO()
    with zipfile.ZipFile(content, "w", zipfile.ZIP_DEFLATED) as archive:
        archive.writestr("xl/workbook.xml", bytes(2000))
    with pytest.raises(InputError, match="unpacks to more"):
        read_table("a.xlsx", content.getvalue())


@pytest.mark.parametrize("limits", [Limits(rows=50), Limits(unpacked=1000), Limits(elements=500)])
def test_each_limit_of_a_workbook_holds(limits):
    with pytest.raises(InputError, match="limit"):
        read_table("a.xlsx", workbook(*([n] for n in range(200))), limits=limits)


def test_a_merged_range_costs_only_the_rows_that_hold_something():
    content = io.BytesIO()
    small = zipfile.ZipFile(io.BytesIO(workbook(["a", "b"], [1, 2], [3], merged=["B2:B3"])))
    with zipfile.ZipFile(content, "w") as vast:
        for name in small.namelist():
            vast.writestr(name, small.read(name).replace(b"B2:B3", b"B2:XFD1048576"))
    assert cells(read_table("a.xlsx", content.getvalue()))[1:] == [("1", "2"), ("3", "2")]


SHEET = Sheet("Results", ["name", "value"], [["=1+1", -2.5], ["@a\x07", float("nan")]])


def test_text_stays_text_in_xlsx():
    sheet = openpyxl.load_workbook(io.BytesIO(write_xlsx(SHEET)))["Results"]
    assert [(cell.value, cell.data_type) for cell in sheet[2]] == [("=1+1", "s"), (-2.5, "n")]
    assert [cell.value for cell in sheet[3]] == ["@a", None]


def test_text_stays_text_in_csv_and_reads_back():
    text = write_csv(SHEET, decimal_comma=True)
    assert text.splitlines()[1] == "'=1+1;-2,5"
    assert read_table("a.csv", text.encode()).rows[0].cells == ("=1+1", "-2,5")
