"""Writing an output never costs the user a file."""

import os
import sys
from pathlib import Path

import pytest

import hexrules
from hexrules.basics.errors import InputError
from hexrules.basics.resources import EXAMPLES, RULES
from hexrules.files import outputs
from hexrules.files.ledger import one_run
from hexrules.files.outputs import write_file
from hexrules.files.reading import read_bytes

posix = pytest.mark.skipif(sys.platform == "win32", reason="links, modes and pipes")


@pytest.fixture(autouse=True)
def _in_own_folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)


def contents():
    return {path.name: path.read_text() for path in Path().iterdir()}


def refusal(call, *arguments):
    with pytest.raises(InputError) as caught:
        call(*arguments)
    return caught.value.message.code


def test_own_output_is_replaced_without_litter(caplog):
    Path("a.txt").touch()  # as a script's temporary file is
    for text in ("first", "second", "third"):
        write_file(Path("a.txt"), text)
    assert (contents(), caplog.text) == ({"a.txt": "third"}, "")


def test_each_edit_is_kept_and_told(caplog):
    for edit in ("mine", "mine again"):
        Path("a.txt").write_text(edit)
        write_file(Path("a.txt"), "new")
    assert contents() == {"a.txt": "new", "a.old-1.txt": "mine", "a.old-2.txt": "mine again"}
    assert "a.old-2.txt" in caplog.messages[1]


def test_the_longest_name_can_be_written_and_kept():
    (path := Path("я" * 125 + "x.txt")).write_text("mine")
    write_file(path, "new")
    assert sorted(contents().values()) == ["mine", "new"]


@pytest.mark.parametrize("name", ["я" * 300, "x" * 5000 + "/a.txt"], ids=["file", "folder"])
def test_a_name_that_is_too_long_gets_a_short_message(name):
    with pytest.raises(InputError, match="too long") as caught:
        write_file(Path(name), "new")
    assert len(str(caught.value)) < 200 and not contents()


@pytest.mark.parametrize("failing", [1, 2])
@pytest.mark.parametrize("failure", [PermissionError, KeyboardInterrupt])
def test_a_failure_at_either_rename_leaves_all_as_it_was(failing, failure, monkeypatch):
    Path("a.txt").write_text("mine")
    moves = []

    def move(source, target):
        moves.append(source)
        if len(moves) == failing:
            raise failure
        source.replace(target)

    monkeypatch.setattr(outputs, "move", move)
    with pytest.raises((InputError, KeyboardInterrupt)):
        write_file(Path("a.txt"), "new")
    assert contents() == {"a.txt": "mine"}


def test_a_read_only_file_is_refused():
    write_file(Path("a.txt"), "old")
    Path("a.txt").chmod(0o444)
    assert refusal(write_file, Path("a.txt"), "new") == "files.locked"
    assert contents() == {"a.txt": "old"}


@posix
def test_a_link_is_written_through_and_the_mode_is_kept():
    Path("link.txt").symlink_to("a.txt")
    write_file(Path("link.txt"), "first")
    Path("a.txt").chmod(0o640)
    write_file(Path("link.txt"), "second")
    assert Path("link.txt").is_symlink() and Path("a.txt").stat().st_mode & 0o777 == 0o640
    assert contents() == {"a.txt": "second", "link.txt": "second"}


@posix
def test_a_pipe_is_written_into():
    os.mkfifo("pipe")
    with os.fdopen(os.open("pipe", os.O_RDONLY | os.O_NONBLOCK), "rb") as reader:
        write_file(Path("pipe"), "new")
        assert reader.read() == b"new" and Path("pipe").is_fifo()


@posix
@pytest.mark.parametrize(
    "spelling", ["in.txt", "sub/../in.txt", "absent/../in.txt", "soft", "hard", "here/in.txt"]
)
def test_an_input_is_refused_by_any_name(spelling):
    Path("in.txt").write_text("input")
    Path("sub").mkdir()
    Path("soft").symlink_to("in.txt")
    Path("hard").hardlink_to("in.txt")
    Path("here").symlink_to(".")
    with one_run():
        read_bytes(Path("in.txt"), 100)
        assert refusal(write_file, Path(spelling), "new") == "commands.same_file"


def test_bundled_rules_are_inputs_too():
    assert refusal(outputs.check_outputs, next(RULES.rglob("*.yaml"))) == "commands.same_file"


def test_a_run_writes_a_file_once():
    with one_run():
        write_file(Path("a.txt"), "first")
        assert refusal(write_file, Path("a.txt").absolute(), "second") == "outputs.twice"


def test_a_result_remembers_its_inputs_after_a_change_of_folder(tmp_path, monkeypatch):
    Path("case.yaml").write_bytes((EXAMPLES / "condenser.yaml").read_bytes())
    Path("table.csv").write_text("cold.t_out [°C]\n50\n", encoding="utf-8")
    Path("work.txt").write_text("x = 2*3 = 6")
    swept = hexrules.sweep("case.yaml", variants="table.csv", show="duty")
    audited, design = hexrules.audit("work.txt", case="case.yaml"), hexrules.design("case.yaml")
    monkeypatch.chdir(tmp_path.parent)
    assert {
        refusal(swept.save, tmp_path / "table.csv"),
        refusal(swept.save, tmp_path / "case.yaml", "csv"),
        refusal(audited.save, tmp_path / "case.yaml", "text"),
        refusal(design.save, tmp_path / "case.yaml"),
    } == {"commands.same_file"}
