"""The review memo as HTML."""

from base64 import b64encode
from functools import cache

from jinja2 import Environment, PackageLoader, StrictUndefined
from markupsafe import Markup

from ..engine._model import Review
from ._memo import compose


@cache
def templates() -> Environment:
    assert __package__
    environment = Environment(
        loader=PackageLoader(__package__),
        autoescape=True,
        undefined=StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
        keep_trailing_newline=True,
    )
    environment.filters["base64"] = lambda content: b64encode(content).decode()
    return environment


def render(review: Review) -> str:
    """One file that needs no other."""
    return templates().get_template("memo.html.j2").render(memo=compose(review))


def body(review: Review) -> Markup:
    """The memo's `<article>`, for another page to hold. It has no script or inline style; charts are `data:` images."""
    return Markup(templates().get_template("memo-body.html.j2").render(memo=compose(review)))


def stylesheet() -> str:
    """For `body`. Every selector lies within `.memo`."""
    return templates().get_template("memo.css").render()
