"""A log's reductions and faults, against figures worked out separately and a plain reference in exact numbers."""

import math
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor
from datetime import UTC, datetime
from decimal import Decimal
from itertools import groupby, pairwise
from statistics import median_low

import pytest
from hypothesis import HealthCheck, assume, given, settings
from hypothesis import strategies as st
from logged import INH2O, log, utc
from record_fields import field, problems, quantity
from record_fields import read as read_record
from vaporgate.engine._intake.logs import blocks, frames
from vaporgate.engine._intake.logs.stretches import MOST_FAULTS
from vaporgate.engine._intake.record import read_record as type_record
from vaporgate.engine._intake.yaml_reader import parse_yaml

T0 = utc(2026, 4, 7)
QUARTER = INH2O / 4
NEVER = Decimal(10**9)


def text(rows, unit="inH2O"):
    """Rows of seconds from T0 and cell; a row that is text stands as it is."""
    lines = (
        row if isinstance(row, str) else f"{datetime.fromtimestamp(int(T0) + row[0], UTC):%Y-%m-%d %H:%M:%S},{row[1]}"
        for row in rows
    )
    return f"time,pressure ({unit})\n" + "".join(f"{line}\n" for line in lines)


def each_minute(*cells, first=0):
    return [(60 * minute, cell) for minute, cell in enumerate(cells, first)]


@pytest.fixture
def read(tmp_path):
    return lambda *files, unit="inH2O": log(tmp_path, *(text(rows, unit) for rows in files), zone=UTC)[0]


def faults(log, end, start=0, stuck_after=NEVER):
    found = log.faults(T0 + start, T0 + end, Decimal(stuck_after))
    return [(fault.kind, fault.start - T0, fault.end - T0, fault.place.line) for fault in found]


def seconds_above_zero(log, end):
    return sum(band.duration for band in log.bands(T0, T0 + end, QUARTER))


def test_a_reading_holds_until_the_next_and_the_last_until_the_end(read):
    found = read(each_minute("0.16", "0.25", "-1", "0", "1.5"))
    assert found.bands(T0, T0 + 330, QUARTER) == [
        (0, QUARTER, 120, pytest.approx(Decimal("0.2025") * INH2O, rel=Decimal("1e-11"))),  # ((0.4 + 0.5) / 2)²
        (5 * QUARTER, 6 * QUARTER, 90, Decimal("1.5") * INH2O),
    ]
    assert found.summary() == (T0, T0 + 240, 5, 60, -INH2O, Decimal("1.5") * INH2O)
    assert found.summary(T0 + 200) is None
    assert faults(found, 330) == []


@pytest.mark.parametrize(("unit", "pascals"), [("inH2O", INH2O), ("Pa", 1), ("kPa", 1000), ("mbar", 100)])
def test_a_reading_on_an_edge_stays_under_it(read, unit, pascals):
    edges = [QUARTER * number for number in range(1, 40)]
    on = read(each_minute(*(edge / pascals for edge in edges)), unit=unit)
    assert on.bands(T0, T0 + 39 * 60, QUARTER) == [(edge - QUARTER, edge, 60, edge) for edge in edges]
    for minute, edge in enumerate(edges[:-1], 1):
        assert on.periods_above(T0, T0 + 39 * 60, edge) == [(T0 + 60 * minute, T0 + 39 * 60, edges[-1])]
    over = read(each_minute(*((edge + Decimal("1e-7")) / pascals for edge in edges)), unit=unit)
    assert [band.low for band in over.bands(T0, T0 + 39 * 60, QUARTER)] == edges


@pytest.mark.parametrize("cell", ["-9999", "-9999.0", "9999", '"NAN"', "NaN", "inf", "#N/A", "", "ERR", "<1", "1 gal"])
def test_no_reading_holds_through_unreadable_ones(read, cell):
    found = read(each_minute(1, cell, cell, 1))
    assert faults(found, 240) == [("unreadable", 60, 180, 3)]
    assert seconds_above_zero(found, 240) == 120
    assert found.summary().highest == INH2O


def test_an_impossible_value_is_unreadable(tmp_path):
    of = field("log", "log", field("time", "time"), quantity("ambient", "degF", "temperature"))
    content = text(each_minute(20, -300, 100)).replace("pressure (inH2O)", "ambient (°C)")
    found, _ = log(tmp_path, content, of=of, zone=UTC)
    assert faults(found, 180) == [("unreadable", 60, 120, 3)]
    assert found.summary()[-2:] == (68, 212)


