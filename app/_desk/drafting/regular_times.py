"""Regular times for a table's column."""

from datetime import UTC, datetime, timedelta, tzinfo

from ....engine._intake import parse_number, parse_time
from ....engine._model import DURATION, Field, Unreadable, refusal
from ..refusals import NOWHERE
from .editing import check_length


def time_column(table: Field) -> Field | None:
    """It says when each row was read. It is the column that the pack pre-fills, or else a first column of times."""
    first = table.fields[next(iter(table.prefill or table.fields))]
    elapsed = first.unit is not None and first.unit.kind == DURATION
    return first if table.prefill or elapsed or first.type == "time" else None


def regular_times(column: Field, *, first: str, step: str, count: int, zone: tzinfo) -> list[str]:
    """Clock times `step` minutes apart; or elapsed times, with both figures in the column's unit."""
    check_length(count)
    try:
        every = parse_number(step)
        if every <= 0 or count < 1:
            raise Unreadable("The step and the number of rows must be above zero.", "Correct them.")
        if column.type != "time":
            return [f"{parse_number(first) + every * number:f}" for number in range(count)]
        start = datetime.fromtimestamp(0, UTC) + timedelta(seconds=int(parse_time(first.strip(), zone)))
        moments = [(start + timedelta(seconds=round(every * 60 * number))).astimezone(zone) for number in range(count)]
    except Unreadable as fault:
        raise refusal(NOWHERE, fault.cause, fault.cure) from None
    except OverflowError:
        raise refusal(NOWHERE, "These times run past the calendar.", "Take a smaller step.") from None
    if all(each.replace(fold=0).utcoffset() == each.replace(fold=1).utcoffset() for each in moments):
        moments = [each.replace(tzinfo=None) for each in moments]  # Only an hour that a clock repeats needs offsets.
    digits = "seconds" if any(each.second for each in moments) else "minutes"
    return [each.isoformat(" ", digits) for each in moments]
