import pytest
from scipy import special

from hexrules.knowledge.functions import FUNCTIONS


@pytest.mark.parametrize("name", ["ber", "bei", "berp", "beip"])
def test_kelvin_functions_agree_with_scipy(name):
    for x in (0, 0.01, 0.5, 2, 7.3, 10, 18, 29, 39.9, 40.1, -0.5, -7.3, -55):
        assert FUNCTIONS[name].call(x) == pytest.approx(getattr(special, name)(x), rel=1e-7)


@pytest.mark.parametrize("name", ["ber", "bei", "berp", "beip"])
def test_kelvin_functions_of_a_large_argument_agree_with_scipy(name):
    for x in (40.001, 47, 63.5, 100, 333, 900):
        assert FUNCTIONS[name].call(x) == pytest.approx(getattr(special, name)(x), rel=1e-10)


def test_a_kelvin_function_beyond_a_float_is_undefined():
    with pytest.raises(OverflowError):
        FUNCTIONS["ber"].call(2000)
