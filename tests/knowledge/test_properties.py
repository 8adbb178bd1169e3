"""The CoolProp look-up: the phase asked for, a reason where there is no value, and no side effects."""

import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor
from itertools import pairwise
from pathlib import Path

import pytest

from hexrules.knowledge import properties
from hexrules.knowledge.declining import NotApplicable

ATM = 101_325.0


def test_neither_phase_flips_past_saturation():
    # Steam tables: the liquid at 150 °C, and the saturated vapour at 80 °C.
    assert properties.liquid("density", "water", 423.15) == pytest.approx(917.0, rel=1e-3)
    assert properties.gas("density", "water", 353.15, ATM) == pytest.approx(0.2937, rel=1e-3)


def test_a_gas_has_no_jump_at_its_dew_point():
    dew = properties.saturation_temperature("water", ATM)
    below, above = (properties.gas("prandtl", "water", dew + step, ATM) for step in (-1e-6, 1e-6))
    assert below == pytest.approx(above, rel=1e-6)


def test_a_gas_above_its_critical_pressure_turns_dense_as_it_cools():
    assert properties.gas("density", "carbon dioxide", 293.15, 10e6) == pytest.approx(856, rel=5e-3)


@pytest.mark.parametrize("fluid", ["water", "ethanol", "toluene"])
def test_values_are_smooth_enough_for_a_tight_loop(fluid):
    values = [properties.liquid("prandtl", fluid, 340 + 1e-7 * n) for n in range(20)]
    steps = [b - a for a, b in pairwise(values)]
    assert max(steps) - min(steps) < 1e-11 * values[0]


@pytest.mark.parametrize(
    ("function", "arguments", "code"),
    [
        ("liquid", ("viscosity", "acetone", 300.0), "no_model"),
        ("gas", ("conductivity", "carbon monoxide", 300.0, ATM), "no_model"),
        ("liquid", ("density", "acetic acid", 300.0), "unknown_fluid"),
        ("liquid", ("density", "Water&Ethanol", 300.0), "unknown_fluid"),
        ("liquid", ("density", "water", 260.0), "out_of_range"),
        ("liquid", ("density", "water", 700.0), "out_of_range"),
        ("gas", ("density", "air", 9000.0, ATM), "out_of_range"),
        ("liquid", ("colour", "water", 300.0), "unknown_property"),
        ("saturation_temperature", ("water", 30e6), "no_saturation"),
        ("saturation_temperature", ("carbon dioxide", ATM), "no_saturation"),
    ],
)
def test_no_value_has_a_reason(function, arguments, code):
    with pytest.raises(NotApplicable) as refusal:
        getattr(properties, function)(*arguments)
    assert refusal.value.reason.code == f"properties.{code}"
    assert refusal.value.reason.text("uk") != refusal.value.reason.text("en")


def test_threads_do_not_disturb_each_other():
    def look_up(t):
        return properties.liquid.__wrapped__("density", "water", t), properties.gas.__wrapped__(
            "density", "water", t, 500.0
        )

    temperatures = [280 + 0.37 * n for n in range(400)]
    interval = sys.getswitchinterval()
    sys.setswitchinterval(1e-6)
    try:
        with ThreadPoolExecutor(8) as pool:
            together = list(pool.map(look_up, temperatures))
    finally:
        sys.setswitchinterval(interval)
    assert together == [look_up(t) for t in temperatures]


def test_loading_is_lazy_and_leaves_output_and_environment_alone():
    script = (
        "import os, sys; from hexrules.knowledge import properties; before = dict(os.environ);"
        "print('CoolProp' in sys.modules, round(properties.saturation_temperature('ethanol', 2e5), 1),"
        " before == dict(os.environ))"
    )
    root = Path(properties.__file__).parents[2]
    run = subprocess.run([sys.executable, "-c", script], capture_output=True, text=True, cwd=root, check=True)
    assert (run.stdout.strip(), run.stderr) == ("False 369.9 True", "")
