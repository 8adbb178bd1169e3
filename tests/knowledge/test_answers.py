import os
import subprocess
import sys

import pytest

from hexrules.basics.resources import PACKAGE
from hexrules.knowledge import property_cache as answers
from hexrules.knowledge.property_cache import kept_on_disk, remembered


@pytest.fixture
def start(tmp_path, monkeypatch):
    """Starts as a new process would. Gives a look-up, and the list of what it has really been asked."""
    monkeypatch.setenv("HEXRULES_CACHE", str(tmp_path))

    def started():
        monkeypatch.setattr(answers, "_answers", answers._Answers())
        asked = []
        return remembered(lambda t: asked.append(t) or 2 * t), asked

    return started


def test_a_command_asks_only_what_no_earlier_one_has(start):
    for temperatures, new in (([1, 2, 1], [1, 2]), ([2, 3], [3]), ([1, 2, 3], [])):
        look_up, asked = start()
        with kept_on_disk():
            assert list(map(look_up, temperatures)) == [2 * t for t in temperatures]
        assert asked == new


def test_a_call_from_python_takes_nothing_from_the_disk(start):
    look_up, _ = start()
    with kept_on_disk():
        look_up(1)
    look_up, asked = start()
    assert (look_up(1), asked) == (2, [1])


def test_the_oldest_answers_make_room(start, monkeypatch):
    monkeypatch.setattr(answers, "_MOST", 4)
    look_up, asked = start()
    for t in (1, 2, 3, 4, 5, 4, 1):
        look_up(t)
    assert asked == [1, 2, 3, 4, 5, 1]


def test_a_repeated_question_is_answered_alike_without_the_library():
    question = ["ask", "hot.t_sat", "hot.fluid=ethanol", "hot.pressure=0.2345 MPa", "--format", "json"]
    command = [sys.executable, "-X", "importtime", "-m", "hexrules", *question]
    environment = os.environ | {"PYTHONPATH": str(PACKAGE.parent)}
    first, second = (subprocess.run(command, env=environment, capture_output=True, check=True) for _ in "12")
    assert first.stdout == second.stdout
    assert (b"CoolProp" in first.stderr, b"CoolProp" in second.stderr) == (True, False)
