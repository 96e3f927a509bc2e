"""Reads a record in two steps: its file into a tree of text, and the tree into typed facts."""

import re
from collections.abc import Callable
from contextlib import suppress
from datetime import UTC, tzinfo
from decimal import Decimal
from pathlib import Path
from typing import NamedTuple

from .._model import Alternative, Assumption, Field, InputError, Item, Place, Problem, Record, Unreadable, refusal
from .conventions import Values, check_date_order, uses_decimal_comma, written_values
from .file_kinds import first_bytes, is_workbook
from .items import ItemReader
from .keys import key_for, text_under
from .limits import check_record_file
from .time_zones import find_zone
from .times import parse_time
from .tree import Map, SheetTree, Text
from .yaml_reader import read_yaml

WORKBOOK_SUFFIXES = (".xlsx", ".xlsm", ".xls", ".ods")
RECORD_SUFFIXES = (".yaml", ".yml", ".json", *WORKBOOK_SUFFIXES)
TABLE_SUFFIXES = (".csv", ".tsv", ".dat", ".lvm")
_MOST_TIMES = 100


class Document(NamedTuple):
    """A record's file, read far enough to know its procedure. `tree` takes that procedure's fields."""

    procedure: Text
    tree: Callable[[Field], Map]


def open_document(path: Path) -> Document:
    suffix = path.suffix.lower()
    if suffix in (".xlsb", ".numbers"):
        raise refusal(Place(str(path)), f"A {suffix} workbook cannot be read.", "Save it as .xlsx.")
    if suffix in TABLE_SUFFIXES:
        cure = "Give the record, which names this file with 'file:'."
        raise refusal(Place(str(path)), "This is a table or a log, not a record.", cure)
    if suffix in (".pdf", ".doc", ".docx", ".rtf", ".html", ".zip"):
        cure = "Copy the test's data into the form that 'vaporgate new PROCEDURE --output form.xlsx' writes."
        raise refusal(Place(str(path)), f"A {suffix} file cannot be read as a record.", cure)
    if suffix in WORKBOOK_SUFFIXES or is_workbook(path):
        return _open_workbook(path)
    if suffix == ".json":
        from .json_reader import read_json

        if is_json_review(path):
            raise refusal(Place(str(path)), "This is a review, not a record.", "Give the record that it was made from.")
        tree = read_json(path)
    else:
        tree = read_yaml(path)
    procedure = text_under("procedure", tree)
    if not isinstance(tree, Map) or procedure is None:
        cure = "Start it with a line such as 'procedure: NAME'; 'vaporgate rules list' shows the names."
        raise refusal(tree.place, "The record does not name its procedure.", cure)
    return Document(procedure, lambda _: tree)


def _open_workbook(path: Path) -> Document:
    from .form_reader import FormReader

    check_record_file(path)
    if not is_workbook(path):
        cure = "If it is a table or a log, name it in a record with 'file:'. Otherwise save it as .xlsx."
        raise refusal(Place(str(path)), "This cannot be read as a workbook: only its name is that of one.", cure)
    form = FormReader(path)
    return Document(form.procedure, form.tree)


def is_json_review(path: Path) -> bool:
    """Whether the file starts as vaporgate's own JSON output does."""
    return bool(re.match(rb'\{"format": ?\d+, ?"procedure":', first_bytes(path)))


def read_record(
    tree: Map, path: Path, fields: Field, *, root: Path | None = None, default_zone: str | None = None
) -> Record:
    """Types the tree, which stays as it is. Files that it names must lie in or below `root`, or else its folder."""
    with fields.units.in_use():
        return _typed(tree, path, fields, root=root or path.parent, default_zone=default_zone or "UTC")


def _typed(tree: Map, path: Path, fields: Field, *, root: Path, default_zone: str) -> Record:
    form = tree if isinstance(tree, SheetTree) else None
    problems: list[Problem] = [] if form is None else list(form.problems)
    assumptions: list[Assumption] = [] if form is None else list(form.assumptions)
    citations = {}
    if "sources" not in fields.fields and (key := key_for("sources", tree)):  # A pack's own field comes first.
        from .citations import read_citations

        citations = read_citations(tree[key], problems)
        tree = tree.without(key)
    stated_zone = text_under("time_zone", tree) if "time_zone" in fields.fields else None
    zone_name = stated_zone or Text(default_zone, Place(str(path)))
    zone: tzinfo = UTC
    try:
        zone = find_zone(zone_name)
    except Unreadable as fault:
        problems.append(fault.at(zone_name.place))
    values = written_values(tree, fields)
    check_date_order(values, problems, assumptions)
    decimal_comma = uses_decimal_comma(values, problems, assumptions)
    reader = ItemReader(path, root=root, zone=zone, decimal_comma=decimal_comma, starts=_starts(values, zone))
    facts = reader.read(tree, fields)
    problems += reader.problems
    if problems:
        raise InputError(sorted(problems, key=lambda problem: _order(problem.place, tree.place.file)))
    if reader.zone_used and not stated_zone:
        assumptions.append(Assumption(zone_name.place, f"No time zone is given, so times are read in {zone_name}."))
    if citations:
        from .citations import cite

        cite(facts, citations, path.parent)
    of_form = _alternatives_of_form(form, facts, reader) if form is not None and form.assumptions.doubts else []
    return Record(
        path,
        facts,
        zone,
        files=tuple(dict.fromkeys(reader.files)),
        assumptions=tuple(dict.fromkeys(assumptions + reader.assumptions)),
        alternatives=(*of_form, *reader.alternatives),
        unread=tuple(reader.unread),
    )


def _alternatives_of_form(form: SheetTree, facts: Item, reader: ItemReader) -> list[Alternative]:
    from .alternatives import alternatives, changes_between

    read_otherwise = form.other
    assert read_otherwise
    return alternatives(
        form.assumptions.doubts,
        lambda question: changes_between(facts, reader.branch().read(read_otherwise(question), facts.field)),
    )


def _starts(values: Values, zone: tzinfo) -> tuple[Decimal, ...]:
    """When the parts of the test began; or, where the record names no start, its first times."""
    times = [(text.strip(), field) for text, field in values if field.type == "time" and text.strip()]
    starts = [text for text, field in times if field.name == "start"] or [text for text, _ in times[:_MOST_TIMES]]
    found = set()
    for text in starts:
        with suppress(Unreadable):  # It is reported as a field.
            found.add(parse_time(text, zone))
    return tuple(sorted(found))


def _order(place: Place, record: str) -> tuple[bool, str, float]:
    """The record's own problems come first, and each file's by line."""
    return place.file != record, place.file, place.line or float("inf")
