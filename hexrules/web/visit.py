"""One request, as plain values that can be sent to a worker, and the replies to it."""

import base64
import re
from collections.abc import Callable
from dataclasses import dataclass, field
from typing import Any

from markupsafe import Markup

from hexrules.api.inputs import Folders, open_knowledge
from hexrules.basics.errors import InputError
from hexrules.basics.wording import Message
from hexrules.knowledge.base import Knowledge
from hexrules.render.environment import render

Upload = tuple[str, bytes]  # a file's name, which is only ever text, and its content
# A posted form is answered with a series of these. templates/web/static/page.js acts on each key.
Event = dict[str, Any]
Send = Callable[[Event], None]


@dataclass(frozen=True)
class Visit:
    lang: str
    rules: Folders = None
    fields: dict[str, str] = field(default_factory=dict)
    uploads: dict[str, list[Upload]] = field(default_factory=dict)

    @property
    def knowledge(self) -> Knowledge:
        return open_knowledge(self.rules)

    def __getitem__(self, name: str) -> str:
        """A field that was not sent is empty."""
        return self.fields.get(name, "")

    def say(self, key: str, **details: object) -> str:
        return Message(f"web.{key}", **details).text(self.lang)

    def explain(self, error: InputError, *, with_place: bool = True) -> str:
        if with_place and error.places:
            return error.text(self.lang)
        text = error.message.text(self.lang)
        return (
            text[0].upper() + text[1:] if re.match(r"[^\W\d_]+ [^=(]", text) else text
        )  # a name keeps its case

    def render(self, template: str, **context: object) -> Markup:
        return Markup(render(f"web/{template}", "html", self.lang, **context))


def article(page: str) -> Markup:
    """The body of a rendered page or fragment. The security policy has its styles served apart."""
    body = page[page.index("<article") : page.rindex("</article>")] + "</article>"
    return Markup(re.sub(r"<style>.*?</style>", "", body, flags=re.DOTALL))


def attachment(name: str, content: bytes) -> dict[str, str]:
    """A file travels inside the reply, so the server has nothing to keep."""
    return {"name": name, "content": base64.b64encode(content).decode()}
