"""What a tester gets wrong when filling in a form or exporting a table."""

import openpyxl
import pytest
from logged import log, table
from record_fields import BY_VOLUME, field, problems, quantity
from vaporgate.app._main import main
from vaporgate.engine import check
from vaporgate.engine._intake.quantities import parse_quantity
from vaporgate.engine._intake.yaml_reader import parse_yaml
from vaporgate.engine._model.errors import Unreadable

LEAKS = field("leaks", "list", field("name", "text"), quantity("reading", "%LEL", "lel", accepts=BY_VOLUME))
FORM = "notes: é 東京 °F\nfacility:\n  name:   # Name\n{}\n\n  # A comment.\n  city:   # City\ntester:\n"


@pytest.mark.parametrize(
    ("line", "cause"),
    [
        ("  address:Main   # Address", "No space follows the colon after 'address'"),
        ("  address:8:00 PM", "No space follows the colon after 'address'"),
        ("  address: Acme: West", "The value of 'address' has a sign"),
        ("  address: >40 inH2O", "The value of 'address' has a sign"),
        ('  address: "Old" Road', "The value of 'address' has a sign"),
        ("  address: ?   # Address", "The value of 'address' has a sign"),
        ("  address: Station #41   # Address", "'#41' for a comment"),
        ("  address: #41", "'#41' for a comment"),
    ],
)
def test_a_slip_in_yaml_is_named_on_its_own_line(line, cause):
    (problem,) = problems(parse_yaml, FORM.format(line), "r.yaml")
    assert (problem.place.line, cause in problem.cause) == (4, True), problem


def test_a_number_sign_may_be_quoted_or_start_a_comment():
    text = "#1 first\na: 'Station #41' #2\nb: x # 3\nc: No.#4\nd: y #note\n"
    assert parse_yaml(text, "r.yaml") == {"a": "Station #41", "b": "x", "c": "No.#4", "d": "y"}


@pytest.mark.parametrize(
    ("text", "said"),
    [
        ("5:00", "one decimal number"),
        ("10-12 Pa", "one decimal"),
        ("17 1/2 Pa", "one decimal"),
        ("1 inH20", "letter O"),
    ],
)
def test_a_slip_in_a_quantity_is_named(text, said):
    with pytest.raises(Unreadable, match=said):
        parse_quantity(text, quantity("pressure", "inH2O", "pressure"))


@pytest.mark.parametrize("header", ["reading (%LEL)", "reading LEL (%)"])
def test_a_percent_under_lel_in_a_table_file_is_ambiguous(tmp_path, header):
    (problem,) = problems(table, tmp_path, f"name,{header}\na,35 %LEL\nb,0.4 % by volume\nc,0.5%\n", of=LEAKS)
    assert (problem.place.line, "could mean either" in problem.cause) == (4, True)


@pytest.mark.parametrize("header", ["reading (%)", "reading"])
def test_a_percent_under_another_header_is_by_volume(tmp_path, header):
    assert table(tmp_path, f"name,{header}\na,0.5 %\n", of=LEAKS)[0][0]["reading"] == "0.5 %"


@pytest.mark.parametrize("read", [log, table])
@pytest.mark.parametrize("header", ["Vacuum", "Tank vacuum pressure"])
def test_a_vacuum_is_not_taken_for_the_pressure(tmp_path, read, header):
    content = f"time,{header} (inH2O)\n2026-04-07 12:00,1\n2026-04-07 12:01,2\n"
    if read is log:
        assert "is 'pressure'" in problems(log, tmp_path, content)[0].cause
    else:
        assert "pressure" not in table(tmp_path, content)[0][0]


@pytest.mark.parametrize(("key", "value"), [("manometer.full_scale", 30), ("preparation.sheltered", "no")])
def test_a_value_in_the_column_of_units_is_not_passed_over(tmp_path, key, value):
    path = tmp_path / "form.xlsx"
    main(["new", "oregon-32", "-o", str(path)])
    book = openpyxl.load_workbook(path)
    cell = next(row[2] for row in book["Record"].iter_rows() if row[5].value == key)
    cell.value = value
    book.save(path)
    (problem,) = problems(check, path)
    assert (problem.place.cell, "column of units" in problem.cause) == (f"Record!{cell.coordinate}", True)
