"""Builds the record of one test from its rows of a register."""

from .._model import Field, Place, Problem
from .dotted_keys import lists_above, positions_in
from .keys import by_name, fold_text, is_blank
from .quantities import same_quantity
from .tree import Map, Seq, Text, Tree, quoted

RegisterRow = dict[str, Text]  # The filled cells, by their fields' dotted keys.


def facts_of(rows: list[RegisterRow], group: Field, place: Place, problems: list[Problem]) -> Map:
    """Each row gives a row of every list that it has cells for. On any other field, the rows must agree."""
    facts = Map(place)
    lists = [name for name, field in group.fields.items() if field.type == "list" and any(_within(rows, name))]
    for name, field in group.fields.items():
        inner = _within(rows, name) if field.fields else []
        if field.type == "group" and any(inner):
            facts[name] = facts_of(inner, field, _place(inner), problems)
        elif side_by_side := _side_by_side(rows, field, problems):
            facts[name] = items = Seq(_place(side_by_side[0]))
            items += (facts_of(same, field, _place(same), problems) for same in side_by_side)
        elif name in lists:
            facts[name] = items = Seq(_place(inner))
            for same in _by_item(inner, field, repeats=len(lists) > 1):
                items.append(facts_of(same, field, _place(same), problems))
        elif cells := [row[name] for row in rows if name in row]:
            facts[name] = cells[0]
            problems += [_differs(each, cells[0], field) for each in cells if not _agree(each, cells[0], field)]
    return facts


def _within(rows: list[RegisterRow], name: str) -> list[RegisterRow]:
    """Each row's cells for one group or list, under keys that start below it."""
    prefix = f"{name}."
    return [{key.removeprefix(prefix): cell for key, cell in row.items() if key.startswith(prefix)} for row in rows]


def _side_by_side(rows: list[RegisterRow], table: Field, problems: list[Problem]) -> list[list[RegisterRow]]:
    """The cells of each row of a list that is named by position. A gap is refused, since rules may rest on order."""
    start = f"{table.name}["
    keys = {key for row in rows for key in row}
    filled = sorted({int(key[len(start) : key.index("]")]) for key in keys if key.startswith(start)})
    items = [_within(rows, f"{start}{position}]") for position in filled]
    for expected, (position, item) in enumerate(zip(filled, items, strict=True), 1):
        if position != expected:
            cause = f"This row gives {table.item_label} {position}, but {table.item_label} {expected} is blank."
            problems.append(Problem(_place(item), cause, "Fill it in, or move the later ones up."))
            break
    return items


def _place(rows: list[RegisterRow]) -> Place:
    return next(cell.place for row in rows for cell in row.values())


def _by_item(rows: list[RegisterRow], field: Field, *, repeats: bool) -> list[list[RegisterRow]]:
    """The sheet's rows for each row of a list.

    One takes several if it holds a list of its own, or if the sheet `repeats` it beside the rows of another list.
    """
    rows = [row for row in rows if row]
    holds_list = any(_adds_a_row(key, field) for row in rows for key in row)
    if not (holds_list or repeats):
        return [[row] for row in rows]
    items: dict[object, list[RegisterRow]] = {}
    name: object = None
    for at, row in enumerate(rows):
        if field.key in row:
            name = fold_text(row[field.key])
        elif not holds_list:
            name = at
        items.setdefault(name, []).append(row)
    return list(items.values())


def _adds_a_row(key: str, group: Field) -> bool:
    """Whether it is of a list that gains a row with each row of the sheet."""
    return not set(lists_above(key, group)) <= set(positions_in(key))


def fill_every_row(node: Tree, group: Field, key: str, text: Text) -> None:
    """Gives a value to each row that the test has of a list. It adds no row."""
    name, _, rest = key.partition(".")
    for holder in node if isinstance(node, Seq) else [node]:
        assert isinstance(holder, Map)
        if not rest:
            holder[name] = text
        elif name in holder or group.fields[name].type == "group":
            fill_every_row(holder.setdefault(name, Map(text.place)), group.fields[name], rest, text)


def _agree(one: str, other: str, field: Field) -> bool:
    return fold_text(one) == fold_text(other) or same_quantity(one, other, field)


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
