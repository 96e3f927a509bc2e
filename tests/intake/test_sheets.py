"""What the eye sees in a workbook, in every format that LibreOffice saves it in."""

import os
import random
import re
import shutil
import struct
import zipfile
from datetime import date, datetime, time, timedelta
from decimal import Decimal

import openpyxl
import pytest
import xlsxwriter
from programs import save_in_libreoffice
from record_fields import load, plain, problems, read
from vaporgate.engine import InputError
from vaporgate.engine._intake.workbook import read_workbook
from vaporgate.engine._model import Unknown

TEN = datetime(2026, 4, 14, 10)
STRUCK = {"font_strikeout": True}
STRICT = {
    b"schemas.openxmlformats.org/spreadsheetml/2006/main": b"purl.oclc.org/ooxml/spreadsheetml/main",
    b"schemas.openxmlformats.org/officeDocument/2006/rel": b"purl.oclc.org/ooxml/officeDocument/rel",
}


def write(path, change=None, **sheets):
    """A cell may be a pair of its value and its format. `change` is given the sheets, by name."""
    with xlsxwriter.Workbook(path, {"default_date_format": "yyyy-mm-dd hh:mm"}) as book:
        for name, rows in sheets.items():
            sheet = book.add_worksheet(name)
            for number, row in enumerate(rows):
                for column, cell in enumerate(row):
                    value, *style = cell if isinstance(cell, tuple) else (cell,)
                    sheet.write(number, column, value, *map(book.add_format, style))
        if change:
            change(book.sheetnames)
    return path


def rewrite(source, target, replacements):
    with zipfile.ZipFile(source) as old:
        parts = {name: old.read(name) for name in old.namelist()}
    with zipfile.ZipFile(target, "w") as new:
        for name, data in parts.items():
            for before, after in replacements.items():
                data = data.replace(before, after)
            new.writestr(name, data)
    return target


def series(column, *values):
    return [["time", column], *([TEN + timedelta(minutes=n), value] for n, value in enumerate(values))]


def shown(value, number_format):
    return value, {"num_format": number_format}


def hide_old_sheet_and_a_row(sheets):
    sheets["New"].activate()
    sheets["Old"].hide()
    sheets["New"].set_row(2, options={"hidden": True})


def hide_and_merge(sheets):
    sheets["Record"].set_row(2, options={"hidden": True})
    sheets["tests"].merge_range("B2:B3", 20)
    sheets["tests"].set_column(2, 2, options={"hidden": True})


@pytest.fixture(scope="module")
def saved(tmp_path_factory):
    """A folder with a table, a log and a record in each format."""
    folder = tmp_path_factory.mktemp("saved")
    for name, column in (("table", "meter (L)"), ("log", "pressure (Pa)")):
        new = series(column, 1, 20, 3, (40, STRUCK), 5)
        write(folder / f"{name}.xlsx", hide_old_sheet_and_a_row, Old=series(column, 7, 7), Notes=[["x"]], New=new)
    front = [
        ["procedure", "made-up"],
        ["hc", shown(0.36, "0.0%"), "%"],
        ["volume", shown(0.15, "0.000"), "gal"],
        ["pressure", shown(1.5, '0.0 "kPa"'), "inH2O"],
        ["id", shown(42, "0000")],
        ["start", TEN],
        ["assayed", shown(date(2026, 4, 1), "m/d/yy")],
        ["grounded", True],
        ["ambient", "=NA()", "degF"],
        ["benzene", "< 5", "ppb"],
        ["ph", (7, STRUCK)],
    ]
    tests = [["name", "duration (min)", "sleeve.hc (ppm)"], ["a", None, -1], ["b", None, "<5"], [], ["Note: retaped"]]
    write(folder / "record.xlsx", hide_and_merge, Record=front, tests=tests)
    rewrite(folder / "record.xlsx", folder / "record.xlsx", {b"><f>NA()</f><v>0": b' t="e"><f>NA()</f><v>#N/A'})
    books = sorted(folder.glob("*.xlsx"))
    for path in books:
        rewrite(path, path.with_suffix(".strict"), STRICT)
    for kind in ("xls", "ods"):
        save_in_libreoffice(books, folder, kind)
    return folder


formats = pytest.mark.parametrize("kind", ["xlsx", "strict", "xls", "ods"])


