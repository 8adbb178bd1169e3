"""Steels by grade, thickness and temperature. Expected values are read from GOST 34233.1 by hand."""

import csv

import pytest

from hexrules.basics.errors import InputError
from hexrules.knowledge.loading import load_knowledge
from hexrules.solve.case_file import load_case
from hexrules.solve.solver import solve

KNOWLEDGE = load_knowledge()
MPA = 1e6


def value(name, values):
    return solve(load_case(KNOWLEDGE, values=values), name).steps[name].value


def steel(grade, celsius, **more):
    return {"shell": {"material": grade, "design_temperature": f"{celsius} °C", **more}}


@pytest.mark.parametrize(
    ("typed", "grade"),
    [
        ("09G2S", "09Г2С"),
        ("09г2с", "09Г2С"),
        ("12X18H10T", "12Х18Н10Т"),
        ("12Kh18N10T", "12Х18Н10Т"),
        ("Ст3сп", "Ст3"),
        ("Сталь 20", "20"),
        (20, "20"),
        ("20K", "20К"),
    ],
)
def test_grades_are_known_in_both_alphabets(typed, grade):
    assert KNOWLEDGE.read("shell.material", typed) == grade


@pytest.mark.parametrize(
    ("given", "stress"),
    [
        (steel("09G2S", 90), 179),  # 179.4, rounded down
        (steel("16GS", 120, thickness="32 mm"), 174.5),
        (steel("16GS", 120, thickness="36 mm"), 157.5),
        (steel("St3", 100, thickness="22 mm"), 134),
        (steel("09G2S", 100, diameter="273 mm", thickness="8 mm"), 160),  # pipe
        (steel("12Kh18N10T", -30), 184),
        (steel("20", 400), 92),
        (steel("20", 400) | {"service_life": "20 year"}, 74),
    ],
)
def test_allowable_stress(given, stress):
    assert value("shell.allowable_stress", given) == pytest.approx(stress * MPA)


def test_a_table_is_not_extrapolated():
    with pytest.raises(InputError, match="430"):
        value("shell.allowable_stress", steel("St3", 450))


def test_an_unknown_steel_gets_no_other_steel_s_stress():
    with pytest.raises(InputError):
        value("shell.allowable_stress", steel("15ХМ", 100))


def test_a_rating_does_not_invent_the_steel():
    with pytest.raises(InputError, match=r"shell\.material"):
        value("shell.allowable_stress", {"shell.design_temperature": "100 °C"})


def test_acetic_acid_makes_only_the_parts_that_it_wets_stainless():
    given = {"task": "design", "hot.side": "shell", "hot.fluid": "water", "cold.fluid": "acetic acid"}
    steels = [value(f"{part}.material", given) for part in ("shell", "head", "tubes", "tubesheet")]
    assert steels == ["09Г2С", "12Х18Н10Т", "12Х18Н10Т", "12Х18Н10Т"]


def test_a_recalled_weld_factor_is_shown_as_unverified():
    trace = solve(load_case(KNOWLEDGE, values={"shell.weld": "one-sided"}), "shell.weld_factor")
    step = trace.steps["shell.weld_factor"]
    assert (step.value, step.is_unverified) == (0.65, True)


@pytest.mark.parametrize(
    ("file", "name", "temperature", "column", "factor"),
    [
        ("elastic_modulus", "shell.elastic_modulus", "t_C", "E_MPa", MPA),
        ("linear_expansion", "shell.linear_expansion", "t_upper_C", "alpha_1e-6_per_K", 1e-6),
    ],
)
def test_every_grade_follows_its_class(shared, file, name, temperature, column, factor):
    lines = (shared / "reference" / "mechanical" / f"{file}.csv").read_text(encoding="utf-8").splitlines()
    rows = [row for row in csv.DictReader(lines) if row["use"] == "vessel"]
    found = [value(name, steel(row["grade"], row[temperature])) for row in rows]
    assert found == pytest.approx([float(row[column]) * factor for row in rows])
