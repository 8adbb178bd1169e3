"""The parts of a Word file, and the links between them."""

import posixpath
import re
from dataclasses import dataclass
from urllib.parse import unquote

from lxml import etree

from hexrules.audit.readers.word.elements import TOO_DEEP, Element, child
from hexrules.basics.errors import InputError
from hexrules.files.archives import MAX_UNPACKED, open_archive, read_part, read_xml

_DEEPEST = 240  # libxml2 refuses a whole file for nesting past 256 levels
_TAG = re.compile(rb"""<(/?)[^\s<>!?/](?:[^<>"']|"[^"<]*"|'[^'<]*')*+>""")


@dataclass(frozen=True)
class Link:
    kind: str
    part: str


class Package:
    def __init__(self, content: bytes) -> None:
        self.archive = open_archive(content)
        self._names = {name.lower(): name for name in self.archive.namelist()}  # Word ignores their case
        self._cuts: list[bytes] = []
        main = next((link.part for link in self.links("").values() if link.kind == "officeDocument"), None)
        body = child(self.xml(main), "body") if main else None
        if main is None or body is None:
            raise InputError("readers.not_a_work")
        self.main, self.body = main, body
        self.main_links = self.links(main)

    def part_of_kind(self, kind: str) -> str | None:
        return next((link.part for link in self.main_links.values() if link.kind == kind), None)

    def links(self, part: str) -> dict[str | None, Link]:
        """By relationship id. A link to anything outside the file is never followed."""
        listing = self._names.get(listing_of(part).lower())
        links = {}
        for link in self.xml(listing).iterchildren("{*}*") if listing else ():
            path = posixpath.normpath(posixpath.join(posixpath.dirname(part), link.get("Target", "")))
            path = path.lstrip("/").lower()
            target = self._names.get(path) or self._names.get(unquote(path))
            if target and link.get("TargetMode") != "External":
                links[link.get("Id")] = Link(link.get("Type", "").rpartition("/")[2], target)
        return links

    def raw(self, part: str) -> bytes:
        return read_part(self.archive, part, MAX_UNPACKED)

    def small_part(self, part: str, limit: int) -> bytes:
        """Nothing, if the part is longer than the limit."""
        return read_part(self.archive, part) if self.archive.getinfo(part).file_size <= limit else b""

    def xml(self, part: str) -> Element:
        text = read_xml(self.archive, part)
        root = parse(text)
        root = parse(self._shallow(text)) if root is None else root
        if root is None:
            raise InputError("archives.damaged")
        return root

    def written(self, root: Element) -> bytes:
        """The XML of a part, with what was too deep to be parsed back in its place."""
        text = etree.tostring(root, encoding="UTF-8", xml_declaration=True, standalone=True)
        marks = re.compile(rb'<%b cut="(\d+)"/>' % TOO_DEEP.encode())
        return marks.sub(lambda mark: b"".join(self._cuts[int(mark[1]) :][:1]), text)

    def _shallow(self, text: bytes) -> bytes:
        kept, depth, start = [], 0, 0
        for tag in _TAG.finditer(text):
            if tag[1]:
                depth -= 1
                if depth == _DEEPEST:
                    kept.append(b'<%b cut="%d"/>' % (TOO_DEEP.encode(), len(self._cuts)))
                    self._cuts.append(text[start : tag.end()])
                    start = tag.end()
            elif not tag[0].endswith(b"/>"):
                if depth == _DEEPEST:
                    kept.append(text[start : tag.start()])
                    start = tag.start()
                depth += 1
        return b"".join([*kept, text[start:]])


def listing_of(part: str) -> str:
    folder, file = posixpath.split(part)
    return posixpath.join(folder, "_rels", f"{file}.rels")


def parse(text: bytes) -> Element | None:
    parser = etree.XMLParser(resolve_entities=False, no_network=True, remove_comments=True, remove_pis=True)
    try:
        return etree.fromstring(text, parser)
    except etree.XMLSyntaxError:
        return None
