"""A blank worksheet: the quantities of a case's calculation, in order, with their units and no values."""

from collections.abc import Iterator

from hexrules.audit.worksheet.file import COLUMNS, FORMAT_VERSION
from hexrules.basics.errors import InputError
from hexrules.basics.wording import DEFAULT_LANGUAGE, localise, phrases
from hexrules.files.spreadsheets import Sheet, write_csv, write_xlsx
from hexrules.knowledge.base import Knowledge
from hexrules.knowledge.schema import Quantity
from hexrules.solve.trace import Trace

FORMATS = ("xlsx", "csv", "yaml")
_LISTED_WORDS = 6


def blank_worksheet(trace: Trace, format: str, lang: str = DEFAULT_LANGUAGE) -> bytes:
    """`trace` is the solved case. The student states what it had to assume or choose, too."""
    words = phrases("worksheets", lang)
    quantities = list(_asked(trace))
    if format in ("yaml", "yml"):
        lines = (
            f"  {q.name}:\n    # {_meaning(q, trace.knowledge, lang)}\n"
            f"    value:\n    unit: '{q.display.text(lang)}'\n"
            for q in quantities
        )
        return f"# {words['instruction']}\nversion: {FORMAT_VERSION}\nvalues:\n{''.join(lines)}".encode()
    header = [*(words[f"{column}_headings"][0] for column in COLUMNS), words["symbol"], words["meaning"]]
    rows = [
        [
            q.name,
            None,
            q.display.text(lang),
            localise(q.symbol or "", lang),
            _meaning(q, trace.knowledge, lang),
        ]
        for q in quantities
    ]
    sheet = Sheet(words["sheet"], header, rows)
    if format == "xlsx":
        return write_xlsx(sheet)
    if format == "csv":
        return write_csv(sheet, decimal_comma=phrases("numbers", lang)["decimal_sign"] == ",").encode(
            "utf-8-sig"
        )
    raise InputError("worksheets.unknown_format", format=format, formats=FORMATS)


def _asked(trace: Trace) -> Iterator[Quantity]:
    for name, step in trace.steps.items():
        quantity = trace.knowledge.quantities[name]
        if quantity.kind == "text":
            is_asked = bool(quantity.choices) and step.origin in ("default", "selected")
        else:
            inputs = step.bound.inputs if step.bound and step.bound.rule.kind == "formula" else ()
            is_copy = [trace.steps[read].value for read in inputs] == [step.value]
            is_asked = step.origin not in ("given", "constant") and not is_copy
        if is_asked:
            yield quantity


def _meaning(quantity: Quantity, knowledge: Knowledge, lang: str) -> str:
    """A word's title goes on with the words to choose from."""
    title = localise(quantity.title, lang)
    if not quantity.choices:
        return title
    terms = [localise(term.title, lang) for term in knowledge.vocabularies[quantity.choices].terms.values()]
    return f"{title}: {' / '.join(terms[:_LISTED_WORDS])}{' / …' * (len(terms) > _LISTED_WORDS)}"
