"""Duties, flows and end temperatures."""

import pytest
from CoolProp.CoolProp import PropsSI

from hexrules.basics.errors import InputError
from tests.rules.thermal_cases import STEAM, ZERO, ends, trace, value

WATER = {"hot.mass_flow": "2 kg/s", "hot.heat_capacity": "4.19 kJ/(kg·K)"}
COOLER = WATER | ends(90, 50, 10, 30) | {"cold.heat_capacity": "4 kJ/(kg·K)"}
VAPOUR = STEAM | {"hot.heat_capacity": "4.2 kJ/(kg·K)", "hot.vapour_heat_capacity": "2 kJ/(kg·K)"}
LIQUID = {
    "cold.process": "boiling",
    "cold.t_sat": "80 °C",
    "cold.latent_heat": "800 kJ/kg",
    "cold.heat_capacity": "2.5 kJ/(kg·K)",
}


def test_a_change_in_celsius_is_a_difference():
    assert value("duty", WATER | {"hot.temperature_change": "40 °C"}) == pytest.approx(335_200)


def test_the_mean_of_two_temperatures_is_a_temperature():
    assert value("cold.t_mean", {"cold.t_in": "20 °C", "cold.t_out": "60 °C"}) == pytest.approx(ZERO + 40)


def test_an_inlet_at_zero_is_used():
    assert value("cold.mass_flow", COOLER | {"cold.t_in": "0 °C"}) == pytest.approx(335.2 / (4 * 30))


@pytest.mark.parametrize(
    ("state", "kj_per_kg"),
    [
        ({}, 2200),
        ({"hot.t_in": "120 °C", "hot.t_out": "120 °C"}, 2200),
        ({"hot.dryness": 0.9}, 1980),
        ({"hot.t_out": "90 °C"}, 2326),
        ({"hot.t_out": "90 °C", "hot.dryness": 0.9}, 2106),
        ({"hot.t_in": "150 °C"}, 2260),
        ({"hot.t_in": "150 °C", "hot.t_out": "90 °C"}, 2386),
        ({"hot.enthalpy_in": "2700 kJ/kg", "hot.t_out": "90 °C"}, 2322),
        ({"hot.enthalpy_in": "2700 kJ/kg", "hot.enthalpy_out": "400 kJ/kg"}, 2300),
        ({"heat_retention": 0.95}, 2090),
        ({"loss_factor": 1.1}, 2000),
        ({"heat_retention": 0.95, "hot.dryness": 0.9}, 1881),
    ],
)
def test_every_state_of_a_vapour_enters_its_balance_both_ways(state, kj_per_kg):
    assert value("duty", VAPOUR | state | {"hot.mass_flow": "1 kg/s"}) == pytest.approx(kj_per_kg * 1000)
    assert value("hot.mass_flow", VAPOUR | state | {"duty": f"{kj_per_kg} kW"}) == pytest.approx(1)


@pytest.mark.parametrize(
    ("state", "kj_per_kg"),
    [
        ({}, 800),
        ({"cold.t_in": "20 °C"}, 950),
        ({"cold.enthalpy_change": "750 kJ/kg"}, 750),
        ({"cold.enthalpy_in": "50 kJ/kg", "cold.enthalpy_out": "1000 kJ/kg"}, 950),
        ({"cold.molar_enthalpy": "36000 kJ/kmol", "cold.molar_mass": "40 kg/kmol"}, 900),
    ],
)
def test_every_state_of_a_feed_enters_its_balance_both_ways(state, kj_per_kg):
    assert value("duty", LIQUID | state | {"cold.mass_flow": "1 kg/s"}) == pytest.approx(kj_per_kg * 1000)
    assert value("cold.mass_flow", LIQUID | state | {"duty": f"{kj_per_kg} kW"}) == pytest.approx(1)


@pytest.mark.parametrize(
    "case",
    [
        STEAM | {"hot.mass_flow": "1 kg/s", "hot.t_out": "90 °C"},
        STEAM | {"hot.mass_flow": "1 kg/s", "hot.t_in": "150 °C"},
        LIQUID | {"cold.mass_flow": "1 kg/s", "cold.t_in": "20 °C", "cold.heat_capacity": None},
    ],
)
def test_sensible_heat_is_not_dropped_for_want_of_a_specific_heat(case):
    with pytest.raises(InputError, match="heat_capacity"):
        value("duty", case)


