"""Prompts about one series of readings that was filed for more than one site or day."""

from collections.abc import Iterator
from itertools import islice

from .._bundle import SeriesSummary, TestSummary
from .filed_tests import MOST_OTHER_TESTS, FiledTest, Prompt, before, prompt
from .names import conflicting, plain_name


class RepeatedReadings:
    """`filings` are all that hold the series with this key."""

    def __init__(self, key: str, filings: list[FiledTest]) -> None:
        self._key = key
        occasions: dict[object, FiledTest] = {}  # Tests of one site and day give the same prompts, so one will do.
        latest = {each.case: each for each in filings}
        for each in latest.values():
            occasions.setdefault(self._occasion(each.test), each)
        self._others = list(occasions.values())

    def _series(self, test: TestSummary) -> list[SeriesSummary]:
        return [each for each in test["series"] if each["key"] == self._key]

    def _days(self, test: TestSummary) -> frozenset[str]:
        return frozenset(each["day"] for each in self._series(test) if each["day"])

    def _occasion(self, test: TestSummary) -> object:
        site = frozenset((part, plain_name(text)) for part, text in test["site"].items())
        return site, test["first_day"], test["last_day"], self._days(test)

    def against(self, ours: FiledTest) -> Iterator[tuple[FiledTest, Prompt]]:
        """The first few other tests that filed these readings for another site or day, each with its prompt."""
        others = (each for each in self._others if each.case != ours.case)
        return islice(((other, each) for other in others for each in self._prompts(ours, other)), MOST_OTHER_TESTS)

    def _prompts(self, ours: FiledTest, other: FiledTest) -> Iterator[Prompt]:
        one, two = sorted((other, ours), key=lambda each: (each.number, each.test["id"]))
        days, their_days = self._days(one.test), self._days(two.test)
        other_site = conflicting(one.test["site"], two.test["site"])
        other_day = _apart(one.test, two.test) or not (days <= their_days or their_days <= days)
        differences = {"another site": other_site, "another day": other_day}
        filed_for = " and ".join(what for what, differs in differences.items() if differs)
        if filed_for:
            series = self._series(one.test)[0]
            copies = self._series(two.test)
            copy = next((each for each in copies if each["label"] == series["label"]), copies[0])
            text = (
                f"The same {series['readings']:,} readings were filed for {filed_for}: as the {_dated(series)} "
                f"in {one}, and as the {_dated(copy)} in {two}."
            )
            facts = [self._key, sorted(str(each.identity) for each in (one, two))]
            yield prompt("repeated_readings", [one, two], text, facts)


def _apart(one: TestSummary, other: TestSummary) -> bool:
    return before(one["last_day"], other["first_day"]) or before(other["last_day"], one["first_day"])


def _dated(series: SeriesSummary) -> str:
    return f"{series['label']} on {series['day']}" if series["day"] else series["label"]
