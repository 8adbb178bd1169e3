"""Reading users' files: one place for size limits, and for what a run has read."""

from pathlib import Path

from hexrules.basics.errors import InputError
from hexrules.files.decoding import decode
from hexrules.files.ledger import note_input

MEGABYTE = 2**20


def read_bytes(path: Path, limit: int) -> bytes:
    note_input(path)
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
