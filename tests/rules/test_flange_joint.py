"""The flange joint. Expected values are from a separate calculation, in mm and N."""

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from hexrules.basics.errors import InputError
from hexrules.knowledge.loading import load_knowledge
from hexrules.solve.case_file import load_case
from hexrules.solve.solver import solve

KNOWLEDGE = load_knowledge()
GAS_COOLER = {
    "head.diameter": "400 mm",
    "flange.service.pressure": "1.5 MPa",
    "flange.test.pressure": "2.09 MPa",
    "flange.medium_temperature": "115 °C",
    "flange.material": "12Х18Н10Т",
    "flange.allowable_stress": "166 MPa",
    "flange.elastic_modulus": "198000 MPa",
    "flange.linear_expansion": "17e-6 1/K",
    "flange.allowance": "1.85 mm",
    "flange.hub_thickness": "32 mm",
    "flange.thickness": "65 mm",
    "bolts.diameter": "16 mm",
    "bolts.pitch_factor": 4.2,
    "bolts.elastic_modulus": "190000 MPa",
}


def trace(target, values):
    return solve(load_case(KNOWLEDGE, values=values), target)


def value(target, values):
    return trace(target, values).steps[target].value


def design(diameter, pressure, temperature, steel="09Г2С"):
    wall = max(4, round(pressure * diameter / 300 + 2.5))
    return {
        "task": "design",
        "head.diameter": f"{diameter} mm",
        "shell.thickness": f"{wall} mm",
        "head.thickness": f"{wall} mm",
        "flange.allowance": "1.8 mm",
        "flange.material": steel,
        "flange.medium_temperature": f"{temperature} °C",
        "flange.service.pressure": f"{pressure} MPa",
        "flange.test.pressure": f"{1.5 * pressure} MPa",
    }


@pytest.mark.parametrize(
    ("name", "expected"),
    [
        ("flange.outer_diameter", 0.608),
        ("bolts.count", 28),
        ("flange.joint_stiffness", 1.018),
        ("flange.thermal_load", 240.9e3),
        ("flange.service.assembly_bolt_stress", 104.3e6),
        ("flange.service.bolt_stress", 162.6e6),
        ("flange.service.gasket_pressure", 26.6e6),
        ("flange.service.hub_stress", 70.64e6),
        ("flange.service.rotation", 7.165e-4),
        ("flange.test.bolt_stress", 143.3e6),
        ("flange.test.hub_stress", 72.89e6),
    ],
)
def test_gas_cooler_joint(name, expected):
    assert value(name, GAS_COOLER) == pytest.approx(expected, rel=2e-3)


def test_too_few_bolts_fail_their_check():
    checks = trace("flange.service.assembly_bolt_stress", GAS_COOLER | {"bolts.count": 12}).checks
    assert "bolts-at-assembly" in {check.bound.rule.id for check in checks if not check.passed}


def test_bolts_that_slacken_when_hot_still_hold_the_gasket():
    joint = GAS_COOLER | {"flange.linear_expansion": "11.6e-6 1/K"}
    steps = {name: step.value for name, step in trace("flange.service.bolt_load", joint).steps.items()}
    assert steps["flange.thermal_load"] < 0
    on_gasket = steps["flange.service.bolt_load"] - steps["flange.service.end_load"]
    assert on_gasket == pytest.approx(steps["flange.service.gasket_reaction"])


def test_a_cold_joint_stays_within_the_steel_tables():
    assert value("bolts.allowable_stress", {"flange.medium_temperature": "20 °C"}) == 230e6


def test_bolt_steel_is_not_extrapolated():
    with pytest.raises(InputError, match="400"):
        value("bolts.allowable_stress", {"flange.medium_temperature": "480 °C"})


def test_a_recalled_bolt_stress_is_marked():
    assert trace("bolts.allowable_stress", GAS_COOLER).steps["bolts.allowable_stress"].is_unverified


def test_rubber_is_thinned_by_seating():
    # 0.04 · 2 mm / (14.25 MPa · π · 523 mm · 15 mm)
    rubber = GAS_COOLER | {"gasket.material": "soft_rubber", "gasket.width": "15 mm"}
    assert value("gasket.compliance", rubber) == pytest.approx(2.278e-10, rel=1e-3)


@pytest.mark.parametrize(
    ("change", "words"),
    [
        ({"flange.outer_diameter": "380 mm"}, "must exceed"),
        ({"flange.outer_diameter": "516 mm"}, "do not fit"),
        ({"flange.hub_thickness": "1.5 mm"}, "leaves nothing"),
    ],
)
def test_impossible_sizes_are_refused(change, words):
    with pytest.raises(InputError, match=words):
        value("flange.service.hub_stress", GAS_COOLER | change)


@settings(max_examples=25)
@given(
    st.sampled_from([159, 273, 400, 600, 1000, 1400]),
    st.sampled_from([0.1, 0.6, 1.6, 2.5, 4.0]),
    st.sampled_from([20, 120, 300]),
)
def test_a_designed_joint_passes_every_check(diameter, pressure, temperature):
    chosen = trace("bolts.diameter", design(diameter, pressure, temperature)).steps["bolts.diameter"]
    assert chosen.candidates[0].passed
    assert {check.bound.scope for check in chosen.candidates[0].checks} >= {"flange.service", "flange.test"}


def test_a_designed_ring_is_the_thinnest_that_passes():
    candidates = trace("flange.thickness", design(1000, 1.6, 150)).steps["flange.thickness"].candidates
    best, *thinner = candidates
    assert best.passed
    assert thinner
    assert all(not other.passed and other.value < best.value for other in thinner)


def test_a_joint_that_cannot_be_made_says_so():
    chosen = trace("bolts.diameter", design(1400, 9, 300, "12Х18Н10Т")).steps["bolts.diameter"]
    assert not chosen.candidates[0].passed


def test_a_given_compression_factor_is_used():
    # 0.9 · 2 mm / (2000 MPa · π · 523 mm · 15 mm)
    values = GAS_COOLER | {"gasket.compression_factor": 0.9}
    assert value("gasket.compliance", values) == pytest.approx(3.652e-11, rel=1e-3)
