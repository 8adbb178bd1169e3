"""The parts of a Word file, and names in its XML.

Elements are matched by local name, which serves Transitional and Strict files alike.
"""

import posixpath
from collections.abc import Iterator
from typing import TypeAlias

from lxml import etree

from hexrules.archives import open_archive, read_part
from hexrules.errors import InputError

Element: TypeAlias = etree._Element

# What tracked changes have removed, and the second copy that is kept for older programs.
UNSEEN = frozenset({"del", "moveFrom", "Fallback"})
SUMMARY_TAG = "hexrules-summary"  # marks what an earlier audit put at the top of a commented copy


def name(element: Element) -> str:
    return element.tag.rpartition("}")[2]


def child(element: Element | None, *path: str) -> Element | None:
    for step in path:
        element = None if element is None else next(element.iterchildren(f"{{*}}{step}"), None)
    return element


def attribute(element: Element | None, key: str = "val") -> str | None:
    items = () if element is None else element.items()
    return next((str(value) for full, value in items if str(full).rpartition("}")[2] == key), None)


def is_on(switch: Element | None) -> bool:
    return switch is not None and attribute(switch) not in ("0", "false", "off")


def is_summary(element: Element) -> bool:
    return attribute(child(element, "sdtPr", "tag")) == SUMMARY_TAG


def visible(element: Element, wanted: frozenset[str]) -> Iterator[Element]:
    """The outermost wanted elements, through whatever wraps them: insertions, links, content controls."""
    for inner in element.iterchildren("{*}*"):
        tag = name(inner)
        if tag in wanted:
            yield inner
        elif len(inner) and tag not in UNSEEN and not (tag == "sdt" and is_summary(inner)):
            yield from visible(inner, wanted)


class Package:
    """A .docx file: its body, and the parts that the body refers to."""

    def __init__(self, content: bytes) -> None:
        self._archive = open_archive(content)
        self._names = set(self._archive.namelist())
        main = next((part for kind, part in self._links("").values() if kind == "officeDocument"), None)
        body = child(self._xml(main), "body") if main else None
        if main is None or body is None:
            raise InputError("readers.not_a_work")
        self.body = body
        self._linked = self._links(main)

    def linked(self, link: str | None) -> bytes | None:
        """The part with this relationship id. A link to anything outside the file is never followed."""
        return read_part(self._archive, self._linked[link][1]) if link in self._linked else None

    def styles(self) -> list[Element]:
        parts = [part for kind, part in self._linked.values() if kind == "styles"]
        return list(self._xml(parts[0]).iterchildren("{*}style")) if parts else []

    def _links(self, part: str) -> dict[str | None, tuple[str, str]]:
        folder, file = posixpath.split(part)
        listing = posixpath.join(folder, "_rels", f"{file}.rels")
        links = {}
        for link in self._xml(listing).iterchildren("{*}*") if listing in self._names else ():
            target = posixpath.normpath(posixpath.join(folder, link.get("Target", ""))).lstrip("/")
            if target in self._names and link.get("TargetMode") != "External":
                links[link.get("Id")] = (link.get("Type", "").rpartition("/")[2], target)
        return links

    def _xml(self, part: str) -> Element:
        parser = etree.XMLParser(resolve_entities=False, no_network=True, remove_comments=True)
        try:  # libxml2 refuses nesting past 256 levels, which bounds every walk of the tree
            return etree.fromstring(read_part(self._archive, part), parser)
        except etree.XMLSyntaxError:
            raise InputError("archives.damaged") from None
