import math
import re

import pytest

from hexrules.api.inputs import open_case
from hexrules.solve.design_task import whole_trace

_FUNCTIONS = {"ln": math.log, "lg": math.log10, "exp": math.exp, "sqrt": math.sqrt, "pi": math.pi}
_FUNCTIONS |= {name: getattr(math, name) for name in ("sin", "cos", "tan", "tanh", "ceil", "floor")}
_SPELLINGS = {
    "{,}": ".",
    r"\left|": "abs(",
    r"\right|": ")",
    r"\left": "",
    r"\right": "",
    r"\lceil": "ceil(",
    r"\lfloor": "floor(",
    r"\rceil": ")",
    r"\rfloor": ")",
    r"\cdot": "*",
    r"\times": "*",
    ";": ",",
    "}{": ")/(",
    r"\frac{": "((",
    "^": "**",
}


def _calculate(latex):
    """What a reader's calculator makes of printed arithmetic. It shares no code with the engine."""
    closers, pieces = [], []
    for token in re.split(r"(\\frac\{|\}\{|\{|\})", latex.replace("{,}", ".")):
        if token in (r"\frac{", "{"):
            closers.append("))" if token != "{" else ")")
        pieces.append(closers.pop() if token == "}" else "(" if token == "{" else token)
    text = "".join(pieces)
    for printed, python in _SPELLINGS.items():
        text = text.replace(printed, python)
    return eval(text.replace("\\", ""), dict(_FUNCTIONS))


@pytest.fixture(scope="session")
def calculate():
    return _calculate


@pytest.fixture(scope="session")
def small_case():
    """A water heater with only its thermal data."""
    return {
        "title": {"en": "Water heater", "uk": "Підігрівач води"},
        "given": {
            "hot": {"process": "condensing", "t_sat": "120 °C", "latent_heat": "2200 kJ/kg"},
            "cold": {
                "mass_flow": "2 kg/s",
                "heat_capacity": "4.19 kJ/(kg·K)",
                "t_in": "20 °C",
                "t_out": "60 °C",
            },
            "overall_coefficient": "1000 W/(m²·K)",
            "area": "5 m²",
        },
    }


@pytest.fixture(scope="session")
def condenser():
    return whole_trace(open_case("condenser"))
