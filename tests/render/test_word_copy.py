import io
import zipfile

import docx
import pytest

from hexrules.basics.errors import InputError
from hexrules.render.word_copy import Text, WordCopy
from tests.audit.readers.builders import linked, math, native, paragraph, repacked, word_file

WORK = word_file(paragraph("a = 1"), "<w:here/>")


def commented(work):
    copy = WordCopy(work)
    copy.comment(1, [Text("Fault"), Text(rest="Why")])
    copy.open_with([Text("Title")])
    return copy.saved()


def part(work, name):
    return zipfile.ZipFile(io.BytesIO(work)).read(name)


@pytest.mark.parametrize(
    "link",
    [linked("x", "image", "NULL"), linked("x", "image", "../gone.png"), linked("x", "comments", "lost.xml")],
)
def test_a_link_to_a_missing_part_does_not_stop_the_copy(link):
    copy = docx.Document(io.BytesIO(commented(repacked(WORK, link))))
    assert [comment.text for comment in copy.comments] == ["Fault\nWhy"]


def test_what_is_too_deep_to_read_is_kept_and_other_parts_are_untouched():
    deep = paragraph(native("<m:d><m:e>" * 300 + math("1") + "</m:e></m:d>" * 300)).encode()
    work = repacked(WORK, {"word/document.xml": lambda xml: xml.replace(b"<w:here/>", deep)})
    copy = commented(work)
    assert deep in part(copy, "word/document.xml")
    assert part(copy, "word/styles.xml") == part(work, "word/styles.xml")


def test_a_file_with_macros_is_refused():
    macros = {"[Content_Types].xml": lambda xml: xml.replace(b"document.main", b"macroEnabled.main")}
    with pytest.raises(InputError, match="ordinary Word Document"):
        commented(repacked(WORK, macros))
