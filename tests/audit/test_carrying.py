import pickle

import pytest

BOLTS = """
a = 2·3,5 = 9
F = 1,58·1,24 + 0,129 = 1,088 МН
σ = F/(n·f) = 1,088/(40·2,35e-4) = 116 МПа < 200 МПа
Умова виконується.
"""


def test_one_mistake_is_one_fault(audit_text):
    report = audit_text(
        """
Δt_б = 70 К; Δt_м = 10 К
Δt_ср = (Δt_б + Δt_м)/2 = (70 + 10)/2 = 40 К
F = Q/(K·Δt_ср) = 335 200/(800·40) = 10,5 м²
"""
    )
    assert [(entry.line, entry.status, entry.right) for entry in report.entries] == [
        (2, "fault", pytest.approx(30.83, abs=0.01)),
        (3, "carried", pytest.approx(13.59, abs=0.01)),
    ]


def test_a_result_is_followed_by_its_digits_and_through_a_change_of_unit(audit_without_rules):
    report = audit_without_rules("Q = 2,5·840 = 2310 кВт\nF = 2,31e6/(700·30) = 110 м²\nn = 110/0,25 = 440")
    assert [(e.status, round(e.right)) for e in report.entries] == [
        ("fault", 2100),
        ("carried", 100),
        ("carried", 400),
    ]
    assert report.faults[0].reach == 2


def test_a_value_keeps_its_fault_under_another_name(audit_without_rules):
    report = audit_without_rules("p_R = 1,1·2 = 3,2 МПа\np_м = p_R = 3,2 МПа\nF = p_м·A = 3,2·0,5 = 1,6 МН")
    assert (report.entries[-1].status, report.entries[-1].right) == ("carried", pytest.approx(1.1))


def test_a_line_that_takes_the_mended_value_is_right(audit_text):
    report = audit_text(
        "α2 = Nu·λ/d = 47,6·0,138/21 = 0,313 Вт/(м2·К)\n"
        "K = 1/(1/α1 + δ/λ + 1/α2) = 1/(1/9000 + 0,002/46,5 + 1/313) = 298,6 Вт/(м2·К)"
    )
    assert [entry.status for entry in report.entries] == ["fault", "ok"]


def test_a_result_with_a_wrong_unit_is_one_fault(audit_text):
    report = audit_text(
        "S = 0,024 м²; П = 10 м\nd = 4·S/П = 4·0,024/10 = 0,0096 мм\n"
        "α = Nu·λ/d = 650·0,55/0,0096 = 37240 Вт/(м²·К)"
    )
    assert [entry.status for entry in report.entries] == ["fault", "ok"]


def test_an_adopted_size_ends_the_chain(audit_without_rules):
    report = audit_without_rules(
        "s = 1,2 + 1,3 = 3,5 мм\nПриймаємо s = 4 мм.\nD_з = D + 2·s = 400 + 2·4 = 408 мм"
    )
    assert [entry.status for entry in report.entries] == ["fault", "ok", "ok"]


def test_a_fault_that_overturns_a_check_is_ranked_first(audit_without_rules):
    first, second = audit_without_rules(BOLTS).faults
    assert (first.line, second.line) == (2, 1)
    assert "222.1 MPa, which must be < 200 MPa" in first.consequences[0].text()
    assert not second.consequences


def test_a_check_that_fails_on_its_own_numbers_takes_its_verdict_with_it(audit_without_rules, reasons):
    report = audit_without_rules("σ = 2,088/(20·2,35e-4) = 159 МПа < 230 МПа\n\nУмова міцності виконується.")
    assert reasons(report) == [(1, "wrong_sum"), (3, "false_verdict")]
    assert report.summary["decisive"] == 2


def test_a_report_can_go_to_another_process(audit_text):
    report = audit_text(BOLTS + "Nu = 0,021·4000^0,8·4^0,43 = 29,0\nThe density of toluene is 8670 kg/m³.")
    assert pickle.loads(pickle.dumps(report)) == report
