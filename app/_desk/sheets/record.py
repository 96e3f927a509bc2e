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


def record_of(sheet: UploadedSheet, pack: Pack, folder: Path) -> Path:
    setup, path = sheet.setup, folder / sheet.written_as
    values, in_sheet = _values(pack, setup, []), lists_in_sheet(setup, pack.fields)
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
    with writing_in(sheet.written_as):
        path.write_text(f"{_HEAD}\n{as_yaml(data)}", "utf-8")
    return path


def faults_in(sheet: UploadedSheet, pack: Pack, folder: Path) -> dict[str, Problem]:
    """Of single facts, by their keys. A value for every row is tried in a first row."""
    problems: list[Problem] = []
    values = _values(pack, sheet.setup, problems)
    in_sheet = dict.fromkeys(lists_in_sheet(sheet.setup, pack.fields), 1)
    tree = _nested(
        {with_positions(key, in_sheet) if key == plain_key(key) else key: node for key, node in values.items()}
    )
    try:
        read_record(tree, folder / sheet.written_as, pack.fields, root=folder, default_zone=pack.time_zone)
    except InputError as error:
        problems += error.problems
    return {each.place.file: each for each in problems if each.place.file in sheet.setup.facts}


def _values(pack: Pack, setup: SheetSetup, problems: list[Problem]) -> dict[str, Tree]:
    """The place of each is its key. A fact that a column has since taken over is left out."""
    values = {}
    for key, ask in inputs_by_key(pack, setup).items():
        if ask.value:
            try:
                values[key] = _value(ask)
            except Unreadable as fault:
                problems.append(fault.at(Place(key)))
    return values


def _value(ask: FactInput) -> Tree:
    text = Text(ask.value, Place(ask.key))
    if ask.field.type == "log":
        source = Map(text.place)
        source["file"] = text
        return source
    return with_unit(text, ask.unit, ask.field) if unit_of(ask.field) else text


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
