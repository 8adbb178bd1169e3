"""Limits on a work, well above a real thesis. Those on unpacking are in files/archives.py."""

from hexrules.files.reading import MEGABYTE

FILE_BYTES = 100 * MEGABYTE
TEXT_BYTES = 10 * MEGABYTE
LINES = 200_000
PAGES = 600
PAGE_OBJECTS = 50_000  # glyphs and strokes; a dense page of text has about 4000
EQUATION_BYTES = MEGABYTE
NESTING = 60
CONVERSION_SECONDS = 120
