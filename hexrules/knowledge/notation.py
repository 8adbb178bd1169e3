"""An expression tree written out, in symbols or in numbers, in any style."""

from dataclasses import dataclass
from decimal import Decimal
from enum import IntEnum

from hexrules.basics.wording import Message, localise, phrases
from hexrules.knowledge.base import Knowledge
from hexrules.knowledge.expression import (
    Binary,
    Call,
    Comparison,
    Constant,
    Expression,
    Given,
    Logic,
    Measure,
    Name,
    Sum,
    Unary,
)
from hexrules.knowledge.functions import FUNCTIONS
from hexrules.knowledge.numbers import mantissa_and_power, significant
from hexrules.knowledge.schema import ROW, Quantity
from hexrules.knowledge.scopes import BoundRule
from hexrules.knowledge.styles import FENCES, TextStyle


class Binds(IntEnum):
    """How tightly a written piece holds together."""

    LOGIC = 0
    RELATION = 1
    NEGATIVE = 2
    SUM = 3
    PRODUCT = 4
    FRACTION = 5
    POWER = 6
    ATOM = 7


Piece = tuple[str, Binds]


def symbol_of(quantity: Quantity, style: TextStyle) -> str:
    """A quantity without a symbol goes by its title."""
    if quantity.symbol is None:
        title = localise(quantity.title, style.lang)
        return style.words(title[:1].lower() + title[1:])
    return style.symbol(localise(quantity.symbol, style.lang))


