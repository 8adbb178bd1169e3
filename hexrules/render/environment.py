"""Jinja, set up for one format and one language."""

import marshal
from functools import lru_cache, partial
from pathlib import Path
from typing import Any

import jinja2
from jinja2 import Environment, FileSystemLoader, StrictUndefined
from jinja2.sandbox import SandboxedEnvironment

from hexrules.basics.resources import TEMPLATES
from hexrules.basics.wording import Message, localise
from hexrules.render.formats import FORMATS, check_language
from hexrules.system.cache import cached, code_digest

_TEMPLATES_KEPT = 200


class _CachingEnvironment(Environment):
    """Keeps compiled templates on disk. Jinja's own cache would not notice a change of language or escaping,
    both of which are compiled into a template's constants."""

    def __init__(self, setting: str, **options: Any) -> None:
        super().__init__(**options)
        self.setting = setting

    def compile(self, source: Any, *places: Any, **options: Any) -> Any:
        build = partial(super().compile, source, *places, **options)
        key = [
            code_digest("render"),
            repr((jinja2.__version__, self.setting, source, places, options)).encode(),
        ]
        return marshal.loads(cached("template", key, lambda: marshal.dumps(build()), _TEMPLATES_KEPT))


@lru_cache(maxsize=32)
def environment(format: str, lang: str, overrides: Path | None = None) -> Environment:
    """Whatever a template prints is worded in `lang` and escaped for `format`, unless it is `Markup`.

    Templates have `t("area.key", …)` for wording, `lang`, and the filters `math` and `words`.
    """
    output = FORMATS[format]
    check_language(lang)

    def finalize(item: object) -> object:
        return item if hasattr(item, "__html__") else output.escape(localise(item, lang))

    jinja: Environment = (
        SandboxedEnvironment if overrides else partial(_CachingEnvironment, f"{format} {lang}")
    )(
        loader=FileSystemLoader([overrides, TEMPLATES] if overrides else TEMPLATES),
        autoescape=True,
        finalize=finalize,
        undefined=StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
        keep_trailing_newline=True,
    )
    jinja.globals.update(lang=lang, t=lambda code, **details: Message(code, **details).text(lang))
    jinja.filters.update(math=output.inline, words=lambda item: localise(item, lang))
    return jinja


def render(template: str, format: str, lang: str, /, **context: object) -> str:
    """`template` is named without its extension, which the format supplies."""
    page = environment(format, lang).get_template(f"{template}.{FORMATS[format].extension}.j2")
    return page.render(context)
