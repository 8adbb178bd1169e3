"""One small work for each reason code, and for each way of being right that resembles it.

A row is the work, the line at fault, the reason and the right value, which was worked by hand.
"""

import pytest

CONDENSATION = "α = 0,728·0,6·(0,68^3·950^2·{r}·9,81/(0,00026·5·0,025))^0,25 = {result} Вт/(м2·К)"
TUBES = "Труби 25×2 мм, кількість труб 100, число ходів 2, довжина труб 3 м.\n"
SHELL = (
    "p = 1,6 МПа; D = 600 мм; [σ] = 140 МПа; φ = 0,9\ns_p = p·D/(2·[σ]·φ − p) = 1,6·600/(2·140·0,9 − 1,6) = "
)

FAULTS = [
    # Arithmetic
    ("a = 12,5·3,2 = 47,3", 1, "wrong_sum", 40),
    ("S = 7·10³ = 8000 м", 1, "wrong_sum", 7000),
    ("ν = 6,53e-4/992 = 6,58e-8", 1, "decimal_point", 6.583e-7),
    ("Pr = 4180·0,000804/0,618 = 5,34", 1, "wrong_sum", 5.438),
    ("Re = 0,61·0,37·6,386/0,00023 = 6627", 1, "transposed_result", 6267),
    ("a = 1,964·11,86 = 23,29\nb = 1,25·11,86 = 23,29", 2, "copied_result", 14.825),
    ("δ = 0,02 м\nR = δ/λ + r = 0,02/17,5 + 1/5800 = 2,867e-4", 2, "other_number_used", 1.3153e-3),
    ("A = 3,14·0,43^2/4 = 0,338", 1, "power_skipped", 0.14515),
    ("Δ = 55/ln(68/13) = 76,5", 1, "other_logarithm", 33.24),
    ("a = b − c = 7,13 − 2,41 = 9,54", 1, "sign_misprinted", 4.72),
    ("a = 7,13·2,41·3,3 = 17,18", 1, "number_skipped", 56.7),
    ("a = 5/(3 − 3) = 5", 1, "no_value", None),
    ("a = 2·(3,0 + 4,0) = 2·8,0 = 14,0", 1, "wrong_step", 14),
    ("p = 1,5 МПа\nP_R = p + 0,1 = 1,5 + 0,1 = 1,5 МПа", 2, "wrong_sum", 1.6),
    ("δ = 0,002 м; λ = 17,5 Вт/(м·К)\nR = δ/λ = 0,02/17,5 = 1,143e-4", 2, "misprint", 1.143e-4),
    # Substitution
    ("k = 1,3\nc_v = c_p/k\nc_v = 6,06/1,13 = 5,36", 3, "other_number", 4.662),
    ("λ_в = 0,618 Вт/(м·К)\nα = Nu·λ_в/d = 56·0,681/0,02 = 1907 Вт/(м2·К)", 2, "transposed_number", 1730.4),
    ("d = 32 мм\ne = Δ/d = 0,0002/0,32 = 0,000625", 2, "misplaced_point", 0.00625),
    ("D_б = 476 мм; D_п = 446 мм\nD_с = D_п − b = 476 − 15 = 461 мм", 2, "number_of_other_symbol", 431),
    ("h = λ·D = 0,3·400 = 120 мм\nде λ = 0,47 – коефіцієнт", 1, "other_number", 188),
    ("| Густина | ρ_в | кг/м³ | 996 |\nV = G/ρ_в = 5/870 = 0,00575 м³/с", 2, "other_number", 0.00502),
    ("G_п = 1120/2200 = 0,509 кг/с\nV = G_п/ρ\nде G_п = 0,514 кг/с – витрата пари", 3, "misquoted", 0.509),
    ("s_0 = 32 мм; s = 6 мм\n$s_0 > s(32\\text{ мм} > 10\\text{ мм})$", 2, "other_number", None),
    ("Густина суміші:\nρ = 0,7·1,1 + 0,06·17 + 0,294·8,5 = 4,29", 2, "fractions_exceed_whole", None),
    ("Варіант 1\nk = 6\nF = Q/k = 42/6 = 7\nВаріант 2\nk = 21\nF = Q/k = 42/6 = 7", 6, "other_number", 2),
    ("N = P/η = 7,4/0,62 = 11,9 кВт\nде η = 0,92 – ККД передачі", 1, "other_number", 8.043),
    # Units
    (CONDENSATION.format(r="2230", result="1624"), 1, "wrong_unit", 9133),
    ("λ = 0,11·(0,2/0,021 + 68/20000)^0,25 = 0,193", 1, "wrong_unit", 0.03709),
    (
        "Δp = 0,1 МПа; ρ = 740 кг/м3\nH = Δp/(ρ·g) + H_г + h = 0,1/(740·9,81) + 6 + 4 = 10 м",
        2,
        "wrong_unit",
        23.78,
    ),
    ("G = 2 кг/с; r = 840 кДж/кг\nQ = G·r = 2·840 = 1680 Вт", 2, "wrong_unit", 1.68e6),
    ("T = 77 °C; T_0 = 273 К\nV = V_0·T/T_0 = 25·77/273 = 7,05", 2, "celsius_for_kelvin", 32.07),
    ("p = 760 мм рт. ст. = 10,13 кПа", 1, "wrong_conversion", 101.3),
    ("ΔP = 5000 + 5097 = 10097 Па = 101 кПа", 1, "wrong_conversion", 10.097),
    ("V = 6 м³; h = 2 м\nF = V/h = 6/2 = 3 м³", 2, "result_dimension", None),
    # Formulas
    ("Nu = 0,21·20000^0,8·4^0,43 = 1052", 1, "wrong_constant", 105.2),
    ("Nu = 0,021·20000^0,6·4^0,43 = 14,5", 1, "wrong_exponent", 105.2),
    (TUBES + "Σξ = 2·ξ_1 + 2·ξ_2 + ξ_3·(z − 1) = 2·1,5 + 2·1 + 2,5·(2 − 1) = 7,5", 2, "erratum", 9.5),
    (
        "G = 5 кг/с; ρ = 850 кг/м3; w = 1,2 м/с\nd = √(G/(π·ρ·w)) = √(5/(3,14·850·1,2)) = 0,0395 м",
        2,
        "missing_factor",
        0.079,
    ),
    # Ranges
    ("Nu = 0,021·4000^0,8·4^0,43 = 29,0", 1, "other_regime", 25.33),
    ("λ = 0,316/Re^0,25 = 0,316/900000^0,25 = 0,0103", 1, "outside_range", None),
    # Properties and tables
    ("Температура кипіння бензолу при тиску 0,1 МПа дорівнює 60 °C.", 1, "far_from_reference", 79.6),
    ("Вязкость воды при 20 °С μ = 0,01 Па·с", 1, "far_from_reference", 1.002e-3),
    ("The density of toluene is 8670 kg/m³.", 1, "outside_reference", 867),
    ("Холодний теплоносій (вода).\nГустина холодного теплоносія ρ = 99,6 кг/м³", 2, "outside_reference", 996),
    (TUBES + "Площа перерізу одного ходу по трубах 0,17 м²", 2, "against_geometry", 0.01732),
    (TUBES + "Поверхня теплообміну F = 31 м²", 2, "against_geometry", 23.56),
    ("Площа перерізу болта М16 f = 2,35·10^-4 м²", 1, "against_geometry", 1.44e-4),
    (
        "Допустиме напруження сталі 09Г2С при 90 °C 202 МПа.\n"
        "Допустиме напруження сталі 09Г2С при 20 °C 196 МПа.",
        1,
        "rises_with_temperature",
        None,
    ),
    # Verdicts
    ("D > 20·s (0,4 м > 20·0,032 = 0,64 м)", 1, "false_inequality", None),
    ("Re ≥ 10000\n8500 < 10000\nУмова виконується.", 3, "false_verdict", None),
    (
        SHELL + "3,83 мм\ns ≥ s_p + c = 3,83 + 1,5 = 5,33 мм\nПриймаємо s = 5 мм.",
        4,
        "adopted_too_small",
        5.33,
    ),
]

