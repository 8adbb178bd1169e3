"""Equation objects and Word files, built byte by byte from the formats' descriptions."""

import io
import struct
import subprocess
import tempfile
import uuid
import zipfile
from functools import cache
from pathlib import Path

import docx
import pytest
from docx.opc.constants import RELATIONSHIP_TYPE
from docx.opc.packuri import PackURI
from docx.opc.part import Part
from docx.oxml import parse_xml
from PIL import Image

from hexrules.audit.readers.libreoffice import find_libreoffice

needs_libreoffice = pytest.mark.skipif(not find_libreoffice(), reason="LibreOffice is not installed")

END = b"\0"
EDITOR = uuid.UUID("0002CE02-0000-0000-C000-000000000046").bytes_le
SELECTORS = {  # construct: (selector, variation) in versions 3 and 5
    "round": ((1, 0), (1, 3)),
    "left brace": ((2, 1), (2, 1)),
    "root": ((13, 0), (10, 0)),
    "fraction": ((14, 0), (11, 0)),
    "slash": ((41, 0), (11, 2)),
    "sub": ((15, 1), (27, 0)),
    "sup": ((15, 0), (28, 0)),
    "sum": ((29, 1), (16, 0x70)),
    "division": ((40, 0), (26, 0)),
}


class Mtef:
    def __init__(self, version):
        self.version = version

    def tag(self, kind, flags=0):
        return bytes([flags << 4 | kind] if self.version == 3 else [kind, flags])

    def text(self, text, style=3):
        return b"".join(self.tag(2) + struct.pack("<BH", 128 + style, ord(letter)) for letter in text)

    def primed(self, letter):
        prime = self.tag(6) + (b"\5\0" if self.version == 3 else b"\5")
        return self.tag(2, 2 if self.version == 3 else 1) + struct.pack("<BH", 131, ord(letter)) + prime + END

    def line(self, *parts):
        content = b"".join(self.text(part) if isinstance(part, str) else part for part in parts)
        return self.tag(1) + content + END if content else self.tag(1, 1)

    def template(self, construct, *slots, drawn=""):
        head = self.tag(3) + bytes([*SELECTORS[construct][self.version == 5], 0])
        return head + b"\x0b".join(map(self.line, slots)) + self.text(drawn, 22) + END

    def pile(self, *lines):
        return self.tag(4) + b"\1\1" + b"".join(map(self.line, lines)) + END

    def matrix(self, rows, columns, *cells):
        return self.tag(5) + bytes([0, 0, 0, rows, columns, 0, 0]) + b"".join(map(self.line, cells)) + END

    def equation(self, content):
        if self.version == 3:
            return b"\3\1\1\3\x0a\x0a" + content + END
        fonts = b"\x13WinAllBasicCodePages\0\x11\5Times\0"
        preferences = b"\x12\0" + b"\2\x21\x2f\x45\xf0" + b"\1\x4f" + b"\2\1\0\0"
        return b"\5\1\0\6\x09DSMT6\0\0" + fonts + preferences + b"\x0a" + content + END


def compound_file(data, stream="Equation Native"):
    """One stream, padded so that it needs no table of small sectors."""
    last, free = 0xFFFFFFFE, 0xFFFFFFFF
    body = (struct.pack("<HIHI16x", 28, 0x20000, 0, len(data)) + data).ljust(4096, b"\0")

    def entry(name, kind, child, start, size):
        title = (name + "\0").encode("utf-16-le")
        return struct.pack(
            "<64sHBB3I16s20xIQ", title, len(title), kind, 1, free, free, child, EDITOR, start, size
        )

    header = bytes.fromhex("d0cf11e0a1b11ae1") + struct.pack(
        "<16x5H10x8I", 0x3E, 3, 0xFFFE, 9, 6, 1, 1, 0, 4096, last, 0, last, 0
    )
    table = struct.pack("<10I", 0xFFFFFFFD, last, *range(3, 10), last)
    directory = entry("Root Entry", 5, 1, last, 0) + entry(stream, 2, free, 2, 4096)
    sectors = [
        (header + bytes(4)).ljust(512, b"\xff"),
        table.ljust(512, b"\xff"),
        directory.ljust(512, b"\0"),
    ]
    return b"".join([*sectors, body])


NAMESPACES = " ".join(
    f'xmlns:{prefix}="{uri}"'
    for prefix, uri in {
        "w": "http://schemas.openxmlformats.org/wordprocessingml/2006/main",
        "m": "http://schemas.openxmlformats.org/officeDocument/2006/math",
        "r": "http://schemas.openxmlformats.org/officeDocument/2006/relationships",
        "mc": "http://schemas.openxmlformats.org/markup-compatibility/2006",
        "o": "urn:schemas-microsoft-com:office:office",
        "v": "urn:schemas-microsoft-com:vml",
    }.items()
)