@formats
def test_a_table_counts_hidden_rows_and_not_struck_ones_or_hidden_sheets(saved, kind):
    record = read(saved, f"readings: {{file: table.{kind}}}")
    usual = record.facts["readings"]
    assert [row["meter"] for row in usual] == [1, 20, 3, 5]
    ((_, _, shorter),), ((holder, name, longer),) = (each.changes() for each in record.alternatives)
    assert shorter == [usual[0], *usual[2:]]
    assert (holder, name, [row["meter"] for row in longer]) == (record.facts, "readings", [1, 20, 3, 40, 5])
    assumed = " ".join(each.text for each in record.assumptions)
    assert f"Row 3 of the sheet 'New' in table.{kind} is hidden, and is counted." in assumed
    assert re.search("Row 5 .* is struck through", assumed)
    assert "The sheet 'Old' is hidden" in assumed
    assert ("does not show us" in assumed) == (kind != "xlsx")


@formats
def test_a_log_counts_hidden_rows_and_not_struck_ones(saved, kind):
    record = read(saved, f"log: {{file: log.{kind}}}")
    logs = [record.facts["log"], *(value for each in record.alternatives for _, _, value in each.changes())]
    assert [each.summary().highest for each in logs] == [20, 5, 40]


@formats
def test_a_record_reads_alike_in_every_format_whatever_its_name(saved, kind, tmp_path):
    record = load(shutil.copy(saved / f"record.{kind}", tmp_path / "record.xlsx"))
    same = """hc: 36.0 %
volume: 0.150 gal
pressure: 1.5 kPa
id: 0042
start: 2026-04-14 10:00
assayed: 2026-04-01
grounded: yes
ambient: "#N/A"
benzene: <5 ppb
tests: [{name: a, duration: 20 min, sleeve: {hc: -1 ppm}}, {name: b, duration: 20 min, sleeve: {hc: <5 ppm}}]"""
    assert plain(record.facts) == plain(read(tmp_path, same).facts)
    changes = {
        each.says: [
            (item.path_to(name), "absent" if isinstance(value, Unknown) else value)
            for item, name, value in each.changes()
        ]
        for each in record.alternatives
    }
    assert changes == {
        "With the hidden row left out": [("volume", "absent")],
        "With what is struck through put back": [("ph", 7)],
        "With the hidden column left out": [("tests[a].sleeve.hc", "absent"), ("tests[b].sleeve.hc", "absent")],
    }


@formats
def test_a_damaged_workbook_gives_cells_or_our_own_error(saved, kind, tmp_path):
    source, path, rng = saved / f"record.{kind}", tmp_path / "damaged.xlsx", random.Random(kind)
    for _ in range(10 * (int(os.environ.get("VAPORGATE_TEST_TRIES", "4")) or 100)):
        if kind == "xls":
            data = bytearray(source.read_bytes())
            for _ in range(rng.randint(1, 4)):
                data[rng.randrange(8, len(data))] = rng.choice([0, 1, 127, 255])
            path.write_bytes(data)
        else:
            with zipfile.ZipFile(source) as book:
                text = book.read("content.xml" if kind == "ods" else rng.choice(book.namelist()))
            value = rng.choice(re.findall(rb'[\w-]+="[^"]*"', text))
            other = rng.choice([b"", b"0", b"-1", b"1e9", b"999999999", b"XFD1048576", b"true", b"date", b"s"])
            rewrite(source, path, {value: value.partition(b"=")[0] + b'="' + other + b'"'})
        try:
            for each in load(path).alternatives:
                list(each.changes())
        except InputError as error:
            assert all(problem.place.file and problem.cure for problem in error.problems)


@pytest.mark.parametrize(("following", "words"), [(None, "circular"), (10**6, "leads out")])
def test_an_xls_file_with_a_broken_chain_of_sectors_is_refused(saved, tmp_path, following, words):
    data = bytearray((saved / "record.xls").read_bytes())
    (directory,), (table,) = struct.unpack_from("<i", data, 48), struct.unpack_from("<i", data, 76)
    struct.pack_into("<i", data, 512 * (table + 1) + 4 * directory, following or directory)
    (tmp_path / "r.xls").write_bytes(data)
    assert words in problems(load, tmp_path / "r.xls")[0].cause


