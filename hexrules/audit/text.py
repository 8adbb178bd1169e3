"""Audit the text of a work: read it from top to bottom, as a teacher does.

notation/      turns lines into statements: chains of equalities and inequalities
equalities     splits a chain into formula, working and result; `memory` keeps what has been said
working        traces each number to its symbol and its origin, by `matching` formula and working
expertise      finds the rule behind a working (`recognition`), and the values that prose states (`facts`)
marking        puts the `checks/` to a working, mends it, and has `carrying` take the mend down the chain
conclusions    judges inequalities, adopted sizes and verdicts; `ledger` collects the entries
"""

from dataclasses import replace

from hexrules.audit.conclusions import Conclusions, split_sides
from hexrules.audit.equalities import Context, is_working, read_equalities
from hexrules.audit.expertise import Expertise
from hexrules.audit.expression import Sym
from hexrules.audit.memory import Known, Memory, Place
from hexrules.audit.readers.document import Document
from hexrules.audit.report.entries import Entry, Report
from hexrules.audit.report.ledger import Ledger
from hexrules.audit.statements.statements import Paragraph, Statement, read_paragraphs
from hexrules.knowledge.base import Knowledge
from hexrules.solve.case import Case
from hexrules.wording import Message

_ENOUGH_TO_TELL = 10


def audit_document(document: Document, knowledge: Knowledge | None, case: Case | None = None) -> Report:
    """Without `knowledge`, only the checks that need no rules are made."""
    paragraphs = read_paragraphs(document)
    is_scrambled = _is_scrambled(paragraphs)
    reader = _Reader(document, is_scrambled)
    if knowledge and not is_scrambled:
        reader.expertise = Expertise(knowledge, case, paragraphs, reader.lines, reader.memory, reader.ledger)
    for paragraph in paragraphs:
        reader.read(paragraph)
        if is_scrambled:  # too much is missing between the lines for one to be held against another
            reader.forget()
    entries = reader.ledger.close()
    return Report(document.name, entries, document, _notes(entries))


def _is_scrambled(paragraphs: list[Paragraph]) -> bool:
    """Whether the work's formulas have fallen to pieces, as in text copied out of a PDF."""
    statements = [statement for paragraph in paragraphs for statement in paragraph.statements]
    lost = sum(statement.has_lost_numbers for statement in statements)
    whole = sum(not s.has_lost_numbers and any(map(is_working, s.members)) for s in statements)
    return lost >= _ENOUGH_TO_TELL and lost > whole


def _notes(entries: tuple[Entry, ...]) -> tuple[Message, ...]:
    if not entries:
        return (Message("audit.nothing_to_check"),)
    unchecked = sum(entry.status == "unchecked" for entry in entries)
    return (Message("audit.mostly_unreadable"),) if unchecked > len(entries) / 2 else ()


class _Reader:
    def __init__(self, document: Document, is_scrambled: bool) -> None:
        self.document = document
        self.is_scrambled = is_scrambled
        self.lines = tuple(line.number for line in document.lines)
        self.ledger = Ledger()
        self.order = 0
        self.forget()
        self.expertise: Expertise | None = None

    def forget(self) -> None:
        self.memory = Memory()
        self.conclusions = Conclusions(self.ledger)

    def place(self, paragraph: Paragraph) -> Place:
        return Place(paragraph.position, self.lines[paragraph.position], paragraph.section, self.order)

    def read(self, paragraph: Paragraph) -> None:
        place = self.place(paragraph)
        if paragraph.is_unreadable:
            line = self.document.lines[paragraph.position]
            note = line.unreadable or Message("audit.too_long")
            self.ledger.add(
                Entry(line.number, line.text[:300], "unchecked", note=note, position=place.position)
            )
            self.order += 1
            return
        for legend in paragraph.legends:
            self.memory.legends[legend.symbol] = legend, replace(place, order=place.order + 1)
        for quote in paragraph.quotes:
            self.memory.learn(Known(None, quote.number, quote.number.unit, place, "quoted"))
        for statement in paragraph.statements:
            self.order += 1
            self.read_statement(statement, paragraph)
        self.conclusions.read_verdict(paragraph, self.place(paragraph))
        if self.expertise:
            self.expertise.read(paragraph, self.place(paragraph))

    def read_statement(self, statement: Statement, paragraph: Paragraph) -> None:
        context = Context(
            statement,
            self.place(paragraph),
            self.lines,
            self.memory,
            self.ledger,
            self.expertise,
            paragraph.is_legend,
        )
        is_fragment = self.is_scrambled and not isinstance(statement.members[0].node, Sym)
        if statement.has_lost_numbers or is_fragment:
            broken = next(
                (member for member in statement.members if member.node is None), statement.members[0]
            )
            context.enter("unchecked", context.at(broken), note=Message("audit.unreadable"))
        if is_fragment or (self.is_scrambled and statement.has_lost_numbers):
            return
        sides = split_sides(statement.members)
        if len(sides) > 1:
            self.conclusions.read_inequality(sides, context, paragraph)
            return
        self.conclusions.saw_equalities(paragraph.is_legend)
        known = read_equalities(sides[0], context)
        if known and known.symbol and known.origin == "stated" and context.is_choice:
            self.conclusions.read_adoption(known, context)
