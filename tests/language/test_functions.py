"""Dates, powers and statistics. The expected values are from a calendar, `math` and `statistics`."""

import math
import random
import statistics
from datetime import date, timedelta

import pytest
from made_up import judged, review_of, rule, write_pack
from vaporgate.engine import InputError

RUNS = "runs: [{name: a, mass: 2 lb, fill: 10 %}, {name: b, mass: 4 lb}, {name: c, mass: 9 lb}]"
MASSES = "[r.mass for r in runs]"


@pytest.mark.parametrize(
    ("require", "record", "outcome"),
    [
        ("date >= 2024-07-01", "date: 2024-07-01", "met"),
        ("date >= 2024-07-01", "date: 2024-06-30", "violated"),
        ("2024-02-29 + 1 year == 2025-02-28 and 2024-07-01 - 2024-06-01 == 30 days", "", "met"),
        ("2024 - 07 - 01 == 2016 and 1000-10-10 == 980", "", "met"),
        ('weekday(date) == "Monday"', "date: 2024-07-01", "met"),
        ('weekday(start) == "Sunday"', "time_zone: America/Los_Angeles\nstart: 2024-06-30 23:30", "met"),
        ("business_day(date)", "date: 2024-07-06", "violated"),
        ("business_day(date, [2024-07-04])", "date: 2024-07-04", "violated"),
        ("business_day(date, [calibrated])", "date: 2024-07-04", "missing"),
        ("business_days(date, 2024-07-08, [2024-07-04, 2024-07-06]) == 4", "date: 2024-07-01", "met"),
        ("business_days(2024-07-08, date) == -5", "date: 2024-07-01", "met"),
        ("add_business_days(date, 3, [2024-07-04]) == 2024-07-08", "date: 2024-07-02", "met"),
        ("add_business_days(date, -1) == 2024-06-28", "date: 2024-07-01", "met"),
        ("year(date) == 2024 and month(date) == 2 and day_of_month(date) == 9", "date: 2024-02-09", "met"),
        ("month_start(date) == 2024-02-01 and month_end(date) == 2024-02-29", "date: 2024-02-09", "met"),
        ("same(months(2023-12-31, date), [2023-12-01, 2024-01-01, 2024-02-01])", "date: 2024-02-01", "met"),
        ("2 ^ 3 ^ 2 == 512 and -2 ^ 2 == -4 and (-2) ** 2 == 4 and 2 ^ -1 == 0.5 and 3 * 2 ^ 2 == 12", "", "met"),
        ("(2 ft) ^ 3 == volume", "volume: 8 ft3", "met"),
        ("(-8) ^ 0.5 > 0", "", "violated"),
        ("0 ^ 0 >= 0", "", "violated"),
        ("ln(pressure / original) < 1", "pressure: 0 Pa\noriginal: 1 Pa", "violated"),
        ("exp(pressure / original) > 1", "pressure: 1e20 Pa\noriginal: 1 Pa", "violated"),
        ("exp(-pressure / original) < 1", "pressure: 1e20 Pa\noriginal: 1 Pa", "met"),
        ("exp(pressure / original) > 1", "original: 1 Pa", "missing"),
        ("round(2.5) == 3 and round(-2.5) == -3 and round(2.675, 2) == 2.68 and round(1250, -2) == 1300", "", "met"),
        ("round(pressure, 1) == 1.0 inH2O", "pressure: 250 Pa", "met"),
        ('round(warm, 0, "degC") == 68 degF', "warm: 68.8 degF", "met"),
        ("stdev([cold, warm, warm + 9 degF]) == 5 degC", "cold: 10 degC\nwarm: 15 degC", "met"),
        ("stdev(r.mass for r in runs) < 1 lb", "runs: [{mass: 1 lb}]", "missing"),
        (f"same({MASSES}, [2 lb, 4 lb, 9 lb])", RUNS, "met"),
        (f"same({MASSES}, [2 lb, 9 lb, 4 lb])", RUNS, "violated"),
        (f"same({MASSES}, [2 lb, 4 lb])", RUNS, "violated"),
        ("same([r.fill for r in runs], [10 %, 1 %, 1 %])", RUNS, "missing"),
        ("same([r.fill for r in runs], [11 %, 1 %, 1 %])", RUNS, "violated"),
        ('written_in(pressure, "mmH2O")', "pressure: 5 mmWC", "met"),
        ('written_in(pressure, "mmH2O")', "pressure: 5 Pa", "violated"),
    ],
)
def test_outcome(tmp_path, require, record, outcome):
    assert judged(tmp_path, require, record).outcome == outcome


