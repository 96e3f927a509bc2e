"""A table or log kept in files of its own: `{file: name.csv, columns: {...}, time_zone: ..., start: ...}`."""

from collections.abc import Callable
from datetime import tzinfo
from decimal import Decimal
from pathlib import Path
from typing import NamedTuple, TypeVar

from .._model import Field, InputError, Problem, Unreadable, refusal, suggest
from .keys import fold, is_blank
from .limits import confined
from .remarks import FileQuestion
from .time_zones import find_zone
from .times import parse_time
from .tree import Map, Seq, Text, Tree, given_twice, place_of, quoted

_KEYS = ("file", "columns", "time_zone", "start", "sheet")
_T = TypeVar("_T")


class Source(NamedTuple):
    paths: list[Path]
    columns: dict[str, str]  # The header of a field's column.
    zone: tzinfo | None
    start: Decimal | None  # When a file of elapsed times begins.
    sheet: str | None


class Context(NamedTuple):
    """What else bears on the reading of a file."""

    sheet: str | None = None
    zone_is_given: bool = False  # Beside `file:`.
    times: tuple[Decimal, ...] = ()  # When the parts of the test began, as the record has it.
    other: FileQuestion | None = None


class FileRequest(NamedTuple):
    """Which files hold a list or a log, and how to read them.

    `start` is when the record says that the file begins; `near` is the start of the enclosing group or test. They
    place elapsed times and times with no date, and settle a date order that the file leaves open.
    """

    paths: list[Path]
    field: Field
    columns: dict[str, str]
    zone: tzinfo
    start: Decimal | None = None
    near: Decimal | None = None
    context: Context = Context()


def request_for(
    source: Source,
    field: Field,
    *,
    record_zone: tzinfo,
    near: Decimal | None,
    times: tuple[Decimal, ...],
    other: FileQuestion | None = None,
) -> FileRequest:
    return FileRequest(
        paths=source.paths,
        field=field,
        columns=source.columns,
        zone=source.zone or record_zone,
        start=source.start,
        near=near,
        context=Context(source.sheet, zone_is_given=source.zone is not None, times=times, other=other),
    )


def read_source(mapping: Map, field: Field, folder: Path, root: Path, record_zone: tzinfo) -> Source:
    if not any(fold(key) == "file" for key in mapping):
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

    files = given["file"] if isinstance(given["file"], Seq) and given["file"] else [given["file"]]
    paths = [path for node in files if (path := read("file", node, lambda name: confined(name, folder, root)))]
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
    return Source(list(dict.fromkeys(paths)), columns, zone, start, sheet)
