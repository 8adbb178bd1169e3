"""The entries of a report while it is being written."""

import math
from collections import Counter, defaultdict
from collections.abc import Iterable
from dataclasses import replace

from hexrules.audit.report.entries import Entry
from hexrules.wording import Message

MAX_CONSEQUENCES = 4


class Ledger:
    def __init__(self) -> None:
        self.entries: list[Entry] = []
        self.reach: Counter[int] = Counter()
        self.consequences: dict[int, list[Message]] = defaultdict(list)

    def add(self, entry: Entry) -> int:
        numbers = {name: getattr(entry, name) for name in ("printed", "recomputed", "right")}
        lost = {
            name: None for name, value in numbers.items() if value is not None and not math.isfinite(value)
        }
        self.entries.append(replace(entry, **lost))  # type: ignore[arg-type]
        return len(self.entries) - 1

    def carried_from(self, faults: Iterable[int]) -> Message:
        """Count one more line that carries these faults, and say so."""
        faults = list(faults)
        self.reach.update(faults)
        lines = sorted({self.entries[fault].line for fault in faults})
        return Message("audit.carried" if len(lines) == 1 else "audit.carried_several", lines=lines)

    def blame(self, fault: int, consequence: Message, is_immediate: bool = True) -> None:
        if is_immediate:
            self.entries[fault] = replace(self.entries[fault], is_immediate=True)
        listed = self.consequences[fault]
        if len(listed) < MAX_CONSEQUENCES and consequence not in listed:
            listed.append(consequence)

    def close(self) -> tuple[Entry, ...]:
        entries = (
            replace(entry, reach=self.reach[index], consequences=tuple(self.consequences.get(index, ())))
            for index, entry in enumerate(self.entries)
        )
        return tuple(sorted(entries, key=lambda entry: entry.position or 0))
