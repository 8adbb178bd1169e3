"""Audit: one work, a class's files, or pasted lines."""

import io
import zipfile
from collections.abc import Mapping
from concurrent.futures import Executor
from functools import partial
from pathlib import PurePosixPath
from typing import Any

from markupsafe import Markup

from hexrules.api.audit_results import Audit, ClassAudit
from hexrules.api.auditing import audit
from hexrules.audit.batch import run_each
from hexrules.audit.readers.formats import TEXT_SUFFIXES, WORD_SUFFIXES, WORKSHEET_SUFFIXES
from hexrules.audit.submissions import SUMMARY_FILES, Work
from hexrules.basics.errors import InputError
from hexrules.web.fields import example_options
from hexrules.web.form import case_document, chosen_case
from hexrules.web.visit import Event, Send, Upload, Visit, article, attachment

Assignment = Mapping[str, Any] | None


def page(visit: Visit) -> Markup:
    suffixes = ",".join((*WORD_SUFFIXES, ".pdf", *TEXT_SUFFIXES, *WORKSHEET_SUFFIXES))
    return visit.render("audit", suffixes=suffixes, examples=example_options("design", visit.lang))


def reply(workers: Executor, visit: Visit, send: Send) -> None:
    source = "lines" if visit["run"] == "lines" else "works"
    try:
        upload = chosen_case(visit)
        case = upload and case_document(upload, visit.knowledge)
    except InputError as error:
        send({"errors": {"case": visit.explain(error)}, "result": ""})
        return
    try:
        works = _pasted(visit) if source == "lines" else visit.uploads.get("works", [])
        if not works:
            raise InputError(f"web.no_{source}")
        send({"progress": {"text": visit.say("auditing")}})
        send(
            _one(works[0], case, visit, workers)
            if len(works) == 1
            else _class(works, case, visit, workers, send)
        )
    except InputError as error:
        send({"errors": {source: visit.explain(error)}, "result": ""})


def _pasted(visit: Visit) -> list[Upload]:
    return [(visit.say("pasted"), visit["lines"].encode())] if visit["lines"].strip() else []


def _one(work: Upload, case: Assignment, visit: Visit, workers: Executor) -> Event:
    ((_, outcome),) = run_each(
        [(partial(_audited, case, Visit(visit.lang, visit.rules)), Work(*work))], workers
    )
    if isinstance(outcome, InputError):
        raise outcome
    return outcome


def _audited(case: Assignment, visit: Visit, name: str, content: bytes) -> Event:
    result = audit((name, content), case=case, lang=visit.lang, rules=visit.rules)
    assert isinstance(result, Audit)
    report, stem = result.render("html"), PurePosixPath(name).stem
    files = {"report": attachment(f"{stem}.report.html", report.encode())}
    if result.is_word:
        files = {"commented": attachment(f"{stem}.checked.docx", result.commented()), **files}
    return {"result": visit.render("audit_result", report=article(report), files=list(files)), "files": files}


def _class(works: list[Upload], case: Assignment, visit: Visit, workers: Executor, send: Send) -> Event:
    def progress(stage: str, done: int, total: int) -> None:
        send({"progress": {"text": visit.say(stage, done=done, total=total), "share": done / total}})

    result = audit(
        works,
        case=case,
        lang=visit.lang,
        rules=visit.rules,
        executor=workers,
        progress=partial(progress, "audited_so_far"),
    )
    assert isinstance(result, ClassAudit)
    written = dict(result.files(workers, partial(progress, "written_so_far")))
    summary, workbook = SUMMARY_FILES
    files = {
        "workbook": attachment(workbook, written[workbook]),
        "archive": attachment("audit.zip", _zip(written)),
    }
    pages = {name: article(content.decode()) for name, content in written.items() if name.endswith(".html")}
    return {
        "result": visit.render("audit_result", report=pages.pop(summary), files=list(files)),
        "files": files,
        "pages": pages,
    }


def _zip(files: Mapping[str, bytes]) -> bytes:
    buffer = io.BytesIO()
    with zipfile.ZipFile(buffer, "w", zipfile.ZIP_DEFLATED) as archive:
        for name, content in files.items():
            archive.writestr(name, content)
    return buffer.getvalue()
