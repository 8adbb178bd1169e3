"""One file, of whatever kind, to its report."""

from dataclasses import replace

from hexrules.audit.findings.judging import judge
from hexrules.audit.readers.document import Document
from hexrules.audit.readers.formats import WORD_FORMATS, detect_format, read_document
from hexrules.audit.report.compiling import compile_report
from hexrules.audit.report.entries import Report
from hexrules.audit.statements.paragraphs import read_paragraphs
from hexrules.audit.work.proving import with_proven_lines
from hexrules.audit.work.whole import understand
from hexrules.errors import at
from hexrules.knowledge.base import Knowledge
from hexrules.solve.case import Case


def examine(name: str, content: bytes, case: Case) -> Report:
    """`case` is the assignment, and is empty where there is none."""
    with at(name):
        found = detect_format(name, content)
    if found == "worksheet":
        from hexrules.audit.worksheet.marking import audit_worksheet

        return audit_worksheet(name, content, case)
    report = audit_document(read_document(name, content), case.knowledge, case if case.given else None)
    return replace(
        report, place="paragraph" if found in WORD_FORMATS else "page" if found == "pdf" else "line"
    )


def audit_document(document: Document, knowledge: Knowledge | None, case: Case | None = None) -> Report:
    """Without `knowledge`, only the checks that need no rules are made."""
    document = with_proven_lines(document)
    work = understand(document, read_paragraphs(document), knowledge)
    return compile_report(document, judge(work, knowledge, case))
