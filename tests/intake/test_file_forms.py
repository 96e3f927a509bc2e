"""Each form of file gives the clean file's readings or a clear refusal, both as a table and as a log."""

from datetime import UTC
from decimal import Decimal

import pytest
import xlsxwriter
from four_readings import (
    CLEAN,
    EASTERN,
    HEADER,
    STANDARD,
    START,
    TIMES,
    VALUES,
    csv,
    log_readings,
    rows,
    table_readings,
    timed,
)
from hypothesis import HealthCheck, given, settings
from hypothesis import strategies as st
from logged import LOG, PACIFIC, SERIES, log, table, utc
from record_fields import problems
from vaporgate.engine._intake.logs import read_log
from vaporgate.engine._intake.sources import FileRequest
from vaporgate.engine._intake.tables import read_table
from vaporgate.engine._intake.time_zones import find_zone
from vaporgate.engine._intake.times import parse_time
from vaporgate.engine._model.errors import InputError

TOA5 = '"TOA5","Site","CR1000","1","OS","CPU:p.CR1","2","Tank"\n"TIMESTAMP","RECORD","BattV","Press"\n'
HOBO = (
    '"Plot Title: 123"\n"#","Date Time, GMT-08:00","Diff Pres, inH2O (LGR S/N: 1, SEN S/N: 2)","Stopped (LGR S/N: 1)"'
)

