"""The earlier names of `_register`, until the commands and the desk import that."""

from ._register import UnreadableTest as Unreadable
from ._register import render_register as render_many
from ._register import verdict_lines as standings

__all__ = ["Unreadable", "render_many", "standings"]
