"""The cue words of `rules/audit/cues.yaml`."""

import re
from functools import cache
from typing import Any

from hexrules.basics.resources import RULES
from hexrules.files.yaml_text import parse_yaml


@cache
def audit_data(name: str) -> Any:
    return parse_yaml((RULES / "audit" / f"{name}.yaml").read_text(encoding="utf-8"))


def any_of(patterns: list[str]) -> re.Pattern[str]:
    return re.compile(r"(?<![\w'’])(?:" + "|".join(patterns) + ")")


@cache
def _cue(name: str) -> re.Pattern[str]:
    return any_of(audit_data("cues")[name])


def says(cue: str, words: str) -> bool:
    return bool(find(cue, words))


def opens_with(cue: str, words: str) -> bool:
    return bool(_cue(cue).match(words[:80].lower()))


def find(cue: str, words: str) -> re.Match[str] | None:
    return _cue(cue).search(words.lower())