# Each form, and words that its assumptions must have.
FORMS = {
    "clean": (csv(), "America/Los_Angeles"),
    "UTF-8 mark": (csv().encode("utf-8-sig"), ""),
    "UTF-16": (csv().replace("\n", "\r\n").encode("utf-16"), ""),
    "UTF-16 with no mark": (csv().encode("utf-16-be"), ""),
    "Windows-1252": (csv("time,pressure (inH2O),T (°F),note", "{t},{v},60,é").encode("cp1252"), "'T (°F)'"),
    "CRLF": (csv().replace("\n", "\r\n"), ""),
    "CR": (csv().replace("\n", "\r"), ""),
    "CRCRLF": (csv().replace("\n", "\r\r\n"), ""),
    "no last line end": (csv().rstrip(), ""),
    "padded with NUL": (csv() + "\0" * 20, ""),
    "semicolons": (csv().replace(",", ";"), ""),
    "tabs": (csv().replace(",", "\t"), ""),
    "sep=": ("sep=;\n" + csv().replace(",", ";"), ""),
    "quoted": (csv('"time","pressure (inH2O)"', '"{t}","{v}"'), ""),
    "spaces": (csv(" time , pressure (inH2O) ", " {t} , {v} "), ""),
    "trailing commas": (csv(form="{t},{v},"), ""),
    "titles": ("Tank 1, north\nDate:,4/7/2026\n\n" + csv(), "2 rows, starting with this one, were skipped"),
    "row of units": (csv("time,pressure\n,in. WC"), ""),
    'row of units with "WC': (csv('time,pressure\n,"WC'), ""),
    "row of formats": (csv("date,time,pressure\nyyyy-mm-dd,hh:mm,inH2O", "{t:%Y-%m-%d},{t:%H:%M},{v}"), ""),
    "zone in the header": ("".join(["time (America/New_York),pressure (inH2O)\n", *rows(times=EASTERN)]), "New_York"),
    "name with a note": (csv("time,Pressure (baro) (inHg),Tank pressure (inH2O)", "{t},29.9,{v}"), "'Tank pressure"),
    "a label like a statistic": (csv("site,time,pressure (inH2O)", "Summit,{t:%b %d %Y %H:%M},{v}"), ""),
    "blank rows": (csv(form="{t},{v}\n\n,"), ""),
    "totals": (csv(after="Total,3.375\nMax,2.125\n"), "a total or average"),
    "footer": (csv(after="\nExported 2026-04-09 by the logger\n"), "a note"),
    "header again": (HEADER + HEADER.join(rows()), "the header again"),
    "extra and reordered": (csv("n,Pressure (inH2O),note,TIME", '{n},{v},"a, b",{t}'), "not read: 'n', 'note'"),
    "cell of two lines": (csv("time,pressure (inH2O),note", '{t},{v},"a\nb"'), ""),
    "ditto marks": (csv("time,pressure (inH2O),note", '{t},{v},"'), ""),
    "[unit]": (csv("Time,PRESSURE [in. WC]"), ""),
    ", unit": (csv('time,"pressure, inwc"'), ""),
    "_unit": (csv("time,pressure_inH2O"), ""),
    '("WC)': (csv('time,pressure ("WC)'), ""),
    "unit in cells": (csv("time,pressure", "{t},{v} inH2O"), ""),
    "cells' unit before the header's": (csv(form="{t},{pa} Pa"), ""),
    "pascals": (csv("time,pressure (Pa)", "{t},{pa}"), ""),
    "longer name": (csv("time,Barometric pressure (inHg),Tank pressure (inH2O)", "{t},29.9,{v}"), "'Tank pressure"),
    "decimal comma": (csv("time;pressure (inH2O)", "{t};{comma}"), "decimal comma"),
    "quoted decimal comma": (csv(form='{t},"{comma}"'), "decimal comma"),
    "full-width signs": (csv("time,pressure （inH2O）").replace("1.50", "１．５０"), ""),
    "a code fence": (f"```csv\n{csv()}```\n", ""),
    "two encodings in a line": (csv("time,pressure (inH2O),é °F").encode().replace(b"\xc2\xb0", b"\xb0"), "'é °F'"),
    "exponent": (csv(form="{t},{v}e0"), ""),
    "typographic minus": (csv().replace(",-", ",−"), ""),
    "TOA5": (csv(TOA5 + '"TS","RN","Volts","inH2O"\n"","","Smp","Smp"', '"{t}",{n},12.1,{v}'), "'Press' was read"),
    "HOBO": (
        "".join([HOBO, "\n", *rows("{n},{t:%m/%d/%y %I:%M:%S %p},{v},", STANDARD)])
        + "4,04/07/26 11:01:20 PM,,Logged\n",
        "UTC-08:00, as the file states",
    ),
    "zone in a title": ("".join(["Time zone: America/New_York\n", HEADER, *rows(times=EASTERN)]), "New_York"),
    "offsets": ("".join([HEADER, *rows("{t:%Y-%m-%dT%H:%M:%S}-04:00,{v}", EASTERN)]), ""),
    "fractions": (csv(form="{t}.000,{v}"), ""),
    "compact": (csv(form="{t:%Y%m%dT%H%M%S},{v}"), ""),
    "month first": (csv(form="{t:%m/%d/%Y %I:%M %p},{v}"), "month first, as only then does one day follow another"),
    "day first": (csv(form="{t:%d.%m.%Y %H:%M},{v}"), "day first"),
    "month names": (csv(form='"{t:%B %d, %Y %I:%M:%S %p}",{v}'), ""),
    "short month names": (csv(form="{t:%d-%b-%y %H:%M},{v}"), ""),
    "two columns": (csv("Date,Time,pressure (inH2O)", "{t:%m/%d/%Y},{t:%I:%M:%S %p},{v}"), ""),
    "date alone": (csv().replace(" 00:00:00", ""), "midnight"),
    "24:00": (csv().replace("08 00:00:00", "07 24:00:00"), ""),
    "elapsed": (csv("Elapsed (s),pressure (inH2O)", "{s},{v}"), "counted from 2026-04-07 23:58:00-07:00, the start"),
    "elapsed minutes": (csv("time (min),pressure (inH2O)", "{n}.0,{v}"), "counted from"),
    "elapsed clock": (csv("elapsed time,pressure (inH2O)", "0:0{n}:00,{v}"), "counted from"),
    "elapsed mm:ss": (csv("elapsed (mm:ss),pressure (inH2O)", "{n}:00,{v}"), "counted from"),
    "clock and elapsed": (csv("seconds,timestamp,pressure (inH2O)", "{n},{t},{v}"), "not read: 'seconds'"),
    "no dates": (csv(form="{t:%H:%M:%S},{v}"), "first was read as 2026-04-07 23:58:00"),
    "newest first": ("".join([HEADER, *rows()[::-1]]), "newest first"),
    "no dates, newest first": ("".join([HEADER, *rows("{t:%H:%M},{v}")[::-1]]), "newest first"),
}


@pytest.mark.parametrize(("content", "assumed"), FORMS.values(), ids=FORMS)
def test_a_form_gives_the_clean_readings(read, content, assumed):
    readings, assumptions = read(content, near=START)
    assert readings == CLEAN
    assert assumed in assumptions


