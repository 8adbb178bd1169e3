import pytest

from hexrules.audit.readers import limits
from hexrules.audit.readers.formats import read_document
from hexrules.basics.errors import InputError

WORK = "# Розрахунок\n\n\fQ = 2·4190·40 = 335200 Вт  \n"


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "cp1251"])
@pytest.mark.parametrize("line_end", ["\n", "\r\n", "\r"])
def test_lines_are_verbatim_and_numbered_as_in_an_editor(encoding, line_end):
    document = read_document("work.md", WORK.replace("\n", line_end).encode(encoding))
    assert [(line.number, line.text) for line in document.lines] == [
        (1, "# Розрахунок"),
        (2, ""),
        (3, "\fQ = 2·4190·40 = 335200 Вт  "),
    ]


@pytest.mark.parametrize("content", [b"x" * (limits.TEXT_BYTES + 1), b"x\n" * (limits.LINES + 1)], ids=len)
def test_a_work_past_the_limits_is_refused_by_name(content):
    with pytest.raises(InputError, match=r"work\.txt: .* limit"):
        read_document("work.txt", content)