def test_a_gap_is_over_three_intervals_at_the_ends_too(read):
    found = read([(second, 1) for second in (0, 60, 120, 300, 360, 541, 601)])
    assert faults(found, 781, start=-180) == [("gap", 360, 541, 6)]
    assert faults(found, 782, start=-181) == [("gap", -181, 0, 2), ("gap", 360, 541, 6), ("gap", 601, 782, 8)]
    assert seconds_above_zero(found, 782) == 420
    assert faults(found, 9000, start=8000) == [("gap", 8000, 9000, 8)]


def test_two_stray_readings_do_not_make_a_usual_interval(read):
    found = read([*each_minute(*[1] * 20), (10_000, 1), (20_000, 1)])
    assert faults(found, 20_000, start=10_000) == [("gap", 10_000, 20_000, 22)]


def test_duplicate_and_backward_times_are_faults(read):
    found = read([(0, 1), (60, 1), (60, -1), (120, 1), (240, 1), (180, -1), (300, 1)])
    assert faults(found, 360) == [("duplicate", 60, 60, 4), ("backward", 180, 240, 7)]
    assert seconds_above_zero(found, 360) == 240
    assert faults(found, 360, start=250) == []


def test_a_sensor_is_stuck_only_after_the_time_given(read):
    found = read(each_minute(1, 2, 2, 2, 1))
    assert faults(found, 300, stuck_after=180) == []
    assert faults(found, 300, stuck_after=179) == [("stuck", 60, 240, 3)]
    assert faults(found, 300, stuck_after=1) == [("stuck", 60, 240, 3)]


@pytest.mark.parametrize("damaged", ["2026-04-07 00:0x:00,5", "2026-04-07 00:01:30,1.2026-04-07 00:01:40,2", ",5"])
def test_a_damaged_line_is_a_fault_and_no_reading(read, damaged):
    found = read([*each_minute(1, 1), damaged, *each_minute(1, 1, first=2)])
    assert faults(found, 240) == [("unreadable", 60, 60, 4)]
    assert found.summary().highest == INH2O


def test_files_that_disagree_where_they_overlap_give_a_fault(read):
    found = read(each_minute(1, 2, 3), each_minute(2, 9, 4, first=1))
    assert faults(found, 240) == [("duplicate", 120, 120, 3)]
    assert found.faults(T0, T0 + 240, NEVER)[0].place.file.endswith("file2.csv")
    assert faults(read(each_minute(1, 2, 3), [(90, 5), (150, 5)]), 180) == [("backward", 90, 90, 2)]


def test_many_faults_are_grouped_with_their_hours_kept(read):
    found = read(each_minute(*[1, "NAN", 2] * 1500))
    listed = faults(found, 4500 * 60)
    assert len(listed) == MOST_FAULTS
    assert sum(end - start for _, start, end, _ in listed) == 1500 * 60
    periods = found.periods_above(T0, T0 + 4500 * 60, Decimal(0))
    assert [period.peak for period in periods] == [INH2O] + [2 * INH2O] * 1500


def test_lines_are_counted_through_blocks_blank_rows_and_long_cells(tmp_path, monkeypatch):
    monkeypatch.setattr(blocks, "BLOCK", 200)
    rows = [*each_minute('1,"a\nb"', *["1,"] * 30), "", "", *each_minute("NAN,", "1,", first=31)]
    found, _ = log(tmp_path, "Title\n" + text(rows).replace(")", "),note"), zone=UTC)
    assert faults(found, 33 * 60) == [("unreadable", 31 * 60, 32 * 60, 37)]


def test_a_decimal_comma_may_first_show_late_in_the_file(tmp_path, monkeypatch):
    monkeypatch.setattr(blocks, "BLOCK", 200)
    content = text(each_minute(*[0] * 250, "0.5", *["1.500"] * 30)).replace(",", ";").replace(".", ",")
    assert log(tmp_path, content, zone=UTC)[0].summary().highest == Decimal("1.5") * INH2O


def test_a_barometer_is_not_taken_for_the_pressure(tmp_path):
    content = text(each_minute(29.9, 29.9), "inHg")
    assert "is 'pressure'" in problems(log, tmp_path, content.replace("pressure", "Baro"))[0].cause
    assert "was read as 'pressure'" in log(tmp_path, content.replace("pressure", "UST 1"))[1][0].text


