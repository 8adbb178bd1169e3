"""A calculation is one thing, wherever its lines break. Each value was worked by hand."""

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

JOINED = [
    ("V = G/ρ\nV = 4,2/840\nV = 0,006 м³/с", 2, 0.005),
    ("V = G/ρ\nде G – витрата, кг/с;\nρ – густина, кг/м³.\nV = 4,2/840\nОтже, V = 0,006 м³/с", 4, 0.005),
    ("$$q = 3 \\cdot (2 + 5)$$\n\n$$q = 3 \\cdot 8$$\n\n$$q = 24$$", 1, 21),
    ("ln k = 0,5·ln 16\nk = 5,0", 1, 4),
    ("1/K = 1/400 + 1/1600\nK = 420 Вт/(м²·К)", 1, 320),
    ("d^2 = 4·0,0201/3,14\nd = 0,19 м", 1, 0.16),
    ("840 = 4,2·G·40\nG = 6,5 кг/с", 1, 5),
    ("α = 3·0,5·q^0,7\nα = 1,8·q^0,7", 1, 1.5),
    ("tg γ = 3/(2·1,5)\nγ = 52°", 1, 45),
    ("P = m·g =\n40·9,81 =\n492,4 Н", 2, 392.4),
    ("L = (C/P)^2 = 25\nwhere:\n- C = 30 kN is the rating\n- P = 3 kN is the load", 1, 100),
    ("s ≥ 2,4 + 1,5\ns ≥ 4,9 мм", 1, 3.9),
    ("9,0 ≥ 4·1,5 + 1\n9,0 ≥ 8,2", 1, 7),
    ("a = 3 м\nb = 4 м\nc = √(a^2 + b^2)\nc = 6,5 м", 4, 5),
]


@pytest.mark.parametrize(("text", "line", "right"), JOINED)
def test_a_wrong_result_on_another_line_is_found(audit_without_rules, text, line, right):
    (entry,) = audit_without_rules(text).entries
    assert (entry.line, entry.status, entry.right) == (line, "fault", pytest.approx(right, rel=0.002))


@pytest.mark.parametrize(
    "text",
    [
        "F = 2,5·3,1·4\nПриймаємо F = 40 м²",
        "F = a·b\nЗа каталогом найближчий апарат має F = 40 м²",
        "F = 2,5·3,1·4\n# Інший апарат\nF = 40 м²",
        "a = 3 м; b = 4 м\nF = a·b\nде F = 40 м² – площа підлоги",
    ],
)
def test_another_value_of_the_symbol_is_not_taken_for_the_result(audit_without_rules, text):
    assert {entry.status for entry in audit_without_rules(text).entries} <= {"ok", "unchecked"}


def test_a_formula_with_no_numbers_is_worked_in_the_units_stated(audit_without_rules):
    (entry,) = audit_without_rules("Q = 360 кВт; K = 600 Вт/(м²·К); Δt = 30 К\nF = Q/(K·Δt) = 20 м²").entries
    assert (entry.status, entry.recomputed) == ("ok", pytest.approx(20))


def test_a_formula_whose_values_are_missing_is_listed(audit_without_rules):
    (entry,) = audit_without_rules("F = Q/(K·Δt)\nF = 20 м²").entries
    assert (entry.status, entry.note.code) == ("unchecked", "audit.no_numbers")


def test_statements_parted_by_a_space_are_not_joined(audit_without_rules):
    entries = audit_without_rules("$n_1 = 650/26 = 25 n_2 = 390/30 = 13$").entries
    assert [(entry.status, entry.printed) for entry in entries] == [("ok", 25), ("ok", 13)]


@st.composite
def calculations(draw):
    """The members of each line of a chain of calculations, some of them wrong."""
    lines, value = [], draw(st.integers(12, 999)) / 10
    for index in range(1, draw(st.integers(2, 5))):
        b, c, d = (draw(st.integers(11, 97)) / 10 for _ in range(3))
        result = float(f"{value * (b + c) / d * draw(st.sampled_from([1, 1, 1.37, 0.61])):.4g}")
        steps = [f"{value:g}·({b} + {c})/{d}", f"{value:g}·{b + c:.1f}/{d}"][: draw(st.integers(1, 2))]
        formula = [f"x_{index - 1}·(b_{index} + c_{index})/d_{index}"] * draw(st.booleans())
        lines.append((f"x_{index}", [*formula, *steps, f"{result:g} м"]))
        value = result
    return lines


BREAKS = [" = ", " =\n= ", "\n= ", "\n{} = ", "\n\n{} = ", ",\nотже {} = "]


@settings(max_examples=60)
@given(calculations(), st.randoms(use_true_random=False))
def test_splitting_a_calculation_over_lines_changes_no_verdict(audit_text, lines, random):
    def verdicts(joint):
        texts = (
            f"{symbol} = {first}" + "".join(joint().format(symbol) + member for member in rest)
            for symbol, (first, *rest) in lines
        )
        entries = audit_text("\n".join(texts)).entries
        return [(entry.status, entry.kind, entry.printed, entry.right) for entry in entries]

    whole = verdicts(lambda: " = ")
    assert len(whole) == len(lines)
    assert verdicts(lambda: random.choice(BREAKS)) == whole
