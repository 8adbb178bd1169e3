"""Dependencies between quantities, as a mapping from each name to those that it leads to."""

from collections import defaultdict
from collections.abc import Collection, Iterable, Mapping, Sequence

Edges = Mapping[str, Iterable[str]]


def reachable(edges: Edges, starts: Iterable[str]) -> set[str]:
    """The starts, and all that they lead to."""
    queue = list(starts)
    reached = set(queue)
    for name in queue:
        for following in edges.get(name, ()):
            if following not in reached:
                reached.add(following)
                queue.append(following)
    return reached


def closure(ways: Sequence[tuple[str, Collection[str]]], given: Iterable[str]) -> set[str]:
    """All that follows from `given`. A way is a name, and all that it needs."""
    waiting, unmet = defaultdict(list), []
    for index, (_, needs) in enumerate(ways):
        unmet.append(len(needs))
        for need in needs:
            waiting[need].append(index)
    known: set[str] = set()
    queue = [*given, *(name for name, needs in ways if not needs)]
    for name in queue:
        if name not in known:
            known.add(name)
            for index in waiting.get(name, ()):
                unmet[index] -= 1
                if not unmet[index]:
                    queue.append(ways[index][0])
    return known


def reversed_edges(edges: Edges) -> Edges:
    back = defaultdict(list)
    for name, others in edges.items():
        for other in others:
            back[other].append(name)
    return dict(back)


def cycles(needs: Edges) -> list[set[str]]:
    """The groups whose members all depend on each other."""
    import networkx as nx  # a tenth of a command's time, and not needed for a plan that is in the cache

    graph: nx.DiGraph[str] = nx.DiGraph()
    graph.add_nodes_from(needs)
    graph.add_edges_from((need, name) for name, inputs in needs.items() for need in inputs)
    groups = nx.strongly_connected_components(graph)
    return [group for group in groups if len(group) > 1 or graph.has_edge(*group, *group)]