SOUND = [
    # w is printed as 1.2 and is really 1.24.
    "Re = 1,2·0,021·992/6,53e-4 = 38282",
    "Re = 1,2·0,021·992/6,53e-4 = 39558",
    "w = 6,2/5 = 1,2 м/с\nRe = w·d/ν = 1,2·0,021/6,58e-7 = 39574",
    "n = 312/141 = 2,21 ≈ 3",
    "G = 2 кг/с; c = 4190 Дж/(кг·К); Δt = 40 °C\nQ = G·c·Δt = 2·4190·40 = 335,2",
    "t = 20 °C = 293 К; p = 1 атм = 0,1 МПа",
    "p = 760 мм рт. ст. = 101,3 кПа; V = 120 нм³/хв = 2 нм3/с",
    TUBES + "Поверхня теплообміну 23,6 м². Поверхня теплообміну холодильника 31 м².",
    "n = 320 об/хв\nω = π·n/30 = 3,14·320/30 = 33,49 рад/с",
    # Letters are reused.
    "K = 1/0,0015 = 667 Вт/(м2·К)\n# Бак\nF = Q/(K·Δt)\nде K – коефіцієнт\nF = 115000/(60·42) = 45,6 м2",
    "t_см = 80 °C\nΔt = t_ст − t_2 = 70 − 20 = 50 °C",
    "p = 1,5 МПа; p_пр = 1,9 МПа\ns = p·D/(2·σ)\ns = 1,5·400/(2·150) = 2 мм\ns = 1,9·400/(2·250) = 1,52 мм",
    # Other handbooks' correlations, and corrections near 1.
    "Nu = 0,027·20000^0,8·4^0,33 = 117,7",
    "Nu = 0,023·20000^0,8·4^0,43 = 115,2",
    "Nu = 0,021·1,05·20000^0,8·4^0,43·(4/3)^0,25 = 118,7",
    CONDENSATION.format(r="2230000", result="9133"),
    # A pipe has no passes.
    TUBES + "Δp = (λ·L/d + Σξ)·ρ·w^2/2 = (0,03·40/0,05 + 12)·1000·1,5^2/2 = 40500 Па",
    "Густина води при 30 °C 996 кг/м³. Густина водяної пари 1,65 кг/м³. Густина повітря 1,2 кг/м³.",
    "Густина водного розчину етанолу 930 кг/м³.",
    "Теплопровідність стінки, яку омиває вода, 46,5 Вт/(м·К).",
    "Температура конденсації водяної пари при тиску 0,3 МПа 143,6 °C.",
    "σ = 2,088/0,0047 = 444 МПа < 230 МПа\nУмова не виконується, тому збільшуємо кількість болтів.",
    "d = √(4·0,0054/3,14) = 0,083 м\nПриймаємо d = 80 мм.",
    "w = 8,1/(992·0,011) = 0,74 м/с\nПриймаємо w = 0,6 м/с.",
]


@pytest.mark.parametrize(("text", "line", "reason", "right"), FAULTS, ids=[row[2] for row in FAULTS])
def test_a_fault_is_found_with_its_cause(audit_text, reasons, text, line, reason, right):
    report = audit_text(text)
    assert reasons(report) == [(line, reason)]
    assert report.faults[0].right == (right and pytest.approx(right, rel=0.005))
    assert all(why.text(lang) for why in report.faults[0].reasons for lang in ("en", "uk"))


@pytest.mark.parametrize("text", SOUND, ids=lambda text: text[:40])
def test_sound_work_is_not_accused(audit_text, text):
    assert {entry.status for entry in audit_text(text).entries} <= {"ok"}


def test_a_formula_s_finding_cites_its_rule(audit_text):
    (finding,) = audit_text("Nu = 0,21·20000^0,8·4^0,43 = 1052").faults[0].findings
    assert finding.rule == "nusselt-tubes-turbulent"
    assert ("sumdu-condenser", "8") in finding.sources
