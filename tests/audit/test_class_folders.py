"""In a class's folder, a bad name, folder or file costs one row."""

import errno
import os
import sys
from pathlib import Path

import pytest

import hexrules
from hexrules.api import audit_results as audits
from hexrules.audit.submissions import works_in
from hexrules.basics.errors import InputError
from hexrules.files.names import readable
from tests.audit.readers.builders import paragraph, word_file

LINE = "F = 12·3 = 46".encode()
on_linux = pytest.mark.skipif(sys.platform != "linux", reason="links, pipes and names of any bytes")


@pytest.fixture
def group(tmp_path):
    (folder := tmp_path / "group").mkdir()
    (folder / "a.txt").write_bytes(LINE)
    (folder / "b.docx").write_bytes(word_file(paragraph(LINE.decode())))
    return folder


def rows(folder):
    return {row["file"]: row.get("code") for row in hexrules.audit(folder).to_dict()}


def names_in(folder):
    return sorted(path.relative_to(folder).as_posix() for path in folder.rglob("*") if path.is_file())


def test_a_folder_gives_its_works_without_litter_or_earlier_results(tmp_path):
    works = ["b.docx", "g2/c.txt", "g2/summary.html", "g2/summary.xlsx", "x/reports/d.html", "Іваненко/a.zip"]
    for name in [*works, "~$b.docx", ".DS_Store", "Thumbs.db", "out/summary.html", "out/summary.xlsx"]:
        (tmp_path / name).parent.mkdir(parents=True, exist_ok=True)
        (tmp_path / name).touch()
    assert [work.name for work in works_in(tmp_path)] == works


@pytest.mark.parametrize("encoding", ["cp866", "cp1251"])
@pytest.mark.parametrize("name", ["Петренко.txt", "група 2/Шевчук №3.docx", "ЯРЕМЧУК.pdf"])
def test_a_name_in_an_old_code_page_is_shown_as_typed(name, encoding):
    assert readable("Курс/" + name.encode(encoding).decode(errors="surrogateescape")) == f"Курс/{name}"


@on_linux
def test_any_name_gets_its_report_and_its_row(group, tmp_path):
    names = [os.fsdecode("Петренко".encode("cp866")), "№" * 83, "😀" * 62, "two\nlines\x1b", "con", "a\\b"]
    for name in names:
        (group / f"{name}.txt").write_bytes(LINE)
    (deep := group / ("№" * 80) / ("№" * 80)).mkdir(parents=True)
    (deep / "work.txt").write_bytes(LINE)
    result = hexrules.audit(group)
    result.save(tmp_path / "out")
    reports = {path.stem for path in (tmp_path / "out").glob("reports/*.html")}
    assert (len(result.audits), len(reports)) == (9, 9)
    assert {"Петренко", "_con"} < reports
    assert result.render("json").encode()


@on_linux
def test_what_cannot_be_opened_is_a_row(group, tmp_path, monkeypatch):
    (group / "closed").mkdir()
    (group / "linked").symlink_to(tmp_path)
    (group / "broken.txt").symlink_to("absent")
    (group / "loop.txt").symlink_to("loop.txt")
    os.mkfifo(group / "pipe.txt")
    listing = Path.iterdir

    def unless_closed(folder):  # root may open any folder
        if folder.name == "closed":
            raise PermissionError(errno.EACCES, "Permission denied")
        return listing(folder)

    monkeypatch.setattr(Path, "iterdir", unless_closed)
    assert rows(group) == {
        "a.txt": None,
        "b.docx": None,
        "broken.txt": "files.not_found",
        "loop.txt": "files.unreadable",
        "pipe.txt": "classes.not_a_file",
        "closed": "classes.closed_folder",
        "linked": "classes.linked_folder",
    }
    hexrules.audit(group, case="condenser").save(group / "results")


@pytest.mark.parametrize("written", range(1, 5))
def test_an_audit_that_is_interrupted_after_any_file_can_be_run_again(group, written, monkeypatch):
    write, count = audits.write_file, iter(range(written, 0, -1))

    def until_interrupted(*arguments):
        write(*arguments)
        if next(count) == 1:
            raise KeyboardInterrupt

    with monkeypatch.context() as patch, pytest.raises(KeyboardInterrupt):
        patch.setattr(audits, "write_file", until_interrupted)
        hexrules.audit(group).save(group / "results")
    assert list(rows(group)) == ["a.txt", "b.docx"]
    hexrules.audit(group).save(group / "results")
    assert len(names_in(group / "results")) == 5


@pytest.mark.parametrize("name", ["all.xlsx", "all.txt", "all.html", "all.json"])
def test_a_summary_among_the_works_is_not_one_of_them(group, name):
    for _ in range(2):
        hexrules.audit(group).save_summary(group / name)
    assert names_in(group) == ["a.txt", name, "b.docx"]


def test_a_report_that_cannot_be_written_stops_no_other(group, tmp_path):
    (tmp_path / "out/reports/a.html").mkdir(parents=True)
    with pytest.raises(InputError, match=r"a\.html: this is a folder"):
        hexrules.audit(group).save(tmp_path / "out")
    assert len(names_in(tmp_path / "out")) == 4


def test_a_copy_that_cannot_be_made_is_named_in_the_summary(group):
    result = hexrules.audit(group)
    (group / "b.docx").unlink()
    files = dict(result.files())
    assert "reports/b.html" in files
    assert "Not all files were made" in files["summary.html"].decode()
