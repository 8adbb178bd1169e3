"""pandoc and typst, which come with their Python packages. Neither can read the user's files."""

import subprocess
from functools import cache
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Literal

from hexrules.basics.errors import InputError

# The Markdown that the templates write. Raw HTML, raw TeX and typographic replacements stay off.
_DIALECT = (
    "markdown_strict-raw_html-shortcut_reference_links+all_symbols_escapable+tex_math_dollars+pipe_tables"
    "+fenced_divs+header_attributes+link_attributes+backtick_code_blocks+raw_attribute+space_in_atx_header"
)
_PICTURE = '#set page(width: auto, height: auto, margin: 0pt)\n#image(bytes(sys.inputs.svg), format: "svg")'
_PICTURE_PPI = 250


@cache
def pandoc_path() -> str:
    import pypandoc

    bundled = next((Path(pypandoc.__file__).parent / "files").glob("pandoc*"), None)
    return str(bundled or pypandoc.get_pandoc_path())


def pandoc(markdown: str, writer: str, *options: str) -> bytes:
    command = [
        "--sandbox",
        "--from",
        _DIALECT,
        "--to",
        writer,
        "--wrap=none",
        "--eol=lf",
        "-o",
        "-",
        *options,
    ]
    try:
        done = subprocess.run([pandoc_path(), *command], input=markdown.encode(), capture_output=True)
    except OSError as error:
        raise InputError("note_errors.tool_failed", tool="pandoc", cause=error) from None
    if done.returncode:
        raise InputError("note_errors.tool_failed", tool="pandoc", cause=done.stderr.decode(errors="replace"))
    return done.stdout


def typst_to_pdf(source: str) -> bytes:
    return _typst(source, "pdf")


def svg_to_png(svg: str) -> bytes:
    return _typst(_PICTURE, "png", {"svg": str(svg)})


def _typst(source: str, format: Literal["pdf", "png"], inputs: dict[str, str] | None = None) -> bytes:
    import typst

    with TemporaryDirectory() as root:
        compiler = typst.Compiler(root=root, ignore_system_fonts=True, sys_inputs=inputs or {})
        try:
            content = compiler.compile(source.encode(), format=format, ppi=_PICTURE_PPI)
        except typst.TypstError as error:
            raise InputError("note_errors.tool_failed", tool="typst", cause=error.message) from None
    assert isinstance(content, bytes)
    return content