@pytest.mark.parametrize(
    ("case", "cause"),
    [
        (VAPOUR | {"hot.t_in": "100 °C"}, "enters as a liquid"),
        (VAPOUR | {"hot.t_out": "130 °C"}, "does not condense"),
        (VAPOUR | {"hot.t_in": "150 °C", "hot.dryness": 0.9}, "is wet"),
        (LIQUID | {"cold.t_in": "95 °C"}, "not a liquid"),
        (LIQUID | {"cold.t_out": "100 °C"}, "superheater"),
    ],
)
def test_an_impossible_state_is_refused(case, cause):
    flow = "hot.mass_flow" if "hot.process" in case else "cold.mass_flow"
    with pytest.raises(InputError, match=cause):
        value("duty", case | {flow: "1 kg/s"})


def test_losses_fall_on_the_hot_stream():
    lossy = COOLER | {"heat_retention": 0.95}
    assert value("cold.mass_flow", lossy) == pytest.approx(335.2 * 0.95 / 80)
    by_cold = lossy | {"cold.mass_flow": "3.9805 kg/s"}
    assert value("hot.t_out", by_cold | {"hot.t_out": None}) == pytest.approx(ZERO + 50)
    assert value("hot.mass_flow", by_cold | {"hot.mass_flow": None}) == pytest.approx(2)


@pytest.mark.parametrize("name", ["hot.t_in", "hot.t_out", "cold.t_in", "cold.t_out"])
def test_any_one_end_temperature_follows_from_the_rest(name):
    case = COOLER | {"cold.mass_flow": "4.19 kg/s"}
    assert value(name, case | {name: None}) == pytest.approx(value(name, case))


@pytest.mark.parametrize(
    "extra", [{"cold.mass_flow": "3.5 kg/s"}, {"cold.mass_flow": "5 kg/s"}, {"duty": "200 kW"}]
)
def test_a_balance_that_does_not_close_is_refused(extra):
    with pytest.raises(InputError, match="does not close"):
        value("required_area", COOLER | extra | {"overall_coefficient": "800 W/(m²·K)"})


def test_a_balance_that_closes_after_losses_is_accepted():
    case = COOLER | {"cold.mass_flow": "3.5 kg/s", "heat_retention": 0.85}
    assert value("duty", case) == pytest.approx(335_200 * 0.85)


def test_an_unknown_outlet_is_solved_with_its_specific_heat():
    case = {"duty": "300 kW", "cold.fluid": "ethanol", "cold.mass_flow": "2 kg/s", "cold.t_in": "10 °C"}
    solved = trace("cold.t_out", case)
    before, after = (
        PropsSI("H", "T", t, "P", 3e5, "ethanol") for t in (ZERO + 10, solved.steps["cold.t_out"].value)
    )
    assert 2 * (after - before) == pytest.approx(300_000, rel=0.01)
    assert solved.loops


def test_subcooling_takes_a_zone_of_its_own():
    case = VAPOUR | {
        "hot.mass_flow": "1 kg/s",
        "hot.t_out": "70 °C",
        "cold.t_in": "20 °C",
        "mean_dt": "80 K",
        "overall_coefficient": "1000 W/(m²·K)",
        "subcooling_coefficient": "200 W/(m²·K)",
    }
    # 2200 kW at 80 K, and 210 kW at 50/ln 2 = 72.13 K.
    assert value("required_area", case) == pytest.approx(27.5 + 14.556, rel=1e-4)


def test_a_stated_saturated_inlet_does_not_hide_the_condensates_enthalpy():
    given = STEAM | {"hot.heat_capacity": "4.2 kJ/(kg·K)", "hot.enthalpy_out": "300 kJ/kg"}
    given |= {"hot.t_in": "120 °C", "hot.mass_flow": "1 kg/s"}
    assert value("duty", given) == pytest.approx((4.2 * 120 + 2200 - 300) * 1000)


def test_the_outlet_tells_the_phase_where_the_inlet_is_unknown():
    given = {"hot.fluid": "water", "hot.pressure": "1 bar", "hot.t_out": "150 °C"}
    given |= {"hot.mass_flow": "1 kg/s", "duty": "98.9 kW"}  # steam tables: 2875.5 − 2776.6 kJ/kg
    assert value("hot.t_in", given) == pytest.approx(473.15, abs=0.5)
