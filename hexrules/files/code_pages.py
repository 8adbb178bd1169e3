"""Telling the code page of a text that is not Unicode, by how much like words each reading looks.

chardet, charset-normalizer and chardetng each misread some short Windows-1251 files, such as a worksheet
whose only Cyrillic is its units.
"""

import re
from dataclasses import dataclass
from functools import cache
from itertools import islice

import yaml

from hexrules.basics.errors import InputError
from hexrules.basics.resources import RULES

PAGES_FILE = RULES / "code-pages.yaml"
_SAMPLE = 300  # different words
_WORD = re.compile(rb"[A-Za-z\x80-\xff]{1,40}")
_CYRILLIC = "[\u0400-\u04ff]"

# In bits
_UNIT, _SIGN, _ODD = 5, 7, 16
_CAPITAL, _CAPITAL_INSIDE, _OTHER_ALPHABET = 0.5, 9, 6
_CLEAR_LEAD = 2
_NONSENSE = 10.5  # for each character; words cost about 5


@dataclass(frozen=True)
class _Model:
    pages: dict[str, float]
    letters: dict[str, float]
    unit_signs: str
    signs: str
    western: str
    units: frozenset[str]


@cache
def _model() -> _Model:
    data = yaml.safe_load(PAGES_FILE.read_text(encoding="utf-8"))
    letters = {letter: cost for cost, group in data["letters"].items() for letter in group}
    units = re.findall(rf"\b{_CYRILLIC}{{2,}}\b", (RULES / "units.yaml").read_text(encoding="utf-8"))
    return _Model(
        data["pages"], letters, data["unit_signs"], data["signs"], data["western"], frozenset(units)
    )


def code_page(content: bytes) -> str:
    """The usual page where no other reads clearly better. A doubt between two others is refused."""
    pages = _model().pages
    found = (match[0] for match in _WORD.finditer(content) if not match[0].isascii())
    words = list(islice(dict.fromkeys(islice(found, 100 * _SAMPLE)), _SAMPLE))
    costs: dict[str, tuple[float, str]] = {}  # by reading, which two pages may share
    for page, start in pages.items():
        if _can_decode(content, page):
            texts = [word.decode(page) for word in words]
            costs.setdefault(" ".join(texts), (start + sum(map(_word_cost, texts)), page))
    (best, (cost, page)), *others = sorted(costs.items(), key=lambda item: item[1])
    count = sum(not character.isascii() for character in best)
    if count >= 8 and cost > _NONSENSE * count:
        raise InputError("files.unknown_encoding")
    rivals = [(text, name) for text, (other, name) in others if other - cost < _CLEAR_LEAD]
    usual = next(iter(pages))
    if page == usual or usual in (name for _, name in rivals):
        return usual
    if rivals:
        rival, name = rivals[0]
        first, second = next((a, b) for a, b in zip(best.split(" "), rival.split(" "), strict=True) if a != b)
        raise InputError("files.doubtful_encoding", first=first, page=page, second=second, other=name)
    return page


def _can_decode(content: bytes, page: str) -> bool:
    try:
        content.decode(page)
    except UnicodeDecodeError:
        return False
    return True


def _word_cost(word: str) -> float:
    cost = 0.0
    for run in re.finditer(rf"{_CYRILLIC}+|[^\x00-\x7f]", word):
        start, end = run.span()
        beside = word[start - 1 : start] + word[end : end + 1]
        is_by_latin = bool(re.search("[A-Za-z]", beside))
        if re.match(_CYRILLIC, run[0]):
            # A Latin i stands in for і, which DOS lacks.
            cost += _OTHER_ALPHABET * len(re.findall("[A-HJ-Za-hj-z]", beside))
            cost += _UNIT if run[0] in _model().units else _letters_cost(run[0])
        elif run[0] in _model().unit_signs:
            cost += _UNIT - is_by_latin
        elif run[0] in _model().signs:
            cost += _SIGN
        elif run[0].lower() in _model().western:
            cost += _SIGN if is_by_latin else _ODD - 4
        elif not (start and word[start - 1] == run[0]):  # a ruled line costs no more than its first stroke
            cost += _ODD
    return cost


def _letters_cost(letters: str) -> float:
    cost = 0.0
    for place, letter in enumerate(letters):
        cost += _model().letters.get(letter.lower(), _ODD)
        before = letters[max(place - 2, 0) : place]
        if letter.isupper():
            cost += _CAPITAL_INSIDE if before[-1:].islower() else _CAPITAL
        elif len(before) == 2 and before.isupper():
            cost += _CAPITAL_INSIDE
    return cost
