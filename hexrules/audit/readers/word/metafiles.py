"""The picture of an equation, which outlives the object. MathType leaves the equation in it as a comment."""

import re
import struct
import zlib

from hexrules.audit.readers import limits
from hexrules.audit.readers.word.mtef import read_mtef

# A long equation is spread over several comments, each with the whole length and its own.
_COMMENT = re.compile(rb"AppsMFCC\x01\x00(.{8})Design Science[^\0]{0,20}\0", re.DOTALL)
_OLD_COMMENT = re.compile(rb"MathTypeUU(.{2})", re.DOTALL)


def read_metafile(content: bytes) -> str | None:
    """None for a picture that holds no equation."""
    if content.startswith(b"\x1f\x8b"):
        try:
            content = zlib.decompressobj(31).decompress(content, limits.EQUATION_BYTES)
        except zlib.error:
            return None
    data, whole = b"", 0
    for comment in _COMMENT.finditer(content):
        whole, length = struct.unpack("<II", comment[1])
        data += content[comment.end() : comment.end() + length]
        if len(data) > min(whole, limits.EQUATION_BYTES):
            return None  # a figure, with several equations for labels
    if data:
        return read_mtef(data)
    old = list(_OLD_COMMENT.finditer(content))
    if old:
        return read_mtef(content[old[0].end() :]) if len(old) == 1 else None
    from hexrules.audit.readers.word.drawn_equations import read_drawn

    return read_drawn(content)
