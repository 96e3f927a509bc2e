"""What a file says of itself is honoured, or the file is refused: as a table and as a log."""

from datetime import timedelta
from decimal import Decimal

import pytest
from four_readings import CLEAN, EASTERN, HEADER, STANDARD, START, TIMES, csv, rows, timed
from logged import INH2O, log, table, utc
from record_fields import field, problems, quantity
from record_fields import read as read_record
from vaporgate.engine._intake.record import read_record as type_record
from vaporgate.engine._intake.yaml_reader import parse_yaml

UNIVERSAL = [time + timedelta(hours=7) for time in TIMES]
ENDS = [time + timedelta(minutes=1) for time in TIMES]
TOA5 = '"TOA5","Site"\n"TIMESTAMP","RECORD","P_Max","P_Avg"\n"TS","RN","inH2O","inH2O"\n"","","Max","Avg"'
LABVIEW = "LabVIEW Measurement\t\nDate\t2026/04/08\nTime\t02:58:00.0000000000000\nTime zone\tEDT\nY_Unit_Label\tinH2O\n"
LABVIEW += "X_Dimension\tTime\nX0\t0.0E+0\n***End_of_Header***\t\nX_Value\tUntitled pressure\tComment"


def at(times, header, form="{t},{v}", after=""):
    return f"{header}\n{''.join(rows(form, times))}{after}"


