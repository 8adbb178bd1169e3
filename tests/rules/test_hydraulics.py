"""Friction, pressure drops and nozzles."""

import math

import pytest
from fluids import friction
from hypothesis import given
from hypothesis import strategies as st

from hexrules.basics.errors import InputError
from hexrules.knowledge.loading import load_knowledge
from hexrules.solve.case_file import load_case
from hexrules.solve.solver import solve

KNOWLEDGE = load_knowledge()
BUNDLE = {
    "tubes.outer_diameter": "25 mm",
    "tubes.wall": "2 mm",
    "tubes.length": "6 m",
    "tubes.count": 392,
    "tubes.passes": 6,
}
METHANOL = {
    "cold.side": "tubes",
    "cold.phase": "liquid",
    "cold.mass_flow": "4 kg/s",
    "cold.density": "745.1 kg/m³",
    "cold.viscosity": "3.309e-4 Pa·s",
}
STEAM = {
    "hot.process": "condensing",
    "hot.mass_flow": "0.509 kg/s",
    "hot.density": "942.9 kg/m³",
    "hot.viscosity": "2.37e-4 Pa·s",
    "hot.vapour_density": "1.121 kg/m³",
    "hot.vapour_viscosity": "1.293e-5 Pa·s",
}
HEATER = BUNDLE | METHANOL | STEAM | {"baffles.count": 14, "baffles.flow_area": "0.012 m²"}


def trace(target, values, use=()):
    return solve(load_case(KNOWLEDGE, {"given": {}, "use": list(use)}, values), target)


def value(target, values, use=()):
    return trace(target, values, use).steps[target].value


def tube_friction(reynolds, relative_roughness, use=()):
    values = {
        "cold.reynolds": reynolds,
        "tubes.inner_diameter": "20 mm",
        "tubes.roughness": f"{20 * relative_roughness} mm",
    }
    return value("cold.friction_factor", values, use)


@given(st.floats(10, 2319))
def test_laminar_friction_agrees_with_fluids(reynolds):
    assert tube_friction(reynolds, 0.01) == pytest.approx(friction.friction_laminar(reynolds))


@given(st.floats(2320, 1e7), st.floats(1e-5, 0.05))
def test_turbulent_friction_agrees_with_fluids(reynolds, roughness):
    assert tube_friction(reynolds, roughness) == pytest.approx(friction.Alshul_1952(reynolds, roughness))


@given(st.floats(3000, 1e5))
def test_blasius_agrees_with_fluids(reynolds):
    ours = tube_friction(reynolds, 1e-5, ["friction-blasius"])
    assert ours == pytest.approx(friction.Blasius(reynolds), rel=0.002)  # 0.316 for 0.3164


@given(st.floats(5000, 1e7), st.floats(1e-5, 0.02))
def test_the_logarithmic_formula_is_near_colebrook(reynolds, roughness):
    ours = tube_friction(reynolds, roughness, ["friction-logarithmic"])
    assert ours == pytest.approx(friction.Colebrook(reynolds, roughness), rel=0.03)


def test_zero_roughness_is_a_smooth_tube():
    assert tube_friction(68000, 0) == pytest.approx(0.11 * 0.001**0.25)


def test_roughness_in_metres_for_millimetres_is_refused():
    with pytest.raises(InputError, match="check its unit"):
        value("cold.friction_factor", HEATER | {"tubes.roughness": "0.1 m"})


def test_the_shell_side_has_no_friction_factor():
    with pytest.raises(InputError):
        value("hot.friction_factor", HEATER)


