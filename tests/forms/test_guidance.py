"""What a workbook tells the person who fills it in."""

import io

import openpyxl
from vaporgate.app._examples import EXAMPLES
from vaporgate.app._main import main
from vaporgate.engine import check
from vaporgate.engine._forms import blank_form, marked_workbook
from vaporgate.engine._packs import Catalog


def blank(procedure):
    return openpyxl.load_workbook(io.BytesIO(blank_form(Catalog().pack(procedure), "xlsx")))


def front(book):
    return {row[5].value: row for row in book["Record"].iter_rows(min_row=4)}


def orange(book):
    cells = (cell for sheet in book for row in sheet.iter_rows() for cell in row)
    return [cell for cell in cells if cell.fill.fgColor.rgb == "FFFFD9A8"]


def test_needed_fields_are_told_from_optional_ones():
    rows = front(blank("carb-tp-201.2f"))
    keys = ("monitoring.throughput", "monitoring.leak_changed", "facility.telephone")
    assert [rows[key][6].value for key in keys] == ["Needed", "If it applies", "Optional"]
    assert blank("carb-tp-201.2f")["Pressure readings"]["C5"].value == "Needed"
    assert rows[keys[0]][1].fill.fgColor.rgb != rows[keys[2]][1].fill.fgColor.rgb


def test_the_kind_of_test_comes_first_and_says_what_hangs_on_it():
    rows = front(blank("oregon-33"))
    assert list(rows).index("test") < list(rows).index("facility")
    assert rows["incinerator.exhaust_hc"][6].value.endswith("is incinerator")


def test_a_choice_that_the_pack_writes_in_capitals_is_offered_so():
    lists = [each.formula1 for each in blank("carb-tp-201.2f")["Record"].data_validations.dataValidation]
    assert '"FID,NDIR,method 18,default"' in lists


def test_keys_are_not_shown_and_headers_are_frozen():
    book = blank("carb-tp-201.2f")
    assert {row[5].number_format for row in front(book).values()} == {";;;"}
    assert {cell.number_format for cell in book["Tanks"][6] if cell.value} == {";;;"}
    assert book["Tanks"].freeze_panes == "B8"
    assert not [cell.value for cell in book["Decay tests"][5] if "_" in (cell.value or "")]


def test_the_marked_cells_once_filled_in_complete_the_test(tmp_path):
    text = (EXAMPLES / "oregon-32" / "passing.yaml").read_text()
    (tmp_path / "a.yaml").write_text(text.replace(" sheltered: yes,", "").replace(" final: 5.2 inH2O,", ""))
    review = check(tmp_path / "a.yaml")
    assert review.verdict == "incomplete"
    book = openpyxl.load_workbook(io.BytesIO(marked_workbook(review)))
    sheltered, final = orange(book)
    sheltered.value, final.value = "yes", "5.2 inH2O"
    book.save(tmp_path / "b.xlsx")
    completed = check(tmp_path / "b.xlsx")
    assert completed.verdict == "accepted"
    assert orange(openpyxl.load_workbook(io.BytesIO(marked_workbook(completed)))) == []


def test_a_printed_name_gives_a_form_with_its_minutes_written_that_still_states_nothing(tmp_path):
    assert main(["new", "TP-201.2F", "--output", str(tmp_path / "form.xlsx")]) == 0
    rows = list(openpyxl.load_workbook(tmp_path / "form.xlsx")["Pressure readings"].values)[7:47]
    assert [row[:2] for row in rows] == [(f"row {test}", minute) for test in (1, 2) for minute in range(1, 21)]
    assert "decay_tests" in {path for each in check(tmp_path / "form.xlsx").findings for path in each.missing}


def test_converting_keeps_the_pages_that_values_came_from_or_says_that_it_cannot(tmp_path, capsys):
    text = (EXAMPLES / "oregon-32" / "passing.yaml").read_text()
    (tmp_path / "a.yaml").write_text(text + "sources: {manometer.readability: {file: report.pdf, page: 14}}")
    for name in ("b.json", "c.xlsx"):
        assert main(["convert", str(tmp_path / "a.yaml"), str(tmp_path / name)]) == 0
    assert "report.pdf, page 14" in {
        str(each.place) for one in check(tmp_path / "b.json").findings for each in one.sources
    }
    assert "no place for `sources`" in capsys.readouterr().out
