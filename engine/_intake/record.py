"""The way in: a file becomes a tree, and a tree becomes a record."""

import re
from collections.abc import Callable
from datetime import UTC, tzinfo
from pathlib import Path
from typing import NamedTuple

from .._model import Assumption, Field, InputError, Place, Record, Unreadable, refusal
from .conventions import check_date_order, uses_decimal_comma, written_values
from .items import ItemReader
from .keys import fold, is_blank
from .limits import check_record_file
from .times import find_zone
from .tree import Form, Map, Text, Tree
from .yaml_reader import read_yaml

WORKBOOK_SUFFIXES = (".xlsx", ".xlsm")
RECORD_SUFFIXES = (".yaml", ".yml", ".json", *WORKBOOK_SUFFIXES)
TABLE_SUFFIXES = (".csv", ".tsv", ".dat")


class Document(NamedTuple):
    """A record's file, read far enough to know its procedure. `tree` takes that procedure's fields."""

    procedure: Text
    tree: Callable[[Field], Map]


def open_document(path: Path) -> Document:
    suffix = path.suffix.lower()
    if suffix in (".xls", ".ods", ".xlsb", ".numbers"):
        raise refusal(Place(str(path)), f"A {suffix} workbook cannot be read.", "Save it as .xlsx.")
    if suffix in TABLE_SUFFIXES:
        cure = "Give the record, which names this file with 'file:'."
        raise refusal(Place(str(path)), "This is a table or a log, not a record.", cure)
    if suffix in (".pdf", ".doc", ".docx", ".rtf", ".html", ".zip"):
        cure = "Copy the test's data into the form that 'vaporgate new PROCEDURE --output form.xlsx' writes."
        raise refusal(Place(str(path)), f"A {suffix} file cannot be read as a record.", cure)
    if suffix in WORKBOOK_SUFFIXES:
        from .form_reader import FormReader

        check_record_file(path)
        form = FormReader(path)
        return Document(form.procedure, form.tree)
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
    problems, assumptions = (list(tree.problems), list(tree.assumptions)) if isinstance(tree, Form) else ([], [])
    stated = _entry(tree, "time_zone") if "time_zone" in fields.fields else None
    zone_name = stated or Text(default_zone or "UTC", Place(str(path)))
    zone: tzinfo = UTC
    try:
        zone = find_zone(zone_name)
    except Unreadable as fault:
        problems.append(fault.at(zone_name.place))
    values = list(written_values(tree, fields))
    check_date_order(values, problems, assumptions)
    reader = ItemReader(path, root or path.parent, zone, uses_decimal_comma(values, problems, assumptions))
    facts = reader.read(tree, fields)
    if problems := problems + reader.problems:
        raise InputError(sorted(problems, key=lambda problem: _order(problem.place, tree.place.file)))
    if reader.zone_used and not stated:
        assumptions.append(Assumption(zone_name.place, f"No time zone is given, so times are read in {zone_name}."))
    files = tuple(dict.fromkeys(reader.files))
    return Record(path, facts, zone, files, tuple(dict.fromkeys(assumptions + reader.assumptions)))


def _entry(tree: Tree, name: str) -> Text | None:
    if isinstance(tree, Map):
        for key, node in tree.items():
            if fold(key) == name and isinstance(node, Text) and not is_blank(node):
                return Text(node.strip(), node.place)
    return None


def _order(place: Place, record: str) -> tuple[bool, str, float]:
    return place.file != record, place.file, place.line or float("inf")