# Each form, and words that its assumptions must have.
FORMS = {
    "zone before the name": (at(UNIVERSAL, "UTC Time,pressure (inH2O)"), "in UTC, as the file states"),
    "zone joined to the name": (at(UNIVERSAL, "DateTimeUTC,pressure (inH2O)"), "UTC"),
    "zone under the name": (at(EASTERN, "time,pressure\n(EDT),inH2O"), "UTC-04:00"),
    "zone above the name": (at(UNIVERSAL, "UTC,Tank\ntime,pressure (inH2O)"), "UTC"),
    "local and universal": (csv("Time,UTC Time,pressure (inH2O)", "1,{t}-07:00,{v}"), "not read: 'Time'"),
    "region in a title": (at(EASTERN, f"Time Zone:,(UTC-05:00) Eastern Time (US & Canada)\n{HEADER}"), "New_York"),
    "zone in a sentence": (at(STANDARD, f"# All times are Pacific Standard Time\n{HEADER}"), "UTC-08:00"),
    "offset in a title": (at(STANDARD, f"UTC offset (h): -8\n{HEADER}"), "UTC-08:00"),
    "zone alone in a title": (at(UNIVERSAL, f"Tank 1 pressure log (UTC)\n{HEADER}"), "in UTC"),
    "unnamed column of zones": (at(UNIVERSAL, "time,,pressure (inH2O)", "{t},UTC,{v}"), "in UTC"),
    "unit among settings": (csv("Logger 7, units=Pa, rate=60\ntime,pressure", "{t},{pa}"), "in Pa"),
    "short notes": (csv(after="\nNotes:\n1. ok\n(2) see log\n"), "a note"),
    "zone of an export's time": (f"Exported 2026-04-09 10:00 UTC\n{csv()}", "Los_Angeles"),
    "column of zones": (at(STANDARD, "time,tz_cd,pressure (inH2O)", "{t},PST,{v}"), ""),
    "column of offsets": (at(EASTERN, "time,pressure (inH2O),UTC offset", "{t:%m/%d/%Y %H:%M},{v},-4"), ""),
    "zones that change": (csv("time,zone,pressure (inH2O)", "{t},PDT,{v}").replace("00:01:00,PDT", "07:01:00,UTC"), ""),
    "unit in a title": (csv("Units: Pa\ntime,pressure", "{t},{pa}"), "in Pa, as the file says on line 1"),
    "unit in a sentence": (csv("All pressures are in Pa.\ntime,pressure", "{t},{pa}"), "in Pa"),
    "unit of each channel": (csv("Baro\nUNIT: inHg\nPressure\nUNIT: Pa\ntime,Baro,Pressure", "{t},30,{pa}"), "in Pa"),
    "units above the header": (csv("Units,inHg,Pa\ntime,Baro,pressure", "{t},30,{pa}"), ""),
    "another's unit in a title": (f"Barometer units: inHg\nUnit: 7\n{csv()}", ""),
    "column of units": (csv("time,pressure,Unit", "{t},{pa},Pa"), ""),
    "unnamed column of units": (csv("time,pressure,,note", "{t},{v},inH2O,x"), ""),
    "units that change": (
        csv("time,pressure (inH2O),units", "{t},{v},inwc").replace("1.50,inwc", "3.73633365,mbar"),
        "",
    ),
    "a name over statistics": (csv("Time,Pressure (inH2O),\n,Maximum,Average", "{t},9,{v}"), "not read: 'Pressure"),
    "statistics over names": (csv(",Peak,Mean\nTime,Pressure (inH2O),Pressure (inH2O)", "{t},9,{v}"), ""),
    "sensors over names": (csv("Sensor,Barometer,Tank\nTime,Pressure,Pressure\n,inHg,inH2O", "{t},30,{v}"), ""),
    "three rows": (csv("Time,Pressure,\n,Min,Avg\n,inH2O,inH2O", "{t},-9,{v}"), ""),
    "averages of Campbell's": (at(ENDS, TOA5.replace("P_", "Press_"), '"{t}",{n},9,{v}'), "stamped at the end"),
    "period ending": (at(ENDS, "Period Ending,pressure (inH2O)"), "starting 60 s before"),
    "ends in a title": (at(ENDS, f"Time stamps mark the end of each interval\n{HEADER}"), "stamped at the end"),
    "a sound status": (csv("time,pressure (inH2O),Status", "{t},{v},OK").replace("0,OK", "0,High alarm"), ""),
    "another's status": (csv("time,pressure (inH2O),Battery status", "{t},{v},FAIL"), "'Battery status'"),
    "one sensor": (csv("time,Sensor,pressure (inH2O)", "{t},Tank 1,{v}"), ""),
    "TMSTAMP": (csv('"TOACI1","Site"\n"TMSTAMP","RECNBR","Pressure (inH2O)"', '"{t}",{n},{v}'), ""),
    "events": (
        csv("time,pressure (inH2O),Host Connect,EOF", "{t},{v}, , ", "2026-04-08 00:01:20, ,Logged,\n"),
        "event",
    ),
    "milliseconds after a colon": (csv(form="{t:%m/%d/%Y %H:%M:%S}:000,{v}"), ""),
    "midnight of the day before": (csv().replace("08 00:00:00", "07 00:00:00"), "24:00"),
    "that, newest first": ("".join([HEADER, *rows()[::-1]]).replace("08 00:00:00", "07 00:00:00"), "24:00"),
    "aligned by spaces": (csv("NO   DATE-TIME     TANK PRESSURE (in H2O)", "{n}   {t}    {v}"), ""),
    "single spaces": (csv("date time pressure (in H2O)", "{t:%m/%d/%Y %I:%M:%S %p} {v}"), ""),
    "LabVIEW": (csv(LABVIEW, "{s}.000\t{v}"), "the start that the file gives"),
    "numbered notes": (csv(after="\n1) Delivery ended at 10:08\n2. Hose changed, 20 gal spilled\n"), "a note"),
    "a note that agrees": (csv(after="Note: pressure in inH2O\n"), "a note"),
}


@pytest.mark.parametrize(("content", "assumed"), FORMS.values(), ids=FORMS)
def test_a_statement_is_honoured(read, content, assumed):
    readings, assumptions = read(content, near=START)
    assert readings == CLEAN
    assert assumed in assumptions


# Each file, and words of the message.
REFUSED = {
    "unknown zone": (f"Time zone: CEST\n{csv()}", "'time_zone:'"),
    "unknown zone in the header": (csv("time (LST),pressure (inH2O)"), "'time_zone:'"),
    "unknown zone in a column": (csv("time,tz,pressure (inH2O)", "{t},XYZ,{v}"), "offset from UTC"),
    "zone under the rows": (csv(after="All times are UTC\n"), "time_zone: UTC"),
    "a channel's unit against the header": (f"Ch1 Unit: kPa\n{csv()}", "different units"),
    "title against header": (f"UNIT: kPa\n{csv()}", "inH2O in the header and kPa on line 1"),
    "unit changes in a note": ("".join([HEADER, *rows()[:2], "Units: kPa\n", *rows()[2:]]), "kPa on line 4"),
    "unit changes in a header": (csv() + csv("time,pressure (kPa)"), "a file of their own"),
    "several sensors": (csv("time,Channel,pressure (inH2O)", "{t},Tank {n},{v}"), "the rows are of 'Tank 0'"),
    "another sensor": (csv("time,Sensor,pressure (inHg)", "{t},Barometer,{v}"), "'Barometer'"),
    "another day": (csv("Date: 2026-05-20\ntime,pressure (inH2O)", "{t:%H:%M},{v}"), "dated '2026-05-20'"),
    "a web page": ("<html><table><tr><td>time</td></tr></table>", "web page"),
}


