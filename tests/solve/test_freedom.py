"""`if_free`, `if_fixed` and `apart_from`."""

import math
import re

import pytest
import yaml

from hexrules import ask
from hexrules.basics.errors import InputError
from hexrules.basics.resources import RULES
from hexrules.solve.missing import Unreachable
from tests.toy import quantity, rule, toy, trace_of, value_of

NUMBERS = [quantity(name) for name in "abcdxy"]


def test_a_quantity_is_fixed_however_it_is_stated():
    knowledge = toy(
        NUMBERS,
        [
            rule("plain", "y", formula="a", if_free="x", priority=1),
            rule("corrected", "y", formula="a*x"),
            rule("x-from-b", "x", formula="2*b"),
            rule("b-from-c", "b", formula="c + 1"),
            rule("usual-x", "x", default="7"),
        ],
    )
    found = [value_of(knowledge, "y", a=10, **more) for more in ({}, {"x": 3}, {"b": 2}, {"c": 4})]
    assert found == [10, 30, 40, 100]


def test_what_follows_from_the_rules_own_result_or_inputs_is_still_free():
    rules = [
        rule("y", "y", formula="2*a", if_free=["x", "d"]),
        rule("x", "x", formula="y*b"),
        rule("d", "d", formula="3*a"),
    ]
    assert value_of(toy(NUMBERS, rules), "x", a=1, b=5) == 10


def test_a_way_that_is_set_apart_fixes_nothing():
    knowledge = toy(
        NUMBERS,
        [
            rule("y", "y", formula="x", if_fixed="x", apart_from="b"),
            rule("x-from-b", "x", formula="2*b"),
            rule("x-from-c", "x", formula="3*c"),
        ],
    )
    assert trace_of(knowledge, "y", c=1).steps["y"].value == 3
    with pytest.raises(Unreachable):
        value_of(knowledge, "y", b=1)


def test_an_unknown_name_is_refused():
    with pytest.raises(InputError, match="no quantity “z”"):
        toy(NUMBERS, [rule("y", "y", formula="a", if_free="z")])


@pytest.fixture(scope="module")
def batches(tmp_path_factory):
    """A user's folder with one new way of stating a flow."""
    folder = tmp_path_factory.mktemp("rules")
    streams = {"for": ["stream"]}
    flow = rule("flow-by-batches", "mass_flow", formula="batch/batch_time", priority=5, **streams)
    flow |= {"sources": [{"work": "hexrules"}], "examples": [{"batch": 6, "batch_time": 2, "mass_flow": 3}]}
    quantities = [quantity("batch", "kg", **streams), quantity("batch_time", "s", **streams)]
    (folder / "batches.yaml").write_text(yaml.safe_dump({"quantities": quantities, "rules": [flow]}))
    return folder


def per_hour(stream, kg_per_second):
    return {f"{stream}.batch": f"{kg_per_second * 3600} kg", f"{stream}.batch_time": "1 h"}


def kelvins(target, case, values, rules):
    return ask(target, case, values, rules=rules).trace.steps[target].value


STEAM = {"hot.t_sat": "120 °C", "hot.latent_heat": "2000 kJ/kg"}
WATER = {"cold.t_in": "20 °C", "cold.heat_capacity": "4 kJ/(kg·K)"} | per_hour("cold", 5)
SURFACE = {"area": "10 m²", "overall_coefficient": "1000 W/(m²·K)"}


def test_a_new_way_of_stating_a_flow_fixes_the_duty_of_a_rating(batches):
    by_surface = kelvins("cold.t_out", None, STEAM | WATER | SURFACE, batches)
    assert by_surface == pytest.approx(393.15 - 100 * math.exp(-0.5))
    by_balance = kelvins("cold.t_out", None, STEAM | WATER | SURFACE | per_hour("hot", 0.1), batches)
    assert by_balance == pytest.approx(293.15 + 0.1 * 2000 / (5 * 4))


def test_it_gives_an_inlet_that_a_design_would_otherwise_assume(batches):
    values = STEAM | WATER | per_hour("hot", 0.1) | {"cold.t_in": None, "cold.t_out": "45 °C"}
    values |= {"task": "design", "cold.fluid": "water"}
    assert kelvins("cold.t_in", None, values, batches) == pytest.approx(318.15 - 10)


def test_it_is_held_to_the_balance(batches):
    values = STEAM | WATER | per_hour("hot", 0.1) | {"cold.t_out": "60 °C"}  # 200 kW against 800
    with pytest.raises(InputError, match="balance"):
        ask("duty", None, values, rules=batches)


def test_the_bundled_conditions_stay_readable():
    texts = [path.read_text(encoding="utf-8") for path in RULES.rglob("*.yaml")]
    assert sum(text.count("given(") for text in texts) <= 130
    conditions = [when for text in texts for when in re.findall(r"(?m)^( +)when: (.*(?:\n\1 .*)*)", text)]
    assert [when for _, when in conditions if len(" ".join(when.removeprefix(">-").split())) > 200] == []
