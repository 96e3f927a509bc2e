"""A table or log kept in files of its own: `{file: name.csv, columns: {...}, time_zone: ..., start: ...}`."""

from collections.abc import Callable
from datetime import tzinfo
from decimal import Decimal
from pathlib import Path
from typing import NamedTuple, TypeVar

from .._model import Field, InputError, Problem, Unreadable, refusal, suggest
from .keys import fold, is_blank, key_for
from .limits import confined
from .remarks import FileQuestion
from .time_zones import find_zone
from .times import parse_time
from .tree import Map, Seq, Text, Tree, given_twice, place_of, quoted

_KEYS = ("file", "columns", "time_zone", "start", "sheet")
_T = TypeVar("_T")


class FileOptions(NamedTuple):
    """What the record writes beside `file:`."""

    paths: list[Path]
    columns: dict[str, str]  # The header of a field's column.
    zone: tzinfo | None
    start: Decimal | None  # When a file of elapsed times begins.
    sheet: str | None


class FileRequest(NamedTuple):
    """Which files hold a list or a log, and all that bears on reading them.

    `start`, `near` and `times` place elapsed times and times with no date, and settle an open order of day and month.
    """

    paths: list[Path]
    field: Field
    columns: dict[str, str]
    zone: tzinfo
    zone_is_given: bool = False  # Beside `file:`. Otherwise it is the record's.
    sheet: str | None = None
    start: Decimal | None = None  # Beside `file:`.
    near: Decimal | None = None  # The start of the group or test that holds the file.
    times: tuple[Decimal, ...] = ()  # When the parts of the test began.
    other: FileQuestion | None = None  # To be decided the opposite way.


def request_for(
    options: FileOptions,
    field: Field,
    *,
    record_zone: tzinfo,
    near: Decimal | None = None,
    times: tuple[Decimal, ...] = (),
    other: FileQuestion | None = None,
) -> FileRequest:
    return FileRequest(
        paths=options.paths,
        field=field,
        columns=options.columns,
        zone=options.zone or record_zone,
        zone_is_given=options.zone is not None,
        sheet=options.sheet,
        start=options.start,
        near=near,
        times=times,
        other=other,
    )


def read_file_options(mapping: Map, field: Field, folder: Path, root: Path, record_zone: tzinfo) -> FileOptions:
    if key_for("file", mapping) is None:
        cure = "Start each row with '- ', or name a table with 'file:'."
        raise refusal(mapping.place, f"'{field.name}' needs a list of rows, or a file.", cure)
    problems: list[Problem] = []
    given: dict[str, Tree] = {}
    for key, node in mapping.items():
        name = fold(key)
        if name not in _KEYS:
            cause = f"{quoted(key)} is not a known key beside 'file'."
            problems.append(Problem(place_of(key, mapping), cause, suggest(key, _KEYS)))
        elif name in given:
            problems.append(given_twice(name, place_of(key, mapping)))
        elif name == "file" or not is_blank(node):
            given[name] = node

    def read(key: str, node: Tree | None, parse: Callable[[Text], _T]) -> _T | None:
        if isinstance(node, Text) and not is_blank(node):
            try:
                return parse(Text(node.strip(), node.place))
            except Unreadable as fault:
                problems.append(fault.at(node.place))
        elif node is not None:
            problems.append(Problem(node.place, f"{quoted(key)} needs one value.", "Write it after the colon."))
        return None

    files = given["file"]
    names = files if isinstance(files, Seq) and files else [files]
    paths = list(filter(None, (read("file", name, lambda text: confined(text, folder, root)) for name in names)))
    zone = read("time_zone", given.get("time_zone"), find_zone)
    start = read("start", given.get("start"), lambda text: parse_time(text, zone or record_zone))
    columns: dict[str, str] = {}
    if isinstance(chosen := given.get("columns"), Map):
        for key, node in chosen.items():
            if not is_blank(node) and (header := read(key, node, lambda text: text)):
                columns[key] = header
    elif chosen is not None:
        example = f"{{{next(reversed(field.fields))}: its header}}"
        problems.append(Problem(chosen.place, "'columns' pairs fields with headers.", f"Write it like {example}."))
    sheet = read("sheet", given.get("sheet"), str)
    if problems:
        raise InputError(problems)
    return FileOptions(paths=list(dict.fromkeys(paths)), columns=columns, zone=zone, start=start, sheet=sheet)
