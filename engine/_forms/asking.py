"""Which fields a review asks for: of a given record, and of one that is still blank."""

from collections.abc import Iterator
from contextlib import suppress
from pathlib import Path
from typing import NamedTuple

from .._evaluation import evaluation_of
from .._intake import TABLE_TYPES, Map, Text, read_record, slots
from .._judge import assess
from .._model import Field, InputError, Item, Place, Reading, Review, listing
from .._packs import Pack
from .guidance import choices_in_words

_NOWHERE = Place("")
_KNOWN: dict[Field, "Asking"] = {}
_MOST_KNOWN = 32


class Condition(NamedTuple):
    """The answers to one choice under which a field is asked for."""

    switch: Field
    answers: tuple[str, ...]


class Asking(NamedTuple):
    """What a blank record is asked for. A list's columns count as asked if a row of it would be asked for them."""

    fields: frozenset[Field]
    conditions: dict[Field, Condition]
    read: frozenset[Field]  # By any rule or result. The rest only describe the test.

    def need_of(self, field: Field) -> str:
        """As a form says it."""
        if condition := self.conditions.get(field):
            answers = choices_in_words(condition.switch, condition.answers)
            return f"If the {condition.switch.label} is {listing(answers, 'or')}"
        return "Needed" if field in self.fields else "If it applies" if field in self.read else "Optional"


def fields_by_path(item: Item) -> Iterator[tuple[str, Item, str]]:
    """The path, holder and name of each field of the item and its rows, given or not. Links are not entered."""
    start = f"{path}." if (path := item.path) else ""
    for name, field in item.field.fields.items():
        yield start + name, item, name
        if field.type == "group":
            yield from fields_by_path(item.get(name) or Item(field, item))
        elif field.type == "list":
            for row in item.get(name, ()):
                yield from fields_by_path(row)


def needed_paths(review: Review) -> set[str]:
    """Of the record's own fields whose absence stands against the verdict."""
    return {need.path for each in review.findings if each.deciding for need in each.needs if not need.record}


def asking(pack: Pack) -> Asking:
    """Found by reviewing blank records, one for each answer to each choice."""
    if pack.fields not in _KNOWN:
        _KNOWN[pack.fields] = _find_asking(pack)
        if len(_KNOWN) > _MOST_KNOWN:
            del _KNOWN[next(iter(_KNOWN))]
    return _KNOWN[pack.fields]


def _find_asking(pack: Pack) -> Asking:
    asked = _asked(pack, (), "") or set()
    conditions: dict[Field, Condition] = {}
    for path, switch in slots(pack.fields):
        if switch.type != "choice" or switch not in asked:
            continue
        tried = {answer: found for answer in switch.choices if (found := _asked(pack, path, answer)) is not None}
        for field in set[Field]().union(*tried.values()):
            answers = tuple(answer for answer, found in tried.items() if field in found)
            if len(answers) < len(tried):
                conditions.setdefault(field, Condition(switch, answers))
    wanted, read = {*asked, *conditions}, _read_by(pack)
    in_any_row = _asked(pack, (), "", every_list=True) or set()
    for field in pack.fields.descendants():
        if field.type == "list" and field not in wanted:
            wanted |= in_any_row.intersection(field.descendants())
        is_series = field.prefill or field.is_series  # One empty row does not show what a whole series is asked.
        if field.type in TABLE_TYPES and (is_series or wanted.isdisjoint(field.fields.values())):
            wanted.update(each for each in field.fields.values() if each in read or field.type == "log")
    return Asking(frozenset(wanted), conditions, read)


def _read_by(pack: Pack) -> frozenset[Field]:
    nodes = [node for rule in pack.rules for node in rule.conditions]
    for definition in pack.names.definitions.values():
        nodes += filter(None, (definition.body, *(definition.loops.sources if definition.loops else ())))
    fields, seen = set(), set()
    while nodes:
        if (node := nodes.pop()) not in seen:
            seen.add(node)
            nodes += node.args
            if node.field:
                fields.add(node.field)
    return frozenset(fields)


def _asked(pack: Pack, path: tuple[str, ...], answer: str, *, every_list: bool = False) -> set[Field] | None:
    """Each list that is asked for gets an empty row, to learn its columns. None if the answer settles the verdict."""
    tree = holder = Map(_NOWHERE)
    for name in path[:-1]:
        holder[name] = inner = Map(_NOWHERE)
        holder = inner
    if path:
        holder[path[-1]] = Text(answer, _NOWHERE)
    found = {field for field in pack.fields.descendants() if every_list and field.type == "list"}
    found.discard(pack.fields.fields["approvals"])
    with_rows: set[Field] | None = None
    with suppress(InputError):  # An agency's pack may refuse a record so empty.
        while (lists := {field for field in found if field.type == "list"}) != with_rows:
            with_rows = lists
            record = read_record(tree, Path("blank"), pack.fields, default_zone=pack.time_zone)
            _add_empty_rows(record.facts, lists)
            review = assess(pack, record)
            if path and not found and review.verdict != "incomplete":
                return None
            needed = needed_paths(review)
            walked = fields_by_path(evaluation_of(review).record.facts)
            found |= {item.field.fields[name] for each, item, name in walked if each in needed}
    return found


def _add_empty_rows(item: Item, lists: set[Field]) -> None:
    for name, field in item.field.fields.items():
        if field in lists:
            item[name] = [inner := Item(field, item, "1")]
        elif field.type == "group" and not lists.isdisjoint(field.descendants()):
            inner = item[name]
        else:
            continue
        item.readings[name] = Reading("", _NOWHERE)
        _add_empty_rows(inner, lists)
