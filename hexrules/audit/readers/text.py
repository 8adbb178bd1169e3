"""Markdown, LaTeX and plain text: one `Line` for each line of the file, as it stands."""

from hexrules.audit.readers import limits
from hexrules.audit.readers.document import Line
from hexrules.basics.errors import InputError
from hexrules.basics.wording import Message
from hexrules.files.decoding import LOST, decode
from hexrules.files.reading import MEGABYTE


def read_text(content: bytes) -> list[Line]:
    if len(content) > limits.TEXT_BYTES:
        raise InputError("files.too_large", limit=limits.TEXT_BYTES // MEGABYTE)
    # Not splitlines(): it also breaks at a form feed, which an editor does not count as a line.
    texts = decode(content).removesuffix("\n").split("\n")
    if len(texts) > limits.LINES:
        raise InputError("readers.too_many_lines", limit=limits.LINES)
    return [Line(number, text, _damage(number, text)) for number, text in enumerate(texts, 1)]


def _damage(number: int, text: str) -> Message | None:
    """The byte that was lost may have been a sign or a unit."""
    return Message("files.lost_character", line=number) if LOST in text and "=" in text else None
