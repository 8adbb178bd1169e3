"""Standard output and error, kept readable on a Windows console and in a pipe with a legacy code page."""

import codecs
import errno
import io
import json
import os
import re
import sys
import unicodedata
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import TextIO

import typer

from hexrules.basics.errors import InputError
from hexrules.basics.wording import DEFAULT_LANGUAGE, languages
from hexrules.files.ledger import one_run
from hexrules.files.names import Identity
from hexrules.files.outputs import write_file
from hexrules.knowledge.numbers import PLAIN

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
    encoding = (sys.stdout or sys.stderr).encoding
    return _stand_in(error.object[error.start]).encode(encoding, "replace").decode(encoding), error.start + 1


def prepare_streams() -> None:
    codecs.register_error("hexrules", _spell_out)
    if isinstance(getattr(sys.stdout, "buffer", None), io.FileIO):
        # Under PYTHONUNBUFFERED, the rest of a write that a full disk cuts short is dropped in silence.
        raw = io.FileIO(sys.stdout.fileno(), "w", closefd=False)
        sys.stdout = io.TextIOWrapper(io.BufferedWriter(raw), sys.stdout.encoding, line_buffering=True)
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors="hexrules")


def emit(text: str, format: str = "text", output: Path | None = None) -> None:
    """To a file, or else to standard output."""
    if output is not None:
        write_file(output, text)
        return
    if sys.stdout is None:  # closed by the shell, or a program without a console
        raise InputError("outputs.cannot_print", cause=os.strerror(errno.EBADF))
    try:
        _print(text, format.lower())
        sys.stdout.flush()
    except OSError as error:  # a full disk or a closed pipe, which Windows calls an invalid argument
        abandon(sys.stdout)
        raise InputError("outputs.cannot_print", cause=error.strerror) from None


def _print(text: str, format: str) -> None:
    if format == "json" and "utf" not in (sys.stdout.encoding or "utf-8").lower():
        print(json.dumps(json.loads(text), indent=2))
    elif format in ("text", "txt") or sys.stdout.isatty() or not hasattr(sys.stdout, "buffer"):
        sys.stdout.write(text)
    else:  # a page or a document declares itself UTF-8
        sys.stdout.flush()
        sys.stdout.buffer.write(text.encode(errors="replace"))


def abandon(stream: TextIO) -> None:
    """Python would try to write the rest again at exit, and complain."""
    with suppress(OSError, ValueError), Path(os.devnull).open("wb") as nowhere:
        os.dup2(nowhere.fileno(), stream.fileno())


def redirection() -> Identity | None:
    """The file that standard output goes to, which is an output like any other."""
    with suppress(OSError, ValueError, AttributeError):
        status = os.fstat(sys.stdout.fileno())
        return status.st_dev, status.st_ino
    return None


def tell(message: str) -> None:
    try:
        if sys.stderr is not None:
            print(re.sub(r"[\x00-\x08\x0b-\x1f\x7f-\x9f]", "", message), file=sys.stderr)
    except OSError:
        abandon(sys.stderr)


@contextmanager
def reporting_errors(lang: str, format: str | None = None) -> Iterator[None]:
    """A command is one run. Unusable input ends it with its cause and exit status 2."""
    try:
        if lang not in languages():
            raise InputError("commands.unknown_language", name=lang, names=languages())
        with one_run(lang, tell=tell):
            yield
    except InputError as error:
        text = error.text(lang if lang in languages() else DEFAULT_LANGUAGE)
        tell(f"hexrules: {text}")
        if format == "json":
            missing = getattr(error, "missing", None)
            data = {"error": text, "code": error.message.code} | ({"missing": missing} if missing else {})
            with suppress(InputError):  # standard output may be what has failed
                emit(json.dumps(data) + "\n")
        raise typer.Exit(UNUSABLE_INPUT) from None
