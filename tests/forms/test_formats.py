"""Records of a made-up procedure, written in each format and read back."""

import openpyxl
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from record_fields import FIELDS, field, load, plain, read
from vaporgate.engine._forms import plain as plain_data
from vaporgate.engine._forms.converting import render
from vaporgate.engine._forms.text_forms import blank_yaml
from vaporgate.engine._intake.record import open_document, read_record

RECORD = """id: "=SUM(1,2)"
time_zone: America/Los_Angeles
start: 2026-11-01 01:30-08:00
assayed: 2026-01-20
grounded: false
gas: "NO"
checks: [span, zero]
cycles: 010
ph: 7.10
volume: 10,000 gal
pressure: not measured
ambient: -9999 degF
hc: 0.40 %
benzene: <5 ppb
leak: 0.4 %
other: record.yaml
line: {length: 1.23456789012345678 m, copy: "007"}
tests:
  - name: row 2
    duration: 20.0 min
    sleeve: not used
    tanks: [{name: "1", capacity: 1e3 L}, {capacity: 2 gal}]
    trace: {file: [a.csv, b.csv], time_zone: UTC, columns: {pressure: P1 (in. WC)}}
  - duration: 1 h
    sleeve: {hc: 5 ppm}
    tanks: [{name: "1", capacity: 3 gal}]
    trace: [{time: 2026-04-14 00:00, pressure: -0.0 Pa}, {time: 2026-04-14 00:00:05, pressure: -1.5 Pa}]
  - {name: "<r>&</r>", tanks: none}
readings: {file: meter.csv, start: 2026-04-14 10:00}
leaks:
  - {location: dome, reading: 35 %LEL, repairs: [{part: "null"}]}
  - {location: Dome, reading: 0.4 %, repairs: [{part: "two\\nlines"}, {part: "{=A1}"}]}
  - {reading: N/A}
"""


def rewritten(path, format):
    data = plain_data.plain(open_document(path).tree(FIELDS), FIELDS, str)
    target = path.with_name(f"{path.name}.{format}")
    target.write_bytes(render(data, FIELDS, format, "Made-up"))
    return target


@pytest.fixture
def record(tmp_path):
    (tmp_path / "meter.csv").write_text("elapsed (s),meter (ft3)\n0,1\n15,2\n")
    for minute, name in enumerate("ab"):
        (tmp_path / f"{name}.csv").write_text(
            f"time,P1,P2\n2026-04-14 10:0{minute},1,5\n2026-04-14 10:0{minute}:30,2,6"
        )
    return read(tmp_path, RECORD)


def test_every_kind_of_value_survives_every_format(record):
    path = record.path
    for format in ("xlsx", "json", "yaml"):
        path = rewritten(path, format)
        assert plain(load(path).facts) == plain(record.facts), format


def test_the_sheet_of_a_named_workbook_survives_a_workbook(tmp_path):
    book = openpyxl.Workbook()
    for name, meter in (("First", 1), ("Second", 2)):
        sheet = book.create_sheet(name)
        sheet.append(["time", "meter (L)"])
        sheet.append(["2026-04-14 10:00", meter])
    book.save(tmp_path / "meter.xlsx")
    record = read(tmp_path, "readings: {file: meter.xlsx, sheet: Second}")
    (row,) = load(rewritten(record.path, "xlsx")).facts["readings"]
    assert row.readings["meter"].number == 2


def test_text_is_never_written_as_a_formula(record):
    book = openpyxl.load_workbook(rewritten(record.path, "xlsx"))
    signed = [cell for sheet in book for row in sheet.iter_rows() for cell in row if "=" in str(cell.value)]
    assert [(cell.value, cell.data_type) for cell in signed] == [("=SUM(1,2)", "s"), ("{=A1}", "s")]


def test_the_same_record_gives_the_same_bytes(record):
    assert rewritten(record.path, "xlsx").read_bytes() == rewritten(record.path, "xlsx").read_bytes()


