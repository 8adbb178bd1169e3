"""Compound files, which hold a .doc or an embedded object."""

import io
import struct
from typing import Any

from hexrules.audit.readers.latex import UnreadableError
from hexrules.files.archives import COMPOUND_MARK


def open_compound(file: io.BytesIO, is_writable: bool = False) -> Any:
    """olefile believes the counts in a header, and would loop or allocate for as long as they say."""
    import olefile

    content = file.getvalue()
    if not content.startswith(COMPOUND_MARK) or len(content) <= 512:
        raise UnreadableError("not a compound file")
    sector, small_sector, *counts = struct.unpack_from("<HH10xI16xI4xI", content, 30)
    if sector not in (9, 12) or small_sector != 6 or max(counts) > len(content) >> sector:
        raise UnreadableError("an impossible header")
    storage: Any = olefile.OleFileIO(file, write_mode=is_writable)
    if any(entry.size > len(content) for entry in storage.direntries if entry):
        raise UnreadableError("a stream longer than its file")
    return storage