def test_a_header_alone_is_refused(tmp_path):
    assert "no readings" in problems(log, tmp_path, text([]))[0].cause


def test_a_log_with_nothing_readable_is_refused(tmp_path):
    assert "None of the log's" in problems(log, tmp_path, text(each_minute("NAN", "")))[0].cause


def test_damage_deep_in_a_long_block_keeps_its_line(read):
    rows = each_minute(*[1] * 9000)
    rows[6000], rows[8000] = (6000 * 60, "1,2,3"), (8000 * 60, '"')
    assert [(kind, line) for kind, _, _, line in faults(read([*rows, "Total,9"]), 9000 * 60)] == [
        ("unreadable", 6002),
        ("unreadable", 8002),
    ]


def test_rows_far_out_of_order_are_sorted_across_slices(read, monkeypatch):
    monkeypatch.setattr(frames, "SLICE", 4)
    rows = each_minute(*range(30))
    found = read([*rows[:3], *rows[10:25], *rows[3:10], rows[9], *rows[25:]], unit="Pa")
    assert [(time - int(T0), low) for time, low, _ in found.envelope(T0, T0 + 1800, 30)] == rows
    assert faults(found, 1800) == [("backward", 180, 1440, 20), ("duplicate", 540, 540, 27)]


def test_rows_in_a_record_make_a_log(tmp_path):
    rows = [
        "{time: 2026-04-14 10:02, pressure: 0.50 inH2O}",
        "{time: 2026-04-14 10:01, pressure: NAN}",
        "{time: 2026-04-14 10:00, pressure: 0.25 inH2O}",
    ]
    record = read_record(tmp_path, "log:\n" + "".join(f"- {row}\n" for row in rows))
    found, start = record.facts["log"], utc(2026, 4, 14, 10)
    (fault,) = found.faults(start, start + 180, Decimal(3600))
    assert (fault.kind, fault.start - start, fault.end - start) == ("unreadable", 60, 120)
    assert fault.place.line == record.facts.readings["log"].place.line + 1
    bands = found.bands(start, start + 180, QUARTER)
    assert [(band.high, band.effective) for band in bands] == [(QUARTER, QUARTER), (2 * QUARTER, 2 * QUARTER)]


def test_threads_get_equal_answers_that_are_their_own(read):
    found = read(each_minute(*range(30)))
    with ThreadPoolExecutor(4) as pool:
        answers = list(pool.map(lambda _: found.bands(T0, T0 + 1800, QUARTER), range(8)))
    answers.pop().clear()
    assert [len(answer) for answer in answers] == [29] * 7
    assert len(found.bands(T0, T0 + 1800, QUARTER)) == 29


CAPPED = """
import resource, sys
from pathlib import Path
from logged import LOG, PACIFIC, read_log
resource.setrlimit(resource.RLIMIT_CPU, (10, 10))
resource.setrlimit(resource.RLIMIT_DATA, (1 << 30, 1 << 30))
from vaporgate.engine._intake.sources import FileRequest
read_log(FileRequest([Path(sys.argv[1])] * 101, LOG, {}, PACIFIC))
"""


@pytest.mark.skipif(sys.platform != "linux", reason="The caps are Linux's.")
def test_a_log_of_too_many_rows_is_refused_within_caps_on_time_and_memory(tmp_path, pytestconfig):
    path = tmp_path / "part.csv"
    path.write_text("elapsed (s),pressure (Pa)\n" + "0,0\n" * 1_000_000)
    command = [sys.executable, "-c", CAPPED, path]
    ran = subprocess.run(command, cwd=pytestconfig.rootpath / "tests", capture_output=True, text=True)
    assert "more than 100,000,000 rows" in ran.stderr


def reference(rows, start, end):
    """What each second of the span is: a pressure in Pa, "unreadable", "gap", or None just before the first row."""
    times = [time for time, _ in rows]
    inside = [time for time in times if start <= time <= end]
    usual = [median_low(b - a for a, b in pairwise(some)) for some in (inside, times) if len(some) > 1]
    longest = 3 * (usual[0] if len(inside) > 10 else min(usual))
    seconds = {}
    for (time, value), following in zip(rows, [*times[1:], end], strict=True):
        following = min(following, end)
        if following - time <= longest:
            state = "unreadable" if value is None else value * INH2O
            seconds |= dict.fromkeys(range(max(time, start), following), state)
    first = min([time for time in inside if time < end] or [end])
    if start not in seconds and first - start <= longest and first < end:
        seconds |= dict.fromkeys(range(start, first))
    return [seconds.get(second, "gap") for second in range(start, end)]


