"""PDF files: formulas rebuilt from the positions of glyphs and strokes."""
