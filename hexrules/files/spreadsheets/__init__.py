"""Tables in CSV and XLSX: read as people save them, written so that text stays text."""

from hexrules.files.spreadsheets.grid import MAX_BYTES, Limits, Number, Row
from hexrules.files.spreadsheets.table import Table, read_table
from hexrules.files.spreadsheets.writing import XLSX_ROWS, Cell, Sheet, write_csv, write_xlsx

__all__ = [
    "MAX_BYTES",
    "XLSX_ROWS",
    "Cell",
    "Limits",
    "Number",
    "Row",
    "Sheet",
    "Table",
    "read_table",
    "write_csv",
    "write_xlsx",
]
