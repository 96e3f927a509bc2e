"""What is particular to tables. `test_file_forms` has the forms that they share with logs."""

import subprocess
import sys

import pytest
from logged import PACIFIC, table
from openpyxl import Workbook
from record_fields import field, problems, quantity
from vaporgate.engine._intake.decoding import read_text
from vaporgate.engine._intake.sources import FileRequest
from vaporgate.engine._intake.tables import read_table
from vaporgate.engine._model.errors import Place

BAGS = field(
    "bags",
    "list",
    field("name", "text"),
    field("filled", "time", words=("not known",)),
    field("assayed", "date"),
    field("cycles", "count"),
    quantity("volume", "gal", "volume", label="sample size"),
    quantity("benzene", "ppb", "concentration", non_detect=True),
    quantity("temperature", "degF", "temperature"),
    field("sleeve", "group", quantity("hc", "ppm", "concentration")),
)
HEADER = "time,pressure (inH2O)\n"


def bags(folder, *contents):
    return table(folder, *contents, of=BAGS)[0]


def test_cells_get_their_unit_and_place(tmp_path):
    rows = bags(
        tmp_path,
        "Name,Sample Size (gal),benzene [ppb],cycles,sleeve hc (ppm)\n"
        'minimum,"10,000",<5,3,1.5\n\n'
        "7.10,2 L,-9999,,#N/A\n"
        "Total,10002\n",
    )
    assert rows == [
        {"name": "minimum", "volume": "10,000 gal", "benzene": "<5 ppb", "cycles": "3", "sleeve": {"hc": "1.5 ppm"}},
        {"name": "7.10", "volume": "2 L", "benzene": "-9999", "sleeve": {"hc": "#N/A"}},
    ]
    assert rows[1]["volume"].place == Place(str(tmp_path / "file1.csv"), 4)


def test_one_column_settles_the_decimal_mark_and_date_order_of_another(tmp_path):
    rows = bags(tmp_path, "volume (L);temperature (°C);filled;assayed\n1,500;20,5;01/04/2026 9:00;13/03/2026\n")
    assert rows == [
        {"volume": "1.500 L", "temperature": "20.5 °C", "filled": "2026-04-01 09:00-07:00", "assayed": "2026-03-13"}
    ]


def test_a_column_of_dates_serves_times_of_day(tmp_path):
    rows = bags(tmp_path, "name,date,filled\na,4/14/2026,1:05 PM\nb,4/14/2026,not known\n")
    assert [row["filled"] for row in rows] == ["2026-04-14 13:05-07:00", "not known"]


def test_a_near_name_is_taken_and_listed_but_another_reading_is_not(tmp_path):
    rows, assumptions = table(tmp_path, "name,Gas Temp (F)\na,60\n", of=BAGS)
    assert rows == [{"name": "a", "temperature": "60 F"}]
    assert "'Gas Temp (F)' was read as 'temperature'" in assumptions[0].text
    rows, assumptions = table(tmp_path, "name,Ambient temperature (F)\na,60\n", of=BAGS)
    assert rows == [{"name": "a"}]
    assert "not read: 'Ambient temperature (F)'" in assumptions[0].text


def test_a_first_row_named_like_a_unit_is_kept(tmp_path):
    assert bags(tmp_path, "name,volume (L)\nC,\nD,2\n") == [{"name": "C"}, {"name": "D", "volume": "2 L"}]


@pytest.mark.parametrize("header", ["benzene (%) (LEL)", "benzene (%LEL)", "benzene LEL (%)"])
def test_percent_of_lel_is_not_taken_for_percent_by_volume(tmp_path, header):
    (problem,) = problems(bags, tmp_path, f"name,{header}\na,35\n")
    assert "a unit of lel" in problem.cause


def test_all_faults_are_reported_at_once(tmp_path):
    content = "name,volume,filled\na,1,2026-11-01 01:30\nb,2,2026-04-14\nc,3,10:00\nd,4\n"
    found = {problem.place.line: problem.cause for problem in problems(bags, tmp_path, content)}
    for line, words in enumerate(["no unit", "twice", "no time of day", "no date", "2 of the header's 3"], 1):
        assert words in found[line]


