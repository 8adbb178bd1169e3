"""The small pieces of a formula: digits, names and units, and where prose begins."""

import math
import re
from functools import lru_cache
from itertools import takewhile

from hexrules.audit.maths.expression import Node, Num, Op, Sym, times
from hexrules.audit.maths.measures import Unit, read_unit
from hexrules.audit.maths.symbols import Symbol
from hexrules.audit.statements.tokens import APART, SPACED, TOUCHING, Token

CLOSERS = {"(": ")", "[": "]", "{": "}", "⌈": "⌉", "⌊": "⌋"}
FUNCTIONS = {name: name for name in ("ln", "lg", "log", "exp", "sqrt", "abs", "max", "min", "ceil", "floor")}
FUNCTIONS |= {name: name for name in ("sin", "cos", "tan", "cot", "sinh", "cosh", "tanh")}
FUNCTIONS |= {"tg": "tan", "ctg": "cot", "th": "tanh", "sh": "sinh", "ch": "cosh"}
FUNCTIONS |= {"arcsin": "asin", "arccos": "acos", "arctan": "atan", "arctg": "atan"}
MAX_UNIT_TOKENS = 22
MAX_DIGITS = 30

_END = Token("end", "", "typed", APART, -1)
# In an equation, letters side by side multiply, except for Δt, Σξ and similarity numbers such as Re.
_LETTERS = re.compile(r"[ΔΣ]*(?:Re|Pr|Nu|Gr|Ga|Gz|Pe|Ra|Fr|Eu|Ar|Bi|St|We|NTU|.)")
_TYPED_INDEX = re.compile(r"([ΔΣ]*(?:Re|Pr|Nu|Gr|.))(.*)")
_OPERATORS = ("·", "/", "^", "+", "-")


class Unreadable(Exception):
    """The tokens at hand are not mathematics."""


def is_prose(token: Token) -> bool:
    """A word of a sentence, as opposed to a symbol."""
    return token.kind == "word" and _is_prose(token.text, token.style == "math")


@lru_cache(maxsize=16384)
def _is_prose(word: str, is_math: bool) -> bool:
    if len(word) == 1 or word in FUNCTIONS:
        return False
    if re.fullmatch(r"[Ѐ-ӿ'’ʼ]+", word):
        return word.islower() or (len(word) > 3 and not word.isupper())
    if is_math or not word.isascii():
        return len(word) > 6
    return len(word) > 3 or (word.islower() and (len(word) > 2 or word in _SHORT_ENGLISH))


_SHORT_ENGLISH = {"is", "of", "at", "in", "to", "so", "or", "we", "be", "as", "by", "if", "on", "an"}


