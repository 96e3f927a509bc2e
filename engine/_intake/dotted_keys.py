"""The keys of a register's columns. One may name a row of a list by its position, as in `runs[2].final`."""

import re
from collections.abc import Iterable, Iterator, Mapping

from .._model import Field, Place, Problem, suggest
from .keys import fold
from .tree import Text, given_twice, quoted

_POSITION = re.compile(r"\[([0-9]{1,3})\](?=\.)")


def register_keys(group: Field, prefix: str = "") -> Iterator[tuple[str, Field]]:
    """The fields that a column can hold, by their dotted keys."""
    for name, field in group.fields.items():
        if field.type in ("group", "list"):
            yield from register_keys(field, f"{prefix}{name}.")
        elif field.type != "log" and prefix + name not in ("procedure", "time_zone", "edition"):
            yield prefix + name, field


def plain_key(key: str) -> str:
    """Without its positions."""
    return _POSITION.sub("", key)


def field_of(key: str, field: Field) -> Field:
    for name in key.split("."):
        field = field.fields[name.partition("[")[0]]
    return field


def lists_above(key: str, fields: Field) -> list[str]:
    """The plain keys of the lists that hold its field, outermost first."""
    names = plain_key(key).split(".")
    holders = (".".join(names[:end]) for end in range(1, len(names)))
    return [each for each in holders if field_of(each, fields).type == "list"]


def positions_in(key: str) -> dict[str, int]:
    """The row that the key names in each list, by the list's plain key."""
    return {plain_key(key[: found.start()]): int(found[1]) for found in _POSITION.finditer(key)}


def with_positions(key: str, positions: Mapping[str, int]) -> str:
    names = plain_key(key).split(".")
    found = (positions.get(".".join(names[: at + 1])) for at in range(len(names)))
    return ".".join(name if each is None else f"{name}[{each}]" for name, each in zip(names, found, strict=True))


def with_pack_spelling(
    written: Mapping[str, str], fields: Field, place: Place, problems: list[Problem]
) -> dict[str, str]:
    """Under the keys as the pack spells them. `date` names a column of dates for times that stand alone."""
    keys = {fold(key): key for key in ("date", *dict(register_keys(fields)))}
    found: dict[str, str] = {}
    for key, text in written.items():
        at = key.place if isinstance(key, Text) else place
        plain = keys.get(fold(plain_key(key)))
        if plain is None:
            problems.append(Problem(at, f"{quoted(key)} is no field that a column can hold.", suggest(key, keys)))
            continue
        lists = {fold(each): each for each in lists_above(plain, fields)}
        positions = {lists.get(fold(name), ""): each for name, each in positions_in(key).items()}
        spelled = with_positions(plain, positions)
        if "" in positions or 0 in positions.values():
            cause = f"{quoted(key)} names no row of a list."
            problems.append(Problem(at, cause, "Put the number after the name of a list, counting from 1."))
        elif spelled in found:
            problems.append(given_twice(key, at))
        else:
            found[spelled] = text
    return found


def _rows_named(keys: Iterable[str]) -> dict[str, list[int]]:
    """The positions that the keys name, by the key of each list."""
    rows: dict[str, list[int]] = {}
    for key in keys:
        for found in _POSITION.finditer(key):
            positions = rows.setdefault(key[: found.start()], [])
            if int(found[1]) not in positions:
                positions.append(int(found[1]))
    return rows


def given_to_each_row(columns: dict[str, str]) -> dict[str, str]:
    """Beside `runs[1].final` and `runs[2].final`, `runs.duration` becomes `runs[1].duration` and `runs[2].duration`."""
    rows = _rows_named(columns)
    for table in sorted(rows, key=len):
        if shared := [key for key in columns if key.startswith(f"{table}.")]:
            added = {f"{table}[{row}]{key.removeprefix(table)}": columns[key] for row in rows[table] for key in shared}
            return given_to_each_row(added | {key: header for key, header in columns.items() if key not in shared})
    return columns


def skipped_rows(keys: Iterable[str]) -> Iterator[str]:
    """The rows that no key names, though one names the next."""
    for table, positions in sorted(_rows_named(keys).items()):
        for position in sorted(positions):
            if position > 1 and position - 1 not in positions:
                yield f"{table}[{position - 1}]"
