"""Prompts about one series of readings that was filed for more than one site or day."""

from collections.abc import Iterator
from itertools import islice

from .._bundle import SeriesTrace, Trace
from .filings import MOST_WITNESSES, Filing, Prompt, before, prompt
from .names import conflicting, plain_name


class RepeatedReadings:
    """`filings` are all that hold the series with this key."""

    def __init__(self, key: str, filings: list[Filing]) -> None:
        self._key = key
        occasions: dict[object, Filing] = {}  # Tests of one site and day tell the same, so one stands for all.
        for each in {filing.case: filing for filing in filings}.values():
            occasions.setdefault(self._occasion(each.test), each)
        self._others = list(occasions.values())

    def _series(self, test: Trace) -> list[SeriesTrace]:
        return [each for each in test["series"] if each["key"] == self._key]

    def _days(self, test: Trace) -> frozenset[str]:
        return frozenset(each["day"] for each in self._series(test) if each["day"])

    def _occasion(self, test: Trace) -> object:
        site = frozenset((part, plain_name(text)) for part, text in test["site"].items())
        return site, test["first_day"], test["last_day"], self._days(test)

    def against(self, ours: Filing) -> Iterator[tuple[Filing, Prompt]]:
        others = (each for each in self._others if each.case != ours.case)
        return islice(((other, each) for other in others for each in self._prompts(ours, other)), MOST_WITNESSES)

    def _prompts(self, ours: Filing, other: Filing) -> Iterator[Prompt]:
        one, two = sorted((other, ours), key=lambda each: (each.number, each.test["id"]))
        days, their_days = self._days(one.test), self._days(two.test)
        other_site = conflicting(one.test["site"], two.test["site"])
        other_day = _apart(one.test, two.test) or not (days <= their_days or their_days <= days)
        if filed_for := " and ".join(["another site"] * other_site + ["another day"] * other_day):
            series, copies = self._series(one.test)[0], self._series(two.test)
            copy = next((each for each in copies if each["label"] == series["label"]), copies[0])
            text = (
                f"The same {series['readings']:,} readings were filed for {filed_for}: as the {_dated(series)} "
                f"in {one}, and as the {_dated(copy)} in {two}."
            )
            facts = [self._key, sorted(str(each.identity) for each in (one, two))]
            yield prompt("repeated_readings", [one, two], text, facts)


def _apart(one: Trace, other: Trace) -> bool:
    return before(one["last_day"], other["first_day"]) or before(other["last_day"], one["first_day"])


def _dated(series: SeriesTrace) -> str:
    return f"{series['label']} on {series['day']}" if series["day"] else series["label"]
