"""Whether a value may stand beside another, beyond what their types say."""

from .._model import NUMBER, PERCENT, Unreadable, suggest
from .nodes import Node
from .types import Type


def bare_number(node: Node, beside: Type) -> bool:
    """`fill < 80`, where `80 %` was meant."""
    return beside.kind == PERCENT and node.type.kind == NUMBER and _may_be_a_figure(node)


def _may_be_a_figure(node: Node) -> bool:
    """Written out, or only named or chosen among others."""
    if node.op == "definition":
        return _may_be_a_figure(node.data.body)
    if node.op in ("as", "use"):
        return _may_be_a_figure(node.args[0])
    if node.op == "if":
        _, yes, no = node.args
        return _may_be_a_figure(yes) or _may_be_a_figure(no)
    if node.op in ("min", "max", "list"):
        return all(map(_may_be_a_figure, node.args))
    return node.op == "literal"


def fits(node: Node, due: Type) -> bool:
    return node.type.agrees_with(due) and not bare_number(node, due)


def check_choice(node: Node, beside: Type) -> None:
    choices = beside.field.choices if beside.field else ()
    if node.op == "literal" and choices and node.data not in choices:
        raise Unreadable(f"'{node.data}' is not one of this field's choices.", suggest(node.data, choices))
