"""Chains of equalities and inequalities, picked out of the prose around them."""

from dataclasses import dataclass, replace
from itertools import takewhile

from hexrules.audit.statements.cursor import CLOSERS, Unreadable, is_prose
from hexrules.audit.statements.parser import Member, Parser
from hexrules.audit.statements.tokens import APART, TOUCHING, Token

MAX_FIRST_MEMBER = 400  # tokens
MAX_STARTS = 25


@dataclass(frozen=True, eq=False)
class Chain:
    members: tuple[Member, ...]
    start: int  # its place among the passage's tokens
    end: int
    has_lost_numbers: bool  # a member that holds numbers could not be read


def find_chains(tokens: list[Token]) -> list[Chain]:
    chains: list[Chain] = []
    at = 0
    relations = [index for index, token in enumerate(tokens) if token.kind == "relation"]
    for index in relations:
        if index >= at:
            chains.append(_chain_around(tokens, at, index))
            at = chains[-1].end
    return chains


def _chain_around(tokens: list[Token], free: int, relation: int) -> Chain:
    start, first, at = _first_member(tokens, free, relation)
    members = [first]
    lost = first.node is None and _ends_in_working(tokens[free:relation])
    while at < len(tokens) and tokens[at].kind == "relation":
        sign, at = tokens[at], at + 1
        parser = Parser(tokens, at)
        try:
            member = parser.member(sign.text)
        except Unreadable:
            member = Member(None, sign, sign.text)
        if member.node is not None and (_is_continued(parser) or _ends_cleanly(parser)):
            at = parser.at
        else:
            member, end = replace(member, node=None), _skip_wreck(tokens, at)
            lost |= at == len(tokens) or any(token.kind == "number" for token in tokens[at:end])
            at = end
        members.append(member)
    is_calculation = any(member.relation in ("=", "≈") or member.start.style == "math" for member in members)
    return Chain(tuple(members), start, at, lost and is_calculation)


def _first_member(tokens: list[Token], free: int, relation: int) -> tuple[int, Member, int]:
    """The longest expression that ends at the relation and begins where a sentence allows."""
    earliest = max(free, relation - MAX_FIRST_MEMBER)
    for index in range(relation - 2, earliest - 1, -1):
        if is_prose(tokens[index]) and is_prose(tokens[index - 1]) and index:
            earliest = index + 1
            break
    starts = [index for index in range(earliest, relation) if _may_start(tokens, index)]
    for start in starts[-MAX_STARTS:]:
        parser = Parser(tokens, start)
        try:
            member = parser.member()
        except Unreadable:
            continue
        reaches = _is_continued(parser) and parser.at >= relation
        if reaches and (parser.seen_symbol or _may_start_working(tokens, start)):
            return start, member, parser.at
    return relation, Member(None, tokens[relation]), relation


def _may_start(tokens: list[Token], index: int) -> bool:
    token, previous = tokens[index], tokens[index - 1]
    if index == 0 or previous.kind == "stop":
        return True
    if previous.text == "(":
        return (
            previous.style != "math" or previous.gap > TOUCHING or tokens[index - 2].kind in ("word", "sub")
        )
    if previous.text == "-":
        return previous.style != "math" and token.gap > TOUCHING
    after_word = previous.kind == "word" and (previous.style != "math" or is_prose(previous))
    after_text = previous.text in (")", "]", "%") and previous.style == "typed"
    return (token.gap > TOUCHING and (after_word or after_text)) or (
        token.gap == APART and previous.text not in ("·", "/", "+", "^")
    )


def _may_start_working(tokens: list[Token], index: int) -> bool:
    """Numbers with no symbol before them are trusted only where nothing can have been cut off."""
    token, previous = tokens[index], tokens[index - 1]
    if token.text == "+" or index == 0:  # a leading plus is the rest of a sum that began elsewhere
        return token.text != "+"
    if previous.text == "-":
        return index > 1 and is_prose(tokens[index - 2])
    if previous.text in (".", ",") and token.gap == TOUCHING:
        return False
    is_apart = token.gap == APART and previous.kind != "number" and previous.text not in CLOSERS.values()
    return previous.kind == "stop" or previous.text == "(" or is_prose(previous) or is_apart


def _is_continued(parser: Parser) -> bool:
    """Whether a relation follows, perhaps behind a comma, a line break or a unit that is not known."""
    for skipped in range(6):
        token = parser.peek(skipped)
        if token.kind == "relation":
            parser.at += skipped
            return True
        is_unknown_unit = (
            is_prose(token) and skipped < 2 and parser.peek(skipped + 1).text in ("≈", "<", ">", "≤", "≥")
        )
        if not (token.text in (",", "\n") or is_unknown_unit):
            break
    return False


def _ends_cleanly(parser: Parser) -> bool:
    token, follower = parser.peek(), parser.peek(1)
    if token.kind == "junk":
        return (token.gap > TOUCHING and follower.kind != "number") or parser.unit_end == parser.at
    if token.text in (".", ",", ":"):
        return not (follower.kind == "number" and follower.gap == token.gap == TOUCHING)
    if token.text == "-":
        return follower.kind == "word"
    if token.text in ("/", "·", "^") and parser.unit_end == parser.at:
        return follower.kind == "word" or (token.text == "/" and follower.text == "(")
    if token.kind == "number":
        return token.gap == APART or parser.unit_end == parser.at
    if token.text in CLOSERS:
        is_unit = follower.kind == "word" or (token.style == "math" and parser.peek(2).kind == "word")
        return token.gap > TOUCHING or is_unit or _opens_remark(parser)
    return token.kind in ("end", "stop", "word") or token.text in CLOSERS.values() or token.gap == APART


def _opens_remark(parser: Parser) -> bool:
    """Whether the bracket at hand holds an inequality of its own, as in `S₀ > S(32 мм > 6 мм)`."""
    inside = takewhile(lambda token: token.text != ")", map(parser.peek, range(1, 20)))
    return parser.peek().text == "(" and any(token.text in ("<", ">", "≤", "≥") for token in inside)


def _skip_wreck(tokens: list[Token], at: int) -> int:
    """Pass over what could not be read, up to the next relation or sentence."""
    depth = 0
    for index in range(at, len(tokens)):
        token = tokens[index]
        depth += (token.text in CLOSERS) - (token.text in CLOSERS.values())
        is_sentence = token.text in (";", "⇒") or (is_prose(token) and len(token.text) > 3)
        if token.kind == "relation" or (depth <= 0 and is_sentence):
            return index
    return len(tokens)


def _ends_in_working(tokens: list[Token]) -> bool:
    """Whether what stands before a relation is nothing at all, or numbers with signs between them."""
    tail = tokens[-8:]
    has_numbers = any(token.kind == "number" for token in tail)
    return not tail or (has_numbers and any(token.text in ("·", "/", "+") for token in tail))
