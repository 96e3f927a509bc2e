"""What only the record as a whole can show: its decimal mark and the order of its dates."""

from contextlib import suppress
from datetime import timedelta

from .._model import Assumption, Field, Problem, Unreadable
from .keys import by_name
from .quantities import decimal_mark, split_quantity
from .times import WrittenDate, is_ambiguous_date, read_day, split_stamp
from .tree import Numeric, Seq, Text, Tree, quoted

Values = list[tuple[Text, Field]]


def written_values(node: Tree, field: Field) -> Values:
    """Each scalar written in the record itself, with its field."""
    if isinstance(node, Text):
        return [(node, field)]
    values: Values = []
    if isinstance(node, Seq):
        for row in node:
            values += written_values(row, field)
        return values
    for name, child in by_name(node, field.fields, problems=[]).items():  # They are reported when it is typed.
        if name in field.fields:
            values += written_values(child, field.fields[name])
    return values


def uses_decimal_comma(values: Values, problems: list[Problem], assumptions: list[Assumption]) -> bool:
    """Whether `1,250` is one and a quarter. Where the record leaves that in doubt, the number is refused."""
    numbers = [text for text, field in values if field.type in ("quantity", "count") and not isinstance(text, Numeric)]
    shown = next((text for text in numbers if "," in text and decimal_mark(text) == "comma"), None)
    if shown is None:
        return False
    mixed = any(decimal_mark(text) == "point" for text in numbers)
    for text in numbers:
        if decimal_mark(text) == "either":
            number, _ = split_quantity(text) or ("", "")
            if mixed or "." in number or number.endswith("00"):
                cause = f"{quoted(number)} is ambiguous, since the record also has a decimal comma, in {quoted(shown)}."
                problems.append(Problem(text.place, cause, "Use decimal points throughout the record."))
    assumptions.append(Assumption(shown.place, f"Commas in numbers are decimal marks, as {quoted(shown)} shows."))
    return True


def check_date_order(values: Values, problems: list[Problem], assumptions: list[Assumption]) -> None:
    """Dates are read month first. They are refused if none shows that order and the times speak against it."""
    dated = [(text, field) for text, field in values if field.type in ("date", "time")]
    text = next((text for text, _ in dated if is_ambiguous_date(text)), None)
    if text is None:
        return
    days: list[tuple[Field, WrittenDate]] = []
    for written, field in dated:
        with suppress(Unreadable):  # It is reported as a field.
            days.append((field, _date_of(written)))
    ambiguous = _date_of(text)
    timed = [day for field, day in days if field.type == "time"]
    may_be_day_first = all(day.day_first for _, day in days)
    if may_be_day_first and timed and _span(timed, day_first=True) < _span(timed, day_first=False):
        cause = (
            f"{quoted(text)} could be {ambiguous.month_first} or {ambiguous.day_first}. "
            "No date shows that the month comes first, and the record's times lie closer together with the day first."
        )
        problems.append(Problem(text.place, cause, "Write the dates like 2026-04-14."))
    assumptions.append(Assumption(text.place, f"Dates such as {quoted(text)} are read with the month first."))


def _date_of(text: str) -> WrittenDate:
    day, _ = split_stamp(text)
    return read_day(day)


def _span(days: list[WrittenDate], *, day_first: bool) -> timedelta:
    dates = [day.read(day_first) for day in days]
    return max(dates) - min(dates)
