"""Which fields an expression may read, whatever the record."""

from collections.abc import Iterable

from .._model import Field
from .nodes import Definition, Node


def fields_read(nodes: Iterable[Node]) -> list[Field]:
    """The fields that hold this record's values, in order of use. Those behind results are left to the calculation."""
    fields: dict[Field, None] = {}
    linked: set[Field] = set()
    entered: set[Definition] = set()

    def visit(node: Node) -> None:
        for part in node.args:
            visit(part)
        if node.op == "field" and node.data.type == "link":
            linked.update(node.data.descendants())
        if node.op == "field" and node.data.type not in ("group", "list") and not node.args[0].type.members:
            fields[node.data] = None
        elif node.op == "definition" and not node.data.is_result and node.data not in entered:
            entered.add(node.data)
            visit(node.data.body)

    for node in nodes:
        visit(node)
    return [field for field in fields if field not in linked]


def definitions_behind(nodes: Iterable[Node], *, results: bool = True) -> set[Definition]:
    """The definitions that the expressions go through. Without `results`, the search stops at results."""
    found: set[Definition] = set()
    waiting = list(nodes)
    while waiting:
        node = waiting.pop()
        waiting += node.args
        if node.op == "use":
            found.add(node.data[0])
        elif node.op == "definition" and node.data not in found and (results or not node.data.is_result):
            found.add(node.data)
            waiting.append(node.data.body)
    return found
