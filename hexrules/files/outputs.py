"""The one way in which an output is written. It never costs the user a file."""

import errno
import itertools
import os
import re
import stat
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path

from hexrules.basics.errors import InputError
from hexrules.basics.resources import RULES, TEMPLATES
from hexrules.basics.wording import Message
from hexrules.files.ledger import Run, one_run
from hexrules.files.names import Identity, identity, shortened, status_of
from hexrules.files.own_outputs import Role, is_own, remember
from hexrules.system.replacing import draft_of, move

_LONGEST_NAME = 255  # bytes
_SHOWN = 120  # characters of a name that is too long
_OWN_STREAM = re.compile(r"/dev/(stdout|stderr|fd/\d+)")  # which the shell may have pointed at a file
_TOO_LONG_ON_WINDOWS = 206  # ERROR_FILENAME_EXCED_RANGE


def write_file(path: Path, content: str | bytes, role: Role = "output") -> None:
    """Replace the file whole, or leave it as it was.

    No input or other output of the run is replaced. A file that is not the program's own unedited output
    is kept beside the new one, and the user is told.
    """
    data = content.encode(errors="replace") if isinstance(content, str) else content
    with one_run() as run, _explained(path):
        old = _checked(path, run, run.written)
        if old and _is_stream(path, old):
            with path.open("ab") as stream:
                stream.write(data)
            return
        target = Path(os.path.realpath(path))  # a link stays a link
        target.parent.mkdir(parents=True, exist_ok=True)
        with draft_of(target, data, old) as draft:
            remember(data, role)  # before the file appears, so that an interrupted run knows its own
            if old and old.st_size and not is_own(target):
                kept = _replace_keeping(target, draft)
                shown = kept if path.is_symlink() else path.with_name(kept.name)
                run.tell(Message("outputs.kept", path=path, kept=shown).text(run.lang))
            else:
                move(draft, target)
        run.written.add(identity(path))


def check_outputs(*paths: Path | None, taken: Identity | None = None) -> None:
    """Refuse what `write_file` would, before the first of several files is written."""
    with one_run() as run:
        others = run.written | ({taken} if taken else set())
        for path in filter(None, paths):
            with _explained(path):
                _checked(path, run, others)
            others.add(identity(path))


def _checked(path: Path, run: Run, others: set[Identity]) -> os.stat_result | None:
    """What is there now."""
    old = status_of(path)
    if old and stat.S_ISDIR(old.st_mode):
        raise InputError("files.is_folder")
    if old and _is_stream(path, old):
        return old
    if identity(path) in run.read or (old and _is_bundled(path)):
        raise InputError("commands.same_file")
    if identity(path) in others:
        raise InputError("outputs.twice")
    # A rename would pass over the file's own permissions, and so would root.
    if old and not (old.st_mode & 0o222 and os.access(os.path.realpath(path), os.W_OK)):
        raise InputError("files.locked")
    return old


def _is_stream(path: Path, status: os.stat_result) -> bool:
    """A device, such as NUL or /dev/null, or a pipe."""
    return not stat.S_ISREG(status.st_mode) or bool(_OWN_STREAM.fullmatch(path.as_posix()))


def _is_bundled(path: Path) -> bool:
    """These are read once for all runs, so no run's inputs list them."""
    parents = Path(os.path.realpath(path)).parents
    return any(folder.resolve() in parents for folder in (RULES, TEMPLATES))


def _replace_keeping(target: Path, draft: Path) -> Path:
    kept = _reserved_name(target)
    try:
        move(target, kept)
        move(draft, target)
    except BaseException:
        with suppress(OSError):
            if not kept.stat().st_size:
                kept.unlink()
            elif not target.exists():
                move(kept, target)
        raise
    return kept


def _reserved_name(target: Path) -> Path:
    """`note.old-1.docx`, as an empty file, so that two runs cannot take one name. Word still opens it."""
    for number in itertools.count(1):
        ending = f".old-{number}{shortened(target.suffix, 20)}"
        kept = target.with_name(shortened(target.stem, _LONGEST_NAME - len(ending.encode())) + ending)
        if not os.path.lexists(kept):
            with suppress(FileExistsError):
                kept.touch(exist_ok=False)
                break
    return kept


@contextmanager
def _explained(path: Path) -> Iterator[None]:
    try:
        yield
    except InputError as error:
        raise error.at(path) from None
    except PermissionError:
        is_locked = os.path.lexists(path) and os.access(path.parent, os.W_OK)
        raise InputError("files.locked" if is_locked else "files.no_permission").at(path) from None
    except (OSError, ValueError) as error:  # the second is for a null character in the name
        if _is_too_long(path, error):
            name = str(path)
            shown = name if len(name) <= _SHOWN else f"{name[: _SHOWN // 2]}…{name[-_SHOWN // 4 :]}"
            raise InputError("outputs.name_too_long").at(shown) from None
        raise InputError("files.unwritable", cause=getattr(error, "strerror", error)).at(path) from None


def _is_too_long(path: Path, error: Exception) -> bool:
    """Windows calls a long name invalid, and a long path not found."""
    number = getattr(error, "errno", None)
    return (
        number == errno.ENAMETOOLONG
        or getattr(error, "winerror", None) == _TOO_LONG_ON_WINDOWS
        or any(len(part) > _LONGEST_NAME for part in path.parts)
        or (os.name == "nt" and number == errno.ENOENT and len(str(path.absolute())) > _LONGEST_NAME)
    )
