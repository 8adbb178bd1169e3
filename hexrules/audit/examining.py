"""One file, of whatever kind, to its report."""

from dataclasses import replace

from hexrules.audit.readers.formats import WORD_FORMATS, detect_format, read_document
from hexrules.audit.report.entries import Report
from hexrules.errors import at
from hexrules.solve.case import Case


def examine(name: str, content: bytes, case: Case) -> Report:
    """`case` is the assignment, and is empty where there is none."""
    with at(name):
        found = detect_format(name, content)
    if found == "worksheet":
        from hexrules.audit.worksheet.marking import audit_worksheet

        return audit_worksheet(name, content, case)
    from hexrules.audit.text import audit_document

    report = audit_document(read_document(name, content), case.knowledge, case if case.given else None)
    return replace(
        report, place="paragraph" if found in WORD_FORMATS else "page" if found == "pdf" else "line"
    )
