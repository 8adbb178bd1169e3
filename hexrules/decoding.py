"""From the bytes of a text file to its text."""

import codecs

from hexrules.errors import InputError

_LETTERS_PER_STRAY_BYTE = 5
_MARKS = ((codecs.BOM_UTF8, "utf-8-sig"), (codecs.BOM_UTF16_LE, "utf-16"), (codecs.BOM_UTF16_BE, "utf-16"))


def decode(content: bytes) -> str:
    """Text saved as UTF-8, UTF-16 or Windows-1251, with its line ends made uniform."""
    encodings = [name for mark, name in _MARKS if content.startswith(mark)]
    if not encodings and 20 * content.count(0) > len(content):  # UTF-16 has a zero in each space and digit
        encodings = ["utf-16-le" if content[1::2].count(0) > content[::2].count(0) else "utf-16-be"]
    for encoding in encodings or ["utf-8", "cp1251"]:
        try:
            text = _nearly_utf8(content) if encoding == "utf-8" else content.decode(encoding)
        except UnicodeDecodeError:
            continue
        if "\0" not in text:
            return text.replace("\r\n", "\n").replace("\r", "\n")
    raise InputError("files.not_text")


def _nearly_utf8(content: bytes) -> str:
    """A stray byte must not turn the whole file into Windows-1251."""
    text = content.decode("utf-8", "replace")
    stray = text.count("\ufffd")
    if stray and len(text) - len(text.encode("ascii", "ignore")) >= _LETTERS_PER_STRAY_BYTE * stray:
        return text
    return content.decode("utf-8") if stray else text
