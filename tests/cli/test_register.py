"""A record with `register:` stands for many tests. The fleet's three are accepted, failed and incomplete."""

import csv
import json
import shutil
from pathlib import Path
from xml.etree import ElementTree

import openpyxl
import pytest
import yaml
from docx import Document
from editing import edit
from made_up import rule, write_pack
from openpyxl.styles import Font
from vaporgate.app._main import main
from vaporgate.engine import InputError, check
from vaporgate.engine._intake.register_columns import propose_columns
from vaporgate.engine._packs import Catalog

CASES = Path(__file__).parents[1] / "cases"
VERDICTS = {"T-101": "accepted", "T-102": "failed", "T-103": "incomplete"}
RECORD, SHEET = Path("in/fleet.yaml"), Path("in/fleet.csv")


@pytest.fixture
def run(tmp_path, monkeypatch, capsys):
    monkeypatch.chdir(tmp_path)
    monkeypatch.delenv("VAPORGATE_LEDGER", raising=False)
    Path("in").mkdir()
    for path in (RECORD, SHEET):
        shutil.copy(CASES / path.name, path)

    def command(line):
        return main(line.split()), *capsys.readouterr()

    return command


def reviews(run, line=f"check {RECORD}"):
    code, out, errors = run(f"{line} --format json")
    return code, {each["id"]: each for each in map(json.loads, out.splitlines())}, errors


def verdicts(found):
    return {id: each["verdict"] for id, each in found.items()}


def words_of(path):
    return " ".join(Document(path).element.xpath("//w:t/text()"))


def as_workbook(change):
    book = openpyxl.Workbook()
    for row in csv.reader(SHEET.read_text().splitlines()):
        book.active.append([float(cell) if cell.replace(".", "").isdigit() else cell or None for cell in row])
    change(book.active)
    book.save("in/fleet.xlsx")
    edit(RECORD, "fleet.csv", "fleet.xlsx")


@pytest.mark.parametrize("line", [f"check {RECORD}", f"audit {RECORD}", "check in --jobs 1"])
def test_a_line_of_json_for_each_test(run, line):
    code, found, _ = reviews(run, line)
    assert (code, verdicts(found)) == (1, VERDICTS)
    (broken,) = (each for each in found["T-102"]["findings"] if each["outcome"] == "violated")
    assert broken["subject"] == "compartments[2]"
    assert ("fleet.csv", 4, "14.2 in. WC") in [(each["file"], each["line"], each["text"]) for each in broken["sources"]]


@pytest.mark.parametrize(
    ("old", "new"),
    [
        ("4000,18.0", "4000,eighteen"),
        ("10:10,2,2,4000", "10:70,2,2,4000"),
        ("4000,18.0", "4,000,18.0"),
        ("4000,18.0,14.2,5,6.0,5.5,5,Pass", "4000,18.0"),
        ("10:10,2,2,4000", "11:10,2,2,4000"),  # The two rows of one test disagree.
    ],
)
def test_an_unreadable_row_costs_only_its_test(run, old, new):
    edit(SHEET, old, new)
    code, found, errors = reviews(run)
    assert (code, verdicts(found)) == (2, {"T-101": "accepted", "T-103": "incomplete"})
    assert f"{SHEET}, line 4:" in errors
    run(f"check {RECORD} --format letter -o letter.txt")
    assert "T-102" in Path("letter.txt").read_text("utf-8")


@pytest.mark.parametrize(
    ("old", "new", "said"),
    [
        ("end: Ended", "end: Finished", "has no column 'Finished'"),
        ("delivery_tank.unit_number", "delivery_tank.unit_numbr", "Did you mean 'delivery_tank.unit_number'?"),
        ("full_scale: 30 inH2O", "full_scale: 30", "line 7"),
        ("fleet.csv", "../fleet.csv", "outside the folder"),
    ],
)
def test_a_fault_of_the_whole_is_reported_once(run, old, new, said):
    edit(RECORD, old, new)
    code, out, errors = run(f"check {RECORD} -o memo.pdf")
    assert (code, out, errors.count(said), Path("memo.pdf").exists()) == (2, "", 1, False)


def test_rows_of_one_id_are_joined_wherever_they_stand(run):
    header, *rows = SHEET.read_text().splitlines()
    SHEET.write_text("\n".join(["Fleet tests", header, rows[1], rows[0], rows[3], rows[2].replace("T-102", "t-102 ")]))
    assert verdicts(reviews(run)[1]) == VERDICTS


def test_a_row_with_no_id_carries_on_the_test_above_only_if_it_could(run):
    edit(SHEET, "T-102,5/18/2026 9:00,5/18/2026 10:10,2,2", ",,,,2")
    assert verdicts(reviews(run)[1]) == VERDICTS
    edit(SHEET, "T-103", "")
    code, found, errors = reviews(run)
    assert (code, list(found), "line 5: This row has no id." in errors) == (2, ["T-101", "T-102"], True)