def stretches(seconds, start, test):
    for passes, run in groupby(enumerate(seconds, start), lambda pair: test(pair[1])):
        if passes:
            moments, states = zip(*run, strict=True)
            yield T0 + moments[0], T0 + moments[-1] + 1, states


PRESSURES = st.none() | st.decimals(-1, 2, places=3) | st.sampled_from([Decimal(n) / 4 for n in range(5)])


@settings(
    max_examples=150,
    derandomize=True,
    deadline=None,
    database=None,
    suppress_health_check=[HealthCheck.function_scoped_fixture],
)
@given(
    st.lists(st.tuples(st.sampled_from([5, 5, 5, 5, 4, 7, 15, 16, 60]), PRESSURES), min_size=2, max_size=40),
    st.integers(-30, 100),
    st.integers(1, 300),
    st.booleans(),
)
def test_reductions_agree_with_the_reference(read, monkeypatch, steps, start, length, in_pascals):
    monkeypatch.setattr(frames, "SLICE", 16)
    rows = [(sum(step for step, _ in steps[:at]), value) for at, (_, value) in enumerate(steps)]
    cells = [(time, "NAN" if value is None else value * (INH2O if in_pascals else 1)) for time, value in rows]
    assume(any(value is not None for _, value in rows))
    found = read(cells, unit="Pa" if in_pascals else "inH2O")
    seconds = reference(rows, start, start + length)
    span = (T0 + start, T0 + start + length)

    ranges = {}
    for value in sorted(state for state in seconds if isinstance(state, Decimal) and state > 0):
        ranges.setdefault(math.ceil(value / QUARTER), []).append(value.sqrt())
    assert found.bands(*span, QUARTER) == [
        (
            (n - 1) * QUARTER,
            n * QUARTER,
            len(roots),
            pytest.approx((sum(roots) / len(roots)) ** 2, rel=Decimal("1e-10")),
        )
        for n, roots in ranges.items()
    ]
    above = stretches(seconds, start, lambda state: isinstance(state, Decimal) and state > QUARTER)
    assert found.periods_above(*span, QUARTER) == [(first, last, max(states)) for first, last, states in above]
    for kind in ("gap", "unreadable"):
        listed = [(fault.start, fault.end) for fault in found.faults(*span, NEVER) if fault.kind == kind]
        lost = [second for first, last in listed for second in range(int(first - T0), int(last - T0))]
        assert lost == [second for second, state in enumerate(seconds, start) if state == kind]
    values = [value * INH2O for time, value in rows if value is not None and start <= time <= start + length]
    summary = found.summary(*span)
    assert (summary and (summary.readings, *summary[-2:])) == (
        (len(values), min(values), max(values)) if len(values) > 1 else None
    )
    slices = found.envelope(*span, 7)
    assert len(slices) <= 7
    assert max((high for _, _, high in slices), default=0) == pytest.approx(float(max(values, default=0)))


@pytest.mark.parametrize("impossible", ["-5000", "2000000"])
def test_an_impossible_reading_is_unreadable_in_the_record_as_in_a_file(tmp_path, impossible):
    hc = quantity("hc", "ppm", "concentration", least=Decimal(0), most=Decimal(1))
    fields = field("", "group", field("log", "log", field("time", "time"), hc))
    rows = [(f"2026-04-14 10:0{minute}", value) for minute, value in enumerate(["900", impossible, "-3", "1100"])]
    (tmp_path / "log.csv").write_text("time,hc (ppm)\n" + "".join(f"{time},{value}\n" for time, value in rows))
    typed = ", ".join(f"{{time: {time}, hc: {value} ppm}}" for time, value in rows)
    for written in ("{file: log.csv}", f"[{typed}]"):
        record = type_record(parse_yaml(f"log: {written}", "record.yaml"), tmp_path / "record.yaml", fields)
        summary = record.facts["log"].summary()
        assert (summary.readings, summary.lowest, summary.highest) == (3, Decimal("-3e-6"), Decimal("1100e-6"))