def test_duplicate_and_backward_times_stay_as_they_stand(tmp_path):
    clocks = ["10:00", "10:01", "10:01", "10:03", "10:02", "10:04"]
    rows, _ = table(tmp_path, HEADER + "".join(f"2026-04-14 {clock},1\n" for clock in clocks))
    assert [row["time"][11:16] for row in rows] == clocks


def test_a_reading_with_no_time_is_refused(tmp_path):
    (problem,) = problems(table, tmp_path, HEADER + "2026-04-14 10:00,1\n,2\n")
    assert (problem.place.line, problem.cause) == (3, "This row has no time.")


def test_files_that_disagree_where_they_overlap_are_refused(tmp_path):
    (problem,) = problems(table, tmp_path, HEADER + "2026-04-14 10:00,1\n", HEADER + "2026-04-14 10:00,2\n")
    assert "file2.csv, line 2" in str(problem.place)
    assert "file1.csv, line 2" in problem.cause


def test_rows_with_no_name_are_never_taken_for_repeats(tmp_path):
    assert len(bags(tmp_path, "volume (L)\n1\n", "volume (L)\n1\n")) == 2


def test_a_worksheet_keeps_its_cells(tmp_path):
    book = Workbook()
    for row in [["Bags"], [], ["name", "volume"], ["", "(L)"], ["a", " 2 "]]:
        book.active.append(row)
    book.save(tmp_path / "b.xlsx")
    rows, _ = read_table(FileRequest([tmp_path / "b.xlsx"], BAGS, {}, PACIFIC))
    assert rows == [{"name": "a", "volume": "2 L"}]
    assert rows[0]["volume"].place.cell == "Sheet!B5"


@pytest.mark.parametrize(
    ("content", "words"),
    [
        (None, "no such file"),
        (b"x" * 101, "larger than"),
        (b"a\0bcdefgh", "not a text"),
        (b"\xff\xfea\0b", "cut short"),
    ],
)
def test_a_file_that_cannot_be_read(tmp_path, content, words):
    if content:
        (tmp_path / "a").write_bytes(content)
    assert words in problems(read_text, tmp_path / "a", 100)[0].cause


def test_tables_do_without_polars():
    code = "import sys, vaporgate.engine._intake.tables; sys.exit('polars' in sys.modules)"
    assert subprocess.run([sys.executable, "-c", code]).returncode == 0


@pytest.mark.parametrize(
    "row", ["# 3 bag,,0.5 cu ft", "*spare bag,,12 US gal", "# 3 bag,2026-04-14 10:00,", "Note - spare,,0.5 cu ft"]
)
def test_a_row_with_a_value_is_kept_though_its_name_starts_as_a_note_does(tmp_path, row):
    rows, _ = table(tmp_path, f"name,filled,volume\na,,1 gal\n{row}\n* hose changed, see the log\n", of=BAGS)
    assert [each["name"] for each in rows] == ["a", row.partition(",")[0]]


def test_rows_of_two_files_with_one_name_and_other_times_are_not_taken_for_one(tmp_path):
    runs = field("runs", "list", field("name", "text"), field("time", "time"))
    first = "name,time\na,2026-04-14 10:00\n"
    (problem,) = problems(table, tmp_path, first, "name,time\na,2026-04-15 16:00\n", of=runs)
    assert "but other values" in problem.cause
    rows, _ = table(tmp_path, first, "name,time\na,2026-04-14 17:00:00Z\n", of=runs)
    assert len(rows) == 1


@pytest.mark.parametrize("dashes", [",-,-", "----,------,------", "====,,"])
def test_a_row_of_dashes_under_the_header_is_no_row(tmp_path, dashes):
    rows, remarks = table(tmp_path, f"name,cycles,volume (gal)\n{dashes}\na,-,1\n", of=BAGS)
    assert rows == [{"name": "a", "cycles": "-", "volume": "1 gal"}]
    assert [(each.place.line, each.text) for each in remarks] == [(2, "This row was skipped: only dashes.")]


def test_a_unit_garbled_by_its_code_page_is_refused_with_that_cure(tmp_path):
    (problem,) = problems(table, tmp_path, "name,temperature (°F)\na,70\n".encode("gbk"), of=BAGS)
    assert "save it as UTF-8" in problem.cure
    (problem,) = problems(table, tmp_path, "name,temperature (°X)\na,70\n", of=BAGS)
    assert "UTF-8" not in problem.cure