def test_a_cell_may_not_contradict_the_shared_facts(run):
    edit(RECORD, "vapor_collection: yes", "vapor_collection: yes, compartment_count: 1")
    code, found, errors = reviews(run)
    assert (code, list(found), "gives it otherwise" in errors) == (2, ["T-101", "T-103"], True)


def test_dates_that_show_no_order_have_the_month_first(run):
    SHEET.write_text(SHEET.read_text().replace("5/18/", "5/6/").replace("5/19/", "5/7/"))
    assert "2026-05-06 to 2026-05-07" in run(f"check {RECORD} --format letter")[1]
    SHEET.write_text(SHEET.read_text().replace("5/7/", "6/6/"))
    assert "could be 2026-05-06 or 2026-06-05" in run(f"check {RECORD}")[2]


def test_a_workbook_with_merged_cells_gives_places_in_its_cells(run):
    as_workbook(lambda sheet: [sheet.merge_cells(f"{column}3:{column}4") for column in "ABCD"])
    found = reviews(run)[1]
    assert verdicts(found) == VERDICTS
    assert "Sheet!H4" in [
        source["cell"] for each in found["T-102"]["findings"] for source in each["sources"] if "cell" in source
    ]


def test_a_struck_failing_row_is_a_doubt_for_its_own_test_alone(run):
    def strike(sheet):
        sheet["D3"] = sheet["D4"] = 1
        for cell in sheet[4]:
            cell.font = Font(strike=True)

    as_workbook(strike)
    found = reviews(run)[1]
    assert verdicts(found) == VERDICTS | {"T-102": "incomplete"}
    assert [id for id, each in found.items() if "struck" in json.dumps(each["findings"])] == ["T-102"]


def test_any_pack_with_lists_within_lists(run, tmp_path):
    point = {"type": "list", "fields": {"volume": {"unit": "ft3"}}}
    fields = {"runs": {"type": "list", "fields": {"name": {"type": "text"}, "points": point}}}
    total = {"is": "sum(point.volume for point in run.points)", "for_each": "run in runs", "unit": "ft3"}
    write_pack(tmp_path, [rule("count(runs) >= 1")], fields=fields, results={"total": {**total, "sections": ["2"]}})
    SHEET.write_text("Test;Run;Volume (ft3)\nA;one;1,5\nA;;2\nA;two;4\nB;one;8\n")
    columns = {"id": "Test", "runs.name": "Run", "runs.points.volume": "Volume"}
    RECORD.write_text(yaml.safe_dump({"procedure": "made-up", "register": {"file": SHEET.name, "columns": columns}}))
    found = reviews(run, f"check {RECORD} --rules .")[1]
    results = {id: {key: each["value"] for key, each in review["results"].items()} for id, review in found.items()}
    assert results == {"A": {"total[one]": 3.5, "total[two]": 4}, "B": {"total[one]": 8}}


def test_one_table_memo_and_letter_or_a_file_for_each_test(run):
    assert "! T-102  Pass    failed" in run(f"check {RECORD}")[1]
    assert run(f"check {RECORD} -o memo.docx")[0] == run(f"check {RECORD} --format letter -o letter.docx")[0] == 1
    assert all(id in words_of(name) for id in VERDICTS for name in ("memo.docx", "letter.docx"))
    run(f"check {RECORD} --format letter -o letters")
    assert sorted(path.name for path in Path("letters").iterdir()) == [
        f"fleet.{id}.review.letter.txt" for id in VERDICTS
    ]
    assert [each.get("name") for each in ElementTree.fromstring(run(f"check {RECORD} --format junit")[1])] == [
        *VERDICTS
    ]
    run(f"check {RECORD} -o summary.xlsx")
    assert [cell.value for cell in openpyxl.load_workbook("summary.xlsx")["Records"]["B"][1:]] == [*VERDICTS]


def test_each_test_is_an_entry_and_a_case_of_its_own(run):
    assert run(f"check {RECORD} --save --by A")[2].count("Saved as entry") == 3
    edit(SHEET, "6.0,,5", "6.0,5.6,5")
    run("check in --jobs 1 --save --by A")
    shutil.rmtree("in")
    cases = map(json.loads, run("ledger cases --format json")[1].splitlines())
    assert [(each["submissions"], each["verdict"]) for each in cases] == [
        ([3, 4], "accepted"),
        ([2], "failed"),
        ([1], "accepted"),
    ]
    assert run("ledger replay 3")[1] == "SAME: entry 3, replayed by its stored rules, is incomplete.\n"


def test_the_api_for_one_review_refuses_it(run):
    with pytest.raises(InputError, match="stands for many tests"):
        check(RECORD)


def test_fields_are_proposed_for_a_sheets_headers(run):
    columns = yaml.safe_load(RECORD.read_text())["register"]["columns"]
    SHEET.write_text(
        "Fleet tests\n" + SHEET.read_text().replace("Result", "Result,Weather").replace("Pass", "Pass,dry")
    )
    proposals = propose_columns(SHEET, Catalog().pack("oregon-32").fields)
    assert {key: each.header for each in proposals for key in each.keys} == columns
    assert proposals[-1] == ("Weather", (), ("dry",) * 3, False)
