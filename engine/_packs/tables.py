"""Reads a pack's `parameters` and `tables`."""

from .._intake import Map, PackEntry, ProblemList, Text, Tree, place_of
from .._language import BOUNDS, LookupCell, LookupRow, LookupTable, Names, RowMatch, TableVersion
from .._model import Procedure, Unreadable, current_units, refusal
from .fields import check_name, read_unit

_REFERENCE = ("sections", "source")
_COMMON = ("label", "type", "unit", "dated_by", "interpretations", *_REFERENCE)
PARAMETER_KEYS = (*_COMMON, "is", "values")
TABLE_KEYS = (*_COMMON, "takes", "interpolate", "rows", "versions")
_MOST_ROWS = 1000


def read_tables(pack: PackEntry, names: Names, about: Procedure, problems: ProblemList) -> None:
    """Declares them. `check_tables` can follow once the definitions, which may give their dates, are declared too."""
    for section, what, keys in (("parameters", "parameter", PARAMETER_KEYS), ("tables", "table", TABLE_KEYS)):
        entries = pack.mapping(section)
        for name, tree in entries.items():
            with problems.noting(place_of(name, entries)):
                check_name(name)
                others = (names.tables, names.fields.fields, pack.mapping("define"), pack.mapping("results"))
                if any(name in each for each in others):
                    raise Unreadable(f"'{name}' is already a field, a definition or a table.", "Rename it.")
                names.tables[str(name)] = _table(str(name), PackEntry(tree, what, keys), about)
    problems.refuse()  # Every use of a faulty table would only repeat its fault.


def check_tables(names: Names, problems: ProblemList) -> None:
    """So that a fault is found in one that nothing uses yet."""
    for table in names.tables.values():
        with problems.noting(table.place):
            names.check_table(table)


def _table(name: str, entry: PackEntry, about: Procedure) -> LookupTable:
    entry.one_of("type", current_units().kinds, "")
    label = entry.prose("label", name.replace("_", " "))
    table = LookupTable(name, label, source=entry.prose("dated_by", "first_day"), place=entry.place)
    table.unit = read_unit(entry)
    table.takes = entry.strings("takes")
    table.interpretations = entry.strings("interpretations")
    table.interpolated = entry.one_of("interpolate", table.takes, "")
    is_table = entry.what == "table"
    usable = set(table.takes) - {"is", *_REFERENCE}
    if is_table and (not usable or len(usable) < len(table.takes)):
        cure = "List them, and use none of is, sections and source."
        raise Unreadable("A table `takes` one or more names, each once.", cure)
    content, dated = ("rows", "versions") if is_table else ("is", "values")
    if bool(entry.tree.get(content)) == bool(entry.tree.get(dated)):
        cure = f"Use `{dated}` if it changes by date."
        raise Unreadable(f"A {entry.what} has either `{content}` or `{dated}`.", cure)
    keys = ("from", "until", content, *_REFERENCE)
    versions = [PackEntry(tree, f"dated part of a {entry.what}", keys) for tree in entry.rows(dated)] or [entry]
    table.versions = tuple(_version(each, entry, table, about) for each in versions)
    return table


def _version(entry: PackEntry, whole: PackEntry, table: LookupTable, about: Procedure) -> TableVersion:
    keys = (*table.takes, "is", *_REFERENCE)
    written = [PackEntry(tree, "row of this table", keys) for tree in entry.rows("rows")] if table.takes else [entry]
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
        reference = ", ".join(filter(None, (about.cite(sections), source)))
        rows.append(LookupRow(matches, _cell(row.text("is")), reference))
    since, until = (_cell(text) if text else None for text in map(entry.optional, ("from", "until")))
    return TableVersion(since, until, tuple(rows), entry.place)


def _match(row: PackEntry, name: str, *, is_point: bool) -> RowMatch:
    tree: Tree | None = row.tree.get(name)
    if is_point and not (tree and isinstance(tree, Text)):
        raise refusal(row.place, f"To interpolate, each row gives one figure for `{name}`.", "Write no band or list.")
    if not isinstance(tree, Map):
        return RowMatch(keys=tuple(map(_cell, row.texts(name))))
    band = PackEntry(tree, "band", BOUNDS)
    return RowMatch(bounds=tuple((bound, _cell(band.text(bound))) for bound in BOUNDS if bound in tree))


def _cell(text: Text) -> LookupCell:
    return LookupCell(text.strip(), text.place)
