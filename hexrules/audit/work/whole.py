"""A work as a whole. It is read twice: once to collect what it gives, and once to tie that together."""

from bisect import bisect_left, bisect_right
from collections import defaultdict
from dataclasses import dataclass

from hexrules.audit.maths.expression import Num, Op, Sym, evaluate, symbols, walk
from hexrules.audit.maths.symbols import Symbol
from hexrules.audit.readers.document import Document
from hexrules.audit.statements.cues import says
from hexrules.audit.statements.paragraphs import Paragraph
from hexrules.audit.work.best_reading import best_reading
from hexrules.audit.work.binding import bind
from hexrules.audit.work.collecting import Collector, is_scrambled
from hexrules.audit.work.filling import fill_in
from hexrules.audit.work.items import Calculation, Comparison, Conversion, Datum, Item, Side
from hexrules.audit.work.outline import Place
from hexrules.audit.work.recognition.identifying import identify
from hexrules.audit.work.recognition.own_notation import is_in_own_notation
from hexrules.audit.work.restating import explain_conversion, link_datum, link_side
from hexrules.audit.work.scope import Scope
from hexrules.audit.work.stated_properties import find_facts
from hexrules.audit.work.values import Formula
from hexrules.knowledge.base import Knowledge


@dataclass(frozen=True, eq=False)
class Use:
    """A number that is put in for a symbol."""

    symbol: Symbol
    number: Num
    place: Place
    calculation: Calculation | None  # None in a comparison


@dataclass(frozen=True)
class Work:
    items: list[Item]  # in the order in which they are understood
    scope: Scope
    uses: dict[Symbol, list[Use]]  # in that order too
    admissions: list[Paragraph]  # where the work itself says that it departs from the handbook
    is_scrambled: bool  # too much is missing between its lines for one to be held against another
    calculations: list[Calculation]

    def uses_near(self, symbol: Symbol, place: Place, most: int) -> list[Use]:
        """At most so many on each side."""
        uses = self.uses.get(symbol, [])
        at = bisect_left(uses, place.order, key=lambda use: use.place.order)
        return uses[max(0, at - most) : at + most]

    def next_calculation(self, place: Place) -> Calculation | None:
        at = bisect_right(self.calculations, place.seen, key=lambda calculation: calculation.place.seen)
        return self.calculations[at] if at < len(self.calculations) else None


def understand(document: Document, paragraphs: list[Paragraph], knowledge: Knowledge | None) -> Work:
    """Without `knowledge`, no rule is recognised and no property is looked for."""
    scrambled = is_scrambled(paragraphs)
    knowledge = None if scrambled else knowledge
    scope = Scope(are_symbols_unique=knowledge is not None and is_in_own_notation(paragraphs, knowledge))
    facts = find_facts(paragraphs, knowledge) if knowledge else []
    items = Collector(document, scope, scrambled).collect(paragraphs, facts)
    last_uses: dict[object, Calculation] = {}
    for item in items:
        if isinstance(item, Calculation):
            _settle(item, scope)
            if item.lacks or scrambled:
                continue
            bind(item, scope)
            if item.formula:
                shape = _shape(item.formula)
                item.last_use, last_uses[shape] = last_uses.get(shape), item
            if knowledge:
                identify(item, scope, knowledge)
        elif isinstance(item, Conversion):
            explain_conversion(item)
        elif isinstance(item, Datum):
            link_datum(item, scope)
        elif isinstance(item, Comparison):
            for side in item.sides:
                link_side(side, item.place, scope)
    admissions = [paragraph for paragraph in paragraphs if says("admitted", paragraph.words)]
    return Work(
        items, scope, _uses(items), admissions, scrambled, [i for i in items if isinstance(i, Calculation)]
    )


def _settle(calculation: Calculation, scope: Scope) -> None:
    first, *later = (
        fill_in(calculation, scope)
        if symbols(node)
        else best_reading(node, calculation.result, calculation.unit, calculation.is_typed)
        for node in calculation.written
    )
    calculation.node, calculation.scale, calculation.is_regrouped = (
        first.node,
        first.scale,
        first.is_regrouped,
    )
    calculation.steps = [(step.node, step.scale) for step in later]
    if not calculation.lacks and (first.gives(calculation.result, 0.05) or not calculation.unshown):
        calculation.value.recomputed = evaluate(first.node) * first.scale


def _shape(formula: Formula) -> object:
    """Equal for two formulas that are the same, however often the work writes it out."""
    return tuple(
        part.symbol if isinstance(part, Sym) else part.name if isinstance(part, Op) else part.value
        for part in walk(formula.node)
    )


def _uses(items: list[Item]) -> dict[Symbol, list[Use]]:
    uses = defaultdict(list)
    for item in items:
        for use in uses_in(item):
            uses[use.symbol].append(use)
    return dict(uses)


def uses_in(item: Item | Side) -> list[Use]:
    if isinstance(item, Calculation):
        sure = ((o.symbol, o.node) for o in item.operands.values() if o.is_sure)
        return [
            Use(symbol, node, item.place, item) for symbol, node in sure if symbol and isinstance(node, Num)
        ]
    if isinstance(item, Comparison):
        return [use for side in item.sides for use in uses_in(side)]
    if isinstance(item, Side) and item.symbol and item.value and item.is_quoted:
        return [Use(item.symbol, item.value.number, item.value.place, None)]
    return []
