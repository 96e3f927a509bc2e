"""Builds the record of one test from its rows of a register."""

from .._model import Field, Place, Problem
from .keys import by_name, is_blank
from .tables import same_value
from .tree import Map, Seq, Text, Tree, quoted

SheetRow = dict[str, Text]  # The filled cells, by their fields' dotted keys.


def facts_of(rows: list[SheetRow], group: Field, place: Place, problems: list[Problem]) -> Map:
    """Each row gives a row of every list that it has cells for. On any other field, the rows must agree."""
    facts = Map(place)
    lists = [name for name, field in group.fields.items() if field.type == "list" and any(_within(rows, name))]
    for name, field in group.fields.items():
        if field.type == "group" and any(inner := _within(rows, name)):
            facts[name] = facts_of(inner, field, _place(inner), problems)
        elif name in lists:
            facts[name] = items = Seq(_place(inner := _within(rows, name)))
            for same in _by_item(inner, field, repeats=len(lists) > 1):
                items.append(facts_of(same, field, _place(same), problems))
        elif cells := [row[name] for row in rows if name in row]:
            facts[name] = cells[0]
            problems += [_differs(each, cells[0], field) for each in cells if not _agree(each, cells[0], field)]
    return facts


def _within(rows: list[SheetRow], name: str) -> list[SheetRow]:
    prefix = f"{name}."
    return [{key.removeprefix(prefix): cell for key, cell in row.items() if key.startswith(prefix)} for row in rows]


def _place(rows: list[SheetRow]) -> Place:
    return next(cell.place for row in rows for cell in row.values())


def _by_item(rows: list[SheetRow], field: Field, *, repeats: bool) -> list[list[SheetRow]]:
    """An item takes several rows if it holds a list, or if it is repeated beside the rows of another list."""
    rows = [row for row in rows if row]
    holds_list = any(is_in_list(key, field) for row in rows for key in row)
    if not (holds_list or repeats):
        return [[row] for row in rows]
    items: dict[object, list[SheetRow]] = {}
    name: object = None
    for at, row in enumerate(rows):
        if field.key in row:
            name = row[field.key].casefold()
        elif not holds_list:
            name = at
        items.setdefault(name, []).append(row)
    return list(items.values())


def is_in_list(key: str, group: Field) -> bool:
    name, _, rest = key.partition(".")
    field = group.fields[name]
    return field.type == "list" or (bool(rest) and is_in_list(rest, field))


def _agree(one: str, other: str, field: Field) -> bool:
    if one.casefold().split() == other.casefold().split():
        return True
    return field.unit is not None and same_value(one, other, field)


def _differs(cell: Text, first: Text, field: Field) -> Problem:
    where = f"cell {first.place.cell}" if first.place.cell else f"line {first.place.line}"
    cause = f"This row gives {quoted(cell)} for '{field.label}', but {where}, of the same test, gives {quoted(first)}."
    return Problem(cell.place, cause, "Correct one of them. If the rows are of two tests, give each its own id.")


def with_shared(facts: Map, shared: Map, group: Field, problems: list[Problem]) -> Map:
    """The facts of one test, with those that the record gives for all. No cell may contradict them."""
    whole = Map(shared.place)
    whole.update(by_name(shared, group.fields, problems))
    for name, node in facts.items():
        given: Tree | None = whole.get(name)
        field = group.fields[name]
        if given is None or is_blank(given):
            whole[name] = node
        elif isinstance(given, Map) and isinstance(node, Map):
            whole[name] = with_shared(node, given, field, problems)
        elif not (isinstance(given, Text) and isinstance(node, Text) and _agree(given, node, field)):
            cause = (
                f"The sheet gives '{field.label}' here, but line {given.place.line} of the record gives it otherwise."
            )
            problems.append(Problem(node.place, cause, "Correct the sheet, or take that field out of the record."))
    return whole
