"""Filling a draft from a spreadsheet, from regular times, from a table's file and from the ledger."""

import json
import re
from datetime import datetime
from zoneinfo import ZoneInfo

import pytest
from desk.papers import FUGITIVES, DraftDriver, hoses, upload
from vaporgate.app._desk.matching.columns import pasted_table
from vaporgate.engine._intake import parse_time

READINGS = "decay_tests.1.readings"


def column(draft, table, key):
    stored = draft.stored
    return [stored.values.get(f"{table}.{id}.{key}") for id in stored.rows[table]]


def test_cells_are_pasted_down_and_across_from_the_one_in_focus(client):
    draft = DraftDriver.of(client, {"a.json": hoses("left")})
    draft.act("paste", address="hoses.2.length", text="7\tyes\r\n1,200\tY\r\n", columns=["name", "length", "sound"])
    assert column(draft, "hoses", "name") == ["good", "left", None]
    assert draft.review()["results"]["total"]["value"] == 1217


def test_pasted_headers_are_matched_in_any_order_with_their_units(client):
    draft = DraftDriver.of(client, {"a.json": hoses("left")})
    text = "Sound?\tRemarks\tHose\tLength\n\t\t\tin\nyes\tnew\tA\t36\nyes\t\tB\t24"
    dialog = draft.act("paste", address="hoses.1.name", text=text, columns=["name", "length", "sound"])["dialog"]
    assert re.findall('<option value="([a-z]*)" selected', dialog) == ["hoses", "sound", "name", "length"]
    units = re.findall(r'name="units\[\]" value="(.*?)"', dialog)
    draft.act("take-rows", address="hoses", text=text, columns=["sound", "", "name", "length"], units=units)
    assert (column(draft, "hoses", "name"), draft.review()["results"]["total"]["value"]) == (["A", "B"], 5)
    draft.act("take-rows", address="hoses", text="2\tyes", columns=["length", "sound"], units=["", ""], add=True)
    assert draft.review()["results"]["total"]["value"] == 7


def test_regular_times(client):
    draft = DraftDriver.blank(client, "carb-tp-201.2f")
    draft.act("times", address=READINGS, first="1", step="0.5", unit="min", count=3)
    assert column(draft, READINGS, "elapsed") == ["1.0", "1.5", "2.0"]
    assert "above zero" in draft.refusal("times", address=READINGS, first="1", step="0", unit="min", count=3)


@pytest.mark.parametrize(
    ("first", "times"),
    [
        ("4/14/2026 11:50 PM", ["2026-04-14 23:50", "2026-04-15 00:50", "2026-04-15 01:50"]),
        ("2026-11-01 00:30", ["2026-11-01 00:30-07:00", "2026-11-01 01:30-07:00", "2026-11-01 01:30-08:00"]),
    ],
)
def test_regular_clock_times_pass_midnight_and_a_clock_change(client, first, times):
    draft = DraftDriver.blank(client, "carb-tp-201.2f")
    draft.act("times", address="monitoring.log", first=first, step="60", unit="", count=3)
    assert column(draft, "monitoring.log", "time") == times


def test_a_long_table_is_shown_in_parts_and_a_link_reaches_any_row(client):
    draft = DraftDriver.blank(client, "hose")
    draft.act("paste", address="hoses.1.length", text="1\tyes\n" * 450, columns=["length", "sound"])
    assert 'name="hoses.430.length"' not in draft.state["form"]
    assert 'name="hoses.430.length"' in draft.act("reach", address="hoses.430.length")["form"]
    assert 'name="hoses.201.length"' in draft.act("turn", address="hoses", by=-1)["form"]


def test_the_rows_of_a_tables_file_are_taken_in_to_be_corrected(client):
    record = hoses(hoses={"file": "h.csv"})
    draft = DraftDriver.of(client, {"a.json": record, "h.csv": "name,length (in),sound\nA,24,yes\nB,360,yes"})
    draft.act("rows-from-file", address="hoses")
    draft.type({"hoses.2.length": "36"})
    assert draft.save()["results"]["total"]["value"] == 5
    assert "360" in client.get("/entries/1/file?name=h.csv").text


def test_an_instrument_and_a_facility_come_from_the_ledger_and_say_so(client):
    upload(client, [FUGITIVES / "passing.yaml"])
    draft = DraftDriver.blank(client, "carb-tp-201.2f")
    assert "PT-7730" not in draft.act("ask-known", address="gauge", find="pg 20")["dialog"]
    assert (
        "<small>1 Example Road, Sacramento" in draft.act("ask-known", address="facility", find="example road")["dialog"]
    )
    keys = ["serial", "resolution", "calibration_points"]
    draft.act("take-known", address="gauge", name="PG-2041", entry=1, keys=keys)
    assert column(draft, "gauge.calibration_points", "error") == ["0.2", "-0.1", "0.3"]
    assert "gauge.calibrated" not in draft.stored.values
    cited = {each["field"]: each["file"] for finding in draft.review()["findings"] for each in finding["sources"]}
    assert cited["gauge.resolution"] == "entry 1 of the ledger"
    assert "gauge.resolution" not in draft.type({"gauge.resolution": "0.02"})["origins"]


@pytest.mark.parametrize(
    ("text", "last_column"),
    [
        ('Minute\tPressure\n\t"WC\n1\t2.00\n2\t1.98', ["2.00", "1.98"]),
        ('Tank\tReading\nA\t4\n"\t5\n"\t6', ["4", "5", "6"]),
        ('"Final\nreading"\r\n5\r\n6\r\n', ["5", "6"]),
        ('"a\t5\n' + "b\t5\n" * 40_000, ["5"] * 40_001),
    ],
    ids=["inches", "ditto marks", "quoted header", "long"],
)
def test_a_quotation_mark_in_a_paste_loses_no_row(text, last_column):
    assert pasted_table(text).column(-1) == last_column


@pytest.mark.parametrize(
    ("options", "written", "in_utc"),
    [
        ({"time_zone": "UTC"}, ["2026-04-14 17:00", "2026-04-14 17:01"], ["2026-04-14 17:00", "2026-04-14 17:01"]),
        ({}, ["13/04/2026 10:00", "02/05/2026 10:00"], ["2026-04-13 17:00", "2026-05-02 17:00"]),
    ],
)
def test_rows_taken_from_a_file_keep_its_time_zone_and_its_order_of_dates(client, options, written, in_utc):
    record = {"procedure": "carb-tp-201.1a", "time_zone": "America/Los_Angeles"}
    record["vents"] = [{"name": "north", "readings": {"file": "v.csv", **options}}]
    table = "time,meter (ft3)\n" + "".join(f"{each},100\n" for each in written)
    draft = DraftDriver.of(client, {"a.json": json.dumps(record), "v.csv": table})
    draft.act("rows-from-file", address="vents.1.readings")
    zone = ZoneInfo(record["time_zone"])
    taken = [parse_time(each, zone) for each in column(draft, "vents.1.readings", "time")]
    assert taken == [datetime.fromisoformat(f"{each}Z").timestamp() for each in in_utc]


def test_rows_taken_from_a_file_keep_their_reported_figures(client):
    record = {"procedure": "carb-tp-201.2f", "decay_tests": {"file": "d.csv"}}
    draft = DraftDriver.of(client, {"a.json": json.dumps(record), "d.csv": "name,reported.ullage (gal)\nbefore,9000\n"})
    draft.act("rows-from-file", address="decay_tests")
    assert [each["reported"] for each in draft.review()["audit"]] == ["9000 gal"]
