"""Counting on the calendar."""

from collections.abc import Collection
from datetime import date, timedelta
from decimal import Decimal

from .._model import BEYOND_THE_CALENDAR, Impossible, Unknown
from .nodes import Node

SECONDS_IN_A_DAY = 86400
WEEKDAYS = ("Monday", "Tuesday", "Wednesday", "Thursday", "Friday", "Saturday", "Sunday")


def shifted(day: date, amount: Decimal, direction: int, span: Node) -> date | Unknown:
    """`amount` is the value of `span`, whose type says what it counts."""
    try:
        if span.type.name == "months":
            return add_months(day, direction * int(amount))
        return day + timedelta(direction * int(amount // SECONDS_IN_A_DAY))
    except (OverflowError, ValueError):
        return Unknown(Impossible(f"{span.noun()} leads to {BEYOND_THE_CALENDAR}"))


def is_business_day(day: date, holidays: Collection[date]) -> bool:
    return day.weekday() < 5 and day not in holidays


def month_end(day: date) -> date:
    return day.replace(day=31) if day.month == 12 else day.replace(month=day.month + 1, day=1) - timedelta(1)


def add_months(day: date, months: int) -> date:
    """By the calendar. A day that the later month lacks becomes its last."""
    year, month = divmod(day.year * 12 + day.month - 1 + months, 12)
    return date(year, month + 1, min(day.day, month_end(date(year, month + 1, 1)).day))
