"""Reading and writing users' files: one place for size limits and safe replacement."""

import os
from pathlib import Path

from hexrules.decoding import decode
from hexrules.errors import InputError

MEGABYTE = 2**20


def read_bytes(path: Path, limit: int) -> bytes:
    try:
        if path.is_dir():
            raise InputError("files.is_folder").at(path)
        with path.open("rb") as file:
            content = file.read(limit + 1)
    except FileNotFoundError:
        raise InputError("files.not_found").at(path) from None
    except OSError as error:
        raise InputError("files.unreadable", cause=error.strerror).at(path) from None
    if len(content) > limit:
        raise InputError("files.too_large", limit=f"{limit / MEGABYTE:g}").at(path)
    return content


def read_text(path: Path, limit: int) -> str:
    content = read_bytes(path, limit)
    try:
        return decode(content)
    except InputError as error:
        raise error.at(path) from None


def write_file(path: Path, content: str | bytes) -> None:
    """Replace the file whole, or leave it as it was."""
    if path.is_dir():
        raise InputError("files.is_folder").at(path)
    draft = path.with_name(f".{path.name}.{os.urandom(4).hex()}.tmp")
    try:
        path.parent.mkdir(parents=True, exist_ok=True)
        try:
            draft.write_bytes(content.encode() if isinstance(content, str) else content)
            draft.replace(path)
        finally:
            draft.unlink(missing_ok=True)
    except PermissionError:
        raise InputError("files.locked" if path.exists() else "files.no_permission").at(path) from None
    except OSError as error:
        raise InputError("files.unwritable", cause=error.strerror).at(path) from None
