"""A table's row that gives one value, such as `| Density | ρ | kg/m³ | 992 |`, read as a sentence."""

from itertools import groupby

from hexrules.audit.maths.expression import Num, Sym
from hexrules.audit.statements.cursor import Unreadable, is_prose
from hexrules.audit.statements.parser import Parser
from hexrules.audit.statements.tokens import APART, SPACED, Token


def as_statement(tokens: list[Token]) -> list[Token]:
    """`words, symbol = value unit` for such a row; any other tokens as they are."""
    if sum(token.text == "|" for token in tokens) < 2 or any(token.kind == "relation" for token in tokens):
        return tokens
    cells = [list(cell) for is_bar, cell in groupby(tokens, lambda token: token.text == "|") if not is_bar]
    cells = cells[1:] if len(cells) > 3 and _holds(cells[0], Num) else cells  # the row's number
    values = [cell for cell in cells if _holds(cell, Num)]
    names = [cell for cell in cells if _holds(cell, Sym)]
    units = [cell for cell in cells if cell not in names[:1] and Parser(cell).unit_at(0)[2] == len(cell)]
    if len(values) != 1 or not names or not any(map(is_prose, cells[0])):
        return tokens
    value = [token._replace(style="typed") for token in (*values[0], *(units[0] if units else ()))]
    comma, equals = (
        value[0]._replace(kind=kind, text=text, gap=SPACED)
        for kind, text in (("stop", ","), ("relation", "="))
    )
    return [*cells[0], comma, names[0][0]._replace(gap=APART), *names[0][1:], equals, *value]


def _holds(cell: list[Token], kind: type) -> bool:
    parser = Parser(cell)
    try:
        return isinstance(parser.member().node, kind) and parser.at == len(cell)
    except Unreadable:
        return False
