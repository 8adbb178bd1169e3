"""The search for small sets of inputs from which some quantities would follow."""

from collections.abc import Container, Iterable
from dataclasses import dataclass
from itertools import product

from hexrules.solve.plan import Plan

_PASSES = 2
_KEPT = 8  # sets for each quantity on the way

Names = frozenset[str]


def input_sets(
    plan: Plan, targets: tuple[str, ...], offered: Container[str], *, smallest_first: bool = True
) -> list[Names]:
    """Made of `offered`: the smallest first, or those that waste least of what is given."""
    search = _Search(plan, offered, smallest_first=smallest_first)
    return [way.missing for way in search.best_ways(targets)]


@dataclass(frozen=True)
class _Way:
    missing: Names = frozenset()
    used: Names = frozenset()  # of the given values

    def __or__(self, other: "_Way") -> "_Way":
        return _Way(self.missing | other.missing, self.used | other.used)


class _Search:
    """Keeps a few best ways for each quantity, so it may miss a set, or find one that will not do."""

    def __init__(
        self, plan: Plan, offered: Container[str], *, smallest_first: bool, within_loops: bool = False
    ) -> None:
        self.plan, self.offered, self.smallest_first = plan, offered, smallest_first
        self.found: dict[str, list[_Way]] = {}
        self.earlier: dict[str, list[_Way]] = {}
        options = plan.options.items()
        self.starts = {
            name: needs
            for name, rules in options
            for option in rules
            if (needs := option.bound.start_needs) is not None
        }
        self.results = {name for name, rules in options if any(o.bound.rule.kind == "formula" for o in rules)}
        # What a loop needs is found by a search in which each estimate costs only its start.
        self.loops = (
            None if within_loops else _Search(plan, offered, smallest_first=smallest_first, within_loops=True)
        )

    def best_ways(self, targets: tuple[str, ...]) -> list[_Way]:
        # Balances run both ways, so one pass meets quantities that it has not finished with.
        for _ in range(_PASSES):
            for search in filter(None, (self, self.loops)):
                search.earlier, search.found = search.found, {}
            ways = [_Way()]
            for target in targets:
                ways = self._best((a | b for a, b in product(ways, self._ways_to(target))), 3 * _KEPT)
        return ways

    def _ways_to(self, target: str) -> list[_Way]:
        if target in self.plan.known:
            return [_Way()]
        return (self.loops if self.loops and target in self.starts else self).through_rules(target, ())

    def ways(self, name: str, path: tuple[str, ...]) -> list[_Way]:
        if name in path:
            return [_Way()] if name in self.starts else self.earlier.get(name, [])
        if name not in self.found:
            if name in self.plan.known:
                self.found[name] = self.earlier.get(name) or [
                    _Way(used=self.plan.given & self.plan.upstream([name]))
                ]
            else:
                itself = [_Way(Names([name]))] if name in self.offered else []
                self.found[name] = self._best([*itself, *self._derived(name, path)])
        return self.found[name]

    def _derived(self, name: str, path: tuple[str, ...]) -> list[_Way]:
        if name not in self.starts:
            return self.through_rules(name, path)
        return (
            self.loops.through_rules(name, ())
            if self.loops
            else self._all_of(self.starts[name], (*path, name))
        )

    def through_rules(self, name: str, path: tuple[str, ...]) -> list[_Way]:
        options = self.plan.options.get(name, [])
        return self._best((way for o in options for way in self._all_of(o.needs, (*path, name))), 3 * _KEPT)

    def _all_of(self, names: tuple[str, ...], path: tuple[str, ...]) -> list[_Way]:
        ways = [_Way()]
        for name in names:
            ways = self._best(a | b for a, b in product(ways, self.ways(name, path)))
        return ways

    def _cost(self, way: _Way) -> tuple[object, ...]:
        size, waste = len(way.missing), -len(way.used)
        # Among equals, plain data come before results that a formula could give.
        ties = len(way.missing & self.results), sorted(way.missing)
        return (size, waste, *ties) if self.smallest_first else (waste, size, *ties)

    def _best(self, ways: Iterable[_Way], count: int = _KEPT) -> list[_Way]:
        kept: list[_Way] = []
        for way in sorted(set(ways), key=self._cost):
            if not any(better.missing <= way.missing for better in kept):
                kept.append(way)
            if len(kept) == count:
                break
        return kept
