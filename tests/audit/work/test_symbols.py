"""What a symbol means depends on where it stands."""

import pytest

REUSED = {
    "another variant": "Варіант 1\nρ_р = 850 кг/м³\nm = ρ_р·V = 850·2 = 1700 кг\n"
    "Варіант 2\nG = ρ_р·Q = 790·3 = 2370 кг/с",
    "another machine": "N_ном = 11 кВт\nM_1 = N_ном/ω = 11000/150 = 73,3 Н·м\nДля вентилятора:\n"
    "M_2 = N_ном/ω = 4000/150 = 26,7 Н·м",
    "another stream": "# Труби\nw = 1,2 м/с; d = 0,016 м\nRe = w·d/ν = 1,2·0,016/8e-7 = 24000\n"
    "# Кожух\nRe = w·d/ν = 0,45·0,02/6e-7 = 15000",
    "only ever used": "A = b_к·h = 0,3·2 = 0,6 м²\nP = 2·(b_к + l) = 2·(0,7 + 3) = 7,4 м",
    "a legend further below": "k_з = 1,2\nN = k_з·N_0 = 1,2·5 = 6\n# Другий насос\n"
    "P = k_з·P_0 = 1,7·4 = 6,8\nE = P·τ = 6,8·10 = 68\nде k_з = 1,7 – запас; τ = 10 – час роботи.",
    "adopted in words": "n_р = 47/7,3 = 6,44\nПриймаємо 8 рядів.\nH = n_р·s = 8·0,05 = 0,4 м",
    "adopted in the line": "z_б = 920/86 = 10,7 ≈ 12\nF = P/z_б = 600/12 = 50 Н",
    "given anew, unreadably": "w_т = 1,2 м/с\nw_т = f(⍰) = 2,1 м/с\nq = w_т^2/2 = 2,1^2/2 = 2,205",
    "mentioned in prose": "d_ш = √(4·0,0054/3,14) = 0,083 м\nБеремо трубу з отвором 52 мм.\n"
    "f = π·d_ш^2/4 = 3,14·0,052^2/4 = 0,00212 м²",
    "a percentage": "r_п = 36,5\nC = r_п·K = 0,365·200 = 73",
    "in another order": "k_а = 1; k_б = 1,03\nλ = λ_0·k_б·k_в·k_а = 0,048·1·1,03·1,5 = 0,074",
}


@pytest.mark.parametrize("text", REUSED.values(), ids=REUSED)
def test_a_symbol_with_another_value_is_not_accused(audit_text, text):
    entries = audit_text(text).entries
    assert entries[-1].status == "ok"
    assert not any(entry.status == "fault" or entry.is_doubt for entry in entries)


def test_one_misprinted_datum_is_one_fault(audit_text, reasons):
    report = audit_text(
        "ρ_в = 9960 кг/м³\nV_1 = G_1/ρ_в = 5/996 = 0,00502\nw = q/(ρ_в·f) = 3/(996·0,02) = 0,151"
    )
    assert reasons(report) == [(1, "misprinted_datum")]
    assert [(entry.status, entry.right) for entry in report.entries] == [
        ("fault", 996),
        ("ok", None),
        ("ok", None),
    ]


@pytest.mark.parametrize("symbol", ["Δtсер.л", "I′_р", "I_{р}^{`}", "t_{ст.1}"])
def test_a_symbol_is_followed_in_each_of_its_forms(audit_without_rules, symbol):
    (fault,) = audit_without_rules(f"{symbol} = 18\nF = Q/{symbol} = 900/27 = 33,3").faults
    assert (fault.kind, fault.right) == ("substitution", pytest.approx(50))


def test_a_wrong_sum_is_not_given_a_second_cause_that_is_unsure(audit_without_rules):
    text = "a_1 = k·l/U_н^2 = 4·50/10^2 = 2\nДруга лінія:\na_2 = k·l/U_н^2 = 9·2/6^2 = 0,73"
    (fault,) = audit_without_rules(text).faults
    assert ([finding.kind for finding in fault.findings], fault.right) == (["arithmetic"], 0.5)
