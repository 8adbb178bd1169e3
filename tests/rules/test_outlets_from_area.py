"""A given apparatus with unknown outlets, against `ht` and hand calculations."""

import math

import ht
import pytest

from hexrules.basics.errors import InputError
from tests.rules.thermal_cases import BUNDLE, STEAM, ZERO, trace, value

SURFACE = {"overall_coefficient": "500 W/(m²·K)", "area": "12 m²"}
HOT = {"hot.mass_flow": "2 kg/s", "hot.heat_capacity": "4 kJ/(kg·K)", "hot.t_in": "90 °C"}
COLD = {"cold.mass_flow": "1 kg/s", "cold.heat_capacity": "4 kJ/(kg·K)", "cold.t_in": "20 °C"}


@pytest.mark.parametrize("cold_flow", [1, 2, 5])
@pytest.mark.parametrize(
    ("given", "method"),
    [
        ({}, {"subtype": "counterflow"}),
        ({"flow_arrangement": "co"}, {"subtype": "parallel"}),
        ({"tubes.passes": 4}, {"subtype": "S&T"}),
        ({"tubes.passes": 2, "shells_in_series": 3}, {"subtype": "S&T", "n_shell_tube": 3}),
    ],
)
def test_the_duty_agrees_with_ht(given, method, cold_flow):
    case = SURFACE | HOT | COLD | given | {"cold.mass_flow": f"{cold_flow} kg/s"}
    least, most = sorted([8000, 4000 * cold_flow])
    ratio = min(least / most, 1 - 1e-7)  # ht divides by zero for equal rates in several shells
    expected = ht.effectiveness_from_NTU(6000 / least, ratio, **method) * least * 70
    assert value("duty", case) == pytest.approx(expected, rel=1e-4)


def test_under_steam_the_difference_decays_exponentially():
    assert value("cold.t_out", SURFACE | STEAM | COLD) - ZERO == pytest.approx(120 - 100 * math.exp(-1.5))


def test_an_evaporator_gives_the_vapour_that_its_area_can():
    boiling = {"cold.t_sat": "60 °C", "cold.latent_heat": "400 kJ/kg"}
    assert value("cold.mass_flow", SURFACE | HOT | boiling) == pytest.approx(0.6 * (1 - math.exp(-0.75)))
    assert value("cold.mass_flow", SURFACE | STEAM | boiling) == pytest.approx(0.9)


def test_outlets_found_with_named_fluids_need_exactly_the_area():
    case = BUNDLE | {"hot.fluid": "toluene", "hot.mass_flow": "0.5 kg/s", "hot.t_in": "90 °C"}
    case |= {"cold.fluid": "water", "cold.mass_flow": "6 kg/s", "cold.t_in": "0 °C"}
    found = trace("area_margin", case)
    assert not [check for check in found.checks if check.bound.rule.id.startswith("area-")]
    outlet = {"hot.t_out": f"{found.steps['hot.t_out'].value} K"}
    assert value("required_area", case | outlet) == pytest.approx(math.pi * 0.025 * 3 * 100, rel=1e-4)


def test_a_given_outlet_keeps_the_heat_balance():
    assert value("duty", SURFACE | HOT | COLD | {"hot.t_out": "80 °C"}) == pytest.approx(80e3)


def test_inlets_in_the_wrong_order_are_refused():
    with pytest.raises(InputError, match="is not above"):
        value("duty", SURFACE | HOT | COLD | {"hot.t_in": "10 °C"})
