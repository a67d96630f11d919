"""Jinja, set up so that data never becomes markup."""

from collections.abc import Mapping
from typing import Any

import jinja2

from tablegen.errors import InputError
from tablegen.render.model import Style
from tablegen.render.words import words_in
from tablegen.resources import TEMPLATES
from tablegen.version import __version__


def render_template(name: str, style: Style, context: Mapping[str, Any], **options: Any) -> str:
    folders = [style.templates, TEMPLATES] if style.templates else [TEMPLATES]
    environment = jinja2.Environment(
        loader=jinja2.FileSystemLoader(folders),
        undefined=jinja2.StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
        **options,
    )
    try:
        template = environment.get_template(name)
        return template.render(context, lang=style.lang, words=words_in(style.lang), version=__version__)
    except jinja2.TemplateError as error:
        if not style.templates:
            raise
        raise InputError(f"templates: {name} with those in {style.templates}: {error}") from error
