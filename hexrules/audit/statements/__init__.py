"""From the text of a work to its statements: tokens, expressions, chains of equalities and legends."""
