"""A copy of a Word file with a comment at each faulty line and a summary at the top."""

import io
import itertools
import re
import textwrap
from dataclasses import dataclass
from operator import itemgetter
from typing import Any

import docx
from docx.enum.text import WD_ALIGN_PARAGRAPH, WD_BREAK
from docx.oxml import OxmlElement
from docx.oxml.ns import qn
from docx.shared import Pt, RGBColor

from hexrules.audit.readers.word.body import paragraphs
from hexrules.audit.readers.word.elements import SUMMARY_TAG, is_summary
from hexrules.audit.report.entries import Entry, Report
from hexrules.audit.statements.latex import flatten
from hexrules.audit.statements.tokens import as_typed
from hexrules.errors import InputError
from hexrules.render.report_wording import Wording
from hexrules.wording import Message

AUTHOR = "hexrules"
_LISTED_FAULTS = 8
_QUOTED = 70  # characters
_RED = RGBColor(0xB3, 0x26, 0x1E)
_NOT_IN_XML = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]")


@dataclass(frozen=True)
class _Quoting(Wording):
    """Word does not number paragraphs, so another place in the work is named by its own words."""

    report: Report | None = None

    def at(self, numbers: object) -> str:
        return ", ".join(map(self._quoted, numbers if isinstance(numbers, list | tuple) else [numbers]))

    def _quoted(self, number: object) -> str:
        assert self.report is not None and self.report.document is not None
        texts = (entry.text for entry in self.report.entries if entry.line == number)
        lines = (as_typed(flatten(line.text)) for line in self.report.document.lines if line.number == number)
        return self.quote(next(itertools.chain(texts, lines), ""))

    def quote(self, text: str) -> str:
        return Message("classes.quote", text=textwrap.shorten(text, _QUOTED, placeholder=" …")).text(
            self.lang
        )

    def in_full(self, entry: Entry) -> list[str]:
        right = [self.right(entry)] if entry.right is not None else []
        return [*self.reasons(entry), *right, *self.consequences(entry), *self.citations(entry)]


def commented_copy(content: bytes, report: Report, lang: str) -> bytes:
    """`content` is the .docx that was audited. The marks of an earlier audit are replaced."""
    try:
        document = docx.Document(io.BytesIO(content))
    except Exception:  # python-docx opens neither Strict files nor those with macros
        raise InputError("classes.cannot_comment") from None
    _remove_earlier_marks(document)
    numbered = paragraphs(document.element.body)
    wording = _Quoting(lang, report.place, report)
    for rank, entry in enumerate(report.faults, 1):
        _comment(document, numbered[entry.line - 1], [_heading(rank, entry, lang), *wording.in_full(entry)])
    _insert_summary(document, report, wording)
    saved = io.BytesIO()
    document.save(saved)
    return saved.getvalue()


def _heading(rank: int, entry: Entry, lang: str) -> str:
    return Message("classes.fault_heading", rank=rank, kind=Message(f"audit_report.kind_{entry.kind}")).text(
        lang
    )


def _remove_earlier_marks(document: Any) -> None:
    body = document.element.body
    own = [comment for comment in document.comments if comment.author == AUTHOR]
    ids = {str(comment.comment_id) for comment in own}
    marks = body.iter(*map(qn, ("w:commentRangeStart", "w:commentRangeEnd", "w:commentReference")))
    stale = [*filter(is_summary, body), *(mark for mark in marks if mark.get(qn("w:id")) in ids)]
    for element in (*stale, *(comment._element for comment in own)):
        element.getparent().remove(element)


def _comment(document: Any, paragraph: Any, lines: list[str]) -> None:
    """python-docx anchors a comment to runs, which a paragraph that is one equation does not have."""
    heading, *sentences = (_NOT_IN_XML.sub("", line) for line in lines)
    comment = document.comments.add_comment(author=AUTHOR, initials="hx")
    comment.paragraphs[0].add_run(heading).bold = True
    for sentence in sentences:
        comment.add_paragraph(sentence)
    start, end, reference = (
        OxmlElement(f"w:comment{part}", {qn("w:id"): str(comment.comment_id)})
        for part in ("RangeStart", "RangeEnd", "Reference")
    )
    paragraph.insert(0 if paragraph.pPr is None else 1, start)
    paragraph.append(end)
    paragraph.add_r().append(reference)


def _insert_summary(document: Any, report: Report, wording: _Quoting) -> None:
    """In a tagged content control, which the reader passes over: the copy can be audited again."""
    lang = wording.lang
    control, properties, content = (OxmlElement(f"w:{tag}") for tag in ("sdt", "sdtPr", "sdtContent"))
    properties.append(OxmlElement("w:tag", {qn("w:val"): SUMMARY_TAG}))
    properties.append(OxmlElement("w:docPartObj"))  # as a cover page is, so that it keeps its formatting
    control.extend([properties, content])
    document.element.body.insert(0, control)

    def add(lead: str, text: str = "", size: int = 11, colour: RGBColor | None = None) -> Any:
        paragraph = document.add_paragraph()
        layout = paragraph.paragraph_format
        layout.alignment, layout.line_spacing = WD_ALIGN_PARAGRAPH.LEFT, 1
        layout.first_line_indent, layout.space_after = Pt(0), Pt(6)
        for words, is_lead in filter(itemgetter(0), ((lead, True), (text, False))):
            run = paragraph.add_run(_NOT_IN_XML.sub("", words))
            run.bold, run.font.size, run.font.color.rgb = is_lead, Pt(size), colour if is_lead else None
        content.append(paragraph._p)
        return run

    add(Message("classes.copy_title").text(lang), size=16)
    last = add("", Message("classes.copy_counts", **report.summary).text(lang))
    for note in report.notes:
        last = add("", note.text(lang))
    for rank, entry in enumerate(report.faults[:_LISTED_FAULTS], 1):
        lead = f"{_heading(rank, entry, lang)}. "
        sentences = [
            f"{wording.quote(entry.text)}.",
            *wording.reasons(entry)[:1],
            *wording.consequences(entry)[:1],
        ]
        last = add(lead, " ".join(sentences), colour=_RED if entry.consequences else None)
    if (more := len(report.faults) - _LISTED_FAULTS) > 0:
        last = add("", Message("classes.copy_more", count=more).text(lang))
    if report.summary["unchecked"]:
        last = add("", Message("classes.copy_unchecked").text(lang))
    last.add_break(WD_BREAK.PAGE)
