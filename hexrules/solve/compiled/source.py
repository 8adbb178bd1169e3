"""Python source written from expression trees.

The source holds numbers, operators and numbered names alone. Words, functions and tables reach it through
its namespace, so nothing that a user typed is ever compiled.
"""

import math
from collections import ChainMap
from collections.abc import Callable, Iterator, Sequence
from contextlib import ExitStack, contextmanager
from dataclasses import dataclass, field
from functools import partial, reduce
from itertools import count
from typing import Any, NoReturn

from hexrules.knowledge.declining import NotApplicable
from hexrules.knowledge.expression import (
    ARITHMETIC,
    RELATIONS,
    TIE,
    Binary,
    Call,
    Comparison,
    Expression,
    Logic,
    Read,
    Sum,
    Unary,
)
from hexrules.knowledge.functions import FUNCTIONS
from hexrules.solve.compiled.layout import INDENT, laid_out

TROUBLE = (ArithmeticError, ValueError, TypeError, NotApplicable)


class Code(str):
    """Source for a value that differs from call to call. Any other value is known while compiling."""


class WordCode(Code):
    """Code whose value is a word."""


class NoValue(Exception):
    """Known while compiling: the calculation fails wherever it needs this."""


def _fail() -> NoReturn:
    raise ArithmeticError


FAIL = Code("fail()")


@dataclass
class _Frame:
    """The body of the whole function, of one pass of a loop, or of a main branch of either."""

    known: ChainMap[str, Any]  # at its top level
    estimates: Sequence[Code]
    is_branch: bool = False
    inlined: set[str] = field(default_factory=set)  # in some branch
    getters: dict[str, Code] = field(default_factory=dict)
    definitions: list[str] = field(default_factory=list)  # of the getters


