"""Compiled functions and arrays give what the traced evaluation gives, and fail where it fails."""

import math
from functools import cache

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from hexrules.api.inputs import open_case
from hexrules.basics.errors import InputError
from hexrules.knowledge.values import to_si
from hexrules.solve.case_file import VARIED, load_case
from hexrules.solve.compiled.function import compile_function
from hexrules.solve.compiled.source import Source
from hexrules.solve.design_task import as_design, is_assignment
from hexrules.solve.evaluation import Evaluation
from hexrules.solve.solver import solve
from hexrules.solve.sweep import outcomes as outcomes_module
from hexrules.solve.sweep.outcomes import Outcomes
from hexrules.solve.sweep.point_results import Question
from tests.toy import SOURCES, TITLE, quantity, rule, toy

HANDED_OVER = "handed over"
TOY = toy(
    [
        *(quantity(name, allowed="any") for name in "abvw"),
        *(quantity(name) for name in "cfkxy"),
        quantity("t", "K", kind="temperature"),
        quantity("q", "W"),
        {"name": "s", "title": TITLE, "kind": "text"},
    ],
    [
        rule("low", "s", constant="low", when="a < 1 or log(b) > 2", priority=1),
        rule("high", "s", constant="high"),
        rule(
            "k-table",
            "k",
            lookup={"table": "curve", "take": "row.k", "where": "row.kind == s", "interpolate": {"at": "a"}},
            priority=1,
        ),
        rule(
            "k-steps",
            "k",
            lookup={"table": "curve", "take": "row.k", "where": "row.at >= b", "smallest": "row.at"},
        ),
        rule("c", "c", formula="max(a, b, 0.1)**0.5 + 1/(1/(a - 2)) + ceil(b)", valid="0 < a <= 3"),
        rule("f-slow", "f", formula="k + x**0.25", when="not x > 3", priority=1),
        rule("f-fast", "f", formula="k + 1.3*y**0.1 + 0.5"),
        rule("x", "x", formula="12*c/f", start="1"),
        rule("y", "y", formula="sqrt(x) + f", start="c"),
        rule("t", "t", formula="20 + 10*a", units={"t": "°C"}),
        rule("q", "q", formula="3*t**0.7", units={"t": "°C", "q": "kW"}),
        rule("v", "v", formula="v*0.5 - a + b**2", start="0"),
        rule("w", "w", formula="ber(a) + b**-1"),
        rule("guard", check="a + b < 9", level="guard", when="b > 0 and k > 1"),
    ],
    tables=[
        {
            "id": "curve",
            "title": TITLE,
            "sources": SOURCES,
            "status": "opened",
            "columns": {"kind": "text", "at": "1", "k": "1", "status": "text"},
            "rows": [
                ["low", -1, 1, "opened"],
                ["low", 0.5, 2, "opened"],
                ["high", 1, 3, "opened"],
                ["high", 3, 2.5, "opened"],
                ["high", 5, 0.5, "recalled"],
            ],
        }
    ],
)


def traced(case, target):
    try:
        return solve(case, target)
    except InputError:
        return None


def on_arrays(case, target, columns):
    size = len(next(iter(columns.values())))
    outcomes = Outcomes(size, columns, case.knowledge.quantities)
    outcomes.is_small = False
    outcomes.work(Question(case, (target,)), list(columns), np.arange(size))
    return outcomes


def require_agreement(case, target, columns, function):
    """Gives how many points have a value, and for how many of those the compiled function needed no help."""
    outcomes = on_arrays(case, target, columns)
    solved = unaided = 0
    for point in range(outcomes.size):
        numbers = {name: float(column[point]) for name, column in columns.items()}
        trace, quick = traced(case.giving(numbers), target), function(*numbers.values())
        assert outcomes.failed[point] == (trace is None), numbers
        if trace is None:
            assert quick == HANDED_OVER, numbers
            assert outcomes.reason(point).message.code != "sweeps.failed"
            continue
        expected = trace.steps[target].value
        expected = expected if isinstance(expected, str) else pytest.approx(expected, rel=1e-7)
        assert outcomes.column(target)[point] == expected, numbers
        assert quick in (HANDED_OVER, expected), numbers
        flags = {flag.code.split(".")[1] for flag, raised in outcomes.flags.items() if raised[point]}
        warnings = {warning.code.split(".")[1] for warning in trace.warnings}
        for code in ("out_of_range", "unverified"):
            assert (code in flags) == (code in warnings), (code, numbers)
        assert any(code.startswith("failed_") for code in flags) == any(not c.passed for c in trace.checks)
        solved, unaided = solved + 1, unaided + (quick != HANDED_OVER)
    return solved, unaided


