"""CoolProp's answers, kept in memory and from one command to the next.

It takes as long to load as all the rest of a question, and most commands ask it what the last one did.
"""

from collections.abc import Callable, Iterator
from contextlib import contextmanager, suppress
from functools import wraps
from importlib.util import find_spec
from pathlib import Path
from typing import Any

from hexrules.system.cache import Entry

_MOST = 8192  # a design asks about 1500


class _Answers:
    def __init__(self) -> None:
        self.known: dict[tuple[Any, ...], float] = {}
        self.may_load = self.has_grown = False

    def get(self, look_up: Callable[..., float], arguments: tuple[Any, ...]) -> float:
        key = look_up.__name__, *arguments
        if self.may_load:
            self.may_load = False
            with suppress(KeyError):
                self.known |= _entry().read()
        if (value := self.known.get(key)) is None:
            value = look_up(*arguments)
            if len(self.known) >= _MOST:
                self.known = dict(list(self.known.items())[_MOST // 2 :])
            self.known[key], self.has_grown = value, True
        return value


_answers = _Answers()


def remembered(look_up: Callable[..., float]) -> Callable[..., float]:
    return wraps(look_up)(lambda *arguments: _answers.get(look_up, arguments))


@contextmanager
def kept_on_disk() -> Iterator[None]:
    """For a command only. Another program may have loaded CoolProp with settings that change its answers."""
    _answers.may_load = True
    try:
        yield
    finally:
        if _answers.has_grown:
            _entry().write(dict(_answers.known))


def _entry() -> Entry:
    """Keyed by the installed library's files, since asking its version would load it."""
    package = find_spec("CoolProp")
    files = sorted(Path(package.origin).parent.glob("CoolProp.*")) if package and package.origin else []
    stamps = [(str(path), path.stat().st_size, path.stat().st_mtime_ns) for path in files]
    return Entry("properties", [repr(stamps).encode()])
