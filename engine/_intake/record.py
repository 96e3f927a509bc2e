"""The way in: a file becomes a tree, and a tree becomes a record."""

import re
from collections.abc import Callable, Iterator
from contextlib import suppress
from datetime import UTC, tzinfo
from decimal import Decimal
from pathlib import Path
from typing import NamedTuple

from .._model import Assumption, Field, InputError, Place, Record, Unreadable, refusal
from .alternatives import Change, alternatives, changes_between
from .citations import cite, without_citations
from .conventions import check_date_order, uses_decimal_comma, written_values
from .file_kinds import is_workbook
from .items import ItemReader
from .keys import fold, is_blank
from .limits import check_record_file
from .remarks import Question
from .time_zones import find_zone
from .times import parse_time
from .tree import Form, Map, Text, Tree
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
        from .form_reader import FormReader

        check_record_file(path)
        if not is_workbook(path):
            cure = "If it is a table or a log, name it in a record with 'file:'. Otherwise save it as .xlsx."
            raise refusal(Place(str(path)), "This cannot be read as a workbook: only its name is that of one.", cure)
        form = FormReader(path)

        def tree_of(fields: Field) -> Map:
            with fields.units.in_use():
                return form.tree(fields)

        return Document(form.procedure, tree_of)
    if suffix == ".json":
        from .json_reader import read_json

        if is_json_review(path):
            raise refusal(Place(str(path)), "This is a review, not a record.", "Give the record that it was made from.")
        tree = read_json(path)
    else:
        tree = read_yaml(path)
    procedure = _entry(tree, "procedure")
    if not isinstance(tree, Map) or procedure is None:
        cure = "Start it with a line such as 'procedure: NAME'; 'vaporgate rules list' shows the names."
        raise refusal(tree.place, "The record does not name its procedure.", cure)
    return Document(procedure, lambda _: tree)


def is_json_review(path: Path) -> bool:
    """Whether the file starts as vaporgate's own JSON output does."""
    try:
        if path.is_file():
            with path.open("rb") as file:
                return bool(re.match(rb'\{"format": ?\d+, ?"procedure":', file.read(40)))
    except OSError:
        pass
    return False


def read_record(
    tree: Map, path: Path, fields: Field, *, root: Path | None = None, default_zone: str | None = None
) -> Record:
    """Types the tree, which stays as it is. Files that it names must lie in or below `root`, or else its folder."""
    with fields.units.in_use():
        return _typed(tree, path, fields, root, default_zone)


def _typed(tree: Map, path: Path, fields: Field, root: Path | None, default_zone: str | None) -> Record:
    problems, assumptions = (list(tree.problems), list(tree.assumptions)) if isinstance(tree, Form) else ([], [])
    form = tree if isinstance(tree, Form) else None
    tree, citations = without_citations(tree, fields, problems)
    stated = _entry(tree, "time_zone") if "time_zone" in fields.fields else None
    zone_name = stated or Text(default_zone or "UTC", Place(str(path)))
    zone: tzinfo = UTC
    try:
        zone = find_zone(zone_name)
    except Unreadable as fault:
        problems.append(fault.at(zone_name.place))
    values = list(written_values(tree, fields))
    check_date_order(values, problems, assumptions)
    decimal_comma = uses_decimal_comma(values, problems, assumptions)
    reader = ItemReader(path, root or path.parent, zone, decimal_comma, _starts(values, zone))
    facts = reader.read(tree, fields)
    if problems := problems + reader.problems:
        raise InputError(sorted(problems, key=lambda problem: _order(problem.place, tree.place.file)))
    if reader.zone_used and not stated:
        assumptions.append(Assumption(zone_name.place, f"No time zone is given, so times are read in {zone_name}."))
    files = tuple(dict.fromkeys(reader.files))
    cite(facts, citations, path.parent)

    def read_again(other: Question) -> Iterator[Change]:
        assert form is not None and form.other
        return changes_between(facts, reader.twin().read(form.other(other), fields))

    others = (*alternatives(form.assumptions.doubts if form else [], read_again), *reader.alternatives)
    assumed = tuple(dict.fromkeys(assumptions + reader.assumptions))
    return Record(path, facts, zone, files, assumed, alternatives=others, unread=tuple(reader.unread))


def _starts(values: list[tuple[Text, Field]], zone: tzinfo) -> tuple[Decimal, ...]:
    """When the parts of the test began; or, where the record names no start, all of its times."""
    times = [(text, field) for text, field in values if field.type == "time" and text.strip()]
    found = set()
    for text, _ in [pair for pair in times if pair[1].name == "start"] or times[:_MOST_TIMES]:
        with suppress(Unreadable):  # It is reported as a field.
            found.add(parse_time(text.strip(), zone))
    return tuple(sorted(found))


def _entry(tree: Tree, name: str) -> Text | None:
    if isinstance(tree, Map):
        for key, node in tree.items():
            if fold(key) == name and isinstance(node, Text) and not is_blank(node):
                return Text(node.strip(), node.place)
    return None


def _order(place: Place, record: str) -> tuple[bool, str, float]:
    return place.file != record, place.file, place.line or float("inf")
