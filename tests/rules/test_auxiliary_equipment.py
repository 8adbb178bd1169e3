"""The cooler, the tank and the pump; earthing and economics."""

import pytest
from hypothesis import given
from hypothesis import strategies as st

from hexrules.basics.errors import InputError
from hexrules.knowledge.loading import load_knowledge
from hexrules.solve.case_file import load_case
from hexrules.solve.solver import solve, solve_all

KNOWLEDGE = load_knowledge()
FEED = {
    "task": "design",
    "cold.process": "boiling",
    "cold.pressure": "0.2 MPa",
    "cold.mass_flow": "10000 kg/h",
    "cold.density": "800 kg/m³",
    "cold.viscosity": "0.25 mPa·s",
}
COOLER = {
    "cooler.t_in": "70.1 °C",
    "cooler.t_out": "40.3 °C",
    "cooler.coolant_t_in": "20.3 °C",
    "cooler.coolant_t_out": "50.1 °C",
}


def trace(target, values):
    return solve(load_case(KNOWLEDGE, values=values), target)


def value(target, values):
    return trace(target, values).steps[target].value


def test_a_tank_needs_only_the_stream_that_it_serves():
    steps = trace("tank.height", FEED | {"tank.serves": "cold"}).steps
    assert steps["tank.volume"].value == pytest.approx(106.7, rel=0.001)
    assert steps["tank.diameter"].value == pytest.approx(4.2)
    assert steps["tank.height"].value == pytest.approx(7.706, rel=0.001)


def test_a_pump_needs_only_the_stream_that_it_serves():
    # By hand: a 57×4 pipe, w = 1.841 m/s, λ = 0.0278; an elbow 1.6, a globe valve 4.70; Σξ = 3.7 + 15.2.
    steps = trace("pump.motor_power", FEED | {"pump.serves": "cold"}).steps
    assert steps["pump.head"].value == pytest.approx(12.573 + 6 + 5.226, rel=0.002)
    assert (steps["pump.model"].value, steps["pump.motor_power"].value) == ("X20/31", 5500)


@given(st.floats(0.05, 100), st.floats(0.02, 0.25))
def test_a_chosen_pump_meets_its_duty(flow, pressure):
    values = FEED | {"cold.mass_flow": f"{flow} kg/s", "cold.pressure": f"{pressure} MPa"}
    values |= {"pump.head": f"{pressure * 140} m"}
    steps = trace("pump.motor_power", values).steps
    assert value("pump.rated_flow", values) >= flow / 800 - 1e-12
    assert steps["pump.rated_head"].value >= pressure * 140 - 1e-9
    assert steps["pump.motor_power"].value >= flow * 9.81 * pressure * 140 / 0.6


def test_no_pump_is_named_for_a_head_beyond_the_table():
    with pytest.raises(InputError, match="pump"):
        value("pump.model", FEED | {"cold.pressure": "2 MPa"})


def test_a_given_pump_that_is_too_weak_fails_its_check():
    checks = solve_all(load_case(KNOWLEDGE, values=FEED | {"pump.model": "X20/18"})).checks
    assert "pump-head-sufficient" in [check.bound.rule.id for check in checks if not check.passed]


def test_a_pump_for_a_gas_is_refused():
    with pytest.raises(InputError, match="gas"):
        value("pump.head", FEED | {"cold.density": "5 kg/m³"})


def test_outside_a_design_the_layout_is_not_invented():
    with pytest.raises(InputError):
        value("pump.head", FEED | {"task": None, "pump.serves": "cold"})


@pytest.mark.parametrize(("reynolds", "expected"), [(1000, 0.064), (17000, 0.0329), (320000, 0.02766)])
def test_friction_zones_of_the_pump_line(reynolds, expected):
    values = {"pump.reynolds": reynolds, "pump.relative_roughness": 0.004}
    assert value("pump.friction_factor", values) == pytest.approx(expected, rel=0.001)


def test_a_cooler_with_equal_end_differences():
    assert value("cooler.mean_dt", COOLER) == pytest.approx(20)


@pytest.mark.parametrize("change", [{"cooler.t_out": "15 °C"}, {"cooler.coolant_t_out": "75 °C"}])
def test_crossed_temperatures_in_the_cooler_are_refused(change):
    with pytest.raises(InputError, match="must lie between"):
        value("cooler.mean_dt", COOLER | change)


def test_earthing_needs_only_the_soil():
    values = {"earthing.soil_resistivity": "2000 Ом·см"}
    assert value("earthing.resistance", values) == pytest.approx(2.879, rel=0.001)


def test_good_soil_still_takes_a_row_of_two():
    assert value("earthing.strip_length", {"earthing.soil_resistivity": "4 Ω·m"}) == pytest.approx(2.1)


def test_a_long_row_does_not_borrow_the_screening_of_a_short_one():
    with pytest.raises(InputError, match="screening"):
        value("earthing.resistance", {"earthing.soil_resistivity": "300 Ω·m"})


def test_more_standard_parts_than_parts_are_refused():
    with pytest.raises(InputError, match="Count each part once"):
        value("parts.unification", {"parts.count": 45, "parts.standard": 40, "parts.unified": 10})