# By hand: w = 0.2372 m/s, ρw²/2 = 20.97 Pa, λ = 0.11·(0.2/21 + 68/11218)^0.25 = 0.03887, λzL/d = 66.63.
@pytest.mark.parametrize(
    ("extra", "expected"),
    [
        ({}, (66.63 + 27.5) * 20.97),
        ({"cold.inlet.nominal_size": "80 mm", "cold.outlet.nominal_size": "80 mm"}, 91.13 * 20.97 + 3 * 425),
        (
            {"cold.inlet.nominal_size": "80 mm", "cold.outlet.nominal_size": "40 mm"},
            91.13 * 20.97 + 1.5 * (425 + 16 * 425),
        ),
        ({"cold.inlet.nominal_size": "80 mm", "cold.loss_coefficient": 40}, (66.63 + 40) * 20.97),
        ({"cold.static_drop": "5 kPa"}, (66.63 + 27.5) * 20.97 + 5000),
    ],
)
def test_tube_side_drop(extra, expected):
    assert value("cold.pressure_drop", HEATER | extra) == pytest.approx(expected, rel=0.002)


def test_condensing_steam_moves_with_the_density_of_its_vapour():
    steps = trace("hot.pressure_drop", HEATER | {"hot.inlet.nominal_size": "150 mm"}).steps
    assert steps["hot.velocity"].value == pytest.approx(37.84, rel=0.002)
    assert steps["hot.pressure_drop"].value == pytest.approx(63100, rel=0.005)
    assert "Upper bound" in steps["hot.pressure_drop"].bound.rule.title["en"]


@pytest.mark.parametrize("lacking", ["hot.vapour_density", "hot.vapour_viscosity"])
def test_the_condensate_never_stands_in_for_the_vapour(lacking):
    with pytest.raises(InputError):
        value("hot.reynolds", HEATER | {lacking: None})


@pytest.mark.parametrize(
    ("target", "change"),
    [("cold.pressure_drop", {"cold.process": "boiling"}), ("hot.pressure_drop", {"baffles.count": 0})],
)
def test_no_drop_is_given_where_no_formula_holds(target, change):
    with pytest.raises(InputError):
        value(target, HEATER | change)


def test_a_drop_above_the_pressure_fails_its_check():
    answer = trace("hot.pressure_drop", HEATER | {"hot.pressure": "0.2 MPa", "baffles.flow_area": "0.004 m²"})
    assert "pressure-drop-below-pressure" in [c.bound.rule.id for c in answer.checks if not c.passed]


def test_each_end_of_a_condensing_stream_has_its_own_density():
    values = HEATER | {"hot.inlet.velocity": "25 m/s", "hot.outlet.velocity": "1 m/s"}
    assert value("hot.inlet.bore", values) == pytest.approx(0.1521, rel=0.002)
    assert value("hot.outlet.bore", values) == pytest.approx(0.0262, rel=0.002)


def test_a_boiling_stream_enters_as_liquid_and_leaves_as_vapour():
    values = {"cold.process": "boiling", "cold.density": "530 kg/m³", "cold.vapour_density": "10.44 kg/m³"}
    assert [value(f"cold.{end}.density", values) for end in ("inlet", "outlet")] == [530, 10.44]


def test_a_cooled_gas_is_denser_at_the_outlet():
    values = {
        "hot.phase": "gas",
        "hot.density": "1 kg/m³",
        "hot.t_in": "500 K",
        "hot.t_mean": "400 K",
        "hot.t_out": "320 K",
    }
    assert [value(f"hot.{end}.density", values) for end in ("inlet", "outlet")] == pytest.approx([0.8, 1.25])


@given(st.floats(0.2, 500))
def test_a_nozzle_is_rounded_up_and_stays_in_the_recommended_range(flow):
    steps = trace("cold.inlet.actual_velocity", METHANOL | {"cold.mass_flow": f"{flow} kg/s"}).steps
    assert steps["cold.inlet.nominal_size"].value >= math.sqrt(4 * flow / (math.pi * 745.1 * 1.5)) - 1e-9
    assert 0.5 <= steps["cold.inlet.actual_velocity"].value <= 1.5 + 1e-6


def test_a_bore_beyond_the_series_is_not_given_a_size():
    with pytest.raises(InputError, match="nominal"):
        value("hot.inlet.nominal_size", {"hot.inlet.bore": "1500 mm"})
