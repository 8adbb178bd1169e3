"""The second stage: lines become paragraphs, with their chains of equalities and inequalities."""