@pytest.fixture(autouse=True)
def _arrays_however_few(monkeypatch):
    monkeypatch.setattr(outcomes_module, "FEWEST_FOR_ARRAYS", 1)


@cache
def compiled_toy(target):
    case = load_case(TOY, None, {"a": VARIED, "b": VARIED})
    return case, compile_function(case, ["a", "b"], [target], lambda *_: HANDED_OVER)


# Whole numbers and halves fall on the borders of regimes, on table rows and on divisions by zero.
NUMBERS = st.integers(-4, 16).map(lambda n: n / 2) | st.integers(-2000, 9000).map(lambda n: n / 997)


@pytest.mark.parametrize("target", list("skcxyfqvw"))
@settings(max_examples=12)
@given(st.lists(st.tuples(NUMBERS, NUMBERS), min_size=10, max_size=25))
def test_every_kind_of_rule_agrees(target, points):
    case, function = compiled_toy(target)
    require_agreement(case, target, dict(zip("ab", np.array(points).T, strict=True)), function)


@cache
def rated(example):
    """A bare assignment gets the unit that a design would choose. Its properties are still looked up."""
    case = open_case(example)
    if not is_assignment(case):
        return case
    return as_design(case).giving({"apparatus": Evaluation(as_design(case)).value("apparatus")})


@pytest.mark.parametrize(
    ("example", "target", "ranges"),
    [
        (
            "condenser",
            "area_margin",
            {"hot.mass_flow": ("0.02 kg/s", "9 kg/s"), "cold.t_out": ("15 °C", "95 °C")},
        ),
        (
            "condenser",
            "cold.pressure_drop",
            {"hot.mass_flow": ("0.02 kg/s", "9 kg/s"), "tubes.wall": ("1 mm", "15 mm")},
        ),
        (
            "condenser-task",
            "required_area",
            {"hot.mass_flow": ("0.1 kg/s", "5 kg/s"), "hot.pressure": ("5 kPa", "1 MPa")},
        ),
        (
            "heater-task",
            "required_area",
            {"cold.mass_flow": ("0.1 kg/s", "30 kg/s"), "cold.t_in": ("5 °C", "90 °C")},
        ),
        ("evaporator-task", "required_area", {"hot.pressure": ("0.05 MPa", "1.5 MPa")}),
        ("reboiler-task", "required_area", {"cold.pressure": ("0.1 MPa", "3 MPa")}),
        (
            "gas-cooler-task",
            "required_area",
            {"hot.t_in": ("40 °C", "250 °C"), "cold.t_in": ("5 °C", "40 °C")},
        ),
        ("condenser-task", "shell.allowable_stress", {"shell.design_temperature": ("0 °C", "600 °C")}),
    ],
)
def test_the_bundled_rules_agree(example, target, ranges):
    case = rated(example).giving(dict.fromkeys(ranges, math.nan))
    random = np.random.default_rng(7)
    columns = {
        name: np.exp(
            random.uniform(*(math.log(to_si(case.knowledge.quantities[name], end)) for end in ends), 16)
        )
        for name, ends in ranges.items()
    }
    function = compile_function(case, list(ranges), [target], lambda *_: HANDED_OVER)
    solved, unaided = require_agreement(case, target, columns, function)
    assert solved >= 6
    assert unaided >= 0.8 * solved


def test_no_typed_text_reaches_the_generated_source(monkeypatch):
    sources, define = [], Source.define
    monkeypatch.setattr(Source, "define", lambda self, name: sources.extend(self.lines) or define(self, name))
    word = "x'); raise SystemExit #"
    knowledge = toy(
        [quantity("a"), quantity("b"), {"name": "s", "title": TITLE, "kind": "text"}],
        [
            rule("s1", "s", constant=word, when="a > 1", priority=1),
            rule("s2", "s", constant="plain"),
            rule("b", "b", formula="2*a", when=f's == "{word}"'),
        ],
    )
    function = compile_function(load_case(knowledge, None, {"a": VARIED}), ["a"], ["s", "b"], lambda a: None)
    assert function(3) == (word, 6)
    assert sources
    assert not any("'" in line or '"' in line or "SystemExit" in line for line in sources)
