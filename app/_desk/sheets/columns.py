"""The form on which a sheet's columns are matched with a pack's fields."""

from collections.abc import Mapping
from typing import NamedTuple

from ....engine._forms import unit_of
from ....engine._intake import (
    Proposal,
    field_of,
    fold,
    lists_above,
    plain_key,
    positions_in,
    register_keys,
    split_quantity,
    with_positions,
)
from ....engine._model import Field, Place, Problem, sentence
from .model import SheetSetup

_DATE = "date"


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
    measured: Field | None  # Its field, if that takes a unit and the sheet gives none.
    unit: str


def title_of(key: str, fields: Field) -> str:
    """Such as `Pressure run 2: final pressure`. Only the innermost holder is named, and those with a position."""
    if key == _DATE and key not in fields.fields:
        return "Date, for the columns that give only a time"
    names, positions = plain_key(key).split("."), positions_in(key)
    holders = []
    for end in range(1, len(names)):
        holder = field_of(path := ".".join(names[:end]), fields)
        if path in positions or end == len(names) - 1:
            holders.append(f"{holder.item_label} {positions.get(path, '')}".strip())
    return sentence(": ".join(filter(None, (", ".join(holders), field_of(key, fields).label))))


def choices_of(fields: Field) -> dict[str, list[FieldOption]]:
    """By the section of the record."""
    found = {"The test": [FieldOption(_DATE, title_of(_DATE, fields), False)] * (_DATE not in fields.fields)}
    for key, _ in register_keys(fields):
        section = sentence(fields.fields[key.partition(".")[0]].label) if "." in key else "The test"
        found.setdefault(section, []).append(FieldOption(key, title_of(key, fields), bool(lists_above(key, fields))))
    found["The test"].sort(key=lambda each: each.key != "id")
    return found


def proposed(proposals: list[Proposal]) -> dict[str, str]:
    return {key: each.header for each in proposals for key in each.keys}


def columns_of(proposals: list[Proposal], setup: SheetSetup, fields: Field) -> list[SheetColumn]:
    known, columns = dict(register_keys(fields)), []
    for each in proposals:
        keys = [key for key, header in setup.columns.items() if fold(header) == fold(each.header)]
        keys = [key for key in keys if plain_key(key) in (*known, _DATE)]
        columns.append(_column(each, [_match(key, fields) for key in keys], setup.column_units, known))
    return columns


def _column(
    proposal: Proposal, matches: list[MatchedField], units: Mapping[str, str], known: dict[str, Field]
) -> SheetColumn:
    is_bare = not proposal.has_unit and any(
        (parts := split_quantity(each)) and not parts[1] for each in proposal.samples
    )
    measured = next((known[key] for key, _ in matches if is_bare and key in known and known[key].takes_unit), None)
    unit = units.get(proposal.header, unit_of(measured)) if measured else ""
    return SheetColumn(proposal.header, proposal.samples, matches, measured, unit)


def _match(key: str, fields: Field) -> MatchedField:
    positions = positions_in(key)
    rows = [str(positions.get(each, "")) for each in lists_above(key, fields)]
    return MatchedField(plain_key(key), ", ".join(rows).lstrip(", ").rstrip())


def read_columns(
    form: Mapping[str, str], proposals: list[Proposal], fields: Field
) -> tuple[list[SheetColumn], dict[str, str], list[Problem]]:
    """The form as it was sent, the header of each key, and what must be corrected."""
    known, shown, problems = dict(register_keys(fields)), [], []
    headers: dict[str, str] = {}
    for at, proposal in enumerate(proposals):
        place, start = Place(proposal.header), f"holds-{at}-"
        sent = (name for name in form if name.startswith(start) and form[name] in (*known, _DATE))
        matches = [MatchedField(form[name], form.get(name.replace("holds", "rows"), "").strip()) for name in sent]
        unit = form.get(f"unit-{at}")
        shown.append(column := _column(proposal, matches, {proposal.header: unit} if unit else {}, known))
        if column.measured and unit is None:
            problems.append(Problem(place, "The sheet gives this column no unit.", "Choose it below."))
        for match in matches:
            if (key := _key(match, fields)) is None:
                problems.append(
                    Problem(place, f"'{match.rows}' names no row.", "Give a number from 1, or leave it blank.")
                )
            elif headers.setdefault(key, proposal.header) != proposal.header:
                cure = "If they are side by side, number them 1 and 2." if lists_above(key, fields) else "Keep one."
                problems.append(Problem(place, f"'{headers[key]}' holds '{title_of(key, fields)}' too.", cure))
    if not headers:
        problems.append(Problem(Place(""), "No column is matched.", "Choose what each column holds."))
    return shown, headers, problems


def _key(match: MatchedField, fields: Field) -> str | None:
    """The last number is of the innermost list."""
    lists = lists_above(match.key, fields)
    numbers = [each.strip() for each in match.rows.split(",")] if lists else []
    if len(numbers) > len(lists) or not all(each in ("", *map(str, range(1, 1000))) for each in numbers):
        return None
    pairs = zip(reversed(lists), reversed(numbers), strict=False)
    return with_positions(match.key, {name: int(number) for name, number in pairs if number})
