"""Program code and markup, whose equalities are no calculations."""

import re
from collections.abc import Iterator, Sequence

_OPENS = re.compile(
    r"\s*(?:(?P<fence>```|~~~)\s*(?P<language>[\w+#-]*)|\\begin\{(?:lstlisting|minted|verbatim|tikzpicture|comment)\*?\}|<(?:script|style)\b|<!--)"
)
_CLOSES = re.compile(
    r"\s*(?:```|~~~)\s*$|.*(?:\\end\{(?:lstlisting|minted|verbatim|tikzpicture|comment)\*?\}|</(?:script|style)>|-->)"
)
_NOT_CODE = ("", "text", "txt", "plain", "plaintext", "math", "latex", "tex")
_CODE = re.compile(
    r"\s*(?://|#include|(?:for|while|if|switch) ?\(.*[;{<>=])"
    r"|\s*(?:int|double|float|var|let|const|def|void) \w+ ?[=(;,\[]"
    r"|.*(?:[\w) ]!=|[&|]=.*;\s*$|<< ?\d+ ?[);]|; *(?://|%)|[a-z]\+\+|\b(?:print|printf|disp|fprintf|writeln|plot)\(|\b(?:np|math|Math)\.\w+\()"
)


def without_listings(texts: Sequence[str]) -> Iterator[str | None]:
    """Each line, or None in its place. A fence with no language often holds a calculation."""
    is_latex = any(text.lstrip().startswith(("\\begin", "\\section", "\\item")) for text in texts)
    is_inside = is_code = False
    for text in texts:
        if is_inside and _CLOSES.match(text):
            is_inside = is_code = False
            yield None
        elif (
            not is_inside
            and (opening := _OPENS.match(text))
            and text.count("```") < 2
            and not re.search("-->|</s", text)
        ):
            is_inside, is_code = True, not opening["fence"] or opening["language"].lower() not in _NOT_CODE
            yield None
        else:
            is_comment = is_latex and text.lstrip().startswith("%")
            yield None if is_code or is_comment or ("=" in text and _CODE.match(text[:400])) else text
