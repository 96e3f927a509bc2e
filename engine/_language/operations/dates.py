"""Functions of dates. Each takes a time too, as its day in the record's zone."""

from datetime import date, timedelta, tzinfo
from decimal import Decimal
from typing import Any, ClassVar

from ..._model import BEYOND_THE_CALENDAR, Field, Impossible, Unknown, local_time, unknown_among
from ..calendars import WEEKDAYS, is_business_day, month_end
from ..calls import Call
from ..declarations import Operation
from ..explain import Explainer
from ..nodes import RUN, Env, Node, Run
from ..rows import MADE_BY_A_FUNCTION
from ..types import DATE, PLAIN, TEXT, TIME, TRUTH, YEAR, Type, list_of, mismatch, type_of
from .logic import Condition


def _zone(env: Env) -> tzinfo:
    run: Run = env[RUN]
    return run.zone


def _no_holidays(env: Env) -> list[date]:
    return []


ZONE = Node(TEXT, _zone)  # As a last argument, it gives a function the record's time zone.
_NO_HOLIDAYS = Node(list_of(DATE), _no_holidays)
_MOST_DAYS = 3660
_WEEKDAY = Field("weekday", "choice", "day of the week", MADE_BY_A_FUNCTION)
_WEEKDAY.choices = WEEKDAYS


class DayOf(Operation, function="day"):
    words = "the day of {0}"
    notation = None

    @classmethod
    def build(cls, call: Call) -> Node:
        return cls(DATE, *call.typed(TIME), ZONE)

    def value(self, seconds: Decimal, zone: tzinfo) -> date | Unknown:
        local = local_time(seconds, zone)
        return local.date() if local else Unknown(Impossible(f"{self.args[0].noun()} is {BEYOND_THE_CALENDAR}"))


def as_date(node: Node) -> Node:
    if node.type not in (DATE, TIME):
        raise mismatch(node.type, DATE)
    return node if node.type == DATE else DayOf(DATE, node, ZONE)


class _OfDates(Operation, shared=True):
    notation = None
    with_holidays: ClassVar[bool] = False  # Whether a list of dates may follow its arguments.

    @classmethod
    def build(cls, call: Call) -> Node:
        names_holidays = cls.with_holidays and len(call.args) > len(cls.takes)
        call.expect(len(cls.takes) + 1 if names_holidays else len(cls.takes))
        args = [_argument(call, position, due) for position, due in enumerate(cls.takes)]
        if cls.with_holidays:
            args.append(call.scope.typed(call.args[-1], list_of(DATE)) if names_holidays else _NO_HOLIDAYS)
        return cls(cls.gives, *args)


def _argument(call: Call, position: int, due: Type) -> Node:
    syntax = call.args[position]
    return as_date(call.scope.compile(syntax)) if due == DATE else call.scope.typed(syntax, due)


def _days(first: date, last: date) -> list[date] | Unknown:
    if not 0 <= (last - first).days <= _MOST_DAYS:
        return Unknown(Impossible(f"no test runs from {first} to {last}"))
    return [first + timedelta(offset) for offset in range((last - first).days + 1)]


class Days(_OfDates, function="days"):
    takes, gives = (DATE, DATE), list_of(DATE)
    words = "the days from {0} to {1}"

    def value(self, first: date, last: date) -> list[date] | Unknown:
        return _days(first, last)


class Months(_OfDates, function="months"):
    """The first day of each calendar month that the span touches."""

    takes, gives = (DATE, DATE), list_of(DATE)
    words = "the months from {0} to {1}"

    def value(self, first: date, last: date) -> list[date] | Unknown:
        days = _days(first, last)
        return days if isinstance(days, Unknown) else list(dict.fromkeys(day.replace(day=1) for day in days))


class Year(_OfDates, function="year"):
    takes, gives = (DATE,), YEAR
    words = "the year of {0}"

    def value(self, day: date) -> Decimal:
        return Decimal(day.year)


class Month(_OfDates, function="month"):
    takes, gives = (DATE,), PLAIN
    words = "the month of {0}"

    def value(self, day: date) -> Decimal:
        return Decimal(day.month)


class DayOfMonth(_OfDates, function="day_of_month"):
    takes, gives = (DATE,), PLAIN
    words = "the day of the month of {0}"

    def value(self, day: date) -> Decimal:
        return Decimal(day.day)


class MonthStart(_OfDates, function="month_start"):
    takes, gives = (DATE,), DATE
    words = "the start of the month of {0}"

    def value(self, day: date) -> date:
        return day.replace(day=1)


class MonthEnd(_OfDates, function="month_end"):
    takes, gives = (DATE,), DATE
    words = "the end of the month of {0}"

    def value(self, day: date) -> date:
        return month_end(day)


class Weekday(_OfDates, function="weekday"):
    takes, gives = (DATE,), type_of(_WEEKDAY)
    words = "the weekday of {0}"

    def value(self, day: date) -> str:
        return WEEKDAYS[day.weekday()]


class BusinessDay(_OfDates, Condition, function="business_day"):
    takes, gives, with_holidays = (DATE,), TRUTH, True
    words = "whether {0} is a business day"

    def value(self, day: date, holidays: list[Any]) -> bool | Unknown:
        unknown = unknown_among(holidays)
        return is_business_day(day, holidays) if unknown is None else unknown

    def explain(self, explainer: Explainer, env: Env, wanted: bool | None) -> str:
        dated, holidays = self.args
        day = dated.run(env)
        ending = f", a {'holiday' if day in holidays.run(env) else WEEKDAYS[day.weekday()]}"
        if wanted is not None and wanted is not self.run(env):
            ending += f"; it {explainer.must_be(wanted)} a business day"
        return explainer.statement(dated, env, day.isoformat(), ending)


class BusinessDays(_OfDates, function="business_days"):
    """Those after the earlier date, up to and with the later. It is negative if the later date is given first."""

    takes, gives, with_holidays = (DATE, DATE), PLAIN, True
    words = "the number of business days from {0} to {1}"
    shows_operands = True

    def value(self, first: date, last: date, holidays: list[Any]) -> Decimal | Unknown:
        if (unknown := unknown_among(holidays)) is not None:
            return unknown
        start, end = sorted((first, last))
        weeks, rest = divmod((end - start).days, 7)
        count = 5 * weeks + sum(is_business_day(end - timedelta(back), ()) for back in range(rest))
        count -= sum(start < day <= end and is_business_day(day, ()) for day in set(holidays))
        return Decimal(count if first <= last else -count)


class AddBusinessDays(_OfDates, function="add_business_days"):
    takes, gives, with_holidays = (DATE, PLAIN), DATE, True
    words = "{0} plus {1} business days"
    shows_operands = True

    def value(self, day: date, number: Decimal, holidays: list[Any]) -> date | Unknown:
        if (unknown := unknown_among(holidays)) is not None:
            return unknown
        if abs(number) > _MOST_DAYS or number % 1:
            return Unknown(Impossible(f"{number} business days cannot be counted"))
        left = abs(int(number))
        step = timedelta(1 if number > 0 else -1)
        try:
            while left:
                day += step
                if is_business_day(day, holidays):
                    left -= 1
        except OverflowError:
            return Unknown(Impossible(f"{self.noun()} is {BEYOND_THE_CALENDAR}"))
        return day
