"""YAML read as text, lists and mappings that remember their lines.

Scalars stay text, so equation 1.10 is not 1.1 and steel 20 is not a number.
"""

import re
from collections.abc import Iterator
from typing import Any

import yaml

from hexrules.basics.errors import InputError
from hexrules.basics.wording import Message
from hexrules.files.characters import INVISIBLE

MAX_DEPTH = 20
MAX_NODES = 300_000  # with aliases expanded
MAX_CHARACTERS = 10_000_000  # likewise, and with each key counted by its full dotted name
_TAB_WIDTHS = (2, 4, 8)
_INDENT = re.compile(r"^[ \t\xa0]+", re.MULTILINE)
_FENCE = re.compile(r"^```\w*$", re.MULTILINE)  # copied with an example
# To YAML, the > of `>= 5 kg/s` opens a block of text. It is parsed under a stand-in.
# A bare `>2` is left alone, since it is such a block.
_GREATER = re.compile(r"(?<=: )( *)>(?![-+]?\d[-+]? *(?:#|$))(?==| *[-+−]?[.,]?\d)", re.MULTILINE)
_STAND_IN = "\ufdd0"  # not a character, so no text holds it
_NUMBER_SIGN = re.compile(r"[ \t]{1,200}(#(?:[^\s#]| ?\d)[^\n]{0,80})")
_FOLLOWER = re.compile(r"\s{0,200}[,}]")
_TEXT_TAG = "tag:yaml.org,2002:str"
_Pair = tuple[yaml.Node, yaml.Node]
_Loader = getattr(yaml, "CSafeLoader", yaml.SafeLoader)


class Lined(dict[str, Any]):
    """A mapping with the line of itself and of each key."""

    line: int
    lines: dict[str, int]
    remarks: dict[str, str]  # the comments that look like the end of a key's text, as in `Unit #3`


def line_of(mapping: object, key: str | None = None) -> Message | None:
    if not isinstance(mapping, Lined):
        return None
    return _line(mapping.lines.get(key or "", mapping.line))


def _line(number: int) -> Message:
    return Message("files.line", number=number)


def parse_yaml(text: str) -> Any:
    """Tabs may indent, if the meaning is the same however wide an editor shows them."""
    text = re.sub(r":[\t\xa0]", ": ", INVISIBLE.sub("", _FENCE.sub("", text)))
    text = _GREATER.sub(rf"\1{_STAND_IN}", text)
    if "\t" not in text:
        return _parse(_spaced(text, 1))
    readings = []
    for width in _TAB_WIDTHS:
        try:
            readings.append(_parse(_spaced(text, width)))
        except InputError as error:
            if error.message.code == "files.yaml_too_big":
                raise
    if any(reading != readings[0] for reading in readings):
        first_tab = re.search(r"^ *\t", text, re.MULTILINE)
        raise InputError("files.mixed_indents").at(
            first_tab and _line(text.count("\n", 0, first_tab.end()) + 1)
        )
    return readings[0] if readings else _parse(_spaced(text, _TAB_WIDTHS[0]))


def _spaced(text: str, tab_width: int) -> str:
    """Text pasted from Word is indented with no-break spaces."""
    return _INDENT.sub(lambda indent: " " * len(indent[0].expandtabs(tab_width)), text)


def _parse(text: str) -> Any:
    try:
        _refuse_excess(text)
        root = yaml.compose(text, _Loader)
    except (yaml.YAMLError, UnicodeError) as error:
        mark = getattr(error, "problem_mark", None)
        cause = getattr(error, "problem", None) or getattr(error, "reason", "")
        raise InputError("files.bad_yaml", cause=cause).at(mark and _line(mark.line + 1)) from None
    return None if root is None else _Builder(text).build(root, 0, 0)


def _too_big() -> InputError:
    return InputError("files.yaml_too_big", depth=MAX_DEPTH, nodes=MAX_NODES, characters=MAX_CHARACTERS)


def _refuse_excess(text: str) -> None:
    # The composer recurses in C, so depth is measured on the flat stream of events first.
    depth = nodes = 0
    for event in yaml.parse(text, _Loader):
        depth += isinstance(event, yaml.CollectionStartEvent) - isinstance(event, yaml.CollectionEndEvent)
        nodes += isinstance(event, yaml.NodeEvent)
        if depth > MAX_DEPTH or nodes > MAX_NODES:
            raise _too_big()


def _is_plain(node: yaml.Node) -> bool:
    return isinstance(node, yaml.ScalarNode) and not node.style


class _Builder:
    def __init__(self, text: str) -> None:
        self.text = text
        self.nodes = self.characters = 0

    def build(self, node: yaml.Node, depth: int, path_length: int) -> Any:
        self._count(node.value if isinstance(node, yaml.ScalarNode) else "", depth)
        if isinstance(node, yaml.ScalarNode):
            return None if node.tag.endswith(":null") else node.value.replace(_STAND_IN, ">")
        if isinstance(node, yaml.SequenceNode):
            return [self.build(item, depth + 1, path_length) for item in node.value]
        mapping = Lined()
        mapping.line, mapping.lines, mapping.remarks = node.start_mark.line + 1, {}, {}
        for key, value in self._with_commas(node):
            line = key.start_mark.line + 1
            if not isinstance(key, yaml.ScalarNode):
                raise InputError("files.bad_key").at(_line(line))
            name = key.value.replace(_STAND_IN, ">")
            if name in mapping:
                raise InputError("files.duplicate_key", key=name, first=mapping.lines[name]).at(_line(line))
            self.characters += path_length + len(name)
            mapping[name], mapping.lines[name] = self.build(value, depth + 1, path_length + len(name)), line
            if _is_plain(value) and (remark := _NUMBER_SIGN.match(self.text, value.end_mark.index)):
                mapping.remarks[name] = remark[1].replace(_STAND_IN, ">").rstrip()
        return mapping

    def _count(self, text: str, depth: int = 0) -> None:
        self.nodes += 1
        self.characters += len(text)
        if depth > MAX_DEPTH or self.nodes > MAX_NODES or self.characters > MAX_CHARACTERS:
            raise _too_big()

    def _with_commas(self, mapping: yaml.Node) -> Iterator[_Pair]:
        """To YAML, `{t_in: 20,5 °C}` and `{en: Cooler, stage 2}` end in a bare key. It is put back."""
        pairs, start = mapping.value, 0
        while start < len(pairs):
            key, value = pairs[start]
            pieces, last = [value.value], value
            start += 1
            while start < len(pairs) and _is_plain(value) and value.value and self._is_bare(*pairs[start]):
                piece = pairs[start][0]
                self._count(piece.value)
                pieces += ["," if piece.start_mark.index == last.end_mark.index + 1 else ", ", piece.value]
                last, start = piece, start + 1
            if last is not value:
                value = yaml.ScalarNode(_TEXT_TAG, "".join(pieces), value.start_mark, last.end_mark)
            yield key, value

    def _is_bare(self, key: yaml.Node, value: yaml.Node) -> bool:
        """A key with no colon after it."""
        follower = _FOLLOWER.match(self.text, key.end_mark.index)
        return _is_plain(key) and _is_plain(value) and not value.value and bool(follower)
