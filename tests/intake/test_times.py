from contextlib import suppress
from datetime import date, datetime, timedelta
from decimal import Decimal

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from logged import PACIFIC, utc
from vaporgate.engine._intake.time_zones import find_zone
from vaporgate.engine._intake.times import is_ambiguous_date, parse_date, parse_time
from vaporgate.engine._model.errors import Unreadable

SEEDED = settings(max_examples=300, derandomize=True, deadline=None, database=None)


@pytest.mark.parametrize(
    "text",
    [
        "2026-04-14 13:00",
        " 2026-04-14T13:00:00.000 ",
        "2026-04-14T20:00:00Z",
        "2026-04-14 16:00 -0400",
        "2026-04-14 12:00 PST",
        "2026/4/14 13:00 (UTC-7)",
        "2026–04–14 13:00",
        "20260414T130000",
        "4/14/2026 1:00 PM",
        "4/14/26, 1:00\u202fp.m.",
        "14.04.2026 13:00",
        "Tuesday, April 14th, 2026 at 1 pm",
        "14-Apr-26 13h00",
        "14APR2026 13:00",
    ],
)
def test_forms_of_one_time(text):
    assert parse_time(text, PACIFIC) == utc(2026, 4, 14, 20)
    assert parse_date(text) == date(2026, 4, 14)


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("2026-04-14 12:00 AM", utc(2026, 4, 14, 7)),
        ("2026-04-14 12:00 PM", utc(2026, 4, 14, 19)),
        ("2026-04-14 24:00", utc(2026, 4, 15, 7)),
        ("2026-01-14 00:00:01.25", utc(2026, 1, 14, 8) + Decimal("1.25")),
        ("2026-11-01 01:30-08:00", utc(2026, 11, 1, 9, 30)),
    ],
)
def test_edges_of_the_clock(text, expected):
    assert parse_time(text, PACIFIC) == expected


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("2026-04-14", "no time of day"),
        ("13:00", "no date"),
        ("April 14 13:00", "not a date"),
        ("2026-02-30 13:00", "not a date"),
        ("0026-04-14 13:00", "between 1900 and 2199"),
        ("2026-04-14 24:01", "not a time of day"),
        ("2026-04-14 13:00 PM", "not a time of day"),
        ("2026-04-14 13:00 CEST", "not a time of day"),
        ("14/04/2026 13:00", "If you mean 2026-04-14"),
        ("04.06.2026 13:00", "2026-04-06 or 2026-06-04"),
        ("2026-11-01 01:30", "01:30:00-07:00 or 2026-11-01 01:30:00-08:00"),
        ("2026-03-08 02:30", "was skipped"),
    ],
)
def test_a_time_that_is_incomplete_or_ambiguous_is_refused(text, words):
    with pytest.raises(Unreadable) as caught:
        parse_time(text, PACIFIC)
    assert words in f"{caught.value.cause} {caught.value.cure}"


def test_a_lone_date_is_month_first_and_says_when_that_matters():
    assert parse_date("04/06/2026") == date(2026, 4, 6)
    texts = ["04/06/2026 9:00", "04/14/2026", "04/04/2026", "2026-04-06", "soon"]
    assert list(map(is_ambiguous_date, texts)) == [True, False, False, False, False]


@pytest.mark.parametrize(
    ("name", "hours"),
    [("America/Los_Angeles", -7), ("america/new york", -4), ("UTC", 0), ("GMT-8", -8), ("+05:30", 5.5)],
)
def test_a_zone_goes_by_its_name_or_offset(name, hours):
    assert find_zone(name).utcoffset(datetime(2026, 7, 1)) == timedelta(hours=hours)


@pytest.mark.parametrize("name", ["", "localtime", "PST", "America", "America/Argentina", "../../etc/passwd", "UTC+25"])
def test_what_is_not_a_zone(name):
    with pytest.raises(Unreadable):
        find_zone(name)


@SEEDED
@given(
    st.datetimes(datetime(1970, 1, 1), datetime(2068, 1, 1)),
    st.sampled_from(["%Y-%m-%d %H:%M:%S", "%m/%d/%y %I:%M:%S %p", "%b %d, %Y %H:%M:%S", "%d %B %Y %I:%M:%S%p"]),
)
def test_any_written_time_reads_back(moment, form):
    assert parse_time(moment.strftime(form), find_zone("UTC")) == utc(*moment.timetuple()[:6])


WORDS = st.sampled_from([*"-/.:,+ TZ019٣²", "2026", "9999", "0000", "12", "24", "31", "may", "pm", "UTC", "2026-11-01"])


@SEEDED
@given(st.text() | st.lists(WORDS, max_size=14).map("".join))
def test_any_text_gives_a_value_or_our_own_error(text):
    for parse in (lambda text: parse_time(text, PACIFIC), parse_date, find_zone):
        with suppress(Unreadable):
            assert parse(text) is not None
