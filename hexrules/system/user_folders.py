"""Where the program keeps files of its own."""

import os
import sys
from contextlib import suppress
from pathlib import Path


def cache_folder() -> Path:
    """It may be shared between users, or deleted at any moment."""
    if chosen := os.environ.get("HEXRULES_CACHE"):
        return Path(chosen)
    from platformdirs import user_cache_path

    return user_cache_path("hexrules", appauthor=False)


def private_folder() -> Path:
    """One that only this user can read and write. Raises OSError where there is none."""
    from platformdirs import user_state_path

    usual = user_state_path("hexrules", appauthor=False) / "private"
    if sys.platform == "win32":  # inside the profile, which is closed to other users
        usual.mkdir(parents=True, exist_ok=True)
        return usual
    for folder in (usual, cache_folder() / f"private-{os.geteuid()}"):  # a service may have no home
        with suppress(OSError):
            folder.mkdir(0o700, parents=True, exist_ok=True)
            status = folder.lstat()
            if status.st_uid == os.geteuid() and not status.st_mode & 0o077 and os.access(folder, os.W_OK):
                return folder
    raise PermissionError(usual)


def keep_newest(paths: list[Path], count: int) -> None:
    if len(paths) > count:
        for old in sorted(paths, key=os.path.getmtime)[:-count]:
            with suppress(OSError):  # it is another user's, or another process was quicker
                old.unlink()
