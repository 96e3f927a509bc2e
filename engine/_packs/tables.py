"""Reads a pack's `parameters` and `tables`."""

from .._intake import Entry, Map, Problems, Text, Tree, place_of
from .._language import BOUNDS, Cell, LookupTable, Match, Names, TableRow, Version
from .._model import Procedure, Unreadable, current_units, refusal
from .fields import check_name, read_unit

_REFERENCE = ("sections", "source")
_COMMON = ("label", "type", "unit", "dated_by", "interpretations", *_REFERENCE)
PARAMETER_KEYS = (*_COMMON, "is", "values")
TABLE_KEYS = (*_COMMON, "takes", "interpolate", "rows", "versions")
_MOST_ROWS = 1000


def read_tables(pack: Entry, names: Names, about: Procedure, problems: Problems) -> None:
    """Declares them. `check_tables` can follow once the definitions, which may give their dates, are declared too."""
    for section, what, keys in (("parameters", "parameter", PARAMETER_KEYS), ("tables", "table", TABLE_KEYS)):
        entries = pack.mapping(section)
        for name, tree in entries.items():
            with problems.noting(place_of(name, entries)):
                check_name(name)
                others = (names.tables, names.fields.fields, pack.mapping("define"), pack.mapping("results"))
                if any(name in each for each in others):
                    raise Unreadable(f"'{name}' is already a field, a definition or a table.", "Rename it.")
                names.tables[str(name)] = _table(str(name), Entry(tree, what, keys), about)
    problems.refuse()  # Every use of a faulty table would only repeat its fault.


def check_tables(names: Names, problems: Problems) -> None:
    """So that a fault is found in one that nothing uses yet."""
    for table in names.tables.values():
        with problems.noting(table.place):
            names.check_table(table)


def _table(name: str, entry: Entry, about: Procedure) -> LookupTable:
    entry.one_of("type", current_units().kinds, "")
    table = LookupTable(
        name, entry.prose("label", name.replace("_", " ")), entry.prose("dated_by", "first_day"), entry.place
    )
    table.unit, table.takes, table.interpretations = (
        read_unit(entry),
        entry.strings("takes"),
        entry.strings("interpretations"),
    )
    table.interpolated = entry.one_of("interpolate", table.takes, "")
    is_table = entry.what == "table"
    if is_table and (
        not table.takes or {"is", *_REFERENCE} & set(table.takes) or len(set(table.takes)) < len(table.takes)
    ):
        raise Unreadable(
            "A table `takes` one or more names, each once.", "List them, and use none of is, sections and source."
        )
    content, dated = ("rows", "versions") if is_table else ("is", "values")
    if bool(entry.tree.get(content)) == bool(entry.tree.get(dated)):
        raise Unreadable(
            f"A {entry.what} has either `{content}` or `{dated}`.", f"Use `{dated}` if it changes by date."
        )
    keys = ("from", "until", content, *_REFERENCE)
    versions = [Entry(tree, f"dated part of a {entry.what}", keys) for tree in entry.rows(dated)] or [entry]
    table.versions = tuple(_version(each, entry, table, about) for each in versions)
    return table


def _version(entry: Entry, whole: Entry, table: LookupTable, about: Procedure) -> Version:
    keys = (*table.takes, "is", *_REFERENCE)
    written = [Entry(tree, "row of this table", keys) for tree in entry.rows("rows")] if table.takes else [entry]
    if not 0 < len(written) <= _MOST_ROWS:
        raise refusal(entry.place, f"A table has 1 to {_MOST_ROWS:,} rows.", "Give it `rows`, or split it.")
    rows = []
    for row in written:
        cited = next((each for each in (row, entry, whole) if any(map(each.tree.get, _REFERENCE))), None)
        if cited is None:
            cure = "Add `sections`, or `source` for another text."
            raise refusal(row.place, f"This figure of '{table.name}' cites nothing.", cure)
        sections, source = cited.strings("sections"), cited.prose("source")
        table.sections = tuple(dict.fromkeys((*table.sections, *sections)))
        table.has_source |= bool(source)
        matches = tuple(_match(row, name, is_point=name == table.interpolated) for name in table.takes)
        rows.append(TableRow(matches, _cell(row.text("is")), ", ".join(filter(None, (about.cite(sections), source)))))
    since, until = (_cell(text) if text else None for text in map(entry.optional, ("from", "until")))
    return Version(since, until, tuple(rows), entry.place)


def _match(row: Entry, name: str, *, is_point: bool) -> Match:
    tree: Tree | None = row.tree.get(name)
    if is_point and not (tree and isinstance(tree, Text)):
        raise refusal(row.place, f"To interpolate, each row gives one figure for `{name}`.", "Write no band or list.")
    if not isinstance(tree, Map):
        return Match(keys=tuple(map(_cell, row.texts(name))))
    band = Entry(tree, "band", BOUNDS)
    return Match(bounds=tuple((bound, _cell(band.text(bound))) for bound in BOUNDS if bound in tree))


def _cell(text: Text) -> Cell:
    return Cell(text.strip(), text.place)