# Each file, the line that is named, and words of the message.
REFUSED = {
    "empty": ("", None, "no rows"),
    "binary": (b"%PDF-" + bytes(range(256)), None, "not a text file"),
    "damaged workbook": (b"PK\x03\x04" + bytes(range(256)), None, "cannot be read as a workbook"),
    "no header": ("".join(rows()), 1, "time, pressure (inH2O)"),
    "no time": (csv("when,pressure (inH2O)"), 1, "columns: {time: HEADER}"),
    "no unit": (csv("time,pressure"), 1, "'pressure (inH2O)'"),
    "unknown unit": (csv("time,pressure (furlongs)"), 1, "not a known unit"),
    "wrong kind": (csv("time,pressure (gal)"), 1, "a unit of volume"),
    "two units": (csv("time,pressure (inH2O)\n,kPa"), 1, "different units"),
    "rescaled": (csv("time,pressure (inH2O) (x100)"), 1, "not a known unit"),
    "two columns of a name": (csv("time,pressure (inH2O),Pressure (Pa)", "{t},{v},1"), 1, "could each be"),
    "decimal comma between commas": (csv(form="{t},{comma}"), 2, "3 cells"),
    "both decimal marks": (csv(form="{t};{v}").replace(",", ";").replace("0.25", "0,25"), 3, "one decimal mark"),
    "1,500 alone": (csv("time;pressure (Pa)", "{t};1,50{n}"), 2, "decimals or thousands"),
    "one doubtful date": (timed("04/07/2026 10:00", "04/07/2026 10:01"), 2, "2026-04-07 or 2026-07-04"),
    "both date orders": (timed("04/13/2026 10:00", "13/04/2026 10:01"), 3, "day first"),
    "unknown times": (csv(form="46119.{n},{v}"), 2, "format the column as dates"),
    "only dates": (timed("2026-04-07", "2026-04-08"), 2, "no time of day"),
    "elapsed from nothing": (csv("elapsed (s),pressure (inH2O)", "{s},{v}"), 1, "'start:'"),
    "no dates and no start": (csv(form="{t:%H:%M:%S},{v}"), 1, "'start:'"),
    "skipped hour": (timed("2026-03-08 01:30", "2026-03-08 02:00", "2026-03-08 02:30"), 3, "time_zone: UTC-08:00"),
    "repeated hour once": (timed("2026-11-01 00:30", "2026-11-01 01:30", "2026-11-01 02:30"), 3, "happened twice"),
}


@pytest.mark.parametrize(("content", "line", "words"), REFUSED.values(), ids=REFUSED)
def test_a_refusal_names_the_line_and_the_cure(read, content, line, words):
    first = problems(read, content)[0]
    assert first.place.file.endswith("file1.csv")
    assert first.place.line == line
    assert words in str(first)


def test_elapsed_time_needs_a_unit(read):
    assert "no unit" in problems(read, csv("elapsed,pressure (inH2O)", "{s},{v}"), start=START)[0].cause


def test_a_clock_under_a_unit_of_time_is_not_taken_for_elapsed_time(read):
    assert "time of day" in problems(read, csv("time (hrs),pressure (Pa)", "{t:%H:%M:%S},{v}"), start=START)[0].cause


def test_a_stated_start_comes_before_a_nearby_one(read):
    assert read(csv("elapsed (s),pressure (inH2O)", "{s},{v}"), start=START, near=START - 999)[0] == CLEAN


def test_minutes_and_seconds_are_not_taken_for_the_small_hours(read):
    assert "elapsed" in problems(read, timed("0:00", "0:15", "0:30"), near=utc(2026, 4, 7, 17))[0].cure


@pytest.mark.parametrize(("month", "day"), [(4, 7), (7, 4)])
def test_the_start_of_the_test_settles_a_doubtful_date(read, month, day):
    start = utc(2026, month, day, 17)
    readings, assumptions = read(timed("04/07/2026 10:00", "04/07/2026 10:01"), near=start)
    assert readings == [(start, 0), (start + 60, 1)]
    assert "near" in assumptions


def test_a_late_date_settles_the_order_of_the_whole_column(read):
    readings, _ = read(timed(*(f"{day:02}/04/2026 10:00" for day in range(1, 14))))
    assert [time for time, _ in readings] == [utc(2026, 4, day, 17) for day in range(1, 14)]


@pytest.mark.parametrize("order", [1, -1])
@pytest.mark.parametrize(
    ("day", "clocks", "first", "step"),
    [
        ("2026-11-01", "00:30 01:00 01:30 01:00 01:30 02:00", utc(2026, 11, 1, 7, 30), 1800),
        ("2026-11-01", "00:00 01:00 01:00 02:00", utc(2026, 11, 1, 7), 3600),
        ("2026-11-01", "00:30 01:00 01:30", utc(2026, 11, 1, 7, 30), 1800),
        ("2026-11-01", "01:00 01:30 02:00", utc(2026, 11, 1, 9), 1800),
        ("2026-11-01", "00:30 01:00-07:00 01:30-07:00 01:00-08:00 01:30-08:00 02:00", utc(2026, 11, 1, 7, 30), 1800),
        ("2026-03-08", "01:00 01:30 03:00 03:30", utc(2026, 3, 8, 9), 1800),
    ],
)
def test_time_runs_evenly_through_a_clock_change(read, day, clocks, first, step, order):
    readings, _ = read(timed(*(f"{day} {clock}" for clock in clocks.split()[::order])))
    assert [time for time, _ in readings] == [first + step * nth for nth in range(len(clocks.split()))]


