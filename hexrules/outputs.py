"""Writing users' files."""

import os
from pathlib import Path

from hexrules.errors import InputError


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
