import re
from concurrent.futures import ThreadPoolExecutor
from threading import Barrier
from urllib.parse import urlsplit

import httpx
import pytest
import yaml
from typer.testing import CliRunner

import hexrules
from hexrules.api.inputs import open_knowledge
from hexrules.basics.resources import TEMPLATES
from hexrules.cli import app
from hexrules.knowledge.units import parse_unit
from hexrules.web.fields import unit_options
from hexrules.web.form_layout import layout
from tests.web.replies import WRONG_LINE, dead_links, duty_form, headline, parsed, post

USERS = 30


def test_thirty_users_at_once_each_get_their_own_answer(address):
    start = Barrier(USERS)

    def user(number):
        lang = ("en", "uk")[number % 2]
        with httpx.Client(base_url=address, timeout=180, trust_env=False, params={"lang": lang}) as client:
            start.wait()
            duty = headline(post(client, "/ask", duty_form(f"{number} kg/s"))["form"])
            lines = {"run": "lines", "lines": f"x = {number}·7 = 1000"}
            return duty, post(client, "/audit", lines)["result"].find_class("remark")[0].text_content()

    with ThreadPoolExecutor(USERS) as pool:
        for number, (duty, remark) in enumerate(pool.map(user, range(1, USERS + 1)), 1):
            value, unit = re.fullmatch(r"Q=([\d.,]+)(.+)", duty).groups()
            assert float(value.replace(",", ".")) == pytest.approx(number * 4.19 * 40)
            assert unit == ("kW", "кВт")[number % 2]
            assert re.findall(r"\d+", remark)[:2] == [str(number * 7), "1000"]


def test_a_port_that_is_taken_is_a_plain_error(address):
    result = CliRunner().invoke(app, ["serve", "--no-browser", "--port", str(urlsplit(address).port)])
    assert result.exit_code == 2 and "choose another --port" in result.output


def test_the_browsers_language_is_used_until_one_is_chosen(client):
    ukrainian = {"accept-language": "uk-UA,uk;q=0.9,en;q=0.8"}
    assert '<html lang="uk">' in client.get("/", headers=ukrainian, follow_redirects=True).text
    assert '<html lang="en">' in client.get("/ask?lang=en", headers=ukrainian).text


def test_rules_are_found_with_their_sources_and_come_in_pages(client):
    first, second = (parsed(client.get(f"/rules?q=thermal/&page={n}").text) for n in (1, 2))
    rules = [set(page.xpath("//section[@class='step']/@id")) for page in (first, second)]
    assert len(rules[0]) == len(rules[1]) == 30 and rules[0].isdisjoint(rules[1])
    assert first.xpath("//a[starts-with(@href, '#work-')]") and dead_links(first) == set()


def test_both_languages_have_the_same_phrases():
    en, uk = (yaml.safe_load((TEMPLATES / f"wording/{lang}/web.yaml").read_bytes()) for lang in ("en", "uk"))
    assert en.keys() == uk.keys()


def test_the_forms_name_real_quantities_and_offer_units_that_fit():
    quantities, forms = open_knowledge().quantities, layout()
    named = [forms.assignment, forms.apparatus, forms.limits, forms.popular, forms.familiar, forms.regimes]
    assert {name for names in named for name in names} <= quantities.keys()
    for quantity in quantities.values():
        for unit, _ in unit_options(quantity, "", "en"):
            assert parse_unit(unit).dimension == quantity.unit.dimension, quantity.name


def test_a_word_shown_in_a_field_is_read_back_as_the_same_word():
    for vocabulary in (v for v in open_knowledge().vocabularies.values() if v.open):
        for id, term in vocabulary.terms.items():
            assert {vocabulary.spellings[title] for title in term.title.values()} == {id}


def test_results_show_themselves_in_a_notebook_as_typeset_html():
    work = ("work.txt", WRONG_LINE.encode())
    for result in (
        hexrules.ask("duty", "condenser"),
        hexrules.design("evaporator-task"),
        hexrules.audit(work),
    ):
        shown = result._repr_html_()
        assert "<math" in shown and "<style>" in shown and "<html" not in shown
