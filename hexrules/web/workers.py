"""Processes for long work, so that the server stays free, and a file that crashes a reader stops nobody."""

import os
from typing import Self

from hexrules.system.processes import ProcessPool

_MOST_PROCESSES = 4  # in each pool; one holds the rule base and CoolProp


class Workers:
    """Two pools, so that a design does not queue behind a whole class's files. They start on first use."""

    def __init__(self) -> None:
        size = min(os.cpu_count() or 1, _MOST_PROCESSES)
        self.designs, self.audits = ProcessPool(size), ProcessPool(size)

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_: object) -> None:
        for pool in (self.designs, self.audits):
            pool.shutdown(wait=False)
