"""Judgements as the entries of a report, in the order of the work's lines."""

import math
from collections import Counter

from hexrules.audit.findings.finding import Judgement
from hexrules.audit.readers.document import Document
from hexrules.audit.report.entries import Entry, Report, Status
from hexrules.audit.report.typeset import line_latex
from hexrules.basics.wording import Message


def compile_report(document: Document, judgements: list[Judgement]) -> Report:
    reach = Counter(fault for judgement in judgements for fault in judgement.carries)
    in_order = sorted(judgements, key=lambda judgement: judgement.place.position)
    entries = tuple(_entry(judgement, reach[judgement]) for judgement in in_order)
    return Report(document.name, entries, document, _notes(entries))


def _entry(judgement: Judgement, reach: int) -> Entry:
    status, right = _status(judgement), _finite(judgement.right)
    mended = judgement.mended
    return Entry(
        line=judgement.place.line,
        position=judgement.place.position,
        text=judgement.text,
        status=status,
        is_doubt=judgement.doubt is not None,
        quantity=judgement.quantity,
        unit=judgement.unit,
        printed=_finite(judgement.printed),
        recomputed=_finite(judgement.recomputed),
        right=right,
        findings=judgement.findings,
        note=_carried(judgement)
        if status == "carried"
        else judgement.doubt or judgement.unchecked or judgement.remark,
        right_line=line_latex(*mended, right, judgement.unit) if mended and right is not None else None,
        consequences=tuple(judgement.consequences),
        is_immediate=judgement.is_immediate,
        reach=reach,
    )


def _status(judgement: Judgement) -> Status:
    if judgement.doubt or judgement.unchecked:
        return "unchecked"
    return "fault" if judgement.findings else "carried" if judgement.carries else "ok"


def _finite(value: float | None) -> float | None:
    return value if value is not None and math.isfinite(value) else None


def _carried(judgement: Judgement) -> Message:
    lines = sorted({fault.place.line for fault in judgement.carries})
    return Message("audit.carried" if len(lines) == 1 else "audit.carried_several", lines=lines)


def _notes(entries: tuple[Entry, ...]) -> tuple[Message, ...]:
    if not entries:
        return (Message("audit.nothing_to_check"),)
    unread = sum(entry.status == "unchecked" and not entry.is_doubt for entry in entries)
    return (Message("audit.mostly_unreadable"),) if unread > len(entries) / 2 else ()
