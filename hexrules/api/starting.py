"""`new`: a case file to start from, or a blank worksheet for a case."""

import os
from pathlib import Path

from hexrules.api.inputs import Folders, open_case
from hexrules.basics.errors import InputError
from hexrules.files.ledger import one_run
from hexrules.files.outputs import write_file
from hexrules.files.reading import read_text
from hexrules.solve.case_file import MAX_SIZE, example_path


def new(
    example: str | Path,
    output: str | Path | None = None,
    *,
    worksheet: bool = False,
    force: bool = False,
    lang: str = "en",
    rules: Folders = None,
) -> str | bytes:
    """A bundled example's commented text or, with `worksheet`, a blank worksheet for any case.

    It is also written to `output`, whose extension picks a worksheet's format: xlsx, csv or yaml.
    """
    path = None if output is None else Path(output)
    if path and os.path.lexists(path) and not force:  # users fill these files in by hand
        raise InputError("commands.exists").at(path)
    content: str | bytes
    with one_run(lang):
        if worksheet:
            from hexrules.audit.worksheet.blank import blank_worksheet
            from hexrules.solve.design_task import whole_trace

            trace = whole_trace(open_case(example, rules=rules))
            content = blank_worksheet(trace, path.suffix[1:].lower() if path else "xlsx", lang)
        else:
            content = read_text(example_path(str(example)), MAX_SIZE)
        if path:
            write_file(path, content)
    return content
