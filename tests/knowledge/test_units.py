import math
from decimal import Decimal

import pint
import pytest

from hexrules import InputError
from hexrules.knowledge.loading import load_knowledge
from hexrules.knowledge.numbers import number_text, readable, significant, split_number
from hexrules.knowledge.schema import Quantity
from hexrules.knowledge.units import parse_unit
from hexrules.knowledge.values import read_unit, to_si

read = load_knowledge().read


@pytest.mark.parametrize(
    ("unit", "si"),
    [
        ("kcal", 4186.8),
        ("Gcal/h", 1.163e6),
        ("ат", 98066.5),
        ("кгс/см²", 98066.5),
        ("кг/см2", 98066.5),
        ("атм", 101325),
        ("t", 1000),
        ("т/ч", 1000 / 3600),
        ("кг/год", 1 / 3600),
        ("нм³/хв", 1 / 60),
        ("мм рт. ст.", 133.3224),
        ("ккал/(м2·год·°С)", 1.163),
        ("кДж/кг·К", 1000),
        ("kg m^-3", 1),
        ("m**2", 1),
        ("mW", 1e-3),
        ("квт", 1000),
        ("lb/hour", 0.45359237 / 3600),
    ],
)
def test_a_unit_has_its_engineering_size(unit, si):
    assert parse_unit(unit).factor == pytest.approx(si, rel=1e-6)


@pytest.mark.parametrize(
    "unit", ["Вт/(м2·К)", "Вт/м2К", "W/m²/K", "W/(m^2*degC)", "Вт/(м²·°С)", "Bт/(м²·K)", "W·m⁻²·K⁻¹"]
)
def test_spellings_of_one_unit_agree(unit):
    assert read("overall_coefficient", f"850 {unit}") == pytest.approx(850)


@pytest.mark.parametrize(
    "typed", ["3 barg", "3 bar (gauge)", "3 bar g", "0,3 МПа (надл.)", "0.3 МПа изб.", "3.059149 ати"]
)
def test_gauge_pressure_counts_from_the_atmosphere(typed):
    assert read("hot.pressure", typed) == pytest.approx(401325, rel=1e-6)


def test_capitals_are_read_in_the_only_way_that_fits():
    assert read("hot.mass_flow", "3600 KG/H") == pytest.approx(1)


def test_a_gauge_quantity_takes_plain_and_absolute_units():
    assert read("shell.design_pressure", "0.3 MPa") == pytest.approx(3e5)
    assert read("shell.design_pressure", "401325 Pa (abs)") == pytest.approx(3e5)


def test_degrees_celsius_are_a_temperature_or_a_difference_by_the_quantity():
    assert read("hot.t_in", "40 °С") == pytest.approx(313.15)
    assert read("mean_dt", "40 °C") == 40
    assert read("hot.t_in", "104 °F") == pytest.approx(313.15)


def test_pint_quantities_come_from_any_registry():
    units = pint.UnitRegistry()
    assert read("hot.mass_flow", units.Quantity(7.2, "tonne/hour")) == pytest.approx(2)
    assert read("hot.t_in", units.Quantity(40, "degC")) == pytest.approx(313.15)
    assert read("mean_dt", units.Quantity(40, "degC")) == pytest.approx(40)
    assert read("area_margin", units.Quantity(10, "percent")) == pytest.approx(0.1)
    assert read("overall_coefficient", units.Quantity(2, "kW/m**2/K")) == pytest.approx(2000)
    with pytest.raises(InputError, match="wrong dimension"):
        read("hot.mass_flow", units.Quantity(2, "kg"))


@pytest.mark.parametrize(
    ("name", "typed", "cause"),
    [
        ("hot.mass_flow", "8000", "unit is missing"),
        ("hot.mass_flow", "8000 kg", "wrong dimension"),
        ("hot.mass_flow", "-2 kg/s", "greater than zero"),
        ("hot.mass_flow", "nan kg/s", "not a number"),
        ("hot.mass_flow", "1e999 kg/s", "not a number"),
        ("hot.mass_flow", "1.234,5 kg/s", "not a number"),
        ("hot.mass_flow", "2 kg/(s", "not known"),
        ("hot.pressure", "0.2 mpa", "could be any of MPa, mPa"),
        ("hot.t_in", "-300 °C", "absolute zero"),
        ("cold.pressure_drop", "1 barg", "another kind"),
        ("tubes.count", "40.5", "whole number"),
        ("tubes.count", "40 m", "pure number"),
        ("hot.side", "shel", "Did you mean shell"),
        ("hot.mas_flow", "1 kg/s", "Did you mean hot.mass_flow"),
    ],
)
def test_unusable_values_are_refused_with_their_cause(name, typed, cause):
    with pytest.raises(InputError, match=cause):
        read(name, typed)


@pytest.mark.parametrize(
    ("typed", "number"),
    [
        ("31 902", "31902"),
        ("6,53·10⁻⁴", "6.53e-4"),
        ("8·10³", "8000"),
        ("8*10^3", "8000"),
        ("10⁻³", "0.001"),
        ("−1,5", "-1.5"),
    ],
)
def test_numbers_as_people_type_them(typed, number):
    assert split_number(f"{typed} kg") == (Decimal(number), "kg")


def test_numbers_are_printed_to_significant_figures():
    assert number_text(significant(6.53e-4 / 992, 3), "en") == "6.58·10⁻⁷"
    assert number_text(significant(2.675, 3), "uk") == "2,68"
    assert number_text(readable(101325.0), "en") == "101325"
    assert number_text(readable(-0.0), "en") == "0"


