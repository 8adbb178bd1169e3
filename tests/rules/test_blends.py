"""A stream that changes phase over a range is never calculated at one temperature in silence."""

import pytest

import hexrules

R407C = {"fluid": "R407C", "pressure": "1.5 MPa"}


def answer(name, **hot):
    return hexrules.ask(name, values={"hot": hot})


@pytest.mark.parametrize(
    ("name", "data"),
    [
        ("hot.t_sat", {}),
        ("hot.t_sat", {"process": "condensing", "fluid": "фреон R-407С"}),
        ("duty", {"process": "condensing", "mass_flow": "1 kg/s"}),
        ("hot.pressure", {"process": "condensing", "pressure": None, "t_sat": "33.836 °C"}),
    ],
)
def test_a_glide_is_one_warning_with_both_ends(name, data):
    (warning,) = answer(name, **R407C | data).warnings
    assert "dew_point = 38.97 °C" in warning and "bubble_point = 33.8" in warning


@pytest.mark.parametrize("fluid", ["R404A", "R410A", "R134a"])
def test_a_small_glide_or_none_is_no_warning(fluid):
    assert not answer("hot.t_sat", fluid=fluid, pressure="1.5 MPa", process="condensing").warnings


def test_a_blends_vapour_may_not_cool_below_its_dew_point():
    cooled = R407C | {"mass_flow": "1 kg/s", "t_in": "70 °C"}
    assert not answer("duty", **cooled, t_out="42 °C").warnings
    with pytest.raises(hexrules.InputError, match="would condense"):
        answer("duty", **cooled, t_out="36 °C")


def test_a_wide_mixture_is_warned_of_in_a_single_question():
    mixture = {"components": {"benzene": 0.5, "toluene": 0.5}, "pressure": "0.1 MPa", "process": "condensing"}
    (warning,) = answer("hot.t_sat", **mixture).warnings
    assert "98.3 °C" in warning
