"""A line of Markdown, with its equations and its typed text, as one run of tokens."""

import html
import re
import unicodedata
from collections.abc import Iterator
from functools import lru_cache
from itertools import accumulate
from typing import Literal, NamedTuple

from hexrules.audit.statements.latex import ITALIC, UPRIGHT, flatten

Style = Literal["typed", "math", "upright"]  # upright is \text{…} inside an equation
TOUCHING, SPACED, APART = range(3)

MATH = re.compile(r"(?<!\\)\$\$(.+?)(?:\$\$|$)|(?<!\\)\$([^$]+)\$|\\\((.+?)\\\)", re.DOTALL)
_BARE_LATEX = re.compile(r"\\(?:[dt]?frac|cdot|times|sqrt|left|begin|approx)(?![a-z])")
_TAG = re.compile(
    r"""</?(?:i|b|u|em|strong|br|p|span|div|center|td|tr|th|table|math)\s*/?>"""
    r"""|<[a-z][\w:-]*(?:\s+[\w:-]+=(?:"[^"]*"|'[^']*'|[^\s<>"']+))+\s*/?>"""
)
_LETTER = "A-Za-zΑ-Ωα-ωϑϕϖϵЀ-ӿ∂"
_TOKEN = re.compile(
    rf"""(?P<space>[ {UPRIGHT}{ITALIC}\t]+)
    |(?P<number>\d+(?:[.,]\d+)?(?:[eE][-+]?\d{{1,3}}(?![\d.,]\d))?)
    |(?P<word>[{_LETTER}]+(?:['’ʼ][а-яіїєґ]{{2,}}|[’ʼ][яюєї])?)
    |(?P<sub>_(?:\{{(?:[^{{}}]|\{{(?:[^{{}}]|\{{[^{{}}]*\}})*\}})*\}}|[{_LETTER}\d]+(?:\.[{_LETTER}]+)*))
    |(?P<relation>[=≈<>≤≥])
    |(?P<range>…|÷)
    |(?P<mark>['′″¯ˆ˜˙])
    |(?P<sign>[-+·/^√∛∜°%‰()\[\]{{}}⌈⌉⌊⌋])
    |(?P<stop>[,;:.!?|⇒\n«»"№Ø])
    |(?P<junk>.)""",
    re.VERBOSE | re.DOTALL | re.ASCII,
)
_NOT_IN_INDEX = str.maketrans("", "", f"_{{}} {UPRIGHT}{ITALIC}")
_SUPERSCRIPTS, _SUBSCRIPTS = "⁰¹²³⁴⁵⁶⁷⁸⁹⁻⁺", "₀₁₂₃₄₅₆₇₈₉"
_UNIFORM = str.maketrans(
    dict.fromkeys("⋅×∙•∗*\uf0d7", "·")
    | dict.fromkeys("−–—‒‑", "-")
    | dict.fromkeys("º˚◦∘", "°")
    | dict.fromkeys("`´ʹ΄", "′")
    | {
        "ß": "β",
        "˃": ">",
        "˂": "<",
        "‧": "·",
        "⸱": "·",
        "ꞏ": "·",
        "˖": "+",
        "≔": "=",
        "≃": "≈",
        "―": "-",
    }
    | dict.fromkeys("⌀∅ø", "Ø")
    | {"∆": "Δ", "∑": "Σ", "⩽": "≤", "⩾": "≥", "≅": "≈", "⁄": "/", "∕": "/", "→": "⇒", "⇔": "⇒"}
    | dict.fromkeys("\u200b\u2060\u2061\u2062\ufeff\xad", "")
)
# The Symbol font's private codes, which PDFs leave in their text.
_SYMBOL_FONT = {0xF000 + ord(sign): sign for sign in "=+-<>()[]/"} | {
    0xF061 + index: letter for index, letter in enumerate("αβχδεφγηιϕκλμνοπθρστυϖωξψζ")
}
_UNIFORM |= _SYMBOL_FONT | {0xF044: "Δ", 0xF053: "Σ", 0xF0E5: "Σ", 0xF0A3: "≤", 0xF0B3: "≥", 0xF0BB: "≈"}
_X_IS_TIMES = re.compile(r"[\dπ] [xх] [\dπ]")  # and then it is so between symbols too
_KEPT_AS_IS = re.compile(r"[^\x00-\x7fЀ-ӿ…¯˜˙″№]")


