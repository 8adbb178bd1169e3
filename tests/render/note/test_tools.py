import pypandoc

from hexrules.render.note.tools import pandoc_path


def test_without_a_bundled_pandoc_the_systems_is_used(tmp_path, monkeypatch):
    monkeypatch.setattr(pypandoc, "__file__", str(tmp_path / "__init__.py"))
    monkeypatch.setattr(pypandoc, "get_pandoc_path", lambda: "/usr/bin/pandoc")
    assert pandoc_path.__wrapped__() == "/usr/bin/pandoc"
