"""Words for values, items and fields."""

from collections.abc import Iterable
from datetime import date, tzinfo
from decimal import Decimal
from typing import Any

from .._model import Item, Unknown, listing, quantity_text, time_text
from .rows import MadeRow
from .types import Type


def value_text(value: Any, of: Type, zone: tzinfo, apart_from: Iterable[Decimal] = ()) -> str:
    if isinstance(value, str):
        return f"'{value.replace('_', ' ') if of.field and of.field.choices else value}'"
    match value:
        case Unknown():
            return "not given"
        case bool():
            return "yes" if value else "no"
        case Decimal() if of.unit:
            return quantity_text(value, of.unit, apart_from)
        case Decimal() if of.name == "time":
            return time_text(value, zone)
        case Decimal():
            return "1 month" if value == 1 else f"{value} months"
        case date():
            return value.isoformat()
        case Item():
            return value.label
        case list() if of.element:
            return listing([value_text(each, of.element, zone) for each in value]) or "none"
    return f"'{value}'"


def within(item: Item, subject: Item | None) -> str:
    """Names an item for a reader who already knows the subject; empty for the subject and what holds it."""
    if item is subject:
        return ""
    parent = item.parent
    if parent is None and not isinstance(item, MadeRow):
        return ""
    if parent is subject or (subject is None and type(parent) is Item and parent.parent is None):  # As most are.
        return _with_article(item)
    known = () if subject is None else tuple(subject.lineage())
    names = []
    for each in item.lineage():
        if each in known:
            break
        if each.parent is not None or isinstance(each, MadeRow):
            names.append(_with_article(each))
    return " of ".join(names)


def _with_article(item: Item) -> str:
    """`the facility`, but `tank 'regular'`."""
    return item.own_label if item.key is not None else f"the {item.own_label}"


def field_noun(label: str, item: object, subject: Item | None) -> str:
    if item is subject and subject is not None and subject.key is not None:
        return f"its {label}"
    owner = within(item, subject) if isinstance(item, Item) else ""
    return f"the {label} of {owner}" if owner else f"the {label}"
