"""LibreOffice drops an EQ field without a trace, but keeps a field that it does not know. So it is renamed.

The scripts in such a field are still lost, and its line goes unchecked.
"""

import contextlib
import io
import re
import struct

from hexrules.audit.readers.word.compound import open_compound

RENAMED = "XQ"
_IN_RTF = re.compile(
    rb"(\\fldinst(?:\\[a-z]+-?\d*|[\s{}])*+)e(?=(?:\\[a-z]+-?\d* ?|[{}\r\n])*+q\b)", re.IGNORECASE
)
_IN_DOC = re.compile(rb"(\x13 *+)e(?=q[ \\])|(\x13\0(?: \0)*+)e(?=\0q\0[ \\]\0)", re.IGNORECASE)
# [MS-DOC]: where the header tells of the lists of fields in the text, footnotes, endnotes and text boxes.
_FIELD_LISTS = (0x11A, 0x12A, 0x21A, 0x262)
_BEGIN, _EQUATION, _KEPT = 0x13, 0x31, 0x22  # the last is a kind of field that passes through as it is


def with_equation_fields_renamed(content: bytes, extension: str) -> bytes:
    if extension == "rtf":
        return _IN_RTF.sub(rb"\1X", content)
    if extension != "doc" or not _IN_DOC.search(content):
        return content
    copy = io.BytesIO(content)
    # Whether a damaged file can be read is for LibreOffice to say.
    with contextlib.suppress(Exception), open_compound(copy, is_writable=True) as storage:
        text = storage.openstream("WordDocument").read()
        name = "1Table" if text[11] & 0x02 else "0Table"
        table = bytearray(storage.openstream(name).read())
        for place in _FIELD_LISTS:
            start, length = struct.unpack_from("<II", text, place)
            count = max(0, min(length, len(table)) - 4) // 6
            for at in range(start + 4 * count + 4, start + 6 * count + 4, 2):
                if (table[at] & 0x1F, table[at + 1]) == (_BEGIN, _EQUATION):
                    table[at + 1] = _KEPT
        storage.write_stream(name, bytes(table))
        storage.write_stream("WordDocument", _IN_DOC.sub(rb"\1\2X", text))
        return copy.getvalue()
    return content