def test_of_two_sheets_that_fit_the_other_is_a_doubt_until_one_is_named(tmp_path):
    write(tmp_path / "t.xlsx", First=series("meter (L)", 1), Second=series("meter (L)", 2))
    record = read(tmp_path, "readings: {file: t.xlsx}")
    ((_, _, rows),) = record.alternatives[0].changes()
    assert (record.facts["readings"][0]["meter"], rows[0]["meter"]) == (1, 2)
    named = read(tmp_path, "readings: {file: t.xlsx, sheet: second}")
    assert (named.facts["readings"][0]["meter"], named.alternatives) == (2, ())


def test_readings_on_a_hidden_sheet_alone_are_refused(tmp_path):
    write(tmp_path / "t.xlsx", lambda sheets: sheets["Old"].hide(), Cover=[["Site"]], Old=series("meter (L)", 1))
    assert "'Old' is hidden" in problems(read, tmp_path, "readings: {file: t.xlsx}")[-1].cause


def test_a_visible_column_stands_in_for_a_hidden_one_under_the_other_reading(tmp_path):
    rows = [["time", "meter (L)", "Gas meter (L)"], [TEN, 1, 2]]
    write(tmp_path / "t.xlsx", lambda sheets: sheets["S"].set_column(1, 1, options={"hidden": True}), S=rows)
    record = read(tmp_path, "readings: {file: t.xlsx}")
    assert list(record.alternatives[0].changes()) == [(record.facts["readings"][0], "meter", 2)]


def test_a_struck_row_takes_its_own_rows_with_it_and_comes_back_in_place_of_its_repeat(tmp_path):
    tests = [["name", "duration (min)"], [("a", STRUCK), (5, STRUCK)], ["a", 20], ["b", 30]]
    tanks = [["in tests", "capacity (L)"], ["row 1", 1], ["a", 2], ["row 3", 3]]
    record = load(write(tmp_path / "r.xlsx", Record=[["procedure", "made-up"]], tests=tests, **{"tests.tanks": tanks}))
    ((_, _, others),) = record.alternatives[0].changes()
    found = [
        [(row["duration"] / 60, row["tanks"][0]["capacity"]) for row in rows]
        for rows in (record.facts["tests"], others)
    ]
    assert found == [[(20, 2), (30, 3)], [(5, 1), (30, 3)]]


def test_a_table_whose_rows_are_all_struck_does_not_state_that_there_were_none(tmp_path):
    path = write(tmp_path / "r.xlsx", Record=[["procedure", "made-up"]], tests=[["name"], [("a", STRUCK)]])
    assert "tests" not in load(path).facts


def test_a_name_with_no_values_is_a_row_and_no_note(tmp_path):
    path = write(tmp_path / "r.xlsx", Record=[["procedure", "made-up"]], tests=[["name"], ["a"], [], ["second try"]])
    assert [row.key for row in load(path).facts["tests"]] == ["a", "second try"]


@pytest.mark.parametrize("spelling", [b'"1"', b'"true"', b"'true'"])
def test_a_formula_that_waits_to_be_calculated_is_refused(tmp_path, spelling):
    path = write(tmp_path / "t.xlsx", S=series("meter (L)", "=2*3"))
    rewrite(path, path, {b'fullCalcOnLoad="1"': b"fullCalcOnLoad=" + spelling})
    (problem,) = problems(read, tmp_path, "readings: {file: t.xlsx}")
    assert (problem.place.cell, problem.cause) == ("S!B2", "This formula has no saved value.")


def test_an_escaped_line_end_is_decoded(tmp_path):
    path = write(tmp_path / "t.xlsx", S=[["one\r\ntwo\r"]])
    assert read_workbook(path).sheets[0].grid == [["one\ntwo"]]


@pytest.mark.parametrize("fraction", [0.999995, 0.999999999999])
def test_a_time_of_day_a_hair_under_midnight_carries_the_day(tmp_path, fraction):
    book = openpyxl.Workbook()
    for row in (["date", "time", "meter (L)"], [TEN.date(), time(23), 1], [TEN.date(), fraction, 2]):
        book.active.append(row)
    book.active["B3"].number_format = "h:mm"
    book.save(tmp_path / "t.xlsx")
    first, second = read(tmp_path, "readings: {file: t.xlsx}").facts["readings"]
    assert second["time"] - first["time"] == Decimal(3600)
