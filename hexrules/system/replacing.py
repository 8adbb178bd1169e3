"""Putting a file in another's place, whole or not at all."""

import os
import stat
import sys
import time
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path

# Seconds between tries. On Windows, a virus scanner or a cloud drive holds a new file open for a moment.
_PAUSES = (0.05, 0.1, 0.2, 0.4) if sys.platform == "win32" else ()


@contextmanager
def draft_of(path: Path, content: bytes, like: os.stat_result | None = None) -> Iterator[Path]:
    """A finished file beside `path`, with the mode and owner of `like`. It is removed unless it is moved."""
    draft = path.with_name(f".hexrules-{os.urandom(4).hex()}.tmp")
    mode = 0o600 if like else 0o666  # a private file is never open to others, even as a draft
    try:
        with open(draft, "xb", opener=lambda name, flags: os.open(name, flags, mode)) as file:
            file.write(content)
        if like:
            _copy_access(like, draft)
        yield draft
    finally:
        with suppress(OSError):
            draft.unlink()


def _copy_access(old: os.stat_result, draft: Path) -> None:
    """As far as it goes: only root can give a file away, and a memory stick has no modes."""
    if sys.platform != "win32":
        for owner, group in ((-1, old.st_gid), (old.st_uid, -1)):
            with suppress(OSError):
                os.chown(draft, owner, group)
    with suppress(OSError):
        draft.chmod(stat.S_IMODE(old.st_mode))


def move(source: Path, target: Path) -> None:
    for pause in _PAUSES:
        with suppress(PermissionError):
            source.replace(target)
            return
        time.sleep(pause)
    source.replace(target)
