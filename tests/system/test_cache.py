"""The cache may cost time, but never changes an answer."""

import hashlib
import os
import pickle
import sys

import pytest

from hexrules.render.environment import environment
from hexrules.solve.plan import Plan
from hexrules.system import cache
from hexrules.system.cache import cached
from hexrules.system.user_folders import private_folder
from tests.toy import quantity, rule, toy


@pytest.fixture
def folder(tmp_path, monkeypatch):
    monkeypatch.setenv("HEXRULES_CACHE", str(tmp_path))
    return tmp_path


def test_an_entry_is_reused_until_its_content_changes(folder):
    assert [cached("x", [key], lambda n=n: n) for n, key in enumerate([b"a", b"a", b"b"])] == [0, 0, 2]


@pytest.mark.parametrize(
    "damage", [lambda entry: b"", lambda entry: entry[:-3], lambda entry: entry.replace(b"old", b"odd")]
)
def test_a_damaged_entry_is_built_again(folder, damage):
    cached("x", [b"a"], lambda: "old")
    (path,) = folder.iterdir()
    path.write_bytes(damage(path.read_bytes()))
    assert cached("x", [b"a"], lambda: "new") == "new"


def test_an_entry_that_another_user_has_made_is_never_unpickled(folder, monkeypatch):
    cached("x", [b"a"], lambda: "mine")
    (mine,) = folder.iterdir()
    with monkeypatch.context() as patch:
        patch.setattr(cache, "_secret", lambda: b"the other user's secret")
        assert cached("x", [b"a"], lambda: "theirs") == "theirs"
    (theirs,) = set(folder.iterdir()) - {mine}
    payload = pickle.dumps("theirs")
    for forged in (theirs.read_bytes(), hashlib.sha256(payload).digest() + payload):
        mine.write_bytes(forged)
        assert cached("x", [b"a"], lambda: "built again") == "built again"


@pytest.mark.skipif(sys.platform != "linux", reason="modes and XDG folders")
def test_without_a_home_the_secret_goes_to_a_folder_that_is_closed_to_others(folder, monkeypatch):
    monkeypatch.setenv("XDG_STATE_HOME", os.devnull)
    private = private_folder()
    assert (private.parent, private.stat().st_mode & 0o777) == (folder, 0o700)
    private.chmod(0o755)
    with pytest.raises(PermissionError):
        private_folder()


def test_a_cache_that_cannot_be_written_is_done_without(tmp_path, monkeypatch):
    (tmp_path / "file").touch()
    monkeypatch.setenv("HEXRULES_CACHE", str(tmp_path / "file" / "cache"))
    assert [cached("x", [b"a"], lambda n=n: n) for n in (1, 2)] == [1, 2]


def test_a_cached_plan_follows_a_change_of_the_rules(folder):
    def first_rule(priority):
        rules = [rule("from-a", "c", formula="a"), rule("from-b", "c", formula="b", priority=priority)]
        plan = Plan(toy([quantity(name) for name in "abc"], rules), frozenset("ab"), {}, ())
        return plan.routes["c"][0].bound.rule.id, plan.upstream("c"), plan.downstream("a")

    for _ in range(2):
        assert first_rule(-1) == ("from-a", set("ac"), set("ac"))
        assert first_rule(1) == ("from-b", set("bc"), set("a"))


def test_a_cached_template_keeps_its_own_format(folder):
    for _ in range(2):
        environment.cache_clear()
        printed = [
            environment(name, "en").from_string("{{ 'x' | math }}").render() for name in ("text", "latex")
        ]
        assert printed == ["x", "$x$"]
