"""What `audit` returns."""

import re
from collections.abc import Callable, Iterable, Iterator
from concurrent.futures import Executor
from dataclasses import dataclass
from functools import partial
from pathlib import Path, PurePosixPath
from typing import Any

from hexrules.audit.batch import SUMMARY_FILES, Work, run_each
from hexrules.audit.readers.formats import as_docx
from hexrules.audit.report.entries import Entry, Report
from hexrules.errors import InputError, at
from hexrules.knowledge.base import Knowledge
from hexrules.outputs import write_file
from hexrules.render.class_summary import Student, class_workbook, render_class
from hexrules.render.data import to_json
from hexrules.render.formats import format_name
from hexrules.render.report import REPORT_FORMATS, render_report, report_data, shown
from hexrules.wording import Message, localise

Progress = Callable[[int, int], object]
_LONGEST_NAME = 100  # characters; a Cyrillic one takes two of the 255 bytes that a file system allows


@dataclass(frozen=True, repr=False)
class Audit:
    report: Report
    work: Work
    lang: str = "en"

    @property
    def name(self) -> str:
        return self.work.name

    @property
    def faults(self) -> list[Entry]:
        """Those that change a conclusion come first."""
        return self.report.faults

    @property
    def summary(self) -> dict[str, int]:
        return self.report.summary

    @property
    def passed(self) -> bool:
        """Whether no fault was found. `summary` says how much was checked."""
        return not self.faults

    @property
    def is_word(self) -> bool:
        return self.report.place == "paragraph"

    def to_dict(self) -> dict[str, Any]:
        return {"file": self.name, **report_data(self.report, self.lang)}

    def render(self, format: str = "text", lang: str | None = None) -> str:
        """As text, html or json."""
        return render_report(self.report, format, lang or self.lang)

    def commented(self) -> bytes:
        """A copy of the Word file, as .docx, with a comment at each fault and a summary at the top."""
        return _commented(self.report, self.lang, self.name, self.work.read())

    def save(self, path: str | Path, format: str | None = None) -> None:
        """As docx, html, json or text: by default, as the extension says. The work is never replaced."""
        path = Path(path)
        _protect([self.work], path)
        chosen = format_name(format or path.suffix[1:], (*REPORT_FORMATS, "docx"))
        write_file(path, self.commented() if chosen == "docx" else self.render(chosen))

    def __str__(self) -> str:
        return self.render()

    def __repr__(self) -> str:
        return f"<Audit {self.name!r} faults={len(self.faults)}>"

    def _repr_html_(self) -> str:
        return shown(self.report, self.lang)._repr_html_()


@dataclass(frozen=True)
class Refusal:
    """A file of a class that could not be audited."""

    work: Work
    error: InputError
    lang: str = "en"

    @property
    def name(self) -> str:
        return self.work.name

    @property
    def reason(self) -> Message:
        """Without the file's name, which the row already has."""
        places = [localise(p, self.lang) for p in self.error.places if p not in (self.name, self.work.source)]
        return Message("solve.own_words", text=": ".join([*places, self.error.message.text(self.lang)]))

    def to_dict(self) -> dict[str, Any]:
        cause = {"error": self.reason.text(self.lang), "code": self.error.message.code}
        return {"file": self.name, "lines": [], "summary": Report(self.name, ()).summary, **cause}


