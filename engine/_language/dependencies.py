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
        field, definition = node.field, node.definition
        if field and field.type == "link":
            linked.update(field.descendants())
        if field and field.type not in ("group", "list") and not node.args[0].type.members:
            fields[field] = None
        elif definition and definition.body and not definition.is_result and definition not in entered:
            entered.add(definition)
            visit(definition.body)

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
        named = node.definition
        if node.applied:
            found.add(node.applied)
        elif named and named.body and named not in found and (results or not named.is_result):
            found.add(named)
            waiting.append(named.body)
    return found


def fields_behind(nodes: Iterable[Node], *, results: bool = True) -> set[Field]:
    """Every field that the expressions name, through `definitions_behind` them; groups, lists and links too."""
    waiting = list(nodes)
    waiting += [each.body for each in definitions_behind(waiting, results=results) if each.body]
    found = set()
    while waiting:
        node = waiting.pop()
        waiting += node.args
        if node.field:
            found.add(node.field)
    return found
