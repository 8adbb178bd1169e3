"""What must hold for any input, tried on the condenser."""

import json
import math
import random
import re
from dataclasses import replace

import pint
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from hexrules import ask
from hexrules.api.inputs import open_case
from hexrules.files.yaml_text import parse_yaml
from hexrules.knowledge.assembly import assemble
from hexrules.knowledge.loading import _bundled
from hexrules.knowledge.numbers import PLAIN
from hexrules.render.trace_presenter import Presenter
from hexrules.solve.case_file import examples, load_case
from hexrules.solve.design_task import whole_trace
from hexrules.solve.solver import solve

flows = st.floats(1.0, 12.0)
outlets = st.floats(30.0, 80.0)


def area(values):
    return ask("required_area", "condenser", values).trace.steps["required_area"].value


@given(
    flows,
    outlets,
    st.sampled_from(["kg/h", "lb/min", "g/s", "tonne/day"]),
    st.sampled_from(["degC", "degF", "K"]),
    st.sampled_from(["mm", "inch", "cm"]),
)
def test_the_answer_does_not_depend_on_the_units(flow, outlet, flow_unit, temperature_unit, length_unit):
    si = {
        "hot.mass_flow": (flow, "kg/s"),
        "cold.t_out": (outlet + 273.15, "K"),
        "tubes.outer_diameter": (0.025, "m"),
    }
    units = dict(zip(si, (flow_unit, temperature_unit, length_unit), strict=True))
    converted = {name: f"{pint.Quantity(*si[name]).m_as(unit)!r} {unit}" for name, unit in units.items()}
    assert area(converted) == pytest.approx(
        area({name: f"{x!r} {unit}" for name, (x, unit) in si.items()}), rel=1e-8
    )


@settings(max_examples=3)
@given(st.integers(0, 2**32))
def test_the_answer_does_not_depend_on_the_order_of_rules(seed):
    shuffle = random.Random(seed).shuffle
    files = []
    for file in _bundled():
        document = parse_yaml(file.content.decode())
        shuffle(document.get("rules", []))
        files.append(replace(file, content=json.dumps(document, ensure_ascii=False).encode()))
    shuffle(files)
    shuffled = solve(load_case(assemble(files), "condenser"), "required_area")
    usual = ask("required_area", "condenser").trace
    assert {n: s.value for n, s in shuffled.steps.items()} == {n: s.value for n, s in usual.steps.items()}


@settings(max_examples=10)
@given(flows, outlets)
def test_inverse_undoes_forward(flow, outlet):
    rest = {"cold.t_out": f"{outlet!r} °C"}
    forward = area({"hot.mass_flow": f"{flow!r} kg/s", **rest})
    trace = ask(
        "hot.mass_flow", "condenser", {"hot.mass_flow": None, "required_area": f"{forward!r} m²", **rest}
    ).trace
    assert pytest.approx(flow, rel=1e-6) in [trace.steps["hot.mass_flow"].value, *trace.inverse.others]


def calculator(printed):
    """Work a printed line with Python's own arithmetic, not the engine's."""
    from scipy import special

    text = re.sub(r"[⁻⁰¹²³⁴⁵⁶⁷⁸⁹]+", lambda power: f"**({power[0].translate(PLAIN)})", printed)
    text = re.sub(r"\|([^|]+)\|", r"abs(\1)", text)
    signs = {
        "·": "*",
        "−": "-",
        "^": "**",
        "√": "sqrt",
        "π": "pi",
        "⌈": "ceil(",
        "⌊": "floor(",
        "⌉": ")",
        "⌋": ")",
        "′": "p",
    }
    kelvin = {name: getattr(special, name) for name in ("ber", "bei", "berp", "beip")}
    return eval(
        text.translate(str.maketrans(signs)), {**vars(math), **kelvin, "ln": math.log, "lg": math.log10}
    )


def assert_every_line_can_be_redone(trace):
    presenter = Presenter(trace, "text", "en")
    views = [presenter.step(step) for step in trace.steps.values() if step.bound]
    worked = [view for view in views if view.numbers]
    assert worked
    for view in worked:
        result = calculator(str(view.results[0]).split(" ")[0])
        assert calculator(str(view.numbers)) == pytest.approx(result, rel=1.1e-3, abs=1e-12), view.name


@given(flows, outlets, st.floats(1.0, 29.9), st.floats(1e-5, 1e-2))
def test_each_printed_substitution_gives_its_printed_result(flow, outlet, inlet, viscosity):
    values = {
        "hot.mass_flow": f"{flow!r} kg/s",
        "cold.t_out": f"{outlet!r} °C",
        "cold.t_in": f"{inlet!r} °C",
        "hot.viscosity": f"{viscosity!r} Pa·s",
    }
    assert_every_line_can_be_redone(ask("area_margin", "condenser", values).trace)


@pytest.mark.parametrize("example", examples())
def test_every_line_of_every_example_can_be_redone(example):
    assert_every_line_can_be_redone(whole_trace(open_case(example)))
