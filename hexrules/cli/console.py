"""Standard output and error, kept readable on a Windows console and in a pipe with a legacy code page."""

import codecs
import io
import json
import re
import sys
import unicodedata
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

import typer

from hexrules.errors import InputError
from hexrules.knowledge.numbers import PLAIN
from hexrules.outputs import write_file
from hexrules.wording import DEFAULT_LANGUAGE, languages

UNUSABLE_INPUT = 2
_STAND_INS = {
    **dict(zip("·×−–—’′“”«»іІґҐ", '*x---\'\'""""iIгГ', strict=True)),
    **{"≤": "<=", "≥": ">=", "≠": "!=", "√": "sqrt", "∑": "sum", "…": "...", "°": "deg", "§": "sec. "},
    **{"⌈": "ceil(", "⌉": ")", "⌊": "floor(", "⌋": ")", "∞": "inf", "→": "->", "≈": "~"},
}


def _stand_in(character: str) -> str:
    if greek := re.fullmatch(r"GREEK (SMALL|CAPITAL) LETTER (\w+)", unicodedata.name(character, "")):
        name = greek[2].replace("LAMDA", "LAMBDA")
        return name.lower() if greek[1] == "SMALL" else name.title()
    return _STAND_INS.get(character) or unicodedata.normalize("NFKC", character)


def _spell_out(error: UnicodeError) -> tuple[str, int]:
    """In place of what the code page lacks. A power keeps its meaning: 10⁻⁷ must not become 10-7."""
    assert isinstance(error, UnicodeEncodeError)
    if power := re.compile("[⁻⁰¹²³⁴⁵⁶⁷⁸⁹]+").match(error.object, error.start):
        return "^" + power[0].translate(PLAIN), power.end()
    encoding = sys.stdout.encoding
    return _stand_in(error.object[error.start]).encode(encoding, "replace").decode(encoding), error.start + 1


def prepare_streams() -> None:
    codecs.register_error("hexrules", _spell_out)
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors="hexrules")


def emit(text: str, format: str = "text", output: Path | None = None) -> None:
    """To a file, or else to standard output."""
    if output is not None:
        write_file(output, text)
    elif format.lower() == "json" and "utf" not in (sys.stdout.encoding or "utf-8").lower():
        print(json.dumps(json.loads(text), indent=2))
    elif format.lower() in ("text", "txt") or sys.stdout.isatty() or not hasattr(sys.stdout, "buffer"):
        sys.stdout.write(text)
    else:  # a page or a document declares itself UTF-8
        sys.stdout.flush()
        sys.stdout.buffer.write(text.encode())


def tell(message: str) -> None:
    print(re.sub(r"[\x00-\x08\x0b-\x1f\x7f-\x9f]", "", message), file=sys.stderr)


@contextmanager
def reporting_errors(lang: str, format: str | None = None) -> Iterator[None]:
    """Unusable input ends the command with its cause and exit status 2."""
    try:
        if lang not in languages():
            raise InputError("commands.unknown_language", name=lang, names=languages())
        yield
    except InputError as error:
        text = error.text(lang if lang in languages() else DEFAULT_LANGUAGE)
        tell(f"hexrules: {text}")
        if format == "json":
            missing = getattr(error, "missing", None)
            print(
                json.dumps(
                    {"error": text, "code": error.message.code} | ({"missing": missing} if missing else {})
                )
            )
        raise typer.Exit(UNUSABLE_INPUT) from None