class Cursor:
    def __init__(self, tokens: list[Token], start: int = 0) -> None:
        self.tokens = tokens
        self.at = start
        self.seen_symbol = False
        self.last_unit: tuple[Unit | None, str] = (None, "")
        self.unit_end = -1
        self.is_head = False  # before the first relation, where a symbol may follow a sentence's last one

    def peek(self, offset: int = 0) -> Token:
        index = self.at + offset
        return self.tokens[index] if 0 <= index < len(self.tokens) else _END

    def advance(self) -> Token:
        self.at += 1
        return self.peek(-1)

    def take(self, *texts: str) -> str:
        token = self.peek()
        return self.advance().text if token.text in texts and token.kind != "sub" else ""

    def digits(self) -> Num:
        text = self.advance().text
        mantissa, _, exponent = text.lower().replace(",", ".").partition("e")
        if len(mantissa) > MAX_DIGITS or abs(int(exponent or 0)) > 99:
            raise Unreadable
        decimals = len(mantissa.partition(".")[2])
        return Num(float(text.replace(",", ".")), 10.0 ** (int(exponent or 0) - decimals), text)

    def plain_number(self) -> Num:
        number = self.digits()
        if (exponent := self.power_of_ten()) is None:
            return number
        return Num(
            number.value * 10.0**exponent, number.step * 10.0**exponent, f"{number.text}·10^{exponent}"
        )

    def power_of_ten(self) -> int | None:
        """The ·10ⁿ that belongs to the number before it."""
        if self.peek().text != "·" or self.peek(1).text != "10":
            return None
        texts = [self.peek(offset).text for offset in range(2, 7)]
        spelled = re.match(r"\^ [{(] ([-+] )?(\d\d?) [})]|\^ ([-+] )?(\d\d?)(?: |$)", " ".join(texts))
        lost = self.peek(2).style == "typed" and self.peek(3).gap == TOUCHING
        if not spelled and lost:  # copied text has 10−3 for 10⁻³
            spelled = re.match(r"(- )([1-9]|1[0-2])(?: |$)", " ".join(texts))
        if not spelled:
            return None
        self.at += 2 + len(spelled[0].split())
        return int("".join(part.strip() for part in spelled.groups() if part))

    def kelvin_function(self) -> str:
        """ber, bei and their derivatives, where a bracket follows. Elsewhere these are symbols."""
        word, is_primed = self.peek().text, self.peek(1).kind == "mark"
        if word not in ("ber", "bei") or self.peek(1 + is_primed).text != "(":
            return ""
        self.at += 1 + is_primed
        return word + "p" * is_primed

    def name(self) -> Node | None:
        """A symbol, or the product of several that are written side by side."""
        if self.peek().text == "[":
            return self.bracketed_name()
        token = self.peek()
        if token.kind != "word" or (is_prose(token) and not self.is_named_by_word()):
            return None
        self.advance()
        letters, index = self.letters(token), ""
        if token.style != "math" and not is_prose(token):
            letters[0], index = self.typed_index(token.text)
        if letters == ["Σ"] and self.peek().kind == "word" and not is_prose(self.peek()):
            letters = ["Σ" + self.advance().text]
        plain = [_constant(letter) or Sym(Symbol.of(letter)) for letter in letters[:-1]]
        last = self.decorated(letters[-1], index)
        self.seen_symbol |= any(isinstance(part, Sym) for part in (*plain, last))
        if plain and self.peek().text == "^" and self.peek(2).kind == "number" and self.peek(3).text == "}":
            self.at += 2
            last = Op("power", (last, Num(self.digits().value)))
            self.at += 1
        return times(*plain, last) if plain else last

    def is_named_by_word(self) -> bool:
        follower = self.peek(1)
        at_edge = self.at == 0 or self.peek(-1).text in (*_OPERATORS[:3], "(", "=")
        return (
            follower.kind == "sub"
            or (follower.kind == "mark" and self.peek(2).kind == "sub")
            or (at_edge and follower.text in ("=", "·", "/") and self.at == 0)
        )

    def letters(self, token: Token) -> list[str]:
        is_latin_run = token.style == "math" and not re.search(r"[Ѐ-ӿ]", token.text)
        return _LETTERS.findall(token.text) if is_latin_run else [token.text]

    def typed_index(self, word: str) -> tuple[str, str]:
        """Typed text often loses the subscript's lowering: Gв, Δtср, S1."""
        letter, index = _TYPED_INDEX.fullmatch(word).groups()  # type: ignore[union-attr]
        if self.peek().kind == "sub" or word.isupper():
            letter, index = word, ""
        while self.peek().gap == TOUCHING and (self.peek().text.isdigit() or self.peek().kind == "word"):
            if self.peek().kind == "sub" or word == "π":
                break
            index += self.advance().text
        while index and self.peek().text == "." and self.peek().gap == self.peek(1).gap == TOUCHING:
            if self.peek(1).kind != "word" or not self.peek(1).text.islower():
                break
            index += self.advance().text + self.advance().text
            index += self.advance().text if self.peek().text.isdigit() and not self.peek().gap else ""
        if index and self.peek().text == "." and self.peek(1).text in ("=", "·", "/", "+", ")"):
            self.advance()
        return letter, index

    def decorated(self, letter: str, index: str) -> Node:
        label = ""
        while True:
            if self.peek().kind == "sub":
                index += self.advance().text
            elif self.peek().kind == "mark" and (self.peek().gap == TOUCHING or self.peek().style == "math"):
                label += self.advance().text
            elif letter != "e" and (raised := self.raised_label()):
                label += raised
            else:
                break
        is_euler = letter == "e" and self.peek().text == "^" and self.peek(2).text not in ("2", "3")
        constant = Num(math.e, text="e") if is_euler else _constant(letter)
        return constant if constant and not index + label else Sym(Symbol.of(letter, index, label))

    def raised_label(self) -> str:
        """A superscript of letters or a star is part of the name."""
        if self.peek().text != "^":
            return ""
        if self.peek(1).kind == "word":
            self.at += 2
            return self.peek(-1).text
        inner = self.peek(2)
        if self.peek(1).text != "{" or not (inner.kind == "word" or inner.text == "·"):
            return ""
        width = (
            4
            if self.peek(3).text == "}"
            else 5
            if (self.peek(3).text, self.peek(4).text) == (".", "}")
            else 0
        )
        self.at += width
        return inner.text.replace("·", "*") if width else ""

    def bracketed_name(self) -> Node | None:
        """[σ] and [σ_в] are names: an allowable value."""
        word, has_index = self.peek(1), self.peek(2).kind == "sub"
        if word.kind != "word" or len(word.text.lstrip("Δ")) > 1 or self.peek(2 + has_index).text != "]":
            return None
        index = self.peek(2).text if has_index else ""
        self.at += 3 + has_index
        self.seen_symbol = True
        return self.decorated(f"[{word.text}]", index)

    def is_juxtaposed(self) -> bool:
        """Whether a factor follows with no sign, as in 5(4 − 1) or 2,3 lg x."""
        token, previous = self.peek(), self.peek(-1)
        if token.gap == APART or self.unit_end == self.at:
            return False
        if token.kind == "number":
            return (
                previous.text in (")", "]", "}") and (token.style == "math" or token.gap == TOUCHING)
            ) or (previous.kind == "word" and token.style == "math" and token.gap == TOUCHING)
        if token.text in FUNCTIONS or token.text in ("√", "π"):
            return True
        if token.text in CLOSERS or token.kind == "word":
            if token.style == "math":
                return True
            is_citation = token.text == "[" and self.peek(1).kind == "number" and token.gap == SPACED
            is_bracket = token.text in CLOSERS and not is_citation and self.peek(1).kind != "word"
            is_symbol = token.kind == "word" and not self.is_head and self.is_spaced_symbol()
            return token.gap == TOUCHING or is_symbol or (is_bracket and self.closes_before_operator())
        return False

    def is_spaced_symbol(self) -> bool:
        """After a space, a letter is a factor only if it has a subscript or the formula goes on."""
        token, follower = self.peek(), self.peek(1)
        goes_on = follower.kind == "sub" or (len(token.text) == 1 and follower.text in ("·", "/", "^", ")"))
        is_after_symbol = self.peek(-1).kind in ("sub", "word") or self.peek(-1).text in (")", "}")
        return (
            not is_prose(token)
            and (goes_on or (is_after_symbol and follower.text == "="))
            and self.seen_symbol
        )

    def label(self) -> str:
        """What is counted, or a unit that is not known, on a number inside a working: 40 tubes, 5 руб/шт."""
        width = 0
        while self.peek(width).kind == "word" and (
            is_prose(self.peek(width))
            or self.peek(width).style == "upright"
            or _is_prefixed(self.peek(width))
        ):
            width += 1 + (self.peek(width + 1).text == ".")
            width += self.peek(width).text == "/" and self.peek(width + 1).kind == "word"
            if width > 6:
                return ""
        follower, operand = self.peek(width), self.peek(width + 1)
        goes_on = follower.text in _OPERATORS and (operand.kind == "number" or operand.text in CLOSERS)
        is_inside = follower.text in CLOSERS.values() and self.peek(width + 1).kind != "end"
        if not (width and (goes_on or is_inside)) or any(
            self.peek(at).text in FUNCTIONS for at in range(width)
        ):
            return ""
        return "".join(self.advance().text for _ in range(width))

    def closes_before_operator(self) -> bool:
        """After a space, a bracket is a factor only if the calculation goes on beyond it."""
        depth = 0
        for offset in range(200):
            text = self.peek(offset).text
            depth += (text in CLOSERS) - (text in CLOSERS.values())
            if not depth:
                return self.peek(offset + 1).text in (*_OPERATORS, "=", "≈", ")")
        return False

    def wraps_branches(self) -> bool:
        """Whether the brace at hand encloses several branches, as a matrix inside max{…} does."""
        depth = 0
        for token in self.tokens[self.at : self.at + 400]:
            depth += (token.text == "{") - (token.text == "}")
            if not depth or (depth == 1 and token.text in ("\n", ";")):
                return bool(depth)
        return False

    def is_legend_dash(self) -> bool:
        """The dash of `c = 4190 – a constant`."""
        word = self.peek(1)
        if (
            self.peek().text != "-"
            or word.kind != "word"
            or word.style == "math"
            or self.peek(2).kind in ("sub", "mark")
        ):
            return False
        return is_prose(word) or (word.text.islower() and is_prose(self.peek(2)))

    def operand_unit(self) -> Unit | None:
        """The unit on a number inside a working, unless its letters are likelier to be symbols."""
        unit, text, end = self.unit_at(self.at)
        if unit is None:
            return None
        first = next(token for token in self.tokens[self.at : end] if token.text not in CLOSERS)
        could_be_symbols = first.kind == "word" and (
            (first.style == "math" and first.text.isascii()) or (len(text) == 1 and first.gap == TOUCHING)
        )
        follower = self.peek(end - self.at)
        goes_on = follower.text in (*_OPERATORS, *CLOSERS, *CLOSERS.values()) and follower.gap != APART
        if could_be_symbols and (
            self.seen_symbol or (goes_on and not is_prose(self.peek(end - self.at + 1)))
        ):
            return None
        self.at = self.unit_end = end
        self.last_unit = unit, text
        return unit

    def result_unit(self) -> tuple[Unit | None, str]:
        """The unit after a result, which may stand behind a comma."""
        comma = self.peek().text == ","
        unit, text, end = self.unit_at(self.at + comma)
        follower = self.peek(end - self.at)
        if unit and not (comma and (follower.kind == "relation" or (len(text) == 1 and is_prose(follower)))):
            self.at = end
            return unit, text
        start = 1 if self.peek().text in (",", "(", "{", "^") else 0
        words = takewhile(lambda token: token.kind == "word", map(self.peek, range(start, start + 2)))
        return None, " ".join(token.text for token in words)

    def unit_at(self, start: int) -> tuple[Unit | None, str, int]:
        """The longest run of tokens from `start` that spells a unit."""
        text, depth, found = "", 0, (None, "", start)
        best: tuple[Unit | None, str, int] = found
        for end, token in enumerate(self.tokens[start : start + MAX_UNIT_TOKENS], start + 1):
            if not _may_be_in_unit(token, text) or (is_prose(token) and not _is_unit_word(token.text)):
                break
            text += " " * (token.gap > TOUCHING and text[-1:].isalpha() and token.kind == "word") + token.text
            depth += (token.text in CLOSERS) - (token.text in CLOSERS.values())
            follower = self.peek(end - self.at)
            if depth < 0:
                break
            is_whole = not depth and follower.kind not in ("sub", "mark") and follower.text != "^"
            is_whole &= not (" " in text and follower.text == "=")  # in `45 °C c = …`, c begins a statement
            if is_whole and token.text not in _OPERATORS and (unit := read_unit(text)):
                best = unit, unit.spelling, end
        return best


