"""Which file a name means, and how to show a name or keep it within a file system's limit."""

import os
import re
from contextlib import suppress
from pathlib import Path

_LEGACY = ("cp866", "cp1251")  # of a ZIP made on Windows, and of its old shares
_LETTER = re.compile("(?i)[а-яёєіїґў№]")
_COMMON_LETTER = re.compile("(?i)[аоиеінтрвкслпудмч]")
_UNPRINTABLE = re.compile("[\x00-\x1f\x7f-\x9f\ud800-\udfff\ufffe\uffff]")
_STRAY_BYTES = re.compile("[\udc80-\udcff]")  # how Python holds those that are not UTF-8

Identity = tuple[int, int] | str


def status_of(path: Path) -> os.stat_result | None:
    """Of the file that a write to `path` would reach, if there is one."""
    with suppress(FileNotFoundError):
        return path.stat()
    with suppress(FileNotFoundError):
        return Path(os.path.realpath(path)).stat()  # `absent/../case.yaml`
    return None


def identity(path: Path) -> Identity:
    """Equal for all spellings of one file and all links to it, also before the file exists."""
    try:
        status = status_of(path)
        if status and status.st_ino:  # some network and cloud drives on Windows number every file 0
            return status.st_dev, status.st_ino
    except OSError:
        pass
    except ValueError:  # a null character
        return str(path)
    return os.path.normcase(os.path.realpath(path))


def is_folder(path: str | os.PathLike[str]) -> bool:
    """Unlike `Path.is_dir`, it does not raise for a name that is too long or a folder that is closed."""
    return os.path.isdir(path)  # noqa: PTH112


def shortened(text: str, size: int, *, keep_end: bool = False) -> str:
    """To `size` bytes of UTF-8, in which file systems count: a Cyrillic letter takes two, and № three."""
    encoded = text.encode(errors="replace")
    return (encoded[-size:] if keep_end else encoded[:size]).decode(errors="ignore")


def readable(name: str) -> str:
    """A file's name as text that can be printed and saved, whatever bytes it is made of."""
    return _UNPRINTABLE.sub("\ufffd", "/".join(map(_recoded, name.split("/"))))


def _recoded(part: str) -> str:
    if not _STRAY_BYTES.search(part):
        return part
    encoded = re.sub("[\ud800-\udc7f\udd00-\udfff]", "?", part).encode(errors="surrogateescape")
    readings = (encoded.decode(encoding, "replace") for encoding in _LEGACY)
    return max(readings, key=lambda reading: len(_LETTER.findall(reading) + _COMMON_LETTER.findall(reading)))
