"""Telling the program's own unedited output from a user's file, by a record of what it has written.

The record holds digests alone and lies in the user's private folder, so outputs need no mark and their
folders no hidden file. Without it, every file counts as the user's.
"""

import hashlib
from contextlib import suppress
from pathlib import Path
from typing import Literal

from hexrules.system.user_folders import keep_newest, private_folder

Role = Literal["output", "report"]  # an audit's report is never a student's work, as a note may be
_KEPT = 100  # in each of 256 folders, so that a write lists few entries


def remember(content: bytes, role: Role) -> None:
    with suppress(OSError):
        entry = _entry(hashlib.sha256(content).hexdigest(), role)
        entry.parent.mkdir(parents=True, exist_ok=True)
        entry.touch()
        keep_newest(list(entry.parent.iterdir()), _KEPT)


def is_own(path: Path, roles: tuple[Role, ...] = ("output", "report")) -> bool:
    with suppress(OSError), path.open("rb") as file:
        digest = hashlib.file_digest(file, "sha256").hexdigest()
        return any(_entry(digest, role).exists() for role in roles)
    return False


def _entry(digest: str, role: Role) -> Path:
    return private_folder() / "written" / digest[:2] / f"{digest[2:32]}.{role}"
