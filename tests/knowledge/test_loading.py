import pytest

from hexrules import InputError
from hexrules.files.yaml_text import parse_yaml
from hexrules.knowledge.parsing import parse_expression
from hexrules.system.cache import cached
from tests.toy import quantity, rule, toy, value_of

QUANTITIES = [quantity("a", "m²"), quantity("d", "m"), quantity("t", "s")]
CIRCLE = rule("circle", "a", formula="pi*d**2/4")


@pytest.mark.parametrize(
    ("change", "cause"),
    [
        ({"formula": "pi*d/4"}, "dimension mismatch: m against m²"),
        ({"formula": "d**2 + t"}, "dimension mismatch"),
        ({"formula": "d**2*log(d)"}, "dimension mismatch"),
        ({"when": "d > 0.5"}, "when: dimension mismatch"),
        ({"formula": "pi*dd**2"}, "no quantity “dd”.*Did you mean d"),
        ({"sources": []}, "no source"),
        ({"sources": [{"work": "boook"}]}, "Did you mean book"),
        ({"examples": []}, "no example"),
        ({"examples": [{"a": 1}]}, "“d” is missing"),
        ({"title": {"en": "Circle"}}, "no translation into “uk”"),
        ({"formla": "d"}, "Did you mean formula"),
        ({"for": ["nowhere"]}, "no scope"),
        ({"units": {"d": "mm"}}, "unit of “a”"),
    ],
)
def test_a_faulty_rule_is_refused_by_file_line_and_id(change, cause):
    with pytest.raises(InputError, match=rf"toy.yaml: line \d+: circle: .*{cause}"):
        toy(QUANTITIES, [CIRCLE | change])


def test_a_duplicate_id_is_refused():
    with pytest.raises(InputError, match="duplicate id: “circle”"):
        toy(QUANTITIES, [CIRCLE, dict(CIRCLE)])


@pytest.mark.parametrize(
    "formula",
    [
        "__import__('os')",
        "d.__class__()",
        "(lambda: 1)()",
        "d if t else a",
        "d[0]",
        "d ^ 2",
        "max(d)",
        "(" * 300 + "d",
        "-" * 900 + "d",
    ],
)
def test_only_whitelisted_syntax_is_a_formula(formula):
    with pytest.raises(InputError):
        parse_expression(formula)


def test_fractional_powers_of_units_cancel_exactly():
    units = {
        "w": "m/s",
        "k": "W/(m·K)",
        "r": "kg/m³",
        "c": "J/(kg·K)",
        "d": "m",
        "u": "Pa·s",
        "a": "W/(m²·K)",
    }
    knowledge = toy(
        [quantity(name, unit) for name, unit in units.items()],
        [rule("film", "a", formula="0.023*w**0.8*k**0.6*(r*c)**0.4/(d**0.2*(u/r)**0.4)")],
    )
    numbers = {"w": 1, "k": 0.63, "r": 992, "c": 4180, "d": 0.021, "u": 6.53e-4}
    given = {name: f"{number} {units[name]}" for name, number in numbers.items()}
    assert value_of(knowledge, "a", **given) == pytest.approx(4973, abs=0.5)


def test_an_empirical_formula_gets_its_own_units():
    knowledge = toy(
        [quantity("q", "W/m²"), quantity("a", "W/(m²·K)")],
        [rule("boiling", "a", formula="3.15*q**0.7", units={"q": "W/m²", "a": "W/(m²·K)"})],
    )
    assert value_of(knowledge, "a", q="20 kW/m²") == pytest.approx(3229, abs=0.5)


def test_an_equation_number_stays_text():
    assert parse_yaml("eq: 1.10") == {"eq": "1.10"}


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("a: 1\nb: 2\na: 3", "line 3: “a” is already on line 1"),
        ("a: [1\nb: 2", "line 2: this is not valid YAML"),
        ("a: " + "[" * 50_000, "nesting"),
        ("a: &a [*a]", "limit"),
        ("k0: &k0 [x]\n" + "".join(f"k{i + 1}: &k{i + 1} [{f'*k{i}, ' * 9}]\n" for i in range(9)), "limit"),
    ],
    ids=["duplicate", "syntax", "nesting", "recursion", "aliases"],
)
def test_bad_yaml_is_refused(text, cause):
    with pytest.raises(InputError, match=cause):
        parse_yaml(text)


def test_the_cache_is_keyed_by_content_and_survives_damage(tmp_path, monkeypatch):
    monkeypatch.setenv("HEXRULES_CACHE", str(tmp_path))
    assert cached("test", [b"a"], lambda: 1) == 1
    assert cached("test", [b"a"], lambda: 2) == 1
    assert cached("test", [b"b"], lambda: 3) == 3
    for entry in tmp_path.iterdir():
        entry.write_bytes(entry.read_bytes()[:-2] + b"\x07.")
    assert cached("test", [b"a"], lambda: 4) == 4


def test_a_cache_that_cannot_be_written_is_harmless(tmp_path, monkeypatch):
    (tmp_path / "file").touch()
    monkeypatch.setenv("HEXRULES_CACHE", str(tmp_path / "file" / "cache"))
    assert cached("test", [b"a"], lambda: 1) == 1
