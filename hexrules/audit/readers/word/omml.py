"""Word's native equations (Office Math) as LaTeX."""

import re

from hexrules.audit.readers import latex, limits
from hexrules.audit.readers.latex import UnreadableError
from hexrules.audit.readers.word.package import UNSEEN, Element, attribute, child, is_on, name, visible

_ACCENTS = {"\u0302": "hat", "\u0303": "tilde", "\u0307": "dot", "\u0308": "ddot", "\u20d7": "vec"}
_RUN_CONTENT = frozenset({"t", "sym", "br", "tab", "object", "drawing", "pict"})
_PICTURES = frozenset({"object", "drawing", "pict"})


def read_omml(equation: Element) -> str:
    return latex.tidy(_content(equation, 0))


def _content(parent: Element | None, depth: int) -> str:
    if depth > limits.NESTING:
        raise UnreadableError("nested too deeply")
    elements = () if parent is None else parent.iterchildren("{*}*")
    return "".join(
        _element(element, depth)
        for element in elements
        if name(element) not in UNSEEN and not name(element).endswith("Pr")
    )


def _element(element: Element, depth: int) -> str:
    kind = name(element)
    properties = child(element, f"{kind}Pr")

    def part(slot: str) -> str:
        return _content(child(element, slot), depth + 1)

    def slots(parent: Element = element) -> list[str]:
        return [_content(slot, depth + 1) for slot in parent.iterchildren("{*}e")]

    def option(key: str, default: str = "") -> str:
        value = attribute(child(properties, key))
        return default if value is None else value

    def unless_hidden(slot: str) -> str:
        return "" if is_on(child(properties, f"{slot}Hide")) else part(slot)

    if child(properties, "ctrlPr", "del") is not None:  # a tracked change has removed the construct
        return _content(element, depth + 1)
    match kind:
        case "r":
            return _run(element)
        case "f" if option("type") == "noBar":
            return latex.stacked([part("num"), part("den")])
        case "f":
            return latex.fraction(part("num"), part("den"))
        case "rad":
            return latex.root(part("e"), unless_hidden("deg"))
        case "sSub" | "sSup" | "sSubSup":
            return _with_scripts(part("e"), part("sub"), part("sup"))
        case "sPre":
            return latex.scripts(part("sub"), part("sup")) + part("e")
        case "limLow":
            return _with_scripts(part("e"), part("lim"), "")
        case "limUpp":
            return _with_scripts(part("e"), "", part("lim"))
        case "d":
            content = latex.escape(option("sepChr", "|")).join(slots())
            return latex.fenced(option("begChr", "("), content, option("endChr", ")"))
        case "func":
            return f"{_function_name(part('fName'))}{{{part('e')}}}"
        case "nary":
            ends = latex.scripts(unless_hidden("sub"), unless_hidden("sup"))
            return latex.escape(option("chr", "∫")) + ends + part("e")
        case "eqArr":
            return latex.stacked([_array_row(row) for row in slots()], depth == 0 and _is_alone(element))
        case "m":
            rows = [" ".join(slots(row)) for row in element.iterchildren("{*}mr")]
            return latex.stacked(rows, depth == 0 and _is_alone(element))
        case "acc":
            accent = _ACCENTS.get(option("chr", "\u0302"), "bar")
            return f"\\{accent}{{{part('e')}}}"
        case "bar" if option("pos") == "top":
            return f"\\overline{{{part('e')}}}"
        case "phant" if option("show", "1") in ("0", "off", "false"):
            return ""
    return _content(element, depth + 1)


def _run(run: Element) -> str:
    pieces = []
    for piece in visible(run, _RUN_CONTENT):
        if name(piece) in _PICTURES:
            raise UnreadableError("a picture inside an equation")
        pieces.append(symbol(piece) if name(piece) == "sym" else piece.text or " " * (name(piece) != "t"))
    text = "".join(pieces)
    settings = {name(item): item for properties in run.iterchildren("{*}rPr") for item in properties}
    # Whole formulas are typed as normal text to get another font, so only words count as text.
    if is_on(settings.get("nor")) and re.fullmatch(r"[^\d=+\\{}$%&#]*[^\W\d_][^\d=+\\{}$%&#]*", text):
        return f"\\text{{{latex.plain(text)}}}"
    return latex.upright(text) if attribute(settings.get("sty")) == "p" else latex.escape(text)


def symbol(element: Element) -> str:
    """The character of a `w:sym`, which is a position in a font."""
    code = attribute(element, "char") or ""
    if not re.fullmatch("[0-9A-Fa-f]{1,4}", code):
        return latex.UNKNOWN
    character = chr(int(code, 16))
    if attribute(element, "font") == "Symbol":
        return latex.from_symbol_font(character)
    return latex.UNKNOWN if character >= "\ue000" or character <= "\xff" else latex.plain(character)


def _with_scripts(base: str, lower: str, upper: str) -> str:
    """The base is written as it is seen, so that an exponent put on a number's last digit raises it all."""
    repeats = (upper and re.search(r"\^\{[^{}]*\}$", base)) or (lower and re.search(r"_\{[^{}]*\}$", base))
    return (f"{{{base}}}" if repeats else base.rstrip()) + latex.scripts(lower, upper)


def _function_name(text: str) -> str:
    return f"\\{text}" if text in latex.FUNCTIONS else text


def _array_row(row: str) -> str:
    """In an equation array & aligns, and # sends the equation's number to the margin."""
    row = re.sub(r"\\#\s*\\left\((.*)\\right\)$", r"\\#(\1)", row)
    return row.replace("\\&", "").replace("\\#", " \\quad ")


def _is_alone(element: Element) -> bool:
    siblings = (*element.itersiblings("{*}*"), *element.itersiblings("{*}*", preceding=True))
    return not any(text.strip(" ,.;") for sibling in siblings for text in map(str, sibling.itertext()))