def word_file(*blocks, styles="", **objects):
    """A .docx of these XML blocks. Each keyword is the relationship id of an embedded object."""
    document = docx.Document()
    document.styles.element.extend(parse_xml(f"<w:styles {NAMESPACES}>{styles}</w:styles>"))
    for block in list(parse_xml(f"<w:body {NAMESPACES}>{''.join(blocks)}</w:body>")):
        document.element.body.sectPr.addprevious(block)
    preview = io.BytesIO()
    Image.new("L", (60, 10)).save(preview, "PNG")
    picture = Part(PackURI("/word/media/preview.png"), "image/png", preview.getvalue(), document.part.package)
    document.part.rels.add_relationship(RELATIONSHIP_TYPE.IMAGE, picture, "preview")
    for link, content in objects.items():
        kind = "application/vnd.openxmlformats-officedocument.oleObject"
        part = Part(PackURI(f"/word/embeddings/{link}.bin"), kind, content, document.part.package)
        document.part.rels.add_relationship(RELATIONSHIP_TYPE.OLE_OBJECT, part, link)
    saved = io.BytesIO()
    document.save(saved)
    return saved.getvalue()


@cache
def _profile():
    """One for the whole process, since making it takes longer than a conversion."""
    return tempfile.TemporaryDirectory()


def saved_by_libreoffice(work, extension, folder):
    (folder / "work.docx").write_bytes(work)
    profile = f"-env:UserInstallation={Path(_profile().name).as_uri()}"
    command = [find_libreoffice(), profile, "--headless", "--convert-to", extension, "work.docx"]
    subprocess.run(command, cwd=folder, check=True, capture_output=True)
    return (folder / f"work.{extension}").read_bytes()


def zipped(**parts):
    content = io.BytesIO()
    with zipfile.ZipFile(content, "w") as archive:
        for name, text in parts.items():
            archive.writestr(name, text)
    return content.getvalue()


def repacked(work, changes):
    """The file with each named part put through its function. A new part starts empty."""
    with zipfile.ZipFile(io.BytesIO(work)) as archive:
        parts = {name: archive.read(name) for name in archive.namelist()}
    return zipped(**parts | {name: change(parts.get(name, b"")) for name, change in changes.items()})


def linked(link, kind, target):
    """A change for `repacked` that adds a relationship."""
    scheme = "http://schemas.openxmlformats.org/officeDocument/2006/relationships"
    item = f'<Relationship Id="{link}" Type="{scheme}/{kind}" Target="{target}"/></Relationships>'
    return {"word/_rels/document.xml.rels": lambda xml: xml.replace(b"</Relationships>", item.encode())}


def run(text, look=""):
    return f'<w:r><w:rPr>{look}</w:rPr><w:t xml:space="preserve">{text}</w:t></w:r>'


def raised(text):
    return run(text, '<w:vertAlign w:val="superscript"/>')


def lowered(text):
    return run(text, '<w:vertAlign w:val="subscript"/>')


def paragraph(*parts):
    return f"<w:p>{''.join(part if part.startswith('<') else run(part) for part in parts)}</w:p>"


def table(*rows):
    cells = ("".join(f"<w:tc>{cell}</w:tc>" for cell in row) for row in rows)
    return f"<w:tbl>{''.join(f'<w:tr>{row}</w:tr>' for row in cells)}</w:tbl>"


def math(text, look=""):
    return f"<m:r><w:rPr>{look}</w:rPr><m:t>{text}</m:t></m:r>"


def native(*parts):
    return f"<m:oMath>{''.join(part if part.startswith('<') else math(part) for part in parts)}</m:oMath>"


def embedded(link, program="Equation.3", height=20, width=120):
    size = f"width:{width}pt;height:{height}pt"
    shape = f'<v:shape id="{link}" style="{size}"><v:imagedata r:id="preview"/></v:shape>'
    embedding = f'<o:OLEObject Type="Embed" ShapeID="{link}" ProgID="{program}" r:id="{link}"/>'
    return f"<w:r><w:object>{shape}{embedding}</w:object></w:r>"


def drawn(operators, entries=b"", trailer=b"", fonts=b"", streams=()):
    """A one-page PDF of these drawing operators, with Times as /T and Symbol as /S. Streams count from 5."""
    for name in b"Times-Roman", b"Symbol":
        fonts += b"/%b<</Type/Font/Subtype/Type1/BaseFont/%b>>" % (name[:1], name)
    objects = [
        b"<</Type/Catalog/Pages 2 0 R>>",
        b"<</Type/Pages/Count 1/Kids[3 0 R]>>",
        b"<</Type/Page/Parent 2 0 R/MediaBox[0 0 595 842]/Contents 4 0 R/Resources<</Font<<%b>>>>>>" % fonts,
        b"<</Length %d%b>>stream\n%b\nendstream" % (len(operators), entries, operators),
        *(b"<</Length %d>>stream\n%b\nendstream" % (len(stream), stream) for stream in streams),
    ]
    body = b"".join(b"%d 0 obj%b\nendobj\n" % item for item in enumerate(objects, 1))
    return b"%%PDF-1.4\n%btrailer<</Root 1 0 R%b>>" % (body, trailer)


def text(x, y, letters, size=12, font=b"T"):
    return b"BT /%b %d Tf %g %g Td (%b) Tj ET\n" % (font, size, x, y, letters)


def picture(width, height, x, y):
    return b"q %d 0 0 %d %d %d cm BI /W 1/H 1/BPC 8/CS/G ID \x80 EI Q\n" % (width, height, x, y)


def field(*code, result=None):
    begin, separate, end = (
        f'<w:r><w:fldChar w:fldCharType="{k}"/></w:r>' for k in ("begin", "separate", "end")
    )
    runs = "".join(part if part.startswith("<") else run(part) for part in code).replace("w:t", "w:instrText")
    return begin + runs + (separate + run(result) if result else "") + end
