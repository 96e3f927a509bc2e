"""Words for values and for the parts of an expression."""

from collections.abc import Iterable
from datetime import UTC, date, tzinfo
from decimal import Decimal
from typing import Any

from .._model import PERCENT, Item, Unknown, bare, listing, quantity_text, time_text
from .nodes import Env, Node, Row
from .types import Type

_JOINING = {"+": "plus", "-": "less", "*": "times", "/": "divided by"}
_OF_A_LIST = {
    "sum": "the total",
    "mean": "the mean",
    "median": "the median",
    "max": "the highest",
    "min": "the lowest",
    "first": "the first",
    "last": "the last",
}
_IN_TIME = {"max": "the latest", "min": "the earliest"}


def value_text(value: Any, of: Type, zone: tzinfo, apart_from: Iterable[Decimal] = ()) -> str:
    match value:
        case Unknown():
            return "not known"
        case bool():
            return "yes" if value else "no"
        case Decimal() if of.unit:
            return quantity_text(value, of.unit, apart_from)
        case Decimal() if of.name == "time":
            return time_text(value, zone)
        case Decimal():
            return f"{value} month{'s' * (value != 1)}"
        case date():
            return value.isoformat()
        case Item():
            return value.label
        case list() if of.element:
            return listing([value_text(each, of.element, zone) for each in value], "and", most=12) or "none"
    return f"'{value}'"


def within(item: Item, subject: Item | None) -> str:
    """Names an item for a reader who already knows the subject; empty for the subject and what holds it."""
    known = set(subject.lineage()) if subject is not None else set()
    named = (each for each in item.lineage() if each not in known and (each.parent is not None or type(each) is Row))
    names = (each.own_label if each.key is not None else f"the {each.own_label}" for each in named)
    return " of ".join(names)


def field_noun(label: str, item: object, subject: Item | None) -> str:
    if item is subject and subject is not None and subject.key is not None:
        return f"its {label}"
    owner = within(item, subject) if isinstance(item, Item) else ""
    return f"the {label} of {owner}" if owner else f"the {label}"


def noun(node: Node, env: Env | None = None, subject: Item | None = None) -> str:
    """What an expression is called, without its value. With `env`, fields are named with their rows."""

    def of(index: int) -> str:
        return noun(node.args[index], env, subject)

    match node.op:
        case "field" | "definition":
            return field_noun(node.data.label, node.args[0].run(env) if env else None, subject)
        case "as":
            return f"the {node.data}"
        case "use":
            return f"the {node.data[0].label}"
        case "literal":
            return value_text(node.data, node.type, UTC)
        case "variable":
            if env and isinstance(row := node.run(env), Item):
                return within(row, subject) or row.own_label
            return f"the {node.data.replace('_', ' ')}"
        case "-" if node.args[1].type.name in ("time", "date"):
            return f"the time from {of(1)} to {of(0)}"
        case "*" if node.args[0].type.kind == PERCENT:
            return f"{of(0)} of {of(1)}"
        case "+" | "-" | "*" | "/":
            return f"{of(0)} {_JOINING[node.op]} {of(1)}"
        case "abs" if node.args[0].op == "-":
            one, other = (noun(side, env, subject) for side in node.args[0].args)
            return f"the difference between {one} and {other}"
        case "if":
            chosen = node.args[0].run(env) if env else True
            return of(2 if chosen is False else 1)
        case "each":
            rows = noun(node.data.sources[-1], env if len(node.data.keys) == 1 else None, subject)
            rows += " that qualify" if node.data.condition else ""
            return rows if node.args[0].op == "variable" else f"{noun(node.args[0])} among {rows}"
        case "list":
            return listing([noun(part, env, subject) for part in node.args])
        case "count":
            return f"the number of {bare(of(0))}"
        case _ if node.op in _OF_A_LIST:
            word = _IN_TIME.get(node.op) if node.type.name in ("time", "date") else None
            word = word or _OF_A_LIST[node.op]
            return f"{word} {bare(of(0))}" if node.args[0].op == "each" else f"{word} of {of(0)}"
        case "equation":
            return f"the {node.data.title}"
    # Any other function carries its own wording, with a place for its first argument.
    return str(node.data).format(of(0)) if isinstance(node.data, str) and node.args else "the value"