def _in_degrees(angle: re.Match[str]) -> str:
    return f"{int(angle[1]) + int(angle[2]) / 60 + int(angle[3] or 0) / 3600:.2f}°"


_REWRITES = [
    (re.compile(pattern), replacement)
    for pattern, replacement in [
        (r"\^\{([-+])\}\^\{", r"^{\1"),  # the exponent's minus in a run of its own
        (rf"\^\{{[0oо]\}}(?=[ {UPRIGHT}]*[CС](?![{_LETTER}]))", "°"),
        (r"\^\{[ ]*°[ ]*\}", "°"),
        (r"\^\{(-?[\d.,]+)(\)+)\}", r"^{\1}\2"),  # a bracket typed before leaving the exponent
        (r"\^\{ ?(['′″’]+) ?\}", lambda m: m[1].replace("’", "′")),
        (
            rf"(?<=\d) [0oо] ?(?=[CС](?![{_LETTER}]))|(?<=\d)[oо](?=[CС](?![{_LETTER}]))",
            "°",
        ),  # a ring that has dropped
        (r" +(?=_\{)|[_^]\{ *\}", ""),
        (r"={3,}", ""),  # a rule under a heading
        (r":=", "="),
        (r"= ?≈|≈ ?=", "≈"),
        (r"= ?([)}]+)", r"\1="),  # the sign typed before leaving a root, a bracket or a subscript
        (r"(?<![\d.,])\d{1,3}(?:\.\d{3}){2,}(?![.]?\d)", lambda m: m[0].replace(".", "")),
        (r"\blog10(?![\d.,])", "lg "),
        (r"(?<![\d.,])(\d{1,3})° ?(\d\d?)['′](?: ?(\d\d?)(?:″|''|′′|\"))?", _in_degrees),
        (r"\^\{ ?[.·] ?\}(?= ?[\w(])", "·"),  # a full stop raised to be a dot
        (rf"(?<![{_LETTER}])(?:Lg|Ln|Sin|Cos|Tg)(?![a-z])", lambda m: m[0].lower()),
        (rf"(?<![{_LETTER}])(?:sin|cos|tan|c?tg|ln|lg)(?=[α-ωΔϕA-Z]|i\b)", r"\g<0> "),
        (
            rf"{UPRIGHT}([kMкМm]?){ITALIC}Ω|μ{UPRIGHT}(\w\w?){ITALIC}",
            lambda m: UPRIGHT + (f"μ{m[2]}" if m[2] else f"{m[1]}Ω") + ITALIC,
        ),
        (r"\.{2,}", "…"),
        (rf"(?<=\d){UPRIGHT}?--{ITALIC}?(?=\d)", "…"),
        (r"мм\.? ?рт\.? ?ст\b\.?", "mmHg"),
        (r"<=", "≤"),
        (r">=", "≥"),
        (r"=>|->", "⇒"),
        (r"(?<=[\d)}]) ?[xх] ?(?=[\d(])", "·"),
        (r"(?<![\d.,])(\d{1,3}(?: \d{3})+|\d{4,6}(?: 000)+)(?!\d)", lambda m: m[0].replace(" ", "")),
        (r"(?<=[.,]\d{3})((?: \d{3})+)(?![\d.,]\d|\d)", lambda m: m[0].replace(" ", "")),
        (r" {3,}", "\t"),
    ]
]
# An equation number ends its line. It may touch the result or its unit if it has a point in it.
_LABEL = re.compile(
    r"(?<![-+·/^=(\s])(?:(?:\s+|(?<=[,.;]))\(\s*\d+(?:\.\s*\d+){0,3}|(?<=[\dа-я}])\(\d\d?(?:\.\d\d?){1,2})"
    r"[а-яa-z]?\.?\s*\)(?=[ \t|.,;]*(?:\n|$))"
)
_LABEL_AFTER_SIGN = re.compile(r"(?<==)\s*\(\d\d?\.\d\d?\)\s*$")  # where the chain goes on below
_CITATION = re.compile(
    r"(?<=[\w)}.,])(?:\^\{)?\[\d{1,3}(?:[,;] ?(?:[а-яa-z]{1,5}\.? ?)?[\d.-]+)*\]\}?(?=[ \t|.,;]*(?:$|\w\w))"
)
_LONE_LABEL = re.compile(r"[\s|,.;]*\(\s*\d+(?:\.\s*\d+){0,3}\.?\s*\)[\s|.]*")