@settings(derandomize=True, deadline=None, database=None, max_examples=100)
@given(st.text(min_size=1) | st.text("a ,:#'\"\n-~[{", min_size=1), st.sampled_from(["yaml", "json"]))
def test_any_text_survives_yaml_and_json(tmp_path_factory, text, format):
    path = tmp_path_factory.getbasetemp() / f"text.{format}"
    data = {"procedure": "made-up", "id": text, "line": {"copy": text}}
    path.write_bytes(render(data, FIELDS, format, ""))
    assert open_document(path).tree(FIELDS) == data


@pytest.fixture
def blank(tmp_path):
    path = tmp_path / "blank.xlsx"
    path.write_bytes(render({"procedure": "made-up"}, FIELDS, "xlsx", "Made-up"))
    return path


def test_blank_forms_state_nothing(blank):
    (text := blank.with_suffix(".yaml")).write_text(blank_yaml(FIELDS, "made-up", "Made-up"), encoding="utf-8")
    for path in (blank, text):
        record = load(path)
        assert (list(record.facts.readings), record.assumptions) == (["procedure"], ())


def offered(sheet, cell):
    [rule] = [rule for rule in sheet.data_validations.dataValidation if cell.coordinate in rule.sqref]
    return rule.formula1.strip('"').split(",")


def test_a_form_shows_labels_units_clauses_and_choices(blank):
    sheet = openpyxl.load_workbook(blank)["Record"]
    rows = {row[5].value: row for row in sheet.iter_rows(min_row=4)}
    assert [key for key in rows if "." not in key] == list(FIELDS.fields)
    assert [cell.value for cell in rows["start"][:4]] == ["Start", None, None, "§7.1"]
    assert "first valve" in rows["start"][4].value
    assert rows["volume"][2].value == "gal"
    assert "L" in offered(sheet, rows["volume"][2])
    assert offered(sheet, rows["gas"][1]) == ["propane", "zero air", "NO"]
    assert offered(sheet, rows["grounded"][1]) == ["yes", "no"]
    assert offered(sheet, rows["leaks"][1]) == ["none"]


def test_a_form_filled_in_cell_by_cell_reads_as_yaml_does(blank):
    book = openpyxl.load_workbook(blank)
    rows = {row[5].value: row for row in book["Record"].iter_rows(min_row=4)}
    rows["volume"][1].value, rows["volume"][2].value = 12.5, "L"
    rows["hc"][1].value, rows["hc"][1].number_format = 0.36, "0%"
    rows["leaks"][1].value = "none"
    book["Tests"]["A8"], book["Tests"]["B8"] = "only", 20
    book["Tanks"]["C8"], book["Tanks"]["C30"] = 100, "2 m3"
    book["Tanks"].title = "Our tanks"
    book.save(blank)
    same = """volume: 12.5 L
hc: 36 %
leaks: []
tests: [{name: only, duration: 20 min, tanks: [{capacity: 100 gal}, {capacity: 2 m3}]}]"""
    assert plain(load(blank).facts) == plain(read(blank.parent, same).facts)


def test_long_lists_of_choices_and_clashing_sheet_names(tmp_path):
    choices = tuple(f"a rather long choice, number {number}" for number in range(20))
    lists = [field(name, "list", field("kind", "choice", choices=choices)) for name in ("record", "lists", "history")]
    fields = field("", "group", field("procedure", "text"), *lists)
    path = tmp_path / "long.xlsx"
    path.write_bytes(render({"procedure": "x", "lists": [{"kind": choices[7]}]}, fields, "xlsx", ""))
    assert tuple(cell.value for cell in openpyxl.load_workbook(path)["Lists"]["A"][1:]) == choices
    record = read_record(open_document(path).tree(fields), path, fields)
    assert (record.facts["lists"][0]["kind"], record.assumptions) == (choices[7], ())
