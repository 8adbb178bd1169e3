empty: the file is empty. Save the work again.
not_a_work: >-
  this kind of file cannot be audited. Give a Word, PDF, Markdown, LaTeX or text file, or a worksheet in CSV,
  XLSX or YAML.
not_word: comments can be put only into a Word file. For this file, ask for an .html report.
too_many_lines: the work is longer than the limit of {limit} lines. Split it.
too_many_pages: the work is longer than the limit of {limit} pages. Split it.
needs_libreoffice: >-
  a .{extension} file can be read only where LibreOffice is installed. Open it in Word, choose File > Save As >
  Word Document (.docx), and audit that copy.
not_converted: >-
  LibreOffice could not open the file: it is damaged or has a password. Open it in Word and save it as .docx
  without a password.
conversion_too_slow: LibreOffice did not open the file within {limit} s. Open it in Word and save it as .docx.
scan: >-
  the PDF has no text layer: it is a scan, or its pages are pictures. Give the Word file, or a PDF saved
  straight from it.
picture_equation: a picture stands here, and a formula in a picture cannot be read
damaged_equation: this equation is damaged or of a kind that cannot be read; retype it with Insert > Equation
unknown_character: the file does not say what one of the signs here is
uncertain_layout: the layout of this formula in the PDF is uncertain; the Word file would be read exactly
scanned_page: this page is a picture, with no text to read
crowded_page: this page holds too many signs and strokes to be read
inserted_file: >-
  another file is inserted here, and was not read; open the work in Word and save it again, which merges the two
too_deep: this part is nested too deeply to be read; take it out of the tables or boxes around it
typed_fraction: >-
  this seems to be a fraction typed on two lines, which cannot be read for sure; retype it with Insert > Equation
web_page: >-
  this is a web page, not a Word document. Open it in Word, choose File > Save As > Word Document (.docx), and
  audit that copy.
word_xml: >-
  this is a document saved as one XML file. Open it in Word, choose File > Save As > Word Document (.docx), and
  audit that copy.
