"""Formulas rebuilt from the positions of glyphs and strokes, in a PDF or in a drawn equation."""