class Token(NamedTuple):
    kind: str  # a group name of _TOKEN
    text: str
    style: Style
    gap: int  # what parts it from the token before
    position: int  # the index of its line in the document
    is_seam: bool = False  # it opens an equation that stands right beside another part of its line


def segments(text: str) -> Iterator[tuple[str, bool]]:
    """The parts of a line, each with whether it is LaTeX."""
    if "$" not in text and _BARE_LATEX.search(text):
        yield text.strip().removeprefix("\\[").removesuffix("\\]"), True
        return
    start = 0
    for match in MATH.finditer(text):
        yield text[start : match.start()], False
        yield match[match.lastindex or 0], True
        start = match.end()
    yield text[start:], False


def strip_markup(text: str) -> str:
    """Typed text without Markdown's and HTML's marks, and with scripts as `^{…}` and `_{…}`."""
    text = re.sub(r" ?<(sup|sub)>([^<]*)</\1>", lambda m: f"{'^' if m[1] == 'sup' else '_'}{{{m[2]}}}", text)
    text = re.sub(r"(?<=\S)~((?:[^\s~\\]|\\[ .]){1,16})~(?!~)", r"_{\1}", text)  # as pandoc writes them
    text = re.sub(r"(?<=[^\s^])\^([-−]?[^\s^{}()·*/+=×−-]{1,8})\^", r"^{\1}", text)
    text = re.sub(r"(?<![\w{])`([^`]+)`(?![\w}])", r"\1", _TAG.sub(" ", text))
    text = re.sub(r"(?<![\w)*])(\*{1,3})(?=[^\s*])([^*]*[^\s*])\1(?![\w(*])", r"\2", text)
    return html.unescape(re.sub(r"\\([^A-Za-z0-9\s,;!])", r"\1", text))


def tokenise(text: str, position: int, comma_groups: bool = False) -> list[Token]:
    """`comma_groups` says that the work writes thousands as 11,250."""
    tokens: list[Token] = []
    spacing = ""  # what stands between the last token and the end of its segment
    for part, is_math in segments(text):
        flat = _flat(part, is_math) if part else ""
        if not _LONE_LABEL.fullmatch(flat):
            scanned = list(_scan(_join_numbers(_without_references(flat), comma_groups), is_math, position))
            spacing += flat[: len(flat) - len(flat.lstrip())]
            if tokens and scanned and "\t" not in spacing and _is_factor_of(scanned[0], tokens[-1]):
                scanned[0] = scanned[0]._replace(gap=SPACED if spacing else TOUCHING, is_seam=True)
            spacing = flat[len(flat.rstrip()) :] if scanned else spacing
            tokens += scanned
    return tokens


@lru_cache(maxsize=4096)
def _flat(part: str, is_math: bool) -> str:
    if not is_math:
        part = re.sub(r"(?<=[\d)])\\(?=\d)", "/", part)
        part = re.sub(r"(?<=[\w)]) ?\*\* ?(?=[-\d(])", "^", strip_markup(part)).replace("**", " ")
    return _uniform(flatten(part) if is_math or "\\" in part else part)


def _without_references(flat: str) -> str:
    return _LABEL.sub("", _LABEL_AFTER_SIGN.sub("", _CITATION.sub(" ", flat)))


