"""The audit, in stages. Each folder hands a value to the next, and `examining` runs them in turn.

readers/      a file              -> a `Document` of lines
statements/   a document          -> `Paragraph`s, with their chains of equalities and inequalities
work/         paragraphs          -> the `Work` as a whole: its calculations, and what each number stands for
findings/     a work              -> a `Judgement` on each calculation, comparison and stated property
report/       judgements          -> a `Report`

maths/ holds the expressions, symbols and units that they share. worksheet/ marks a table of answers.
"""
