"""Whether a value may stand beside another, beyond what their types say."""

from .._model import NUMBER, PERCENT, Unreadable, suggest
from .nodes import Node
from .types import Type


def bare_number(node: Node, beside: Type) -> bool:
    """`fill < 80`, where `80 %` was meant."""
    return beside.kind == PERCENT and node.type.kind == NUMBER and node.may_be_a_figure


def fits(node: Node, due: Type) -> bool:
    return node.type.agrees_with(due) and not bare_number(node, due)


def check_same_rows(one: Type, other: Type) -> None:
    """Rows are told apart by identity. Two calls of a function make rows that agree, but never the same rows."""
    if one.field is not other.field:
        cause = "These rows are made apart, so that none of one list is ever a row of the other."
        raise Unreadable(cause, "Make them in one definition, and use its name in both places.")


def check_choice(node: Node, beside: Type) -> None:
    choices = beside.field.choices if beside.field else ()
    if node.is_literal and choices and node.constant not in choices:
        raise Unreadable(f"'{node.constant}' is not one of this field's choices.", suggest(node.constant, choices))
