import http.server
import re
import threading

import pytest

from hexrules.audit.readers import libreoffice, limits
from hexrules.audit.readers.formats import read_document
from hexrules.basics.errors import InputError
from tests.audit.readers.builders import (
    Mtef,
    compound_file,
    embedded,
    field,
    math,
    native,
    needs_libreoffice,
    paragraph,
    raised,
    saved_by_libreoffice,
    word_file,
)

RTF = rb"{\rtf1\ansi F = 2{\super 3} = 8\par %b}"


@needs_libreoffice
@pytest.mark.parametrize(
    ("extension", "equation"),
    [
        ("odt", embedded("half", "Equation.DSMT4")),
        # LibreOffice saves this one as an Equation Editor object of its own making.
        ("doc", native("a=", f"<m:f><m:num>{math('1')}</m:num><m:den>{math('2')}</m:den></m:f>")),
    ],
    ids=["odt", "doc"],
)
def test_other_formats_keep_their_scripts_and_equations(extension, equation, tmp_path):
    m = Mtef(5)
    half = compound_file(m.equation(m.line("a=", m.template("fraction", "1", "2"))))
    work = word_file(paragraph("F = 2", raised("3")), paragraph(equation), half=half)
    document = read_document(f"a.{extension}", saved_by_libreoffice(work, extension, tmp_path))
    assert [line.text for line in document.lines] == ["F = 2^{3}", r"$a=\frac{1}{2}$"]


@needs_libreoffice
def test_rtf_is_read_and_its_linked_picture_is_not_fetched():
    requests = []

    class Recorder(http.server.BaseHTTPRequestHandler):
        def parse_request(self):
            requests.append(self.raw_requestline)
            return False

    with http.server.HTTPServer(("127.0.0.1", 0), Recorder) as server:
        threading.Thread(target=server.serve_forever, daemon=True).start()
        link = rb'{\field{\*\fldinst INCLUDEPICTURE "http://127.0.0.1:%d/a.png" \\d}{\fldrslt }}'
        document = read_document("a.doc", RTF % (link % server.server_port))
        server.shutdown()
    assert (document.lines[0].text, requests) == ("F = 2^{3} = 8", [])


@needs_libreoffice
@pytest.mark.parametrize("extension", ["rtf", "doc"])
def test_an_equation_field_does_not_vanish_in_the_conversion(extension, tmp_path):
    work = RTF % rb"a = 2{\field{\*\fldinst {\lang1033 E}{Q \\f(12;3)}}{\fldrslt }} + 1 = 9"
    if extension == "doc":  # LibreOffice writes no EQ field, so another is turned into one
        other = word_file(paragraph("F = 8"), paragraph("a = 2", field(" ZQ \\f(12;3)"), " + 1 = 9"))
        work = saved_by_libreoffice(other, "doc", tmp_path).replace(b"Z\0Q\0", b"E\0Q\0")
        work, count = re.subn(rb"\x13[\0\1](?=\x14\xff\x15|\x15)", b"\x13\x31", work)
        assert count == 1
    line = read_document(f"a.{extension}", work).lines[1]
    assert (line.text, line.unreadable.code) == ("a = 2[…] + 1 = 9", "readers.damaged_equation")


def test_writer_is_told_never_to_update_links(tmp_path):
    """In Writer's linkenum.hxx, NEVER is 0 and AUTOMATIC is 2."""
    settings = (libreoffice._new_profile(tmp_path) / "user/registrymodifications.xcu").read_text()
    assert 'Writer/Content/Update"><prop oor:name="Link"><value>0<' in settings


@needs_libreoffice
def test_a_conversion_that_takes_too_long_is_stopped(monkeypatch):
    monkeypatch.setattr(limits, "CONVERSION_SECONDS", 0)
    with pytest.raises(InputError, match="did not open the file"):
        read_document("a.rtf", RTF % b"")


def test_without_libreoffice_the_user_is_told_how_to_save(monkeypatch):
    monkeypatch.setattr(libreoffice, "find_libreoffice", lambda: None)
    with pytest.raises(InputError, match=r"a\.rtf: .*Save As"):
        read_document("a.rtf", RTF % b"")
