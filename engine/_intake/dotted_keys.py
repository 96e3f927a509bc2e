"""The keys of a register's columns. One may name a row of a list by its position, as in `runs[2].final`."""

import re
from collections.abc import Iterator, Mapping

from .._model import Field, Place, Problem, suggest
from .keys import fold
from .tree import Text, quoted

_POSITION = re.compile(r"\[([0-9]{1,3})\](?=\.)")


def register_keys(group: Field, prefix: str = "") -> Iterator[tuple[str, Field]]:
    """The fields that a column can hold, by their dotted keys."""
    for name, field in group.fields.items():
        if field.type in ("group", "list"):
            yield from register_keys(field, f"{prefix}{name}.")
        elif field.type != "log" and prefix + name not in ("procedure", "time_zone", "edition"):
            yield prefix + name, field


def plain_key(key: str) -> str:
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
    """By the plain keys of their lists."""
    return {plain_key(key[: found.start()]): int(found[1]) for found in _POSITION.finditer(key)}


def with_positions(key: str, positions: Mapping[str, int]) -> str:
    names = plain_key(key).split(".")
    found = (positions.get(".".join(names[: at + 1])) for at in range(len(names)))
    return ".".join(name if each is None else f"{name}[{each}]" for name, each in zip(names, found, strict=True))


def by_key(written: Mapping[str, str], fields: Field, place: Place, problems: list[Problem]) -> dict[str, str]:
    """Under the keys as the pack spells them. `date` names a column of dates for times that stand alone."""
    keys = {fold(key): key for key in ("date", *dict(register_keys(fields)))}
    found: dict[str, str] = {}
    for key, text in written.items():
        at = key.place if isinstance(key, Text) else place
        if (plain := keys.get(fold(plain_key(key)))) is None:
            problems.append(Problem(at, f"{quoted(key)} is no field that a column can hold.", suggest(key, keys)))
            continue
        lists = {fold(each): each for each in lists_above(plain, fields)}
        positions = {lists.get(fold(name), ""): each for name, each in positions_in(key).items()}
        if "" in positions or 0 in positions.values():
            cause = f"{quoted(key)} names no row of a list."
            problems.append(Problem(at, cause, "Put the number after the name of a list, counting from 1."))
        elif (spelled := with_positions(plain, positions)) in found:
            problems.append(Problem(at, f"{quoted(key)} is given twice.", "Keep one of them."))
        else:
            found[spelled] = text
    return found


def spread(columns: dict[str, str]) -> dict[str, str]:
    """Where the rows of a list stand side by side, a key of it that names no row is of each of them."""
    rows = {(key[: found.start()], key[: found.end()]): None for key in columns for found in _POSITION.finditer(key)}
    for table in sorted({table for table, _ in rows}, key=len):
        if loose := [key for key in columns if key.startswith(f"{table}.")]:
            added = {row + key[len(table) :]: columns[key] for of, row in rows if of == table for key in loose}
            return spread(added | {key: header for key, header in columns.items() if key not in loose})
    return columns


def fewer_than_named(columns: Mapping[str, str]) -> Iterator[str]:
    """The rows that no key names, though one names the next."""
    named = {(key[: found.start()], int(found[1])) for key in columns for found in _POSITION.finditer(key)}
    return (f"{table}[{at - 1}]" for table, at in sorted(named) if at > 1 and (table, at - 1) not in named)
