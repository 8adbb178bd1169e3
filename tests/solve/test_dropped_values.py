"""Drop values from a solved case. Those that the rest determine must come back."""

import random

import numpy as np
import pytest

from hexrules.api.inputs import open_case
from hexrules.basics.errors import InputError
from hexrules.solve.solver import solve

# Worked by hand: 2 kg/s · 2500 J/(kg·K) · 40 K = 200 kW = 2.5 kg/s · 4000 J/(kg·K) · 20 K.
PROPERTIES = {
    "hot.heat_capacity": 2500.0,
    "hot.density": 800.0,
    "cold.heat_capacity": 4000.0,
    "cold.density": 1000.0,
}
BALANCE = {
    "duty": 200e3,
    "hot.mass_flow": 2.0,
    "hot.volume_flow": 0.0025,
    "hot.t_in": 393.15,
    "hot.t_out": 353.15,
    "hot.temperature_change": 40.0,
    "cold.mass_flow": 2.5,
    "cold.volume_flow": 0.0025,
    "cold.t_in": 293.15,
    "cold.t_out": 313.15,
    "cold.temperature_change": 20.0,
}


def residuals(v):
    for stream, sign in (("hot.", 1), ("cold.", -1)):
        flow, change = v[stream + "mass_flow"], v[stream + "temperature_change"]
        yield flow * PROPERTIES[stream + "heat_capacity"] * change / v["duty"] - 1
        yield v[stream + "volume_flow"] * PROPERTIES[stream + "density"] / flow - 1
        yield sign * (v[stream + "t_in"] - v[stream + "t_out"]) / change - 1


def determined(dropped):
    """By linear algebra, with no help from the engine: those that no solution of the equations can move."""
    columns = [list(residuals(BALANCE | {name: BALANCE[name] * (1 + 1e-8)})) for name in dropped]
    _, sizes, directions = np.linalg.svd(np.array(columns).T / 1e-8)
    freedom = np.abs(directions[np.sum(sizes > 1e-4) :]).sum(axis=0)
    return [name for name, moves in zip(dropped, freedom, strict=True) if moves < 1e-4]


@pytest.mark.parametrize(
    "seed", [*range(24), 145, 156]
)  # the last two leave a stream with neither end temperature
def test_a_balance_gives_back_what_is_determined_and_nothing_else(seed):
    chance = random.Random(seed)
    dropped = chance.sample(sorted(BALANCE), chance.randint(2, 7))
    case = open_case().giving(PROPERTIES | BALANCE).without(*dropped)
    for name in dropped:
        if name in determined(dropped):
            assert solve(case, name).steps[name].value == pytest.approx(BALANCE[name], rel=1e-6), dropped
        else:
            with pytest.raises(InputError, match=r"does not (follow|depend)"):
                solve(case, name)


@pytest.mark.parametrize("example", ["condenser", "heater", "evaporator", "reboiler", "gas-cooler"])
@pytest.mark.parametrize("seed", range(3))
def test_an_example_gives_back_any_of_its_results(example, seed):
    case = open_case(example)
    steps = solve(case, "required_area").steps
    results = {name: step.value for name, step in steps.items() if step.origin == "derived"}
    dropped = random.Random(seed).sample(sorted(results), len(results) * (seed + 1) // 4)
    case = case.giving(results).without(*dropped)
    for name in dropped:
        assert solve(case, name).steps[name].value == pytest.approx(results[name], rel=1e-6), name
