import pytest

from hexrules.audit.examining import audit_document
from hexrules.audit.readers.document import Document, Line
from hexrules.knowledge.loading import load_knowledge


def _audit(text, knowledge):
    lines = tuple(Line(number, line) for number, line in enumerate(text.strip("\n").split("\n"), 1))
    return audit_document(Document("work.md", lines), knowledge)


@pytest.fixture(scope="session")
def audit_text():
    """A text's report, with the rule base."""
    return lambda text: _audit(text, load_knowledge())


@pytest.fixture(scope="session")
def audit_without_rules():
    return lambda text: _audit(text, None)


@pytest.fixture(scope="session")
def reasons():
    """A report's faults, as (line, first reason code)."""

    def of(report):
        faults = (entry for entry in report.entries if entry.status == "fault")
        return [(entry.line, entry.findings[0].why.code.removeprefix("audit.")) for entry in faults]

    return of