@dataclass(frozen=True, repr=False)
class ClassAudit:
    results: tuple[Audit | Refusal, ...]  # in the order of the files
    _knowledge: Knowledge
    lang: str = "en"

    @property
    def audits(self) -> list[Audit]:
        return [result for result in self.results if isinstance(result, Audit)]

    @property
    def refused(self) -> list[Refusal]:
        return [result for result in self.results if isinstance(result, Refusal)]

    @property
    def passed(self) -> bool:
        """Whether every file was audited, and no fault found."""
        return not self.refused and all(audit.passed for audit in self.audits)

    def to_dict(self) -> list[dict[str, Any]]:
        return [result.to_dict() for result in self.results]

    def render(self, format: str = "text") -> str:
        """The summary as text or html, or every report as json."""
        format = format_name(format, REPORT_FORMATS)
        if format == "json":
            return to_json(self.to_dict())
        return render_class(self._students({}), self._knowledge, format, self.lang)

    def workbook(self) -> bytes:
        """The summary as XLSX."""
        return class_workbook(self._students({}), self._knowledge, self.lang)

    def files(
        self, executor: Executor | None = None, progress: Progress | None = None
    ) -> Iterator[tuple[str, bytes]]:
        """By relative name: a page for each work, a commented copy of each Word file, and the summaries."""
        audits, stems, links = self.audits, _file_stems(self.audits), {}
        jobs = [(partial(_feedback, audit.report, self.lang), audit.work) for audit in audits]
        for done, (index, outcome) in enumerate(run_each(jobs, executor), 1):
            if isinstance(outcome, InputError):  # the work has been moved since it was audited
                outcome = {".html": audits[index].render("html").encode()}
            links[id(audits[index])] = f"reports/{stems[index]}.html"
            yield from ((f"reports/{stems[index]}{ending}", content) for ending, content in outcome.items())
            if progress:
                progress(done, len(jobs))
        page = render_class(self._students(links), self._knowledge, "html", self.lang)
        yield from zip(SUMMARY_FILES, (page.encode(), self.workbook()), strict=True)

    def save(
        self, folder: str | Path, executor: Executor | None = None, progress: Progress | None = None
    ) -> None:
        """Write `files` into a folder. No work is ever replaced."""
        folder = Path(folder)
        if folder.is_file():
            raise InputError("classes.not_a_folder").at(folder)
        homes = {r.work.source.resolve().parent for r in self.results if isinstance(r.work.source, Path)}
        if not homes.isdisjoint({folder.resolve(), (folder / "reports").resolve()}):
            raise InputError("classes.among_works").at(folder)
        for name, content in self.files(executor, progress):
            write_file(folder / name, content)

    def save_summary(self, path: str | Path, format: str | None = None) -> None:
        """One file: xlsx, html, json or text."""
        path = Path(path)
        _protect((result.work for result in self.results), path)
        chosen = format_name(format or path.suffix[1:], (*REPORT_FORMATS, "xlsx"))
        write_file(path, self.workbook() if chosen == "xlsx" else self.render(chosen))

    def _students(self, links: dict[int, str]) -> list[Student]:
        return [
            Student(r.name, r.report, link=links.get(id(r)))
            if isinstance(r, Audit)
            else Student(r.name, None, r.reason)
            for r in self.results
        ]

    def __str__(self) -> str:
        return self.render()

    def __repr__(self) -> str:
        return f"<ClassAudit audited={len(self.audits)} refused={len(self.refused)}>"

    def _repr_html_(self) -> str:
        return render_class(self._students({}), self._knowledge, "html", self.lang, whole_page=False)


def _protect(works: Iterable[Work], target: Path) -> None:
    sources = (work.source for work in works if isinstance(work.source, Path) and work.source.exists())
    if target.exists() and any(target.samefile(source) for source in sources):
        raise InputError("commands.same_file").at(target)


def _commented(report: Report, lang: str, name: str, content: bytes) -> bytes:
    from hexrules.render.commented import commented_copy

    with at(name):
        return commented_copy(as_docx(name, content), report, lang)


def _feedback(report: Report, lang: str, name: str, content: bytes) -> dict[str, bytes]:
    """One student's files, by the ending of their names."""
    files = {".html": render_report(report, "html", lang).encode()}
    if report.place == "paragraph":
        files[".checked.docx"] = _commented(report, lang, name, content)
    return files


def _file_stems(audits: Iterable[Audit]) -> list[str]:
    """Plain file names that differ even where letter case does not count."""
    stems: dict[str, str] = {}
    for audit in audits:
        path = PurePosixPath(audit.name.replace("\\", "/"))
        base = re.sub(r'[<>:"/|?*\x00-\x1f]+', "-", str(path).removesuffix(path.suffix))
        stem = base = base[-_LONGEST_NAME:].strip(" .-") or "work"
        copies = 1
        while stem.casefold() in stems:
            copies += 1
            stem = f"{base} ({copies})"
        stems[stem.casefold()] = stem
    return list(stems.values())
