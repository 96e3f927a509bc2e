"""The form on which a sheet's columns are matched with a pack's fields."""

import re
from collections.abc import Mapping
from typing import NamedTuple

from ....engine._forms import unit_of
from ....engine._intake import (
    ColumnProposal,
    field_of,
    fold,
    lists_above,
    plain_key,
    positions_in,
    register_keys,
    with_positions,
)
from ....engine._model import Field, Place, Problem, sentence
from ..matching.values import is_bare_number
from .model import SheetSetup

_DATE = "date"
_GENERAL = "The test"


class FieldOption(NamedTuple):
    key: str
    title: str
    in_list: bool


class MatchedField(NamedTuple):
    key: str  # Without positions.
    rows: str = ""  # Such as `2`; or `1, 2` in a list within a list.


class SheetColumn(NamedTuple):
    header: str
    samples: tuple[str, ...]
    matches: list[MatchedField]
    measured: Field | None = None  # Its field, if that takes a unit and the sheet gives none.
    unit: str = ""


def column_title(key: str, fields: Field) -> str:
    """Such as `Pressure run 2: final pressure`. Only the innermost holder is named, and those with a position."""
    if key == _DATE and key not in fields.fields:
        return "Date, for the columns that give only a time"
    names = plain_key(key).split(".")
    positions = positions_in(key)
    holders = []
    for end in range(1, len(names)):
        path = ".".join(names[:end])
        if path in positions or end == len(names) - 1:
            holders.append(f"{field_of(path, fields).item_label} {positions.get(path, '')}".strip())
    label = field_of(key, fields).label
    return sentence(f"{', '.join(holders)}: {label}" if any(holders) else label)


def field_options(fields: Field) -> dict[str, list[FieldOption]]:
    """What a column may hold, by the section of the record."""
    found: dict[str, list[FieldOption]] = {_GENERAL: []}
    if _DATE not in fields.fields:
        found[_GENERAL].append(FieldOption(_DATE, column_title(_DATE, fields), in_list=False))
    for key, _ in register_keys(fields):
        outer, is_nested, _ = key.partition(".")
        section = sentence(fields.fields[outer].label) if is_nested else _GENERAL
        option = FieldOption(key, column_title(key, fields), in_list=bool(lists_above(key, fields)))
        found.setdefault(section, []).append(option)
    found[_GENERAL].sort(key=lambda each: each.key != "id")
    return found


def proposed_headers(proposals: list[ColumnProposal]) -> dict[str, str]:
    """By the keys of their fields."""
    return {key: each.header for each in proposals for key in each.keys}


def columns_as_set_up(proposals: list[ColumnProposal], setup: SheetSetup, fields: Field) -> list[SheetColumn]:
    """A field that the pack no longer has is left out."""
    known = dict(register_keys(fields))
    columns = []
    for each in proposals:
        keys = [key for key, header in setup.columns.items() if fold(header) == fold(each.header)]
        matches = [_as_shown(key, fields) for key in keys if plain_key(key) in (*known, _DATE)]
        columns.append(_column(each, matches, setup.column_units.get(each.header), known))
    return columns


def _column(
    proposal: ColumnProposal, matches: list[MatchedField], unit: str | None, known: dict[str, Field]
) -> SheetColumn:
    column = SheetColumn(proposal.header, proposal.samples, matches)
    with_units = [known[each.key] for each in matches if each.key in known and known[each.key].takes_unit]
    if with_units and not proposal.has_unit and any(map(is_bare_number, proposal.samples)):
        return column._replace(measured=with_units[0], unit=unit or unit_of(with_units[0]))
    return column


def _as_shown(key: str, fields: Field) -> MatchedField:
    positions = positions_in(key)
    rows = [str(positions.get(each, "")) for each in lists_above(key, fields)]
    return MatchedField(plain_key(key), ", ".join(rows).lstrip(", ").rstrip())


def read_columns(
    form: Mapping[str, str], proposals: list[ColumnProposal], fields: Field
) -> tuple[list[SheetColumn], dict[str, str], list[Problem]]:
    """The form as it was sent, the header of each key, and what must be corrected."""
    known = dict(register_keys(fields))
    columns = []
    headers: dict[str, str] = {}
    problems = []
    for at, proposal in enumerate(proposals):
        place = Place(proposal.header)
        boxes = [name for name in form if name.startswith(f"holds-{at}-") and form[name] in (*known, _DATE)]
        matches = [MatchedField(form[name], form.get(name.replace("holds", "rows"), "").strip()) for name in boxes]
        unit = form.get(f"unit-{at}")
        column = _column(proposal, matches, unit, known)
        columns.append(column)
        if column.measured and unit is None:
            problems.append(Problem(place, "The sheet gives this column no unit.", "Choose it below."))
        for match in matches:
            if (key := _key_with_positions(match, fields)) is None:
                cure = "Give a number from 1, or leave it blank."
                problems.append(Problem(place, f"'{match.rows}' names no row.", cure))
            elif headers.setdefault(key, proposal.header) != proposal.header:
                cure = "If they are side by side, number them 1 and 2." if lists_above(key, fields) else "Keep one."
                problems.append(Problem(place, f"'{headers[key]}' holds '{column_title(key, fields)}' too.", cure))
    if not headers:
        problems.append(Problem(Place(""), "No column is matched.", "Choose what each column holds."))
    return columns, headers, problems


def _key_with_positions(match: MatchedField, fields: Field) -> str | None:
    """The last number that is typed is of the innermost list. None if what is typed names no row."""
    lists = lists_above(match.key, fields)
    numbers = [each.strip() for each in match.rows.split(",")] if lists else []
    if len(numbers) > len(lists) or not all(re.fullmatch("([1-9][0-9]{0,2})?", each) for each in numbers):
        return None
    pairs = zip(reversed(lists), reversed(numbers), strict=False)
    return with_positions(match.key, {name: int(number) for name, number in pairs if number})