# Each row is one value, by the definitions of the units, and the ways that people write it.
SPELLINGS = [
    ("mean_dt", 40, "40 deg C|40 deg. C|40 degrees Celsius|40 deg K|40 ° K|40 C°|40°|40 град. С|72 deg F"),
    ("mean_dt", 40, "40 delta_degC|40 kelvins|40 degree_Celsius"),
    ("hot.t_in", 293.15, "20 0С|20 ºС|20 ОС|20 о С|20 *С|20 гр. С|20 градусів Цельсія|20 DEG C|68 ℉|20 deg"),
    ("hot.t_in", 283.15, "10⁰С|10 ⁰C|10 0С"),
    ("hot.mass_flow", 2, "7,2 MT/h|7.2 mt/hr|7,2 тонн/год|7,2 тонн на годину|7,2 т\\год|7.2 tph|7.2 Mg/h"),
    ("hot.mass_flow", 2, "7,2 тис. кг/год|7,2 тыс. кг/ч|2 kilograms per second|2 [кг/с]|2 кг·с–1|2 kг/c"),
    ("hot.heat_capacity", 4190, "4,19 кДж/кгК|4.19 kJ/kg-K|4,19 кДж/(кг•К)|4,19 кДж/кг°С|4.19 KJ/KGK"),
    ("hot.heat_capacity", 4190, "4,19 кДж/(кг·0С)|4.19 kJ/(kg deg C)|4.19 kJ/kg.deg|4,19 кДж/(кг х К)"),
    ("hot.conductivity", 0.5815, "0,5815 Вт/мК|0.5815 W/mK|581.5 mW/mK|0,5 ккал/мч°С|0.5815 W/Km"),
    ("hot.conductivity", 418.68, "1 кал/(см.град.с)|1 кал/(см с °С)"),
    ("overall_coefficient", 1163, "1163 W/m2-K|1163 Вт/(кв.м·К)|1000 ккал/м2чград|1163 Вт/(м2 0С)"),
    ("hot.fouling", 2e-4, "1/5000 м2·К/Вт|1/5 000 (м²·К)/Вт|2·10-4 м2К/Вт|2 х 10 -4 m2K/W"),
    (
        "hot.viscosity",
        6e-4,
        "0,6·10-3 Па·с|0.6 mPas|0,6 мПас|0.6 MPA·S|0.6 cps|6e-4 kg/ms|0,006 П",
    ),
    ("hot.pressure", 196133, "2 ata|2 АТА|2 KG/CM2|0,196133 Мпа|0.196133 MPA|1961,33 гПа|196,133 kПа"),
    ("hot.pressure", 297458, "2 ati|2 кг/см2 изб.|2 kg/cm2g|196.133 kilopascals (gauge)"),
    (
        "hot.normal_volume_flow",
        1,
        "3,6 тис. нм3/год|3600 НМ3/ГОД|3600 н.м3/год|3600 м3/год за н.у.",
    ),
    ("required_area", 5, "5 кв.м|5 м.кв.|5 sq m|5 М2"),
    ("tubes.length", 3.048, "10 ft|120 inches|3,048 метри|3048 millimeters"),
    ("flange.allowable_rotation", math.pi / 360, "0.5°|0.5 deg|0,5 град"),
]


@pytest.mark.parametrize(
    ("name", "si", "typed"), [(name, si, typed) for name, si, row in SPELLINGS for typed in row.split("|")]
)
def test_units_as_people_spell_them(name, si, typed):
    assert read(name, typed) == pytest.approx(si, rel=1e-6)
    number, spelling = split_number(typed)
    for lang in ("en", "uk"):  # and what is printed for the unit means the same
        shown = read_unit(load_knowledge().quantities[name], spelling).text(lang)
        assert read(name, f"{number} {shown}") == pytest.approx(si, rel=1e-6)


@pytest.mark.parametrize(
    ("name", "typed", "cause"),
    [
        ("mean_dt", "40 rad K", "not known"),
        ("mean_dt", "40 % K", "not known"),
        ("mean_dt", "40 mK", "not known"),
        ("hot.mass_flow", "8 deg kg/h", "not known"),
        ("tubes.count", "40 rad", "pure number"),
        ("area_margin", "10°", "pure number"),
        ("hot.mass_flow", "8 kg/hs", "not known"),
        ("hot.mass_flow", "8 ct/h", "not known"),
        ("tubes.length", "3 pm", "not known"),
        ("tubes.length", "3 dam", "not known"),
        ("required_area", "5 mm", "wrong dimension"),
        ("hot.pressure", "0,2 мПа", "If MPa is meant"),
        ("duty", "1,8 мВт", "If MW is meant"),
        ("hot.viscosity", "0.6 MPa·s", "If mPa·s is meant"),
        ("hot.mass_flow", "8 Mt/h", "If t/h is meant"),
        ("hot.mass_flow", "8 тыс. т/год", "could be any"),
        ("hot.t_in", "90/70 °C", "not known"),
        ("hot.viscosity", "0,6·103 Па·с", "not known"),
        ("tubes.length", "10-12 m", "not known"),
        ("hot.fouling", "1/0 m2·K/W", "not a number"),
    ],
)
def test_a_reading_that_nobody_could_mean_is_refused(name, typed, cause):
    with pytest.raises(InputError, match=cause):
        read(name, typed)


def test_a_rule_may_declare_a_unit_that_nobody_would_type_elsewhere():
    drift = Quantity(
        name="drift", title={"en": "a", "uk": "а"}, unit=parse_unit("K"), display=parse_unit("mK")
    )
    assert to_si(drift, "5 mK") == pytest.approx(0.005)


@pytest.mark.parametrize("word", ["мс", "Пас", "gH", "d", "П", "MT", "гр", "кгК"])
def test_in_running_text_only_plain_units_are_units(word):
    with pytest.raises(InputError):
        parse_unit(word, listed_only=True)
