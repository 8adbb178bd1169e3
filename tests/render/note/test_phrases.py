import re

import pytest
import yaml

from hexrules.basics.resources import TEMPLATES
from hexrules.basics.wording import phrases
from hexrules.knowledge.loading import load_knowledge
from hexrules.render.note.phrases import Phrases
from hexrules.render.views import ValueView


def _phrases(lang="uk", **own):
    return Phrases(phrases("note", lang) | own, lang)


def _about(title):
    return ValueView("x", title, None, "1", None)


@pytest.mark.parametrize(
    ("title", "accusative"),
    [
        ("Теплове навантаження", "Теплове навантаження"),
        ("Відношення густин", "Відношення густин"),
        ("Маса кожуха", "Масу кожуха"),
        ("Середня різниця температур", "Середню різницю температур"),
        ("Питома теплоємність", "Питому теплоємність"),
        ("Теплота, яку віддає пара", "Теплоту, яку віддає пара"),
        ("Різниця температур, допустима для решіток", None),
        ("Хвиляста стрічка вала", None),
    ],
)
def test_accusative_is_right_or_not_attempted(title, accusative):
    assert _phrases().accusative(title) == accusative


def test_an_unknown_noun_keeps_the_nominative():
    said = _phrases(key=["Знаходимо {object}.", "{Title} відома."])
    assert {said.say("key", _about("Хвиляста стрічка")) for _ in range(3)} == {"Хвиляста стрічка відома."}


def test_verbs_agree_and_clauses_close():
    said = _phrases(key="{Title} <дорівнює|дорівнюють> нулю")
    assert said.say("key", _about("Сумарні втрати")) == "Сумарні втрати дорівнюють нулю"
    assert said.say("key", _about("Тиск, який долає насос")) == "Тиск, який долає насос, дорівнює нулю"


@pytest.mark.parametrize(
    ("lang", "title", "inside"),
    [
        ("en", "Heat duty", "heat duty"),
        ("en", "Reynolds number", "Reynolds number"),
        ("en", "Altshul's formula", "Altshul's formula"),
        ("uk", "ККД насоса", "ККД насоса"),
        ("uk", "U-подібні труби", "U-подібні труби"),
        ("uk", "Об’ємна витрата", "об’ємна витрата"),
    ],
)
def test_names_keep_their_capital_inside_a_sentence(lang, title, inside):
    assert _phrases(lang).lower(title) == inside


def test_both_languages_word_the_same_keys():
    en, uk = (
        yaml.safe_load((TEMPLATES / "wording" / lang / "note.yaml").read_bytes()) for lang in ("en", "uk")
    )
    assert en.keys() == uk.keys()


def test_every_title_can_be_the_subject_of_every_sentence():
    said = _phrases()
    for quantity in load_knowledge().quantities.values():
        for key in ("lead_assumed", "lead_again"):
            sentence = said.say(key, _about(quantity.title["uk"]), method="", cite="", number="2.1")
            assert not re.search("[{<]", sentence.replace("\\<", "")), sentence
