"""The engine beside the same work by hand. Each pair must first give the same answer."""

import numpy as np
from handcalcs.decorator import handcalc

import hexrules
from hexrules.api.asking import Answer
from hexrules.api.inputs import open_case
from hexrules.solve.solver import solve
from tests.benchmarks import by_hand
from tests.benchmarks.timing import Figure, best_times, process

FLOW, T_OUT = 8000 / 3600, 348.15
INPUTS = ["hot.mass_flow", "cold.t_out"]
# Transitional and turbulent flow both occur.
MILLION = {"hot.mass_flow": "1..5 kg/s:1000", "cold.t_out": "35..75 °C:1000"}


def one_point():
    chain = hexrules.compile_plan("required_area", [*INPUTS, "hot.film_dt"], "condenser")
    looped = hexrules.compile_plan("required_area", INPUTS, "condenser")
    assert np.isclose(chain(FLOW, T_OUT, 14.0), by_hand.area_for_film_dt(FLOW, T_OUT, 14.0), rtol=1e-9)
    assert np.isclose(looped(FLOW, T_OUT), by_hand.area(FLOW, T_OUT), rtol=1e-9)
    times = best_times(
        lambda: chain(FLOW, T_OUT, 14.0),
        lambda: by_hand.area_for_film_dt(FLOW, T_OUT, 14.0),
        lambda: looped(FLOW, T_OUT),
        lambda: by_hand.area(FLOW, T_OUT),
        calls=2000,
        runs=15,
    )
    yield Figure("Compiled plan, one point", times[0], "plain Python", times[1], 2)
    yield Figure("The same with the wall-temperature loop", times[2], "plain Python", times[3], 2)


def million_points():
    def swept():
        return hexrules.sweep("condenser", vary=MILLION, show="required_area")

    result = swept()
    flow, t_out = (result[name].magnitude for name in INPUTS)
    assert np.allclose(result["required_area"].magnitude, by_hand.areas(flow, t_out), rtol=1e-8)
    own, reference = best_times(swept, lambda: by_hand.areas(flow, t_out))
    _, peak = process(
        "-c", f"import hexrules; hexrules.sweep('condenser', vary={MILLION}, show='required_area')"
    )
    yield Figure("A million points, with the loop and flags", own, "NumPy", reference, 1.6, peak, 500)


def twelve_steps():
    case = open_case("condenser", {"hot.film_dt": "14 K", "mean_dt": "33.24 K"})
    printed = handcalc()(by_hand.twelve_steps)
    streams = (992, 6e-4, 0.65, 740, 4.59e-4, 0.16)
    numbers = (FLOW, 840e3, 4200, 20, 75, 0.025, 0.0025, 404, 4, *streams, 46.5, 14, 33.24)
    steps = solve(case, "required_area").steps
    assert sum(step.origin == "derived" for step in steps.values()) == 12
    assert np.isclose(steps["required_area"].value, printed(*numbers)[1])
    own, reference = best_times(
        lambda: Answer(solve(case, "required_area")).render("latex"), lambda: printed(*numbers), calls=3
    )
    yield Figure("Solve, trace and render 12 steps to LaTeX", own, "handcalcs", reference, 0.5)
