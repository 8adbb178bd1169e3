"""The five works as bundled examples, against their recomputed results."""

import re
from functools import cache
from pathlib import Path

import pytest
import yaml

from hexrules.api.inputs import open_case
from hexrules.files.yaml_text import parse_yaml
from hexrules.knowledge.loading import load_knowledge
from hexrules.knowledge.values import to_si
from hexrules.solve.evaluation import Evaluation
from hexrules.solve.solver import solve

RESULTS = parse_yaml(Path(__file__).with_name("worked_results.yaml").read_text(encoding="utf-8"))
WORKS = ["sumdu-condenser", "sumdu-reboiler", "sumdu-evaporator", "sumdu-gas-cooler", "kpi-heater"]


@cache
def evaluation(example):
    return Evaluation(open_case(example))


def assert_close(knowledge, name, value, typed, tolerance):
    """In the unit shown, so that a temperature is compared in °C."""
    quantity = knowledge.quantities[name]
    zero = quantity.display.offset if quantity.kind == "temperature" else 0
    assert value - zero == pytest.approx(to_si(quantity, typed) - zero, rel=tolerance), name


@pytest.mark.parametrize(
    ("example", "name"), [(example, name) for example in RESULTS for name in RESULTS[example]]
)
def test_a_result_is_within_one_percent(example, name):
    worked = evaluation(example)
    assert_close(worked.knowledge, name, worked.value(name), RESULTS[example][name], 0.01)


def test_the_results_at_the_foot_of_the_reference_case(shared):
    path = shared / "cases" / "condenser.yaml"
    foot = path.read_text(encoding="utf-8").partition("# Results")[2]
    plain, _, overridden = foot.partition("# With the author's")
    for text, values, count in (
        (plain, {}, 17),
        (overridden.partition("\n")[2], {"cold.flow_area": "0.011 m²"}, 3),
    ):
        case = open_case(path, values)
        results = re.findall(r"(?<=  )([a-z_.]+) (\d.*?)(?=  |$)", text, re.MULTILINE)
        assert len(results) == count
        for name, typed in results:
            assert_close(case.knowledge, name, solve(case, name).steps[name].value, typed, 0.005)


def cited(work):
    knowledge = load_knowledge()
    entries = [*knowledge.rules.values(), *knowledge.tables.values()]
    return {source.eq for entry in entries for source in entry.sources if source.work == work and source.eq}


@pytest.mark.parametrize("work", WORKS)
def test_every_equation_and_section_is_cited_and_no_other(work, shared):
    sheet = yaml.load(
        (shared / "sources" / f"{work}.formulas.yaml").read_text(encoding="utf-8"), yaml.BaseLoader
    )
    assert cited(work) == {entry["eq"].split()[0] for entry in sheet}
