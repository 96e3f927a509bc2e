"""Lays out a memo as HTML."""

from markupsafe import Markup

from ..engine._model import Review
from ._blocks import Paper, laid_out
from ._memo import memo_on
from ._templates import templates

__all__ = ["article", "body", "lay_out", "stylesheet", "templates"]


def lay_out(memo: Paper) -> str:
    """One file that needs no other."""
    return templates().get_template("memo.html.j2").render(memo=laid_out(memo))


def article(memo: Paper) -> Markup:
    """For another page to hold. It has no script or inline style; charts are `data:` images."""
    return Markup(templates().get_template("memo-body.html.j2").render(memo=laid_out(memo)))


def body(review: Review, *, verbose: bool = True) -> Markup:
    return article(memo_on(review, verbose=verbose))


def stylesheet() -> str:
    """For `article`. Every selector lies within `.memo`."""
    return templates().get_template("memo.css").render()
