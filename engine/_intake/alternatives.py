"""What would change in a record's facts if one of its files were read the other way."""

from collections import Counter
from collections.abc import Callable, Hashable, Iterable, Iterator
from functools import cache, partial
from typing import Any

from .._model import Absent, Alternative, Field, Item, Unknown
from .remarks import FileDoubt, FileQuestion

Change = tuple[Item, str, Any]  # An item, the name of one of its fields, and that field's other value.
_LOG_SLICES = 200  # Two logs are compared by their lowest and highest readings in so many slices.


def alternatives(doubts: list[FileDoubt], read_again: Callable[[FileQuestion], Iterable[Change]]) -> list[Alternative]:
    """One for each question. The file is read again only when its changes are asked for, and only once."""
    changes = cache(lambda question: tuple(read_again(question)))
    found = []
    for question in dict.fromkeys(doubt.question for doubt in doubts):
        same = [doubt for doubt in doubts if doubt.question == question]
        sentences = " ".join(dict.fromkeys(doubt.found for doubt in same))
        found.append(Alternative(same[0].place, sentences, same[0].other_reading, partial(changes, question)))
    return found


def changes_between(item: Item, other: Item) -> Iterator[Change]:
    """Facts are compared as they were written, since the judge may have replaced their values."""
    for name, field in item.field.fields.items():
        if field.type == "group" and name in item.readings and name in other.readings and name in other:
            yield from changes_between(item[name], other[name])
        elif _written(item, name) != _written(other, name):
            yield from field_changes(item, field, None if field.type == "link" else other.get(name))


def field_changes(item: Item, field: Field, value: Any) -> Iterator[Change]:
    """`value` is None where the other reading gives none."""
    if field.type == "group":
        yield from changes_between(item[field.name], Item(field) if value is None else value)
    elif value is None:
        yield item, field.name, Unknown(Absent(item, field.name))
    elif field.type != "list":
        yield item, field.name, value
    else:
        yield from _list_changes(item, field.name, value)


def _list_changes(holder: Item, name: str, others: list[Item]) -> Iterator[Change]:
    """Row by row if both readings have the same rows. Otherwise the list is replaced as a whole."""
    rows = holder.get(name, [])
    if len(rows) == len(others) and all(map(_is_same_row, rows, others)):
        for row, other in zip(rows, others, strict=True):
            yield from changes_between(row, other)
    else:
        yield holder, name, _other_rows(holder, rows, others)


def _is_same_row(row: Item, other: Item) -> bool:
    places = {reading.place for reading in row.readings.values()}
    return row.key == other.key and any(reading.place in places for reading in other.readings.values())


def _other_rows(holder: Item, usual: list[Item], others: list[Item]) -> list[Item]:
    """Unchanged rows stay themselves. A row that is put back takes the place of one with its name or time."""
    unchanged = {_contents(row): row for row in usual}
    rows = [unchanged.get(_contents(row), row) for row in others]
    known = set(usual)
    put_back = {_identity(row) for row in rows if row not in known} - {None}
    rows = [row for row in rows if row not in known or _identity(row) not in put_back]
    keys = Counter(row.key for row in rows)
    for row in rows:
        if row not in known:
            row.parent = holder
            if keys[row.key] > 1:
                row.key = f"{row.key} (put back)"
    return rows


def _identity(row: Item) -> Hashable:
    """Only names and times tell rows apart. Two leaks may share a location."""
    return row.get(row.field.key) if row.field.key in ("name", "time") else None


def _contents(item: Item) -> Hashable:
    return tuple(_written(item, name) for name in item.field.fields)


def _written(item: Item, name: str) -> Hashable:
    """What the files say of a field, in a form that can be compared."""
    reading = item.readings.get(name)
    if reading is None:
        return None
    kind = item.field.fields[name].type
    if name not in item or kind not in ("group", "list", "log"):
        return reading.text, reading.place
    if kind == "log":
        summary = item[name].summary()
        if summary is None:
            return None
        return summary, *item[name].envelope(summary.start, summary.end, _LOG_SLICES)
    return _contents(item[name]) if kind == "group" else tuple(map(_contents, item[name]))
