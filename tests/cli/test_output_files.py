"""What the commands do to files that exist, and to a standard output that fails."""

import os
import shutil
import subprocess
import sys
from pathlib import Path

import docx
import pytest
from typer.testing import CliRunner

from hexrules.basics.resources import EXAMPLES, PACKAGE, TEMPLATES
from hexrules.cli import app
from tests.audit.readers.builders import paragraph, word_file

SAVED = Path(__file__).parents[1] / "compatibility" / "format-1"


@pytest.fixture(autouse=True)
def _files(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    shutil.copy(EXAMPLES / "condenser.yaml", "case.yaml")
    for folder in ("own", "rules", "class"):
        Path(folder).mkdir()
    shutil.copy(TEMPLATES / "note" / "settings.yaml", "own")
    shutil.copy(next((SAVED / "rules").rglob("*.yaml")), "rules/own.yaml")
    for name in "abc":
        Path(f"class/{name}.docx").write_bytes(word_file(paragraph(f"{name} = 12·3 = 46")))
        Path(f"class/{name}.txt").write_text(f"{name} = 12*3 = 46")


def run(arguments):
    return CliRunner().invoke(app, arguments.split())


def files():
    return {path: path.read_bytes() for path in Path().rglob("*") if path.is_file()}


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [
        ("ask duty case.yaml -f text -o case.yaml", "input file"),
        ("ask duty case.yaml --rules rules -f text -o rules/own.yaml", "input file"),
        ("rules --graph duty case.yaml -f text -o case.yaml", "input file"),
        ("note case.yaml --templates own -f md -o own/settings.yaml", "input file"),
        ("new case.yaml --worksheet --force -o case.yaml", "input file"),
        ("design case.yaml -o report.txt --save case.yaml", "input file"),
        ("design case.yaml -o both.txt --save own/../both.txt", "two outputs"),
        ("audit class -o class/a.txt", "input file"),
        ("audit -o class/a.docx class/b.docx", "student's work"),
        ("audit -o class/a.docx class/b.docx class/c.docx", "student's work"),
        ("audit -o class/a.txt class/b.docx class/c.txt", "student's work"),
        (f"audit class -o {'x' * 300}", "too long"),
        (f"new condenser -o {'x' * 300}.yaml", "too long"),
    ],
    ids=lambda text: text[:70],
)
def test_a_refusal_changes_no_file(arguments, cause):
    before = files()
    result = run(arguments)
    assert result.exit_code == 2 and cause in result.stderr
    assert files() == before


@pytest.mark.parametrize("command", ["note case.yaml --templates own", "audit class/a.docx"])
def test_a_word_file_is_kept_once_it_is_edited(command):
    command += " -o own/mine.docx --lang uk"
    assert "old-1" not in run(command).stderr + run(command).stderr
    edited = docx.Document("own/mine.docx")
    edited.add_paragraph("Охорона праці")
    edited.save("own/mine.docx")
    assert f"збережено як {Path('own/mine.old-1.docx')}" in run(command).stderr
    assert docx.Document("own/mine.old-1.docx").paragraphs[-1].text == "Охорона праці"


def test_an_edited_report_is_not_taken_for_a_work():
    run("audit class/a.txt -o report.txt")
    Path("report.txt").write_bytes(Path("report.txt").read_bytes() + b"See me on Monday.")
    assert "kept as report.old-1.txt" in run("audit class/a.txt -o report.txt").stderr


def with_output(arguments, output, **options):
    command = [sys.executable, "-m", "hexrules", *arguments.split()]
    environment = os.environ | {"PYTHONPATH": str(PACKAGE.parent)}
    done = subprocess.run(
        command, stdout=output, stderr=subprocess.PIPE, text=True, env=environment, **options
    )
    return done.returncode, done.stderr.splitlines()


@pytest.mark.skipif(not Path("/dev/full").exists(), reason="there is no device that is always full")
@pytest.mark.parametrize("arguments", ["new", "ask duty case.yaml -f json", "--help"])
def test_a_full_standard_output_is_one_line(arguments):
    with Path("/dev/full").open("wb") as full:
        status, (line,) = with_output(arguments, full)
    assert status == 2 and "No space" in line


def test_a_closed_pipe_is_one_line():
    reader, writer = os.pipe()
    os.close(reader)
    with os.fdopen(writer, "wb") as pipe:
        status, (line,) = with_output("new", pipe)
    assert status == 2 and "standard output" in line


@pytest.mark.skipif(sys.platform == "win32", reason="a limit on the size of files")
def test_output_that_is_cut_short_is_noticed_without_a_buffer(monkeypatch):
    import resource

    monkeypatch.setenv("PYTHONUNBUFFERED", "1")
    monkeypatch.setenv("PYTHONDONTWRITEBYTECODE", "1")
    with Path("names.txt").open("wb") as small:
        status, (line,) = with_output(
            "new", small, preexec_fn=lambda: resource.setrlimit(resource.RLIMIT_FSIZE, (10, 10))
        )
    assert status == 2 and "incomplete" in line


def test_redirected_standard_output_is_an_output_too():
    with Path("both.txt").open("wb") as both:
        status, (line,) = with_output("design case.yaml --save both.txt", both)
    assert status == 2 and "two outputs" in line
