"""The files that one command, or one call from Python, has read and written."""

import logging
from collections.abc import Callable, Iterable, Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from dataclasses import dataclass, field
from pathlib import Path

from hexrules.basics.wording import DEFAULT_LANGUAGE
from hexrules.files.names import Identity, identity

Inputs = tuple[Path, ...]  # absolute, so that a result may be saved after a change of folder


@dataclass
class Run:
    lang: str
    tell: Callable[[str], None]  # how a notice reaches the user
    read: dict[Identity, Path] = field(default_factory=dict)
    written: set[Identity] = field(default_factory=set)

    @property
    def inputs(self) -> Inputs:
        return tuple(self.read.values())


_LOG = logging.getLogger("hexrules")
_current: ContextVar[Run | None] = ContextVar("run", default=None)


@contextmanager
def one_run(
    lang: str = DEFAULT_LANGUAGE,
    inputs: Iterable[Path] = (),
    tell: Callable[[str], None] = _LOG.warning,
) -> Iterator[Run]:
    """Join the run that is under way, or else start one.

    A result that is saved later keeps its run's `inputs`, and hands them to the run that saves it.
    """
    run = _current.get() or Run(lang, tell)
    token = _current.set(run)
    try:
        for path in inputs:
            note_input(path)
        yield run
    finally:
        _current.reset(token)


def note_input(path: Path) -> None:
    if run := _current.get():
        run.read[identity(path)] = path.absolute()