def test_values(tmp_path):
    expected = {"exp(1.5)": math.exp(1.5), "ln(7)": math.log(7), "7 ^ 0.3": 7**0.3}
    expected["stdev(r.mass for r in runs)"] = statistics.stdev([2, 4, 9])
    results = {f"r{number}": {"is": source, "sections": ["1"]} for number, source in enumerate(expected)}
    write_pack(tmp_path, [rule("true")], results=results)
    found = [float(each.value) for each in review_of(tmp_path, RUNS).results.values()]
    assert found == pytest.approx(list(expected.values()), rel=1e-14)


def test_business_days_agree_with_counting_one_by_one(tmp_path):
    rng, holidays, checks = random.Random(1), [date(2024, 1, 1), date(2024, 1, 13), date(2024, 2, 19)], []
    for _ in range(40):
        first, length = date(2023, 12, 20) + timedelta(rng.randrange(40)), rng.randrange(50)
        days = [first + timedelta(offset + 1) for offset in range(length)]
        count = sum(day.isoweekday() < 6 and day not in holidays for day in days)
        checks.append(f"business_days({first}, {first + timedelta(length)}, holidays) == {count}")
    rules = [rule(check, id=f"r{number}") for number, check in enumerate(checks)]
    write_pack(tmp_path, rules, define={"holidays": f"[{', '.join(map(str, holidays))}]"})
    assert {each.outcome for each in review_of(tmp_path, "").findings} == {"met"}


def test_an_older_pack_may_use_the_names_of_newer_functions(tmp_path):
    fields = {"month": {"type": "count"}, "exp": {"unit": "lb"}, "same": {"type": "yes_no"}}
    define = {"round": {"takes": ["x"], "is": "x + 1"}, "year": "month * 12", "ln": {"takes": ["x"], "is": "x * 2"}}
    write_pack(tmp_path, [rule("round(year) == 25 and ln(exp) == 6 lb and same")], fields=fields, define=define)
    assert review_of(tmp_path, "month: 2\nexp: 3 lb\nsame: yes").verdict == "valid"


@pytest.mark.parametrize(
    ("require", "message"),
    [
        (
            "sealed and presure < 5 inH2O",
            "column 12 of the expression, at `presure < 5 inH2O`. Did you mean 'pressure'",
        ),
        ("pressure < 5 degF", "column 12 of the expression, at `5 degF`"),
        ("(grounded or sealed", "at its end, after `(grounded or sealed`"),
        ("avg([warm, cold]) > 0 degF", "Did you mean 'mean'?"),
        ("coutn(runs) > 0", "Did you mean 'count'?"),
        ("floor(2.5) == 2", "docs/expressions.md lists the functions"),
        ("pow(2, 3) == 8", "Write a power as x ^ y"),
        (
            "flow < 5 L/h",
            "'L/h' is not a known unit. See column 12 of the expression, at `h`. Declare it under `units`",
        ),
        ("pressure < 5 inH20", "Did you mean 'inH2O'?"),
        ("date < 2024-13-01", "There is no date 2024-13-01"),
        ("start < 2024-07-01", "a date where a time is due"),
        ("volume < 5 ft^3", "A power cannot follow a unit"),
        ("pressure ^ 0.5 > 1", "can be squared or cubed"),
        ("exp(volume) > 1", "where a plain number is due"),
        ("round(flow * duration, 1) > volume", "in which unit"),
        ('weekday(date) == "monday"', "Did you mean 'Monday'?"),
        (f"same({MASSES}, [1 ft3])", "each value of it a quantity of mass"),
    ],
)
def test_an_error_shows_its_place_and_a_cure(tmp_path, require, message):
    with pytest.raises(InputError) as refused:
        judged(tmp_path, require, "")
    assert message in str(refused.value)
