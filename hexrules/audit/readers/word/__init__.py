"""Word files: typed text, native equations, equation objects and fields."""
