"""Workbooks for tests."""

import io

import openpyxl


def workbook(*rows, merged=(), hidden=(), sheets=None, **formats):
    """`hidden` holds numbers of rows and letters of columns; `formats` are by cell."""
    book = openpyxl.Workbook()
    sheet = book.active
    for row in rows:
        sheet.append(row)
    for cell, number_format in formats.items():
        sheet[cell].number_format = number_format
    for cells in merged:
        sheet.merge_cells(cells)
    for line in hidden:
        (sheet.row_dimensions if isinstance(line, int) else sheet.column_dimensions)[line].hidden = True
    for name, other_rows in (sheets or {}).items():
        other = book.create_sheet(name)
        for row in other_rows:
            other.append(row)
    content = io.BytesIO()
    book.save(content)
    return content.getvalue()