@pytest.mark.parametrize(("content", "words"), REFUSED.values(), ids=REFUSED)
def test_a_statement_that_cannot_be_honoured_is_refused(read, content, words):
    assert words in str(problems(read, content, near=START)[0])


def test_the_record_cannot_overrule_the_file_s_unit(read):
    problem = problems(read, csv("LEVEL\nUNIT: kPa\ntime,LEVEL"), columns={"pressure": "LEVEL (inH2O)"})[0]
    assert problem.cure == "Take the unit out of 'columns', since the file says kPa."


@pytest.mark.parametrize(
    "header",
    [
        "time,Pressure (inH2O)\n,Maximum",
        ",Max\ntime,Pressure (inH2O)",
        "Logging mode: maximum\ntime,Pressure (inH2O)",
        "Sensor: barometric pressure\ntime,Value (inH2O)",
        'time,"Pres, inH2O (LGR S/N: 1, LBL: Baro)"',
        "time,Peak pressure (inH2O)",
    ],
)
def test_another_reading_is_not_taken_for_the_pressure(tmp_path, header):
    assert "Export the pressure itself" in problems(log, tmp_path, csv(header))[0].cure
    assert all("pressure" not in row for row in table(tmp_path, csv(header))[0])


def test_both_offsets_are_offered_for_a_clock_that_never_changes(read):
    cure = problems(read, timed("2026-11-01 00:30", "2026-11-01 01:30", "2026-11-01 02:30"))[0].cure
    assert "UTC-08:00 if it keeps standard time, or time_zone: UTC-07:00" in cure


@pytest.mark.parametrize(
    ("usual", "flag"),
    [
        ("OK", "CAL"),
        ("0", "64"),
        ("", "E"),
        ("Loading", "Zero check"),
        ("Sampling", "Sample flow fault"),
        ("Measuring - no errors", "Measurement invalid"),
        ("Running 5 min", "RUN_FAILED"),
    ],
)
def test_a_flagged_reading_is_left_out_and_is_a_doubt(tmp_path, usual, flag):
    lines = (
        f"2026-04-14 10:0{n},{value},{status}\n"
        for n, (value, status) in enumerate([(1, usual), (9, flag), (2, usual)])
    )
    content = "time,{} ({}),Status\n" + "".join(lines)
    (tmp_path / "t.csv").write_text(content.format("meter", "L"))
    (tmp_path / "l.csv").write_text(content.format("pressure", "inH2O"))
    record = read_record(tmp_path, "readings: {file: t.csv}\nlog: {file: l.csv}")
    assert [row["meter"] for row in record.facts["readings"]] == [1, 2]
    assert record.facts["log"].summary().highest == 2 * INH2O
    ((_, _, other_rows),), ((_, _, other_log),) = (each.changes() for each in record.alternatives)
    assert [row["meter"] for row in other_rows] == [1, 9, 2]
    assert other_log.summary().highest == 9 * INH2O
    assert all(f"'{flag}'" in each.found and each.place.line == 3 for each in record.alternatives)


def test_any_start_in_the_record_settles_a_table_s_dates(tmp_path):
    (tmp_path / "t.csv").write_text("time,meter (L)\n5/12/2026 10:00,1\n")
    (row,) = read_record(tmp_path, "tests: [{name: a}]\nstart: 2026-12-04 09:00\nreadings: {file: t.csv}").facts[
        "readings"
    ]
    assert row["time"] == utc(2026, 12, 5, 10)