def test_a_fixed_offset_has_no_clock_change(read):
    readings, _ = read(timed("2026-03-08 01:30", "2026-03-08 02:30"), zone=find_zone("UTC-08:00"))
    assert [time for time, _ in readings] == [utc(2026, 3, 8, 9, 30), utc(2026, 3, 8, 10, 30)]


@pytest.mark.parametrize(
    ("header", "columns"),
    [
        ("When,Ch 2", {"time": "when", "pressure": "Ch 2 (inH2O)"}),
        ("time,Ch 2 [inwc],pressure (Pa)", {"Pressure": "ch2"}),
        ("time,pressure", {"pressure": "inH2O"}),
    ],
)
def test_the_record_may_choose_columns_and_units(read, header, columns):
    assert read(csv(header, "{t},{v}" + ",9" * (header.count(",") - 1)), columns=columns)[0] == CLEAN


@pytest.mark.parametrize(
    ("columns", "words"),
    [
        ({"pressure": "Ch 9"}, "no column 'Ch 9'"),
        ({"presure": "pressure"}, "Did you mean 'pressure'?"),
        ({"pressure": "pressure (Pa)"}, "different units"),
    ],
)
def test_a_wrong_choice_of_column_is_refused(read, columns, words):
    assert words in str(problems(read, csv(), columns=columns)[0])


def test_overlapping_files_are_merged_in_any_order_and_unit(read):
    later = "".join(["time,pressure (Pa)\n", *rows("{t},{pa}")[1:]])
    readings, assumptions = read(later, "".join([HEADER, *rows()[:3]]))
    assert readings == CLEAN
    assert "counted once: 2," in assumptions


def test_every_file_has_its_fault_reported(read):
    found = problems(read, csv("time,pressure"), "")
    assert [problem.place.file[-9:] for problem in found] == ["file1.csv", "file2.csv"]


def test_a_worksheet_reads_like_a_file(tmp_path):
    path = tmp_path / "readings.xlsx"
    with xlsxwriter.Workbook(path, {"default_date_format": "m/d/yy h:mm"}) as book:
        sheet = book.add_worksheet("Data")
        sheet.write_row(1, 1, ["Time", "Pressure (inH2O)"])
        sheet.write_column(2, 1, TIMES)
        sheet.write_column(2, 2, list(map(float, VALUES)))
    found, _ = read_table(FileRequest([path], SERIES, {}, PACIFIC))
    assert table_readings(found) == CLEAN
    assert found[1]["pressure"].place.cell == "Data!C4"
    assert log_readings(read_log(FileRequest([path], LOG, {}, PACIFIC))[0]) == CLEAN


PIECES = [
    *',,,;\t\n\n\n\r" :/.-0159',
    "\0",
    "é",
    "NAN",
    "1e999",
    "PM",
    "Z",
    "24:00",
    "2026-11-01 01:30",
    "4/7/26",
    "Total",
]
PIECES += ["\n2026-04-08 00:02:00,1", "\n10:00,1", "\n7,1"]


@settings(
    max_examples=120,
    derandomize=True,
    deadline=None,
    database=None,
    suppress_health_check=[HealthCheck.function_scoped_fixture],
)
@given(
    st.sampled_from([content for content, _ in FORMS.values() if isinstance(content, str)]),
    st.lists(st.tuples(st.integers(0, 250), st.integers(0, 6), st.sampled_from(PIECES)), min_size=1, max_size=5),
)
def test_a_damaged_file_gives_readings_or_our_own_error(tmp_path, content, edits):
    for at, length, piece in edits:
        content = content[:at] + piece + content[at + length :]
    for reader in (table, log):
        try:
            found, _ = reader(tmp_path, content, near=START)
        except InputError as error:
            assert all(problem.place.file and problem.cause and problem.cure for problem in error.problems)
        else:
            if reader is table:
                assert all(parse_time(row["time"], UTC) is not None for row in found)
            else:
                assert all(fault.start <= fault.end for fault in found.faults(START, START + 240, Decimal(60)))