def _is_prefixed(token: Token) -> bool:
    """Such as кОм and mA."""
    return bool(re.fullmatch(r"(?:к|м|мк|п|н|k|m|μ|u|n|p|M|М)(?:[A-ZА-ЯΩ]\w?|ВА|VA)|Ω", token.text))


def _is_unit_word(word: str) -> bool:
    return bool(read_unit(word) or read_unit(word + "3"))  # нм³ has no unit of length behind it


def _may_be_in_unit(token: Token, before: str) -> bool:
    if token.kind == "number":
        is_exponent = before.endswith(("^", "^{", "^-", "^{-", "^(", "^(-")) or (
            before[-1:].isalpha() and token.gap == TOUCHING
        )
        return is_exponent or (token.text == "1" and not before.strip("{("))
    if token.text == "-":
        return before.endswith(("^", "^{", "^("))
    if not before.strip("{("):
        is_next_equation = token.gap == APART and token.style == "math" and token.text.isascii()
        return (token.kind == "word" and not is_next_equation) or token.text in ("°", "%", "‰", "(", "{")
    return token.kind == "word" or token.text in ("·", "/", "^", "°", "%", "(", ")", "{", "}")


def _constant(letter: str) -> Num | None:
    return Num(math.pi, text="π") if letter == "π" else None