class Source:
    def __init__(self) -> None:
        self.lines: list[str] = []
        self.namespace: dict[str, Any] = {"fail": _fail, "TROUBLE": TROUBLE}
        self.known: ChainMap[str, Any] = ChainMap()  # values or their code, with a map for each open block
        self._numbers = count()
        self._frames: list[_Frame] = []

    def line(self, text: str) -> None:
        self.lines.append(INDENT * (len(self.known.maps) - 1) + text)

    @contextmanager
    def block(self, heading: str, otherwise: str = FAIL) -> Iterator[None]:
        """What is computed inside is forgotten after it. `otherwise` ends it where a value cannot be had."""
        outer = self._frames[-1] if self._frames else None
        # Each main branch is a frame, so that a call pays only for the getters of the branches that it takes.
        is_main = outer is not None and not outer.is_branch and self._is_at_top(outer)
        with self._indented(heading, otherwise), ExitStack() as stack:
            if outer and is_main:
                stack.enter_context(self._framed(_Frame(self.known, outer.estimates, is_branch=True)))
            yield

    @contextmanager
    def frame(self, heading: str, estimates: Sequence[Code] = ()) -> Iterator[None]:
        with self._indented(heading, FAIL), self._framed(_Frame(self.known, estimates)):
            yield

    @contextmanager
    def _indented(self, heading: str, otherwise: str) -> Iterator[None]:
        self.line(heading + ":")
        self.known, length = self.known.new_child(), len(self.lines)
        try:
            yield
        except NoValue:
            self.line(otherwise)
        if len(self.lines) == length:
            self.line("pass")
        self.known = self.known.parents

    @contextmanager
    def _framed(self, frame: _Frame) -> Iterator[None]:
        start = len(self.lines)
        self._frames.append(frame)
        try:
            yield
        finally:
            self.lines[start:start] = self._frames.pop().definitions

    def _is_at_top(self, frame: _Frame) -> bool:
        return self.known.maps[0] is frame.known.maps[0]

    def once(self, name: str, write: Callable[[], Any]) -> Any:
        """What `write` computes. If a second branch wants it, it becomes a function that remembers its
        result, since a copy in every branch would make the source grow exponentially."""
        frame = self._frames[-1]
        if name not in frame.getters:
            if self._is_at_top(frame) or name not in frame.inlined:
                frame.inlined.add(name)
                return write()
            frame.getters[name] = self._getter(frame, write)
        return self.assigned(Code(f"{frame.getters[name]}()"))

    def _getter(self, frame: _Frame, write: Callable[[], Any]) -> Code:
        lines, known, self.lines, self.known = self.lines, self.known, [], frame.known
        getter, result = self.variable(), self.assigned(None)
        with self.block(f"def {getter}()"):
            self.line(f"nonlocal {', '.join([result, *frame.estimates])}")
            with self.block(f"if {result} is None"):
                self.assigned(write(), result)
            self.line(f"return {result}")
        frame.definitions += self.lines
        self.lines, self.known = lines, known
        return getter

    def assigned(self, value: Any, variable: Code | None = None) -> Code:
        variable = variable or self.variable()
        self.line(f"{variable} = {self.text(value)}")
        return variable

    def variable(self) -> Code:
        return Code(f"v{next(self._numbers)}")

    def text(self, value: Any) -> str:
        if isinstance(value, Code):
            return value
        if value is None or isinstance(value, bool):
            return repr(value)
        if isinstance(value, int | float) and math.isfinite(value):
            return f"({float(value)!r})"
        if isinstance(value, tuple):
            return "(" + "".join(f"{self.text(item)}, " for item in value) + ")"
        name = f"k{next(self._numbers)}"
        self.namespace[name] = value
        return name

    def define(self, name: str) -> Callable[..., Any]:
        """Run the source, and give the function of that name."""
        exec(compile(laid_out(self.lines), "<compiled plan>", "exec"), self.namespace)
        function: Callable[..., Any] = self.namespace[name]
        return function

    def call(self, function: Callable[..., Any], *arguments: Any, form: str = "") -> Any:
        """Made now if all its arguments are known. `form` spells it with an operator in place of a call."""
        if not any(map(varies, arguments)):
            try:
                return function(*arguments)
            except TROUBLE:
                return FAIL
        texts = [self.text(argument) for argument in arguments]
        return Code(form.format(*texts) if form else f"{self.text(function)}({', '.join(texts)})")

    def expression(self, node: Expression, read: Read) -> Any:
        """`read` gives a name's value or its code."""
        if isinstance(node, Logic):
            return self.joined(
                node.operator, [partial(self.expression, part, read) for part in node.operands]
            )
        if isinstance(node, Sum):
            terms = [self.expression(node.term, member) for member in node.terms(read)]
            return reduce(partial(self._arithmetic, "+"), terms)
        parts = [self.expression(part, read) for part in node.parts]
        match node:
            case Unary("-"):
                return self.call(lambda x: -x, *parts, form="(-{})")
            case Unary():
                return self.call(lambda x: not x, *parts, form="(not {})")
            case Binary(sign):
                return self._arithmetic(sign, *parts)
            case Call("min" | "max" as name) if len(parts) == 2 and all(map(_is_plain, parts)):
                form = f"({{0}} if {{0}} {'<' if name == 'min' else '>'} {{1}} else {{1}})"
                return self.call(FUNCTIONS[name].call, *parts, form=form)
            case Call(name):
                return self.call(FUNCTIONS[name].call, *parts)
            case Comparison(_, signs):
                pairs = zip(signs, parts, parts[1:], strict=False)
                return self.joined("and", [partial(self._relation, *pair) for pair in pairs])
        return node.evaluate(read)

    def joined(self, word: str, operands: list[Callable[[], Any]]) -> Any:
        """`and` or `or`. As in Python, nothing is computed for the operands after one that decides."""
        if not operands:
            return word == "and"
        first = operands[0]()
        if not varies(first):
            return bool(first) if bool(first) == (word == "or") else self.joined(word, operands[1:])
        if len(operands) == 1:
            return first
        start, rest = len(self.lines), FAIL
        result = self.assigned(first)
        with self.block(f"if {result}" if word == "and" else f"if not {result}"):
            rest = self.joined(word, operands[1:])
            self.assigned(rest, result)
        if len(self.lines) > start + 3:
            return result
        del self.lines[start:]  # the rest needed no statements of its own
        if not varies(rest):
            return bool(rest) if bool(rest) == (word == "or") else first
        return Code(f"({first} {word} {rest})")

    def _arithmetic(self, sign: str, left: Any, right: Any) -> Any:
        if not varies(right) and right == (0 if sign in "+-" else 1):
            return left
        may_turn_complex = sign == "**" and (varies(right) or right != round(right))
        return self.call(
            ARITHMETIC[sign], left, right, form="" if may_turn_complex else f"({{}} {sign} {{}})"
        )

    def _relation(self, sign: str, left: Any, right: Any) -> Any:
        if any(is_word(side) for side in (left, right)):
            return self.call(RELATIONS[sign], left, right, form=f"({{}} {sign} {{}})")
        if sign in ("==", "!=") or not (varies(left) or varies(right)):
            return self.call(RELATIONS[sign], left, right)
        if not varies(left):
            left, sign, right = right, sign.translate(str.maketrans("<>", "><")), left
        # The bound is moved by the width of a tie, which spares the call that would test for one.
        tie = TIE if sign in ("<=", ">") else -TIE
        bound = self.call(lambda x: x + tie * abs(x), right, form=f"({{0}} + {tie!r} * abs({{0}}))")
        return Code(f"({left} {sign} {self.text(bound)})")


def varies(value: Any) -> bool:
    return any(map(varies, value)) if isinstance(value, tuple) else isinstance(value, Code)


def _is_plain(value: Any) -> bool:
    return not varies(value) or value.isidentifier()


def is_word(value: Any) -> bool:
    return isinstance(value, WordCode) or (isinstance(value, str) and not isinstance(value, Code))
