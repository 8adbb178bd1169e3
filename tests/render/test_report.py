import json
import re
from dataclasses import replace
from string import Formatter

import pytest
from lxml import html

from hexrules.audit.examining import audit_document
from hexrules.audit.readers.document import Document, Line
from hexrules.audit.report.entries import Entry, Report
from hexrules.basics.errors import InputError
from hexrules.basics.resources import TEMPLATES
from hexrules.basics.wording import phrases
from hexrules.files.yaml_text import parse_yaml
from hexrules.knowledge.loading import load_knowledge
from hexrules.render.report import explain, render_report, shown

WORK = r"""# Розрахунок <script>alert(1)</script>
$$\lambda = 0,11 \left(\frac{0,2}{0,021} + \frac{68}{20000}\right)^{0,25} = 0,193 \tag{2.1}$$
ΔP = λ·50 = 0,193·50 = 9,65
$$Nu = 0,21 \cdot 20000^{0,8} \cdot 4^{0,43} = 1052$$
$a = 2 \cdot \unknown = 3$ and $\text{<img src>}$ and $\href{javascript:1}{x}$
b = 2·2 = 4"""


@pytest.fixture(scope="module")
def report():
    lines = tuple(Line(number, text) for number, text in enumerate(WORK.split("\n"), 1))
    return audit_document(Document("<work>.md", lines), load_knowledge())


def test_json_has_the_public_keys(report):
    data = json.loads(render_report(report, "json"))
    assert [(line["line"], line["status"], line["kind"]) for line in data["lines"]] == [
        (2, "fault", "unit"),
        (3, "carried", None),
        (4, "fault", "formula"),
        (5, "unchecked", None),
        (6, "ok", None),
    ]
    first = data["lines"][0]
    assert {"text", "quantity", "printed", "recomputed", "right", "why"} <= first.keys()
    assert (first["printed"], first["right"]) == (0.193, pytest.approx(0.03709, rel=1e-3))
    assert (first["reasons"], first["why"], first["rank"]) == (
        ["wrong_unit"],
        "0.2 is in mm; the formula needs m.",
        1,
    )
    assert data["summary"] == {
        "doubts": 0,
        "lines": 5,
        "checked": 4,
        "ok": 1,
        "fault": 2,
        "carried": 1,
        "unchecked": 1,
        "decisive": 0,
    }


def test_text_gives_the_right_line_its_source_and_what_was_not_checked(report):
    text = render_report(report, "text", "uk")
    assert "Правильно: Nu = 0,021 · 20000^0,8 · 4^0,43 = 105,2" in text
    assert "Джерело: " in text
    assert "Рядок 5. Обчислення не вдалося прочитати." in text


def test_places_are_named_as_the_file_counts_them(report):
    assert "carries the fault at page 2" in explain(report.entries[1], "en", "page")[0]
    assert "Paragraph 4: formula" in render_report(replace(report, place="paragraph"))


def test_the_page_shows_each_finding_beside_its_typeset_line(report):
    page = html.fromstring(render_report(report, "html"))
    row = page.find_class("row")[1]
    assert row.find_class("work")[0].xpath(".//mfrac/mn/text()")[:2] == ["0,2", "0,021"]
    assert "0.2 is in mm" in row.find_class("remark")[0].text_content()
    assert all(page.get_element_by_id(link[1:]) is not None for link in page.xpath("//a/@href"))


def test_the_work_stays_text_and_the_page_needs_nothing_else(report):
    page = html.fromstring(render_report(report, "html"))
    assert not page.xpath("//script | //img | //link | //*[@src or @onerror] | //*[@href][not(self::a)]")
    assert "<script>alert(1)</script>" in page.text_content()
    assert "<work>.md" in page.findtext(".//title")


def test_a_report_without_a_document_is_shown_by_its_entries():
    report = Report("answers.csv", (Entry(3, "duty = 5 kW", "ok"),), place="row")
    assert "duty = 5 kW" in render_report(report, "html")


def test_a_notebook_gets_a_fragment(report):
    fragment = shown(report, "uk")._repr_html_()
    assert "Перевірка роботи" in fragment
    assert "<html" not in fragment


def test_an_unknown_format_is_refused(report):
    with pytest.raises(InputError, match="text"):
        render_report(report, "pdf")


@pytest.mark.parametrize("area", ["audit", "audit_report"])
def test_every_sentence_is_translated_with_the_same_details(area):
    def details(sentences):
        return {
            key: {part[1] for part in Formatter().parse(text)} - {None} for key, text in sentences.items()
        }

    ukrainian = parse_yaml((TEMPLATES / "wording" / "uk" / f"{area}.yaml").read_text(encoding="utf-8"))
    assert details(ukrainian) == details(phrases(area, "en"))


def test_the_manual_lists_every_reason_code():
    manual = (TEMPLATES.parent / "docs" / "audit.md").read_text(encoding="utf-8")
    others = {"named_value", "overturns", "overturns_alone", "check_fails", "must_be_enlarged"}
    others |= {"nothing_to_check", "mostly_unreadable"}
    assert set(phrases("audit", "en")) - others <= set(re.findall(r"`(\w+)`", manual))
