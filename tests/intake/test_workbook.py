"""Cells as spreadsheets store them, and sheets as people fill them in."""

from datetime import datetime, time
from decimal import Decimal

import openpyxl
import pytest
import xlsxwriter
from record_fields import load, plain, problems, read
from vaporgate.engine import InputError
from vaporgate.engine._intake.workbook import read_workbook


def read_grid(path):
    (sheet,) = read_workbook(path).sheets
    if sheet.problems:
        raise InputError(sheet.problems)
    return sheet.grid


def cell_text(tmp_path, value, number_format="General", **options):
    with xlsxwriter.Workbook(tmp_path / "cell.xlsx", options) as book:
        book.add_worksheet("Tanks").write("B2", value, book.add_format({"num_format": number_format}))
    cell = read_grid(tmp_path / "cell.xlsx")[1][1]
    assert cell.place.cell == "Tanks!B2"
    return cell


@pytest.mark.parametrize(
    ("value", "number_format", "text"),
    [
        (64.4 - 59.4, "General", "5.00000000000001"),
        (0.1 + 0.2, "General", "0.3"),
        (1e-7, "General", "0.0000001"),
        (0.15, "0.000", "0.150"),
        (1.2345, "0.0", "1.2345"),
        (10000, "#,##0", "10000"),
        (42, "0000", "0042"),
        (0.36, "0.0%", "36.0 %"),
        (0.07, "0%", "7 %"),
        (0.35, '0%" LEL"', "35 %LEL"),
        (36, '0"%"', "36 %"),
        (1.5, '0.0 "kPa"', "1.5 kPa"),
        (" 7.10 ", "@", "7.10"),
        (True, "General", "yes"),
        (datetime(2026, 4, 14, 9, 59, 59, 995000), "m/d/yy h:mm", "2026-04-14 10:00"),
        (datetime(2026, 4, 14, 23, 59, 59, 990000), "m/d/yy h:mm:ss", "2026-04-15 00:00:00"),
        (datetime(2026, 4, 14, 10, 0, 15), "m/d/yy", "2026-04-14 10:00:15"),
        (datetime(2026, 4, 14, 10, 0, 0, 500000), "m/d/yy h:mm:ss.0", "2026-04-14 10:00:00.500000"),
        (datetime(2026, 4, 14), "d-mmm-yy", "2026-04-14"),
        (time(10, 30), "h:mm", "10:30:00"),
    ],
)
def test_a_cell_reads_as_it_was_meant(tmp_path, value, number_format, text):
    assert cell_text(tmp_path, value, number_format) == text


def test_the_1904_date_system(tmp_path):
    assert cell_text(tmp_path, datetime(2026, 4, 14), "m/d/yy", date_1904=True) == "2026-04-14"


def test_a_formula_gives_its_saved_value(tmp_path):
    with xlsxwriter.Workbook(tmp_path / "saved.xlsx") as book:
        book.add_worksheet().write_formula("A1", "=2*3", None, 6)
    assert read_grid(tmp_path / "saved.xlsx") == [["6"]]


def workbook(folder, **sheets):
    book = openpyxl.Workbook()
    book.active.title = "Record"
    book.active.append(["procedure", "made-up"])
    for name, rows in sheets.items():
        sheet = book[name] if name in book else book.create_sheet(name)
        for row in rows:
            sheet.append(row)
    book.save(folder / "record.xlsx")
    return folder / "record.xlsx"


def test_a_formula_with_no_saved_value_is_refused(tmp_path):
    assert "no saved value" in problems(cell_text, tmp_path, "=2*3")[0].cause  # Saved as 0.
    [problem] = problems(load, workbook(tmp_path, Record=[["ph", "=2*3"]]))
    assert (problem.place.cell, problem.cause) == ("Record!B2", "This formula has no saved value.")


