"""The title block that frames each page of a note drawn up to ГОСТ 2.104. It is no part of the work."""

import re

_LABELS = re.compile(
    r"\b(?:змн?|изм|арк(?:уш(?:ів)?)?|лист(?:ов|ів)?|докум|підп(?:ис)?|подп(?:ись)?|дата"
    r"|розроб|разраб|перев(?:ір)?|пров(?:ер)?|контр|затв(?:ерд)?|утв(?:ерд)?)\b",
    re.IGNORECASE,
)


def is_title_block(text: str) -> bool:
    return "=" not in text and len(text) < 150 and len(set(_LABELS.findall(text.lower()))) >= 3


def is_label(text: str) -> bool:
    return bool(_LABELS.fullmatch(text.strip(" .")))
