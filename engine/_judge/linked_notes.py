"""What was only a note in a linked test may matter against the limits of the one that links to it."""

from collections.abc import Hashable, Iterator
from decimal import Decimal
from functools import partial
from typing import Any

from .._evaluation import Evaluation, evaluation_of
from .._language import Link, fields_behind
from .._model import Item
from .._packs import Pack
from .cross_checks import engine_doubt
from .drafts import DraftFinding
from .links import linked_value
from .supposing import Supposition, WhatIf


def linked_doubts(evaluation: Evaluation) -> Iterator[DraftFinding]:
    for link in _links(evaluation):
        if what_ifs := [*_ends_of_spreads(link), *_other_values(link, evaluation.pack)]:
            words = f"the doubts in the {link.review.about.short} test '{link.review.id}' bear on a result used here"
            yield engine_doubt("linked-doubts", words, subject=link, what_ifs=what_ifs)


def _links(evaluation: Evaluation) -> Iterator[Link]:
    names = {
        holder: [name for name, field in holder.fields.items() if field.type == "link"]
        for holder in evaluation.by_field
    }
    for item in evaluation.items:
        for name in names[item.field]:
            if isinstance(link := item.get(name), Link):
                yield link


def _ends_of_spreads(link: Link) -> Iterator[WhatIf]:
    """For the main results of the whole linked test, whose ranges its own review has found."""
    for key, (lowest, highest) in evaluation_of(link.review).spreads.items():
        if key in link:
            yield from _ends(link, key, lowest, highest)


def _ends(link: Link, name: str, lowest: Decimal, highest: Decimal) -> Iterator[WhatIf]:
    for end, value in (("lowest", lowest), ("highest", highest)):
        if value != link[name]:
            says = f"with its {link.field.fields[name].label} at the {end} that they allow"
            yield WhatIf(says, partial(Supposition, ((link, name, value),)), subject=name)


def _other_values(link: Link, pack: Pack) -> Iterator[WhatIf]:
    """For whatever else is read of it: a field, a definition, a step of its calculation, a group or a list."""
    linked = evaluation_of(link.review)
    if not linked.under_notes:
        return
    read = fields_behind(pack.weighed_expressions)
    fields = [field for field in link.field.fields.values() if field in read and field.name in link]
    fields = [field for field in fields if field.name not in linked.spreads]
    found: dict[str, dict[Hashable, Any]] = {field.name: {} for field in fields}
    for other_reading in linked.under_notes if fields else ():
        with other_reading() as run:
            for field in fields:
                value = linked_value(link, field, run)
                if value is not None and _content(value) != _content(link[field.name]):
                    found[field.name][_content(value)] = value
    for field in fields:
        name, values = field.name, found[field.name].values()
        if isinstance(link[name], Decimal) and field.type != "time":
            yield from _ends(link, name, min([link[name], *values]), max([link[name], *values]))
            continue
        says = f"with its {field.label} as they allow"
        for value in values:  # A void row that is put back may lack a figure.
            yield WhatIf(says, partial(Supposition, ((link, name, value),)), subject=name, may_lack_data=True)


def _content(value: Any) -> Hashable:
    """Equal for two values that hold the same. Rows themselves are equal only if they are one row."""
    if isinstance(value, Item):
        parts = ((name, _content(each)) for name, each in value.items())
        return frozenset((name, content) for name, content in parts if content)  # An empty group is as none.
    if isinstance(value, list | tuple):
        return ("list", *map(_content, value))
    return "value", value
