"""The "did you mean" that follows a misspelt name."""

from collections.abc import Iterable
from difflib import get_close_matches

from hexrules.basics.wording import Message


def suggestion(word: str, known: Iterable[str]) -> Message | str:
    """A sentence naming the nearest known words, or nothing."""
    names = list(known)
    scoped = [name for name in names if name.endswith("." + word)]
    close = scoped[:4] or get_close_matches(word[:100], names, n=3)
    return Message("values.did_you_mean", names=close) if close else ""
