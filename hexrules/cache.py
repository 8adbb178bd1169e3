"""A disk cache keyed by content. Any trouble with it costs time and nothing else."""

import hashlib
import os
import pickle
import sys
from collections.abc import Callable, Iterable
from contextlib import suppress
from functools import cache
from pathlib import Path
from typing import TypeVar, cast

from hexrules.errors import InputError
from hexrules.outputs import write_file
from hexrules.resources import PACKAGE

T = TypeVar("T")
_KEPT = 12  # entries of one kind
_SEAL = hashlib.sha256().digest_size


def folder() -> Path:
    if chosen := os.environ.get("HEXRULES_CACHE"):
        return Path(chosen)
    from platformdirs import user_cache_path

    return user_cache_path("hexrules", appauthor=False)


@cache
def code_digest(package: str) -> bytes:
    sources = sorted((PACKAGE / package).rglob("*.py"))
    return hashlib.sha256(sys.version.encode() + b"".join(path.read_bytes() for path in sources)).digest()


def cached(kind: str, inputs: Iterable[bytes], build: Callable[[], T], kept: int = _KEPT) -> T:
    """What `build` returns, reused while `inputs` and the loading code stay the same."""
    key = hashlib.sha256(code_digest("knowledge"))
    for content in inputs:
        key.update(hashlib.sha256(content).digest())
    path = folder() / f"{kind}-{key.hexdigest()[:32]}.pickle"
    with suppress(Exception):  # a missing or damaged entry is built again
        entry = path.read_bytes()
        if hashlib.sha256(key.digest() + entry[_SEAL:]).digest() == entry[:_SEAL]:
            return cast(T, pickle.loads(entry[_SEAL:]))
    result = build()
    with suppress(InputError, OSError):
        payload = pickle.dumps(result, pickle.HIGHEST_PROTOCOL)
        write_file(path, hashlib.sha256(key.digest() + payload).digest() + payload)
        for old in sorted(path.parent.glob(f"{kind}-*.pickle"), key=os.path.getmtime)[:-kept]:
            old.unlink()
    return result
