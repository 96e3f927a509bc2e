"""Lays out a memo as HTML."""

from markupsafe import Markup

from ..engine._model import Review
from ._blocks import Paper, template_data
from ._memo import memo_on
from ._templates import templates

__all__ = ["body", "lay_out", "stylesheet", "templates"]


def lay_out(memo: Paper) -> str:
    """One file that needs no other."""
    return templates().get_template("memo.html.j2").render(memo=template_data(memo))


def body(review: Review) -> Markup:
    """The full memo, for another page to hold. It has no script or inline style; charts are `data:` images."""
    memo = template_data(memo_on(review, verbose=True))
    return Markup(templates().get_template("memo-body.html.j2").render(memo=memo))


def stylesheet() -> str:
    """For `body`. Every selector lies within `.memo`."""
    return templates().get_template("memo.css").render()
