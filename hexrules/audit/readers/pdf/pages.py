"""Glyphs, strokes and pictures from a PDF, through PDFium.

PDFium gives the extent of each glyph's ink, without which a tall bracket or a root sign cannot be placed.
It is built without JavaScript, and is asked for no forms, links or attachments.
"""

import ctypes
import re
import threading
import zlib
from collections.abc import Iterator
from contextlib import closing
from typing import Any

import pypdfium2 as pdfium
import pypdfium2.raw as raw

from hexrules.audit.readers import limits
from hexrules.audit.readers.layout.boxes import Page, Shape, between
from hexrules.audit.readers.pdf.glyphs import Glyphs, piece_of_sign
from hexrules.basics.errors import InputError
from hexrules.files.archives import MAX_PART, MAX_UNPACKED
from hexrules.files.reading import MEGABYTE

# PDFium is not safe for threads. Re-entrant, as an abandoned reading may be collected during another.
_ONE_AT_A_TIME = threading.RLock()


def read_pages(content: bytes) -> Iterator[Page]:
    """The lock is never held between pages: a notebook keeps an interrupted reading alive."""
    _check_unpacked_size(content)
    document = None
    try:
        with _ONE_AT_A_TIME:
            document = pdfium.PdfDocument(content)
            count = len(document)
        if count > limits.PAGES:
            raise InputError("readers.too_many_pages", limit=limits.PAGES)
        for index in range(count):
            with _ONE_AT_A_TIME, closing(document[index]) as source:
                page = _page(source)
            yield page
    except pdfium.PdfiumError as error:
        locked = error.err_code in (raw.FPDF_ERR_PASSWORD, raw.FPDF_ERR_SECURITY)
        raise InputError("archives.encrypted" if locked else "archives.damaged") from None
    finally:
        if document is not None:
            with _ONE_AT_A_TIME:
                document.close()


def _check_unpacked_size(content: bytes) -> None:
    """PDFium unpacks a stream whole, however large. Pictures do not count: they are never unpacked."""
    total = 0
    for stream in re.finditer(rb"(?<!end)stream\r?\n", content):
        if b"/Image" in content[max(0, stream.start() - 500) : stream.start()].rpartition(b" obj")[2]:
            continue
        packed = content[stream.end() : content.find(b"endstream", stream.end())]
        total += len(packed)
        while packed and total <= MAX_UNPACKED:  # it may be packed more than once
            try:
                packed = zlib.decompressobj().decompress(packed, MAX_PART + 1)
            except zlib.error:
                break
            total += len(packed)
            if len(packed) > MAX_PART:
                raise InputError("archives.too_much_text", limit=MAX_PART // MEGABYTE)
        if total > MAX_UNPACKED:
            raise InputError("archives.too_large", limit=MAX_UNPACKED // MEGABYTE)


def _page(source: Any) -> Page:
    glyphs = Glyphs(source)
    left, bottom, right, top = glyphs.turn.on_rect(*source.get_mediabox())
    page = Page(left, right, bottom, top)
    count = raw.FPDFPage_CountObjects(source)
    page.crowded = max(glyphs.count, count) > limits.PAGE_OBJECTS
    if not page.crowded:
        page.glyphs = list(glyphs.boxes())
        objects = (raw.FPDFPage_GetObject(source, index) for index in range(count))
        _add_objects(page, glyphs, objects, glyphs.turn, 0)
    return page


def _add_objects(page: Page, glyphs: Glyphs, objects: Iterator[Any], outer: Any, depth: int) -> None:
    for item in objects:
        match raw.FPDFPageObj_GetType(item):
            case raw.FPDF_PAGEOBJ_TEXT:
                page.hidden_text |= (
                    raw.FPDFTextObj_GetTextRenderMode(item) == raw.FPDF_TEXTRENDERMODE_INVISIBLE
                )
                if not glyphs.has_reported(item) and (piece := piece_of_sign(item, _bounds(item, outer))):
                    page.glyphs.append(piece)
            case raw.FPDF_PAGEOBJ_IMAGE:
                page.pictures.append(_bounds(item, outer))
            case raw.FPDF_PAGEOBJ_PATH:
                _add_path(page, item, _placing(item, outer))
            case raw.FPDF_PAGEOBJ_FORM if depth < limits.NESTING:
                inner = (
                    raw.FPDFFormObj_GetObject(item, i) for i in range(raw.FPDFFormObj_CountObjects(item))
                )
                _add_objects(page, glyphs, inner, _placing(item, outer), depth + 1)
        if len(page.horizontals) + len(page.verticals) + len(page.slants) > limits.PAGE_OBJECTS:
            page.crowded = True
            return


def _bounds(item: Any, outer: Any) -> Shape:
    left, bottom, right, top = (ctypes.c_float() for _ in range(4))
    raw.FPDFPageObj_GetBounds(item, left, bottom, right, top)
    return between(outer.on_point(left.value, bottom.value), outer.on_point(right.value, top.value))


def _placing(item: Any, outer: Any) -> Any:
    matrix = raw.FS_MATRIX()
    raw.FPDFPageObj_GetMatrix(item, matrix)
    return pdfium.PdfMatrix.from_raw(matrix).multiply(outer)


def _add_path(page: Page, path: Any, placing: Any) -> None:
    filled, stroked = ctypes.c_int(), ctypes.c_int()
    raw.FPDFPath_GetDrawMode(path, filled, stroked)
    if (stroked.value and not _is_white(raw.FPDFPageObj_GetStrokeColor, path)) or (
        filled.value and not _is_white(raw.FPDFPageObj_GetFillColor, path)
    ):
        for points in _outlines(path, placing):
            page.add_outline(points, bool(stroked.value))


def _is_white(colour_of: Any, path: Any) -> bool:
    red, green, blue, alpha = (ctypes.c_uint() for _ in range(4))
    is_known = colour_of(path, red, green, blue, alpha)
    return bool(is_known) and (min(red.value, green.value, blue.value) > 250 or not alpha.value)


def _outlines(path: Any, placing: Any) -> list[list[tuple[float, float]]]:
    x, y = ctypes.c_float(), ctypes.c_float()
    outlines: list[list[tuple[float, float]]] = []
    for index in range(min(raw.FPDFPath_CountSegments(path), limits.PAGE_OBJECTS)):
        segment = raw.FPDFPath_GetPathSegment(path, index)
        raw.FPDFPathSegment_GetPoint(segment, x, y)
        if not outlines or raw.FPDFPathSegment_GetType(segment) == raw.FPDF_SEGMENT_MOVETO:
            outlines.append([])
        outlines[-1].append(placing.on_point(x.value, y.value))
    return [points for points in outlines if len(points) > 1]