class Writer:
    """Writes a rule's expressions with its quantities' symbols."""

    def __init__(self, style: TextStyle, bound: BoundRule, knowledge: Knowledge) -> None:
        self.style, self.bound, self.knowledge = style, bound, knowledge

    def write(self, node: Expression) -> str:
        return self._piece(node)[0]

    def _within(self, node: Expression, least: Binds) -> str:
        text, binds = self._piece(node)
        return text if binds >= least else self.style.fenced(text)

    def _piece(self, node: Expression) -> Piece:
        style = self.style
        match node:
            case Constant(str(word)):
                return style.words(word), Binds.ATOM
            case Constant(float(value)):
                return self._number(significant(value, 12))
            case Measure(value, unit):
                amount = unit.amount(value, 12)
                return style.amount(amount.number, unit.text(style.lang)), Binds.PRODUCT
            case Name(name):
                return self._name(name), Binds.ATOM
            case Given() | Unary("not", Given()):
                return self._given(node), Binds.RELATION
            case Unary("not", operand):
                return style.row(self._word("not"), self._within(operand, Binds.ATOM)), Binds.RELATION
            case Unary(_, operand):
                return style.row(style.prefix("-"), self._within(operand, Binds.PRODUCT)), Binds.NEGATIVE
            case Binary():
                return self._binary(node)
            case Call():
                # Without brackets, lg(x)² would read as lg(x²).
                return self._call(node), Binds.ATOM if node.function in FENCES else Binds.POWER
            case Sum(term):
                return style.row(style.prefix("∑"), self._within(term, Binds.ATOM)), Binds.PRODUCT
            case Comparison():
                return self._comparison(node), Binds.RELATION
            case Logic(word, operands):
                parts = [
                    part
                    for operand in operands
                    for part in (self._word(word), self._within(operand, Binds.RELATION))
                ]
                return style.row(*parts[1:]), Binds.LOGIC
        return style.symbol("π"), Binds.ATOM

    def _number(self, number: Decimal) -> Piece:
        scaled = mantissa_and_power(number, self.style.lang)[1]
        return self.style.number(
            number
        ), Binds.NEGATIVE if number < 0 else Binds.PRODUCT if scaled else Binds.ATOM

    def _word(self, word: str) -> str:
        return self.style.words(phrases("numbers", self.style.lang)[word])

    def _quantity(self, name: str) -> Quantity | None:
        members = self.bound.quantities((name,)) if name in self.bound.names else ()
        return self.knowledge.quantities[members[0]] if members else None

    def _name(self, name: str) -> str:
        quantity = self._quantity(name)
        if quantity is None:
            return self.style.words(name.removeprefix(ROW))
        if isinstance(self.bound.names[name], tuple) and quantity.symbol:
            symbol = localise(quantity.symbol, self.style.lang)
            return self.style.symbol(symbol[:-1] + "i")  # the first member's index is one digit
        return symbol_of(quantity, self.style)

    def _given(self, node: Expression) -> str:
        name = next(part.name for part in node.walk() if isinstance(part, Given))
        quantity = self._quantity(name)
        code = "numbers.given" if isinstance(node, Given) else "numbers.not_given"
        title = localise(quantity.title, self.style.lang) if quantity else name
        return self.style.words(Message(code, title=title[:1].lower() + title[1:]).text(self.style.lang))

    def _binary(self, node: Binary) -> Piece:
        style, sign = self.style, node.operator
        if sign == "**":
            return style.power(self._within(node.left, Binds.ATOM), self._exponent(node.right)), Binds.POWER
        if sign == "/" and style.stacks:
            return style.fraction(self.write(node.left), self.write(node.right)), Binds.FRACTION
        if sign == "/":
            return style.fraction(
                self._within(node.left, Binds.PRODUCT), self._within(node.right, Binds.POWER)
            ), Binds.PRODUCT
        if sign == "*":
            # On one line, a/b·c could be read as a/(b·c).
            divided = not style.stacks and self._ends_in_division(node.left)
            left = self._within(node.left, Binds.ATOM if divided else Binds.PRODUCT)
            return style.row(left, style.sign(sign), self._within(node.right, Binds.PRODUCT)), Binds.PRODUCT
        right = self._within(node.right, Binds.SUM if sign == "+" else Binds.PRODUCT)
        return style.row(self.write(node.left), style.sign(sign), right), Binds.SUM

    def _ends_in_division(self, node: Expression) -> bool:
        return isinstance(node, Binary) and (
            node.operator == "/" or (node.operator == "*" and self._ends_in_division(node.right))
        )

    def _exponent(self, node: Expression) -> str:
        if not self.style.stacks:
            return self._within(node, Binds.ATOM)
        match node:
            case Binary("/", Constant() | Unary("-", Constant()) as above, Constant() as below):
                return self.style.row(self.write(above), self.style.sign("/"), self.write(below))
        return self.write(node)

    def _call(self, node: Call) -> str:
        style = self.style
        separator = style.separator(phrases("numbers", style.lang)["argument_separator"])
        inner = style.row(
            *[part for argument in node.arguments for part in (separator, self.write(argument))][1:]
        )
        if node.function == "sqrt":
            return style.root(inner)
        if node.function in FENCES:
            return style.fenced(inner, FENCES[node.function])
        return style.row(
            style.function(FUNCTIONS[node.function].printed or node.function), style.fenced(inner)
        )

    def _comparison(self, node: Comparison) -> str:
        sides = [self.write(side) for side in node.sides]
        match node.sides:
            case (Name(name), Constant(str(word))) if quantity := self._quantity(name):
                sides[1] = self.style.words(
                    localise(self.knowledge.shown(quantity.name, word), self.style.lang)
                )
                if node.relations == ("==",):
                    return self.style.row(sides[0], self.style.words(": "), sides[1])
        signs = [self.style.sign(relation) for relation in node.relations]
        return self.style.row(
            sides[0], *(part for pair in zip(signs, sides[1:], strict=True) for part in pair)
        )


@dataclass(frozen=True)
class Written:
    """An expression as a detail of a message."""

    node: Expression
    bound: BoundRule
    knowledge: Knowledge

    def text(self, lang: str) -> str:
        return Writer(TextStyle(lang), self.bound, self.knowledge).write(self.node)