def _is_factor_of(token: Token, previous: Token) -> bool:
    """One product may be spread over text and equations, as in 0,11$\\sqrt{4}$."""
    if previous.text in (")", "]", "}", "π") and token.kind == "number":
        return True
    if previous.text in (")", "}") and previous.style == "math" and token.kind == "word":
        return True
    is_operand = previous.kind == "number" or previous.text in (")", "]", "}", "π")
    return is_operand and token.text in ("(", "[", "{", "√", "π", "ln", "lg")


def _uniform(text: str) -> str:
    text = re.sub(f"[{_SUPERSCRIPTS}]+(?:[,˒][{_SUPERSCRIPTS}]+)?", r"^{\g<0>}", text)
    text = re.sub(f"[{_SUBSCRIPTS}]+", r"_{\g<0>}", text).translate(_UNIFORM)
    text = _KEPT_AS_IS.sub(lambda m: unicodedata.normalize("NFKC", m[0]), text).translate(_UNIFORM)
    if _X_IS_TIMES.search(text) and "=" in text:
        text = re.sub(r"(?<=[\w)}'′]) [xх] (?=[\w(√])", "·", text)
    for pattern, replacement in _REWRITES:
        text = pattern.sub(replacement, text)  # type: ignore[call-overload]
    return text


def _join_numbers(text: str, comma_groups: bool) -> str:
    if comma_groups:
        return re.sub(r"(?<![\d.])[1-9]\d{0,2}(?:,\d{3})+(?!\d)", lambda m: m[0].replace(",", ""), text)
    if re.search("max|min", text):
        return text
    if re.search(r"\d[.,]\d", text):
        return re.sub(r"(?<![\d.,])0, (?=\d+(?![.,]?\d))", "0,", text)
    return re.sub(r"(?<=\d), (?=\d)", ",", text)  # a PDF's text layer writes 4, 28


def _scan(flat: str, is_math: bool, position: int) -> Iterator[Token]:
    gap, upright = APART, 0
    for match in _TOKEN.finditer(flat):
        kind, text = str(match.lastgroup), match[0]
        if kind == "space":
            upright += text.count(UPRIGHT) - text.count(ITALIC)
            gap = max(gap, APART if "\t" in text else SPACED if " " in text else TOUCHING)
            continue
        if kind == "sub":
            text = text.translate(_NOT_IN_INDEX)
        style: Style = "typed" if not is_math else "upright" if upright > 0 else "math"
        yield Token(kind, text, style, gap, position)
        gap = TOUCHING


def spell(tokens: list[Token]) -> str:
    """Tokens as typed text."""
    words = [" " * (gap > TOUCHING) + "_" * (kind == "sub") + text for kind, text, _, gap, *_ in tokens]
    return as_typed("".join(words))


def as_typed(flat: str) -> str:
    """Flattened LaTeX with only the brackets that a reader needs."""
    flat = flat.replace(UPRIGHT, "").replace(ITALIC, "").replace("\n", "; ").replace("^{·}", "*")
    if "{" not in flat:
        return " ".join(flat.replace("=", " = ").split())
    flat = re.sub(r"([_^])\{ ?([-\w.,]+) ?\}", r"\1\2", flat)
    for _ in range(min(6, flat.count("{"))):  # fractions within fractions
        flat = re.sub(r"\{\s*([\w.,^′*]+|\([^(){}]*\))\s*\}", r"\1", flat)
        flat = re.sub(r"\{\s*([^{}]*?)\s*\}", r"(\1)", flat)
    sides = re.split(r"([=≈])", " ".join(flat.split()))
    return " ".join(filter(None, (_unbracketed(side.strip()) for side in sides)))


def _unbracketed(text: str) -> str:
    if not (text.startswith("(") and "/" in text):
        return text
    depths = list(accumulate((char == "(") - (char == ")") for char in text))
    return text[1:-1] if depths[-1] == 0 and all(depths[:-1]) else text
