"""A mended working as LaTeX. Its decimal sign is a point; a report in Ukrainian makes that a comma."""

import re

from hexrules.audit.maths.expression import Node, Num, Op, Sym, is_op
from hexrules.audit.maths.symbols import Symbol
from hexrules.knowledge.numbers import mantissa_and_power, readable, significant

_FENCES = {"abs": ("|", "|"), "ceil": (r"\lceil", r"\rceil"), "floor": (r"\lfloor", r"\rfloor")}


def line_latex(subject: Symbol | None, node: Node, result: float, unit: str) -> str:
    parts = [_symbol(subject)] if subject else []
    parts += [latex(node)] if isinstance(node, Op) else []
    shown = _digits(*mantissa_and_power(significant(result), "en"))
    return " = ".join([*parts, shown + (rf"\ \text{{{_escaped(unit)}}}" if unit else "")])


def latex(node: Node) -> str:
    if isinstance(node, Sym):
        return _symbol(node.symbol)
    if isinstance(node, Num):
        return _number(node)
    if node.name == "sum":
        signed = zip(node.signs, node.args, strict=True)
        return " ".join(f"{'+' if s > 0 else '-'} {_fenced(arg, 'sum')}" for s, arg in signed).removeprefix(
            "+ "
        )
    if node.name == "product":
        above, below = (
            [a for a, s in zip(node.args, node.signs, strict=True) if s == side] for side in (1, -1)
        )
        return rf"\frac{{{_factors(above)}}}{{{_factors(below)}}}" if below else _factors(above)
    if node.name == "power":
        base, exponent = node.args
        if isinstance(exponent, Num) and exponent.value == 0.5:
            return rf"\sqrt{{{latex(base)}}}"
        is_plain = isinstance(base, Sym) or (isinstance(base, Num) and not re.search("[-^]", latex(base)))
        return f"{latex(base) if is_plain else _brackets(latex(base))}^{{{latex(exponent)}}}"
    inner = (r" \ldots " if node.name == "range" else r";\ ").join(map(latex, node.args))
    if node.name in _FENCES:
        return rf"\left{_FENCES[node.name][0]} {inner} \right{_FENCES[node.name][1]}"
    return ("" if node.name == "range" else rf"\operatorname{{{node.name}}}") + _brackets(inner)


def _factors(nodes: list[Node]) -> str:
    return latex(nodes[0]) if len(nodes) == 1 else r" \cdot ".join(_fenced(n, "sum") for n in nodes) or "1"


def _fenced(node: Node, *names: str) -> str:
    is_negative = isinstance(node, Num) and node.value < 0
    return _brackets(latex(node)) if is_negative or is_op(node, *names) else latex(node)


def _brackets(inner: str) -> str:
    return rf"\left({inner}\right)"


def _number(number: Num) -> str:
    if not number.text:
        return _digits(*mantissa_and_power(readable(number.value), "en"))
    text = number.text.replace(",", ".").replace("·", r" \cdot ").replace("π", r"\pi ")
    return re.sub(r"\^(-?\d+)", r"^{\1}", text)


def _digits(digits: str, power: int) -> str:
    return digits.replace("−", "-") + (rf" \cdot 10^{{{power}}}" if power else "")


def _symbol(symbol: Symbol) -> str:
    letter, index, label = re.fullmatch(r"([^_^]*)_?([^^]*)\^?(.*)", symbol.text).groups()  # type: ignore[union-attr]
    scripts = (f"{mark}{{\\text{{{_escaped(text)}}}}}" for mark, text in (("_", index), ("^", label)) if text)
    return _escaped(letter) + "".join(scripts)


def _escaped(text: str) -> str:
    return re.sub(r"[\\{}$&#^_~]", "", text).replace("%", r"\%")
