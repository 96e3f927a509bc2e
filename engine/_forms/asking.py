"""Which fields a review asks for: of a given record, and of one that is still blank."""

from collections.abc import Iterable, Iterator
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
_KNOWN: dict[Field, "FieldNeeds"] = {}
_MOST_KNOWN = 32


class AskedIf(NamedTuple):
    """The answers to one choice under which a field is asked for."""

    switch: Field
    answers: tuple[str, ...]


class FieldNeeds(NamedTuple):
    """What a blank record is asked for. A list's columns count as asked if a row of it would be asked for them."""

    fields: frozenset[Field]  # Those that are needed, always or under one of the `conditions`.
    conditions: dict[Field, AskedIf]
    read: frozenset[Field]  # By any rule or result. The rest only describe the test.

    def need_of(self, field: Field) -> str:
        """As a form says it."""
        if condition := self.conditions.get(field):
            answers = choices_in_words(condition.switch, condition.answers)
            return f"If the {condition.switch.label} is {listing(answers, 'or')}"
        if field in self.fields:
            return "Needed"
        return "If it applies" if field in self.read else "Optional"


def fields_by_path(item: Item) -> Iterator[tuple[str, Item, str]]:
    """The path, holder and name of each field of the item and its rows, given or not. Links are not entered."""
    start = item.path_to("")
    for name, field in item.field.fields.items():
        yield start + name, item, name
        if field.type == "group":
            yield from fields_by_path(item.get(name) or Item(field, item))
        elif field.type == "list":
            for row in item.get(name, ()):
                yield from fields_by_path(row)


def needed_paths(review: Review) -> set[str]:
    """Of the record's own fields whose absence stands against the verdict."""
    deciding = (finding for finding in review.findings if finding.deciding)
    return {need.path for finding in deciding for need in finding.needs if not need.record}


def asking(pack: Pack) -> FieldNeeds:
    """Found by reviewing blank records, one for each answer to each choice."""
    needs = _KNOWN.get(pack.fields)
    if needs is None:
        needs = _find_needs(pack)
        if len(_KNOWN) >= _MOST_KNOWN:
            _KNOWN.clear()
        _KNOWN[pack.fields] = needs
    return needs


def _find_needs(pack: Pack) -> FieldNeeds:
    always = _asked(pack) or set()
    conditions = _conditions(pack, always)
    needed = {*always, *conditions}
    read = _read_by(pack)
    in_any_row = _asked(pack, every_list=True) or set()
    for field in pack.fields.descendants():
        if field.type == "list" and field not in needed:
            needed |= in_any_row.intersection(field.descendants())
        is_series = field.prefill or field.is_series  # One empty row does not show what a whole series is asked.
        if field.type in TABLE_TYPES and (is_series or needed.isdisjoint(field.fields.values())):
            needed.update(each for each in field.fields.values() if each in read or field.type == "log")
    return FieldNeeds(frozenset(needed), conditions, read)


def _conditions(pack: Pack, always: set[Field]) -> dict[Field, AskedIf]:
    """The fields that are asked for under some answers to a choice, and not under others."""
    conditions: dict[Field, AskedIf] = {}
    for path, switch in slots(pack.fields):
        if switch.type != "choice" or switch not in always:
            continue
        by_answer = {answer: _asked(pack, path=path, answer=answer) for answer in switch.choices}
        tried = {answer: fields for answer, fields in by_answer.items() if fields is not None}
        for field in set[Field]().union(*tried.values()):
            answers = tuple(answer for answer, fields in tried.items() if field in fields)
            if len(answers) < len(tried):
                conditions.setdefault(field, AskedIf(switch, answers))
    return conditions


def _read_by(pack: Pack) -> frozenset[Field]:
    nodes = [node for rule in pack.rules for node in rule.conditions]
    for definition in pack.names.definitions.values():
        if definition.body:
            nodes.append(definition.body)
        if definition.loops:
            nodes += definition.loops.sources
    fields, seen = set(), set()
    while nodes:
        node = nodes.pop()
        if node not in seen:
            seen.add(node)
            nodes += node.args
            if node.field:
                fields.add(node.field)
    return frozenset(fields)


def _asked(pack: Pack, *, path: tuple[str, ...] = (), answer: str = "", every_list: bool = False) -> set[Field] | None:
    """The fields asked of a record that has only `answer`, at `path`. None if that answer settles the verdict.

    Each list that is asked for, or `every_list`, is given an empty row. The record is then reviewed again, to learn
    which columns are asked for.
    """
    tree = holder = Map(_NOWHERE)
    for name in path[:-1]:
        holder[name] = inner = Map(_NOWHERE)
        holder = inner
    if path:
        holder[path[-1]] = Text(answer, _NOWHERE)
    found = _lists_among(pack.fields.descendants()) if every_list else set()
    found.discard(pack.fields.fields["approvals"])
    with_rows: set[Field] | None = None
    with suppress(InputError):  # An agency's pack may refuse a record so empty.
        while _lists_among(found) != with_rows:
            with_rows = _lists_among(found)
            record = read_record(tree, Path("blank"), pack.fields, default_zone=pack.time_zone)
            _add_empty_rows(record.facts, with_rows)
            review = assess(pack, record)
            if path and not found and review.verdict != "incomplete":
                return None
            needed = needed_paths(review)
            walked = fields_by_path(evaluation_of(review).record.facts)
            found |= {item.field.fields[name] for each, item, name in walked if each in needed}
    return found


def _lists_among(fields: Iterable[Field]) -> set[Field]:
    return {field for field in fields if field.type == "list"}


def _add_empty_rows(item: Item, lists: set[Field]) -> None:
    for name, field in item.field.fields.items():
        if field in lists:
            inner = Item(field, item, "1")
            item[name] = [inner]
        elif field.type == "group" and not lists.isdisjoint(field.descendants()):
            inner = item[name]
        else:
            continue
        item.readings[name] = Reading("", _NOWHERE)
        _add_empty_rows(inner, lists)
