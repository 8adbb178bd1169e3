"""Two real works, whose text is too scrambled to audit, entered as worksheets; and worksheets done right."""

from pathlib import Path

import pytest

from hexrules.api.auditing import audit
from hexrules.api.inputs import open_case
from hexrules.audit.worksheet.blank import blank_worksheet
from hexrules.audit.worksheet.file import read_worksheet
from hexrules.knowledge.values import amount
from hexrules.solve.design_task import whole_trace

WORKS = Path(__file__).parent / "works"


def entries_of(work):
    report = audit(WORKS / f"{work}.csv", case=WORKS / f"{work}.yaml").report
    return {entry.quantity: entry for entry in report.entries}, report.faults


def assert_faults(entries, right_values):
    found = {name: (entries[name].status, entries[name].right) for name in right_values}
    assert found == {name: ("fault", pytest.approx(value, rel=0.04)) for name, value in right_values.items()}


def test_the_heater_has_a_low_nusselt_number_and_steam_as_dense_as_water():
    entries, faults = entries_of("kpi-heater")
    assert_faults(entries, {"cold.nusselt": 74.9, "hot.inlet.actual_velocity": 25.7})
    assert faults[0].quantity == "cold.nusselt"
    assert (entries["area_margin"].status, entries["area_margin"].right) == (
        "carried",
        pytest.approx(41, abs=3),
    )
    assert "hot.density" in str(entries["hot.velocity"].reasons[0])
    assert entries["cold.friction_factor"].status == "fault"
    assert {entries[name].status for name in ("duty", "mean_dt", "cold.reynolds", "area")} == {"ok"}
    assert entries["tubes.conductivity"].status != "fault"  # nothing says what the tubes are made of


def test_the_heater_reads_the_wrong_row_for_its_tubesheet_and_has_no_thermal_load():
    entries, _ = entries_of("kpi-heater")
    assert_faults(entries, {"tubesheet.phi1": 5.37, "tubesheet.phi2": 3.58})
    assert entries["tubes.wall_temperature"].status == "fault"
    stress = entries["tubesheet.service.shell_stress"]
    assert (stress.status, stress.recomputed) == ("fault", pytest.approx(26))


def test_the_evaporator_has_47_times_its_steam_and_too_weak_a_pump():
    entries, _ = entries_of("sumdu-evaporator")
    assert_faults(entries, {"hot.mass_flow": 0.147, "mean_dt": 27.9, "area": 62.2, "pump.head": 23.7})
    assert_faults(entries, {"hot.flow_area": 0.023, "hot.inlet.bore": 125})
    films = ("hot.film_coefficient", "cold.film_coefficient", "cold.film_dt", "cold.kinematic_viscosity")
    assert {entries[name].status for name in films} == {"fault"}
    assert [entries[name].kind for name in ("cold.boiling_function", "pump.head")] == ["formula", "unit"]
    assert "18 m" in str(entries["pump.head"].consequences[0])
    assert entries["required_area"].status == "carried"
    assert entries["required_area"].right < 13


@pytest.mark.parametrize("example", ["condenser", "heater-task"])
def test_a_blank_worksheet_filled_in_rightly_to_three_figures_has_no_fault(example):
    trace = whole_trace(open_case(example))
    lines = ["quantity;value;unit"]
    for row in read_worksheet("blank.csv", blank_worksheet(trace, "csv")).rows:
        value, quantity = trace.steps[row.quantity].value, trace.knowledge.quantities[row.quantity]
        typed = value if isinstance(value, str) else f"{amount(quantity, value, digits=3).number:f}"
        lines.append(f"{row.quantity};{typed};{row.unit}")
    result = audit(("filled.csv", "\n".join(lines).encode()), case=example)
    assert result.faults == []
    assert result.summary["ok"] > 0.8 * result.summary["lines"]
