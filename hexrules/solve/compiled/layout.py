"""Arrange generated source so that a call pays only for the branches that it takes.

Python makes a closure wherever it passes a `def`, and on every call a cell for each variable that any
closure reads. So each `def` moves down to the branch that uses it, and that branch becomes a function.
Variables are numbered and never reused, so their text alone tells where each is used.
"""

import re
from collections import Counter
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field
from functools import cached_property

INDENT = "    "
_VARIABLE = re.compile(r"\bv\d+\b")
_FUNCTION = re.compile(r"def (v\d+)\(")
_GETTER = re.compile(r"def (v\d+)\(\):")


@dataclass(eq=False)
class _Statement:
    text: str
    body: list["_Statement"] = field(default_factory=list)

    @cached_property
    def mentions(self) -> Counter[str]:
        found = Counter(_VARIABLE.findall(self.text))
        for inner in self.body:
            found.update(inner.mentions)
        return found

    def lines(self, depth: int = 0) -> Iterator[str]:
        yield INDENT * depth + self.text
        for inner in self.body:
            yield from inner.lines(depth + 1)


def laid_out(lines: Iterable[str]) -> str:
    """The source of one function, after those that were taken out of it."""
    function = _parsed(lines)
    _sink_getters(function)
    branches = _Branches(function)
    branches.take_from(function)
    return "\n".join(line for statement in (*branches.functions, function) for line in statement.lines())


def _parsed(lines: Iterable[str]) -> _Statement:
    around = [_Statement("")]
    for line in lines:
        statement = _Statement(line.lstrip())
        del around[(len(line) - len(statement.text)) // len(INDENT) + 1 :]
        around[-1].body.append(statement)
        around.append(statement)
    return around[0].body[0]


def _sink_getters(block: _Statement) -> None:
    """A getter follows the variable that keeps its result, and comes before the getters that call it."""
    body = block.body
    for place, statement in reversed(list(enumerate(body))):
        if getter := _GETTER.match(statement.text):
            users = [later for later in body[place + 1 :] if getter[1] in later.mentions]
            if len(users) == 1 and users[0].body and not _FUNCTION.match(users[0].text):
                users[0].body[:0] = body[place - 1 : place + 1]
                del body[place - 1 : place + 1], users[0].mentions
    for inner in body:
        _sink_getters(inner)


class _Branches:
    def __init__(self, whole: _Statement) -> None:
        self.mentions = whole.mentions
        self.closures = set(_FUNCTION.findall("\n".join(whole.lines())))
        self.functions: list[_Statement] = []

    def take_from(self, block: _Statement) -> None:
        shared = [name for name, count in block.mentions.items() if count < self.mentions[name]]
        for inner in block.body:
            self.take_from(inner)
        defines = any(_FUNCTION.match(inner.text) for inner in block.body)
        # A closure from outside could change a variable of which the new function holds a copy.
        if defines and block.text.startswith("if ") and self.closures.isdisjoint(shared):
            self._take(block, shared)

    def _take(self, block: _Statement, shared: list[str]) -> None:
        targets = " ".join(line.partition(" = ")[0] for line in block.lines() if " = " in line)
        changed = ", ".join(sorted(set(shared).intersection(_VARIABLE.findall(targets)))) or "_"
        call = f"b{len(self.functions)}({', '.join(shared)})"
        ending = _Statement("return" if changed == "_" else f"return {changed}")
        self.functions.append(_Statement(f"def {call}:", [*block.body, ending]))
        block.body = [_Statement(f"{changed} = {call}")]
