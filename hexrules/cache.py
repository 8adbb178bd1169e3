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
from typing import TypeVar, cast

from hexrules.replacing import draft_of, move
from hexrules.resources import PACKAGE
from hexrules.user_folders import cache_folder, keep_newest, private_folder

T = TypeVar("T")
_KEPT = 12  # entries of one kind
_SEAL = hashlib.sha256().digest_size


@cache
def code_digest(package: str) -> bytes:
    sources = sorted((PACKAGE / package).rglob("*.py"))
    return hashlib.sha256(sys.version.encode() + b"".join(path.read_bytes() for path in sources)).digest()


def cached(kind: str, inputs: Iterable[bytes], build: Callable[[], T], kept: int = _KEPT) -> T:
    """What `build` returns, reused while `inputs` and the loading code stay the same."""
    if (secret := _secret()) is None:
        return build()
    digests = b"".join(hashlib.sha256(content).digest() for content in inputs)
    key = hmac.digest(secret, code_digest("knowledge") + digests, "sha256")
    path = cache_folder() / f"{kind}-{hashlib.sha256(key).hexdigest()[:32]}.pickle"
    with suppress(Exception):  # a missing, damaged or forged entry is built again
        entry = path.read_bytes()
        if hmac.compare_digest(hmac.digest(key, entry[_SEAL:], "sha256"), entry[:_SEAL]):
            return cast(T, pickle.loads(entry[_SEAL:]))
    result = build()
    with suppress(OSError):
        payload = pickle.dumps(result, pickle.HIGHEST_PROTOCOL)
        path.parent.mkdir(parents=True, exist_ok=True)
        with draft_of(path, hmac.digest(key, payload, "sha256") + payload) as draft:
            move(draft, path)
        keep_newest(list(path.parent.glob(f"{kind}-*.pickle")), kept)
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
