"""Opening the zip archives that Word, Excel and LibreOffice files are, within limits."""

import io
import zipfile
import zlib

from hexrules.basics.errors import InputError
from hexrules.files.reading import MEGABYTE

MAX_UNPACKED = 500 * MEGABYTE
MAX_PART = 60 * MEGABYTE
MAX_PARTS = 20_000
MAX_NODES = 2_000_000  # elements and attributes of one part; once parsed, each takes some 200 bytes

ZIP_MARK = b"PK\x03\x04"
COMPOUND_MARK = b"\xd0\xcf\x11\xe0\xa1\xb1\x1a\xe1"  # .doc, .xls, embedded objects and encrypted files
_ENTRY_MARK = b"PK\x01\x02"
_DAMAGE = (zipfile.BadZipFile, zlib.error, EOFError, NotImplementedError, OSError, ValueError, RuntimeError)


def is_encrypted(content: bytes) -> bool:
    """Office wraps a file that has a password in a compound file, as the stream of this name."""
    return content.startswith(COMPOUND_MARK) and "EncryptedPackage".encode("utf-16-le") in content


def open_archive(content: bytes) -> zipfile.ZipFile:
    """Check the declared sizes, which is enough: zipfile never unpacks more than was declared."""
    if is_encrypted(content):
        raise InputError("archives.encrypted")
    if content.count(_ENTRY_MARK) > 10 * MAX_PARTS:  # zipfile would take seconds to list them
        raise InputError("archives.too_many_parts", limit=MAX_PARTS)
    try:
        archive = zipfile.ZipFile(io.BytesIO(content))
    except _DAMAGE:
        raise InputError("archives.damaged") from None
    parts = archive.infolist()
    if len(parts) > MAX_PARTS:
        raise InputError("archives.too_many_parts", limit=MAX_PARTS)
    if any(part.compress_type not in (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED) for part in parts):
        raise InputError("archives.damaged")  # Office opens no other, and zipfile unpacks them without bound
    if sum(part.file_size for part in parts) > MAX_UNPACKED:
        raise InputError("archives.too_large", limit=MAX_UNPACKED // MEGABYTE)
    if any(part.file_size > MAX_PART for part in parts if part.filename.endswith((".xml", ".rels"))):
        raise InputError("archives.too_much_text", limit=MAX_PART // MEGABYTE)
    return archive


def read_part(archive: zipfile.ZipFile, name: str, limit: int = MAX_PART) -> bytes:
    try:
        size = archive.getinfo(name).file_size
        if size > limit:
            raise InputError("archives.too_much_text", limit=limit // MEGABYTE)
        with archive.open(name) as part:
            return part.read(size + 1)  # without a length, a part that understates its size is unpacked whole
    except (KeyError, *_DAMAGE):
        raise InputError("archives.damaged") from None


def read_xml(archive: zipfile.ZipFile, name: str) -> bytes:
    """A part that is about to be parsed. Its tree can be forty times as large as its text."""
    text = read_part(archive, name)
    if text.count(b"<") - text.count(b"</") + text.count(b"=") > MAX_NODES:
        raise InputError("archives.too_long", limit=MAX_NODES)
    return text
