"""What only a whole list shows of its rows: the name of each, and which readings are a logger's marks."""

from collections import Counter
from collections.abc import Iterator
from datetime import tzinfo
from decimal import Decimal

from .._model import Assumption, Field, Item, Problem, Reading, counted
from .keys import fold_text
from .quantities import NEAR_OVER_RANGE, OVER_RANGE, is_dial
from .tree import quoted
from .wall_times import iso_texts, to_microseconds

_LEAST_MARK = min(OVER_RANGE)


class RowNames:
    """Names the rows of one record's lists, so that a finding can say which row it is about."""

    def __init__(self, zone: tzinfo) -> None:
        self._zone = zone
        self._spellings: dict[tuple[Field, str], str] = {}

    def name(self, rows: list[Item], assumptions: list[Assumption]) -> Iterator[Problem]:
        """Gives each row a key of its own. A repeated key gets a number, but a repeated name is a problem."""
        names: set[str] = set()
        seen: Counter[str] = Counter()
        for number, (row, key) in enumerate(zip(rows, self._keys(rows, assumptions), strict=True), 1):
            key = key or str(number)
            if row.field.key == "name" and "name" in row:
                if key in names:
                    cause = f"Two rows of '{row.field.name}' are named {quoted(key)}."
                    yield Problem(row.readings["name"].place, cause, "Give each its own name.")
                names.add(key)
            row.key = key
            while row.key in seen:
                seen[key] += 1
                row.key = f"{key} #{seen[key]}"
            seen[row.key] = 1

    def _keys(self, rows: list[Item], assumptions: list[Assumption]) -> list[str | None]:
        field = rows[0].field.fields.get(rows[0].field.key) if rows else None
        if field is None:
            return [None] * len(rows)
        name = field.name
        if field.type == "time":
            texts = iso_texts([to_microseconds(row[name]) for row in rows if name in row], self._zone)
            return [next(texts)[:19] if name in row else None for row in rows]
        return [self._key(row, field, assumptions) if name in row else None for row in rows]

    def _key(self, row: Item, field: Field, assumptions: list[Assumption]) -> str:
        if field.type == "text":
            return self._one_spelling(row, field.name, assumptions)
        if field.type in ("choice", "date", "count"):
            return str(row[field.name])
        reading = row.readings[field.name]
        if reading.unit and reading.unit.shown:  # However the number and the unit were spelled.
            return f"{reading.number:f} {reading.unit.symbol}"
        return reading.text

    def _one_spelling(self, row: Item, name: str, assumptions: list[Assumption]) -> str:
        """The tank 'Regular' of one test is the tank 'regular' of another, so both take the first spelling."""
        first = self._spellings.setdefault((row.field, fold_text(row[name])), row[name])
        if first != row[name]:
            text = f"The {row.field.item_label} {quoted(row[name])} was taken to be {quoted(first)}."
            assumptions.append(Assumption(row.readings[name].place, text))
            row[name] = first
        return first


def drop_over_range(rows: list[Item]) -> Iterator[Assumption]:
    """In a series, a figure such as 7999 that is far from the other readings is a missing reading."""
    if not rows or not (rows[0].field.is_series or rows[0].field.type == "log"):
        return
    for name, field in rows[0].field.fields.items():
        if field.type != "quantity":
            continue
        given = [row for row in rows if name in row]
        numbers = [row.readings[name].number or Decimal(0) for row in given]
        if max(numbers, default=0) < _LEAST_MARK:
            continue
        marked = [given[at] for at in _over_range_marks(numbers, of_dial=is_dial(field))]
        for row in marked:
            del row[name]
            row.readings[name] = Reading(row.readings[name].text, row.readings[name].place)
        if marked:
            first = marked[0].readings[name]
            text = (
                f"{quoted(first.text)} is a logger's mark for a reading over its range, and was read as missing "
                f"({counted(len(marked), 'reading')} of the {field.label})."
            )
            yield Assumption(first.place, text)


def _over_range_marks(numbers: list[Decimal], *, of_dial: bool) -> Iterator[int]:
    """The positions of the numbers that are marks, and not readings."""
    if of_dial:
        return _marks_of_dial(numbers)
    readings = set(numbers) - OVER_RANGE
    marks = {mark for mark in OVER_RANGE.intersection(numbers) if not any(_is_near(one, mark) for one in readings)}
    return (at for at, number in enumerate(numbers) if number in marks)


def _marks_of_dial(numbers: list[Decimal]) -> Iterator[int]:
    """A dial may well stand at 9999. But it does not jump there, and then go on from where it was."""
    sides = zip(_last_readings(numbers), reversed(_last_readings(numbers[::-1])), strict=True)
    for at, (number, (before, after)) in enumerate(zip(numbers, sides, strict=True)):
        if number not in OVER_RANGE or before is None or after is None:
            continue
        comes_back = before <= after and not before <= number <= after
        if comes_back and not (_is_near(before, number) or _is_near(after, number)):
            yield at


def _last_readings(numbers: list[Decimal]) -> list[Decimal | None]:
    """For each number, the last one up to it that is no mark."""
    found: list[Decimal | None] = []
    last = None
    for number in numbers:
        if number not in OVER_RANGE:
            last = number
        found.append(last)
    return found


def _is_near(reading: Decimal, mark: Decimal) -> bool:
    return abs(reading - mark) <= NEAR_OVER_RANGE * mark
