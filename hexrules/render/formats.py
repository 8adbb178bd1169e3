"""The output formats: how each escapes text and sets mathematics."""

import re
from collections.abc import Callable
from dataclasses import dataclass

from markupsafe import Markup, escape

from hexrules.basics.errors import InputError
from hexrules.basics.wording import languages
from hexrules.knowledge.numbers import PLAIN
from hexrules.knowledge.styles import LatexStyle, MathMLStyle, TextStyle, latex_letter, latex_text

_CONTROL = re.compile(r"[\x00-\x08\x0b-\x1f\x7f-\x9f]")
_SUBSCRIPTS = str.maketrans("₀₁₂₃₄₅₆₇₈₉", "0123456789")


def _plain(text: str) -> str:
    return _CONTROL.sub("", text)


def _markdown(text: str) -> str:
    return re.sub(r"[\\`*_{}\[\]<>#|$~^&@]", r"\\\g<0>", " ".join(_plain(text).split("\n")))


def _latex(text: str) -> str:
    """pdfLaTeX has no Greek letters or mathematical signs in running text."""
    text = re.sub(r"[<>|]", lambda sign: f"\0{sign[0]}\1", _plain(text))
    text = (
        latex_text(text).replace("\0", r"\ensuremath{").replace("\1", "}").replace("√", r"\ensuremath{\surd}")
    )
    text = re.sub(r"[Α-ω−≠≤≥′∞⌈⌉⌊⌋∑]", lambda sign: rf"\ensuremath{{{latex_letter(sign[0]).strip()}}}", text)
    text = re.sub(r"[⁻⁰¹²³⁴⁵⁶⁷⁸⁹]+", lambda run: rf"\textsuperscript{{{run[0].translate(PLAIN)}}}", text)
    text = re.sub(r"[₀-₉]+", lambda run: rf"\textsubscript{{{run[0].translate(_SUBSCRIPTS)}}}", text)
    return text.replace("[", "{[}").replace("]", "{]}")


@dataclass(frozen=True)
class Format:
    name: str
    extension: str
    style: type[TextStyle]
    escape_text: Callable[[str], str]
    inline_math: tuple[str, str]

    def escape(self, text: object) -> Markup:
        """Anything but `Markup` is text, and stays text."""
        return text if isinstance(text, Markup) else Markup(self.escape_text(str(text)))

    def inline(self, math: str) -> Markup:
        return Markup(self.inline_math[0] + str(math).strip() + self.inline_math[1])


FORMATS = {
    format.name: format
    for format in (
        Format("text", "txt", TextStyle, _plain, ("", "")),
        Format("markdown", "md", LatexStyle, _markdown, ("$", "$")),
        Format("latex", "tex", LatexStyle, _latex, ("$", "$")),
        Format("html", "html", MathMLStyle, lambda text: escape(_plain(text)), ("<math>", "</math>")),
    )
}


def format_name(name: str, allowed: tuple[str, ...] = (*FORMATS, "json")) -> str:
    """A format by its name or its extension."""
    name = name.lower()
    name = next((format.name for format in FORMATS.values() if name == format.extension), name)
    if name not in allowed:
        raise InputError("commands.unknown_format", name=name, names=allowed)
    return name


def check_language(lang: str) -> str:
    if lang not in languages():
        raise InputError("commands.unknown_language", name=lang, names=languages())
    return lang
