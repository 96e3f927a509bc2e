"""Writes a sheet's setup as a record with `register:`, and checks its shared facts."""

from pathlib import Path, PurePosixPath

from ....engine._bundle import writing_in
from ....engine._forms import as_written, as_yaml, unit_of
from ....engine._intake import Map, Seq, Text, Tree, lists_above, plain_key, read_record, with_positions, with_unit
from ....engine._model import InputError, Place, Problem, Unreadable
from ....engine._packs import Pack
from .facts import FactInput, inputs_by_key, lists_in_sheet
from .model import SheetSetup, UploadedSheet

_HEAD = "# Entered at the review desk. These facts hold for every test of the sheet."


def write_record(sheet: UploadedSheet, pack: Pack, folder: Path) -> Path:
    setup = sheet.setup
    values, _ = _values(pack, setup)
    in_sheet = lists_in_sheet(setup, pack.fields)
    every_row = {key: str(node) for key, node in values.items() if in_sheet.intersection(lists_above(key, pack.fields))}
    units = setup.column_units
    register = {
        "file": PurePosixPath(sheet.file).name,
        "sheet": sheet.worksheet,
        "columns": {key: f"{each} ({units[each]})" if each in units else each for key, each in setup.columns.items()},
        "every_row": every_row,
    }
    shared = as_written(_nested({key: node for key, node in values.items() if key not in every_row}))
    data = {"procedure": setup.procedure, **shared, "register": {key: each for key, each in register.items() if each}}
    path = folder / sheet.written_as
    with writing_in(sheet.written_as):
        path.write_text(f"{_HEAD}\n{as_yaml(data)}", "utf-8")
    return path


def fact_problems(sheet: UploadedSheet, pack: Pack, folder: Path) -> dict[str, Problem]:
    """Of single facts, by their keys. A value for every row is tried in a first row."""
    values, problems = _values(pack, sheet.setup)
    first_rows = dict.fromkeys(lists_in_sheet(sheet.setup, pack.fields), 1)
    tree = _nested(
        {with_positions(key, first_rows) if key == plain_key(key) else key: node for key, node in values.items()}
    )
    try:
        read_record(tree, folder / sheet.written_as, pack.fields, root=folder, default_zone=pack.time_zone)
    except InputError as error:
        problems += error.problems
    return {each.place.file: each for each in problems if each.place.file in sheet.setup.facts}


def _values(pack: Pack, setup: SheetSetup) -> tuple[dict[str, Tree], list[Problem]]:
    """A value's place is its key, so that a problem leads to its input. A fact that a column now gives is left out."""
    values = {}
    problems = []
    for key, fact in inputs_by_key(pack, setup).items():
        if fact.value:
            try:
                values[key] = _value(fact)
            except Unreadable as fault:
                problems.append(fault.at(Place(key)))
    return values, problems


def _value(fact: FactInput) -> Tree:
    text = Text(fact.value, Place(fact.key))
    if fact.field.type == "log":
        source = Map(text.place)
        source["file"] = text
        return source
    return with_unit(text, fact.unit, fact.field) if unit_of(fact.field) else text


def _nested(values: dict[str, Tree]) -> Map:
    """From dotted keys, in which `name[2]` is a row of a list. Rows keep their order, and blank ones drop out."""
    tree = Map(Place(""))
    groups: dict[str, dict[str, Tree]] = {}
    for key, node in values.items():
        first, _, rest = key.partition(".")
        if rest:
            groups.setdefault(first, {})[rest] = node
        else:
            tree[first] = node
    for first, inner in groups.items():
        name, is_row, _ = first.partition("[")
        if not is_row:
            tree[name] = _nested(inner)
        elif isinstance(rows := tree.setdefault(name, Seq(tree.place)), Seq):
            rows.append(_nested(inner))
    return tree