@pytest.mark.parametrize(("beside", "kept"), [((70, 70), None), ((7900, 7900), 7999), ((5000, 20), 7999)])
def test_an_over_range_mark_is_missing_unless_the_readings_come_near_it(tmp_path, beside, kept):
    numbers = [beside[0], 7999, 7999, beside[1]]
    (tmp_path / "t.csv").write_text(
        "time,meter (L)\n" + "".join(f"2026-04-14 10:0{n},{v}\n" for n, v in enumerate(numbers))
    )
    record = read_record(tmp_path, "readings: {file: t.csv}")
    assert [row.get("meter") for row in record.facts["readings"]] == [beside[0], kept, kept, beside[1]]
    assert any("7999" in each.text for each in record.assumptions) == (kept is None)


@pytest.mark.parametrize(
    ("header", "likely", "cure"),
    [
        ("Dial (cu ft)", "meter", "columns: {meter: Dial (cu ft)}"),
        ('"Dial, L"', "meter", "columns: {meter: 'Dial, L'}"),
        ("Metre", "meter", "the unit that its numbers are in"),
        ("Max meter (L)", None, "one of these"),
        ("Wind (Pa)", None, "one of these"),
    ],
)
def test_an_unread_column_is_offered_for_what_the_file_lacks(tmp_path, header, likely, cure):
    (tmp_path / "t.csv").write_text(f"n,time,{header}\n1,2026-04-14 10:00,1\n")
    record = read_record(tmp_path, "readings: {file: t.csv}")
    (unread,) = record.unread
    assert (unread.holder, unread.table.name, unread.likely and unread.likely.name) == (
        record.facts,
        "readings",
        likely,
    )
    assert cure in unread.cure
    if cure.startswith("columns"):
        mended = read_record(tmp_path, f"readings: {{file: t.csv, {cure}}}")
        assert (mended.facts["readings"][0].readings["meter"].number, mended.unread) == (Decimal(1), ())


def test_a_value_is_cited_by_the_page_that_it_was_copied_from(tmp_path):
    text = 'tests: [{name: a, duration: 1 min}]\nsources: {"tests[a].duration": {file: r.pdf, page: 14}, x: {file: y}}'
    place = read_record(tmp_path, text).facts["tests"][0].readings["duration"].place
    assert str(place).endswith("r.pdf, page 14")
    assert "whole number" in problems(read_record, tmp_path, text.replace("14", "0"))[0].cause


def test_a_time_before_1970_names_its_row(tmp_path):
    (row,) = read_record(tmp_path, "readings: [{time: 1955-04-14 10:00:30.5, meter: 1 L}]").facts["readings"]
    assert row.key == "1955-04-14 10:00:30"


@pytest.mark.parametrize("negative", ["(0.25)", "0.25-"])
@pytest.mark.parametrize(
    "line", ["readings: {file: t.csv, columns: {meter: x (L)}}", "log: {file: t.csv, columns: {pressure: x (Pa)}}"]
)
def test_an_accountant_s_negative_is_refused_by_name(tmp_path, negative, line):
    (tmp_path / "t.csv").write_text(csv("time,x").replace("-0.25", negative))
    (problem,) = problems(read_record, tmp_path, line)
    assert (problem.place.line, "minus sign in front" in problem.cure) == (3, True)


def test_a_date_that_is_alike_in_both_orders_settles_nothing(tmp_path):
    (tmp_path / "t.csv").write_text("time,meter (L)\n5/5/2026 10:00,1\n5/7/2026 10:00,2\n")
    rows = read_record(tmp_path, "start: 2026-05-05 09:00\nreadings: {file: t.csv}").facts["readings"]
    assert rows[1]["time"] == utc(2026, 5, 7, 10)


@pytest.mark.parametrize(("highest", "readings"), [(7600, 5), (7000, 4)])
def test_an_over_range_figure_is_a_reading_if_the_series_comes_near_it_anywhere(tmp_path, highest, readings):
    lines = (f"2026-04-14 10:0{n},{value}\n" for n, value in enumerate([highest, 3000, 7999, 3100, 3200]))
    (tmp_path / "t.csv").write_text("time,hc (ppm)\n" + "".join(lines))
    columns = field("time", "time"), quantity("hc", "ppm", "concentration")
    fields = field("", "group", field("table", "list", *columns, key="time"), field("log", "log", *columns))
    tree = parse_yaml("table: {file: t.csv}\nlog: {file: t.csv}", "record.yaml")
    facts = type_record(tree, tmp_path / "record.yaml", fields).facts
    assert len([row for row in facts["table"] if "hc" in row]) == readings
    assert facts["log"].summary().readings == readings
