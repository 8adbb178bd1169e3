"""A disk cache keyed by content. Any trouble with it costs time and nothing else.

Unpickling runs code, and the folder may be shared. So an entry is signed with a secret of the user's own.
"""

import hashlib
import hmac
import os
import pickle
import sys
from collections.abc import Callable, Iterable
from contextlib import suppress
from functools import cache
from pathlib import Path
from typing import Any, TypeVar, cast

from hexrules.basics.resources import PACKAGE
from hexrules.system.replacing import draft_of, move
from hexrules.system.user_folders import cache_folder, keep_newest, private_folder

T = TypeVar("T")
_KEPT = 12  # entries of one kind
_SEAL = hashlib.sha256().digest_size


@cache
def code_digest(package: str) -> bytes:
    sources = sorted((PACKAGE / package).rglob("*.py"))
    return hashlib.sha256(sys.version.encode() + b"".join(path.read_bytes() for path in sources)).digest()


class Entry:
    """One value, which stands while `inputs` and the loading code stay the same."""

    def __init__(self, kind: str, inputs: Iterable[bytes], kept: int = _KEPT) -> None:
        self._kind, self._kept = kind, kept
        digests = b"".join(hashlib.sha256(content).digest() for content in inputs)
        secret = _secret()
        self._key = secret and hmac.digest(secret, code_digest("knowledge") + digests, "sha256")

    def read(self) -> Any:
        """Raises KeyError where the entry is missing, damaged or forged."""
        if self._key:
            with suppress(Exception):
                entry = memoryview(self._path(self._key).read_bytes())
                if hmac.compare_digest(hmac.digest(self._key, entry[_SEAL:], "sha256"), entry[:_SEAL]):
                    return pickle.loads(entry[_SEAL:])
        raise KeyError(self._kind)

    def write(self, value: object) -> None:
        if not self._key:
            return
        with suppress(OSError):
            path, payload = self._path(self._key), pickle.dumps(value, pickle.HIGHEST_PROTOCOL)
            path.parent.mkdir(parents=True, exist_ok=True)
            with draft_of(path, hmac.digest(self._key, payload, "sha256") + payload) as draft:
                move(draft, path)
            keep_newest(list(path.parent.glob(f"{self._kind}-*.pickle")), self._kept)

    def _path(self, key: bytes) -> Path:
        return cache_folder() / f"{self._kind}-{hashlib.sha256(key).hexdigest()[:32]}.pickle"


def cached(kind: str, inputs: Iterable[bytes], build: Callable[[], T], kept: int = _KEPT) -> T:
    """What `build` returns, or returned before."""
    entry = Entry(kind, inputs, kept)
    with suppress(KeyError):
        return cast(T, entry.read())
    result = build()
    entry.write(result)
    return result


@cache
def _secret() -> bytes | None:
    with suppress(OSError):
        path = private_folder() / "cache-key"
        if not path.is_file() or path.stat().st_size != _SEAL:
            with draft_of(path, os.urandom(_SEAL)) as draft:
                move(draft, path)
        return path.read_bytes()
    return None