def test_a_plain_workbook_reads_as_yaml_does(tmp_path):
    path = workbook(
        tmp_path,
        Record=[["Site details"], [], ["Volume (gal)", "1,200"], ["line.length", 8, "ft"], ["Leaks", "None"]],
        Tests=[["Decay tests"], [], ["Duration", "Name", "sleeve.hc [ppm]"], ["min"], [20, "a", 5], [], ["1 h", 2]],
        Notes=[["Called the site"]],
        **{"tests.tanks": [["in tests", "capacity (gal)"], [2, 1], ["A", 2], ["row 1", 3], ["Total", 6]]},
    )
    same = """volume: 1200 gal
line: {length: 8 ft}
leaks: []
tests:
- {name: a, duration: 20 min, sleeve: {hc: 5 ppm}, tanks: [{capacity: 2 gal}, {capacity: 3 gal}]}
- {name: 2, duration: 1 h, tanks: [{capacity: 1 gal}]}"""
    record = load(path)
    assert plain(record.facts) == plain(read(tmp_path, same).facts)
    assert record.facts["tests"][1].readings["duration"].place.cell == "Tests!A7"
    assert [assumption.place.cell for assumption in record.assumptions] == ["Notes!A1", "tests.tanks!A5"]


def test_a_row_of_dashes_in_a_table_is_no_row(tmp_path):
    path = workbook(tmp_path, tests=[["name", "duration (min)"], ["-", "-"], ["a", 20]])
    assert [row.key for row in load(path).facts["tests"]] == ["a"]


def test_a_stored_number_has_a_decimal_point_beside_typed_commas(tmp_path):
    facts = load(workbook(tmp_path, Record=[["ph", "5,5"], ["volume", 4.825, "L"]])).facts
    assert (facts["ph"], facts["volume"]) == (Decimal("5.5"), Decimal("4.825"))


TESTS = [["name"], ["a"], ["b"]]


@pytest.mark.parametrize(
    ("sheets", "cell", "words"),
    [
        ({"Record": [["volum", 1, "gal"]]}, "Record!A2", "Did you mean 'volume'?"),
        ({"Record": [["line.lenght", 1, "ft"]]}, "Record!A2", "Did you mean 'length'?"),
        ({"Record": [["volume", 1]]}, "Record!B2", "no unit"),
        ({"Record": [["volume", 1, "psi"]]}, "Record!B2", "unit of pressure"),
        ({"Record": [[None, 1]]}, "Record!B2", "no key"),
        ({"Record": [["ph", 1], ["PH", 2]]}, "Record!B3", "Record!B2"),
        ({"Record": [["line", "not used"], ["line.length", "2 ft"]]}, "Record!B3", "Record!B2"),
        ({"Record": [["tests", "none"]], "tests": TESTS}, "tests!A2", "Record!B2"),
        ({"Record": [["tests", "see sheet"]]}, "Record!B2", "list of rows"),
        ({"Record": [["start", datetime(2026, 4, 14).date()]]}, "Record!B2", "no time of day"),
        ({"Record": [["start", 46120.5]]}, "Record!B2", "Format the cell as a date"),
        ({"tests": [["name", "name"], ["a", "b"]]}, "tests!B2", "tests!A2"),
        ({"tests": [["a", 20], ["name", "duration (min)"]]}, "tests!B1", "above the row of keys"),
        ({"tests": [["a", "20 min"]]}, "tests!A1", "no row of keys"),
        ({"tests": TESTS, "copy": [["Table key: tests"], *TESTS]}, "copy!A1", "Two sheets"),
        ({"x": [["Table key: tets"]]}, "x!A1", "Did you mean 'tests'?"),
        ({"tests": TESTS, "tests.tanks": [["in tests", "name"], ["c", "t"]]}, "tests.tanks!A2", "no tests called 'c'"),
        ({"tests": TESTS, "tests.tanks": [["in tests", "name"], [1, "t"]]}, "tests.tanks!A2", "no tests called '1'"),
        ({"tests": TESTS, "tests.tanks": [["in tests", "name"], [None, "t"]]}, "tests.tanks!A2", "does not say which"),
        (
            {"leaks": [["location"], ["dome"], ["dome"]], "leaks.repairs": [["in leaks", "part"], ["dome", "seal"]]},
            "leaks.repairs!A2",
            "More than one",
        ),
    ],
)
def test_faults_name_their_cell(tmp_path, sheets, cell, words):
    [problem] = problems(load, workbook(tmp_path, **sheets))
    assert problem.place.cell == cell
    assert words in str(problem)


def test_faults_of_layout_and_of_values_come_together(tmp_path):
    assert len(problems(load, workbook(tmp_path, Record=[[None, 1], ["ph", "x"]]))) == 2
