"""From the bytes of a text file to its text."""

import codecs

from hexrules.basics.errors import InputError
from hexrules.basics.wording import Message

LOST = "\ufffd"  # stands for a byte that could not be read
_LETTERS_PER_STRAY_BYTE = 5
_MARKS = (
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_END_OF_DOS_FILE = "\x1a"


def decode(content: bytes) -> str:
    """Text saved as Unicode or in a code page, with its line ends made uniform."""
    encoding = _encoding(content)
    try:
        text = content.decode(encoding, "replace" if encoding.startswith("utf-8") else "strict")
    except UnicodeDecodeError:
        raise InputError("files.not_text") from None
    if "\0" in text:
        raise InputError("files.not_text")
    return text.removesuffix(_END_OF_DOS_FILE).replace("\r\n", "\n").replace("\r", "\n")


def lost_characters(text: str) -> list[Message]:
    """A notice, if the text has any."""
    if LOST not in text:
        return []
    return [Message("files.lost_character", line=text.count("\n", 0, text.index(LOST)) + 1)]


def _encoding(content: bytes) -> str:
    for mark, encoding in _MARKS:
        if content.startswith(mark):
            return encoding
    if 20 * content.count(0) > len(content):  # UTF-16 has a zero in each space and digit
        return "utf-16-le" if content[1::2].count(0) > content[::2].count(0) else "utf-16-be"
    if 0 in content or _is_nearly_utf8(content):
        return "utf-8"
    from hexrules.files.code_pages import code_page

    return code_page(content)


def _is_nearly_utf8(content: bytes) -> bool:
    """A stray byte must not turn the whole file into a code page."""
    text = content.decode("utf-8", "replace")
    stray = text.count(LOST) - content.count(LOST.encode())
    return len(text) - len(text.encode("ascii", "ignore")) >= _LETTERS_PER_STRAY_BYTE * stray
