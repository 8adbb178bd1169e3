row: row {number}
empty: the table is empty. Fill it in and save it again.
no_header: no row names the columns that are needed. Add a header row.
other_format: this kind of spreadsheet cannot be read. Save it as XLSX or CSV.
open_quote: a quotation mark is opened here and not closed. Close it or remove it.
too_large: the table is larger than the limit of {rows} rows and {columns} columns. Split it.
beyond_header: >-
  "{cell}" stands in a column that has no heading. Give the column a heading; or, if a decimal comma has
  split a number in two, put the number in quotation marks or separate the columns with semicolons.
too_long_for_xlsx: an XLSX sheet holds at most {rows} rows. Write a CSV file instead.
too_much: the table is larger than the limit of {cells} cells or {characters} characters. Split it.
large_workbook: the workbook unpacks to more than the limit of {limit} MB or {elements} XML elements.
  Copy the table to a workbook of its own.
date: >-
  “{cell}” is a date or a time. Excel has probably turned a number into a date, as it does with 6.5 where the decimal sign
  is a comma. Give the cell the Number format, and type the number again.
other_sheets: 'Only the sheet “{read}” is read. Not read: {others}. To have another sheet read, save it as a file of its own.'
remarks: 'Text to the right of the table is not read. Its rows: {rows}.'
values_above: 'Values above the headings are not read. Their rows: {rows}. Move them into the table.'
# How the months begin in a date that a spreadsheet has saved as text.
months: [jan, feb, mar, apr, may, jun, jul, aug, sep, oct, nov, dec]
long_cell: a cell is longer than the limit of {limit} characters. Shorten it.
